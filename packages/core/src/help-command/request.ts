// Parses the arguments after `help`. Its flags are parsed here instead of by the parser, because the program may
// declare flags with the same names.

import { findClosestNames } from '@colonnade/formatter';
import { listPrefixCandidates, matchCommand } from '../declarations/command-names.ts';
import type { Declarations } from '../declarations/declarations.ts';
import { listOptionFlags } from '../declarations/flags.ts';
import { isTopic } from '../declarations/topics.ts';
import { formatLabel, selectPluralForm, type Words } from '../i18n/labels.ts';
import { escapeControlCharacters, formatCommandLineValue } from '../text/value-format.ts';
import { withSuggestions } from './unknown-command.ts';

export const HELP_FORMATS = ['json', 'markdown', 'man'] as const;
const HELP_FLAG_NAMES = ['all', 'find', 'format'];

export interface HelpRequest {
  readonly all?: boolean;
  readonly find?: string;
  readonly format?: (typeof HELP_FORMATS)[number];
  /** Whether the page of the `help` command itself is requested. */
  readonly isHelpCommandPage?: boolean;
  /** The message of a usage error, if the arguments are invalid. */
  readonly errorMessage?: string;
  /** The names on the path to the requested command or topic. */
  readonly commandNames: readonly string[];
}

function parseLongFlagName(arg: string): string | undefined {
  return /^--([^=]+)/.exec(arg)?.[1];
}

export function isHelpCommandFlag(arg: string | undefined): boolean {
  return HELP_FLAG_NAMES.includes(parseLongFlagName(arg ?? '') ?? '');
}

/**
 * Splits `rawArgs` into the values of the `help` command's flags and the remaining arguments. The argument after
 * `--find` or `--format` is always its value, so that `--find --force` works.
 */
export function splitHelpFlags(rawArgs: readonly string[]): {
  values: Map<string, string | undefined>;
  rest: string[];
} {
  const values = new Map<string, string | undefined>();
  const rest: string[] = [];
  for (let index = 0; index < rawArgs.length; index++) {
    const arg = rawArgs[index] as string;
    if (!isHelpCommandFlag(arg)) rest.push(arg);
    else if (arg.includes('=')) values.set(parseLongFlagName(arg) as string, arg.slice(arg.indexOf('=') + 1));
    else values.set(arg.slice(2), arg === '--all' ? undefined : rawArgs[++index]);
  }
  return { values, rest };
}

function findFlagValueError(values: ReadonlyMap<string, string | undefined>, labels: Words): string | undefined {
  const [all, find, format] = HELP_FLAG_NAMES.map(name => values.get(name));
  const choicesMessage = formatLabel(labels.validChoices, HELP_FORMATS.join(', '));
  if (all !== undefined) return formatLabel(labels.takesNoValue, '--all');
  if (values.has('find') && !find?.trim()) return formatLabel(labels.missing, `--find <${labels.textPlaceholder}>`);
  if (values.has('format') && format === undefined)
    return formatLabel(labels.missing, `--format <${HELP_FORMATS.join('|')}>`);
  if (format === undefined) return undefined;
  if (!HELP_FORMATS.some(name => name === format))
    return `${formatLabel(labels.invalidValue, formatCommandLineValue(format), '--format')}\n${choicesMessage}`;
  return find === undefined
    ? undefined
    : formatLabel(labels.areExclusive, formatLabel(labels.and, '--find', '--format'));
}

/**
 * Returns the error message for a misspelt flag of `help`, or `undefined`. Only the first argument is checked, because
 * a later flag may belong to the requested command.
 */
function findMisspelledFlagError([firstArg = '']: readonly string[], declarations: Declarations): string | undefined {
  const { find, labels } = declarations;
  const name = parseLongFlagName(firstArg);
  const [suggestion] =
    name === undefined || HELP_FLAG_NAMES.includes(name) || find(name) ? [] : findClosestNames(name, HELP_FLAG_NAMES);
  if (suggestion === undefined) return undefined;
  return withSuggestions(
    formatLabel(selectPluralForm(labels.unknownOption, 1), escapeControlCharacters(`--${name}`)),
    [`--${suggestion}`],
    declarations,
  );
}

function matchesHelpCommand(arg: string, declarations: Declarations): boolean {
  const { commands, settings } = declarations;
  if (arg === 'help' || !settings.prefixMatching || isTopic(arg, declarations)) return arg === 'help';
  return matchCommand(listPrefixCandidates(commands, settings), arg).join() === 'help';
}

/**
 * Parses `rawArgs`, the arguments after `help`. Returns `undefined` if they request only a command's page.
 * `getPositionals` removes the program's own options from a list of arguments, as its parser does.
 */
export function parseHelpRequest(
  rawArgs: readonly string[],
  declarations: Declarations,
  getPositionals: (args: readonly string[]) => string[],
): HelpRequest | undefined {
  const { helpOption, labels } = declarations;
  const { values, rest } = splitHelpFlags(rawArgs);
  const commandNames = getPositionals(rest);
  const hasHelpFlag = helpOption !== undefined && listOptionFlags(helpOption).some(flag => rest.includes(flag));
  if (
    matchesHelpCommand(commandNames[0] ?? '', declarations) ||
    (hasHelpFlag && (values.size > 0 || commandNames.length === 0))
  )
    return { isHelpCommandPage: true, commandNames };
  const errorMessage = findMisspelledFlagError(rawArgs, declarations) ?? findFlagValueError(values, labels);
  if (errorMessage !== undefined) return { errorMessage, commandNames };
  if (values.size === 0) return undefined;
  return {
    all: values.has('all'),
    find: values.get('find'),
    format: values.get('format') as HelpRequest['format'],
    commandNames,
  };
}
