// Tests the warnings about config keys that the program ignores. A preview must not hide a secret that the program
// itself would print.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { createTempDirectory, ROOT, runNode, YARGS_IMPORTS } from '../helpers/process.js';

const { tempDirectory, writeTempFile } = createTempDirectory();
const runColonnade = (...args) => runNode([path.join(ROOT, 'dist/cli.js'), ...args], { cwd: tempDirectory });
const EMPTY_MARKER_PAIR = '<!-- colonnade -->\n<!-- /colonnade -->\n';
const SECRET_OPTION = "option('pin', { alias: 't', default: 'hunter2hunter2', secret: true })";
const IGNORED_SECRET_WARNING =
  'colonnade: warning: the program ignores "secret" on the option "pin", and its help and errors show the value';

function writeProgram(body, version = 18) {
  const preamble = `import { configureCommand, withHelp } from 'colonnade/yargs'; const y = (${YARGS_IMPORTS[version]})(process.argv.slice(2));`;
  return writeTempFile('app.mjs', `${preamble} ${body}.parse();`);
}

describe.each(Object.keys(YARGS_IMPORTS))('a secret option declared before withHelp on yargs %s', version => {
  test('warns that the secret is ignored, and fails --update and --check', () => {
    const app = writeProgram(`withHelp(y.${SECRET_OPTION})`, version);
    expect(runNode([app, '--help']).stdout).toContain('hunter2hunter2');
    const warning = `${IGNORED_SECRET_WARNING}, because it is declared before withHelp is called; call withHelp first\n`;
    expect(runColonnade(app)).toMatchObject({ status: 0, stderr: warning });
    const readme = writeTempFile('README.md', EMPTY_MARKER_PAIR);
    const error = `colonnade: "${app}" ignores "secret" on the option "pin", so its help shows a value that the document would hide; no file was changed\n`;
    for (const flag of ['--update', '--check'])
      expect(runColonnade(flag, readme, app)).toMatchObject({ status: 1, stderr: warning + error });
    expect(fs.readFileSync(readme, 'utf8')).toBe(EMPTY_MARKER_PAIR);
  });
});

test.each([
  ['after withHelp', `withHelp(y).${SECRET_OPTION}`],
  ['in a builder that runs after withHelp', `withHelp(y.command('a', 'A', b => b.${SECRET_OPTION}))`],
  ['again by configureCommand', `configureCommand(y.${SECRET_OPTION}, { options: { t: { secret: true } } })`],
  ['again after withHelp', `withHelp(y.${SECRET_OPTION}).option('pin', { secret: true })`],
  ['nowhere, in a program without Colonnade', "y.option('out', { placeholder: 'dir' })"],
])('prints no warning when an option is marked as secret %s', (_, body) => {
  expect(runColonnade('--format', 'json', writeProgram(body))).toMatchObject({ status: 0, stderr: '' });
});

test.each([
  [`y.${SECRET_OPTION}`, 'it never calls withHelp'],
  [
    `y.command('a', 'A', b => withHelp(b)).command('b', 'B', b => b.${SECRET_OPTION})`,
    'it is declared before withHelp is called',
  ],
])('warns about the ignored secret in an export of %s', (body, cause) => {
  expect(runColonnade('--format', 'man', writeProgram(body))).toMatchObject({
    status: 0,
    stderr: `${IGNORED_SECRET_WARNING}, because ${cause}; call withHelp first\n`,
  });
});

test.each([
  ["withHelp(y.options({ out: { placeholder: 'dir' } }))", '"placeholder" on the option "out"'],
  ["withHelp(y.command({ command: 'add', describe: 'Add', section: 'Local' }))", '"section" on the command "add"'],
  ["y.command('a [f]', 'A', b => withHelp(b.positional('f', { hidden: true })))", '"hidden" on the positional "f"'],
])('warns about an ignored display key, and still updates the file: %s', (body, subject) => {
  const readme = writeTempFile('README.md', EMPTY_MARKER_PAIR.replace('colonnade', 'colonnade format="markdown"'));
  expect(runColonnade('--update', readme, writeProgram(body))).toMatchObject({
    status: 0,
    stderr: `colonnade: warning: the program ignores ${subject}, because it is declared before withHelp is called; call withHelp first\n`,
  });
});

test('hides the default of --token, a credential name, even if it is declared before withHelp', () => {
  const app = writeProgram("withHelp(y.option('token', { default: 'hunter2hunter2', secret: true }))");
  expect(runNode([app, '--help']).stdout).toMatch(/\n {2}--token <string>\n/);
  const readme = writeTempFile('README.md', EMPTY_MARKER_PAIR);
  expect(runColonnade('--update', readme, app)).toMatchObject({
    status: 0,
    stdout: `Updated ${readme}: 10 lines added, 0 removed\n`,
  });
  expect(fs.readFileSync(readme, 'utf8')).toMatch(/\n {2}--token <string>\n/);
});
