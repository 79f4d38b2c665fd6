import fs from 'node:fs';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { withEagerFunctions } from '../../scripts/eager-functions.ts';

const CHUNK = `module.exports = (function (exports) {
'use strict';
exports.values = double([1, 2]);
function double(values) { return values.map(value => value * 2 /* 倍 👩‍💻 */); }
function* count() { yield 1; }
function fail() { throw new Error(); }
exports.fail = fail;
});`;
const endOffsets = new Set(['value * 2', '*/); }', 'Error(); }'].map(text => CHUNK.indexOf(text) + text.length));

test('parenthesizes the functions that end at endOffsets, and hoists the declarations', () => {
  expect(withEagerFunctions(CHUNK, endOffsets)).toBe(`module.exports = (function (exports) {
'use strict';
var double = (function double(values) { return values.map((value => value * 2) /* 倍 👩‍💻 */); });
var fail = (function fail() { throw new Error(); });
exports.values = double([1, 2]);

function* count() { yield 1; }

exports.fail = fail;
});`);
});

test('preserves the return values and names of the transformed functions', () => {
  const exported = {};
  runInNewContext(withEagerFunctions(CHUNK, endOffsets), { module: {} })(exported);
  expect([...exported.values, exported.fail.name]).toEqual([2, 4, 'fail']);
});

test('parenthesizes the functions that rendering a page calls, except in chunks that an ordinary run loads', () => {
  const readChunk = name => fs.readFileSync(new URL(`../../dist/cjs/${name}.cjs`, import.meta.url), 'utf8');
  expect(readChunk('layout')).toContain('\nvar wrapIntoLines = (function wrapIntoLines(');
  expect(readChunk('formatter')).toContain('\nfunction resolveSettings(');
});
