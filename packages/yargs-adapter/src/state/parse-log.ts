import type { Argv } from '@colonnade/core';
import type { ParseMethod, ParseResult } from '../internals/types.ts';
import type { Level } from './level.ts';
import type { ParseState } from './parse-state.ts';
import type { Tracker } from './tracker.ts';

/** yargs never reports the end of a `parse()` call that throws, so the number of recorded parses needs a limit. */
const MAX_RECORDED_PARSES = 256;

/** Records the parses, one for each level, of the latest `parse()` call and of any call that overlaps it. */
export class ParseLog {
  readonly #byArgv = new WeakMap<Argv, ParseState>();
  #states: ParseState[] = [];
  /**
   * For each level, the arguments of its latest parse, if a command prefix in them was expanded at that level or an
   * ancestor.
   */
  readonly #expandedArgs = new WeakMap<Level, ParseState['args'] | undefined>();
  private readonly tracker: Tracker;

  constructor(tracker: Tracker) {
    this.tracker = tracker;
  }

  get states(): readonly ParseState[] {
    return this.#states;
  }

  /**
   * Records one parse. yargs passes no `args` when it parses for a subcommand, so the arguments of the previous parse
   * are used.
   */
  add(parsed: ParseResult, [args, , fromCommand, commandIndex = 0]: Parameters<ParseMethod>): ParseState {
    const level = this.tracker.readCurrentLevel();
    const { argv } = parsed;
    const state: ParseState = {
      level,
      args: (args as ParseState['args'] | null) ?? this.#states.at(-1)?.args ?? [],
      parsed,
      commandIndex,
      initialArgv: { ...argv, _: [...argv._] },
      hadOutput: this.tracker.host.hasOutput(),
    };
    if (!fromCommand && !this.tracker.hasOverlappingParses) this.#states = [];
    if (this.#states.push(state) > MAX_RECORDED_PARSES) this.#states.shift();
    this.#byArgv.set(argv, state);
    this.#expandedArgs.set(level, this.findParentExpandedArgs(level));
    return state;
  }

  /**
   * Replaces the arguments of `state` with `args`, in which a command prefix is expanded. The parses of subcommands
   * also use them.
   */
  setExpandedArgs(state: ParseState, args: ParseState['args']): void {
    state.args = args;
    this.#expandedArgs.set(state.level, args);
  }

  findParentExpandedArgs({ parent }: Level): ParseState['args'] | undefined {
    return parent && this.#expandedArgs.get(parent);
  }

  /**
   * Returns the state of the parse that produced `argv`, or else the latest state. yargs 16 may validate a copy of the
   * parse result, but its parses never overlap, so the latest state is correct there.
   */
  findState(argv: unknown): ParseState | undefined {
    return this.#byArgv.get(argv as Argv) ?? this.#states.at(-1);
  }
}
