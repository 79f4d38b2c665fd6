import { getCommandChain } from '../internals/command.ts';
import type { Command } from '../internals/types.ts';

/**
 * Returns the `addHelpText` output for `event`. commander stores the texts in listeners, so this emits `event` on each
 * of `emitters`, which calls the author's functions.
 */
function collectHelpTexts(command: Command, emitters: readonly Command[], event: string): string {
  let text = '';
  const write = (fragment: string): void => {
    text += fragment;
  };
  for (const emitter of emitters) emitter.emit(event, { error: false, command, write });
  return text;
}

export function readTextBeforeHelp(command: Command): string {
  return (
    collectHelpTexts(command, getCommandChain(command), 'beforeAllHelp') +
    collectHelpTexts(command, [command], 'beforeHelp')
  );
}

export function readTextAfterHelp(command: Command): string {
  return (
    collectHelpTexts(command, [command], 'afterHelp') +
    collectHelpTexts(command, getCommandChain(command).toReversed(), 'afterAllHelp')
  );
}
