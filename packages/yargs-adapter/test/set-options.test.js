// Tests which options a constraint counts as set.
import { configureCommand, mutuallyExclusive, requireAll, requireOne } from 'colonnade/yargs';
import * as fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { getFastCheckParameters, SWEEP } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, createYargsHarness } from '../../../test/helpers/yargs.js';

const addConstraint = (y, constraint, ...options) => configureCommand(y, { constraints: [{ constraint, options }] });

const addExclusiveConstraint = (y, options = ['json', 'csv']) =>
  configureCommand(y, { constraints: [{ constraint: mutuallyExclusive, options }] });

describe.each(ALL_VERSIONS)('options that a constraint counts as set on yargs $version', ({ yargs }) => {
  const { getErrorMessage } = createYargsHarness(yargs);

  test('counts an option declared as no-cache as set when --no-cache is passed before --', async () => {
    const declareCacheOptions = y => y.option('no-cache', { type: 'boolean' }).option('cache-dir', {});
    expect(
      await getErrorMessage(
        y => addConstraint(declareCacheOptions(y), mutuallyExclusive, 'no-cache', 'cache-dir'),
        '--no-cache --cache-dir d',
      ),
    ).toBe('--no-cache and --cache-dir are mutually exclusive');
    const declareRequireOneProgram = y => addConstraint(declareCacheOptions(y), requireOne, 'no-cache', 'cache-dir');
    expect(await getErrorMessage(declareRequireOneProgram, '--no-cache')).toBeUndefined();
    expect(await getErrorMessage(declareRequireOneProgram, '-- --no-cache')).toBe(
      'Exactly 1 of --no-cache and --cache-dir is required',
    );
  });

  test.each(['--cache --no-cache', '--no-cache --cache'])(
    'reports a violation of a constraint on a flag and its negation for "%s"',
    async commandLine => {
      const buildProgram = y => addConstraint(y.boolean(['cache', 'no-cache']), mutuallyExclusive, 'cache', 'no-cache');
      expect(await getErrorMessage(buildProgram, commandLine)).toBe('--cache and --no-cache are mutually exclusive');
      expect(await getErrorMessage(buildProgram, commandLine.split(' ')[0])).toBeUndefined();
    },
  );

  test.each([
    ['api-token', 'APP_API_TOKEN', { type: 'string' }],
    ['port', 'APP_PORT', { type: 'number' }],
    ['tag', 'APP_T', { type: 'array', alias: 't' }],
    ['db', 'APP_DB__HOST', {}],
  ])('does not count --%s as set when its environment variable is empty', async (name, envName, optionConfig) => {
    const buildProgram = y =>
      addConstraint(y.env('APP').options({ [name]: optionConfig, user: {} }), requireOne, name, 'user');
    vi.stubEnv(envName, '');
    expect(await getErrorMessage(buildProgram, '')).toMatch(/^Exactly 1 of .* is required$/);
    expect(await getErrorMessage(buildProgram, '--user me')).toBeUndefined();
    expect(await getErrorMessage(buildProgram, `--${name} 0`)).toBeUndefined();
    vi.stubEnv(envName, '1');
    expect(await getErrorMessage(buildProgram, '')).toBeUndefined();
  });

  const optionArbitrary = fc.record({
    shape: fc.constantFrom('switch', 'negation', 'value', 'coercedToFalse'),
    isInArgs: fc.boolean(),
    envValue: fc.constantFrom(undefined, '', 'true'),
    hasDefault: fc.boolean(),
    isChangedByMiddleware: fc.boolean(),
  });

  test(
    'counts an option as set by its argument or environment variable, regardless of its parsed value',
    SWEEP,
    async () => {
      await fc.assert(
        fc.property(fc.tuple(optionArbitrary, optionArbitrary), fc.boolean(), async (optionSpecs, isExclusive) => {
          const names = optionSpecs.map(
            ({ shape }, index) => (shape === 'negation' ? 'no-' : '') + ['aa', 'bb'][index],
          );
          const buildProgram = y => {
            for (const [index, { shape, envValue, hasDefault, isChangedByMiddleware }] of optionSpecs.entries()) {
              const name = names[index];
              const type = ['switch', 'negation'].includes(shape) ? 'boolean' : 'string';
              y.option(name, {
                type,
                ...(hasDefault && { default: true }),
                ...(shape === 'coercedToFalse' && { coerce: () => false }),
              });
              if (isChangedByMiddleware) y.middleware(() => ({ [name]: false }), true);
              vi.stubEnv(`APP_${name.replace('-', '_').toUpperCase()}`, envValue);
            }
            addConstraint(y.env('APP'), isExclusive ? mutuallyExclusive : requireAll, ...names);
          };
          const args = names.filter((_, index) => optionSpecs[index].isInArgs).map(name => `--${name}`);
          const setCount = optionSpecs.filter(({ isInArgs, envValue }) => isInArgs || envValue).length;
          expect((await getErrorMessage(buildProgram, args)) === undefined).toBe(
            isExclusive ? setCount < 2 : setCount === 2,
          );
          vi.unstubAllEnvs();
        }),
        getFastCheckParameters(100),
      );
    },
  );

  test('does not count --db as set when only --db.port has a default', async () => {
    const buildProgram = y =>
      addExclusiveConstraint(
        y.options({ db: {}, 'db.port': { default: 1 }, 'db.log.level': { type: 'count' }, file: {} }),
        ['db', 'file'],
      );
    expect(await getErrorMessage(buildProgram, '--file x')).toBeUndefined();
    expect(await getErrorMessage(buildProgram, '--file x --db.port 1')).toBe('--db and --file are mutually exclusive');
  });
});
