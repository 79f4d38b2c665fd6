// Encodes an author's terminal hyperlinks (OSC 8) inside plain strings, so that they survive text parsing.

import { findFirstRangeEndingAfter, type PreparedText } from '@colonnade/formatter';

export interface Link {
  readonly text: string;
  readonly address: string;
  /** Whether the link targets a command's heading in the same document. Its text is then formatted as code. */
  readonly isToHeading?: boolean;
}

/**
 * Matches a link that is encoded in a string as `\x01text\x02address\x03`. `prepare` removes these control characters
 * from an author's text, so they cannot collide.
 */
const ENCODED_LINK = /\x01([^\x02]*)\x02([^\x03]*)\x03/g;

/** Returns the characters from `start` to `end`, with each hyperlink encoded inline as `ENCODED_LINK` describes. */
export function sliceWithLinks({ chars, ranges = [] }: PreparedText, start: number, end: number): string {
  let encoded = '';
  let offset = start;
  for (
    let rangeIndex = findFirstRangeEndingAfter(ranges, start), range = ranges[rangeIndex];
    range && range.start < end;
    range = ranges[++rangeIndex]
  ) {
    const { link } = range;
    if (!link) continue;
    const linkStart = Math.max(range.start, start);
    // A colour change inside a link starts a new style range, so consecutive ranges with the same link are merged.
    while (ranges[rangeIndex + 1]?.link === link) rangeIndex++;
    const linkEnd = Math.min(ranges[rangeIndex]?.end ?? end, end);
    encoded += `${chars.slice(offset, linkStart)}\x01${chars.slice(linkStart, linkEnd)}\x02${link.address}\x03`;
    offset = linkEnd;
  }
  return encoded + chars.slice(offset, end);
}

export function splitEncodedLinks(encoded: string): (string | Link)[] {
  const segments = encoded.split(ENCODED_LINK);
  return segments.flatMap((text, index): (string | Link)[] =>
    index % 3 === 0 ? [text] : index % 3 === 1 ? [{ text, address: segments[index + 1] ?? '' }] : [],
  );
}

/** Formats a link for output that has no hyperlinks, as in `the guide <https://example.com>`. */
export function formatLinkAsText({ text, address }: Link): string {
  return text === address ? text : `${text} <${address}>`;
}

export function replaceLinksWithText(encoded: string): string {
  return encoded.replace(ENCODED_LINK, (_, text: string, address: string) => formatLinkAsText({ text, address }));
}
