// Styles the code, the URLs and the flags in running text.

import type { HelpTheme } from '../theme/theme.ts';
import { findCodeAndUrls } from './code-and-urls.ts';
import type { Highlight, Highlighter, Span } from './text.ts';

/**
 * Matches a flag in prose. Chinese and Japanese characters are excluded from its name, because such prose follows a
 * flag without a space.
 */
export const FLAG_IN_PROSE = /(?<![\w-])--?[\w?\xc0-\u052f](?:[.:-]{0,2}[\w\xc0-\u052f]){0,200}/g;

/** Returns the highlights for the code and URLs in `chars`, and for each of `flags` that occurs outside them. */
function findProseHighlights(chars: string, flags: ReadonlySet<string>, theme: HelpTheme): Highlight[] {
  const highlights: Highlight[] = [];
  let offset = 0;
  const highlightFlags = (segmentEnd: number): void => {
    for (const { 0: flag, index } of chars.slice(offset, segmentEnd).matchAll(FLAG_IN_PROSE)) {
      if (flags.has(flag))
        highlights.push({ start: offset + index, end: offset + index + flag.length, style: theme.flag });
    }
  };
  for (const { kind, start, end } of findCodeAndUrls(chars)) {
    highlightFlags(start);
    highlights.push({ start, end, style: kind === 'code' ? theme.code : theme.link });
    offset = end;
  }
  highlightFlags(chars.length);
  return highlights;
}

/** A cheap test that skips the search for highlights in most texts, which contain nothing to style. */
const MAY_HAVE_HIGHLIGHTS = /[`\x1b]|:\/\/|www\.|(?<!\w)-/;

export interface ColorSettings {
  readonly theme: HelpTheme;
  readonly color: boolean;
}

export interface ProseStyling {
  readonly theme: HelpTheme;
  /** The highlighters for prose, or `undefined` if the page has no colour. */
  readonly proseHighlighters: readonly Highlighter[] | undefined;
}

/**
 * Creates the prose highlighters, or returns `undefined` if `color` is off. `listDeclaredFlags` is called lazily, only
 * if a text may mention a flag.
 */
export function createProseHighlighters(
  { theme, color }: ColorSettings,
  listDeclaredFlags: () => readonly string[],
): ProseStyling['proseHighlighters'] {
  if (!color) return undefined;
  let flags: ReadonlySet<string> | undefined;
  const highlighter: Highlighter = chars => {
    flags ??= new Set(listDeclaredFlags());
    return findProseHighlights(chars, flags, theme);
  };
  return [highlighter];
}

export function toProseSpans(text: string, { proseHighlighters }: ProseStyling): Span[] {
  const highlighters = proseHighlighters && MAY_HAVE_HIGHLIGHTS.test(text) ? proseHighlighters : undefined;
  // Remove the trailing spaces of each line, which would become visible if the engine joined it with the next line.
  return [{ text: text.includes('\n') ? text.replace(/(?<! ) +\n/g, '\n') : text, highlighters }];
}

/**
 * Removes the leading whitespace of a single-line `text`, which would misalign it with its column. SGR codes before the
 * whitespace are kept.
 */
export function trimSingleLineIndent(text: string): string {
  return text.includes('\n') ? text : text.replace(/^((?:\x1b\[[\d;:]*m)*)[ \t]+/, '$1');
}
