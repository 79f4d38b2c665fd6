// Explains an argument that the command does not accept: an unknown flag, an unknown command or an excess operand.

import { filterSuggestableCommands } from '../declarations/command-names.ts';
import { type DeclaredOption, listCommandNames } from '../declarations/declarations.ts';
import { formatLabel, joinAsList, selectPluralForm } from '../i18n/labels.ts';
import { removeJoinedValue, sliceBeforeDoubleDash, splitFlagArgument, splitShortFlags } from '../text/arguments.ts';
import {
  createExplanation,
  type ErrorContext,
  type Explanation,
  findArgumentPair,
  formatInput,
  formatList,
  type KnownCommand,
} from './explanation.ts';
import { formatOption } from './option-forms.ts';
import {
  indexVisibleFlags,
  isValidChoice,
  selectFirstMatches,
  suggestAssignment,
  suggestExactCommand,
  suggestExactFlag,
  suggestForCommandName,
  suggestSimilarFlags,
} from './suggestions.ts';

const MAX_LISTED_FLAGS = 12;
const MAX_LISTED_OWNERS = 3;

/** Returns the flag of `arg` for a message. A secret may contain `=`, so the value is removed after masking. */
function formatFlag(arg: string, context: ErrorContext): string {
  const { dashes, name } = splitFlagArgument(arg);
  // In `-format`, the parser may have taken `mat` for the secret value of `-r`, but a declared name is no secret.
  return indexVisibleFlags(context.spec).has(name) ? dashes + name : removeJoinedValue(formatInput(arg, context));
}

/** Returns the option whose flag is the whole of `arg`, if it takes the next argument as its value. */
function findValueOption(arg: string | undefined, { spec }: ErrorContext): DeclaredOption | undefined {
  const match = indexVisibleFlags(spec).get(splitFlagArgument(arg ?? '').name);
  return match && match.flag === arg && match.option.arity !== 0 ? match.option : undefined;
}

/** Returns the last of `commands` that declares `flag` and whose path is on the command line. */
function findNamedOwner(
  flag: string,
  commands: readonly KnownCommand[],
  context: ErrorContext,
): KnownCommand | undefined {
  const names = [...context.spec.declarations.path, ...context.rawArgs];
  return commands.findLast(command => command.path.every(name => names.includes(name)) && command.hasFlag?.(flag));
}

/** Explains an unknown flag that another command declares. */
function explainMisplacedFlag(arg: string, context: ErrorContext): Partial<Explanation> | undefined {
  const { labels, path } = context.spec.declarations;
  const flag = formatFlag(arg, context);
  const commands = context.listCommands().filter(command => command.path.join() !== path.join());
  const namedOwner = findNamedOwner(flag, commands, context);
  if (namedOwner?.stopArgument)
    return { message: formatLabel(labels.mustPrecede, flag, formatFlag(namedOwner.stopArgument, context)) };
  // `hasFlag` may read all of a command's options, so the search stops as soon as the list is full.
  const owners = namedOwner ? [namedOwner].values() : commands.values().filter(command => command.hasFlag?.(flag));
  const names = [...owners.take(MAX_LISTED_OWNERS)].map(command => `'${command.path.join(' ')}'`);
  return names[0]
    ? { corrections: [formatLabel(labels.optionOfCommand, flag, joinAsList(names, labels.and))] }
    : undefined;
}

/** Returns the sentence that says to put `--` before `arg`, if the positionals then accept it and all that follows. */
function suggestDoubleDash(arg: string, context: ErrorContext): string[] {
  const { spec, rawArgs, operands } = context;
  const { parameters, options, labels } = spec.declarations;
  const laterArgs = rawArgs.slice(rawArgs.lastIndexOf(arg) + 1);
  const isVariadic = parameters.at(-1)?.variadic;
  const index = operands.length - laterArgs.length - 1;
  const parameter = parameters[index] ?? (isVariadic && parameters.at(-1));
  const option = options.find(candidate => candidate.parameter === parameter);
  const isAccepted =
    context.acceptsOperandsAfterDoubleDash &&
    arg.endsWith(operands[index]?.slice(1) ?? ' ') &&
    !laterArgs.some(laterArg => laterArg.startsWith('-')) &&
    (isVariadic || operands.length <= parameters.length);
  return isAccepted && option && isValidChoice(option, arg)
    ? [formatLabel(labels.passAsOperand, formatOption(option, spec))]
    : [];
}

/** Returns how to correct the unknown flag `arg`. The last possibility is that it is a value which starts with a dash. */
function findCorrection(arg: string, context: ErrorContext): Partial<Explanation> {
  const exactMatches = selectFirstMatches(
    suggestExactFlag(arg, context),
    suggestExactCommand(splitFlagArgument(arg).name, context),
  );
  if (exactMatches[0]) return { suggestions: exactMatches };
  const valueOption = findArgumentPair(context, (flag, nextArg) => nextArg === arg && findValueOption(flag, context));
  const suggestions = selectFirstMatches(
    suggestSimilarFlags(arg, context),
    valueOption ? suggestAssignment(valueOption, arg, context) : [],
  );
  return (
    explainMisplacedFlag(arg, context) ?? {
      suggestions,
      corrections: suggestions[0] ? [] : suggestDoubleDash(arg, context),
    }
  );
}

