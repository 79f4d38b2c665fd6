// A brief error says how to correct the command line, in the same way on every parser.
import * as commanderAdapter from 'colonnade/commander';
import * as yargsAdapter from 'colonnade/yargs';
import { describe, expect, test } from 'vitest';
import * as yargsHelpers from '../../../test/helpers/yargs.js';
import * as commanderHelpers from '../../commander-adapter/test/harness.js';

const SECRET = 'k3Vq81Lm40Xw55cRt7Ya';
const BRIEF = { errors: 'brief' };
const DEPLOY_CONFIG = { options: { region: { env: 'APP_REGION' }, pin: { secret: true } } };

/** Returns the lines after the usage line and the help hint. */
const getMessage = ({ stderr }) => stderr.split('\n\n').at(-1);

function declareYargsProgram(y) {
  y.strict()
    .demandCommand()
    .command('run', 'Run', {
      key: { alias: 'k', type: 'string', requiresArg: true },
      unit: { choices: ['day', 'hour'], describe: 'Unit of time' },
      force: { alias: 'f', type: 'boolean', describe: 'Force' },
      out: { type: 'string', describe: 'Output' },
      dir: { alias: 'd', type: 'string', describe: 'Directory' },
      token: { alias: 't', type: 'string', describe: 'Token' },
      password: { type: 'string', describe: 'Password' },
      lock: { type: 'boolean', describe: 'Lock' },
    })
    .command('plan', 'Plan', { fast: { type: 'boolean' }, trace: { type: 'boolean', hidden: true } })
    .command('list', 'List')
    .command('debug', false, { dump: { type: 'boolean' } })
    .command('copy <from> <to>', 'Copy', command =>
      command.positional('from', { describe: 'Source file' }).option('force', { type: 'boolean', describe: 'Force' }),
    )
    .command('deploy <stage>', 'Deploy', command => {
      command
        .positional('stage', { describe: 'Target stage\n\nMore text', choices: ['dev', 'prod'] })
        .option('region', { demandOption: true, describe: 'Where', choices: ['eu', 'us'], placeholder: 'r' })
        .option('pin', { type: 'string', choices: ['1234', '5678'] });
      yargsAdapter.configureCommand(command, DEPLOY_CONFIG);
    })
    .command('convert', 'Convert', { input: { type: 'string', demandOption: true, placeholder: 'file' } })
    .command('cache prune', 'Prune the cache')
    .command('install', 'Install')
    .command('version', 'Show the version');
}

function declareCommanderProgram(program, { Option, Argument }) {
  program.allowExcessArguments(false);
  program
    .command('run')
    .option('-k, --key <key>')
    .addOption(new Option('--unit <unit>', 'Unit of time').choices(['day', 'hour']))
    .option('-f, --force')
    .option('--out <dir>')
    .option('-d, --dir <dir>')
    .option('-t, --token <token>')
    .option('--password <text>')
    .option('--lock');
  program.command('plan').option('--fast').addOption(new Option('--trace').hideHelp());
  program.command('list');
  program.command('debug', { hidden: true }).option('--dump').command('inspect');
  program.command('copy').argument('<from>', 'Source file').argument('<to>').option('--force');
  const deploy = program
    .command('deploy')
    .addArgument(new Argument('<stage>', 'Target stage\n\nMore text').choices(['dev', 'prod']))
    .addOption(new Option('--region <r>', 'Where').choices(['eu', 'us']).makeOptionMandatory())
    .addOption(new Option('--pin <pin>').choices(['1234', '5678']));
  commanderAdapter.configureCommand(deploy, DEPLOY_CONFIG);
  program.command('convert').requiredOption('--input <file>').option('--name <name>');
  program.command('cache').command('prune');
  program.command('install');
  program.command('version');
}

const PARSERS = [
  ...yargsHelpers.ALL_VERSIONS.map(({ version, yargs }) => ({
    name: `yargs ${version}`,
    runProgram: (line, settings) =>
      yargsHelpers.createYargsHarness(yargs).runProgram(declareYargsProgram, line, { ...BRIEF, ...settings }),
  })),
  ...commanderHelpers.ALL_VERSIONS.map(commander => ({
    name: `commander ${commander.major}`,
    runProgram: (line, settings) =>
      commanderHelpers
        .createCommanderHarness(commander.Command)
        .runProgram(program => declareCommanderProgram(program, commander), line, { ...BRIEF, ...settings }),
  })),
];

