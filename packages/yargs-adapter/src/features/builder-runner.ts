// Runs builders on a yargs instance, and restores the instance's state afterwards.

import { type DeclaredCommand, isPromise, overrideMethod, type WalkPurpose } from '@colonnade/core';
import { getCommandPath } from '../declarations/read-declarations.ts';
import { createArgsOnlyOverrides } from '../internals/parse-only.ts';
import type { Table } from '../internals/types.ts';
import type { Session } from '../session.ts';
import { findCommandHandler } from '../state/commands.ts';
import type { Level } from '../state/level.ts';
import type { ParseState } from '../state/parse-state.ts';
import { runWithoutExit } from './builder-exit.ts';
import { UnrestoredState } from './unrestored-state.ts';

function replaceContents<T>(target: Table<T>, source: Table<T>): void {
  for (const key of Object.keys(target)) delete target[key];
  Object.assign(target, source);
}

export class BuilderRunner {
  private readonly unrestoredState: UnrestoredState;
  /** For each level, the function that resets `unrestoredState` to its value after that level's builder ran. */
  private readonly restorerByLevel = new Map<Level, () => void>();
  private readonly aliasesByLevel = new Map<Level, Table<string[]>>();
  private readonly session: Session;
  private readonly activeParse: ParseState | undefined;
  private readonly mode: 'help' | 'parse';

  /** `activeParse` is the parse in progress, if any. An async builder is awaited only if `mode` is `'help'`. */
  constructor(session: Session, activeParse: ParseState | undefined, mode: 'help' | 'parse') {
    this.session = session;
    this.activeParse = activeParse;
    this.mode = mode;
    this.unrestoredState = new UnrestoredState(session);
  }

  /**
   * Calls `read` with the program's level, `root`. If `purpose` is `'export'`, the system locale is replaced with
   * `en_US`.
   */
  readRoot<T>(root: Level, purpose: WalkPurpose, read: (level: Level) => T): T {
    return this.runIsolated(() => {
      if (purpose === 'export' && this.session.usesSystemLocale) this.session.host.y.locale('en_US');
      this.restorerByLevel.set(root, this.unrestoredState.saveSnapshot());
      return read(root);
    }) as T;
  }

  /**
   * Runs the builder of `command`, a subcommand of `parent`, and calls `read` with the resulting level. If the builder
   * throws or rejects, calls `recover` instead.
   */
  runBuilder<T>(
    parent: Level,
    command: DeclaredCommand,
    isDefaultCommand: boolean,
    read: (level: Level, isComplete: boolean) => T,
    recover: (level: Level, error: unknown) => T,
  ): T | Promise<T> {
    const { host, tracker } = this.session;
    return this.runIsolated(() => {
      const aliases = this.restoreLevel(parent);
      const handler = findCommandHandler(parent.tables, command);
      // A default command runs in its parent's context.
      if (!isDefaultCommand) {
        host.context.commands.push(command.name);
        host.context.fullCommands.push(handler?.original ?? '');
      }
      tracker.enterCommand(parent, { command, isDefaultCommand }, () => host.reset(aliases));

      const { builder = {} } = handler ?? {};
      const isForHelp = this.mode === 'help';
      const shouldAwait = isForHelp && host.awaitsBuilders;
      const { level: enteredLevel } = tracker;
      let builderResult: unknown;
      try {
        builderResult =
          typeof builder === 'function'
            ? runWithoutExit(getCommandPath(host, enteredLevel), () => builder(host.y, isForHelp), shouldAwait)
            : host.y.options(builder);
      } catch (error) {
        return recover(enteredLevel, error);
      }
      const finish = (isComplete: boolean): T => {
        const level = tracker.readCurrentLevel();
        this.restorerByLevel.set(level, this.unrestoredState.saveSnapshot());
        return read(level, isComplete);
      };
      if (!isPromise(builderResult) || !host.awaitsBuilders) return finish(true);
      return shouldAwait
        ? builderResult.then(
            () => finish(true),
            error => recover(enteredLevel, error),
          )
        : finish(false);
    });
  }

  /** Restores the state that yargs had at `level`, and returns the option aliases of that level. */
  private restoreLevel(level: Level): Table<string[]> {
    const { y, usage, validation, context } = this.session.host;
    const { tables, chain } = level;
    this.restorerByLevel.get(level)?.();
    Object.assign(y.getOptions(), tables.options, { local: [...tables.options.local] });
    replaceContents(usage.getDescriptions(), tables.descriptions);
    replaceContents(validation.getConflicting(), structuredClone(tables.conflicts));
    replaceContents(validation.getImplied(), structuredClone(tables.implications));
    const enteredCommands = chain.flatMap(({ command, isDefaultCommand, parent }) =>
      command && parent && !isDefaultCommand
        ? [[command.name, findCommandHandler(parent.tables, command)?.original ?? '']]
        : [],
    );
    context.commands.splice(0, Infinity, ...enteredCommands.map(([name = '']) => name));
    context.fullCommands.splice(0, Infinity, ...enteredCommands.map(([, signature = '']) => signature));
    return this.aliasesByLevel.getOrInsertComputed(
      level,
      () => this.session.parseOnly([], createArgsOnlyOverrides()).aliases,
    );
  }

  private runWithSavedState(callback: () => unknown): unknown {
    const { host } = this.session;
    if (host.saveState) {
      const restore = host.saveState();
      const result = callback();
      return isPromise(result) ? result.then(restore) : restore();
    }
    // yargs 16 saves its state only during a parse, so start a parse whose internal parse method is replaced with
    // `callback`.
    const parseOverride = overrideMethod(host.parseMethodOwner, host.parseMethodKey, () => () => {
      parseOverride[Symbol.dispose]();
      return callback();
    });
    // Passing an empty parse callback stops yargs from calling the callback of the parse in progress.
    return this.activeParse ? host.y.parse(this.activeParse.args, () => {}) : host.y.parse([], true);
  }

  /** Runs `callback` on temporary tables, and then restores yargs' state. */
  private runIsolated<T>(callback: () => T | Promise<T>): T | Promise<T> {
    const { host } = this.session;
    const { y, context } = host;
    const { parsed } = y;
    const [commandNames, signatures] = [[...context.commands], [...context.fullCommands]];
    let getOutcome: () => T;

    const runAndRestore = (): unknown => {
      const restoreSnapshot = this.unrestoredState.saveSnapshot();
      const methodStubs = this.unrestoredState.stubMethods();
      const settle = (getResult: () => T): void => {
        getOutcome = getResult;
        using _methodStubs = methodStubs;
        host.reset({});
        restoreSnapshot();
        // Declare each group again, or yargs' `reset` would preserve it for all later commands.
        for (const title of Object.keys(y.getGroups())) y.group([], title);
        context.commands.splice(0, Infinity, ...commandNames);
        context.fullCommands.splice(0, Infinity, ...signatures);
      };
      const succeed = (value: unknown): void => settle(() => value as T);
      const fail = (error: unknown): void =>
        settle(() => {
          throw error;
        });
      let result: unknown;
      try {
        host.reset({});
        // `local` is the only array that yargs' `reset` reuses without copying it.
        y.getOptions().local = [...y.getOptions().local];
        result = callback();
      } catch (error) {
        return fail(error);
      }
      return isPromise(result) ? result.then(succeed, fail) : succeed(result);
    };
    const finish = (): T => {
      y.parsed = parsed;
      return getOutcome();
    };
    const completion = this.runWithSavedState(runAndRestore);
    return isPromise(completion) ? completion.then(finish) : finish();
  }
}
