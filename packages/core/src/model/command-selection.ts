// Selects the commands that a request needs. The others are not read, because a builder may be slow or may throw.

import { type DeclaredCommand, listCommandNames } from '../declarations/declarations.ts';

export interface CommandSelection {
  /** The path to a command. Each name may be an alias or a prefix, and is matched case-insensitively. */
  readonly names: readonly string[];
  /** Whether all descendants of that command are selected too. */
  readonly includesSubcommands: boolean;
  /** Whether a name that matches no command may be a positional argument. The path then ends before that name. */
  readonly allowsPositionals?: boolean;
}

export const ALL_COMMANDS: readonly CommandSelection[] = [{ names: [], includesSubcommands: true }];

type NamedCommand = Pick<DeclaredCommand, 'name' | 'aliases'>;

function findMatchingCommands<Command extends NamedCommand>(commands: readonly Command[], name: string): Command[] {
  const exactMatches = commands.filter(command => listCommandNames(command).includes(name));
  const startsWithName = (candidate: string): boolean => candidate.toLowerCase().startsWith(name.toLowerCase());
  return exactMatches.length > 0
    ? exactMatches
    : commands.filter(command => listCommandNames(command).some(startsWithName));
}

/**
 * Returns the entries of `commands` that `selections` match, in their original order, each mapped to the selections
 * relative to that command.
 */
export function selectSubcommands<Command extends NamedCommand>(
  commands: readonly Command[],
  selections: readonly CommandSelection[],
): Map<Command, readonly CommandSelection[]> {
  const selectionsByCommand = new Map<Command, CommandSelection[]>(commands.map(command => [command, []]));
  for (const selection of selections) {
    const [name, ...remainingNames] = selection.names;
    const matches = name === undefined ? [] : findMatchingCommands(commands, name);
    for (const command of matches) selectionsByCommand.get(command)?.push({ ...selection, names: remainingNames });
    const isEndOfPath = name === undefined || (matches.length === 0 && selection.allowsPositionals);
    if (isEndOfPath && selection.includesSubcommands)
      for (const childSelections of selectionsByCommand.values()) childSelections.push(...ALL_COMMANDS);
  }
  return new Map([...selectionsByCommand].filter(([, childSelections]) => childSelections.length > 0));
}