/** Explains the unknown flags `args`, each of which may have a joined value. */
export function explainUnknownFlags(args: readonly string[], context: ErrorContext): Explanation {
  const flags = [...new Set(args.map(arg => formatFlag(arg, context)))];
  const corrections = [...new Set(args)].slice(0, MAX_LISTED_FLAGS).map(arg => findCorrection(arg, context));
  const label = selectPluralForm(context.spec.declarations.labels.unknownOption, flags.length);
  return {
    message: corrections[0]?.message ?? formatLabel(label, formatList(flags, MAX_LISTED_FLAGS, context)),
    offendingArgs: flags,
    suggestions: corrections.flatMap(correction => correction.suggestions ?? []),
    corrections: corrections.flatMap(correction => correction.corrections ?? []),
  };
}

/**
 * Explains a long flag that was typed with one dash, if there is one. A parser reads `-out` as `-o ut` or `-o -u -t`, so
 * its own error is about text that the user never typed.
 */
export function explainSingleDash(context: ErrorContext): Explanation | undefined {
  const { spec, rawArgs } = context;
  const { find, labels, path } = spec.declarations;
  for (const [index, arg] of sliceBeforeDoubleDash(rawArgs).entries()) {
    const { dashes, name } = splitFlagArgument(arg);
    const flag = `--${name}`;
    const isShortFlagGroup = splitShortFlags(arg, shortFlag => find(shortFlag)?.arity === 0).length > 0;
    if (dashes !== '-' || name.length < 2 || isShortFlagGroup || findValueOption(rawArgs[index - 1], context)) continue;
    if (indexVisibleFlags(spec).get(name)?.flag === flag) return explainUnknownFlags([arg], context);
    // The flag may also belong to a subcommand, or to a parent that reads its options only before the command name.
    const owners = context
      .listCommands()
      .filter(command => command.path.length > path.length || rawArgs.indexOf(command.stopArgument ?? arg) > index);
    if (findNamedOwner(flag, owners, context))
      return { ...createExplanation(selectPluralForm(labels.unknownOption, 1), `-${name}`), suggestions: [flag] };
  }
  return undefined;
}

export function explainUnknownCommand(arg: string, context: ErrorContext): Explanation {
  return {
    ...createExplanation(context.spec.declarations.labels.unknownCommand, formatInput(arg, context)),
    suggestions: suggestForCommandName(arg, context),
  };
}

/**
 * Explains the first operand if it can only be a command name, but is none. It is the cause of the failure if the parser
 * `isRejecting` it, or if there is a suggestion for it.
 */
export function explainMistypedCommand(context: ErrorContext, isRejecting: boolean): Explanation | undefined {
  const { commands, parameters } = context.spec.declarations;
  const [arg] = context.operands;
  const expectsCommand =
    parameters.length === 0 && filterSuggestableCommands(commands).some(command => !command.isHelp);
  if (arg === undefined || splitFlagArgument(arg).dashes || !expectsCommand) return undefined;
  if (commands.flatMap(listCommandNames).includes(arg)) return undefined;
  const explanation = explainUnknownCommand(arg, context);
  return isRejecting || explanation.suggestions?.[0] ? explanation : undefined;
}

/**
 * Explains an operand that was meant as a flag: it lacks its dashes, has typographic ones, or follows the operand at
 * which the parser stops reading flags. Any other operand may be a secret, so it is never quoted.
 *
 * An operand counts only if the others fit the positionals without it, or if it names one of `missingOptions`.
 */
export function explainFlagAsOperand(
  context: ErrorContext,
  missingOptions?: readonly DeclaredOption[],
): Explanation | undefined {
  const { spec, operands, rawArgs } = context;
  const { labels, parameters } = spec.declarations;
  const argsBeforeDoubleDash = new Set(sliceBeforeDoubleDash(rawArgs));
  const arg = operands.findLast((operand, index) => {
    const { dashes, name, value } = splitFlagArgument(operand);
    const option = name.length + dashes.length > 1 ? indexVisibleFlags(spec).get(name)?.option : undefined;
    if (!argsBeforeDoubleDash.has(operand)) return false;
    if (missingOptions) return option && missingOptions.includes(option);
    const argumentCount = option?.arity && value === undefined ? 2 : 1;
    const isExcess = index >= parameters.length || operands.length - parameters.length === argumentCount;
    return isExcess && (option || (dashes && suggestSimilarFlags(operand, context)[0]));
  });
  if (arg === undefined) return undefined;
  const flag = formatFlag(arg, context);
  const suggestions = selectFirstMatches(suggestExactFlag(arg, context), suggestSimilarFlags(arg, context));
  if (removeJoinedValue(suggestions[0] ?? '') === flag)
    return createExplanation(labels.mustPrecede, flag, formatInput(operands[0] ?? '', context));
  return { ...createExplanation(labels.unexpectedArgument, formatInput(arg, context)), suggestions };
}
