// Reads the options and arguments of one command into declarations.

import {
  type Credential,
  type CredentialFinder,
  type CredentialIndicators,
  createDeclaredOption,
  createDeclaredParameter,
  createDeclaredPositional,
  createDefaultClassifier,
  type DeclaredOption,
  type DefaultKind,
  type Parameter,
  type StoredValue,
} from '@colonnade/core';
import { getCommandChain, getOptionsByKey, listDeclaredFlags, takesValue } from '../internals/command.ts';
import { getDeclaredArguments, toPrivateCommand, toPrivateOption } from '../internals/private.ts';
import type { Argument, Command, Help, Option } from '../internals/types.ts';
import { getCommandConfigs } from '../state/attached.ts';
import { hasCustomOptionMethods, readRedactedRowText, toText } from './custom-text.ts';
import { findAliasImplications, findFlagSyntax } from './flag-syntax.ts';
import type { OptionScope } from './option-scope.ts';
import { getReachableFlags } from './shared-flags.ts';

function stripDashes(flag: string): string {
  return flag.slice(flag.startsWith('--') ? 2 : 1);
}

/**
 * Returns whether `negation`, such as `--no-cache`, shares the row of the boolean `option`, such as `--cache`. It does
 * if it has no description, short flag, environment variable or implied values to display.
 */
function canMergeNegation(negation: Option, option: Option): boolean {
  const isBooleanFlag = !option.negate && !takesValue(option);
  const hasNoDetails =
    !negation.description && !negation.short && !negation.envVar && !toPrivateOption(negation).implied;
  return isBooleanFlag && hasNoDetails && negation.long === `--no-${option.name()}`;
}

/**
 * Returns whether `parser` has a second parameter for the previous value. `length` omits a parameter with a default, as
 * in `(value, previous = [])`, so the source text is checked too.
 */
