import { CLOUP_POLICY, type LayoutPolicy } from '../layout-policy.ts';
import { type Block, createBlock, type Newlines, splitIntoBlocks } from './blocks.ts';
import { canBreakBefore, findLastBreak, findNextBreak, skipSpaces, trimTrailingSpaces } from './breaks.ts';
import { keepManualLayout } from './drawings-and-columns.ts';
import { withListBreaks } from './list-breaks.ts';
import { getFittingEnd, getGraphemeEnd, getRangeWidth } from './measure.ts';
import { findEnclosingRange, findRanges, findStyleRange, type Line, type PreparedText, type Range } from './text.ts';
import { findUrls, moveBreakOutsideUrl } from './urls.ts';

/** A paragraph's indent is reduced if it would leave fewer cells than this for the text. */
const MIN_TEXT_WIDTH = 8;

/**
 * Matches a phrase that should stay on one line: code in backticks, or a hint written by the author, such as
 * `(default: "js")`.
 */
const PHRASE = /`[^`]{1,200}`|[([][^()[\]:]{1,30}: [^()[\]]{1,200}[)\]]/g;

/** Matches a flag and the first character of its value in a term. */
const FLAG_WITH_VALUE = /(?<!\S)-[^\s,]{1,200} [^\s-]/g;

/** Matches a value in shell quotes, as in `[choices: "top left", "top right"]`. */
const QUOTED_VALUE = /(?<![^ /])(?:"(?:\\.|[^"\\]){1,200}"|'[^']{1,200}')(?!\w)/g;

const HINT_LABEL = /\[[^\]:：]{1,30}[:：] /y;

/** The horizontal position of a text, in cells from the page's left edge, and the page's layout policy. */
export interface TextPosition {
  readonly policy: LayoutPolicy;
  /** The left edge of the text's column. */
  readonly column: number;
  /** The left edge of the list that contains the text. Outside a list, it equals `column`. */
  readonly listLeftEdge: number;
  /** The hanging indent of a term's continuation lines. It is set only if the text is a term. */
  readonly termHang?: number;
}

const DEFAULT_POSITION: TextPosition = { policy: CLOUP_POLICY, column: 0, listLeftEdge: 0 };

/** The text that is being wrapped, with its width, its position and the ranges that should not be split. */
interface WrapContext {
  readonly text: PreparedText;
  readonly width: number;
  readonly position: TextPosition;
  readonly urls: readonly Range[];
  readonly phrases: readonly Range[];
  readonly quotedValues: readonly Range[];
}

function canFitFirstWord(text: PreparedText, start: number, end: number, availableWidth: number): boolean {
  const fitEnd = getFittingEnd(text.cells, start, end, availableWidth);
  return fitEnd === end || findLastBreak(text, start, fitEnd) > start;
}

/**
 * Returns the last possible break up to `fitEnd`. As in cloup, a word that is too wide for any line is split at
 * `fitEnd` instead of moving to the next line.
 */
function findBasicBreak(
  text: PreparedText,
  lineStart: number,
  fitEnd: number,
  end: number,
  nextLineWidth: number,
): number {
  const breakIndex = findLastBreak(text, lineStart, fitEnd);
  if (breakIndex === lineStart) return Math.max(fitEnd, getGraphemeEnd(text.cells, lineStart));
  return breakIndex < fitEnd && !canFitFirstWord(text, breakIndex, end, nextLineWidth) ? fitEnd : breakIndex;
}

/** Returns the index of the value if a hint such as `[default: 1]` begins at `start`. Otherwise returns `start`. */
function skipHintLabel({ chars }: PreparedText, start: number): number {
  HINT_LABEL.lastIndex = start;
  return HINT_LABEL.test(chars) ? HINT_LABEL.lastIndex : start;
}

/**
 * Moves `breakIndex` to before `phrase` if the phrase then fits on the next line, or if only its label would remain on
 * this line. The label does remain if the value fits on a line only without it.
 */
function moveBreakBeforePhrase(
  text: PreparedText,
  phrase: Range | undefined,
  { remainingRange, nextLineWidth }: OverflowingLine,
  breakIndex: number,
): number {
  const { start: lineStart, end } = remainingRange;
  if (!phrase || phrase.start <= lineStart) return breakIndex;
  const breakBeforePhrase = findLastBreak(text, lineStart, phrase.start);
  const breakAfterPhrase = findNextBreak(text, Math.min(end, phrase.end), end);
  const valueIndex = skipHintLabel(text, phrase.start);
  const fitsOnNextLine = (endIndex: number): boolean =>
    getFittingEnd(text.cells, breakBeforePhrase, endIndex, nextLineWidth) === endIndex;
  const fitsOnlyWithoutLabel = (): boolean =>
    canFitFirstWord(text, valueIndex, end, nextLineWidth) && !fitsOnNextLine(findNextBreak(text, valueIndex + 1, end));
  const shouldMoveToNextLine =
    fitsOnNextLine(breakAfterPhrase) ||
    breakIndex < valueIndex ||
    (breakIndex === valueIndex && !fitsOnlyWithoutLabel());
  return breakBeforePhrase > lineStart && shouldMoveToNextLine ? breakBeforePhrase : breakIndex;
}

/**
 * Moves `breakIndex` out of the ranges that should stay on one line, innermost first: a quoted value in a hint, a
 * `keepTogether` span, and a phrase.
 */
function moveBreakOutsidePhrases(
  { text, phrases, quotedValues }: WrapContext,
  line: OverflowingLine,
  breakIndex: number,
): number {
  const findKeepTogetherRange = (index: number): Range | undefined => {
    const range = text.ranges && findEnclosingRange(text.ranges, index);
    return range?.keepTogether ? range : undefined;
  };
  const isInHint = (findKeepTogetherRange(breakIndex) ?? findEnclosingRange(phrases, breakIndex)) !== undefined;
  const breakOutsideQuote = isInHint
    ? moveBreakBeforePhrase(text, findEnclosingRange(quotedValues, breakIndex), line, breakIndex)
    : breakIndex;
  const breakOutsideSpan = moveBreakBeforePhrase(
    text,
    findKeepTogetherRange(breakOutsideQuote),
    line,
    breakOutsideQuote,
  );
  return moveBreakBeforePhrase(text, findEnclosingRange(phrases, breakOutsideSpan), line, breakOutsideSpan);
}

/**
 * Moves `breakIndex` out of a word that fits in `maxWordWidth`, or that contains a slash and so may be a path that the
 * reader copies. Such a word gets its own line. If it is the value of a hint, the hint's label stays with it, unless
 * the word fits its column without the label, or the line would overflow only because of the label.
 */
function moveBreakOutsideWord(
  text: PreparedText,
  { remainingRange, nextLineWidth }: OverflowingLine,
  breakIndex: number,
  maxWordWidth: number,
): number {
  const { start: lineStart, end } = remainingRange;
  const fitsOnPage = (rangeStart: number, rangeEnd: number): boolean =>
    getFittingEnd(text.cells, rangeStart, rangeEnd, maxWordWidth) === rangeEnd;
  const valueIndex = findStyleRange(text, lineStart)?.keepTogether ? skipHintLabel(text, lineStart) : lineStart;
  const isAtBreak = canBreakBefore(text, breakIndex);
  if (isAtBreak && (breakIndex > valueIndex || canFitFirstWord(text, breakIndex, end, nextLineWidth)))
    return breakIndex;
  const wordStart = Math.max(valueIndex, findLastBreak(text, lineStart, breakIndex));
  const wordEnd = findNextBreak(text, Math.max(breakIndex, wordStart + 1), end);
  const isOverflowingPath = !fitsOnPage(wordStart, wordEnd) && /[/\\]/.test(text.chars.slice(wordStart, wordEnd));
  if (wordStart === valueIndex && (fitsOnPage(lineStart, wordEnd) || isOverflowingPath)) return wordEnd;
  if (isAtBreak || !(fitsOnPage(wordStart, wordEnd) || isOverflowingPath)) return breakIndex;
  return wordStart > lineStart ? wordStart : wordEnd;
}

/**
 * Shifts `line`, which ends in a long word, left by the number of cells that it overflows, provided that it stays on
 * the page.
 */
function shiftOverflowingLineLeft({ text, width, position }: WrapContext, line: Line): Line {
  const indent = line.indent - Math.max(0, getLineWidth(text, line) - width);
  return position.policy.keepsWordsWhole && position.column + indent >= 0 ? { ...line, indent } : line;
}

/** Shifts unwrapped `lines` that overflow to the left edge of their list, or else of the page, if they fit there. */
function shiftUnwrappedLinesLeft({ text, width, position }: WrapContext, lines: readonly Line[]): readonly Line[] {
  if (!position.policy.keepsWordsWhole || getMaxLineWidth(text, lines) <= width) return lines;
  const startColumn = position.column + lines.reduce((minIndent, line) => Math.min(minIndent, line.indent), Infinity);
  const shiftToColumn = (targetColumn: number): Line[] =>
    lines.map(line => ({ ...line, indent: line.indent + targetColumn - startColumn }));
  return (
    [position.listLeftEdge, 0].map(shiftToColumn).find(shiftedLines => getMaxLineWidth(text, shiftedLines) <= width) ??
    lines
  );
}

/** A line on which the remaining text does not fit. In the diagrams in `chooseBreak`, `|` marks `fitEnd`. */
interface OverflowingLine {
  readonly remainingRange: Range;
  /** The index after the last character that fits on the line. */
  readonly fitEnd: number;
  /** The available width of the next line, in cells. */
  readonly nextLineWidth: number;
  /** Whether the line starts in the middle of a word that was split on the previous line. */
  readonly startsInSplitWord: boolean;
}

/**
 * Returns the index at which `line` ends. Each step may move the break. A break after `fitEnd` is final, and the line
 * overflows.
 */
function chooseBreak(context: WrapContext, line: OverflowingLine): number {
  const { remainingRange, fitEnd, nextLineWidth, startsInSplitWord } = line;
  const { text, width, position, urls, phrases } = context;
  // Break between words:
  // one two th|ree   ->   one two
  //                       three
  const basicBreak = findBasicBreak(text, remainingRange.start, fitEnd, remainingRange.end, nextLineWidth);

  // Do not break inside a URL:
  // see https://exa|mple.com   ->   see
  //                                 https://example.com
  const urlSafeBreak =
    urls.length > 0
      ? Math.min(remainingRange.end, moveBreakOutsideUrl(text, urls, remainingRange.start, basicBreak))
      : basicBreak;
  if (urlSafeBreak > fitEnd) return urlSafeBreak;

  // Do not split a long word that fits on the page:
  // the synchroni|sation   ->   the
  //                             synchronisation
  const isStillInSplitWord =
    startsInSplitWord && findLastBreak(text, remainingRange.start, urlSafeBreak) === remainingRange.start;
  const shouldKeepWordWhole = position.policy.keepsWordsWhole && !isStillInSplitWord;
  const wordSafeBreak = shouldKeepWordWhole
    ? moveBreakOutsideWord(text, line, urlSafeBreak, width + position.column)
    : urlSafeBreak;
  if (wordSafeBreak > fitEnd || !(text.ranges || phrases.length > 0)) return wordSafeBreak;

  // Do not break inside a phrase or a `keepTogether` span:
  // Size [default: |10]   ->   Size
  //                            [default: 10]
  return moveBreakOutsidePhrases(context, line, wordSafeBreak);
}

function wrapBlock(inputContext: WrapContext, block: Block, lines: Line[]): void {
  const { width, position, urls } = inputContext;
  const { end } = block;
  const maxIndent = Math.max(0, width - MIN_TEXT_WIDTH);
  const hangingIndent = Math.min(position.termHang ?? block.hang, maxIndent);
  const mayNeedListBreaks =
    position.policy.breaksAtListSeparators &&
    getRangeWidth(inputContext.text.cells, block.start, end) > width - hangingIndent;
  const text = mayNeedListBreaks
    ? withListBreaks(inputContext.text, block, width - hangingIndent, urls)
    : inputContext.text;
  const context = text === inputContext.text ? inputContext : { ...inputContext, text };
  let indent = Math.min(block.indent, maxIndent);
  let startsInSplitWord = false;
  for (let lineStart = block.start; lineStart < end; indent = hangingIndent) {
    const fitEnd = getFittingEnd(text.cells, lineStart, end, width - indent);
    const line: OverflowingLine = {
      remainingRange: { start: lineStart, end },
      fitEnd,
      nextLineWidth: width - hangingIndent,
      startsInSplitWord,
    };
    const lineEnd = fitEnd < end ? chooseBreak(context, line) : fitEnd;
    startsInSplitWord = fitEnd < end && !canBreakBefore(text, lineEnd);
    const wrappedLine = { start: lineStart, end: trimTrailingSpaces(text, lineStart, lineEnd), indent };
    lines.push(lineEnd > fitEnd ? shiftOverflowingLineLeft(context, wrappedLine) : wrappedLine);
    lineStart = skipSpaces(text, lineEnd, end);
  }
}

function createWrapContext(text: PreparedText, width: number, position: TextPosition): WrapContext {
  // A newline inside a block is reflowed, so it counts as a space. All other newlines are outside every block.
  const flattenedText = text.isOneLine ? text : { ...text, chars: text.chars.replaceAll('\n', ' ') };
  const needsBreaks = getRangeWidth(text.cells, 0, text.chars.length) > width;
  const needsPhrases = needsBreaks && position.policy.keepsPhrasesTogether;
  return {
    text: flattenedText,
    width,
    position,
    urls: needsBreaks && flattenedText.chars.includes('://') ? findUrls(flattenedText) : [],
    phrases: needsPhrases
      ? findRanges(flattenedText.chars, position.termHang === undefined ? PHRASE : FLAG_WITH_VALUE)
      : [],
    quotedValues: needsPhrases && /["']/.test(flattenedText.chars) ? findRanges(flattenedText.chars, QUOTED_VALUE) : [],
  };
}

/**
 * Breaks `text` into lines of at most `width` cells. Returns no lines for a blank text. A line that was shifted left of
 * its column has a negative `indent`.
 */
export function wrapIntoLines(
  text: PreparedText,
  width: number,
  newlines: Newlines,
  position = DEFAULT_POSITION,
): Line[] {
  const context = createWrapContext(text, width, position);
  const { keepsListItems } = position.policy;
  let blocks = text.isOneLine
    ? [createBlock(text, 0, text.chars.length, keepsListItems ? 'preserve' : newlines)]
    : splitIntoBlocks(text, newlines, position.policy);
  if (position.policy.preservesManualLayout && !text.isOneLine) blocks = keepManualLayout(text, blocks, width);
  const lines: Line[] = [];
  // Consecutive unwrapped lines are shifted left together. Example commands are never shifted, so that they all keep
  // the same indent.
  const unwrappedBlocks: Block[] = [];
  for (const block of blocks) {
    const isBlank = block.start === block.end;
    if (!isBlank && !block.wraps && findStyleRange(text, block.start)?.kind !== 'command') {
      unwrappedBlocks.push(block);
      continue;
    }
    if (unwrappedBlocks.length > 0)
      for (const line of shiftUnwrappedLinesLeft(context, unwrappedBlocks.splice(0))) lines.push(line);
    if (!isBlank && block.wraps) wrapBlock(context, block, lines);
    else if (!isBlank || !text.isOneLine) lines.push(block);
  }
  return unwrappedBlocks.length > 0 ? lines.concat(shiftUnwrappedLinesLeft(context, unwrappedBlocks)) : lines;
}

export function getLineWidth(text: PreparedText, line: Line): number {
  return line.indent + getRangeWidth(text.cells, line.start, line.end);
}

export function getMaxLineWidth(text: PreparedText, lines: readonly Line[]): number {
  return lines.reduce((maxWidth, line) => Math.max(maxWidth, getLineWidth(text, line)), 0);
}
