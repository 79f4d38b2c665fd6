import { checkString, getEnvVar, throwInvalidValue } from '@colonnade/formatter';
import type { ExtraSection, Hints, TopicHelp } from '../command-help.ts';
import type { Constraint } from './constraint.ts';
import type { Example } from './examples.ts';
import { type HelpSettings, mergeSettings } from './settings.ts';

/** The config of one option group, in the `groups` key of `configureCommand`. */
export interface GroupConfig {
  /** The names of the group's options. They are added to the options in the parser's group of the same title. */
  readonly options?: readonly string[] | undefined;
  /** The text shown between the heading and the rows. */
  readonly help?: string | undefined;
  /** A constraint on the group's options, such as `mutuallyExclusive`. It is shown in the heading, and enforced. */
  readonly constraint?: Constraint | undefined;
  /** Omits the group from the page. Its constraint is still enforced. Default: `false`. */
  readonly hidden?: boolean | undefined;
}

/** The config of one command section: a titled list of subcommands. */
export interface SectionConfig {
  /** The section's heading. */
  readonly title: string;
  /**
   * The names or aliases of the section's commands, in display order. Commands that select this section with their own
   * `section` key are listed after them.
   */
  readonly commands?: readonly string[] | undefined;
  /** Sorts the section's commands by name. Default: `false`. */
  readonly sorted?: boolean | undefined;
  /** The text shown between the heading and the rows. */
  readonly help?: string | undefined;
}

/**
 * A constraint on options that do not have to be in the same group. It is always enforced, and is shown if
 * `showConstraints` is enabled.
 */
export interface ConstraintConfig {
  /** The constraint to enforce, such as `requireOne`. */
  readonly constraint: Constraint;
  /** The names of the options and positionals that the constraint applies to. */
  readonly options: readonly string[];
}

/** The config of one option or positional, in the `options` key of `configureCommand`. */
export interface OptionConfig {
  /** The name shown for the option's value: `'path'` or `'<path>'`. */
  readonly placeholder?: string | undefined;
  /**
   * With `true`, the option's default and the value that the user enters never appear in a page, an error or an export.
   * If this key is absent, they are hidden for a credential such as `--token`. With `false`, they are not hidden.
   */
  readonly secret?: boolean | undefined;
  /**
   * The name of an environment variable that supplies the option's value, like one that the parser reads itself. It
   * overrides the default, and the command line overrides it. An empty variable is ignored. The option's row shows the
   * variable's name, and omits the default while the variable is set. In `describeCommand`, this key only documents the
   * variable.
   */
  readonly env?: string | undefined;
  /** A description for each allowed value: `{json: 'for scripts'}`. */
  readonly choices?: Readonly<Record<string, string>> | undefined;
  /** Makes this flag set other options. With `{format: 'long'}`, passing the flag is equivalent to `--format long`. */
  readonly aliasFor?: Readonly<Record<string, unknown>> | undefined;
  /** Marks the option as deprecated: `true`, or the deprecation reason. Parsing is not affected. */
  readonly deprecated?: boolean | string | undefined;
  /** Omits the option from the concise page of `conciseHelp`. Default: `false`. */
  readonly longOnly?: boolean | undefined;
  /** Enables or disables kinds of hint for this option only. */
  readonly hints?: Hints | undefined;
}

/**
 * The config that `configureCommand` accepts. A name that matches no option or command is omitted from the page, with a
 * warning. If that name is in a constraint, or has `secret`, `env` or `aliasFor`, an `Error` is thrown instead when the
 * command is parsed or its help is shown.
 */
export interface CommandConfig {
  /** Settings for this command's page only. They override the settings of `withHelp` key by key. */
  readonly settings?: HelpSettings | undefined;
  /**
   * The description on this command's own page. The parent's command list keeps the description declared in the parser.
   */
  readonly description?: string | undefined;
  /**
   * Option groups keyed by title, in display order. The title `Options` represents the ungrouped options. A title
   * matches a group of the parser with or without the trailing colon.
   */
  readonly groups?: Readonly<Record<string, GroupConfig>> | undefined;
  /** Titled lists of subcommands. Subcommands that are in no section are listed under "Other commands". */
  readonly sections?: readonly SectionConfig[] | undefined;
  /**
   * The title of the section that lists this command on its parent's page. It is ignored if the parent's `sections`
   * list the command. If commands are modules with builders, set `section` on the module instead.
   */
  readonly section?: string | undefined;
  /**
   * Help topics keyed by name: pages about subjects other than commands. This command's page lists them and
   * `help COMMAND_NAME` shows the text, so they require the `helpCommand` setting. A command with the same name takes
   * precedence over a topic.
   */
  readonly topics?: Readonly<Record<string, Omit<TopicHelp, 'name'>>> | undefined;
  /** Custom sections, such as "Environment" or "Exit status". They are shown after the commands. */
  readonly extraSections?: readonly ExtraSection[] | undefined;
  /** Usage examples, shown after those declared in the parser. `$0` is replaced with the program name. */
  readonly examples?: readonly Example[] | undefined;
  /** Constraints on any of the command's options and positionals. */
  readonly constraints?: readonly ConstraintConfig[] | undefined;
  /** Additional config for individual options and positionals, keyed by name. */
  readonly options?: Readonly<Record<string, OptionConfig>> | undefined;
}

export function checkExtraRow(name: string, value: unknown): void {
  if (!Array.isArray(value) || value.length !== 2) throwInvalidValue(name, '[term, text]', value);
  for (const index of [0, 1]) checkString(`${name}[${index}]`, value[index]);
}

/**
 * Merges the settings for one page: `inheritedSettings`, passed to `withHelp` from the program down to this command,
 * and then the `settings` of `localConfigs`, passed to `configureCommand` for this command. Later values take
 * precedence.
 */
export function getEffectiveSettings(
  inheritedSettings: readonly HelpSettings[],
  localConfigs: readonly CommandConfig[],
): HelpSettings {
  return mergeSettings([...inheritedSettings, ...localConfigs.map(config => config.settings)]);
}

export function hasTopics(configs: readonly CommandConfig[]): boolean {
  return configs.some(({ topics = {} }) => Object.keys(topics).length > 0);
}

export function hasTopicNamed(configs: readonly CommandConfig[], name: string): boolean {
  return configs.some(({ topics = {} }) => Object.hasOwn(topics, name));
}

export function hasSecretOption({ options = {} }: CommandConfig): boolean {
  return Object.values(options).some(option => option.secret);
}

export function isEnvVarSet({ env }: OptionConfig): boolean {
  return env !== undefined && getEnvVar(env) !== '';
}

export function hasEnvOption({ options = {} }: CommandConfig): boolean {
  return Object.values(options).some(option => option.env);
}

/**
 * Returns whether `config` may hide the default of an option, in which case the parser's built-in help must not show
 * that default either.
 */
export function mayHideDefault(config: CommandConfig): boolean {
  return hasSecretOption(config) || hasEnvOption(config);
}
