// Lists every private member of commander that the adapter uses. The required ones are checked before any method is
// replaced.

import type { MissingMember } from '@colonnade/core';
import { createBlankCommand, findOriginalPrototype } from './command.ts';
import type { PrivateCommand, PrivateOption } from './private.ts';
import type { Command, Option } from './types.ts';

/** If an `'optional'` member is missing, the help page only loses a detail. */
type Requirement = 'needed' | 'optional';

/** The private members, grouped by the object that owns them. private.ts documents the purpose of each. */
export const PRIVATE_MEMBERS = {
  command: {
    _parseCommand: 'needed',
    _checkForMissingMandatoryOptions: 'needed',
    _parseOptionsEnv: 'needed',
    _parseOptionsImplied: 'needed',
    _processArguments: 'needed',
    _executeSubCommand: 'needed',
    _exit: 'needed',
    _usage: 'needed',
    _actionHandler: 'needed',
    _executableHandler: 'needed',
    _defaultCommandName: 'needed',
    _enablePositionalOptions: 'needed',
    _passThroughOptions: 'needed',
    _versionOptionName: 'needed',
    _showHelpAfterError: 'needed',
    rawArgs: 'needed',
    // Every version that lacks the documented `registeredArguments` has `_args`.
    _args: 'optional',
    _allowUnknownOption: 'optional',
    _checkForConflictingLocalOptions: 'optional',
    _showSuggestionAfterError: 'optional',
    _helpCommand: 'optional',
    _helpCommandName: 'optional',
    _helpOption: 'optional',
    // Only the `colonnade` command uses these two methods, to find the file of a stand-alone executable.
    _prepareUserArgs: 'optional',
    _checkForConflictingOptions: 'optional',
  } satisfies Record<Exclude<keyof PrivateCommand, keyof Command> | 'rawArgs', Requirement>,
  option: {
    conflictsWith: 'needed',
    implied: 'needed',
  } satisfies Record<Exclude<keyof PrivateOption, keyof Option>, Requirement>,
  helper: { compareOptions: 'optional' },
  /** The events that commander emits to write the texts of `addHelpText`. */
  events: { beforeAllHelp: 'optional', beforeHelp: 'optional', afterHelp: 'optional', afterAllHelp: 'optional' },
} as const;

/** Caches the missing private member of each copy of commander, keyed by its `Command` prototype. */
const missingMemberCache = new WeakMap<object, MissingMember | undefined>();

/**
 * Returns the first required private member that `sampleCommand` or its option lacks. Some fields exist only after they
 * are set, so this modifies and checks a sample instead of the author's command.
 */
function checkSampleCommand(sampleCommand: Command): MissingMember | undefined {
  sampleCommand.usage('sample');
  sampleCommand.version('sample');
  const owners = { command: sampleCommand, option: sampleCommand.options[0] };
  const [name] = (['command', 'option'] as const).flatMap(owner =>
    Object.entries(PRIVATE_MEMBERS[owner])
      .filter(([memberName, requirement]) => requirement === 'needed' && !(memberName in Object(owners[owner])))
      .map(([memberName]) => `${owner}.${memberName}`),
  );
  return name === undefined ? undefined : { parserName: 'commander', name };
}

/**
 * Returns the first required private member that is missing from the copy of commander that created `command`. That
 * copy must be version 9.5 or later.
 */
export function findMissingPrivateMember(command: Command): MissingMember | undefined {
  const prototype = findOriginalPrototype(command, 'outputHelp') as object;
  return missingMemberCache.getOrInsertComputed(prototype, () => checkSampleCommand(createBlankCommand(command)));
}
