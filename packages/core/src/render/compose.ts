// Selects the sections of a page and their order, for the terminal and for every export.

import { splitHeading } from '@colonnade/formatter';
import {
  type CommandHelp,
  type CommandSummary,
  getProgramPath,
  type OptionGroupHelp,
  type OptionHelp,
  type VariableRuleHelp,
} from '../command-help.ts';
import type { LabelledSettings } from '../config/settings.ts';
import { formatLabel, type Labels } from '../i18n/labels.ts';
import { substituteProgramName } from '../model/stored-settings.ts';
import { dedentAndTrim } from '../text/paragraphs.ts';
import { applyShowGlobalOptions } from './global-options.ts';
import {
  createCommandHints,
  createCommandRow,
  createOptionRow,
  createPlainRow,
  createTopicRow,
  type Row,
  type RowFragment,
} from './rows.ts';

export interface PageSection {
  readonly heading: string;
  readonly help?: string | undefined;
  readonly constraint?: string | undefined;
  readonly rows: readonly Row[];
}

/**
 * Consecutive sections of one kind, such as all option groups. If `aligned` is set, they share the width of their first
 * column.
 */
export interface SectionGroup {
  readonly sections: readonly PageSection[];
  readonly aligned: boolean;
  /** A sentence that is shown below the last section. */
  readonly note?: string | undefined;
}

export interface ComposedPage {
  readonly labels: Labels;
  /** The `header` setting. Only a stand-alone page shows it, because a document would repeat it above every command. */
  readonly header: string;
  /** The hints that follow the command's description. */
  readonly descriptionHints: readonly RowFragment[];
  readonly sectionGroups: readonly SectionGroup[];
  /** The epilog and the footer. */
  readonly closingTexts: readonly string[];
}

function formatEnvNamingRule({ prefix, example, exceptions }: VariableRuleHelp, labels: Labels): string {
  const [prefixedTemplate = '', unprefixedTemplate = prefixedTemplate] =
    labels[exceptions.length > 0 ? 'envRuleExcept' : 'envRule'].split('|');
  const exceptionArgs = exceptions.length > 0 ? [exceptions.join(', ')] : [];
  return formatLabel(
    prefix ? prefixedTemplate : unprefixedTemplate,
    ...exceptionArgs,
    `${prefix}<NAME>`,
    example.variable,
    example.flag,
  );
}

export function composePage(fullCommand: CommandHelp, settings: LabelledSettings): ComposedPage {
  const command = applyShowGlobalOptions(fullCommand, settings);
  const { labels, hints = {} } = settings;
  const createSection = (
    { label, title, help, constraint }: Omit<OptionGroupHelp, 'options'>,
    rows: readonly Row[],
  ): PageSection => {
    const { heading, text } = splitHeading(label ? labels[label] : title);
    return { heading, help: text ? [text, help ?? []].flat().join('\n') : help, constraint, rows };
  };
  const createSectionGroup = (sections: readonly PageSection[], aligned = true): SectionGroup => ({
    sections: sections.filter(section => section.rows.length > 0),
    aligned,
  });

  const envNamingRule = hints.env === undefined ? command.variableRule : undefined;
  const coveredEnvNames = new Set<string | undefined>(envNamingRule?.variables);
  const toOptionRow = (option: OptionHelp): Row =>
    createOptionRow(option, labels, coveredEnvNames.has(option.env) ? { ...hints, env: false } : hints);
  const toGroupSection = (group: OptionGroupHelp): PageSection => createSection(group, group.options.map(toOptionRow));
  // The options of a default command are shown after the command list that introduces that command.
  const followsCommandList = (group: OptionGroupHelp): boolean =>
    group.onlyFor !== undefined && !settings.commandsFirst;
  const optionSections = [
    ...(command.positionals.length > 0
      ? [{ heading: labels.positionals, rows: command.positionals.map(toOptionRow) }]
      : []),
    ...command.optionGroups.filter(group => !followsCommandList(group)).map(toGroupSection),
  ];
  const constraints = settings.showConstraints ? command.constraints : [];
  const constraintRows = constraints.map(({ options, help }) =>
    createPlainRow([options.length > 1 ? `{${options.join(', ')}}` : options.join(), help]),
  );
  const toCommandRow = (summary: CommandSummary): Row => createCommandRow(summary, settings);
  const commandSections = command.commandSections.map(list => createSection(list, list.commands.map(toCommandRow)));
  const note = envNamingRule && formatEnvNamingRule(envNamingRule, labels);
  const optionSectionGroups = [
    { sections: optionSections, aligned: settings.alignOptionGroups ?? true, note },
    createSectionGroup([{ heading: labels.constraints, rows: constraintRows }]),
  ];
  const formatHeaderOrFooter = (text = ''): string =>
    substituteProgramName(dedentAndTrim(text), getProgramPath(command).join(' '));
  const topicSection = { heading: labels.helpTopics, rows: (command.topics ?? []).map(topic => createTopicRow(topic)) };
  const commandSectionGroup = createSectionGroup([...commandSections, topicSection], settings.alignSections);
  const extraSections = (command.extraSections ?? []).map(list => createSection(list, list.rows.map(createPlainRow)));
  const defaultCommandSectionGroup = createSectionGroup(
    command.optionGroups.filter(followsCommandList).map(toGroupSection),
    settings.alignOptionGroups,
  );
  const orderedGroups = settings.commandsFirst
    ? [commandSectionGroup, ...optionSectionGroups]
    : [...optionSectionGroups, commandSectionGroup, defaultCommandSectionGroup];
  return {
    labels,
    header: formatHeaderOrFooter(settings.header),
    descriptionHints: createCommandHints(command, labels, hints),
    sectionGroups: [
      ...orderedGroups,
      {
        sections: extraSections.filter(section => section.rows.length > 0 || section.help),
        aligned: commandSectionGroup.aligned,
      },
    ],
    closingTexts: [command.epilog, formatHeaderOrFooter(settings.footer)].filter(text => text.trim() !== ''),
  };
}
