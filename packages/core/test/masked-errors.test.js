// Masking of secrets and of unmarked credentials in a parser's error messages.
import fs from 'node:fs';
import { inspect } from 'node:util';
import * as onCommander from 'colonnade/commander';
import * as onYargs from 'colonnade/yargs';
import { describe, expect, test, vi } from 'vitest';
import { listLeakedSubstrings } from '../../../test/helpers/random-programs.js';
import * as yargs from '../../../test/helpers/yargs.js';
import * as commander from '../../commander-adapter/test/harness.js';

const SECRET = 'Zq7wunderZq7kx42';
const BRIEF = { errors: 'brief' };
const getLastParagraph = ({ stderr }) => stderr.split('\n\n').at(-1);
/**
 * yargs lists the characters of an argument that it parsed as short flags separated by commas, so `text` is also
 * checked without them.
 */
const listLeaks = text => listLeakedSubstrings(SECRET, text + text.replaceAll(', ', ''));

describe.each(yargs.ALL_VERSIONS)('masked errors on yargs $version', ({ yargs: createYargs, major }) => {
  const { runProgram, getErrorMessage } = yargs.createYargsHarness(createYargs);
  const createRejectingBuilder = (name, optionFields) => y =>
    y.option(name, { type: 'string', ...optionFields }).check(argv => `Refused ${argv[name]}`);

  test.each([
    [SECRET, 'Refused ***'],
    ['8-chars!', 'Refused ***'],
    ['7-chars', 'Refused 7-chars'],
    ['./keys/deploy.pem', 'Refused ./keys/deploy.pem'],
  ])('reports the --token value %s from an argument, a default or the environment as %j', async (value, message) => {
    expect(await getErrorMessage(createRejectingBuilder('token'), ['--token', value])).toBe(message);
    expect(await getErrorMessage(createRejectingBuilder('token', { default: value }), '')).toBe(message);
    vi.stubEnv('APP_TOKEN', value);
    expect(await getErrorMessage(y => createRejectingBuilder('token')(y.env('APP')), '')).toBe(message);
  });

  test('masks the value of a credential environment variable that is only a substring of a default', async () => {
    vi.stubEnv('GITHUB_TOKEN', SECRET);
    expect(
      await getErrorMessage(y => y.option('header', { default: `Bearer ${SECRET}` }).check(() => `No ${SECRET}`), ''),
    ).toBe('No ***');
  });

  test('masks the raw value of a credential in an error thrown by coerce', async () => {
    const coerce = text => {
      throw new Error(`Bad ${text}`);
    };
    expect(await getErrorMessage(y => y.option('api-key', { coerce }), `--apiKey ${SECRET}`)).toBe('Bad ***');
  });

  test('does not mask the value of an ordinary option or of one with secret: false', async () => {
    expect(await getErrorMessage(createRejectingBuilder('name'), `--name ${SECRET}`)).toBe(`Refused ${SECRET}`);
    expect(await getErrorMessage(createRejectingBuilder('token', { secret: false }), `--token ${SECRET}`)).toBe(
      `Refused ${SECRET}`,
    );
  });

  describe.each(['help', 'brief'])('errors: %s', errors => {
    test.each([
      [{ token: { secret: true } }, `-x${SECRET}`],
      [{ token: { alias: 't' } }, `-t${SECRET}`],
      [{ token: { alias: 't' } }, `-x${SECRET}`],
      [{}, `--token= ${SECRET}`],
    ])('masks the secret in a mistyped argument, given the options %j: %s', async (options, line) => {
      const { stderr } = await runProgram(y => y.options(options).command('run', 'Run').strict(), line, { errors });
      expect([/Unknown/.test(stderr), listLeaks(stderr)]).toEqual([true, []]);
    });

    test.each(
      ['<token>', '[token]'].flatMap(positionalSyntax =>
        [`-${SECRET}`, `--${SECRET}`, `-${SECRET}==`].map(argument => [positionalSyntax, argument]),
      ),
    )('masks the secret positional %s when its value looks like a flag: %s', async (positionalSyntax, argument) => {
      for (const optionFields of [{ secret: true }, {}]) {
        const build = y =>
          y.command(`login <user> ${positionalSyntax}`, 'Log in', c => c.positional('token', optionFields)).strict();
        const { stderr, code } = await runProgram(build, `login bob ${argument}`, { errors });
        expect([code, listLeaks(stderr)]).toEqual([1, []]);
      }
    });
  });

  test('names a misspelled flag in a command that has a secret positional', async () => {
    const build = y =>
      y
        .command('login <token>', 'Log in', c => c.positional('token', { secret: true }))
        .option('verbose', { type: 'boolean' })
        .strict();
    expect(getLastParagraph(await runProgram(build, 'login --verbos', BRIEF))).toMatch(
      /^Error: Unknown option --verbos\nDid you mean --verbose\?/,
    );
  });

  test('masks an uncaught error from .check() and keeps its class and nested data', async () => {
    class ValidationError extends Error {}
    const check = ({ token }) => {
      throw Object.assign(new ValidationError(`Bad ${token}`, { cause: new Error(token) }), {
        input: token,
        sent: { token },
      });
    };
    const { thrown } = await runProgram(
      y => y.option('token', { secret: true }).check(check).exitProcess(false),
      `--token ${SECRET}`,
    );
    expect(thrown).toBeInstanceOf(ValidationError);
    expect([thrown.message, thrown.input, thrown.sent, listLeaks(inspect(thrown))]).toEqual([
      'Bad ***',
      '***',
      { token: SECRET },
      [],
    ]);
  });

  test.skipIf(major === 16).each(['', 'run'])(
    'masks the secret in the rejection of an async coerce for the command %j',
    async commandName => {
      const coerce = async token => Promise.reject(new Error(`Bad ${token}`));
      const { thrown } = await runProgram(
        y => y.option('token', { secret: true, coerce }).command('run', 'Run').exitProcess(false),
        `${commandName} --token ${SECRET}`,
      );
      expect([thrown.message, listLeaks(inspect(thrown))]).toEqual(['Bad ***', []]);
    },
  );

  test.skipIf(major === 16)("masks the secret in the rejection of a subcommand's async check", async () => {
    const check = async ({ token }) => Promise.reject(new Error(`Bad ${token}`));
    const build = y =>
      y
        .option('token', {})
        .command('run', 'Run', c => c.check(check))
        .exitProcess(false);
    const { thrown, stderr } = await runProgram(build, `run --token ${SECRET}`);
    expect([thrown.message, listLeaks(inspect(thrown) + stderr)]).toEqual(['Bad ***', []]);
  });

  test('leaves an error from a command handler unmasked', async () => {
    const error = new Error(`Refused ${SECRET}`);
    const y = onYargs
      .withHelp(createYargs(['--token', SECRET]))
      .option('token', {})
      .exitProcess(false);
    y.command('$0', false, {}, () => Promise.reject(error)).fail(() => {});
    await yargs.captureYargsOutput(y, () => y.parse());
    expect(error.message).toBe(`Refused ${SECRET}`);
  });
});

