// The parser-independent description of what a program has declared for one command. Each adapter produces it.

import type { ExampleHelp, OptionHelp, VariableRuleHelp } from '../command-help.ts';
import type { CommandConfig } from '../config/command-config.ts';
import type { HelpSettings } from '../config/settings.ts';
import type { Words } from '../i18n/labels.ts';

export type Argv = Record<string, unknown> & { _: (string | number)[] };

export interface Parameter {
  readonly names: readonly string[];
  readonly required: boolean;
  readonly variadic: boolean;
  /** The parameter as written in the command's signature: `<file>`, or the bare `add` in `remote add <url>`. */
  readonly form: string;
}

/** The columns of a row that the author has customised through the parser's API. Each is displayed unchanged. */
export interface CustomRowText {
  readonly term?: string | undefined;
  readonly text?: string | undefined;
}

export interface DeclaredCommand {
  /** The command's name. Empty for an unnamed default command. */
  readonly name: string;
  readonly aliases: readonly string[];
  /** The subset of `aliases` that a page lists. Absent if it lists all of them. */
  readonly visibleAliases?: readonly string[];
  readonly parameters: readonly Parameter[];
  readonly description: string;
  readonly hidden: boolean;
  readonly isDefault: boolean;
  readonly deprecated: boolean | string;
  /** The title of the section that the command has selected with its own `section` key. */
  readonly section?: string | undefined;
  /** The text shown in command lists instead of the first paragraph of `description`. */
  readonly summary?: string;
  /**
   * Returns the author's custom text for the command's row. It runs the author's code, so it is called only when the
   * row is shown.
   */
  getCustomRowText?(): CustomRowText;
  /** Whether a later command was declared with the same name. A replaced command keeps its row, but has no page. */
  readonly isReplaced?: boolean;
  /** The path of the command's parent, if that is not the command that lists it. */
  readonly parentPath?: readonly string[] | undefined;
  /** Whether this is the parser's built-in help command or Colonnade's. */
  readonly isHelp?: boolean;
}

/** The type and syntax of the values that follow a flag. */
export interface ValueShape
  extends Pick<OptionHelp, 'type' | 'valueName' | 'arity' | 'optionalValue' | 'repeatable' | 'joined' | 'attached'> {
  /** Whether the option would consume a following positional as one of its own values. */
  readonly isGreedy?: boolean;
}

/**
 * The identity of a parsed value. Options that the parser cannot distinguish, such as two with the same short flag,
 * share this object.
 */
export interface StoredValue {
  /** Every key under which the parser stores the value. */
  readonly spellings: readonly string[];
}

/** A flag and the separator (`joiner`) between it and its value. Without a `joiner`, the flag alone sets the value. */
export interface FlagSyntax {
  readonly flag: string;
  readonly joiner?: '=' | ' ';
}

/**
 * Specifies which values of an option are hidden. `embedded` hides the credentials inside the default, such as the
 * password in a URL. `default` hides the whole default. `all` hides the default, the preset and the choices.
 */
export type HiddenValues = 'none' | 'embedded' | 'default' | 'all';

/**
 * The result of credential detection for an option that takes a credential but that the author has not marked as
 * secret.
 */
export interface Credential {
  /**
   * Whether the option's name indicates a credential. If `false`, its default contains the value of a credential
   * environment variable.
   */
  readonly hasCredentialName: boolean;
  /** Whether the option's default or preset is a credential, or may be one on another machine. */
  readonly hidesDefault: boolean;
  /** Returns whether `value` is a credential for this option. A file path, for example, is not. */
  matches(value: string): boolean;
}

