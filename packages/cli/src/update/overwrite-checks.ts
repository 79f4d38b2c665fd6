// Decides whether the content of a marker pair may be replaced. Content that is not help may be the author's own text.

import { isEquivalent } from './equivalence.ts';
import { findBlocks } from './libraries.ts';
import { LineError } from './line-error.ts';
import { startsWithMarker } from './markers.ts';
import { splitMergeConflicts } from './merge-conflicts.ts';
import { GENERATED_NOTICE } from './pair-markdown.ts';
import { getPairContent, type Region } from './regions.ts';

/** The new content of a marker pair, and the strings that identify its old content as help. */
export interface Replacement {
  readonly help: string;
  /** The first line of the Markdown export of the marker's command. */
  readonly exportHeading: string;
  /** The `Usage:` label in the language of the page. */
  readonly usageLabel: string;
}

function hasText(line: string): boolean {
  return /[^\s>]/.test(line);
}

/**
 * Removes the leading and trailing blank entries of `lines`, and strips the first line's indentation and quote prefix
 * from each line.
 */
function trimLines(lines: readonly string[]): string[] {
  const trimmed = lines.slice(lines.findIndex(hasText), lines.findLastIndex(hasText) + 1);
  const prefix = new RegExp(`^[\\s>]{0,${trimmed[0]?.search(/[^\s>]/) ?? 0}}`);
  return trimmed.map(line => line.replace(prefix, ''));
}

function isSingleCodeBlock(lines: readonly string[]): boolean {
  const [block] = findBlocks(`${lines.join('\n')}\n`, false, ['fence']);
  // The content of an unclosed block would also include the last line.
  const isClosed = block?.content.split('\n').length === lines.length - 1;
  return isClosed && block?.map?.[0] === 0 && block.map[1] === lines.length;
}

function classifyContent(
  lines: readonly string[],
  { help, exportHeading, usageLabel }: Replacement,
  isMdx: boolean,
): 'help' | 'unverified' | 'other' {
  const [firstLine] = lines;
  if (firstLine === undefined || isEquivalent(`${lines.join('\n')}\n`, `${help.trimEnd()}\n`, isMdx)) return 'help';
  const isUsageLine = (line: string): boolean => [usageLabel, 'Usage:'].some(label => label && line.startsWith(label));
  if (isSingleCodeBlock(lines)) return lines.some(isUsageLine) ? 'help' : 'unverified';
  const getTitle = (line: string): string | undefined => /^#{1,6}\s+(.*\S)/.exec(line)?.[1]?.replace(/\s+/g, ' ');
  const heading = lines.find(line => hasText(line) && !/^(<!--|\{\/\*).*(-->|\*\/\})\s*$/.test(line)) ?? '';
  return firstLine.includes(GENERATED_NOTICE) || getTitle(heading) === getTitle(exportHeading) ? 'unverified' : 'other';
}

/**
 * Returns the lines of `region` that the author may have written, and that must therefore be in a commit or a backup.
 * Throws a `LineError` if the content is not help. Both sides of a merge conflict are checked.
 */
export function checkOverwrite(text: string, region: Region, replacement: Replacement, isMdx: boolean): string[] {
  const content = getPairContent(text, region);
  const lines = content.split('\n');
  const toLineNumber = (index: number): number => region.closing.line - lines.length + 1 + index;
  const [firstLineNumber, lastLineNumber] = [
    toLineNumber(lines.findIndex(hasText)),
    toLineNumber(lines.findLastIndex(hasText)),
  ];
  const countMarkers = (candidateLines: readonly string[]): number => candidateLines.filter(startsWithMarker).length;

  return splitMergeConflicts(content).flatMap(side => {
    const sideLines = side.split('\n');
    const trimmed = trimLines(sideLines);
    // A code block that has lost its closing fence extends over the author's text, up to the fence of the next marker
    // pair.
    if (countMarkers(trimmed) > countMarkers(replacement.help.split('\n')) && isSingleCodeBlock(trimmed))
      throw new LineError(
        toLineNumber(lines.findIndex(startsWithMarker)),
        `this marker is inside the code block that starts at line ${firstLineNumber}; close that block above it, or delete the text between the markers`,
      );
    const kind = classifyContent(trimmed, replacement, isMdx);
    if (kind !== 'other') return kind === 'help' ? [] : sideLines.filter(hasText);
    const subject =
      firstLineNumber === lastLineNumber
        ? `line ${firstLineNumber} contains`
        : `lines ${firstLineNumber} to ${lastLineNumber} contain`;
    throw new LineError(
      firstLineNumber,
      `${subject} text that is not recognized as generated help; move it outside the markers, or delete it`,
    );
  });
}
