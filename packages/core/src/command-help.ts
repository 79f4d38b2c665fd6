// The help model as plain data. Users store it as JSON, so a new field must be optional. Any other change requires a
// new `FORMAT_VERSION` and a migration.

import type { StoredLabels } from './i18n/labels.ts';

export const FORMAT_VERSION = 1;

export const HINT_NAMES = ['type', 'required', 'choices', 'default', 'env', 'deprecated'] as const;

/**
 * Enables or disables each kind of hint: `type`, `required`, `choices`, `default`, `env` and `deprecated`. Every kind
 * is enabled unless it is set to `false`.
 * `env: true` keeps the `[env]` hint on each row, even where one sentence would otherwise replace all of those hints.
 * `type: true` shows `[value]` after every option that has no type, even if the option may be intended as a boolean
 * flag.
 */
export type Hints = {
  readonly [Name in (typeof HINT_NAMES)[number]]?: boolean | undefined;
};

/** One of the values that an option accepts. */
export interface ChoiceHelp {
  /** The value, formatted as it is typed on the command line. */
  readonly value: string;
  /** The description of the value. */
  readonly description?: string;
}

/** The help data of an option or a positional. Values are formatted as they are typed on the command line. */
export interface OptionHelp {
  /** The option's primary name, without dashes. */
  readonly name: string;
  /** The option's alternative names, without dashes. */
  readonly aliases: readonly string[];
  /** The option's command-line syntax: `['-o', '--out']` for flags, or `['<file>']` for a positional. */
  readonly forms: readonly string[];
  /** Custom text from the author for the row's first column, where it replaces `forms` and `placeholder`. */
  readonly term?: string;
  /** Whether this is a positional argument, which is identified by its position instead of a flag. */
  readonly positional: boolean;
  /** The option's description. It may be empty. */
  readonly description: string;
  /** The type of the value, or of the items for an array. Absent if the parser does not know the type. */
  readonly type?: 'string' | 'number' | 'boolean' | 'count';
  /** The number of values that follow the flag. */
  readonly arity: number | 'many';
  /** Whether the value after the flag may be omitted. */
  readonly optionalValue?: boolean;
  /**
   * Whether the option has no type but probably takes a value, because the page's boolean flags are declared with the
   * boolean type.
   */
  readonly expectsValue?: boolean;
  /** Whether the flag is repeated to pass several values. */
  readonly repeatable?: boolean;
  /** Whether the value is separated from the flag by `=` instead of a space. */
  readonly joined?: boolean;
  /** Whether a `joined` value follows the short flag with no separator, as in `-o-1`. */
  readonly attached?: boolean;
  /** The name that the author specified for the option's value. */
  readonly placeholder?: string;
  /**
   * The kind of value according to the parser, such as `path`. It is used as the value's name unless the author or the
   * flag provides one.
   */
  readonly valueName?: string;
  /** The prefix that disables an option that is enabled by default, such as `no-`. */
  readonly negation?: string;
  /** Whether the command fails if the option is omitted. */
  readonly required: boolean;
  /** `true` or the deprecation reason if the option is deprecated. */
  readonly deprecated: boolean | string;
  /** The allowed values. Empty if the option accepts any value or is secret. */
  readonly choices: readonly ChoiceHelp[];
  /**
   * The default value, or the author's description of it. The value is omitted if it is secret, `null`, an empty array
   * or object, or the `false` of a boolean flag.
   */
  readonly default?: string;
  /** Whether `default` is the author's description of the default instead of a literal value. */
  readonly defaultInWords?: boolean;
  /** The value that the option gets when its flag is passed without a value. */
  readonly preset?: string;
  /** The name of the environment variable that sets the option. */
  readonly env?: string;
  /** The names of the remaining environment variables, if several set the option. */
  readonly otherEnv?: readonly string[];
  /** Whether the option is omitted from the concise page. */
  readonly longOnly?: boolean;
  /** Whether the option is inherited from an ancestor command. This is never set on the help option. */
  readonly inherited?: boolean;
  /**
   * For an option inherited from the root command, the command line that shows the root command's page: `app --help`.
   */
  readonly shownBy?: string;
  /** Whether this is the parser's built-in help or version option. */
  readonly builtIn?: boolean;
  /** Hint settings for this row only. They override the page's `hints`. */
  readonly hints?: Hints;
}

