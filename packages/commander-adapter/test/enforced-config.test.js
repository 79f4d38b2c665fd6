import { configureCommand, mutuallyExclusive, readHelp, renderHelp, requireOne, withHelp } from 'colonnade/commander';
import { describe, expect, test, vi } from 'vitest';
import { dedentPage } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, createCommanderHarness } from './harness.js';

const SECRET = 'Zq7hunter';
const BRIEF_SETTINGS = { errors: 'brief' };

describe.each(ALL_VERSIONS)(
  'enforced config on commander $major',
  ({ Command, Option, Argument, InvalidArgumentError }) => {
    const { getHelp, runProgram } = createCommanderHarness(Command);
    const addExclusiveFormats = app =>
      configureCommand(app.option('--json').addOption(new Option('-c, --csv').env('APP_CSV')).option('--no-json'), {
        groups: { Format: { options: ['json', 'c'], constraint: mutuallyExclusive } },
      });
    const VIOLATION = {
      stderr: 'error: --json and --csv (-c) are mutually exclusive',
      exitCode: 1,
      code: 'colonnade.constraint',
    };

    test('enforces and shows a constraint on a program that has no action', () => {
      expect(runProgram(addExclusiveFormats, '--json --csv')).toMatchObject(VIOLATION);
      expect(runProgram(addExclusiveFormats, '--no-json --csv')).toEqual({ stdout: '', stderr: '' });
      expect(getHelp(addExclusiveFormats)).toContain('Format: [mutually exclusive]');
      vi.stubEnv('APP_CSV', '1');
      expect(runProgram(addExclusiveFormats, '--json')).toMatchObject(VIOLATION);
    });

    test("checks a parent's constraint before any preAction hook or action, with parse and parseAsync", async () => {
      const handler = vi.fn();
      const build = app =>
        addExclusiveFormats(app.hook('preAction', handler)).addCommand(
          new Command('db').addCommand(new Command('dump').action(handler)),
        );
      expect(runProgram(build, '--json db dump -c')).toMatchObject(VIOLATION);
      const app = addExclusiveFormats(new Command().exitOverride().configureOutput({ writeErr() {} })).action(handler);
      await expect(app.parseAsync(['--json', '-c'], { from: 'user' })).rejects.toMatchObject({ code: VIOLATION.code });
      expect(handler).not.toHaveBeenCalled();
    });

    test('formats a conflicts() error as a constraint violation in a brief error', () => {
      const build = app => app.addOption(new Option('-o, --out <file>').conflicts('cache')).option('--no-cache');
      expect(runProgram(build, '-o a --no-cache', BRIEF_SETTINGS).stderr).toMatch(
        /\nError: -o and --no-cache are mutually exclusive$/,
      );
    });

    test('counts a positional as set when it is passed, but not when it has its default', () => {
      const build = app =>
        configureCommand(app.argument('[file]', 'Input', 'a').option('--std-in'), {
          constraints: [{ constraint: requireOne, options: ['file', 'stdIn'] }],
        });
      expect(runProgram(build, '').stderr).toBe('error: Exactly 1 of [file] and --std-in is required');
      expect([runProgram(build, 'a').stderr, runProgram(build, '--std-in').stderr]).toEqual(['', '']);
    });

    test('throws with a suggestion when secret is set on an unknown option', () => {
      expect(() =>
        runProgram(app => configureCommand(app.option('--json'), { options: { jsno: { secret: true } } }), ''),
      ).toThrow('did you mean "json"?');
    });

    test('sets the aliasFor values unless arguments override them, and rejects conflicting aliases', () => {
      const actionCalls = [];
      const build = app =>
        configureCommand(
          app.requiredOption('--size <n>', 'Size', Number).option('--big').option('--tiny').argument('[files...]'),
          {
            options: { big: { aliasFor: { size: '50', files: ['all'] } }, tiny: { aliasFor: { size: '1' } } },
          },
        ).action((files, { size }) => actionCalls.push([size, ...files]));
      for (const commandLine of ['--big', '--big --size 2 a']) runProgram(build, commandLine);
      expect(actionCalls).toEqual([
        [50, 'all'],
        [2, 'a'],
      ]);
      expect(runProgram(build, '--big --tiny').stderr).toBe('error: --big and --tiny set --size to different values');
    });

    describe('prefix matching and the help command', () => {
      const settings = { prefixMatching: true, helpCommand: true };
      const build = executedCommands => app => {
        const addRecordingCommand = (parent, name) => parent.command(name).action(() => executedCommands.push(name));
        addRecordingCommand(addRecordingCommand(app, 'branch [name]'), 'delete-all');
        addRecordingCommand(app.command('db'), 'dump').option('-v');
        for (const name of ['list', 'link']) addRecordingCommand(app, name);
      };

      test.each([
        ['d d', 'dump'],
        ['br delete-all', 'delete-all'],
        ['branch del', 'branch [name]'],
        ['lis', 'list'],
      ])('runs the command that the arguments %s select with prefixMatching', (commandLine, expectedCommand) => {
        const executedCommands = [];
        expect([runProgram(build(executedCommands), commandLine, settings).stderr, executedCommands]).toEqual([
          '',
          [expectedCommand],
        ]);
      });

      test('expands nested command prefixes with enablePositionalOptions', () => {
        const executedCommands = [];
        runProgram(
          app => build(executedCommands)(app.enablePositionalOptions().version('1', '-v')),
          'd d -v',
          settings,
        );
        expect(executedCommands).toEqual(['dump']);
      });

      test("adds --all, --find and suggestions to commander's help command, also with enablePositionalOptions", () => {
        const expectedRows = 'Commands:\n  app db\n  app db dump';
        for (const commandLine of ['help db --all', 'db help --all'])
          for (const prepare of [app => app, app => app.enablePositionalOptions()])
            expect(runProgram(app => build([])(prepare(app)), commandLine, settings).stdout).toContain(expectedRows);
        expect(runProgram(build([]), 'help', settings).stdout).toMatch(/help for command, or search it with --find$/);
        expect(runProgram(build([]), 'help lsit', settings)).toMatchObject({
          stderr: 'error: Unknown command: lsit\nDid you mean list?',
          code: 'colonnade.helpCommand',
        });
      });

      test('reports an unknown command after help instead of passing it to the default command', () => {
        const addDefaultCommand = app => app.command('serve [file]', { isDefault: true });
        for (const commandLine of ['help notes', 'help --all notes'])
          expect(runProgram(addDefaultCommand, commandLine, settings)).toMatchObject({
            stderr: 'error: Unknown command: notes',
            exitCode: 1,
          });
      });

      test('parses help as a positional when the program takes positionals and no command name follows', () => {
        const executedCommands = [];
        runProgram(
          app => build([])(app.arguments('<from> <to>').action(from => executedCommands.push(from))),
          'help notes',
          settings,
        );
        expect(executedCommands).toEqual(['help']);
      });

      test('lists the candidates of an ambiguous prefix', () => {
        expect(runProgram(build([]), 'li', settings).stderr).toBe(
          "error: Ambiguous command 'li'. It could be: list, link",
        );
      });

      test.each(['help db dump', 'db help dump', 'help d d'])('prints the page of db dump for %s', commandLine => {
        expect(runProgram(build([]), commandLine, settings)).toMatchObject({
          stdout: getHelp(build([]), 'db dump', settings),
          exitCode: 0,
        });
      });

      test('provides the help command when the program has an action', () => {
        const buildWithAction = app => build([])(app.action(() => {}));
        expect(runProgram(buildWithAction, 'help', settings).stdout).toContain('help [command...]');
        expect(runProgram(buildWithAction, 'help list', settings).stdout).toMatch(/^Usage: app list /);
      });
    });

    describe('brief errors', () => {
      const build = app => {
        app.showHelpAfterError().command('copy <from> <to>').option('--dry-run').allowExcessArguments(false);
        app.command('login').requiredOption('--user <name>');
        app
          .command('at')
          .addOption(new Option('--unit <u>').choices(['day', 'hour']))
          .addArgument(new Argument('[when]').choices(['now']));
        app.command('debug', { hidden: true });
      };

      test("prints the usage line, a hint line and the error, and keeps commander's message for exitOverride", () => {
        expect(runProgram(build, 'copy a', BRIEF_SETTINGS)).toEqual({
          stdout: '',
          stderr: dedentPage`
          Usage: app copy [options] <from> <to>
          Run 'app copy --help' for help.

          Error: Missing <to>
        `,
          exitCode: 1,
          code: 'commander.missingArgument',
          message: "error: missing required argument 'to'",
        });
      });

      test.each([
        ['copy a b --dry-rnu=1', 'Error: Unknown option --dry-rnu\nDid you mean --dry-run?'],
        ['cpoy', 'Error: Unknown command: cpoy\nDid you mean copy?'],
        ['debgu', 'Error: Unknown command: debgu'],
        ['login', 'Error: Missing --user <name>'],
        ['at --unit huor', 'Error: Invalid value huor for --unit\nDid you mean hour?\nChoices: day, hour'],
        ['at then', 'Error: Invalid value then for [when]\nChoices: now'],
        ['login --user', 'Error: --user needs a value'],
      ])('prints the brief error for the arguments %j', (commandLine, expectedMessage) => {
        expect(runProgram(build, commandLine, BRIEF_SETTINGS).stderr.split('\n\n').at(-1)).toBe(expectedMessage);
      });
    });

    describe.each(['help', 'brief'])('secrets with errors: %s', errors => {
      const rejectValue = value => {
        throw new InvalidArgumentError(`No ${JSON.stringify(value)}.`);
      };
      const build = app =>
        configureCommand(
          app
            .showHelpAfterError()
            .allowExcessArguments(false)
            .option('-v')
            .addOption(
              new Option('-t, --token <t>')
                .choices([`${SECRET}-right`])
                .default(`${SECRET}-right`)
                .env('APP_TOKEN'),
            )
            .option('--keys <k...>', 'Keys', value => (value === 'ok' ? value : rejectValue(value)))
            .argument('[pin]', 'Pin', rejectValue),
          { options: { token: { secret: true }, keys: { secret: true }, pin: { secret: true } } },
        );

      test.each([
        `--token ${SECRET}`,
        `--token=${SECRET}`,
        `-vt${SECRET}`,
        `-vt ${SECRET}`,
        `--keys ok ${SECRET}"`,
        SECRET,
        '',
      ])('masks the invalid secret value in the output and the thrown error for the arguments %j', commandLine => {
        if (!commandLine) vi.stubEnv('APP_TOKEN', SECRET);
        const serializedResult = JSON.stringify(runProgram(build, commandLine, { errors }));
        expect(serializedResult).toContain('***');
        expect(serializedResult).not.toContain('Zq7');
      });
    });

    test("omits a parent option's default from readHelp when a subcommand marks the option as secret", async () => {
      const app = withHelp(new Command('app')).option('--token <t>', 'Key', SECRET);
      configureCommand(app.command('login'), { options: { token: { secret: true } } });
      expect(JSON.stringify(await readHelp(app))).not.toContain(SECRET);
      const [login] = (await readHelp(app)).commands;
      expect(renderHelp(login)).toMatch(/^ +--token <t> +Key$/m);
    });
  },
);
