import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  createExternalTempDirectory,
  createTempDirectory,
  ROOT,
  runNode,
  runProcess,
  TEST_ROOT,
  YARGS_IMPORTS,
} from '../helpers/process.js';
import { dedentPage } from '../helpers/text.js';

const { writeTempFile } = createTempDirectory();
const typeScriptProject = createExternalTempDirectory();
const CLI_PATH = path.join(ROOT, 'dist/cli.js');
const EXAMPLE_PATH = path.join(ROOT, 'examples/pkg.mjs');
const runColonnade = (args, env) => runNode([CLI_PATH, ...args], { env });

const PROGRAM_BODY = `console.log('banner');
  yargs(process.argv.slice(2)).scriptName('app').version(false).strict()
    .command('run', 'Run', { jobs: { type: 'number' } }, () => { console.log('ran'); process.exitCode = 3; }).parse();`;
const ROOT_PAGE = 'Usage: app [options] [command]\n\nCommands:\n  run  Run\n\nOptions:\n  --help  Show help\n';
const PROGRAMS = [
  ...Object.entries(YARGS_IMPORTS).map(([version, yargsImport]) => [
    version,
    writeTempFile(`app-${version}.mjs`, `const yargs = ${yargsImport}; ${PROGRAM_BODY}`),
  ]),
  ['16 ESM', writeTempFile('app-16-esm.mjs', `import yargs from 'yargs16'; ${PROGRAM_BODY}`)],
  ['17 singleton', writeTempFile('app-17.cjs', `const yargs = require('yargs17'); ${PROGRAM_BODY}`)],
  ['18 by require', writeTempFile('app-18.cjs', `const yargs = require('yargs18'); ${PROGRAM_BODY}`)],
];

describe.each(PROGRAMS)('the colonnade command on yargs %s', (_, program) => {
  test("prints the help page on stdout, and the program's other output on stderr", () => {
    expect(runColonnade([program])).toEqual({ status: 0, stdout: ROOT_PAGE, stderr: 'banner\n' });
  });

  test('exports the command tree as JSON without running a handler', () => {
    const { status, stdout, stderr } = runColonnade(['--format=json', program, 'run']);
    expect([status, stderr, JSON.parse(stdout).optionGroups[0].options[0].name]).toEqual([0, 'banner\n', 'jobs']);
  });
});

const [, program] = PROGRAMS[3];
const writeYargs18Program = (name, body) =>
  writeTempFile(name, `import yargs from 'yargs18'; const args = process.argv.slice(2); ${body}`);

