import { HelpTheme } from 'colonnade';
import { configureCommand, withHelp } from 'colonnade/yargs';
import { describe, expect, test, vi } from 'vitest';
import { dedentPage } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, captureYargsOutput, createYargsHarness } from '../../../test/helpers/yargs.js';

const BRIEF_SETTINGS = { errors: 'brief' };

describe.each(ALL_VERSIONS)('brief errors on yargs $version', ({ yargs }) => {
  const { createParser, runProgram, getErrorMessage } = createYargsHarness(yargs);
  const declareProgram = y =>
    y
      .strict()
      .command(['build', 'compile'], 'Build', c => c.options({ 'dry-run': {}, 'db.host': {}, trace: { hidden: true } }))
      .command('debug', false);

  test.each([
    [y => y.implies('aa', 'bb'), '--aa', '--aa requires --bb'],
    [y => y.implies({ a: 'bb', aa: 'bb' }).alias('aa', 'x'), '-x', '-x requires --bb'],
    [y => y.implies('aa', '--no-bb'), '--aa --bb', '--aa and --bb are mutually exclusive'],
    [y => y.implies('--no-aa', 'bb'), '', '--bb is required when --aa is not set'],
    [y => y.implies('aa', 2), 'one --aa', '--aa requires 2 or more arguments'],
    [y => y.conflicts({ cc: 'aa', aa: 'bb' }), '--aa --bb', '--aa and --bb are mutually exclusive'],
  ])(
    'names the flags of a violated .implies() or .conflicts(): $2',
    async (declareRelation, commandLine, expectedMessage) => {
      expect(await getErrorMessage(y => declareRelation(y.boolean(['aa', 'bb'])), commandLine, BRIEF_SETTINGS)).toBe(
        `Error: ${expectedMessage}`,
      );
    },
  );

  test('translates the error for a violated implication into the locale of the program', async () => {
    const buildProgram = y => y.locale('de').implies('aa', 'bb');
    expect(await getErrorMessage(buildProgram, '--aa', BRIEF_SETTINGS)).toBe('Fehler: --aa erfordert --bb');
  });

  test('prints the usage line, the --help hint, the error and a suggestion for a misspelled option', async () => {
    expect(await runProgram(declareProgram, 'build --dry-rnu', BRIEF_SETTINGS)).toMatchObject({
      stdout: '',
      code: 1,
      stderr: dedentPage`
        Usage: app build [options]
        Run 'app build --help' for help.

        Error: Unknown option --dry-rnu
        Did you mean --dry-run?
      `,
    });
  });

  test.each([
    ['biuld', 'Did you mean build?'],
    ['compiel', 'Did you mean build?'],
    ['build --db.hots x', 'Did you mean --db.host?'],
    ['build --hepl', 'Did you mean --help?'],
    ['debgu', 'Error: Unknown command: debgu'],
    ['build --tarce', 'Error: Unknown option --tarce'],
    ['zzz', 'Error: Unknown command: zzz'],
  ])('suggests only a similar, visible command or option for "%s"', async (commandLine, expectedLastLine) => {
    expect(await getErrorMessage(declareProgram, commandLine, BRIEF_SETTINGS)).toBe(expectedLastLine);
  });

  const TIME_ZONES = Intl.supportedValuesOf('timeZone');
  const declareCopyProgram = y =>
    y
      .command('copy <from> <to>', 'Copy', { 'dry-run': { type: 'boolean' }, v: { type: 'boolean' } })
      .command('login', 'Log in', c => c.option('user', { type: 'string' }).demandOption('user', 'Say who you are.'))
      .command('at', 'At', { zone: { choices: TIME_ZONES }, unit: { choices: ['day', 'hour'] } })
      .command('sum', 'Sum', c => c.demandCommand(2))
      .command('debug', false)
      .demandCommand();
  const declareStrictCopyProgram = y => declareCopyProgram(y).strict();
  const getErrorParagraph = async (buildProgram, commandLine) =>
    (await runProgram(buildProgram, commandLine, BRIEF_SETTINGS)).stderr.split('\n\n').at(-1);

  test.each([
    ['copy a', 'Error: Missing <to>'],
    ['copy', 'Error: Missing <from> and <to>'],
    ['copy -x a b', 'Error: Unknown option -x'],
    ['copy a b -vx', 'Error: Unknown option -x'],
    ['copy a b --dry-rnu --dry-rnu', 'Error: Unknown option --dry-rnu\nDid you mean --dry-run?'],
    ['copy a b --no-dry-rnu', 'Error: Unknown option --no-dry-rnu\nDid you mean --no-dry-run?'],
    ['copy a b -dry-run', 'Error: Unknown option -dry-run\nDid you mean --dry-run?'],
    ['copy a b --fooBar=1 --baz', 'Error: Unknown options --fooBar, --baz'],
    ['--x=1', 'Error: Unknown option --x\nError: Missing command\nCommands: copy, login, at, sum'],
    ['login', 'Error: Missing --user <string>\nSay who you are.'],
    [
      'login --usr me',
      'Error: Unknown option --usr\nDid you mean --user?\nError: Missing --user <string>\nSay who you are.',
    ],
    ['sum', 'Error: Missing <args...>'],
    ['at --unit huor', 'Error: Invalid value huor for --unit\nDid you mean hour?\nChoices: day, hour'],
  ])('names the missing, unknown or invalid argument in %j', async (commandLine, expected) => {
    expect(await getErrorParagraph(declareStrictCopyProgram, commandLine)).toBe(expected);
  });

  test('reports an unknown option without strict() only if it consumed a required positional', async () => {
    expect(await getErrorParagraph(declareCopyProgram, 'copy -x a b')).toBe('Error: Unknown option -x');
    expect(await getErrorParagraph(declareCopyProgram, 'copy a -x')).toBe('Error: Missing <to>');
  });

  const declareNestedProgram = y =>
    y
      .boolean('v')
      .command(['db', 'd'], 'Databases', c => c.command('dump', 'Dump').demandCommand(1, 'Pick one.'))
      .command('net <command>', 'Networks', c => c.command('up', 'Up'))
      .demandCommand();

  test.each(['', 'db', 'd', '-v db', 'net'])(
    'prints the full page instead of a brief error when %j lacks only a subcommand',
    async commandLine => {
      const result = await runProgram(declareNestedProgram, commandLine, BRIEF_SETTINGS);
      expect(result).toEqual(await runProgram(declareNestedProgram, commandLine));
      expect(result).toMatchObject({
        code: 1,
        stdout: '',
        stderr: expect.stringMatching(/^Usage: app.*\nCommands:\n/s),
      });
    },
  );

  test.each([
    ['-v', 'Error: Missing command\nCommands: db, net'],
    ['db -v', 'Error: Pick one.\nCommands: dump'],
  ])('prints a brief error for the missing subcommand when %j ends in an option', async (commandLine, expected) => {
    expect(await getErrorParagraph(declareNestedProgram, commandLine)).toBe(expected);
  });

  test('keeps the custom message of demandCommand() for a missing command', async () => {
    expect(await getErrorParagraph(y => y.command('run', 'Run').demandCommand(1, 'Pick one.'), '-v')).toBe(
      'Error: Pick one.\nCommands: run',
    );
  });

  test.each(['Europe/Pari', 'paris'])(
    'lists 12 of about 400 choices, closest first, for the invalid value %s',
    async value => {
      const listedChoices = ['Europe/Paris', ...TIME_ZONES.slice(0, 11)].join(', ');
      expect(await getErrorParagraph(declareCopyProgram, `at --zone ${value}`)).toBe(
        `Error: Invalid value ${value} for --zone\nDid you mean Europe/Paris?\nChoices: ${listedChoices} and ${TIME_ZONES.length - 12} more`,
      );
    },
  );

  test("translates the brief error, and keeps yargs' message in the error of the parse callback", async () => {
    const y = declareCopyProgram(withHelp(createParser(), BRIEF_SETTINGS)).locale('de');
    const [error, , output] = await new Promise(resolve => y.parse('copy a', (...results) => resolve(results)));
    expect(output).toMatch(/\nFehler: Es fehlt <to>$/);
    expect(error.message).toMatch(/^Nicht genügend Argumente/);
  });

  test('does not suggest a hidden command under recommendCommands()', async () => {
    expect(await getErrorMessage(y => declareProgram(y).recommendCommands(), 'debgu', BRIEF_SETTINGS)).toBe(
      'Error: Unknown command: debgu',
    );
  });

  test('omits the usage line and appends the message after showHelpOnFail(false, message)', async () => {
    expect(
      (await runProgram(y => declareProgram(y).showHelpOnFail(false, 'See the manual'), 'zzz', BRIEF_SETTINGS)).stderr,
    ).toBe('Error: Unknown command: zzz\n\nSee the manual');
  });

  test("styles the error label and the offending argument with the theme's error style", async () => {
    const settings = {
      ...BRIEF_SETTINGS,
      color: true,
      theme: new HelpTheme({ error: text => `\x1b[31m${text}\x1b[39m` }),
    };
    expect(await getErrorMessage(declareProgram, 'zzz', settings)).toBe(
      '\x1b[31mError:\x1b[39m Unknown command: \x1b[31mzzz\x1b[39m',
    );
  });

  test('prints no brief error when .fail() is set, and lets its handler show the full page', async () => {
    const fail = vi.fn();
    expect((await runProgram(y => declareProgram(y).fail(fail), 'zzz', BRIEF_SETTINGS)).stderr).toBe('');
    expect(fail.mock.calls[0][0]).toBe('Unknown argument: zzz');
    expect((await runProgram(y => declareProgram(y).fail(() => y.showHelp()), 'zzz', BRIEF_SETTINGS)).stderr).toContain(
      'Commands:',
    );
  });

  test('escapes control characters in the offending argument', async () => {
    expect(
      await getErrorMessage(declareProgram, ['z\x1b[31m\nz\x07'], {
        ...BRIEF_SETTINGS,
        color: true,
        theme: new HelpTheme(),
      }),
    ).toBe('Error: Unknown command: z\\x1b[31m\\nz\\x07');
  });

  test("omits a secret default from a subcommand's page without withHelp, and does not mask the same word in a description", async () => {
    const y = configureCommand(createParser('run --nope').option('role', { default: 'admin' }), {
      options: { role: { secret: true } },
    });
    const { stderr } = await captureYargsOutput(y.command('run', 'Run as admin').strict(), () => y.parse());
    expect(stderr).toBe(dedentPage`
      Usage: app run [options]

        Run as admin

      Global options:
        --role <string>
        --help           Show help

      Unknown argument: nope
    `);
  });

  describe.each(['help', 'brief'])('secret masking with errors: %s', errors => {
    const createSecretBuilder = option => y =>
      configureCommand(y.option('token', option), { options: { token: { secret: true } } });
    const throwBadToken = value => {
      throw new Error(`Bad token ${value}`);
    };

    test.each([
      ['choices validation', createSecretBuilder({ choices: ['right-one'] })],
      ['coercion', createSecretBuilder({ coerce: throwBadToken })],
      [
        'a check after coercion',
        y => createSecretBuilder({ coerce: value => value.length })(y).check(() => throwBadToken('hun"ter2')),
      ],
      ['a handler', y => createSecretBuilder({})(y).command('$0', false, {}, async argv => throwBadToken(argv.token))],
    ])('masks the secret value in an error from %s', async (_, buildProgram) => {
      const { stderr } = await runProgram(buildProgram, ['--token', 'hun"ter2'], { errors });
      expect(stderr).toContain('***');
      expect(stderr).not.toMatch(/ter2|right-one/);
    });
  });

  test("prints only the stack trace, with no help, when a handler's promise rejects", async () => {
    const error = new Error('disk full');
    const buildProgram = y =>
      y.showHelpOnFail(true, 'Try --help').command('run', 'Run', {}, () => Promise.reject(error));
    const { stderr, code } = await runProgram(buildProgram, 'run', { errors: 'brief' });
    expect([stderr, code]).toEqual([error.stack, 1]);
  });
});
