// Defers the footer, which must follow the `addHelpText` texts that commander writes after the page.

import { combineResources, createDisposable, type HelpSettings, overrideMethod } from '@colonnade/core';
import { getCommandChain, getRootCommand } from '../internals/command.ts';
import type { Command } from '../internals/types.ts';

/** The deferred footer of each command whose page is being written. */
const deferredFooters = new WeakMap<Command, { text: string }>();

function hasTextAfterHelp(command: Command): boolean {
  const hasListener = (event: string): boolean => command.listenerCount(event) > 0;
  return (
    ['afterHelp', '--help'].some(hasListener) ||
    getCommandChain(command).some(chainCommand => chainCommand.listenerCount('afterAllHelp') > 0)
  );
}

/**
 * Defers the footer of `command` until `afterAllHelp`, commander's last event for the page. Disposing the result ends
 * the deferral.
 */
export function deferFooter(command: Command): Disposable | undefined {
  if (!hasTextAfterHelp(command)) return undefined;
  const deferredFooter = { text: '' };
  deferredFooters.set(command, deferredFooter);
  return combineResources([
    createDisposable(() => deferredFooters.delete(command)),
    overrideMethod(getRootCommand(command), 'emit', originalEmit => (event, ...args) => {
      const result = originalEmit(event, ...args);
      if (event === 'afterAllHelp' && deferredFooter.text)
        (args[0] as { write(text: string): void }).write(deferredFooter.text);
      return result;
    }),
  ]);
}

/**
 * Returns the page from `render` with a trailing newline. If the footer of `command` is deferred, it is omitted from
 * the page and stored for later.
 */
export function renderWithDeferredFooter(command: Command, render: (overrides: HelpSettings) => string): string {
  const fullPage = `${render({})}\n`;
  const deferredFooter = deferredFooters.get(command);
  if (!deferredFooter) return fullPage;
  const page = `${render({ footer: '' })}\n`;
  deferredFooter.text = fullPage.slice(page.length);
  return page;
}
