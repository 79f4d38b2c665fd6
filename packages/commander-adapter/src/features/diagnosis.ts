// Finds the cause of a usage error from commander's error code and message, which is never translated.

import {
  type CommandSpec,
  createExplanation,
  type DeclaredOption,
  type ErrorContext,
  type Explanation,
  explainConflict,
  explainFlagAsOperand,
  explainInvalidChoice,
  explainMissingCommand,
  explainMissingOptions,
  explainMissingValue,
  explainMistypedCommand,
  explainSingleDash,
  explainUnknownCommand,
  explainUnknownFlags,
  findArgumentPair,
  type KnownCommand,
  keepParserMessage,
  type Mask,
  removeJoinedValue,
  sliceBeforeDoubleDash,
  splitFlagArgument,
  suggestSimilarFlags,
  withJoinedNegations,
} from '@colonnade/core';
import { readCommandSpec } from '../declarations/command.ts';
import { getOrigin, type Origin } from '../declarations/origins.ts';
import { getLastNamedCommand } from '../declarations/shared-flags.ts';
import { readPositionalInput, readStoredValue } from '../declarations/values.ts';
import { findSubcommand, getRawArgs, listDeclaredFlags } from '../internals/command.ts';
import {
  findDefaultCommand,
  getHelpCommandName,
  hasAction,
  isExecutable,
  toPrivateCommand,
} from '../internals/private.ts';
import type { Command } from '../internals/types.ts';
import { canAcceptOperand, parseOptionsSilently } from './command-matching.ts';
import { listKnownCommands } from './known-commands.ts';

/** What commander has passed to `error()`, and the mask for the secrets in it. */
interface Failure {
  readonly mask: Mask;
  readonly message: string;
  readonly code: string;
}

