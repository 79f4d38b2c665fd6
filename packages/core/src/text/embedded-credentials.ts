// Finds credentials inside a longer string: in the userinfo of a URL, and in `name=value` fields.

import { findRanges, type Range } from '@colonnade/formatter';
import { containsRandomToken, isCredentialField, isCredentialFieldName, MASK } from './credential-text.ts';

/**
 * Matches the password in a URL. It allows an unescaped `/` or `@` in the password, or an unescaped `@` in the user
 * name, but not in both at once. Digits before a path are a port, as in `//host:80/@scope`, and `@sha256:` starts the
 * digest of a container image.
 */
const URL_PASSWORD =
  /(?<=(?<!\/)\/\/[^\s/:@[]{0,200}:)(?!\d+[/?#,])[^\s@]{1,2000}(?:@[^\s/@]*(?=@))*(?=@(?!sha\d+:))|(?<=\/\/[^\s/:@]{1,200}@[^\s/:]{1,200}:)[^\s/]{1,2000}(?=@)/g;
const URL_USER = /(?<=\/\/)[^\s/:@]{16,2000}(?=(?::[^\s/@]{0,2000})?@)/g;
const FIELD_NAME = /(?<![\w.-])([\w.-]+)(?:=| = )/g;

const QUOTED_VALUE = String.raw`"[^"]*"|'[^']*'|\{[^}]{0,2000}\}`;
const QUERY_VALUE = /[^\s&;#]+/y;
const SEMICOLON_LIST_VALUE = new RegExp(`${QUOTED_VALUE}|[^;]+`, 'y');
const SPACE_LIST_VALUE = new RegExp(String.raw`${QUOTED_VALUE}|\S+?(?=[,&]\w+=|\s|$)`, 'y');

/**
 * Returns the pattern for the value of the field at `index` in `text`. The separator before the field determines where
 * the value ends.
 */
function getValuePattern(text: string, index: number): RegExp {
  const precedingText = text.slice(Math.max(0, index - 2), index);
  if (/[?&]$/.test(precedingText)) return QUERY_VALUE;
  return /; ?$/.test(precedingText) || (index === 0 && text.includes(';')) ? SEMICOLON_LIST_VALUE : SPACE_LIST_VALUE;
}

function findCredentialFieldRanges(text: string): Range[] {
  const ranges: Range[] = [];
  let end = 0;
  for (const { 0: field, 1: name = '', index } of text.matchAll(FIELD_NAME)) {
    if (index < end || !isCredentialFieldName(name)) continue;
    const pattern = getValuePattern(text, index);
    const start = index + field.length;
    pattern.lastIndex = start;
    const value = pattern.exec(text)?.[0] ?? '';
    end = start + value.length;
    if (value && isCredentialField(name, value)) ranges.push({ start, end });
  }
  return ranges;
}

function findUrlCredentialRanges(text: string): Range[] {
  const isToken = ({ start, end }: Range): boolean => containsRandomToken(text.slice(start, end).replace(/[-_]/g, ''));
  return [...findRanges(text, URL_USER).filter(isToken), ...findRanges(text, URL_PASSWORD)];
}

/** Returns the ranges of the credentials in `text`, sorted by `start`. The ranges may overlap. */
export function findEmbeddedCredentials(text: string): Range[] {
  const ranges = [
    ...(text.includes('@') ? findUrlCredentialRanges(text) : []),
    ...(text.includes('=') ? findCredentialFieldRanges(text) : []),
  ];
  return ranges.sort((a, b) => a.start - b.start);
}

export function maskEmbeddedCredentials(text: string): string {
  let masked = '';
  let end = 0;
  for (const range of findEmbeddedCredentials(text)) {
    if (range.start >= end) masked += text.slice(end, range.start) + MASK;
    end = Math.max(end, range.end);
  }
  return masked + text.slice(end);
}
