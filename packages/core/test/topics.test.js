// Help topics: pages that the help command shows and that belong to no command.
import { describeCommand, renderHelp, stripAnsi, toMan, toMarkdown } from 'colonnade/parse-args';
import { configureCommand } from 'colonnade/yargs';
import { describe, expect, test, vi } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';
import { dedentPage, extractSection } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, createYargsHarness } from '../../../test/helpers/yargs.js';

const HELP_SETTINGS = { helpCommand: true };
const topics = {
  environment: {
    summary: 'The variables that app reads',
    text: '\n      Set APP_HOME.\n\n      It is <b>never</b> $0.\n    ',
  },
  'exit-codes': { summary: 'What each code means', text: '0  Done\n1  Failed' },
};
const engineTopics = { engines: { summary: 'Supported databases', text: 'Only SQLite.' } };
const app = { commands: { deploy: { text: 'Ship it' }, db: { config: { topics: engineTopics } } }, config: { topics } };
const ENVIRONMENT_TEXT = 'Set APP_HOME.\n\nIt is <b>never</b> $0.';

describe.each(ADAPTERS)('help topics on $name', ({ getStdout, runProgram, readHelpTree }) => {
  test.each(['db', 'db [name]'])(
    'runs no handler for help after the command %s, which has topics but no subcommands',
    async signature => {
      const spec = { commands: { [signature]: { config: { topics: engineTopics } } } };
      expect(await runProgram(spec, 'db help engines', HELP_SETTINGS)).toMatchObject({
        stdout: 'Only SQLite.',
        handlerCalls: [],
      });
      expect(await runProgram(spec, 'db help', HELP_SETTINGS)).toMatchObject({
        stdout: await getStdout(spec, 'db --help', HELP_SETTINGS),
        handlerCalls: [],
      });
    },
  );

  test('lists the topics of a command after its subcommands', async () => {
    expect((await getStdout(app, '--help', HELP_SETTINGS)).replace(/.*(?=Commands)/s, '')).toBe(dedentPage`
      Commands:
        deploy             Ship it
        db
        help [command...]  Show help, or search it with --find

      Help topics:
        environment        The variables that app reads
        exit-codes         What each code means
    `);
    expect(extractSection(await getStdout(app, 'db --help', HELP_SETTINGS), 'Help topics')).toBe(
      'Help topics:\n  engines  Supported databases',
    );
    expect(await getStdout(app, 'deploy --help', HELP_SETTINGS)).not.toContain('topics');
  });

  test('prints only the topic text for help NAME and runs no handler', async () => {
    const settings = { ...HELP_SETTINGS, header: 'Top', footer: 'End' };
    expect(await runProgram(app, 'help environment', settings)).toEqual({
      stdout: ENVIRONMENT_TEXT,
      stderr: '',
      code: 0,
      handlerCalls: [],
    });
    expect(await getStdout(app, 'help db engines', settings)).toBe('Only SQLite.');
    expect(await getStdout({ config: { topics } }, 'help exit-codes', HELP_SETTINGS)).toBe('0  Done\n1  Failed');
    expect(await getStdout(app, 'help db engines --format markdown', HELP_SETTINGS)).toBe(
      '# app help db engines\n\nOnly SQLite.',
    );
  });

  test('prefers a command of the same name to a topic, and a topic to a prefix match', async () => {
    const spec = { commands: { environment: {}, 'exit-codes-list': {} }, config: { topics } };
    const settings = { ...HELP_SETTINGS, prefixMatching: true };
    expect(await getStdout(spec, 'help environment', settings)).toMatch(/^Usage: app environment/);
    expect(await getStdout(spec, 'help exit-codes', settings)).toBe('0  Done\n1  Failed');
    expect(await getStdout(spec, '--help', settings)).not.toContain('The variables');
  });

  test('includes topics in help --all, help --find and suggestions', async () => {
    expect(extractSection(await getStdout(app, 'help --all', HELP_SETTINGS), 'Help topics')).toBe(dedentPage`
      Help topics:
        app help environment   The variables that app reads
        app help exit-codes    What each code means
        app help db engines    Supported databases
    `);
    expect(await getStdout(app, 'help --find app_home', HELP_SETTINGS)).toBe(dedentPage`
      app:
        app help environment  The variables that app reads
                              Set APP_HOME.
    `);
    expect(await getStdout(app, 'help --find databases', HELP_SETTINGS)).toBe(
      'app db:\n  app help db engines  Supported databases',
    );
    expect((await runProgram(app, 'help enviroment', HELP_SETTINGS)).stderr).toMatch(
      /Unknown command: enviroment\nDid you mean environment\?$/,
    );
  });

  test('includes the topic text as literal text in the JSON, Markdown and man exports', async () => {
    const storedTree = JSON.parse(JSON.stringify(await readHelpTree(app, HELP_SETTINGS)));
    expect(storedTree.topics[0]).toEqual({
      name: 'environment',
      summary: topics.environment.summary,
      text: ENVIRONMENT_TEXT,
    });
    const markdown = toMarkdown(storedTree);
    expect(markdown).toContain('- [`environment`](#app-help-environment): The variables that app reads\n');
    expect(markdown).toContain('\n## app help environment\n\nSet APP_HOME.\n\nIt is \\<b\\>never\\</b\\> \\$0.\n');
    expect(toMan(storedTree)).toContain('\n.SH "APP HELP DB ENGINES"\nOnly SQLite.\n');
  });

  test('runs commands but rejects readHelp when topics are configured without helpCommand', async () => {
    expect((await runProgram(app, 'deploy')).handlerCalls).toEqual(['deploy']);
    expect(await getStdout(app, '--help')).not.toContain('topics');
    await expect(readHelpTree(app)).rejects.toThrow(
      'config.topics requires settings.helpCommand, and no other command named "help"',
    );
  });
});

