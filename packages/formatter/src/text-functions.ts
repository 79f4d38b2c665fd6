// The public functions that measure, wrap and shorten a text.
import { checkString, checkText, checkWidth, formatInvalidValueMessage } from './checks.ts';
import { stripAnsi } from './escapes.ts';
import { splitIntoBlocks } from './text/blocks.ts';
import { canBreakBefore, trimTrailingSpaces } from './text/breaks.ts';
import { getFittingEnd, getPlainTextWidth } from './text/measure.ts';
import { paintLine, paintRange } from './text/paint.ts';
import { prepareText, truncateAtFormFeed } from './text/prepare.ts';
import { buildText } from './text/text-builder.ts';
import { wrapIntoLines } from './text/wrap.ts';

/**
 * Returns the width of one line of `text` in terminal cells. Escape codes have zero width, and `语` has a width of 2.
 * @throws A `RangeError` if `text` is longer than 1,000,000 characters.
 */
export function displayWidth(text: string): number {
  checkText('text', text);
  return getPlainTextWidth(stripAnsi(text));
}

/**
 * Wraps `text` to `width` cells. Newlines and indentation are preserved. Colours and hyperlinks are closed at the end
 * of each line and reopened on the next.
 * @throws A `RangeError` unless `width` is `Infinity` or an integer from 1 to 10,000.
 *
 * @example
 * ```ts
 * import { wrapText } from 'colonnade';
 *
 * console.log(wrapText('One two three', 8));
 * ```
 */
export function wrapText(text: string, width: number): string {
  checkString('text', text);
  checkWidth('width', width);
  const prepared = prepareText(text);
  return wrapIntoLines(prepared, width, 'preserve')
    .map(line => paintLine(prepared, line, 0, true))
    .join('\n');
}

const ELLIPSIS = '...';
/**
 * Matches the end of a sentence. The full stop of an abbreviation such as `e.g.` or `vs.`, or in `etc. and`, does not
 * match.
 */
const SENTENCE_END = /(?<!\b(?:[a-zA-Z]\.[a-zA-Z]|vs|cf|incl|excl|approx|etc(?=\. [a-z])))\.(?= )|\.$|[。！？]/;

/** Returns the first paragraph of `source` as one line, with repeated spaces collapsed. */
function getFirstParagraph(source: string): string {
  const text = prepareText(truncateAtFormFeed(source));
  const blocks = splitIntoBlocks(text, 'reflow');
  const blankLineIndex = blocks.findIndex(block => block.start === block.end);
  return (blankLineIndex === -1 ? blocks : blocks.slice(0, blankLineIndex))
    .map(block => paintRange(text, block.start, block.end, true))
    .join(' ')
    .replace(/ {2,}/g, ' ');
}

/**
 * Returns a one-line summary of `text`: its first sentence if that fits in `width` cells, and otherwise the words that
 * fit, followed by `...`.
 * @param width The maximum width of the summary. Default: 45.
 * @throws A `RangeError` if `width` is negative.
 */
export function shortHelp(text: string, width = 45): string {
  checkString('text', text);
  if (typeof width !== 'number' || !(width >= 0))
    throw new RangeError(formatInvalidValueMessage('width', 'a number from 0', width));
  const paragraph = buildText([{ text: getFirstParagraph(text) }]);
  const { chars, cells } = paragraph;
  const sentenceEndMatch = SENTENCE_END.exec(chars);
  const end = sentenceEndMatch ? sentenceEndMatch.index + 1 : chars.length;
  const maxWidth = Math.floor(width);
  if (getFittingEnd(cells, 0, end, maxWidth) === end) return paintRange(paragraph, 0, end, true);

  let truncationIndex = getFittingEnd(cells, 0, end, Math.max(0, maxWidth - ELLIPSIS.length));
  while (truncationIndex > 0 && !canBreakBefore(paragraph, truncationIndex)) truncationIndex--;
  return paintRange(paragraph, 0, trimTrailingSpaces(paragraph, 0, truncationIndex), true) + ELLIPSIS;
}
