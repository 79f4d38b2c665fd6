// Hooks yargs' internal parse method, which yargs calls once for the program and once for each command on the path.
// Each call parses the command line, and then either enters a command through `runCommand` or validates the result.

import { type Argv, findEnforcedConfigKey, isPromise, overrideMethod } from '@colonnade/core';
import { type NextStep, resolveCommandArguments } from '../features/command-matching.ts';
import { startEnforcement } from '../features/constraints.ts';
import type { Host } from '../internals/host.ts';
import type { ParseMethod, ParseResult } from '../internals/types.ts';
import type { Session } from '../session.ts';
import type { ParseState } from '../state/parse-state.ts';
import type { ActiveParses } from './active-parses.ts';
import { watchHandler, withRejectionMasked } from './rejected-parses.ts';
import { hookThrownParses } from './thrown-parses.ts';

/** Thrown to abort a parse before yargs matches a command. `action` runs instead of the command. */
class ParseInterruption {
  private readonly argv: Argv;
  private readonly action: () => unknown;

  constructor(argv: Argv, action: () => unknown) {
    this.argv = argv;
    this.action = action;
  }

  /**
   * Runs `action`, and returns the result of the parse. It also sets yargs' output flag, which stops yargs from running
   * a handler.
   */
  runAction(host: Host): Argv | Promise<Argv> {
    const finish = (): Argv => {
      host.setHasOutput();
      return this.argv;
    };
    const actionResult = this.action();
    const argv = finish();
    return isPromise(actionResult) ? actionResult.then(finish) : argv;
  }
}

function runInterruptibleParse(parse: () => unknown, host: Host): unknown {
  try {
    return parse();
  } catch (error) {
    if (error instanceof ParseInterruption) return error.runAction(host);
    throw error;
  }
}

/** One call of yargs' internal parse method. `state` is set as soon as the parser has finished. */
interface ParseCall {
  readonly callArgs: Parameters<ParseMethod>;
  state?: ParseState;
  restoreEnvVars?: ((parsed?: ParseResult) => void) | undefined;
}

function needsCommandResolution({ level, parsed }: ParseState): boolean {
  const settingsLayers = level.chain.flatMap(chainLevel => [
    ...chainLevel.settings,
    ...chainLevel.configs.map(config => config.settings),
  ]);
  return settingsLayers.some(
    settings => settings?.prefixMatching || (settings?.helpCommand && parsed.argv._.includes('help')),
  );
}

/**
 * Runs after the parser and before yargs matches a command. It records the parse, starts enforcing constraints, and
 * resolves command prefixes and `help`.
 */
function handleParseResult(
  session: Session,
  activeParses: ActiveParses,
  parseCall: ParseCall,
  parsed: ParseResult,
): NextStep {
  const [, parseOnly, , , helpOnly] = parseCall.callArgs;
  session.recordDetectedLocale();
  if (parseOnly) return undefined;
  const state = session.parseLog.add(parsed, parseCall.callArgs);
  const { level, commandIndex } = state;
  parseCall.state = state;
  watchHandler(session, level);
  if (level.chain.some(chainLevel => chainLevel.configs.some(findEnforcedConfigKey)))
    state.enforcement = startEnforcement(session, state);
  if ('get-yargs-completions' in parsed.argv) return undefined;
  if (!commandIndex) session.tracker.setLastExecutedLevel(undefined);
  const nextStep = needsCommandResolution(state) ? resolveCommandArguments(session, state) : undefined;
  activeParses.setFreshArgv(helpOnly || session.host.hasOutput() ? undefined : parsed.argv);
  // `getHelp()` and `showHelp()` set `helpOnly`. They parse only to select a page, so they are not interrupted.
  if (typeof nextStep === 'function' && !helpOnly) throw new ParseInterruption(parsed.argv, nextStep);
  return nextStep;
}

/**
 * Calls `onStored` whenever `y.parsed` is assigned. Every version of yargs assigns the parse result there before it
 * inspects it.
 */
function watchParseResult({ y }: Host, onStored: (parsed: ParseResult | false) => void): void {
  let latestResult = y.parsed;
  Object.defineProperty(y, 'parsed', {
    enumerable: true,
    configurable: true,
    get: () => latestResult,
    set(parsed: ParseResult | false) {
      latestResult = parsed;
      onStored(parsed);
    },
  });
}

export function hookParsing(session: Session, activeParses: ActiveParses): void {
  const { host, tracker, recorder } = session;
  const tryDeferError = hookThrownParses(session, activeParses);
  /** The call whose parser has not finished yet. */
  let pendingCall: ParseCall | undefined;
  let isNextCommandForHelp = false;

  watchParseResult(host, parsed => {
    const parseCall = pendingCall;
    pendingCall = undefined;
    parseCall?.restoreEnvVars?.(parsed || undefined);
    if (parsed && parseCall && handleParseResult(session, activeParses, parseCall, parsed) === 'enter for help')
      isNextCommandForHelp = true;
  });

  overrideMethod(host.parseMethodOwner, host.parseMethodKey, originalParse => (args, ...rest) => {
    // yargs parses the command line again for each subcommand, so pass it the arguments in which prefixes are expanded.
    const parseCall: ParseCall = {
      callArgs: [args ?? session.parseLog.findParentExpandedArgs(tracker.level) ?? args, ...rest],
    };
    return activeParses.trackCall(() => {
      try {
        parseCall.restoreEnvVars = session.installEnvVars();
        pendingCall = parseCall;
        const result = runInterruptibleParse(() => originalParse(...parseCall.callArgs), host);
        return activeParses.depth === 1 && isPromise(result) ? withRejectionMasked(session, result) : result;
      } catch (error) {
        if (!tryDeferError(error)) throw error;
        return undefined;
      } finally {
        pendingCall = undefined;
        parseCall.restoreEnvVars?.();
        if (parseCall.state) parseCall.state.hasPrintedOutput = host.hasOutput() && !parseCall.state.hadOutput;
      }
    });
  });

  overrideMethod(host.commands, 'runCommand', originalRunCommand => (commandName, ...rest) => {
    const isForHelp = isNextCommandForHelp && host.passesHelpRequest;
    isNextCommandForHelp = false;
    activeParses.setFreshArgv(undefined);
    if (!commandName && !host.savesBeforeDefaultCommand) recorder.recoverEarlierPageTexts();
    tracker.expectCommand(commandName);
    return originalRunCommand(commandName, ...(isForHelp ? [...rest.slice(0, 4), true] : rest));
  });
}
