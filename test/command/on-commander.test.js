import path from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { createTempDirectory, ROOT, runNode } from '../helpers/process.js';

const { tempDirectory, writeTempFile } = createTempDirectory();
const runColonnade = args => runNode([path.join(ROOT, 'dist/cli.js'), ...args]);
const writeProgram = (major, name, body) =>
  writeTempFile(name, `import { Command } from 'commander${major}'; const app = new Command('app'); ${body}`);

const PROGRAM_BODY = `console.log('banner');
  app.addHelpText('after', '\\nBye').command('run').description('Run').option('--jobs <n>').action(() => console.log('ran'));
  app.parse();`;
const ROOT_PAGE = `Usage: app [options] <command>

Options:
  -h, --help  display help for command

Commands:
  run             Run
  help [command]  display help for command

Bye
`;

describe.each([9, 12, 14, 15])('the colonnade command on commander %i', major => {
  const program = writeProgram(major, `app-${major}.mjs`, PROGRAM_BODY);

  test("prints the help page on stdout, and the program's other output on stderr", () => {
    expect(runColonnade([program])).toEqual({ status: 0, stdout: ROOT_PAGE, stderr: 'banner\n' });
  });

  test('exports the command tree as JSON without running an action', () => {
    const { status, stdout, stderr } = runColonnade(['--format=json', program, 'run']);
    expect([status, stderr, JSON.parse(stdout).optionGroups[0].options[0].name]).toEqual([0, 'banner\n', 'jobs']);
  });
});

test('prints the help page of a bundled and minified program', () => {
  const outfile = path.join(tempDirectory, 'bundle.cjs');
  buildSync({
    entryPoints: [writeProgram(14, 'entry.mjs', PROGRAM_BODY)],
    outfile,
    bundle: true,
    minify: true,
    platform: 'node',
  });
  expect(runColonnade([outfile]).stdout).toBe(ROOT_PAGE);
});

const getCustomPageWarning = (command, method) =>
  `colonnade: warning: "${command}" overrides ${method}, so this is the program's page and not Colonnade's; remove that method to get Colonnade's layout\n`;

test.each([
  ['formatHelp', "app.configureHelp({ formatHelp: () => 'Own' })"],
  [
    'formatHelp',
    "const { Help } = await import('commander14'); app.createHelp = () => new (class extends Help { formatHelp() { return 'Own'; } })()",
  ],
  ['helpInformation', "app.helpInformation = () => 'Own'"],
])('keeps the page of a program with a custom %s, and warns about that method (%#)', (method, body) => {
  const program = writeProgram(14, 'own.mjs', `${body}; app.parse()`);
  const stderr = getCustomPageWarning('app', method);
  expect(runColonnade([program])).toEqual({ status: 0, stdout: 'Own\n', stderr });
  expect(runColonnade(['--format=svg', program])).toMatchObject({ status: 0, stderr });
  expect(runColonnade(['--format=markdown', program])).toMatchObject({ status: 0, stderr: '' });
});

test('warns about a custom formatHelp only on the page of the subcommand that defines it', () => {
  const program = writeProgram(
    14,
    'own-below.mjs',
    "app.command('make').configureHelp({ formatHelp: () => 'Own' }); app.parse()",
  );
  expect(runColonnade([program]).stderr).toBe('');
  expect(runColonnade([program, 'make', '--help']).stderr).toBe(getCustomPageWarning('app make', 'formatHelp'));
});

test('prints the page of a program without a help option, and of a program that calls withHelp', () => {
  expect(
    runColonnade([
      writeProgram(14, 'bare.mjs', "app.helpOption(false).option('-x').action(() => console.log('ran')).parse()"),
    ]),
  ).toEqual({ status: 0, stdout: 'Usage: app [options]\n\nOptions:\n  -x\n', stderr: '' });
  const programWithColonnade = writeProgram(
    14,
    'with.mjs',
    "(await import('colonnade/commander')).withHelp(app, { footer: 'Mine' }).parse()",
  );
  expect(runColonnade([programWithColonnade]).stdout).toBe(runNode([programWithColonnade, '--help']).stdout);
});

test("prints a stand-alone executable's own page for its --help", () => {
  writeProgram(14, 'tool-sync.mjs', "app.name('tool-sync').option('--all').parse()");
  const tool = writeProgram(14, 'tool.mjs', "app.command('sync', 'Sync', { executableFile: 'tool-sync.mjs' }).parse()");
  expect(runColonnade([tool, 'sync', '--help']).stdout).toMatch(/^Usage: tool-sync \[options\]\n\nOptions:\n {6}--all/);
});

test('reports that commander 8 is unsupported, and runs no action during an export', () => {
  const unsupportedProgram = writeTempFile(
    'old.cjs',
    "require('commander8').program.action(() => console.log('ran')).parse()",
  );
  expect(runColonnade(['--format', 'json', unsupportedProgram])).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^colonnade: .*a version of commander before 9.5; expected 9.5 to 15\n$/),
  });
});

test('enables the help command and concise help through --set', () => {
  const program = writeProgram(14, 'finding.mjs', PROGRAM_BODY);
  const runPreview = (...args) =>
    runColonnade(['--set', 'helpCommand=true', '--set', 'conciseHelp=true', program, ...args]);
  expect(runPreview('help', '--find', 'jobs')).toEqual({
    status: 0,
    stdout: 'app run:\n  --jobs <n>\n',
    stderr: 'banner\n',
  });
  expect(runPreview('-h').stdout).toMatch(/--find\n\nRun 'app --help' to see more\.\n$/);
});

test.each([9, 12, 14, 15])('names an unnamed program after its script on commander %i', major => {
  const file = writeTempFile(
    'tool.mjs',
    `import { Command } from 'commander${major}'; import { withHelp } from 'colonnade/commander'; withHelp(new Command()).parse();`,
  );
  expect(runNode([file, '--help'])).toEqual({
    status: 0,
    stdout: 'Usage: tool [options]\n\nOptions:\n  -h, --help  display help for command\n',
    stderr: '',
  });
});

test.each([[['--help']], [['help', '--find', 'example']]])(
  'keeps the SVG for %j at the help width when the description has a long URL',
  args => {
    const file = writeTempFile(
      'url.mjs',
      `import { Command } from 'commander14';
     new Command('app').configureHelp({ helpWidth: 50 }).description('https://example.com/' + 'x'.repeat(200)).parse();`,
    );
    const { stdout } = runColonnade(['--format', 'svg', '--set', 'helpCommand=true', file, ...args]);
    expect(stdout).toMatch(new RegExp(`^<svg [^>]* width="${2 * 18 + 50 * 9}"`));
  },
);

test('prints the footer once, after the text of addHelpText', () => {
  expect(runColonnade(['--set', 'footer=The end', writeProgram(14, 'footer.mjs', PROGRAM_BODY)]).stdout).toBe(
    `${ROOT_PAGE}\nThe end\n`,
  );
});

test('renders a heading from addHelpText in bold in an SVG', () => {
  const script = writeTempFile(
    'notes.cjs',
    "const { program } = require('commander15'); program.addHelpText('after', 'Notes:').parse();",
  );
  expect(runColonnade(['--format=svg', script]).stdout).toContain('font-weight="bold">Notes:');
});
