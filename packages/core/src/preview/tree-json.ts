// The JSON form in which a tree travels to the colonnade command. A row that several pages share is stored once.

import { type CommandHelp, mapOptionRows, type OptionHelp } from '../command-help.ts';

function mapRowsInTree(tree: CommandHelp, mapRow: (row: OptionHelp) => unknown): CommandHelp {
  const commands = tree.commands.map(command => mapRowsInTree(command, mapRow));
  return mapOptionRows({ ...tree, commands }, mapRow as (row: OptionHelp) => OptionHelp);
}

/** Returns the JSON of `[tree, rows]`, where each option group of `tree` holds indexes into `rows`. */
export function serializeTree(tree: CommandHelp): string {
  const indexByRow = new Map<OptionHelp, number>();
  const indexedTree = mapRowsInTree(tree, row => indexByRow.getOrInsert(row, indexByRow.size));
  return JSON.stringify([indexedTree, [...indexByRow.keys()]]);
}

/** The inverse of `serializeTree`. */
export function parseTree(json: string): CommandHelp {
  const [indexedTree, rows] = JSON.parse(json);
  return mapRowsInTree(indexedTree, index => rows[Number(index)]);
}
