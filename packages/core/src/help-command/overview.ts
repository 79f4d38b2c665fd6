// Renders `help --all`, which has one row for each command, labelled with its full path.

import type { OutputStream } from '@colonnade/formatter';
import { type CommandHelp, type CommandSummary, listCommandRows, listPageFlags, listPages } from '../command-help.ts';
import type { HelpSettings, LabelledSettings } from '../config/settings.ts';
import { copyLiveSettings, resolvePageSettings } from '../model/stored-settings.ts';
import { getTopicPath } from '../model/topics.ts';
import { renderWithWriter, writeSectionGroup } from '../render/page-writer.ts';
import { createCommandRow, createTopicRow, type Row } from '../render/rows.ts';
import { getFirstParagraph } from '../text/paragraphs.ts';

/**
 * Moves each row that is listed on another command's page to the page of its real parent (`parentPath`), whose
 * `commands` contain that row's page.
 */
export function moveRowsToParents(root: CommandHelp): CommandHelp {
  const pages = listPages(root);
  const rows = pages.flatMap(listCommandRows);
  const rowsByParent = Map.groupBy(rows, row => row.parentPath?.join(' '));
  const getIncomingRows = (page: CommandHelp): CommandSummary[] => rowsByParent.get(page.path.join(' ')) ?? [];
  const movedRows = new Set(pages.flatMap(getIncomingRows));
  const moveRows = (page: CommandHelp): CommandHelp =>
    copyLiveSettings(page, {
      ...page,
      commands: page.commands.map(moveRows),
      commandSections: [
        ...page.commandSections.map(list => ({ ...list, commands: list.commands.filter(row => !movedRows.has(row)) })),
        { title: '', commands: getIncomingRows(page) },
      ],
    });
  return movedRows.size > 0 ? moveRows(root) : root;
}

/** Returns the subcommands that a page lists, in display order, each paired with its page if it has one. */
export function listSubcommandEntries(command: CommandHelp): [CommandSummary, CommandHelp | undefined][] {
  const pagesByName = new Map(command.commands.map(page => [page.name, page]));
  // Duplicates are removed, since a command may be in two sections and a name may have been declared twice.
  const rowsByName = new Map(listCommandRows(command).map(row => [row.name, row]));
  return [...rowsByName.values()].map(row => [row, pagesByName.get(row.name)]);
}

function createFullPathRow(path: readonly string[], summary: CommandSummary, settings: LabelledSettings): Row {
  const name = path.filter(Boolean).join(' ');
  const termField = summary.term === undefined ? {} : { term: [...path.slice(0, -1), summary.term].join(' ') };
  return createCommandRow({ ...summary, ...termField, name, summary: getFirstParagraph(summary.summary) }, settings);
}

function createDescendantRows(command: CommandHelp, settings: LabelledSettings): Row[] {
  return listSubcommandEntries(command).flatMap(([row, page]) => [
    createFullPathRow([...(row.parentPath ?? command.path), row.name], row, settings),
    ...(page ? createDescendantRows(page, settings) : []),
  ]);
}

function createTopicRows(command: CommandHelp): Row[] {
  return (command.topics ?? []).map(topic => createTopicRow(topic, getTopicPath(command, topic).join(' ')));
}

export function renderOverview(root: CommandHelp, overrides: HelpSettings, stream: OutputStream | undefined): string {
  const settings = resolvePageSettings(root, overrides);
  const rows = [
    ...(root.path.length > 1 ? [createFullPathRow(root.path, root, settings)] : []),
    ...createDescendantRows(moveRowsToParents(root), settings),
  ];
  const { labels } = settings;
  const topicSection = { heading: labels.helpTopics, rows: listPages(root).flatMap(createTopicRows) };
  const sections = [{ heading: labels.commands, rows }, ...(topicSection.rows.length > 0 ? [topicSection] : [])];
  return renderWithWriter({ settings, stream, declaredFlags: () => listPageFlags(root) }, writer =>
    writeSectionGroup(writer, { sections, aligned: true }),
  );
}