/** The heading and introductory text of a list on a page. */
export interface ListHelp {
  /** The list's title, without the trailing colon. */
  readonly title: string;
  /** The name of the label that provides the title. Absent if the author wrote the title. */
  readonly label?: keyof StoredLabels;
  /** The text shown between the title and the rows. */
  readonly help?: string;
}

/** A titled list of options. */
export interface OptionGroupHelp extends ListHelp {
  /** The description of the group's constraint, such as "mutually exclusive". */
  readonly constraint?: string;
  /**
   * The name of the default command, if only that command accepts these options. The list is then shown after the
   * commands.
   */
  readonly onlyFor?: string;
  /** The options in the group, one per row. */
  readonly options: readonly OptionHelp[];
}

/** The data for a command's row on its parent's page. */
export interface CommandSummary {
  /** The command's name. Empty for an unnamed default command. */
  readonly name: string;
  /** The aliases that a page shows for the command. */
  readonly aliases: readonly string[];
  /** The syntax of the command's positionals, such as `['<tarball>', '[tag]']`. */
  readonly arguments: readonly string[];
  /** Custom text from the author for the row's first column, where it replaces the name, aliases and arguments. */
  readonly term?: string;
  /** The description shown for the command in a command list. */
  readonly summary: string;
  /** Whether the author provided the row's complete text, in which case no hints are appended to `summary`. */
  readonly hasNoHints?: boolean;
  /** Whether this is the parser's or Colonnade's help command, whose description was not written by the author. */
  readonly isHelp?: boolean;
  /** The path of the command's parent, if the command is listed on the page of a different command. */
  readonly parentPath?: readonly string[];
  /** Whether this is the default command, which runs when no command name is passed. */
  readonly isDefault: boolean;
  /** `true` or the deprecation reason if the command is deprecated. */
  readonly deprecated: boolean | string;
}

/** A titled list of commands. */
export interface CommandSectionHelp extends ListHelp {
  /** The commands in the section, one per row. */
  readonly commands: readonly CommandSummary[];
}

/** A custom section defined by the author, such as "Environment" or "Exit status". */
export interface ExtraSection {
  /** The section's heading. Sections with the same title are merged. */
  readonly title: string;
  /** The section's rows, each a `[term, text]` pair. */
  readonly rows: readonly (readonly [term: string, text: string])[];
  /** The text shown between the title and the rows. */
  readonly help?: string | undefined;
}

/** A help topic: a page about a subject other than a command. */
export interface TopicHelp {
  /** The topic's name. `help COMMAND_NAME` shows the topic. */
  readonly name: string;
  /** The description shown in the list of topics. */
  readonly summary: string;
  /** The topic's full text. */
  readonly text: string;
}

/** One usage line. */
export interface UsageHelp {
  /** The program name, followed by the command names that lead to this command. */
  readonly command: string;
  /** The part of the usage line after `command`. */
  readonly arguments: string;
  /**
   * The line's indentation, if the author mixed other text with the usage lines under the label. A text line or a blank
   * line has no `command`.
   */
  readonly indent?: number;
}

/** A constraint that is not shown in the heading of any option group. */
export interface ConstraintHelp {
  /** The flags of the options that the constraint applies to. */
  readonly options: readonly string[];
  /** The description of the constraint. */
  readonly help: string;
}

/** A usage example. */
export interface ExampleHelp {
  /** The example's command line. */
  readonly command: string;
  /** The example's description. It may be empty. */
  readonly description: string;
}

/** The naming convention that derives the names of environment variables from the flags. */
export interface VariableRuleHelp {
  /** The prefix of every environment variable name, such as `APP_`. It may be empty. */
  readonly prefix: string;
  /** The names of the environment variables that follow the convention. */
  readonly variables: readonly string[];
  /** The environment variable and flag that the page's explanatory sentence uses as its example. */
  readonly example: { readonly variable: string; readonly flag: string };
  /** The flags that have no corresponding environment variable. */
  readonly exceptions: readonly string[];
}

