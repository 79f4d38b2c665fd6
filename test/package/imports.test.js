// Tests that imports have no cycles: between packages, between the directories of a package, and between files.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../helpers/process.js';

const PACKAGES_DIRECTORY = path.join(ROOT, 'packages');
const sources = new Map(
  fs
    .readdirSync(PACKAGES_DIRECTORY)
    .flatMap(name =>
      fs
        .readdirSync(path.join(PACKAGES_DIRECTORY, name, 'src'), { recursive: true })
        .map(file => path.join(name, 'src', file)),
    )
    .filter(file => /\.(ts|cjs)$/.test(file))
    .map(file => [file, fs.readFileSync(path.join(PACKAGES_DIRECTORY, file), 'utf8')]),
);

/** All imports in the source, including type-only imports but excluding those in doc comment examples. */
const imports = [...sources].flatMap(([file, source]) =>
  [...source.replace(/^ *\* .*/gm, '').matchAll(/(?:from |import\(|require\()'([^']+)'/g)].map(([, target]) => ({
    file,
    target: target.startsWith('.') ? path.join(path.dirname(file), target) : target,
    isRelative: target.startsWith('.'),
  })),
);
const getPathPrefix = (file, segmentCount) => file.split(path.sep).slice(0, segmentCount).join('/');

function findCycle(edges) {
  const visited = new Set();
  const searchFrom = stack => {
    const current = stack.at(-1);
    if (stack.indexOf(current) < stack.length - 1) return stack.slice(stack.indexOf(current));
    if (visited.has(current)) return undefined;
    visited.add(current);
    return edges.map(([from, to]) => from === current && to !== current && searchFrom([...stack, to])).find(Boolean);
  };
  return edges.map(([from]) => searchFrom([from])).find(Boolean);
}

test('returns the nodes of a cycle when findCycle is given a cyclic graph', () => {
  expect(findCycle(['ab', 'bc', 'cd', 'db'])).toEqual(['b', 'c', 'd', 'b']);
});

test.each([
  ['files', Infinity],
  ['folders', 3],
])('has no import cycle between %s', (_, depth) => {
  const edges = imports
    .filter(importRecord => importRecord.isRelative)
    .map(({ file, target }) => [getPathPrefix(file, depth), getPathPrefix(target, depth)]);
  expect(edges.length).toBeGreaterThan(100);
  expect(findCycle(edges)).toBeUndefined();
});

test('imports only declared dependencies and lower-level packages, and no Node module in the engine', () => {
  const getPackageLevel = name => (name.endsWith('-adapter') ? 2 : { formatter: 0, core: 1, cli: 3 }[name]);
  const isAllowed = ({ file, target, isRelative }) => {
    if (isRelative) return getPathPrefix(file, 1) === getPathPrefix(target, 1);
    const [, name] = /^@colonnade\/([^/]+)/.exec(target) ?? [];
    const { dependencies } = JSON.parse(
      fs.readFileSync(path.join(PACKAGES_DIRECTORY, getPathPrefix(file, 1), 'package.json'), 'utf8'),
    );
    if (name)
      return getPackageLevel(name) < getPackageLevel(getPathPrefix(file, 1)) && `@colonnade/${name}` in dependencies;
    return target.startsWith('node:') ? getPathPrefix(file, 1) !== 'formatter' : target in dependencies;
  };
  expect(imports.filter(importRecord => !isAllowed(importRecord))).toEqual([]);
});

test('mentions no parser by name in the engine or core', () => {
  const matchingSources = [...sources].filter(
    ([file, source]) => /^(core|formatter)\b/.test(file) && /yargs|commander|parseArgs/i.test(source),
  );
  expect(matchingSources.map(([file]) => file)).toEqual([]);
});

// V8 looks up the properties of such a literal when it loads the file, which delays every run of a bundled program.
test('finds no regular expression literal with a Unicode property in the source', () => {
  const files = [...sources].filter(([, source]) => /(?<!\\)\\[pP]\{/.test(source)).map(([file]) => file);
  expect(files).toEqual([]);
});
