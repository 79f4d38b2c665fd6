import { applyWithoutTransform, type Style } from '../theme/style.ts';
import { getGraphemeEnd } from './measure.ts';
import { type Highlight, INSIDE_GRAPHEME, type PreparedText, type Span, type StyleRange } from './text.ts';

function composeStyles(baseStyle: Style, overlayStyle: Style): Style {
  return text => applyWithoutTransform(baseStyle, applyWithoutTransform(overlayStyle, text, true), true);
}

function splitRangesAtHighlights(ranges: readonly StyleRange[], highlights: readonly Highlight[]): StyleRange[] {
  const splitRanges: StyleRange[] = [];
  let highlightIndex = 0;
  for (const range of ranges) {
    let offset = range.start;
    for (
      let highlight = highlights[highlightIndex];
      highlight && highlight.start < range.end;
      highlight = highlights[++highlightIndex]
    ) {
      const start = Math.max(offset, highlight.start);
      if (start > offset) splitRanges.push({ ...range, start: offset, end: start });
      offset = Math.max(start, Math.min(highlight.end, range.end));
      if (offset > start)
        splitRanges.push({
          ...range,
          start,
          end: offset,
          style: highlight.replaces ? highlight.style : composeStyles(range.style, highlight.style),
        });
      if (highlight.end > range.end) break;
    }
    if (offset < range.end) splitRanges.push(offset === range.start ? range : { ...range, start: offset });
  }
  return splitRanges;
}

/**
 * Returns `text` with the highlighters of `spans` applied. `spanEnds` holds the index in `text` at which each span
 * ends.
 */
export function withHighlights(text: PreparedText, spans: readonly Span[], spanEnds: readonly number[]): PreparedText {
  const { chars, cells } = text;
  const alignToGrapheme = (charIndex: number): number =>
    cells?.[charIndex] === INSIDE_GRAPHEME ? getGraphemeEnd(cells, charIndex) : charIndex;
  const highlightLayers: Highlight[][] = [];
  spans.forEach(({ highlighters }, index) => {
    const offset = spanEnds[index - 1] ?? 0;
    highlighters?.forEach((highlighter, layerIndex) => {
      for (const highlight of highlighter(chars.slice(offset, spanEnds[index]))) {
        highlightLayers[layerIndex] ??= [];
        highlightLayers[layerIndex].push({
          ...highlight,
          start: alignToGrapheme(offset + highlight.start),
          end: alignToGrapheme(offset + highlight.end),
        });
      }
    });
  });
  return highlightLayers.length === 0
    ? text
    : { ...text, highlightedRanges: highlightLayers.reduce(splitRangesAtHighlights, text.ranges ?? []) };
}