/** The start of each built-in message. A subclass may report the same code with the author's text. */
const BUILT_IN_MESSAGE =
  /^(?:error: (?:unknown (?:option|command) '|missing required argument '|required option '|too many arguments|option '|command-argument value ')|\(outputHelp\)$)/;

const INVALID_CHOICE =
  /^error: (?:option '(.*?)' (?:argument|value) '(.*?)'(?: from env '.*')? is invalid|command-argument value '(.*)' is invalid for argument '(.*)')\. Allowed choices/s;

/** Returns the subcommand to which `command` has passed its arguments in the current parse. */
function findDispatchTarget(command: Command): Command | undefined {
  return findSubcommand(command, command.args[0]) ?? findDefaultCommand(command);
}

/** commander reports a missing option on the command that declares it, which may be a parent of the one that failed. */
export function findFailingCommand(command: Command, code: string): Command {
  const target = code === 'commander.missingMandatoryOptionValue' && findDispatchTarget(command);
  return target && !isExecutable(target) ? findFailingCommand(target, code) : command;
}

/** A command's own options come before those of its parents, which may have the same flags. */
function findOption({ spec }: ErrorContext, isMatch: (origin: Origin) => unknown): DeclaredOption | undefined {
  return withJoinedNegations(spec.declarations.options).find(option => isMatch(getOrigin(option)));
}

function findOptionByFlag(flag: string, context: ErrorContext): DeclaredOption | undefined {
  return findOption(context, ({ option }) => option && listDeclaredFlags(option).includes(flag));
}

/** Explains the first flag that `command` has not recognised, if it rejects that flag. */
function explainUnrecognizedFlag(command: Command, context: ErrorContext): Explanation | undefined {
  const { rawArgs, spec } = context;
  const flagArgs = sliceBeforeDoubleDash(rawArgs);
  const [unknown] = parseOptionsSilently(command, command.args).unknown;
  if (!unknown || toPrivateCommand(command)._allowUnknownOption || findDispatchTarget(command)) return undefined;
  // commander consumes the known short flags of a group, so that `-force` leaves `-orce`, and `-f=true` leaves `-=true`.
  const isGroup = (arg: string): boolean => /^-[^-]/.test(arg) && arg.endsWith(unknown.slice(1));
  const arg = flagArgs.includes(unknown) ? unknown : flagArgs.find(isGroup);
  if (!arg) return undefined;
  const { dashes, name, value } = splitFlagArgument(arg);
  const flag = unknown.startsWith('-=') ? `-${name.at(-1)}` : dashes + name;
  const option = findOptionByFlag(flag, context);
  if (value !== undefined && option?.arity === 0 && !option.typedBefore)
    return createExplanation(spec.declarations.labels.takesNoValue, flag);
  const isOneShortFlag = unknown.length === 2 && !suggestSimilarFlags(arg, context)[0];
  return explainUnknownFlags([isOneShortFlag ? unknown : arg], context);
}

/** commander takes any argument as a required value, so in `--out --name x` it is `x` that it then rejects. */
function explainConsumedFlag(context: ErrorContext): Explanation | undefined {
  const option = findArgumentPair(context, (arg, nextArg) => {
    const candidate = findOptionByFlag(arg, context);
    const isConsumed = candidate && readStoredValue(getOrigin(candidate)) === nextArg;
    return isConsumed && findOptionByFlag(removeJoinedValue(nextArg ?? ''), context) && candidate;
  });
  return option && explainMissingValue(option, context);
}

function explainMissing(
  context: ErrorContext,
  isMissing: (origin: Origin) => unknown,
  cause?: Explanation,
): Explanation[] {
  const options = context.spec.declarations.options.filter(option => isMissing(getOrigin(option)));
  return explainMissingOptions(options, context, cause);
}

/** `namedContext` is that of the last command that the user has named. It differs from `context` in a default command. */
function findCauses(
  command: Command,
  { message, code }: Failure,
  context: ErrorContext,
  namedContext: ErrorContext,
): readonly (Explanation | undefined)[] {
  const [firstArg = '', secondArg] = command.args;
  // An argument among a default command's own subcommands is for that command to explain.
  const explainCommand = (isRejecting: boolean): Explanation | undefined =>
    context === namedContext || command.commands.length === 0
      ? explainMistypedCommand(namedContext, isRejecting)
      : undefined;
  const misreadFlag = explainSingleDash(context);
  const findMisreadArgument = (): Explanation | undefined => misreadFlag ?? explainConsumedFlag(context);
  switch (code) {
    case 'commander.unknownOption':
      return [misreadFlag ?? explainCommand(false) ?? explainUnrecognizedFlag(command, context)];
    case 'commander.unknownCommand':
      return [findMisreadArgument() ?? explainUnknownCommand(firstArg, context)];
    case 'commander.excessArguments':
      return [findMisreadArgument() ?? explainCommand(true) ?? explainFlagAsOperand(context)];
    case 'commander.missingArgument':
      return explainMissing(
        context,
        origin => origin.argument?.required && readPositionalInput(origin) === undefined,
        misreadFlag,
      );
    case 'commander.missingMandatoryOptionValue': {
      const misreadArgument = findMisreadArgument();
      const mistypedCommand =
        !misreadArgument && explainCommand(!hasAction(command) && !canAcceptOperand(command, firstArg));
      if (mistypedCommand) return [mistypedCommand];
      const cause = misreadArgument ?? explainUnrecognizedFlag(command, context);
      return explainMissing(
        context,
        origin => origin.option?.mandatory && readStoredValue(origin) === undefined,
        cause,
      );
    }
    case 'commander.optionMissingArgument': {
      const match = findOption(context, ({ option }) => option && message.includes(`'${option.flags}'`));
      return [match && explainMissingValue(match, context)];
    }
    case 'commander.invalidArgument': {
      const [, flags, optionValue, argumentValue, name] = INVALID_CHOICE.exec(message) ?? [];
      const match = findOption(context, ({ option, argument }) =>
        option ? option.flags === flags : argument?.name() === name,
      );
      return [match && (misreadFlag ?? explainInvalidChoice(match, optionValue ?? argumentValue, context))];
    }
    case 'commander.conflictingOption': {
      const flags = /^error: option '(.*)' cannot be used with option '(.*)'$/s.exec(message)?.slice(1) ?? [];
      const names = flags.flatMap(text => command.options.find(option => option.flags === text)?.name() ?? []);
      return names[1] ? [explainConflict(names, context)] : [];
    }
    case 'commander.help':
      return [
        firstArg === getHelpCommandName(command) && secondArg
          ? explainUnknownCommand(secondArg, context)
          : explainMissingCommand(context),
      ];
    default:
      return [];
  }
}

/** Returns the errors to report for `command`. `pageSpec` is that of the last command that the user has named. */
export function diagnoseFailure(command: Command, pageSpec: CommandSpec, failure: Failure): Explanation[] {
  const { mask, message } = failure;
  const namedCommand = getLastNamedCommand(command);
  let knownCommands: KnownCommand[] | undefined;
  const listCommands = (): KnownCommand[] => {
    knownCommands ??= listKnownCommands(command);
    return knownCommands;
  };
  const createContext = (owner: Command, spec: CommandSpec): ErrorContext => ({
    spec,
    mask,
    rawArgs: getRawArgs(command),
    operands: owner.args,
    acceptsOperandsAfterDoubleDash: true,
    listCommands,
  });
  const namedContext = createContext(namedCommand, pageSpec);
  const context = namedCommand === command ? namedContext : createContext(command, readCommandSpec(command));
  const causes = findCauses(command, failure, context, namedContext).filter(cause => cause !== undefined);
  // A message that names an environment variable says more than the flags would.
  const isReworded = causes[0] && BUILT_IN_MESSAGE.test(message) && !/' from env '/.test(message);
  return isReworded ? causes : [keepParserMessage(mask.applyToText(message).replace(/^error: /, ''), causes, context)];
}
