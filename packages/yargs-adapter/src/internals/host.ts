// `Host` is one interface to the private members of yargs, which each version exposes differently.

import { describeValue } from '@colonnade/formatter';
import { createDefaultCommandFinder } from './default-command.ts';
import { getSymbolsByDescription, type InternalMethod, isModernYargs, readInternalMethods } from './private-members.ts';
import type { CommandHandler, Commands, ParseMethod, Table, Usage, Validation, Yargs } from './types.ts';

export interface Host {
  readonly y: Yargs;
  /** The same object as `y`, typed so that it can be indexed with `parseMethodKey`, which differs between versions. */
  readonly parseMethodOwner: Record<PropertyKey, ParseMethod>;
  readonly parseMethodKey: PropertyKey;
  /** yargs' internal parse method, without any hook. */
  readonly originalParseMethod: ParseMethod;
  readonly usage: Usage;
  readonly commands: Commands;
  readonly validation: Validation;
  readonly logger: Record<'log' | 'error', (...args: unknown[]) => void>;
  readonly context: { commands: string[]; fullCommands: string[] };
  /** Whether yargs awaits an async builder. yargs 16 does not. */
  readonly awaitsBuilders: boolean;
  /** Whether `runCommand` has a parameter that tells a builder that help was requested. On yargs 16 it does not. */
  readonly passesHelpRequest: boolean;
  /** Whether the parser coerces values, as on yargs 16. Later versions coerce in middleware. */
  readonly coercesInParser: boolean;
  /** Whether yargs validates a copy of the parse result when there is a parse context, as yargs 16 does. */
  readonly validatesCopy: boolean;
  /**
   * Whether yargs has saved its usage state before it enters a default command. yargs 16 has not when the program reads
   * `.argv`.
   */
  readonly savesBeforeDefaultCommand: boolean;
  findDefaultCommand(): CommandHandler | undefined;
  hasParseCallback(): boolean;
  hasOutput(): boolean;
  setHasOutput(): void;
  getParserConfiguration(): Table<unknown>;
  getUsageConfiguration(): Table<unknown>;
  reset(aliases: Table<string[]>): void;
  /**
   * Saves yargs' state as a parse does, and returns the function that restores it. It is `undefined` on yargs 16, which
   * has no method for this.
   */
  readonly saveState: (() => () => void) | undefined;
}

function createUnsupportedError(callerName: string, actualDescription: string): TypeError {
  return new TypeError(
    `${callerName} requires an instance of yargs 16, 17 or 18, such as yargs(args); got ${actualDescription}`,
  );
}

/** Whether `y` is older than yargs 16, which added `strictOptions`. */
export function isUnsupportedVersion(y: object): boolean {
  return !('strictOptions' in y);
}

/**
 * Returns the yargs instance behind `target`, the object that the author passed. Throws a `TypeError` if there is none.
 * The check uses only documented methods.
 */
export function resolveYargsInstance(target: unknown, callerName: string): Yargs {
  const hasMethod = (method: string): boolean => typeof Object(target)[method] === 'function';
  if (!['options', 'command', 'showHelp'].every(hasMethod))
    throw createUnsupportedError(callerName, describeValue(target));
  if (isUnsupportedVersion(target as object))
    throw createUnsupportedError(callerName, 'an instance of a version before 16');
  // The singleton of yargs 16 and 17 has bound methods that return the real instance. So does the copy of the singleton
  // that a compiler creates for `import * as yargs`.
  return ((target as Yargs).options({}) ?? target) as Yargs;
}

/** Creates the `Host` for `y`. Call it only after `findMissingMember(y)` has returned `undefined`. */
export function createHost(y: Yargs): Host {
  const isModernVersion = isModernYargs(y);
  const methods = readInternalMethods(y);
  const symbols = getSymbolsByDescription(y);
  const getMethod = (name: InternalMethod, yargs16Name = name): (() => never) =>
    methods[isModernVersion ? name : yargs16Name];
  const commands: Commands = getMethod('getCommandInstance')();
  const parseMethodOwner = y as unknown as Host['parseMethodOwner'];
  const parseMethodKey = symbols.runYargsParserAndExecuteCommands ?? '_parseArgs';
  const callSymbolMethod = (name: 'freeze' | 'unfreeze'): void => Reflect.get(y, symbols[name] as symbol).call(y);
  const saveState = (): (() => void) => {
    callSymbolMethod('freeze');
    return () => callSymbolMethod('unfreeze');
  };
  return {
    y,
    parseMethodOwner,
    parseMethodKey,
    originalParseMethod: (parseMethodOwner[parseMethodKey] as ParseMethod).bind(y),
    usage: getMethod('getUsageInstance')(),
    commands,
    validation: getMethod('getValidationInstance')(),
    logger: getMethod('getLoggerInstance', '_getLoggerInstance')(),
    context: getMethod('getContext')(),
    awaitsBuilders: isModernVersion,
    passesHelpRequest: isModernVersion,
    coercesInParser: !isModernVersion,
    validatesCopy: !isModernVersion,
    savesBeforeDefaultCommand: isModernVersion,
    findDefaultCommand: createDefaultCommandFinder(commands),
    hasParseCallback: getMethod('hasParseCallback', '_hasParseCallback'),
    hasOutput: getMethod('getHasOutput', '_hasOutput'),
    setHasOutput: getMethod('setHasOutput', '_setHasOutput'),
    getParserConfiguration: getMethod('getParserConfiguration'),
    getUsageConfiguration: methods.getUsageConfiguration ?? (() => ({})),
    reset: getMethod('reset'),
    saveState: isModernVersion ? saveState : undefined,
  };
}
