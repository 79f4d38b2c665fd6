import { isRecord } from '@colonnade/formatter';
import type { Argv, DeclaredOption } from './declarations.ts';

function getOwnProperty(object: unknown, key: string): unknown {
  return isRecord(object) && Object.hasOwn(object, key) ? object[key] : undefined;
}

/**
 * Returns the first value in `argv` that is stored under one of `spellings`. A dotted name is tried both as one key and
 * as a nested path.
 */
export function findParsedValue(argv: Argv, spellings: readonly string[]): unknown {
  return spellings
    .flatMap(name => [getOwnProperty(argv, name), name.split('.').reduce(getOwnProperty, argv)])
    .find(value => value !== undefined);
}

/** Returns whether `value` is defined and not negated. `--no-x` stores `false`, or `[false]` for an array option. */
export function isEnabledValue(value: unknown): boolean {
  const [firstItem, ...otherItems] = Array.isArray(value) ? value : [value];
  return value !== undefined && !(firstItem === false && otherItems.length === 0);
}

/**
 * Returns whether `value` is equivalent to passing the option's flag: enabled for an ordinary option, and not enabled
 * for a `--no-x` option.
 */
export function isEquivalentToFlag({ isNegation = false }: DeclaredOption, value: unknown): boolean {
  return isEnabledValue(value) !== isNegation;
}

function mergeDeep(target: unknown, source: unknown): unknown {
  const isPlain = isRecord(source) && Object.getPrototypeOf(source) === Object.prototype;
  if (!isPlain || !isRecord(target) || target === source) return source;
  // Return a copy, because `target` may be the author's default object, which must not be mutated.
  return {
    ...target,
    ...Object.fromEntries(Object.keys(source).map(key => [key, mergeDeep(target[key], source[key])])),
  };
}

/** Merges the option values of `source` into `argv`, skipping `_`, `$0` and `undefined` values. */
export function assignOptionValues(argv: Argv, source: Argv): void {
  for (const [key, value] of Object.entries(source)) {
    if (value !== undefined && key !== '_' && key !== '$0') argv[key] = mergeDeep(argv[key], value);
  }
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return isRecord(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}
