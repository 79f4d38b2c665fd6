import { combineResources, replaceField } from '@colonnade/core';
import type { CommandHandler, Commands } from './types.ts';

/**
 * Finds the default command among `handlers` on yargs 16, which keeps it private. Before yargs runs that command's
 * builder, it passes the command's description to `usage()`. So each handler's description is temporarily replaced with
 * the handler itself, and a stub `usage()` throws that value before the builder runs.
 */
function detectDefaultCommand(
  handlers: readonly CommandHandler[],
  runBuilder: (y: never) => unknown,
): CommandHandler | undefined {
  const usageStub = {
    getUsageDisabled: () => false,
    getUsage: () => [],
    usage(_line: string, description: unknown): never {
      throw description;
    },
  };
  const methodStubs = { getUsageInstance: () => usageStub };
  using _descriptions = combineResources(
    handlers.map(handler => replaceField(handler as { description?: unknown }, 'description', handler)),
  );
  try {
    runBuilder({ ...methodStubs, getInternalMethods: () => methodStubs } as never);
    return undefined;
  } catch (thrown) {
    return handlers.find(handler => handler === thrown);
  }
}

/** Creates a function that returns the default command of the current level. Call this before `commands` is hooked. */
export function createDefaultCommandFinder(commands: Commands): () => CommandHandler | undefined {
  const runBuilder = commands.runDefaultBuilderOn.bind(commands);
  return () => {
    if (!commands.hasDefaultCommand()) return undefined;
    return commands.defaultCommand ?? detectDefaultCommand(Object.values(commands.getCommandHandlers()), runBuilder);
  };
}
