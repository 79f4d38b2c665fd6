// Determines which values yargs' parser accepts after a flag, which can differ from what the declaration suggests.
import { isPlainObject, type ValueShape } from '@colonnade/core';
import type { Table } from '../internals/types.ts';

/** The parser's configuration for one option, combined over all of its linked names. */
export interface ParserOptionInfo {
  readonly names: readonly string[];
  readonly type: ValueShape['type'];
  readonly array: boolean;
  /** The declared number of values, or `NaN` for `requiresArg`. */
  readonly nargs: number | undefined;
  readonly required: boolean;
  readonly choices: readonly unknown[];
  readonly hasDefault: boolean;
  readonly default: unknown;
}

/** Returns the prefix that negates a flag, `no-` by default, or `undefined` if `boolean-negation` is disabled. */
export function getNegationPrefix(configuration: Table<unknown>): string | undefined {
  return configuration['boolean-negation'] === false ? undefined : String(configuration['negation-prefix'] ?? 'no-');
}

/** Whether the parser interprets the flag for `name` as the negation of another option. */
export function isNegatedName(name: string, configuration: Table<unknown>): boolean {
  const prefix = getNegationPrefix(configuration);
  return prefix !== undefined && name.length > prefix.length && name.startsWith(prefix);
}

/** Returns the declared type, or else the type that the default and the choices have in common. */
function inferValueType({ type, default: value, choices, array, nargs }: ParserOptionInfo): ValueShape['type'] {
  if (type || (value === undefined && choices.length === 0)) return type;
  const [commonType, ...otherTypes] = new Set([value ?? [], choices].flat().map(sample => typeof sample));
  if (otherTypes.length > 0) return undefined;
  // An untyped flag that is passed without a value is set to its default. So it works as a boolean flag if the default
  // is `true`, but not if it is `false`.
  if (commonType === 'boolean')
    return value === true && choices.length === 0 && !array && nargs === undefined ? commonType : undefined;
  return commonType === 'string' || commonType === 'number' ? commonType : undefined;
}

/** Whether the parser would interpret `value` as a flag. Such a value must be passed as `--name=value`. */
function isFlagLike(value: unknown): boolean {
  return typeof value === 'string' && value.startsWith('-') && !/^-(\d+(\.\d+)?|\.\d+)$/.test(value);
}

/**
 * Returns a placeholder such as `.<key>` if the option's default is an object. Its fields are set with dotted flags,
 * such as `--skip.tag`, whereas a value for the flag itself would replace the whole object.
 */
export function findDottedKeyPlaceholder(
  parserInfo: ParserOptionInfo,
  configuration: Table<unknown>,
): string | undefined {
  const { default: value, type, array, nargs } = parserInfo;
  if (!isPlainObject(value) || type || array || nargs !== undefined || configuration['dot-notation'] === false)
    return undefined;
  return Object.values(value).every(fieldValue => typeof fieldValue === 'boolean') ? '.<key>' : '.<key> <value>';
}

export function resolveValueShape(parserInfo: ParserOptionInfo, configuration: Table<unknown>): ValueShape {
  const { array, nargs, choices, hasDefault, default: value } = parserInfo;
  const type = inferValueType(parserInfo);
  // The parser interprets `--no-x value` as a negation, so an option with such a name accepts its value only after `=`.
  const hasNegatedName = parserInfo.names.some(name => isNegatedName(name, configuration));
  const hasOnlyNegatedNames = hasNegatedName && parserInfo.names.every(name => isNegatedName(name, configuration));
  const isUntyped = !array && nargs === undefined && choices.length === 0 && type === undefined;
  const isSwitch =
    type === 'boolean' || type === 'count' || (isUntyped && (hasDefault ? hasOnlyNegatedNames : hasNegatedName));
  const takesNoValue = array ? type === 'boolean' : nargs === undefined ? isSwitch : nargs === 0;
  // If a boolean flag has no declared type, yargs consumes the next argument as its value.
  if (takesNoValue)
    return { type, arity: 0, isGreedy: !parserInfo.type && nargs === undefined && !hasOnlyNegatedNames };

  const valueCount = nargs || 1;
  const isGreedy = array && !nargs && configuration['greedy-arrays'] !== false;
  const hasFlagLikeValue =
    valueCount === 1 &&
    (choices.some(isFlagLike) || (Array.isArray(value) ? value.some(isFlagLike) : isFlagLike(value)));
  const collectsDuplicates = configuration['duplicate-arguments-array'] !== false;
  const isList = array || (Array.isArray(value) && (valueCount === 1 || value.length > valueCount));
  const arity = isGreedy && !(hasFlagLikeValue && collectsDuplicates) ? 'many' : valueCount;
  // An untyped option may be passed without a value, unless it is required or has a default. A string option is set to
  // the empty string if no value follows it, so an empty choice also makes the value optional.
  const optionalValue =
    (isUntyped && !hasDefault && !parserInfo.required) || (choices.includes('') && !array && nargs === undefined);
  return {
    type,
    arity,
    // An untyped option consumes the next argument even if the user intends to pass it without a value.
    isGreedy: isGreedy || optionalValue || findDottedKeyPlaceholder(parserInfo, configuration) === '.<key>',
    optionalValue,
    repeatable: isList && collectsDuplicates && arity !== 'many',
    joined: hasNegatedName || hasFlagLikeValue,
  };
}
