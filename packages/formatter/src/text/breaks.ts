// Finds spaces and the indexes at which a line may break.

import { canBreakWithoutSpace } from './script-breaks.ts';
import { INSIDE_GRAPHEME, type PreparedText } from './text.ts';

const SPACE = 0x20;
const IDEOGRAPHIC_SPACE = 0x3000;

export function isSpace({ chars, cells }: PreparedText, index: number): boolean {
  const charCode = chars.charCodeAt(index);
  if (!cells) return charCode === SPACE;
  return (
    (charCode === SPACE || charCode === IDEOGRAPHIC_SPACE) &&
    cells[index] !== INSIDE_GRAPHEME &&
    cells[index + 1] !== INSIDE_GRAPHEME
  );
}

export function skipSpaces(text: PreparedText, start: number, end: number): number {
  let index = start;
  while (index < end && isSpace(text, index)) index++;
  return index;
}

export function trimTrailingSpaces(text: PreparedText, start: number, end: number): number {
  let index = end;
  while (index > start && isSpace(text, index - 1)) index--;
  return index;
}

export function canBreakBefore(text: PreparedText, index: number): boolean {
  if (isSpace(text, index) || isSpace(text, index - 1) || text.softBreaks?.has(index)) return true;
  return text.cells !== undefined && canBreakWithoutSpace(text, text.cells, index);
}

export function findLastBreak(text: PreparedText, start: number, limit: number): number {
  let index = limit;
  while (index > start && !canBreakBefore(text, index)) index--;
  return index;
}

export function findNextBreak(text: PreparedText, start: number, end: number): number {
  let index = start;
  while (index < end && !canBreakBefore(text, index)) index++;
  return index;
}
