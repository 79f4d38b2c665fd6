import { configureCommand, withHelp } from 'colonnade/commander';
import { describe, expect, test } from 'vitest';
import { dedentPage, extractSection } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, createCommanderHarness } from './harness.js';

describe.each(ALL_VERSIONS)(
  "commander's help configuration on commander $major",
  ({ Command, Help, Option, major }) => {
    const { getHelp, runProgram } = createCommanderHarness(Command);

    test('shows only the first alias of a command unless showSubcommandAliases is true', () => {
      const build = app =>
        app
          .command('remove')
          .aliases(['rm', 'remvoe'])
          .action(() => {});
      expect(getHelp(build)).toContain('\n  remove (rm)\n');
      expect(getHelp(build, 'remove')).toContain('\nAliases: rm\n');
      expect(getHelp(build, '', { showSubcommandAliases: true })).toContain('\n  remove (rm, remvoe)\n');
      expect(getHelp(build, 'remove', { showSubcommandAliases: true })).toContain('\nAliases: rm, remvoe\n');
      expect(runProgram(build, 'remv', { prefixMatching: true })).toEqual({ stdout: '', stderr: '' });
    });

    describe('global options', () => {
      const listGlobalFlags = (...args) => extractSection(getHelp(...args), 'Global').match(/--\w+/g);

      test('applies showGlobalOptions: false from configureHelp unless the withHelp setting overrides it', () => {
        const build = app =>
          app.configureHelp({ showGlobalOptions: false }).option('--quiet').requiredOption('--user <u>').command('run');
        expect(listGlobalFlags(build, 'run')).toEqual(['--user', '--help']);
        expect(listGlobalFlags(build, 'run', { showGlobalOptions: true })).toEqual(['--quiet', '--user', '--help']);
      });

      test('omits global options from the usage line and the constraints when showGlobalOptions is false', () => {
        const build = app =>
          app
            .option('--tag <t...>')
            .addOption(new Option('--ci').conflicts('tag'))
            .command('run')
            .enablePositionalOptions()
            .command('now');
        const renderRunPage = showGlobalOptions => getHelp(build, 'run', { showGlobalOptions, showConstraints: true });
        expect(renderRunPage(true)).toMatch(/\[--tag=<t>\].*\{--ci, --tag\}/s);
        expect(renderRunPage(false)).not.toMatch(/--tag|--ci/);
      });

      test('omits a constraint when one of its options is an omitted global option', () => {
        const build = app =>
          app.requiredOption('--user <u>').addOption(new Option('--ci').conflicts('user')).command('run');
        expect(getHelp(build, 'run', { showGlobalOptions: false, showConstraints: true })).not.toContain('--ci');
        expect(getHelp(build, 'run', { showGlobalOptions: false, showConstraints: true })).toBe(dedentPage`
        Usage: app run --user <u> [options]

        Global options:
              --user <u>  [required]
          -h, --help      display help for command
      `);
      });

      describe('with enablePositionalOptions', () => {
        const build = app =>
          app
            .enablePositionalOptions()
            .requiredOption('--token <t>', 'Key')
            .command('sub')
            .action(() => {}).parent;

        test.each([true, false])(
          'shows a required global option in a row and before the command name with showGlobalOptions: %s',
          showGlobalOptions => {
            expect(getHelp(app => build(app.configureHelp({ showGlobalOptions })), 'sub')).toBe(dedentPage`
          Usage: app --token <t> sub [options]

          Global options:
                --token <t>  Key [required]
            -h, --help       display help for command
        `);
            expect(runProgram(build, '--token x sub')).toEqual({ stdout: '', stderr: '' });
          },
        );

        test('shows optional global options, before the command name, only when showGlobalOptions is true', () => {
          const buildWithOptionalFlags = app => build(app).option('--quiet').option('--tag <t...>');
          expect(listGlobalFlags(buildWithOptionalFlags, 'sub')).toEqual(['--token', '--help']);
          expect(getHelp(buildWithOptionalFlags, 'sub', { showGlobalOptions: true })).toBe(dedentPage`
          Usage: app --token <t> [--tag=<t>] [global options] sub [options]

          Global options:
                --token <t>   Key [required]
                --quiet
                --tag <t...>
            -h, --help        display help for command
        `);
        });
      });
    });

    describe.skipIf(major < 14)('help groups', () => {
      const build = app => {
        app.option('--plain');
        app.addOption(new Option('--zoom').helpGroup('View:')).addOption(new Option('--all').helpGroup('Choice:'));
        app.addOption(new Option('--fit').helpGroup('View:'));
        app.command('list');
        app.command('zip').helpGroup('Packing:');
        app.command('add').helpGroup('Editing:');
        return app;
      };
      const listHeadings = text => text.match(/^\w.*:$/gm);

      test("lists help groups and ungrouped items in commander's order", () => {
        expect(getHelp(build)).toBe(dedentPage`
        Usage: app [options] <command>

        Options:
          --plain
          -h, --help  display help for command

        View:
          --zoom
          --fit

        Choice:
          --all

        Commands:
          list
          help [command]  display help for command

        Packing:
          zip

        Editing:
          add
      `);
      });

      test('keeps the order of help groups when sortOptions and sortSubcommands sort their items', () => {
        const buildSorted = app => build(app.configureHelp({ sortOptions: true, sortSubcommands: true }));
        expect(listHeadings(getHelp(buildSorted))).toEqual(
          listHeadings(buildSorted(new Command('app')).helpInformation()),
        );
        expect(extractSection(getHelp(buildSorted), 'View')).toMatch(/--fit\n +--zoom/);
      });

      test('lists an item without a helpGroup once when configureCommand assigns it to a group or section', () => {
        const config = {
          groups: { Look: { options: ['plain'] } },
          sections: [{ title: 'Reading', commands: ['list'] }],
        };
        expect(getHelp(app => configureCommand(build(app), config)).match(/--plain|list/g)).toEqual([
          '--plain',
          'list',
        ]);
      });
    });

    test('prints the footer after the after and afterAll texts of addHelpText', () => {
      const build = app => app.addHelpText('afterAll', 'For all').command('run').addHelpText('after', '\nFor one');
      expect(getHelp(build, 'run', { footer: 'The end of $0' })).toBe(dedentPage`
      Usage: app run [options]

      Options:
        -h, --help  display help for command

      For one
      For all

      The end of app
    `);
      expect(build(withHelp(new Command('app'), { footer: 'The end' })).helpInformation()).toMatch(/\n\nThe end\n$/);
    });

    describe('page width', () => {
      const getMaxLineLength = text => Math.max(...text.split('\n').map(line => line.length));
      const addLongDescription = app => app.description('x'.repeat(200));

      test.skipIf(major < 13)('uses the helpWidth that an overridden prepareContext sets', () => {
        class CustomHelp extends Help {
          prepareContext(context) {
            super.prepareContext({ ...context, helpWidth: context.error ? 44 : 55 });
          }
        }
        const app = addLongDescription(
          withHelp(Object.assign(new Command('app'), { createHelp: () => new CustomHelp() })),
        );
        expect([app.helpInformation(), app.helpInformation({ error: true })].map(getMaxLineLength)).toEqual([55, 44]);
      });

      test('uses getErrHelpWidth for helpInformation({error: true}) and getOutHelpWidth otherwise', () => {
        const app = addLongDescription(withHelp(new Command('app'))).configureOutput({
          getOutHelpWidth: () => 55,
          getErrHelpWidth: () => 44,
        });
        expect([app.helpInformation(), app.helpInformation({ error: true })].map(getMaxLineLength)).toEqual([55, 44]);
      });
    });

    describe('the helpCommand setting with a renamed help command', () => {
      const build = app =>
        app.addHelpCommand('assist [command]', 'Explain').command('remote').command('add').option('--fetch');
      const getStdout = commandLine => runProgram(build, commandLine, { helpCommand: true }).stdout;

      test('lists the renamed help command and no command named help', () => {
        expect(extractSection(getStdout('--help'), 'Commands')).toBe(dedentPage`
        Commands:
          remote
          assist [command]  Explain, or search it with --find
      `);
      });

      test.each(['assist', 'help'])('accepts a nested command path, --find and --help after %s', commandName => {
        expect(getStdout(`${commandName} remote add`)).toBe(getStdout('remote add --help'));
        expect(getStdout(`${commandName} --find fetch`)).toBe('app remote add:\n  --fetch');
        expect(getStdout(`${commandName} --help`)).toMatch(/^Usage: app assist .*--find/s);
      });
    });
  },
);

