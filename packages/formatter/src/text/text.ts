import type { ThemeSlot } from '../theme/slots.ts';
import { isUnstyled, type Style } from '../theme/style.ts';
import type { SgrAttributes } from './attributes.ts';
import type { Hyperlink } from './hyperlinks.ts';

/**
 * A piece of text with an optional style. Without a style, it inherits the style of its context, such as its column.
 */
export interface Span {
  /** The text of the span. */
  readonly text: string;
  /** Replaces the inherited style. A slot name selects that slot's style from the formatter's theme. */
  readonly style?: Style | ThemeSlot | undefined;
  /**
   * Whether the span moves to the next line as a whole instead of being split, provided that it fits there. Default:
   * `true` only for a span whose `style` is a slot name, with `look: 'colonnade'`.
   */
  readonly keepTogether?: boolean | undefined;
  /** @internal */
  readonly kind?: SpanKind | undefined;
  /** @internal */
  readonly highlighters?: readonly Highlighter[] | undefined;
}

/**
 * The role of a span on an adapter's page, which determines its layout.
 * - `command`: not wrapped at the start of a line, so that it can be pasted. The text after it wraps beside it.
 * - `padding`: spaces that align a term in a table. A linear list omits them.
 */
export type SpanKind = 'command' | 'padding';

/** A string, or an array of strings and individually styled spans. */
export type RichText = string | readonly (string | Span)[];

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** A range of text, such as a search match, that gets an additional style on top of its base style. */
export interface Highlight extends Range {
  readonly style: Style;
  /** Whether `style` replaces the base style instead of being applied on top of it. */
  readonly replaces?: boolean;
}

/** Returns the highlights in `chars`, the visible characters of a span. They must be sorted and must not overlap. */
export type Highlighter = (chars: string) => readonly Highlight[];

/** A range of a `PreparedText` in which the style, attributes, hyperlink and layout properties are constant. */
export interface StyleRange extends Range {
  readonly style: Style;
  readonly attributes: SgrAttributes | undefined;
  readonly link: Hyperlink | undefined;
  readonly keepTogether: boolean;
  readonly kind: SpanKind | undefined;
}

/** Text that is ready for layout. Its visible characters are stored separately from their styles. */
export interface PreparedText {
  readonly chars: string;
  /** The cell widths of `chars`, or `undefined` for ASCII text, in which each character is one cell wide. */
  readonly cells: CellWidths | undefined;
  /** The style ranges, or `undefined` if `style` applies to the whole text. */
  readonly ranges: readonly StyleRange[] | undefined;
  /**
   * `ranges`, split at the boundaries of highlights. Layout never reads them, so a highlight cannot move a character.
   */
  readonly highlightedRanges?: readonly StyleRange[];
  readonly style: Style;
  readonly isOneLine: boolean;
  /** The indexes inside long words before which a line may break. They depend on the width of the text's column. */
  readonly softBreaks?: ReadonlySet<number>;
  /**
   * The first result of `wrapDescription` in a fitted column. A text is usually written at the width that was tried
   * first.
   */
  firstWrap?: { readonly width: number; readonly lines: readonly Line[] };
}

/** The range of a `PreparedText` that is written on one line of the page. */
export interface Line extends Range {
  readonly indent: number;
}

/** Returns the range of each match of `pattern`, which must have the flag `g` and must not match an empty string. */
export function findRanges(chars: string, pattern: RegExp): Range[] {
  const ranges: Range[] = [];
  // `matchAll` copies the pattern on each call, which takes longer than searching a short text.
  for (let match = pattern.exec(chars); match; match = pattern.exec(chars))
    ranges.push({ start: match.index, end: pattern.lastIndex });
  return ranges;
}

/**
 * Returns the array index of the first of the sorted `ranges` that ends after `index`, or `ranges.length` if none does.
 */
export function findFirstRangeEndingAfter(ranges: readonly Range[], index: number): number {
  let low = 0;
  let high = ranges.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((ranges[middle]?.end ?? 0) > index) high = middle;
    else low = middle + 1;
  }
  return low;
}

/**
 * For each UTF-16 code unit, the width of the grapheme that starts there, or `INSIDE_GRAPHEME` if none starts there.
 */
export type CellWidths = Int32Array;

export const INSIDE_GRAPHEME = -1;

export function findEnclosingRange<R extends Range>(ranges: readonly R[], index: number): R | undefined {
  const range = ranges[findFirstRangeEndingAfter(ranges, index)];
  return range && range.start < index ? range : undefined;
}

export function findStyleRange({ ranges = [] }: PreparedText, index: number): StyleRange | undefined {
  return ranges[findFirstRangeEndingAfter(ranges, index)];
}

export function appendStyleRange(ranges: StyleRange[], range: StyleRange): void {
  const lastRange = ranges.at(-1);
  const hasSameAppearance =
    lastRange?.style === range.style && lastRange.attributes === range.attributes && lastRange.link === range.link;
  if (hasSameAppearance && lastRange.keepTogether === range.keepTogether && lastRange.kind === range.kind)
    ranges[ranges.length - 1] = { ...range, start: lastRange.start };
  else ranges.push(range);
}

export function resolveSpanStyle(span: Span, baseStyle: Style): Style {
  return typeof span.style !== 'function' || isUnstyled(span.style) ? baseStyle : span.style;
}

/** Returns the range of each line of the text, excluding the newlines. */
export function listLineRanges({ chars }: PreparedText): Range[] {
  let nextLineStart = 0;
  return chars.split('\n').map(({ length }) => {
    const start = nextLineStart;
    nextLineStart += length + 1;
    return { start, end: start + length };
  });
}
