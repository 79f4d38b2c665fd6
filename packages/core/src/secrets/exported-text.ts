// Masks credentials in exports. An export is intended for publication, so none of its text may contain the value of a
// credential environment variable.

import { readEnvironmentCredentials, toQuotedContent } from '../declarations/credentials.ts';
import { isPlainObject } from '../declarations/values.ts';
import { containsRandomToken, MASK } from '../text/credential-text.ts';

/**
 * Fields that are not masked. A default or preset that contains a credential has already been omitted, unless the
 * author requested it with `secret: false`.
 */
const SKIPPED_FIELDS = new Set(['default', 'preset']);

export type TextMask = (text: string) => string;

/**
 * Creates a function that masks the values of the credential environment variables. Returns `undefined` if there are
 * none.
 */
export function createEnvironmentMask(): TextMask | undefined {
  // The lines of a multi-line value, such as a private key, are also masked separately, because a description may have
  // re-indented them.
  const variants = readEnvironmentCredentials().flatMap(value => [
    value.trim(),
    toQuotedContent(value.trim()),
    ...value.split(/\s*\n\s*/).filter(containsRandomToken),
  ]);
  if (variants.length === 0) return undefined;
  const longestFirst = [...new Set(variants)].sort((a, b) => b.length - a.length);
  return text =>
    longestFirst.reduce((masked, secret) => (masked.includes(secret) ? masked.replaceAll(secret, MASK) : masked), text);
}

export function maskEnvironmentCredentials(text: string): string {
  return createEnvironmentMask()?.(text) ?? text;
}

/**
 * Returns a copy of `data`, any value inside a `CommandHelp`, in which `mask` is applied to every text. `copies` caches
 * the copy of each object.
 */
export function maskTexts<Data>(data: Data, mask: TextMask, copies?: Map<object, unknown>): Data {
  if (typeof data === 'string') return mask(data) as Data;
  if (Array.isArray(data)) return data.map(item => maskTexts(item, mask, copies)) as Data;
  if (!isPlainObject(data)) return data;
  const maskEntry = ([key, item]: [string, unknown]): unknown[] => [
    key,
    SKIPPED_FIELDS.has(key) ? item : maskTexts(item, mask, copies),
  ];
  const copy = copies?.get(data) ?? Object.fromEntries(Object.entries(data).map(maskEntry));
  copies?.set(data, copy);
  return copy;
}
