// Finds and replaces the regions of a document. A region is the text between an opening and a closing marker.

import { checkClosingAttributes, type MarkerAttributes, parseMarkerAttributes } from './attributes.ts';
import { LineError } from './line-error.ts';
import { findMarkers, formatMarkerPair, type MarkerLine } from './markers.ts';

export interface Region {
  readonly opening: MarkerLine;
  readonly closing: MarkerLine;
  readonly attributes: MarkerAttributes;
}

/** Returns the regions of `text`. Throws a `LineError` if there are none, or if a marker is invalid. */
export function findRegions(text: string, isMdx: boolean): Region[] {
  return matchMarkerPairs(findMarkers(text, isMdx), isMdx);
}

function matchMarkerPairs(markers: readonly MarkerLine[], isMdx: boolean): Region[] {
  const regions: Region[] = [];
  let opening: MarkerLine | undefined;
  for (const marker of markers) {
    if (!marker.isClosing) {
      if (opening)
        throw new LineError(
          marker.line,
          `this marker is nested in the marker at line ${opening.line}, which is not closed yet`,
        );
      opening = marker;
      continue;
    }
    if (!opening) throw new LineError(marker.line, 'this closing marker has no opening marker before it');
    const attributes = parseMarkerAttributes(opening.attributes, opening.line);
    checkClosingAttributes(marker.attributes, marker.line);
    regions.push({ opening, closing: marker, attributes });
    opening = undefined;
  }
  const [openingMarkerText, closingMarkerText] = formatMarkerPair(isMdx);
  if (opening)
    throw new LineError(
      opening.line,
      `this marker is not closed: no ${closingMarkerText} follows it outside a code block`,
    );
  if (regions.length === 0)
    throw new LineError(
      1,
      `no marker found outside a code block; add the lines ${openingMarkerText} and ${closingMarkerText}`,
    );
  return regions;
}

/** Returns the text between the markers of `region`, with `\n` as its line ending. */
export function getPairContent(text: string, { opening, closing }: Region): string {
  return text.slice(opening.end, closing.start).replace(/\r\n?/g, '\n');
}

/**
 * Formats `markdown` with the marker's indentation and line ending. A blank line is added at each end, so that the help
 * is also parsed as Markdown inside HTML such as `<details>`.
 */
function formatRegionContent({ linePrefix, lineEnding }: MarkerLine, markdown: string): string {
  const indent = linePrefix.replace('\ufeff', '').replace(/[^\t>]/g, ' ');
  const lines = ['', ...markdown.trimEnd().split('\n'), ''];
  return lines.map(line => (line ? indent + line : indent.trimEnd()) + lineEnding).join('');
}

/**
 * Returns the markers of `filled`, and throws a `LineError` if they are not those of `regions`.
 * If the help changed which lines are markers, the next update could overwrite the user's own text.
 * `starts` has the place in `filled` where the line of each marker should start.
 */
function assertMarkersUnchanged(
  filledText: string,
  isMdx: boolean,
  regions: readonly Region[],
  expectedOffsets: readonly number[],
): MarkerLine[] {
  let actualOffsets: MarkerLine[] = [];
  try {
    actualOffsets = findMarkers(filledText, isMdx);
  } catch (error) {
    if (!(error instanceof LineError)) throw error;
  }
  const firstMismatchIndex = [...expectedOffsets, undefined].findIndex(
    (start, index) => start !== actualOffsets[index]?.start,
  );
  if (firstMismatchIndex === -1) return actualOffsets;
  const { opening } = regions[Math.floor(firstMismatchIndex / 2)] ?? (regions.at(-1) as Region);
  throw new LineError(
    opening.line,
    'Markdown would misread the help between these markers; indent both as far as the text around them',
  );
}

/** Returns the document with each region's entry of `helps` between its markers, and the regions of that result. */
export function withRegionsFilled(
  text: string,
  isMdx: boolean,
  regions: readonly Region[],
  helpTexts: readonly string[],
): { text: string; regions: Region[] } {
  const markerOffsets: number[] = [];
  let filledText = '';
  let copyOffset = 0;
  for (const [index, { opening, closing }] of regions.entries()) {
    filledText += text.slice(copyOffset, opening.start);
    markerOffsets.push(filledText.length);
    filledText += text.slice(opening.start, opening.end) + formatRegionContent(opening, helpTexts[index] as string);
    markerOffsets.push(filledText.length);
    copyOffset = closing.start;
  }
  filledText += text.slice(copyOffset);
  return {
    text: filledText,
    regions: matchMarkerPairs(assertMarkersUnchanged(filledText, isMdx, regions, markerOffsets), isMdx),
  };
}

/** Removes the `sum` attributes that existing documents have in the closing markers of `regions`. */
export function removeClosingAttributes(text: string, regions: readonly Region[]): string {
  const attributeEndOffsets = regions.map(
    ({ closing }) => closing.attributesOffset + closing.attributes.trimEnd().length,
  );
  return [0, ...attributeEndOffsets]
    .map((start, index) => text.slice(start, regions[index]?.closing.attributesOffset))
    .join('');
}
