// Handles flags that several commands declare. A command consumes its flags from the whole command line, so if an
// ancestor declares the same flag, the ancestor stores the value.

import { type DeclaredOption, removeJoinedValue, sliceBeforeDoubleDash } from '@colonnade/core';
import {
  findSubcommand,
  getCommandChain,
  getOptionsByKey,
  getRawArgs,
  listDeclaredFlags,
  takesValue,
} from '../internals/command.ts';
import { findDefaultCommand, usesPositionalOptions } from '../internals/private.ts';
import type { Command, Option } from '../internals/types.ts';
import type { Origin, OwnedOption } from './origins.ts';

/**
 * Returns the ancestors that parse the whole command line before `command` does. An ancestor is excluded only if it and
 * all its own ancestors use positional options.
 */
function listConsumingAncestors(command: Command): Command[] {
  return getCommandChain(command)
    .slice(0, -1)
    .filter(ancestor => !getCommandChain(ancestor).every(usesPositionalOptions));
}

/**
 * Returns the flags that ancestors and `extraOptions` consume before `command` parses its arguments, each mapped to
 * whether it takes a value.
 */
export function getConsumedFlags(command: Command, extraOptions: readonly Option[] = []): Map<string, boolean> {
  const consumedFlags = new Map<string, boolean>();
  for (const option of [...listConsumingAncestors(command).flatMap(ancestor => ancestor.options), ...extraOptions])
    for (const flag of listDeclaredFlags(option))
      consumedFlags.set(flag, consumedFlags.get(flag) || takesValue(option));
  return consumedFlags;
}

/** Returns the flags of `option` that still reach it after `consumedFlags` are removed from the command line. */
export function getReachableFlags(
  option: Option,
  consumedFlags: ReadonlyMap<string, boolean>,
): Partial<DeclaredOption> {
  const flags = listDeclaredFlags(option);
  const unconsumedFlags = flags.filter(flag => !consumedFlags.has(flag));
  if (unconsumedFlags.length > 0) return { flags: unconsumedFlags };
  // A boolean flag such as `--version` does not consume `--version=1.0`.
  const isReachableWhenJoined = option.long && takesValue(option) && !consumedFlags.get(option.long);
  return isReachableWhenJoined ? { flags: [option.long], joined: true } : { flags };
}

/**
 * Returns the flags on the command line. A group of short flags such as `-vofile` ends at the first flag of `command`
 * that takes a value.
 */
function listInputFlags(command: Command): string[] {
  const flagsWithValues = command.options.filter(takesValue).flatMap(listDeclaredFlags);
  return sliceBeforeDoubleDash(getRawArgs(command)).flatMap(arg => {
    if (!/^-[^-]/.test(arg)) return removeJoinedValue(arg);
    const shortFlags = [...arg.slice(1)].map(character => `-${character}`);
    const lastFlagIndex = shortFlags.findIndex(flag => flagsWithValues.includes(flag));
    return lastFlagIndex === -1 ? shortFlags : shortFlags.slice(0, lastFlagIndex + 1);
  });
}

/** Returns the ancestors' options that consume a flag of `option`, starting with the root command's. */
function listAncestorOptionsSharingFlag({ command, option }: Origin): OwnedOption[] {
  const flags = option ? listDeclaredFlags(option) : [];
  return listConsumingAncestors(command).flatMap(ancestor =>
    ancestor.options
      .filter(candidate => listDeclaredFlags(candidate).some(flag => flags.includes(flag)))
      .map(ancestorOption => ({ command: ancestor, option: ancestorOption })),
  );
}

/**
 * Returns the ancestors' declarations of the option in `origin`: those that share a flag with it and have the same key.
 */
export function listAncestorDeclarations(
  origin: Origin,
  ancestorOptions = listAncestorOptionsSharingFlag(origin),
): OwnedOption[] {
  return ancestorOptions.filter(({ option }) => option.attributeName() === origin.option?.attributeName());
}

/** Returns the default command of `command`, unless the current parse names a subcommand explicitly. */
function findImplicitDefaultCommand(command: Command): Command | undefined {
  const defaultCommand = findDefaultCommand(command);
  return defaultCommand && !findSubcommand(command, command.args[0]) ? defaultCommand : undefined;
}

/**
 * Returns the last command that the user named: `command` itself, or the ancestor that ran it as an implicit default
 * command.
 */
export function getLastNamedCommand(command: Command): Command {
  const { parent } = command;
  return parent && findImplicitDefaultCommand(parent) === command ? getLastNamedCommand(parent) : command;
}

function listImplicitDefaultChain(command: Command | undefined): Command[] {
  return command ? [command, ...listImplicitDefaultChain(findImplicitDefaultCommand(command))] : [];
}

/**
 * Returns the other declarations of `option` in the last named command and its implicit default commands. No command
 * name separates their options on the command line. With positional options, the position of a flag that two of them
 * declare decides which one receives it, but the user sees a single option.
 */
function listDefaultChainDeclarations({ command, option }: OwnedOption): OwnedOption[] {
  return listImplicitDefaultChain(getLastNamedCommand(command)).flatMap(chainCommand =>
    getOptionsByKey(chainCommand, option.attributeName()).flatMap(other =>
      chainCommand === command || other.negate !== option.negate ? [] : { command: chainCommand, option: other },
    ),
  );
}

/**
 * Returns the options, each with its command, that may store the user's input for `option`. An ancestor's option with
 * another name is included only if the ancestors consume every flag of `option`, and one of those flags is on the
 * command line. Otherwise the page shows the shared flag only as the ancestor's.
 */
export function listValueOwners({ command, option }: Origin): OwnedOption[] {
  if (!option) return [];
  const origin = { command, option };
  const flags = listDeclaredFlags(option);
  const ancestorOptions = listAncestorOptionsSharingFlag(origin);
  const hasUnconsumedFlag = flags.some(
    flag => !ancestorOptions.some(({ option }) => listDeclaredFlags(option).includes(flag)),
  );
  const isOnCommandLine = ({ command, option }: OwnedOption): boolean =>
    listDeclaredFlags(option).some(flag => flags.includes(flag) && listInputFlags(command).includes(flag));
  return [
    ...listAncestorDeclarations(origin, ancestorOptions),
    ...(hasUnconsumedFlag ? [] : ancestorOptions.filter(isOnCommandLine)),
    origin,
    ...listDefaultChainDeclarations(origin),
  ];
}