test("selects the page by the program's arguments, and applies --layout, --width and --theme", () => {
  expect(runColonnade(['--layout', 'linear', '--width', '24', program, 'run', '--help']).stdout).toBe(
    `${dedentPage`
    Usage: app run [options]

      Run

    Options:
      --jobs <number>
      --help
         Show help
  `}\n`,
  );
  expect(runColonnade(['--theme', 'light', program], { FORCE_COLOR: '1' }).stdout).toMatch(/^\x1b\[94mUsage:/);
});

test("exits with the program's exit code", () => {
  expect(runColonnade([program, '--nope'])).toEqual({
    status: 1,
    stdout: ROOT_PAGE,
    stderr: 'banner\n\nUnknown argument: nope\n',
  });
  expect(runColonnade([program, 'run'])).toMatchObject({
    status: 3,
    stdout: '',
    stderr: expect.stringMatching(/ran\n.*showed no help page: its argument is neither --help nor -h; add --help\n$/),
  });
  expect(runColonnade([program, 'run', '--jobs', '7']).stderr).toBe(
    `banner\nran\ncolonnade: "${program}" showed no help page: its 3 arguments include neither --help nor -h; add --help\n`,
  );
});

test('prints the same page as the program itself when the program configures Colonnade', () => {
  const args = ['registry', 'publish', '--help'];
  expect(runColonnade([EXAMPLE_PATH, ...args], { FORCE_COLOR: '1' })).toEqual(
    runNode([EXAMPLE_PATH, ...args], { env: { FORCE_COLOR: '1' } }),
  );
});

test.each(['markdown', 'man', 'json', 'svg'])(
  'exports the same %s output regardless of locale, terminal and time zone',
  format => {
    const env = {
      LANG: 'de_DE.UTF-8',
      COLUMNS: '40',
      COLORFGBG: '0;15',
      NO_COLOR: '1',
      COLONNADE_LAYOUT: 'linear',
      TZ: 'Asia/Tokyo',
    };
    const { stdout } = runColonnade(['--format', format, EXAMPLE_PATH]);
    expect(stdout).toContain('packages');
    expect(runColonnade(['--format', format, EXAMPLE_PATH], env).stdout).toBe(stdout);
  },
);

test.each([
  ['async builders', "await yargs(args).command('run', 'Run', async c => c, () => console.log('ran')).parse();"],
  ['a preliminary parser', "yargs(args).help(false).parse(); yargs(args).command('run', 'Run').parse();"],
  [
    'a renamed help option',
    "yargs(args).help('usage').command(['run', '$0'], 'Run', {}, () => console.log('ran')).parse();",
  ],
  [
    'a custom call that prints the help',
    "const y = yargs([]).help(false).option('help', {}).command('run', 'Run'); console.log(await y.getHelp());",
  ],
  [
    'a respawn of its own process',
    `if (process.env.AGAIN) yargs(args).command('run', 'Run').parse();
    else (await import('node:child_process')).spawnSync(process.execPath, process.argv.slice(1), { stdio: 'inherit', env: { ...process.env, AGAIN: '1' } });`,
  ],
])('previews and exports the commands of a program with %s', (name, body) => {
  const file = writeYargs18Program(`${name}.mjs`, body);
  const [textResult, jsonResult] = [runColonnade([file]), runColonnade(['--format', 'json', file])];
  expect(textResult.stdout).toContain('Commands:\n  run  Run');
  expect(JSON.parse(jsonResult.stdout).commands[0].name).toBe('run');
  expect((textResult.stderr + jsonResult.stderr).trim()).toBe('');
});

test.each([
  ['a builder', "yargs(args).command('run', 'Run', c => yargs(args).argv && c).parse();"],
  ['the program', "const y = yargs(args).command('run', 'Run'); yargs(args).option('config', {}).argv; y.parse();"],
])("exports the main parser's commands when %s creates a second parser", (name, body) => {
  const { stdout, stderr } = runColonnade(['--format', 'json', writeYargs18Program(`second in ${name}.mjs`, body)]);
  expect([JSON.parse(stdout).commands.map(command => command.name), stderr]).toEqual([['run'], '']);
});

test('exports only the subtree that the command names or aliases select', () => {
  expect(runColonnade(['--format', 'markdown', EXAMPLE_PATH, 'registry', 'pub']).stdout.match(/^# .*/gm)).toEqual([
    '# pkg registry publish',
  ]);
});

test("overrides the program's settings with --set, in a preview and in an export", () => {
  const setArgs = [
    '--set',
    'commandsFirst=true',
    '--set=labels.options=Flags',
    '--set',
    'hints.default=false',
    '--set',
    'width=Infinity',
  ];
  expect(runColonnade([...setArgs, EXAMPLE_PATH]).stdout).toMatch(/\nDependencies:.*\nFlags:/s);
  const markdown = runColonnade([...setArgs, '--format', 'markdown', EXAMPLE_PATH]).stdout;
  expect(markdown).toContain('\n- `-j, --jobs <number>`: Downloads at a time.\n');
  expect(markdown).not.toContain('default:');
  expect(runColonnade(['--set', 'helpCommand=true', program, 'help', 'run']).stdout).toMatch(/^Usage: app run /);
});

test("takes the summary and version of a man page from the program's package.json", () => {
  expect(runColonnade(['--format', 'man', 'mocha']).stdout).toMatch(
    /"mocha 11\.7\.5"$.*^mocha \\- simple, flexible, fun test framework$/ms,
  );
});

test('resolves a Windows .cmd shim to the script that it starts', () => {
  const shim = writeTempFile('tool.cmd', `@ECHO off\r\n"%_prog%"  "%dp0%\\${path.basename(program)}" %*\r\n`);
  expect(runColonnade([shim]).stdout).toBe(ROOT_PAGE);
});

test('previews a TypeScript program without a build', () => {
  const source =
    "import yargs from 'yargs18'; const name: string = 'typed'; yargs(process.argv.slice(2)).scriptName(name).parse();";
  // Node does not strip types from files under node_modules, so this project is outside the checkout.
  const { tempDirectory: directory, writeTempFile: writeFile } = typeScriptProject;
  fs.symlinkSync(path.join(TEST_ROOT, 'node_modules'), path.join(directory, 'node_modules'));
  expect(runColonnade([writeFile('app.mts', source)])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Usage: typed /),
  });
});

test('previews and exports an installed program by the name of its bin', () => {
  expect(runColonnade(['mocha', 'init', '--help']).stdout).toMatch(/^Usage: mocha init \[options\] <path>\n/);
  expect(runColonnade(['c8']).stdout).toMatch(/^Usage: c8 /);
  expect(runColonnade(['--format', 'markdown', 'mocha']).stdout).toContain('\n## mocha init\n');
});

