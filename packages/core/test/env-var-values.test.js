// Values that the option key `env` supplies. The oracle is the same program with the parser's built-in `.env()`.
import * as commanderAdapter from 'colonnade/commander';
import * as yargsAdapter from 'colonnade/yargs';
import * as fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';
import { createExternalTempDirectory } from '../../../test/helpers/process.js';
import { getFastCheckParameters, SWEEP } from '../../../test/helpers/text.js';
import * as yargs from '../../../test/helpers/yargs.js';
import * as commander from '../../commander-adapter/test/harness.js';

const { writeTempFile } = createExternalTempDirectory();
const ENV_NAME = 'APP_MAX_JOBS';
const envValues = fc.constantFrom(undefined, '', 'a', 'b c', '7', '0', '1', 'true', 'false', '-x', '"a"', 'bad');
const createOptionalArbitrary = arbitrary => fc.option(arbitrary, { nil: undefined, freq: 2 });

function convertValue(value) {
  if (String(value) === 'bad') throw new Error('bad value');
  return `<${value}>`;
}

/**
 * Returns the results of `runProgram` with the `env` key (`actual`) and with the parser's `.env()` (`expected`).
 * The key treats an empty `value` as unset, so the oracle runs without the environment variable in that case.
 */
async function runWithKeyAndOracle(value, runProgram) {
  vi.stubEnv(ENV_NAME, value || undefined);
  const expected = await runProgram(false);
  vi.stubEnv(ENV_NAME, value);
  const envNames = Object.keys(process.env);
  const actual = await runProgram(true);
  expect(Object.keys(process.env)).toEqual(envNames);
  return { actual, expected };
}

describe.each(yargs.ALL_VERSIONS)('the env key on yargs $version', ({ yargs: createYargs }) => {
  const { runProgram } = yargs.createYargsHarness(createYargs);
  const configFile = writeTempFile('config.json', '{"max-jobs": "from-file"}');
  const programs = fc.record({
    keys: fc.record(
      {
        type: fc.constantFrom('string', 'number', 'boolean', 'array', 'count'),
        alias: fc.constant('j'),
        default: fc.constantFrom('a', 7),
        choices: fc.constant(['a', 7]),
        coerce: fc.constant(convertValue),
        demandOption: fc.constant(true),
        conflicts: fc.constant('local'),
      },
      { requiredKeys: [] },
    ),
    owner: fc.constantFrom('program', 'command', 'default command', 'positional'),
    configuration: createOptionalArbitrary(fc.constantFrom('strip-aliased', 'strip-dashed', 'combine-arrays')),
    hasConstraint: fc.boolean(),
    args: fc.subarray(['--max-jobs=a', '--local', `--config=${configFile}`]),
  });

  test("parses the same values and errors with the env key as with yargs' .env()", SWEEP, async () => {
    const compareWithOracle = async ({ keys, owner, configuration, hasConstraint, args }, value) => {
      const { actual, expected } = await runWithKeyAndOracle(value, async usesEnvKey => {
        let handlerValues;
        const declareOption = y => {
          const declaration = { ...keys, ...(usesEnvKey && { env: ENV_NAME }) };
          if (owner === 'positional') y.positional('max-jobs', declaration);
          else y.option('max-jobs', declaration);
          const constraints = [{ constraint: yargsAdapter.requireOne, options: ['max-jobs', 'local'] }];
          if (hasConstraint) yargsAdapter.configureCommand(y, { constraints });
        };
        const build = y => {
          if (!usesEnvKey) y.env('APP');
          y.parserConfiguration(configuration ? { [configuration]: true } : {});
          y.option('local', { type: 'boolean' }).config('config').strict().showHelpOnFail(false);
          if (owner === 'program') declareOption(y);
          const signature = { positional: 'run [max-jobs]', 'default command': ['run', '$0'] }[owner] ?? 'run';
          y.command(signature, 'Run', owner === 'program' ? {} : declareOption, argv => (handlerValues = { ...argv }));
        };
        const { stderr, code, thrown } = await runProgram(build, [
          ...(owner === 'default command' ? [] : ['run']),
          ...args,
        ]);
        return { handlerValues, stderr, code, thrown };
      });
      expect(actual).toEqual(expected);
    };
    await fc.assert(fc.property(programs, envValues, compareWithOracle), getFastCheckParameters(200));
  });

  test.each([
    ['max_jobs', { max_jobs: 7 }],
    ['J', { J: 7 }],
    ['db.port', { db: { port: 7 } }],
  ])('supplies --%s from an environment variable with an unrelated name', async (name, expected) => {
    vi.stubEnv('some__Name', '7');
    vi.stubEnv('APP_MODE', 'own');
    const { result } = await runProgram(y => y.env('APP').option(name, { env: 'some__Name' }), '');
    expect(result).toEqual({ _: [], $0: 'app', mode: 'own', ...expected });
  });

  test('loads the config file whose path is in the environment variable of a config option', async () => {
    vi.stubEnv('SETTINGS', configFile);
    const { result } = await runProgram(y => y.option('config', { config: true, env: 'SETTINGS' }), '');
    expect(result.maxJobs).toBe('from-file');
  });

  test('supplies a variadic positional from its environment variable when only the first positional is passed', async () => {
    vi.stubEnv('FILES', 'a.txt');
    const build = y => y.command('copy <to> [files..]', 'Copy', c => c.positional('files', { env: 'FILES' }));
    expect((await runProgram(build, 'copy out')).result.files).toEqual(['a.txt']);
    expect((await runProgram(build, 'copy out b.txt')).result.files).toEqual(['b.txt']);
  });

  test('reads the environment variable again on each parse', () => {
    const y = yargsAdapter.withHelp(createYargs()).option('repo', { env: 'REPO', default: 'none' });
    const values = ['a', '', 'b'].map(value => vi.stubEnv('REPO', value) && y.parse([]).repo);
    expect(values).toEqual(['a', 'none', 'b']);
  });
});

