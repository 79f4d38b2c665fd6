import { formatSuggestionSuffix } from '@colonnade/formatter';
import { type CommandHelp, listCommandRows } from '../command-help.ts';
import { listCommandNames } from '../declarations/declarations.ts';

function findSubcommandPage({ commands }: CommandHelp, requestedName: string): CommandHelp | undefined {
  const matchesIgnoringCase = (name: string): boolean => name.toLowerCase() === requestedName.toLowerCase();
  return (
    commands.find(candidate => candidate.name === requestedName) ??
    commands.find(candidate => candidate.aliases.includes(requestedName)) ??
    commands.find(candidate => listCommandNames(candidate).some(matchesIgnoringCase))
  );
}

/**
 * Follows `names`, which may be aliases, down from `command`. Returns the last command that matches, and in `rest` the
 * remaining names.
 */
export function followCommandPath(
  command: CommandHelp,
  names: readonly string[],
): { command: CommandHelp; rest: readonly string[] } {
  const subcommand = names[0] === undefined ? undefined : findSubcommandPage(command, names[0]);
  return subcommand ? followCommandPath(subcommand, names.slice(1)) : { command, rest: names };
}

/** Returns the command at the path `names` below `root`, or an error message if there is none. */
export function findCommandPage(root: CommandHelp, names: readonly string[]): CommandHelp | string {
  const { command, rest } = followCommandPath(root, names);
  const [unknownName] = rest;
  if (unknownName === undefined) return command;
  // The tree has pages only for the requested commands, but its rows list all commands, so suggestions use both.
  const rows = listCommandRows(command).filter(row => !row.isHelp);
  const knownNames = [...new Set([...command.commands, ...rows].map(candidate => candidate.name))];
  return `"${command.path.join(' ')}" has no command "${unknownName}"${formatSuggestionSuffix(unknownName, knownNames)}`;
}
