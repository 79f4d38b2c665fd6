import type { LayoutPolicy } from '../layout-policy.ts';
import { skipSpaces, trimTrailingSpaces } from './breaks.ts';
import { getRangeWidth } from './measure.ts';
import { findStyleRange, type Line, type PreparedText } from './text.ts';

/**
 * How newlines in a text are treated. With `'reflow'`, a single newline is a space and a blank line ends a paragraph.
 * With `'preserve'`, every newline is a line break.
 */
export type Newlines = 'reflow' | 'preserve';

/** A range of text that starts on a new line and is wrapped as a unit. An empty block is a blank line. */
export interface Block extends Line {
  /** The hanging indent: the indent of the block's lines after the first. */
  readonly hang: number;
  readonly wraps: boolean;
}

/** Matches the marker of a list item. Group 1 captures the number of a numbered item. */
export const LIST_MARKER = /(?:[-*•]|(\d{1,2})[.)]) +/;
const LIST_MARKER_STICKY = new RegExp(LIST_MARKER, 'y');

/** Returns the index after the list marker at `start`, or `undefined` if there is no marker. */
function findListMarkerEnd({ chars }: PreparedText, start: number): number | undefined {
  LIST_MARKER_STICKY.lastIndex = start;
  return LIST_MARKER_STICKY.test(chars) ? LIST_MARKER_STICKY.lastIndex : undefined;
}

/** Returns the end of the consecutive `'command'` ranges at `start`, or `start` if there are none. */
function skipCommandRanges(text: PreparedText, start: number): number {
  const range = findStyleRange(text, start);
  return range?.kind === 'command' ? skipCommandRanges(text, range.end) : start;
}

export function createBlock(text: PreparedText, lineStart: number, lineEnd: number, newlines: Newlines): Block {
  const end = trimTrailingSpaces(text, lineStart, lineEnd);
  const start = skipSpaces(text, lineStart, end);
  const indent = getRangeWidth(text.cells, lineStart, start);
  const itemTextStart = (newlines === 'preserve' && findListMarkerEnd(text, start)) || end;
  const hang = itemTextStart < end ? indent + itemTextStart - start : indent;
  const commandEndIndex = skipCommandRanges(text, start);
  if (commandEndIndex === start) return { start, end, indent, hang, wraps: true };
  const trailingTextStart = skipSpaces(text, commandEndIndex, end);
  return {
    start,
    end,
    indent,
    hang: indent + getRangeWidth(text.cells, start, trailingTextStart),
    wraps: trailingTextStart < end,
  };
}

/** Splits `text` into blocks at its newlines. U+2028 and U+2029 are line breaks in both `newlines` modes. */
export function splitIntoBlocks(
  text: PreparedText,
  newlines: Newlines,
  policy?: Pick<LayoutPolicy, 'keepsListItems'>,
): Block[] {
  const { chars } = text;
  const lineEndPattern = /[\n\u2028\u2029]|$/g;
  const blocks: Block[] = [];
  let paragraphState: 'none' | 'flowing' | 'interrupted' | 'verbatim' = 'none';
  for (let lineStart = 0; lineStart <= chars.length;) {
    lineEndPattern.lastIndex = lineStart;
    const lineEndIndex = lineEndPattern.exec(chars)?.index ?? chars.length;
    const isListItem =
      policy?.keepsListItems && findListMarkerEnd(text, skipSpaces(text, lineStart, lineEndIndex)) !== undefined;
    const newlineMode = isListItem || (lineStart > 0 && chars[lineStart - 1] !== '\n') ? 'preserve' : newlines;
    const block = createBlock(text, lineStart, lineEndIndex, newlineMode);
    const previousBlock = blocks.at(-1);
    lineStart = lineEndIndex + 1;

    if (block.start === block.end) {
      if (newlines === 'preserve' || (previousBlock && previousBlock.start < previousBlock.end)) blocks.push(block);
      paragraphState = 'none';
    } else if (chars[block.start] === '\b') {
      paragraphState = paragraphState === 'none' || paragraphState === 'verbatim' ? 'verbatim' : 'interrupted';
    } else if (paragraphState === 'verbatim') {
      blocks.push({ ...block, wraps: false });
    } else {
      if (previousBlock && paragraphState === 'flowing' && newlineMode === 'reflow')
        blocks[blocks.length - 1] = { ...previousBlock, end: block.end };
      else blocks.push(block);
      paragraphState = 'flowing';
    }
  }
  const lastBlock = blocks.at(-1);
  if (newlines === 'reflow' && lastBlock && lastBlock.start === lastBlock.end) blocks.pop();
  return blocks;
}
