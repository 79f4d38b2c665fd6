import { omitUndefinedValues } from '@colonnade/formatter';
import type { GroupConfig } from '../config/command-config.ts';
import type { Constraint } from '../config/constraint.ts';
import { stripTitleFormatting } from '../text/titles.ts';
import { type Declarations, type DeclaredOption, type Layer, selectOptionOrNegation } from './declarations.ts';
import {
  type ConfigErrorReporter,
  createUnknownNameError,
  findConfiguredOption,
  throwConfigError,
} from './unknown-names.ts';

export interface Group {
  readonly title: string;
  /** The options whose rows are listed in the group. */
  readonly members: Set<DeclaredOption>;
  /**
   * The options that the group's constraints count. This can differ from `members`, because a row such as
   * `--[no-]cache` represents two options.
   */
  readonly constrainedOptions: Set<DeclaredOption>;
  readonly constraints: { readonly layer: Layer; readonly constraint: Constraint }[];
  inherited: boolean;
  isConfigured?: boolean;
  /** Whether one of the group's options is not available in this command. */
  hasMissingMember?: boolean;
  help?: string | undefined;
  hidden?: boolean | undefined;
}

function listGroupConfigs({ configs }: Layer): [string, GroupConfig][] {
  return configs.flatMap(config => Object.entries(config.groups ?? {}));
}

/**
 * Returns whether a group is the placeholder for the ungrouped options. The English title `Options` is accepted in
 * every locale.
 */
export function isUngroupedPlaceholder({ title, constraints }: Group, { labels }: Declarations): boolean {
  return (
    constraints.length === 0 && ['Options', stripTitleFormatting(labels.options)].includes(stripTitleFormatting(title))
  );
}

/**
 * Returns `groups` with those in the `groups` config key first, in the key's order. The command's own config precedes
 * those of its ancestors.
 */
function sortGroupsByConfig(groups: ReadonlyMap<string, Group>, { layers }: Declarations): Group[] {
  const localFirstLayers = layers.toSorted((a, b) => Number(a.inherited) - Number(b.inherited));
  const groupsInConfig = localFirstLayers
    .flatMap(listGroupConfigs)
    .map(([title]) => groups.get(stripTitleFormatting(title)) as Group);
  return [...new Set([...groupsInConfig, ...groups.values()])];
}

/**
 * Inserts each ungrouped `--no-x` that has its own row after `--x` in the configured group of `--x`. A group with a
 * constraint is skipped, because its heading would then show the constraint for a flag that the constraint does not
 * count.
 */
function addNegationsToGroups(groups: readonly Group[], { find, negationPrefix = 'no-' }: Declarations): void {
  const groupedOptions = new Set(groups.flatMap(group => [...group.members]));
  for (const { members } of groups.filter(group => group.isConfigured && group.constraints.length === 0)) {
    const listUngroupedNegations = (option: DeclaredOption): DeclaredOption[] =>
      option.names.flatMap(name => find(negationPrefix + name) ?? []).filter(negation => !groupedOptions.has(negation));
    const orderedMembers = [...members].flatMap(option => [option, ...listUngroupedNegations(option)]);
    members.clear();
    for (const option of orderedMembers) members.add(option);
  }
}

/** Merges the groups declared in the parser with the configured groups, matching them by title. */
export function resolveGroups(declarations: Declarations, reportError: ConfigErrorReporter): Group[] {
  const groups = new Map<string, Group>();
  const addMembers = (layer: Layer, title: string, names: readonly string[], find: Layer['find']): Group => {
    const key = stripTitleFormatting(title);
    const group: Group = groups.get(key) ?? {
      title,
      members: new Set(),
      constrainedOptions: new Set(),
      constraints: [],
      inherited: true,
    };
    // If the command adds to an inherited group, the group becomes local. Deleting the key first moves it among the
    // command's other local groups.
    if (group.inherited && !layer.inherited) groups.delete(key);
    groups.set(key, group);
    group.inherited &&= layer.inherited;
    for (const name of names) {
      const option = find(name);
      if (option) {
        group.members.add(option);
        group.constrainedOptions.add(selectOptionOrNegation(option, name));
      }
      group.hasMissingMember ||= !option || (layer.inherited && layer.wasPositional(option));
    }
    return group;
  };

  for (const layer of declarations.layers) {
    for (const [title, names] of layer.groups) addMembers(layer, title, names, layer.find);
  }
  // One `configureCommand` call may set a group's options and another its constraint, so all configs are searched for
  // constraints first.
  const constrainedTitles = declarations.layers
    .flatMap(listGroupConfigs)
    .flatMap(([title, { constraint }]) => (constraint ? stripTitleFormatting(title) : []));
  const getErrorReporter = (title: string): ConfigErrorReporter =>
    constrainedTitles.includes(stripTitleFormatting(title)) ? throwConfigError : reportError;
  for (const layer of declarations.layers) {
    for (const [title, config] of listGroupConfigs(layer)) {
      const group = addMembers(layer, title, config.options ?? [], name =>
        findConfiguredOption(declarations, layer, `the group "${title}"`, name, getErrorReporter(title)),
      );
      Object.assign(group, omitUndefinedValues({ help: config.help, hidden: config.hidden }), { isConfigured: true });
      if (config.constraint) group.constraints.push({ layer, constraint: config.constraint });
    }
  }

  const sortedGroups = sortGroupsByConfig(groups, declarations);
  addNegationsToGroups(sortedGroups, declarations);
  // A group with a missing member is not reported as unknown, because the reason that it is empty has already been
  // reported.
  const isUnknown = (group: Group): boolean | undefined =>
    group.isConfigured &&
    !group.inherited &&
    group.members.size === 0 &&
    !group.hasMissingMember &&
    !declarations.isPartial &&
    !isUngroupedPlaceholder(group, declarations);
  for (const { title } of sortedGroups.filter(isUnknown)) {
    const knownTitles = sortedGroups
      .filter(group => group.members.size > 0)
      .map(group => stripTitleFormatting(group.title));
    getErrorReporter(title)(createUnknownNameError(declarations, 'groups', 'group', title, knownTitles));
  }
  return sortedGroups;
}
