// Generates the name of a value that has neither a placeholder nor a short list of choices. A wrong name is worse than
// the type's name, so the heuristics are conservative.

import { memoize, stripAnsi } from '@colonnade/formatter';
import type { OptionHelp } from '../command-help.ts';
import { selectPrimaryForm } from '../declarations/flags.ts';
import type { Labels } from '../i18n/labels.ts';

/** Matches the nouns that identify an option's value, such as `dir` in `--out-dir`. */
const VALUE_NOUN = /^(?:path|file|dir|url|host|name|id|pattern|glob|regex|format|level|mode|ext|encoding|locale)$/;

const CANONICAL_NAMES = new Map(
  Object.entries({
    filepath: 'path',
    directory: 'dir',
    folder: 'dir',
    hostname: 'host',
    extension: 'ext',
    millisecond: 'ms',
    milliseconds: 'ms',
    secs: 'seconds',
    px: 'pixels',
  }),
);

/**
 * Matches a noun at the start of a description if it is the head of its phrase, which the following token determines.
 * "Path separator", "URL-encoded body" and "Path or URL" do not match. Outside a lookahead, that token would take V8
 * ten times as long to compile.
 */
const LEADING_NOUN =
  /^\s*(?:(?:an?|the|absolute|(list of)) )*(path|director(?:y|ie)|folder|url|glob)(?:(?<=[yr]) path|(?<=b) pattern)?(s)?(?=\s*$|[.,:;(]| (?:\(|(?:to|of|for|in|into|at|on|from|with|under|where|which|that|whose|used|containing|holding|matching|relative)\b))/i;

/**
 * Matches a unit of measurement. Group 1 captures any prefix that makes it a quantity or a rate, as in "5 seconds" or
 * "per day".
 */
const UNIT_PATTERN =
  /(\d ?|per |few |\/)?(?<![a-z])(ms|secs|px|(?:(?:milli)?second|minute|hour|day|week|(?:kilo|mega|giga)?byte|pixel|[kmg]i?b)s?)\b/g;

/** Returns the value name for the noun `word`, or `undefined`. A plural is kept only if the option's `arity` is 1. */
function toValueName(word: string, { arity }: OptionHelp): string | undefined {
  const singular = word.endsWith('s') ? word.replace(/ies$/, 'y').replace(/(?<=x)es$|s$/, '') : word;
  const name = CANONICAL_NAMES.get(singular) ?? singular;
  if (!VALUE_NOUN.test(name)) return undefined;
  return singular === word || arity !== 1 ? name : name + (name.endsWith('x') ? 'es' : 's');
}

/**
 * Returns the unit of a numeric value if `text` mentions exactly one unit, at least once outside a quantity or a rate.
 * Otherwise returns `undefined`.
 */
function findUnit(text: string): string | undefined {
  const mentions = [...text.toLowerCase().matchAll(UNIT_PATTERN)];
  const [unit = '', secondUnit] = new Set(mentions.map(({ 2: word = '' }) => CANONICAL_NAMES.get(word) ?? word));
  const isUnambiguous = !secondUnit && mentions.some(mention => !mention[1]);
  return isUnambiguous && /^(?:m|second|minute|hour|day|byte|pixel)s$/.test(unit) ? unit : undefined;
}

/** Returns the words of a long flag, or none for any other form. */
const splitLongFlag = memoize(
  (form): readonly string[] => (form.startsWith('--') && form.match(/[A-Z]?[a-z]{2,}|[A-Z]+s?(?![a-z])|[^\W_]/g)) || [],
);

export function generateValueName(option: OptionHelp, labels: Labels): string {
  const { type, valueName } = option;
  if (type === 'boolean') return 'true|false';
  const description = stripAnsi(option.description);
  const flagWords = splitLongFlag(selectPrimaryForm(option.forms));
  if (type === 'number') return findUnit(`${flagWords.join(' ')}. ${description}`) ?? labels.number;
  const [, isList, noun = '', plural = isList ? 's' : ''] = LEADING_NOUN.exec(description) ?? [];
  const nameFromDescription = toValueName((noun + plural).toLowerCase(), option);
  // An untyped option whose value is optional may be a boolean flag, such as `--skip-file`, so its last word is not
  // used.
  const lastWord = type || !option.optionalValue ? flagWords.at(-1) : undefined;
  const nameFromFlag = toValueName(lastWord?.toLowerCase() ?? '', option) ?? valueName;
  // "Path" is the least specific noun, so a name from the flag takes precedence over it.
  const name = nameFromDescription?.startsWith('path')
    ? (nameFromFlag ?? nameFromDescription)
    : (nameFromDescription ?? nameFromFlag);
  return name ?? labels[type === 'string' ? type : 'value'];
}
