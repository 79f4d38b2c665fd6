// Styles and aligns command-line syntax: usage lines, terms and choices.

import { isUnstyled, type Style } from '../theme/style.ts';
import type { HelpTheme } from '../theme/theme.ts';
import type { ColorSettings } from './prose.ts';
import { findRanges, type Highlighter, type Span } from './text.ts';

/** Matches a bracketed group with an optional flag before it, or a flag followed by an upper-case placeholder. */
const USAGE_GROUP =
  /((?:(?<![^ ])-[^ <]{1,80} ?)?(?:\([^()]*\)|\[[^[\]]*(?:\[[^[\]]*\][^[\]]*)*\]\.*|<[^<>]*>\.*)|(?<![^ ])-\S{1,80} [A-Z][A-Z_\d]*\b)/;
const PLACEHOLDER = /\[[^[\]]*(?:\[[^[\]]*\][^[\]]*)*\]\.*|<[^<>]*>\.*|(?<![\w-])[A-Z][A-Z_\d]+\b\.*/g;
const FLAG = /(?<![\w-])--?\w[\w-]*/g;

function createPatternHighlighter(pattern: RegExp, style: Style): Highlighter {
  return chars => findRanges(chars, pattern).map(({ start, end }) => ({ start, end, style }));
}

/**
 * Converts the arguments `args` of a usage line to spans. A line does not break inside `[-- <args>]`, `(-a | -b)`,
 * `--user <name>`, `-c [file]` or `-o DIR`. If `args` contains escape codes, it stays a single span.
 */
export function toUsageSpans(args: string, { theme, color }: ColorSettings): Span[] {
  const highlighters = color
    ? [createPatternHighlighter(PLACEHOLDER, theme.placeholder), createPatternHighlighter(FLAG, theme.flag)]
    : undefined;
  return args.includes('\x1b')
    ? [{ text: args, highlighters }]
    : args.split(USAGE_GROUP).map((text, index) => ({ text, keepTogether: index % 2 === 1, highlighters }));
}

/**
 * Splits `term` into segments, of which those at odd indexes are placeholders. The `[no-]` of a flag is not a
 * placeholder.
 */
export function splitAtPlaceholders(term: string): string[] {
  // A term with escape codes is not split, because the author's colour would end with the segment that opens it.
  return term.includes('\x1b') ? [term] : term.split(/(<[^<>]*>|(?<!-{2})\[[^[\]]*\])/);
}

/** Matches one value in a comma-separated list. A value that contains a space is quoted. */
const LISTED_VALUE = /(?:"(?:\\.|[^"\\])*"|'[^']*'|,(?! )|[^, ])+/g;

/**
 * Returns `hint` with the `placeholder` style on its values, as in `[choices: a, b]` or `[default: 8080]`. A value in
 * parentheses, as in `[default: (none)]`, is a description and keeps the hint's style.
 */
export function withValuesHighlighted(hint: Span, label: string, { placeholder }: HelpTheme): Span {
  const valueStart = label.length + 2;
  if (hint.text[valueStart] === '(' || isUnstyled(placeholder)) return hint;
  const highlighter: Highlighter = chars =>
    findRanges(chars.slice(valueStart, -1), LISTED_VALUE).map(({ start, end }) => ({
      start: valueStart + start,
      end: valueStart + end,
      style: placeholder,
      replaces: true,
    }));
  return { ...hint, highlighters: [highlighter] };
}

export function getLeadingFlagKind(term: string): 'short' | 'long' | undefined {
  return term.startsWith('--') ? 'long' : term.startsWith('-') ? 'short' : undefined;
}

/**
 * The padding that aligns a long flag with the long flags that follow a short flag:
 * ```
 * -q, --quiet
 *     --dry-run
 * ```
 */
export const FLAG_PADDING = '    ';

/**
 * Returns whether to pad the long flags of rows that share a first column. They are padded if at least five rows, or at
 * least a quarter of the rows with flags, start with a short flag. With fewer, padding would only shift most rows to
 * the right.
 */
export function shouldAlignLongFlags(leadingFlagKinds: readonly ('short' | 'long' | undefined)[]): boolean {
  const shortFlagCount = leadingFlagKinds.filter(kind => kind === 'short').length;
  return shortFlagCount > 4 || (shortFlagCount > 0 && shortFlagCount >= leadingFlagKinds.filter(Boolean).length / 4);
}
