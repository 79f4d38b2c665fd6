import {
  type Check,
  checkArray,
  checkBoolean,
  checkColumnLimit,
  checkDeprecated,
  checkFunction,
  checkRecord,
  checkSpacing,
  checkText,
  createFieldsCheck,
} from './checks.ts';
import { Box, canDrawBox } from './layout/box.ts';
import { addLinearList, addTable, type DefinitionListOptions } from './layout/definition-list.ts';
import { fitFirstColumn, shouldUseNarrowTable } from './layout/fit-column.ts';
import { addAliases, addHeading, addUsage, type Title } from './layout/labelled-lines.ts';
import { Page } from './layout/page.ts';
import { type Definition, getMaxTermWidth, type MeasuredRow, measureRow } from './layout/rows.ts';
import { Styler } from './layout/styler.ts';
import { checkFormatterSettings, type FormatterSettings, resolveSettings } from './settings.ts';
import { removeTrailingColon, restoreTrailingColon, splitHeading } from './text/headings.ts';
import { dedentSpans, prepareText, truncateAtFormFeed } from './text/prepare.ts';
import { listLineRanges, type PreparedText, type RichText, type Span } from './text/text.ts';
import { buildText } from './text/text-builder.ts';
import type { Style } from './theme/style.ts';

/** A heading with a definition list, as passed to `writeSection`. */
export interface HelpSection {
  /**
   * The section's heading. A colon is appended unless it already ends in one. With `look: 'colonnade'`, the colon is
   * appended only after a letter, a digit or a closing bracket, a blank heading is omitted, and any lines after the
   * first are moved to the start of `help`.
   */
  readonly heading: string;
  /** The rows of the section. Each row is a `[term, text]` pair. */
  readonly definitions: readonly Definition[];
  /** The text that is written between the heading and the rows. */
  readonly help?: RichText | undefined;
  /**
   * A description of the constraint on the rows, such as `'mutually exclusive'`. It is shown in brackets after the
   * heading.
   */
  readonly constraint?: string | undefined;
}

/** A `HelpSection` whose `definitions` are optional. Without them, only the heading and `help` are written. */
export type HelpSectionInput = Omit<HelpSection, 'definitions'> & {
  readonly definitions?: readonly Definition[] | undefined;
};

/** The formatter state that one nested call may replace. */
interface Scope {
  readonly page?: Page;
  readonly styler?: Styler;
  readonly measuredRows?: Map<Definition, MeasuredRow> | undefined;
}

const checkListOptions: Check = createFieldsCheck({
  col1MaxWidth: checkColumnLimit,
  colSpacing: checkSpacing,
  col1Width: checkSpacing,
});
const checkSectionOptions: Check = createFieldsCheck({ col1Width: checkSpacing });
const checkAlignmentOptions: Check = createFieldsCheck({ aligned: checkBoolean });
const checkDeprecationOptions: Check = createFieldsCheck({ deprecated: checkDeprecated });

/** Validates `section` and defaults its `definitions` to `[]`, so that overriding methods always receive an array. */
function normalizeSection(section: HelpSectionInput): HelpSection {
  checkRecord('section', section);
  checkText('section.heading', section.heading);
  if (section.constraint) checkText('section.constraint', section.constraint);
  if (section.definitions === undefined) return { ...section, definitions: [] };
  checkArray('section.definitions', section.definitions);
  return section as HelpSection;
}

/** Returns a copy of `section` in which the heading's lines after the first are moved to the start of `help`. */
function withOneLineHeading(section: HelpSection): HelpSection {
  const { heading, text } = splitHeading(section.heading);
  const { help = '' } = section;
  if (text === '') return { ...section, heading };
  const helpSpans = typeof help === 'string' ? [help] : help;
  return { ...section, heading, help: help ? [`${text}\n`, ...helpSpans] : text };
}

function listSectionRows(sections: readonly HelpSection[]): Definition[] {
  return sections.flatMap(section => section.definitions);
}

/**
 * Prepends the deprecation notice to the description `spans`. If the description starts with a `\b` marker, which must
 * be at the start of a line, the notice becomes a separate paragraph.
 */
