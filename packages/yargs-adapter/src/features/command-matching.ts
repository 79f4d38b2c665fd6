// Implements `helpCommand` and `prefixMatching`. Both rewrite `argv._` before yargs matches a command.

import {
  type DeclaredCommand,
  formatAmbiguousCommandMessage,
  hasNamedCommands,
  hasTopicNamed,
  hasTopics,
  isHelpCommandFlag,
  listCommandNames,
  listPrefixCandidates,
  matchCommand,
  supportsHelpCommand,
} from '@colonnade/core';
import type { Session } from '../session.ts';
import { listCommands } from '../state/commands.ts';
import type { Level } from '../state/level.ts';
import type { ParseState } from '../state/parse-state.ts';
import { listRawArguments, withReplacedArgument } from '../state/raw-arguments.ts';
import { findHelpFlagAction, showRequestedPage, splitArgumentsAfterHelp } from './help-command.ts';
import { inspectDefaultCommand } from './tree.ts';

/** For each level that matched the help command, the index of `help` in `argv._`. */
const helpIndexByLevel = new WeakMap<Level, number>();

/** Returns the element of `argv._` at `commandIndex + offset`, or an empty string if there is none. */
function getCommandArgument({ parsed, commandIndex }: ParseState, offset = 0): string {
  return String(parsed.argv._[commandIndex + offset] ?? '');
}

/** Whether unmodified yargs would assign the argument at `commandIndex` to a positional without failing. */
function isPositionalArgument(
  { level, parsed, commandIndex }: ParseState,
  commands: readonly DeclaredCommand[],
): boolean {
  const defaultCommand = commands.find(command => command.isDefault);
  const parameters = (defaultCommand ?? level.command)?.parameters ?? [];
  const minCommandCount = defaultCommand ? 0 : (level.tables.options.demandedCommands._?.min ?? 0);
  // With a signature such as `config <action>`, `demandCommand()` fails unless a subcommand also follows.
  const mustFail = minCommandCount > 0 && parsed.argv._.length - commandIndex < parameters.length + minCommandCount;
  return parameters.length > 0 && !mustFail;
}

/** Returns the index that the command argument had in `argv._` before `help` was removed. */
function getOriginalCommandIndex({ level, commandIndex }: ParseState): number {
  return level.chain.some(chainLevel => helpIndexByLevel.has(chainLevel)) ? commandIndex + 1 : commandIndex;
}

/**
 * Returns the commands that the builder of `defaultCommand` adds. Returns `undefined` if the command argument must not
 * be treated as a prefix: the builder declares it as a command, declares an option that consumes it as a value, is
 * async, or throws.
 */
function readDefaultCommandSubcommands(
  session: Session,
  state: ParseState,
  defaultCommand: DeclaredCommand,
): DeclaredCommand[] | undefined {
  const commandArg = state.parsed.argv._[state.commandIndex];
  return inspectDefaultCommand(session, state, defaultCommand, ({ tables }) => {
    const isConsumed =
      session.host.commands.getCommands().includes(String(commandArg)) ||
      session.parseOnly(state.args, { config: {}, coerce: {} }).argv._[getOriginalCommandIndex(state)] !== commandArg;
    return isConsumed ? undefined : listCommands(tables);
  });
}

function listMatchingCommands(session: Session, state: ParseState, commands: readonly DeclaredCommand[]): string[] {
  const commandArg = getCommandArgument(state);
  if (session.host.commands.getCommands().includes(commandArg)) {
    // yargs 16 lists the aliases of hidden commands, but not the commands that they belong to.
    const owners = commands.filter(command => listCommandNames(command).includes(commandArg));
    return matchCommand(owners, commandArg);
  }
  const candidates = listPrefixCandidates(commands, state.level.effectiveSettings);
  const matches = commandArg === 'help' ? [] : matchCommand(candidates, commandArg);
  // Inside a subcommand, yargs searches for a default command's subcommands among arguments that it has already
  // matched.
  const isAlreadyMatched = state.commandIndex < session.host.context.commands.length;
  if (matches.length === 0 || isAlreadyMatched || isPositionalArgument(state, commands)) return [];
  const defaultCommand = commands.find(command => command.isDefault);
  const defaultSubcommands = defaultCommand ? readDefaultCommandSubcommands(session, state, defaultCommand) : [];
  return defaultSubcommands ? matchCommand([...candidates, ...defaultSubcommands], commandArg) : [];
}

/**
 * Expands the command argument to the full command name that it is a prefix of. If it matches several commands, returns
 * a function that raises the usage error.
 */
