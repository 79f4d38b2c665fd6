// Text from overridden methods of commander's `Help` class must appear on the page.
import { configureCommand, readHelp, toMarkdown, withHelp } from 'colonnade/commander';
import { describe, expect, test } from 'vitest';
import { dedentPage, extractSection } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, createCommanderHarness } from './harness.js';

describe.each(ALL_VERSIONS)('custom Help methods on commander $major', ({ Command, Help, Option }) => {
  const { getHelp, runProgram } = createCommanderHarness(Command);

  test('lists all global options on a subcommand page when the root overrides helpInformation', () => {
    const build = app => {
      for (const name of ['aa', 'bb', 'cc', 'dd']) app.option(`--${name}`, `About ${name}`);
      app.command('run');
      app.helpInformation = () => 'See the manual.';
    };
    expect(getHelp(build, 'run').match(/About \w+|Run '/g)).toEqual(['About aa', 'About bb', 'About cc', 'About dd']);
  });

  const OVERRIDE_MECHANISMS = {
    configureHelp: (app, methods) => app.configureHelp(methods),
    'a subclass of Help': (app, methods) => {
      class CustomHelp extends Help {}
      Object.assign(CustomHelp.prototype, methods);
      const installCustomHelp = command => Object.assign(command, { createHelp: () => new CustomHelp() });
      return Object.assign(installCustomHelp(app), {
        createCommand: name => withHelp(installCustomHelp(new Command(name))),
      });
    },
  };

  describe.each(Object.entries(OVERRIDE_MECHANISMS))('methods overridden through %s', (_, overrideMethods) => {
    const createBuilder = methods => app => {
      overrideMethods(app, methods)
        .description('A tool')
        .argument('[file]', 'What to read', 'in.txt')
        .addOption(new Option('-k, --key <id>', 'Which key').default('k-123').env('KEY').makeOptionMandatory())
        .action(() => {});
      app.command('sync [remote]').alias('s').description('Sync it');
      return app;
    };

    test('shows custom descriptions unchanged and adds no hints', () => {
      const methods = {
        optionDescription: option => `${option.description}!`,
        argumentDescription: argument => `${argument.description}?`,
        subcommandDescription: command => `Row of ${command.name()}`,
        commandDescription: command => `Page of ${command.name()}`,
      };
      expect(getHelp(createBuilder(methods))).toBe(dedentPage`
        Usage: app [options] [file]
               app [options] <command>

          Page of app

        Arguments:
          [file]          What to read?

        Options:
          -k, --key <id>  Which key!
          -h, --help      display help for command!

        Commands:
          sync (s) [remote]  Row of sync
      `);
      expect(getHelp(createBuilder(methods), 'sync')).toBe(dedentPage`
        Usage: app sync [options] [remote]
        Aliases: s

          Page of sync

        Global options:
          -k, --key <id>  Which key!
          -h, --help      display help for command!
      `);
    });

    test('uses subcommandDescription only in the row and commandDescription only on the page', () => {
      const createMinimalBuilder = methods => app => overrideMethods(app, methods).command('run', { isDefault: true });
      const buildWithRowText = createMinimalBuilder({ subcommandDescription: () => 'ROW' });
      expect(getHelp(buildWithRowText)).toMatch(/\n {2}run +ROW\n/);
      expect(getHelp(buildWithRowText, 'run')).not.toContain('ROW');
      expect(
        extractSection(getHelp(createMinimalBuilder({ commandDescription: () => 'PAGE' })), 'Commands'),
      ).not.toContain('PAGE');
    });

    test('shows custom terms and a custom usage line unchanged', () => {
      const methods = {
        optionTerm: option => (option.long === '--help' ? '-h, -?, --help' : option.flags),
        argumentTerm: argument => argument.name().toUpperCase(),
        subcommandTerm: command => `${command.name()} ...`,
        commandUsage: command => `npx ${command.name()} [flags] FILE`,
      };
      expect(getHelp(createBuilder(methods))).toBe(dedentPage`
        Usage: npx app [flags] FILE

          A tool

        Arguments:
          FILE            What to read [default: in.txt]

        Options:
          -k, --key <id>  Which key [default: k-123] [env: KEY]
          -h, -?, --help  display help for command

        Commands:
          sync ...  Sync it
      `);
    });

    test('omits a default from search results and exports when optionDescription omits it', async () => {
      const build = createBuilder({ optionDescription: option => option.description });
      const tree = await readHelp(build(withHelp(new Command('app'))));
      expect(JSON.stringify(tree) + toMarkdown(tree)).not.toContain('k-123');
      expect(runProgram(build, 'help --find k-123', { helpCommand: true }).exitCode).toBe(1);
      expect(toMarkdown(tree)).toContain('- `-k, --key <id>`: Which key\n');
    });

    test('hides the default of a secret from a custom optionDescription', () => {
      const build = createBuilder({ optionDescription: option => `Is ${option.defaultValue ?? 'unset'}` });
      expect(getHelp(build)).toContain('Is k-123');
      expect(getHelp(app => configureCommand(build(app), { options: { key: { secret: true } } }))).not.toContain(
        'k-123',
      );
    });

    test('keeps a separate row for a negation that has a custom description', () => {
      const build = app =>
        overrideMethods(app, { optionDescription: ({ negate }) => (negate ? 'Off' : 'On') })
          .option('--fan')
          .option('--no-fan');
      expect(getHelp(build)).toMatch(/--fan +On\n +--no-fan +Off\n/);
    });

    test('lists only the inherited options that visibleGlobalOptions returns', () => {
      const visibleGlobalOptions = command => command.parent.options.slice(1);
      const build = app =>
        overrideMethods(app, { visibleGlobalOptions }).option('--one').option('--two').command('run');
      expect(getHelp(build, 'run').match(/--\w+/g)).toEqual(['--two', '--help']);
    });
  });

  test('uses the result of an overridden Command.usage() in the usage line', () => {
    class CustomCommand extends Command {
      usage() {
        return '<in> [out]';
      }
    }
    expect(withHelp(new CustomCommand('app')).helpInformation()).toMatch(/^Usage: app <in> \[out\]\n/);
  });

  test('shows custom terms in help --find, and after the command path in help --all', () => {
    const methods = {
      optionTerm: option => `${option.flags} (beta)`,
      subcommandTerm: command => `${command.name()} (beta)`,
    };
    const build = app => app.configureHelp(methods).command('run').option('--fast');
    expect(runProgram(build, 'help --all', { helpCommand: true }).stdout).toContain('\n  app run (beta)\n');
    expect(runProgram(build, 'help --find beta', { helpCommand: true }).stdout).toContain('--fast (beta)');
  });
});