function hasPreviousValueParameter(parser: NonNullable<Option['parseArg']>): boolean {
  return parser.length > 1 || /^[^(=]*\(\s*[\w$]+\s*,\s*[\w$]+\s*=/.test(String(parser));
}

/**
 * Returns whether `option` can be repeated to accumulate values: its default is an array, and its parser receives the
 * previous value.
 */
function isRepeatable(option: Option): boolean {
  const { variadic, defaultValue, parseArg, argChoices } = option;
  if (!takesValue(option) || variadic || argChoices) return false;
  return Array.isArray(defaultValue) && parseArg !== undefined && hasPreviousValueParameter(parseArg);
}

/**
 * Returns the syntax of a variadic option with an attached value, such as `--tag=<name>`. In that form, commander does
 * not consume the following arguments.
 */
function formatJoinedSyntax({ flags, short, long }: Option): string {
  const name = /[<[](.*?)\.\.\./.exec(flags)?.[1];
  return `${long ? `${long}=` : short}<${name}>`;
}

function isVersionOption(command: Command, option: Option): boolean {
  const name = toPrivateCommand(command)._versionOptionName;
  return name !== undefined && option.attributeName() === name;
}

/** Returns the options that may have a row. The help option is not in `command.options` and is not inherited. */
function getVisibleOptions(command: Command, { helper, customVisibleOptions, inherited }: OptionScope): Set<Option> {
  const listedOptions = customVisibleOptions ?? command.createHelp().visibleOptions(command);
  if (!inherited) return new Set(listedOptions);
  const localOptions = new Set(command.options);
  // As on commander's built-in page, an ancestor's `--version` is listed only if the author has enabled global options.
  const listsVersion = helper.showGlobalOptions || customVisibleOptions !== undefined;
  return new Set(
    listedOptions.filter(option => localOptions.has(option) && (listsVersion || !isVersionOption(command, option))),
  );
}

/** Maps each visible boolean option to the `--no-x` option that shares its row. */
function findMergedNegations(visibleOptions: ReadonlySet<Option>, command: Command): Map<Option, Option> {
  const negations = new Map<Option, Option>();
  if (!command.options.some(option => option.negate)) return negations;
  for (const option of visibleOptions) {
    const sameKeyOptions = getOptionsByKey(command, option.attributeName());
    const negation = sameKeyOptions.find(
      candidate => candidate.negate && visibleOptions.has(candidate) && canMergeNegation(candidate, option),
    );
    if (negation) negations.set(option, negation);
  }
  return negations;
}

function getPlaceholder(option: Option): string | undefined {
  return takesValue(option) ? option.flags.slice(option.flags.search(/[<[]/)) : undefined;
}

export function getOptionCredentialEvidence(option: Option): CredentialIndicators {
  const names = listDeclaredFlags(option).map(stripDashes);
  return {
    names,
    value: { spellings: [option.attributeName(), ...names] },
    takesText: takesValue(option) && !option.argChoices,
    placeholder: getPlaceholder(option),
    default: option.defaultValue,
    preset: option.optional ? option.presetArg : undefined,
    defaultDescription: option.defaultValueDescription,
  };
}

export function getArgumentCredentialEvidence(argument: Argument): CredentialIndicators {
  const names = [argument.name()];
  const { argChoices, defaultValue, defaultValueDescription: defaultDescription } = argument;
  return { names, value: { spellings: names }, takesText: !argChoices, default: defaultValue, defaultDescription };
}

/** Returns the declaration fields that describe the values that `option` accepts, and its default. */
function readValueFields(
  option: Option,
  defaultKind: DefaultKind,
  credential: Credential | undefined,
): Partial<DeclaredOption> {
  const { defaultValue, negate, optional, variadic } = option;
  const hasValue = takesValue(option);
  return {
    type: hasValue ? undefined : 'boolean',
    arity: hasValue ? (variadic ? 'many' : 1) : 0,
    optionalValue: optional,
    repeatable: isRepeatable(option),
    placeholder: getPlaceholder(option),
    joinedForm: variadic ? formatJoinedSyntax(option) : undefined,
    preset: optional ? option.presetArg : undefined,
    choices: option.argChoices ?? [],
    required:
      option.mandatory &&
      !negate &&
      (defaultValue === undefined || defaultKind !== 'fixed' || Boolean(credential?.hidesDefault)),
    default: hasValue || (typeof defaultValue === 'boolean' && !negate) ? defaultValue : undefined,
    defaultDescription: option.defaultValueDescription,
    credential,
    env: option.envVar,
  };
}

export function readCommandOptions(
  command: Command,
  scope: OptionScope,
  findCredential: CredentialFinder,
): DeclaredOption[] {
  const { helper, mustPrecedeSubcommand } = scope;
  const depth = getCommandChain(command).length;
  const localOptions = new Set(command.options);
  const visibleOptions = getVisibleOptions(command, scope);
  // If custom `Help` methods format the rows, each `--no-x` keeps its own row so that those methods can format it.
  const negations = findMergedNegations(hasCustomOptionMethods(helper) ? new Set() : visibleOptions, command);
  const classifyDefault = createDefaultClassifier(getCommandChain(command).flatMap(getCommandConfigs));
  const storedValues = new Map<string, StoredValue>();

  const mergedNegations = new Set(negations.values());
  const optionsWithRows = [...visibleOptions.union(localOptions).difference(mergedNegations)];

  const readOption = (option: Option): DeclaredOption => {
    const key = option.attributeName();
    // `--x` and `--no-x` store one value, but setting one of them does not count as setting the other.
    const identity = option.negate ? option.name() : key;
    const value = storedValues.getOrInsert(identity, { spellings: [`${depth}/${key}`] });
    const isNamedByKey = !option.negate || getOptionsByKey(command, key).every(other => other.negate);
    const evidence = getOptionCredentialEvidence(option);
    const names = evidence.names.toReversed();
    const valueFields = readValueFields(
      option,
      classifyDefault(evidence.value, evidence.default, evidence.defaultDescription),
      findCredential(evidence),
    );
    const negation = negations.get(option);
    return createDeclaredOption(option.name(), {
      origin: { command, option },
      names,
      keys: names.concat(isNamedByKey ? key : [], negation?.name() ?? []),
      value,
      description: toText(option.description),
      getCustomRowText: hiddenValues => readRedactedRowText(helper, 'option', option, hiddenValues),
      negation: negation && 'no-',
      isNegation: option.negate,
      joinedNegation: negation && { ...readOption(negation), documented: false },
      implies: findAliasImplications(command, option),
      findFlagSyntax: inputValue => findFlagSyntax(command, option, inputValue),
      builtIn: !localOptions.has(option) || isVersionOption(command, option),
      inherited: scope.inherited || (depth > 1 && !localOptions.has(option)),
      hidden:
        !visibleOptions.has(option) || (mustPrecedeSubcommand && !valueFields.required && !scope.showsAllGlobalOptions),
      isGreedy: option.variadic && !mustPrecedeSubcommand,
      typedBefore: mustPrecedeSubcommand ? depth : undefined,
      onlyFor: scope.onlyFor,
      reachesSubcommands: scope.reachesSubcommands,
      topHelpFlag: scope.topHelpFlag,
      ...valueFields,
      ...getReachableFlags(option, scope.consumedFlags),
    });
  };
  return optionsWithRows.map(readOption);
}

export function readParameters(command: Command): Parameter[] {
  return getDeclaredArguments(command).map(argument =>
    createDeclaredParameter(argument.name(), argument.required, argument.variadic),
  );
}

export function readArguments(command: Command, helper: Help, findCredential: CredentialFinder): DeclaredOption[] {
  // This call also copies the descriptions from the deprecated `.description(text, {name: text})` to the arguments.
  const visibleArguments = new Set(helper.visibleArguments(command));
  const depth = getCommandChain(command).length;
  return readParameters(command).map((parameter, index) => {
    const argument = getDeclaredArguments(command)[index] as Argument;
    return createDeclaredPositional(parameter, {
      origin: { command, argument },
      value: { spellings: [`${depth}/${index}`] },
      description: toText(argument.description),
      getCustomRowText: hiddenValues => readRedactedRowText(helper, 'argument', argument, hiddenValues),
      choices: argument.argChoices ?? [],
      default: argument.defaultValue,
      defaultDescription: argument.defaultValueDescription,
      credential: findCredential(getArgumentCredentialEvidence(argument)),
      documented:
        visibleArguments.has(argument) || argument.argChoices !== undefined || argument.defaultValue !== undefined,
    });
  });
}
