// Heuristics that detect a credential from its value and from the name of its option, environment variable or field.

import { memoize } from '@colonnade/formatter';

/** The text that replaces a secret. */
export const MASK = '***';

/** A value shorter than this, such as `all` or `3000`, is a credential only if its name indicates a password. */
export const MIN_CREDENTIAL_LENGTH = 8;

const PASSWORD_WORDS = 'pass-?word|passwd|pass-?phrase';
/**
 * Credential words that also match at the end of a longer word, as in `PGPASSWORD`. `key` alone is excluded, because it
 * may be any key, such as a sort key.
 */
const SUFFIX_WORDS =
  `${PASSWORD_WORDS}|token|secrets?|credentials?|authorization|webhook-?url|connection-?string|` +
  '(?:api|app|access|account|auth|deploy|encryption|licen[cs]e|master|private|secret|signing)-?keys?';
/** Credential words that match only as whole words, because `bypass` and `compat` are not credentials. */
const WHOLE_WORDS = 'pass|pat|jwt|bearer|auth|cookie|pwd';
const ENV_ONLY_WORDS = 'key|dsn|webhook|mnemonic';

const CREDENTIAL_NAME = new RegExp(`(?:${SUFFIX_WORDS}|(?:^|-)(?:${WHOLE_WORDS}))\\d*$`);
const PASSWORD_NAME = new RegExp(`(?:${PASSWORD_WORDS}|-pwd)\\d*$`);
const CREDENTIAL_ENV_NAME = new RegExp(`(?:${SUFFIX_WORDS}|(?:^|-)(?:${WHOLE_WORDS}|${ENV_ONLY_WORDS}))\\d*(?:-|$)`);

const ANCHORED_PATH = /^(?:(?:\.{0,2}|~)[/\\]|[a-z]:[/\\]|file:\/\/|(?:\.{1,2}|~)$)/i;
const RELATIVE_PATH = /^(?:\.[a-z][a-z._-]*|[a-z._-]+(?:[/\\][a-z\d._-]+)+[/\\]?)$/;
const FILE_NAME =
  /^[\w.@/\\ -]+\.(?:json|ya?ml|toml|ini|conf|cfg|txt|xml|properties|env|[cm]?[jt]s|pem|key|crt|cer|der|p8|p12|pfx|pub|jks|keystore|gpg|asc|enc)$/i;
const URL_WITH_USER = /^[\w+.:-]+:\/\/[^\s/:@]*(?::(?!\d+[/?#,])[^\s@]*)?@(?!sha\d+:)/;

/** Returns `db-password` for `dbPassword`, `DB_PASSWORD` and `db.password`. */
function toKebabCase(name: string): string {
  return name.replace(/[_. ]|(?<=[a-z\d])(?=[A-Z])/g, '-').toLowerCase();
}

/**
 * Returns whether `text` contains a sequence of 16 or more alphanumeric characters that includes both letters and
 * digits.
 */
export function containsRandomToken(text: string): boolean {
  return (text.match(/[a-z\d]{16,}/gi) ?? []).some(sequence => /\d/.test(sequence) && /\D/.test(sequence));
}

/**
 * Distinguishes Base64 from a path, since one Base64 string in 64 starts with a slash. Unlike a path, Base64 has
 * padding or changes case often.
 */
function isLikelyBase64(text: string): boolean {
  return /^[\da-z+/]{20,}={0,2}$/i.test(text) && /[+=]|(?:[a-z\d][A-Z].*?){3}/.test(text);
}

function isFilePath(value: string): boolean {
  if (ANCHORED_PATH.test(value)) return !isLikelyBase64(value);
  return FILE_NAME.test(value) || (RELATIVE_PATH.test(value) && !containsRandomToken(value));
}

/** Returns whether `placeholder` indicates a path. `<file>` and `<key-path>` do, and `<key-or-file>` does not. */
export function isPathPlaceholder(placeholder: string): boolean {
  const name = toKebabCase(placeholder.replace(/[<>[\]]|\.\.\./g, ''));
  return /(?:file|path|dir|directory|folder|filename)s?$|^path-to-/.test(name) && !/-or-|[|/]/.test(name);
}

/** Returns whether `name` ends in a credential word. `apiKey` does, and `token-file` does not. */
export const isCredentialName = memoize((name): boolean => CREDENTIAL_NAME.test(toKebabCase(name)));

/** Returns whether `value` is a credential, assuming that the option called `names` takes one. */
export function isCredentialValue(names: readonly string[], value: string): boolean {
  const isPassword = (name: string): boolean => PASSWORD_NAME.test(toKebabCase(name));
  return (value.length >= MIN_CREDENTIAL_LENGTH || names.some(isPassword)) && !isFilePath(value);
}

/** Returns whether `value` is unusual enough not to occur in other text by chance, unlike `postgres` or a path. */
export function isDistinctiveValue(value: string): boolean {
  return isCredentialValue([], value) && !/^[a-z]{1,11}$/.test(value);
}

export function isCredentialEnvVar(name: string, value: string): boolean {
  const isCandidate =
    CREDENTIAL_ENV_NAME.test(toKebabCase(name)) || containsRandomToken(value) || URL_WITH_USER.test(value);
  return isCandidate && isDistinctiveValue(value.trim());
}

/**
 * Converts `name` to kebab case and expands its abbreviations. In an object, a URL or a connection string, `pass` means
 * a password, and a signature grants access like a token.
 */
function expandFieldName(name: string): string {
  return toKebabCase(name)
    .replace(/(?<=^|-)(?:pass|pwd)$/, 'password')
    .replace(/(?<=^|-)sig(?:nature)?$/, 'token');
}

export function isCredentialFieldName(name: string): boolean {
  return /^key$/i.test(name) || isCredentialName(expandFieldName(name));
}

/** Returns whether the field `name` of an object, a URL or a connection string contains a credential in `value`. */
export function isCredentialField(name: string, value: string): boolean {
  if (!isCredentialFieldName(name)) return false;
  return /^key$/i.test(name) ? containsRandomToken(value) : isCredentialValue([expandFieldName(name)], value);
}
