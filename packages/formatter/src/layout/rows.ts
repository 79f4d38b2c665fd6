// Measures and wraps the rows of a definition list.

import { throwInvalidValue } from '../checks.ts';
import { getMaxOrZero, getPlainTextWidth } from '../text/measure.ts';
import { prepareText, toSpans } from '../text/prepare.ts';
import type { Line, PreparedText, RichText } from '../text/text.ts';
import { getMaxLineWidth, wrapIntoLines } from '../text/wrap.ts';
import type { Page } from './page.ts';

/**
 * A row of a definition list: a term and its text. The text may be a function, which receives the width of its column.
 */
export type Definition = readonly [term: RichText, text?: RichText | ((width: number) => RichText) | undefined];

/**
 * The column widths of a table, in cells.
 * ```
 * |<- indent ->|<- col1Width ->|<- colSpacing ->|<- col2Width ->|
 *              |<--------------- available width -------------->|
 * ```
 */
export interface ColumnWidths {
  readonly col1Width: number;
  readonly colSpacing: number;
  readonly col2Width: number;
}

export interface MeasuredRow {
  readonly term: PreparedText;
  readonly termLines: readonly Line[];
  readonly termWidth: number;
  /** Returns the prepared description for a column of `width` cells. */
  getText(width: number): PreparedText;
}

function removePaddingSpans(term: RichText): RichText {
  return toSpans(term).filter(span => span.kind !== 'padding');
}

/** Styles the term and the description of a row. */
export interface RowStyler {
  styleTerm(source: RichText): RichText;
  styleDescription(source: RichText): RichText;
}

export function measureRow(page: Page, definition: Definition, styler: RowStyler, layout?: 'linear'): MeasuredRow {
  if (!Array.isArray(definition) || definition.length > 2)
    throwInvalidValue('definition', '[term] or [term, text]', definition);
  const { theme } = page.settings;
  const styledTerm = styler.styleTerm(definition[0]);
  const source = definition[1];
  const term = prepareText(layout === 'linear' ? removePaddingSpans(styledTerm) : styledTerm, theme.col1);
  const termLines = wrapIntoLines(term, Infinity, 'preserve');
  let text: PreparedText | undefined;
  const getText = (width: number): PreparedText => {
    if (!text || typeof source === 'function')
      text = prepareText(
        styler.styleDescription((typeof source === 'function' ? source(width) : source) ?? ''),
        theme.col2,
      );
    return text;
  };
  return { term, termLines, termWidth: getMaxLineWidth(term, termLines), getText };
}

export function getMaxTermWidth(rows: readonly MeasuredRow[], maxWidth: number): number {
  return getMaxOrZero(rows.map(row => row.termWidth).filter(width => width <= maxWidth));
}

/** The indent of a wrapped term's continuation lines, relative to its first line. */
const TERM_CONTINUATION_INDENT = 4;

/**
 * Returns the indent of a wrapped term's continuation lines. It is chosen to differ from `descriptionIndent`, and is
 * reduced if a flag with its value, or failing that a single word, would not fit.
 */
function getTermHangingIndent(page: Page, { term, termLines }: MeasuredRow, descriptionIndent: number): number {
  const defaultIndent = (termLines[0]?.indent ?? 0) + TERM_CONTINUATION_INDENT;
  const preferredIndent = Math.abs(defaultIndent - descriptionIndent) < 2 ? descriptionIndent + 3 : defaultIndent;
  const segmentWidths = [term.chars.split(/(?<=,) /), term.chars.split(/\s/)].flatMap(segments =>
    segments.slice(1).map(getPlainTextWidth),
  );
  const hangingIndent = Math.min(
    preferredIndent,
    page.getAvailableWidth() - getMaxOrZero(segmentWidths.filter(width => width < page.getAvailableWidth())),
  );
  return hangingIndent === descriptionIndent && hangingIndent > 1 ? hangingIndent - 1 : hangingIndent;
}

/**
 * Returns the lines of the row's term, wrapped if the setting `wrapTerms` is on. `descriptionIndent` is the indent that
 * the description has when it starts below the term.
 */
export function wrapTerm(page: Page, row: MeasuredRow, descriptionIndent: number): readonly Line[] {
  const { wrapTerms, policy } = page.settings;
  if (!wrapTerms || row.termWidth <= page.getAvailableWidth()) return row.termLines;
  const positionOverrides = policy.indentsWrappedTerms
    ? { termHang: getTermHangingIndent(page, row, descriptionIndent) }
    : {};
  return wrapIntoLines(row.term, page.getAvailableWidth(), 'preserve', {
    ...page.getTextPosition(page.getMargin()),
    ...positionOverrides,
  });
}

export function isNonBlank(line: Line): boolean {
  return line.start < line.end;
}

/** Wraps a row's description and drops its leading and trailing blank lines, which would separate it from its term. */
export function wrapDescription(page: Page, text: PreparedText, width: number, margin: number): readonly Line[] {
  if (text.firstWrap?.width === width) return text.firstWrap.lines;
  const allLines = page.wrapInColumn(text, width, margin);
  const lines = text.isOneLine
    ? allLines
    : allLines.slice(allLines.findIndex(isNonBlank), allLines.findLastIndex(isNonBlank) + 1);
  if (page.settings.autoFitsColumn) text.firstWrap ??= { width, lines };
  return lines;
}
