// Detects credentials among the options that the author has not marked as secret.

import type { CommandConfig } from '../config/command-config.ts';
import { listEnvironmentVariables } from '../process.ts';
import {
  isCredentialEnvVar,
  isCredentialName,
  isCredentialValue,
  isPathPlaceholder,
  MASK,
  MIN_CREDENTIAL_LENGTH,
} from '../text/credential-text.ts';
import { maskEmbeddedCredentials } from '../text/embedded-credentials.ts';
import { escapeControlCharacters, formatCommandLineValue } from '../text/value-format.ts';
import type { Credential, DeclaredOption, StoredValue } from './declarations.ts';

/** Only this many leading characters of a value are compared, because a page truncates a long default. */
const COMPARED_PREFIX_LENGTH = 200;

/**
 * Matches the `undefined` that a template literal inserts into a URL, a path or a field when an environment variable is
 * unset.
 */
const UNDEFINED_SEGMENT = /[:=/@]undefined(?![\w-])|(?<![\w-])undefined[:/@]/;
/** Matches an interpolated `undefined` in a header, as in `Bearer undefined`, and captures the preceding word. */
const UNDEFINED_AFTER_WORD = /(?<![\w-])([\w-]+):? undefined(?![\w-]| \w)/;

/**
 * The data from which a credential is detected. An adapter provides it for an option or positional before it builds the
 * full declaration.
 */
export interface CredentialIndicators {
  readonly names: readonly string[];
  /** The stored value, whose `spellings` are all the names by which a config may refer to the option. */
  readonly value: StoredValue;
  /**
   * Whether the option accepts free text, which means that it is not declared as a boolean, as a number or with
   * choices.
   */
  readonly takesText: boolean;
  /** The placeholder declared in the parser for the option's value, such as `<file>`. */
  readonly placeholder?: string | undefined;
  readonly default: unknown;
  readonly preset?: unknown;
  /** The author's description of the default. */
  readonly defaultDescription?: unknown;
}

export type CredentialFinder = (option: CredentialIndicators) => Credential | undefined;

/** A finder that detects no credentials. It is used in an ordinary run, which shows no defaults and no errors. */
export const NULL_CREDENTIAL_FINDER: CredentialFinder = () => undefined;

function readLongEnvVars(): [name: string, value: string][] {
  return listEnvironmentVariables().filter(([, value]) => value.length >= MIN_CREDENTIAL_LENGTH);
}

/** Returns the values of the environment variables that are credentials. */
export function readEnvironmentCredentials(): string[] {
  return readLongEnvVars().flatMap(([name, value]) => (isCredentialEnvVar(name, value) ? value : []));
}

/**
 * Returns `text` as it appears inside the quotes of a default or a choice: escaped, and with embedded credentials
 * masked.
 */
export function toQuotedContent(text: string): string {
  return escapeControlCharacters(maskEmbeddedCredentials(text).replaceAll('"', '\\"'));
}

/** Returns the strings that a page would display for `value`, before shell quoting. */
function listDisplayedTexts(value: unknown): string[] {
  if (typeof value === 'string' || value instanceof URL) return [String(value)];
  return Array.isArray(value)
    ? [formatCommandLineValue(value), ...value.filter(item => typeof item === 'string')]
    : [formatCommandLineValue(value)];
}

/** Returns the values of the credential environment variables, such as `GITHUB_TOKEN`, that occur in `values`. */
export function findEnvCredentials(values: readonly unknown[], readEnvVars = readLongEnvVars): string[] {
  const texts = values.filter(Boolean).flatMap(listDisplayedTexts);
  if (texts.every(text => text.length < MIN_CREDENTIAL_LENGTH)) return [];
  const hasQuotes = texts.some(text => text.includes('"'));
  return readEnvVars().flatMap(([name, value]) => {
    const prefix = value.trim().slice(0, COMPARED_PREFIX_LENGTH);
    const isContained = texts.some(
      text => text.includes(prefix) || (hasQuotes && text.includes(toQuotedContent(prefix))),
    );
    return isContained && isCredentialEnvVar(name, value) ? value : [];
  });
}

/**
 * Returns whether `value` contains an `undefined` interpolated from an unset environment variable. Such a default is
 * omitted, so that a document is the same whether or not the variable is set.
 */
function containsUnsetEnvVar(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(containsUnsetEnvVar);
  if (typeof value !== 'string' || !value.includes('undefined')) return false;
  const precedingWord = UNDEFINED_AFTER_WORD.exec(value)?.[1] ?? '';
  return UNDEFINED_SEGMENT.test(value) || /^(basic|bot)$/i.test(precedingWord) || isCredentialName(precedingWord);
}

/**
 * Creates a function that returns the `Credential` of an option, or `undefined` if the option takes none.
 * `secret: false` in `configs` disables the detection for that option.
 */
export function createCredentialFinder(configs: readonly CommandConfig[]): CredentialFinder {
  const optionConfigs = configs.flatMap(config => Object.entries(config.options ?? {}));
  const publicNames = new Set(optionConfigs.flatMap(([name, { secret }]) => (secret === false ? name : [])));
  let cachedEnvVars: [string, string][] | undefined;
  const readEnvVars = (): [string, string][] => {
    cachedEnvVars ??= readLongEnvVars();
    return cachedEnvVars;
  };
  const takesPath = ({ value, placeholder }: CredentialIndicators): boolean => {
    const configEntry = optionConfigs.findLast(
      ([name, config]) => config.placeholder && value.spellings.includes(name),
    );
    return isPathPlaceholder(configEntry?.[1].placeholder ?? placeholder ?? '');
  };
  return indicators => {
    const { names, value, takesText, default: defaultValue, preset, defaultDescription } = indicators;
    if (typeof defaultValue === 'boolean') return undefined;
    if (publicNames.size > 0 && value.spellings.some(name => publicNames.has(name))) return undefined;
    const hasCredentialName =
      takesText && typeof defaultValue !== 'number' && names.some(isCredentialName) && !takesPath(indicators);
    const dependsOnEnvVar =
      containsUnsetEnvVar(defaultValue) ||
      findEnvCredentials([defaultValue, preset, defaultDescription], readEnvVars).length > 0;
    if (!hasCredentialName && !dependsOnEnvVar) return undefined;
    const matches = (text: string): boolean => isCredentialValue(names, text);
    // An empty or absent default may be a credential on another machine, and the row must be the same on every machine.
    const isSafeToShow = (item: unknown): boolean => typeof item === 'string' && item !== '' && !matches(item);
    const declaredValues = [defaultValue ?? [], preset ?? []].flat();
    return {
      hasCredentialName,
      matches,
      hidesDefault: dependsOnEnvVar || declaredValues.length === 0 || !declaredValues.every(isSafeToShow),
    };
  };
}

/** Returns whether the default of `option` is a credential or contains one, such as a URL with a password. */
export function hasCredentialInDefault(option: Pick<DeclaredOption, 'default' | 'credential'>): boolean {
  return (
    Boolean(option.default) &&
    (option.credential?.hidesDefault || formatCommandLineValue(option.default).includes(MASK))
  );
}
