// Determines how a subcommand's page shows the options that it inherits.

import { type CommandHelp, listPageOptions, type OptionGroupHelp, type OptionHelp } from '../command-help.ts';
import type { LabelledSettings } from '../config/settings.ts';
import { selectPrimaryForm } from '../declarations/flags.ts';
import { formatLabel, type Labels } from '../i18n/labels.ts';
import {
  appendToOptionList,
  createBuiltInList,
  findListIndex,
  getUngroupedOptionsLabel,
} from '../model/option-groups.ts';
import { LINE_BREAK } from '../text/paragraphs.ts';

/**
 * Returns the command's groups with only the options that satisfy `shouldKeep`. Groups that become empty are removed.
 */
function filterOptionGroups(
  { optionGroups }: CommandHelp,
  shouldKeep: (option: OptionHelp) => boolean,
): OptionGroupHelp[] {
  return optionGroups
    .map(group => ({ ...group, options: group.options.filter(shouldKeep) }))
    .filter(group => group.options.length > 0);
}

/**
 * Returns `command` with only the options that satisfy `shouldKeep`. A constraint that names a removed option is
 * removed too.
 */
function filterPageOptions(command: CommandHelp, shouldKeep: (option: OptionHelp) => boolean): CommandHelp {
  const removedFlags = new Set(
    listPageOptions(command)
      .filter(option => !shouldKeep(option))
      .flatMap(option => option.forms),
  );
  return {
    ...command,
    optionGroups: filterOptionGroups(command, shouldKeep),
    constraints: command.constraints.filter(constraint => !constraint.options.some(flag => removedFlags.has(flag))),
  };
}

/** Returns the option's main flag, followed by its negated flag if it is a boolean option that is on by default. */
function listMainAndNegatedFlags({ forms, negation }: OptionHelp): string[] {
  const flag = selectPrimaryForm(forms);
  return negation && flag.startsWith('--') ? [flag, `--${negation}${flag.slice(2)}`] : [flag];
}

/**
 * Replaces the rows of the root command's options with a list of their flags. A group with a constraint keeps all its
 * rows, because the constraint in its heading would be false for the remaining rows alone.
 */
function collapseRootOptions(command: CommandHelp, labels: Labels): CommandHelp {
  const collapsedOptions = command.optionGroups
    .flatMap(group => (group.constraint ? [] : group.options))
    .filter(option => option.shownBy && !option.required);
  if (!collapsedOptions[0]?.shownBy) return command;
  const flagList = [...new Set(collapsedOptions.flatMap(listMainAndNegatedFlags))].join(', ');
  const text = flagList + LINE_BREAK + formatLabel(labels.seeGlobalOptions, collapsedOptions[0].shownBy);

  const optionGroups = filterOptionGroups(command, option => !collapsedOptions.includes(option));
  const list = createBuiltInList(labels, 'globalOptions');
  const listIndex = findListIndex(optionGroups, list);
  const globalGroup = optionGroups[listIndex] ?? { ...list, options: [] };
  const help = globalGroup.help ? globalGroup.help + LINE_BREAK + text : text;
  optionGroups[listIndex === -1 ? optionGroups.length : listIndex] = { ...globalGroup, help };
  return { ...command, optionGroups };
}

/**
 * If the only global options are the built-in help and version options, moves them to the end of the command's own
 * options, because they do not justify a separate section.
 */
function moveBuiltInOptions(command: CommandHelp, labels: Labels): CommandHelp {
  const globalGroup = command.optionGroups.find(group => group.label === 'globalOptions');
  if (!globalGroup?.options.every(option => option.builtIn)) return command;
  const helpOnlyGroups = globalGroup.help ? [{ ...globalGroup, options: [] }] : [];
  const optionGroups = command.optionGroups.flatMap(group => (group === globalGroup ? helpOnlyGroups : group));
  const localGroups = optionGroups.filter(group => !group.onlyFor && group.options.some(option => !option.inherited));
  const list = createBuiltInList(labels, getUngroupedOptionsLabel(localGroups, labels));
  appendToOptionList(
    optionGroups,
    list,
    globalGroup.options,
    optionGroups.findLastIndex(group => localGroups.includes(group)) + 1,
  );
  return { ...command, optionGroups };
}

/**
 * Relabels "Other options" as "Options" if it is the first list. That happens when all preceding groups were removed,
 * as on a concise page.
 */
function withFirstListRelabelled(command: CommandHelp, labels: Labels): CommandHelp {
  const [firstGroup, ...otherGroups] = command.optionGroups;
  if (firstGroup?.label !== 'otherOptions') return command;
  return { ...command, optionGroups: [{ ...firstGroup, ...createBuiltInList(labels, 'options') }, ...otherGroups] };
}

/**
 * Applies the `showGlobalOptions` setting to `fullCommand`. The result has no empty group, except the one that lists
 * the flags of the root command's options.
 */
export function applyShowGlobalOptions(fullCommand: CommandHelp, settings: LabelledSettings): CommandHelp {
  const { labels, showGlobalOptions = true } = settings;
  const filteredCommand = filterPageOptions(
    fullCommand,
    option => Boolean(showGlobalOptions) || !option.inherited || option.required,
  );
  const command = withFirstListRelabelled(filteredCommand, labels);
  return moveBuiltInOptions(showGlobalOptions === 'names' ? collapseRootOptions(command, labels) : command, labels);
}
