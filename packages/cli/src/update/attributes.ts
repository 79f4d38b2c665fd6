// Parses the attributes of a marker, such as `command="registry publish" format="markdown"`.

import { isValidWidthString, type PageRequest } from '@colonnade/core';
import { formatSuggestionSuffix } from '@colonnade/formatter';
import { LineError } from './line-error.ts';

export interface MarkerAttributes extends PageRequest {
  readonly format: 'text' | 'markdown';
  readonly headingLevel: number | undefined;
}

const OPENING_ATTRIBUTE_NAMES = ['command', 'format', 'width', 'heading-level'];

/** Matches one attribute. Editors convert straight quotes to curly ones, so every kind of quote is accepted. */
const ATTRIBUTE = /\s*([^\s=]+)(?:\s*=\s*(?:["“”„]([^"“”„]*)["“”]|['‘’]([^'‘’]*)['‘’]|`([^`]*)`|([^\s"“”„'‘’`]+)))?/gy;

function parseAttributeValues(source: string, line: number, allowedNames: readonly string[]): Map<string, string> {
  const values = new Map<string, string>();
  let parsedLength = 0;
  for (const [matchedText, rawName = '', ...valueCaptures] of source.matchAll(ATTRIBUTE)) {
    const [name, value] = [rawName.toLowerCase(), valueCaptures.find(capture => capture !== undefined)];
    if (!allowedNames.includes(name)) {
      const messageSuffix =
        formatSuggestionSuffix(name, allowedNames) ||
        (allowedNames === OPENING_ATTRIBUTE_NAMES
          ? `; expected one of ${allowedNames.join(', ')}`
          : '; a closing marker takes no attributes');
      throw new LineError(line, `unknown attribute "${rawName}"${messageSuffix}`);
    }
    if (value === undefined)
      throw new LineError(line, `the attribute "${name}" has no value, or its quote is not closed`);
    if (values.has(name)) throw new LineError(line, `the attribute "${name}" is specified twice`);
    values.set(name, value.trim());
    parsedLength += matchedText.length;
  }
  const unparsedText = source.slice(parsedLength).trim();
  if (unparsedText) throw new LineError(line, `invalid attribute "${unparsedText}"; expected name="value"`);
  return values;
}

/**
 * Validates the attributes of a closing marker. Existing documents may have a `sum` attribute there, whose value is
 * ignored.
 */
export function checkClosingAttributes(source: string, line: number): void {
  parseAttributeValues(source, line, ['sum']);
}

export function parseMarkerAttributes(source: string, line: number): MarkerAttributes {
  const values = parseAttributeValues(source, line, OPENING_ATTRIBUTE_NAMES);
  const getValidatedValue = (
    name: string,
    isValid: (value: string) => boolean,
    expected: string,
  ): string | undefined => {
    const value = values.get(name)?.toLowerCase();
    if (value === undefined || isValid(value)) return value;
    throw new LineError(line, `${name} must be ${expected}; got "${values.get(name)}"`);
  };
  const format = getValidatedValue('format', value => value === 'text' || value === 'markdown', 'text or markdown');
  const level = getValidatedValue('heading-level', value => /^[1-6]$/.test(value), 'a whole number from 1 to 6');
  return {
    words: values.get('command')?.split(/\s+/).filter(Boolean) ?? [],
    format: format === 'markdown' ? format : 'text',
    width: Number(getValidatedValue('width', isValidWidthString, 'a whole number from 1 to 10,000') ?? 80),
    headingLevel: level === undefined ? undefined : Number(level),
  };
}