describe.each(PARSERS)('brief errors on $name', ({ runProgram }) => {
  const expectMessage = async (line, expected) => expect(getMessage(await runProgram(line))).toBe(`Error: ${expected}`);

  test.each([
    ['run -k', '-k needs a value'],
    ['run -fk', '-k needs a value'],
    ['run --key', '--key needs a value'],
    ['run --unit', '--unit needs a value\n  Unit of time\n  Choices: day, hour'],
    ['run --unit --force', '--unit needs a value\n  Unit of time\n  Choices: day, hour'],
    ['deploy dev --region eu --pin', '--pin needs a value'],
  ])('reports the flag that lacks its value in %j', expectMessage);

  test.each([
    ['deploy --region eu', 'Missing <stage>\n  Target stage\n  Choices: dev, prod'],
    ['deploy dev', 'Missing --region <r>\n  Where\n  Choices: eu, us\n  Environment variable: APP_REGION'],
    ['copy', 'Missing <from>\n  Source file\nError: Missing <to>'],
  ])('describes what is missing from %j', expectMessage);

  test('omits the choices and environment variable of a missing option if the page hides those hints', async () => {
    const result = await runProgram('deploy dev', { hints: { choices: false, env: false } });
    expect(getMessage(result)).toBe('Error: Missing --region <r>\n  Where');
  });

  test.each([
    ['convert --inptu x', 'Unknown option --inptu\nDid you mean --input?'],
    ['convert -input x', 'Unknown option -input\nDid you mean --input?'],
    ['convert input x', 'Unexpected argument input\nDid you mean --input?'],
    ['convert --bogus', 'Unknown option --bogus\nError: Missing --input <file>'],
  ])('reports the misspelt flag before or instead of the required option in %j', expectMessage);

  test.each([
    ['run -force', 'Unknown option -force\nDid you mean --force?'],
    ['run -forse', 'Unknown option -forse\nDid you mean --force?'],
    ['run -fxyz', 'Unknown option -fxyz'],
    ['run -fx', 'Unknown option -x'],
    ['run -dir dist', 'Unknown option -dir\nDid you mean --dir?'],
    ['run -unit=day', 'Unknown option -unit\nDid you mean --unit=day?'],
    ['run out=dist', 'Unexpected argument out=dist\nDid you mean --out=dist?'],
    ['run unit=week', 'Unexpected argument unit=week\nDid you mean --unit?'],
    ['run force=true', 'Unexpected argument force=true\nDid you mean --force?'],
    ['run —forse', 'Unexpected argument —forse\nDid you mean --force?'],
    ['copy force a b', 'Unexpected argument force\nDid you mean --force?'],
  ])('names the argument of %j as it was typed', expectMessage);

  test.each([
    ['--fast plan', "Unknown option --fast\n--fast is an option of 'app plan'"],
    ['list --fast', "Unknown option --fast\n--fast is an option of 'app plan'"],
    ['list --trace', 'Unknown option --trace'],
    ['list --dump', 'Unknown option --dump'],
  ])('names only a visible command that has the visible flag of %j', expectMessage);

  test.each([
    ['prune', 'Unknown command: prune\nDid you mean cache prune?'],
    ['cache:prune', 'Unknown command: cache:prune\nDid you mean cache prune?'],
    ['--version', 'Unknown option --version\nDid you mean version?'],
    ['inspect', 'Unknown command: inspect'],
  ])('suggests only a visible command in another position or role for %j', expectMessage);

  test.each(['help prune', 'help prune --all'])('suggests the nested command for %j', async line => {
    const result = await runProgram(line, { helpCommand: true });
    expect(getMessage(result)).toBe('Error: Unknown command: prune\nDid you mean cache prune?');
  });

  test.each([
    ['uninstall', 'Unknown command: uninstall'],
    ['uninstal', 'Unknown command: uninstal'],
    ['run --unlock', 'Unknown option --unlock'],
  ])('never suggests the opposite of %j', expectMessage);

  test.each([
    [`run token=${SECRET}`, 'Unexpected argument token=***\nDid you mean --token=***?'],
    [`run token ${SECRET}`, 'Unexpected argument token\nDid you mean --token?'],
    [`run -token ${SECRET}`, 'Unknown option -token\nDid you mean --token?'],
    [`run -password=${SECRET}`, 'Unknown option -password\nDid you mean --password=***?'],
    [`run -pasword=${SECRET}`, 'Unknown option -pasword\nDid you mean --password?'],
  ])('masks the secret in %j, also in the message that the program receives', async (line, expected) => {
    await expectMessage(line, expected);
    expect(JSON.stringify(await runProgram(line, { errors: 'help' }))).not.toContain(SECRET);
  });

  test("uses the author's labels for the corrections", async () => {
    const result = await runProgram('list --fast', { labels: { optionOfCommand: '%s belongs to %s' } });
    expect(getMessage(result)).toBe("Error: Unknown option --fast\n--fast belongs to 'app plan'");
  });
});

