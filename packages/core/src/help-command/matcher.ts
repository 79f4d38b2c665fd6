// Matches the words of a search query in any order, case-insensitively. A declared flag matches only exactly.
import { type Range, stripAnsi } from '@colonnade/formatter';

const NAME_CHARACTER = '[\\p{L}\\d_-]';

import { mergeAdjacentItems } from '../text/lists.ts';

export interface QueryMatcher {
  /** Returns whether every word of the query occurs in at least one of `texts`. */
  matches(texts: readonly (string | undefined)[]): boolean;
  /** Returns the sorted, non-overlapping ranges of the query's words in `chars`, which has no escape codes. */
  findRanges(chars: string): Range[];
}

/** Case-folds `text`. Each character keeps its length, so that an index in the result is valid in `text`. */
function foldCase(text: string): string {
  return text.replace(/[^ -~]/gu, foldCharacter).replace(/[A-Z]+/g, uppercaseText => uppercaseText.toLowerCase());
}

function foldCharacter(char: string): string {
  if (/\s/.test(char)) return ' ';
  // Converting to upper case first makes both forms of sigma equal. That step is skipped for ß, whose upper case has
  // two characters.
  const uppercase = char.toUpperCase();
  return (uppercase.length === char.length ? uppercase : char).toLowerCase().slice(0, char.length);
}

/**
 * Splits `text` into unique, case-folded words at spaces and hyphens. A flag is not split, so that `-f` does not match
 * every f.
 */
function splitQueryWords(text: string): string[] {
  const words = foldCase(text)
    .split(' ')
    .flatMap(word => (word.startsWith('-') ? [word] : word.split('-')));
  return [...new Set(words)].filter(Boolean);
}

function findOccurrences(word: string, text: string): Range[] {
  const ranges: Range[] = [];
  for (let index = text.indexOf(word); index !== -1; index = text.indexOf(word, index + word.length))
    ranges.push({ start: index, end: index + word.length });
  return ranges;
}

/** Returns the ranges of the exact occurrences of `flag` in `text`, excluding those inside a longer name. */
function findFlagOccurrences(flag: string, text: string): Range[] {
  const isNameCharacter = (char = ''): boolean => new RegExp(NAME_CHARACTER, 'u').test(char);
  const continuesName = (end: number): boolean => isNameCharacter(text[end] === '.' ? text[end + 1] : text[end]);
  return findOccurrences(flag, text).filter(
    ({ start, end }) => !isNameCharacter(text[start - 1]) && !continuesName(end),
  );
}

/**
 * Creates a matcher for `query`. A token that is one of the program's `flags` matches only that flag: `-p` matches
 * neither `--port` nor `-P`.
 */
export function createQueryMatcher(query: string, flags: ReadonlySet<string>): QueryMatcher {
  const tokens = query.split(/\s/);
  const exactFlags = tokens.filter(token => flags.has(token));
  const words = splitQueryWords(tokens.filter(token => !flags.has(token)).join(' '));
  return {
    matches(texts) {
      const chars = texts.map(text => stripAnsi(text ?? '')).join(' ');
      const foldedText = foldCase(chars);
      return (
        words.every(word => foldedText.includes(word)) &&
        exactFlags.every(flag => findFlagOccurrences(flag, chars).length > 0)
      );
    },
    findRanges(chars) {
      const foldedText = foldCase(chars);
      const ranges = [
        ...words.flatMap(word => findOccurrences(word, foldedText)),
        ...exactFlags.flatMap(flag => findFlagOccurrences(flag, chars)),
      ];
      ranges.sort((a, b) => a.start - b.start);
      // Ranges that overlap, or that are separated by at most one space or hyphen, are merged into one match.
      return mergeAdjacentItems(
        ranges,
        (last, { start, end }) =>
          /^[ -]?$/.test(foldedText.slice(last.end, start)) && { start: last.start, end: Math.max(last.end, end) },
      );
    },
  };
}
