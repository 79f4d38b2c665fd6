// Reads the raw command-line arguments, which the parse result does not preserve.

import { getProcessArguments, sliceBeforeDoubleDash } from '@colonnade/core';
import type { ParseState } from './parse-state.ts';

/** Matches one argument in a command line that was passed as a single string. */
const ARGUMENT_PATTERN = /(?:"[^"]*"|'[^']*'|[^ ])+/g;

/** Returns the raw arguments before `--`. If `args` is a string, it is split as yargs' parser splits it. */
export function listRawArguments({ args }: Pick<ParseState, 'args'>): string[] {
  const rawArgs =
    typeof args === 'string'
      ? (args.match(ARGUMENT_PATTERN) ?? []).map(arg => arg.replace(/^(--[^=]+=)?(["'])(.*)\2$/s, '$1$3'))
      : args.map(String);
  return sliceBeforeDoubleDash(rawArgs);
}

/**
 * Returns a copy of `args` in which the argument at `targetIndex` of `listRawArguments` is replaced with `replacement`.
 */
export function withReplacedArgument(
  { args }: ParseState,
  targetIndex: number,
  replacement: string,
): ParseState['args'] {
  let index = 0;
  return typeof args === 'string'
    ? args.replace(ARGUMENT_PATTERN, arg => (index++ === targetIndex ? replacement : arg))
    : args.with(targetIndex, replacement);
}

/**
 * Returns the raw arguments that the user entered. A program such as mocha parses its command line itself and passes
 * the result to yargs as a config object. In that case the arguments are read from the process.
 */
export function listUserArguments(state: ParseState): string[] {
  const isPreparsed = state.level.tables.options.configObjects?.some(config => '_' in config);
  return listRawArguments(isPreparsed ? { ...state, args: getProcessArguments() } : state);
}
