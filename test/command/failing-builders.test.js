// Tests the `colonnade` command on a yargs program in which one command's builder throws.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { createTempDirectory, ROOT, runNode, YARGS_IMPORTS } from '../helpers/process.js';

const { tempDirectory, writeTempFile } = createTempDirectory();
const runColonnade = commandLine =>
  runNode([path.join(ROOT, 'dist/cli.js'), ...commandLine.split(' ')], { cwd: tempDirectory });
const createMarkerPair = attributes => `<!-- colonnade ${attributes} -->\n<!-- /colonnade -->\n`;
const BUILDER_ERROR = 'colonnade: cannot read the help of "app build": its builder failed: no workspace\n';

describe.each(Object.entries(YARGS_IMPORTS))('a throwing builder on yargs %s', (version, yargsImport) => {
  const program = path.basename(
    writeTempFile(
      `app-${version.replace(' ', '')}.mjs`,
      `(${yargsImport})(process.argv.slice(2)).scriptName('app').version(false)
        .command('build', 'Build it', () => { console.error('build is read'); throw new Error('no workspace'); })
        .command(['new', 'n'], 'Create it', y => y.option('name', { type: 'string' })).parse();`,
    ),
  );

  test('exports another command without running the throwing builder', () => {
    expect(runColonnade(`--format markdown ${program} n`)).toEqual({
      status: 0,
      stdout: expect.stringMatching(/^# app new\n.*--name/s),
      stderr: '',
    });
  });

  test('exports the whole program with a placeholder page for the failed command, and exits with 1', () => {
    const { status, stdout, stderr } = runColonnade(`--format markdown ${program}`);
    expect([status, stderr]).toEqual([1, expect.stringContaining(BUILDER_ERROR)]);
    expect(stdout).toMatch(/## app build\n\nBuild it\n\nRun 'app build --help' for help\.\n\n## app new\n.*--name/s);
  });

  test('reports the builder error when a subcommand of the failed command is exported', () => {
    expect(runColonnade(`--format man ${program} build web`)).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(BUILDER_ERROR),
    });
  });

  test('updates regions that do not need the throwing builder, and changes no file if one region needs it', () => {
    writeTempFile('README.md', createMarkerPair('') + createMarkerPair('command=new format=markdown'));
    expect(runColonnade(`--update README.md ${program}`)).toMatchObject({ status: 0, stderr: '' });
    const text = createMarkerPair('command=new') + createMarkerPair('command=build');
    const readme = writeTempFile('README.md', text);
    expect(runColonnade(`--update README.md ${program}`)).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(`${BUILDER_ERROR}No file was changed.\n`),
    });
    expect(fs.readFileSync(readme, 'utf8')).toBe(text);
  });
});

test('runs a builder inside an executable only when needed, and reports its failure with the full command path', () => {
  writeTempFile('top.mjs', "import { program } from 'commander14'; program.command('db', 'Data').parse();");
  writeTempFile(
    'top-db.mjs',
    "import yargs from 'yargs18'; yargs().command('dump', 'D').command('load', 'L', () => process.exit(0)).parse();",
  );
  expect(runColonnade('--format man top.mjs db dump')).toMatchObject({ status: 0, stderr: '' });
  expect(runColonnade('--format man top.mjs')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(
      'cannot read the help of "top db load": the builder of "top db load" called process.exit(0)',
    ),
  });
});
