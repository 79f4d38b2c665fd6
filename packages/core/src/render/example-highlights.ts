// Finds the program name, command names, flags and values in an example's command line, for highlighting.

import type { HelpTheme, Highlight, Highlighter, Range } from '@colonnade/formatter';
import { type CommandHelp, type CommandSummary, listCommandRows, listPageOptions } from '../command-help.ts';
import { listCommandNames } from '../declarations/declarations.ts';

/** Matches one shell token, including its quoted segments. */
const SHELL_TOKEN = /(?:"[^"]*"|'[^']*'|\S)+/g;

/** Matches a shell operator or comment, which ends the program's arguments. */
const COMMAND_TERMINATOR = /^(?:[|&;]+|\d?[<>]+|#.*)$/;

const EXAMPLE_FLAG = /^--?[^\s\d=-][^\s=]*/;

/** Matches a token that could be a command name. */
const COMMAND_NAME = '^\\p{L}[\\p{L}\\d:-]*$';

function getScriptBaseName(token: string): string {
  return token.slice(token.lastIndexOf('/') + 1).replace(/\.[cm]?[jt]s$/, '');
}

/** Returns whether `token` invokes the program, by any file path. The name may directly follow `|` or `$(`. */
export function isProgramToken(token: string, { path: [program = ''] }: CommandHelp): boolean {
  const programName = getScriptBaseName(program.slice(program.lastIndexOf(' ') + 1));
  return token.split(/[|;(`]/).some(segment => getScriptBaseName(segment) === programName);
}

/**
 * The role of a token. A page contains only its own command path and subcommands, so a name outside those is `unknown`.
 */
type TokenKind = 'command' | 'value' | 'unknown';

/**
 * Classifies the last of `operands`, which are the tokens after the program name that are neither flags nor flag
 * values.
 */
function classifyLastOperand(page: CommandHelp, operands: readonly string[]): TokenKind {
  const fallbackKind = operands.every(operand => new RegExp(COMMAND_NAME, 'u').test(operand)) ? 'unknown' : 'value';
  const commandNames = page.path.slice(1);
  const isOnPath = commandNames
    .slice(0, operands.length)
    .every(
      (name, index) =>
        name === operands[index] || (index === commandNames.length - 1 && hasNameOrAlias(page, operands[index])),
    );
  if (!isOnPath) return fallbackKind;
  if (operands.length <= commandNames.length) return 'command';
  const row = listCommandRows(page).find(subcommand => hasNameOrAlias(subcommand, operands[commandNames.length]));
  if (!row) return 'value';
  if (operands.length === commandNames.length + 1) return 'command';
  const subcommandPage = page.commands.find(subcommand => subcommand.name === row.name);
  if (subcommandPage) return classifyLastOperand(subcommandPage, operands.with(commandNames.length, row.name));
  return row.arguments.some(name => !/command|cmd/i.test(name)) ? 'value' : fallbackKind;
}

function hasNameOrAlias(command: CommandSummary, name = ''): boolean {
  return listCommandNames(command).includes(name);
}

function getFlagsRequiringValue(page: CommandHelp): Set<string> {
  return new Set(
    listPageOptions(page).flatMap(({ arity, optionalValue, forms }) => (arity === 0 || optionalValue ? [] : forms)),
  );
}

/** A token of a command line, with its range in that line. */
interface ShellToken extends Range {
  readonly text: string;
}

/** Splits `line` at pipes, redirections and other shell operators, and returns the tokens of each command. */
function splitShellCommands(line: string): ShellToken[][] {
  const commands: ShellToken[][] = [[]];
  for (const { 0: text, index: start } of line.matchAll(SHELL_TOKEN)) {
    if (COMMAND_TERMINATOR.test(text)) commands.push([]);
    else commands.at(-1)?.push({ text, start, end: start + text.length });
  }
  return commands;
}

/** Returns the highlights for a flag token such as `--out=dist`, or an empty array if the token is not a flag. */
function getFlagHighlights({ text, start, end }: ShellToken, theme: HelpTheme): Highlight[] {
  const flagEnd = start + (EXAMPLE_FLAG.exec(text)?.[0].length ?? 0);
  if (flagEnd === start) return [];
  const valueHighlights = flagEnd + 1 < end ? [{ start: flagEnd + 1, end, style: theme.placeholder }] : [];
  return [{ start, end: flagEnd, style: theme.flag }, ...valueHighlights];
}

/** Classifies each of the `tokens` of one shell command. Tokens before the program name are `unknown`. */
function classifyTokens(
  tokens: readonly ShellToken[],
  page: CommandHelp,
  valueFlags: ReadonlySet<string>,
): TokenKind[] {
  const programIndex = tokens.findIndex(({ text }) => !EXAMPLE_FLAG.test(text) && isProgramToken(text, page));
  const operands: string[] = [];
  return tokens.map(({ text }, index) => {
    if (index === programIndex) return 'command';
    if (programIndex === -1 || index < programIndex || EXAMPLE_FLAG.test(text) || ['\\', '--'].includes(text))
      return 'unknown';
    if (valueFlags.has(tokens[index - 1]?.text ?? '')) return 'value';
    operands.push(text);
    return classifyLastOperand(page, operands);
  });
}

export function createExampleHighlighter(page: CommandHelp, theme: HelpTheme): Highlighter {
  const valueFlags = getFlagsRequiringValue(page);
  const styles = { command: theme.invokedCommand, value: theme.placeholder, unknown: undefined };
  return chars =>
    splitShellCommands(chars).flatMap(tokens =>
      classifyTokens(tokens, page, valueFlags).flatMap((kind, index) => {
        const token = tokens[index] as ShellToken;
        const style = styles[kind];
        return style ? { start: token.start, end: token.end, style } : getFlagHighlights(token, theme);
      }),
    );
}
