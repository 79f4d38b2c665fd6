// V8 parses a function twice: when its file loads, and again at its first call. A function in parentheses is instead
// compiled in the first pass. This step adds parentheses to the functions that a typical program calls.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { type ESTree, parseSync, Visitor } from 'rolldown/utils';

/** Returns the end offset of each function that sample-program.ts calls, by the file name of its chunk. */
function findCalledFunctions(): Map<string, Set<number>> {
  const endOffsetsByChunk = new Map<string, Set<number>>();
  for (const parser of ['commander', 'yargs']) {
    const { status, output } = spawnSync(process.execPath, ['scripts/sample-program.ts', parser], {
      encoding: 'utf8',
      env: { FORCE_COLOR: '1' },
      stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    });
    if (status !== 0) throw new Error(`sample-program.ts failed on ${parser}:\n${output[2]}`);
    for (const [fileName, endOffsets] of Object.entries<number[]>(JSON.parse(output[3] as string)))
      endOffsetsByChunk.set(fileName, new Set([...(endOffsetsByChunk.get(fileName) ?? []), ...endOffsets]));
  }
  return endOffsetsByChunk;
}

/**
 * Returns the chunk `source` with parentheses around each top-level function and each function expression that ends at
 * one of `endOffsets`. A declaration becomes an expression, which is not hoisted, so it moves to the top of the chunk.
 */
export function withEagerFunctions(source: string, endOffsets: ReadonlySet<number>): string {
  const { program } = parseSync('chunk.cjs', source, { preserveParens: false });
  const characters = source.split('');
  const parenthesize = ({ start, end }: ESTree.Span): void => {
    characters[start] = `(${characters[start]}`;
    characters[end - 1] += ')';
  };
  let statements: ESTree.FunctionBody['body'] | undefined;
  new Visitor({
    // The first function expression is the one around the whole chunk.
    FunctionExpression(node) {
      // The node of a method starts at its parameters, and cannot be parenthesized.
      if (statements && endOffsets.has(node.end) && source.startsWith('function', node.start)) parenthesize(node);
      statements ??= node.body?.body;
    },
    ArrowFunctionExpression(node) {
      if (endOffsets.has(node.end)) parenthesize(node);
    },
  }).visit(program);

  const [useStrict, ...body] = statements ?? [];
  if (!useStrict) throw new Error('source must be a chunk that is wrapped in a function expression');
  for (const node of body) {
    if (node.type !== 'FunctionDeclaration' || !endOffsets.has(node.end)) continue;
    parenthesize(node);
    characters[useStrict.end - 1] += `\nvar ${node.id?.name} = ${characters.slice(node.start, node.end).join('')};`;
    characters.fill('', node.start, node.end);
  }
  return characters.join('');
}

/** Rewrites the chunks in dist/cjs/. The rest of dist/ must have been written. */
export function markEagerFunctions(): void {
  for (const [fileName, endOffsets] of findCalledFunctions()) {
    if (fileName === 'load-chunk.cjs') continue;
    const file = `dist/cjs/${fileName}`;
    fs.writeFileSync(file, withEagerFunctions(fs.readFileSync(file, 'utf8'), endOffsets));
  }
}
