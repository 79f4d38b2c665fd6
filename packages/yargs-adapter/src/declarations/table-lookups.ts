// Helpers that look up an option in yargs' tables under any of its names.
import type { Table } from '../internals/types.ts';

export function findTableValue<T>(table: Table<T>, names: readonly string[]): T | undefined {
  for (const name of names) if (Object.hasOwn(table, name) && table[name] !== undefined) return table[name];
  return undefined;
}

export function hasAnyKey(table: object, names: readonly string[]): boolean {
  for (const name of names) if (Object.hasOwn(table, name)) return true;
  return false;
}

export function createNameTable(...lists: readonly Iterable<string>[]): Table<true> {
  const table: Table<true> = Object.create(null);
  for (const list of lists) for (const name of list) table[name] = true;
  return table;
}

/** Returns the first non-empty description under any of `names`, or an empty string. */
export function getDescription(descriptions: Table<unknown>, names: readonly string[]): string {
  for (const name of names)
    if (Object.hasOwn(descriptions, name) && descriptions[name]) return String(descriptions[name]);
  return '';
}
