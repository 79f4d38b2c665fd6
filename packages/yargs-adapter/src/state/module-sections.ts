// yargs discards the keys of a command module that it does not know, so `section` is recorded when the command is
// declared.

import { overrideMethod } from '@colonnade/core';
import { isRecord } from '@colonnade/formatter';
import type { CommandHandler, Commands } from '../internals/types.ts';

const sectionByHandler = new WeakMap<CommandHandler, string>();

export function findCommandSection(handler: CommandHandler): string | undefined {
  return sectionByHandler.get(handler);
}

/**
 * Hooks `commands.addHandler` to record the `section` of each command module. Programs put custom keys in modules, so a
 * `section` that is not a string is ignored.
 */
export function recordModuleSections(commands: Commands): void {
  if (!commands.addHandler) return;
  overrideMethod(commands as Required<Commands>, 'addHandler', originalAddHandler => (module, ...rest) => {
    const section = isRecord(module) ? module.section : undefined;
    if (typeof section !== 'string') return originalAddHandler(module, ...rest);
    const previousHandlers = { ...commands.getCommandHandlers() };
    const result = originalAddHandler(module, ...rest);
    for (const [key, handler] of Object.entries(commands.getCommandHandlers())) {
      if (handler !== previousHandlers[key]) sectionByHandler.set(handler, section);
    }
    return result;
  });
}
