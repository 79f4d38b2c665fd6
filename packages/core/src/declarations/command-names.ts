import { findClosestNames } from '@colonnade/formatter';
import type { HelpSettings } from '../config/settings.ts';
import { formatLabel } from '../i18n/labels.ts';
import { escapeControlCharacters } from '../text/value-format.ts';
import { createDeclaredParameter } from './base-declarations.ts';
import { type Declarations, type DeclaredCommand, listCommandNames } from './declarations.ts';

/** The maximum number of names in a "Did you mean" suggestion. */
export const MAX_SUGGESTIONS = 3;

export function hasNamedCommands(commands: readonly DeclaredCommand[]): boolean {
  return commands.flatMap(listCommandNames).some(name => name !== '');
}

/**
 * Returns whether `help` is accepted as a subcommand beside `commands`. It is if there are named subcommands or if
 * `isRootOrHasTopics` is set, unless the author has declared a command named `help`.
 */
export function supportsHelpCommand(commands: readonly DeclaredCommand[], isRootOrHasTopics: boolean): boolean {
  return (isRootOrHasTopics || hasNamedCommands(commands)) && !commands.flatMap(listCommandNames).includes('help');
}

/** Creates the declaration of Colonnade's help command, as it is listed among `commands`. */
export function createDeclaredHelpCommand({ commands, labels }: Declarations): DeclaredCommand {
  const parameters = hasNamedCommands(commands) ? [createDeclaredParameter(labels.command, false, true)] : [];
  const commonFields = { hidden: false, isDefault: false, deprecated: false };
  const name = commands.find(command => command.isHelp)?.name ?? 'help';
  return { name, aliases: [], parameters, description: labels.showHelp, isHelp: true, ...commonFields };
}

/**
 * Returns the help command that the `helpCommand` setting enables for this command: the parser's built-in one if it
 * exists, otherwise Colonnade's.
 */
export function findDeclaredHelpCommand(declarations: Declarations): DeclaredCommand | undefined {
  const { settings, commands, self } = declarations;
  if (!settings.helpCommand) return undefined;
  return (
    commands.find(command => command.isHelp) ??
    (supportsHelpCommand(commands, !self) ? createDeclaredHelpCommand(declarations) : undefined)
  );
}

/** The fields of a command that are needed to match an argument against it. */
export type CommandNames = Pick<DeclaredCommand, 'name' | 'aliases' | 'hidden' | 'isReplaced'>;

/**
 * Returns the candidates for prefix matching: `commands`, plus Colonnade's help command if it is enabled and would not
 * be the only subcommand.
 */
export function listPrefixCandidates(
  commands: readonly DeclaredCommand[],
  { helpCommand }: HelpSettings,
): CommandNames[] {
  const includesHelp = helpCommand && supportsHelpCommand(commands, false);
  return [...commands, ...(includesHelp ? [{ name: 'help', aliases: [], hidden: false }] : [])];
}

/**
 * Returns the names of the commands that `arg` may refer to: the command with that exact name or alias, or otherwise
 * every visible command with a name or alias that starts with `arg`.
 */
export function matchCommand(declaredCommands: readonly CommandNames[], arg: string): string[] {
  if (arg === '') return [];
  const commands = declaredCommands.filter(command => !command.isReplaced);
  const exactMatch = commands.find(({ name }) => name === arg) ?? commands.find(({ aliases }) => aliases.includes(arg));
  if (exactMatch) return [exactMatch.name];
  const prefixMatches = commands.filter(
    command => !command.hidden && listCommandNames(command).some(name => name.startsWith(arg)),
  );
  return [...new Set(prefixMatches.map(command => command.name))];
}

/** Formats the usage error for a `prefix` that has several `matches`. */
export function formatAmbiguousCommandMessage(
  prefix: string,
  matches: readonly string[],
  { labels }: Declarations,
): string {
  return formatLabel(labels.ambiguousCommand, escapeControlCharacters(prefix), matches.join(', '));
}

/** Returns the `commands` that may be suggested to the user: those that have a name and are not hidden. */
export function filterSuggestableCommands<Command extends CommandNames>(commands: readonly Command[]): Command[] {
  return commands.filter(command => command.name && !command.hidden);
}

/**
 * Returns the names of the visible commands that `arg` may be a misspelling of. The primary name is returned even if an
 * alias matched.
 */
export function suggestCommandNames(
  arg: string,
  { commands }: { readonly commands: readonly CommandNames[] },
): string[] {
  const visibleCommands = filterSuggestableCommands(commands);
  const similarNames = new Set(findClosestNames(arg, visibleCommands.flatMap(listCommandNames)));
  const suggestedCommands = visibleCommands.filter(command =>
    listCommandNames(command).some(name => similarNames.has(name)),
  );
  return [...new Set(suggestedCommands.map(command => command.name))].slice(0, MAX_SUGGESTIONS);
}
