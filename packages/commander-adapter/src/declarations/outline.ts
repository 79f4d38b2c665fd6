// Reads a command's outline: its name, settings and subcommands, which is all that a command list needs.

import {
  type CommandSpec,
  createOutlineDeclarations,
  type DeclaredCommand,
  findSectionTitle,
  getScriptPath,
  type HelpSettings,
  mergeSettings,
  type Outline,
  resolveCommandSpec,
  resolveLabels,
} from '@colonnade/core';
import { callGetter, getCommandChain } from '../internals/command.ts';
import { createHelper } from '../internals/helper.ts';
import { findDefaultCommand, getHelpCommandName, toPrivateCommand } from '../internals/private.ts';
import type { Command, Help } from '../internals/types.ts';
import { getCommandConfigs, resolveCommandSettings } from '../state/attached.ts';
import { readCustomRowText, toText } from './custom-text.ts';
import { readCommandSections } from './help-groups.ts';
import { readParameters } from './options.ts';

/**
 * Returns the name of `command`, or else the script's base name. commander assigns a name to an unnamed program only
 * when it parses.
 */
function getCommandName(command: Command): string {
  return callGetter(command, 'name') || (getScriptPath() ?? 'program').replace(/^.*[\\/]|(?<=.)\.[^./\\]*$/gs, '');
}

export function getCommandPath(command: Command): string[] {
  return getCommandChain(command).map(getCommandName);
}

/**
 * Reads `command` as an entry of a command list. `siblingsByName` maps each name or alias to the sibling command that
 * it runs.
 */
function readDeclaredCommand(
  command: Command,
  settings: HelpSettings,
  siblingsByName?: ReadonlyMap<string, Command>,
): DeclaredCommand {
  const name = callGetter(command, 'name');
  const aliases = [...new Set(callGetter(command, 'aliases'))].filter(
    alias => alias !== name && (siblingsByName?.get(alias) ?? command) === command,
  );
  return {
    name,
    aliases,
    // commander shows only the first alias, so authors use the others for typos and former names.
    visibleAliases: aliases.slice(0, settings.showSubcommandAliases ? undefined : 1),
    parameters: readParameters(command),
    description: toText(callGetter(command, 'description')),
    summary: toText(callGetter(command, 'summary')) || toText(callGetter(command, 'description')),
    section: findSectionTitle(getCommandConfigs(command)),
    hidden: false,
    isDefault: false,
    deprecated: false,
  };
}

/**
 * Returns the subcommands that the page of `command` lists. Before version 12, a name may be declared twice, and only
 * the first declaration runs.
 */
export function listVisibleCommands(command: Command, helper: Help): Command[] {
  const subcommandsByName = Map.groupBy(command.commands, subcommand => callGetter(subcommand, 'name'));
  const isShadowed = (subcommand: Command): boolean =>
    (subcommandsByName.get(callGetter(subcommand, 'name'))?.indexOf(subcommand) ?? 0) > 0;
  return helper.visibleCommands(command).filter(subcommand => !isShadowed(subcommand));
}

/**
 * Returns the declaration of each subcommand: first the visible ones, including the help command, then the hidden ones.
 */
export function readSubcommands(command: Command, helper: Help): Map<Command, DeclaredCommand> {
  const visibleCommands = new Set(listVisibleCommands(command, helper));
  const defaultCommand = findDefaultCommand(command);
  const settings = resolveCommandSettings(command);
  const subcommandsByName = new Map<string, Command>();
  for (const subcommand of command.commands)
    for (const name of [callGetter(subcommand, 'name'), ...callGetter(subcommand, 'aliases')])
      subcommandsByName.getOrInsert(name, subcommand);
  const readSubcommand = (subcommand: Command): DeclaredCommand => ({
    ...readDeclaredCommand(subcommand, settings, subcommandsByName),
    getCustomRowText: () => readCustomRowText(helper, 'subcommand', subcommand),
    hidden: !visibleCommands.has(subcommand),
    isDefault: subcommand === defaultCommand,
    parentPath: subcommand.parent && subcommand.parent !== command ? getCommandPath(subcommand.parent) : undefined,
    isHelp: !subcommand.parent && callGetter(subcommand, 'name') === getHelpCommandName(command),
  });
  return new Map(
    [...new Set([...visibleCommands, ...command.commands])].map(subcommand => [subcommand, readSubcommand(subcommand)]),
  );
}

export function createOutline(command: Command, subcommands: ReadonlyMap<Command, DeclaredCommand>): Outline {
  // `false` is also commander's default, so it is used only if the author has set it explicitly.
  const showGlobalOptions = command.configureHelp().showGlobalOptions === false ? false : undefined;
  const settings = mergeSettings([{ showGlobalOptions }, resolveCommandSettings(command)]);
  return {
    parserName: 'commander',
    path: getCommandPath(command),
    self: command.parent ? readDeclaredCommand(command, settings) : undefined,
    commands: [...subcommands.values()],
    parameters: readParameters(findDefaultCommand(command) ?? command),
    disablesSuggestions: toPrivateCommand(command)._showSuggestionAfterError === false,
    settings,
    labels: resolveLabels({ positionals: 'Arguments:' }, settings.labels),
  };
}

/** Returns the spec of `command` without its options. */
export function readOutlineSpec(command: Command): CommandSpec {
  const helper = createHelper(command);
  const subcommands = readSubcommands(command, helper);
  const outline = createOutline(command, subcommands);
  const configs = [...readCommandSections(command, subcommands.keys(), outline.labels), ...getCommandConfigs(command)];
  return resolveCommandSpec(createOutlineDeclarations(outline, configs));
}
