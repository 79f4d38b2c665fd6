type Method = (...args: never[]) => unknown;

/** Creates a `Disposable` that calls `callback` when it is disposed. */
export function createDisposable(callback: () => unknown): Disposable {
  return { [Symbol.dispose]: callback };
}

/**
 * Replaces the method `target[key]` with `createReplacement(original)` until the result is disposed. If `target` has no
 * such method, none is added, so that code which tests for the method still finds it absent.
 */
export function overrideMethod<T extends object, K extends keyof T>(
  target: T,
  key: K,
  createReplacement: (original: NonNullable<T[K]>) => T[K],
): Disposable {
  if (typeof target[key] !== 'function') return createDisposable(() => {});
  const originalDescriptor = Object.getOwnPropertyDescriptor(target, key);
  const replacement = createReplacement((target[key] as Method).bind(target) as NonNullable<T[K]>);
  Object.defineProperty(target, key, {
    value: replacement,
    writable: true,
    configurable: true,
    enumerable: originalDescriptor?.enumerable ?? false,
  });
  return createDisposable(() =>
    originalDescriptor ? Object.defineProperty(target, key, originalDescriptor) : Reflect.deleteProperty(target, key),
  );
}

/** Sets `target[key]` to `value`. Disposing the result restores the original value. */
export function replaceField<T extends object, K extends keyof T>(target: T, key: K, value: T[K]): Disposable {
  const originalValue = target[key];
  target[key] = value;
  return createDisposable(() => {
    target[key] = originalValue;
  });
}

/**
 * Calls `onSet` once, after the next assignment to `target[key]`. The property is then an ordinary data property again.
 */
export function watchNextAssignment<T extends object>(target: T, key: keyof T, onSet: () => void): void {
  const originalValue = target[key];
  const attributes = { enumerable: true, configurable: true };
  Reflect.defineProperty(target, key, {
    ...attributes,
    get: () => originalValue,
    set(value: unknown) {
      Object.defineProperty(target, key, { ...attributes, value, writable: true });
      onSet();
    },
  });
}

/** Combines `resources` into one `DisposableStack`, which disposes them in reverse order. */
export function combineResources(resources: Iterable<Disposable>): DisposableStack {
  const stack = new DisposableStack();
  for (const resource of resources) stack.use(resource);
  return stack;
}
