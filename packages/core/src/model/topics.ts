// Converts help topics to pages. A topic is rendered and exported as a page that contains only its text.
import { type CommandHelp, getProgramPath, type TopicHelp } from '../command-help.ts';
import { getVisibleDescription, trimBlankLines } from '../text/paragraphs.ts';
import { copyLiveSettings } from './stored-settings.ts';

export function normalizeTopic({ name, summary, text }: TopicHelp): TopicHelp {
  return {
    name,
    summary: trimBlankLines(getVisibleDescription(summary)),
    text: trimBlankLines(getVisibleDescription(text)),
  };
}

/** Returns the command line that shows a topic of `command`, such as `app help db engines`, as an array. */
export function getTopicPath(command: CommandHelp, { name }: TopicHelp): string[] {
  return [...command.path.toSpliced(getProgramPath(command).length, 0, 'help'), name];
}

export function createTopicPage(command: CommandHelp, topic: TopicHelp): CommandHelp {
  const { formatVersion, labels } = command;
  const { header: _header, footer: _footer, ...settings } = command.settings;
  const { name, summary } = topic;
  const summaryFields = { name, summary, aliases: [], arguments: [], isDefault: false, deprecated: false };
  const textFields = { preamble: topic.text, usage: [], description: '', examples: [], epilog: '' };
  const listFields = { positionals: [], optionGroups: [], constraints: [], commandSections: [], commands: [] };
  const path = getTopicPath(command, topic);
  return copyLiveSettings(command, {
    formatVersion,
    path,
    ...summaryFields,
    ...textFields,
    ...listFields,
    labels,
    settings,
  });
}

/**
 * Returns the tree of `command` with a page for each topic, placed after the subcommands of the command that declares
 * it.
 */
export function withTopicPages(command: CommandHelp): CommandHelp {
  const topicPages = (command.topics ?? []).map(topic => createTopicPage(command, topic));
  return copyLiveSettings(command, { ...command, commands: [...command.commands.map(withTopicPages), ...topicPages] });
}
