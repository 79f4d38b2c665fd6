// Explains a value that is missing or is not among the choices.

import { listRowEnvNames } from '../command-help.ts';
import type { DeclaredOption } from '../declarations/declarations.ts';
import { listOptionFlags } from '../declarations/flags.ts';
import { formatLabel, joinAsList, selectPluralForm } from '../i18n/labels.ts';
import { formatRequiredFlag } from '../model/generated-usage.ts';
import { buildOptionHelp } from '../model/option.ts';
import { getVisibleOptions } from '../model/option-groups.ts';
import { isMistypedFlag } from '../secrets/argument-secrets.ts';
import { formatMaskedValue, isSecret } from '../secrets/secret-options.ts';
import { removeJoinedValue } from '../text/arguments.ts';
import { getFirstParagraph } from '../text/paragraphs.ts';
import { formatCommandLineValue } from '../text/value-format.ts';
import { createExplanation, type ErrorContext, type Explanation, findArgumentPair, formatList } from './explanation.ts';
import { findInputFlag, formatOption, isFlagOfOption } from './option-forms.ts';
import { suggestAssignment, suggestChoices } from './suggestions.ts';
import { explainFlagAsOperand } from './unknown-arguments.ts';

const MAX_LISTED_CHOICES = 12;

function formatChoices(choices: readonly string[], context: ErrorContext): string {
  return formatLabel(context.spec.declarations.labels.validChoices, formatList(choices, MAX_LISTED_CHOICES, context));
}

/** Returns indented lines with the description, choices and environment variables that the page shows for `option`. */
function describeOption(option: DeclaredOption, context: ErrorContext): string[] {
  const { spec } = context;
  const { labels, settings } = spec.declarations;
  if (option.hidden || (option.documented && !getVisibleOptions(spec).has(option))) return [];
  const row = buildOptionHelp(option, spec, option.positional ? 'positional' : 'flags');
  const hints = { ...settings.hints, ...row.hints };
  const choices = row.choices.map(choice => choice.value);
  return [
    getFirstParagraph(row.description),
    choices[0] && hints.choices !== false && formatChoices(choices, context),
    row.env && hints.env !== false && formatLabel(labels.environmentVariable, listRowEnvNames(row).join(', ')),
  ].flatMap(text => (text ? text.replace(/^/gm, '  ') : []));
}

/**
 * Returns the flag of `option` and the argument after it, if that is absent or starts with a dash. In a group such as
 * `-vk`, only the last flag can take the next argument.
 */
function findFlagWithoutValue(option: DeclaredOption, context: ErrorContext): [string, string?] | undefined {
  return findArgumentPair<[string, string?]>(context, (arg, nextArg) => {
    const flag = arg.replace(/^-\w+(\w)$/, '-$1');
    return isFlagOfOption(flag, option, context.spec) && /^-\D/.test(nextArg ?? '--') && [flag, nextArg];
  });
}

/** Explains that the flag of `option` is not followed by its values. */
export function explainMissingValue(option: DeclaredOption, context: ErrorContext): Explanation {
  const { declarations } = context.spec;
  const [flag = findInputFlag(option, context) ?? formatOption(option, context.spec), nextArg = '--'] =
    findFlagWithoutValue(option, context) ?? [];
  const valueCount = option.arity === 'many' ? 1 : option.arity;
  const isDashedValue =
    valueCount === 1 && nextArg !== '--' && !isMistypedFlag(removeJoinedValue(nextArg), declarations);
  return {
    message: formatLabel(selectPluralForm(declarations.labels.needsValue, valueCount), flag, `${valueCount}`),
    offendingArgs: [flag],
    suggestions: isDashedValue ? suggestAssignment(option, nextArg, context) : [],
    details: describeOption(option, context),
  };
}

/**
 * Explains that the required `options` have no value. `notes` are the author's messages for them. `cause` is an error
 * that comes first, and an option that it corrects is not reported again.
 */
export function explainMissingOptions(
  options: readonly DeclaredOption[],
  context: ErrorContext,
  cause = explainFlagAsOperand(context, options),
  notes: readonly string[] = [],
): Explanation[] {
  const { spec } = context;
  const { labels } = spec.declarations;
  const correctedFlags = [cause?.suggestions ?? [], cause?.offendingArgs ?? []].flat().map(removeJoinedValue);
  const isCorrected = (option: DeclaredOption): boolean =>
    notes.length === 0 && listOptionFlags(option).some(flag => correctedFlags.includes(flag));
  const explanations = cause ? [cause] : [];
  // The options without details share one line.
  const plainForms: string[] = [];
  for (const option of options.filter(candidate => !isCorrected(candidate))) {
    const form = option.positional ? formatOption(option, spec) : formatRequiredFlag(option, spec);
    const details = describeOption(option, context);
    if (findFlagWithoutValue(option, context)) explanations.push(explainMissingValue(option, context));
    else if (details.length > 0) explanations.push({ ...createExplanation(labels.missing, form), details });
    else plainForms.push(form);
  }
  if (plainForms.length > 0)
    explanations.push({
      message: formatLabel(labels.missing, joinAsList(plainForms, labels.and)),
      offendingArgs: plainForms,
    });
  const last = explanations.pop();
  return last ? [...explanations, { ...last, details: [...(last.details ?? []), ...notes] }] : [];
}

export function explainInvalidChoice(option: DeclaredOption, value: unknown, context: ErrorContext): Explanation {
  const { spec } = context;
  // A parser gives a flag without a value `true` or the empty string, or else the flag that follows it.
  if ((value === true || /^(-|$)/.test(String(value))) && findFlagWithoutValue(option, context))
    return explainMissingValue(option, context);
  const displayedValue = formatMaskedValue(value, option, spec);
  const flag = findInputFlag(option, context) ?? formatOption(option, spec);
  const explanation = {
    message: formatLabel(spec.declarations.labels.invalidValue, displayedValue, flag),
    offendingArgs: [displayedValue],
  };
  if (isSecret(option, spec)) return explanation;
  const choices = [
    ...new Set(option.choices.filter(choice => choice !== undefined).map(choice => formatCommandLineValue(choice))),
  ];
  const suggestions = suggestChoices(String(value), choices);
  const sortedChoices = choices.length > MAX_LISTED_CHOICES ? [...new Set([...suggestions, ...choices])] : choices;
  return { ...explanation, suggestions, details: [formatChoices(sortedChoices, context)] };
}
