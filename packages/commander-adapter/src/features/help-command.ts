// Implements the `helpCommand` setting. commander's built-in help command accepts only one level of subcommand, has no
// flags, and is absent from a command that has an action.

import {
  type Declarations,
  executeHelpRequest,
  formatUnknownHelpTargetError,
  type HelpCommandResult,
  type HelpRequest,
  hasTopicNamed,
  hasTopics,
  isHelpCommandFlag,
  isTopic,
  parseHelpRequest,
  renderPage,
} from '@colonnade/core';
import { readSpecForParsing } from '../declarations/command.ts';
import { getForwardedHelpFlag } from '../declarations/option-scope.ts';
import { getCommandPath } from '../declarations/outline.ts';
import { readPageTexts } from '../declarations/page-texts.ts';
import { callGetter, findSubcommand, getCommandChain, getRootCommand } from '../internals/command.ts';
import { getHelpCommandName, isExecutable, toPrivateCommand } from '../internals/private.ts';
import type { Command, ParsedOptions } from '../internals/types.ts';
import {
  getAttachedState,
  getCommandConfigs,
  mayInvokeHelpCommand,
  resolveCommandSettings,
} from '../state/attached.ts';
import { canAcceptOperand, expandPrefix, getLeadingOperands, parseOptionsSilently } from './command-matching.ts';
import { listKnownCommands } from './known-commands.ts';
import { getOutputStream } from './page.ts';
import { createCommandMask } from './secrets.ts';
import { walkCommands } from './tree.ts';

function hasHelpCommand(command: Command): boolean {
  const isEligible = command.commands.length > 0 || !command.parent || hasTopics(getCommandConfigs(command));
  return isEligible && Boolean(resolveCommandSettings(command).helpCommand) && !findSubcommand(command, 'help');
}

/**
 * Returns whether `arg` names the help command. If the author has renamed commander's help command, both `help` and the
 * new name match.
 */
function isHelpCommandName(command: Command, arg: string | undefined): boolean {
  return arg === 'help' || (arg === getHelpCommandName(command) && !findSubcommand(command, arg));
}

/**
 * Returns whether `help`, followed by `nextArg`, is a positional argument of `command`. Where it could be one, it
 * invokes the help command only if it is the last argument, or precedes a command name, a topic name or a flag such as
 * `--all`.
 */
function isHelpPositional(command: Command, nextArg: string | undefined): boolean {
  if (
    nextArg === undefined ||
    isHelpCommandName(command, nextArg) ||
    hasTopicNamed(getCommandConfigs(command), nextArg)
  )
    return false;
  if (findSubcommand(command, expandPrefix(command, nextArg))) return false;
  const hasBuiltInHelpCommand = command
    .createHelp()
    .visibleCommands(command)
    .some(subcommand => callGetter(subcommand, 'name') === getHelpCommandName(command));
  return !hasBuiltInHelpCommand && (command.commands.length === 0 || canAcceptOperand(command, 'help'));
}

function parseLeadingOperands(command: Command, args: readonly string[]): string[] {
  return getLeadingOperands(parseOptionsSilently(command, args));
}

function findCommandByPath(
  command: Command | undefined,
  [name, ...remainingNames]: readonly string[],
): Command | undefined {
  if (!command || isExecutable(command)) return undefined;
  return name === undefined
    ? command
    : findCommandByPath(findSubcommand(command, expandPrefix(command, name)), remainingNames);
}

/** Returns the index of the help command in `rawArgs`, and the command that owns it. */
function findHelpCommand(command: Command, rawArgs: readonly string[]): { index: number; owner: Command } | undefined {
  for (const [index, arg] of rawArgs.entries()) {
    if (!mayInvokeHelpCommand(command, arg)) continue;
    const operands = parseLeadingOperands(command, rawArgs.slice(0, index + 1));
    const owner = operands.at(-1) === arg ? findCommandByPath(command, operands.slice(0, -1)) : undefined;
    if (owner && hasHelpCommand(owner) && isHelpCommandName(owner, expandPrefix(owner, arg))) return { index, owner };
  }
  return undefined;
}

