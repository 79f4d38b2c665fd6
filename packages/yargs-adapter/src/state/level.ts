import {
  type CommandConfig,
  type DeclaredCommand,
  type ExampleHelp,
  getEffectiveSettings,
  type HelpSettings,
  hasSecretOption,
  mayHideDefault,
} from '@colonnade/core';
import type { Host } from '../internals/host.ts';
import type { Table } from '../internals/types.ts';
import { readTables, type Tables } from './tables.ts';

/** The declarations made at the top level of the program, or in one call of a command's builder. */
export class Level {
  readonly parent: Level | undefined;
  /** The command whose builder created this level. */
  command: DeclaredCommand | undefined;
  /** Whether this is a default command that was invoked without its name. Such a level shares its parent's page. */
  readonly isDefaultCommand: boolean;
  /** The names of the parent's non-global options, which yargs dropped when it entered this level. */
  readonly droppedNames: Table<boolean>;
  tables: Tables;
  /** The levels from the program down to this one. */
  readonly chain: readonly Level[];
  /** The levels that share a page with this one, ending with this one. */
  readonly pageLevels: readonly Level[];

  readonly settings: HelpSettings[] = [];
  readonly configs: CommandConfig[] = [];
  /** The configs made from Colonnade's extra keys in `.option()` and `.positional()` calls. */
  readonly inlineConfigs: CommandConfig[] = [];
  readonly groups = new Map<string, string[]>();
  /** The groups from the `group` key of `.positional()`, which yargs ignores. */
  readonly positionalGroups = new Map<string, string[]>();
  readonly declaredNames = new Set<string>();
  /** The names that were declared as options, including those that were also declared as positionals. */
  readonly flagNames = new Set<string>();
  readonly positionals = new Set<string>();
  readonly hidden = new Set<string>();
  readonly examples: ExampleHelp[] = [];
  readonly epilogs: string[] = [];
  usages: string[] | undefined = [];
  allowsShowHidden: boolean | undefined;

  constructor(host: Host, parent?: Level, entry: LevelEntry = {}, droppedNames: Table<boolean> = {}) {
    this.parent = parent;
    this.command = entry.command;
    this.isDefaultCommand = entry.isDefaultCommand ?? false;
    this.droppedNames = droppedNames;
    this.tables = readTables(host);
    this.chain = [...(parent?.chain ?? []), this];
    this.pageLevels = [...(this.isDefaultCommand && parent ? parent.pageLevels : []), this];
  }

  /** The inline configs and `configureCommand` configs of this level and its ancestors. */
  get effectiveConfigs(): CommandConfig[] {
    return this.chain.flatMap(level => [...level.inlineConfigs, ...level.configs]);
  }

  /** Whether this level or an ancestor marks an option as secret. */
  get hasSecrets(): boolean {
    return this.effectiveConfigs.some(hasSecretOption);
  }

  /**
   * Whether this level gets Colonnade's page. It does if `withHelp` or `configureCommand` applies to it, or if yargs'
   * built-in page would show a default that must be hidden.
   */
  get isEnabled(): boolean {
    return (
      this.chain.some(level => level.settings.length > 0) ||
      this.pageLevels.some(level => level.configs.length > 0) ||
      this.effectiveConfigs.some(mayHideDefault)
    );
  }

  get effectiveSettings(): HelpSettings {
    return getEffectiveSettings(
      this.chain.flatMap(level => level.settings),
      this.pageLevels.flatMap(level => level.configs),
    );
  }

  /** Returns the option names in this level's own and inherited groups whose title passes `includesTitle`. */
  listGroupedNames(includesTitle: (title: string) => boolean = () => true): string[] {
    const inheritedNames = this.parent?.listGroupedNames(includesTitle) ?? [];
    return [
      ...inheritedNames.filter(name => this.isDefaultCommand || !Object.hasOwn(this.droppedNames, name)),
      ...[...this.groups].flatMap(([title, names]) => (includesTitle(title) ? names : [])),
    ];
  }
}

export interface LevelEntry {
  readonly command?: DeclaredCommand | undefined;
  readonly isDefaultCommand?: boolean;
}

/**
 * Returns the hidden names or the positional names of a level, depending on `kind`. The result includes its ancestors'
 * names, unless the level declares them again.
 */
export function listEffectiveNames({ chain, pageLevels }: Level, kind: 'hidden' | 'positionals'): string[] {
  return chain.flatMap(owner =>
    [...owner[kind]].filter(
      name => pageLevels.includes(owner) || !pageLevels.some(level => level.declaredNames.has(name)),
    ),
  );
}
