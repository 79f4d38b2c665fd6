import { describeValue } from '@colonnade/formatter';
import type { Command, Option } from './types.ts';

export function isCommand(value: unknown): value is Command {
  const candidate = value as Partial<Command> | null | undefined;
  return typeof candidate?.parseOptions === 'function' && typeof candidate.outputHelp === 'function';
}

/**
 * Returns whether `command` comes from commander 9.5 or later, the version that added
 * `getOptionValueSourceWithGlobals`.
 */
export function isSupportedVersion(command: Command): boolean {
  return 'getOptionValueSourceWithGlobals' in command;
}

export function requireCommand(value: unknown, callerName: string): Command {
  if (isCommand(value) && isSupportedVersion(value)) return value;
  const valueDescription = isCommand(value) ? 'a Command of a version before 9.5' : describeValue(value);
  throw new TypeError(
    `${callerName} requires a Command of commander 9.5 to 15, such as new Command(); got ${valueDescription}`,
  );
}

/** Returns the commands from the root command down to `command`, inclusive. */
export function getCommandChain(command: Command): Command[] {
  return command.parent ? [...getCommandChain(command.parent), command] : [command];
}

export function findSubcommand({ commands }: Command, nameOrAlias: string | undefined): Command | undefined {
  return commands.find(
    subcommand =>
      nameOrAlias !== undefined &&
      (callGetter(subcommand, 'name') === nameOrAlias || callGetter(subcommand, 'aliases').includes(nameOrAlias)),
  );
}

/**
 * Returns the prototype that commander itself defines: the last one in the prototype chain of `instance` that has
 * `methodName`.
 */
export function findOriginalPrototype(instance: object, methodName: string): object | undefined {
  const prototype: object | null = Object.getPrototypeOf(instance);
  return prototype
    ? (findOriginalPrototype(prototype, methodName) ?? (Object.hasOwn(prototype, methodName) ? prototype : undefined))
    : undefined;
}

/** Creates an empty command from the same copy of commander as `command`, bypassing any subclass of the author's. */
export function createBlankCommand(command: Command): Command {
  const OriginalCommand = findOriginalPrototype(command, 'outputHelp')?.constructor as new () => Command;
  return new OriginalCommand();
}

export function isOriginalMethod(instance: object, methodName: string): boolean {
  return (
    Reflect.get(instance, methodName) === Reflect.get(findOriginalPrototype(instance, methodName) ?? {}, methodName)
  );
}

export function getRootCommand(command: Command): Command {
  return command.parent ? getRootCommand(command.parent) : command;
}

/** Returns the raw command-line arguments of the current parse. */
export function getRawArgs(command: Command): readonly string[] {
  return getRootCommand(command).rawArgs ?? [];
}

/** Returns `command` and all its descendants, including hidden ones. */
export function listAllCommands(command: Command): Command[] {
  return [command, ...command.commands.flatMap(listAllCommands)];
}

type GetterName = 'name' | 'aliases' | 'version' | 'description' | 'summary' | 'helpGroup';

/**
 * Calls the getter method `name` on `command`. Under `storeOptionsAsProperties`, an option's value may shadow the
 * method, in which case the prototype's method is called.
 */
export function callGetter<Name extends GetterName>(
  command: Command,
  name: Name,
): ReturnType<NonNullable<Command[Name]>> {
  const method = typeof command[name] === 'function' ? command[name] : Object.getPrototypeOf(command)[name];
  return method?.call(command);
}

const optionIndexCache = new WeakMap<readonly Option[], { count: number; index: Map<string, Option[]> }>();

/**
 * Returns the command's options that store their value under `key`. The cached index is rebuilt when the number of
 * options changes.
 */
export function getOptionsByKey({ options }: Command, key: string): readonly Option[] {
  if (optionIndexCache.get(options)?.count !== options.length) {
    const index = Map.groupBy(options, option => option.attributeName());
    optionIndexCache.set(options, { count: options.length, index });
  }
  return optionIndexCache.get(options)?.index.get(key) ?? [];
}

export function takesValue({ required, optional }: Option): boolean {
  return required || optional;
}

export function listDeclaredFlags({ short, long }: Option): string[] {
  return short && long ? [short, long] : [short ?? long ?? ''];
}
