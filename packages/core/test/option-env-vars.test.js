// The effect of the option key `env` on pages, constraints and errors. Parsed values are covered by
// env-var-values.test.js.
import { configureCommand, mutuallyExclusive, readHelp, requireOne } from 'colonnade/commander';
import { describeCommand, renderHelp, toMan } from 'colonnade/parse-args';
import { describe, expect, test, vi } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';
import { dedentPage } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, createYargsHarness } from '../../../test/helpers/yargs.js';
import { ALL_VERSIONS as COMMANDERS, runCommanderProgram } from '../../commander-adapter/test/harness.js';

const ENV_VALUES = [undefined, '-s3cret'];
const config = { options: { token: { env: 'GH_TOKEN' } } };

test.each(ADAPTERS)(
  "shows the env hint in the option's row on the root and subcommand pages on $name",
  async ({ getStdout }) => {
    for (const value of ENV_VALUES) {
      vi.stubEnv('GH_TOKEN', value);
      const app = { options: { token: { value: 'key', text: 'Who', default: value } }, commands: { run: {} }, config };
      for (const line of ['--help', 'run --help'])
        expect(await getStdout(app, line)).toMatch(/--token <key> +Who \[env: GH_TOKEN\]\n/);
    }
  },
);

test.each(ADAPTERS)(
  'shows the default only while the environment variable is unset or empty on $name',
  async ({ getStdout }) => {
    const app = { options: { port: { value: 'n', default: '3000' } }, config: { options: { port: { env: 'PORT' } } } };
    const rows = [];
    for (const value of [undefined, '', '8080']) {
      vi.stubEnv('PORT', value);
      rows.push(/--port.*/.exec(await getStdout(app, '--help'))[0]);
    }
    expect(rows).toEqual([...Array(2).fill('--port <n>  [default: 3000] [env: PORT]'), '--port <n>  [env: PORT]']);
  },
);

test('shows the default only while the environment variable is unset in describeCommand()', () => {
  const getRow = () =>
    /--port.*/.exec(
      renderHelp(describeCommand({ name: 'app', options: { port: { type: 'string', default: '3000', env: 'PORT' } } })),
    )[0];
  vi.stubEnv('PORT', undefined);
  expect(getRow()).toBe('--port <string>  [default: 3000] [env: PORT]');
  vi.stubEnv('PORT', '8080');
  expect(getRow()).toBe('--port <string>  [env: PORT]');
});

describe.each(ALL_VERSIONS)('env as a key of .option() on yargs $version', ({ yargs }) => {
  const { getOptionRows, runProgram } = createYargsHarness(yargs);

  test.each([
    [{ demandOption: true }, ENV_VALUES, '--token <value>  [required] [env: GH_TOKEN]'],
    [{ defaultDescription: 'your login' }, ENV_VALUES, '--token <value>  [default: your login] [env: GH_TOKEN]'],
  ])(
    'renders the same row for %j whether or not the environment variable is set',
    async (optionFields, envValues, expectedRow) => {
      for (const value of envValues) {
        vi.stubEnv('GH_TOKEN', value);
        expect(
          await getOptionRows(y => y.option('token', { ...optionFields, env: 'GH_TOKEN', default: value })),
        ).toEqual([expectedRow]);
      }
    },
  );

  test.each([['GH_TOKEN'], [true], [['A', 'B']], [{ name: 'A' }], [''], [null]])(
    'reads a value from env: %j only if it is the name of an environment variable',
    async env => {
      vi.stubEnv('GH_TOKEN', 'set');
      const build = y => y.option('login', { env, default: 'own' });
      expect(await runProgram(build, '')).toMatchObject({
        stderr: '',
        result: { login: env === 'GH_TOKEN' ? 'set' : 'own' },
      });
      expect(await getOptionRows(build)).toEqual([
        env === 'GH_TOKEN' ? '--login <string>  [env: GH_TOKEN]' : '--login <string>  [default: own]',
      ]);
    },
  );
});

test.each(COMMANDERS)(
  'renders the same required hint and custom optionDescription whether or not GH_TOKEN is set on commander $major',
  ({ Command }) => {
    const renderPages = value => {
      vi.stubEnv('GH_TOKEN', value);
      const createProgram = () =>
        configureCommand(new Command('app').requiredOption('--token <key>', 'Who', value), config);
      const customizedApp = createProgram().configureHelp({
        optionDescription: option => `Default ${option.defaultValue}`,
      });
      return createProgram().helpInformation() + customizedApp.helpInformation();
    };
    expect(renderPages(ENV_VALUES[1])).toBe(renderPages(undefined));
    expect(renderPages(undefined)).toContain('Who [required] [env: GH_TOKEN]');
  },
);

