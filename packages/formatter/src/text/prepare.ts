import { checkFunction, checkTextLength, isRecord, throwInvalidValue } from '../checks.ts';
import { isPrintableAscii, stripAnsi } from '../escapes.ts';
import { checkSlot } from '../theme/slots.ts';
import { getTextTransform, type Style, unstyled } from '../theme/style.ts';
import type { PreparedText, RichText, Span } from './text.ts';
import { buildText } from './text-builder.ts';

function toSpan(value: unknown): Span {
  if (typeof value === 'string') return { text: value };
  if (!isRecord(value) || typeof value.text !== 'string') throwInvalidValue('span', 'a string or {text, style}', value);
  if (typeof value.style === 'string') checkSlot('span.style', value.style);
  else if (value.style !== undefined) checkFunction('span.style', value.style);
  return value as unknown as Span;
}

/** Validates `source` and converts it to an array of spans. */
export function toSpans(source: RichText): Span[] {
  if (typeof source === 'string') return [{ text: source }];
  if (!Array.isArray(source)) throwInvalidValue('text', 'a string or an array of spans', source);
  return source.map(toSpan);
}

/** Returns the spans of `source` up to the first form feed, which ends a description, as in Click. */
export function truncateAtFormFeed(source: RichText): Span[] {
  const spans = toSpans(source);
  const formFeedSpanIndex = spans.findIndex(span => span.text.includes('\f'));
  const span = spans[formFeedSpanIndex];
  return span
    ? [...spans.slice(0, formFeedSpanIndex), { ...span, text: span.text.slice(0, span.text.indexOf('\f')).trimEnd() }]
    : spans;
}

/** Removes the indent of the first line of `spans`, and the common indent of the other lines, as cloup does. */
export function dedentSpans(spans: readonly Span[]): Span[] {
  // The lines of a `\b` paragraph may be indented on purpose, so they are ignored when computing the common indent.
  const nonVerbatimText = stripAnsi(spans.map(span => span.text).join('')).replace(/[\b]\n(?: *\S.*\n?)*/g, '\b\n');
  const indents = nonVerbatimText.match(/(?<=\n)[ \t]*(?=\S)/g) ?? [];
  const commonIndent = indents.reduce((minIndent, { length }) => Math.min(minIndent, length), indents[0]?.length ?? 0);
  const indentPattern = new RegExp(`(\\n(?:\\x1b\\[[\\d;:]*m)*)[ \\t]{0,${commonIndent}}`, 'g');
  return spans.map(({ text, ...span }, index) => ({
    ...span,
    text: (index === 0 ? text.replace(/^[ \t]+/, '') : text).replace(indentPattern, '$1'),
  }));
}

/**
 * Sanitises and measures `source`. `baseStyle` applies to the spans that have no style. The length limit applies to
 * each span separately.
 */
export function prepareText(source: RichText, baseStyle: Style = unstyled): PreparedText {
  if (typeof source === 'string') {
    checkTextLength('text', source.length);
    if (isPrintableAscii(source) && !getTextTransform(baseStyle)) {
      return { chars: source, cells: undefined, ranges: undefined, style: baseStyle, isOneLine: true };
    }
  }
  const spans = toSpans(source);
  for (const span of spans) checkTextLength('span.text', span.text.length);
  return buildText(spans, baseStyle);
}
