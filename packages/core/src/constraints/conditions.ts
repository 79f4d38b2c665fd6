import { isDeepStrictEqual } from 'node:util';
import {
  checkFunction,
  checkString,
  createRequiredFieldsCheck,
  isRecord,
  throwInvalidValue,
} from '@colonnade/formatter';
import { type Constraint, checkConstraint, type MessageContext, type OptionState } from '../config/constraint.ts';
import { isPromise } from '../control-flow.ts';
import { formatLabel, joinAsList } from '../i18n/labels.ts';
import { createConstraint, formatOperandHelp } from './constraint.ts';

/** The implementation of a `Condition`. */
export interface ConditionTest {
  holds(getState: (name: string) => OptionState): boolean;
  /** Returns the description of the condition or, if `isTrue` is `false`, of its negation. */
  describe(formatFlag: (name: string) => string, isTrue: boolean, context: MessageContext): string;
  readonly names: readonly string[];
  readonly isCompound: boolean;
}

/** A condition or a shorthand for one: a name means `isSet(name)`, and an array of names means `allSet(...names)`. */
export type ConditionLike = Condition | string | readonly string[];

/** A predicate on the state of the options, for use in `when`. */
export interface Condition {
  /** @internal */
  readonly test: ConditionTest;
  /** Returns a condition that is true if both this condition and `other` are true. */
  and(other: ConditionLike): Condition;
  /** Returns a condition that is true if this condition, `other` or both are true. */
  or(other: ConditionLike): Condition;
  /** Returns the negation of this condition. */
  not(): Condition;
}

function createCondition(test: ConditionTest): Condition {
  return {
    test,
    and: other => combineTests([test, toConditionTest(other)], 'and'),
    or: other => combineTests([test, toConditionTest(other)], 'or'),
    not: () =>
      createCondition({
        ...test,
        holds: getState => !test.holds(getState),
        describe: (formatFlag, isTrue, context) => test.describe(formatFlag, !isTrue, context),
      }),
  };
}

function toConditionTest(condition: ConditionLike): ConditionTest {
  if (typeof condition === 'string') return isSet(condition).test;
  if (Array.isArray(condition)) return allSet(...condition).test;
  if (isRecord(condition) && isRecord(condition.test)) return (condition as Condition).test;
  const expected =
    'an option name, an array of names, or the result of isSet, allSet, anySet, equals or defineCondition';
  return throwInvalidValue('condition', expected, condition);
}

function combineTests(tests: readonly ConditionTest[], operator: 'and' | 'or'): Condition {
  const negatedOperator = operator === 'and' ? 'or' : 'and';
  return createCondition({
    holds: getState => tests[operator === 'and' ? 'every' : 'some'](test => test.holds(getState)),
    describe(formatFlag, isTrue, context) {
      const descriptions = tests.map(test => {
        const description = test.describe(formatFlag, isTrue, context);
        return test.isCompound ? `(${description})` : description;
      });
      return formatLabel(context.labels[isTrue ? operator : negatedOperator], ...descriptions);
    },
    names: tests.flatMap(test => test.names),
    isCompound: true,
  });
}

function createSimpleCondition(
  names: readonly string[],
  holds: ConditionTest['holds'],
  describe: ConditionTest['describe'],
): Condition {
  if (names.length === 0) throw new TypeError('condition: names must contain at least one option name, got []');
  for (const [index, name] of names.entries())
    checkString(names.length > 1 ? `condition: names[${index}]` : 'condition: name', name);
  return createCondition({ holds, describe, names, isCompound: false });
}

/**
 * Creates a condition for `when` that is true if the user set the option `name`. A default value does not count as set.
 */
export function isSet(name: string): Condition {
  return createSimpleCondition(
    [name],
    getState => getState(name).isSet,
    (formatFlag, isTrue, { labels }) => formatLabel(isTrue ? labels.isSet : labels.isNotSet, formatFlag(name)),
  );
}

/**
 * Creates a condition for `when` that is true if the user set all of the options in `names`.
 * @throws A `TypeError` if `names` is empty.
 */
export function allSet(...names: readonly string[]): Condition {
  if (names.length === 1) return isSet(names[0] as string);
  const [trueLabel, falseLabel] =
    names.length === 2 ? (['bothSet', 'notBothSet'] as const) : (['allSet', 'notAllSet'] as const);
  return createSimpleCondition(
    names,
    getState => names.every(name => getState(name).isSet),
    (formatFlag, isTrue, { labels }) =>
      formatLabel(labels[isTrue ? trueLabel : falseLabel], joinAsList(names.map(formatFlag), labels.and)),
  );
}

