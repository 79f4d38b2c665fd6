// Types for the public members of commander 9.5 to 15 that the adapter uses. Members that were added after 9.5 are
// optional.

interface ValueDeclaration {
  description: string;
  defaultValue?: unknown;
  defaultValueDescription?: string | undefined;
  argChoices?: string[] | undefined;
  readonly required: boolean;
  readonly variadic: boolean;
  parseArg?(value: string, previous: unknown): unknown;
  name(): string;
}

export type Argument = ValueDeclaration;

/** `required` means that the option requires a value, and `mandatory` means that the option itself must be provided. */
export interface Option extends ValueDeclaration {
  readonly flags: string;
  /** The short flag, or a second long flag. */
  readonly short?: string;
  readonly long?: string;
  readonly optional: boolean;
  readonly mandatory: boolean;
  readonly negate: boolean;
  readonly hidden: boolean;
  presetArg?: unknown;
  envVar?: string | undefined;
  readonly helpGroupHeading?: string;
  attributeName(): string;
}

export interface Help {
  readonly helpWidth?: number;
  readonly showGlobalOptions: boolean;
  prepareContext?(context: {
    error: boolean;
    helpWidth: number | undefined;
    outputHasColors: boolean | undefined;
  }): void;
  visibleCommands(command: Command): Command[];
  visibleOptions(command: Command): Option[];
  visibleGlobalOptions(command: Command): Option[];
  readonly sortOptions?: boolean;
  compareOptions?(a: Option, b: Option): number;
  visibleArguments(command: Command): Argument[];
  commandDescription(command: Command): string;
  commandUsage(command: Command): string;
  subcommandDescription(command: Command): string;
  subcommandTerm(command: Command): string;
  optionDescription(option: Option): string;
  optionTerm(option: Option): string;
  argumentDescription(argument: Argument): string;
  argumentTerm(argument: Argument): string;
}

export interface OutputConfiguration {
  writeOut(text: string): void;
  writeErr(text: string): void;
  outputError(text: string, write: (text: string) => void): void;
  getOutHelpWidth(): number | undefined;
  getErrHelpWidth(): number | undefined;
  getOutHasColors?(): boolean | undefined;
  getErrHasColors?(): boolean | undefined;
}

/** The parameter of commander's help methods. A function is the callback of the deprecated `outputHelp(callback)`. */
export type HelpContext = { readonly error?: boolean } | ((page: string) => string) | undefined;

/**
 * The result of `parseOptions`. `unknown` holds the first unknown option and all later arguments, or all the arguments
 * that are left for a subcommand.
 */
export interface ParsedOptions {
  readonly operands: string[];
  readonly unknown: string[];
}

export interface ErrorOptions {
  readonly code?: string;
  readonly exitCode?: number;
}

export interface Command {
  readonly parent: Command | null;
  readonly commands: readonly Command[];
  readonly options: readonly Option[];
  readonly registeredArguments?: readonly Argument[];
  readonly args: readonly string[];
  readonly rawArgs?: readonly string[];
  readonly processedArgs: unknown[];
  name(name?: string): string;
  aliases(): string[];
  version(version?: string): string | undefined;
  description(): string;
  summary(): string;
  usage(text?: string): string;
  helpGroup?(): string | undefined;
  createCommand(name?: string): Command;
  addCommand(command: Command, options?: object): Command;
  addOption(option: Option): Command;
  addArgument(argument: Argument): Command;
  createHelp(): Help;
  configureHelp(): Partial<Help>;
  configureOutput(): OutputConfiguration;
  getOptionValue(key: string): unknown;
  getOptionValueSource(key: string): string | undefined;
  setOptionValueWithSource(key: string, value: unknown, source: string): unknown;
  parse(...args: unknown[]): unknown;
  parseAsync(...args: unknown[]): unknown;
  parseOptions(args: readonly string[]): ParsedOptions;
  helpInformation(context?: HelpContext): string;
  outputHelp(context?: HelpContext): void;
  help(context?: HelpContext): never;
  error(message: string, options?: ErrorOptions): never;
  emit(event: string, value?: unknown): boolean;
  prependListener(event: string, listener: (value: unknown) => void): Command;
  listenerCount(event: string): number;
}