describe.each(commander.ALL_VERSIONS)('masked errors on commander $major', ({ Command, Option }) => {
  const { runProgram } = commander.createCommanderHarness(Command);
  const markAsSecret = (command, name = 'token') =>
    onCommander.configureCommand(command, { options: { [name]: { secret: true } } });

  test.each([
    [SECRET, 'Refused ***'],
    ['8-chars!', 'Refused ***'],
    ['7-chars', 'Refused 7-chars'],
    ['./keys/deploy.pem', 'Refused ./keys/deploy.pem'],
  ])('reports the --token value %s from an argument, a default or the environment as %j', (value, message) => {
    const createRejectingBuilder = option => app =>
      app.addOption(option).action(({ token }) => app.error(`Refused ${token}`));
    expect(runProgram(createRejectingBuilder(new Option('--token <t>')), ['--token', value])).toMatchObject({
      stderr: message,
      message,
    });
    expect(runProgram(createRejectingBuilder(new Option('--token <t>').default(value)), '').stderr).toBe(message);
    vi.stubEnv('APP_TOKEN', value);
    expect(runProgram(createRejectingBuilder(new Option('--token <t>').env('APP_TOKEN')), '').stderr).toBe(message);
  });

  test.each([
    [`--tokn=${SECRET}`, '--tokn=***'],
    ['--pin=12', '--pin=***'],
    [`-x${SECRET}`, '-x***'],
    [`-vx${SECRET}`, '-x***'],
    ['-xy', '-xy'],
    ['-quietly', '-quietly'],
  ])('reports the unknown option %s as %s when the program has a secret option', (argument, expected) => {
    const build = app => markAsSecret(app.option('--token <t>').option('-v').option('--quietly'));
    expect(runProgram(build, argument).message.split('\n')[0]).toBe(`error: unknown option '${expected}'`);
  });

  test.each([
    ['--token <t>', `--tokn=${SECRET}`, '--tokn=***'],
    ['--token <t>', '--colour=always', '--colour=always'],
    ['--token <t>', '--stage=production', '--stage=production'],
    ['--password <p>', '--pasword=hunter2', '--pasword=***'],
    ['--password <p>', '--colour=always', '--colour=always'],
    ['--name <n>', `--nme=${SECRET}`, `--nme=${SECRET}`],
    ['--name <n>', `--api-key=${SECRET}`, '--api-key=***'],
  ])(
    'masks only likely credentials when %s is not marked as secret: reports the unknown option %s as %s',
    (flags, argument, expected) => {
      expect(runProgram(app => app.option(flags), argument).message.split('\n')[0]).toBe(
        `error: unknown option '${expected}'`,
      );
    },
  );

  test.each([`-${SECRET}`, `--${SECRET}`, `-${SECRET}==`])(
    'masks a secret positional whose value looks like a flag: %s',
    argument => {
      const build = app => markAsSecret(app.command('login <user> <token>'));
      expect(getLastParagraph(runProgram(build, `login bob ${argument}`, BRIEF))).toBe(
        'Error: Unknown option ***\nTo pass it as <token>, put -- before it',
      );
      expect(runProgram(build, `login bob ${argument}`).stderr).toBe("error: unknown option '***'");
    },
  );

  test('names a misspelled flag at the position of a secret positional', () => {
    const build = app => markAsSecret(app.command('login <token>').option('--verbose'));
    expect(getLastParagraph(runProgram(build, 'login --verbos', BRIEF))).toBe(
      'Error: Unknown option --verbos\nDid you mean --verbose?',
    );
  });

  test.each([
    ['created by its parent', app => markAsSecret(app.command('login').option('--pin <p>'), 'pin')],
    ['added afterwards', app => app.addCommand(markAsSecret(new Command('login').option('--pin <p>'), 'pin'))],
    [
      'added to a command that is added afterwards',
      app =>
        app.addCommand(new Command('auth').addCommand(markAsSecret(new Command('login').option('--pin <p>'), 'pin'))),
    ],
  ])("masks a secret in the root command's error when the only configured subcommand is %s", (_, build) => {
    const app = new Command('app');
    build(app);
    expect(commander.runCommanderProgram(app, '--pin=1234 login').stderr).toBe("error: unknown option '--pin=***'");
    expect(commander.runCommanderProgram(app, '--help').stdout).toMatch(/^Usage: app \[options\] \[command\]\n/);
  });

  test.each([
    ['an option', app => app.option('--db <url>', '', text => new URL(text)), ['--db', `//me:${SECRET}@host`]],
    ['an argument', app => app.argument('<db>', '', text => new URL(text)), [`//me:${SECRET}@host`]],
    [
      'an option that an environment variable sets',
      app => app.addOption(new Option('--db <url>').env('DB').argParser(text => new URL(text))),
      [],
    ],
  ])('masks the secret in an error thrown by the custom parser of %s', (_, declare, args) => {
    vi.stubEnv('DB', `//me:${SECRET}@host`);
    const app = markAsSecret(declare(new Command('app')), 'db');
    const thrown = (() => {
      try {
        return app.parse(args, { from: 'user' });
      } catch (error) {
        return error;
      }
    })();
    expect([thrown.code, thrown.input, listLeaks(inspect(thrown))]).toEqual(['ERR_INVALID_URL', '***', []]);
  });

  test.each([
    ['a string', text => `Bad ${text}`],
    ['a frozen error', text => Object.freeze(new Error(`Bad ${text}`))],
    ['a suppressed error', text => new SuppressedError(new Error(text), new Error(`Bad ${text}`), 'Both')],
    ['several errors', text => new AggregateError([new Error(text), text])],
  ])('masks the secret when a custom parser throws %s', (_, createThrownValue) => {
    const rejectValue = text => {
      throw createThrownValue(text);
    };
    const app = markAsSecret(new Command('app').option('--token <t>', '', rejectValue));
    expect(() => app.parse(['--token', SECRET], { from: 'user' })).toThrow(
      expect.toSatisfy(thrown => inspect(thrown).includes('***') && listLeaks(inspect(thrown)).length === 0),
    );
  });
});

