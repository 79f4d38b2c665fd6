// Detects the lines that an author has laid out manually, as a drawing or in aligned columns.

import type { Block } from './blocks.ts';
import { getRangeWidth } from './measure.ts';
import { findRanges, type PreparedText } from './text.ts';

/** Matches a line that contains box-drawing or block characters, or a line of an ASCII table. */
export const DRAWING_LINE = /[\u2500-\u259f]|^[+|].*[+|]$/;

/**
 * Matches the spaces between two columns. Exactly two spaces after a sentence are ordinary spacing, and do not match.
 */
export const COLUMN_GAP = /(?<=[^ .!?:]) {2,}(?=\S)|(?<! ) {3,}(?=\S)/;
const COLUMN_GAP_GLOBAL = new RegExp(COLUMN_GAP, 'g');

/**
 * If the last column is narrower than this, its continuation lines are indented by `CONTINUATION_INDENT` from the start
 * of the row instead.
 */
const MIN_LAST_COLUMN_WIDTH = 16;
const CONTINUATION_INDENT = 2;

function getBlockChars({ chars }: PreparedText, block: Block | undefined): string {
  return block ? chars.slice(block.start, block.end) : '';
}

/** Returns the column, in cells, at which the text of `block` resumes after each match of `gapPattern`. */
function listColumnStarts(text: PreparedText, block: Block | undefined, gapPattern: RegExp): number[] {
  if (!block) return [];
  let [previousStart, column] = [block.start, block.indent];
  return findRanges(getBlockChars(text, block), gapPattern).map(({ end }) => {
    const start = block.start + end;
    column += getRangeWidth(text.cells, previousStart, start);
    previousStart = start;
    return column;
  });
}

/**
 * Returns the start of the last column that `block` shares with one of `neighbours`, or `undefined` if there is none.
 * The row with the widest first column may have only one space after it. An indented block that shares no column uses
 * its first gap.
 */
function findLastColumnStart(
  text: PreparedText,
  block: Block,
  neighbours: readonly (Block | undefined)[],
): number | undefined {
  const listCandidateStarts = (line: Block | undefined): number[] => [
    ...listColumnStarts(text, line, /(?<=^\S+) (?=\S)/g),
    ...listColumnStarts(text, line, COLUMN_GAP_GLOBAL),
  ];
  const columnStarts = listColumnStarts(text, block, COLUMN_GAP_GLOBAL);
  const neighbourStarts = new Set(
    neighbours.flatMap(line =>
      columnStarts.length > 0 ? listCandidateStarts(line) : listColumnStarts(text, line, COLUMN_GAP_GLOBAL),
    ),
  );
  const sharedStart = (columnStarts.length > 0 ? columnStarts : listCandidateStarts(block)).findLast(column =>
    neighbourStarts.has(column),
  );
  return sharedStart ?? (block.indent > 0 ? columnStarts[0] : undefined);
}

/**
 * Returns `blocks` with wrapping disabled for drawings. A row of aligned columns that is wider than `width` gets a
 * hanging indent at its last column.
 */
export function keepManualLayout(text: PreparedText, blocks: readonly Block[], width: number): Block[] {
  const isDrawingLine = (block: Block | undefined): boolean => DRAWING_LINE.test(getBlockChars(text, block));
  return blocks.map((block, index) => {
    const neighbours = [blocks[index - 1], blocks[index + 1]];
    if (isDrawingLine(block) && neighbours.some(isDrawingLine)) return { ...block, wraps: false };
    const fitsWidth = block.indent + getRangeWidth(text.cells, block.start, block.end) <= width;
    const column = fitsWidth || block.hang > block.indent ? undefined : findLastColumnStart(text, block, neighbours);
    if (column === undefined) return block;
    return { ...block, hang: width - column < MIN_LAST_COLUMN_WIDTH ? block.indent + CONTINUATION_INDENT : column };
  });
}
