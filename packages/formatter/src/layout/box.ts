import type { Frame } from '../settings.ts';
import { trimTrailingSpaces } from '../text/breaks.ts';
import { isColon } from '../text/headings.ts';
import { paintLine } from '../text/paint.ts';
import type { Line, PreparedText } from '../text/text.ts';
import { getLineWidth } from '../text/wrap.ts';
import { applyWithoutTransform } from '../theme/style.ts';
import { findSingleLine, prepareTitleTexts, type Title } from './labelled-lines.ts';
import { BOX_SIDES_WIDTH, Page } from './page.ts';

/**
 * The border characters of each frame: the top-left, top-right, bottom-left and bottom-right corners, then the
 * horizontal and the vertical line.
 */
const BORDER_CHARS: Readonly<Record<Frame, string>> = {
  rounded: '╭╮╰╯─│',
  square: '┌┐└┘─│',
  ascii: '++++-|',
  none: '',
};

/** The minimum width of a box. If the indent leaves fewer cells, the section is written without a box. */
const MIN_BOX_WIDTH = 20;

export function canDrawBox(page: Page): boolean {
  return page.settings.frame !== 'none' && page.getAvailableWidth() >= MIN_BOX_WIDTH;
}

/**
 * A nested page that draws a border around its lines.
 * ```
 * ╭─ Heading [constraint] ───╮
 * │ |<------ width ------>|  │
 * ╰──────────────────────────╯
 * ```
 */
export class Box extends Page {
  readonly #leftPadding: string;
  readonly #borderChars: string;
  readonly #sideBorder: string;
  #topBorder: string | undefined;
  /** The unfinished line. `currentLineWidth` is its width in cells. */
  #currentLine = '';
  #currentLineWidth = 0;
  readonly #parentPage: Page;

  constructor(parentPage: Page) {
    // `frame: 'none'` prevents a section inside this box from getting a nested box.
    super(
      { ...parentPage.settings, width: parentPage.getAvailableWidth() - BOX_SIDES_WIDTH, frame: 'none' },
      parentPage,
    );
    this.#parentPage = parentPage;
    this.#leftPadding = ' '.repeat(parentPage.getMargin());
    this.#borderChars = BORDER_CHARS[parentPage.settings.frame];
    this.#sideBorder = this.#styleBorder(this.#borderChars.charAt(5));
  }

  override appendToLine(text: PreparedText, line: Line, gap: number): void {
    this.#currentLine += paintLine(text, line, gap, this.settings.color);
    if (line.start < line.end) this.#currentLineWidth += gap + getLineWidth(text, line);
  }

  /**
   * Ends the current line and adds its borders. If an unbreakable word overflows the box, the right border is omitted.
   */
  override endLine(): void {
    const remainingWidth = this.settings.width - this.#currentLineWidth;
    this.content += this.#finishLine(
      `${this.#sideBorder} ${this.#currentLine}${remainingWidth < 0 ? '' : ' '.repeat(remainingWidth + 1) + this.#sideBorder}`,
    );
  }

  get hasTitle(): boolean {
    return this.#topBorder !== undefined;
  }

  /**
   * Renders the heading and constraint of `inputTitle` into the top border. Either is written inside the box instead if
   * it does not fit there.
   */
  setTitle(inputTitle: Title): void {
    this.#flushCurrentLine();
    const [title, constraint] = prepareTitleTexts(this, inputTitle);
    // Reserve one horizontal border character on each side of the title.
    const availableWidth = this.settings.width - 2;
    const fullTitleLine = findSingleLine(this, title, Infinity);
    // A title in the border is shown without its colon. The heading's style may already have removed it.
    const hasColon = fullTitleLine && isColon(title.chars.charAt(fullTitleLine.end - 1));
    const lineWithoutColon = hasColon
      ? { ...fullTitleLine, end: trimTrailingSpaces(title, fullTitleLine.start, fullTitleLine.end - 1) }
      : fullTitleLine;
    const titleLine =
      lineWithoutColon && getLineWidth(title, lineWithoutColon) <= availableWidth ? lineWithoutColon : undefined;
    if (titleLine) this.appendToLine(title, titleLine, 1);
    const constraintLine =
      titleLine && constraint && findSingleLine(this, constraint, availableWidth - this.#currentLineWidth);
    if (constraintLine) this.appendToLine(constraint, constraintLine, 1);
    this.#topBorder = this.#renderHorizontalBorder(0);
    if (!titleLine) this.addText(title);
    if (constraint && !constraintLine) this.addText(constraint);
  }

  /** Appends the finished box to the parent page. */
  close(): void {
    const outer = this.#parentPage;
    this.#flushCurrentLine();
    // Add a blank line above the box if it follows text, but not if it directly follows another box.
    if (outer.content.length > outer.lastBoxEnd) outer.endLine();
    outer.content +=
      (this.#topBorder ?? this.#renderHorizontalBorder(0)) + this.content + this.#renderHorizontalBorder(2);
    outer.lastBoxEnd = outer.content.length;
  }

  /** Ends the current line if it is not empty. `HelpFormatter.write` can leave a line without a newline. */
  #flushCurrentLine(): void {
    if (this.#currentLine !== '') this.endLine();
  }

  /**
   * Renders the top border (`leftCornerIndex` 0) or the bottom border (2). A title in `currentLine` is embedded in it.
   */
  #renderHorizontalBorder(leftCornerIndex: 0 | 2): string {
    const [strokes, line, used] = [this.#borderChars, this.#currentLine, this.#currentLineWidth];
    const [leftCorner, rightCorner, horizontalChar] = [
      strokes.charAt(leftCornerIndex),
      strokes.charAt(leftCornerIndex + 1),
      strokes.charAt(4),
    ];
    const { width } = this.settings;
    if (used === 0)
      return this.#finishLine(this.#styleBorder(leftCorner + horizontalChar.repeat(width + 2) + rightCorner));
    return this.#finishLine(
      `${this.#styleBorder(leftCorner + horizontalChar)}${line} ${this.#styleBorder(horizontalChar.repeat(width - used) + rightCorner)}`,
    );
  }

  #finishLine(styledLine: string): string {
    this.#currentLine = '';
    this.#currentLineWidth = 0;
    return `${this.#leftPadding}${styledLine}\n`;
  }

  #styleBorder(borderText: string): string {
    return applyWithoutTransform(this.settings.theme.border, borderText, this.settings.color);
  }
}
