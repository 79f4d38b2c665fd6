// Chooses the first-column width for an adapter's lists: the largest width that does not add many lines to the list.

import { MAX_WIDTH } from '../checks.ts';
import type { Line, PreparedText } from '../text/text.ts';
import { getLineWidth, getMaxLineWidth } from '../text/wrap.ts';
import { countLinearListLines } from './definition-list.ts';
import type { Page } from './page.ts';
import { getMaxTermWidth, type MeasuredRow, wrapDescription } from './rows.ts';

/**
 * On a page narrower than this, a table is less readable than a linear list if many of its rows are stacked, that is,
 * if their descriptions start below their terms.
 */
const NARROW_PAGE_WIDTH = 70;
const MAX_STACKED_ROW_RATIO = 1 / 4;
/** The first-column width if no term fits. It keeps the descriptions indented further than an aligned long flag. */
const FALLBACK_COL1_WIDTH = 6;

/**
 * The fraction of extra lines that a wider first column may add to a list. They are acceptable because a description is
 * easier to find beside its term than below it.
 */
const MAX_EXTRA_LINE_RATIO = 0.05;

/**
 * A term is an outlier if it is wider than `pageWidthRatio` of the page, is more than `widthGap` cells wider than the
 * remaining terms, and is among the widest `rowRatio` of the rows.
 */
const OUTLIER_THRESHOLDS = { pageWidthRatio: 3 / 8, widthGap: 6, rowRatio: 1 / 10 };

/** The minimum width of the second column in a narrow table, which is one that does not satisfy `col2MinWidth`. */
const MIN_NARROW_TABLE_COL2_WIDTH = 20;

/**
 * Returns the width of the widest term that is not an outlier. A column sized for the outliers would leave a wide gap
 * in all other rows.
 */
function getMaxNonOutlierTermWidth(page: Page, rows: readonly MeasuredRow[]): number {
  const widths = rows.map(row => row.termWidth).sort((a, b) => b - a);
  // At least one term may be an outlier, unless the list is so short that one term is over a quarter of its rows.
  const maxOutlierCount = Math.min(
    Math.max(1, rows.length * OUTLIER_THRESHOLDS.rowRatio),
    rows.length * MAX_STACKED_ROW_RATIO,
  );
  const largestWidths = widths.slice(0, Math.floor(maxOutlierCount));
  const lastOutlierIndex = largestWidths.findLastIndex(
    (width, index) =>
      width > page.rootWidth * OUTLIER_THRESHOLDS.pageWidthRatio &&
      width > (widths[index + 1] ?? width) + OUTLIER_THRESHOLDS.widthGap,
  );
  return widths[lastOutlierIndex + 1] ?? 0;
}

/**
 * Returns the first-column widths to try, in ascending order. Any other width fits the same terms as a narrower
 * candidate, and leaves less width for the descriptions.
 */
function listCandidateWidths(page: Page, rows: readonly MeasuredRow[], maxWidth: number): number[] {
  const { col2MinWidth, colSpacing } = page.settings;
  const widthLimit = Math.min(maxWidth, page.rootWidth / 2, page.getAvailableWidth() - colSpacing - col2MinWidth);
  if (!(widthLimit >= 0)) return [];
  const fittingWidths = [...new Set(rows.map(row => row.termWidth))]
    .filter(width => width <= widthLimit)
    .sort((a, b) => a - b);
  const widths = fittingWidths.length > 0 ? fittingWidths : [Math.min(Math.floor(widthLimit), FALLBACK_COL1_WIDTH)];
  if (page.rootWidth >= NARROW_PAGE_WIDTH) return widths;
  return widths.filter(
    width => rows.filter(row => row.termWidth > width).length <= rows.length * MAX_STACKED_ROW_RATIO,
  );
}

/** Returns the line count of `row`. A description that starts below its term is harder to read, and counts one more. */
function getRowHeight(row: MeasuredRow, textLineCount: number, col1Width: number): number {
  return textLineCount > 0 && row.termWidth > col1Width ? textLineCount + 2 : Math.max(1, textLineCount);
}