test.each([
  ['the config key', {}, config],
  ['the option field', { env: 'GH_TOKEN' }, {}],
])(
  'omits the value of the environment variable in describeCommand() when %s env names it',
  (_, optionFields, commandConfig) => {
    for (const value of ENV_VALUES) {
      vi.stubEnv('GH_TOKEN', value);
      const options = { token: { type: 'string', required: true, default: `Bearer ${value}`, ...optionFields } };
      expect(renderHelp(describeCommand({ name: 'app', options }, commandConfig))).toMatch(
        / --token <string> {2}\[required\] \[env: GH_TOKEN\]$/,
      );
    }
  },
);

test('rejects env: true and names the config key', () => {
  expect(() => describeCommand({ name: 'app' }, { options: { token: { env: true } } })).toThrow(
    'config.options.token.env must be the name of an environment variable, got true',
  );
});

test.each(ADAPTERS)(
  "lists the author's rows, then each environment variable once, in the man section ENVIRONMENT on $name",
  async ({ readHelpTree }) => {
    const options = { token: { value: 'key' } };
    const runCommand = { options: { jobs: { value: 'n' } }, config: { options: { jobs: { env: 'JOBS' } } } };
    const extraSections = [{ title: 'Environment:', rows: [['HOME', 'Where you live']] }];
    const app = { options, commands: { run: runCommand }, config: { ...config, extraSections } };
    const [, ...sections] = toMan(await readHelpTree(app)).split('.SH "ENVIRONMENT"\n');
    expect(sections).toEqual([
      `${dedentPage`
      .TP
      \\fBHOME\\fR
      Where you live
      .TP
      \\fBGH_TOKEN\\fR
      \\fB\\-\\-token\\fR
      .TP
      \\fBJOBS\\fR
      \\fBapp run \\-\\-jobs\\fR
    `}\n`,
    ]);
    expect(toMan(await readHelpTree({ options, config }, { hints: { env: false } }))).not.toContain('ENVIRONMENT');
  },
);

describe.each(ADAPTERS)('the option key env on $name', ({ getStdout, getErrorMessage, readHelpTree }) => {
  const createConstrainedProgram = (constraint, token = { value: 'key' }) => ({
    options: { token, anon: {} },
    commands: { run: { options: { token } } },
    config: { ...config, constraints: [{ constraint, options: ['token', 'anon'] }] },
  });

  test.each(['', 'run'])(
    'counts an option from an environment variable as set for a constraint in the command "%s"',
    async command => {
      vi.stubEnv('GH_TOKEN', 'abc');
      expect(await getErrorMessage(createConstrainedProgram(mutuallyExclusive), `${command} --anon`)).toBe(
        '--token and --anon are mutually exclusive',
      );
      expect(await getErrorMessage(createConstrainedProgram(requireOne), command)).toBe('');
    },
  );

  test.each([
    ['', { value: 'key' }, false],
    ['0', { value: 'key' }, true],
    ['', {}, false],
    ['true', {}, true],
  ])('decides whether the environment value %j sets the option %j (expected: %s)', async (value, token, isSet) => {
    vi.stubEnv('GH_TOKEN', value);
    expect((await getErrorMessage(createConstrainedProgram(requireOne, token), '')) === '').toBe(isSet);
  });

  test('omits the default in a subcommand that redeclares an option with env', async () => {
    vi.stubEnv('GH_TOKEN', 's3cret');
    const options = { token: { value: 'key', default: 's3cret' } };
    expect(await getStdout({ options, commands: { run: { options } }, config }, 'run --help')).toMatch(
      /--token <key> +\[env: GH_TOKEN\]\n/,
    );
  });

  test('omits the default throughout an export if one subcommand sets env on an inherited option', async () => {
    vi.stubEnv('GH_TOKEN', 's3cret');
    const app = { options: { token: { value: 'key', default: 's3cret' } }, commands: { run: { config }, stop: {} } };
    const help = await readHelpTree(app);
    expect([help, ...help.commands].map(command => /--token.*/.exec(renderHelp(command))[0])).toEqual([
      '--token <key>',
      '--token <key>  [env: GH_TOKEN]',
      '--token <key>',
    ]);
    expect(JSON.stringify(help)).not.toContain('s3cret');
  });

  test.each([{}, { secret: true }])(
    'omits a defaultDescription that contains the value of the environment variable, with the config %j',
    async optionConfig => {
      vi.stubEnv('GH_TOKEN', 'hunter2-hunter2');
      const options = { token: { value: 'key', defaultDescription: 'Bearer hunter2-hunter2' } };
      const app = { options, config: { options: { token: { env: 'GH_TOKEN', ...optionConfig } } } };
      expect(await getStdout(app, '--help')).toMatch(/--token <key> +\[env: GH_TOKEN\]\n/);
    },
  );
});

