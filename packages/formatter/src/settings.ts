import {
  type Check,
  checkBoolean,
  checkColumnLimit,
  checkRecord,
  checkSpacing,
  checkWidth,
  createChoiceCheck,
  createFieldsCheck,
} from './checks.ts';
import { getLayoutPolicy, type LayoutPolicy } from './layout-policy.ts';
import { checkRowSep, type RowSep } from './separators.ts';
import {
  DEFAULT_COLUMNS,
  getStandardStream,
  getTerminalColumns,
  getViewerColumns,
  type OutputStream,
  shouldUseColor,
  supportsBoxCharacters,
} from './terminal.ts';
import type { Newlines } from './text/blocks.ts';
import { checkTheme, resolveTheme, type ThemeChoice } from './theme/choice.ts';
import type { HelpTheme } from './theme/theme.ts';

/** The border style of the box that is drawn around each section. */
export type Frame = 'none' | 'rounded' | 'square' | 'ascii';

/**
 * The layout settings of a page. Widths are in terminal cells. A setting that is `undefined` takes its default. The
 * defaults that are stated for adapters also apply with `look: 'colonnade'`.
 */
export interface FormatterSettings {
  /**
   * `'cloup'` lays out a page as Python's cloup does. `'colonnade'` uses the layout and the defaults of an adapter's
   * page, and styles plain strings as an adapter does. Default: `'cloup'`.
   */
  readonly look?: 'cloup' | 'colonnade' | undefined;
  /**
   * The line width, up to 10,000. `Infinity` disables wrapping.
   * Default: `maxWidth`, or the terminal's width minus one cell if that is smaller. An adapter also uses the last cell.
   */
  readonly width?: number | undefined;
  /**
   * The maximum page width on a wide terminal. It applies only if `width` is not set.
   * Default: 80, and 120 on an adapter.
   */
  readonly maxWidth?: number | undefined;
  /** The number of cells in one level of indentation. Default: 2. */
  readonly indentIncrement?: number | undefined;
  /** The gap between the two columns of a table. Default: 2. */
  readonly colSpacing?: number | undefined;
  /**
   * The maximum width of the first column. If a term is wider, its text starts on the next line.
   * Default: 30. An adapter fits the column to the page, unless this or `col2MinWidth` is set.
   */
  readonly col1MaxWidth?: number | undefined;
  /**
   * The minimum width of the second column. If less is available, the list is linear: each row's text is written below
   * its term. `Infinity` makes every list linear. Default: 35.
   */
  readonly col2MinWidth?: number | undefined;
  /** The separator between the rows of a table: a string, an `Hline`, or a policy such as `RowSepIf`. Default: none. */
  readonly rowSep?: RowSep | undefined;
  /**
   * The separator between the rows of a linear list: any value that `rowSep` accepts, or `false` for none.
   * Default: a blank line. With `look: 'colonnade'` and no `rowSep`, the blank lines are added only if the page has a
   * linear list in which at least half of the rows wrap.
   */
  readonly linearRowSep?: RowSep | false | undefined;
  /**
   * Draws each section as a box, if the page is at least 40 cells wide. If the terminal cannot display box-drawing
   * characters, `'ascii'` is used. Default: `'none'`.
   */
  readonly frame?: Frame | undefined;
  /**
   * A `HelpTheme`, a theme name, or `{dark, light}` with a theme for each terminal background.
   * Default: `'none'`, and `'auto'` on an adapter.
   */
  readonly theme?: ThemeChoice | undefined;
  /**
   * Whether the page contains escape codes. Default: `'auto'`, which decides from the stream and from environment
   * variables such as `NO_COLOR`.
   */
  readonly color?: boolean | 'auto' | undefined;
  /**
   * How a single newline in a text is treated: as a space with `'reflow'`, or as a line break with `'preserve'`.
   * Default: `'reflow'`, and `'preserve'` on an adapter.
   */
  readonly newlines?: Newlines | undefined;
  /**
   * Whether a term that is wider than the line is wrapped. Otherwise it overflows. Default: `false`, and `true` on an
   * adapter.
   */
  readonly wrapTerms?: boolean | undefined;
  /** The output stream from which the width and colour support are detected. Default: `process.stdout`. */
  readonly stream?: OutputStream | undefined;
}

