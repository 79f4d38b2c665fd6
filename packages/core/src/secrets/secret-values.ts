// Collects the values that must be masked in an error: secrets and credentials.

import { getEnvVar, isRecord } from '@colonnade/formatter';
import { findEnvCredentials } from '../declarations/credentials.ts';
import type { Argv, Credential, DeclaredOption } from '../declarations/declarations.ts';
import { listOptionEnvNames } from '../declarations/environment-variables.ts';
import { findParsedValue } from '../declarations/values.ts';
import { collectValueTexts, type ValueFilter } from './mask.ts';
import { isSecret, isWithinSecret, type SecretSpec } from './secret-options.ts';

/**
 * The minimum length at which a value that may belong to another option is treated as a credential. It excludes
 * ordinary values such as `production`.
 */
const MIN_UNCERTAIN_VALUE_LENGTH = 12;

export function createCredentialFilter({ matches }: Pick<Credential, 'matches'>): ValueFilter {
  return (value, isUncertain) => matches(value) && (!isUncertain || value.length >= MIN_UNCERTAIN_VALUE_LENGTH);
}

/** Returns a filter that selects the values of `option` to mask in errors, or `undefined` if none are masked. */
export function getValueFilter(option: DeclaredOption, spec: SecretSpec): ValueFilter | undefined {
  if (isSecret(option, spec)) return () => true;
  return option.credential && createCredentialFilter(option.credential);
}

/** Returns the parent paths of a dotted `name`: `db` and `db.main` for `db.main.key`. */
function listParentPaths(name: string): string[] {
  return [...name.matchAll(/\./g)].map(({ index }) => name.slice(0, index));
}

/**
 * Returns the values that `records` contain under `names`. A dotted name may be a single key or a path into a nested
 * object.
 */
function collectValuesByName(names: ReadonlySet<string>, records: readonly Record<string, unknown>[]): unknown[] {
  const parentPaths = new Set([...names].flatMap(listParentPaths));
  const searchRecord = (record: Record<string, unknown>, prefix: string): unknown[] =>
    Object.entries(record).flatMap(([key, value]) => {
      const name = prefix + key;
      if (isWithinSecret(name, names)) return [value];
      return parentPaths.has(name) && isRecord(value) ? searchRecord(value, `${name}.`) : [];
    });
  return records.flatMap(record => searchRecord(record, ''));
}

/**
 * Returns the values of all secret and credential options, from the declarations, the environment and the parse results
 * `argvs`.
 */
export function collectSecretValues(spec: SecretSpec, argvs: readonly Argv[]): unknown[] {
  const { declarations, secretNames, aliasOptions } = spec;
  const secretOptions = declarations.options.filter(option => isSecret(option, spec));
  const credentialOptions = declarations.options.filter(option => option.credential);
  if (secretOptions.length === 0 && credentialOptions.length === 0) return [];

  const defaults = declarations.options.map(option => [option, option.default] as const);
  const declaredRecords = [...defaults, ...[...aliasOptions.values()].flatMap(values => [...values])].map(
    ([option, value]) => Object.fromEntries(option.value.spellings.map(name => [name, value])),
  );
  const listDeclaredAndEnvValues = (option: DeclaredOption): unknown[] => [
    option.choices,
    option.preset,
    ...listOptionEnvNames(option, spec).map(getEnvVar),
  ];
  const listCredentialValues = (option: DeclaredOption): string[] => {
    const aliasValues = [...aliasOptions.values()].map(values => values.get(option));
    const parsedValues = argvs.map(argv => findParsedValue(argv, option.value.spellings));
    const texts = collectValueTexts([option.default, listDeclaredAndEnvValues(option), aliasValues, parsedValues]);
    return texts.filter(text => option.credential?.matches(text));
  };
  return [
    ...secretOptions.flatMap(listDeclaredAndEnvValues),
    ...collectValuesByName(secretNames, [...declaredRecords, ...argvs]),
    ...credentialOptions.flatMap(listCredentialValues),
    ...findEnvCredentials(credentialOptions.map(option => option.default)),
  ];
}
