// Styles the headings, flags, code and URLs in the author's epilog, without changing its layout.

import { applyWithoutTransform } from '../theme/style.ts';
import { type ProseStyling, toProseSpans } from './prose.ts';
import type { Highlight, Span } from './text.ts';

/**
 * Matches a line of up to 40 characters that ends in a colon. It excludes list items, commands, comments, and a line
 * that starts in lower case directly below other text, which continues a sentence.
 */
const HEADING_LINE = /^(?<!\S *\n(?=[ \t]*[a-z]))([ \t]*)([^\s*$#>-].{0,38}[:：]) *$/gm;

/**
 * Returns the highlights for the headings and prose in `chars`. Only the least indented lines can be headings, so that
 * a key in a YAML sample is not styled as one.
 */
function findEpilogHighlights(chars: string, { theme, proseHighlighters }: ProseStyling): Highlight[] {
  const minIndent = chars.match(/^[ \t]*(?=\S)/gm)?.sort()[0];
  const highlights: Highlight[] = [];
  let offset = 0;
  const addProseHighlights = (proseEnd: number): void => {
    for (const { start, end, style } of proseHighlighters?.[0]?.(chars.slice(offset, proseEnd)) ?? [])
      highlights.push({ start: offset + start, end: offset + end, style });
  };
  for (const { 1: indent = '', 2: heading = '', index } of chars.matchAll(HEADING_LINE)) {
    if (indent !== minIndent) continue;
    const start = index + indent.length;
    addProseHighlights(start);
    offset = start + heading.length;
    highlights.push({ start, end: offset, style: theme.heading, replaces: true });
  }
  addProseHighlights(chars.length);
  return highlights;
}

function shouldHighlight(text: string, { proseHighlighters }: ProseStyling): boolean {
  return proseHighlighters !== undefined && !text.includes('\x1b');
}

/**
 * Converts the epilog `text` to spans with highlighters. Text that already contains escape codes is not highlighted.
 */
export function toEpilogSpans(text: string, styling: ProseStyling): Span[] {
  const highlighters = shouldHighlight(text, styling)
    ? [(chars: string) => findEpilogHighlights(chars, styling)]
    : undefined;
  return toProseSpans(text, styling).map(span => ({ ...span, highlighters }));
}

/**
 * Returns `text` with the styles of `toEpilogSpans` applied as escape codes, for an epilog that the engine does not lay
 * out.
 */
export function paintEpilog(text: string, styling: ProseStyling): string {
  let styledText = '';
  let offset = 0;
  for (const { start, end, style } of shouldHighlight(text, styling) ? findEpilogHighlights(text, styling) : []) {
    styledText += text.slice(offset, start) + applyWithoutTransform(style, text.slice(start, end), true);
    offset = end;
  }
  return styledText + text.slice(offset);
}
