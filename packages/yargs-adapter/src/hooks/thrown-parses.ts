import { createDisposable, overrideMethod } from '@colonnade/core';
import type { ParseResult } from '../internals/types.ts';
import type { Session } from '../session.ts';
import type { Level } from '../state/level.ts';
import type { ActiveParses } from './active-parses.ts';

/** An error that yargs' internal parse method threw, and that is rethrown when `y.parse()` returns. */
interface DeferredError {
  readonly error: unknown;
  readonly level: Level;
  readonly parsed: ParseResult | false;
}

/**
 * When a parse throws, yargs stays inside the command that failed, and a later `help` would show that command's page.
 * So if `helpCommand` is set, the error of the outermost parse is deferred until `y.parse()` has restored the program's
 * state.
 * Returns a function that defers `error`. That function returns `false` if its caller must throw the error itself.
 */
export function hookThrownParses(session: Session, activeParses: ActiveParses): (error: unknown) => boolean {
  const { host, tracker } = session;
  let activeErrors: DeferredError[] | undefined;
  overrideMethod(host.y, 'parse', originalParse => (...args) => {
    if (activeParses.depth > 0) return originalParse(...args);
    const deferredErrors: DeferredError[] = [];
    const commandDepth = host.context.commands.length;
    activeErrors = deferredErrors;
    using _activeErrors = createDisposable(() => {
      activeErrors = undefined;
    });
    const result = originalParse(...args);
    if (!deferredErrors[0]) return result;
    for (const list of [host.context.commands, host.context.fullCommands]) list.splice(commandDepth);
    // Code that catches the error may then show the page of the command that failed.
    session.tracker.setLastExecutedLevel(deferredErrors[0].level);
    host.y.parsed = deferredErrors[0].parsed;
    throw deferredErrors[0].error;
  });
  return error => {
    const level = tracker.readCurrentLevel();
    // With a parse callback the error is not deferred, because yargs would report success to the callback.
    if (!activeErrors || activeParses.depth > 1 || host.hasParseCallback() || !level.effectiveSettings.helpCommand)
      return false;
    activeErrors.push({ error, level, parsed: host.y.parsed });
    return true;
  };
}
