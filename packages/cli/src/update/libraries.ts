// The build bundles this file with `diff` and `markdown-it`, so that users need not install them. The bundle is loaded
// on first use.
import { createTwoFilesPatch, diffArrays } from 'diff';
import MarkdownIt from 'markdown-it';

/** Limits a diff, whose running time grows with the square of the number of changed lines. */
const MAX_CHANGED_LINES = 5000;

const markdownReader = new MarkdownIt('commonmark', { html: true });
const mdxReader = new MarkdownIt('commonmark', { html: false }).disable('code');

/** A markdown-it token: the start or end of a block, or the text inside one. */
export interface Block {
  readonly type: string;
  readonly tag: string;
  readonly content: string;
  /** The language of a fenced code block. */
  readonly info: string;
  /** The zero-based indexes of the block's first line and of the line after its last. */
  readonly map: readonly [number, number] | null;
}

/**
 * Calls `visit` with each block of `source`, in order. If `isMdx` is true, indented code is disabled, because MDX has
 * none. The blocks are not stored, because a list of them can take hundreds of times the memory of the text.
 */
export function visitBlocks(source: string, isMdx: boolean, visit: (block: Block) => void): void {
  const parser = isMdx ? mdxReader : markdownReader;
  // The parser sets a block's fields after pushing it, so each block is visited when the next one is pushed.
  let pendingBlock: Block | undefined;
  const push = (nextBlock?: Block): number => {
    if (pendingBlock) visit(pendingBlock);
    pendingBlock = nextBlock;
    return 0;
  };
  parser.block.parse(source.replace(/\r\n?/g, '\n'), parser, {}, Object.assign([], { push }));
  push();
}

/** Returns the blocks of `source` whose type, such as `fence`, is in `types`. */
export function findBlocks(source: string, isMdx: boolean, types: readonly string[]): Block[] {
  const blocks: Block[] = [];
  visitBlocks(source, isMdx, block => {
    if (types.includes(block.type)) blocks.push(block);
  });
  return blocks;
}

/** Returns the unified diff from `before` to `after`, or `undefined` if more than `MAX_CHANGED_LINES` lines differ. */
export function createUnifiedDiff(name: string, before: string, after: string): string | undefined {
  const patch = createTwoFilesPatch(name, name, before, after, 'as it is', 'up to date', {
    context: 2,
    maxEditLength: MAX_CHANGED_LINES,
  });
  return patch?.slice(patch.indexOf('\n--- ') + 1);
}

/**
 * Returns the numbers of lines added and removed between `before` and `after`. If too many differ to compute a diff,
 * every line counts as replaced.
 */
export function countChangedLines(before: string[], after: string[]): { added: number; removed: number } {
  const changes = diffArrays(before, after, { maxEditLength: MAX_CHANGED_LINES });
  const keptCount = (changes ?? []).reduce((sum, { added, removed, count }) => sum + (added || removed ? 0 : count), 0);
  return { added: after.length - keptCount, removed: before.length - keptCount };
}
