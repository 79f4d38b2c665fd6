// Stores and queries the settings and configs that the author has set on each command.
import {
  type CommandConfig,
  findEnforcedConfigKey,
  findEnforcedSetting,
  getEffectiveSettings,
  type HelpSettings,
  hasEnvOption,
  hasSecretOption,
  type RenderableHelp,
} from '@colonnade/core';
import { getCommandChain, isOriginalMethod, listAllCommands } from '../internals/command.ts';
import { getHelpCommandName } from '../internals/private.ts';
import type { Command } from '../internals/types.ts';

/** The state of a hooked command. Another copy of the package, such as the `colonnade` command's, may read it. */
export interface AttachedState {
  /** The `SHARING_VERSION` of the copy that has hooked the command. */
  readonly sharingVersion: number;
  readonly settings: HelpSettings[];
  readonly configs: CommandConfig[];
  /**
   * The events that have stored option values in the current parse, such as `option:no-cache`, with the most recent
   * last.
   */
  readonly optionEvents: Set<string>;
  /** Set by the `colonnade` command to capture the output of the help command. */
  divertHelp?(help: RenderableHelp): void;
}

export const ATTACHED_STATE = Symbol.for('colonnade.commander');

export function getAttachedState(command: Command): AttachedState | undefined {
  return Reflect.get(command, ATTACHED_STATE);
}

export function getCommandConfigs(command: Command): readonly CommandConfig[] {
  return getAttachedState(command)?.configs ?? [];
}

function listInheritedSettings(command: Command): HelpSettings[] {
  return getCommandChain(command).flatMap(chainCommand => getAttachedState(chainCommand)?.settings ?? []);
}

export function resolveCommandSettings(command: Command): HelpSettings {
  return getEffectiveSettings(listInheritedSettings(command), getCommandConfigs(command));
}

/** Returns whether `configureCommand` has given `command` or an ancestor any config to enforce during a parse. */
export function hasConfigToEnforce(command: Command): boolean {
  return getCommandChain(command).some(chainCommand => getCommandConfigs(chainCommand).some(findEnforcedConfigKey));
}

/** Returns the name of an enforced config key or setting that is set on `command` or an ancestor, if any. */
export function findActiveEnforcedFeature(command: Command): string | undefined {
  const configs = getCommandChain(command).flatMap(getCommandConfigs);
  return (
    configs.map(findEnforcedConfigKey).find(Boolean) ??
    listInheritedSettings(command).map(findEnforcedSetting).find(Boolean)
  );
}

export function hasSecrets(command: Command): boolean {
  return getCommandChain(command).some(chainCommand => getCommandConfigs(chainCommand).some(hasSecretOption));
}

export function hasEnvVars(command: Command): boolean {
  return getCommandChain(command).some(chainCommand => getCommandConfigs(chainCommand).some(hasEnvOption));
}

/**
 * Returns whether `withHelp` or `configureCommand` applies to `command`. If not, it keeps commander's built-in help
 * page.
 */
export function isColonnadeEnabled(command: Command): boolean {
  return listInheritedSettings(command).length > 0 || getCommandConfigs(command).length > 0;
}

/** Returns whether `arg` is the name, or a prefix of the name, of the help command of `command` or a descendant. */
export function mayInvokeHelpCommand(command: Command, arg: string): boolean {
  const startsWithArg = (name: string): boolean => arg !== '' && name.startsWith(arg);
  return startsWithArg('help') || listAllCommands(command).map(getHelpCommandName).some(startsWithArg);
}

/** Marks the `helpInformation` method that the adapter has installed over commander's original. */
export const REPLACES_BUILT_IN_PAGE = Symbol.for('colonnade.commander.page');

/** Returns whether the author formats the help page of `command` with a custom `helpInformation` or `formatHelp`. */
export function hasCustomHelpFormatter(command: Command): boolean {
  const hasOriginalHelpInformation =
    REPLACES_BUILT_IN_PAGE in command.helpInformation || isOriginalMethod(command, 'helpInformation');
  return !hasOriginalHelpInformation || !isOriginalMethod(command.createHelp(), 'formatHelp');
}