describe.each(commanderHelpers.ALL_VERSIONS)('brief errors on commander $major', commander => {
  const runProgram = (declare, line) =>
    commanderHelpers
      .createCommanderHarness(commander.Command)
      .runProgram(app => declare(app.allowExcessArguments(false)), line, BRIEF);
  const declarePositional = app => {
    app.enablePositionalOptions().option('--format <f>').addOption(new commander.Option('--trace').hideHelp());
    app.command('list').alias('ls');
    app.command('exec').argument('<file>').option('--fast').passThroughOptions();
  };
  const declareAdd = app => app.command('add').argument('<text>').option('-f, --force').option('--color [name]');

  test.each([
    ['list --format json', "--format must come before 'list'"],
    ['ls --format=json', "--format must come before 'ls'"],
    ['list --trace', 'Unknown option --trace'],
    ['exec x.js --fast', "--fast must come before 'x.js'"],
  ])('says where a visible flag belongs in %j', (line, expected) => {
    expect(getMessage(runProgram(declarePositional, line))).toBe(`Error: ${expected}`);
  });

  test.each([
    ['add -J6vKq', 'Unknown option -J6vKq\nTo pass it as <text>, put -- before it'],
    ['add -f -J6vKq', 'Unknown option -J6vKq\nTo pass it as <text>, put -- before it'],
    ['add -fJ6vKq', 'Unknown option -fJ6vKq\nTo pass it as <text>, put -- before it'],
    ['add -J6vKq -f', 'Unknown option -J6vKq'],
    ['add x -J6vKq', 'Unknown option -J6vKq'],
    ['add x --color -dark', 'Unknown option -dark\nDid you mean --color=-dark?'],
    ['add x --no-color', 'Unknown option --no-color'],
  ])('says how to pass a value that starts with a dash only if that works: %j', (line, expected) => {
    expect(getMessage(runProgram(declareAdd, line))).toBe(`Error: ${expected}`);
  });

  test("names a parent's required flag that lacks a dash, although a short flag has consumed it", () => {
    const declare = app =>
      app.enablePositionalOptions().option('-t <tag>').requiredOption('--team <name>').command('list');
    expect(getMessage(runProgram(declare, '-team=a list'))).toBe('Error: Unknown option -team\nDid you mean --team?');
  });

  test('suggests --version for the command version', () => {
    const result = runProgram(app => app.version('1.0.0').command('build'), 'version');
    expect(getMessage(result)).toBe('Error: Unknown command: version\nDid you mean --version?');
  });

  test('reports the flag that has consumed the next flag as its value', () => {
    const result = runProgram(app => declareCommanderProgram(app, commander), 'convert --name --input x');
    expect(getMessage(result)).toBe('Error: --name needs a value\nError: Missing --input <file>');
  });

  test("suggests a nested command after commander's built-in help command, and keeps the error code", () => {
    const result = runProgram(app => declareCommanderProgram(app, commander), 'help prune');
    expect(getMessage(result)).toBe('Error: Unknown command: prune\nDid you mean cache prune?');
    expect(result).toMatchObject({ exitCode: 1, code: 'commander.help', message: '(outputHelp)' });
  });

  test("reports a misspelling of a parent's required option with the subcommand's usage line", () => {
    const result = runProgram(
      app => app.requiredOption('--org <name>').command('list').option('--all'),
      'list --ogr x --all',
    );
    expect(result.stderr).toMatch(/^Usage: app list .*\n\nError: Unknown option --ogr\nDid you mean --org\?$/s);
    expect(result.code).toBe('commander.missingMandatoryOptionValue');
  });

  test.each([
    ['allows unknown options', app => app.allowUnknownOption(), '--bogus'],
    ['has an executable', app => app.command('run', 'Run'), 'run --bogus'],
    ['receives it after --', app => app.argument('[text]'), '-- --bogus'],
  ])('does not report an unknown flag beside a missing option if the command %s', (_, declare, line) => {
    const result = runProgram(app => declare(app.requiredOption('--org <name>')), line);
    expect(getMessage(result)).toBe('Error: Missing --org <name>');
  });

  test('omits corrections after showSuggestionAfterError(false)', () => {
    const result = runProgram(app => declareAdd(app.showSuggestionAfterError(false)), 'add -J6vKq');
    expect(getMessage(result)).toBe('Error: Unknown option -J6vKq');
  });
});