export const LAYOUT_CHECKS: Readonly<Record<Exclude<keyof FormatterSettings, 'look' | 'stream'>, Check>> = {
  width: checkWidth,
  maxWidth: checkWidth,
  indentIncrement: checkSpacing,
  colSpacing: checkSpacing,
  col1MaxWidth: checkColumnLimit,
  col2MinWidth: checkColumnLimit,
  rowSep: checkRowSep,
  linearRowSep: (name, value) => value === false || checkRowSep(name, value),
  frame: createChoiceCheck('none', 'rounded', 'square', 'ascii'),
  theme: checkTheme,
  color: createChoiceCheck(true, false, 'auto'),
  newlines: createChoiceCheck('reflow', 'preserve'),
  wrapTerms: checkBoolean,
};

export const checkFormatterSettings: Check = createFieldsCheck({
  ...LAYOUT_CHECKS,
  look: createChoiceCheck('cloup', 'colonnade'),
  stream: checkRecord,
});

/** The minimum page width for frames. On a narrower page, the borders would take up too much of each line. */
const MIN_FRAMED_WIDTH = 40;

type SizeSettingName = 'width' | 'indentIncrement' | 'colSpacing' | 'col1MaxWidth' | 'col2MinWidth';

export interface ResolvedSettings
  extends Required<Pick<FormatterSettings, SizeSettingName | 'newlines' | 'wrapTerms'>> {
  /** Whether the first column is fitted to the page: the policy allows it, and neither column limit is set. */
  readonly autoFitsColumn: boolean;
  readonly policy: LayoutPolicy;
  /**
   * Whether the formatter styles the placeholders, flags, code and URLs in plain strings. An adapter passes text that
   * is already styled.
   */
  readonly stylesPlainStrings: boolean;
  readonly rowSep: RowSep | undefined;
  /**
   * `undefined` means that blank lines are chosen automatically, either for all linear lists on the page or for none.
   */
  readonly linearRowSep: RowSep | false | undefined;
  /** The effective frame. It is also `'none'` if `width` is too small for a box, or is `Infinity`. */
  readonly frame: Frame;
  readonly theme: HelpTheme;
  readonly color: boolean;
}

function resolveFrame(frame: Frame, width: number): Frame {
  if (frame === 'none' || width < MIN_FRAMED_WIDTH || width === Infinity) return 'none';
  return supportsBoxCharacters() ? frame : 'ascii';
}

export function getDefaultPageWidth(
  policy: LayoutPolicy,
  maxWidth: number | undefined,
  stream: OutputStream | undefined,
): number {
  // If `stream` is not a TTY, the default limit is 80 cells, so that the page is the same in a README and in a test.
  const widthLimit = maxWidth ?? (stream?.isTTY ? policy.defaults.maxWidth : DEFAULT_COLUMNS);
  // cloup leaves the last column empty, because some terminals insert a line break after a line that fills it.
  const columns = policy.usesFullTerminalWidth
    ? getViewerColumns(stream, DEFAULT_COLUMNS)
    : getTerminalColumns(stream) - 1;
  return Math.max(1, Math.min(widthLimit, columns));
}

/** Returns `settings` with all defaults applied. The caller must have validated them. */
export function resolveSettings(settings: FormatterSettings): ResolvedSettings {
  const { color = 'auto', stream } = settings;
  const policy = getLayoutPolicy(settings);
  const { newlines, wrapTerms, theme } = policy.defaults;
  const autoFitsColumn =
    policy.autoFitsColumn && settings.col1MaxWidth === undefined && settings.col2MinWidth === undefined;
  const width = settings.width ?? getDefaultPageWidth(policy, settings.maxWidth, stream ?? getStandardStream('stdout'));
  return {
    width,
    indentIncrement: settings.indentIncrement ?? 2,
    colSpacing: settings.colSpacing ?? 2,
    col1MaxWidth: settings.col1MaxWidth ?? (autoFitsColumn ? Infinity : 30),
    autoFitsColumn,
    policy,
    stylesPlainStrings: settings.look === 'colonnade',
    col2MinWidth: settings.col2MinWidth ?? 35,
    rowSep: settings.rowSep,
    linearRowSep:
      settings.linearRowSep ?? (policy.choosesRowSpacingPerPage && settings.rowSep === undefined ? undefined : ''),
    frame: resolveFrame(settings.frame ?? 'none', width),
    theme: resolveTheme(settings.theme ?? theme),
    color: color === 'auto' ? shouldUseColor(stream) : color,
    newlines: settings.newlines ?? newlines,
    wrapTerms: settings.wrapTerms ?? wrapTerms,
  };
}
