// Renders text blocks as Markdown. Blank lines are placed as Prettier places them, so that it does not change an
// export.

import { mergeAdjacentItems } from '../text/lists.ts';
import { renderMarkdownParagraph } from './markdown-inline.ts';
import { createTextInline, type Inline, type TextBlock } from './text-blocks.ts';

export function formatCodeBlock(text: string, language: string): string {
  const fence = '`'.repeat(
    (text.match(/`+/g) ?? []).reduce((fenceLength, backticks) => Math.max(fenceLength, backticks.length + 1), 3),
  );
  return `${fence}${language}\n${text.replace(/(?<![^\S\n])[^\S\n]+$/gm, '')}\n${fence}`;
}

/**
 * Prepends `prefix` and `separator` to the first of `blocks` if it is a paragraph. Otherwise, inserts `prefix` as a
 * paragraph before the blocks.
 */
export function prependInlines(
  prefix: readonly Inline[],
  separator: string,
  blocks: readonly TextBlock[],
): TextBlock[] {
  const [firstBlock, ...otherBlocks] = blocks;
  if (firstBlock?.kind !== 'paragraph') return [{ kind: 'paragraph', lines: [prefix] }, ...blocks];
  const line = [...prefix, createTextInline(separator), ...(firstBlock.lines[0] ?? [])];
  return [{ kind: 'paragraph', lines: [line, ...firstBlock.lines.slice(1)] }, ...otherBlocks];
}

/**
 * Converts a numbered list that does not start at 1 to paragraphs prefixed with their numbers, because only a list that
 * starts at 1 can directly follow a line of text in Markdown. Other blocks are unchanged.
 */
function flattenOffsetList(block: TextBlock): TextBlock[] {
  if (block.kind !== 'list' || block.start === undefined || block.start === 1) return [block];
  const { start, items } = block;
  return items.flatMap((item, itemIndex) =>
    prependInlines([createTextInline(`${start + itemIndex}.`)], ' ', item).flatMap(flattenOffsetList),
  );
}

/** Merges adjacent bulleted lists, since Markdown would parse them as one list. */
function mergeAdjacentBulletLists(blocks: readonly TextBlock[]): TextBlock[] {
  return mergeAdjacentItems(blocks, (last, next) => {
    const areBulletLists = last.kind === 'list' && next.kind === 'list' && (last.start ?? next.start) === undefined;
    return areBulletLists && { ...last, items: [...last.items, ...next.items] };
  });
}

/** Renders `items` as a list. A blank line follows only the items that contain a blank line. */
function renderList(items: readonly (readonly TextBlock[])[], getMarker: (itemIndex: number) => string): string {
  const renderedItems = items.map((item, itemIndex) => {
    const marker = getMarker(itemIndex);
    const content = renderMarkdownBlocks(item, 'item').replace(/\n(?!\n)/g, `\n${' '.repeat(marker.length + 1)}`);
    return `${marker} ${content}${content.includes('\n\n') && itemIndex < items.length - 1 ? '\n' : ''}`;
  });
  return renderedItems.join('\n');
}

/**
 * Renders `inputBlocks` as Markdown. If `container` is `'item'`, a list follows a paragraph or another list without a
 * blank line.
 */
export function renderMarkdownBlocks(
  inputBlocks: readonly TextBlock[],
  container: 'item' | 'document' = 'document',
): string {
  const blocks = mergeAdjacentBulletLists(inputBlocks.flatMap(flattenOffsetList));
  let delimiter = '.';
  const renderedBlocks = blocks.map((block, index) => {
    const previousBlock = blocks[index - 1];
    const isTight = container === 'item' && block.kind === 'list' && previousBlock?.kind !== 'verbatim';
    const separator = previousBlock ? (isTight ? '\n' : '\n\n') : '';
    if (block.kind === 'paragraph') return separator + renderMarkdownParagraph(block.lines);
    if (block.kind === 'verbatim') return separator + formatCodeBlock(block.lines.join('\n'), block.language ?? 'text');
    if (block.start === undefined) return separator + renderList(block.items, () => '-');
    // Consecutive numbered lists alternate between `.` and `)`, because they would merge if they had the same
    // delimiter.
    delimiter = previousBlock?.kind === 'list' && previousBlock.start !== undefined && delimiter === '.' ? ')' : '.';
    return separator + renderList(block.items, itemIndex => `${itemIndex + 1}${delimiter}`);
  });
  return renderedBlocks.join('');
}
