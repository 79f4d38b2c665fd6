// Which options a constraint counts as set, and which values a flag with `aliasFor` sets.
import { configureCommand, mutuallyExclusive, requireAll, requireOne, when } from 'colonnade/commander';
import * as fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { getFastCheckParameters, SWEEP } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, createCommanderHarness, runCommanderProgram } from './harness.js';

const addConstraint = (app, constraint, ...options) =>
  configureCommand(app, { constraints: [{ constraint, options }] });

describe.each(ALL_VERSIONS)('options that count as set on commander $major', ({ Command, Option }) => {
  const { runProgram, getHelp } = createCommanderHarness(Command);
  const listErrorMessages = (build, ...commandLines) =>
    commandLines.map(commandLine => runProgram(build, commandLine).stderr.replace('error: ', ''));

  describe.each([
    ['alone', 'cache', app => app.option('--no-cache')],
    ['alone', 'no-cache', app => app.option('--no-cache')],
    ['in the row of --cache', 'no-cache', app => app.option('--cache').option('--no-cache')],
    ['in a separate row', 'no-cache', app => app.option('--no-cache', 'Off').option('--cache', 'On')],
  ])('--no-cache, declared %s and referenced as %s', (_, name, declare) => {
    const declareWithCacheDir = app => declare(app).option('--cache-dir <d>');

    test.each([
      ['a constraint', (app, constraint) => addConstraint(app, constraint, name, 'cacheDir')],
      [
        'a group',
        (app, constraint) => configureCommand(app, { groups: { Cache: { constraint, options: [name, 'cacheDir'] } } }),
      ],
    ])('counts --no-cache as set for %s when it is passed', (_, configure) => {
      expect(
        listErrorMessages(
          app => configure(declareWithCacheDir(app), mutuallyExclusive),
          '--no-cache --cache-dir d',
          '--cache-dir d',
        ),
      ).toEqual(['--no-cache and --cache-dir are mutually exclusive', '']);
      expect(listErrorMessages(app => configure(declareWithCacheDir(app), requireOne), '--no-cache', '')).toEqual([
        '',
        'Exactly 1 of --no-cache and --cache-dir is required',
      ]);
    });

    test('counts --no-cache as set in a when() condition', () => {
      expect(
        listErrorMessages(
          app => addConstraint(declareWithCacheDir(app), when(name, requireAll), 'cacheDir'),
          '--no-cache',
          '',
        ),
      ).toEqual(['--cache-dir is required when --no-cache is set', '']);
    });
  });

  test.each([
    ['after', app => app.option('--cache').option('--no-cache')],
    ['before', app => app.option('--no-cache', 'Off').option('--cache')],
  ])('does not count --cache as set by a --no-cache that is declared %s it', (_, declare) => {
    const build = app => addConstraint(declare(app).option('--csv'), mutuallyExclusive, 'cache', 'csv');
    expect(
      listErrorMessages(build, '--no-cache --csv', '--cache --no-cache --csv', '--no-cache --cache --csv'),
    ).toEqual(['', '', '--cache and --csv are mutually exclusive']);
  });

  test('enforces and shows a constraint between a flag and its negation', () => {
    const build = app =>
      addConstraint(app.option('--cache').option('--no-cache'), mutuallyExclusive, 'cache', 'no-cache');
    const expectedMessage = '--cache and --no-cache are mutually exclusive';
    expect(listErrorMessages(build, '--cache', '--no-cache', '--cache --no-cache', '--no-cache --cache')).toEqual([
      '',
      '',
      expectedMessage,
      expectedMessage,
    ]);
    expect(getHelp(build, '', { showConstraints: true })).toMatch(/\{--cache, --no-cache\} +mutually exclusive/);
  });

  test.each(['changed', false, undefined])(
    'counts a passed option as set after a hook changes its value to %s',
    value => {
      const build = app => {
        app
          .option('--json')
          .option('--out <file>')
          .hook('preSubcommand', () => app.setOptionValue('out', value));
        addConstraint(app, mutuallyExclusive, 'json', 'out').command('run');
      };
      expect(listErrorMessages(build, 'run --json --out a')).toEqual(['--json and --out are mutually exclusive']);
    },
  );

  test('counts a passed option as set when its parser returns false', () => {
    const build = app =>
      addConstraint(
        app.option('--public <bool>', '', text => text === 'true'),
        requireAll,
        'public',
      );
    expect(listErrorMessages(build, '--public false', '')).toEqual(['', '--public is required']);
  });

  test('does not count --usage as set because of the usage() method with storeOptionsAsProperties', () => {
    const build = app => addConstraint(app.storeOptionsAsProperties().option('--usage <u>'), requireAll, 'usage');
    expect(listErrorMessages(build, '')).toEqual(['--usage is required']);
  });

  test('does not count an option from the first parse as set in the second', () => {
    const app = addConstraint(
      new Command('app').option('--json').option('--no-json').option('--csv'),
      mutuallyExclusive,
      'json',
      'csv',
    );
    expect([runCommanderProgram(app, '--json').stderr, runCommanderProgram(app, '--no-json --csv').stderr]).toEqual([
      '',
      '',
    ]);
  });

  describe('aliasFor', () => {
    const parseWithAlias = (declare, aliasFor, commandLine) => {
      const optionEvents = [];
      const app = declare(new Command('app').option('-q'));
      for (const option of app.options.slice(1))
        app.on(`option:${option.name()}`, value => optionEvents.push([option.name(), value]));
      const { stderr } = runCommanderProgram(configureCommand(app, { options: { q: { aliasFor } } }), commandLine);
      return { stderr, optionEvents, values: { ...app.opts(), q: undefined } };
    };

    test.each([
      ['--ci', { ci: true }, app => app.addOption(new Option('--ci').implies({ color: false })).option('--color')],
      ['--no-color', { color: false }, app => app.addOption(new Option('--no-color').implies({ plain: true }))],
      ['--no-color', { 'no-color': true }, app => app.option('--no-color')],
      ['--no-color', { 'no-color': true }, app => app.option('--color').option('--no-color')],
      [
        '--size 2',
        { size: '2' },
        app => app.addOption(new Option('--size <n>').argParser(Number).implies({ big: true })),
      ],
      ['--size 2', { size: 2 }, app => app.option('--size <n>', '', Number)],
      ['--level', { level: 'high' }, app => app.addOption(new Option('--level [l]').preset('high'))],
      ['--tag a b', { tag: ['a', 'b'] }, app => app.addOption(new Option('--tag <t...>').env('TAG'))],
    ])('emits the same events and values as %s for aliasFor: %j', (commandLine, aliasFor, declare) => {
      vi.stubEnv('TAG', 'other');
      expect(parseWithAlias(declare, aliasFor, '-q')).toEqual(parseWithAlias(declare, aliasFor, commandLine));
    });

    test('applies aliasFor on a negated flag', () => {
      const app = new Command('app').option('--no-color').option('--theme <t>');
      runCommanderProgram(
        configureCommand(app, { options: { 'no-color': { aliasFor: { theme: 'mono' } } } }),
        '--no-color',
      );
      expect(app.opts()).toEqual({ color: false, theme: 'mono' });
    });
  });

  const OPTION_SHAPES = {
    switch: name => [new Option(`--${name}`), [`--${name}`]],
    negation: name => [new Option(`--no-${name}`), [`--no-${name}`]],
    value: name => [new Option(`--${name} <v>`), [`--${name}=x`]],
    empty: name => [new Option(`--${name} <v>`), [`--${name}`, '']],
    parsedToFalse: name => [new Option(`--${name} <v>`).argParser(() => false), [`--${name}=x`]],
  };
  const optionArbitrary = fc.record({
    shape: fc.constantFrom(...Object.keys(OPTION_SHAPES)),
    isInArgs: fc.boolean(),
    envValue: fc.constantFrom(undefined, undefined, '', '1'),
    hasDefault: fc.constantFrom(false, false, true),
    hook: fc.option(fc.tuple(fc.constantFrom('x', false, true), fc.constantFrom(undefined, 'config', 'implied'))),
    isImplied: fc.constantFrom(false, false, false, true),
  });

  /**
   * Returns whether a program with the options `aa` and `bb`, built from `optionSpecs`, parses without an error.
   * `addValidation` adds either commander's check (`isOracle`) or the equivalent constraint.
   */
  function isAccepted(optionSpecs, addValidation, { isOracle }) {
    const app = new Command('app');
    const args = ['run'];
    const options = optionSpecs.map(({ shape, isInArgs, envValue, hasDefault, hook, isImplied }, index) => {
      const name = 'ab'[index].repeat(2);
      const [option, optionArgs] = OPTION_SHAPES[shape](name);
      // commander counts an empty environment variable as set, and also the default of a required option. A constraint
      // counts neither, so the oracle runs without them.
      vi.stubEnv(name, isOracle && envValue === '' ? undefined : envValue);
      if (hasDefault && shape !== 'negation') option.default('x');
      const clearDefault = () => app.getOptionValueSource(name) === 'default' && app.setOptionValue(name, undefined);
      if (isOracle) app.hook('preSubcommand', () => void clearDefault());
      if (isInArgs) args.push(...optionArgs);
      if (hook) app.hook('preSubcommand', () => app.setOptionValueWithSource(name, ...hook));
      if (isImplied && envValue !== '') args.push(`--with-${name}`);
      app.addOption(new Option(`--with-${name}`).implies({ [name]: true }));
      app.addOption(option.env(name));
      return option;
    });
    addValidation(app, options);
    app.command('run');
    return runCommanderProgram(app, args).stderr === '';
  }

  test.each([
    ['conflicts', mutuallyExclusive, (_, [first]) => first.conflicts('bb')],
    ['requiredOption', requireAll, (_, options) => options.map(option => option.makeOptionMandatory())],
  ])(
    "accepts the same random invocations with a constraint as with commander's %s",
    SWEEP,
    async (_, constraint, addBuiltInValidation) => {
      const observedResults = new Set();
      await fc.assert(
        fc.property(fc.tuple(optionArbitrary, optionArbitrary), optionSpecs => {
          const expected = isAccepted(optionSpecs, addBuiltInValidation, { isOracle: true });
          expect(isAccepted(optionSpecs, app => addConstraint(app, constraint, 'aa', 'bb'), { isOracle: false })).toBe(
            expected,
          );
          observedResults.add(expected);
        }),
        getFastCheckParameters(300),
      );
      expect(observedResults).toEqual(new Set([true, false]));
    },
  );
});