function withDeprecationNotice(
  spans: readonly Span[],
  { chars }: PreparedText,
  reason: true | string,
  style: Style,
): RichText {
  const notice = reason === true ? '(Deprecated)' : `(Deprecated: ${reason})`;
  return [{ text: notice, style }, /^ *[\b]/.test(chars) ? '\n\n' : ' ', ...spans];
}

/**
 * Builds a help page incrementally, independently of any argument parser. `toString()` returns the page.
 *
 * The methods call each other, so a subclass can change every element of one kind by overriding a single method:
 * `writeManySections` → `writeAlignedSections` → `writeSection` → `writeHeading`, `writeText` and `writeDl` →
 * `writeTabularDl` or `writeLinearDl`.
 *
 * For an invalid argument, each method throws a `TypeError` or `RangeError` that names the argument.
 *
 * @example
 * ```ts
 * import { HelpFormatter } from 'colonnade';
 *
 * const formatter = new HelpFormatter({ width: 60 });
 * formatter.writeUsage('app', '[options] <file>');
 * formatter.writeSection({ heading: 'Options', definitions: [['--json', 'Print JSON.']] });
 * console.log(formatter.toString());
 * ```
 */
export class HelpFormatter {
  readonly #rootPage: Page;
  /** The current output target: the root page, or the `Box` of the section that is being written. */
  #page: Page;
  /** The heading and constraint of the section that is being written. `writeHeading` consumes and clears it. */
  #pendingTitle: Title | undefined;
  #styler: Styler;
  /** The rows written so far. Their flags are highlighted where the epilog mentions them. */
  readonly #writtenRows = new Set<Definition>();
  /** The rows that were measured to choose a column width, so that writing them does not measure them again. */
  #measuredRows: Map<Definition, MeasuredRow> | undefined;

  /**
   * Creates a formatter with an empty page.
   * @throws A `TypeError` if a setting is unknown or has the wrong type, and a `RangeError` if a width is out of range.
   */
  constructor(settings: FormatterSettings = {}) {
    checkFormatterSettings('settings', settings);
    this.#rootPage = new Page(resolveSettings(settings));
    this.#page = this.#rootPage;
    this.#styler = new Styler(this.#page.settings);
  }

  /** The line width in terminal cells. While a framed section is being written, it is the inner width of the box. */
  get width(): number {
    return this.#page.settings.width;
  }

  /** The number of cells available for text: `width` minus the current indent. */
  get availableWidth(): number {
    return this.#page.getAvailableWidth();
  }

  /** Increases the indent of subsequent output by `indentIncrement` cells. */
  indent(): void {
    this.#page.indent += this.#page.settings.indentIncrement;
  }

  /** Decreases the indent by `indentIncrement` cells, which undoes one call of `indent()`. */
  dedent(): void {
    this.#page.indent = Math.max(0, this.#page.indent - this.#page.settings.indentIncrement);
  }

  /** Calls `write` between `indent()` and `dedent()`, and returns its result. */
  indented<T>(write: () => T): T {
    checkFunction('the argument of indented()', write);
    this.indent();
    try {
      return write();
    } finally {
      this.dedent();
    }
  }

  /** Appends `strings` to the page without indentation, wrapping or a trailing newline. */
  write(...strings: readonly string[]): void {
    for (const string of strings) checkText('text', string);
    const text = buildText([{ text: strings.join('').replaceAll('\b', '') }]);
    for (const [index, line] of listLineRanges(text).entries()) {
      if (index > 0) this.#page.endLine();
      this.#page.appendToLine(text, { ...line, indent: 0 }, 0);
    }
  }

