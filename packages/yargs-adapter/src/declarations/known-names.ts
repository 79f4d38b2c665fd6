// Classifies the option names in yargs' tables by how much the author has declared about them.

import { TYPE_LIST_KEYS } from '../internals/types.ts';
import type { Level } from '../state/level.ts';
import type { Tables } from '../state/tables.ts';
import { hasAnyKey } from './table-lookups.ts';

/** Returns the option names that yargs lists on its built-in page, in the same order. */
export function getListedNames({ options, descriptions }: Tables, groupedNames: readonly string[]): string[] {
  return Object.keys(descriptions).concat(
    Object.keys(options.demandedOptions),
    Object.keys(options.default),
    groupedNames,
  );
}

/** Returns the names from `getListedNames`, and those that appear only in `.alias()`. */
export function getDocumentedNames(tables: Tables, groupedNames: readonly string[]): string[] {
  const names = getListedNames(tables, groupedNames);
  for (const [name, aliases] of Object.entries(tables.options.alias)) {
    if (aliases.length > 0) names.push(name);
    for (const alias of aliases) names.push(String(alias));
  }
  return names;
}

/** Returns the names that are known from only a type, a number of values, choices or a coercion. */
export function getUndocumentedNames({ options }: Tables): string[] {
  const { key, choices, narg, coerce = {} } = options;
  return Object.keys(key).concat(
    ...[choices, narg, coerce].map(Object.keys),
    ...TYPE_LIST_KEYS.map(listKey => options[listKey]),
  );
}

/** Returns all option names in `tables`, without those that appear only in a group. */
export function getDeclaredNames(tables: Tables): Set<string> {
  return new Set([...getDocumentedNames(tables, []), ...getUndocumentedNames(tables)]);
}

/**
 * Whether `names` come only from the alias of a removed option. `.version(false)` and `.help(false)` remove their
 * option from yargs' tables, but not an alias that refers to it.
 */
export function isLeftoverAlias(
  { chain }: Level,
  { options, descriptions }: Tables,
  names: readonly string[],
): boolean {
  if (names.length < 2) return false;
  const wasBuiltIn = (name: string): boolean =>
    ['help', 'version'].includes(name) || chain.some(level => Object.hasOwn(level.tables.descriptions, name));
  const isDeclared = [descriptions, options.key, options.default, options.demandedOptions].some(table =>
    hasAnyKey(table, names),
  );
  return !isDeclared && names.some(wasBuiltIn);
}

const knownNamesByTables = new WeakMap<Tables, ReadonlySet<string>>();

/** Whether `level` has an option with any of `names`, regardless of how it was declared. */
export function hasOptionNamed(level: Level, names: readonly string[]): boolean {
  const { tables } = level;
  const knownNames = knownNamesByTables.getOrInsertComputed(
    tables,
    () => new Set([...getDocumentedNames(tables, level.listGroupedNames()), ...getUndocumentedNames(tables)]),
  );
  return names.some(name => knownNames.has(name));
}