/**
 * The help of a command and all its descendants, as plain data. It can be stored as JSON, and later releases can read
 * it.
 */
export interface CommandHelp extends CommandSummary {
  /** The version of this data format. */
  readonly formatVersion: typeof FORMAT_VERSION;
  /** The program name, followed by the canonical name of each command that leads to this one. */
  readonly path: readonly string[];
  /** For a page from a stand-alone executable, the prefix of `path` that invokes the executable: `['app', 'make']`. */
  readonly programPath?: readonly string[];
  /** The program's version, if the parser or the command description provides one. */
  readonly version?: string;
  /** The part of the author's usage text that precedes the usage line. */
  readonly preamble: string;
  /** The command's usage lines. */
  readonly usage: readonly UsageHelp[];
  /** The description shown below the usage lines. */
  readonly description: string;
  /** The positionals that do not belong to a group. */
  readonly positionals: readonly OptionHelp[];
  /** The option groups, in display order. */
  readonly optionGroups: readonly OptionGroupHelp[];
  /**
   * The naming convention for environment variables. Present if so many options have one that a single sentence
   * replaces their `[env]` hints.
   */
  readonly variableRule?: VariableRuleHelp;
  /** The rows of the Constraints section that `showConstraints` adds. */
  readonly constraints: readonly ConstraintHelp[];
  /** The command sections, in display order. */
  readonly commandSections: readonly CommandSectionHelp[];
  /** The command's help topics. */
  readonly topics?: readonly TopicHelp[];
  /** The custom sections defined by the author. */
  readonly extraSections?: readonly ExtraSection[];
  /** The command's usage examples. */
  readonly examples: readonly ExampleHelp[];
  /** The text shown at the end of the page. */
  readonly epilog: string;
  /** The labels (headings and other text that the author did not write), in the page's language. */
  readonly labels: StoredLabels;
  /**
   * The JSON-serializable settings, with `Infinity` stored as a string. `wrap` is the width that was set on the parser.
   */
  readonly settings: Readonly<Record<string, unknown>>;
  /** The help of each visible subcommand. Empty when `editHelp` is called for a single page. */
  readonly commands: readonly CommandHelp[];
}

/** Returns the prefix of `path` that invokes the program or stand-alone executable that owns the page. */
export function getProgramPath({ path, programPath }: CommandHelp): readonly string[] {
  return programPath ?? path.slice(0, 1);
}

/** Returns the options of all the page's `optionGroups`. */
export function listPageOptions({ optionGroups }: CommandHelp): OptionHelp[] {
  return optionGroups.flatMap(group => group.options);
}

/** Returns the rows of all the command sections of a page. */
export function listCommandRows({ commandSections }: CommandHelp): CommandSummary[] {
  return commandSections.flatMap(section => section.commands);
}

/** Returns a copy of `page` in which each option row is replaced with the result of `mapRow`. */
export function mapOptionRows(page: CommandHelp, mapRow: (row: OptionHelp) => OptionHelp): CommandHelp {
  return { ...page, optionGroups: page.optionGroups.map(group => ({ ...group, options: group.options.map(mapRow) })) };
}

/** Returns `command` and all its descendants in pre-order, so that each command precedes its subcommands. */
export function listPages(command: CommandHelp): CommandHelp[] {
  return [command, ...command.commands.flatMap(listPages)];
}

/** Returns the names of all the environment variables that an option's row shows. */
export function listRowEnvNames({ env, otherEnv = [] }: OptionHelp): string[] {
  return env ? [env, ...otherEnv] : [];
}

/**
 * Returns a key that is equal on every page that shows `option` identically, whether it is local or inherited there.
 */
export function getOptionIdentityKey(option: OptionHelp): string {
  return JSON.stringify({ ...option, inherited: undefined, shownBy: undefined, expectsValue: undefined });
}

/** Returns every flag on the page of `command`, including the negated form of each long flag that takes no value. */
export function listPageFlags(command: CommandHelp): string[] {
  return listPageOptions(command).flatMap(({ forms, negation = 'no-', arity }) =>
    arity === 0 ? [...forms, ...forms.map(form => form.replace(/^--/, () => `--${negation}`))] : forms,
  );
}
