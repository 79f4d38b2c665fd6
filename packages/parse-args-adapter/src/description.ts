import type { CommandConfig, Example } from '@colonnade/core';

/** An option of `util.parseArgs` or another parser, with the additional fields that its help row needs. */
export interface OptionDescription {
  /**
   * The type of the option's value. A `'boolean'` option is a flag without a value, and the other types take a value.
   */
  readonly type: 'string' | 'boolean' | 'number';
  /** The option's short flag: one character, without the dash. */
  readonly short?: string | undefined;
  /** The option's alternative names, without dashes. A single-character alias is shown as a short flag. */
  readonly aliases?: readonly string[] | undefined;
  /** Whether the option can be passed several times. Default: `false`. */
  readonly multiple?: boolean | undefined;
  /** The option's default value. It is an array if `multiple` is set. */
  readonly default?: string | boolean | number | readonly string[] | readonly boolean[] | readonly number[] | undefined;
  /** The option's description. */
  readonly help?: string | undefined;
  /** An alias for `help`. */
  readonly description?: string | undefined;
  /**
   * The name of the environment variable that your program reads for the option. The option's row shows the name, and
   * omits the default while the variable is set.
   */
  readonly env?: string | undefined;
  /** `true` or the deprecation reason if the option is deprecated. */
  readonly deprecated?: boolean | string | undefined;
  /** The name shown for the option's value: `'path'` or `'<path>'`. */
  readonly placeholder?: string | undefined;
  /** The title of the group that lists the option. Default: the option is ungrouped. */
  readonly group?: string | undefined;
  /** The allowed values. They are shown, but not enforced. */
  readonly choices?: readonly string[] | readonly number[] | undefined;
  /** Marks the option as required, and adds it to the usage line. The requirement is not enforced. Default: `false`. */
  readonly required?: boolean | undefined;
  /** Omits the option from every page and export. Default: `false`. */
  readonly hidden?: boolean | undefined;
  /**
   * With `true`, the option's default and choices are omitted from every page and export, in this command and its
   * descendants. If this field is absent, the default of a credential such as `--token` is omitted. With `false`, that
   * default is shown.
   */
  readonly secret?: boolean | undefined;
}

/** A positional argument: one that is identified by its position instead of a flag. */
export interface PositionalDescription {
  /** The positional's name in the usage line. */
  readonly name: string;
  /** The positional's description. */
  readonly help?: string | undefined;
  /**
   * Shows the positional as `<name>` instead of `[name]`. A required positional cannot follow an optional one. Default:
   * `false`.
   */
  readonly required?: boolean | undefined;
  /**
   * Whether the positional takes all remaining arguments. Only the last positional can be variadic. Default: `false`.
   */
  readonly variadic?: boolean | undefined;
}

/** The input of `describeCommand`: the description of a program or one of its commands. */
export interface CommandDescription {
  /** The name that invokes the command. */
  readonly name: string;
  /** The command's alternative names. */
  readonly aliases?: readonly string[] | undefined;
  /** Omits the command from its parent's command list and from the `commands` of the result. Default: `false`. */
  readonly hidden?: boolean | undefined;
  /** `true` or the deprecation reason if the command is deprecated. */
  readonly deprecated?: boolean | string | undefined;
  /** The title of the section that lists the command on its parent's page. */
  readonly section?: string | undefined;
  /**
   * Replaces the generated usage line. The program and command names are prepended if they are missing. `$0` is
   * replaced with the program name.
   */
  readonly usage?: string | undefined;
  /** The config for this command only, in the format that `configureCommand` accepts in the other adapters. */
  readonly config?: CommandConfig | undefined;
  /** The description shown below the usage line. */
  readonly description?: string | undefined;
  /** The program's version, shown in the title line of a man page. */
  readonly version?: string | undefined;
  /** The command's options, keyed by long name. You can pass the same `options` object as to `parseArgs`. */
  readonly options?: Readonly<Record<string, OptionDescription>> | undefined;
  /**
   * The value of `allowNegative` that you pass to `parseArgs`. If `true`, a boolean option that defaults to `true` is
   * shown as `--[no-]name`.
   */
  readonly allowNegative?: boolean | undefined;
  /** The command's positionals, in command-line order. */
  readonly positionals?: readonly PositionalDescription[] | undefined;
  /** Usage examples. Each is a command line, optionally with a description. */
  readonly examples?: readonly Example[] | undefined;
  /** The text shown at the end of the page. */
  readonly epilog?: string | undefined;
  /** The subcommands. They inherit no options, so each has only those in its own `options`. */
  readonly commands?: readonly CommandDescription[] | undefined;
}
