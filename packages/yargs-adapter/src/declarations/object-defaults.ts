// With dot notation, the default `{port: 5432}` of `db` is also the default of the option `db.port`.

import { isCredentialField, isPlainObject } from '@colonnade/core';
import type { Table, YargsOptions } from '../internals/types.ts';
import type { Level } from '../state/level.ts';
import type { LinkedNames, OptionNames } from './option-names.ts';
import { findTableValue } from './table-lookups.ts';

/** The default that a dotted option gets from a field of an object. */
export interface FieldDefault {
  readonly value: unknown;
  /**
   * Additional names for credential detection, so that a value that would be hidden inside the object is also hidden in
   * the option's row.
   */
  readonly credentialNames: readonly string[];
}

export interface ObjectDefaults {
  readonly fields: ReadonlyMap<LinkedNames, FieldDefault>;
  /** For each object default that has a field with a separate option, the remaining fields. */
  readonly remainders: ReadonlyMap<LinkedNames, Table<unknown>>;
}

/**
 * Whether `value` is a plain object without `toJSON()`. That method decides what a page may show of an object, so the
 * fields of an object that has it are not read.
 */
function hasReadableFields(value: unknown): value is Table<unknown> {
  return isPlainObject(value) && typeof value.toJSON !== 'function';
}

function isNestedUnderAny(name: string, parentNames: readonly string[]): boolean {
  return parentNames.some(parentName => name.startsWith(`${parentName}.`));
}

/**
 * Assigns the fields of each object in `options.default` to the elements of `namedOptions` that have the matching
 * dotted names. If an option is local to an ancestor of `level`, its field is omitted, like the option itself.
 */
export function splitObjectDefaults(
  level: Level,
  namedOptions: readonly OptionNames[],
  options: YargsOptions,
  configuration: Table<unknown>,
): ObjectDefaults {
  const fields = new Map<LinkedNames, FieldDefault>();
  const remainders = new Map<LinkedNames, Table<unknown>>();
  const defaultNames = Object.keys(options.default);
  const objectNames = defaultNames.filter(name => hasReadableFields(options.default[name]));
  if (objectNames.length === 0 || configuration['dot-notation'] === false) return { fields, remainders };

  const documentedLinks = namedOptions.filter(option => option.documented).map(option => option.linked);
  const linkedByName = new Map(
    documentedLinks.flatMap(linked => linked.spellings.map(name => [name, linked] as const)),
  );
  const allDroppedNames = level.chain.flatMap(({ droppedNames }) => Object.keys(droppedNames));
  const dottedNames = [...linkedByName.keys(), ...allDroppedNames].filter(name => name.includes('.'));

  /** Returns the fields of `object` that belong to no option. `paths` are the dotted names of `object`. */
  const extractFields = (
    object: Table<unknown>,
    paths: readonly string[],
    ancestorNames: readonly string[],
    assign: (linked: LinkedNames, field: FieldDefault) => void,
  ): Table<unknown> => {
    const entries = Object.entries(object).flatMap(([key, fieldValue]): [string, unknown][] => {
      if (key.includes('.')) return [[key, fieldValue]];
      const names = paths.map(path => `${path}.${key}`);
      const isSplit = hasReadableFields(fieldValue) && dottedNames.some(name => isNestedUnderAny(name, names));
      const value = isSplit ? extractFields(fieldValue, names, [...ancestorNames, ...names], assign) : fieldValue;
      const linked = names.map(name => linkedByName.get(name)).find(Boolean);
      // A field such as `sig` is a credential inside an object, although an option with that name is not.
      const isCredential = typeof value === 'string' && isCredentialField(key, value);
      if (linked) assign(linked, { value, credentialNames: isCredential ? ['password'] : ancestorNames });
      const isExtracted = names.some(name => dottedNames.includes(name));
      return isExtracted || (isSplit && Object.keys(value as object).length === 0) ? [] : [[key, value]];
    });
    return Object.fromEntries(entries);
  };

  for (const name of objectNames) {
    const parent = linkedByName.get(name);
    // A default that has a `defaultDescription` may differ between machines, so its fields are not displayed.
    if (!parent || findTableValue(options.defaultDescription, parent.names)) continue;
    const { spellings } = parent;
    if (!dottedNames.some(dottedName => isNestedUnderAny(dottedName, spellings))) continue;
    // The parser applies defaults in order, and skips the whole object if an earlier default has created its key.
    const earlierNames = defaultNames.slice(0, defaultNames.indexOf(name));
    const isApplied =
      !fields.has(parent) && !earlierNames.some(earlierName => isNestedUnderAny(earlierName, spellings));
    const remainder = extractFields(
      options.default[name] as Table<unknown>,
      spellings,
      parent.names,
      (linked, field) => {
        if (isApplied) fields.getOrInsert(linked, field);
      },
    );
    remainders.getOrInsert(parent, remainder);
  }
  return { fields, remainders };
}
