// Tests the packed tarball, installed in a project outside the checkout.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { publint } from 'publint';
import ts from 'typescript5';
import { beforeAll, expect, test } from 'vitest';
import { COMPILERS, createExternalTempDirectory, ROOT, runNode, runProcess, TEST_ROOT } from '../helpers/process.js';
import { createColonnadeTarball, manifest, runNpm } from '../helpers/tarball.js';

const { tempDirectory, writeTempFile } = createExternalTempDirectory();
const externalProject = createExternalTempDirectory();
let tarball;

beforeAll(() => {
  tarball = createColonnadeTarball({ tempDirectory, writeTempFile });
  writeTempFile('package.json', '{"private": true}');
  runNpm(
    [
      'install',
      tarball,
      'yargs@17.7.3',
      '@types/yargs@17',
      'c8@12.0.0',
      'commander@14.0.3',
      '@commander-js/extra-typings@14',
      'eslint-import-resolver-node@0.3',
    ],
    tempDirectory,
  );
});

test('ships every file and image that the installed manual links to', () => {
  const packageDirectory = path.join(tempDirectory, 'node_modules/colonnade');
  const pages = fs.readdirSync(packageDirectory, { recursive: true }).filter(name => name.endsWith('.md'));
  const targets = pages.flatMap(name => {
    const text = fs.readFileSync(path.join(packageDirectory, name), 'utf8').replace(/^```.*?^```$/gms, '');
    return Array.from(text.matchAll(/\]\(([^)#]+)/g), ([, target]) => path.join(path.dirname(name), target));
  });
  expect(targets).toContain(path.join('docs', 'images', 'catppuccin.svg'));
  expect(targets.filter(target => !fs.existsSync(path.join(packageDirectory, target)))).toEqual([]);
});

test.each(Object.keys(manifest.exports))(
  "resolves %s with ESLint's import resolver, which ignores the exports field",
  entry => {
    const file = path.join(tempDirectory, 'app.js');
    const require = createRequire(file);
    const name = path.posix.join('colonnade', entry);
    expect(require('eslint-import-resolver-node').resolve(name, file)).toEqual({
      found: true,
      path: require.resolve(name),
    });
  },
);

test('passes publint without messages', async () => {
  const { messages } = await publint({
    pack: { tarball: new Uint8Array(fs.readFileSync(tarball)).buffer },
  });
  expect(messages).toEqual([]);
});

test.each([
  [
    'mjs',
    "import { HelpTheme } from 'colonnade'; import { withHelp } from 'colonnade/yargs'; import yargs from 'yargs';",
  ],
  [
    'cjs',
    "const { HelpTheme } = require('colonnade'), { withHelp } = require('colonnade/yargs'), yargs = require('yargs');",
  ],
])('prints themed help from a .%s program', (extension, imports) => {
  const file = writeTempFile(
    `app.${extension}`,
    `${imports} withHelp(yargs(['--help']), { theme: HelpTheme.dark() }).version(false).option('x', { type: 'boolean', describe: '👍🏽' }).parse();`,
  );
  const { status, stdout, stderr } = runNode([file], { cwd: tempDirectory, env: { FORCE_COLOR: '1' } });
  expect([status, stderr, stdout.split('\n').at(-3)]).toEqual([0, '', '  \x1b[93m-x\x1b[39m          👍🏽']);
});

const CONSUMERS = [
  ['mts', 'nodenext', 'nodenext'],
  ['cts', 'nodenext', 'nodenext'],
  ['mts', 'node16', 'node16'],
  ['cts', 'node16', 'node16'],
  ['ts', 'esnext', 'bundler'],
];

test.each([
  ...Object.keys(COMPILERS).flatMap(compiler => CONSUMERS.map(consumer => [compiler, ...consumer])),
  ['TypeScript 5.9', 'ts', 'commonjs', 'node10'],
])(
  'compiles with %s a strict .%s consumer under module %s, and keeps the inferred argv type',
  (compiler, extension, module, resolution) => {
    const file = writeTempFile(
      `consumer.${extension}`,
      `import { Color, HelpFormatter, HelpTheme, type RowSepPolicy, style } from 'colonnade';
     import { type CommandHelp, configureCommand, readHelp, requireAll, requireOne, when, withHelp } from 'colonnade/yargs';
     import yargs, { type CommandModule, type Options, type PositionalOptions } from 'yargs';

     export const shared: Record<string, Options> = { token: { type: 'string', placeholder: 'key', secret: true } };
     export const file = { placeholder: 'path', secret: false } satisfies PositionalOptions;
     // @ts-expect-error: not a string
     export const wrong: Options = { placeholder: 1 };
     export const add: CommandModule = { command: 'add', section: 'Local', handler() {} };
     // @ts-expect-error: not a string
     export const wrongAdd: CommandModule = { command: 'add', section: 1, handler() {} };
     class Shouting extends HelpFormatter {
       override writeHeading(text: string): void {
         super.writeHeading(text.toUpperCase());
       }
     }
     withHelp(yargs([]), { formatter: Shouting });
     const rowSep: RowSepPolicy = { separatorFor: rows => (rows.length > 3 ? '' : undefined) };
     new HelpFormatter({ rowSep, theme: HelpTheme.dark().with({ col1: style({ fg: Color.cyan }) }) }).writeDl([['-a', width => \`\${width}\`]]);
     const cli = configureCommand(withHelp(yargs([]).option('jobs', { type: 'number', default: 1 })), {
       constraints: [{ constraint: when('jobs', requireAll.or(requireOne)), options: ['jobs'] }],
     });
     export const jobs: number = cli.parseSync().jobs;
     // @ts-expect-error: a number, not any
     export const text: string = cli.parseSync().jobs;
     // @ts-expect-error: no such setting
     withHelp(cli, { colour: true });
     export const tree: Promise<CommandHelp> = readHelp(cli);`,
    );
    const flags = [
      '--strict',
      '--exactOptionalPropertyTypes',
      '--noEmit',
      '--esModuleInterop',
      '--target',
      'es2020',
      '--module',
      module,
      '--moduleResolution',
      resolution,
    ];
    expect(runNode([COMPILERS[compiler], ...flags, file], { cwd: tempDirectory })).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
  },
);

test.each([
  ['without yargs', {}],
  ['with yargs, but not its types', { 'node_modules/yargs/index.js': '' }],
  [
    'with yargs declared as any',
    {
      'node_modules/yargs/index.js': '',
      'any.d.ts': "declare module 'yargs';",
      'use.ts': "import yargs, { anything } from 'yargs'; yargs(anything);",
    },
  ],
])('compiles the types of colonnade/yargs in a project %s', (name, files) => {
  const project = path.join(externalProject.tempDirectory, name.replace(/\W/g, ''));
  fs.cpSync(path.join(tempDirectory, 'node_modules/colonnade'), path.join(project, 'node_modules/colonnade'), {
    recursive: true,
  });
  const projectFiles = {
    ...files,
    'app.ts': "import { withHelp } from 'colonnade/yargs'; withHelp({});",
    'tsconfig.json': '{"compilerOptions": {"strict": true, "module": "node16", "noEmit": true}}',
  };
  for (const [file, content] of Object.entries(projectFiles))
    externalProject.writeTempFile(path.join(path.basename(project), file), content);
  for (const compiler of Object.values(COMPILERS))
    expect(runNode([compiler], { cwd: project })).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
});

test('previews and exports c8 with the installed colonnade command', () => {
  const runColonnade = args =>
    runProcess(path.join(tempDirectory, 'node_modules/.bin/colonnade'), args, { cwd: tempDirectory });
  expect(runColonnade(['c8'])).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringMatching(/^Usage: c8 \[opts\].*\n\nCommands:\n( .*\n)+\nReporting options:\n/),
  });
  expect(JSON.parse(runColonnade(['--format', 'json', 'c8']).stdout).commands.map(command => command.name)).toEqual([
    'check-coverage',
    'report',
  ]);
});

test('passes @arethetypeswrong/cli without problems', () => {
  const { status, stdout } = runNode([
    path.join(TEST_ROOT, 'node_modules/@arethetypeswrong/cli/dist/index.js'),
    tarball,
  ]);
  expect([status, stdout]).toEqual([0, expect.stringContaining('No problems found')]);
});

test.each([
  ['cjs', "const { withHelp } = require('colonnade/yargs'), yargs = require('yargs/yargs');", []],
  [
    'mjs',
    "import { withHelp } from 'colonnade/yargs'; import yargs from 'yargs/yargs';",
    ['--experimental-vm-modules'],
  ],
])('renders a page with emoji sequences in a .%s test under Jest', (extension, imports, flags) => {
  const file = writeTempFile(
    `help.test.${extension}`,
    `${imports}
     test('help', async () => {
       const y = withHelp(yargs([])).scriptName('app').version(false).locale('de').option('👩‍💻', { type: 'boolean', describe: '€ 👍🏽' });
       expect(await y.getHelp()).toBe('Aufruf: app [Optionen]\\n\\nOptionen:\\n  --👩‍💻    € 👍🏽\\n  --help  Hilfe anzeigen');
     });`,
  );
  const jest = path.join(TEST_ROOT, 'node_modules/jest/bin/jest.js');
  const config = JSON.stringify({ transform: {}, testMatch: [file], modulePathIgnorePatterns: ['source'] });
  const { status, stderr } = runNode([...flags, jest, '--no-cache', '--config', config], { cwd: tempDirectory });
  expect([status, stderr]).toEqual([0, expect.stringContaining('1 passed')]);
});

test.each([
  ['yargs', "withHelp(require('yargs/yargs')(process.argv.slice(2)), settings).command('run', 'Run').parse()"],
  [
    'commander',
    "const app = withHelp(new (require('commander').Command)(), settings); app.command('run'); app.parse()",
  ],
])('loads no layout code in an ordinary run on %s, even with a theme and help features enabled', (parser, program) => {
  const file = writeTempFile(
    `ordinary-${parser}.cjs`,
    `const { withHelp } = require('colonnade/${parser}');
     const settings = { theme: 'nord', helpCommand: true, conciseHelp: true, sortOptions: true, editHelp: c => c };
     process.on('exit', () => console.error(Object.keys(require.cache).join('\\n')));
     ${program};`,
  );
  const loadsLayout = args =>
    /colonnade.dist.*\b(layout|page)\.cjs/.test(runNode([file, ...args], { cwd: tempDirectory }).stderr);
  expect([loadsLayout(['run']), loadsLayout(['run', '--help'])]).toEqual([false, true]);
});

test('preserves the inferred option types of commander and parseArgs programs', () => {
  const file = writeTempFile(
    'others.mts',
    `import { parseArgs } from 'node:util';
     import { Command } from '@commander-js/extra-typings';
     import { configureCommand, withHelp } from 'colonnade/commander';
     import { describeCommand } from 'colonnade/parse-args';

     const app = configureCommand(withHelp(new Command().requiredOption('--jobs <n>', 'At a time', Number)), {});
     export const jobs: number = app.opts().jobs;
     // @ts-expect-error: a number, not any
     export const text: string = app.opts().jobs;
     const options = { out: { type: 'string', default: 'dist', help: 'Where', choices: ['dist'] } } as const;
     export const out: string = parseArgs({ options }).values.out;
     describeCommand({ name: 'site', options });`,
  );
  const flags = [
    '--strict',
    '--noEmit',
    '--module',
    'node16',
    '--skipLibCheck',
    '--typeRoots',
    path.join(ROOT, 'node_modules/@types'),
    '--types',
    'node',
  ];
  for (const compiler of Object.values(COMPILERS))
    expect(runNode([compiler, ...flags, file], { cwd: tempDirectory })).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
});

test.each([
  ['yargs', "import yargs from 'yargs'; const app = yargs([]).option('jobs', { type: 'number' }).boolean('quiet');"],
  [
    'commander',
    "import { Command } from '@commander-js/extra-typings'; const app = new Command().option('--jobs <n>').option('--quiet');",
  ],
])('offers option names as editor completions in configureCommand on %s', (parser, declarations) => {
  const source = `import { configureCommand, requireOne } from 'colonnade/${parser}'; ${declarations}
    configureCommand(app, { options: { | } });
    configureCommand(app, { options: { quiet: { aliasFor: { | } } } });
    configureCommand(app, { groups: { Speed: { options: ['|'] } } });
    configureCommand(app, { constraints: [{ constraint: requireOne, options: ['|'] }] });
    configureCommand(app, { options: { j: {} }, groups: { Later: { options: ['declared-later'] } } });
    export const generic = <Parser extends object>(parser: Parser, names: string[]): Parser =>
      configureCommand<Parser>(parser, { options: { any: { secret: true } }, groups: { All: { options: names } } });
    // @ts-expect-error: no such key
    configureCommand(app, { options: { jobs: { secrets: true } } });
    // @ts-expect-error: not a boolean
    configureCommand(app, { options: { other: { secret: 'yes' } } });`;
  const file = writeTempFile(`completed-${parser}.mts`, source.replaceAll('|', ''));
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.Node16, types: [] }),
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: name => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const completions = [...source.matchAll(/\|/g)].map(({ index }, precedingCursorCount) =>
    service
      .getCompletionsAtPosition(file, index - precedingCursorCount, {})
      ?.entries.map(entry => entry.name)
      .sort(),
  );
  expect(completions).toEqual(Array(4).fill(['jobs', 'quiet']));
  expect(service.getSemanticDiagnostics(file).map(diagnostic => diagnostic.messageText)).toEqual([]);
});

