import type { ResolvedSettings } from '../settings.ts';
import { paintLine } from '../text/paint.ts';
import type { Line, PreparedText } from '../text/text.ts';
import { type TextPosition, wrapIntoLines } from '../text/wrap.ts';

/** The width of a wide character in cells. An indent is reduced if it would leave fewer cells than this. */
export const WIDE_CHARACTER_WIDTH = 2;

/** The number of cells that a box adds to each line: a border character and a space on each side. */
export const BOX_SIDES_WIDTH = 4;

/**
 * Delimits a blank line in `content` that is output only if a linear list on the page needs blank lines between rows.
 */
const OPTIONAL_LINE_DELIMITER = '\0';

/** An output buffer that holds the lines written so far and the current indent. */
export class Page {
  readonly settings: ResolvedSettings;
  /** The width of the root page, even if this page is a nested `Box`. */
  readonly rootWidth: number;
  content = '';
  indent = 0;
  /** The index in `content` at which the most recent box ends. */
  lastBoxEnd = 0;

  /** The state that the root page shares with all boxes on it. */
  readonly sharedState: { showsOptionalLines: boolean };

  constructor(settings: ResolvedSettings, parentPage?: Page) {
    this.settings = settings;
    this.rootWidth = parentPage?.rootWidth ?? settings.width;
    this.sharedState = parentPage?.sharedState ?? { showsOptionalLines: false };
  }

  toString(): string {
    return this.content
      .split(OPTIONAL_LINE_DELIMITER)
      .filter((_, index) => index % 2 === 0 || this.sharedState.showsOptionalLines)
      .join('');
  }

  /** Returns the column at which text starts if it is indented by `extraIndent` cells more than the current indent. */
  getMargin(extraIndent = 0): number {
    return Math.max(0, Math.min(this.indent + extraIndent, this.settings.width - WIDE_CHARACTER_WIDTH));
  }

  getAvailableWidth(extraIndent = 0): number {
    return this.settings.width - this.getMargin(extraIndent);
  }

  /** Returns the `TextPosition` of a text whose column starts at `margin`. */
  getTextPosition(margin: number): TextPosition {
    return { policy: this.settings.policy, column: margin, listLeftEdge: this.getMargin() };
  }

  /** Wraps `text` for a column that is `width` cells wide and starts at `margin`. */
  wrapInColumn(text: PreparedText, width: number, margin: number): Line[] {
    return wrapIntoLines(text, width, this.settings.newlines, this.getTextPosition(margin));
  }

  /** Appends the range `line` of `text` to the current line, after `gap` spaces. */
  appendToLine(text: PreparedText, line: Line, gap: number): void {
    this.content += paintLine(text, line, gap, this.settings.color);
  }

  endLine(): void {
    this.content += '\n';
  }

  addOptionalBlankLine(): void {
    this.content += OPTIONAL_LINE_DELIMITER;
    this.endLine();
    this.content += OPTIONAL_LINE_DELIMITER;
  }

  addLines(text: PreparedText, lines: readonly Line[], margin: number): void {
    for (const line of lines) {
      this.appendToLine(text, line, margin);
      this.endLine();
    }
  }

  addText(text: PreparedText, extraIndent = 0): void {
    this.addLines(
      text,
      this.wrapInColumn(text, this.getAvailableWidth(extraIndent), this.getMargin(extraIndent)),
      this.getMargin(extraIndent),
    );
  }
}