export interface DeclaredOption extends ValueShape {
  readonly name: string;
  /** The option's name and aliases, excluding hidden aliases. */
  readonly names: readonly string[];
  /** The names under which the option was declared. */
  readonly keys: readonly string[];
  readonly value: StoredValue;
  /** The option's flags, including dashes, if they cannot be derived from `names`. */
  readonly flags?: readonly string[] | undefined;
  readonly placeholder?: string | undefined;
  /** The prefix that disables the option, if it is enabled by default. */
  readonly negation?: string | undefined;
  /** Whether the option is declared as `--no-x`, so that passing its flag stores `false`. */
  readonly isNegation?: boolean;
  /**
   * The `--no-x` option that shares this option's row. It is treated as a separate option only by enforced config, such
   * as a constraint, that refers to it by name.
   */
  readonly joinedNegation?: DeclaredOption | undefined;
  /** The value that the option gets when its flag is passed without a value. */
  readonly preset?: unknown;
  /**
   * Returns the flag syntax that sets the option to `value`, or `undefined` if there is none. The method is absent if
   * `--name=value` and `--no-name` always work.
   */
  findFlagSyntax?(value: unknown): FlagSyntax | undefined;
  /** The values that the parser assigns to other options when this option is passed. */
  readonly implies?: Readonly<Record<string, unknown>> | undefined;
  readonly description: string;
  /**
   * Returns the author's custom text for the option's row. It runs the author's code, so it is called only when the row
   * is shown.
   */
  getCustomRowText?(hiddenValues: HiddenValues): CustomRowText;
  /** Whether parsing fails without the option, or would fail on a machine where its described default has no value. */
  readonly required: boolean;
  readonly deprecated: boolean | string;
  readonly choices: readonly unknown[];
  readonly default?: unknown;
  /** The text that a page shows instead of the default value. `null` omits the default from the page. */
  readonly defaultDescription?: string | null;
  readonly credential?: Credential | undefined;
  /** The name of the environment variable that the parser itself reads for the option. */
  readonly env?: string;
  /** The corresponding parameter in the command's signature. */
  readonly parameter?: Parameter;
  readonly positional: boolean;
  /** Whether this was declared as an option and therefore has flags. A positional may have flags too. */
  readonly hasFlags: boolean;
  readonly hidden: boolean;
  /**
   * Whether the parser's built-in help lists the option. It is `false` for an option that has only a type, and for a
   * positional that appears only in a signature.
   */
  readonly documented: boolean;
  readonly inherited: boolean;
  /** For an option inherited from the root command, the flag that shows the root command's page. */
  readonly topHelpFlag?: string | undefined;
  /**
   * The index in the command path of the name that the option must precede, because the parser does not recognise the
   * option after that name.
   */
  readonly typedBefore?: number | undefined;
  /** The syntax that makes a greedy option take one value without consuming the next argument: `--tag=<t>`. */
  readonly joinedForm?: string | undefined;
  /**
   * The name of the default command that owns the option, if that command has siblings that do not accept the option.
   */
  readonly onlyFor?: string | undefined;
  /** Whether the option's requirements, such as `required`, also apply when a subcommand is invoked. */
  readonly reachesSubcommands: boolean;
  readonly builtIn: boolean;
  /** The parser object from which the adapter read the option. Core never accesses it. */
  readonly origin?: unknown;
}

/** The groups and configs that one command on the path has declared. */
export interface Layer {
  readonly inherited: boolean;
  readonly groups: ReadonlyMap<string, readonly string[]>;
  readonly configs: readonly CommandConfig[];
  /**
   * Returns the option that `name` referred to in this layer's command, if the current command still has that option.
   */
  find(name: string): DeclaredOption | undefined;
  /** Returns whether `option` was a positional in this layer's command. */
  wasPositional(option: DeclaredOption): boolean;
}

/** A dependency between two options, such as "--a requires --b". */
export interface Implication {
  /** The name of the option whose presence triggers the implication. */
  readonly name: string;
  /** Whether the implication is triggered by the absence of the option `name` instead of its presence. */
  readonly ifAbsent: boolean;
  /** The name of the option that is required when the implication is triggered. */
  readonly other: string;
  /** Whether the option `other` is forbidden instead of required. */
  readonly excludes: boolean;
}

