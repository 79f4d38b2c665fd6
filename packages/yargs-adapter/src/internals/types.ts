// Types for the private members of yargs 16, 17 and 18 that the adapter relies on.
import type { Argv } from '@colonnade/core';

export type Table<T> = Record<string, T>;
/** The keys of the arrays in `YargsOptions` that list the option names of each type. */
export const TYPE_LIST_KEYS = ['boolean', 'string', 'number', 'array', 'count', 'normalize'] as const;

export interface YargsOptions extends Record<(typeof TYPE_LIST_KEYS)[number] | 'hiddenOptions' | 'local', string[]> {
  key: Table<boolean>;
  alias: Table<string[]>;
  choices: Table<unknown[]>;
  default: Table<unknown>;
  defaultDescription: Table<string>;
  demandedOptions: Table<unknown>;
  demandedCommands: Table<{ min: number; max: number; minMsg?: string | null }>;
  deprecatedOptions: Table<string | boolean | undefined>;
  narg: Table<number>;
  config: Table<unknown>;
  configObjects: object[];
  /** Only yargs 16 has this table, because only that version coerces values in the parser. */
  coerce?: Table<unknown>;
  envPrefix?: string | boolean | undefined;
  showHiddenOpt?: string;
  __?: (key: string) => string;
}

export interface ParseResult {
  argv: Argv;
  aliases: Table<string[]>;
  newAliases: Table<boolean>;
  defaulted: Table<boolean>;
  error?: Error | null | undefined;
}

export interface CommandHandler {
  original: string;
  description?: string | false;
  deprecated?: boolean | string;
  handler?(argv: Argv): unknown;
  builder: ((y: Yargs, isHelpRequested: boolean) => unknown) | Table<object>;
}

export type CommandRow = [
  signature: string,
  description: string,
  isDefault: boolean,
  aliases: string[],
  deprecated?: boolean | string,
];
export type HelpTarget = 'log' | 'error' | ((page: string) => void) | undefined;

export interface Usage {
  help(): string;
  showVersion(level: 'log'): void;
  showHelp(target: HelpTarget): void;
  cacheHelpMessage(): void;
  clearCachedHelpMessage(): void;
  hasCachedHelpMessage?(): boolean;
  fail(message?: string | null, error?: unknown): void;
  usage(text: string | null, ...description: unknown[]): unknown;
  example(command: string, description?: string): void;
  epilog(text: string): void;
  wrap(columns: number | null | undefined): void;
  version(version: unknown): void;
  getWrap?(): number | null | undefined;
  getUsage(): [text: string, description: string][];
  getUsageDisabled(): boolean;
  getCommands(): CommandRow[];
  getDescriptions(): Table<unknown>;
  reset(localNames: Table<boolean>): unknown;
  freeze(): void;
  unfreeze(merge?: boolean): void;
}

export interface Commands {
  readonly aliasMap?: Table<string>;
  readonly defaultCommand?: CommandHandler;
  /** Declares a command. Both `command()` and `commandDir()` pass command modules to this method. */
  addHandler?(command: unknown, ...rest: unknown[]): unknown;
  getCommands(): string[];
  getCommandHandlers(): Table<CommandHandler>;
  hasDefaultCommand(): boolean;
  runCommand(commandName: string | null, ...rest: unknown[]): unknown;
  runDefaultBuilderOn(y: Yargs): unknown;
  reset(): unknown;
  freeze(): void;
  unfreeze(): void;
}

/**
 * The methods of yargs' validation that the adapter hooks. A validation pass starts with `nonOptionCount` and ends with
 * `conflicting`.
 */
export const VALIDATION_STEPS = [
  'positionalCount',
  'recommendCommands',
  'nonOptionCount',
  'requiredArguments',
  'unknownCommands',
  'unknownArguments',
  'limitedChoices',
  'implications',
  'conflicting',
] as const;

export interface ValidationStep {
  readonly name: (typeof VALIDATION_STEPS)[number];
  readonly args: readonly unknown[];
}

export interface Validation extends Record<ValidationStep['name'], (...args: unknown[]) => unknown> {
  getConflicting(): Table<(string | undefined)[]>;
  getImplied(): Table<(string | number)[]>;
}

/**
 * yargs' internal parse method, which parses `args` and then matches and runs a command. yargs calls it once for each
 * command on the path.
 */
export type ParseMethod = (
  args: unknown,
  parseOnly?: boolean,
  fromCommand?: boolean,
  commandIndex?: number,
  helpOnly?: boolean,
) => unknown;

/** The extra keys that Colonnade reads from the declaration of an option. */
export interface ExtraOptionKeys {
  readonly placeholder?: unknown;
  readonly secret?: unknown;
  readonly env?: unknown;
}

export interface Yargs {
  $0: string;
  customScriptName?: boolean;
  parsed: ParseResult | false;
  parseAsync?(...args: unknown[]): unknown;
  parseSync?(...args: unknown[]): unknown;
  command(signature: string, description: false): unknown;
  parse(args: string | readonly string[], parseOnlyOrCallback: true | (() => void)): unknown;
  option(name: string | object, options?: ExtraOptionKeys): unknown;
  options(name: string | object, options?: ExtraOptionKeys): unknown;
  positional(name: string, options?: ExtraOptionKeys & { hidden?: boolean; group?: string }): unknown;
  group(names: string | string[], title: string): unknown;
  help(name: string | false): unknown;
  version(...args: unknown[]): unknown;
  showHidden(...args: unknown[]): unknown;
  addShowHiddenOpt(...args: unknown[]): unknown;
  showHelp(target?: HelpTarget): unknown;
  exit(code: number, error?: unknown): void;
  fail(handler: unknown): unknown;
  locale(locale?: string): string;
  detectLocale(detect: boolean): unknown;
  updateStrings(strings: Table<unknown>): unknown;
  updateLocale(strings: Table<unknown>): unknown;
  parserConfiguration(configuration: object): unknown;
  usageConfiguration?(configuration: object): unknown;
  completion(...args: unknown[]): unknown;
  terminalWidth(): number | null;
  getDetectLocale(): boolean;
  getExitProcess(): boolean;
  getStrict(): boolean;
  getStrictOptions(): boolean;
  getStrictCommands?(): boolean;
  getCompletion(args: unknown, done?: (...results: unknown[]) => unknown): unknown;
  getInternalMethods(): unknown;
  getGroups(): Table<string[]>;
  getOptions(): YargsOptions;
}
