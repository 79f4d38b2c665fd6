// Reads the type, the choices and the default of an option's value from yargs' tables.

import {
  type CredentialFinder,
  createDefaultClassifier,
  type DeclaredOption,
  type DefaultKind,
  type ValueShape,
} from '@colonnade/core';
import { translateString } from '../internals/built-in-strings.ts';
import type { Host } from '../internals/host.ts';
import type { Table, YargsOptions } from '../internals/types.ts';
import type { Level } from '../state/level.ts';
import type { Tables } from '../state/tables.ts';
import type { ObjectDefaults } from './object-defaults.ts';
import type { OptionNames } from './option-names.ts';
import { createNameTable, findTableValue, hasAnyKey } from './table-lookups.ts';
import { findDottedKeyPlaceholder, getNegationPrefix, resolveValueShape } from './value-shape.ts';

/**
 * Returns the choices that all of `linkedNames` allow, because yargs checks a value against the choices of every name
 * that it is stored under. If they have none in common, returns the choices declared for the option.
 */
function resolveChoices(
  choicesByName: Table<unknown[]>,
  keys: readonly string[],
  linkedNames: readonly string[],
): unknown[] {
  const declaredChoices = findTableValue(choicesByName, keys) ?? findTableValue(choicesByName, linkedNames) ?? [];
  if (declaredChoices.length === 0) return declaredChoices;
  const otherChoiceLists = linkedNames
    .map(name => findTableValue(choicesByName, [name]))
    .filter(list => list !== undefined && list !== declaredChoices);
  const commonChoices = declaredChoices.filter(value => otherChoiceLists.every(list => list?.includes(value)));
  return commonChoices.length > 0 ? commonChoices : declaredChoices;
}

/**
 * Creates a function that finds the type declared under any of an option's names. If there are several types, the
 * parser uses the first one in `typeTables`.
 */
function createTypeFinder(options: YargsOptions): (names: readonly string[]) => ValueShape['type'] {
  const typeTables = [
    ['count', createNameTable(options.count)],
    ['boolean', createNameTable(options.boolean)],
    ['number', createNameTable(options.number)],
    ['string', createNameTable(options.string, options.normalize, Object.keys(options.config))],
  ] as const;
  return names => typeTables.find(([, table]) => hasAnyKey(table, names))?.[0];
}

interface DefaultValue {
  readonly isDeclared: boolean;
  readonly value: unknown;
  readonly description: string | null | undefined;
  readonly kind: DefaultKind;
}

function createDefaultValueReader(
  host: Host,
  level: Level,
  { options }: Tables,
  { fields }: ObjectDefaults,
): (option: OptionNames) => DefaultValue {
  let indexByName: Map<string, number> | undefined;
  const getDeclarationIndex = (name: string): number => {
    indexByName ??= new Map(Object.keys(options.default).map((key, index) => [key, index]));
    return indexByName.get(name) ?? indexByName.size;
  };
  const getDefaultKind = createDefaultClassifier(level.effectiveConfigs);
  return ({ linked }) => {
    const { names } = linked;
    // If several linked names have a default, the parser overwrites the others with the one that was declared first.
    const sortedNames =
      names.length === 1 ? names : names.toSorted((a, b) => getDeclarationIndex(a) - getDeclarationIndex(b));
    const field = fields.get(linked);
    const value = field ? field.value : findTableValue(options.default, sortedNames);
    const declaredDescription = findTableValue(options.defaultDescription, names);
    // yargs describes a computed default by the name of its function. `(default)` and `(generated-value)` carry no
    // information, so they become `null`.
    const description =
      declaredDescription &&
      ['(default)', `(${translateString(host, 'generated-value')})`].includes(declaredDescription)
        ? null
        : declaredDescription;
    const isDeclared = field !== undefined || hasAnyKey(options.default, names);
    return { isDeclared, value, description, kind: getDefaultKind(linked, value, description) };
  };
}

/**
 * Whether the default of a boolean option may be `true`. A program that applies its defaults itself gives yargs only
 * their `description`.
 */
function mayDefaultToTrue({ isDeclared, value, description, kind }: DefaultValue): boolean {
  if (!description) return kind === 'fixed' && value === true;
  return String(description) === 'true' || (isDeclared && String(description) !== 'false');
}

interface ValueProperties
  extends Pick<
    DeclaredOption,
    'required' | 'choices' | 'default' | 'defaultDescription' | 'credential' | 'placeholder' | 'valueName' | 'negation'
  > {
  readonly shape: ValueShape;
}

/**
 * Creates a function that reads the value properties of an option. Its `names` parameter lists the names displayed in
 * the option's row.
 */
export function createValuePropertiesReader(
  host: Host,
  level: Level,
  tables: Tables,
  objectDefaults: ObjectDefaults,
  findCredential: CredentialFinder,
): (option: OptionNames, names: readonly string[]) => ValueProperties {
  const { options } = tables;
  const configuration = host.getParserConfiguration();
  const findType = createTypeFinder(options);
  const readDefaultValue = createDefaultValueReader(host, level, tables, objectDefaults);
  const [arrayNames, pathNames] = [createNameTable(options.array), createNameTable(options.normalize)];
  return (option, names) => {
    const linkedNames = option.linked.names;
    const defaultValue = readDefaultValue(option);
    const declaredType = findType(linkedNames);
    const choices = resolveChoices(options.choices, option.keys, linkedNames);
    const valueName = hasAnyKey(options.config, linkedNames)
      ? 'file'
      : hasAnyKey(pathNames, linkedNames)
        ? 'path'
        : undefined;
    const field = objectDefaults.fields.get(option.linked);
    const remainder = field ? undefined : objectDefaults.remainders.get(option.linked);
    const credential = findCredential({
      names: field ? [...linkedNames, ...field.credentialNames] : linkedNames,
      value: option.linked,
      takesText: (declaredType ?? 'string') === 'string' && choices.length === 0,
      placeholder: valueName,
      default: defaultValue.value,
      defaultDescription: defaultValue.description,
    });
    const isFixed = defaultValue.kind === 'fixed';
    // The row of a credential must not depend on whether a value is set on this machine.
    const fixedValue = isFixed && !credential?.hidesDefault ? defaultValue.value : undefined;
    const type = isFixed && credential?.hasCredentialName && defaultValue.isDeclared ? 'string' : declaredType;
    const parserInfo = {
      names,
      type,
      array: hasAnyKey(arrayNames, linkedNames),
      nargs: findTableValue(options.narg, linkedNames),
      required: fixedValue === undefined && type !== 'count' && hasAnyKey(options.demandedOptions, option.keys),
      choices,
      hasDefault: defaultValue.isDeclared || defaultValue.kind === 'variable',
      default: fixedValue,
    };
    const shape = resolveValueShape(parserInfo, configuration);
    return {
      required: parserInfo.required,
      choices: parserInfo.choices,
      default: remainder ?? defaultValue.value,
      defaultDescription: defaultValue.description,
      credential,
      placeholder: findDottedKeyPlaceholder(parserInfo, configuration),
      valueName,
      negation:
        shape.type === 'boolean' && mayDefaultToTrue(defaultValue) ? getNegationPrefix(configuration) : undefined,
      shape,
    };
  };
}
