import { combineResources, findFullHelpFlag, overrideMethod, toConciseHelp } from '@colonnade/core';
import { readSpecForParsing } from '../declarations/command.ts';
import { getCommandChain, getRawArgs } from '../internals/command.ts';
import type { Command } from '../internals/types.ts';
import { readTextAfterHelp } from './help-texts.ts';
import { concisePageConverters } from './page.ts';

/** If help was requested with a short flag, makes the page of `command` concise until the result is disposed. */
export function beginConciseHelp(command: Command): Disposable | undefined {
  const { declarations } = readSpecForParsing(command);
  const longHelpFlag = findFullHelpFlag(getRawArgs(command), declarations);
  if (!longHelpFlag) return undefined;
  // The text that commander writes after the page is the epilog. Older programs print theirs from a listener for the
  // long flag's event.
  const hasEpilog = readTextAfterHelp(command).trim() !== '' || command.listenerCount(longHelpFlag) > 0;
  const suppressedEvents = ['afterHelp', 'afterAllHelp', longHelpFlag];
  concisePageConverters.set(command, page => toConciseHelp(page, longHelpFlag, declarations.labels, hasEpilog));
  const suppressEvents =
    (emit: Command['emit']): Command['emit'] =>
    (event, ...args) =>
      !suppressedEvents.includes(event) && emit(event, ...args);
  const stack = combineResources(
    getCommandChain(command).map(chainCommand => overrideMethod(chainCommand, 'emit', suppressEvents)),
  );
  stack.defer(() => concisePageConverters.delete(command));
  return stack;
}
