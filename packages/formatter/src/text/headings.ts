// Adds and removes the colon after a heading or label, and splits multiline headings.

import { stripAnsi } from '../escapes.ts';

export function isColon(char: string | undefined): boolean {
  return char === ':' || char === '：';
}

export function withColon(heading: string): string {
  return isColon(stripAnsi(heading).trimEnd().at(-1)) ? heading : `${heading}:`;
}

/** Most headings end in an ASCII letter. V8 would look up the Unicode properties of a literal as it loads the file. */
const WORD_OR_BRACKET = '(?:[\\p{L}\\p{N}]\\p{M}*|\\p{Pe})$';

/**
 * Returns whether `heading` ends in a letter, a digit or a closing bracket. A colon after `?` or `──` would look wrong.
 */
export function shouldAppendColon(heading: string): boolean {
  const suffix = stripAnsi(heading).trimEnd().slice(-8);
  if (/[!-~]$/.test(suffix)) return /[\dA-Za-z)\]}>]$/.test(suffix);
  return new RegExp(WORD_OR_BRACKET, 'u').test(suffix);
}

/**
 * Matches a trailing colon, including the French form with a space before it and the Chinese full-width form. SGR codes
 * that close the author's colour may follow it.
 */
const TRAILING_COLON = /[ \xa0]?[:：](?=(?:\x1b\[[\d;]*m)*$)/;

export function removeTrailingColon(heading: string): string {
  return heading.replace(TRAILING_COLON, '');
}

/** Returns `text`, which was derived from `heading`, with the trailing colon that `heading` had. */
export function restoreTrailingColon(heading: string, text: string): string {
  if (text === removeTrailingColon(heading)) return heading;
  return TRAILING_COLON.test(text) ? text : text + (TRAILING_COLON.exec(heading)?.[0] ?? '');
}

/**
 * Splits `title` into `heading`, its first non-blank line, and `text`, the remaining lines without their common indent.
 */
export function splitHeading(title: string): { heading: string; text: string } {
  if (!title.includes('\n')) return { heading: title, text: '' };
  const lines = title.trimEnd().split(/\r?\n/);
  const [heading = '', ...remainingLines] = lines.slice(lines.findIndex(line => stripAnsi(line).trim() !== ''));
  const commonIndent = remainingLines.reduce(
    (minIndent, line) => (line.trim() ? Math.min(minIndent, line.search(/\S/)) : minIndent),
    Infinity,
  );
  return {
    heading: heading.trim(),
    text: remainingLines
      .map(line => line.slice(commonIndent))
      .join('\n')
      .replace(/^\s*\n/, ''),
  };
}
