// Applies `sortOptions`, `sortCommands` and `editHelp`. They change the model itself, so they affect every page and
// export.

import { isRecord, throwInvalidValue } from '@colonnade/formatter';
import type { CommandHelp } from '../command-help.ts';
import type { HelpSettings } from '../config/settings.ts';
import { isPromise } from '../control-flow.ts';
import { checkCommandTree } from './check.ts';
import { withSortedCommands, withSortedOptions } from './sort.ts';
import { copyLiveSettings } from './stored-settings.ts';

/**
 * Removes the rows of the commands that `editHelp` deleted from `commands`. A command that it only renamed keeps its
 * row.
 */
function removeDeletedCommandRows(original: CommandHelp, edited: CommandHelp): CommandHelp {
  if (edited.commands.length >= original.commands.length) return edited;
  const getNames = ({ commands }: CommandHelp): Set<string> => new Set(commands.map(({ name }) => name));
  const removedNames = getNames(original).difference(getNames(edited));
  const commandSections = edited.commandSections
    .map(section => ({ ...section, commands: section.commands.filter(({ name }) => !removedNames.has(name)) }))
    .filter(section => section.commands.length > 0);
  return { ...edited, commandSections };
}

function applyEditHelp(command: CommandHelp, editHelp: (command: CommandHelp) => CommandHelp): CommandHelp {
  const errorContext = `editHelp for "${command.path.join(' ')}"`;
  // `editHelp` receives a copy, so that mutating it affects neither the author's arrays nor a tree that is reused.
  const result = editHelp({ ...structuredClone({ ...command, commands: [] }), commands: [...command.commands] });
  if (isPromise(result)) throw new TypeError(`${errorContext} must return the command, got a promise`);
  if (!isRecord(result)) throwInvalidValue(`the result of ${errorContext}`, 'the command or a copy of it', result);
  checkCommandTree(`${errorContext}: result`, result);
  return removeDeletedCommandRows(command, result);
}

export function withSortingAndEdits(
  command: CommandHelp,
  { sortOptions, sortCommands, editHelp }: HelpSettings,
): CommandHelp {
  let result = command;
  if (sortOptions) result = withSortedOptions(result);
  if (sortCommands) result = withSortedCommands(result);
  if (editHelp) result = applyEditHelp(result, editHelp);
  return copyLiveSettings(command, result);
}
