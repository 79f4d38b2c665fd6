// Runs a program to read its help, and creates the error that explains why it returned none.

import {
  type CommandHelp,
  type ExecutableCommand,
  type PreviewWarning,
  parseTree,
  type ReadFailure,
} from '@colonnade/core';
import { CommandError, InterruptedError, UnsupportedProgramError } from './command-error.ts';
import type { Program } from './find-program.ts';
import { EXECUTABLE_TIMEOUT_SECONDS, type ProcessResult, type RunRequest, runProgram } from './run-program.ts';

const MAY_LACK_ENV_VAR = { mayLackVariable: true };

const LOADER_HINT =
  'Node only strips types from TypeScript. If the program needs more, install tsx and set NODE_OPTIONS=--import=tsx, or pass the compiled JavaScript file.';

/**
 * Creates the error for a program that has exited. The message is `summary`, followed by the program's uncaught error,
 * if any.
 */
function createExitError(summary: string, { reply = {}, exitCode }: ProcessResult): CommandError {
  const message = reply.uncaughtError ? `${summary}: ${reply.uncaughtError}` : summary;
  return reply.needsLoader
    ? new CommandError(`${message}\n${LOADER_HINT}`, exitCode)
    : new CommandError(message, exitCode, MAY_LACK_ENV_VAR);
}

function createEarlyExitError(name: string, outcome: ProcessResult): CommandError {
  return createExitError(`"${name}" exited with code ${outcome.exitCode} before it showed its help`, outcome);
}

/** Returns the error to report if the program ended before it used its parser, and otherwise `undefined`. */
function diagnoseFailure(name: string, outcome: ProcessResult): CommandError | undefined {
  const { reply, exitCode, signal, hasTimedOut } = outcome;
  if (hasTimedOut)
    return new CommandError(
      `"${name}" showed no help within ${EXECUTABLE_TIMEOUT_SECONDS} seconds`,
      1,
      MAY_LACK_ENV_VAR,
    );
  if (signal)
    return new CommandError(`"${name}" was terminated by the signal ${signal} before it showed its help`, exitCode);
  if (reply?.error) {
    const ErrorClass = reply.isUnsupported ? UnsupportedProgramError : CommandError;
    return new ErrorClass(`cannot read the help of "${name}": ${reply.error}`, exitCode || 1);
  }
  if (reply && !reply.hasNoParser) return undefined;
  if (exitCode !== 0)
    return createExitError(`"${name}" did not reach its parser. It exited with code ${exitCode}`, outcome);
  return new UnsupportedProgramError(
    `"${name}" created no yargs instance that colonnade can reach, and parsed nothing with commander. It may use another parser, or one that bundling has changed. Or it may have skipped parsing: if it compares process.argv[1] with its own path, pass its real path instead of a symbolic link.`,
    1,
    MAY_LACK_ENV_VAR,
  );
}

/**
 * Throws an error that explains why the program `name` returned no page, unless the program has already printed the
 * reason.
 */
export function explainMissingPage(name: string, outcome: ProcessResult, args: readonly string[]): void {
  const { reply, exitCode } = outcome;
  const failure = diagnoseFailure(name, outcome);
  if (failure) throw failure;
  const isEmptySearch = exitCode === 1 && args.some(arg => /^--find(=|$)/.test(arg));
  if (reply?.hasExplained || isEmptySearch) return;
  if (args.length > 0 && !args.some(arg => ['--help', '-h'].includes(arg))) {
    // The message omits the values of `args`, which may contain a secret.
    throw new CommandError(
      `"${name}" showed no help page: its ${args.length === 1 ? 'argument is' : `${args.length} arguments include`} neither --help nor -h; add --help`,
      exitCode,
    );
  }
  if (exitCode !== 0) throw createEarlyExitError(name, outcome);
  throw new CommandError(
    `"${name}" did not request help from its parser, so any help above is the program's own, which Colonnade cannot lay out`,
    args.length === 0 ? 1 : 0,
  );
}

export interface TreeRequest
  extends Pick<
    RunRequest,
    'inheritance' | 'overrides' | 'pages' | 'subtrees' | 'passedVariables' | 'calledAs' | 'isSandboxed'
  > {
  /** The options to pass to the program. */
  readonly args: readonly string[];
}

export interface TreeResult {
  readonly tree: CommandHelp;
  /** One rendered page for each entry of the request's `pages`. */
  readonly pages: readonly string[];
  readonly warnings: readonly PreviewWarning[];
  readonly executables: readonly ExecutableCommand[];
  readonly failures: readonly ReadFailure[];
}

/**
 * Throws if a signal interrupted the program or the sandbox denied an operation. A denied write is tolerated if
 * `hasCompleteReply` is true.
 */
function assertNotInterruptedOrDenied(
  name: string,
  { isInterrupted, exitCode, reply }: ProcessResult,
  hasCompleteReply: boolean,
): void {
  if (isInterrupted) throw new InterruptedError(`"${name}" was interrupted before it showed its help`, exitCode || 1);
  if (reply?.denial && !(hasCompleteReply && reply.denial.isWrite))
    throw new CommandError(
      `"${name}" tried to ${reply.denial.operation}, which the sandbox denies; if that is harmless, --no-sandbox lifts the restrictions`,
    );
}

/** Runs the `preSubcommand` hooks of `program`, and returns how it would then start the executable at `launchPath`. */
export async function readLaunch(
  program: Program,
  {
    args,
    ...requestFields
  }: Pick<TreeRequest, 'args' | 'isSandboxed'> & { calledAs: string; launchPath: readonly string[] },
): Promise<ExecutableCommand['launch']> {
  const name = requestFields.calledAs;
  const outcome = await runProgram(program, args, {
    ...requestFields,
    wants: 'tree',
    overrides: {},
    settings: {},
    stream: {},
  });
  const launch = outcome.reply?.launch;
  assertNotInterruptedOrDenied(name, outcome, launch !== undefined);
  if (launch !== undefined) return launch;
  throw diagnoseFailure(name, outcome) ?? createExitError(`"${name}" exited with code ${outcome.exitCode}`, outcome);
}

/**
 * Returns the help of the commands that one process of `program` declares, without running any handler. `name`
 * identifies the program in error messages.
 */
export async function readProcessTree(
  name: string,
  program: Program,
  { args, ...requestFields }: TreeRequest,
): Promise<TreeResult> {
  const request = { ...requestFields, wants: 'tree', settings: {}, stream: {} } as const;
  const outcome = await runProgram(program, args, request);
  const { reply = {}, exitCode } = outcome;
  const { result, pages = [], warnings = [], executables = [], failures = [] } = reply;
  // With a non-zero exit code, the result came from a preliminary parser, and the program failed before its main
  // parser.
  const hasResult = result !== undefined && exitCode === 0;
  assertNotInterruptedOrDenied(name, outcome, hasResult && failures.length === 0);
  if (hasResult) return { tree: parseTree(result), pages, warnings, executables, failures };
  if (exitCode !== 0 && result !== undefined) throw createEarlyExitError(name, outcome);
  const unusedParserError = new UnsupportedProgramError(
    `"${name}" created a parser, but did not use it for help`,
    1,
    MAY_LACK_ENV_VAR,
  );
  throw diagnoseFailure(name, outcome) ?? (exitCode === 0 ? unusedParserError : createEarlyExitError(name, outcome));
}
