// Formats the value that follows a flag, such as `<file>`, for a row and for the usage line.

import { displayWidth } from '@colonnade/formatter';
import type { Hints, OptionHelp } from '../command-help.ts';
import type { Labels } from '../i18n/labels.ts';
import { generateValueName } from './value-name.ts';

/** The maximum width in cells of a choice list that replaces the value name. */
const MAX_INLINE_CHOICES_WIDTH = 24;
const MAX_VALUE_NAME_REPEATS = 3;
const SINGLE_NAME_PLACEHOLDER = /^<([^<>]+)>$/;

export function formatInlineChoices({ choices, placeholder, positional, arity }: OptionHelp): string | undefined {
  if (choices.length === 0 || choices.length > MAX_INLINE_CHOICES_WIDTH || placeholder || positional || arity === 0)
    return undefined;
  const name = choices.map(choice => choice.value).join('|');
  return displayWidth(name) <= MAX_INLINE_CHOICES_WIDTH && !choices.some(({ value }) => /[| <>]/.test(value))
    ? name
    : undefined;
}

/**
 * Returns whether an untyped option may be intended as a boolean flag, although the parser lets it take a value. A
 * default other than `true` or `false` rules that out.
 */
function mayBeBooleanFlag({ optionalValue, type, expectsValue, default: defaultText = 'false' }: OptionHelp): boolean {
  return Boolean(optionalValue) && !type && !expectsValue && ['true', 'false'].includes(defaultText);
}

/** Returns the name in `placeholder`, or `undefined` if the author wrote a complete syntax such as `[key=]<value>`. */
export function extractPlaceholderName(placeholder: string): string | undefined {
  return SINGLE_NAME_PLACEHOLDER.exec(placeholder)?.[1] ?? (/[<[ =]/.test(placeholder) ? undefined : placeholder);
}

/** Appends `...`, which marks a variadic value, unless `text` already contains an ellipsis or `..`. */
export function withVariadicSuffix(text: string): string {
  return /\.\.|…/.test(text) ? text : `${text}...`;
}

function chooseValueName(option: OptionHelp, labels: Labels, hints: Hints): string | undefined {
  const inlineChoices = hints.choices === false ? undefined : formatInlineChoices(option);
  const showsType = option.arity !== 0 && (hints.type ?? !mayBeBooleanFlag(option));
  return inlineChoices ?? (showsType ? generateValueName(option, labels) : undefined);
}

/** The syntax of an option's value. `form` is the value token, such as `<file>`, and `gap` joins it to the flag. */
export type ValueSyntax = Readonly<Record<'gap' | 'form', string>>;

/**
 * Returns the syntax of the value of `option`, or `undefined` if none is shown. The value's name is the author's
 * placeholder, or else a short list of choices, or else the result of `generateValueName`.
 */
export function getValueSyntax(option: OptionHelp, labels: Labels, hints: Hints): ValueSyntax | undefined {
  const { placeholder, arity } = option;
  if (option.positional) return undefined;
  const gap = option.joined ? '=' : ' ';
  const name = placeholder ? extractPlaceholderName(placeholder) : chooseValueName(option, labels, hints);
  if (placeholder && name === undefined) {
    const withSuffix = withVariadicSuffix(placeholder);
    const variadicForm = withSuffix === placeholder || /[<[]/.test(placeholder) ? withSuffix : `<${withSuffix}>`;
    return { gap: /^(\[?=|\.<)/.test(placeholder) ? '' : gap, form: arity === 'many' ? variadicForm : placeholder };
  }
  if (!name || arity === 0) return undefined;
  if (arity === 'many') return { gap, form: `<${placeholder ? withVariadicSuffix(name) : `${name}...`}>` };
  if (option.optionalValue) return { gap, form: `[${name}]` };
  return { gap, form: arity > MAX_VALUE_NAME_REPEATS ? `<${name}>{${arity}}` : ` <${name}>`.repeat(arity).slice(1) };
}
