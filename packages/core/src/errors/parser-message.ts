// Keeps the parser's own message where a reworded one would say less.

import { isRecord } from '@colonnade/formatter';
import { escapeControlCharacters } from '../text/value-format.ts';
import type { ErrorContext, Explanation } from './explanation.ts';

const MAX_NESTING = 8;

function collectStrings(value: unknown, depth = 0): string[] {
  if (typeof value === 'string') return [value];
  if (depth > MAX_NESTING || !(isRecord(value) || Array.isArray(value))) return [];
  return Object.entries(value).flatMap(([key, item]) => [key, ...collectStrings(item, depth + 1)]);
}

/** Escapes the control characters that came from `inputs`. The author's own newlines and colours in `message` stay. */
function escapeInputs(message: string, inputs: unknown): string {
  return collectStrings(inputs)
    .filter(input => escapeControlCharacters(input) !== input)
    .sort((a, b) => b.length - a.length)
    .reduce((text, input) => text.replaceAll(input, () => escapeControlCharacters(input)), message)
    .replace(
      /(\x1b\[[\d;]*m|\r?\n|\t)|[^ -~]/g,
      (character, allowed: string | undefined) => allowed ?? escapeControlCharacters(character),
    );
}

/** Returns the parser's `message`, followed by the suggestions of `causes`. */
export function keepParserMessage(
  message: string,
  causes: readonly Explanation[],
  { argv, rawArgs, operands }: ErrorContext,
): Explanation {
  return {
    message: escapeInputs(message, { ...argv, rawArgs }),
    offendingArgs: [...causes.flatMap(cause => cause.offendingArgs ?? []), ...operands.map(escapeControlCharacters)],
    suggestions: causes.flatMap(cause => cause.suggestions ?? []),
  };
}
