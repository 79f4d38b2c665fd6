// Groups the names in yargs' tables into the options that the author declared.
//
// The parser stores one value for all names that are linked by an alias or a camel-case alias. The author may intend
// those names as several options, as with `-f, --force` and `-f, --file`, and each of those options gets a row.
import type { StoredValue } from '@colonnade/core';
import type { Table } from '../internals/types.ts';
import type { Tables } from '../state/tables.ts';
import { getDocumentedNames, getListedNames, getUndocumentedNames } from './known-names.ts';
import { getCanonicalSpelling, listSpellings } from './spellings.ts';
import { getDescription, hasAnyKey } from './table-lookups.ts';

/** The names under which the parser stores one value, and the options that share that value. */
export class LinkedNames implements StoredValue {
  readonly options: OptionNames[] = [];
  readonly names: string[] = [];
  private cachedSpellings: string[] | undefined;
  private readonly configuration: Table<unknown>;

  constructor(configuration: Table<unknown>) {
    this.configuration = configuration;
  }

  /**
   * `names` and their camel-case aliases. They are computed on first use, because rendering a page does not need them.
   */
  get spellings(): string[] {
    this.cachedSpellings ??= listSpellings(this.names, this.configuration);
    return this.cachedSpellings;
  }
}

export interface OptionNames {
  /** The option's name and its aliases. */
  readonly names: string[];
  /** The keys of this option in yargs' tables: its names, and their camel-case or dashed aliases. */
  readonly keys: string[];
  linked: LinkedNames;
  /** Whether the author declared the option in a way that gives it a row on the page. */
  documented: boolean;
}

export interface NameContext {
  readonly tables: Tables;
  readonly groupedNames: readonly string[];
  readonly hiddenNames: Table<true>;
  readonly configuration: Table<unknown>;
  /** Whether yargs lists both the dashed and the camelCase spelling, as it does for a default command's options. */
  readonly listsCamelCaseAliases: boolean;
}

type OptionsByName = Map<string, OptionNames>;

export function createOptionNames(name: string, documented: boolean, configuration: Table<unknown>): OptionNames {
  const option = { names: [name], keys: [name], linked: new LinkedNames(configuration), documented };
  option.linked.options.push(option);
  option.linked.names.push(name);
  return option;
}

function joinLinkedNames(first: OptionNames, second: OptionNames): void {
  if (first.linked === second.linked) return;
  const isFirstLarger = first.linked.names.length >= second.linked.names.length;
  const [target, source] = isFirstLarger ? [first.linked, second.linked] : [second.linked, first.linked];
  for (const name of source.names) target.names.push(name);
  for (const option of source.options) {
    target.options.push(option);
    option.linked = target;
  }
}

function mergeOptions(
  optionsByName: OptionsByName,
  target: OptionNames,
  source: OptionNames,
  names: readonly string[],
): void {
  for (const name of names) target.names.push(name);
  for (const key of source.keys) {
    target.keys.push(key);
    optionsByName.set(key, target);
  }
  target.documented ||= source.documented;
}

function hasConflictingDescriptions({ descriptions }: Tables, a: OptionNames, b: OptionNames): boolean {
  const secondDescription = getDescription(descriptions, b.keys);
  return secondDescription !== '' && ![secondDescription, ''].includes(getDescription(descriptions, a.keys));
}

function mergeAliases(optionsByName: OptionsByName, { tables, groupedNames }: NameContext): void {
  let listedNameSet: Set<string> | undefined;
  const isListed = (name: string): boolean => {
    listedNameSet ??= new Set(getListedNames(tables, groupedNames));
    return listedNameSet.has(name);
  };
  for (const [name, aliases] of Object.entries(tables.options.alias)) {
    for (const alias of aliases.map(String)) {
      const option = optionsByName.get(name);
      const other = optionsByName.get(alias);
      if (!option || !other || option === other) continue;
      joinLinkedNames(option, other);
      const areBothListed = other.keys.some(isListed) && option.keys.some(isListed);
      if (!areBothListed || (isListed(alias) && !hasConflictingDescriptions(tables, option, other)))
        mergeOptions(optionsByName, option, other, other.names);
      else if (!getDescription(tables.descriptions, [alias])) option.names.push(alias);
      else if (!isListed(name)) other.names.push(name);
    }
  }
}

function mergeCamelCaseAliases(
  optionsByName: OptionsByName,
  { tables, groupedNames, hiddenNames, configuration, listsCamelCaseAliases }: NameContext,
): void {
  const { options, descriptions } = tables;
  // `.option()` adds an entry to `descriptions` even if the option has no description.
  const isDeclared = ({ keys }: OptionNames): boolean => hasAnyKey(descriptions, keys);
  let reverseIndexByName: Map<string, number> | undefined;
  const firstNameBySpelling = new Map<string, string>();
  for (const name of optionsByName.keys()) {
    const spelling = getCanonicalSpelling(name, configuration);
    const firstName = firstNameBySpelling.getOrInsert(spelling, name);
    if (firstName === name) continue;
    const [option, other] = [optionsByName.get(firstName), optionsByName.get(name)] as [OptionNames, OptionNames];
    if (option === other) continue;
    joinLinkedNames(option, other);
    if (
      isDeclared(option) &&
      isDeclared(other) &&
      (hasConflictingDescriptions(tables, option, other) || hiddenNames[firstName] !== hiddenNames[name])
    )
      continue;
    // yargs lists the spelling that its parser encountered first, which may not be the one that has the description.
    reverseIndexByName ??= new Map(
      [options.key, options.alias, options.default]
        .flatMap(Object.keys)
        .reverse()
        .map((key, index) => [key, index]),
    );
    const wasEncounteredFirst = (reverseIndexByName.get(name) ?? -1) >= (reverseIndexByName.get(firstName) ?? -1);
    const isListed = other.documented && (listsCamelCaseAliases || wasEncounteredFirst || groupedNames.includes(name));
    const replacesHiddenName = hiddenNames[firstName] && other.names.length > 1;
    mergeOptions(
      optionsByName,
      option,
      other,
      isListed || replacesHiddenName ? other.names : other.names.filter(otherName => otherName !== name),
    );
  }
}

export function groupNamesIntoOptions(context: NameContext): OptionNames[] {
  const { tables, groupedNames, configuration } = context;
  const optionsByName: OptionsByName = new Map();
  const documentedNameList = getDocumentedNames(tables, groupedNames);
  documentedNameList.concat(getUndocumentedNames(tables)).forEach((name, index) => {
    if (name !== '_' && !optionsByName.has(name))
      optionsByName.set(name, createOptionNames(name, index < documentedNameList.length, configuration));
  });
  mergeAliases(optionsByName, context);
  mergeCamelCaseAliases(optionsByName, context);
  return [...new Set(optionsByName.values())];
}
