// Collects the input values of a parse. A value that is not secret as a whole may still contain a credential, such as
// the password in a database URL.

import { getEnvVar } from '@colonnade/formatter';
import type { Argv } from '../declarations/declarations.ts';
import { listOptionEnvNames } from '../declarations/environment-variables.ts';
import { listOptionFlags } from '../declarations/flags.ts';
import { findParsedValue, isPlainObject } from '../declarations/values.ts';
import { isCredentialField, isDistinctiveValue } from '../text/credential-text.ts';
import { findEmbeddedCredentials } from '../text/embedded-credentials.ts';
import { collectFlagValues } from './argument-secrets.ts';
import { MAX_MASK_DEPTH, type PrefixedSecret } from './mask.ts';
import { isPublic, type SecretSpec } from './secret-options.ts';

/**
 * The number of preceding characters that identify the position of a short credential in a URL or connection string.
 */
const CONTEXT_PREFIX_LENGTH = 4;

export interface ParseInputs {
  /** The command-line arguments, and every string in a default, an environment variable or a parsed value. */
  readonly texts: readonly string[];
  readonly embeddedSecrets: readonly PrefixedSecret[];
}

/**
 * Returns a `[key, text]` pair for each string nested in `value`. `ancestors` holds the enclosing containers, to detect
 * cycles and limit the depth.
 */
function listStrings(value: unknown, key = '', ancestors: readonly unknown[] = []): [key: string, text: string][] {
  if (typeof value === 'string' || value instanceof URL) return [[key, String(value)]];
  const isContainer = Array.isArray(value) || isPlainObject(value);
  if (!isContainer || ancestors.length >= MAX_MASK_DEPTH || ancestors.includes(value)) return [];
  return Object.entries(value).flatMap(([name, item]) => listStrings(item, name, [...ancestors, value]));
}

function findSecretsInString([key, text]: [string, string]): PrefixedSecret[] {
  if (isCredentialField(key, text)) return [{ prefix: '', value: text }];
  return findEmbeddedCredentials(text).map(({ start, end }) => {
    const value = text.slice(start, end);
    return {
      prefix: text.slice(Math.max(0, start - CONTEXT_PREFIX_LENGTH), start),
      value,
      isUncertain: !isDistinctiveValue(value),
    };
  });
}

/**
 * Collects the input strings and their embedded credentials from the options of `spec`, the parse results `argvs` and
 * the raw arguments `args`.
 */
export function collectParseInputs(spec: SecretSpec, argvs: readonly Argv[], args: readonly string[]): ParseInputs {
  const { declarations } = spec;
  const publicOptions = declarations.options.filter(option => isPublic(option, spec));
  const listValues = (options: typeof publicOptions): [string, string][] =>
    options.flatMap(option =>
      listStrings([
        option.default,
        ...listOptionEnvNames(option, spec).map(getEnvVar),
        ...argvs.map(argv => findParsedValue(argv, option.value.spellings)),
      ]),
    );
  const publicFlags = publicOptions.map(option => ({
    flags: listOptionFlags(option),
    isVariadic: option.arity === 'many',
    isMasked: () => true,
  }));
  const publicTexts = new Set([
    ...listValues(publicOptions).map(([, text]) => text),
    ...collectFlagValues(args, publicFlags, declarations).map(({ prefix, value }) => prefix + value),
  ]);
  const strings = [...listValues([...declarations.options]), ...listStrings(args)];
  return {
    texts: strings.map(([, text]) => text),
    embeddedSecrets: strings.filter(([, text]) => !publicTexts.has(text)).flatMap(findSecretsInString),
  };
}
