// Finds the literal text of a document, in which markers are ignored: code, front matter, `<pre>` and the JavaScript of
// MDX.

import { findFirstRangeEndingAfter, type Range } from '@colonnade/formatter';
import { findBlocks } from './libraries.ts';
import { stripConflictMarkers } from './merge-conflicts.ts';

const FRONT_MATTER = /^\ufeff?(---|\+\+\+)[ \t]*[\r\n](?:.*?[\r\n])?\1[ \t]*(?=[\r\n]|$)/s;

/**
 * The patterns for one kind of literal text: `start` matches its opening, and `whole` matches all of it from that
 * offset.
 */
type LiteralPatterns = readonly [start: RegExp, whole: RegExp];

/**
 * Matches HTML elements whose content is not Markdown. A tag in the middle of a sentence is treated as a mention and
 * ignored.
 */
const RAW_HTML: LiteralPatterns = [
  /<(?<=(?:^|>)[\ufeff \t]{0,80}<)(?:pre|script|style|textarea)[\s>]/gim,
  /<(\w+).*?(?:<\/\1>|$)/isy,
];
/**
 * Matches a template literal in braces, or an `import` or `export` statement, which extends to the first blank line
 * outside a template literal.
 */
const MDX_SCRIPT: LiteralPatterns = [
  /(?<!\\)\{\s*[\w.]*`|^(?:import|export) /gm,
  /\{[^`]*`(?:\\.|[^`\\])*`|\w+ (?:`(?:\\.|[^`\\])*`|[^`\n]|\n(?![ \t\r]*\n))*/sy,
];
/**
 * A comment is not literal text, because markers are comments. It is matched so that nothing inside it starts literal
 * text.
 */
const HTML_COMMENT: LiteralPatterns = [/<!--/g, /<!--.*?(?:-->|$)/sy];
const MDX_COMMENT: LiteralPatterns = [/\{\s*\/\*/g, /\{.*?(?:\*\/|$)/sy];

/** Matches a backslash escape, or a code span from a run of backticks to the next run of the same length. */
const CODE_SPAN = /\\[\\`]|(`+)(?!`)(?:.*?(?<!`)\1(?!`))?/g;

/** Returns the range of each line of `text`, including its line ending. */
export function getLineRanges(text: string): Range[] {
  let start = 0;
  return Array.from(text.matchAll(/\r\n|\r|\n|$/g), ({ 0: ending, index }) => {
    const line = { start, end: index + Math.max(1, ending.length) };
    start = line.end;
    return line;
  });
}

function containsOffset(ranges: readonly Range[], offset: number): boolean {
  return (ranges[findFirstRangeEndingAfter(ranges, offset)]?.start ?? Infinity) <= offset;
}

/**
 * Returns the ranges of `text` that match one of `kinds` and do not start in code. The end is searched for only after
 * that check, which keeps the running time linear.
 */
function findLiteralRanges(
  kinds: readonly LiteralPatterns[],
  text: string,
  isInCode: (offset: number) => boolean,
): Range[] {
  const starts = kinds.flatMap(kind => Array.from(text.matchAll(kind[0]), ({ index }) => ({ kind, index })));
  const ranges: Range[] = [];
  let end = 0;
  for (const { kind, index } of starts.sort((a, b) => a.index - b.index)) {
    const [, wholePattern] = kind;
    wholePattern.lastIndex = index;
    if (index < end || isInCode(index) || !wholePattern.test(text)) continue;
    end = wholePattern.lastIndex;
    if (kind !== HTML_COMMENT && kind !== MDX_COMMENT) ranges.push({ start: index, end });
  }
  return ranges;
}

/** Returns a predicate that tests whether an offset in `text` is inside literal text. */
export function createLiteralTextPredicate(
  text: string,
  lines: readonly Range[],
  isMdx: boolean,
): (offset: number) => boolean {
  const bodyStart = FRONT_MATTER.exec(text)?.[0].length ?? 0;
  // Replace the front matter with blank lines, so that the other lines keep their line numbers.
  const body = text.slice(0, bodyStart).replace(/[^\r\n]/g, '') + text.slice(bodyStart).replace(/^\ufeff/, '');
  const codeBlocks = findBlocks(stripConflictMarkers(body), isMdx, ['fence', 'code_block']).flatMap(({ map }) =>
    map ? { start: map[0], end: map[1] } : [],
  );
  const codeSpans = Array.from(text.matchAll(CODE_SPAN), ({ 0: span, index }) => ({
    start: index + 1,
    end: index + span.length,
  }));
  const isInCode = (offset: number): boolean =>
    offset < bodyStart ||
    containsOffset(codeBlocks, findFirstRangeEndingAfter(lines, offset)) ||
    containsOffset(codeSpans, offset);
  const otherLiteralRanges = findLiteralRanges(
    [RAW_HTML, HTML_COMMENT, ...(isMdx ? [MDX_SCRIPT, MDX_COMMENT] : [])],
    text,
    isInCode,
  );
  return offset => isInCode(offset) || containsOffset(otherLiteralRanges, offset);
}
