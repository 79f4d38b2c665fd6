// A parent and its subcommand declare the same flag. A constraint is evaluated on the raw arguments, whichever command
// stores the value.
import { acceptNone, allOrNone, equals, mutuallyExclusive, requireAny, requireOne, when } from 'colonnade/yargs';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';
import { getFastCheckParameters, SWEEP } from '../../../test/helpers/text.js';

const CONSTRAINTS = {
  mutuallyExclusive: [mutuallyExclusive, count => count <= 1],
  requireOne: [requireOne, count => count === 1],
  requireAny: [requireAny, count => count >= 1],
  allOrNone: [allOrNone, (count, total) => count === 0 || count === total],
};

/** `mode` takes a value, and the other options are boolean flags. */
const OPTION_NAMES = ['json', 'csv', 'wide', 'mode'];
const COMMAND_PATH = ['db', 'list'];

const levelArbitrary = fc.record({
  options: fc.uniqueArray(fc.record({ name: fc.constantFrom(...OPTION_NAMES), hasDefault: fc.boolean() }), {
    selector: option => option.name,
  }),
  constraintSpec: fc.option(
    fc.tuple(fc.constantFrom(...Object.keys(CONSTRAINTS)), fc.subarray(OPTION_NAMES, { minLength: 2 })),
  ),
});

const flagUseArbitrary = fc.record({
  name: fc.constantFrom(...OPTION_NAMES),
  usesShortFlag: fc.boolean(),
  requestedDepth: fc.nat(COMMAND_PATH.length),
});

/**
 * Returns the constraint of a level, restricted to the options that the level declares, or `undefined` if fewer than
 * two remain.
 */
function findConstraint({ options, constraintSpec }) {
  const names = constraintSpec?.[1].filter(name => options.some(option => option.name === name)) ?? [];
  return names.length < 2
    ? undefined
    : { constraint: CONSTRAINTS[constraintSpec[0]][0], isSatisfied: CONSTRAINTS[constraintSpec[0]][1], names };
}

function createProgramSpec([level, ...descendantLevels], path, namesWithShortFlag) {
  const levelConstraint = findConstraint(level);
  const createOptionSpec = ({ name, hasDefault }) => ({
    short: namesWithShortFlag.includes(name) ? name[0] : undefined,
    ...(name === 'mode' && { value: 'kind' }),
    ...(hasDefault && { default: name === 'mode' ? 'plain' : false }),
  });
  return {
    options: Object.fromEntries(level.options.map(option => [option.name, createOptionSpec(option)])),
    commands:
      descendantLevels.length > 0
        ? { [path[0]]: createProgramSpec(descendantLevels, path.slice(1), namesWithShortFlag) }
        : {},
    config: {
      constraints: levelConstraint ? [{ constraint: levelConstraint.constraint, options: levelConstraint.names }] : [],
    },
  };
}

describe.each(ADAPTERS)('flags shared by a parent and its subcommand on $name', ({ runProgram, getErrorMessage }) => {
  const createListProgram = constraint => ({
    options: { json: {} },
    commands: {
      list: { options: { json: {}, csv: {} }, config: { constraints: [{ constraint, options: ['json', 'csv'] }] } },
    },
  });

  test("counts a shared flag as set for the subcommand's constraint", async () => {
    expect(await getErrorMessage(createListProgram(mutuallyExclusive), 'list --json --csv')).toBe(
      '--json and --csv are mutually exclusive',
    );
    expect((await runProgram(createListProgram(requireOne), 'list --json')).handlerCalls).toEqual(['list']);
  });

  test('evaluates a condition on the input value of a shared flag', async () => {
    const mode = { value: 'kind', default: 'plain' };
    const constraints = [{ constraint: when(equals('mode', 'raw'), acceptNone), options: ['csv'] }];
    const spec = { options: { mode }, commands: { list: { options: { mode, csv: {} }, config: { constraints } } } };
    expect(await getErrorMessage(spec, 'list --mode raw --csv')).toBe('--csv is forbidden when --mode is raw');
  });

  test('runs the command exactly when the raw arguments satisfy the constraint of every level', SWEEP, async () => {
    const levelsArbitrary = fc.tuple(levelArbitrary, levelArbitrary, levelArbitrary);
    const flagUsesArbitrary = fc.uniqueArray(flagUseArbitrary, { selector: flagUse => flagUse.name });
    await fc.assert(
      fc.property(
        levelsArbitrary,
        flagUsesArbitrary,
        fc.subarray(OPTION_NAMES),
        async (levels, flagUses, namesWithShortFlag) => {
          const findDeclaringDepth = name =>
            levels.findIndex(({ options }) => options.some(option => option.name === name));
          const inputFlags = flagUses.filter(({ name }) => findDeclaringDepth(name) !== -1);
          // A flag may appear anywhere after the name of the first command that declares it.
          const listFlagArguments = depth =>
            inputFlags
              .filter(({ name, requestedDepth }) => Math.max(requestedDepth, findDeclaringDepth(name)) === depth)
              .flatMap(({ name, usesShortFlag }) => [
                usesShortFlag && namesWithShortFlag.includes(name) ? `-${name[0]}` : `--${name}`,
                ...(name === 'mode' ? ['raw'] : []),
              ]);
          const args = [
            ...listFlagArguments(0),
            ...COMMAND_PATH.flatMap((commandName, index) => [commandName, ...listFlagArguments(index + 1)]),
          ];
          const isAllowed = levels
            .flatMap(level => findConstraint(level) ?? [])
            .every(({ isSatisfied, names }) =>
              isSatisfied(inputFlags.filter(({ name }) => names.includes(name)).length, names.length),
            );

          const { handlerCalls, stderr } = await runProgram(
            createProgramSpec(levels, COMMAND_PATH, namesWithShortFlag),
            args,
          );
          expect(handlerCalls.includes('list'), `${args.join(' ')}\n${stderr}`).toBe(isAllowed);
        },
      ),
      getFastCheckParameters(80),
    );
  });
});