/**
 * Creates a condition for `when` that is true if the user set at least one of the options in `names`.
 * @throws A `TypeError` if `names` is empty.
 */
export function anySet(...names: readonly string[]): Condition {
  if (names.length === 1) return isSet(names[0] as string);
  return createSimpleCondition(
    names,
    getState => names.some(name => getState(name).isSet),
    (formatFlag, isTrue, { labels }) =>
      formatLabel(
        isTrue ? labels.isSet : labels.noneSet,
        joinAsList(names.map(formatFlag), isTrue ? labels.or : labels.and),
      ),
  );
}

/**
 * Creates a condition for `when` that is true if the final value of the option `name` deeply equals `value`. The final
 * value may be the default.
 */
export function equals(name: string, value: unknown): Condition {
  return createSimpleCondition(
    [name],
    getState => isDeepStrictEqual(getState(name).value, value),
    (formatFlag, isTrue, { labels, show }) =>
      formatLabel(isTrue ? labels.equals : labels.notEquals, formatFlag(name), show(name, value)),
  );
}

/**
 * Creates a custom condition for `when`.
 * @param definition `test` receives a function `state(name)`, which returns the `{isSet, value}` of the option `name`.
 * `help` is the description of the condition.
 * @throws A `TypeError` if `test` or `help` is missing.
 *
 * @example
 * ```ts
 * import { defineCondition } from 'colonnade/parse-args';
 *
 * defineCondition({ help: '--step is positive', test: state => Number(state('step').value) > 0 });
 * ```
 */
export function defineCondition(definition: {
  readonly help: string;
  readonly test: (stateOf: (name: string) => OptionState) => boolean;
}): Condition {
  createRequiredFieldsCheck({ help: checkString, test: checkFunction })('condition', definition);
  const { help, test } = definition;
  return createCondition({
    holds(getState) {
      const result = test(getState);
      // A promise is truthy, so the condition would always be true.
      if (isPromise(result))
        throw new TypeError(`condition.test of "${help}" must return true or false, got a promise`);
      return Boolean(result);
    },
    describe: (_, isTrue, { labels }) => (isTrue ? help : formatLabel(labels.notCondition, help)),
    names: [],
    isCompound: false,
  });
}

/**
 * Creates a constraint that applies only under a condition.
 * @param condition A `Condition`, the name of an option that must be set, or an array of such names.
 * @param then The constraint that applies if `condition` is true.
 * @param otherwise The constraint that applies if `condition` is false. Default: none.
 * @throws A `TypeError` if an argument has the wrong type.
 *
 * @example
 * ```ts
 * import { type CommandConfig, requireAll, when } from 'colonnade/parse-args';
 *
 * const config: CommandConfig = { constraints: [{ constraint: when('tls', requireAll), options: ['cert', 'key'] }] };
 * ```
 */
export function when(condition: ConditionLike, then: Constraint, otherwise?: Constraint): Constraint {
  const test = toConditionTest(condition);
  checkConstraint('then', then);
  if (otherwise !== undefined) checkConstraint('otherwise', otherwise);
  const branches = otherwise ? [then.rule, otherwise.rule] : [then.rule];
  return createConstraint({
    help(formatFlag, context) {
      const { labels } = context;
      const [thenHelp, otherwiseHelp] = branches.map(branch => formatOperandHelp(branch, formatFlag, context));
      if (!thenHelp)
        return otherwiseHelp
          ? formatLabel(labels.ifCondition, otherwiseHelp, test.describe(formatFlag, false, context))
          : '';
      const help = formatLabel(labels.ifCondition, thenHelp, test.describe(formatFlag, true, context));
      return otherwiseHelp ? formatLabel(labels.otherwise, help, otherwiseHelp) : help;
    },
    check(options, getState, context) {
      const isTrue = test.holds(getState);
      const error = (isTrue ? then : otherwise)?.rule.check(options, getState, context);
      const describeCondition = (): string => test.describe(name => getState(name).label, isTrue, context);
      return error && formatLabel(context.labels.whenCondition, error.replace(/\.$/, ''), describeCondition());
    },
    admits: (setCount, totalCount) => !otherwise || branches.some(branch => branch.admits(setCount, totalCount)),
    branches,
    names: [...test.names, ...branches.flatMap(branch => branch.names)],
    isCompound: true,
  });
}
