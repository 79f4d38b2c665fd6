import type { Table } from '../internals/types.ts';
import type { Tables } from '../state/tables.ts';
import type { OptionNames } from './option-names.ts';

/**
 * Returns the names of an option that are not hidden. Hiding an alias hides only that alias. Hiding the main name also
 * hides its aliases, unless yargs' built-in page would still list one of them.
 */
export function listVisibleNames(
  { names }: OptionNames,
  tables: Tables,
  groupedNames: readonly string[],
  hiddenNames: Table<true>,
): string[] {
  const uniqueNames = names.length === 1 ? names : [...new Set(names)];
  const unhiddenNames = uniqueNames.filter(name => !hiddenNames[name]);
  if (unhiddenNames.length === uniqueNames.length) return unhiddenNames;
  const { options, descriptions } = tables;
  const getAliases = (name: string): string[] =>
    (Object.hasOwn(options.alias, name) ? (options.alias[name] ?? []) : []).map(String);
  const isListed = (name: string): boolean =>
    [descriptions, options.demandedOptions, options.default].some(table => Object.hasOwn(table, name)) ||
    getAliases(name).some(alias => descriptions[alias] || Object.hasOwn(options.demandedOptions, alias));
  const aliases = new Set(uniqueNames.flatMap(getAliases));
  const hasMutualAlias = (name: string): boolean => getAliases(name).some(alias => getAliases(alias).includes(name));
  return unhiddenNames.some(
    name => groupedNames.includes(name) || ((!aliases.has(name) || hasMutualAlias(name)) && isListed(name)),
  )
    ? unhiddenNames
    : [];
}
