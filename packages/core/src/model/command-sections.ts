import { omitUndefinedValues } from '@colonnade/formatter';
import type { CommandSectionHelp, CommandSummary } from '../command-help.ts';
import type { CommandSpec } from '../command-spec.ts';
import { findDeclaredHelpCommand } from '../declarations/command-names.ts';
import type { Declarations, DeclaredCommand } from '../declarations/declarations.ts';
import { formatLabel } from '../i18n/labels.ts';
import { dedentAndTrim, getFirstParagraph, getVisibleDescription } from '../text/paragraphs.ts';
import { stripTitleFormatting, toModelTitle } from '../text/titles.ts';
import { createBuiltInList } from './option-groups.ts';
import { sortCommandsByName } from './sort.ts';

export function toCommandSummary(command: DeclaredCommand): CommandSummary {
  const { name, aliases, visibleAliases = aliases, parameters, isDefault, deprecated } = command;
  const description = getVisibleDescription(command.description);
  // A command without a page of its own keeps its whole description, since no other page would show the rest.
  const summary =
    getVisibleDescription(command.summary ?? '') ||
    (name && !command.isReplaced ? getFirstParagraph(description) : description);
  const parameterForms = parameters.map(({ form }) => form);
  return { name, aliases: [...visibleAliases], arguments: parameterForms, summary, isDefault, deprecated };
}

function toCommandListEntry(command: DeclaredCommand): CommandSummary {
  const { term, text } = command.getCustomRowText?.() ?? {};
  return {
    ...toCommandSummary(command),
    ...(command.isHelp && { isHelp: true }),
    ...(command.parentPath && { parentPath: command.parentPath }),
    ...(term !== undefined && { term }),
    ...(text !== undefined && { summary: getVisibleDescription(text), hasNoHints: true }),
  };
}

/**
 * Returns the subcommands that the page lists. If the only visible one is an unnamed default command, the result is
 * empty, because the page itself describes that command.
 */
export function listDisplayedCommands({ commands }: Declarations): DeclaredCommand[] {
  const visibleCommands = commands.filter(command => !command.hidden);
  return visibleCommands.length > 1 || visibleCommands[0]?.name ? visibleCommands : [];
}

/**
 * Appends "or search it with --find" to the summary of the help command, since nothing else on the page mentions
 * `--find`. Other commands are returned unchanged.
 */
function withSearchHint(command: DeclaredCommand, { settings, labels }: Declarations): DeclaredCommand {
  if (!command.isHelp || !settings.helpCommand) return command;
  return { ...command, summary: formatLabel(labels.helpSummary, command.description.replace(/[.。]$/, '')) };
}

export function readCommandSections({ declarations, sections }: CommandSpec): CommandSectionHelp[] {
  const { labels, sortsCommands = false } = declarations;
  const displayedCommands = new Set(listDisplayedCommands(declarations));
  const toListEntries = (commands: readonly DeclaredCommand[], isSorted: boolean): CommandSummary[] =>
    (isSorted ? sortCommandsByName(commands) : commands).map(command =>
      toCommandListEntry(withSearchHint(command, declarations)),
    );
  const customSections = sections.map(({ title, help, commands, ...section }): CommandSectionHelp => {
    // The parser's sort setting applies to a section unless the parent command lists that section's commands in an
    // explicit order.
    const shouldSort = section.sorted ?? (sortsCommands && !section.isOrdered);
    const visibleCommands = commands.filter(command => displayedCommands.has(command) || command.isHelp);
    return omitUndefinedValues({
      title: toModelTitle(title),
      help: help && dedentAndTrim(help),
      commands: toListEntries(visibleCommands, shouldSort),
    });
  });
  const hasRows = (section: CommandSectionHelp): boolean => section.commands.length > 0;

  const commandsInSections = new Set(sections.flatMap(section => section.commands));
  // The help command works at every level, but it is listed only on the root page unless a section includes it.
  const helpCommand =
    declarations.self || [...commandsInSections].some(command => command.isHelp)
      ? undefined
      : findDeclaredHelpCommand(declarations);
  if (helpCommand) displayedCommands.add(helpCommand);
  const remainingCommands = [...displayedCommands].filter(command => !commandsInSections.has(command));
  const remainingEntries = toListEntries(remainingCommands, sortsCommands);
  // An empty section titled "Commands" sets the position of the commands that belong to no section.
  const defaultSectionIndex = sections.findIndex(
    section =>
      section.commands.length === 0 && stripTitleFormatting(section.title) === stripTitleFormatting(labels.commands),
  );
  const label = defaultSectionIndex === -1 && customSections.some(hasRows) ? 'otherCommands' : 'commands';
  return customSections
    .toSpliced(defaultSectionIndex === -1 ? customSections.length : defaultSectionIndex, 0, {
      ...createBuiltInList(labels, label),
      commands: remainingEntries,
    })
    .filter(hasRows);
}
