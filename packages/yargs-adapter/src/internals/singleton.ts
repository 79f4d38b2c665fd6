// On yargs 16 and 17, the package exports a singleton: a function whose properties are bound copies of one instance's
// methods. They were bound before the adapter replaced any method, so calls through them would bypass the hooks.

import { listLoadedModuleExports, watchNextAssignment } from '@colonnade/core';
import type { Yargs } from './types.ts';

type MethodTable = Record<string, unknown>;

function isMatchingSingleton(y: Yargs, candidate: unknown): candidate is MethodTable {
  if (typeof candidate !== 'function') return false;
  const getOptions: unknown = Object.getOwnPropertyDescriptor(candidate, 'getOptions')?.value;
  return (
    typeof getOptions === 'function' &&
    Object.hasOwn(candidate, 'getDemandedOptions') &&
    getOptions() === y.getOptions?.()
  );
}

/**
 * Returns the singleton whose instance is `y`, if any. `target` is the object that the author passed, which may be a
 * copy of the singleton.
 */
function findSingleton(y: Yargs, target: unknown): MethodTable | undefined {
  return [target, Object(target).default, ...listLoadedModuleExports()].find(candidate =>
    isMatchingSingleton(y, candidate),
  );
}

/** Binds the methods `methodNames` of `y` again, and assigns them to the singleton and to `target`. */
export function refreshSingletonMethods(y: Yargs, target: unknown, methodNames: readonly string[]): void {
  for (const owner of new Set([findSingleton(y, target), target])) {
    if (!owner || owner === y) continue;
    // The assignment fails silently on a read-only copy, whose getters delegate to the singleton.
    for (const name of methodNames) if (name in y) Reflect.set(owner, name, Reflect.get(y, name).bind(y));
  }
}

/**
 * Calling the singleton, as in `yargs(args)`, creates a new instance without the configuration of the old one. If
 * `target` is the singleton or a copy of it, this function calls `onReplaced` when that happens.
 */
export function watchSingleton(y: Yargs, target: unknown, onReplaced: () => void): void {
  const singleton = target === y ? undefined : findSingleton(y, target);
  if (singleton) watchNextAssignment(singleton, 'showHelp', onReplaced);
}
