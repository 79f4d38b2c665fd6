// yargs keeps some of its state in private arrays. The only way to get a reference to one is to intercept its `push`
// call.

import { createDisposable } from '@colonnade/core';

/**
 * Calls `listener` after each `Array.prototype.push`, until the result is disposed.
 * Under --frozen-intrinsics the method cannot be replaced, and `listener` is never called.
 */
export function interceptPush(listener: (array: unknown[], item: unknown) => void): Disposable {
  const { push } = Array.prototype;
  const setPush = (value: unknown): boolean => Reflect.defineProperty(Array.prototype, 'push', { value });
  setPush(function (this: unknown[], ...items: unknown[]): number {
    const length = push.apply(this, items);
    listener(this, items[0]);
    return length;
  });
  return createDisposable(() => setPush(push));
}
