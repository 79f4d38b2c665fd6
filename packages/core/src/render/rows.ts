// Builds the two columns of each row as fragments that are tagged with their role. The terminal renderer and each
// export style the fragments differently.

import {
  getLeadingFlagKind,
  omitUndefinedValues,
  type SpanKind,
  splitAtPlaceholders,
  stripAnsi,
  type ThemeSlot,
} from '@colonnade/formatter';
import {
  type ChoiceHelp,
  type CommandSummary,
  type Hints,
  listRowEnvNames,
  type OptionHelp,
  type TopicHelp,
} from '../command-help.ts';
import type { LabelledSettings } from '../config/settings.ts';
import { sortFlags } from '../declarations/flags.ts';
import { formatLabel, type Labels } from '../i18n/labels.ts';
import { formatInlineChoices, getValueSyntax, type ValueSyntax } from '../model/value-syntax.ts';
import { sliceBeforeFirstParameter } from '../text/arguments.ts';
import { convertToWindowsQuotes } from '../text/value-format.ts';

export interface RowFragment {
  readonly text: string;
  readonly role?: ThemeSlot | undefined;
  /** How the engine lays out the fragment. Default: as running text. */
  readonly kind?: SpanKind;
  /** A hint's label, separate from its `values`, so that an export can format the values as code. */
  readonly label?: string;
  readonly values?: readonly string[];
  /** Whether `values` are values of the option. They are then styled like its placeholder. */
  readonly hasOptionValues?: boolean;
  /**
   * Whether the single entry of `values` is a description instead of a literal value. An export then does not format it
   * as code.
   */
  readonly isDescription?: boolean | undefined;
}

export interface Row {
  readonly term: readonly RowFragment[];
  readonly text: string;
  readonly hints: readonly RowFragment[];
  /** The choices with their descriptions, which are listed below `text`. */
  readonly choices: readonly ChoiceHelp[];
  readonly firstFlag?: 'short' | 'long' | undefined;
  /** The name of the command or topic that the row represents. */
  readonly command?: string;
}

export function createPlainRow([term, text]: readonly [string, string]): Row {
  return { term: [{ text: term }], text, hints: [], choices: [] };
}

/**
 * Creates the row of a topic. `term` is the topic's name by default, or else the full command line that shows the
 * topic.
 */
export function createTopicRow({ name, summary }: TopicHelp, term = name): Row {
  return { ...createPlainRow([term, summary]), term: [{ text: term, role: 'command' }], command: name };
}

function createHint(text: string, role: ThemeSlot = 'hint'): RowFragment {
  return { text: `[${text}]`, role };
}

function createValueListHint(
  label: string,
  values: readonly string[],
  hasOptionValues = true,
  isInWords?: boolean,
): RowFragment {
  return {
    text: `[${label} ${values.join(', ')}]`,
    role: 'hint',
    label,
    values,
    hasOptionValues,
    isDescription: isInWords,
  };
}

/** Returns `row` with the values in its hints and choices quoted for the Windows shell. */
export function withWindowsQuotes(row: Row): Row {
  const requoteFragment = ({ label = '', values, ...fragment }: RowFragment): RowFragment =>
    values
      ? { ...fragment, label, text: createValueListHint(label, values.map(convertToWindowsQuotes)).text }
      : fragment;
  const choices = row.choices.map(choice => ({ ...choice, value: convertToWindowsQuotes(choice.value) }));
  return { ...row, hints: row.hints.map(requoteFragment), choices };
}

function createDeprecationHints(deprecated: boolean | string, labels: Labels, hints: Hints): RowFragment[] {
  if (!deprecated || hints.deprecated === false) return [];
  return [
    createHint(
      deprecated === true ? labels.deprecated : formatLabel(labels.deprecatedBecause, deprecated),
      'deprecated',
    ),
  ];
}

/** Returns the option's flags, separated by commas, with the short flags before the long ones. */
function formatFlagList({ forms, negation }: OptionHelp): string {
  const canNegate = (form: string): boolean => Boolean(negation) && !form.startsWith(`--${negation}`);
  const toNegatable = (form: string): string =>
    form.startsWith('--') && canNegate(form) ? `--[${negation}]${form.slice(2)}` : form;
  return sortFlags(forms).map(toNegatable).join(', ');
}

function createOptionHints(option: OptionHelp, listsChoices: boolean, labels: Labels, hints: Hints): RowFragment[] {
  const { type, positional } = option;
  const fragments = createDeprecationHints(option.deprecated, labels, hints);
  // A type hint is added only where no placeholder can show the type. A positional is assumed to be a string, so that
  // type gets no hint.
  if (hints.type !== false && type && (type === 'count' || (positional && type !== 'string')))
    fragments.push(createHint(labels[type]));
  if (hints.type !== false && option.repeatable) fragments.push(createHint(labels.repeatable));
  const hasRequiredBrackets = positional && option.forms[0]?.startsWith('<');
  if (hints.required !== false && option.required && !hasRequiredBrackets)
    fragments.push(createHint(labels.required, 'required'));
  const choices = option.choices.map(choice => choice.value);
  if (listsChoices) fragments.push(createValueListHint(labels.choices, choices));
  const isDescription = option.defaultInWords;
  if (hints.default !== false && option.default)
    fragments.push(createValueListHint(labels.defaultValue, [option.default], !isDescription, isDescription));
  if (hints.default !== false && option.preset) fragments.push(createValueListHint(labels.preset, [option.preset]));
  if (hints.env !== false && option.env)
    fragments.push(createValueListHint(labels.env, listRowEnvNames(option), false));
  return fragments;
}

