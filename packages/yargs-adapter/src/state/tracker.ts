import { overrideMethod } from '@colonnade/core';
import type { Host } from '../internals/host.ts';
import type { Table } from '../internals/types.ts';
import { readHandlerCommand } from './commands.ts';
import { beginDefaultCommand } from './default-command.ts';
import { buildLevelChain } from './enclosing-levels.ts';
import { Level, type LevelEntry } from './level.ts';
import { readTables } from './tables.ts';

/** Tracks yargs as it enters and leaves commands, so that `level` is always the level of yargs' current command. */
export class Tracker {
  level: Level;
  /**
   * Leaves the default command's level. It is set while that command's builder has run on its parent's tables, only to
   * show a page.
   */
  private onLeaveDefaultCommand: (() => void) | undefined;
  private lastExecutedLevel: Level | undefined;
  private getPendingEntry: (() => LevelEntry) | undefined;
  private hasEnteredCommand = false;
  private usageFreezeCount = 0;
  private readonly parseStack: { readonly level: Level; readonly usageFreezeCount: number }[] = [];
  readonly host: Host;

  constructor(host: Host) {
    this.host = host;
    this.level = host.context.fullCommands.length > 0 ? buildLevelChain(host) : new Level(host);
    this.trackCommands();
    this.trackParses();
  }

  /** Refreshes the tables of the current level, and returns that level. */
  readCurrentLevel(): Level {
    const { level, host } = this;
    // The descriptions are not refreshed, because yargs 17.0 replaces them with the parent's after a default command's
    // builder.
    level.tables = { ...readTables(host), descriptions: level.tables.descriptions };
    // After it enters the first command, yargs merges the groups of all entered commands, so they are read only before
    // that.
    if (!this.hasEnteredCommand && !this.onLeaveDefaultCommand) {
      for (const [title, names] of Object.entries(host.y.getGroups())) level.groups.set(title, [...names]);
    }
    return level;
  }

  /** Returns the level whose page or error would be displayed now. */
  getDisplayedLevel(): Level {
    return this.lastExecutedLevel ?? this.readCurrentLevel();
  }

  /**
   * Records the level of the command that ran last, or clears it. Its page is displayed if its handler fails or
   * requests help later.
   */
  setLastExecutedLevel(level: Level | undefined): void {
    this.lastExecutedLevel = level;
  }

  get hasExecutedLevel(): boolean {
    return this.lastExecutedLevel !== undefined;
  }

  get hasOverlappingParses(): boolean {
    return this.parseStack.length > 1;
  }

  /**
   * Enters the subcommand of `parent` that `entry` describes. `reset` must make yargs reset its state for a new
   * command.
   */
  enterCommand(parent: Level, entry: LevelEntry, reset: () => void): void {
    this.level = parent;
    this.getPendingEntry = () => entry;
    reset();
  }

  /** Starts a level for the default command, whose builder is about to run on its parent's tables without a reset. */
  enterDefaultCommandWithoutReset(): void {
    this.leaveDefaultCommand();
    const parent = this.readCurrentLevel();
    const command = readHandlerCommand(parent.tables, parent.tables.defaultCommandHandler);
    // Copy the command tables, because the builder adds its subcommands to them and would overwrite the parent's
    // commands of the same names.
    const { handlers, commandRows, commandAliases } = parent.tables;
    parent.tables = {
      ...parent.tables,
      handlers: { ...handlers },
      commandRows: [...commandRows],
      commandAliases: { ...commandAliases },
    };
    this.hasEnteredCommand = true;
    const level = new Level(this.host, parent, { command, isDefaultCommand: true });
    const endDefaultCommand = beginDefaultCommand(level, parent);
    this.level = level;
    this.onLeaveDefaultCommand = () => {
      endDefaultCommand();
      if (this.level === level) this.level = parent;
    };
  }

  leaveDefaultCommand(): void {
    this.onLeaveDefaultCommand?.();
    this.onLeaveDefaultCommand = undefined;
  }

  /**
   * Records that yargs is about to enter the command `commandName`, or the default command if `commandName` is `null`.
   */
  expectCommand(commandName: string | null): void {
    const { tables } = this.readCurrentLevel();
    // This callback runs after yargs has resolved `commandName`, because on yargs 16 a hidden command's alias is known
    // only then.
    this.getPendingEntry = () => {
      const signature = this.host.context.fullCommands.at(-1);
      const handler = commandName
        ? Object.values(tables.handlers).find(({ original }) => original === signature)
        : tables.defaultCommandHandler;
      const command = readHandlerCommand(tables, handler);
      return { command, isDefaultCommand: !commandName || command?.name === '' };
    };
  }

  private trackCommands(): void {
    const { host } = this;
    let droppedNames: Table<boolean> = {};
    overrideMethod(host.usage, 'reset', originalReset => names => {
      droppedNames = names;
      return originalReset(names);
    });
    overrideMethod(host.commands, 'reset', originalReset => () => {
      const result = originalReset();
      this.level = new Level(host, this.level, this.getPendingEntry?.(), droppedNames);
      this.getPendingEntry = undefined;
      this.hasEnteredCommand = true;
      return result;
    });
  }

  private trackParses(): void {
    const { usage, commands } = this.host;
    overrideMethod(usage, 'freeze', originalFreeze => () => {
      this.usageFreezeCount++;
      originalFreeze();
    });
    overrideMethod(usage, 'unfreeze', originalUnfreeze => merge => {
      this.usageFreezeCount = Math.max(0, this.usageFreezeCount - 1);
      originalUnfreeze(merge);
    });
    overrideMethod(commands, 'freeze', originalFreeze => () => {
      this.parseStack.push({ level: this.readCurrentLevel(), usageFreezeCount: this.usageFreezeCount - 1 });
      originalFreeze();
    });
    overrideMethod(commands, 'unfreeze', originalUnfreeze => () => {
      const parseFrame = this.parseStack.pop();
      // yargs 17 and 18 call `usage.freeze()` for each builder but `usage.unfreeze()` only once, which would leave a
      // subcommand's page texts on the next page.
      while (parseFrame && this.usageFreezeCount > parseFrame.usageFreezeCount) usage.unfreeze();
      originalUnfreeze();
      this.level = parseFrame?.level ?? new Level(this.host);
    });
  }
}