test.each([
  [[], 2, 'missing argument <program>'],
  [['--thme', 'dark', 'x'], 2, 'unknown option --thme; did you mean --theme?'],
  [['--format', 'pdf', 'x'], 2, '--format must be one of text, markdown, man, json, svg; got "pdf"'],
  [['--width', '0', 'x'], 2, '--width must be a whole number from 1 to 10,000, or full; got "0"'],
  [['--width'], 2, '--width requires a value'],
  [['--set', 'comandsFirst=true', 'x'], 2, '--set comandsFirst is unknown'],
  [['--set', 'hints.env=no', 'x'], 2, '--set hints.env must be true or false, got "no"'],
  [['--set', 'width', 'x'], 2, '--set must have the form name=value; got "width"'],
  [['--format', 'man', EXAMPLE_PATH, 'lsit'], 2, '"pkg" has no command "lsit"; did you mean "list"?'],
  [
    ['--format', 'json', writeYargs18Program('bare.mjs', 'yargs(args).argv')],
    1,
    'cannot identify the main parser: the yargs instance declares no options or commands',
  ],
  [
    [
      '--format',
      'json',
      writeYargs18Program(
        'exits.mjs',
        "yargs(args).command('a', 'A', () => new Promise(() => {})).parseAsync(); process.exit(4)",
      ),
    ],
    1,
    'the program called process.exit(4) while its help was being read',
  ],
  [
    [writeYargs18Program('killed.mjs', "yargs(args); process.kill(process.pid, 'SIGKILL')")],
    137,
    'was terminated by the signal SIGKILL',
  ],
  [[writeTempFile('other.cmd', '@echo hi')], 1, 'is a Windows script; pass the JavaScript file that it starts'],
  [
    ['no-such-bin'],
    1,
    'cannot find the program "no-such-bin": it is not in the working directory, in node_modules/.bin or on the PATH',
  ],
  [['./no/such.js'], 1, 'cannot find the program "./no/such.js": there is no such file'],
  [
    ['--format', 'json', writeYargs18Program('unused.mjs', 'yargs(args)')],
    1,
    'unused.mjs" created a parser, but did not use it for help',
  ],
  [['sh'], 1, '"sh" is not a Node program'],
  [
    [writeTempFile('other.mjs', "console.log('usage: other')")],
    1,
    'created no yargs instance that colonnade can reach',
  ],
  [[writeTempFile('crash.mjs', 'process.exit(7)')], 7, 'It exited with code 7'],
  [
    [writeTempFile('old.cjs', "require('yargs15').argv")],
    1,
    'it uses a version of yargs before 16; expected 16, 17 or 18',
  ],
  [
    [
      '--format',
      'man',
      writeYargs18Program(
        'loop.mjs',
        "const again = c => c.command('again', 'Again', again); again(yargs(args)).parse();",
      ),
    ],
    1,
    'the limit of 32',
  ],
  [
    ['--env', 'TOKEN=hunter2', EXAMPLE_PATH],
    2,
    '--env must be the name of an environment variable that is set for this command; got "TOKEN=..."',
  ],
])('prints an error message and exits with a non-zero code for an invalid invocation (%#)', (args, status, message) => {
  expect(runColonnade(args)).toEqual({ status, stdout: '', stderr: expect.stringContaining(message) });
});

test("prints the colonnade command's own usage for --help, and its version for --version", () => {
  expect(runColonnade(['--help']).stdout).toMatch(/^Usage: colonnade \[options\] <program> \[args\.\.\.\]\n/);
  expect(runColonnade(['--version']).stdout).toBe(
    `${JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'))).version}\n`,
  );
});

test('renders each theme in its own colours for --themes, regardless of COLONNADE_THEME', () => {
  const { stdout } = runColonnade(['--themes'], { FORCE_COLOR: '3', COLONNADE_THEME: 'nord' });
  expect(stdout.match(/(?<=--theme )[a-z-]+/g).join(' ')).toBe(
    'dark light neutral mono nord dracula gruvbox catppuccin solarized-dark solarized-light',
  );
  expect(new Set(stdout.match(/^.*Usage:/gm)).size).toBe(10);
});

test("renders panels and the theme's background colour in an SVG", () => {
  for (const themeArgs of [
    ['--theme', 'nord'],
    ['--set', 'theme=nord'],
  ])
    expect(runColonnade([...themeArgs, '--layout', 'panels', '--format', 'svg', program]).stdout).toMatch(
      /fill="#2e3440".*╭.*#81a1c1/s,
    );
});

test('prints no error when the reader of stdout closes the pipe early', () => {
  expect(runProcess('sh', ['-c', `${process.execPath} ${CLI_PATH} --format json mocha | head -1`])).toMatchObject({
    stdout: '{\n',
    stderr: '',
  });
});

test('runs help --find in a preview, and reports a search without matches once', () => {
  const runHelpCommand = (...args) => runColonnade(['--set', 'helpCommand=true', program, 'help', ...args]);
  expect(runHelpCommand('--find', 'JOBS')).toEqual({
    status: 0,
    stdout: 'app run:\n  --jobs <number>\n',
    stderr: 'banner\n',
  });
  expect(runHelpCommand('--find', 'x')).toEqual({
    status: 1,
    stdout: '',
    stderr: "banner\nNo command or option of app mentions 'x'.\n",
  });
});

test('honours --find and -h in a program that parses its flags before yargs does, such as mocha', () => {
  const previewMocha = (...args) =>
    runColonnade(['--set', 'helpCommand=true', '--set', 'conciseHelp=true', 'mocha', ...args]).stdout;
  expect(previewMocha('help', '--find', 'retry')).toBe(
    'mocha:\n  --retries <number>  Retry failed tests this many times\n',
  );
  expect(previewMocha('-h')).toMatch(/\nRun 'mocha --help' to see more\.\n$/);
});
