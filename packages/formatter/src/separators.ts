import {
  type Check,
  checkFunction,
  checkSpacing,
  checkString,
  createCheck,
  formatInvalidValueMessage,
  isRecord,
} from './checks.ts';
import { getFittingEnd, getPlainTextWidth, getRangeWidth } from './text/measure.ts';
import { paintRange } from './text/paint.ts';
import { prepareText } from './text/prepare.ts';
import { displayWidth } from './text-functions.ts';

/**
 * The line between two rows: a literal string (`''` is a blank line), or a function that receives the table's width and
 * returns the line.
 */
export type Separator = string | ((width: number) => string);

/** The rows of a table as plain text. Each row holds its term, followed by its text. */
export type TextRows = readonly (readonly string[])[];

/**
 * Returns whether the rows of a table get separators. It receives the rows as plain text, the column widths and the gap
 * between the columns.
 */
export type RowSepCondition = (rows: TextRows, colWidths: readonly number[], colSpacing: number) => boolean;

/** Chooses for each list whether its rows get a separator, and which one. */
export interface RowSepPolicy {
  /** Returns the separator for one table, or `undefined` for none. The arguments are those of a `RowSepCondition`. */
  separatorFor(rows: TextRows, colWidths: readonly number[], colSpacing: number): Separator | undefined;
}

/** A separator that is used for every table, or a policy that chooses a separator for each table. */
export type RowSep = Separator | RowSepPolicy;

// A trailing newline is rejected, as in cloup: it is nearly always intended as one blank line, but would produce two.
function isSeparator(value: unknown): boolean {
  return typeof value === 'function' || (typeof value === 'string' && !value.endsWith('\n'));
}

const EXPECTED_SEPARATOR_STRING = "a string that does not end in a newline ('' is a blank line)";
const checkSeparator: Check = createCheck(`${EXPECTED_SEPARATOR_STRING} or a function of the width`, isSeparator);
export const checkRowSep: Check = createCheck(
  `${EXPECTED_SEPARATOR_STRING}, a function of the width or a RowSepPolicy`,
  value => isSeparator(value) || (isRecord(value) && typeof value.separatorFor === 'function'),
);

function renderRepeatedPattern(pattern: string, width: number): string {
  checkSpacing('width', width);
  const patternText = prepareText(pattern);
  const patternWidth = getRangeWidth(patternText.cells, 0, patternText.chars.length);
  const remainderEnd = getFittingEnd(patternText.cells, 0, patternText.chars.length, width % patternWidth);
  return (
    paintRange(patternText, 0, patternText.chars.length, true).repeat(Math.floor(width / patternWidth)) +
    paintRange(patternText, 0, remainderEnd, true)
  );
}

/**
 * Horizontal lines for the setting `rowSep`: `solid` ─, `dashed` -, `denselyDashed` ╌, `dotted` ┄, and `of(pattern)`
 * for a custom pattern. Each line is a function that takes the table's width and returns a string.
 */
export const Hline = /* @__PURE__ */ Object.freeze({
  /** A solid line: `────`. */
  solid: (width: number): string => renderRepeatedPattern('─', width),
  /** A dashed line: `----`. */
  dashed: (width: number): string => renderRepeatedPattern('-', width),
  /** A densely dashed line: `╌╌╌╌`. */
  denselyDashed: (width: number): string => renderRepeatedPattern('╌', width),
  /** A dotted line: `┄┄┄┄`. */
  dotted: (width: number): string => renderRepeatedPattern('┄', width),
  /**
   * Creates a line that repeats `pattern` and is truncated to the table's width.
   * @throws A `RangeError` if `pattern` has zero width or contains a newline.
   */
  of(pattern: string): (width: number) => string {
    checkString('pattern', pattern);
    if (displayWidth(pattern) === 0 || !prepareText(pattern).isOneLine) {
      throw new RangeError(formatInvalidValueMessage('pattern', 'one line of at least one cell', pattern));
    }
    return width => renderRepeatedPattern(pattern, width);
  },
});

/**
 * A policy for `rowSep` that adds separators only to the tables for which `condition` returns `true`.
 *
 * @example
 * ```ts
 * import { HelpFormatter, Hline, multilineRowsAreAtLeast, RowSepIf } from 'colonnade';
 *
 * new HelpFormatter({ rowSep: new RowSepIf(multilineRowsAreAtLeast(1), Hline.dotted) });
 * ```
 */
export class RowSepIf implements RowSepPolicy {
  /** The predicate that decides whether a table gets separators. It is called once for each table. */
  readonly condition: RowSepCondition;
  /** The separator that is used if `condition` returns `true`. */
  readonly sep: Separator;

  /**
   * Creates the policy. `sep` defaults to a blank line.
   * @throws A `TypeError` if `sep` ends in a newline.
   */
  constructor(condition: RowSepCondition, sep: Separator = '') {
    checkFunction('condition', condition);
    checkSeparator('sep', sep);
    this.condition = condition;
    this.sep = sep;
  }

  /** Returns `sep` if `condition` returns `true` for this table, and otherwise `undefined`. */
  separatorFor(rows: TextRows, colWidths: readonly number[], colSpacing: number): Separator | undefined {
    return this.condition(rows, colWidths, colSpacing) ? this.sep : undefined;
  }
}

/**
 * Creates a condition for `RowSepIf` that is true if at least `threshold` rows of a table take more than one line.
 * @param threshold An integer from 1 is a number of rows. A number between 0 and 1 is a fraction of the rows.
 * @throws A `RangeError` for any other number.
 */
export function multilineRowsAreAtLeast(threshold: number): RowSepCondition {
  if (typeof threshold !== 'number' || !(threshold > 0 && (threshold < 1 || Number.isInteger(threshold)))) {
    throw new RangeError(
      formatInvalidValueMessage('threshold', 'a whole number from 1, or a fraction between 0 and 1', threshold),
    );
  }
  return (rows, colWidths) => {
    const isMultiline = (cellText: string, columnIndex: number): boolean =>
      /[\n\u2028\u2029]/.test(cellText) || getPlainTextWidth(cellText) > (colWidths[columnIndex] ?? Infinity);
    const multilineRowCount = rows.filter(row => row.some(isMultiline)).length;
    return (threshold < 1 ? multilineRowCount / rows.length : multilineRowCount) >= threshold;
  };
}
