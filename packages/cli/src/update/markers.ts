// Finds the markers of a Markdown document: `<!-- colonnade -->` and `<!-- /colonnade -->`, or their equivalents as MDX
// comments.

import { findFirstRangeEndingAfter, type Range } from '@colonnade/formatter';
import { LineError } from './line-error.ts';
import { createLiteralTextPredicate, getLineRanges } from './literal-text.ts';

export interface MarkerLine {
  readonly isClosing: boolean;
  /** The marker's text after `colonnade`. */
  readonly attributes: string;
  /** The offset of `attributes` in the document. */
  readonly attributesOffset: number;
  /** The one-based line number. */
  readonly line: number;
  /** The text before the marker on its line: indentation, the `>` of a block quote, or the bullet of a list item. */
  readonly linePrefix: string;
  /** `start` is the offset of the marker's line, and `end` is the offset of the next line. */
  readonly start: number;
  readonly end: number;
  readonly lineEnding: string;
}

const MARKER_START = /(?<!\\)(?:<!--+|\{\s*\/\*+)\s*(?:(\/)\s*)?colonnade(?=\s|-->|\*+\/)/gi;
const MAX_MARKER_LENGTH = 2000;
/** Matches indentation and the prefixes of block quotes and list items. */
const LINE_PREFIX = /^(?:[\s>]|[-*+]\s|\d{1,9}[.)]\s)*/;
const REST_OF_LINE = /[^\S\r\n]*(\r\n|\r|\n|$)/y;

export function formatComment(text: string, isMdx: boolean): string {
  return isMdx ? `{/* ${text} */}` : `<!-- ${text} -->`;
}

/** Returns the opening and closing markers in HTML or MDX comment syntax. */
export function formatMarkerPair(isMdx: boolean): readonly [opener: string, closer: string] {
  return [formatComment('colonnade', isMdx), formatComment('/colonnade', isMdx)];
}

/** Returns whether `line` starts like a marker, even if it is inside literal text. */
export function startsWithMarker(line: string): boolean {
  return line.replace(LINE_PREFIX, '').search(MARKER_START) === 0;
}

/** Returns the markers of `text` that are outside literal text, in document order. */
export function findMarkers(text: string, isMdx: boolean): MarkerLine[] {
  const startMatches = [...text.matchAll(MARKER_START)];
  if (startMatches.length === 0) return [];
  const lines = getLineRanges(text);
  const isLiteral = createLiteralTextPredicate(text, lines, isMdx);

  return startMatches.flatMap(({ 0: markerStart, 1: slash, index }) => {
    if (isLiteral(index)) return [];
    const lineIndex = findFirstRangeEndingAfter(lines, index);
    const { start } = lines[lineIndex] as Range;
    const linePrefix = text.slice(start, index);
    const isHtml = markerStart.startsWith('<');
    if (isHtml && isMdx)
      throw new LineError(
        lineIndex + 1,
        `MDX has no HTML comments; write the markers as ${formatMarkerPair(true).join(' and ')}`,
      );
    const attributesOffset = index + markerStart.length;
    const endMatch = (isHtml ? /-+->|<!--/ : /\*+\/\s*\}/).exec(
      text.slice(attributesOffset, attributesOffset + MAX_MARKER_LENGTH),
    );
    if (!endMatch || endMatch[0] === '<!--')
      throw new LineError(lineIndex + 1, `the marker does not end with ${isHtml ? '-->' : '*/}'}`);
    REST_OF_LINE.lastIndex = attributesOffset + endMatch.index + endMatch[0].length;
    const lineEnding = REST_OF_LINE.exec(text)?.[1];
    if (lineEnding === undefined || linePrefix.replace(LINE_PREFIX, '') !== '')
      throw new LineError(lineIndex + 1, 'a marker must be the only text on its line');
    const attributes = text.slice(attributesOffset, attributesOffset + endMatch.index);
    const position = { line: lineIndex + 1, start, end: REST_OF_LINE.lastIndex, attributesOffset };
    return [{ isClosing: slash === '/', attributes, linePrefix, lineEnding, ...position }];
  });
}
