export function isPromise(value: unknown): value is Promise<unknown> {
  return typeof (value as Promise<unknown> | undefined)?.then === 'function';
}

/** Calls `callback` with `value` synchronously or, if `value` is a promise, with its result once it resolves. */
export function callWhenResolved<T, Result>(
  value: T | Promise<T>,
  callback: (resolvedValue: T) => Result,
): Result | Promise<Result> {
  return isPromise(value) ? (value as Promise<T>).then(callback) : callback(value);
}

/** Returns the result of `callback`, or `fallback` if `callback` throws. */
export function callWithFallback<T>(fallback: T, callback: () => T): T {
  try {
    return callback();
  } catch {
    return fallback;
  }
}
