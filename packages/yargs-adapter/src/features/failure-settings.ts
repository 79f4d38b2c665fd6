// `.showHelpOnFail()` has no getter, and the versions of yargs differ in whether its message reaches a subcommand.
// So the settings are read from a dry run of yargs' default failure path.

import { combineResources, createDisposable, overrideMethod } from '@colonnade/core';
import type { Host } from '../internals/host.ts';
import { interceptPush } from '../internals/intercept-push.ts';
import type { Usage } from '../internals/types.ts';

/** The arguments of `.showHelpOnFail()` that apply to the current command. */
export interface FailureSettings {
  readonly showsHelp: boolean;
  /** The text that yargs prints after the error message. */
  readonly trailingMessage: string | undefined;
}

const DEFAULT_SETTINGS: FailureSettings = { showsHelp: true, trailingMessage: undefined };

/** Returns yargs' private array of `.fail()` handlers, or `undefined` if it is unreachable. */
function findFailureHandlers({ y }: Host): unknown[] | undefined {
  const marker = (): void => {};
  let handlers: unknown[] | undefined;
  using _push = interceptPush((array, item) => {
    if (item === marker) handlers = array;
  });
  y.fail(marker);
  handlers?.pop();
  return handlers;
}

/**
 * Reads the `.showHelpOnFail()` settings of the current command. `originalFail` is `usage.fail` without Colonnade's
 * hook. Nothing is printed, and yargs' state is restored.
 */
export function readFailureSettings(host: Host, originalFail: Usage['fail']): FailureSettings {
  const handlers = findFailureHandlers(host);
  if (!handlers) return DEFAULT_SETTINGS;
  const { y, usage, logger } = host;
  let showsHelp = false;
  let trailingMessage: string | undefined;
  // yargs takes the default failure path only if it has no `.fail()` handlers. That path sets a flag, which
  // `usage.unfreeze()` restores.
  const removedHandlers = handlers.splice(0);
  usage.freeze();
  using _dryRun = combineResources([
    createDisposable(() => handlers.push(...removedHandlers)),
    createDisposable(() => usage.unfreeze()),
    overrideMethod(y, 'getExitProcess', () => () => true),
    overrideMethod(y, 'exit', () => () => {}),
    overrideMethod(y, 'showHelp', () => () => {
      showsHelp = true;
    }),
    overrideMethod(logger, 'error', () => text => {
      if (text) trailingMessage = String(text);
    }),
  ]);
  originalFail();
  return { showsHelp, trailingMessage };
}
