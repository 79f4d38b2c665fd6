// Parses the code blocks of a manual page, for the documentation tests and the generated images.

/** Returns the old and the new text of a `diff` block. */
function parseDiffBlock(diff: string): [before: string, after: string] {
  const getSide = (excludedPrefix: string): string =>
    diff
      .split('\n')
      .filter(line => !line.startsWith(excludedPrefix))
      .map(line => line.slice(1))
      .join('\n');
  return [getSide('+'), getSide('-')];
}

export interface SampleBlock {
  readonly kind: string;
  readonly content: string;
  /** The offset of the block in the Markdown source. */
  readonly index: number;
  readonly files: ReadonlyMap<string, string>;
}

/**
 * Yields each code block of `markdown`, with `files` holding the sample's files after that block is applied. A `js` or
 * `ts` block replaces app.mjs, unless a comment on its first line names another file. A `diff` block edits the file
 * that contains its old text.
 */
export function* parseSampleBlocks(markdown: string): Generator<SampleBlock> {
  const files = new Map<string, string>();
  for (const { 1: kind = '', 2: content = '', index } of markdown.matchAll(/^```(js|ts|diff|console)\n(.*?)^```$/gms)) {
    if (kind === 'diff') {
      const [before, after] = parseDiffBlock(content);
      const [fileName, source = ''] = files.entries().find(([, text]) => text.includes(before)) ?? [];
      if (!fileName) throw new Error(`no sample file contains the lines that this diff changes:\n${content}`);
      files.set(
        fileName,
        source.replace(before, () => after),
      );
    } else if (kind !== 'console') {
      files.set(/^\/\/ (\S+\.mjs)\n/.exec(content)?.[1] ?? 'app.mjs', content);
    }
    yield { kind, content, index, files: new Map(files) };
  }
}