test("renders the same pages with Jest's resetModules enabled", () => {
  const file = writeTempFile(
    'reset.test.cjs',
    `const { configureCommand, describeCommand, renderHelp } = { ...require('colonnade/parse-args'), ...require('colonnade/commander') };
    const cli = require('colonnade/yargs').withHelp(require('yargs/yargs')([])).command({ command: 'add', describe: 'A', section: 'Local', handler() {} });
    const app = new (require('commander').Command)('app').exitOverride().addHelpText('after', 'Text after');
    configureCommand(app, { settings: { conciseHelp: true, footer: 'The end' }, examples: ['app'] });
    const shown = flag => {
      let text = '';
      app.configureOutput({ writeOut: part => { text += part; } });
      expect(() => app.parse([flag], { from: 'user' })).toThrow();
      return text;
    };
    test('a section', async () => expect(await cli.getHelp()).toContain('Local:'));
    test('a short page', () => expect(shown('-h')).not.toContain('Examples'));
    test('a footer', () => expect(shown('--help')).toMatch(/Text after\\s+The end\\n$/));
    test('a fixed width', () => {
      process.env.COLONNADE_LAYOUT = 'linear';
      expect(renderHelp(describeCommand({ name: 'a', options: { x: { type: 'boolean', help: 'X' } } }), { width: 80 })).toContain('--x  X');
    });`,
  );
  const jest = path.join(TEST_ROOT, 'node_modules/jest/bin/jest.js');
  const config = JSON.stringify({
    transform: {},
    testMatch: [file],
    modulePathIgnorePatterns: ['source'],
    resetModules: true,
  });
  const { status, stderr } = runNode([jest, '--no-cache', '--config', config], { cwd: tempDirectory });
  expect([status, stderr]).toEqual([0, expect.stringContaining('4 passed')]);
});
