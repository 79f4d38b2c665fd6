// Finds the cause of a usage error from the validation step that failed, since yargs' messages are translated.

import { format } from 'node:util';
import {
  type Argv,
  type CommandSpec,
  type DeclaredOption,
  type ErrorContext,
  type Explanation,
  explainConflict,
  explainFlagAsOperand,
  explainImplication,
  explainInvalidChoice,
  explainMissingCommand,
  explainMissingOperands,
  explainMissingOptions,
  explainMissingValue,
  explainMistypedCommand,
  explainSingleDash,
  explainUnknownCommand,
  explainUnknownFlags,
  filterSuggestableCommands,
  findParsedValue,
  type KnownCommand,
  keepParserMessage,
  type Mask,
  splitFlagArgument,
  suggestExactCommand,
} from '@colonnade/core';
import { isRecord } from '@colonnade/formatter';
import { translateString } from '../internals/built-in-strings.ts';
import type { Host } from '../internals/host.ts';
import type { Table, ValidationStep } from '../internals/types.ts';
import type { Session } from '../session.ts';
import type { Level } from '../state/level.ts';
import { listPositionalArguments, type ParseState } from '../state/parse-state.ts';
import { listRawArguments } from '../state/raw-arguments.ts';
import { listKnownCommands } from './known-commands.ts';
import { canReword, explainFirstOperand, listUnknownEnvVars, MISSING_VALUE_KEY } from './original-message.ts';
import { listUnknownFlags } from './unknown-flags.ts';

/** A failed step of validation. `missingValue` stands for that error of the parser, which comes before validation. */
interface FailedStep {
  readonly name: ValidationStep['name'] | 'missingValue';
  readonly args: readonly unknown[];
  readonly state: ParseState;
  /** yargs' own message. */
  readonly message: string;
}

function explainOperandCount({ state, message }: FailedStep, context: ErrorContext): Explanation[] {
  const { argv } = state.parsed;
  const demand = state.level.tables.options.demandedCommands._;
  const operandCount =
    listPositionalArguments(state.level, argv).length + ((argv['--'] as unknown[] | undefined)?.length ?? 0);
  if (!demand || operandCount >= demand.min) return [];
  const hasCommands = filterSuggestableCommands(context.spec.declarations.commands).length > 0;
  return [(hasCommands ? explainMissingCommand : explainMissingOperands)(context, demand.minMsg ? message : undefined)];
}

/** Returns the arguments for `explainMissingOptions`, unless the step is about something else or an unknown option. */
function findMissingOptions(
  { name, args, state: { level, parsed } }: FailedStep,
  { declarations: { find } }: CommandSpec,
): { options: DeclaredOption[]; notes: string[] } | undefined {
  if (name === 'positionalCount') {
    const parameters = level.command?.parameters.slice(args[1] as number, args[0] as number) ?? [];
    return { options: parameters.flatMap(({ names }) => find(names[0] ?? '') ?? []), notes: [] };
  }
  if (name !== 'requiredArguments') return undefined;
  const notesByName = (args[1] ?? level.tables.options.demandedOptions) as Table<unknown>;
  const names = Object.keys(notesByName).filter(key => parsed.argv[key] === undefined);
  const options = names.flatMap(key => find(key) ?? []);
  const notes = [...new Set(names.map(key => notesByName[key]))].filter(note => typeof note === 'string');
  return options.length === names.length ? { options, notes } : undefined;
}

function explainChoices(argv: Argv, { tables }: Level, context: ErrorContext): Explanation[] {
  return Object.entries(tables.options.choices).flatMap(([name, choices]) => {
    const option = context.spec.declarations.find(name);
    const value = [Object.hasOwn(argv, name) ? argv[name] : []]
      .flat()
      .find(item => item !== undefined && !choices.includes(item));
    return option && value !== undefined ? explainInvalidChoice(option, value, context) : [];
  });
}

/** yargs ends its message with each violated implication as ` a -> b`, in every language. */
function explainImplications(message: string, context: ErrorContext): Explanation[] {
  const formatName = (name: string, isAbsent: boolean): string => (isAbsent ? `--no-${name}` : name);
  return (context.spec.declarations.implications ?? [])
    .filter(({ name, ifAbsent, other, excludes }) =>
      `${message} `.includes(` ${formatName(name, ifAbsent)} -> ${formatName(other, excludes)} `),
    )
    .map(implication => explainImplication(implication, context));
}

/** Like yargs, it reports only the first conflict. */
function explainFirstConflict(argv: Argv, context: ErrorContext): Explanation[] {
  const { conflicts = [], find } = context.spec.declarations;
  const isSet = (name: string): boolean => findParsedValue(argv, find(name)?.value.spellings ?? [name]) !== undefined;
  const names = conflicts.find(pair => pair.every(isSet));
  return names ? [explainConflict(names, context)] : [];
}

/** Explains what the step itself has rejected, unless that is a missing option or an unknown argument. */
function explainStep(step: FailedStep, context: ErrorContext): Explanation[] {
  const { name, args, state, message } = step;
  const { argv } = state.parsed;
  if (name === 'missingValue') return [explainMissingValue(args[0] as DeclaredOption, context)];
  if (name === 'nonOptionCount') return explainOperandCount(step, context);
  if (name === 'limitedChoices') return explainChoices(argv, state.level, context);
  if (name === 'implications') return explainImplications(message, context);
  if (name === 'conflicting') return explainFirstConflict(argv, context);
  // yargs fails here with a bare suggestion, which may name a hidden command.
  return name === 'recommendCommands' ? [explainUnknownCommand(String(args[0]), context)] : [];
}

