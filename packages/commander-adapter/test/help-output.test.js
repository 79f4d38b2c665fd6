import { HelpTheme } from 'colonnade';
import { configureCommand, readHelp, renderHelp, toMan, withHelp } from 'colonnade/commander';
import * as commander8 from 'commander8';
import { describe, expect, test, vi } from 'vitest';
import { dedentPage, extractSection } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, captureCommanderOutput, createCommanderHarness, runCommanderProgram } from './harness.js';

const RUN_PAGE = dedentPage`
  Usage: app run [options] <file>

    Run it

  Options:
    -j, --jobs <n>  At a time
    -h, --help      display help for command
`;

describe.each(ALL_VERSIONS)('help output on commander $major', ({ Command, Option, Argument, Help, major }) => {
  const { getHelp, runProgram } = createCommanderHarness(Command);
  const declareRunCommand = command =>
    command.argument('<file>').description('Run it').option('-j, --jobs <n>', 'At a time');
  const buildProgram = app => declareRunCommand(app.command('run')).action(() => {}).parent;

  test.each(['run --help', 'run -h', 'help run'])(
    'prints the page of run to stdout and exits with 0 for %s',
    commandLine => {
      expect(runProgram(buildProgram, commandLine)).toMatchObject({ stdout: RUN_PAGE, stderr: '', exitCode: 0 });
    },
  );

  test('writes the page to stdout or stderr from outputHelp, and returns it from helpInformation', () => {
    const app = buildProgram(withHelp(new Command('app')));
    const [command] = app.commands;
    expect(captureCommanderOutput(app, () => command.outputHelp())).toEqual({ stdout: RUN_PAGE, stderr: '' });
    expect(captureCommanderOutput(app, () => command.outputHelp({ error: true }))).toEqual({
      stdout: '',
      stderr: RUN_PAGE,
    });
    expect(command.helpInformation()).toBe(`${RUN_PAGE}\n`);
  });

  test('prints the page to stderr with showHelpAfterError and for a missing subcommand', () => {
    expect(runProgram(app => buildProgram(app.showHelpAfterError()), 'run')).toMatchObject({
      stderr: `error: missing required argument 'file'\n\n${RUN_PAGE}`,
      exitCode: 1,
      code: 'commander.missingArgument',
    });
    expect(runProgram(buildProgram, '')).toMatchObject({
      stderr: getHelp(buildProgram),
      exitCode: 1,
      code: 'commander.help',
    });
  });

  test.each([
    ['before', app => withHelp(buildProgram(app))],
    ['after', app => buildProgram(withHelp(app))],
    ['by addCommand before', app => withHelp(app.addCommand(declareRunCommand(new Command('run'))))],
    ['by addCommand after', app => withHelp(app).addCommand(declareRunCommand(new Command('run')))],
    ['after a later configureHelp', app => buildProgram(withHelp(app).configureHelp({ sortOptions: false }))],
  ])('renders the page of a subcommand in any order of declaration and withHelp: %s', (_, build) => {
    expect(build(new Command('app')).commands[0].helpInformation()).toBe(`${RUN_PAGE}\n`);
  });

  test('keeps the built-in help of subcommands when only configureCommand is called on the parent', () => {
    const app = configureCommand(buildProgram(new Command('app')), { description: 'Mine' });
    expect(runCommanderProgram(app, '--help').stdout).toContain('\n\n  Mine\n');
    expect(runCommanderProgram(app, 'run --help').stdout).toBe(
      runCommanderProgram(buildProgram(new Command('app')), 'run --help').stdout,
    );
  });

  test('keeps a custom formatHelp or helpInformation, but hides the default of a secret', () => {
    class CustomHelp extends Help {
      formatHelp(command, helper) {
        return `Own\n${super.formatHelp(command, helper)}`;
      }
    }
    class CustomCommand extends Command {
      helpInformation() {
        return 'Own';
      }
    }
    expect(getHelp(app => app.configureHelp({ formatHelp: () => 'Own' }))).toBe('Own');
    expect(runCommanderProgram(withHelp(new CustomCommand('app')), '--help').stdout).toBe('Own');
    const build = app =>
      configureCommand(
        Object.assign(app, { createHelp: () => new CustomHelp() }).option('--token <t>', 'Key', 'hunter2'),
        { options: { token: { secret: true } } },
      );
    expect(getHelp(build)).toMatch(/^Own\n.*--token <t> +Key\n/s);
  });

  test('prints addHelpText texts around the page and includes them in the result of readHelp', async () => {
    const build = app =>
      buildProgram(app.version('1.2').addHelpText('beforeAll', 'Banner\n')).commands[0].addHelpText(
        'after',
        '\nUse $0 or $HOME',
      );
    expect(getHelp(build, 'run')).toMatch(/^Banner\n\nUsage: app run .*\n\nUse \$0 or \$HOME$/s);
    const tree = await readHelp(build(withHelp(new Command('app'))).parent);
    expect(renderHelp(tree.commands[0])).toBe(getHelp(build, 'run'));
    expect(toMan(tree)).toContain(' "app 1.2"');
  });

  test('does not call editHelp again when it styles a help text after the page', () => {
    let callCount = 0;
    const editHelp = command => {
      callCount++;
      return command;
    };
    const build = app => app.configureOutput({ getOutHasColors: () => true }).addHelpText('after', 'See --help');
    expect(getHelp(build, '', { color: true, editHelp })).toContain('See \x1b[');
    expect(callCount).toBe(1);
  });

  test('renders a full page from commander declarations without configureCommand', () => {
    const build = app =>
      app
        .description('A tool')
        .addArgument(new Argument('[mode]', 'How').choices(['a', 'b']).default('a'))
        .requiredOption('-u, --user <name>', 'Who')
        .addOption(new Option('--port [n]', 'Where').preset('80').env('PORT').default(8080, 'any free one'))
        .option('--tag <t>', 'Label', (tag, tags) => [...tags, tag], ['x', 'y'])
        .option('--cache', 'Reuse', true)
        .option('--no-cache')
        .option('--no-color', 'Plain')
        .addOption(new Option('--ci').implies({ color: false, port: '1' }).conflicts('user'))
        .addOption(new Option('--debug').hideHelp())
        .action(() => {})
        .command('sync', 'A program of its own')
        .command('list', { hidden: true })
        .parent.command('build [dir]')
        .alias('b')
        .summary('Short')
        .description('Long');
    expect(getHelp(build, '', { showConstraints: true })).toBe(dedentPage`
      Usage: app --user <name> [options] [mode]
             app --user <name> [options] <command>

        A tool

      Arguments:
        [mode]             How [choices: a, b] [default: a]

      Options:
        -u, --user <name>  Who [required]
            --port [n]     Where [default: any free one] [preset: 80] [env: PORT]
            --tag <t>      Label [repeatable] [default: x, y]
            --[no-]cache   Reuse [default: true]
            --no-color     Plain
            --ci           Alias for --no-color --port=1
        -h, --help         display help for command

      Constraints:
        {--ci, --user}  mutually exclusive

      Commands:
        sync             A program of its own
        build (b) [dir]  Short
    `);
    expect(extractSection(getHelp(build, 'build'), 'Aliases')).toBe('Aliases: b\n\n  Long');
  });

  test("lists a parent's options as global unless enablePositionalOptions is set", () => {
    const build = app => buildProgram(app.option('-q, --quiet'));
    expect(extractSection(getHelp(build, 'run'), 'Global')).toContain('--quiet');
    expect(getHelp(app => build(app.enablePositionalOptions()), 'run')).toBe(RUN_PAGE);
  });

  test("shows the options and arguments of a default command on its parent's page", () => {
    expect(getHelp(app => declareRunCommand(app.command('run', { isDefault: true })))).toBe(dedentPage`
      Usage: app [options] <file>
             app [options] <command>

      Options:
        -j, --jobs <n>  At a time
        -h, --help      display help for command

      Commands:
        run <file>      Run it [default]
        help [command]  display help for command
    `);
  });

  test('applies sortOptions, helpWidth and getOutHelpWidth, and prefers the width setting', () => {
    const build = app => app.option('-z', 'Last').option('-a', 'word '.repeat(30));
    const getMaxLineLength = text => Math.max(...text.split('\n').map(line => line.length));
    expect(getHelp(app => build(app.configureHelp({ sortOptions: true })))).toMatch(/-a .*-z /s);
    expect(getMaxLineLength(getHelp(app => build(app.configureHelp({ helpWidth: 58 }))))).toBe(58);
    expect(getMaxLineLength(getHelp(app => build(app.configureOutput({ getOutHelpWidth: () => 118 }))))).toBe(118);
    expect(getMaxLineLength(getHelp(app => build(app.configureHelp({ helpWidth: 58 })), '', { width: 53 }))).toBe(53);
  });

  test.skipIf(major < 14)('uses the headings of optionsGroup and commandsGroup', () => {
    const build = app => app.optionsGroup('Output:').option('--json').commandsGroup('Daily:').command('run');
    expect(getHelp(build)).toMatch(/\nOutput:\n {6}--json\n.*\nDaily:\n {2}run\n/s);
  });

  test('colours captured help only with color: true, and returns plain helpInformation under FORCE_COLOR', () => {
    const theme = new HelpTheme({ heading: text => `\x1b[1m${text}\x1b[22m` });
    expect(getHelp(buildProgram, '', { theme })).toMatch(/^Usage:/);
    expect(getHelp(buildProgram, '', { theme, color: true })).toMatch(/^\x1b\[1mUsage:/);
    vi.stubEnv('FORCE_COLOR', '1');
    expect(withHelp(new Command('app'), { theme }).helpInformation()).toMatch(/^Usage:/);
  });
});

test('rejects a Command of commander 8 and a string in withHelp', () => {
  const messagePrefix = 'withHelp requires a Command of commander 9.5 to 15, such as new Command(); got';
  expect(() => withHelp(new commander8.Command())).toThrow(`${messagePrefix} a Command of a version before 9.5`);
  expect(() => withHelp('app')).toThrow(`${messagePrefix} "app"`);
});
