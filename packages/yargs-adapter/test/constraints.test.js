import {
  acceptAtMost,
  acceptBetween,
  acceptNone,
  allOrNone,
  allSet,
  anySet,
  configureCommand,
  defineConstraint,
  equals,
  isSet,
  mutuallyExclusive,
  requireAll,
  requireAny,
  requireAtLeast,
  requireExactly,
  requireOne,
  when,
  withHelp,
} from 'colonnade/yargs';
import * as fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { createTempDirectory } from '../../../test/helpers/process.js';
import { dedentPage, extractSection, getFastCheckParameters, SWEEP } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, captureYargsOutput, createYargsHarness } from '../../../test/helpers/yargs.js';
import { declareRandomProgram, findDefaultCommand, listPages, programArbitrary } from './random-programs.js';

const configFile = createTempDirectory().writeTempFile('config.json', '{"dryRun": "from-file"}');
const addConstraint = (y, constraint, options) => configureCommand(y, { constraints: [{ constraint, options }] });
const createGroupBuilder = constraint => y =>
  configureCommand(
    y.options({
      aa: { group: 'G', alias: 'a' },
      bb: { group: 'G' },
      cc: { group: 'G' },
      tls: {},
      mode: { default: 'fast' },
    }),
    {
      groups: { G: { constraint } },
    },
  );
const requireEvenCount = defineConstraint({
  help: 'in pairs',
  check: options =>
    options.filter(option => option.isSet).length % 2
      ? `Odd one out among ${options.map(option => option.name)}`
      : undefined,
});

describe('help text and error messages of constraints', () => {
  const { getHelp, getErrorMessage } = createYargsHarness(ALL_VERSIONS.at(-1).yargs);
  const ALL_FLAGS = '--aa (-a), --bb and --cc';

  test.each([
    [requireAll, 'all required', '-a', '--bb and --cc are required'],
    [requireAny, 'at least 1 required', '', `At least 1 of ${ALL_FLAGS} is required`],
    [requireOne, 'exactly 1 required', '--bb --cc', `Exactly 1 of ${ALL_FLAGS} is required (got --bb and --cc)`],
    [acceptNone, 'all forbidden', '--bb', '--bb is forbidden'],
    [allOrNone, 'provide all or none', '-a --bb', `Provide all or none of ${ALL_FLAGS} (missing --cc)`],
    [mutuallyExclusive, 'mutually exclusive', '-a --cc', '--aa (-a) and --cc are mutually exclusive'],
    [acceptAtMost(2), 'at most 2 accepted', '-a --bb --cc', `At most 2 of ${ALL_FLAGS} are accepted`],
    [
      acceptBetween(2, 3),
      'at least 2 required, at most 3 accepted',
      '--bb',
      `At least 2 of ${ALL_FLAGS} are required (got --bb)`,
    ],
    [requireAny.and(requireEvenCount), 'at least 1 required and in pairs', '--bb', 'Odd one out among aa,bb,cc'],
    [
      requireAll.or(requireOne),
      'all required or exactly 1 required',
      '',
      `${ALL_FLAGS} are required; or else exactly 1 of ${ALL_FLAGS} is required`,
    ],
    [requireAny.rephrased({ help: 'pick', error: 'Pick one' }), 'pick', '', 'Pick one'],
    [
      acceptNone.rephrased({ error: (options, original) => `${original}: ${options[1].value}` }),
      'all forbidden',
      '--bb=7',
      '--bb is forbidden: 7',
    ],
    [acceptNone.hidden(), undefined, '--bb', '--bb is forbidden'],
    [when('tls', requireAll), 'all required if --tls is set', '--tls -a --bb', '--cc is required when --tls is set'],
    [
      when('tls', requireAll, acceptNone),
      'all required if --tls is set, otherwise all forbidden',
      '--cc',
      '--cc is forbidden when --tls is not set',
    ],
    [
      when(equals('mode', 'fast'), acceptNone),
      'all forbidden if --mode is fast',
      '--cc',
      '--cc is forbidden when --mode is fast',
    ],
    [
      when(allSet('tls', 'mode').not(), acceptNone),
      'all forbidden if --tls and --mode are not both set',
      '--tls --cc',
      '--cc is forbidden when --tls and --mode are not both set',
    ],
    [
      when(anySet('tls', 'mode').and(isSet('bb').or('cc')), acceptNone),
      'all forbidden if --tls or --mode is set and (--bb is set or --cc is set)',
      '--tls --cc',
      '--cc is forbidden when --tls or --mode is set and (--bb is set or --cc is set)',
    ],
  ])(
    'shows the constraint in the group heading and reports its violation (%#): $1',
    async (constraint, expectedHelp, commandLine, expectedError) => {
      const heading = extractSection(await getHelp(createGroupBuilder(constraint), '', { width: 200 }), 'G:').split(
        '\n',
      )[0];
      expect(heading).toBe(expectedHelp ? `G: [${expectedHelp}]` : 'G:');
      expect(await getErrorMessage(createGroupBuilder(constraint), commandLine)).toBe(expectedError);
    },
  );

  test.each([
    [() => requireAtLeast(-1), 'n must be a whole number from 0, got -1'],
    [() => acceptBetween(3, 1), 'min must be at most max (1), got 3'],
    [
      () => when(5, requireAll),
      'condition must be an option name, an array of names, or the result of isSet, allSet, anySet, equals or defineCondition, got 5',
    ],
    [() => requireAll.and(requireAtLeast), 'the argument of and() must be a constraint'],
    [
      () => defineConstraint({ help: 'x', check: () => 5 }).rule.check([]),
      'the result of constraint.check of "x" must be a string or undefined, got 5',
    ],
    [() => defineConstraint({ help: 'x' }), 'constraint.check must be a function, got undefined'],
  ])('throws for an invalid argument of a constraint factory: $1', (createConstraint, expectedMessage) => {
    expect(createConstraint).toThrow(expectedMessage);
  });
});

