// To show a page, yargs runs a default command's builder on its parent's tables. This module records which entries
// belong to the parent and which to the default command.

import type { Level } from './level.ts';

/**
 * A level's `demandCommand()` and `demandOption()` entries from before its default command's builder changed its
 * tables.
 */
interface Demands {
  readonly commands: object | undefined;
  readonly options: object;
}

/** The changes that default command builders have made to the tables of one parent level. */
interface DefaultCommandChanges {
  readonly originalDemands: Demands;
  /** The option names that the builders added. They remain in the parent's tables, but are not the parent's options. */
  readonly addedNames: Set<string>;
}

const changesByParent = new WeakMap<Level, DefaultCommandChanges>();
const originalNamesByLevel = new WeakMap<Level, ReadonlySet<string>>();

function listTableNames({ tables: { options, descriptions } }: Level): string[] {
  return [options.key, options.alias, options.default, options.demandedOptions, descriptions].flatMap(Object.keys);
}

/**
 * Records the state of `parent` before the builder of `level` runs on its tables. Returns the function to call after
 * the page has been read.
 */
export function beginDefaultCommand(level: Level, parent: Level): () => void {
  const { demandedCommands, demandedOptions } = parent.tables.options;
  const originalDemands = { commands: demandedCommands._, options: { ...demandedOptions } };
  const changes = changesByParent.getOrInsert(parent, { originalDemands, addedNames: new Set() });
  const originalNames = new Set(listTableNames(parent)).difference(changes.addedNames);
  originalNamesByLevel.set(level, originalNames);
  return () => {
    for (const name of listTableNames(parent)) if (!originalNames.has(name)) changes.addedNames.add(name);
  };
}

/** Returns the original demands of `level`, or `undefined` if no default command has run on its tables. */
export function findOriginalDemands(level: Level | undefined): Demands | undefined {
  return level && changesByParent.get(level)?.originalDemands;
}

/**
 * Returns the option names that the parent's tables held before `level` ran on them, or `undefined` if `level` has
 * separate tables.
 */
export function findOriginalParentNames(level: Level): ReadonlySet<string> | undefined {
  return originalNamesByLevel.get(level);
}

/**
 * Whether the option with `names` is in a level's tables only because a default command's builder added it to the
 * tables of that level or an ancestor.
 */
export function isLeakedByDefaultCommand({ chain }: Level, names: readonly string[]): boolean {
  const containsAnyName = (nameSet: ReadonlySet<string> | undefined): boolean => names.some(name => nameSet?.has(name));
  return chain.some(
    (owner, index) =>
      containsAnyName(changesByParent.get(owner)?.addedNames) &&
      !chain
        .slice(index + 1)
        .some(descendant => descendant.isDefaultCommand || containsAnyName(descendant.declaredNames)),
  );
}
