import { hasNamedCommands, suggestCommandNames } from '../declarations/command-names.ts';
import type { Declarations } from '../declarations/declarations.ts';
import { listDeclaredTopics } from '../declarations/topics.ts';
import type { KnownCommand } from '../errors/explanation.ts';
import { selectFirstMatches, suggestNestedCommands } from '../errors/suggestions.ts';
import { formatLabel } from '../i18n/labels.ts';
import { escapeControlCharacters } from '../text/value-format.ts';

export function withSuggestions(message: string, suggestions: readonly string[], declarations: Declarations): string {
  if (suggestions.length === 0 || declarations.disablesSuggestions) return message;
  return `${message}\n${formatLabel(declarations.labels.didYouMean, suggestions.join(', '))}`;
}

/**
 * Returns the usage error for `arg`, an argument of `help` that names no command or topic. If `position` is `'later'`,
 * `arg` follows a command name and may be a positional, or a subcommand that is added only when that command runs. The
 * result is then `undefined`, unless a similar name exists.
 */
export function formatUnknownHelpTargetError(
  arg: string,
  declarations: Declarations,
  position: 'first' | 'later',
  knownCommands: readonly KnownCommand[],
): string | undefined {
  const { parameters, labels } = declarations;
  const topics = listDeclaredTopics(declarations).map(({ name }) => ({ name, aliases: [], hidden: false }));
  const suggestions = selectFirstMatches(
    suggestNestedCommands(arg, declarations.path, knownCommands),
    suggestCommandNames(arg, { commands: [...declarations.commands, ...topics] }),
  );
  const mayBeValid = parameters.length > 0 || !hasNamedCommands(declarations.commands);
  if (position === 'later' && mayBeValid && suggestions.length === 0) return undefined;
  return withSuggestions(formatLabel(labels.unknownCommand, escapeControlCharacters(arg)), suggestions, declarations);
}
