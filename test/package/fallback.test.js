// Tests a real program on a copy of its parser that lacks a required private member.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { renameIdentifier } from '../helpers/altered-parsers.js';
import { createTempDirectory, ROOT, runNode, TEST_ROOT } from '../helpers/process.js';

const { tempDirectory, writeTempFile } = createTempDirectory();

/**
 * Installs a copy of the package `name` in which `memberName` is renamed, with a symlink to the original's
 * dependencies.
 */
function installAlteredParser(name, memberName) {
  const sourceDirectory = fs.realpathSync(path.join(TEST_ROOT, 'node_modules', name));
  const copyDirectory = path.join(tempDirectory, 'node_modules', name);
  fs.cpSync(sourceDirectory, copyDirectory, { recursive: true });
  fs.rmSync(path.join(copyDirectory, 'node_modules'), { recursive: true, force: true });
  fs.symlinkSync(path.dirname(sourceDirectory), path.join(copyDirectory, 'node_modules'));
  for (const file of fs
    .readdirSync(sourceDirectory, { recursive: true })
    .filter(candidate => /\.[cm]?js$/.test(candidate)))
    fs.writeFileSync(
      path.join(copyDirectory, file),
      renameIdentifier(fs.readFileSync(path.join(sourceDirectory, file), 'utf8'), memberName),
    );
}

describe.each([
  [
    'yargs18',
    'getDescriptions',
    `import yargs from 'yargs18'; import { withHelp } from 'colonnade/yargs';
     withHelp(yargs(process.argv.slice(2))).command('run', 'Run', {}, () => console.log('ran')).parse();`,
  ],
  [
    'commander14',
    '_processArguments',
    `import { Command } from 'commander14'; import { withHelp } from 'colonnade/commander';
     const app = withHelp(new Command()); app.command('run').action(() => console.log('ran')); app.parse();`,
  ],
])('%s without the private member %s', (name, memberName, code) => {
  installAlteredParser(name, memberName);
  const program = writeTempFile(`${name}.mjs`, code);
  const expectedMessage = new RegExp(`lacks the private member \\w+\\.${memberName}`);

  test('runs the handler, and reports the missing member only under NODE_DEBUG', () => {
    expect(runNode([program, 'run'])).toEqual({ status: 0, stdout: 'ran\n', stderr: '' });
    expect(runNode([program, 'run'], { env: { NODE_DEBUG: 'colonnade' } }).stderr).toMatch(expectedMessage);
  });

  test.each(['text', 'json'])('names the missing member and exits with 1 for colonnade --format %s', format => {
    const { status, stdout, stderr } = runNode([path.join(ROOT, 'dist/cli.js'), '--format', format, program]);
    expect([status, stdout, stderr]).toEqual([1, '', expect.stringMatching(expectedMessage)]);
  });
});
