// Measures the width of non-ASCII characters. string-width defines the widths, but it is slow to load, so a table
// generated from it handles single characters, combining marks and variation selectors. A test checks that both agree.

import { stringWidth } from '../libraries.cjs';
import { memoize } from '../memoize.ts';
import { findStandaloneWidth, isCombiningMark, isWideAsEmoji } from './characters.ts';
import { type CellWidths, INSIDE_GRAPHEME } from './text.ts';

/**
 * Each step of `Intl.Segmenter` takes time proportional to the whole string, so text is segmented in windows of this
 * size.
 */
const WINDOW_SIZE = 256;
const EMOJI_SELECTOR = '\ufe0f';
const TEXT_SELECTOR = '\ufe0e';
const getGraphemeWidth = memoize(grapheme => stringWidth(grapheme));
let segmenter: Intl.Segmenter | undefined;

function isStandaloneOrEnd(text: string, index: number): boolean {
  return index >= text.length || findStandaloneWidth(text.codePointAt(index) as number) !== undefined;
}

function getCodePointEnd(text: string, index: number): number {
  return index + ((text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1);
}

function measureGraphemes(text: string, start: number, end: number, cells: CellWidths): void {
  segmenter ??= new Intl.Segmenter();
  cells.fill(INSIDE_GRAPHEME, start, end);
  for (let index = start, windowSize = WINDOW_SIZE, previousSegment = ''; index < end;) {
    const splitsSurrogatePair = (text.codePointAt(index + windowSize - 1) ?? 0) > 0xffff;
    const windowEnd = Math.min(end, index + windowSize + Number(splitsSurrogatePair));
    const windowStart = index;
    for (const { segment } of segmenter.segment(text.slice(index, windowEnd))) {
      const mayBeTruncated = windowEnd < end && index + segment.length === windowEnd;
      if (mayBeTruncated || index - windowStart >= WINDOW_SIZE) break;
      // string-width joins a few characters that the segmenter separates, so such a segment is measured together with
      // the previous one.
      const prefix = isStandaloneOrEnd(segment, 0) ? '' : previousSegment;
      cells[index] = getGraphemeWidth(prefix + segment) - getGraphemeWidth(prefix);
      previousSegment = segment;
      index += segment.length;
    }
    windowSize = index === windowStart ? windowSize * 2 : WINDOW_SIZE;
  }
}

/**
 * Measures the grapheme at `start` if it is a base character followed only by combining marks, or only by the emoji
 * selector. Returns the grapheme's end index, or `undefined` for any other kind of grapheme.
 */
function measureWithCombiningMarks(text: string, start: number, cells: CellWidths): number | undefined {
  const baseCodePoint = text.codePointAt(start) as number;
  const baseEnd = getCodePointEnd(text, start);
  const hasEmojiSelector = text[baseEnd] === EMOJI_SELECTOR;
  let end = hasEmojiSelector ? baseEnd + 1 : baseEnd;
  while (!hasEmojiSelector && isCombiningMark(text.codePointAt(end) ?? 0)) end = getCodePointEnd(text, end);
  if (!findStandaloneWidth(baseCodePoint) || !isStandaloneOrEnd(text, end)) return undefined;
  // The text selector makes some wide emoji narrow, and the width table does not record which ones.
  if (findStandaloneWidth(baseCodePoint) === 2 && text.slice(baseEnd, end).includes(TEXT_SELECTOR)) return undefined;
  if (hasEmojiSelector && isWideAsEmoji(baseCodePoint)) cells[start] = 2;
  cells.fill(INSIDE_GRAPHEME, baseEnd, end);
  return end;
}

/**
 * Measures from `start` to the first boundary after `searchStart` at which two characters cannot form one grapheme, and
 * returns the index of that boundary.
 */
function measureJoinedCharacters(text: string, start: number, searchStart: number, cells: CellWidths): number {
  let lastCharIndex = searchStart;
  while (!(isStandaloneOrEnd(text, lastCharIndex) && isStandaloneOrEnd(text, getCodePointEnd(text, lastCharIndex))))
    lastCharIndex = getCodePointEnd(text, lastCharIndex);
  const end = Math.min(getCodePointEnd(text, lastCharIndex), text.length);
  measureGraphemes(text, start, end, cells);
  return end;
}

/**
 * Returns the cell widths of `text`, which must not contain escape codes. A newline counts as one cell, because
 * reflowing turns it into a space.
 */
export function measureCells(text: string): CellWidths {
  const cells = new Int32Array(text.length);
  for (let index = 0; index < text.length;) {
    const codePoint = text.codePointAt(index) as number;
    const width = findStandaloneWidth(codePoint);
    if (width !== undefined) {
      cells[index++] = width;
      if (codePoint > 0xffff) cells[index++] = INSIDE_GRAPHEME;
      continue;
    }
    // This character may belong to the previous grapheme, so measure again from the start of that grapheme.
    let start = Math.max(0, index - 1);
    while (cells[start] === INSIDE_GRAPHEME) start--;
    index = measureWithCombiningMarks(text, start, cells) ?? measureJoinedCharacters(text, start, index, cells);
  }
  for (let newlineIndex = text.indexOf('\n'); newlineIndex !== -1; newlineIndex = text.indexOf('\n', newlineIndex + 1))
    cells[newlineIndex] = 1;
  return cells;
}