export interface Declarations {
  /** The parser's name, for configuration error messages. */
  readonly parserName: string;
  /** The name of the function that the author passed the configs to. Default: `configureCommand`. */
  readonly configuredBy?: string;
  readonly path: readonly string[];
  /** The declaration of this command itself, or `undefined` for the root command. */
  readonly self: DeclaredCommand | undefined;
  readonly commands: readonly DeclaredCommand[];
  /**
   * The positionals that are filled when no subcommand is named: those of the default command if there is one,
   * otherwise this command's.
   */
  readonly parameters: readonly Parameter[];
  /**
   * Present if the command requires at least one more argument after its positionals. `max` is the maximum number that
   * it accepts.
   */
  readonly requiredArguments?: { readonly max: number };
  /**
   * Whether the parser accepts arguments beyond `parameters`, so that the user can pass a positional that is not in any
   * signature.
   */
  readonly acceptsExtraArguments?: boolean;
  /** Whether the parser stops parsing options at the first positional. */
  readonly haltsAtPositional?: boolean;
  readonly sortsCommands?: boolean;
  /** Whether `options` is incomplete because the default command's builder has not run yet. */
  readonly isPartial?: boolean;
  readonly options: readonly DeclaredOption[];
  readonly layers: readonly Layer[];
  readonly conflicts?: readonly (readonly [string, string])[];
  readonly implications?: readonly Implication[];
  readonly settings: HelpSettings;
  readonly labels: Words;
  readonly description?: string;
  readonly version?: string | undefined;
  /** The prefix that negates a flag, such as `no-`. Absent if negation is disabled. */
  readonly negationPrefix?: string;
  /**
   * Whether the author declares boolean flags with the boolean type, in which case an untyped option probably takes a
   * value.
   */
  readonly declaresBooleanFlags?: boolean;
  /** The prefix of the environment variable names, if the parser derives those names from the option names. */
  readonly envPrefix?: string;
  /**
   * Summarises the environment variables of `visibleOptions`. Only an adapter that sets `envPrefix` provides this
   * method, so that other bundles omit its code.
   */
  readVariableRule?(visibleOptions: ReadonlySet<DeclaredOption>): VariableRuleHelp | undefined;
  /** Whether the program prints its topics itself, so that they do not require Colonnade's help command. */
  readonly programPrintsTopics?: boolean;
  /** Whether the author has disabled the parser's "Did you mean" suggestions. */
  readonly disablesSuggestions?: boolean;
  readonly helpOption?: DeclaredOption;
  readonly showsHidden?: boolean;
  find(name: string): DeclaredOption | undefined;
}

/** The author's usage texts, examples and epilogs, which are needed only to render a page. */
export interface PageTexts {
  /** The usage texts, or `undefined` after `.usage(null)`. */
  readonly usages: readonly string[] | undefined;
  /**
   * Whether all `usages` come from the default command's builder, in which case they may not show how to invoke this
   * command.
   */
  readonly usagesAreOfDefaultCommand: boolean;
  readonly examples: readonly ExampleHelp[];
  readonly epilogs: readonly string[];
  /** Whether `$0` in these texts is replaced with the program name. */
  readonly expandsProgramName: boolean;
  /** The text shown above the usage line. */
  readonly preamble?: string;
  /** The width passed to `.wrap()`. */
  readonly wrap: number | undefined;
  /** Returns whether the user has disabled the parser's line wrapping. It is called when the page is laid out. */
  neverWraps(): boolean;
}

export function listCommandNames(command: Pick<DeclaredCommand, 'name' | 'aliases'>): string[] {
  return [command.name, ...command.aliases];
}

/** Returns the configs passed to `configureCommand` for this command, excluding those inherited from its ancestors. */
export function listLocalConfigs({ layers }: Declarations): CommandConfig[] {
  return layers.flatMap(layer => (layer.inherited ? [] : layer.configs));
}

/** Returns `options` with each option's `joinedNegation`, if any, inserted after it. */
export function withJoinedNegations(options: readonly DeclaredOption[]): DeclaredOption[] {
  return options.flatMap(option => (option.joinedNegation ? [option, option.joinedNegation] : option));
}

/**
 * Returns the option that `name` refers to in enforced config, such as a constraint: `option.joinedNegation` if that is
 * called `name`, otherwise `option`.
 */
export function selectOptionOrNegation(option: DeclaredOption, name: string): DeclaredOption {
  return option.joinedNegation?.name === name ? option.joinedNegation : option;
}
