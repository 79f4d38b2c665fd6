// Formats any value that an author passes as it would be typed on a command line. Credentials inside a value are
// masked.

import { isRecord } from '@colonnade/formatter';
import { callWithFallback } from '../control-flow.ts';
import { isCredentialField, isCredentialName, MASK } from './credential-text.ts';
import { maskEmbeddedCredentials } from './embedded-credentials.ts';

/** A formatted value longer than this is truncated, and ends in `...`. */
const MAX_VALUE_LENGTH = 1000;
const NAMED_ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Replaces the control characters and bidirectional formatting characters in `text` with visible escape sequences. */
export function escapeControlCharacters(text: string): string {
  return text.replace(/[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, char => {
    const hex = char.charCodeAt(0).toString(16).padStart(2, '0');
    return NAMED_ESCAPES[char] ?? (hex.length > 2 ? `\\u${hex}` : `\\x${hex}`);
  });
}

function quoteString(text: string): string {
  return `"${escapeControlCharacters(text.slice(0, MAX_VALUE_LENGTH + 1).replaceAll('"', '\\"'))}"`;
}

/**
 * Returns the result of `value.toJSON()` if that method exists, and otherwise `value`. This matches `JSON.stringify`,
 * and therefore the parser's built-in help.
 */
export function toJsonValue(value: unknown): unknown {
  const toJSON: unknown = typeof value === 'object' && value !== null && Reflect.get(value, 'toJSON');
  return typeof toJSON === 'function' ? callWithFallback(undefined, () => toJSON.call(value, '')) : value;
}

/**
 * Returns whether the field `name` must be masked. A credential field whose `value` is `undefined` is masked too, so
 * that the output is the same whether or not its environment variable is set.
 */
function isMaskedField(name: string, value: unknown): boolean {
  return typeof value === 'string' ? isCredentialField(name, value) : value === undefined && isCredentialName(name);
}

/**
 * Returns whether `value` is an event emitter, such as a stream or a socket. Its fields are internal state, and are not
 * displayed.
 */
export function isEventEmitter(value: unknown): boolean {
  return isRecord(value) && typeof value.emit === 'function';
}

/**
 * Returns the result of `value.toJSON()`, or otherwise of a custom `value.toString()`. An object with a credential
 * field is not converted to a string, because that field can be masked only by its name.
 */
function toDisplayValue(value: unknown): unknown {
  const json = toJsonValue(value);
  if (json !== value || !isRecord(value) || isEventEmitter(value)) return json;
  const text = callWithFallback('', () => String(value));
  const hasCustomToString = text !== '' && !text.startsWith('[object ');
  return hasCustomToString && !Object.entries(value).some(([name, field]) => isMaskedField(name, field)) ? text : value;
}

/**
 * Serializes `input` lazily as fragments of JSON-like text, so that only the displayed part of a huge or cyclic value
 * is processed.
 */
function* generateJsonFragments(
  input: unknown,
  ancestors: readonly unknown[],
  masksCredentials: boolean,
): Generator<string> {
  const value = ancestors.includes(input) ? input : toDisplayValue(input);
  if (typeof value === 'string') yield quoteString(masksCredentials ? maskEmbeddedCredentials(value) : value);
  else if (typeof value === 'function') yield `(${value.name || 'function'})`;
  else if (typeof value !== 'object' || value === null) yield String(value);
  else if (isEventEmitter(value)) yield '(object)';
  else if (ancestors.includes(value)) yield '(circular)';
  else {
    const isArray = Array.isArray(value);
    let separator = '';
    yield isArray ? '[' : '{';
    for (const [key, item] of isArray ? value.entries() : Object.entries(value)) {
      yield separator + (isArray ? '' : `${quoteString(String(key))}:`);
      const isMasked = masksCredentials && !isArray && isMaskedField(String(key), item);
      yield* generateJsonFragments(isMasked ? MASK : item, [...ancestors, input], masksCredentials);
      separator = ',';
    }
    yield isArray ? ']' : '}';
  }
}

/**
 * Returns whether `value` can be displayed unquoted: it contains no shell metacharacter, and nothing that could be
 * mistaken for the page's punctuation.
 */
function isSafeUnquoted(value: unknown): boolean {
  if (typeof value !== 'string') return typeof value === 'number' || typeof value === 'boolean';
  if (/^\w+$/.test(value)) return true;
  return (
    /[\da-z\xa0-\uffff]/i.test(value) &&
    !/[^\w@%+=:./~\xa0-\uffff-]|\s/.test(value) &&
    escapeControlCharacters(value) === value
  );
}

/** Quotes `text` so that a POSIX shell reads it literally. */
function quoteShellArgument(text: string): string {
  const escapedText = escapeControlCharacters(text.slice(0, MAX_VALUE_LENGTH + 1));
  if (!/[$`!]|\\(?=[\\"]|$)/.test(text)) return quoteString(text);
  return escapedText.includes("'") ? `"${escapedText.replace(/[$`"\\]/g, '\\$&')}"` : `'${escapedText}'`;
}

/**
 * Converts the single-quoted values in `text` to double quotes, because cmd.exe treats single quotes as part of the
 * value. Inside double quotes, backslashes before a quote are doubled.
 */
export function convertToWindowsQuotes(text: string): string {
  return text.replace(/"(?:\\.|[^"\\])*"|(?<![^ /])'([^']*)'(?![^ ,])/g, (match, content: string | undefined) =>
    content === undefined
      ? match
      : `"${content.replace(/(?<!\\)(\\*)("|$)/g, (_, backslashes: string, quote: string) => backslashes + backslashes + (quote && '\\"'))}"`,
  );
}

function* generateShellFragments(input: unknown, masksCredentials: boolean): Generator<string> {
  const value = Array.isArray(input) ? toJsonValue(input) : input;
  let separator = '';
  for (const element of Array.isArray(value) ? value : [value]) {
    const displayValue = toDisplayValue(element);
    const item =
      typeof displayValue === 'string' && masksCredentials ? maskEmbeddedCredentials(displayValue) : displayValue;
    yield separator;
    if (isSafeUnquoted(item)) yield String(item);
    else if (typeof item !== 'string')
      yield* generateJsonFragments(element, element === value ? [] : [value], masksCredentials);
    // The string form of an object, such as a `Date` or a `URL`, is not quoted.
    else
      yield typeof element === 'string' ? quoteShellArgument(item) : escapeControlCharacters(truncateValueText(item));
    separator = ' ';
  }
}

export function truncateValueText(text: string): string {
  return text.length > MAX_VALUE_LENGTH
    ? `${text.slice(0, MAX_VALUE_LENGTH).replace(/[\ud800-\udbff]$/, '')}...`
    : text;
}

/**
 * Formats `value` as it would be typed on a command line. A string is quoted if necessary, and array items are
 * separated by spaces. Credentials are masked unless `showsCredentials` is set.
 */
export function formatCommandLineValue(value: unknown, { showsCredentials = false } = {}): string {
  let text = '';
  for (const fragment of generateShellFragments(value, !showsCredentials)) {
    text += fragment;
    if (text.length > MAX_VALUE_LENGTH) break;
  }
  return truncateValueText(text);
}
