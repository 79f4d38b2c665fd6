import type { Host } from '../internals/host.ts';
import type { CommandHandler, CommandRow, ParseResult, Table, YargsOptions } from '../internals/types.ts';

/**
 * References to yargs' tables for one command. yargs creates new tables for each command, so the references are a
 * snapshot that needs no copying.
 */
export interface Tables {
  readonly options: YargsOptions;
  readonly descriptions: Table<unknown>;
  readonly handlers: Table<CommandHandler>;
  readonly commandRows: readonly CommandRow[];
  readonly commandAliases: Table<string>;
  readonly defaultCommandHandler: CommandHandler | undefined;
  readonly conflicts: Table<(string | undefined)[]>;
  readonly implications: Table<(string | number)[]>;
  readonly parsed: ParseResult | undefined;
}

export function readTables({ y, usage, commands, validation, findDefaultCommand }: Host): Tables {
  return {
    options: y.getOptions(),
    descriptions: usage.getDescriptions(),
    handlers: commands.getCommandHandlers(),
    commandRows: usage.getCommands(),
    commandAliases: commands.aliasMap ?? {},
    defaultCommandHandler: findDefaultCommand(),
    conflicts: validation.getConflicting(),
    implications: validation.getImplied(),
    parsed: y.parsed || undefined,
  };
}
