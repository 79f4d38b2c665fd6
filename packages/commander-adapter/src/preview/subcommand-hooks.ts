// Records which commands have a `preSubcommand` hook. commander has no public way to list a command's hooks.

import { getCommandChain } from '../internals/command.ts';
import type { Command } from '../internals/types.ts';

const commandsWithHook = new WeakSet<Command>();

export function watchSubcommandHooks(prototype: Command): void {
  const originalHook: unknown = Reflect.get(prototype, 'hook');
  if (typeof originalHook !== 'function') return;
  Reflect.set(prototype, 'hook', function (this: Command, ...args: unknown[]): unknown {
    if (args[0] === 'preSubcommand') commandsWithHook.add(this);
    return originalHook.apply(this, args);
  });
}

/** Returns whether a parse that starts at `entryCommand` runs a `preSubcommand` hook before it reaches `command`. */
export function hasSubcommandHook(command: Command, entryCommand: Command): boolean {
  const ancestors = getCommandChain(command).slice(0, -1);
  return ancestors.some(ancestor => commandsWithHook.has(ancestor) && getCommandChain(ancestor).includes(entryCommand));
}
