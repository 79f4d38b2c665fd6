import { MAX_WIDTH } from '../checks.ts';
import { multilineRowsAreAtLeast, type RowSep, type Separator, type TextRows } from '../separators.ts';
import { trimTrailingSpaces } from '../text/breaks.ts';
import { getFittingEnd, getMaxOrZero } from '../text/measure.ts';
import { prepareText } from '../text/prepare.ts';
import type { Line, PreparedText } from '../text/text.ts';
import { getLineWidth, getMaxLineWidth, wrapIntoLines } from '../text/wrap.ts';
import { type Page, WIDE_CHARACTER_WIDTH } from './page.ts';
import { type ColumnWidths, getMaxTermWidth, isNonBlank, type MeasuredRow, wrapDescription, wrapTerm } from './rows.ts';

const MIN_LINEAR_INDENT = 3;
/** The minimum fraction of a linear list's rows that must wrap for the list to need blank lines between its rows. */
const MIN_WRAPPED_ROW_RATIO = 0.5;

interface PreparedSeparator {
  readonly text: PreparedText;
  readonly lines: readonly Line[];
}

function toTextRows(rows: readonly MeasuredRow[], descriptions: readonly PreparedText[]): TextRows {
  return rows.map((row, index) => [row.term.chars, descriptions[index]?.chars ?? '']);
}

function chooseSeparator(
  rowSep: RowSep | false | undefined,
  rows: readonly MeasuredRow[],
  descriptions: readonly PreparedText[],
  columns: ColumnWidths,
): Separator | undefined {
  if (rowSep === false || rows.length === 0) return undefined;
  if (typeof rowSep !== 'object') return rowSep;
  const { col1Width, col2Width, colSpacing } = columns;
  return rowSep.separatorFor(toTextRows(rows, descriptions), [col1Width, col2Width], colSpacing) ?? undefined;
}

/** Returns the total width of the list. If the second column is unbounded, this is the width of the list's content. */
function getListWidth(
  page: Page,
  rows: readonly MeasuredRow[],
  descriptions: readonly PreparedText[],
  columns: ColumnWidths,
): number {
  const descriptionColumn = columns.col1Width + columns.colSpacing;
  if (columns.col2Width !== Infinity) return Math.min(page.getAvailableWidth(), descriptionColumn + columns.col2Width);
  const maxDescriptionWidth = getMaxOrZero(
    descriptions.map(text => getMaxLineWidth(text, wrapDescription(page, text, Infinity, 0))),
  );
  return Math.min(MAX_WIDTH, Math.max(getMaxTermWidth(rows, Infinity), descriptionColumn + maxDescriptionWidth));
}

/**
 * Returns the lines of `separator`, truncated to the page's available width. An empty separator gives one blank line.
 */
function prepareSeparator(page: Page, separator: Separator, width: number): PreparedSeparator {
  const text = prepareText(
    typeof separator === 'function' ? separator(width) : separator,
    page.settings.theme.separator,
  );
  const lines = wrapIntoLines(text, Infinity, 'preserve').map(({ start, end, indent }) => {
    const truncationIndex = getFittingEnd(text.cells, start, end, Math.max(0, page.getAvailableWidth() - indent));
    return { start, end: trimTrailingSpaces(text, start, truncationIndex), indent };
  });
  return { text, lines: lines.length > 0 ? lines : [{ start: 0, end: 0, indent: 0 }] };
}

function getLinearIndent(page: Page): number {
  return Math.max(MIN_LINEAR_INDENT, page.settings.indentIncrement);
}

function needsBlankLinesBetweenRows(
  page: Page,
  rows: readonly MeasuredRow[],
  descriptions: readonly PreparedText[],
): boolean {
  const columnWidths = [page.getAvailableWidth(), page.getAvailableWidth(getLinearIndent(page))];
  return (
    rows.length > 1 && multilineRowsAreAtLeast(MIN_WRAPPED_ROW_RATIO)(toTextRows(rows, descriptions), columnWidths, 0)
  );
}

/** Returns the number of lines that `rows` take as a linear list. A separator set by the author is not counted. */
export function countLinearListLines(page: Page, rows: readonly MeasuredRow[]): number {
  const [availableWidth, margin] = [
    page.getAvailableWidth(getLinearIndent(page)),
    page.getMargin(getLinearIndent(page)),
  ];
  const descriptions = rows.map(row => row.getText(availableWidth));
  const blankLineCount =
    page.settings.linearRowSep === undefined && needsBlankLinesBetweenRows(page, rows, descriptions)
      ? rows.length - 1
      : 0;
  return descriptions.reduce(
    (sum, text) => sum + 1 + wrapDescription(page, text, availableWidth, margin).length,
    blankLineCount,
  );
}

