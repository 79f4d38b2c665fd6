// Parses an author's text for all export formats into paragraphs, lists and verbatim blocks, with inline code and URLs.

import {
  ADAPTER_POLICY,
  COLUMN_GAP,
  DRAWING_LINE,
  findCodeAndUrls,
  findEnclosingRange,
  LIST_MARKER,
  prepareText,
  splitIntoBlocks,
  stripAnsi,
} from '@colonnade/formatter';
import { sliceUntil } from '../text/lists.ts';
import { type Link, replaceLinksWithText, sliceWithLinks, splitEncodedLinks } from './links.ts';

export type Inline =
  { readonly kind: 'text' | 'code' | 'url'; readonly text: string } | ({ readonly kind: 'link' } & Link);

export type TextBlock =
  | { readonly kind: 'paragraph'; readonly lines: readonly (readonly Inline[])[] }
  | { readonly kind: 'verbatim'; readonly lines: readonly string[]; readonly language?: string }
  /** A list. `start` is the first number of a numbered list, or `undefined` for a bulleted list. */
  | { readonly kind: 'list'; readonly start: number | undefined; readonly items: readonly (readonly TextBlock[])[] };

interface SourceLine {
  readonly indent: number;
  readonly text: string;
}

const LIST_ITEM = new RegExp(`^${LIST_MARKER.source}(?=\\S)`);
const MIN_VERBATIM_INDENT = 2;
const MAX_LIST_DEPTH = 6;

export function createTextInline(text: string): Inline {
  return { kind: 'text', text };
}

function parseCodeAndUrls(line: string): Inline[] {
  const inlines: Inline[] = [];
  let offset = 0;
  for (const { kind, text, start, end } of findCodeAndUrls(line)) {
    inlines.push(createTextInline(line.slice(offset, start)), { kind, text });
    offset = end;
  }
  return [...inlines, createTextInline(line.slice(offset))].filter(inline => inline.text !== '');
}

/** Parses the code spans in the `text` of a link. A URL in it stays plain text, because links cannot be nested. */
export function parseLinkText(text: string): Inline[] {
  return parseCodeAndUrls(text).map(inline => (inline.kind === 'url' ? createTextInline(inline.text) : inline));
}

/**
 * Matches a Markdown link with an absolute URL. A relative URL would not resolve from an export, so such a link stays
 * plain text.
 */
const MARKDOWN_LINK = /\[( *[^[\] ][^[\]]*)\]\(((?:https?:\/\/|mailto:)(?:[^\s()]|\([^\s()]*\))+)\)/g;

function parseMarkdownLinks(line: string): Inline[] {
  const codeRanges = findCodeAndUrls(line).filter(({ kind }) => kind === 'code');
  const inlines: Inline[] = [];
  let offset = 0;
  for (const { 0: matchText, 1: text = '', 2: address = '', index } of line.matchAll(MARKDOWN_LINK)) {
    if (findEnclosingRange(codeRanges, index) || findEnclosingRange(codeRanges, index + matchText.length - 1)) continue;
    inlines.push(...parseCodeAndUrls(line.slice(offset, index)), { kind: 'link', text, address });
    offset = index + matchText.length;
  }
  return [...inlines, ...parseCodeAndUrls(line.slice(offset))];
}

export function parseInlines(line: string): Inline[] {
  return splitEncodedLinks(line).flatMap((segment): Inline[] =>
    typeof segment === 'string' ? parseMarkdownLinks(segment) : [{ kind: 'link', ...segment }],
  );
}

function getMinIndent(lines: readonly SourceLine[]): number {
  return lines.reduce((minIndent, line) => Math.min(minIndent, line.indent), Infinity);
}

function createVerbatimBlock(lines: readonly SourceLine[]): TextBlock {
  const minIndent = getMinIndent(lines);
  return {
    kind: 'verbatim',
    lines: lines.map(line => ' '.repeat(line.indent - minIndent) + replaceLinksWithText(line.text)),
  };
}

/**
 * Parses `lines` that contain no list. Lines that are indented beyond `margin`, aligned in columns or part of a drawing
 * become a verbatim block, because a paragraph would lose their layout.
 */
function parsePlainLines(lines: readonly SourceLine[], margin: number): TextBlock[] {
  const hasColumns = lines.filter(line => COLUMN_GAP.test(line.text)).length > 1;
  const hasDrawing = lines.filter(line => DRAWING_LINE.test(line.text)).length > 1;
  const isPreformatted = ({ indent, text }: SourceLine): boolean =>
    indent >= margin + MIN_VERBATIM_INDENT ||
    (hasDrawing && DRAWING_LINE.test(text)) ||
    (hasColumns && (COLUMN_GAP.test(text) || !/[\da-z\xc0-\u1fff\u3000-\uffff]/i.test(text)));
  const firstVerbatimIndex = lines.findIndex(isPreformatted);
  const lastVerbatimIndex = lines.findLastIndex(isPreformatted);
  const toParagraphBlocks = (paragraphLines: readonly SourceLine[]): TextBlock[] =>
    paragraphLines.length > 0
      ? [{ kind: 'paragraph', lines: paragraphLines.map(line => parseInlines(line.text)) }]
      : [];
  if (firstVerbatimIndex === -1) return toParagraphBlocks(lines);
  return [
    ...toParagraphBlocks(lines.slice(0, firstVerbatimIndex)),
    createVerbatimBlock(lines.slice(firstVerbatimIndex, lastVerbatimIndex + 1)),
    ...toParagraphBlocks(lines.slice(lastVerbatimIndex + 1)),
  ];
}

