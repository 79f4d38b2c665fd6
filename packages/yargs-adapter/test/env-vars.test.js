import { readHelp, toMan, toMarkdown, withHelp } from 'colonnade/yargs';
import { describe, expect, test } from 'vitest';
import { dedentPage, extractSection } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, createYargsHarness } from '../../../test/helpers/yargs.js';

const BOOLEAN_OPTION = { type: 'boolean' };
const createBooleanOptions = names => Object.fromEntries(names.split(' ').map(name => [name, BOOLEAN_OPTION]));

describe.each(ALL_VERSIONS)('environment variables on yargs $version', ({ yargs }) => {
  const { createParser, getHelp, getOptionRows } = createYargsHarness(yargs);

  test.each([
    ['a negation', y => y.option('no-color', BOOLEAN_OPTION), '--no-color'],
    [
      'a negation with an alias',
      y => y.option('no-color', { ...BOOLEAN_OPTION, alias: 'plain' }),
      '--no-color, --plain  [env: APP_PLAIN]',
    ],
    ['an option with two values', y => y.option('at', { nargs: 2 }), '--at <value> <value>'],
    ['an uppercase short flag', y => y.option('V', BOOLEAN_OPTION), '-V'],
    ['a name without a camel-case alias', y => y.demandOption('api-key'), '--api-key <value>  [required]'],
    ['a prefix that the parser would split', y => y.env('A__B').option('x', BOOLEAN_OPTION), '-x'],
  ])(
    'shows an env hint only if the environment variable has the same effect as the flag: %s',
    async (_, buildProgram, expectedRow) => {
      expect(await getOptionRows(y => buildProgram(y.env('APP')))).toEqual([expectedRow]);
    },
  );

  const declareSixOptions = y => y.env('APP').options(createBooleanOptions('aa bb cc dd ee dry-run'));

  test('replaces more than five env hints with one sentence on the page and in exports', async () => {
    expect(await getHelp(y => declareSixOptions(y).command('run', 'Run'))).toBe(dedentPage`
      Usage: app [options] [command]

      Commands:
        run  Run

      Options:
        --aa
        --bb
        --cc
        --dd
        --ee
        --dry-run
        --help     Show help

      Options can also be set by environment variables named APP_<NAME>, such as
      APP_DRY_RUN=true for --dry-run.
    `);
    const tree = await readHelp(declareSixOptions(withHelp(createParser())));
    expect(toMarkdown(tree)).toContain('Options can also be set');
    expect(toMan(tree)).toContain('Options can also be set');
  });

  test('uses the environment variable of a global option as the example on every page', async () => {
    const buildProgram = y =>
      y
        .env('APP')
        .strict()
        .options({
          'top-only': { ...BOOLEAN_OPTION, global: false },
          region: { type: 'string' },
          ...createBooleanOptions('aa bb cc dd'),
        })
        .command('run', 'Run', createBooleanOptions('dry-run ee'));
    for (const commandLine of ['', 'run'])
      expect(await getHelp(buildProgram, commandLine, { width: 200 })).toMatch(/such as APP_AA=true for --aa\.$/);
  });

  test('omits the name pattern from the sentence when .env() has no prefix', async () => {
    const buildProgram = y =>
      y
        .env(true)
        .option('port', { type: 'number' })
        .options(Object.fromEntries([...'abcde'].map(character => [character + character, {}])));
    const getEnvSentence = async (extendProgram = y => y) =>
      (await getHelp(y => extendProgram(buildProgram(y)), '', { width: 200 })).split('\n').at(-1);
    expect(await getEnvSentence()).toBe(
      'Options can also be set by a variable of the same name in capitals, such as PORT for --port.',
    );
    expect(await getEnvSentence(y => y.option('no-color', BOOLEAN_OPTION))).toBe(
      'Options other than --no-color can also be set by a variable of the same name in capitals, such as PORT for --port.',
    );
    expect(await getEnvSentence(y => y.locale('de'))).toMatch(
      /gleichnamige Umgebungsvariable in Großbuchstaben setzen, etwa PORT für --port\.$/,
    );
  });

  test('keeps env hints for five options, and shows all or none when hints.env is set', async () => {
    const countEnvMentions = text => text.match(/\[env: |environment/g)?.length ?? 0;
    expect(countEnvMentions(await getHelp(y => declareSixOptions(y).hide('aa')))).toBe(5);
    expect(countEnvMentions(await getHelp(declareSixOptions, '', { hints: { env: true } }))).toBe(6);
    expect(countEnvMentions(await getHelp(declareSixOptions, '', { hints: { env: false } }))).toBe(0);
  });

  test('names excluded options in the sentence, and keeps the env hint of a dotted name on its row', async () => {
    const helpText = await getHelp(y => declareSixOptions(y).options(createBooleanOptions('no-color db.ssl')), '', {
      width: 200,
    });
    expect(helpText.split('\n').slice(-5)).toEqual([
      '  --no-color',
      '  --db.ssl    [env: APP_DB__SSL]',
      '  --help      Show help',
      '',
      'Options other than --no-color can also be set by environment variables named APP_<NAME>, such as APP_DRY_RUN=true for --dry-run.',
    ]);
  });

  const getOptionsSection = async (...args) => extractSection(await getHelp(...args), 'Options');

  test('shows an env hint for a declared option, but not for --help or --version', async () => {
    expect(
      await getOptionsSection(y => y.version('1').env('APP').option('max-jobs', { type: 'number' })),
    ).toBe(dedentPage`
      Options:
        --max-jobs <number>  [env: APP_MAX_JOBS]
        --help               Show help
        --version            Show version number
    `);
  });
});
