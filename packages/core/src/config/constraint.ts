// The types of the constraints that authors pass in a config. The implementations are in ../constraints.

import { isRecord, throwInvalidValue } from '@colonnade/formatter';
import type { Words } from '../i18n/labels.ts';

/** The state of an option or positional, as passed to a constraint. */
export interface OptionState {
  /** The option's primary name, without dashes. */
  readonly name: string;
  /** The text that identifies the option in an error message: `--out (-o)`. */
  readonly label: string;
  /**
   * Whether the user set the option by a flag, an environment variable or a config file. Neither `--no-x` nor an empty
   * environment variable sets `x`.
   */
  readonly isSet: boolean;
  /** The option's final value, which may be its default. */
  readonly value: unknown;
}

/** The data that a constraint needs to format its help text and error message for one command. */
export interface MessageContext {
  readonly labels: Words;
  /** The number of options that the constraint applies to. */
  readonly optionCount: number;
  /** Formats `value` of the option `name` for display, with secrets masked. */
  show(name: string, value: unknown): string;
}

/** The implementation of a `Constraint`. */
export interface ConstraintRule {
  /**
   * Returns the constraint's help text, or `''` to hide the constraint. `formatFlag` converts an option name to its
   * flag.
   */
  help(formatFlag: (name: string) => string, context: MessageContext): string;
  /**
   * Returns the error message if `options` violate the constraint. `getState` looks up the options that conditions
   * refer to.
   */
  check(
    options: readonly OptionState[],
    getState: (name: string) => OptionState,
    context: MessageContext,
  ): string | undefined;
  /** Returns whether the constraint can be satisfied when `setCount` of `totalCount` options are set. */
  admits(setCount: number, totalCount: number): boolean;
  /** The nested constraints that apply only under a condition. */
  readonly branches: readonly ConstraintRule[];
  /** The names of the options that the constraint's conditions refer to. */
  readonly names: readonly string[];
  /** Whether the help text needs parentheses when it is nested in the help text of another constraint. */
  readonly isCompound: boolean;
}

/** Replacement texts for a constraint. An omitted field keeps the original text. */
export interface Phrasing {
  /** The description of the constraint that the page shows. */
  readonly help?: string | undefined;
  /** The error message for a violation, or a function that builds it from `options` and the `original` message. */
  readonly error?: string | ((options: readonly OptionState[], original: string) => string) | undefined;
}

/** A constraint on a list of options. It is shown on the page, and enforced before the command's handler runs. */
export interface Constraint {
  /** @internal */
  readonly rule: ConstraintRule;
  /** Returns a constraint that is satisfied if both this constraint and `other` are satisfied. */
  and(other: Constraint): Constraint;
  /** Returns a constraint that is satisfied if this constraint, `other` or both are satisfied. */
  or(other: Constraint): Constraint;
  /** Returns a copy of this constraint with the help text and error message of `phrasing`. */
  rephrased(phrasing: Phrasing): Constraint;
  /** Returns a copy of this constraint that is still enforced, but is omitted from the page. */
  hidden(): Constraint;
}

/**
 * Throws a `TypeError` unless `value` is a constraint. It does not use `instanceof`, because a constraint may come from
 * another copy of the package.
 */
export function checkConstraint(name: string, value: unknown): void {
  if (!(isRecord(value) && 'rule' in value))
    throwInvalidValue(name, 'a constraint, such as requireOne or requireAtLeast(2)', value);
}
