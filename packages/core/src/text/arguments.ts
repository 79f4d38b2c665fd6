// Parser-independent helpers for reading command-line arguments.

import { sliceUntil } from './lists.ts';

/** Returns the `args` before `--`, which ends option parsing. */
export function sliceBeforeDoubleDash(args: readonly string[]): string[] {
  return sliceUntil(args, arg => arg === '--');
}

/** Returns the `args` before the first one that starts with a dash. */
export function sliceBeforeFirstFlag(args: readonly string[]): string[] {
  return sliceUntil(args, arg => arg.startsWith('-'));
}

/**
 * Splits `arg` into short flags if every character passes `isBooleanFlag`: `-vh` gives `-v` and `-h`. `-ohello` gives
 * none, because the text after `-o` is a value.
 */
export function splitShortFlags(arg: string, isBooleanFlag: (character: string) => boolean): string[] {
  const characters = /^-[^-]/.test(arg) ? [...arg.slice(1)] : [];
  return characters.every(isBooleanFlag) ? characters.map(character => `-${character}`) : [];
}

/** The segments of an argument such as `--name=value`. */
export interface FlagSegments {
  /** The leading hyphens, or the dashes that web pages and word processors replace them with. It may be empty. */
  readonly dashes: string;
  readonly name: string;
  readonly value: string | undefined;
}

export function splitFlagArgument(arg: string): FlagSegments {
  const [, dashes = '', name = '', value] = /^([-\u2010-\u2015\u2212]*)([^=]*)(?:=(.*))?/s.exec(arg) ?? [];
  return { dashes, name, value };
}

/** Returns `--name` for `--name=value`. */
export function removeJoinedValue(arg: string): string {
  return arg.replace(/=.*/s, '');
}

/** Returns the `tokens` of a signature before its first parameter, such as the `add` of `add <url>`. */
export function sliceBeforeFirstParameter(tokens: readonly string[]): string[] {
  return sliceUntil(tokens, token => /^[<[]/.test(token));
}