describe.each(yargsHelpers.ALL_VERSIONS)('brief errors on yargs $version', ({ yargs }) => {
  const { runProgram, createParser } = yargsHelpers.createYargsHarness(yargs);

  test.each([
    ['add -J6vKq', y => y.command('add <text>', 'Add'), 'Unknown option -J6vKq\nError: Missing <text>'],
    ['version', y => y.version('1.0.0').command('build', 'Build'), 'Unknown command: version\nDid you mean --version?'],
    ['--point 1', y => y.nargs('point', 2), '--point needs 2 values'],
    ['--port', y => y.option('port', { type: 'number', demandOption: true }), '--port needs a value'],
    ['--msg -wow', y => y.option('msg', { requiresArg: true }), '--msg needs a value\nDid you mean --msg=-wow?'],
    ['--msg -wow', y => y.string('msg').describe('msg', 'Text'), 'Unknown option -wow\nDid you mean --msg=-wow?'],
    [
      'list --local',
      y => y.option('local', { type: 'boolean', global: false }).command('list', 'List'),
      "Unknown option --local\n--local is an option of 'app'",
    ],
  ])('says how to correct %j', async (line, declare, expected) => {
    expect(getMessage(await runProgram(y => declare(y.strict()), line, BRIEF))).toBe(`Error: ${expected}`);
  });

  test('suggests the command name when it is passed as a flag without strict()', async () => {
    const result = await runProgram(y => y.command('status', 'Status').demandCommand(), '--status', BRIEF);
    expect(getMessage(result)).toBe('Error: Unknown option --status\nDid you mean status?');
  });

  test.each([
    ['list --fast', 'Unknown option --fast'],
    ['prune', 'Unknown command: prune'],
  ])('runs no builder function to explain %j', async (line, expected) => {
    const enteredCommands = [];
    const buildCache = command => {
      enteredCommands.push('cache');
      command.option('fast', {}).command('prune', 'Prune');
    };
    const result = await runProgram(
      y => y.strict().command('list', 'List').command('cache', 'Cache', buildCache),
      line,
      BRIEF,
    );
    expect([getMessage(result), enteredCommands]).toEqual([`Error: ${expected}`, []]);
  });

  test("passes the correction to renderError, and yargs' original message to .fail()", async () => {
    const y = yargsAdapter.withHelp(createParser('run -k'));
    const messages = [];
    declareYargsProgram(y.fail(message => messages.push(message, yargsAdapter.renderError(y))));
    await yargsHelpers.captureYargsOutput(y, () => y.parse());
    expect(messages.slice(0, 2)).toEqual([
      'Not enough arguments following: k',
      "Usage: app run [options]\nRun 'app run --help' for help.\n\nError: -k needs a value",
    ]);
  });

  test('prints the corrections in the language of the yargs locale', async () => {
    const result = await runProgram(y => declareYargsProgram(y.locale('de')), 'run -k', BRIEF);
    createParser().locale('en');
    expect(getMessage(result)).toBe('Fehler: -k braucht einen Wert');
  });
});
