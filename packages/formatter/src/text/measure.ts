// Computes the widths of text ranges from the cell widths that cells.ts measures.

import { isPrintableAscii } from '../escapes.ts';
import { measureCells } from './cells.ts';
import { type CellWidths, INSIDE_GRAPHEME } from './text.ts';

/**
 * Returns the largest of `widths`, or 0 if it is empty. Unlike `Math.max(...widths)`, it accepts an array of any
 * length.
 */
export function getMaxOrZero(widths: readonly number[]): number {
  return widths.reduce((max, width) => Math.max(max, width), 0);
}

/** Returns the width in cells of the range from `start` to `end`. If `cells` is `undefined`, the text is ASCII. */
export function getRangeWidth(cells: CellWidths | undefined, start: number, end: number): number {
  if (!cells) return end - start;
  let width = 0;
  for (let index = start; index < end; index++) width += Math.max(0, cells[index] ?? 0);
  return width;
}

/**
 * Returns the end index of the longest range from `start`, up to `end`, that is at most `availableWidth` cells wide.
 */
export function getFittingEnd(
  cells: CellWidths | undefined,
  start: number,
  end: number,
  availableWidth: number,
): number {
  if (!cells) return Math.min(end, start + availableWidth);
  for (let index = start, usedWidth = 0; index < end; index++) {
    usedWidth += Math.max(0, cells[index] ?? 0);
    if (usedWidth > availableWidth) return index;
  }
  return end;
}

export function getGraphemeEnd(cells: CellWidths | undefined, start: number): number {
  let end = start + 1;
  while (cells?.[end] === INSIDE_GRAPHEME) end++;
  return end;
}

/** Returns the width in cells of `text`, which must not contain escape codes. */
export function getPlainTextWidth(text: string): number {
  if (isPrintableAscii(text)) return text.length;
  const width = getRangeWidth(measureCells(text), 0, text.length);
  // `measureCells` counts a newline as one cell, like a space, but a newline has no display width.
  const newlineCount = text.match(/\n/g)?.length ?? 0;
  return width - newlineCount;
}
