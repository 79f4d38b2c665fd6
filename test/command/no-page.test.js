// Tests the messages of the `colonnade` command when the program prints no help page.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { createTempDirectory, ROOT, runNode } from '../helpers/process.js';

const { writeTempFile } = createTempDirectory();
const runColonnade = (...args) => runNode([path.join(ROOT, 'dist/cli.js'), ...args]);

describe.each([
  ['yargs', "import yargs from 'yargs18'; const app = yargs(process.argv.slice(2)).scriptName('app').strict();"],
  ['commander', "import { Command } from 'commander14'; const app = new Command('app');"],
])('a %s program that prints no help page', (parser, preamble) => {
  test('prints only the brief error for an unknown option with errors=brief', () => {
    expect(
      runColonnade('--set', 'errors=brief', writeTempFile(`${parser}.mjs`, `${preamble} app.parse();`), '--nope'),
    ).toEqual({
      status: 1,
      stdout: '',
      stderr: `Usage: app [options]\nRun 'app --help' for help.\n\nError: Unknown option --nope\n`,
    });
  });

  test.each(['--help', '-h'])("reports that the help is the program's own when the program handles %s itself", flag => {
    const parseWithoutHelp =
      parser === 'yargs'
        ? 'app.help(false).strict(false).parse()'
        : 'app.helpOption(false).allowUnknownOption().allowExcessArguments().parse()';
    const file = writeTempFile(`own-${parser}.mjs`, `${preamble} ${parseWithoutHelp}; console.log('My help');`);
    expect(runColonnade(file, flag)).toEqual({
      status: 0,
      stdout: '',
      stderr: `My help\ncolonnade: "${file}" did not request help from its parser, so any help above is the program's own, which Colonnade cannot lay out\n`,
    });
  });
});

test('reports that the parse may not have run when a symlink defeats the entry-point check of the program', () => {
  const script = writeTempFile(
    'guarded.mjs',
    "import { program } from 'commander14'; if (process.argv[1] === import.meta.filename) program.parse();",
  );
  const link = script.replace('guarded.mjs', 'linked');
  fs.symlinkSync(script, link);
  expect(runColonnade(link)).toMatchObject({ status: 1, stderr: expect.stringContaining('may have skipped parsing') });
  expect(runColonnade(script)).toMatchObject({ status: 0, stderr: '' });
});
