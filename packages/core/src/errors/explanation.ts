// What an adapter reports about a rejected command line, and the explanation that core makes of it.

import type { CommandSpec } from '../command-spec.ts';
import type { Argv } from '../declarations/declarations.ts';
import { formatLabel } from '../i18n/labels.ts';
import type { Mask } from '../secrets/mask.ts';
import { sliceBeforeDoubleDash } from '../text/arguments.ts';
import { escapeControlCharacters } from '../text/value-format.ts';

/** A visible command that an adapter can read without running a builder. */
export interface KnownCommand {
  /** The names that run it, starting with that of the program. */
  readonly path: readonly string[];
  readonly aliases: readonly string[];
  /** Whether it is known to declare `flag` for a visible option. Inherited options do not count. */
  hasFlag?(flag: string): boolean;
  /** For a parent of the failing command: the argument at which the parser stopped reading that parent's options. */
  readonly stopArgument?: string | undefined;
}

export interface ErrorContext {
  /** The command that rejected the command line. */
  readonly spec: CommandSpec;
  /** The whole command line. */
  readonly rawArgs: readonly string[];
  /** The arguments that the parser has left for the command's positionals. */
  readonly operands: readonly string[];
  /** The parsed values, which the parser's message may quote. */
  readonly argv?: Argv;
  readonly mask: Mask;
  /** The parser fills positionals from the arguments after `--`. */
  readonly acceptsOperandsAfterDoubleDash?: boolean;
  listCommands(): readonly KnownCommand[];
}

/** One error of a brief message. */
export interface Explanation {
  readonly message: string;
  /** The substrings of `message` that are wrong or missing, which a terminal highlights. */
  readonly offendingArgs?: readonly string[];
  /** Replacements for the offending argument. */
  readonly suggestions?: readonly string[];
  /** Sentences that say how to correct the command line. They are omitted wherever `suggestions` are. */
  readonly corrections?: readonly string[];
  /** The last lines, such as the list of valid values. */
  readonly details?: readonly string[];
}

/** Returns the explanation whose message is `label`, filled with `offendingArgs`. */
export function createExplanation(label: string, ...offendingArgs: string[]): Explanation {
  return { message: formatLabel(label, ...offendingArgs), offendingArgs };
}

/** Returns `input` as a message may quote it: with secrets masked and control characters escaped. */
export function formatInput(input: string, { mask }: ErrorContext): string {
  return escapeControlCharacters(mask.applyToText(input));
}

/** Joins the first `maxCount` of `items`, and adds the number of omitted ones. */
export function formatList(items: readonly string[], maxCount: number, { spec }: ErrorContext): string {
  const text = items.slice(0, maxCount).join(', ');
  return items.length > maxCount
    ? formatLabel(spec.declarations.labels.andMore, text, `${items.length - maxCount}`)
    : text;
}

/** Returns the first result of `match` for an argument before `--` and the argument that follows it. */
export function findArgumentPair<Result>(
  { rawArgs }: ErrorContext,
  match: (arg: string, nextArg: string | undefined) => Result | false | undefined,
): Result | undefined {
  return sliceBeforeDoubleDash(rawArgs)
    .map((arg, index) => match(arg, rawArgs[index + 1]) || undefined)
    .find(Boolean);
}
