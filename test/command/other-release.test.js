// Tests a program that loads a different copy of the package than the `colonnade` command does.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { createTempDirectory, ROOT, runNode } from '../helpers/process.js';

const { tempDirectory, writeTempFile } = createTempDirectory();
const runColonnade = (...args) => runNode([path.join(ROOT, 'dist/cli.js'), ...args]);

for (const name of ['same', 'other'])
  fs.cpSync(path.join(ROOT, 'dist'), path.join(tempDirectory, name), { recursive: true });
// The build shortens the name under which core exports `SHARING_VERSION`.
const adapterSource = fs.readFileSync(path.join(ROOT, 'dist/cjs/commander-adapter.cjs'), 'utf8');
const [, exportName] = /sharingVersion: \w+\.([\w$]+)/.exec(adapterSource);
const corePath = path.join(tempDirectory, 'other/cjs/core.cjs');
fs.writeFileSync(
  corePath,
  fs.readFileSync(corePath, 'utf8').replace(/}\);\s*$/, () => `exports.${exportName} = 0;});`),
);

describe.each([
  ['yargs', "require('yargs17/yargs')(process.argv.slice(2)).boolean('x')"],
  ['commander', "require('commander14').program"],
])('a separate copy of Colonnade in a %s program', (parser, parserExpression) => {
  const writeProgram = copyName =>
    writeTempFile(
      `${copyName}/app.cjs`,
      `require('./${parser}.cjs').withHelp(${parserExpression}, { footer: 'Mine' }).parse(); console.log('went on');`,
    );

  test.each(['text', 'markdown'])(
    'prints %s output with a copy of the same release, and reports an incompatible release',
    format => {
      expect(runColonnade('--format', format, writeProgram('same'))).toEqual({
        status: 0,
        stdout: expect.stringMatching(/\nMine\n$/),
        stderr: '',
      });
      expect(runColonnade('--format', format, writeProgram('other'))).toEqual({
        status: 1,
        stdout: '',
        stderr: expect.stringMatching(
          /^colonnade: .*an incompatible release of Colonnade \(sharing version 0, expected \d+\); run npx colonnade.*\n$/,
        ),
      });
    },
  );
});