/**
 * Parses one list item, which consists of the line with `bullet` and the lines that are indented further. The lines
 * before any nested list continue the item's text.
 */
function parseListItem(bullet: string, [firstLine, ...otherLines]: readonly SourceLine[], depth: number): TextBlock[] {
  const continuationLines = sliceUntil(otherLines, line => LIST_ITEM.test(line.text));
  const itemLines = [(firstLine as SourceLine).text.slice(bullet.length), ...continuationLines.map(line => line.text)];
  const nestedLines = otherLines.slice(continuationLines.length);
  return [
    { kind: 'paragraph', lines: itemLines.map(parseInlines) },
    ...parseBlocks(nestedLines, getMinIndent(nestedLines), depth + 1),
  ];
}

function parseBlocks(lines: readonly SourceLine[], margin: number, depth = 0): TextBlock[] {
  const matchBullet = (lineIndex: number): RegExpExecArray | null =>
    depth < MAX_LIST_DEPTH ? LIST_ITEM.exec(lines[lineIndex]?.text ?? '') : null;
  const blocks: TextBlock[][] = [];
  for (let index = 0; index < lines.length;) {
    const startIndex = index;
    const firstBullet = matchBullet(index);
    if (!firstBullet) {
      while (index < lines.length && !matchBullet(index)) index++;
      blocks.push(parsePlainLines(lines.slice(startIndex, index), margin));
      continue;
    }
    const start = firstBullet[1] === undefined ? undefined : Number(firstBullet[1]);
    const items: TextBlock[][] = [];
    // A renderer numbers the items itself, so a list ends where the author's numbers are not consecutive.
    const continuesList = (bullet: RegExpExecArray): boolean =>
      start === undefined ? bullet[1] === undefined : Number(bullet[1]) === start + items.length;
    for (
      let bullet: RegExpExecArray | null = firstBullet;
      bullet && continuesList(bullet);
      bullet = matchBullet(index)
    ) {
      const itemIndex = index++;
      while ((lines[index]?.indent ?? -1) > (lines[itemIndex] as SourceLine).indent) index++;
      items.push(parseListItem(bullet[0], lines.slice(itemIndex, index), depth));
    }
    blocks.push([{ kind: 'list', start, items }]);
  }
  return blocks.flat();
}

/**
 * Parses `source`, which has no code fences. It is split into paragraphs as for the terminal, and its colours are
 * removed.
 */
function parseProse(source: string, newlines: 'preserve' | 'reflow'): TextBlock[] {
  const text = prepareText(source);
  const paragraphs: { lines: SourceLine[]; isVerbatim: boolean }[] = [];
  let currentParagraph: (typeof paragraphs)[number] | undefined;
  for (const { start, end, indent, wraps } of splitIntoBlocks(text, newlines, ADAPTER_POLICY)) {
    if (start === end) currentParagraph = undefined;
    else {
      if (!currentParagraph) paragraphs.push({ lines: [], isVerbatim: !wraps });
      currentParagraph = paragraphs.at(-1);
      currentParagraph?.lines.push({ indent, text: sliceWithLinks(text, start, end).replaceAll('\n', ' ') });
    }
  }
  const margin = getMinIndent(paragraphs.flatMap(paragraph => paragraph.lines));
  return paragraphs.flatMap(({ lines, isVerbatim }) =>
    isVerbatim ? [createVerbatimBlock(lines)] : parseBlocks(lines, margin),
  );
}

/** Returns `text` without escape sequences and control characters. */
export function stripControlCodes(text: string): string {
  return prepareText(text).chars.replaceAll('\b', '');
}

const CODE_FENCE = /^\s*(`{3,}|~{3,}) *([\w+-]*)\s*$/;

/**
 * Parses the author's text `source` into blocks. The lines between two code fences form one verbatim block. An unclosed
 * fence is plain text.
 */
export function parseTextBlocks(source: string, newlines: 'preserve' | 'reflow' = 'preserve'): TextBlock[] {
  const lines = source.split('\n');
  const blocks: TextBlock[] = [];
  let proseStart = 0;
  let openFence: { lineIndex: number; fence: string; language: string } | undefined;
  for (const [lineIndex, line] of lines.entries()) {
    const [, fence, language = ''] = CODE_FENCE.exec(stripAnsi(line)) ?? [];
    if (!fence) continue;
    if (!openFence) openFence = { lineIndex, fence, language };
    else if (!language && fence.startsWith(openFence.fence)) {
      const code = stripControlCodes(lines.slice(openFence.lineIndex + 1, lineIndex).join('\n'));
      const indentPattern = new RegExp(`^ {0,${line.search(/\S/)}}`, 'gm');
      blocks.push(...parseProse(lines.slice(proseStart, openFence.lineIndex).join('\n'), newlines), {
        kind: 'verbatim',
        lines: code.replace(indentPattern, '').split(/[\n\u2028\u2029]/),
        language: openFence.language || 'text',
      });
      [proseStart, openFence] = [lineIndex + 1, undefined];
    }
  }
  return [...blocks, ...parseProse(lines.slice(proseStart).join('\n'), newlines)];
}