function expandPrefix(session: Session, state: ParseState, commands: readonly DeclaredCommand[]): NextStep {
  const { level, parsed, commandIndex } = state;
  const commandArg = getCommandArgument(state);
  const matches = level.effectiveSettings.prefixMatching ? listMatchingCommands(session, state, commands) : [];
  const [name = commandArg] = matches;
  if (matches.length > 1)
    return () =>
      session.host.usage.fail(formatAmbiguousCommandMessage(commandArg, matches, session.readDeclarations(level)));
  if (name === commandArg) return undefined;
  const rawIndex = session.findArgumentIndex(commandArg, getOriginalCommandIndex(state), listRawArguments(state));
  parsed.argv._[commandIndex] = name;
  session.parseLog.setExpandedArgs(state, rawIndex === -1 ? state.args : withReplacedArgument(state, rawIndex, name));
  return undefined;
}

/**
 * Whether the command argument invokes the help command. Where `help` could be a positional, it does so only if it is
 * the last argument, or precedes a command name, a topic name or a flag such as `--all`.
 */
function isHelpCommand(session: Session, state: ParseState, commands: readonly DeclaredCommand[]): boolean {
  const { pageLevels, configs } = state.level;
  const isRootOrHasTopics = !pageLevels[0]?.parent || hasTopics(pageLevels.flatMap(level => level.configs));
  if (getCommandArgument(state) !== 'help' || !supportsHelpCommand(commands, isRootOrHasTopics)) return false;
  return (
    state.commandIndex === state.parsed.argv._.length - 1 ||
    ['help', ...session.host.commands.getCommands()].includes(getCommandArgument(state, 1)) ||
    hasTopicNamed(configs, getCommandArgument(state, 1)) ||
    (hasNamedCommands(commands) && !isPositionalArgument(state, commands)) ||
    isHelpCommandFlag(splitArgumentsAfterHelp(session, state).after[0])
  );
}

/**
 * The step that follows command resolution. A function is called instead of matching a command. With
 * `'enter for help'`, yargs enters the command that is named after `help`. With `undefined`, yargs continues normally.
 */
export type NextStep = (() => unknown) | 'enter for help' | undefined;

/**
 * Returns `state` with `commandIndex` advanced to `help` if the arguments request a topic of the default command, and
 * otherwise `state` itself. yargs starts a default command's parse at the first argument again, even inside a
 * subcommand. The parent level has handled every other use of `help`, but only this parse knows the default command's
 * topics.
 */
function skipToTopicRequest(session: Session, state: ParseState): ParseState {
  const advancedState = { ...state, commandIndex: Math.max(state.commandIndex, session.host.context.commands.length) };
  const isTopicRequested =
    getCommandArgument(advancedState) === 'help' &&
    hasTopicNamed(state.level.configs, getCommandArgument(advancedState, 1));
  return isTopicRequested && advancedState.commandIndex > state.commandIndex ? advancedState : state;
}

export function resolveCommandArguments(session: Session, initialState: ParseState): NextStep {
  const state = skipToTopicRequest(session, initialState);
  const { level, commandIndex } = state;
  const positionalArgs = state.parsed.argv._;
  const ancestors = level.chain.slice(0, -1);
  helpIndexByLevel.delete(level);
  // An ancestor may not have been parsed in this `parse()` call, so its recorded index may be stale.
  for (const ancestor of ancestors)
    if (positionalArgs[helpIndexByLevel.get(ancestor) ?? -1] !== 'help') helpIndexByLevel.delete(ancestor);
  // Each level parses the arguments again, so `help` must be removed again.
  const helpIndex = ancestors
    .map(ancestor => helpIndexByLevel.get(ancestor))
    .find(recordedIndex => recordedIndex !== undefined);
  if (helpIndex !== undefined) positionalArgs.splice(helpIndex, 1);
  const commands = listCommands(level.tables);
  // After `help`, an exact topic name is not treated as a command prefix.
  const expandUnlessTopic = (followsHelp: boolean): NextStep =>
    followsHelp && hasTopicNamed(level.configs, getCommandArgument(state))
      ? undefined
      : expandPrefix(session, state, commands);
  const failureAction = expandUnlessTopic(helpIndex !== undefined);
  if (failureAction) return failureAction;
  const startsHelp =
    helpIndex === undefined && level.effectiveSettings.helpCommand && isHelpCommand(session, state, commands);
  if (startsHelp) {
    const helpAction = findHelpFlagAction(session, state);
    if (helpAction) return helpAction;
    positionalArgs.splice(commandIndex, 1);
    helpIndexByLevel.set(level, commandIndex);
    const nextFailureAction = expandUnlessTopic(true);
    if (nextFailureAction) return nextFailureAction;
  }
  if (!startsHelp && helpIndex === undefined) return undefined;
  if (session.host.commands.getCommands().includes(getCommandArgument(state))) return 'enter for help';
  return () => showRequestedPage(session, state, startsHelp ? 'first' : 'later');
}
