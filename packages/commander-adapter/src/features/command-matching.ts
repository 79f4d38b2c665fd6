// Implements `prefixMatching`, which expands the argument in the position of a subcommand name.

import {
  type CommandNames,
  formatAmbiguousCommandMessage,
  listCommandNames,
  listPrefixCandidates,
  matchCommand,
  overrideMethod,
  sliceBeforeDoubleDash,
  sliceBeforeFirstFlag,
} from '@colonnade/core';
import { readSpecForParsing } from '../declarations/command.ts';
import { readSubcommands } from '../declarations/outline.ts';
import { findSubcommand, getRawArgs } from '../internals/command.ts';
import { findDefaultCommand, getDeclaredArguments, hasAction, isExecutable } from '../internals/private.ts';
import type { Command, ParsedOptions } from '../internals/types.ts';
import { resolveCommandSettings } from '../state/attached.ts';

/**
 * Returns whether unmodified commander would accept `arg` after `command` although it names no subcommand of `command`.
 */
export function canAcceptOperand(command: Command, arg: string): boolean {
  const defaultCommand = findDefaultCommand(command);
  if (defaultCommand)
    return (
      isExecutable(defaultCommand) ||
      findSubcommand(defaultCommand, arg) !== undefined ||
      canAcceptOperand(defaultCommand, arg)
    );
  const canRun = hasAction(command) || command.commands.length === 0;
  return (
    (canRun && getDeclaredArguments(command).length > 0) ||
    findSubcommand(command, '*') !== undefined ||
    command.listenerCount('command:*') > 0
  );
}

/**
 * Returns the subcommand names that are valid after `command`. They include the subcommands of its default command,
 * which are typed in the same position.
 */
function listSubcommandNames(command: Command): CommandNames[] {
  const directNames = listPrefixCandidates(
    [...readSubcommands(command, command.createHelp()).values()],
    resolveCommandSettings(command),
  );
  const defaultCommand = findDefaultCommand(command);
  return defaultCommand ? [...directNames, ...listSubcommandNames(defaultCommand)] : directNames;
}

/**
 * Returns the name of the subcommand that starts with `arg`, or else `arg` unchanged. An argument after `--` is never
 * expanded, and an ambiguous prefix is reported as an error.
 */
export function expandPrefix(command: Command, arg: string): string {
  if (!resolveCommandSettings(command).prefixMatching || arg === 'help') return arg;
  if (!sliceBeforeDoubleDash(getRawArgs(command)).includes(arg)) return arg;
  if (findSubcommand(command, arg) || canAcceptOperand(command, arg)) return arg;
  const matches = matchCommand(listSubcommandNames(command), arg);
  if (matches.length < 2) return matches[0] ?? arg;
  const message = formatAmbiguousCommandMessage(arg, matches, readSpecForParsing(command).declarations);
  return command.error(`error: ${message}`, { code: 'colonnade.ambiguousCommand' });
}

/** Returns the arguments that are not options of the command, up to the first unknown flag. */
export function getLeadingOperands({ operands, unknown }: ParsedOptions): string[] {
  return [...operands, ...sliceBeforeFirstFlag(unknown)];
}

/**
 * Returns how `command` would parse `args`. No option value is stored, because the events that store them are
 * suppressed.
 */
export function parseOptionsSilently(command: Command, args: readonly string[]): ParsedOptions {
  using _suppressedEvents = overrideMethod(command, 'emit', () => () => false);
  return command.parseOptions(args);
}

/** Returns the index in `args` of the argument that commander will treat as a subcommand name, or -1. */
function findSubcommandIndex(command: Command, args: readonly string[]): number {
  const names = listSubcommandNames(command).flatMap(listCommandNames);
  for (const [index, arg] of args.entries()) {
    if (arg.startsWith('-') || !names.some(name => name.startsWith(arg))) continue;
    const parsed = parseOptionsSilently(command, args.slice(0, index + 1));
    const remainingArgs = [...parsed.operands, ...parsed.unknown];
    // If no argument remains, `arg` was an option's value. If another one remains, commander does not look for a
    // subcommand name after it.
    if (remainingArgs.length > 0) return remainingArgs.length === 1 && remainingArgs[0] === arg ? index : -1;
  }
  return -1;
}

/**
 * Expands a subcommand prefix before commander parses the arguments, so that commander behaves exactly as it would for
 * the full name.
 */
export function withExpandedPrefix(command: Command, { operands, unknown }: ParsedOptions): ParsedOptions {
  const [firstOperand] = operands;
  if (firstOperand !== undefined) {
    // The parent has removed `--`, so only the number of remaining arguments shows whether `firstOperand` came after
    // it.
    const rawArgs = getRawArgs(command);
    const isAfterDoubleDash = operands.length + unknown.length < rawArgs.length - sliceBeforeDoubleDash(rawArgs).length;
    return { operands: isAfterDoubleDash ? operands : operands.with(0, expandPrefix(command, firstOperand)), unknown };
  }
  const subcommandIndex = findSubcommandIndex(command, sliceBeforeDoubleDash(unknown));
  return {
    operands,
    unknown: unknown.map((arg, index) => (index === subcommandIndex ? expandPrefix(command, arg) : arg)),
  };
}
