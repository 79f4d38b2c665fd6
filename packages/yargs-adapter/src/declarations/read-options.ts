// Converts yargs' tables, one for each property, into one `DeclaredOption` for each option.

import type { CredentialFinder, DeclaredOption, Parameter } from '@colonnade/core';
import { translateString } from '../internals/built-in-strings.ts';
import type { Host } from '../internals/host.ts';
import type { Table } from '../internals/types.ts';
import { isLeakedByDefaultCommand } from '../state/default-command.ts';
import { type Level, listEffectiveNames } from '../state/level.ts';
import type { Tables } from '../state/tables.ts';
import { listVisibleNames } from './hidden-names.ts';
import { getDeclaredNames, getDocumentedNames, isLeftoverAlias } from './known-names.ts';
import { type ObjectDefaults, splitObjectDefaults } from './object-defaults.ts';
import { createOptionNames, groupNamesIntoOptions, type OptionNames } from './option-names.ts';
import { createScopeReader } from './option-scope.ts';
import { createValuePropertiesReader } from './option-values.ts';
import { findEnvName, listSpellings, resolveEnvPrefix } from './spellings.ts';
import { createNameTable, findTableValue, getDescription, hasAnyKey } from './table-lookups.ts';
import { isNegatedName } from './value-shape.ts';

const DEFERRED_TRANSLATION_PREFIX = '__yargsString__:';
export interface OptionContext {
  readonly configuration: Table<unknown>;
  readonly host: Host;
  readonly builtInNames: readonly (string | undefined)[];
  readonly parameters: readonly Parameter[];
  readonly positionalNames: readonly string[];
  readonly groupedNames: readonly string[];
  readonly showsHidden: boolean;
  readonly findCredential: CredentialFinder;
  /** The flag that shows the root command's page, if that command has one. */
  readonly topHelpFlag: string | undefined;
}

/**
 * Maps the option that matches each signature parameter to that parameter. If the author declared no such option, one
 * is appended to `options`.
 */
function assignParameters(
  options: OptionNames[],
  { parameters, configuration }: OptionContext,
): Map<OptionNames, Parameter> {
  const parameterByOption = new Map<OptionNames, Parameter>();
  for (const parameter of parameters) {
    // In a signature such as `disable [--scope] <name>`, `--scope` only documents a flag, and does not make that option
    // a positional.
    const names = parameter.names.filter(name => !name.startsWith('-'));
    const matches = listSpellings(names, configuration).flatMap(name =>
      options.filter(({ keys }) => keys.includes(name)),
    );
    const declaredOption = matches.find(candidate => !parameterByOption.has(candidate));
    const option = declaredOption ?? createOptionNames(parameter.names[0] ?? '', false, configuration);
    if (!declaredOption) options.push(option);
    option.linked.names.push(...parameter.names.filter(name => !option.linked.names.includes(name)));
    parameterByOption.set(option, parameter);
  }
  return parameterByOption;
}

type FlagProperties = Pick<DeclaredOption, 'names' | 'value' | 'arity' | 'hasFlags' | 'builtIn'>;

/**
 * Returns the name of the environment variable that is equivalent to the option's flag, if any.
 * An environment variable holds one value and cannot negate an option, and yargs maps it to a dashed name only if that
 * name is declared.
 */
function findOptionEnvName(
  option: FlagProperties,
  { options }: Tables,
  configuration: Table<unknown>,
): string | undefined {
  const { names, value, arity, hasFlags, builtIn } = option;
  const prefix = resolveEnvPrefix(options.envPrefix);
  if (prefix === undefined || !hasFlags || builtIn || (arity !== 'many' && arity > 1)) return undefined;
  const eligibleNames = arity === 0 ? names.filter(name => !isNegatedName(name, configuration)) : names;
  const hasCamelCaseAliases = [options.key, options.alias, options.default].some(table =>
    hasAnyKey(table, value.spellings),
  );
  return findEnvName(prefix, eligibleNames, hasCamelCaseAliases ? value.spellings : names);
}

type NameProperties = Pick<DeclaredOption, 'name' | 'names' | 'parameter' | 'positional' | 'hasFlags' | 'hidden'>;

/** Returns every option in `tables`, with its displayed names and whether it is a flag, a positional or both. */
function listNamedOptions(level: Level, tables: Tables, context: OptionContext): [OptionNames, NameProperties][] {
  const { configuration, groupedNames } = context;
  const hiddenNames = createNameTable(tables.options.hiddenOptions, listEffectiveNames(level, 'hidden'));
  const positionalNameTable = createNameTable(context.positionalNames);
  const flagNames = createNameTable(...level.chain.map(chainLevel => chainLevel.flagNames));
  // Grouped names are omitted, because membership in a group does not give a positional a flag.
  const describedNames = createNameTable(context.parameters.length > 0 ? getDocumentedNames(tables, []) : []);
  const options = groupNamesIntoOptions({
    tables,
    groupedNames: groupedNames.concat(context.positionalNames),
    hiddenNames,
    configuration,
    listsCamelCaseAliases: level.isDefaultCommand,
  });
  const parameterByOption = assignParameters(options, context);
  return options.map(option => {
    const unhiddenNames = listVisibleNames(option, tables, groupedNames, hiddenNames);
    const displayedNames =
      unhiddenNames.length === 0 || context.showsHidden ? [...new Set(option.names)] : unhiddenNames;
    const parameter = parameterByOption.get(option);
    const isDeclaredPositional = hasAnyKey(positionalNameTable, option.keys);
    const hasFlags = isDeclaredPositional
      ? hasAnyKey(flagNames, option.keys)
      : !parameter || hasAnyKey(describedNames, option.keys);
    const names = parameter && !hasFlags ? [...new Set([...parameter.names, ...displayedNames])] : displayedNames;
    const positional = isDeclaredPositional || parameter !== undefined;
    return [
      option,
      { name: names[0] ?? '', names, parameter, positional, hasFlags, hidden: unhiddenNames.length === 0 },
    ];
  });
}

