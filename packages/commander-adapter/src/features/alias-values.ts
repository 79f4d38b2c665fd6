// Applies the values that an `aliasFor` flag sets to options and arguments, as if the user had typed them.

import { isDeepStrictEqual } from 'node:util';
import type { ImpliedValues } from '@colonnade/core';
import { getBareFlagValue } from '../declarations/flag-syntax.ts';
import { getOrigin, type OwnedOption } from '../declarations/origins.ts';
import { listAncestorDeclarations } from '../declarations/shared-flags.ts';
import { getOptionsByKey, takesValue } from '../internals/command.ts';
import { getDeclaredArguments, toPrivateCommand } from '../internals/private.ts';
import type { Argument, Command } from '../internals/types.ts';

/** Splits `value` into the items that would each be one command-line argument. */
function toInputItems({ variadic }: Argument, value: unknown): unknown[] {
  return variadic && Array.isArray(value) && value.length > 0 ? value : [value];
}

function isString(item: unknown): item is string {
  return typeof item === 'string';
}

/**
 * Sets `option` to `value` by emitting its event, which runs its parser and the author's listeners. A value that is not
 * a string is then stored unchanged.
 */
function setOptionValue({ command, option }: OwnedOption, value: unknown): void {
  const key = option.attributeName();
  const options = getOptionsByKey(command, key);
  const bareFlagOption = options.find(candidate => isDeepStrictEqual(getBareFlagValue(candidate), value));
  if (bareFlagOption) {
    command.emit(`option:${bareFlagOption.name()}`, bareFlagOption.optional ? null : undefined);
    return;
  }
  const valueOption = options.find(takesValue);
  const items = valueOption ? toInputItems(valueOption, value) : [];
  if (valueOption && items.every(item => isString(item) || typeof item === 'number')) {
    // Reset the value first, so that the items are not appended to a list from an environment variable.
    command.setOptionValueWithSource(key, valueOption.defaultValue, 'default');
    for (const item of items) command.emit(`option:${valueOption.name()}`, String(item));
  }
  if (!valueOption || !items.every(isString)) command.setOptionValueWithSource(key, value, 'cli');
}

export function applyAliasOptionValues({ values }: ImpliedValues): void {
  const changedCommands = new Set<Command>();
  for (const [target, value] of values) {
    const { command, option } = getOrigin(target);
    // An ancestor that declares the same flag would have received the value from the command line, so set it there too.
    for (const ownedOption of option ? [...listAncestorDeclarations({ command, option }), { command, option }] : []) {
      setOptionValue(ownedOption, value);
      changedCommands.add(ownedOption.command);
    }
  }
  for (const command of changedCommands) toPrivateCommand(command)._parseOptionsImplied();
}

/**
 * Sets the arguments that `aliasFor` flags target. Call it after commander has processed the arguments of `command`.
 */
export function applyAliasArgumentValues(command: Command, { values }: ImpliedValues): void {
  for (const [target, value] of values) {
    const { argument } = getOrigin(target);
    if (!argument) continue;
    const items = toInputItems(argument, value);
    const parseItem = (previous: unknown, text: string): unknown => argument.parseArg?.(text, previous);
    command.processedArgs[getDeclaredArguments(command).indexOf(argument)] =
      argument.parseArg && items.every(isString) ? items.reduce(parseItem, argument.defaultValue) : value;
  }
}
