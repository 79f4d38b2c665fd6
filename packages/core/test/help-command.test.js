import { HelpTheme, stripAnsi } from 'colonnade';
import { toMan, toMarkdown } from 'colonnade/yargs';
import { describe, expect, test } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';
import { dedentPage } from '../../../test/helpers/text.js';

const app = {
  options: {
    quiet: { short: 'q', text: 'Print less' },
    token: { value: 'key', default: 'hunter22', text: 'Signs each request' },
    trace: { hidden: true, text: 'Logs each request' },
  },
  config: { options: { token: { secret: true } } },
  commands: {
    'build [dir]': {
      aliases: ['b'],
      text: 'Build the site.\n\nImages come from the cache.',
      options: { cache: { value: 'dir', default: '.tmp', text: 'Where to keep images' } },
    },
    cache: {
      text: 'Look after stored files',
      commands: {
        clear: { text: 'Remove them', options: { older: { value: 'days', text: 'Spare what the CACHE got since' } } },
        'show <key>': { text: 'Print one' },
      },
    },
    debug: { hidden: true, text: 'Dump the cache', options: { depth: { value: 'n', text: 'Of each request' } } },
  },
};
const HELP_COMMAND_SETTINGS = { helpCommand: true };

describe.each(ADAPTERS)('the help command on $name', ({ runProgram, getStdout, readHelpTree, getErrorMessage }) => {
  describe('an unknown command', () => {
    test.each([
      ['help biuld', 'Unknown command: biuld\nDid you mean build?'],
      ['help cache claer', 'Unknown command: claer\nDid you mean clear?'],
      ['cache help claer', 'Unknown command: claer\nDid you mean clear?'],
      ['help debgu', 'Unknown command: debgu'],
      ['help \x1b[2J', 'Unknown command: \\x1b[2J'],
    ])('reports an unknown command as a usage error for %j', async (line, message) => {
      const { stderr, ...rest } = await runProgram(app, line, HELP_COMMAND_SETTINGS);
      expect([stderr.slice(-message.length), rest]).toEqual([message, { stdout: '', code: 1, handlerCalls: [] }]);
    });

    test('prints the suggestion only once in a brief error', async () => {
      expect(
        (await runProgram(app, 'help biuld', { ...HELP_COMMAND_SETTINGS, errors: 'brief' })).stderr,
      ).toBe(dedentPage`
        Usage: app [options] [command]
        Run 'app --help' for help.

        Error: Unknown command: biuld
        Did you mean build?
      `);
    });

    test("shows the command's page if the extra argument is the value of a positional", async () => {
      expect(await getStdout(app, 'help build docs', HELP_COMMAND_SETTINGS)).toBe(
        await getStdout(app, 'build --help', HELP_COMMAND_SETTINGS),
      );
    });
  });

  describe('--all', () => {
    test('lists one row for each visible command', async () => {
      expect(await runProgram(app, 'help --all', HELP_COMMAND_SETTINGS)).toEqual({
        stdout: dedentPage`
          Commands:
            app build (b) [dir]    Build the site.
            app cache              Look after stored files
            app cache clear        Remove them
            app cache show <key>   Print one
            app help [command...]  Show help, or search it with --find
        `,
        stderr: '',
        code: 0,
        handlerCalls: [],
      });
    });

    test.each([
      'help cache --all',
      'help --all cache',
      'cache help --all',
      '-q help --token x cache --all',
      'help ca --all',
    ])('lists only the cache command and its subcommands at width 30 for %s', async line => {
      expect(await getStdout(app, line, { ...HELP_COMMAND_SETTINGS, prefixMatching: true, width: 30 })).toBe(dedentPage`
          Commands:
            app cache
               Look after stored files
            app cache clear
               Remove them
            app cache show <key>
               Print one
        `);
    });

    test('lists a hidden command only if it is named exactly, and never suggests it', async () => {
      expect(await getStdout(app, 'help debug --all', HELP_COMMAND_SETTINGS)).toMatch(/^Commands:\n {2}app debug\b.*$/);
      expect(await getErrorMessage(app, 'help debgu --all', HELP_COMMAND_SETTINGS)).toBe('Unknown command: debgu');
    });
  });

  describe('--find', () => {
    const HIGHLIGHT_SETTINGS = {
      ...HELP_COMMAND_SETTINGS,
      color: true,
      theme: new HelpTheme({ match: text => `«${text}»`, col2: text => `‹${text}›` }),
    };

    test('lists matching commands and options under their command paths', async () => {
      expect(await runProgram(app, 'help --find Cache', HELP_COMMAND_SETTINGS)).toEqual({
        stdout: dedentPage`
          app:
            build (b) [dir]  Build the site.
                             Images come from the cache.
            cache            Look after stored files

          app build:
            --cache <dir>    Where to keep images [default: .tmp]

          app cache clear:
            --older <days>   Spare what the CACHE got since
        `,
        stderr: '',
        code: 0,
        handlerCalls: [],
      });
    });

    test('searches only the named command and its subcommands, and wraps at width 30', async () => {
      expect(await getStdout(app, 'help cache --find cache', { ...HELP_COMMAND_SETTINGS, width: 30 })).toBe(dedentPage`
        app cache:
          Look after stored files

        app cache clear:
          --older <days>
             Spare what the CACHE got
             since
      `);
    });

    test('lists an inherited option once, and omits hidden options and secret defaults', async () => {
      expect(await getStdout(app, 'help --find request', HELP_COMMAND_SETTINGS)).toBe(
        'app:\n  --token <key>  Signs each request',
      );
      expect(await getStdout(app, 'help cache --find request', HELP_COMMAND_SETTINGS)).toBe(
        'app cache:\n  --token <key>  Signs each request',
      );
    });

    test.each(['hunter', 'trace', 'dump', 'c.che', '(', '.*', 'default', '--version'])(
      'reports no match and exits with code 1 for the query %s',
      async query => {
        expect(await runProgram(app, ['help', '--find', query], HELP_COMMAND_SETTINGS)).toEqual({
          stdout: '',
          stderr: `No command or option of app mentions '${query}'.`,
          code: 1,
          handlerCalls: [],
        });
      },
    );

    test.each([
      ['--quiet', '  -q, «--quiet»  ‹Print less›'],
      ['.TMP', '  --cache <dir>  ‹Where to keep images ›‹[default: ›‹«.tmp»›‹]›'],
      ['keep images', '  --cache <dir>  ‹Where to ›‹«keep images»›‹ ›‹[default: .tmp]›'],
    ])('highlights the match of the query %s', async (query, expectedRow) => {
      expect((await getStdout(app, ['help', '--find', query], HIGHLIGHT_SETTINGS)).split('\n').at(-1)).toBe(
        expectedRow,
      );
    });

    test('highlights a match across line breaks and ANSI colours, and in non-Latin scripts', async () => {
      const options = { road: { text: 'The \x1b[31mΟΔΌΣ\x1b[39m\nStraße' }, city: { text: 'İzmir 城市' } };
      const searchHelp = query =>
        getStdout({ options }, ['help', '--find', query], {
          ...HIGHLIGHT_SETTINGS,
          theme: HIGHLIGHT_SETTINGS.theme.with({ col2: String }),
        });
      expect(stripAnsi(await searchHelp('οδός straße'))).toBe('app:\n  --road  The «ΟΔΌΣ»\n          «Straße»');
      expect(await searchHelp('izmir 城')).toBe('app:\n  --city  «İzmir 城»市');
    });

    test('searches choices, choice descriptions and extra sections', async () => {
      const config = {
        options: { type: { choices: { webp: 'small', png: 'exact' } } },
        extraSections: [{ title: 'Environment', rows: [['APP_EXACT', 'Never round']] }],
      };
      const imageApp = { options: { type: { value: 'name', choices: ['webp', 'png'], text: 'Image type' } }, config };
      expect(await getStdout(imageApp, 'help --find exact', HELP_COMMAND_SETTINGS)).toBe(dedentPage`
        app:
          --type <name>  Image type
                         - webp: small
                         - png: exact
          APP_EXACT      Never round
      `);
    });
  });

  describe('--format', () => {
    test('prints the JSON, Markdown or man export of the named command and its subcommands', async () => {
      const fullTree = await readHelpTree(app, HELP_COMMAND_SETTINGS);
      const cacheCommand = fullTree.commands[1];
      expect(JSON.parse(await getStdout(app, 'help --format json', HELP_COMMAND_SETTINGS))).toEqual(
        JSON.parse(JSON.stringify(fullTree)),
      );
      expect(`${await getStdout(app, 'help cache --format=markdown', HELP_COMMAND_SETTINGS)}\n`).toBe(
        toMarkdown(cacheCommand),
      );
      expect(`${await getStdout(app, 'help --format man cache --all', HELP_COMMAND_SETTINGS)}\n`).toBe(
        toMan(cacheCommand),
      );
    });

    test('omits hidden options, hidden commands and secret defaults from the JSON export', async () => {
      const json = await getStdout(app, 'help --format json', HELP_COMMAND_SETTINGS);
      const { optionGroups, commands } = JSON.parse(json);
      expect(optionGroups[0].options.map(option => option.name)).toEqual(['quiet', 'token', 'help']);
      expect(commands.map(command => command.name)).toEqual(['build', 'cache']);
      expect(json).not.toMatch(/hunter22|trace|debug/);
    });
  });

  describe('the options of the help command', () => {
    test.each(['help --help', 'help help', 'help -h', 'help build --all --help'])(
      'shows the page of the help command for %s',
      async line => {
        expect(await getStdout(app, line, HELP_COMMAND_SETTINGS)).toBe(dedentPage`
        Usage: app help [options] [command...]

          Show help

        Positionals:
          [command...]                  The command to show, or to start from

        Options:
          --all                         List every command, by its full path
          --find <text>                 Show the commands and options that mention the
                                        text
          --format <json|markdown|man>  Print the help of every command as one document
      `);
      },
    );

    test.each([
      ['help --format', 'Missing --format <json|markdown|man>'],
      ['help --format pdf', 'Invalid value pdf for --format\nChoices: json, markdown, man'],
      ['help --find', 'Missing --find <text>'],
      ['help --find=', 'Missing --find <text>'],
      ['help --all=yes', '--all takes no value'],
      ['help --find a --format man', '--find and --format are mutually exclusive'],
      ['help --fnid a', 'Unknown option --fnid\nDid you mean --find?'],
      ['help cache claer --all', 'Unknown command: claer\nDid you mean clear?'],
    ])('reports a usage error for %s', async (line, message) => {
      const { stderr, ...rest } = await runProgram(app, line, HELP_COMMAND_SETTINGS);
      expect([stderr.slice(-message.length), rest]).toEqual([message, { stdout: '', code: 1, handlerCalls: [] }]);
    });

    test("distinguishes the help command's options from program options of the same names", async () => {
      const options = { format: { value: 'name', choices: ['png'] }, all: { value: 'x' }, topic: { value: 'name' } };
      const collidingApp = { ...app, options, config: {} };
      expect(await getStdout(collidingApp, 'cache help --format markdown', HELP_COMMAND_SETTINGS)).toMatch(
        /^# app cache\n/,
      );
      expect(await getStdout(collidingApp, '--topic help help --all build', HELP_COMMAND_SETTINGS)).toBe(
        'Commands:\n  app build (b) [dir]  Build the site.',
      );
      expect(await getStdout(collidingApp, '--format png help build', HELP_COMMAND_SETTINGS)).toBe(
        await getStdout(collidingApp, 'build --help', HELP_COMMAND_SETTINGS),
      );
      expect(
        (await runProgram(collidingApp, 'build --topic help --all x', HELP_COMMAND_SETTINGS)).handlerCalls,
      ).toEqual(['build [dir]']);
    });

    test('does not export Markdown for help --format markdown without the helpCommand setting', async () => {
      const { stdout, stderr } = await runProgram(app, 'help --format markdown');
      expect(stdout + stderr).toMatch(/^(Usage: app \[options\] \[command\]\n|error: unknown option '--format'$)/);
      expect(stdout).not.toMatch(/^# app/);
    });
  });

  describe('a program without subcommands', () => {
    const flatApp = { options: { quiet: { text: 'Print less' } } };

    test.each(['--help', 'help', 'help --all'])('shows the root page for %s', async line => {
      expect(await getStdout(flatApp, line, HELP_COMMAND_SETTINGS)).toBe(dedentPage`
        Usage: app [options]

        Options:
              --quiet  Print less
          -h, --help   Show help

        Commands:
          help  Show help, or search it with --find
      `);
    });

    test('supports help --format and help help, with no command positional', async () => {
      expect(await getStdout(flatApp, 'help --format markdown', HELP_COMMAND_SETTINGS)).toMatch(/^# app\n/);
      expect(await getStdout(flatApp, 'help help', { ...HELP_COMMAND_SETTINGS, width: 40 })).toBe(dedentPage`
        Usage: app help [options]

          Show help

        Options:
          --all
             List every command, by its full
             path

          --find <text>
             Show the commands and options that
             mention the text

          --format <json|markdown|man>
             Print the help of every command as
             one document
      `);
    });

    test.each(['help me', '-- help'])('passes the arguments %s to the program and prints no help', async line => {
      expect(await getStdout(flatApp, line, HELP_COMMAND_SETTINGS)).toBe('');
    });
  });
});

test.each(ADAPTERS)(
  'shows the page of a command without declared subcommands if an argument follows its name on $name',
  async ({ getStdout }) => {
    const lazyApp = { commands: { glaze: { text: 'Loads its commands when it runs' } } };
    const settings = { helpCommand: true };
    expect(await getStdout(lazyApp, 'help glaze mix', settings)).toBe(
      await getStdout(lazyApp, 'glaze --help', settings),
    );
  },
);
