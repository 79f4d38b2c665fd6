import { omitUndefinedValues } from '@colonnade/formatter';
import type { ListHelp, OptionGroupHelp, OptionHelp } from '../command-help.ts';
import type { CommandSpec } from '../command-spec.ts';
import { formatConstraintHelp } from '../constraints/binding.ts';
import type { DeclaredOption } from '../declarations/declarations.ts';
import { type Group, isUngroupedPlaceholder } from '../declarations/groups.ts';
import { formatLabel, type Labels, type StoredLabels } from '../i18n/labels.ts';
import { dedentAndTrim } from '../text/paragraphs.ts';
import { stripTitleFormatting, toModelTitle } from '../text/titles.ts';
import { buildOptionHelp } from './option.ts';

/**
 * Returns whether the positional `option` gets a row in the list of positionals. One that also has flags already has a
 * row among the options, so it gets a second row only if it has a description.
 */
function hasPositionalRow(option: DeclaredOption): boolean {
  return option.hasFlags ? option.description !== '' : option.documented;
}

function collectGroupMembers(groups: readonly Group[]): Set<DeclaredOption> {
  return new Set(groups.flatMap(group => [...group.members]));
}

/** Returns the options that help may show to the user. */
export function getVisibleOptions({ declarations, groups, optionConfigs }: CommandSpec): Set<DeclaredOption> {
  const groupedOptions = collectGroupMembers(groups);
  const hiddenGroupOptions = collectGroupMembers(groups.filter(group => group.hidden));
  const isVisible = (option: DeclaredOption): boolean => {
    const isHidden = option.hidden || hiddenGroupOptions.has(option);
    const isDocumented = option.documented || groupedOptions.has(option) || optionConfigs.has(option);
    return isDocumented && (!isHidden || declarations.showsHidden === true);
  };
  return new Set(declarations.options.filter(isVisible));
}

function omitInheritedMembers(group: Group): Group {
  return { ...group, members: new Set([...group.members].filter(option => !option.inherited)) };
}

function buildOptionGroupHelp(group: Group, options: OptionHelp[], spec: CommandSpec): OptionGroupHelp {
  const constraintTexts = spec.constraints
    .filter(constraint => constraint.group === group)
    .map(constraint => formatConstraintHelp(constraint, spec));
  const members = [...group.members];
  const groupHelp = {
    title: toModelTitle(group.title),
    label: isUngroupedPlaceholder(group, spec.declarations) ? 'options' : undefined,
    help: group.help && dedentAndTrim(group.help),
    constraint: [...new Set(constraintTexts)].filter(Boolean).join('; ') || undefined,
    onlyFor: members.every(option => option.onlyFor) ? members[0]?.onlyFor : undefined,
    options,
  };
  return omitUndefinedValues(groupHelp) as OptionGroupHelp;
}

export function readOptionLists(
  spec: CommandSpec,
  visibleOptions: ReadonlySet<DeclaredOption>,
): { positionals: OptionHelp[]; optionGroups: OptionGroupHelp[] } {
  const { labels, parameters } = spec.declarations;
  const readRows = (options: Iterable<DeclaredOption>): OptionHelp[] =>
    [...options]
      .filter(option => visibleOptions.has(option))
      .map(option => buildOptionHelp(option, spec, option.hasFlags ? 'flags' : 'positional'));
  const declaredGroups = spec.groups.map(group =>
    isUngroupedPlaceholder(group, spec.declarations) ? omitInheritedMembers(group) : group,
  );
  const groupedOptions = collectGroupMembers(declaredGroups);
  const ungroupedOptions = [...visibleOptions].filter(option => !groupedOptions.has(option));
  const ungroupedFlagOptions = ungroupedOptions
    .filter(option => option.hasFlags)
    .sort((a, b) => Number(a.builtIn) - Number(b.builtIn));

  const optionGroups: OptionGroupHelp[] = [];
  const addGroups = (inherited: boolean): void => {
    for (const group of declaredGroups) {
      if (group.inherited !== inherited) continue;
      const options = readRows(group.members);
      const reservesUngroupedPosition = !inherited && isUngroupedPlaceholder(group, spec.declarations);
      if (options.length > 0 || reservesUngroupedPosition)
        optionGroups.push(buildOptionGroupHelp(group, options, spec));
    }
  };
  const addUngroupedOptions = (label: keyof StoredLabels, predicate: (option: DeclaredOption) => boolean): void =>
    appendToOptionList(
      optionGroups,
      createBuiltInList(labels, label),
      readRows(ungroupedFlagOptions.filter(predicate)),
    );
  addGroups(false);
  addUngroupedOptions(getUngroupedOptionsLabel(optionGroups, labels), option => !option.inherited && !option.onlyFor);
  const defaultCommandOptions = ungroupedFlagOptions.filter(option => option.onlyFor);
  const onlyFor = defaultCommandOptions[0]?.onlyFor;
  if (onlyFor)
    optionGroups.push({
      title: formatLabel(labels.optionsOf, onlyFor),
      onlyFor,
      options: readRows(defaultCommandOptions),
    });
  addGroups(true);
  addUngroupedOptions('globalOptions', option => option.inherited);

  const getParameterIndex = ({ parameter }: DeclaredOption): number =>
    parameter ? parameters.indexOf(parameter) : parameters.length;
  const ungroupedSet = new Set(ungroupedOptions);
  const positionals = [...visibleOptions].filter(
    option => option.positional && (option.hasFlags || ungroupedSet.has(option)),
  );
  const listedPositionals = positionals.some(option => !option.hasFlags || hasPositionalRow(option)) ? positionals : [];
  return {
    positionals: listedPositionals
      .sort((a, b) => getParameterIndex(a) - getParameterIndex(b))
      .map(option => buildOptionHelp(option, spec, 'positional')),
    optionGroups: optionGroups.filter(group => group.options.length > 0),
  };
}

export function createBuiltInList(labels: Labels, label: keyof StoredLabels): ListHelp {
  return { title: toModelTitle(labels[label]), label };
}

/**
 * Returns the index in `groups` of the built-in list with `label`, or of an author's group with the same `title`, which
 * then receives that list's rows. Returns -1 if there is neither.
 */
export function findListIndex(groups: readonly OptionGroupHelp[], { title, label }: ListHelp): number {
  const normalizeTitle = (text: string): string => stripTitleFormatting(text).toLowerCase();
  return groups.findIndex(
    group => !group.constraint && (group.label === label || normalizeTitle(group.title) === normalizeTitle(title)),
  );
}

/** Appends `options` to `list` in `groups`. If `groups` does not contain that list, it is inserted at `insertIndex`. */
export function appendToOptionList(
  groups: OptionGroupHelp[],
  list: ListHelp,
  options: readonly OptionHelp[],
  insertIndex = groups.length,
): void {
  const listIndex = findListIndex(groups, list);
  const existingList = groups[listIndex];
  if (existingList) groups[listIndex] = { ...existingList, options: [...existingList.options, ...options] };
  else if (options.length > 0) groups.splice(insertIndex, 0, { ...list, options });
}

/**
 * Returns the label for the heading of a command's ungrouped options. `localGroups` are the groups that the command
 * does not inherit.
 */
export function getUngroupedOptionsLabel(localGroups: readonly OptionGroupHelp[], labels: Labels): keyof StoredLabels {
  const usesOptionsLabel =
    localGroups.every(group => group.onlyFor) ||
    findListIndex(localGroups, createBuiltInList(labels, 'options')) !== -1;
  return usesOptionsLabel ? 'options' : 'otherOptions';
}
