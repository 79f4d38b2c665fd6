// Masks secrets in the error of a rejected parse. An async `coerce`, `check` or middleware rejects the parse with an
// error that yargs never handles and that may quote a secret. An error from a command's handler reaches the caller
// unchanged.

import { overrideMethod } from '@colonnade/core';
import { maskParseError } from '../features/secrets.ts';
import type { CommandHandler } from '../internals/types.ts';
import type { Session } from '../session.ts';
import { findCommandHandler } from '../state/commands.ts';
import type { Level } from '../state/level.ts';

const watchedHandlers = new WeakSet<CommandHandler>();

/** Wraps the handler of the level's command, so that it sets `hasReachedHandler` on the parse state when it starts. */
export function watchHandler({ parseLog }: Session, { parent, command }: Level): void {
  const commandHandler = parent && command && findCommandHandler(parent.tables, command);
  if (!commandHandler || watchedHandlers.has(commandHandler)) return;
  watchedHandlers.add(commandHandler);
  overrideMethod(commandHandler, 'handler', originalHandler => argv => {
    const state = parseLog.findState(argv);
    if (state) state.hasReachedHandler = true;
    return originalHandler(argv);
  });
}

export function withRejectionMasked(session: Session, parsePromise: Promise<unknown>): Promise<unknown> {
  return parsePromise.then(undefined, (error: unknown) => {
    throw session.parseLog.states.some(state => state.hasReachedHandler) ? error : maskParseError(session, error);
  });
}
