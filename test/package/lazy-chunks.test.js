import fs from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { checkLazyChunks } from '../../scripts/lazy-chunks.ts';
import { ROOT, runNode } from '../helpers/process.js';

test('rejects a lazily loaded source name that matches no file', () => {
  const names = ['core/src/errors', 'core/src/command-spec', 'core/src/model/renamed'];
  expect(() => checkLazyChunks({ late: names })).toThrow(
    /^LAZY_CHUNKS lists paths that do not exist: core\/src\/model\/renamed$/,
  );
});

const directory = new URL('../../dist/cjs/', import.meta.url);
const chunkNames = fs
  .readdirSync(directory)
  .filter(name => !['cli.cjs', 'preload.cjs', 'load-chunk.cjs'].includes(name));

/** Returns a new `loadChunk` whose cache of loaded chunks is empty. */
function createLoader() {
  const require = createRequire(directory);
  delete require.cache[require.resolve('./load-chunk.cjs')];
  return require('./load-chunk.cjs').loadChunk;
}

// A chunk's exports are defined only after it has been evaluated, so two chunks that need each other at load time would
// fail.
test.each(chunkNames)('loads %s before any other chunk, and exports only defined data properties', name => {
  const descriptors = Object.values(Object.getOwnPropertyDescriptors(createLoader()(`./${name}`)));
  expect(descriptors.length).toBeGreaterThan(0);
  expect(descriptors.filter(({ value }) => value === undefined)).toEqual([]);
});

test('runs the TypeScript source in Node without a build', () => {
  const script = `import { describeCommand, renderHelp } from './packages/parse-args-adapter/src/index.ts';
    await Promise.all(['yargs', 'commander'].map(name => import('./packages/' + name + '-adapter/src/internal.ts')));
    console.log(renderHelp(describeCommand({ name: 'app', description: 'For 👩‍💻 people' })));`;
  expect(runNode(['--input-type=module', '--eval', script], { cwd: ROOT })).toEqual({
    status: 0,
    stdout: 'Usage: app\n\n  For 👩‍💻 people\n',
    stderr: '',
  });
});
