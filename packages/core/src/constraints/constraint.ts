import {
  type Check,
  checkFunction,
  checkString,
  createCheck,
  createFieldsCheck,
  createRequiredFieldsCheck,
} from '@colonnade/formatter';
import {
  type Constraint,
  type ConstraintRule,
  checkConstraint,
  type MessageContext,
  type OptionState,
  type Phrasing,
} from '../config/constraint.ts';
import { formatLabel } from '../i18n/labels.ts';

const checkPhrasing: Check = createFieldsCheck({
  help: checkString,
  error: createCheck('a string or a function', value => typeof value === 'string' || typeof value === 'function'),
});

export function formatOperandHelp(
  rule: ConstraintRule,
  formatFlag: (name: string) => string,
  context: MessageContext,
): string {
  const help = rule.help(formatFlag, context);
  return help && rule.isCompound ? `(${help})` : help;
}

function combineRuleMetadata(
  rules: readonly ConstraintRule[],
  operator: 'and' | 'or',
): Pick<ConstraintRule, 'help' | 'branches' | 'names' | 'isCompound'> {
  return {
    help(formatFlag, context) {
      const visibleRules = rules.filter(rule => rule.help(formatFlag, context) !== '');
      if (visibleRules.length < 2) return visibleRules[0]?.help(formatFlag, context) ?? '';
      return formatLabel(
        context.labels[operator],
        ...visibleRules.map(rule => formatOperandHelp(rule, formatFlag, context)),
      );
    },
    branches: rules.flatMap(rule => rule.branches),
    names: rules.flatMap(rule => rule.names),
    isCompound: true,
  };
}

function createAndRule(first: ConstraintRule, second: ConstraintRule): ConstraintRule {
  return {
    ...combineRuleMetadata([first, second], 'and'),
    check: (...args) => first.check(...args) ?? second.check(...args),
    admits: (setCount, totalCount) => first.admits(setCount, totalCount) && second.admits(setCount, totalCount),
  };
}

function createOrRule(first: ConstraintRule, second: ConstraintRule): ConstraintRule {
  return {
    ...combineRuleMetadata([first, second], 'or'),
    check(options, getState, context) {
      const firstError = first.check(options, getState, context);
      const secondError = firstError === undefined ? undefined : second.check(options, getState, context);
      if (firstError === undefined || secondError === undefined) return undefined;
      const uncapitalizedError = secondError.replace(/^[A-Z](?=[a-z])/, character => character.toLowerCase());
      return formatLabel(context.labels.orElse, firstError, uncapitalizedError);
    },
    admits: (setCount, totalCount) => first.admits(setCount, totalCount) || second.admits(setCount, totalCount),
  };
}

function withPhrasing(rule: ConstraintRule, { help, error }: Phrasing): ConstraintRule {
  return {
    ...rule,
    ...(help !== undefined && { help: () => help, isCompound: false }),
    check(options, getState, context) {
      const originalMessage = rule.check(options, getState, context);
      if (originalMessage === undefined) return undefined;
      const customMessage: unknown = typeof error === 'function' ? error(options, originalMessage) : error;
      // The constraint is violated whatever `error` produces. Returning no message would mean that it is satisfied, so
      // fall back to `originalMessage`.
      return typeof customMessage === 'string' && customMessage !== '' ? customMessage : originalMessage;
    },
  };
}

export function createConstraint(rule: ConstraintRule): Constraint {
  return {
    rule,
    and(other) {
      checkConstraint('the argument of and()', other);
      return createConstraint(createAndRule(rule, other.rule));
    },
    or(other) {
      checkConstraint('the argument of or()', other);
      return createConstraint(createOrRule(rule, other.rule));
    },
    rephrased(phrasing) {
      checkPhrasing('the argument of rephrased()', phrasing);
      return createConstraint(withPhrasing(rule, phrasing));
    },
    hidden: () => createConstraint(withPhrasing(rule, { help: '' })),
  };
}

export function createSimpleConstraint(
  help: ConstraintRule['help'],
  check: ConstraintRule['check'],
  admits: ConstraintRule['admits'],
): Constraint {
  return createConstraint({ help, check, admits, branches: [], names: [], isCompound: false });
}

/**
 * Creates a custom constraint.
 * @param definition `check` receives the options that the constraint applies to. It returns the error message for a
 * violation, or `undefined`. `help` is the description of the constraint that the page shows.
 * @throws A `TypeError` if `check` or `help` is missing.
 *
 * @example
 * ```ts
 * import { defineConstraint } from 'colonnade/parse-args';
 *
 * defineConstraint({
 *   help: 'all different',
 *   check: options => (new Set(options.map(({ value }) => value)).size < options.length ? 'Two are equal' : undefined),
 * });
 * ```
 */
export function defineConstraint(definition: {
  readonly help: string;
  readonly check: (options: readonly OptionState[]) => string | undefined;
}): Constraint {
  createRequiredFieldsCheck({ help: checkString, check: checkFunction })('constraint', definition);
  const { help, check } = definition;

  const checkResult = createCheck('a string or undefined', value => value === undefined || typeof value === 'string');
  return createSimpleConstraint(
    () => help,
    options => {
      const message = check(options);
      checkResult(`the result of constraint.check of "${help}"`, message);
      return message || undefined;
    },
    () => true,
  );
}
