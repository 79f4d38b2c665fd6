// Defines every layout difference between cloup's page and an adapter's page. `look: 'colonnade'` selects the latter.

export interface LayoutPolicy {
  /** The default values of the settings that depend on the policy. */
  readonly defaults: {
    readonly newlines: 'reflow' | 'preserve';
    readonly wrapTerms: boolean;
    readonly theme: 'none' | 'auto';
    /** The maximum page width on a terminal. Longer lines are hard to read, so it applies even in a wider window. */
    readonly maxWidth: number;
  };
  /**
   * If `width` is not set, the page uses all of a terminal's columns, including the last, and 80 on any other stream.
   */
  readonly usesFullTerminalWidth: boolean;
  /** If neither `col1MaxWidth` nor `col2MinWidth` is set, the first column is fitted to the page. */
  readonly autoFitsColumn: boolean;
  /**
   * If neither `rowSep` nor `linearRowSep` is set, all linear lists get blank lines between rows if any list needs
   * them.
   */
  readonly choosesRowSpacingPerPage: boolean;
  /**
   * A word that fits the page's width is never split. It is shifted left of its column instead, as are unwrappable
   * lines.
   */
  readonly keepsWordsWhole: boolean;
  /** A word that is too wide for its column may break after a `|` or `,`, except inside a URL. */
  readonly breaksAtListSeparators: boolean;
  /**
   * Code in backticks, a hint written by the author, and a quoted value in a hint each stay on one line if they fit.
   */
  readonly keepsPhrasesTogether: boolean;
  /** A wrapped term keeps each flag on the same line as its value, and its continuation lines are indented. */
  readonly indentsWrappedTerms: boolean;
  /** A list item starts a new line even with `newlines: 'reflow'`. */
  readonly keepsListItems: boolean;
  /** A drawing is never wrapped, and a line of manually aligned columns wraps under its last column. */
  readonly preservesManualLayout: boolean;
  /**
   * Short arguments that fit stay on the usage line, even if the program name leaves less than the usual minimum width.
   */
  readonly keepsShortUsageOnOneLine: boolean;
  /**
   * A blank line follows a section's multiline help, because a line of it that starts with a flag would look like a
   * row.
   */
  readonly addsBlankLineAfterMultilineHelp: boolean;
  /**
   * `writeHeading` receives a section's heading without its colon, because only some of a parser's headings have one.
   */
  readonly passesHeadingsWithoutColon: boolean;
  /**
   * A colon is appended only after a word or a closing bracket, a blank heading is omitted, and a heading's lines after
   * the first become help text.
   */
  readonly normalizesHeadings: boolean;
}

/**
 * Creates a policy with every flag set to `isEnabled`. cloup's layout disables all flags, and an adapter's enables all.
 */
function createLayoutPolicy(isEnabled: boolean, defaults: LayoutPolicy['defaults']): LayoutPolicy {
  return {
    defaults,
    usesFullTerminalWidth: isEnabled,
    autoFitsColumn: isEnabled,
    choosesRowSpacingPerPage: isEnabled,
    keepsWordsWhole: isEnabled,
    breaksAtListSeparators: isEnabled,
    keepsPhrasesTogether: isEnabled,
    indentsWrappedTerms: isEnabled,
    keepsListItems: isEnabled,
    preservesManualLayout: isEnabled,
    keepsShortUsageOnOneLine: isEnabled,
    addsBlankLineAfterMultilineHelp: isEnabled,
    passesHeadingsWithoutColon: isEnabled,
    normalizesHeadings: isEnabled,
  };
}

export const CLOUP_POLICY: LayoutPolicy = createLayoutPolicy(false, {
  newlines: 'reflow',
  wrapTerms: false,
  theme: 'none',
  maxWidth: 80,
});

export const ADAPTER_POLICY: LayoutPolicy = createLayoutPolicy(true, {
  newlines: 'preserve',
  wrapTerms: true,
  theme: 'auto',
  maxWidth: 120,
});

/**
 * The settings key with which an adapter selects `ADAPTER_POLICY`. It is a symbol, so it is not a public setting, and a
 * subclass that spreads its settings still passes it on.
 */
export const ADAPTER_POLICY_KEY = Symbol.for('colonnade.adapterPage');

export function getLayoutPolicy(settings: { readonly look?: string | undefined }): LayoutPolicy {
  return settings.look === 'colonnade' || ADAPTER_POLICY_KEY in settings ? ADAPTER_POLICY : CLOUP_POLICY;
}
