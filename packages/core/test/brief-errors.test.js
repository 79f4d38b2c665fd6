// A brief error rephrases the parser's message only if no information is lost, and is identical on every parser.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { TEST_ROOT } from '../../../test/helpers/process.js';
import { dedentPage, SWEEP } from '../../../test/helpers/text.js';
import * as onYargs from '../../../test/helpers/yargs.js';
import * as onCommander from '../../commander-adapter/test/harness.js';

const BRIEF = { errors: 'brief' };
const UNKNOWN_COMMAND_ERROR = dedentPage`
  Usage: app [options] [command]
  Run 'app --help' for help.

  Error: Unknown command: biuld
  Did you mean build?
`;
const extractMessage = ({ stderr }) => stderr.replace(/^.*?\n\n\S+ /s, '');

describe.each(onCommander.ALL_VERSIONS)('brief errors on commander $major', ({ Command, Option }) => {
  const runBrief = (declare, line) =>
    onCommander.createCommanderHarness(Command).runProgram(
      app => {
        app.allowExcessArguments(false).command('build').option('--out <dir>');
        declare(app.option('--dry-run'));
      },
      line,
      BRIEF,
    );
  const withAction = app => app.action(() => {});
  const withDefaultCommand = app => app.command('serve', { isDefault: true, hidden: true }).action(() => {});

  test.each(
    [withAction, withDefaultCommand].flatMap(declare =>
      ['biuld', 'biuld x', 'biuld --out x'].map(line => [declare.name, line, declare]),
    ),
  )('reports an unknown command for the program %s and the arguments "%s"', (_, line, declare) => {
    expect(runBrief(declare, line)).toMatchObject({
      stderr: UNKNOWN_COMMAND_ERROR,
      exitCode: 1,
      code: line.includes('--') ? 'commander.unknownOption' : 'commander.excessArguments',
    });
  });

  test.each(['—dry-run', '–dry-run', '-–dry-run'])(
    'suggests --dry-run for an argument with a Unicode dash: %s',
    argument => {
      for (const declare of [withAction, withDefaultCommand, () => {}])
        expect(runBrief(declare, argument).stderr).toMatch(/\nDid you mean --dry-run\?$/);
    },
  );

  test('names conflicting flags as the user typed them', () => {
    const declare = app =>
      withAction(app.option('--color').option('--no-color').addOption(new Option('-j, --json').conflicts('color')));
    expect(extractMessage(runBrief(declare, '-j --no-color'))).toBe('-j and --no-color are mutually exclusive');
  });

  test('keeps the message of an overridden unknownOption() and adds a suggestion', () => {
    const declare = app => {
      withAction(app).unknownOption = flag =>
        app.error(`Onbekende optie '${flag}'`, { code: 'commander.unknownOption' });
    };
    expect(extractMessage(runBrief(declare, '--dry-rnu'))).toBe("Onbekende optie '--dry-rnu'\nDid you mean --dry-run?");
  });

  test('names the environment variable that supplied an invalid choice', () => {
    vi.stubEnv('UNIT', 'huor');
    const declare = app => withAction(app.addOption(new Option('--unit <u>').choices(['hour']).env('UNIT')));
    expect(extractMessage(runBrief(declare, ''))).toMatch(/from env 'UNIT'.*\nDid you mean hour\?$/);
  });
});

const LOCALES = fs.readdirSync(path.join(TEST_ROOT, 'node_modules/yargs18/locales')).map(file => path.parse(file).name);
const TRANSLATED_LOCALE_PATTERN = /^(de|en|es|fr|it|ja|ko|pt|ru|zh)/;

/** One row per kind of usage error: `[declare, command line, key of yargs' message]`. */
const USAGE_ERRORS = [
  [y => y.command('go <to>', 'Go'), 'go', 'Not enough non-option arguments: got %s, need at least %s'],
  [y => y.command('go', 'Go').demandCommand(), '', 'Not enough non-option arguments: got %s, need at least %s'],
  [y => y.demandOption('user'), '', 'Missing required argument: %s'],
  [y => y.strict(), '--bogus', 'Unknown argument: %s'],
  [y => y.command('go', 'Go').strictCommands(), 'away', 'Unknown command: %s'],
  [y => y.choices('unit', ['a']), '--unit zzz', 'Invalid values:'],
  [y => y.implies('a', 'b'), '-a', 'Implications failed:'],
  [y => y.conflicts('a', 'b'), '-a -b', 'Arguments %s and %s are mutually exclusive'],
  [y => y.command('build', 'Build').recommendCommands(), 'biuld', 'Did you mean %s?'],
];

