// Masks secret values in text that Colonnade did not produce: the parser's messages and errors from the author's code.

import { inspect } from 'node:util';
import { callWithFallback } from '../control-flow.ts';
import { isPlainObject } from '../declarations/values.ts';
import { MASK } from '../text/credential-text.ts';

/** A secret `value` and the `prefix` that precedes it in the same argument, such as `--token=` or `-vt`. */
export interface PrefixedSecret {
  readonly prefix: string;
  readonly value: string;
  /** Whether `value` may not be a secret at all, in which case it is masked only where it follows `prefix`. */
  readonly isUncertain?: boolean;
}

/**
 * Returns whether `value` must be masked in errors. `isUncertain` means that `value` may not belong to the filter's
 * option.
 */
export type ValueFilter = (value: string, isUncertain?: boolean) => boolean;

export interface Mask {
  applyToText(applyToText: string): string;
  /** Returns the printed form of `value` with its secrets masked, or `value` itself if it contains no secret. */
  applyToValue(value: unknown): unknown;
}

/**
 * A secret shorter than this is masked only as a whole word, because masking it inside other words would garble the
 * message.
 */
export const MIN_DISTINCTIVE_LENGTH = 6;
/** Splits a long secret into fragments that are matched separately, so that a truncated secret is also found. */
const SECRET_FRAGMENT = /.{1,500}(?:.{1,5}$)?/gsu;
export const MAX_MASK_DEPTH = 8;
/** Matches the characters that JSON, `inspect` and Colonnade's messages write as escape sequences. */
const ESCAPABLE_CHARACTERS = /[\s"'`\\\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]+/u;
/**
 * A pattern for `ESCAPABLE_CHARACTERS` in any form: literal, or escaped once or several times. It also matches the
 * `' + '` with which `inspect` splits a string after each newline.
 */
const ANY_ESCAPED_FORM = String.raw`(?:\\[nrtbfv]|\\x[\da-fA-F]{2}|\\u[\da-fA-F]{4}|[\s"'\x60+\\\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffd])+?`;
/** Matches V8's `JSON.parse` error message, which quotes about twenty characters of the invalid input. */
const JSON_EXCERPT = /Unexpected token '.{1,2}', (?:\.\.\.)?"(.{1,60}?)"(?:\.\.\.)? is not valid JSON/gs;

/** Formats `value` as `console.error` would, but without truncating strings. */
function inspectValue(value: unknown): string {
  return inspect(value, { maxStringLength: Infinity, depth: MAX_MASK_DEPTH });
}

/**
 * Returns the results of `String`, `JSON.stringify` and `inspect` for an object that is not plain data, such as a URL
 * or a Buffer.
 */
function listPrintedForms(value: object): string[] {
  return [String, (object: object) => JSON.stringify(object), inspectValue].flatMap(stringify => {
    // If `stringify` throws, no message can contain this form of the object.
    const text = callWithFallback('', () => stringify(value) ?? '');
    return text.startsWith('[object ') ? [] : text.replace(/^"(.*)"$/s, '$1');
  });
}

/** Returns every string that may represent `value`, or a value nested in it, in a message. */
export function collectValueTexts(value: unknown, depth = 0): string[] {
  if (['string', 'number', 'bigint'].includes(typeof value)) return [String(value)];
  if (typeof value !== 'object' || value === null || depth >= MAX_MASK_DEPTH) return [];
  if (ArrayBuffer.isView(value)) return listPrintedForms(value);
  const children = value instanceof Map || value instanceof Set ? [...value.values()] : Object.values(value);
  const childTexts = children.flatMap(child => collectValueTexts(child, depth + 1));
  return Array.isArray(value) || isPlainObject(value) ? childTexts : [...listPrintedForms(value), ...childTexts];
}

function listEscapedForms(secret: string): string[] {
  return [JSON.stringify(secret).slice(1, -1), inspectValue(secret).slice(1, -1), secret];
}

/**
 * Masks each prefix of `secret` in `text` that is followed by an ellipsis, which is how Node's errors truncate a value.
 */
function maskTruncatedSecret(text: string, secret: string): string {
  const secretPrefix = secret.slice(0, MIN_DISTINCTIVE_LENGTH);
  let masked = '';
  let end = 0;
  for (let start = text.indexOf(secretPrefix); start !== -1; start = text.indexOf(secretPrefix, end)) {
    masked += text.slice(end, start);
    end = start;
    while (end < text.length && text[end] === secret[end - start]) end++;
    masked += /^\.\.|^…/.test(text.slice(end, end + 2)) ? MASK : text.slice(start, end);
  }
  return masked + text.slice(end);
}

function createSecretPattern(secret: string): RegExp {
  const literalSegments = secret.split(ESCAPABLE_CHARACTERS).filter(Boolean);
  const alternatives = listEscapedForms(secret).map(RegExp.escape);
  if (literalSegments.length > 0) alternatives.push(literalSegments.map(RegExp.escape).join(ANY_ESCAPED_FORM));
  const source = alternatives.join('|');
  return new RegExp(secret.length < MIN_DISTINCTIVE_LENGTH ? `(?<!\\w)(?:${source})(?!\\w)` : source, 'g');
}

/** A mask that changes nothing, for a program that has no secrets. */
export const NO_MASK: Mask = { applyToText: text => text, applyToValue: value => value };

/**
 * Creates a mask for the secret `values` and for `prefixedSecrets`. The excerpt in a JSON error may come from a file
 * that contains a secret, so it is masked unless it is a substring of one of `inputTexts` that contains no secret.
 */
export function createSecretMask(
  values: readonly unknown[],
  prefixedSecrets: readonly PrefixedSecret[],
  inputTexts: readonly string[] = [],
): Mask {
  if (values.length === 0 && prefixedSecrets.length === 0) return NO_MASK;
  const certainValues = prefixedSecrets.flatMap(({ value, isUncertain }) => (isUncertain ? [] : value));
  const secrets = [...new Set(collectValueTexts([...values, ...certainValues]))].filter(text => text.trim() !== '');
  const lines = secrets.flatMap(secret =>
    secret.split('\n').filter(line => line.trim().length >= MIN_DISTINCTIVE_LENGTH),
  );
  const fragments = [...new Set([...secrets, ...lines])].flatMap(secret => secret.match(SECRET_FRAGMENT) ?? []);
  const patterns = fragments.sort((a, b) => b.length - a.length).map(createSecretPattern);
  // A short value that is joined to its flag, as in `-p1234`, is not a whole word, so it is matched together with its
  // prefix. A secret that contains both the prefix and the value, such as one that starts with a dash, is masked as a
  // whole instead.
  const joinedSecrets = prefixedSecrets
    .filter(({ prefix, value }) => prefix !== '' && !secrets.some(secret => secret.includes(prefix + value)))
    .sort((a, b) => b.value.length - a.value.length);
  const longSecretForms = new Set(
    secrets.filter(secret => secret.length > MIN_DISTINCTIVE_LENGTH).flatMap(listEscapedForms),
  );
  const maskValues = (source: string): string => {
    let masked = /\.\.\.|…/.test(source) ? [...longSecretForms].reduce(maskTruncatedSecret, source) : source;
    for (const { prefix, value } of joinedSecrets) masked = masked.replaceAll(prefix + value, () => prefix + MASK);
    for (const pattern of patterns) masked = masked.replace(pattern, MASK);
    return masked;
  };
  const isSafeExcerpt = (excerpt: string): boolean =>
    inputTexts.some(input => input.includes(excerpt) && maskValues(input) === input);
  const maskExcerpt = (message: string, excerpt: string): string =>
    isSafeExcerpt(excerpt) ? message : `${MASK} is not valid JSON`;
  const applyToText = (source: string): string => maskValues(source.replace(JSON_EXCERPT, maskExcerpt));
  return {
    applyToText,
    applyToValue(value) {
      if (value === undefined) return value;
      const printedText = typeof value === 'string' ? value : inspectValue(value);
      const masked = applyToText(printedText);
      return masked === printedText ? value : masked;
    },
  };
}