  /**
   * Writes the usage line. Arguments that do not fit wrap onto further lines, aligned with the first argument.
   * @param prog The program name, followed by any command names.
   * @param args The syntax of the arguments. Default: none.
   * @param prefix The label at the start of the line. Default: `'Usage:'`.
   */
  writeUsage(prog: RichText, args: RichText = '', prefix = 'Usage:'): void {
    checkText('prefix', prefix);
    addUsage(this.#page, prefix, this.#styler.resolveStyles(prog), this.#styler.styleUsage(args));
  }

  /** Writes a line such as `Aliases: i, add`. Writes nothing if `names` is empty. */
  writeAliases(names: readonly string[], label = 'Aliases'): void {
    checkArray('names', names);
    checkText('label', label);
    if (names.length > 0) addAliases(this.#page, label, names);
  }

  /**
   * Writes a blank line and then the command description `text`, indented. Everything after a form feed is dropped.
   * With `newlines: 'reflow'`, the common indent that `text` has from the source code is removed.
   * @param options If `deprecated` is `true` or a reason, a deprecation notice is prepended to the description.
   */
  writeCommandHelp(text: RichText, options: { readonly deprecated?: boolean | string | undefined } = {}): void {
    checkDeprecationOptions('options', options);
    const { deprecated } = options;
    const { theme, newlines } = this.#page.settings;
    const inputSpans = truncateAtFormFeed(this.#styler.styleProse(text));
    const spans = newlines === 'reflow' ? dedentSpans(inputSpans) : inputSpans;
    const preparedText = prepareText(spans);
    if (!deprecated && preparedText.chars.trim() === '') return;
    this.writeParagraph();
    const displayedText = deprecated ? withDeprecationNotice(spans, preparedText, deprecated, theme.deprecated) : spans;
    this.indented(() => this.writeText(displayedText, theme.commandHelp));
  }

  /**
   * Writes `text` as a heading, and appends a colon unless it already ends in one. A section's constraint is written
   * after its heading. In a framed section, the heading becomes part of the top border.
   */
  writeHeading(text: string): void {
    checkText('heading', text);
    const title = { ...this.#pendingTitle, heading: restoreTrailingColon(this.#pendingTitle?.heading ?? '', text) };
    this.#pendingTitle = undefined;
    if (this.#page instanceof Box && !this.#page.hasTitle) this.#page.setTitle(title);
    else addHeading(this.#page, title);
  }

  /** Writes a blank line, unless the page is still empty. */
  writeParagraph(): void {
    if (this.#page.content !== '') this.#page.endLine();
  }

  /** Writes `text` at the current indent, wrapped to the available width. Default `style`: none. */
  writeText(text: RichText, style?: Style): void {
    if (style !== undefined) checkFunction('style', style);
    const prepared = prepareText(this.#styler.styleProse(text), style);
    if (prepared.chars.trim() === '') this.#page.endLine();
    else this.#page.addText(prepared);
  }

  /**
   * Writes the closing text of a page in the theme's `epilog` style. With `look: 'colonnade'`, a short line that ends
   * in a colon gets the `heading` style, and the flags of the rows written so far get the `flag` style.
   */
  writeEpilog(text: RichText): void {
    this.writeText(this.#styler.styleEpilog(text, this.#writtenRows), this.#page.settings.theme.epilog);
  }

  /**
   * Returns the width of the first column for `rows`: the width of the widest term that does not exceed `maxWidth`.
   * With `look: 'colonnade'`, if neither `col1MaxWidth` nor `col2MinWidth` is set, the column is fitted to the page
   * instead.
   * @param maxWidth The maximum width of the column. Default: the setting `col1MaxWidth`.
   */
  computeCol1Width(rows: readonly Definition[], maxWidth: number = this.#page.settings.col1MaxWidth): number {
    checkColumnLimit('maxWidth', maxWidth);
    const measuredRows = this.#measureRows(rows);
    return this.#page.settings.autoFitsColumn
      ? fitFirstColumn(this.#page, measuredRows, maxWidth)
      : getMaxTermWidth(measuredRows, maxWidth);
  }

  /**
   * Writes `rows` as a table if the second column is at least `col2MinWidth` cells wide, and otherwise as a linear
   * list. If the first column is fitted to the page, a short list can remain a table with a narrower second column.
   */
  writeDl(rows: readonly Definition[], options: DefinitionListOptions = {}): void {
    checkListOptions('options', options);
    const { settings } = this.#page;
    const availableWidth = this.#page.getAvailableWidth();
    const maxWidth = Math.min(options.col1MaxWidth ?? settings.col1MaxWidth, availableWidth);
    this.#runWithContext({ measuredRows: this.#getRowCache() }, () => {
      const col1Width = Math.min(options.col1Width ?? this.computeCol1Width(rows, maxWidth), maxWidth);
      const colSpacing = options.colSpacing ?? settings.colSpacing;
      const col2Width = availableWidth - col1Width - colSpacing;
      const isCol2WideEnough = col2Width >= settings.col2MinWidth && settings.col2MinWidth !== Infinity;
      const tableCol1Width = isCol2WideEnough ? col1Width : this.#findNarrowTableCol1Width(rows, col1Width, colSpacing);
      if (tableCol1Width === undefined) this.writeLinearDl(rows);
      else this.writeTabularDl(rows, tableCol1Width, colSpacing, availableWidth - tableCol1Width - colSpacing);
    });
  }

  /**
   * Writes `rows` as a two-column table. Falls back to a linear list if the second column cannot hold one character.
   * @param col1Width The width of the first column. Default: `computeCol1Width(rows)`.
   * @param colSpacing The gap between the columns. Default: the setting `colSpacing`.
   * @param col2Width The width of the second column. Default: the rest of the line.
   */
  writeTabularDl(
    rows: readonly Definition[],
    col1Width: number = this.computeCol1Width(rows),
    colSpacing: number = this.#page.settings.colSpacing,
    col2Width = Infinity,
  ): void {
    checkSpacing('col1Width', col1Width);
    checkSpacing('colSpacing', colSpacing);
    checkColumnLimit('col2Width', col2Width);
    const wasTableAdded = addTable(this.#page, this.#measureRows(rows), { col1Width, colSpacing, col2Width });
    if (!wasTableAdded) this.writeLinearDl(rows);
  }

  /** Writes `rows` as a linear list, in which each row's text is below its term. */
  writeLinearDl(rows: readonly Definition[]): void {
    addLinearList(this.#page, this.#measureRows(rows, 'linear'));
  }

  /**
   * Writes a blank line, the heading, and then the section's `help` and rows, indented. If the setting `frame` is set,
   * the section is drawn as a box.
   * @param options `col1Width` sets a fixed width for the first column.
   */
  writeSection(section: HelpSectionInput, options: { readonly col1Width?: number | undefined } = {}): void {
    const inputSection = normalizeSection(section);
    const normalizedSection = this.#page.settings.policy.normalizesHeadings
      ? withOneLineHeading(inputSection)
      : inputSection;
    const { help, definitions } = normalizedSection;
    checkSectionOptions('options', options);
    const hasHelp = help !== undefined && prepareText(help || '').chars.trim() !== '';
    const styler = this.#styler.withRows(definitions);
    const writeBody = (): void => {
      const page = this.#page;
      const helpStart = page.content.length;
      if (hasHelp) this.writeText(help, page.settings.theme.sectionHelp);
      if (definitions.length === 0) return;
      if (page.settings.policy.addsBlankLineAfterMultilineHelp && /\n./.test(page.content.slice(helpStart)))
        this.writeParagraph();
      this.writeDl(definitions, options);
    };
    if (canDrawBox(this.#page) && (hasHelp || definitions.length > 0)) {
      const box = new Box(this.#page);
      this.#runWithContext({ page: box }, () => {
        this.#writeTitle(normalizedSection);
        this.#runWithContext({ styler }, writeBody);
      });
      box.close();
    } else {
      // As in cloup, the blank line is written even at the top of a page.
      this.#page.endLine();
      this.#writeTitle(normalizedSection);
      this.indented(() => this.#runWithContext({ styler }, writeBody));
    }
  }

  /**
   * Writes each of `sections`, in order.
   * @param options Unless `aligned` is `false`, all sections use the same width for their first column.
   */
  writeManySections(
    sections: readonly HelpSectionInput[],
    options: { readonly aligned?: boolean | undefined } = {},
  ): void {
    checkArray('sections', sections);
    checkAlignmentOptions('options', options);
    const normalizedSections = sections.map(normalizeSection);
    this.#runWithContext(
      { styler: this.#styler.withRows(listSectionRows(normalizedSections), { shareColumn: false }) },
      () => {
        if (options.aligned ?? true) this.writeAlignedSections(normalizedSections);
        else for (const section of normalizedSections) this.writeSection(section);
      },
    );
  }

  /** Writes `sections` with the same first-column width for all of them. */
  writeAlignedSections(sections: readonly HelpSectionInput[]): void {
    checkArray('sections', sections);
    const normalizedSections = sections.map(normalizeSection);
    const rows = listSectionRows(normalizedSections);
    const computeSharedWidth = (): number => this.computeCol1Width(rows);
    this.#runWithContext({ styler: this.#styler.withRows(rows), measuredRows: this.#getRowCache() }, () => {
      // Measure the column in the context in which the rows will be written: inside a box, or indented by one level.
      const col1Width = canDrawBox(this.#page)
        ? this.#runWithContext({ page: new Box(this.#page) }, computeSharedWidth)
        : this.indented(computeSharedWidth);
      for (const section of normalizedSections) this.writeSection(section, { col1Width });
    });
  }

  /** Returns the page that has been written so far. */
  toString(): string {
    return this.#rootPage.toString();
  }

  /**
   * Writes a section's heading and constraint. The constraint is passed in `#pendingTitle` rather than as an argument
   * of `writeHeading`, so that an override cannot drop it.
   */
  #writeTitle({ heading, constraint }: HelpSectionInput): void {
    const { passesHeadingsWithoutColon } = this.#page.settings.policy;
    this.#pendingTitle = { heading: passesHeadingsWithoutColon ? heading : '', constraint };
    this.writeHeading(passesHeadingsWithoutColon ? removeTrailingColon(heading) : heading);
    const isTitleStillPending = this.#pendingTitle !== undefined;
    this.#pendingTitle = undefined;
    // The title is still pending if an override wrote the heading without calling the original `writeHeading`.
    if (isTitleStillPending && constraint) this.writeText(`[${constraint}]`, this.#page.settings.theme.constraint);
  }

  /**
   * Returns the first-column width at which `rows` can be a narrow table: `sharedWidth` if it is suitable, otherwise
   * the width of the widest term. Returns `undefined` if neither is suitable, or if the column is not auto-fitted.
   */
  #findNarrowTableCol1Width(rows: readonly Definition[], sharedWidth: number, colSpacing: number): number | undefined {
    if (!this.#page.settings.autoFitsColumn) return undefined;
    const [tableRows, linearRows] = [this.#measureRows(rows), this.#measureRows(rows, 'linear')];
    return [sharedWidth, getMaxTermWidth(tableRows, Infinity)].find(width =>
      shouldUseNarrowTable(this.#page, tableRows, linearRows, width, colSpacing),
    );
  }

  #measureRows(rows: readonly Definition[], layout?: 'linear'): MeasuredRow[] {
    checkArray('definitions', rows);
    if (this.#page.settings.stylesPlainStrings) for (const row of rows) this.#writtenRows.add(row);
    const styler = this.#styler.withRows(rows);
    const measuredRows = layout ? undefined : this.#measuredRows;
    return rows.map(row => {
      const measured = measuredRows?.get(row) ?? measureRow(this.#page, row, styler, layout);
      measuredRows?.set(row, measured);
      return measured;
    });
  }

  /** Returns the cache in use, or a new one. A subclass gets none, since its methods may modify a measured row. */
  #getRowCache(): Map<Definition, MeasuredRow> | undefined {
    return this.#measuredRows ?? (this.constructor === HelpFormatter ? new Map() : undefined);
  }

  /** Calls `callback` with the page, the styler or the row cache temporarily replaced. */
  #runWithContext<T>(
    { page = this.#page, styler = this.#styler, measuredRows = this.#measuredRows }: Scope,
    callback: () => T,
  ): T {
    const previousContext = [this.#page, this.#styler, this.#measuredRows] as const;
    [this.#page, this.#styler, this.#measuredRows] = [page, styler, measuredRows];
    try {
      return callback();
    } finally {
      [this.#page, this.#styler, this.#measuredRows] = previousContext;
    }
  }
}