describe.each(COMMANDERS)('the option key env on commander $major', ({ Command, Option }) => {
  test('passes the choices but not the default to a custom formatHelp', () => {
    vi.stubEnv('GH_TOKEN', 's3cret');
    const option = new Option('--token <key>').choices(['a', 'b']).default('s3cret');
    const app = configureCommand(new Command('app').addOption(option), config);
    app.configureHelp({ formatHelp: (_, helper) => helper.optionDescription(option).trim() });
    expect(app.helpInformation()).toBe('(choices: "a", "b")');
  });

  test('lists the environment variables of both the config and Option.env() in the row and the man page', async () => {
    const app = configureCommand(new Command('app').addOption(new Option('--token <key>').env('APP_TOKEN')), config);
    expect(app.helpInformation()).toContain('[env: GH_TOKEN, APP_TOKEN]');
    expect(toMan(await readHelp(app))).toMatch(/ENVIRONMENT.*GH_TOKEN.*\\fBAPP_TOKEN/s);
  });

  test("masks the value of a secret option's environment variable in an error", () => {
    vi.stubEnv('GH_TOKEN', 'hunter2');
    const app = new Command('app').option('--token <key>').action(() => app.error(`bad ${process.env.GH_TOKEN}`));
    configureCommand(app, { options: { token: { secret: true, env: 'GH_TOKEN' } } });
    expect(runCommanderProgram(app, '').stderr).toBe('bad ***');
  });
});

test.each(ALL_VERSIONS)(
  "masks the value of a secret option's environment variable in an error on yargs $version",
  async ({ yargs }) => {
    vi.stubEnv('GH_TOKEN', 'hunter2');
    const build = y => y.option('token', { secret: true, env: 'GH_TOKEN' }).check(() => `bad ${process.env.GH_TOKEN}`);
    expect(await createYargsHarness(yargs).getErrorMessage(build, '')).toBe('bad ***');
  },
);

test('omits the default in a subcommand that redeclares an option with env in describeCommand()', () => {
  vi.stubEnv('GH_TOKEN', 's3cret');
  const token = { type: 'string', default: 's3cret' };
  const commands = [{ name: 'run', options: { token } }];
  const help = describeCommand({ name: 'app', options: { token: { ...token, env: 'GH_TOKEN' } }, commands });
  expect(renderHelp(help.commands[0])).toBe('Usage: app run [options]\n\nOptions:\n  --token <string>');
  expect(JSON.stringify(help)).not.toContain('s3cret');
});

test.each(ADAPTERS)(
  'warns once when an export shows a default that equals the value of an environment variable on $name',
  async ({ name, readHelpTree, getStdout }) => {
    const envName = `TEAM_${name.replace(/\W/g, '')}`;
    vi.stubEnv(envName, 'night shift');
    vi.stubEnv('SHORT', 'seven77');
    const warnings = [];
    const { emit } = process;
    vi.spyOn(process, 'emit').mockImplementation((event, ...args) =>
      event === 'warning' ? warnings.push(args[0].message) : emit.call(process, event, ...args),
    );
    const options = { team: { value: 'name', default: 'night shift' }, mode: { value: 'm', default: 'seven77' } };
    const app = { options, commands: { run: {} } };
    await getStdout(app, '--help');
    expect(warnings).toEqual([]);
    expect(toMan(await readHelpTree(app))).toContain('night shift');
    expect(warnings).toEqual([
      `the export shows the value of the environment variable ${envName}, as the default of --team in "app"; if it comes from there, replace that default with options: {"team": {env: "${envName}"}} in the command's config`,
    ]);
  },
);