describe.each(commander.ALL_VERSIONS)(
  'the env key on commander $major',
  ({ Command, Option, Argument, InvalidArgumentError }) => {
    const parseValue = (value, previous) => {
      if (value === 'bad') throw new InvalidArgumentError('Bad value.');
      return `${previous}<${value}>`;
    };
    const FEATURES = {
      default: option => option.default('a'),
      choices: option => option.choices(['a', '7']),
      parser: option => option.argParser(parseValue),
      mandatory: option => option.makeOptionMandatory(),
      conflicts: option => option.conflicts('local'),
      implies: option => option.implies({ mode: 'parallel' }),
      preset: option => option.preset('7'),
    };
    const programs = fc.record({
      flags: fc.constantFrom('--max-jobs <n>', '--max-jobs [n]', '--max-jobs <n...>', '--max-jobs', '--no-max-jobs'),
      features: fc.subarray(Object.keys(FEATURES)),
      owner: fc.constantFrom('program', 'command', 'program, configured below'),
      hasConstraint: fc.boolean(),
      errors: fc.constantFrom('help', 'brief'),
      args: fc.subarray(['typed', '--local']),
    });

    test("parses the same values and errors with the env key as with commander's .env()", SWEEP, async () => {
      const compareWithOracle = async ({ flags, features, owner, hasConstraint, errors, args }, value) => {
        const { actual, expected } = await runWithKeyAndOracle(value, usesEnvKey => {
          let handlerValues;
          const app = commanderAdapter.withHelp(new Command('app'), { errors });
          const command = app.command('run');
          const [declaringCommand, configuredCommand] = [
            owner === 'command' ? command : app,
            owner === 'program' ? app : command,
          ];
          const option = features.reduce((current, name) => FEATURES[name](current), new Option(flags));
          declaringCommand.addOption(usesEnvKey ? option : option.env(ENV_NAME)).option('--local');
          commanderAdapter.configureCommand(configuredCommand, {
            options: usesEnvKey ? { [option.name()]: { env: ENV_NAME } } : {},
            constraints: hasConstraint
              ? [{ constraint: commanderAdapter.requireOne, options: [option.name(), 'local'] }]
              : [],
          });
          command.action(
            () => (handlerValues = [command.optsWithGlobals(), declaringCommand.getOptionValueSource('maxJobs')]),
          );
          const flagArg = flags.replace(/ .*/, '=a');
          const { code, exitCode, message, stderr } = commander.runCommanderProgram(app, [
            'run',
            ...args.map(arg => arg.replace('typed', flagArg)),
          ]);
          return { handlerValues, code, exitCode, message, error: stderr.split('\n\n').at(-1) };
        });
        expect(actual).toEqual(expected);
      };
      await fc.assert(fc.property(programs, envValues, compareWithOracle), getFastCheckParameters(500));
    });

    test('prefers the variable of the env key to that of Option.env() unless it is empty', () => {
      const option = new Option('--repo <name>').env('OWN');
      const app = commanderAdapter.configureCommand(new Command('app').addOption(option), {
        options: { repo: { env: 'REPO' } },
      });
      vi.stubEnv('OWN', 'own');
      const values = ['key', ''].map(value => vi.stubEnv('REPO', value) && app.parse([], { from: 'user' }).opts().repo);
      expect([values, option.envVar]).toEqual([['key', 'own'], 'OWN']);
    });

    test('supplies an optional argument from its environment variable, and names the variable if its value is invalid', () => {
      const runWithStage = (value, commandLine) => {
        vi.stubEnv('STAGE', value);
        const app = new Command('app').addArgument(new Argument('[stage]').choices(['dev', 'prod']).default('dev'));
        commanderAdapter.configureCommand(app, { options: { stage: { env: 'STAGE' } } });
        return commander.runCommanderProgram(app, commandLine).stderr || app.processedArgs[0];
      };
      expect([
        runWithStage('prod', ''),
        runWithStage('prod', 'dev'),
        runWithStage('', ''),
        runWithStage('test', ''),
      ]).toEqual([
        'prod',
        'dev',
        'dev',
        "error: command-argument value 'test' from env 'STAGE' is invalid for argument 'stage'. Allowed choices are dev, prod.",
      ]);
    });
  },
);

describe.each(ADAPTERS)('the env key with positionals and unknown options on $name', ({ runProgram, getStdout }) => {
  const createProgram = signature => {
    const constraints = [{ constraint: yargsAdapter.requireOne, options: ['repo', 'local'] }];
    const command = { options: { local: {} }, config: { options: { repo: { env: 'REPO' } }, constraints } };
    return { commands: { [signature]: command } };
  };

  test('satisfies a constraint with the environment variable of an optional positional', async () => {
    vi.stubEnv('REPO', 'a');
    expect(await runProgram(createProgram('clone [repo]'), 'clone')).toMatchObject({
      stderr: '',
      handlerCalls: ['clone [repo]'],
    });
  });

  test('neither reads nor shows the environment variable of a required positional', async () => {
    vi.stubEnv('REPO', 'a');
    expect((await runProgram(createProgram('clone <repo>'), 'clone')).code).toBe(1);
    expect(await getStdout(createProgram('clone <repo>'), 'clone --help')).toMatch(/^Usage: app clone (?!.*REPO)/s);
  });

  test('throws when the env key is set on an unknown option', async () => {
    await expect(
      runProgram({ options: { repo: { value: 'name' } }, config: { options: { rpeo: { env: 'REPO' } } } }, ''),
    ).rejects.toThrow('options names an unknown option "rpeo"; did you mean "repo"?');
  });
});
