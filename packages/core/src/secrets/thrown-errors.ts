// Masks secrets in thrown values. Node prints an uncaught error with its stack, its cause and its other properties.

import { inspect } from 'node:util';
import { type Mask, NO_MASK } from './mask.ts';

/** The properties of `Error`, `AggregateError` and `SuppressedError` that contain other thrown values. */
const NESTED_ERROR_KEYS = ['cause', 'errors', 'error', 'suppressed'];

function maskProperties(error: Error, mask: Mask, seen: Set<unknown>): void {
  seen.add(error);
  for (const key of new Set(['stack', 'message', ...Object.getOwnPropertyNames(error)])) {
    const value: unknown = Reflect.get(error, key);
    if (typeof value === 'string') {
      const masked = mask.applyToText(value);
      if (masked !== value) Reflect.defineProperty(error, key, { value: masked, writable: true, configurable: true });
    } else if (NESTED_ERROR_KEYS.includes(key)) {
      const maskNested = (nestedValue: unknown): unknown => maskThrownValue(nestedValue, mask, seen);
      const masked = Array.isArray(value) ? value.map(maskNested) : maskNested(value);
      if (mask.applyToValue(value) !== value || !Array.isArray(value)) Reflect.set(error, key, masked);
    } else if (mask.applyToValue(value) !== value) {
      // `value` may be the program's own data, so it is not modified. Making the property non-enumerable stops Node
      // from printing it.
      Reflect.defineProperty(error, key, { enumerable: false });
    }
  }
}

function maskThrownValue(thrown: unknown, mask: Mask, seen: Set<unknown>): unknown {
  if (!(thrown instanceof Error)) return mask.applyToValue(thrown);
  if (!seen.has(thrown)) maskProperties(thrown, mask, seen);
  return thrown;
}

/**
 * Returns a copy of `error` if it is a `SyntaxError`. V8 links the `SyntaxError` of `JSON.parse` to the parsed text,
 * and Node prints that text as the source line of an uncaught error. The link is not stored in a property, so only
 * copying removes it.
 */
function stripSourceLine(error: Error): Error {
  if (Object.getPrototypeOf(error) !== SyntaxError.prototype) return error;
  const stack = { value: error.stack, writable: true, configurable: true };
  return Object.defineProperties(new SyntaxError(), { ...Object.getOwnPropertyDescriptors(error), stack });
}

/**
 * Returns the value to throw instead of `thrown`, with `mask` applied. An error is mutated where possible, so that it
 * keeps its class.
 */
export function withSecretsMasked(thrown: unknown, mask: Mask): unknown {
  if (mask === NO_MASK) return thrown;
  const masked = maskThrownValue(thrown, mask, new Set());
  if (!(masked instanceof Error)) return masked;
  const isImmutable = mask.applyToText(masked.message) !== masked.message;
  return isImmutable ? new Error(mask.applyToText(inspect(masked))) : stripSourceLine(masked);
}
