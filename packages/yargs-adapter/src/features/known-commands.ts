import {
  callWithFallback,
  filterSuggestableCommands,
  getInputPath,
  hasOwnVisibleFlag,
  isPlainObject,
  type KnownCommand,
} from '@colonnade/core';
import { getCommandPath } from '../declarations/read-declarations.ts';
import type { CommandHandler } from '../internals/types.ts';
import type { Session } from '../session.ts';
import { findCommandHandler, getPageCommandOwners } from '../state/commands.ts';
import type { Level } from '../state/level.ts';

/** The keys of an option in a builder object that decide its flags and whether it is visible. */
interface BuilderOption {
  readonly alias?: string | readonly string[];
  readonly hidden?: boolean;
}

/** Whether `builder` is an object that declares a visible `flag`. The options of a builder function are unknown. */
function hasBuilderFlag(builder: CommandHandler['builder'] | undefined, flag: string, { tables }: Level): boolean {
  const options = Object.entries(isPlainObject(builder) ? builder : {}) as [string, BuilderOption | undefined][];
  return options.some(([name, option]) => {
    const names = [name, option?.alias ?? []].flat().map(String);
    const isHidden = option?.hidden || names.some(candidate => tables.options.hiddenOptions.includes(candidate));
    return !isHidden && names.some(candidate => (candidate.length === 1 ? '-' : '--') + candidate === flag);
  });
}

/** Returns the commands that yargs has entered down to `current`, and their visible subcommands. It runs no builder. */
export function listKnownCommands(session: Session, current: Level): KnownCommand[] {
  const { chain } = current;
  // A default command shares its parent's page, and its level has the commands and options of both.
  const levels = chain.filter((_, index) => !chain[index + 1]?.isDefaultCommand);
  return levels.flatMap((level, index): KnownCommand[] => {
    const path = getCommandPath(session.host, level);
    const owners = getPageCommandOwners(level);
    const enteredName = levels[index + 1]?.pageLevels[0]?.command?.name;
    const commands = filterSuggestableCommands([...owners.keys()]).filter(command => command.name !== enteredName);
    const subcommands = commands.map((command): KnownCommand => {
      const owner = owners.get(command) as Level;
      return {
        path: getInputPath(path, command),
        aliases: command.aliases,
        hasFlag: flag => hasBuilderFlag(findCommandHandler(owner.tables, command)?.builder, flag, owner),
      };
    });
    const hasFlag = (flag: string): boolean =>
      callWithFallback(false, () => hasOwnVisibleFlag(session.readCommandSpec(level), flag));
    return [{ path, aliases: [], hasFlag }, ...subcommands];
  });
}
