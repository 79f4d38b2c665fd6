import { applyWithoutTransform } from '../theme/style.ts';
import { withAttributes } from './attributes.ts';
import type { Hyperlink } from './hyperlinks.ts';
import { findFirstRangeEndingAfter, type Line, type PreparedText, type StyleRange } from './text.ts';

function paintStyleRange(range: StyleRange, segment: string, useColor: boolean): string {
  const styledText = applyWithoutTransform(range.style, segment, useColor);
  return useColor && range.attributes ? withAttributes(styledText, range.attributes) : styledText;
}

/**
 * Returns the characters of `text` from `start` to `end` as one styled line. Every colour and hyperlink that the result
 * opens is also closed in it.
 */
export function paintRange(text: PreparedText, start: number, end: number, useColor: boolean): string {
  const { chars } = text;
  const ranges = text.highlightedRanges ?? text.ranges;
  if (start >= end) return '';
  if (!ranges) return applyWithoutTransform(text.style, chars.slice(start, end), useColor);

  let output = '';
  let openLink: Hyperlink | undefined;
  for (
    let index = findFirstRangeEndingAfter(ranges, start), range = ranges[index];
    range && range.start < end;
    range = ranges[++index]
  ) {
    if (useColor && range.link !== openLink) {
      output += (openLink?.close ?? '') + (range.link?.open ?? '');
      openLink = range.link;
    }
    const segment = chars.slice(Math.max(start, range.start), Math.min(end, range.end));
    output += paintStyleRange(range, text.isOneLine ? segment : segment.replaceAll('\n', ' '), useColor);
  }
  return output + (openLink?.close ?? '');
}

/** Returns `line` styled and indented by `margin` plus its own indent, or `''` if the line is blank. */
export function paintLine(text: PreparedText, line: Line, margin: number, useColor: boolean): string {
  return line.start < line.end
    ? ' '.repeat(margin + line.indent) + paintRange(text, line.start, line.end, useColor)
    : '';
}
