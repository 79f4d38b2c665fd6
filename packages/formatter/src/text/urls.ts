// Keeps line breaks out of URLs, so that a reader can copy or click them.

import { findLastBreak, isSpace } from './breaks.ts';
import { isHan, isIdeographic, isWidePunctuation, NO_LINE_START_CHARS, ZERO_WIDTH_SPACE } from './script-breaks.ts';
import { findEnclosingRange, INSIDE_GRAPHEME, type PreparedText, type Range } from './text.ts';

/**
 * The maximum number of characters before `://` that stay with a URL: its scheme and a prefix such as `(` or
 * `--registry=`.
 */
const MAX_URL_PREFIX_LENGTH = 40;

function findUrlEnd(text: PreparedText, start: number): number {
  const { chars } = text;
  let end = start;
  for (; end < chars.length && !isSpace(text, end); end++) {
    const char = chars.charAt(end);
    // A Chinese character after an ASCII letter or digit starts prose. After a slash or similar, it is part of the
    // URL's path.
    const isProseStart = isIdeographic(char.charCodeAt(0)) && /[\da-z]/i.test(chars.charAt(end - 1));
    if (isProseStart || isWidePunctuation(char) || char === '\u2028' || char === '\u2029') break;
    if (chars.charCodeAt(end - 1) === ZERO_WIDTH_SPACE) break;
  }
  while (end < chars.length && NO_LINE_START_CHARS.includes(chars.charAt(end))) end++;
  while (text.cells?.[end] === INSIDE_GRAPHEME) end++;
  return end;
}

export function findUrls(text: PreparedText): Range[] {
  const { chars } = text;
  const urls: Range[] = [];
  for (
    let lastUrlEnd = 0, schemeEnd = chars.indexOf('://');
    schemeEnd !== -1;
    schemeEnd = chars.indexOf('://', Math.max(lastUrlEnd, schemeEnd + 3))
  ) {
    if (!/[a-z\d]/i.test(chars.charAt(schemeEnd - 1))) continue;
    let start = schemeEnd;
    while (start > Math.max(lastUrlEnd, schemeEnd - MAX_URL_PREFIX_LENGTH) && /[!-~]/.test(chars.charAt(start - 1)))
      start--;
    while (text.cells?.[start] === INSIDE_GRAPHEME) start--;
    lastUrlEnd = findUrlEnd(text, schemeEnd + 3);
    urls.push({ start, end: lastUrlEnd });
  }
  return urls;
}

/**
 * Returns `breakIndex`, moved out of the URL that contains it, if any. `lineStart` is the index at which the line
 * starts.
 */
export function moveBreakOutsideUrl(
  text: PreparedText,
  urls: readonly Range[],
  lineStart: number,
  breakIndex: number,
): number {
  const url = findEnclosingRange(urls, breakIndex);
  if (!url) return breakIndex;
  if (url.start <= lineStart) return url.end;
  if (isHan(text.chars.charCodeAt(url.start - 1))) return url.start;
  const wordBreak = findLastBreak(text, lineStart, url.start);
  return wordBreak > lineStart && !findEnclosingRange(urls, wordBreak) ? wordBreak : url.start;
}
