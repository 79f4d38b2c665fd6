import { callWithFallback, hasOwnVisibleFlag, type KnownCommand } from '@colonnade/core';
import { readSpecForParsing } from '../declarations/command.ts';
import { getCommandPath } from '../declarations/outline.ts';
import { getLastNamedCommand } from '../declarations/shared-flags.ts';
import { callGetter, getCommandChain, getRootCommand, listDeclaredFlags } from '../internals/command.ts';
import { usesPositionalOptions } from '../internals/private.ts';
import type { Command } from '../internals/types.ts';
import { groupSubcommandsByParent } from './tree.ts';

/**
 * Returns the commands that an error of `current` may suggest: the visible ones, and those that the user has named.
 * A command that cannot be read is skipped, since its configuration error is reported when it is used.
 */
export function listKnownCommands(current: Command): KnownCommand[] {
  const program = getRootCommand(current);
  const parents = getCommandChain(current).slice(0, -1);
  const subcommands = callWithFallback([], () => [
    ...groupSubcommandsByParent(program, getCommandPath(getLastNamedCommand(current)).slice(1)).values(),
  ]);
  return [program, ...subcommands.flat()].map(command => ({
    path: getCommandPath(command),
    aliases: callGetter(command, 'aliases'),
    stopArgument: parents.includes(command) && usesPositionalOptions(command) ? command.args[0] : undefined,
    hasFlag: flag =>
      command.options.some(option => listDeclaredFlags(option).includes(flag)) &&
      callWithFallback(false, () => hasOwnVisibleFlag(readSpecForParsing(command), flag)),
  }));
}
