import { overrideMethod } from '@colonnade/core';
import { getLastNamedCommand } from '../declarations/shared-flags.ts';
import { handleFailure } from '../features/errors.ts';
import { callGetter, findSubcommand, getCommandChain, getRawArgs } from '../internals/command.ts';
import { getHelpCommandName, hasAction } from '../internals/private.ts';
import type { Command } from '../internals/types.ts';
import { getAttachedState, resolveCommandSettings } from '../state/attached.ts';

/**
 * Returns whether no argument follows the command's name, which may be a prefix. Such an invocation shows the help page
 * instead of an error.
 */
function isInvokedWithoutArguments(command: Command): boolean {
  const namedCommand = getLastNamedCommand(command);
  const lastArg = getRawArgs(command).at(-1) ?? '';
  if (namedCommand.parent)
    return [callGetter(namedCommand, 'name'), ...callGetter(namedCommand, 'aliases')].some(name =>
      name.startsWith(lastArg),
    );
  const events = getCommandChain(command).flatMap(chainCommand => [
    ...(getAttachedState(chainCommand)?.optionEvents ?? []),
  ]);
  return !events.some(event => event.startsWith('option:'));
}

export function hookFailures(command: Command): void {
  const usesBriefErrors = (): boolean => resolveCommandSettings(command).errors === 'brief';
  overrideMethod(
    command,
    'error',
    originalError => (message, options) => handleFailure(command, originalError, message, options),
  );
  // commander answers a missing subcommand, or an unknown one after its help command, with the page. It gives
  // `exitOverride` this message and code.
  overrideMethod(command, 'help', originalHelp => context => {
    const [firstArg, secondArg] = command.args;
    const isUsageError =
      typeof context === 'object' &&
      context?.error &&
      command.commands.length > 0 &&
      usesBriefErrors() &&
      (firstArg === undefined
        ? !hasAction(command) && !isInvokedWithoutArguments(command)
        : firstArg === getHelpCommandName(command) && secondArg && !findSubcommand(command, secondArg));
    return isUsageError ? command.error('(outputHelp)', { code: 'commander.help' }) : originalHelp(context);
  });
}