describe.each(ALL_VERSIONS)('help topics on yargs $version', ({ yargs }) => {
  const { runProgram, getHelp } = createYargsHarness(yargs);

  test('shows a topic without running a builder when the default command has a positional', async () => {
    const builder = vi.fn();
    const build = y => configureCommand(y.command('$0 <files..>', 'Read').command('db', 'Data', builder), { topics });
    expect((await runProgram(build, 'help environment', HELP_SETTINGS)).stdout).toBe(ENVIRONMENT_TEXT);
    expect(builder).not.toHaveBeenCalled();
  });

  test.each(['de', 'es', 'fr', 'it', 'ja', 'ko', 'pt', 'ru', 'zh_CN', 'zh_TW'])(
    'translates the Help topics heading for the locale %s',
    async locale => {
      const text = await getHelp(y => configureCommand(y.locale(locale), { topics }), '', HELP_SETTINGS);
      expect(text).toMatch(/\n\n(?!Help topics)\S.*[:：]\n {2}environment/);
    },
  );
});

test('renders the topics of describeCommand without helpCommand, with a frame and a theme at width 40', () => {
  const command = describeCommand({ name: 'app' }, { topics: engineTopics });
  const framedPage = renderHelp(command, { width: 40, frame: 'ascii', color: true, theme: 'nord' });
  expect(stripAnsi(framedPage)).toBe(dedentPage`
    Usage: app

    +- Help topics ------------------------+
    | engines  Supported databases         |
    +--------------------------------------+
  `);
});

test.each([
  [{ a: 'Text' }, 'config.topics.a must be an object'],
  [{ a: { summary: 'A' } }, 'config.topics.a.text must be a string, got undefined'],
  [{ 'exit codes': engineTopics.engines }, 'each name in config.topics must be one word'],
])('reports the invalid field of the topics config %j', (invalidTopics, expectedMessage) => {
  expect(() => describeCommand({ name: 'app' }, { topics: invalidTopics })).toThrow(expectedMessage);
});

test.each(ALL_VERSIONS)(
  "does not parse a topic name as the positional of a subcommand's default command on yargs $version",
  async ({ yargs }) => {
    const build = y =>
      y.command('db', 'Data', db =>
        db.command('$0 <name>', 'Open', open => configureCommand(open, { topics: engineTopics })),
      );
    expect((await createYargsHarness(yargs).runProgram(build, 'help db engines', HELP_SETTINGS)).stdout).toBe(
      'Only SQLite.',
    );
  },
);

test.each(ALL_VERSIONS)('shows the topic of a hidden, named default command on yargs $version', async ({ yargs }) => {
  const build = y => y.command(['open', '$0'], false, open => configureCommand(open, { topics: engineTopics }));
  expect((await createYargsHarness(yargs).runProgram(build, 'help engines', HELP_SETTINGS)).stdout).toBe(
    'Only SQLite.',
  );
});

test.each(ADAPTERS)(
  'rejects topics when the program declares a custom help command on $name',
  async ({ readHelpTree }) => {
    await expect(
      readHelpTree({ commands: { help: { text: 'Mine' } }, config: { topics } }, HELP_SETTINGS),
    ).rejects.toThrow('no other command named "help"');
  },
);

describe.each(ALL_VERSIONS)('topics of nested default commands on yargs $version', ({ yargs }) => {
  test.each(['db help engines', 'help db engines', 'db run help engines', 'd help engines'])(
    'shows the topic of a nested hidden default command for %j and runs no handler',
    async commandLine => {
      const handler = vi.fn();
      const addHiddenDefaultCommand = (y, name, builder) =>
        y.command(['other'], false).command([name, '$0'], false, builder, handler).command('last', false);
      const build = y =>
        addHiddenDefaultCommand(y.command('list', 'List'), 'db', db =>
          addHiddenDefaultCommand(db, 'run [rest..]', runParser =>
            configureCommand(runParser, { topics: engineTopics }),
          ),
        );
      const result = await createYargsHarness(yargs).runProgram(
        y =>
          build(y).command('d', 'Short', d =>
            addHiddenDefaultCommand(d, 'run [rest..]', runParser =>
              configureCommand(runParser, { topics: engineTopics }),
            ),
          ),
        commandLine,
        HELP_SETTINGS,
      );
      expect([result.stdout, handler.mock.calls]).toEqual(['Only SQLite.', []]);
    },
  );
});
