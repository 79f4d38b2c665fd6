import {
  assignDefined,
  type Check,
  checkBoolean,
  checkFunction,
  checkString,
  createCheck,
  createChoiceCheck,
  createFieldsCheck,
  createUniformFieldChecks,
  type FormatterSettings,
  type HelpFormatter,
  LAYOUT_CHECKS,
  MAX_WIDTH,
  omitUndefinedValues,
} from '@colonnade/formatter';
import { type CommandHelp, HINT_NAMES, type Hints } from '../command-help.ts';
import { checkLabels, type Labels, type Words } from '../i18n/labels.ts';

/**
 * The settings that `withHelp` and `renderHelp` accept: those of `HelpFormatter` except `look` and `stream`, plus the
 * following.
 */
export interface HelpSettings extends Omit<FormatterSettings, 'look' | 'stream'> {
  /**
   * The class that renders the pages: `HelpFormatter` or a subclass. This setting is not preserved in JSON. Default:
   * `HelpFormatter`.
   */
  readonly formatter?: (new (settings: FormatterSettings) => HelpFormatter) | undefined;
  /** Whether the positionals and all option groups use the same width for their first column. Default: `true`. */
  readonly alignOptionGroups?: boolean | undefined;
  /**
   * Whether all long flags start in the same column when any row has a short flag.
   * Default: they are aligned, unless the rows with a short flag are at most four and also fewer than a quarter of all
   * rows.
   */
  readonly alignLongFlags?: boolean | undefined;
  /** Whether all command sections use the same width for their first column. Default: `true`. */
  readonly alignSections?: boolean | undefined;
  /**
   * Whether command lists show aliases, as in `install (i, add)`. `true` shows all aliases.
   * Default: the aliases that the parser's built-in help would show.
   */
  readonly showSubcommandAliases?: boolean | undefined;
  /** Whether command lists show each command's arguments, as in `add <file>`. Default: `true`. */
  readonly showCommandArguments?: boolean | undefined;
  /**
   * The separator between a command's name and its aliases: `', '` gives `install, i, add`. Default: the aliases are
   * shown in parentheses.
   */
  readonly aliasSeparator?: string | undefined;
  /**
   * Whether a subcommand's page lists its inherited options.
   * With `false`, only the help option and required options are listed. With `'names'`, the root command's options are
   * listed by name only, unless they are required. Default: `true`, or `'names'` if the subcommand inherits more than
   * three such options and the parser's built-in help shows no global options.
   */
  readonly showGlobalOptions?: boolean | 'names' | undefined;
  /**
   * Adds a Constraints section, which also lists the conflicts and implications declared in the parser. Default:
   * `false`.
   */
  readonly showConstraints?: boolean | undefined;
  /** Lists the commands above the options. Default: the order of the parser's built-in help. */
  readonly commandsFirst?: boolean | undefined;
  /** Sorts each option list by long name. Default: `false`. */
  readonly sortOptions?: boolean | undefined;
  /** Sorts each command list by name. Default: `false`. */
  readonly sortCommands?: boolean | undefined;
  /**
   * Enables or disables kinds of hint: `{default: false}` removes every `[default: …]`. Default: all hints are shown.
   */
  readonly hints?: Hints | undefined;
  /**
   * A callback that receives each command's help before a page or export is rendered from it, and returns that help or
   * a modified copy. It never affects parsing.
   */
  readonly editHelp?: ((command: CommandHelp) => CommandHelp) | undefined;
  /**
   * Text shown at the top of every page except a concise one. `$0` is replaced with the program name. Default: none.
   */
  readonly header?: string | undefined;
  /** Text shown at the end of every page. `$0` is replaced with the program name. Default: none. */
  readonly footer?: string | undefined;
  /**
   * Overrides any of the labels that Colonnade adds, such as `{usage: 'Call:'}`. Default: the labels for the parser's
   * locale.
   */
  readonly labels?: { readonly [Name in keyof Words]?: string | undefined } | undefined;
  /**
   * Adds a `help` command. `app help a b` shows the page of `app a b`. Its flags `--all`, `--find` and `--format` list,
   * search and export all commands. Default: `false`.
   */
  readonly helpCommand?: boolean | undefined;
  /** Makes a short help flag, such as `-h`, show a concise page. Default: `false`. */
  readonly conciseHelp?: boolean | undefined;
  /** Lets the user run a command by typing a unique prefix of its name. Default: `false`. */
  readonly prefixMatching?: boolean | undefined;
  /**
   * The output for a usage error. `'brief'` prints the usage line, the error and a suggestion.
   * Default: `'help'`, which keeps the parser's built-in output.
   */
  readonly errors?: 'help' | 'brief' | undefined;
}