/** Returns the causes of the failure, or an empty list if they are unknown. */
function findCauses({ y }: Host, step: FailedStep, context: ErrorContext): Explanation[] {
  const { name, state, message } = step;
  const missing = findMissingOptions(step, context.spec);
  const stepCauses = explainStep(step, context);
  const lacksOperands = name === 'positionalCount' || (name === 'nonOptionCount' && stepCauses.length > 0);
  const isStrict = y.getStrict() || y.getStrictOptions();
  // An unknown flag is the reason for a missing operand if it has consumed an argument or is the name of a command.
  const allFlags = listUnknownFlags(state, context.spec.declarations);
  const operandFlags = allFlags.filter(
    flag =>
      lacksOperands && (flag.consumesNextArg || suggestExactCommand(splitFlagArgument(flag.arg).name, context)[0]),
  );
  const flags = (isStrict ? allFlags : operandFlags).map(flag => flag.displayText);

  const misreadFlag = explainSingleDash(context);
  // After an unknown flag, an operand may be a value of that flag, or follow a command name that the flag has consumed.
  const { rawArgs, operands } = context;
  const isOperandFirst = allFlags.every(flag => rawArgs.indexOf(flag.arg) > rawArgs.indexOf(operands[0] ?? ''));
  const rejectsOperand = name === 'unknownCommands' || (y.getStrict() && isOperandFirst);
  const mistypedCommand = misreadFlag ? undefined : explainMistypedCommand(context, rejectsOperand);
  if (mistypedCommand) return [mistypedCommand];
  const flagCause = misreadFlag ?? (flags[0] ? explainUnknownFlags(flags, context) : undefined);
  if (flagCause && operandFlags[0]) return [flagCause];
  if (missing) return explainMissingOptions(missing.options, context, flagCause, missing.notes);
  if (!flagCause) {
    const hasExcessOperands = name.startsWith('unknown') || (name === 'nonOptionCount' && !lacksOperands);
    return hasExcessOperands ? [explainFlagAsOperand(context) ?? []].flat() : stepCauses;
  }
  // The parser reads a value that starts with a dash as flags, and the error for the missing value covers those.
  if (name === 'missingValue' && stepCauses[0]?.suggestions?.[0]) return stepCauses;
  if (name === 'unknownArguments' || (misreadFlag && !lacksOperands)) return [flagCause];
  return [flagCause, ...(stepCauses[0] ? stepCauses : [keepParserMessage(message, [], context)])];
}

/** Returns the parser's error for a flag that lacks its values as a step, if `message` is that error. */
function findMissingValueStep(
  host: Host,
  state: ParseState,
  spec: CommandSpec,
  message: string,
): FailedStep | undefined {
  const parserMessage = state.parsed.error?.message;
  const template = parserMessage === message && translateString(host, MISSING_VALUE_KEY);
  const isNamed = (option: DeclaredOption): boolean =>
    Boolean(template) && option.value.spellings.some(name => format(template, name) === parserMessage);
  const option = spec.declarations.options.find(isNamed);
  return option && { name: 'missingValue', args: [option], state, message };
}

/** A usage error of the command at `level`. `step` is the validation step that is running, if any. */
interface UsageFailure {
  readonly level: Level;
  readonly spec: CommandSpec;
  readonly mask: Mask;
  readonly step: ValidationStep | undefined;
}

/** Returns the errors to report. yargs' own `message` is kept wherever a reworded one would say less. */
export function diagnoseFailure(
  session: Session,
  { level, spec, mask, step }: UsageFailure,
  message: string,
): Explanation[] {
  const { host } = session;
  const { declarations } = spec;
  const state = session.parseLog.findState(isRecord(step?.args[0]) ? step.args[0] : undefined);
  let knownCommands: KnownCommand[] | undefined;
  const context: ErrorContext = {
    spec,
    mask,
    argv: state?.parsed.argv,
    rawArgs: state ? listRawArguments(state) : [],
    operands: state ? listPositionalArguments(state.level, state.initialArgv).map(String) : [],
    listCommands() {
      knownCommands ??= listKnownCommands(session, level);
      return knownCommands;
    },
  };
  const failedStep = state && (step ? { ...step, state, message } : findMissingValueStep(host, state, spec, message));
  const causes = failedStep ? findCauses(host, failedStep, context) : [];
  const envVars =
    failedStep?.name === 'unknownArguments' ? listUnknownEnvVars(failedStep.state.parsed.argv, declarations) : [];
  if (failedStep && causes[0] && !envVars[0] && canReword(host, failedStep.name, declarations)) return causes;
  // The message of this step is a suggestion already.
  if (failedStep?.name === 'recommendCommands') return [keepParserMessage(message, [], { ...context, operands: [] })];
  const envHint = envVars[0] ? ` [${declarations.labels.env} ${envVars.join(', ')}]` : '';
  return [keepParserMessage(message + envHint, [...causes, explainFirstOperand(message, context)], context)];
}