describe.each(ALL_VERSIONS)('required hints and sorted global options on commander $major', ({ Command, major }) => {
  const { getHelp } = createCommanderHarness(Command);

  test('adds no [required] hint when the description already contains (required)', () => {
    expect(getHelp(app => app.requiredOption('-i <file>', 'Spec (required)'))).toContain('  Spec (required)\n');
  });

  test.runIf(major > 9)('sorts the global options of all ancestors as one list with sortOptions', () => {
    const build = app => {
      app.configureHelp({ sortOptions: true, showGlobalOptions: true }).option('--zone').option('--all');
      app.command('db').option('--mode').command('up');
    };
    expect(getHelp(build, 'db up').match(/--(all|mode|zone)/g)).toEqual(['--all', '--mode', '--zone']);
  });
});

test.each(ALL_VERSIONS)('lists a command under the section in its config on commander $major', ({ Command }) => {
  const build = app => {
    configureCommand(app, { sections: [{ title: 'Remote', help: 'These need a network.' }] });
    app.addCommand(configureCommand(new Command('add'), { section: 'Local' }));
    configureCommand(app.command('push'), { section: 'Remote' });
  };
  expect(createCommanderHarness(Command).getHelp(build)).toMatch(
    /\nRemote:\n {2}These need a network\.\n {2}push\n\nLocal:\n {2}add\n\nOther commands:\n {2}help/,
  );
});
