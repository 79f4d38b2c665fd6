// Decides whether a brief error keeps yargs' own message, and finds what to add to that message.

import {
  type Argv,
  type Declarations,
  type ErrorContext,
  type Explanation,
  findTranslation,
  listCommandNames,
  listEnvironmentVariables,
  listPrefixCandidates,
  MESSAGE_LABELS,
  matchCommand,
  suggestForCommandName,
} from '@colonnade/core';
import { findEnvName } from '../declarations/spellings.ts';
import { usesBuiltInStrings } from '../internals/built-in-strings.ts';
import type { Host } from '../internals/host.ts';
import type { ValidationStep } from '../internals/types.ts';

export const MISSING_VALUE_KEY = 'Not enough arguments following: %s';

type StepName = ValidationStep['name'] | 'missingValue';

/** The keys of the locale strings from which yargs builds the message of each step. */
const MESSAGE_KEYS: Record<StepName, readonly string[]> = {
  missingValue: [MISSING_VALUE_KEY],
  positionalCount: ['Not enough non-option arguments: got %s, need at least %s'],
  nonOptionCount: ['Not enough non-option arguments: got %s, need at least %s'],
  requiredArguments: ['Missing required argument: %s'],
  unknownArguments: ['Unknown argument: %s'],
  unknownCommands: ['Unknown command: %s'],
  limitedChoices: ['Invalid values:', 'Argument: %s, Given: %s, Choices: %s'],
  implications: ['Implications failed:'],
  conflicting: ['Arguments %s and %s are mutually exclusive'],
  recommendCommands: ['Did you mean %s?'],
};

/** Whether a reworded message for `stepName` would lose neither the locale's language nor the author's own text. */
export function canReword(host: Host, stepName: StepName, { settings }: Declarations): boolean {
  const locale = host.y.locale();
  const isTranslated =
    findTranslation(locale) || Object.keys(settings.labels ?? {}).some(label => label in MESSAGE_LABELS);
  return usesBuiltInStrings(host, MESSAGE_KEYS[stepName], isTranslated ? locale : 'en');
}

/** Returns the environment variables that have added a key to `argv` which the command does not declare. */
export function listUnknownEnvVars(argv: Argv, { envPrefix, find }: Declarations): string[] {
  if (envPrefix === undefined) return [];
  const names = Object.keys(argv).flatMap(key =>
    find(key) || key === '_' ? [] : (findEnvName(envPrefix, [key], [key]) ?? []),
  );
  return listEnvironmentVariables().flatMap(([envName]) =>
    names.includes(envName.replace(/__.*/, '')) ? envName : [],
  );
}

/** Returns `message` with the suggestions for the first operand, if that may be a mistyped command name. */
export function explainFirstOperand(message: string, context: ErrorContext): Explanation {
  const { path, commands, options, settings } = context.spec.declarations;
  const operand = context.argv?._[path.length - 1]?.toString();
  const isMistyped =
    operand !== undefined &&
    !commands.flatMap(listCommandNames).includes(operand) &&
    // It may be the value of a positional, and then counts only if the error is about it.
    (message.includes(operand) || !options.some(option => option.parameter)) &&
    // The message about an ambiguous prefix lists the matches already.
    !(settings.prefixMatching && matchCommand(listPrefixCandidates(commands, settings), operand).length > 1);
  return { message, suggestions: isMistyped ? suggestForCommandName(operand, context) : [] };
}
