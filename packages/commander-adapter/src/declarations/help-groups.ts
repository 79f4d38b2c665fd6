// Reads commander's help groups (version 14 and later). commander orders groups by the declaration order of their first
// items, even if the items are sorted.

import {
  addToGroup,
  type CommandConfig,
  type DeclaredOption,
  type Labels,
  PARSER_LABELS,
  stripTitleFormatting,
} from '@colonnade/core';
import { callGetter } from '../internals/command.ts';
import type { Command } from '../internals/types.ts';
import { getOrigin } from './origins.ts';

/**
 * Returns a map from each group title, in commander's order, to an empty list of names. The position of the ungrouped
 * items is reserved by a group titled `defaultTitle`, which stays empty so that `configureCommand` can still group
 * them. The help option and the help command are in `visibleItems` but not in `declaredItems`, so their groups come
 * last.
 */
function createOrderedGroups<Item>(
  declaredItems: readonly Item[],
  visibleItems: readonly Item[],
  getTitle: (item: Item) => string | undefined,
  defaultTitle: string,
): Map<string, string[]> {
  const hasTitles = [...declaredItems, ...visibleItems].some(getTitle);
  return new Map(
    hasTitles ? [...declaredItems.map(getTitle), defaultTitle].map(title => [title || defaultTitle, []]) : [],
  );
}

/** Returns the option names in each help group of `command`. `options` are its options in display order. */
export function readOptionGroups(
  command: Command,
  options: readonly DeclaredOption[],
  labels: Labels,
): Map<string, string[]> {
  const localOptions = options.flatMap(option => (option.inherited ? [] : (getOrigin(option).option ?? [])));
  const groups = createOrderedGroups(command.options, localOptions, option => option.helpGroupHeading, labels.options);
  for (const option of options) {
    const title = getOrigin(option).option?.helpGroupHeading;
    if (title) addToGroup(groups, title, option.names.slice(0, 1));
  }
  return groups;
}

/** Converts the command groups of `command` to a config with `sections`. `subcommands` must be in display order. */
export function readCommandSections(command: Command, subcommands: Iterable<Command>, labels: Labels): CommandConfig[] {
  const getTitle = (subcommand: Command): string | undefined => {
    const title = callGetter(subcommand, 'helpGroup');
    return title && stripTitleFormatting(title) !== stripTitleFormatting(PARSER_LABELS.commands) ? title : undefined;
  };
  const displayedCommands = [...subcommands];
  const groups = createOrderedGroups(command.commands, displayedCommands, getTitle, labels.commands);
  for (const subcommand of displayedCommands) {
    const title = getTitle(subcommand);
    if (title) addToGroup(groups, title, [callGetter(subcommand, 'name')]);
  }
  return groups.size > 0 ? [{ sections: [...groups].map(([title, commands]) => ({ title, commands })) }] : [];
}
