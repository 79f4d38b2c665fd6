import type { TopicHelp } from '../command-help.ts';
import { type Declarations, listCommandNames, listLocalConfigs } from './declarations.ts';
import { type ConfigErrorReporter, createConfigError } from './unknown-names.ts';

/** Returns the command's topics, excluding any that is named `help` or has the name of a subcommand. */
export function listDeclaredTopics(declarations: Declarations): TopicHelp[] {
  const reservedNames = ['help', ...declarations.commands.flatMap(listCommandNames)];
  const topics = new Map(listLocalConfigs(declarations).flatMap(config => Object.entries(config.topics ?? {})));
  return [...topics].flatMap(([name, { summary, text }]) =>
    reservedNames.includes(name) ? [] : { name, summary, text },
  );
}

/**
 * Returns the topics to list on the page. If no help command could show them, it reports a configuration error and
 * returns none.
 */
export function resolveTopics(declarations: Declarations, reportError: ConfigErrorReporter): TopicHelp[] {
  const { settings, commands, self, programPrintsTopics } = declarations;
  const topics = listDeclaredTopics(declarations);
  const hasCustomHelpCommand =
    !self && commands.some(command => !command.isHelp && listCommandNames(command).includes('help'));
  if (topics.length === 0 || programPrintsTopics || (settings.helpCommand && !hasCustomHelpCommand)) return topics;
  reportError(
    createConfigError(declarations, 'config.topics requires settings.helpCommand, and no other command named "help"'),
  );
  return [];
}

export function isTopic(name: string, declarations: Declarations): boolean {
  return listDeclaredTopics(declarations).some(topic => topic.name === name);
}
