// Creates copies of a parser in which one private member is renamed, to simulate an incompatible future release.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { TEST_ROOT } from './process.js';

/**
 * Bundles the files of the package `name`, without its dependencies, into one CommonJS `source`. The returned `load`
 * evaluates a source as if it were that package's `entry` file.
 */
export function buildPackageBundle(name, entry, shim = entry) {
  const packageDirectory = fs.realpathSync(path.join(TEST_ROOT, 'node_modules', name));
  const entryFile = path.join(packageDirectory, entry);
  const [{ text }] = buildSync({
    entryPoints: [entryFile],
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'cjs',
    write: false,
    // yargs resolves its locales directory from the `import.meta.url` of the file `shim`.
    define: { 'import.meta.url': JSON.stringify(pathToFileURL(path.join(packageDirectory, shim)).href) },
  }).outputFiles;
  const load = source => {
    const module = { exports: {} };
    const moduleWrapper = new Function('module', 'exports', 'require', '__dirname', source);
    moduleWrapper(module, module.exports, createRequire(entryFile), path.dirname(entryFile));
    return module.exports;
  };
  // Removes the Node-mode argument of `__toESM`, with which esbuild treats every imported package as CommonJS.
  return { source: text.replace(/(__toESM\(require\("[^"]+"\)), 1\)/g, '$1)'), load };
}

export function renameIdentifier(source, name) {
  return source.replace(new RegExp(`(?<![\\w$])${name}(?![\\w$])`, 'g'), `${name}Changed`);
}

/** Returns the identifiers in the type declaration `files`, which the tests treat as the package's documented API. */
export function readDocumentedNames(...files) {
  const declarations = files.map(file => fs.readFileSync(file, 'utf8')).join('\n');
  return new Set(declarations.replace(/\/\*.*?\*\/|\/\/.*?$/gms, '').match(/[\w$]+/g));
}

/** Returns the member names of `owners` and of their prototype chains. */
export function listMemberNames(...owners) {
  return owners.flatMap(owner =>
    owner && owner !== Object.prototype
      ? [...Reflect.ownKeys(owner).map(key => key.description ?? key), ...listMemberNames(Object.getPrototypeOf(owner))]
      : [],
  );
}

/**
 * Returns every name that the TypeScript files in `directory` access as a property, destructure or quote, except
 * commander's error codes.
 */
export function collectUsedNames(directory) {
  const files = fs.readdirSync(directory, { recursive: true }).filter(file => file.endsWith('.ts'));
  const source = files.map(file => fs.readFileSync(path.join(directory, file), 'utf8')).join('\n');
  const code = source.replace(/\/\*\*.*?\*\/|^ *\/\/.*?$/gms, '');
  return new Set(code.match(/(?<=[^.](?<!'commander)\.|')[\w$]+|(?<=const \{[^}=]*)\b[\w$]+/g));
}