/** Returns the widest of `widths`, which ascend, at which the list is not much longer than at any other. */
function chooseWidth(page: Page, rows: readonly MeasuredRow[], widths: readonly number[]): number {
  const availableWidth = page.getAvailableWidth() - page.settings.colSpacing;
  const wrapBeside = (description: PreparedText, width: number): readonly Line[] =>
    wrapDescription(page, description, availableWidth - width, page.settings.width - availableWidth + width);
  const sumHeights = (lineCounts: readonly number[], width: number): number =>
    rows.reduce((sum, row, index) => sum + getRowHeight(row, lineCounts[index] as number, width), 0);

  const maxWidth = widths.at(-1) as number;
  const texts = rows.map(row => row.getText(availableWidth));
  const lineCounts = texts.map(description => wrapBeside(description, maxWidth).length);
  const totalAtMaxWidth = sumHeights(lineCounts, maxWidth);
  const minLineCounts = lineCounts.map(Math.sign);
  const maxLineWidths: number[] = [];
  const totalLineCounts = widths.map(width => {
    if (width === maxWidth) return totalAtMaxWidth;
    // A column cannot be chosen if it makes the list longer than the widest does even with one line for each text.
    if (sumHeights(minLineCounts, width) > totalAtMaxWidth) return Infinity;
    texts.forEach((description, index) => {
      // Until its widest line no longer fits, a text wraps as it did beside the narrower column.
      if ((maxLineWidths[index] ?? Infinity) <= availableWidth - width) return;
      const lines = wrapBeside(description, width);
      lineCounts[index] = lines.length;
      maxLineWidths[index] = getMaxLineWidth(description, lines);
    });
    return sumHeights(lineCounts, width);
  });
  const maxTotal = Math.min(...totalLineCounts) * (1 + MAX_EXTRA_LINE_RATIO);
  return widths[totalLineCounts.findLastIndex(total => total <= maxTotal)] as number;
}

/**
 * Returns whether `rows` should be a table although its second column is narrower than `col2MinWidth`. Every term must
 * fit in `col1Width`, every description line must stay within the second column, and the table must have fewer lines
 * than `linearRows` have as a linear list.
 */
export function shouldUseNarrowTable(
  page: Page,
  rows: readonly MeasuredRow[],
  linearRows: readonly MeasuredRow[],
  col1Width: number,
  colSpacing: number,
): boolean {
  const col2Width = page.getAvailableWidth() - col1Width - colSpacing;
  if (col2Width < MIN_NARROW_TABLE_COL2_WIDTH || rows.some(row => row.termWidth > col1Width)) return false;
  let lineCount = 0;
  for (const row of rows) {
    const description = row.getText(col2Width);
    const lines = wrapDescription(page, description, col2Width, page.getMargin(col1Width + colSpacing));
    const isWithinColumn = (line: Line): boolean => line.indent >= 0 && getLineWidth(description, line) <= col2Width;
    if (!lines.every(isWithinColumn)) return false;
    lineCount += Math.max(1, lines.length);
  }
  return lineCount < countLinearListLines(page, linearRows);
}

/**
 * Returns the first-column width for `rows`. If the list has to be linear, returns a width that leaves less than
 * `col2MinWidth` for the second column.
 */
export function fitFirstColumn(page: Page, rows: readonly MeasuredRow[], maxWidth: number): number {
  if (page.getAvailableWidth() === Infinity) return getMaxTermWidth(rows, Math.min(maxWidth, MAX_WIDTH));
  const candidateWidths = listCandidateWidths(page, rows, maxWidth);
  const maxTermWidth = getMaxNonOutlierTermWidth(page, rows);
  const widths = candidateWidths.filter(width => width <= maxTermWidth);
  if (widths.length < 2)
    return candidateWidths[0] ?? Math.min(getMaxTermWidth(rows, Infinity), page.getAvailableWidth());
  return chooseWidth(page, rows, widths);
}
