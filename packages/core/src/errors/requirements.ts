// Explains the parser's own requirements: a subcommand, a number of arguments, and relations between two options.

import { withColon } from '@colonnade/formatter';
import { filterSuggestableCommands } from '../declarations/command-names.ts';
import type { Implication } from '../declarations/declarations.ts';
import { formatLabel, selectPluralForm } from '../i18n/labels.ts';
import { formatRelationOperand } from '../model/constraint-rows.ts';
import { formatExtraArgumentTokens } from '../model/generated-usage.ts';
import { createExplanation, type ErrorContext, type Explanation, formatList } from './explanation.ts';
import { findInputFlag } from './option-forms.ts';

const MAX_LISTED_COMMANDS = 40;

/** `message` is the author's own text for this error, if there is one. */
export function explainMissingCommand(context: ErrorContext, message?: string): Explanation {
  const { commands, labels } = context.spec.declarations;
  const names = new Set(filterSuggestableCommands(commands).map(command => command.name));
  return {
    message: message ?? labels.missingCommand,
    details: [`${withColon(labels.commands)} ${formatList([...names], MAX_LISTED_COMMANDS, context)}`],
  };
}

/** Explains that unnamed positionals are missing. `message` is the author's own text for this error, if there is one. */
export function explainMissingOperands({ spec: { declarations } }: ErrorContext, message?: string): Explanation {
  return {
    message: message ?? formatLabel(declarations.labels.missing, formatExtraArgumentTokens(declarations).join(' ')),
  };
}

/** Returns the flag that the user typed for the option `name`, or else its main flag. */
function formatInputOption(name: string, context: ErrorContext): string {
  const { declarations } = context.spec;
  return findInputFlag(declarations.find(name), context) ?? formatRelationOperand(name, declarations);
}

/** Explains that the two options `names` are both set. */
export function explainConflict(names: readonly string[], context: ErrorContext): Explanation {
  const { labels } = context.spec.declarations;
  const flags = names.map(name => formatInputOption(name, context));
  return { message: formatLabel(labels.areExclusive, formatLabel(labels.and, ...flags)), offendingArgs: flags };
}

export function explainImplication(
  { name, ifAbsent, other, excludes }: Implication,
  context: ErrorContext,
): Explanation {
  if (excludes && !ifAbsent) return explainConflict([name, other], context);
  const { declarations } = context.spec;
  const { labels } = declarations;
  const otherFlag = excludes ? formatInputOption(other, context) : formatRelationOperand(other, declarations);
  if (!ifAbsent) return createExplanation(labels.needs, formatInputOption(name, context), otherFlag);
  const absentFlag = formatRelationOperand(name, declarations);
  const requirement = formatLabel(selectPluralForm(excludes ? labels.areForbidden : labels.areRequired, 1), otherFlag);
  return {
    message: formatLabel(labels.whenCondition, requirement, formatLabel(labels.isNotSet, absentFlag)),
    offendingArgs: [absentFlag, otherFlag],
  };
}
