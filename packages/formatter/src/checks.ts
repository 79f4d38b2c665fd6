import { findClosestNames } from './suggestions.ts';

const MAX_TEXT_LENGTH = 1_000_000;
export const MAX_WIDTH = 10_000;

/** A validator. If `value` is invalid, it throws an error whose message includes `name` and `value`. */
export type Check = (name: string, value: unknown) => void;

export function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}...` : value);
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return 'an array';
  const keys = Object.keys(value);
  return keys.length > 0 && keys.length <= 4 ? `an object {${keys.join(', ')}}` : 'an object';
}

export function formatInvalidValueMessage(name: string, expected: string, value: unknown): string {
  return `${name} must be ${expected}, got ${describeValue(value)}`;
}

export function throwInvalidValue(name: string, expected: string, value: unknown): never {
  throw new TypeError(formatInvalidValueMessage(name, expected, value));
}

export function createCheck(expected: string, isValid: (value: unknown) => boolean): Check {
  return (name, value) => {
    if (!isValid(value)) throwInvalidValue(name, expected, value);
  };
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export const checkBoolean: Check = createCheck('true or false', value => typeof value === 'boolean');
export const checkString: Check = createCheck('a string', value => typeof value === 'string');
export const checkFunction: Check = createCheck('a function', value => typeof value === 'function');
export const checkArray: Check = createCheck('an array', Array.isArray);
export const checkRecord: Check = createCheck('an object', isRecord);
export const checkDeprecated: Check = createCheck(
  'true, false or a reason string',
  value => typeof value === 'boolean' || typeof value === 'string',
);

export function createChoiceCheck(...choices: readonly unknown[]): Check {
  return (name, value) => {
    if (!choices.includes(value)) throwInvalidValue(name, `one of ${choices.map(describeValue).join(', ')}`, value);
  };
}

function checkCellCount(name: string, value: unknown, min: number, infinityPolicy: 'allowed' | 'refused'): void {
  const expected = `a whole number from ${min}${infinityPolicy === 'allowed' ? ', or Infinity' : ''}`;
  if (typeof value !== 'number') throwInvalidValue(name, expected, value);
  if (value === Infinity && infinityPolicy === 'allowed') return;
  if (!Number.isInteger(value) || value < min) throw new RangeError(formatInvalidValueMessage(name, expected, value));
  if (value > MAX_WIDTH) throw new RangeError(formatInvalidValueMessage(name, 'at most 10,000 cells', value));
}

export function checkWidth(name: string, value: unknown): void {
  checkCellCount(name, value, 1, 'allowed');
}

export function checkColumnLimit(name: string, value: unknown): void {
  checkCellCount(name, value, 0, 'allowed');
}

export function checkSpacing(name: string, value: unknown): void {
  checkCellCount(name, value, 0, 'refused');
}

export function checkTextLength(name: string, length: number): void {
  if (length > MAX_TEXT_LENGTH) {
    throw new RangeError(formatInvalidValueMessage(`${name}.length`, 'at most 1,000,000', length));
  }
}

export function checkText(name: string, value: unknown): void {
  checkString(name, value);
  checkTextLength(name, (value as string).length);
}

export type FieldChecks = Readonly<Record<string, Check>>;

function createUnknownKeyError(name: string, key: string, value: unknown, knownKeys: readonly string[]): TypeError {
  // cloup's setting names are in snake case. Without the underscores, they differ from Colonnade's only in case.
  const [suggestion] = findClosestNames(key.replace(/[-_]/g, ''), knownKeys);
  const hintPrefix = suggestion === undefined ? 'the' : `did you mean ${suggestion}? The`;
  // A string under a misspelled key, such as `defualt`, may be a secret.
  const valueText = typeof value === 'string' ? 'a string' : describeValue(value);
  return new TypeError(
    `${name}.${key} is unknown (got ${valueText}); ${hintPrefix} known names are ${knownKeys.join(', ')}`,
  );
}

/**
 * Creates a check that validates each key of an object with its check in `fields`. A key whose value is `undefined` is
 * skipped, and an unknown key is an error.
 */
export function createFieldsCheck(fields: FieldChecks): Check {
  return (name, inputObject) => {
    checkRecord(name, inputObject);
    for (const [key, value] of Object.entries(inputObject as object)) {
      if (value === undefined) continue;
      if (!Object.hasOwn(fields, key)) throw createUnknownKeyError(name, key, value, Object.keys(fields));
      fields[key]?.(`${name}.${key}`, value);
    }
  };
}

export function createUniformFieldChecks(names: readonly string[], check: Check): FieldChecks {
  return Object.fromEntries(names.map(name => [name, check]));
}

export function createRequiredFieldsCheck(required: FieldChecks, optional: FieldChecks = {}): Check {
  const checkProvidedFields = createFieldsCheck({ ...required, ...optional });
  return (name, value) => {
    checkProvidedFields(name, value);
    for (const [key, check] of Object.entries(required))
      check(`${name}.${key}`, (value as Record<string, unknown>)[key]);
  };
}

/**
 * Returns a copy of `record` without its `undefined` values, so that spreading it never overwrites a value with
 * `undefined`.
 */
export function omitUndefinedValues<T extends object>(record: T): T {
  return assignDefined({} as T, record);
}

/** Like `Object.assign`, but skips each entry of `source` whose value is `undefined`. */
export function assignDefined<T extends object>(
  target: T,
  source: { readonly [Key in keyof T]?: T[Key] | undefined },
): T {
  for (const key in source) if (source[key] !== undefined) target[key] = source[key] as T[typeof key];
  return target;
}

export function createArrayCheck(checkItem: Check): Check {
  return (name, value) => {
    checkArray(name, value);
    for (const [index, item] of Object.entries(value as object)) checkItem(`${name}[${index}]`, item);
  };
}

export function createRecordCheck(checkItem: Check): Check {
  return (name, value) => {
    checkRecord(name, value);
    for (const [key, item] of Object.entries(value as object)) checkItem(`${name}.${key}`, item);
  };
}
