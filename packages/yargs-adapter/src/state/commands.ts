// Reads commands from yargs' tables. yargs lists every declaration of a command, but runs only the last one with each
// name. A name takes precedence over an alias, and a later alias over an earlier one.

import { addToGroup, type DeclaredCommand, listCommandNames } from '@colonnade/core';
import type { CommandHandler, CommandRow } from '../internals/types.ts';
import type { Level } from './level.ts';
import { findCommandSection } from './module-sections.ts';
import { parseSignature, readLiteralTokens } from './signatures.ts';
import type { Tables } from './tables.ts';

export function parseCommandRow(row: CommandRow): DeclaredCommand {
  const [signature, description, isDefault, aliases, deprecated] = row;
  const attributes = { hidden: false, isDefault, deprecated: deprecated || false };
  return { ...parseSignature(signature), aliases: [...new Set(aliases)], description, ...attributes };
}

/** Returns the aliases that run the command `name`, for the declaration with this `signature`. */
type AliasFinder = (name: string, signature: string, isHidden: boolean) => string[];

/**
 * Creates an `AliasFinder`. If `onlyName` is set, signatures that do not contain it are skipped, so that an ordinary
 * run does not parse them.
 */
function createAliasFinder({ handlers, commandRows, commandAliases }: Tables, onlyName = ''): AliasFinder {
  // Only `commandAliases` has the aliases of hidden commands, and on yargs 16 it is empty.
  const aliasesByName = new Map<string, string[]>();
  for (const [alias, name] of Object.entries(commandAliases)) addToGroup(aliasesByName, name, [alias]);
  const signaturesByAlias = new Map<string, string>();
  for (const [signature, , , aliases] of commandRows)
    for (const alias of aliases) signaturesByAlias.set(alias, signature);
  const aliasesByLiterals = new Map<string, string[]>();
  for (const [alias, signature] of signaturesByAlias)
    if (signature.includes(onlyName)) addToGroup(aliasesByLiterals, readLiteralTokens(signature), [alias]);
  return (name, signature, isHidden) => {
    const aliases = isHidden ? aliasesByName.get(name) : aliasesByLiterals.get(readLiteralTokens(signature));
    const isShadowed = (alias: string): boolean =>
      Object.hasOwn(handlers, alias) || (Object.hasOwn(commandAliases, alias) && commandAliases[alias] !== name);
    return aliases?.filter(alias => !isShadowed(alias)) ?? [];
  };
}

/**
 * Converts `handler` to a command. A default command whose name is overridden by a later declaration still runs, so it
 * gets an empty name.
 */
function toCommand(tables: Tables, handler: CommandHandler, findAliases: AliasFinder): DeclaredCommand {
  const { name, parameters } = parseSignature(handler.original);
  const hasName = tables.handlers[name] === handler;
  const hidden = handler.description === false;
  return {
    name: hasName ? name : '',
    aliases: hasName ? findAliases(name, handler.original, hidden) : [],
    parameters,
    description: handler.description || '',
    hidden,
    isDefault: handler === tables.defaultCommandHandler,
    deprecated: handler.deprecated || false,
    section: findCommandSection(handler),
  };
}

/** Returns the command of `handler`. An ordinary run reads only this command, and none of its siblings. */
export function readHandlerCommand(tables: Tables, handler: CommandHandler | undefined): DeclaredCommand | undefined {
  return handler && toCommand(tables, handler, createAliasFinder(tables, parseSignature(handler.original).name));
}

/** Returns the handlers that a command line can run. A later default command replaces the one stored under `$0`. */
function getReachableHandlers({ handlers, defaultCommandHandler }: Tables): CommandHandler[] {
  const namedHandlers = Object.entries(handlers).flatMap(([name, handler]) => (name === '$0' ? [] : handler));
  return [...new Set([...namedHandlers, defaultCommandHandler ?? handlers.$0])].filter(
    handler => handler !== undefined,
  );
}

/**
 * Returns the commands of `tables` in declaration order, with the hidden ones last.
 * yargs treats `remote add` and `remote rm` as one command, `remote`, whose handler may distinguish them. So a
 * declaration keeps its row unless a later one has the same literal tokens.
 */
export function listCommands(tables: Tables): DeclaredCommand[] {
  const findAliases = createAliasFinder(tables);
  const commandEntries = getReachableHandlers(tables).map(handler => {
    const command = toCommand(tables, handler, findAliases);
    return [command.name && readLiteralTokens(handler.original), command] as const;
  });
  const commandsByLiterals = new Map(commandEntries);
  const listedCommands = new Map<string, DeclaredCommand>();
  for (const row of tables.commandRows) {
    const literals = readLiteralTokens(row[0]);
    let command = commandsByLiterals.get(literals);
    if (!command && literals !== '') {
      const rowCommand = parseCommandRow(row);
      command = {
        ...rowCommand,
        aliases: findAliases(rowCommand.name, row[0], false),
        isDefault: false,
        isReplaced: true,
      };
    }
    listedCommands.delete(literals);
    if (command && !command.hidden) listedCommands.set(literals, command);
  }
  return [...new Set([...listedCommands.values(), ...commandsByLiterals.values()])];
}

export function findCommandHandler(tables: Tables, command: DeclaredCommand): CommandHandler | undefined {
  if (command.isReplaced) return undefined;
  return command.isDefault ? tables.defaultCommandHandler : tables.handlers[command.name || '$0'];
}

/**
 * Maps each command on the page of `level` to the level that declared it. yargs matches a parent's names and aliases
 * first, so those take precedence.
 */
export function getPageCommandOwners(level: Level): Map<DeclaredCommand, Level> {
  const owners = new Map<DeclaredCommand, Level>();
  for (const owner of level.pageLevels) {
    const usedNames = new Set(owners.keys().flatMap(listCommandNames));
    for (const command of listCommands(owner.tables)) {
      const aliases = command.aliases.filter(alias => !usedNames.has(alias));
      if (!usedNames.has(command.name)) owners.set({ ...command, aliases }, owner);
    }
  }
  return owners;
}