/** The settings of one page. `wrap` is the width that the author set on the parser. */
export interface PageSettings extends HelpSettings {
  readonly wrap?: number | undefined;
}

/** `PageSettings` with a complete set of `labels`. */
export interface LabelledSettings extends PageSettings {
  readonly labels: Labels;
}

export function createDisabledHints(): Hints {
  return Object.fromEntries(HINT_NAMES.map(name => [name, false]));
}

export const checkHints: Check = createFieldsCheck(createUniformFieldChecks(HINT_NAMES, checkBoolean));

// The class may come from another copy of the package, so it is recognised by a method instead of `instanceof`.
const checkFormatterClass: Check = createCheck(
  'HelpFormatter or a subclass of it, not an instance',
  value => typeof value === 'function' && typeof value.prototype?.writeManySections === 'function',
);

export const SETTING_CHECKS: Readonly<Record<keyof HelpSettings, Check>> = {
  ...LAYOUT_CHECKS,
  formatter: checkFormatterClass,
  alignOptionGroups: checkBoolean,
  alignLongFlags: checkBoolean,
  alignSections: checkBoolean,
  showSubcommandAliases: checkBoolean,
  showCommandArguments: checkBoolean,
  aliasSeparator: checkString,
  showGlobalOptions: createChoiceCheck(true, false, 'names'),
  showConstraints: checkBoolean,
  commandsFirst: checkBoolean,
  sortOptions: checkBoolean,
  sortCommands: checkBoolean,
  hints: checkHints,
  editHelp: checkFunction,
  header: checkString,
  footer: checkString,
  labels: checkLabels,
  helpCommand: checkBoolean,
  conciseHelp: checkBoolean,
  prefixMatching: checkBoolean,
  errors: createChoiceCheck('help', 'brief'),
};

export const checkHelpSettings: Check = createFieldsCheck(SETTING_CHECKS);

function mergeDefined<T extends object>(base: T, overrides: T | undefined): T {
  return overrides ? { ...base, ...omitUndefinedValues(overrides) } : base;
}

/** Merges `layers` key by key, including the keys inside `hints` and `labels`. Later layers take precedence. */
export function mergeSettings(layers: readonly (PageSettings | undefined)[]): PageSettings {
  const merged: { -readonly [Name in keyof HelpSettings]: HelpSettings[Name] } = {};
  for (const layer of layers) {
    if (!layer) continue;
    const { hints = {}, labels = {} } = merged;
    assignDefined(merged, layer);
    merged.hints = mergeDefined(hints, layer.hints);
    merged.labels = mergeDefined(labels, layer.labels);
  }
  return merged;
}

/**
 * Converts the wrap width set on a parser to an engine width: an integer from 1 to `MAX_WIDTH`, or otherwise
 * `Infinity`.
 */
export function normalizeWrapWidth(columns: number | null | undefined): number {
  return columns && columns >= 1 && columns <= MAX_WIDTH ? Math.floor(columns) : Infinity;
}

export function hasModelTransforms({ sortOptions, sortCommands, editHelp }: HelpSettings): boolean {
  return Boolean(sortOptions || sortCommands || editHelp);
}
