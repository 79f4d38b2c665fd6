// Converts option names as yargs' parser does, to camel-case aliases and to and from environment variable names.
import { memoize } from '@colonnade/formatter';
import type { Table } from '../internals/types.ts';

const toCamelCase = memoize((name): string => {
  const text = name === name.toUpperCase() ? name.toLowerCase() : name;
  let result = '';
  for (const word of text.replaceAll('_', '-').split('-')) {
    result += result === '' ? word : word.charAt(0).toUpperCase() + word.slice(1);
  }
  return result;
});

function toKebabCase(name: string): string {
  return name === name.toLowerCase() ? name : name.replace(/(?!^)[A-Z]/g, character => `-${character.toLowerCase()}`);
}

function isCamelCaseExpansionEnabled(configuration: Table<unknown>): boolean {
  return configuration['camel-case-expansion'] !== false;
}

/** Returns the spelling that `name` shares with its camel-case alias. */
export function getCanonicalSpelling(name: string, configuration: Table<unknown>): string {
  return isCamelCaseExpansionEnabled(configuration) && name.includes('-') ? toCamelCase(name) : name;
}

export function listSpellings(names: readonly string[], configuration: Table<unknown>): string[] {
  const spellings = new Set(names);
  for (const name of isCamelCaseExpansionEnabled(configuration) ? names : []) {
    spellings.add(name.includes('-') ? toCamelCase(name) : toKebabCase(name));
  }
  return [...spellings];
}

/**
 * Returns the prefix of the environment variables that the parser reads, given the argument of `.env()`. Returns
 * `undefined` if the parser reads none.
 */
export function resolveEnvPrefix(envSetting: string | boolean | undefined): string | undefined {
  if (envSetting === undefined || envSetting === false) return undefined;
  if (envSetting === true || envSetting === '') return '';
  const prefix = envSetting.endsWith('_') ? envSetting : `${envSetting}_`;
  // The parser splits an environment variable's name at `__` before it removes the prefix, so a prefix that contains
  // `__` never works.
  return prefix.includes('__') ? undefined : prefix;
}

/**
 * Returns the environment variable name for the first of `names` that the parser would map back to one of `spellings`.
 * Single-character names are tried last.
 */
export function findEnvName(
  prefix: string,
  names: readonly string[],
  spellings: readonly string[],
): string | undefined {
  for (const name of names.toSorted((a, b) => Number(a.length === 1) - Number(b.length === 1))) {
    const segments = name.split('.').map(segment => toKebabCase(segment).replaceAll('-', '_').toUpperCase());
    const envName = segments.join('__');
    const isRecognized =
      envName.split('__').length === segments.length && spellings.includes(segments.map(toCamelCase).join('.'));
    if (isRecognized) return prefix + envName;
  }
  return undefined;
}

/**
 * Returns the option name under which the parser stores the environment variable `envName`, such as `db.maxJobs` for
 * `APP_DB__MAX_JOBS`.
 */
export function toOptionName(prefix: string, envName: string): string {
  return envName.slice(prefix.length).split('__').map(toCamelCase).join('.');
}