describe.each(onYargs.ALL_VERSIONS)('brief errors on yargs $version', ({ yargs }) => {
  const { createParser, runProgram, getHelp } = onYargs.createYargsHarness(yargs);
  const getBriefMessage = async (declare, line) => extractMessage(await runProgram(declare, line, BRIEF));
  const getBuiltInMessage = async (declare, line) =>
    (await onYargs.captureYargsOutput(createParser(line), y => declare(y).showHelpOnFail(false).parse())).stderr.trim();

  test.each(['biuld', 'biuld x', 'biuld --out x'])('reports an unknown command for the arguments "%s"', async line => {
    const build = y => y.strict().command('build', 'Build');
    for (const declare of [build, y => build(y).command('$0', false)])
      expect((await runProgram(declare, line, BRIEF)).stderr).toBe(UNKNOWN_COMMAND_ERROR);
  });

  test.each(['C', 'sv_SE'])(
    "rephrases yargs' English message in the locale %s, which yargs does not translate",
    async locale => {
      expect(await getBriefMessage(y => y.locale(locale).strict(), '--bogus')).toBe('Unknown option --bogus');
      createParser().locale('en');
    },
  );

  test('suggests --dry-run for an argument that starts with an em dash', async () => {
    expect(
      await getBriefMessage(
        y => y.strict().boolean('dry-run').describe('dry-run', 'Try').command('$0', 'Go'),
        '—dry-run',
      ),
    ).toBe('Unexpected argument —dry-run\nDid you mean --dry-run?');
  });

  test('names the flags of a conflict or an implication as the user typed them', async () => {
    const declare = y => y.boolean(['json', 'color']);
    expect(await getBriefMessage(y => declare(y).conflicts('json', 'color'), '--json --no-color')).toBe(
      '--json and --no-color are mutually exclusive',
    );
    expect(await getBriefMessage(y => declare(y).alias('json', 'j').implies('json', 'color'), '-j')).toBe(
      '-j requires --color',
    );
  });

  test('names the environment variable that supplied an unknown argument', async () => {
    vi.stubEnv('APP_API_TOKEN', 'x');
    expect(await getBriefMessage(y => y.env('APP').strict(), '')).toBe(
      'Unknown argument: apiToken [env: APP_API_TOKEN]',
    );
  });

  test('names the environment variable of an unknown argument together with a misspelled option', async () => {
    vi.stubEnv('APP_API_TOKEN', 'x');
    expect(await getBriefMessage(y => y.env('APP').strict().option('format', {}), '--fromat')).toBe(
      'Unknown arguments: fromat, apiToken [env: APP_API_TOKEN]\nDid you mean --format?',
    );
  });

  test.each(LOCALES)('replaces no translated message or heading with English in the locale %s', SWEEP, async locale => {
    for (const [declare, line, key] of USAGE_ERRORS) {
      const declareLocalized = y => declare(y.locale(locale));
      const [builtInMessage, englishMessage] = [
        await getBuiltInMessage(declareLocalized, line),
        await getBuiltInMessage(y => declare(y.locale('en')), line),
      ];
      // If a locale lacks a translation, yargs prints the English message key.
      if (builtInMessage === englishMessage || builtInMessage.startsWith(key)) continue;
      const { stderr } = await runProgram(declareLocalized, line, BRIEF);
      expect(stderr).toMatch(/^[^\n]*\bapp\b.*\n\n\S/s);
      if (TRANSLATED_LOCALE_PATTERN.test(locale))
        expect(stderr).not.toContain(await getBriefMessage(y => declare(y.locale('en')), line));
      else expect(stderr.replace(/\s+/g, ' ')).toContain(builtInMessage.replace(/\s+/g, ' '));
    }
    const declare = y =>
      y
        .locale(locale)
        .option('all', { describe: 'All' })
        .command('go', 'Go', { a: { group: 'Mine' }, b: { describe: 'B' } });
    const { stdout } = await onYargs.captureYargsOutput(createParser('go --help'), y => declare(y).parse());
    if (!stdout.includes('Options:')) expect(await getHelp(declare, 'go')).not.toMatch(/(Other|Global) options:/);
    createParser().locale('en');
  });

  // yargs keeps the strings of `updateStrings()` for the whole process, so each case uses a distinct locale.
  test.each(
    ['en', 'de'].flatMap(language => USAGE_ERRORS.map((usageError, index) => [`${language}_X${index}`, ...usageError])),
  )('keeps a message customized with updateStrings() in the locale %s', async (locale, declare, line, key) => {
    const isPlural = /^(Not enough|Missing|Unknown)/.test(key);
    const declareCustomMessage = y =>
      declare(y.locale(locale).updateStrings({ [key]: isPlural ? { one: 'Oops %s', other: 'Oops %s' } : 'Oops' }));
    expect((await runProgram(declareCustomMessage, line, BRIEF)).stderr).toContain('Oops');
    createParser().locale('en');
  });
});
