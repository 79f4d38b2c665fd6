// If Colonnade is first called inside a builder, the levels of the enclosing commands are reconstructed from the state
// that yargs has saved.

import { readFrozenUsages } from '../internals/frozen-usages.ts';
import type { Host } from '../internals/host.ts';
import { type Table, TYPE_LIST_KEYS } from '../internals/types.ts';
import { parseCommandRow } from './commands.ts';
import { Level } from './level.ts';

/** Reconstructs the levels from the program down to the command whose builder is running, and returns the last one. */
export function buildLevelChain(host: Host): Level {
  const ancestorUsages = readFrozenUsages(host).slice(0, -1);
  const commandRows = ancestorUsages.flatMap(frozenUsage => frozenUsage.commands);
  const descriptions = ancestorUsages.at(-1)?.descriptions ?? {};
  const pickInherited = <T>(table: Table<T>): Table<T> =>
    Object.fromEntries(Object.entries(table).filter(([name]) => Object.hasOwn(descriptions, name)));
  const currentOptions = host.y.getOptions();
  const options = {
    ...currentOptions,
    key: {},
    alias: {},
    choices: {},
    narg: {},
    ...Object.fromEntries(TYPE_LIST_KEYS.map(listKey => [listKey, []])),
    default: pickInherited(currentOptions.default),
    demandedOptions: pickInherited(currentOptions.demandedOptions),
  };

  let level = new Level(host);
  for (const signature of host.context.fullCommands) {
    level.tables = { ...level.tables, options, descriptions };
    const row = commandRows.findLast(([rowSignature]) => rowSignature === signature) ?? [signature, '', false, []];
    level = new Level(host, level, { command: parseCommandRow(row) });
  }
  return level;
}
