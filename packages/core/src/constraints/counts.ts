// The built-in constraints, which limit how many of their options are set.

import { formatInvalidValueMessage } from '@colonnade/formatter';
import type { Constraint, ConstraintRule, OptionState } from '../config/constraint.ts';
import type { MessageLabels } from '../i18n/english.ts';
import { formatLabel, joinAsList, selectPluralForm } from '../i18n/labels.ts';
import { createSimpleConstraint } from './constraint.ts';

type OptionStates = readonly OptionState[];

interface ViolationDetails {
  readonly allOptions: OptionStates;
  readonly setOptions: OptionStates;
  readonly unsetOptions: OptionStates;
  readonly labels: MessageLabels;
}

function createCountConstraint(
  formatHelp: (labels: MessageLabels) => string,
  admits: ConstraintRule['admits'],
  formatError: (details: ViolationDetails) => string,
): Constraint {
  const check: ConstraintRule['check'] = (allOptions, _, context) => {
    const setOptions = allOptions.filter(option => option.isSet);
    return admits(setOptions.length, allOptions.length)
      ? undefined
      : formatError({
          allOptions,
          setOptions,
          unsetOptions: allOptions.filter(option => !option.isSet),
          labels: context.labels,
        });
  };
  // For a single option, a count constraint means only that the option is required or forbidden, so the help text says
  // that.
  const describe: ConstraintRule['help'] = (_, { labels, optionCount }) =>
    optionCount === 1 && admits(0, 1) !== admits(1, 1)
      ? labels[admits(1, 1) ? 'required' : 'forbidden']
      : formatHelp(labels);
  return createSimpleConstraint(describe, check, admits);
}

function checkCount(name: string, count: number): void {
  if (!Number.isInteger(count) || count < 0)
    throw new RangeError(formatInvalidValueMessage(name, 'a whole number from 0', count));
}

function formatOptionList(options: OptionStates, labels: MessageLabels): string {
  const optionLabels = options.map(option => option.label);
  return joinAsList(optionLabels, labels.and);
}

function formatCountError(
  labelName: 'tooFew' | 'tooMany' | 'notExactly',
  limit: number,
  { allOptions, setOptions, unsetOptions, labels }: ViolationDetails,
): string {
  const message = formatLabel(
    selectPluralForm(labels[labelName], limit),
    String(limit),
    formatOptionList(allOptions, labels),
  );
  return setOptions.length > 0 && unsetOptions.length > 0
    ? formatLabel(labels.got, message, formatOptionList(setOptions, labels))
    : message;
}

/**
 * Creates a constraint that requires the user to set at least `n` of the options.
 * @throws A `RangeError` unless `n` is a non-negative integer.
 */
export function requireAtLeast(n: number): Constraint {
  checkCount('n', n);
  return createCountConstraint(
    labels => formatLabel(labels.atLeastRequired, String(n)),
    setCount => setCount >= n,
    details => formatCountError('tooFew', n, details),
  );
}

/**
 * Creates a constraint that allows the user to set at most `n` of the options.
 * @throws A `RangeError` unless `n` is a non-negative integer.
 */
export function acceptAtMost(n: number): Constraint {
  checkCount('n', n);
  return createCountConstraint(
    labels => formatLabel(labels.atMostAccepted, String(n)),
    setCount => setCount <= n,
    details => formatCountError('tooMany', n, details),
  );
}

/**
 * Creates a constraint that requires the user to set exactly `n` of the options.
 * @throws A `RangeError` unless `n` is a non-negative integer.
 */
export function requireExactly(n: number): Constraint {
  checkCount('n', n);
  return createCountConstraint(
    labels => formatLabel(labels.exactlyRequired, String(n)),
    setCount => setCount === n,
    details => formatCountError('notExactly', n, details),
  );
}

/**
 * Creates a constraint that requires the user to set at least `min` and at most `max` of the options.
 * @throws A `RangeError` unless `min` and `max` are non-negative integers and `min` is not greater than `max`.
 */
export function acceptBetween(min: number, max: number): Constraint {
  checkCount('min', min);
  checkCount('max', max);
  if (min > max) throw new RangeError(formatInvalidValueMessage('min', `at most max (${max})`, min));
  return createCountConstraint(
    labels => `${formatLabel(labels.atLeastRequired, String(min))}, ${formatLabel(labels.atMostAccepted, String(max))}`,
    setCount => setCount >= min && setCount <= max,
    details =>
      details.setOptions.length < min
        ? formatCountError('tooFew', min, details)
        : formatCountError('tooMany', max, details),
  );
}

/** A constraint that requires the user to set at least one of the options. */
export const requireAny: Constraint = requireAtLeast(1);
/** A constraint that requires the user to set exactly one of the options. */
export const requireOne: Constraint = requireExactly(1);

/** A constraint that requires the user to set all of the options. It is most useful inside `when`. */
export const requireAll: Constraint = createCountConstraint(
  labels => labels.allRequired,
  (setCount, totalCount) => setCount === totalCount,
  ({ unsetOptions, labels }) =>
    formatLabel(selectPluralForm(labels.areRequired, unsetOptions.length), formatOptionList(unsetOptions, labels)),
);

/** A constraint that forbids the user to set any of the options. It is most useful inside `when`. */
export const acceptNone: Constraint = createCountConstraint(
  labels => labels.allForbidden,
  setCount => setCount === 0,
  ({ setOptions, labels }) =>
    formatLabel(selectPluralForm(labels.areForbidden, setOptions.length), formatOptionList(setOptions, labels)),
);

/** A constraint that requires the user to set either all of the options or none of them. */
export const allOrNone: Constraint = createCountConstraint(
  labels => labels.allOrNone,
  (setCount, totalCount) => setCount === 0 || setCount === totalCount,
  ({ allOptions, unsetOptions, labels }) =>
    formatLabel(labels.notAllOrNone, formatOptionList(allOptions, labels), formatOptionList(unsetOptions, labels)),
);

/**
 * A constraint that allows the user to set at most one of the options. A default value does not count as set.
 *
 * @example
 * ```ts
 * import { type CommandConfig, mutuallyExclusive } from 'colonnade/parse-args';
 *
 * const config: CommandConfig = { groups: { Format: { options: ['json', 'csv'], constraint: mutuallyExclusive } } };
 * ```
 */
export const mutuallyExclusive: Constraint = createCountConstraint(
  labels => labels.mutuallyExclusive,
  setCount => setCount <= 1,
  ({ setOptions, labels }) => formatLabel(labels.areExclusive, formatOptionList(setOptions, labels)),
);
