// Finds the command-line syntax that gives an option a particular value, for the description "Alias for …".

import { isDeepStrictEqual } from 'node:util';
import type { FlagSyntax } from '@colonnade/core';
import { getOptionsByKey, takesValue } from '../internals/command.ts';
import { toPrivateOption } from '../internals/private.ts';
import type { Command, Option } from '../internals/types.ts';

/** Returns the value that the option stores when its flag is passed without a value. */
export function getBareFlagValue({ required, negate, presetArg }: Option): unknown {
  return required ? undefined : (presetArg ?? !negate);
}

function canAcceptValue({ variadic, argChoices }: Option, value: unknown): boolean {
  const isAllowed = (item: unknown): boolean =>
    typeof item !== 'boolean' && (argChoices?.includes(String(item)) ?? true);
  return Array.isArray(value) ? variadic && value.length > 0 && value.every(isAllowed) : isAllowed(value);
}

/** Returns the visible option of `command` that can store `value` under `key`. */
function findOptionForValue(command: Command, key: string, value: unknown): Option | undefined {
  const options = getOptionsByKey(command, key).filter(option => !option.hidden);
  return (
    options.find(option => isDeepStrictEqual(getBareFlagValue(option), value)) ??
    options.find(option => takesValue(option) && canAcceptValue(option, value))
  );
}

/**
 * Returns the flag that sets `target` to `value`. If the value must follow the flag, the result includes the separator,
 * which is `=` or a space.
 */
export function findFlagSyntax(command: Command, target: Option, value: unknown): FlagSyntax | undefined {
  const option = findOptionForValue(command, target.attributeName(), value);
  if (!option) return undefined;
  const flag = option.long ?? option.short ?? '';
  if (isDeepStrictEqual(getBareFlagValue(option), value)) return { flag };
  return { flag, joiner: option.long && !Array.isArray(value) ? '=' : ' ' };
}

/**
 * Returns whether passing `value` on the command line has the same effect as implying it. commander stores an implied
 * value unchanged, whereas a command-line value is a string that goes through the option's parser and may imply further
 * values.
 */
function hasCommandLineEquivalent(command: Command, key: string, value: unknown): boolean {
  const option = findOptionForValue(command, key, value);
  if (!option || toPrivateOption(option).implied || (option.parseArg && !option.argChoices)) return false;
  const isStringInput =
    [value].flat().every(item => typeof item === 'string') && Array.isArray(value) === option.variadic;
  return isStringInput || isDeepStrictEqual(getBareFlagValue(option), value);
}

/** Returns the values that the boolean `option` implies, if passing other flags would have exactly the same effect. */
export function findAliasImplications(command: Command, option: Option): Record<string, unknown> | undefined {
  const { implied } = toPrivateOption(option);
  if (!implied || takesValue(option)) return undefined;
  return Object.entries(implied).every(([key, value]) => hasCommandLineEquivalent(command, key, value))
    ? implied
    : undefined;
}