const BOOLEAN_OPTION = { type: 'boolean' };
const addExclusiveConstraint = (y, options = ['json', 'csv']) =>
  configureCommand(y, { constraints: [{ constraint: mutuallyExclusive, options }] });
const EXCLUSIVE_MESSAGE = '--json and --csv are mutually exclusive';
const waitForTimer = () => new Promise(resolve => setTimeout(resolve, 1));
const DECLARATION_METHODS = {
  option: (y, name) => y.option(name, {}),
  boolean: (y, name) => y.boolean(name),
  string: (y, name) => y.string(name),
  number: (y, name) => y.number(name),
  array: (y, name) => y.array(name),
  count: (y, name) => y.count(name),
  choices: (y, name) => y.choices(name, [1, 2]),
  nargs: (y, name) => y.nargs(name, 1),
  normalize: (y, name) => y.normalize(name).string(name),
  default: (y, name) => y.default(name, 2),
  describe: (y, name) => y.describe(name, 'Text'),
  alias: (y, name) => y.alias(`${name}2`, name),
  group: (y, name) => y.group(name, 'Group:'),
  coerce: (y, name) => y.coerce(name, String),
};

describe.each(ALL_VERSIONS)('constraints on yargs $version', ({ yargs, major }) => {
  const { createParser, getHelp, runProgram, getErrorMessage } = createYargsHarness(yargs);

  test(
    'accepts random arguments exactly when the count of set options satisfies a simple or combined constraint',
    SWEEP,
    async () => {
      const simpleConstraintArbitrary = fc.constantFrom(
        [requireAll, setCount => setCount === 4],
        [requireAny, setCount => setCount > 0],
        [requireOne, setCount => setCount === 1],
        [acceptNone, setCount => setCount === 0],
        [allOrNone, setCount => setCount % 4 === 0],
        [mutuallyExclusive, setCount => setCount < 2],
        [requireAtLeast(3), setCount => setCount > 2],
        [requireExactly(2), setCount => setCount === 2],
        [acceptAtMost(2), setCount => setCount < 3],
        [acceptBetween(1, 3), setCount => setCount % 4 > 0],
      );
      const constraintArbitrary = fc.oneof(
        simpleConstraintArbitrary,
        fc
          .tuple(simpleConstraintArbitrary, simpleConstraintArbitrary)
          .map(([[firstConstraint, firstPredicate], [secondConstraint, secondPredicate]]) => [
            firstConstraint.or(secondConstraint),
            setCount => firstPredicate(setCount) || secondPredicate(setCount),
          ]),
        fc
          .tuple(simpleConstraintArbitrary, simpleConstraintArbitrary)
          .map(([[firstConstraint, firstPredicate], [secondConstraint, secondPredicate]]) => [
            firstConstraint.and(secondConstraint),
            setCount => firstPredicate(setCount) && secondPredicate(setCount),
          ])
          .filter(([, isSatisfied]) => [0, 1, 2, 3, 4].some(isSatisfied)),
        fc
          .tuple(simpleConstraintArbitrary, simpleConstraintArbitrary)
          .map(([[firstConstraint, firstPredicate], [secondConstraint, secondPredicate]]) => [
            when('tls', firstConstraint, secondConstraint),
            (setCount, tls) => (tls ? firstPredicate : secondPredicate)(setCount),
          ]),
      );
      const options = {
        'out-dir': { alias: 'o', default: 'dist' },
        cache: { type: 'boolean', default: true },
        v: { type: 'count' },
        tags: { type: 'array' },
      };
      const argumentsArbitrary = fc.tuple(
        fc.constantFrom(['', 0], ['--out-dir=dist', 1], ['--outDir=x', 1], ['-o x', 1]),
        fc.constantFrom(['', 0], ['--cache', 1], ['--no-cache', 0]),
        fc.constantFrom(['', 0], ['-vv', 1]),
        fc.constantFrom(['', 0], ['--tags a b', 1]),
      );
      const configurationArbitrary = fc.record({
        'strip-dashed': fc.boolean(),
        'strip-aliased': fc.boolean(),
        'set-placeholder-key': fc.boolean(),
      });
      const locationArbitrary = fc.constantFrom('root', 'command', 'parent');
      await fc.assert(
        fc.property(
          constraintArbitrary,
          argumentsArbitrary,
          fc.boolean(),
          configurationArbitrary,
          locationArbitrary,
          async ([constraint, isSatisfied], inputArguments, tls, parserConfiguration, location) => {
            const handler = vi.fn();
            const declareConstrainedOptions = y =>
              addConstraint(y.options({ ...options, tls: { type: 'boolean' } }), constraint, Object.keys(options));
            const buildProgram = y =>
              (location === 'command' ? y : declareConstrainedOptions(y))
                .parserConfiguration(parserConfiguration)
                .command('run', 'Run', location === 'command' ? declareConstrainedOptions : {}, handler);
            const { code } = await runProgram(
              buildProgram,
              `${location === 'root' ? '' : 'run'} ${tls ? '--tls' : ''} ${inputArguments.map(([text]) => text).join(' ')}`,
            );
            const isValid = isSatisfied(inputArguments.filter(([, isOptionSet]) => isOptionSet).length, tls);
            expect([code, handler.mock.calls.length]).toEqual(
              isValid ? [undefined, location === 'root' ? 0 : 1] : [1, 0],
            );
          },
        ),
        getFastCheckParameters(150),
      );
    },
  );

  test.each([
    ['the environment', y => y.env('APP'), '', true],
    ['a config object', y => y.config({ 'dry-run': 'd' }), '', true],
    ['a config file', y => y.config(), `--config ${configFile}`, true],
    ['a value coerced to false', y => y.coerce('dry-run', () => false), '--dry-run x', true],
    ['a coerced default', y => y.coerce('dry-run', value => `${value}!`), '', false],
    ['middleware', y => y.middleware(argv => Object.assign(argv, { 'dry-run': 'm' }), true), '', false],
  ])(
    'counts an option as set only if the user supplied its value: %s',
    async (_, configureSource, commandLine, isOptionSet) => {
      vi.stubEnv('APP_DRY_RUN', 'd');
      const declareProgram = y =>
        addConstraint(configureSource(y.option('dry-run', { default: 'd' })), acceptNone, ['dryRun']).command(
          'run',
          'Run',
        );
      expect(await getErrorMessage(declareProgram, `run ${commandLine}`)).toBe(
        isOptionSet ? '--dry-run is forbidden' : undefined,
      );
    },
  );

  test.each(['tag', '$0'])(
    'counts a positional with a default as set only if it is passed, under the command %s',
    async name => {
      const builder = c =>
        addConstraint(
          c.positional('name', { default: 'latest' }).positional('more', {}).option('all', {}),
          mutuallyExclusive,
          ['name', 'more', 'all'],
        );
      const buildProgram = y => y.command(`${name} [name] [more..]`, 'Tag', builder);
      const commandArgument = name === '$0' ? '' : name;
      expect(await getErrorMessage(buildProgram, `${commandArgument} --all`)).toBeUndefined();
      expect(await getErrorMessage(buildProgram, `${commandArgument} latest --all`)).toBe(
        '[name] and --all are mutually exclusive',
      );
      expect(await getErrorMessage(buildProgram, `${commandArgument} a b`)).toBe(
        '[name] and [more...] are mutually exclusive',
      );
    },
  );

  test("enforces and shows a parent's constraint in a subcommand only if all its options are global", async () => {
    const buildProgram = global => y =>
      configureCommand(y.options({ json: { group: 'F' }, yaml: { group: 'F', global } }), {
        groups: { F: { constraint: requireOne } },
      }).command('db', 'Db', c => c.command('dump', 'Dump'));
    expect(await getErrorMessage(buildProgram(true), 'db dump')).toBe('Exactly 1 of --json and --yaml is required');
    expect(await getHelp(buildProgram(true), 'db dump')).toContain('F: [exactly 1 required]');
    expect(await getErrorMessage(buildProgram(false), 'db dump')).toBeUndefined();
    expect(await getHelp(buildProgram(false), 'db dump')).toContain('F:\n  --json');
  });

  test.each(['--help', 'help', '--version', 'completion', '--get-yargs-completions --'])(
    'exits with 0 for %s although a constraint is violated',
    async commandLine => {
      expect(
        await runProgram(y => createGroupBuilder(requireAll)(y).version('1').completion(), commandLine),
      ).toMatchObject({
        code: 0,
        stderr: '',
      });
    },
  );

  test('reports a violation through .fail(), an exception or the parse callback, and never runs the handler', async () => {
    const handler = vi.fn();
    const message = '--bb is forbidden';
    const createProgram = () =>
      withHelp(createParser('run --bb')).command(
        'run',
        'Run',
        major > 16 ? async c => createGroupBuilder(acceptNone)(c) : createGroupBuilder(acceptNone),
        handler,
      );
    const fail = vi.fn();
    await createProgram().fail(fail).parse();
    expect(fail.mock.calls.map(([text]) => text)).toEqual([message]);
    expect((await captureYargsOutput(createProgram().exitProcess(false), y => y.parse())).thrown.message).toBe(message);
    const [error, , output] = await new Promise(resolve =>
      createProgram().parse(['run', '--bb'], (...args) => resolve(args)),
    );
    expect([error.message, output.split('\n').at(-1)]).toEqual([message, message]);
    expect(handler).not.toHaveBeenCalled();
  });

  test.each([
    [createGroupBuilder(requireAtLeast(4)), '"at least 4 required" cannot be satisfied by {--aa, --bb, --cc}'],
    [
      createGroupBuilder(requireAll.and(requireOne)),
      '"all required and exactly 1 required" cannot be satisfied by {--aa, --bb, --cc}',
    ],
    [
      createGroupBuilder(when('tls', requireExactly(5))),
      '"exactly 5 required" cannot be satisfied by {--aa, --bb, --cc}',
    ],
    [
      y => createGroupBuilder(mutuallyExclusive)(y).demandOption(['aa', 'bb']),
      '"mutually exclusive" cannot be satisfied by {--aa, --bb, --cc}, because yargs requires --aa, --bb',
    ],
    [
      y => configureCommand(y, { constraints: [{ constraint: requireAll, options: [] }] }),
      'constraints: options must contain at least one option name, got []',
    ],
    [
      createGroupBuilder(when('tsl', requireAll)),
      'the constraint of "G" names an unknown option "tsl"; did you mean "tls"?',
    ],
  ])(
    'throws a configuration error for an unsatisfiable constraint or an unknown option (%#)',
    async (buildProgram, expectedMessage) => {
      expect((await runProgram(buildProgram, '')).thrown.message).toBe(
        `configureCommand for "app": ${expectedMessage}`,
      );
    },
  );

  test.skipIf(major === 16)('enforces a constraint in a parse that follows getHelp()', async () => {
    const y = createGroupBuilder(acceptNone)(withHelp(createParser('--bb')));
    await y.getHelp();
    expect((await captureYargsOutput(y, () => y.parse())).code).toBe(1);
  });

  test('lists constraints, conflicts and implications only when showConstraints is enabled', async () => {
    const buildProgram = y =>
      addConstraint(
        y.options({
          aa: { conflicts: 'bb' },
          bb: { conflicts: ['aa', 'hush'], implies: ['cc', '--no-dd'] },
          cc: {},
          dd: {},
          hush: { hidden: true },
        }),
        allOrNone,
        ['cc', 'dd'],
      );
    expect(await getHelp(buildProgram)).not.toContain('Constraints');
    expect(extractSection(await getHelp(buildProgram, '', { showConstraints: true }), 'Constraints')).toBe(dedentPage`
      Constraints:
        {--cc, --dd}  provide all or none
        {--aa, --bb}  mutually exclusive
        --bb          requires --cc
        --bb          excludes --dd
    `);
  });

  test.each(Object.keys(DECLARATION_METHODS))(
    'enforces a constraint and aliasFor in a subcommand for options declared by .%s()',
    async methodName => {
      const buildProgram = y => {
        for (const name of ['json', 'csv']) DECLARATION_METHODS[methodName](y, name);
        return configureCommand(addExclusiveConstraint(y.boolean('all')), {
          options: { all: { aliasFor: { json: methodName === 'boolean' || 1 } } },
        }).command('go', 'Go');
      };
      const value = ['boolean', 'count'].includes(methodName) ? '' : 1;
      expect(await getErrorMessage(buildProgram, `go --json ${value} --csv ${value}`)).toMatch(
        /are mutually exclusive$/,
      );
      expect(await getErrorMessage(buildProgram, `go --all --csv ${value}`)).toMatch(/are mutually exclusive$/);
    },
  );

  test.skipIf(major === 16).each([
    ['--json --csv', '--json'],
    ['--json', '--json --csv'],
  ])('validates the concurrent parses of %j and %j independently', async (...commandLines) => {
    const y = addExclusiveConstraint(createParser().options({ json: BOOLEAN_OPTION, csv: BOOLEAN_OPTION }))
      .middleware(waitForTimer, true)
      .fail(false);
    const results = await Promise.all(
      commandLines.map(commandLine =>
        y.parse(commandLine).then(
          () => 'accepted',
          error => error.message,
        ),
      ),
    );
    expect(results).toEqual(
      commandLines.map(commandLine => (commandLine === '--json' ? 'accepted' : EXCLUSIVE_MESSAGE)),
    );
  });

  test('enforces a constraint when --getYargsCompletions, which is not the completion flag, is passed', async () => {
    const handler = vi.fn();
    const buildProgram = y =>
      addExclusiveConstraint(y.options({ json: BOOLEAN_OPTION, csv: BOOLEAN_OPTION })).command('go', 'Go', {}, handler);
    expect(await getErrorMessage(buildProgram, 'go --json --csv --getYargsCompletions')).toBe(EXCLUSIVE_MESSAGE);
    expect(handler).not.toHaveBeenCalled();
  });

  test('reports only the strict() error and does not run the handler when a constraint is also violated', async () => {
    const [handler, fail] = [vi.fn(), vi.fn()];
    await runProgram(
      y =>
        addExclusiveConstraint(y.options({ json: BOOLEAN_OPTION, csv: BOOLEAN_OPTION }))
          .strict()
          .fail(fail)
          .command('go', 'Go', {}, handler),
      'go --json --csv --nope',
    );
    expect([fail.mock.calls.map(([text]) => text), handler.mock.calls]).toEqual([['Unknown argument: nope'], []]);
  });

  test('translates the help text and error of a constraint by locale, and lets labels override the error', async () => {
    const buildProgram = y =>
      addExclusiveConstraint(y.locale('de').options({ json: BOOLEAN_OPTION, csv: BOOLEAN_OPTION }));
    expect(await getHelp(buildProgram, '', { showConstraints: true })).toMatch(
      /\{--json, --csv\} {2}schließen sich aus$/,
    );
    expect(await getErrorMessage(buildProgram, '--json --csv')).toBe('--json und --csv schließen sich gegenseitig aus');
    expect(await getErrorMessage(buildProgram, '--json --csv', { labels: { areExclusive: 'Nicht %s' } })).toBe(
      'Nicht --json und --csv',
    );
  });

  test(
    'reports a violation in a random program exactly when the count of set options breaks the constraint',
    SWEEP,
    async () => {
      const CONSTRAINT_PREDICATES = [
        [requireAny, count => count >= 1],
        [requireOne, count => count === 1],
        [acceptNone, count => count === 0],
        [acceptAtMost(2), count => count <= 2],
        [allOrNone, count => count % 3 === 0],
      ];
      const OPTION_NAMES = ['red', 'dark-green', 'skyBlue'];
      const caseArbitrary = fc.record({
        program: programArbitrary.filter(programSpec => programSpec.shapes),
        pageIndex: fc.nat(),
        depth: fc.nat(),
        constraintCase: fc.constantFrom(...CONSTRAINT_PREDICATES),
        methodNames: fc.array(fc.constantFrom(...Object.keys(DECLARATION_METHODS)), { minLength: 3, maxLength: 3 }),
        optionNamesPerParse: fc.array(fc.subarray(OPTION_NAMES), { minLength: 2, maxLength: 2 }),
        allowsOverlap: fc.boolean(),
      });
      await fc.assert(
        fc.property(
          caseArbitrary,
          async ({
            program: programSpec,
            pageIndex,
            depth,
            constraintCase: [constraint, isSatisfied],
            methodNames,
            optionNamesPerParse,
            allowsOverlap,
          }) => {
            const pages = listPages(programSpec.body);
            const { commandPath, bodies } = pages[pageIndex % pages.length];
            const ownerBody = bodies[depth % bodies.length];
            // The `error` callback runs for every violation, even after yargs' own validation has failed, so it can
            // record them.
            const violations = [];
            const recordingConstraint = constraint.rephrased({
              error: options =>
                `violated ${violations.push(options.filter(option => option.isSet).map(option => option.name.replace(/2$/, '')))}`,
            });
            const y = withHelp(createParser()).fail(() => {});
            const onBuilt = (commandYargs, body) => {
              if (body !== ownerBody) return;
              for (const [index, name] of OPTION_NAMES.entries())
                DECLARATION_METHODS[methodNames[index]](commandYargs, name);
              configureCommand(commandYargs, {
                constraints: [{ constraint: recordingConstraint, options: OPTION_NAMES }],
              });
            };
            // yargs shares one command path between all parses, so only parses of the root command can overlap.
            const isOverlapping =
              allowsOverlap && major > 16 && commandPath.length === 0 && !findDefaultCommand(programSpec.body);
            if (isOverlapping) y.middleware(waitForTimer, true);
            declareRandomProgram(y, { ...programSpec, strict: false }, { onBuilt });
            const argumentLists = optionNamesPerParse.map(names => [
              ...commandPath,
              ...names.map(
                name => `--${name}=${['boolean', 'count'].includes(methodNames[OPTION_NAMES.indexOf(name)]) || 1}`,
              ),
            ]);
            if (isOverlapping) await Promise.all(argumentLists.map(args => y.parse(args)));
            else for (const args of argumentLists) await y.parse(args);
            expect(violations).toEqual(optionNamesPerParse.filter(names => !isSatisfied(names.length)));
          },
        ),
        getFastCheckParameters(150),
      );
    },
  );
});
