import { escapeControlCharacters } from '@colonnade/core';

/** Prints `message` to stderr as a warning, for a problem that does not stop the command. */
export function printWarning(message: string): void {
  console.error(`colonnade: warning: ${escapeControlCharacters(message)}`);
}

/** An error that the command reports as a single message, without a stack trace. */
export class CommandError extends Error {
  readonly exitCode: number;
  /** Whether the cause may be an environment variable that was withheld from the program when it ran. */
  readonly mayLackVariable: boolean;

  constructor(message: string, exitCode = 1, { mayLackVariable = false } = {}) {
    super(message);
    this.exitCode = exitCode;
    this.mayLackVariable = mayLackVariable;
  }
}

/** The command has received a termination signal, so it must not continue with other work. */
export class InterruptedError extends CommandError {}

/**
 * The program has no supported parser. For a stand-alone executable, this is reported as a warning instead of an error.
 */
export class UnsupportedProgramError extends CommandError {}
