import type { Argv } from '@colonnade/core';
import type { ParseResult } from '../internals/types.ts';
import type { Level } from './level.ts';

/** Applies a command's constraints and `aliasFor` flags to one parse. */
export interface Enforcement {
  /**
   * Assigns the values that `aliasFor` flags imply to `argv`. With a parse context, yargs 16 continues with a copy of
   * the parse result, which needs them too.
   */
  addImpliedValues?(argv: Argv): void;
  findViolation(argv: Argv): string | undefined;
}

/** The state of one parse, for one level. `parse()` calls may overlap, so this state is not stored on the level. */
export interface ParseState {
  readonly level: Level;
  /** The raw arguments, with command prefixes expanded to full names. */
  args: string | readonly string[];
  readonly parsed: ParseResult;
  /** Index of the command name in `argv._` for this parse. */
  readonly commandIndex: number;
  /** A copy of `argv` from before coercion and middleware. An error may quote these values. */
  readonly initialArgv: Argv;
  /**
   * Whether yargs already had output when this parse was recorded. yargs counts an earlier `getHelp()` call as output.
   */
  readonly hadOutput: boolean;
  /**
   * Whether yargs printed output, such as a completion script, instead of running the command. It is `undefined` until
   * the parse ends.
   */
  hasPrintedOutput?: boolean;
  hasReachedHandler?: boolean;
  enforcement?: Enforcement | undefined;
}

/** Returns the elements of `argv._` after the command names, which fill the positionals of the level's command. */
export function listPositionalArguments({ chain }: Level, argv: Argv): (string | number)[] {
  return argv._.slice(chain.filter(level => level.parent && !level.isDefaultCommand).length);
}

/** Returns a `[name, value]` entry for each positional of `level` that gets a value from `argv._`. */
export function listPositionalEntries(level: Level, argv: Argv): [string, unknown][] {
  const positionalArgs = listPositionalArguments(level, argv);
  const filledParameters = level.command?.parameters.slice(0, positionalArgs.length) ?? [];
  return filledParameters.map(({ names: [name = ''], variadic }, index) => [
    name,
    variadic ? positionalArgs.slice(index) : positionalArgs[index],
  ]);
}
