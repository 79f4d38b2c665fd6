import {
  assertFeatureSupported,
  findUnreplaceableMethods,
  logFallback,
  type MissingMember,
  overrideMethod,
  SHARING_VERSION,
  watchNextAssignment,
} from '@colonnade/core';
import { hookFailures } from './hooks/failure.ts';
import { hookHelp } from './hooks/help.ts';
import { hookLegacyCommand, hookParsing } from './hooks/parse.ts';
import { getCommandChain, isSupportedVersion, listAllCommands } from './internals/command.ts';
import { findMissingPrivateMember } from './internals/private-members.ts';
import type { Command } from './internals/types.ts';
import { ATTACHED_STATE, type AttachedState, findActiveEnforcedFeature, getAttachedState } from './state/attached.ts';

/** Returns the missing private member or non-replaceable method that prevents hooking `command`, if any. */
function findIncompatibility(command: Command): MissingMember | undefined {
  return getAttachedState(command)
    ? undefined
    : (findUnreplaceableMethods('commander', command) ?? findMissingPrivateMember(command));
}

/**
 * Throws if `featureName` is set and `command` or a descendant comes from a copy of commander that lacks a required
 * private member.
 */
export function assertTreeSupportsFeature(featureName: string | undefined, command: Command): void {
  if (featureName)
    assertFeatureSupported(
      listAllCommands(command).filter(isSupportedVersion).map(findIncompatibility).find(Boolean),
      featureName,
    );
}

/**
 * Hooks `command` and all its descendants, including those that are added later, and returns its attached state. If its
 * copy of commander lacks a required private member, this hooks nothing and returns `undefined`, so the command keeps
 * commander's built-in help.
 */
export function attachCommand(command: Command): AttachedState | undefined {
  const existingState = getAttachedState(command);
  if (existingState) return existingState;
  const incompatibility = findIncompatibility(command);
  if (incompatibility) return void logFallback(incompatibility);
  const state: AttachedState = { sharingVersion: SHARING_VERSION, settings: [], configs: [], optionEvents: new Set() };
  Object.defineProperty(command, ATTACHED_STATE, { value: state });
  hookHelp(command);
  hookParsing(command, state);
  hookFailures(command);
  // A plug-in may add a subcommand from an older version of commander.
  const attachSubcommand = (subcommand: Command): unknown =>
    isSupportedVersion(subcommand) ? attachCommand(subcommand) : hookLegacyCommand(subcommand, command);
  overrideMethod(command, 'createCommand', originalCreateCommand => (...args) => {
    const subcommand = originalCreateCommand(...args);
    attachCommand(subcommand);
    return subcommand;
  });
  overrideMethod(command, 'addCommand', originalAddCommand => (subcommand, ...rest) => {
    const result = originalAddCommand(subcommand, ...rest);
    assertTreeSupportsFeature(findActiveEnforcedFeature(command), subcommand);
    attachSubcommand(subcommand);
    return result;
  });
  command.commands.forEach(attachSubcommand);
  return state;
}

/**
 * Hooks the whole program that contains `command`, now or after it is added to a parent, because an error in any
 * command may quote a secret that was intended for `command`. The other commands keep commander's built-in help page.
 */
export function attachWholeProgram(command: Command): AttachedState | undefined {
  const root = getCommandChain(command).find(isSupportedVersion) ?? command;
  // commander emits no event when a command is added to a parent, so watch for the assignment to `parent`.
  if (attachCommand(root) && !root.parent) watchNextAssignment(root, 'parent', () => attachWholeProgram(root));
  return attachCommand(command);
}
