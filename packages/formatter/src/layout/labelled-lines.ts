// Lays out the lines that start with a label: headings, the usage line and the aliases.
import { stripAnsi } from '../escapes.ts';
import { shouldAppendColon, withColon } from '../text/headings.ts';
import { getMaxOrZero, getPlainTextWidth, getRangeWidth } from '../text/measure.ts';
import { prepareText, toSpans } from '../text/prepare.ts';
import type { Line, PreparedText, RichText, Span } from '../text/text.ts';
import { buildText } from '../text/text-builder.ts';
import { getLineWidth, getMaxLineWidth, wrapIntoLines } from '../text/wrap.ts';
import { type Page, WIDE_CHARACTER_WIDTH } from './page.ts';

const MIN_HANGING_WIDTH = 20;
const INDENT_AFTER_LABEL = 4;

/** Returns the only line of `text`, or `undefined` unless `text` is exactly one line that fits in `availableWidth`. */
export function findSingleLine(page: Page, text: PreparedText, availableWidth: number): Line | undefined {
  const lines = wrapIntoLines(text, Infinity, page.settings.newlines);
  return lines.length === 1 && getMaxLineWidth(text, lines) <= availableWidth ? lines[0] : undefined;
}

export interface Title {
  readonly heading: string;
  readonly constraint?: string | undefined;
}

/** Returns the prepared heading and constraint. If the heading is blank, the constraint is returned as the heading. */
export function prepareTitleTexts(
  { settings }: Page,
  { heading, constraint }: Title,
): [PreparedText, PreparedText | undefined] {
  const { theme, policy } = settings;
  const displayedHeading = !policy.normalizesHeadings || shouldAppendColon(heading) ? withColon(heading) : heading;
  const title = buildText([{ text: displayedHeading }], theme.heading);
  const constraintText = constraint ? buildText([{ text: `[${constraint}]` }], theme.constraint) : undefined;
  return constraintText && title.chars.trim() === '' ? [constraintText, undefined] : [title, constraintText];
}

/** Adds `constraintText` after `title` if both fit on one line. Otherwise adds it below, followed by a blank line. */
function addTitleWithConstraint(page: Page, title: PreparedText, constraintText: PreparedText): void {
  const titleLine = findSingleLine(page, title, page.getAvailableWidth());
  const constraintLine =
    titleLine && findSingleLine(page, constraintText, page.getAvailableWidth() - getLineWidth(title, titleLine) - 1);
  if (titleLine && constraintLine) {
    page.appendToLine(title, titleLine, page.getMargin());
    page.addLines(constraintText, [constraintLine], 1);
  } else {
    page.addText(title);
    page.addText(constraintText, page.settings.indentIncrement);
    page.endLine();
  }
}

export function addHeading(page: Page, inputTitle: Title): void {
  const [title, constraintText] = prepareTitleTexts(page, inputTitle);
  if (constraintText) addTitleWithConstraint(page, title, constraintText);
  else page.addText(title);
}

/**
 * Adds `body` after `prefix` with a hanging indent if at least `minBodyWidth` cells remain on that line. Otherwise
 * `body` starts on the next line, indented by `fallbackIndent` cells.
 */
function addWithHangingIndent(
  page: Page,
  prefix: PreparedText,
  body: PreparedText,
  minBodyWidth: number,
  fallbackIndent: number,
): void {
  const prefixLine = findSingleLine(page, prefix, page.getAvailableWidth() - minBodyWidth - 1);
  const hangingIndent = prefixLine ? getLineWidth(prefix, prefixLine) + 1 : fallbackIndent;
  const lines = page.wrapInColumn(body, page.getAvailableWidth(hangingIndent), page.getMargin(hangingIndent));
  const firstLine = lines.shift();
  if (prefixLine && firstLine && firstLine.start < firstLine.end && firstLine.indent >= 0) {
    page.appendToLine(prefix, prefixLine, page.getMargin());
    page.addLines(body, [firstLine], 1);
  } else {
    page.addText(prefix);
    if (firstLine) page.addLines(body, [firstLine], page.getMargin(hangingIndent));
  }
  page.addLines(body, lines, page.getMargin(hangingIndent));
}

function getMaxWordWidth({ chars }: PreparedText): number {
  return Math.max(WIDE_CHARACTER_WIDTH, getMaxOrZero(chars.split(/[ \n]/).map(getPlainTextWidth)));
}

/** Returns the width of the widest `keepTogether` range that fits in `availableWidth`. */
function getMaxKeepTogetherWidth({ ranges = [], cells }: PreparedText, availableWidth: number): number {
  const widths = ranges.map(range => (range.keepTogether ? getRangeWidth(cells, range.start, range.end) : 0));
  return getMaxOrZero(widths.filter(width => width <= availableWidth));
}

export function addUsage(page: Page, label: string, program: RichText, args: RichText): void {
  const { theme, indentIncrement, policy } = page.settings;
  // An additional usage line has a label of spaces, which must be kept to align it with the first line.
  const isBlank = label.trim() === '';
  const displayedLabel = isBlank ? label : label.trimEnd();
  const labelSpans: Span[] = displayedLabel
    ? [{ text: displayedLabel, style: isBlank ? undefined : theme.heading }, { text: ' ' }]
    : [];
  const programSpans = toSpans(program).map(span => ({ ...span, style: span.style ?? theme.invokedCommand }));
  const body = prepareText(args);
  // Reduce the indent of the arguments, or start them on the next line, if one of them would otherwise be split.
  const maxArgumentWidth = Math.max(
    getMaxWordWidth(body),
    getMaxKeepTogetherWidth(body, page.getAvailableWidth(indentIncrement)),
  );
  const preferredIndent = getPlainTextWidth(stripAnsi(displayedLabel)) + 1 + INDENT_AFTER_LABEL;
  const fallbackIndent = Math.min(
    preferredIndent,
    Math.max(indentIncrement, page.getAvailableWidth() - maxArgumentWidth),
  );
  const minBodyWidth =
    maxArgumentWidth <= page.getAvailableWidth(fallbackIndent)
      ? Math.max(MIN_HANGING_WIDTH, maxArgumentWidth)
      : MIN_HANGING_WIDTH;
  const requiredWidth = policy.keepsShortUsageOnOneLine
    ? Math.min(minBodyWidth, getPlainTextWidth(body.chars))
    : minBodyWidth;
  addWithHangingIndent(page, prepareText([...labelSpans, ...programSpans]), body, requiredWidth, fallbackIndent);
}

export function addAliases(page: Page, label: string, names: readonly string[]): void {
  const { theme, indentIncrement } = page.settings;
  const body = prepareText(names.flatMap((text, index) => [index > 0 ? ', ' : '', { text, style: theme.command }]));
  addWithHangingIndent(
    page,
    prepareText(withColon(label), theme.heading),
    body,
    getMaxWordWidth(body),
    indentIncrement,
  );
}
