// Lets a list of values without spaces, such as `<fast|small|safe>`, break between two items if it is too wide.

import { findLastBreak, findNextBreak } from './breaks.ts';
import { getRangeWidth } from './measure.ts';
import { findEnclosingRange, findRanges, INSIDE_GRAPHEME, type PreparedText, type Range } from './text.ts';

/** Matches a `|` or `,` that is directly followed by another item. */
const ITEM_SEPARATOR = /[|,](?=[^\s|,)\]}>])/g;

/**
 * Returns `text` with a soft break after each separator in the words of `block` that are wider than `availableWidth`.
 * No break is added inside `urls`.
 */
export function withListBreaks(
  text: PreparedText,
  block: Range,
  availableWidth: number,
  urls: readonly Range[],
): PreparedText {
  const softBreaks = new Set<number>();
  let word = { end: block.start, isTooWide: false };
  for (const separator of findRanges(text.chars.slice(block.start, block.end), ITEM_SEPARATOR)) {
    const breakIndex = block.start + separator.end;
    if (breakIndex > word.end) {
      const wordEnd = findNextBreak(text, breakIndex, block.end);
      word = {
        end: wordEnd,
        isTooWide: getRangeWidth(text.cells, findLastBreak(text, word.end, breakIndex - 1), wordEnd) > availableWidth,
      };
    }
    if (word.isTooWide && !findEnclosingRange(urls, breakIndex) && text.cells?.[breakIndex] !== INSIDE_GRAPHEME)
      softBreaks.add(breakIndex);
  }
  return softBreaks.size > 0 ? { ...text, softBreaks } : text;
}
