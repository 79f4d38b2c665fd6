// Compares documents while ignoring formatting. A formatter such as Prettier changes the indentation and spacing of the
// help, and that must not make the document stale again after every update.

import { createHash } from 'node:crypto';
import { findFirstRangeEndingAfter } from '@colonnade/formatter';
import { findBlocks, visitBlocks } from './libraries.ts';
import { getLineRanges } from './literal-text.ts';
import { removeGeneratedNotice } from './pair-markdown.ts';
import type { Region } from './regions.ts';

/** One `hash.update()` for each block would cost more than the parse, so blocks are hashed in batches of this length. */
const HASH_BATCH_LENGTH = 10_000;

/**
 * Collapses white space, because Prettier's `--prose-wrap` moves line breaks and may insert one between two Chinese or
 * Japanese characters.
 */
function normalizeWhitespace(inlineText: string): string {
  return inlineText.replace(/\s+/g, ' ').replace(/(?<=[\u2e80-\uffff]) | (?=[\u2e80-\uffff])/g, '');
}

/**
 * Hashes the blocks of `text` and the kinds of line ending that it uses. Indentation and blank lines affect the hash
 * only inside code.
 */
function hashBlocks(text: string, isMdx: boolean): string {
  const hash = createHash('sha256').update([...new Set(text.match(/\r\n|\r|\n/g))].sort().join());
  let batch = '';
  visitBlocks(removeGeneratedNotice(text), isMdx, ({ type, tag, content }) => {
    const normalized = type === 'inline' ? normalizeWhitespace(content) : content;
    batch += `${type},${tag},${normalized && JSON.stringify(normalized)};`;
    if (batch.length < HASH_BATCH_LENGTH) return;
    hash.update(batch);
    batch = '';
  });
  return hash.update(batch).digest('hex');
}

/** Returns whether `text` and `updatedText` render identically. */
export function isEquivalent(text: string, updatedText: string, isMdx: boolean): boolean {
  return text === updatedText || hashBlocks(text, isMdx) === hashBlocks(updatedText, isMdx);
}

/**
 * Returns the indexes of the `regions` whose help plain Markdown parses as an indented code block. That happens if a
 * marker is deeply indented directly below a line of text. Prettier then moves the marker but not the help.
 */
export function findMisindentedRegionIndexes(updatedText: string, regions: readonly Region[]): number[] {
  // Help is indented as far as its marker, so without an indented marker no parse is needed.
  if (regions.every(({ opening }) => opening.linePrefix === '')) return [];
  const lines = getLineRanges(updatedText);
  const codeStartLines = new Set(findBlocks(updatedText, false, ['code_block']).map(({ map }) => map?.[0]));
  return regions.flatMap(({ opening }, index) =>
    codeStartLines.has(findFirstRangeEndingAfter(lines, opening.end) + 1) ? index : [],
  );
}
