// Executes the help command, after `command-matching.ts` has determined that `help` invokes it.

import { isDeepStrictEqual } from 'node:util';
import {
  type Argv,
  callWhenResolved,
  type Declarations,
  executeHelpRequest,
  formatUnknownHelpTargetError,
  type HelpCommandResult,
  type HelpRequest,
  isTopic,
  overrideMethod,
  parseHelpRequest,
  splitHelpFlags,
} from '@colonnade/core';
import type { Session } from '../session.ts';
import type { ParseState } from '../state/parse-state.ts';
import { listUserArguments } from '../state/raw-arguments.ts';
import { listKnownCommands } from './known-commands.ts';
import { createParseMask } from './secrets.ts';
import { walkCommands } from './tree.ts';

/** Splits the raw arguments after `help`, which is the command argument of `state`. `before` includes `help` itself. */
export function splitArgumentsAfterHelp(session: Session, state: ParseState): { before: string[]; after: string[] } {
  const rawArgs = listUserArguments(state);
  const helpIndex = session.findArgumentIndex('help', state.commandIndex, rawArgs);
  return helpIndex === -1
    ? { before: [], after: [] }
    : { before: rawArgs.slice(0, helpIndex + 1), after: rawArgs.slice(helpIndex + 1) };
}

function readVersion({ host }: Session): string | undefined {
  let version: unknown;
  using _log = overrideMethod(host.logger, 'log', () => text => {
    version = text;
  });
  host.usage.showVersion('log');
  return typeof version === 'string' && version !== 'unknown' ? version : undefined;
}

/**
 * Sets the help option in `argv`, so that a program that continues after the parse can tell that it has nothing left to
 * do.
 */
function setHelpOption({ parsed }: ParseState, { helpOption }: Declarations): void {
  for (const name of helpOption?.names ?? []) parsed.argv[name] = true;
}

/**
 * Removes the values that `help` and its flags set in `argv`, because the program may have options with the same names.
 */
function removeHelpArguments(session: Session, { parsed }: ParseState, before: string[], after: string[]): void {
  const parseValues = (args: string[]): Argv => session.parseOnly(args, { config: {}, coerce: {} }).argv;
  const argvWithHelp = parseValues([...before, ...after]);
  const argvWithoutHelp = parseValues([...before.slice(0, -1), ...splitHelpFlags(after).rest]);
  for (const name of Object.keys(argvWithHelp)) {
    if (!(name in argvWithoutHelp)) delete parsed.argv[name];
    else if (!isDeepStrictEqual(argvWithHelp[name], argvWithoutHelp[name])) parsed.argv[name] = argvWithoutHelp[name];
  }
}

function failWithUsageError({ host }: Session, { parsed, commandIndex }: ParseState, message: string): void {
  // `message` already has a suggestion. Remove the remaining arguments, or a brief error would add a suggestion for the
  // next one.
  parsed.argv._.splice(commandIndex);
  host.usage.fail(message);
}

/** Prints `text` with secrets masked, and then exits or throws as a yargs failure does, but without showing a page. */
function failWithoutPage(session: Session, { level }: ParseState, text: string): void {
  const { host } = session;
  const message = createParseMask(session, level, session.readCommandSpec(level)).applyToText(text);
  const error = new Error(message);
  host.logger.error(message);
  if (!host.y.getExitProcess() && !host.hasParseCallback()) throw error;
  host.y.exit(1, error);
}

function printHelpResult(session: Session, state: ParseState, result: HelpCommandResult): void {
  const { host } = session;
  if ('usageError' in result) {
    failWithUsageError(session, state, result.usageError);
    return;
  }
  if (result.output) host.logger.log(session.render(result.output, session.getLoggerStream('log')));
  if (result.failure === undefined) host.y.exit(0);
  else failWithoutPage(session, state, result.failure);
}

/** Executes `request` and prints the result. Returns a promise if a builder is async. */
function handleHelpRequest(
  session: Session,
  state: ParseState,
  request: HelpRequest,
  declarations: Declarations,
): unknown {
  const pendingResult = executeHelpRequest(request, {
    declarations,
    getPageTexts: () => session.recorder.readPageTexts(state.level),
    walk(names, purpose) {
      const selections = [{ names, includesSubcommands: true, allowsPositionals: true }];
      return walkCommands(session, { parse: state, names, purpose, selections });
    },
    version: () => readVersion(session),
  });
  return callWhenResolved(pendingResult, result => printHelpResult(session, state, result));
}

/** Returns the action to run if `help` has flags or its own page is requested, and otherwise `undefined`. */
export function findHelpFlagAction(session: Session, state: ParseState): (() => unknown) | undefined {
  const { before, after } = splitArgumentsAfterHelp(session, state);
  const declarations = session.readDeclarations(state.level);
  const parseArgumentsAfterHelp = (args: readonly string[]): string[] =>
    session.parsePositionalArguments([...before, ...args]).slice(state.commandIndex + 1);
  const request = parseHelpRequest(after, declarations, parseArgumentsAfterHelp);
  if (!request) return undefined;
  return () => {
    removeHelpArguments(session, state, before, after);
    setHelpOption(state, declarations);
    return handleHelpRequest(session, state, request, declarations);
  };
}

/**
 * Shows the page or topic that the arguments after `help` select, or fails if they name neither. `position` is
 * `'first'` at the level that matched `help`, and `'later'` at its subcommands.
 */
export function showRequestedPage(session: Session, state: ParseState, position: 'first' | 'later'): unknown {
  const { y } = session.host;
  const { argv } = state.parsed;
  const declarations = session.readDeclarations(state.level);
  const remainingArgs = argv._.slice(state.commandIndex).map(String);
  const [firstArg = 'help'] = remainingArgs;
  setHelpOption(state, declarations);
  // A default command's builder has not run yet, and may declare `firstArg` as a command or a topic.
  if (isTopic(firstArg, declarations) || (declarations.isPartial && firstArg !== 'help'))
    return handleHelpRequest(session, state, { commandNames: remainingArgs }, declarations);
  const message =
    firstArg === 'help'
      ? undefined
      : formatUnknownHelpTargetError(firstArg, declarations, position, listKnownCommands(session, state.level));
  if (message !== undefined) return failWithUsageError(session, state, message);
  y.showHelp('log');
  return y.exit(0);
}