/** Whether `option` has no description and is not required, and each field of its default has a row of its own. */
function isOnlyContainer({ keys, linked }: OptionNames, tables: Tables, { remainders }: ObjectDefaults): boolean {
  const remainder = remainders.get(linked);
  if (!remainder || Object.keys(remainder).length > 0) return false;
  return getDescription(tables.descriptions, keys) === '' && !hasAnyKey(tables.options.demandedOptions, keys);
}

function readOptionsFromTables(level: Level, tables: Tables, context: OptionContext): DeclaredOption[] {
  const { deprecatedOptions } = tables.options;
  const { host, configuration } = context;
  const readScope = createScopeReader(level, tables, context.topHelpFlag);
  const builtInNameTable = createNameTable(context.builtInNames.filter(name => name !== undefined));
  const effectiveOptions = listNamedOptions(level, tables, context).filter(
    ([{ keys }]) => !isLeakedByDefaultCommand(level, keys),
  );
  const objectDefaults = splitObjectDefaults(
    level,
    effectiveOptions.map(([option]) => option),
    tables.options,
    configuration,
  );
  const readValueProperties = createValuePropertiesReader(host, level, tables, objectDefaults, context.findCredential);
  return effectiveOptions.map(([option, nameProperties]) => {
    const { keys, linked } = option;
    const documented =
      option.documented && !isLeftoverAlias(level, tables, keys) && !isOnlyContainer(option, tables, objectDefaults);
    const rawDescription = getDescription(tables.descriptions, keys);
    const values = readValueProperties(option, nameProperties.names);
    const builtIn = hasAnyKey(builtInNameTable, keys);
    const { name, names, parameter, positional, hasFlags, hidden } = nameProperties;
    const scope = readScope(option, { builtIn, hidden, hasFlags, required: values.required });
    // One literal takes a fraction of the time of merging these objects, and gives every option the same shape.
    return {
      name,
      names,
      parameter,
      positional,
      hasFlags,
      hidden,
      required: values.required,
      choices: values.choices,
      default: values.default,
      defaultDescription: values.defaultDescription,
      credential: values.credential,
      placeholder: values.placeholder,
      valueName: values.valueName,
      negation: values.negation,
      type: values.shape.type,
      arity: values.shape.arity,
      isGreedy: values.shape.isGreedy,
      optionalValue: values.shape.optionalValue,
      repeatable: values.shape.repeatable,
      joined: values.shape.joined,
      keys,
      documented,
      value: linked,
      description: rawDescription.startsWith(DEFERRED_TRANSLATION_PREFIX)
        ? translateString(host, rawDescription.slice(DEFERRED_TRANSLATION_PREFIX.length))
        : rawDescription,
      deprecated: hasAnyKey(deprecatedOptions, keys) && (findTableValue(deprecatedOptions, keys) || true),
      builtIn,
      inherited: scope.inherited,
      topHelpFlag: scope.topHelpFlag,
      onlyFor: scope.onlyFor,
      reachesSubcommands: scope.reachesSubcommands,
      env: findOptionEnvName(
        { names, value: linked, arity: values.shape.arity, hasFlags, builtIn },
        tables,
        configuration,
      ),
    };
  });
}

/**
 * Returns the options on the page of `level`. A default command shares its parent's page, so the parent's non-global
 * options are included too.
 */
export function readOptions(level: Level, context: OptionContext): DeclaredOption[] {
  const options = readOptionsFromTables(level, level.tables, context);
  const { parent, droppedNames } = level;
  if (!level.isDefaultCommand || !parent || Object.keys(droppedNames).length === 0) return options;

  const parentOptions = readOptionsFromTables(level, parent.tables, context);
  const declaredNameSet = getDeclaredNames(level.tables);
  const isDropped = ({ keys }: DeclaredOption): boolean =>
    hasAnyKey(droppedNames, keys) && !keys.some(key => declaredNameSet.has(key));
  const droppedOptionNames = new Set(parentOptions.filter(isDropped).flatMap(option => option.names));
  const parentIndexByName = new Map(parentOptions.map((option, index) => [option.name, index]));
  const getParentIndex = (option: DeclaredOption): number =>
    parentIndexByName.get(option.name) ?? parentIndexByName.size;
  return [...options.filter(option => !droppedOptionNames.has(option.name)), ...parentOptions.filter(isDropped)].sort(
    (a, b) => getParentIndex(a) - getParentIndex(b),
  );
}
