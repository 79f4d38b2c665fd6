// Types and accessors for the members of commander that the adapter needs and the public API does not expose.

import { callGetter } from './command.ts';
import type { Argument, Command, Option } from './types.ts';

export interface PrivateCommand extends Command {
  /** The command's declared arguments, in versions before 11.1. */
  readonly _args?: readonly Argument[];
  readonly _usage?: string;
  readonly _actionHandler: unknown;
  readonly _executableHandler: boolean;
  readonly _defaultCommandName: string | null;
  readonly _enablePositionalOptions: boolean;
  readonly _passThroughOptions: boolean;
  readonly _allowUnknownOption?: boolean;
  /** The built-in help command, from version 12. Earlier versions store only its name, in `_helpCommandName`. */
  readonly _helpCommand?: Command;
  readonly _helpCommandName?: string;
  /** The help option that the author has configured, even if it is hidden. Exists from version 12. */
  readonly _helpOption?: Option | null;
  readonly _versionOptionName?: string;
  _showHelpAfterError: boolean | string;
  readonly _showSuggestionAfterError?: boolean;
  /**
   * Parses the command's arguments. `operands` are those that the parent commands have already classified as
   * non-options.
   */
  _parseCommand(operands: string[], unknown: string[]): unknown;
  /** Sets the value of each option whose `envVar` is set in the environment. */
  _parseOptionsEnv(): void;
  /** Reports conflicting options. The message names the `envVar` of an option whose value came from the environment. */
  _checkForConflictingLocalOptions(): void;
  /** Sets the values that the provided options imply. */
  _parseOptionsImplied(): void;
  /** Starts a stand-alone executable. */
  _executeSubCommand(executable: Command, args: string[]): void;
  /**
   * Receives the arguments of `parse` and stores the script path, whose directory commander searches for executables.
   */
  _prepareUserArgs(...args: unknown[]): unknown;
  /** Checks for conflicting options before an executable is started. */
  _checkForConflictingOptions(): void;
  /** Exits the process, or calls the callback that was passed to `exitOverride`. */
  _exit(exitCode: number, code: string, message: string): void;
  /** The first validation step for the command that is about to run. */
  _checkForMissingMandatoryOptions(): void;
  /**
   * The last step before the command's hooks and action. Unlike a `preAction` hook, it also runs if there is no action.
   */
  _processArguments(): void;
}

export interface PrivateOption extends Option {
  readonly conflictsWith: readonly string[];
  readonly implied?: Record<string, unknown>;
}

export function toPrivateCommand(command: Command): PrivateCommand {
  return command as PrivateCommand;
}

export function toPrivateOption(option: Option): PrivateOption {
  return option as PrivateOption;
}

export function getDeclaredArguments(command: Command): readonly Argument[] {
  return command.registeredArguments ?? toPrivateCommand(command)._args ?? [];
}

export function hasAction(command: Command): boolean {
  return Boolean(toPrivateCommand(command)._actionHandler);
}

export function isExecutable(command: Command): boolean {
  return toPrivateCommand(command)._executableHandler;
}

export function findDefaultCommand(command: Command): Command | undefined {
  const name = toPrivateCommand(command)._defaultCommandName;
  return name ? command.commands.find(subcommand => callGetter(subcommand, 'name') === name) : undefined;
}

/** Returns whether `command` accepts its options only before the name of a subcommand. */
export function usesPositionalOptions(command: Command): boolean {
  return toPrivateCommand(command)._enablePositionalOptions || toPrivateCommand(command)._passThroughOptions;
}

/** Returns the name of commander's built-in help command, which the author may have renamed. */
export function getHelpCommandName(command: Command): string {
  return toPrivateCommand(command)._helpCommand?.name() ?? toPrivateCommand(command)._helpCommandName ?? 'help';
}