export function addLinearList(page: Page, rows: readonly MeasuredRow[]): void {
  const { linearRowSep } = page.settings;
  const descriptionIndent = getLinearIndent(page);
  const descriptions = rows.map(row => row.getText(page.getAvailableWidth(descriptionIndent)));
  const columns = { col1Width: descriptionIndent, colSpacing: 0, col2Width: page.getAvailableWidth(descriptionIndent) };
  // In a linear list a term can use the whole line, so a `RowSepPolicy` receives the full width as `col1Width`.
  const separator = chooseSeparator(linearRowSep, rows, descriptions, {
    ...columns,
    col1Width: page.getAvailableWidth(),
  });
  const preparedSeparator =
    separator !== undefined && prepareSeparator(page, separator, getListWidth(page, rows, descriptions, columns));
  if (linearRowSep === undefined && needsBlankLinesBetweenRows(page, rows, descriptions))
    page.sharedState.showsOptionalLines = true;
  rows.forEach((row, index) => {
    const description = descriptions[index] as PreparedText;
    if (index > 0 && linearRowSep === undefined) page.addOptionalBlankLine();
    if (index > 0 && preparedSeparator)
      page.addLines(preparedSeparator.text, preparedSeparator.lines, page.getMargin());
    page.addLines(row.term, wrapTerm(page, row, descriptionIndent), page.getMargin());
    page.addLines(
      description,
      wrapDescription(page, description, columns.col2Width, page.getMargin(descriptionIndent)),
      page.getMargin(descriptionIndent),
    );
  });
}

function addTableRow(
  page: Page,
  row: MeasuredRow,
  description: PreparedText,
  { col1Width, colSpacing, col2Width }: ColumnWidths,
): void {
  const descriptionColumn = col1Width + colSpacing;
  // A description below its term is indented by at least `indentIncrement`, however narrow the first column is.
  const descriptionIndent = Math.max(descriptionColumn, row.termWidth > col1Width ? page.settings.indentIncrement : 0);
  const termLines = wrapTerm(page, row, descriptionIndent);
  const descriptionLines = wrapDescription(
    page,
    description,
    Math.min(col2Width, page.getAvailableWidth(descriptionIndent)),
    page.getMargin(descriptionIndent),
  );
  // The description starts on the last line of the term if both stay within their own columns.
  const lastTermLine = termLines.at(-1);
  const areWithinColumns = row.termWidth <= col1Width && (descriptionLines[0]?.indent ?? 0) >= 0;
  const inlineDescriptionLine = lastTermLine && isNonBlank(lastTermLine) && areWithinColumns && descriptionLines[0];
  for (const line of termLines) {
    page.appendToLine(row.term, line, page.getMargin());
    if (inlineDescriptionLine && line === lastTermLine)
      page.appendToLine(description, inlineDescriptionLine, descriptionColumn - getLineWidth(row.term, line));
    page.endLine();
  }
  page.addLines(
    description,
    inlineDescriptionLine ? descriptionLines.slice(1) : descriptionLines,
    page.getMargin(descriptionIndent),
  );
}

/**
 * Adds `rows` to `page` as a table. Returns `false` and adds nothing if the second column cannot hold one character.
 */
export function addTable(page: Page, rows: readonly MeasuredRow[], columns: ColumnWidths): boolean {
  const availableWidth = Math.min(columns.col2Width, page.getAvailableWidth() - columns.col1Width - columns.colSpacing);
  const descriptions = availableWidth < 1 ? undefined : rows.map(row => row.getText(availableWidth));
  if (!descriptions || (availableWidth < WIDE_CHARACTER_WIDTH && descriptions.some(text => text.cells))) return false;
  const fittedColumns = { ...columns, col2Width: availableWidth };
  const separator = chooseSeparator(page.settings.rowSep, rows, descriptions, fittedColumns);
  const preparedSeparator =
    separator !== undefined && prepareSeparator(page, separator, getListWidth(page, rows, descriptions, fittedColumns));
  rows.forEach((row, index) => {
    if (index > 0 && preparedSeparator)
      page.addLines(preparedSeparator.text, preparedSeparator.lines, page.getMargin());
    addTableRow(page, row, descriptions[index] as PreparedText, fittedColumns);
  });
  return true;
}

/** The column sizes for one call of `writeDl`. */
export interface DefinitionListOptions {
  /** The maximum width of the first column. Default: the formatter's setting. */
  readonly col1MaxWidth?: number | undefined;
  /** The gap between the two columns. Default: the formatter's setting. */
  readonly colSpacing?: number | undefined;
  /** The width of the first column. Default: `computeCol1Width(rows)`. */
  readonly col1Width?: number | undefined;
}