function reportUsageError(command: Command, message: string): never {
  return command.error(`error: ${message}`, { code: 'colonnade.helpCommand' });
}

function runHelpRequest(command: Command, request: HelpRequest, declarations: Declarations): HelpCommandResult {
  return executeHelpRequest(request, {
    declarations,
    getPageTexts: () => readPageTexts(command, 'stdout'),
    walk: (names, purpose) => walkCommands(getRootCommand(command), names, purpose),
  }) as HelpCommandResult;
}

/**
 * Exits as commander does for the help flag. Under `exitOverride`, a program uses this code to distinguish help from an
 * error.
 */
function exitAfterHelp(command: Command): never {
  return toPrivateCommand(command)._exit(0, 'commander.helpDisplayed', '(outputHelp)') as never;
}

function writeHelpResult(command: Command, result: HelpCommandResult): void {
  if ('usageError' in result) reportUsageError(command, result.usageError);
  // commander has no builders that could throw, so the only failure is a search without results.
  if (!result.output) {
    const message = createCommandMask(command).applyToText(result.failure ?? '');
    command.configureOutput().writeErr(`${message}\n`);
    toPrivateCommand(command)._exit(1, 'colonnade.noMatch', message);
    return;
  }
  const captureHelp = getAttachedState(getRootCommand(command))?.divertHelp;
  if (captureHelp) captureHelp(result.output);
  else command.configureOutput().writeOut(`${renderPage(result.output, {}, getOutputStream(command, 'stdout'))}\n`);
  exitAfterHelp(command);
}

/**
 * Handles the flags of the help command, such as `--all`. It runs before `command` parses its options, which may have
 * the same names.
 */
export function handleHelpCommandFlags(command: Command, rawArgs: readonly string[]): void {
  const match = findHelpCommand(command, rawArgs);
  if (!match) return;
  const { index, owner } = match;
  const helpArgs = rawArgs.slice(index + 1);
  const { declarations } = readSpecForParsing(owner);
  const request = parseHelpRequest(helpArgs, declarations, remainingArgs =>
    parseLeadingOperands(command, remainingArgs),
  );
  if (!request || (!isHelpCommandFlag(helpArgs[0]) && isHelpPositional(owner, request.commandNames[0]))) return;
  writeHelpResult(owner, runHelpRequest(owner, request, declarations));
}

/**
 * Shows the page of the command that the operands after `help` name. Only a stand-alone executable can render its own
 * page, so for an executable this returns the arguments that request its help.
 */
export function runHelpCommand(
  command: Command,
  [firstOperand, ...names]: readonly string[],
): ParsedOptions | undefined {
  if (!isHelpCommandName(command, firstOperand) || !hasHelpCommand(command) || isHelpPositional(command, names[0]))
    return undefined;
  let target = command;
  for (const name of names) {
    const declarations = hasTopicNamed(getCommandConfigs(target), name)
      ? readSpecForParsing(target).declarations
      : undefined;
    if (declarations && isTopic(name, declarations))
      writeHelpResult(target, runHelpRequest(target, { commandNames: [name] }, declarations));
    const subcommand = findSubcommand(target, expandPrefix(target, name));
    const message =
      subcommand || isHelpCommandName(target, name)
        ? undefined
        : formatUnknownHelpTargetError(
            name,
            readSpecForParsing(target).declarations,
            target === command ? 'first' : 'later',
            listKnownCommands(target),
          );
    if (message !== undefined) reportUsageError(target, message);
    if (!subcommand) break;
    if (isExecutable(subcommand))
      return {
        operands: getCommandPath(subcommand).slice(getCommandChain(command).length),
        unknown: [getForwardedHelpFlag(target)],
      };
    target = subcommand;
  }
  target.outputHelp();
  return exitAfterHelp(target);
}
