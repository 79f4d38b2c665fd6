// Finds replacements for an unknown name. An exact name in another role or position wins over a similar spelling, and
// nothing hidden is suggested.

import { findClosestNames } from '@colonnade/formatter';
import type { CommandSpec } from '../command-spec.ts';
import { filterSuggestableCommands, MAX_SUGGESTIONS, suggestCommandNames } from '../declarations/command-names.ts';
import {
  type DeclaredCommand,
  type DeclaredOption,
  listCommandNames,
  withJoinedNegations,
} from '../declarations/declarations.ts';
import { getPrimaryForm, listOptionFlags } from '../declarations/flags.ts';
import { getVisibleOptions } from '../model/option-groups.ts';
import { formatMaskedValue } from '../secrets/secret-options.ts';
import { sliceBeforeFirstParameter, splitFlagArgument } from '../text/arguments.ts';
import { MASK } from '../text/credential-text.ts';
import type { ErrorContext, KnownCommand } from './explanation.ts';

/** A shorter value is a substring of too many choices. */
const MIN_SUBSTRING_LENGTH = 3;

interface VisibleFlag {
  readonly flag: string;
  readonly option: DeclaredOption;
}

const flagIndexes = new WeakMap<CommandSpec, Map<string, VisibleFlag>>();

/** Returns the visible flags that the command accepts after its name, each under its name without dashes. */
export function indexVisibleFlags(spec: CommandSpec): ReadonlyMap<string, VisibleFlag> {
  return flagIndexes.getOrInsertComputed(spec, () => {
    const { negationPrefix } = spec.declarations;
    const index = new Map<string, VisibleFlag>();
    for (const option of withJoinedNegations([...getVisibleOptions(spec)])) {
      if (!option.hasFlags || option.hidden || option.typedBefore) continue;
      const isNegatable = negationPrefix !== undefined && option.type === 'boolean';
      const negations = isNegatable ? option.names.map(name => `--${negationPrefix}${name}`) : [];
      for (const flag of [...listOptionFlags(option), ...negations])
        index.getOrInsert(splitFlagArgument(flag).name, { flag, option });
    }
    return index;
  });
}

/** Whether the command declares `flag` itself, for a visible option. */
export function hasOwnVisibleFlag(spec: CommandSpec, flag: string): boolean {
  return withJoinedNegations([...getVisibleOptions(spec)]).some(
    option => option.hasFlags && !option.inherited && !option.onlyFor && listOptionFlags(option).includes(flag),
  );
}

export function isValidChoice({ choices }: DeclaredOption, value: string): boolean {
  return choices.length === 0 || choices.map(String).includes(value);
}

/** Returns `--name=value`, or an empty list if the parser would reject that for `option`. */
export function suggestAssignment(option: DeclaredOption, value: string, context: ErrorContext): string[] {
  const flag = getPrimaryForm(option);
  const isAccepted = option.arity !== 0 && flag.startsWith('--') && isValidChoice(option, value);
  const isMasked = context.mask.applyToText(value) !== value;
  return isAccepted ? [`${flag}=${isMasked ? MASK : formatMaskedValue(value, option, context.spec)}`] : [];
}

/** Returns the flag whose name `arg` has exactly, whatever its dashes: `--out=dist` for `out=dist`. */
export function suggestExactFlag(arg: string, context: ErrorContext): string[] {
  const { name, value } = splitFlagArgument(arg);
  const match = indexVisibleFlags(context.spec).get(name);
  if (!match) return [];
  return [...(value ? suggestAssignment(match.option, value, context) : []), match.flag].slice(0, 1);
}

/** Returns the flags whose names are nearest to that of `arg`. One character is near every other, so it gets none. */
export function suggestSimilarFlags(arg: string, { spec }: ErrorContext): string[] {
  const { name } = splitFlagArgument(arg);
  const index = indexVisibleFlags(spec);
  return name.length > 1
    ? findClosestNames(name, [...index.keys()]).flatMap(match => index.get(match)?.flag ?? [])
    : [];
}

/** Returns the subcommand that has exactly the name or alias `name`. */
export function suggestExactCommand(name: string, { spec }: ErrorContext): string[] {
  const commands = filterSuggestableCommands(spec.declarations.commands);
  return commands.flatMap(command => (listCommandNames(command).includes(name) ? command.name : []));
}

/** Returns the path of `command` below `path`. To the user, the `add` of `remote add <url>` is part of that path. */
export function getInputPath(
  path: readonly string[],
  { name, parameters, parentPath = path }: DeclaredCommand,
): string[] {
  const forms = parameters.map(({ form }) => form);
  return [...parentPath, name, ...sliceBeforeFirstParameter(forms)];
}

/**
 * Returns the paths below `path` that end in `arg`, whatever separates their names. `prune` and `cache:prune` both give
 * `cache prune`.
 */
export function suggestNestedCommands(
  arg: string,
  path: readonly string[],
  commands: readonly KnownCommand[],
): string[] {
  const normalize = (names: readonly string[]): string => ` ${names.join(' ').replace(/[:./]/g, ' ')}`;
  const suffix = normalize([arg]);
  const suggestions = commands.flatMap(command => {
    const names = command.path.slice(path.length);
    const isBelow = names.length > 0 && path.every((name, index) => name === command.path[index]);
    const isMatch = isBelow && (normalize(names).endsWith(suffix) || command.aliases.includes(arg));
    return isMatch ? names.join(' ') : [];
  });
  return suggestions.slice(0, MAX_SUGGESTIONS);
}

/** Returns the first of `candidates` that is not empty. */
export function selectFirstMatches(...candidates: readonly string[][]): string[] {
  return candidates.find(matches => matches.length > 0) ?? [];
}

/** Returns the replacements for `arg`, which is in the position of a command name but is none. */
export function suggestForCommandName(arg: string, context: ErrorContext): string[] {
  const { declarations } = context.spec;
  return selectFirstMatches(
    suggestNestedCommands(arg, declarations.path, context.listCommands()),
    suggestExactFlag(arg, context),
    splitFlagArgument(arg).dashes ? suggestSimilarFlags(arg, context) : suggestCommandNames(arg, declarations),
  );
}

/** Returns the nearest of `choices`, or else those that contain `value`, as `Europe/Paris` contains `paris`. */
export function suggestChoices(value: string, choices: readonly string[]): string[] {
  const substring = value.toLowerCase();
  return selectFirstMatches(
    findClosestNames(value, choices),
    choices.filter(choice => substring.length >= MIN_SUBSTRING_LENGTH && choice.toLowerCase().includes(substring)),
  ).slice(0, MAX_SUGGESTIONS);
}
