import { overrideMethod } from '@colonnade/core';

interface NewInstance {
  version(...args: unknown[]): unknown;
}

/**
 * Calls `onCreated` with each new yargs instance. Every build of yargs, under any package name and module system,
 * defines an `argv` getter on a new instance and calls its `version()` as the last step, so no loader hook is needed.
 */
export function watchInstances(onCreated: (y: object) => void): void {
  const { defineProperty } = Object;
  Object.defineProperty = (target, key, descriptor) => {
    if (key === 'argv' && typeof target === 'object' && target !== null && '$0' in target && 'version' in target) {
      const versionOverride = overrideMethod(target as NewInstance, 'version', originalVersion => (...args) => {
        versionOverride[Symbol.dispose]();
        const result = originalVersion(...args);
        onCreated(target);
        return result;
      });
    }
    return defineProperty(target, key, descriptor);
  };
}
