// Reads the value of each option, and its source, in the current parse.

import type { Argv, Declarations, ValueSources } from '@colonnade/core';
import { getEnvVar } from '@colonnade/formatter';
import { getOptionsByKey } from '../internals/command.ts';
import { getDeclaredArguments } from '../internals/private.ts';
import type { Argument, Command, Option } from '../internals/types.ts';
import { getAttachedState } from '../state/attached.ts';
import { suppliedEnvVars } from '../state/supplied-env-vars.ts';
import { getOrigin, type Origin, type OwnedOption } from './origins.ts';
import { listValueOwners } from './shared-flags.ts';

export function readStoredValue({ command, option, argument }: Origin): unknown {
  if (option) return command.getOptionValue(option.attributeName());
  return command.processedArgs[getDeclaredArguments(command).indexOf(argument as Argument)];
}

/** Returns the raw input of a positional, before any custom parser has converted it. */
export function readPositionalInput({ command, argument }: Origin): unknown {
  const index = getDeclaredArguments(command).indexOf(argument as Argument);
  if (index === -1 || index >= command.args.length) return undefined;
  return argument?.variadic ? command.args.slice(index) : command.args[index];
}

/**
 * `'typed'` means the command line only. `'given'` also includes the environment and any value that the program has
 * set.
 */
type ValueSource = 'typed' | 'given';

/** Returns the options whose events have stored a value under `key` in the current parse, with the most recent last. */
function listUsedOptions(command: Command, key: string, source: ValueSource): Option[] {
  const options = getOptionsByKey(command, key);
  const matchesEvent = (event: string) => (option: Option) =>
    event === `option:${option.name()}` ||
    (source === 'given' &&
      event === `optionEnv:${option.name()}` &&
      getEnvVar(suppliedEnvVars.get(option) ?? option.envVar ?? '') !== '');
  return [...(getAttachedState(command)?.optionEvents ?? [])].flatMap(event => options.filter(matchesEvent(event)));
}

/**
 * Returns whether `option` is set on `command`. The result is `false` if the value came from the opposite flag
 * (`--no-x` for `--x`, or the reverse), and `undefined` if there is no value. The events show what the user provided,
 * even if a parser or a hook has since changed the value.
 */
function isOptionSet({ command, option }: OwnedOption, source: ValueSource): boolean | undefined {
  const key = option.attributeName();
  const usedOptions = listUsedOptions(command, key, source);
  if (usedOptions.length > 0) return option.negate ? usedOptions.includes(option) : !usedOptions.at(-1)?.negate;

  // As in commander's conflict check, a value counts unless it is a default. An environment variable with no recorded
  // event is empty, so it does not count either.
  const [value, storedSource] = [command.getOptionValue(key), command.getOptionValueSource(key)];
  const isCounted = source === 'typed' ? storedSource === 'cli' : storedSource !== 'default' && storedSource !== 'env';
  // Under `storeOptionsAsProperties`, reading an unset option such as `--version` returns the method of that name.
  if (!isCounted || value === undefined || typeof value === 'function') return undefined;
  const hasOpposite = getOptionsByKey(command, key).some(other => other.negate !== option.negate);
  return !hasOpposite || (value === false) === option.negate;
}

/**
 * Returns the option and command that store the user's input for `origin`. The command line takes precedence over other
 * sources.
 */
function findValueOwner(origin: Origin, source: ValueSource): OwnedOption | undefined {
  const owners = listValueOwners(origin);
  const hasValue = (candidateSource: ValueSource) => (owner: OwnedOption) =>
    isOptionSet(owner, candidateSource) !== undefined;
  return owners.find(hasValue('typed')) ?? owners.find(hasValue(source));
}

function readProvidedInput(origin: Origin, source: ValueSource): unknown {
  if (origin.argument)
    return readPositionalInput(origin) ?? ((source === 'given' && suppliedEnvVars.has(origin.argument)) || undefined);
  const owner = findValueOwner(origin, source);
  return owner && isOptionSet(owner, source);
}

/** The functions with which core reads the user's input in the current parse. */
export const VALUE_SOURCES: ValueSources = {
  getCommandLineValue: option => readProvidedInput(getOrigin(option), 'typed'),
  getProvidedValue: option => readProvidedInput(getOrigin(option), 'given'),
  hasFlag: declaration =>
    listValueOwners(getOrigin(declaration)).some(({ command, option }) =>
      listUsedOptions(command, option.attributeName(), 'typed').includes(option),
    ),
};

/** Returns the value that the user provided for `origin`, or else the option's own default. */
function readEffectiveValue(origin: Origin): unknown {
  return readStoredValue(findValueOwner(origin, 'given') ?? origin);
}

export function readArgv({ options }: Declarations): Argv {
  const values = options.map(option => [option.value.spellings[0], readEffectiveValue(getOrigin(option))]);
  return { ...Object.fromEntries(values), _: [] };
}
