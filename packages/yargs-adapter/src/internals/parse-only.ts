import { createDisposable } from '@colonnade/core';
import type { Host } from './host.ts';
import type { ParseResult, YargsOptions } from './types.ts';

/** Assigns `optionOverrides` to yargs' options until the result is disposed. */
export function overrideOptions(host: Host, optionOverrides: Partial<YargsOptions>): Disposable {
  const options = host.y.getOptions();
  const originalValues = Object.fromEntries(
    Object.keys(optionOverrides).map(key => [key, options[key as keyof YargsOptions]]),
  );
  Object.assign(options, optionOverrides);
  return createDisposable(() => Object.assign(options, originalValues));
}

/**
 * Runs only yargs' parser on `args`, with `optionOverrides` applied, and returns its result. No command, middleware or
 * validation runs.
 */
export function parseOnly(host: Host, args: unknown, optionOverrides: Partial<YargsOptions>): ParseResult {
  const { y } = host;
  const { parsed } = y;
  using _options = overrideOptions(host, optionOverrides);
  using _parsed = createDisposable(() => Object.assign(y, { parsed }));
  // The last argument, `commandIndex`, is 1 because 0 would clear yargs' cached help.
  host.originalParseMethod(args, true, true, 1);
  return y.parsed as ParseResult;
}

/**
 * Returns the option overrides for `parseOnly` that disable coercion and every source of values except the arguments.
 */
export function createArgsOnlyOverrides(): Partial<YargsOptions> {
  return { default: {}, config: {}, configObjects: [], envPrefix: undefined, coerce: {} };
}
