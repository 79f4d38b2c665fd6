// Turns `process.exit` in a builder into an error. When help is requested, a builder that delegates to another tool may
// print custom help and exit. During an export, that exit would be indistinguishable from success.

import { AsyncLocalStorage } from 'node:async_hooks';
import { isPromise, replaceField } from '@colonnade/core';

export class BuilderExitError extends Error {}

/** One call of a builder. */
interface BuilderCall {
  readonly path: readonly string[];
  exitError?: Error;
}

/**
 * Identifies the builder that calls `process.exit`. Builders of several instances may overlap, and other code may run
 * while they are pending.
 */
const currentCallStorage = new AsyncLocalStorage<BuilderCall>();
const activeCalls = new Set<BuilderCall>();
let exitReplacement: Disposable;

function replaceProcessExit(): Disposable {
  const { exit } = process;
  return replaceField(process, 'exit', code => {
    const builderCall = currentCallStorage.getStore();
    if (!builderCall || !activeCalls.has(builderCall)) return exit.call(process, code);
    builderCall.exitError = new BuilderExitError(
      `the builder of "${builderCall.path.join(' ')}" called process.exit(${code ?? ''}) while its help was being read`,
    );
    throw builderCall.exitError;
  });
}

function finishBuilderCall(builderCall: BuilderCall): void {
  activeCalls.delete(builderCall);
  if (activeCalls.size === 0) {
    exitReplacement[Symbol.dispose]();
    currentCallStorage.disable();
  }
  // Throw `exitError` again, because the builder may have caught it or thrown a different error.
  if (builderCall.exitError) throw builderCall.exitError;
}

/**
 * Runs `builder`. If it calls `process.exit`, that call throws a `BuilderExitError` that names the command at `path`.
 * If `shouldAwait` is true, this also applies until an async builder has settled.
 */
export function runWithoutExit(path: readonly string[], builder: () => unknown, shouldAwait: boolean): unknown {
  const builderCall: BuilderCall = { path };
  if (activeCalls.size === 0) exitReplacement = replaceProcessExit();
  activeCalls.add(builderCall);
  let builderResult: unknown;
  try {
    builderResult = currentCallStorage.run(builderCall, builder);
  } finally {
    if (!(shouldAwait && isPromise(builderResult))) finishBuilderCall(builderCall);
  }
  return shouldAwait && isPromise(builderResult)
    ? Promise.resolve(builderResult).finally(() => finishBuilderCall(builderCall))
    : builderResult;
}