/**
 * Each `getFailure` returns the message that is printed or thrown when `convert` fails on the value of the option
 * `name`.
 */
const CONVERTERS = [
  ...yargs.ALL_VERSIONS.map(({ version, yargs: createYargs }) => ({
    parser: `yargs ${version}`,
    async getFailure({ name, convert, args = [], secret, ...optionFields }) {
      const build = y =>
        y
          .option('token', { type: 'string' })
          .option(name, { type: 'string', coerce: convert, secret, ...optionFields });
      const { stderr, thrown } = await yargs.createYargsHarness(createYargs).runProgram(build, args);
      return getLastParagraph({ stderr }) + (thrown?.message ?? '');
    },
  })),
  ...commander.ALL_VERSIONS.map(({ major, Command }) => ({
    parser: `commander ${major}`,
    getFailure({ name, convert, args = [], secret, ...optionFields }) {
      const app = onCommander.configureCommand(new Command('app'), { options: { [name]: { secret } } });
      app.option('--token <t>').option(`--${name} <value>`, '', convert, optionFields.default);
      try {
        // commander does not convert a default, so the test passes it as an argument.
        return app.parse(optionFields.default ? [`--${name}`, optionFields.default] : args, { from: 'user' });
      } catch (error) {
        return error.message;
      }
    },
  })),
];

