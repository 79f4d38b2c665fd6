import { configureCommand, mutuallyExclusive, withHelp } from 'colonnade/yargs';
import { describe, expect, test, vi } from 'vitest';
import { createTempDirectory } from '../../../test/helpers/process.js';
import { dedentPage, extractSection } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, createYargsHarness } from '../../../test/helpers/yargs.js';

const BOOLEAN_OPTION = { type: 'boolean' };
const declareAliasOptions = y =>
  configureCommand(
    y.options({
      'out-format': { alias: 'f', choices: ['short', 'long'], default: 'short' },
      color: { ...BOOLEAN_OPTION, default: true },
      'db.port': { type: 'number', default: 1 },
      // Unless `db` is declared, `strict()` rejects `--db.port` as an unknown argument.
      db: { hidden: true },
      tags: { type: 'array' },
      long: { ...BOOLEAN_OPTION, alias: 'l' },
      short: { ...BOOLEAN_OPTION, describe: 'Be brief' },
      ci: BOOLEAN_OPTION,
    }),
    {
      options: {
        long: { aliasFor: { outFormat: 'long' } },
        short: { aliasFor: { f: 'short' } },
        ci: { aliasFor: { long: true, color: false, 'db.port': 2, tags: ['a', 'b'] } },
      },
    },
  );

const { writeTempFile } = createTempDirectory();

describe.each(ALL_VERSIONS)('aliasFor on yargs $version', ({ yargs }) => {
  const { createParser, getHelp, runProgram, getErrorMessage } = createYargsHarness(yargs);

  describe.each(['', 'run'])('options declared on the command %j', commandName => {
    const declareProgram = y =>
      (commandName ? y.command(commandName, 'Run', declareAliasOptions) : declareAliasOptions(y)).strict();
    const parseCommandLine = async (commandLine, configureParser = y => y) =>
      (await runProgram(y => declareProgram(configureParser(y)), `${commandName} ${commandLine}`)).result;

    test('sets the target option under its name, short flag and camel-case alias when an alias flag is passed', async () => {
      expect(await parseCommandLine('-l')).toMatchObject({ 'out-format': 'long', outFormat: 'long', f: 'long' });
      expect(await parseCommandLine('--no-long')).toMatchObject({ outFormat: 'short' });
    });

    test('omits the keys of the target option that strip-dashed and strip-aliased remove', async () => {
      const strippedArgv = await parseCommandLine('-l', y =>
        y.parserConfiguration({ 'strip-dashed': true, 'strip-aliased': true }).strict(false),
      );
      expect(Object.keys(strippedArgv).filter(key => strippedArgv[key] === 'long')).toEqual(['outFormat']);
    });

    test('sets every target of --ci, including the target of a nested alias flag', async () => {
      expect(await parseCommandLine('--ci')).toMatchObject({
        long: true,
        outFormat: 'long',
        color: false,
        db: { port: 2 },
        tags: ['a', 'b'],
      });
    });

    test('prefers an explicit value to that of an alias flag, even if it equals the default', async () => {
      expect(await parseCommandLine('--ci -f short --color')).toMatchObject({ outFormat: 'short', color: true });
      expect(await parseCommandLine('--ci --no-long')).toMatchObject({ outFormat: 'short' });
    });

    test("prefers an alias flag to the target's environment variable only if the flag is on the command line", async () => {
      vi.stubEnv('APP_OUT_FORMAT', 'short');
      expect(await parseCommandLine('--long', y => y.env('APP'))).toMatchObject({ outFormat: 'long' });
      vi.stubEnv('APP_CI', 'true');
      expect(await parseCommandLine('', y => y.env('APP'))).toMatchObject({ outFormat: 'short', color: false });
    });

    test('reports a usage error when two alias flags set one option to different values', async () => {
      expect(await getErrorMessage(declareProgram, `${commandName} --ci --long`)).toBeUndefined();
      expect(await getErrorMessage(declareProgram, `${commandName} --long --short`)).toBe(
        '--long (-l) and --short set --out-format (-f) to different values',
      );
    });
  });

  test('applies coercion, demandOption and constraints to the value that an alias flag sets', async () => {
    const buildProgram = y =>
      configureCommand(
        y.options({
          size: { demandOption: true, coerce: size => size * 2 },
          big: BOOLEAN_OPTION,
          tiny: BOOLEAN_OPTION,
        }),
        {
          options: { big: { aliasFor: { size: 50 } } },
          constraints: [{ constraint: mutuallyExclusive, options: ['size', 'tiny'] }],
        },
      );
    expect((await runProgram(buildProgram, '--big')).result.size).toBe(100);
    expect(buildProgram(withHelp(createParser())).parse(['--big'], { context: 1 }).size).toBe(100);
    expect(await getErrorMessage(buildProgram, '--big --tiny')).toBe('--size and --tiny are mutually exclusive');
  });

  test('describes an alias flag without a description as "Alias for" its targets', async () => {
    expect(
      extractSection(await getHelp(declareAliasOptions, '', { width: 100 }), 'Options')
        .split('\n')
        .slice(-4, -1)
        .join('\n')
        .replace(/^ {2}/gm, ''),
    ).toBe(dedentPage`
      -l, --long                     Alias for --out-format=long
          --short                    Be brief
          --ci                       Alias for --long --no-color --db.port=2 --tags a b
    `);
  });

  test('throws a configuration error when aliasFor forms a cycle', async () => {
    const buildProgram = y =>
      configureCommand(y.options({ aa: BOOLEAN_OPTION, bb: BOOLEAN_OPTION }), {
        options: { aa: { aliasFor: { bb: true } }, bb: { aliasFor: { aa: true } } },
      });
    expect((await runProgram(buildProgram, '')).thrown.message).toBe(
      'configureCommand for "app": aliasFor forms a cycle: --aa -> --bb -> --aa',
    );
  });

  test.each(['', 'go'])('loads the config file that an alias flag selects, under the command %j', async commandName => {
    const [productionConfigPath, defaultConfigPath] = [
      writeTempFile('prod file.json', '{"host": "prod", "port": 1}'),
      writeTempFile('usual.json', '{"host": "usual", "user": "me"}'),
    ];
    const buildProgram = y =>
      configureCommand(y.config('config').default('config', defaultConfigPath).options({ prod: BOOLEAN_OPTION }), {
        options: { prod: { aliasFor: { config: productionConfigPath } } },
      }).command('go', 'Go');
    const { prod: _, ...argvFromAlias } = (await runProgram(buildProgram, `${commandName} --prod --port 2`)).result;
    expect(argvFromAlias).toEqual(
      (await runProgram(buildProgram, [commandName, '--config', productionConfigPath, '--port', '2'].filter(Boolean)))
        .result,
    );
    expect(buildProgram(createParser()).parse(`${commandName} --prod`)).toMatchObject({ host: 'prod' });
  });

  test('prefers explicit values of a variadic positional to those that an alias flag sets', async () => {
    const buildProgram = y =>
      y.command('lint [files..]', 'Lint', c =>
        configureCommand(c.boolean('all'), { options: { all: { aliasFor: { files: ['src'] } } } }),
      );
    expect((await runProgram(buildProgram, 'lint --all a b')).result.files).toEqual(['a', 'b']);
    expect((await runProgram(buildProgram, 'lint --all')).result.files).toEqual(['src']);
  });
});
