// A page shows options from three scopes: the command's ancestors, the command itself, and its default command.

import { callGetter, isOriginalMethod } from '../internals/command.ts';
import { createHelper } from '../internals/helper.ts';
import { toPrivateCommand, usesPositionalOptions } from '../internals/private.ts';
import type { Command, Help, Option } from '../internals/types.ts';
import { hasCustomHelpFormatter, resolveCommandSettings } from '../state/attached.ts';
import { getConsumedFlags } from './shared-flags.ts';

/** Describes how the options of one command appear on the page being read, which may belong to another command. */
export interface OptionScope {
  readonly inherited: boolean;
  /** Whether the options are accepted only before the name of the subcommand. */
  readonly mustPrecedeSubcommand: boolean;
  /** Whether the author has enabled all global options, including those that must precede the subcommand. */
  readonly showsAllGlobalOptions?: boolean;
  /** The root command's help flag. It is set only for the root command's options on a descendant's page. */
  readonly topHelpFlag?: string | undefined;
  readonly reachesSubcommands: boolean;
  readonly onlyFor?: string | undefined;
  /**
   * The flags that ancestors consume before this command parses its arguments, each mapped to whether it takes a value.
   */
  readonly consumedFlags: ReadonlyMap<string, boolean>;
  /** The `Help` object that provides the text of the options' rows. */
  readonly helper: Help;
  /** The options that the page may show, if the author has overridden `visibleGlobalOptions`. */
  readonly customVisibleOptions?: readonly Option[] | undefined;
}

/**
 * Returns the flag of commander's built-in help option, which is the visible option that is not in `command.options`.
 */
function findHelpFlag(command: Command): string | undefined {
  const options = command.createHelp().visibleOptions(command);
  const helpOption = options.find(option => !command.options.includes(option));
  return helpOption?.long ?? helpOption?.short;
}

/**
 * Returns the flag that commander passes to an executable subcommand of `command` to request its help, even if that
 * flag is hidden.
 */
export function getForwardedHelpFlag(command: Command): string {
  const configuredHelpOption = toPrivateCommand(command)._helpOption;
  return findHelpFlag(command) ?? configuredHelpOption?.long ?? configuredHelpOption?.short ?? '--help';
}

export function createLocalScope(command: Command, helper: Help): OptionScope {
  const consumedFlags = getConsumedFlags(command);
  return { inherited: false, mustPrecedeSubcommand: false, reachesSubcommands: true, consumedFlags, helper };
}

/**
 * Creates the scope of the options of `ancestor`, which are global options on the page of `command`. `helper` belongs
 * to `command`.
 */
export function createInheritedScope(ancestor: Command, command: Command, helper: Help): OptionScope {
  return {
    ...createLocalScope(ancestor, helper),
    inherited: true,
    mustPrecedeSubcommand: usesPositionalOptions(ancestor),
    showsAllGlobalOptions: Boolean(resolveCommandSettings(command).showGlobalOptions ?? helper.showGlobalOptions),
    topHelpFlag: ancestor.parent || hasCustomHelpFormatter(ancestor) ? undefined : findHelpFlag(ancestor),
    customVisibleOptions: isOriginalMethod(helper, 'visibleGlobalOptions')
      ? undefined
      : helper.visibleGlobalOptions(command),
  };
}

/**
 * Creates the scope of the default command `command` on the page of `parent`. If the default command's name is omitted,
 * `parent` consumes its own options from anywhere on the command line.
 */
export function createDefaultCommandScope(command: Command, parent: Command): OptionScope {
  const isListedWithSiblings =
    parent.commands.length > 1 && parent.createHelp().visibleCommands(parent).includes(command);
  return {
    ...createLocalScope(command, createHelper(command)),
    reachesSubcommands: false,
    onlyFor: isListedWithSiblings ? callGetter(command, 'name') : undefined,
    consumedFlags: getConsumedFlags(command, [...parent.options, ...parent.createHelp().visibleOptions(parent)]),
  };
}