describe.each(CONVERTERS)('conversion errors on $parser', ({ getFailure }) => {
  const rejectValue = value => {
    throw new Error(`cannot use ${value}`);
  };

  test.each([
    [`postgres://me:${SECRET}@host/db`, 'postgres://me:***@host/db'],
    ['postgres://postgres:postgres@db/postgres', 'postgres://postgres:***@db/postgres'],
    [`Server=db;Password=${SECRET};`, 'Server=db;Password=***;'],
    ['docker://node:20@sha256:ab12', 'docker://node:20@sha256:ab12'],
  ])('shows the default or input value %s as %s, unless secret is false', async (value, expected) => {
    const option = { name: 'db', convert: rejectValue };
    expect(await getFailure({ ...option, default: value })).toBe(`cannot use ${expected}`);
    expect(await getFailure({ ...option, args: [`--db=${value}`] })).toBe(`cannot use ${expected}`);
    expect(await getFailure({ ...option, args: ['--db', value], secret: false })).toBe(`cannot use ${value}`);
  });

  test.each([
    ['private-key', './keys/deploy.pem', './keys/deploy.pem'],
    ['credentials', 'service-account.json', 'service-account.json'],
    ['from-token', 'ETH', 'ETH'],
    ['password', 'hunter2', '***'],
    ['cookie', `session=${SECRET}`, '***'],
  ])('shows the value of --%s %s as %s', async (name, value, expected) => {
    expect(await getFailure({ name, convert: rejectValue, args: [`--${name}`, value] })).toBe(`cannot use ${expected}`);
  });

  test.each([[[]], [['--token', SECRET]]])(
    'keeps the JSON excerpt of a harmless value with the additional arguments %j',
    async args => {
      expect(
        await getFailure({ name: 'data', convert: text => JSON.parse(text), args: ['--data', '{"a":b}', ...args] }),
      ).toBe(`Unexpected token 'b', "{"a":b}" is not valid JSON`);
    },
  );

  test('masks the excerpt of a secret in a JSON.parse() error', async () => {
    const option = { name: 'data', secret: true, convert: text => JSON.parse(text) };
    expect(await getFailure({ ...option, args: ['--data', SECRET] })).toBe('*** is not valid JSON');
  });

  test('masks the prefix of a secret that a Node.js error message has truncated', async () => {
    const option = { name: 'size', secret: true, convert: text => Buffer.alloc(text) };
    expect(await getFailure({ ...option, args: ['--size', `${SECRET}-and-much-more-text`] })).toMatch(
      /type string \('\*\*\*\.\.\.'\)$/,
    );
  });
});

test.each(commander.ALL_VERSIONS)(
  'keeps the path of a missing key file in an ENOENT error on commander $major',
  ({ Command }) => {
    const app = onCommander
      .withHelp(new Command('app'))
      .option('--private-key <key>', '', file => fs.readFileSync(file));
    expect(() => app.parse(['--private-key', './keys/deploy.pem'], { from: 'user' })).toThrow(
      expect.objectContaining({ code: 'ENOENT', path: './keys/deploy.pem' }),
    );
  },
);
