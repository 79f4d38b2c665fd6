import { createRequire } from 'node:module';
import { HelpTheme } from 'colonnade';
import { configureCommand, readHelp, requireOne, withHelp } from 'colonnade/yargs';
import { describe, expect, test, vi } from 'vitest';
import { dedentPage, extractSection } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, captureYargsOutput, createYargsHarness, toArgs } from '../../../test/helpers/yargs.js';

const require = createRequire(import.meta.url);

describe.each(ALL_VERSIONS)('settings on yargs $version', ({ yargs }) => {
  const { createParser, getHelp } = createYargsHarness(yargs);
  const parseForHelp = (y, commandLine) => {
    let helpText;
    y.parse(toArgs(`${commandLine} --help`), (_error, _argv, output) => {
      helpText = output;
    });
    return helpText;
  };
  const declareCommandTree = y =>
    y
      .option('top', { group: 'Top', global: false })
      .option('shared', { group: 'Top' })
      .example('$0 root', 'At the root')
      .command('a', 'A', a =>
        withHelp(a, { footer: 'subtree' }).option('mine', { group: 'Mine' }).command('deep', 'Deep', { x: {} }),
      )
      .command('b', 'B', b =>
        configureCommand(b, { settings: { footer: 'b only' }, description: 'Long B' }).command('deep', 'Deep'),
      )
      .command('c', 'C', { mine: {} })
      .command('$0', 'Default', d =>
        configureCommand(d.option('key', { default: 'hush' }), { options: { key: { secret: true } } }),
      );
  const COMMAND_PATHS = ['', 'a', 'a deep', 'b', 'b deep', 'c'];

  test('applies withHelp settings to all subcommands, and configureCommand settings to one command', async () => {
    const footers = [];
    for (const commandLine of COMMAND_PATHS)
      footers.push((await getHelp(declareCommandTree, commandLine, { footer: 'root' })).split('\n').at(-1));
    expect(footers).toEqual(['root', 'subtree', 'subtree', 'b only', 'root', 'root']);
  });

  test('prints the same page regardless of which command the instance parsed before', () => {
    const expectedPages = Object.fromEntries(
      COMMAND_PATHS.map(commandLine => [
        commandLine,
        parseForHelp(declareCommandTree(withHelp(createParser())), commandLine),
      ]),
    );
    const y = declareCommandTree(withHelp(createParser()));
    for (const previousCommandLine of COMMAND_PATHS) {
      for (const commandLine of [previousCommandLine, ...COMMAND_PATHS])
        expect(parseForHelp(y, commandLine), `"${commandLine}" after "${previousCommandLine}"`).toBe(
          expectedPages[commandLine],
        );
    }
  });

  test('keeps the built-in help on the root page and on other instances when withHelp is called in a builder', () => {
    const buildProgram = (y, attachHelp = withHelp) =>
      y
        .option('up', { default: 1 })
        .command(['a', 'x'], 'A', a => attachHelp(a.epilog('Earlier').option('own', { type: 'boolean' })))
        .command('b', 'B');
    const builtInHelp = parseForHelp(
      buildProgram(createParser(), a => a),
      '',
    );
    const y = buildProgram(createParser());
    expect(parseForHelp(y, 'a')).toBe(dedentPage`
      Usage: app a [options]
      Aliases: x

        A

      Options:
        --own

      Global options:
        --up <number>  [default: 1]
        --help         Show help

      Earlier
    `);
    expect(parseForHelp(y, '')).toBe(builtInHelp);
    expect(parseForHelp(y, 'a')).toMatch(/^Usage: app a/);
    expect(parseForHelp(buildProgram(createParser()), '')).toBe(builtInHelp);
  });

  test('merges nested settings from withHelp and configureCommand key by key', async () => {
    const buildProgram = y =>
      configureCommand(withHelp(y, { hints: { default: false }, footer: undefined }), {
        settings: { labels: { options: 'Flags' } },
      }).option('n', {
        type: 'number',
        default: 1,
        demandOption: true,
      });
    expect(
      await getHelp(buildProgram, '', { hints: { required: false }, labels: { usage: 'Call' }, footer: 'Kept' }),
    ).toBe(dedentPage`
      Call: app [options]

      Flags:
        -n <number>
            --help   Show help

      Kept
    `);
  });

  test.each([
    [{ options: { jbos: {} } }, 'options names an unknown option "jbos"; did you mean "jobs"?'],
    [{ groups: { Sped: { help: 'x' } } }, 'groups names an unknown group "Sped"; did you mean "Speed"?'],
    [{ groups: { Speed: { options: ['nope'] } } }, 'the group "Speed" names an unknown option "nope"'],
    [
      { sections: [{ title: 'S', commands: ['rnu'] }] },
      'the section "S" names an unknown command "rnu"; did you mean "run"?',
    ],
    [{ constraints: [{ constraint: requireOne, options: ['nope'] }] }, 'constraints names an unknown option "nope"'],
    [{ options: { jobs: { choices: { 3: 'x' } } } }, 'options.jobs.choices names an unknown choice "3"'],
  ])(
    'rejects readHelp with an error that names the unknown option, group, command or choice in %j',
    async (config, expectedMessage) => {
      const buildProgram = y =>
        configureCommand(y, config)
          .option('jobs', { group: 'Speed', choices: [1, 2] })
          .command('run', 'Run');
      await expect(readHelp(buildProgram(createParser()))).rejects.toThrow(
        new Error(`configureCommand for "app": ${expectedMessage}`),
      );
    },
  );

  test("prefers valid values of COLONNADE_THEME and COLONNADE_LAYOUT to the program's settings", async () => {
    const settings = { color: true, theme: HelpTheme.dark() };
    vi.stubEnv('COLONNADE_THEME', 'mono');
    vi.stubEnv('COLONNADE_LAYOUT', 'linear');
    expect((await getHelp(y => y, '', settings)).split('\n').slice(-2)).toEqual([
      '  \x1b[1m--help\x1b[22m',
      '     Show help',
    ]);
    vi.stubEnv('COLONNADE_THEME', 'none');
    vi.stubEnv('COLONNADE_LAYOUT', 'tabular');
    expect(await getHelp(y => y, '', { ...settings, width: 24 })).toBe(
      'Usage: app [options]\n\nOptions:\n  --help  Show help',
    );
    vi.stubEnv('COLONNADE_THEME', 'constructor');
    vi.stubEnv('COLONNADE_LAYOUT', 'spiral');
    expect((await getHelp(y => y, '', settings)).split('\n').at(-1)).toBe('  \x1b[93m--help\x1b[39m  Show help');
  });

  describe('locales', () => {
    const buildProgram = y =>
      y.option('n', { type: 'number', group: 'G', default: 1 }).option('m', { type: 'boolean' }).command('run', 'Run');

    test("translates both yargs' strings and Colonnade's labels for the locale de", async () => {
      expect(await getHelp(y => buildProgram(y.locale('de').updateStrings({ command: 'Kommando' })))).toBe(dedentPage`
        Aufruf: app [Optionen] [Kommando]

        Kommandos:
          run  Run

        G:
          -n <Zahl>   [Standard: 1]

        Weitere Optionen:
          -m
              --help  Hilfe anzeigen
      `);
    });

    test.each([
      ['zh_CN', '其他选项：'],
      ['zh_TW', '其他選項：'],
      ['fr_CA', 'Autres options :'],
      ['pt_BR', 'Outras opções:'],
      ['pl', 'Opcje:'],
    ])('translates the options heading for the locale %s', async (locale, expectedHeading) => {
      expect((await getHelp(y => buildProgram(y.locale(locale)))).split('\n')).toContain(expectedHeading);
    });

    test('uses the headings and hint labels that updateStrings overrides', async () => {
      // yargs keeps updated strings for the whole process, so this test uses the otherwise unused locale `xx`.
      const strings = { 'Options:': 'Odds and ends', 'default:': 'preset:', 'Commands:': 'Verbs' };
      const helpText = await getHelp(y => buildProgram(y.locale('xx').updateStrings(strings)));
      expect(helpText.match(/^\S.*|\[preset.*/gm).slice(1)).toEqual(['Verbs:', 'G:', '[preset: 1]', 'Odds and ends:']);
    });
  });
});

test.each([
  [() => withHelp({}), 'withHelp requires an instance of yargs 16, 17 or 18, such as yargs(args); got an object'],
  [
    () => withHelp(ALL_VERSIONS.at(-1).yargs),
    'withHelp requires an instance of yargs 16, 17 or 18, such as yargs(args); got a function',
  ],
  [() => withHelp(require('yargs15/yargs')([])), 'got an instance of a version before 16'],
  [() => withHelp({}, { errors: 'short' }), 'settings.errors must be one of "help", "brief", got "short"'],
  [() => withHelp({}, { hints: { defaults: false } }), 'settings.hints.defaults is unknown (got false)'],
  [
    () => configureCommand({}, { sections: [{ commands: [] }] }),
    'config.sections[0].title must be a string, got undefined',
  ],
  [
    () => configureCommand({}, { groups: { G: { constraint: 'one' } } }),
    'config.groups.G.constraint must be a constraint',
  ],
])('throws for an invalid argument of withHelp or configureCommand: $1', (callWithInvalidArgument, expectedMessage) => {
  expect(callWithInvalidArgument).toThrow(expectedMessage);
});

test.each(['yargs16', 'yargs17'])('accepts the singleton of %s in withHelp, and renders its page', async name => {
  const singleton = require(name);
  const y = singleton(['--help']);
  expect(withHelp(singleton)).toBe(singleton);
  singleton.scriptName('app').version(false).option('n', { type: 'boolean' }).group('n', 'G');
  expect(extractSection((await captureYargsOutput(y, () => singleton.parse())).stdout, 'G')).toBe('G:\n  -n');
});
