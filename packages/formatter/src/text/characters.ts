// Looks up code points in the width table that is generated from string-width.
import { findFirstRangeEndingAfter, type Range } from './text.ts';
import { WIDTH_RUNS } from './width-table.ts';

/**
 * The number of character kinds. Kinds 0, 1 and 2 are characters of that width that never join each other in a
 * grapheme.
 */
const KIND_COUNT = 6;
/** The kind of a character that may form one grapheme with adjacent characters. Measuring it requires a segmenter. */
const KIND_MAY_JOIN = 3;
/** The kind of a combining mark, which joins the previous character and adds no width. */
const KIND_COMBINING_MARK = 4;
/** The kind of a symbol that is one cell wide, but two cells wide if the emoji variation selector follows it. */
const KIND_WIDE_AS_EMOJI = 5;

interface CodePointRange extends Range {
  readonly kind: number;
}

let widthTable: CodePointRange[] | undefined;

function decodeWidthTable(): CodePointRange[] {
  let end = 0;
  return WIDTH_RUNS.split(' ').map(digits => {
    const encodedRange = Number.parseInt(digits, 36);
    const start = end;
    end += Math.floor(encodedRange / KIND_COUNT);
    return { start, end, kind: encodedRange % KIND_COUNT };
  });
}

function getCharacterKind(codePoint: number): number {
  widthTable ??= decodeWidthTable();
  return widthTable[findFirstRangeEndingAfter(widthTable, codePoint)]?.kind ?? KIND_MAY_JOIN;
}

/**
 * Returns the width in cells of `codePoint` if it forms a grapheme by itself, or `undefined` if it may join adjacent
 * characters.
 */
export function findStandaloneWidth(codePoint: number): number | undefined {
  // Fast path: ASCII and the common Chinese characters make up most text, and do not need the table.
  if (codePoint >= 0x20 && codePoint < 0x7f) return 1;
  if (codePoint >= 0x4e00 && codePoint <= 0x9fff) return 2;
  const kind = getCharacterKind(codePoint);
  if (kind === KIND_WIDE_AS_EMOJI) return 1;
  return kind < KIND_MAY_JOIN ? kind : undefined;
}

export function isCombiningMark(codePoint: number): boolean {
  return getCharacterKind(codePoint) === KIND_COMBINING_MARK;
}

export function isWideAsEmoji(codePoint: number): boolean {
  return getCharacterKind(codePoint) === KIND_WIDE_AS_EMOJI;
}
