// Determines the scope of an option: which command declared it, and which commands inherit it.

import { type Argv, type DeclaredOption, findParsedValue } from '@colonnade/core';
import { findOriginalDemands, findOriginalParentNames } from '../state/default-command.ts';
import type { Level } from '../state/level.ts';
import type { Tables } from '../state/tables.ts';
import { hasOptionNamed } from './known-names.ts';
import type { OptionNames } from './option-names.ts';
import { createNameTable, findTableValue, hasAnyKey } from './table-lookups.ts';

/** Returns the default of the option with `names`. The default of a dotted name may be a field of an object. */
function getDefault({ options }: Tables, names: readonly string[]): unknown {
  return findParsedValue(options.default as Argv, names);
}

/**
 * Whether the option with `names` is inherited from the parent command. It is not if one of `pageLevels` declares it
 * again, or changes its description, its default or whether it is required.
 */
function isInherited(pageLevels: readonly Level[], tables: Tables, names: readonly string[]): boolean {
  const baseLevel = pageLevels[0];
  for (const level of pageLevels) for (const name of names) if (level.declaredNames.has(name)) return false;
  if (!baseLevel?.parent || hasAnyKey(baseLevel.droppedNames, names) || !hasOptionNamed(baseLevel.parent, names))
    return false;
  const parentTables = baseLevel.parent.tables;
  return (
    findTableValue(parentTables.descriptions, names) === findTableValue(tables.descriptions, names) &&
    Object.is(getDefault(parentTables, names), getDefault(tables, names)) &&
    hasAnyKey(parentTables.options.demandedOptions, names) === hasAnyKey(tables.options.demandedOptions, names)
  );
}

/**
 * Whether the option with `names` is inherited from the root command, with no intermediate command declaring it again.
 */
function isInheritedFromRoot({ pageLevels, tables }: Level, names: readonly string[]): boolean {
  const parentLevel = pageLevels[0]?.parent;
  return !parentLevel || (isInherited(pageLevels, tables, names) && isInheritedFromRoot(parentLevel, names));
}

/** Whether `level` is a default command, and its parent does not declare the option with `names`. */
function isAddedByDefaultCommand(level: Level, names: readonly string[]): boolean {
  const { isDefaultCommand, parent } = level;
  if (!isDefaultCommand || !parent) return false;
  const parentNames = findOriginalParentNames(level);
  return parentNames ? !names.some(name => parentNames.has(name)) : !hasOptionNamed(parent, names);
}

type OptionScope = Pick<DeclaredOption, 'inherited' | 'topHelpFlag' | 'onlyFor' | 'reachesSubcommands'>;
type ScopeInputs = Pick<DeclaredOption, 'builtIn' | 'hidden' | 'hasFlags' | 'required'>;

/** Creates a function that returns whether an option of `level` is inherited, and whether it applies to subcommands. */
export function createScopeReader(
  level: Level,
  tables: Tables,
  topHelpFlag: string | undefined,
): (option: OptionNames, inputs: ScopeInputs) => OptionScope {
  const { pageLevels, parent, command } = level;
  const pageParent = pageLevels[0]?.parent;
  const localNames = createNameTable(tables.options.local);
  const parentDemandedOptions = findOriginalDemands(parent)?.options ?? parent?.tables.options.demandedOptions ?? {};
  const hasSiblings =
    level.isDefaultCommand && Object.keys(parent?.tables.handlers ?? {}).length > 1 && !command?.hidden;
  return ({ keys, linked }, { builtIn, hidden, hasFlags, required }) => {
    const inherited = pageParent !== undefined && (builtIn || isInherited(pageLevels, tables, keys));
    const belongsToDefaultCommand = !builtIn && isAddedByDefaultCommand(level, keys);
    const isInheritable =
      level.isDefaultCommand && required ? hasAnyKey(parentDemandedOptions, linked.names) : !belongsToDefaultCommand;
    return {
      inherited,
      topHelpFlag: inherited && !hidden && isInheritedFromRoot(pageParent, keys) ? topHelpFlag : undefined,
      onlyFor: belongsToDefaultCommand && hasSiblings && hasFlags ? command?.name || undefined : undefined,
      reachesSubcommands: isInheritable && !hasAnyKey(localNames, linked.names),
    };
  };
}
