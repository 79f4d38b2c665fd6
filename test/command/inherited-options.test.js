// Tests that an export gives a stand-alone executable the same usage line and flags as an in-process subcommand.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { createTempDirectory, ROOT, runNode } from '../helpers/process.js';

const { writeTempFile } = createTempDirectory();
const runColonnade = (args, options) => runNode([path.join(ROOT, 'dist/cli.js'), ...args], options);
const getImports = major =>
  `import { Command, Option } from 'commander${major}';
   import { configureCommand, mutuallyExclusive, requireOne, withHelp } from 'colonnade/commander';`;
const COMMAND_NAMES = ['app', 'make', 'zip'];
let programCount = 0;

/**
 * Writes the command chain `app make zip` twice: as executables and as in-process subcommands. Each of `bodies`
 * declares the options of one command on the variable `cmd`.
 */
function writePrograms(bodies, major = 15) {
  const directory = `program-${programCount++}`;
  const buildDeclaration = index =>
    `const cmd = new Command('${COMMAND_NAMES[index]}').description('About'); ${bodies[index]};`;
  const files = bodies.map((_, index) => {
    const name = COMMAND_NAMES[index + 1];
    const signature = [name, ...(/argument\('(.*?)'/.exec(bodies[index + 1])?.slice(1) ?? [])].join(' ');
    const subcommandDeclaration =
      index + 1 < bodies.length ? `cmd.command('${signature}', 'About', { executableFile: '${name}.mjs' });` : '';
    return writeTempFile(
      `${directory}/${COMMAND_NAMES[index]}.mjs`,
      `${getImports(major)} ${buildDeclaration(index)} ${subcommandDeclaration} cmd.parse();`,
    );
  });
  const blocks = bodies.map(
    (_, index) => `{ ${buildDeclaration(index)} chain.at(-1)?.addCommand(cmd); chain.push(cmd); }`,
  );
  const source = `${getImports(major)} const chain = []; ${blocks.join('\n')} chain[0].parse();`;
  return { withExecutables: files[0], inProcess: writeTempFile(`${directory}/in-process.mjs`, source) };
}

function exportHelp(format, program, flags = [], env = {}) {
  const { status, stdout, stderr } = runColonnade([`--format=${format}`, ...flags, program], { env });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout;
}

/** Returns the text page that `--update` writes for `command`. */
function getTextPage(program, command) {
  const file = writeTempFile('README.md', `<!-- colonnade command="${command}" -->\n<!-- /colonnade -->\n`);
  expect(runColonnade(['--update', file, program])).toMatchObject({ status: 0, stderr: '' });
  return /```\w*\n(.*)```/s.exec(fs.readFileSync(file, 'utf8'))[1];
}

const listOptions = ({ path, usage, optionGroups, constraints, commands }) => [
  { path, usage, optionGroups, constraints },
  ...commands.flatMap(listOptions),
];

const PARENT_BODY = "cmd.version('1.0').option('-c <file>', 'Config').requiredOption('--org <id>', 'Organisation')";
const CHILD_BODY = "cmd.option('--version <v>', 'Release').option('-c, --clean', 'Clean first').argument('[dir]')";

describe.each([9, 12, 15])('options inherited by an executable on commander %i', major => {
  test("shows the parent's required option, and only the flag forms that reach the executable", () => {
    const { withExecutables } = writePrograms(
      [PARENT_BODY, `${CHILD_BODY}.action((_, opts) => console.log(opts))`],
      major,
    );
    expect(getTextPage(withExecutables, 'make')).toBe(`Usage: app make --org <id> [options] [dir]

  About

Options:
      --version=<v>  Release
      --clean        Clean first

Global options:
  -c <file>          Config
      --org <id>     Organisation [required]
  -h, --help         display help for command
`);
    const { stdout } = runNode([withExecutables, 'make', '--org', 'acme', '--version=2', '--clean']);
    expect(stdout).toBe("{ version: '2', clean: true }\n");
  });
});

const MANY_OPTIONS = "for (const name of ['one', 'two', 'three', 'four']) cmd.option('--' + name, name)";
const SUBCOMMAND = "cmd.command('all').description('All').option('-c, --count <n>').requiredOption('--to <dir>')";

test.each([
  ['shared flags', PARENT_BODY, CHILD_BODY],
  ['no options in the parent', '', CHILD_BODY],
  ['subcommands of the executable', PARENT_BODY, `cmd.option('--fast'); ${SUBCOMMAND}`],
  ['positional options', `${PARENT_BODY}.enablePositionalOptions()`, CHILD_BODY],
  [
    'nested executables',
    PARENT_BODY,
    "cmd.option('-c, --clean').requiredOption('-t, --to <dir>')",
    "cmd.option('-t, --tar')",
  ],
  [
    'positional options at each level',
    `${PARENT_BODY}.enablePositionalOptions()`,
    "cmd.enablePositionalOptions().requiredOption('-t, --to <dir>')",
    `cmd.enablePositionalOptions().requiredOption('-t, --tar <file>'); ${SUBCOMMAND}`,
  ],
  ['a variadic option', "cmd.option('--tag <t...>')", "cmd.argument('<dir>')"],
  ['a hidden option', "cmd.addOption(new Option('-c, --code <n>').hideHelp())", CHILD_BODY],
  ['a parent that declares -h', "cmd.option('-h, --host <name>')", CHILD_BODY],
  ['the same option twice', "cmd.option('--verbose', 'Of app')", "cmd.option('--verbose', 'Of make')"],
  ['many global options', MANY_OPTIONS, `cmd.option('--fast'); ${SUBCOMMAND}`],
  ['showGlobalOptions off', `withHelp(${PARENT_BODY}, { showGlobalOptions: false })`, CHILD_BODY],
  [
    'groups and constraints',
    `cmd.option('--user <u>').option('--team <t>').option('--json').option('--yaml');
     configureCommand(cmd, {
       groups: { Owner: { options: ['user', 'team'], constraint: requireOne, help: 'Who pays.' } },
       constraints: [{ options: ['json', 'yaml'], constraint: mutuallyExclusive }],
       options: { user: { placeholder: 'login', env: 'APP_USER' } },
     })`,
    "cmd.option('--fast')",
    "cmd.option('--tar')",
  ],
])('exports the same options and text page for executables as for in-process subcommands: %s', (_, ...bodies) => {
  const [actual, expected] = Object.values(writePrograms(bodies)).map(program => ({
    options: listOptions(JSON.parse(exportHelp('json', program))),
    text: getTextPage(program, COMMAND_NAMES.slice(1, bodies.length).join(' ')),
  }));
  expect(actual).toEqual(expected);
});

test.each(['markdown', 'man'])('exports the same %s document for executables as for in-process subcommands', format => {
  const { withExecutables, inProcess } = writePrograms([
    PARENT_BODY,
    "cmd.requiredOption('-t, --to <dir>')",
    CHILD_BODY,
  ]);
  expect(exportHelp(format, withExecutables)).toBe(exportHelp(format, inProcess));
});

test("omits the default of the parent's secret option, even where an executable redeclares it", () => {
  const option = "cmd.option('--pin <n>', 'PIN', 'pin-4711').option('--token <t>', 'Token', process.env.APP_TOKEN)";
  const parent = `configureCommand(${option}, { options: { pin: { secret: true } } })`;
  const { withExecutables } = writePrograms([parent, '', option]);
  const json = exportHelp('json', withExecutables, ['--env=APP_TOKEN'], { APP_TOKEN: 'hunter2-hunter2' });
  const rows = listOptions(JSON.parse(json))[2].optionGroups.flatMap(group => group.options);
  expect(rows.map(row => row.name)).toEqual(['pin', 'token', 'pin', 'token', 'help']);
  expect(json).not.toMatch(/4711|hunter2/);
});

test('keeps the custom usage line of an executable, and lists the inherited options', () => {
  const { withExecutables } = writePrograms([PARENT_BODY, "cmd.usage('<what>')"]);
  expect(getTextPage(withExecutables, 'make')).toMatch(/^Usage: app make <what>\n.*--org <id>/s);
});

test("shows the commander parent's options on the page of a yargs executable", () => {
  const { withExecutables } = writePrograms([PARENT_BODY, '']);
  fs.writeFileSync(
    path.join(withExecutables, '../make.mjs'),
    `import yargs from 'yargs18';
     yargs(process.argv.slice(2)).version(false).option('clean', { alias: 'c', type: 'boolean', describe: 'Clean' }).parse();`,
  );
  expect(getTextPage(withExecutables, 'make')).toBe(`Usage: app make --org <id> [options]

Options:
      --clean     Clean

Global options:
  -c <file>       Config
      --org <id>  Organisation [required]
      --help      Show help
`);
});

test('passes 600 inherited options to an executable, which exceeds the size limit of an environment variable', () => {
  const parent = "for (let i = 0; i < 600; i++) cmd.option('--option-' + i, 'Text '.repeat(50))";
  const [, make] = listOptions(JSON.parse(exportHelp('json', writePrograms([parent, '']).withExecutables)));
  expect(make.optionGroups[0].options).toHaveLength(601);
});
