import { isPromise, overrideMethod } from '@colonnade/core';
import { removeSecretChoices } from '../features/secrets.ts';
import type { Session } from '../session.ts';

/**
 * Removes secret choices from shell completions. yargs outputs completions in two ways: one at a time through its
 * logger, and as an array from `getCompletion()`.
 */
export function hookCompletion(session: Session): void {
  const { y, logger } = session.host;
  const filterCompletions = (completions: unknown): unknown =>
    Array.isArray(completions) && session.tracker.level.hasSecrets
      ? removeSecretChoices(session, completions)
      : completions;

  overrideMethod(logger, 'log', originalLog => (...args) => {
    const isCompleting = session.parseLog.states.some(
      ({ parsed }) => 'getYargsCompletions' in parsed.argv || 'get-yargs-completions' in parsed.argv,
    );
    if (!isCompleting || (filterCompletions(args) as unknown[]).length === args.length) originalLog(...args);
  });
  overrideMethod(y, 'getCompletion', originalGetCompletion => (args, done) => {
    if (done) return originalGetCompletion(args, (...results) => done(...results.map(filterCompletions)));
    const completions = originalGetCompletion(args);
    return isPromise(completions) ? completions.then(filterCompletions) : completions;
  });
}