/**
 * Splits the author's custom `term` into fragments. Bracketed segments are styled as placeholders, and the rest as
 * `role`.
 */
function splitCustomTerm(term: string, role?: ThemeSlot): RowFragment[] {
  return splitAtPlaceholders(term).map((text, index) => ({ text, role: index % 2 === 1 ? 'placeholder' : role }));
}

function createTermWithValue(flagList: string, { gap, form }: ValueSyntax, { attached }: OptionHelp): RowFragment[] {
  const valueFragment: RowFragment = { text: form, role: 'placeholder' };
  if (!attached) return [{ text: flagList + gap }, valueFragment];
  const flags = flagList.split(', ');
  const lastLongIndex = flags.findLastIndex(flag => flag.startsWith('--'));
  return flags.flatMap((flag, index): RowFragment[] => {
    const text = (index > 0 ? ', ' : '') + flag + (index === lastLongIndex ? gap : '');
    return flag.startsWith('--') && index !== lastLongIndex ? [{ text }] : [{ text }, valueFragment];
  });
}

/**
 * Returns `hints` without any hint that the author has already written at the end of `text`, as in `Spec (required)`.
 */
function removeRedundantHints(hints: readonly RowFragment[], text: string): readonly RowFragment[] {
  const normalizeHint = (bracketed: string): string =>
    bracketed
      .slice(1, -1)
      .replace(/["'`:]/g, '')
      .replace(/^\S+/, label => label.toLowerCase());
  const trailingHint = hints.length > 0 && /(\([^()]*\)|\[[^[\]]*\])\.?$/.exec(stripAnsi(text).trimEnd())?.[1];
  return trailingHint
    ? hints.filter(candidate => normalizeHint(candidate.text) !== normalizeHint(trailingHint))
    : hints;
}

/** Creates the row of `option`. Its own `hints` take precedence over `pageHints`. */
export function createOptionRow(option: OptionHelp, labels: Labels, pageHints: Hints): Row {
  const hints = option.hints ? { ...pageHints, ...omitUndefinedValues(option.hints) } : pageHints;
  const showsChoices = option.choices.length > 0 && hints.choices !== false;
  const hasChoiceDescriptions = option.choices.some(choice => choice.description);
  const valueSyntax = getValueSyntax(option, labels, hints);
  const flagList = formatFlagList(option);
  const role = option.positional ? 'placeholder' : undefined;
  const term = valueSyntax ? createTermWithValue(flagList, valueSyntax, option) : [{ text: flagList, role } as const];
  const hintFragments = createOptionHints(
    option,
    showsChoices && !formatInlineChoices(option) && !hasChoiceDescriptions,
    labels,
    hints,
  );
  return {
    term: option.term === undefined ? term : splitCustomTerm(option.term, role),
    text: option.description,
    hints: removeRedundantHints(hintFragments, option.description),
    choices: hasChoiceDescriptions ? option.choices : [],
    firstFlag: option.positional
      ? undefined
      : getLeadingFlagKind(option.term === undefined ? flagList : stripAnsi(option.term)),
  };
}

function createAliasFragments(aliases: readonly string[], separator: string | undefined): RowFragment[] {
  const createPunctuation = (text: string): RowFragment => ({ text, role: 'aliasSecondary' });
  const fragments = aliases.flatMap((text, index): RowFragment[] => [
    createPunctuation(separator ?? (index === 0 ? ' (' : ', ')),
    { text, role: 'alias' },
  ]);
  return separator === undefined && aliases.length > 0 ? [...fragments, createPunctuation(')')] : fragments;
}

/** Returns the hints that follow a command's description, both in its row and on its page. */
export function createCommandHints(command: CommandSummary, labels: Labels, hints: Hints): RowFragment[] {
  const defaultCommandHints = command.isDefault ? [createHint(labels.defaultCommand)] : [];
  return [...defaultCommandHints, ...createDeprecationHints(command.deprecated, labels, hints)];
}

/**
 * Creates the row of `command`. An unnamed default command is listed as `(default)`, so it gets no `[default]` hint.
 */
export function createCommandRow(command: CommandSummary, settings: LabelledSettings): Row {
  const { labels, hints = {} } = settings;
  const aliases = createAliasFragments(
    settings.showSubcommandAliases === false ? [] : command.aliases,
    settings.aliasSeparator,
  );
  // A literal token before the arguments, such as `add` in `remote add <url>`, reads as part of the name, so it is
  // always shown.
  const isArgument = (text: string): boolean => /^[<[]/.test(text);
  const visibleArguments =
    settings.showCommandArguments === false ? sliceBeforeFirstParameter(command.arguments) : command.arguments;
  const parameters = visibleArguments.flatMap((text): RowFragment[] => [
    { text: ' ' },
    isArgument(text) ? { text, role: 'placeholder' } : { text },
  ]);
  const name: RowFragment = { text: command.name || `(${labels.defaultCommand})`, role: 'command' };
  const hintFragments = createCommandHints(command.name ? command : { ...command, isDefault: false }, labels, hints);
  return {
    term: command.term === undefined ? [name, ...aliases, ...parameters] : splitCustomTerm(command.term, 'command'),
    text: command.summary,
    hints: command.hasNoHints ? [] : removeRedundantHints(hintFragments, command.summary),
    choices: [],
    command: command.name,
  };
}
