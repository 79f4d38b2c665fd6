// Builds dist/: CommonJS for Node and Jest, ES modules for bundlers, and the type declarations. docs/architecture.md
// explains the design.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { type BuildOptions, build, type Plugin } from 'rolldown';
import { dts } from 'rolldown-plugin-dts';
import { arrowFunctions } from './arrow-functions.ts';
import { markEagerFunctions } from './eager-functions.ts';
import { checkLazyChunks, getSourceChunkName, LAZY_CHUNKS } from './lazy-chunks.ts';
import { keepPrivateNames } from './private-names.ts';

process.chdir(path.join(import.meta.dirname, '..'));

/** Maps each entry point of the package to the workspace package whose index.ts it is built from. */
const ENTRY_POINTS = {
  index: 'formatter',
  yargs: 'yargs-adapter',
  commander: 'commander-adapter',
  'parse-args': 'parse-args-adapter',
};

/** Maps each library bundle in dist/ to the source file that imports the library. The bundle contains both. */
const LIBRARIES = {
  'libraries.cjs': 'packages/formatter/src/libraries.cjs',
  'wrap-library.cjs': 'packages/formatter/src/wrap-library.cjs',
  'update-libraries.cjs': 'packages/cli/src/update/libraries.ts',
};

/** Maps each source file that loads a library lazily to the name of that library. */
const LAZY_LIBRARIES: Readonly<Record<string, string>> = {
  'libraries.cjs': 'string-width',
  'wrap-library.cjs': 'wrap-ansi',
};

const entryFiles = Object.fromEntries(
  Object.entries(ENTRY_POINTS).map(([name, directory]) => [name, path.resolve('packages', directory, 'src/index.ts')]),
);

/**
 * The options shared by the builds of the source. Workspace packages are resolved through tsconfig.json, because a git
 * install builds with npm, which does not link them.
 */
const SOURCE_OPTIONS = {
  platform: 'node',
  tsconfig: 'tsconfig.json',
  external: ['picocolors'],
  treeshake: { moduleSideEffects: false },
  // Inlining a constant leaves a bare import behind, which causes a warning in users' bundlers.
  optimization: { inlineConst: false },
  checks: { pluginTimings: false },
  onLog(level, { message }) {
    if (level === 'warn') throw new Error(message);
  },
} satisfies BuildOptions;

const KEPT_NAMES = { function: true, class: true };
const LIBRARY_PREFIX = 'library:';
const CHUNK_PREFIX = '\0chunk:';

/**
 * Marks each import of a file in `LIBRARIES` as external. Each output replaces `LIBRARY_PREFIX` with its relative path
 * to dist/.
 */
const externalLibrariesPlugin: Plugin = {
  name: 'external-libraries',
  resolveId(specifier, importer = '') {
    const target = path.resolve(importer, '..', specifier);
    const [fileName] = Object.entries(LIBRARIES).find(([, source]) => path.resolve(source) === target) ?? [];
    return fileName === undefined ? null : { id: LIBRARY_PREFIX + fileName, external: true };
  },
};

/**
 * Provides an empty entry point for each chunk. Rolldown emits plain exports only for an entry point. For other chunks
 * it emits getters, each of which V8 has to compile.
 */
const emptyEntryPointsPlugin: Plugin = {
  name: 'empty-entry-points',
  resolveId: specifier => (specifier.startsWith(CHUNK_PREFIX) ? specifier : null),
  load: id => (id.startsWith(CHUNK_PREFIX) ? 'export {};' : null),
};

/** string-width reads this table of 1.7 kB only with `ambiguousIsNarrow: false`, which Colonnade never passes. */
const omitAmbiguousWidthsPlugin: Plugin = {
  name: 'omit-ambiguous-widths',
  transform: code => code.replace(/(?<=export const ambiguousRanges = )\[.*?\]/s, '[]'),
};

function getChunkName(id: string): string {
  if (id.startsWith(CHUNK_PREFIX)) return id.slice(CHUNK_PREFIX.length);
  return id.startsWith('\0') ? 'formatter' : getSourceChunkName(path.relative('packages', id).replaceAll('\\', '/'));
}

function writeChunkLoader(specifiers: readonly string[]): void {
  const entries = specifiers.map(specifier => `  '${specifier}': () => require('${specifier}'),\n`).join('');
  const source = fs.readFileSync('scripts/load-chunk.cjs', 'utf8');
  fs.writeFileSync('dist/cjs/load-chunk.cjs', source.replace('staticRequires = {', `$&\n${entries}`));
}

/** Writes one CommonJS chunk for each key of `LAZY_CHUNKS` and for each package. load-chunk.cjs loads the chunks. */
async function writeCommonJs(): Promise<void> {
  const emptyIds = ['core', ...Object.keys(LAZY_CHUNKS)].map(name => CHUNK_PREFIX + name);
  const ids = [...emptyIds, ...Object.values(entryFiles), 'packages/cli/src/main.ts', 'packages/cli/src/preload.ts'];
  const { output } = await build({
    ...SOURCE_OPTIONS,
    input: Object.fromEntries(ids.map(id => [getChunkName(id), id])),
    plugins: [externalLibrariesPlugin, emptyEntryPointsPlugin, keepPrivateNames],
    preserveEntrySignatures: 'allow-extension',
    output: {
      dir: 'dist/cjs',
      format: 'cjs',
      entryFileNames: '[name].cjs',
      chunkFileNames: '[name].cjs',
      paths: id => id.replace(LIBRARY_PREFIX, '../'),
      codeSplitting: { groups: [{ name: getChunkName }], includeDependenciesRecursively: false },
      // Shorter source is quicker to compile. Function names and line breaks stay, for stack traces.
      minify: {
        compress: { keepNames: KEPT_NAMES },
        mangle: { toplevel: true, keepNames: KEPT_NAMES },
        codegen: { removeWhitespace: false },
      },
      minifyInternalExports: true,
      // Each read of a `const` from an inner function needs a check that it has been initialised.
      topLevelVar: true,
      generatedCode: { symbols: false },
      // Node would scan the comments on every invocation. The ES modules and the type declarations keep them.
      comments: false,
      // The parentheses make V8 compile the function eagerly. Otherwise V8 would parse all of it twice.
      postBanner: "module.exports = (function (exports, require) {\n'use strict';",
      postFooter: '});',
    },
  });
  const chunkSpecifiers = output
    .map(({ fileName }) => `./${fileName}`)
    .filter(specifier => !/\/(cli|preload)\.cjs/.test(specifier));
  writeChunkLoader([...chunkSpecifiers, ...Object.keys(LAZY_LIBRARIES).map(name => `../${name}`), 'picocolors']);
}

/** Writes the ES modules to dist/esm/, and returns the names that each entry point exports. */
async function writeEsModules(): Promise<Map<string, string[]>> {
  const { output } = await build({
    ...SOURCE_OPTIONS,
    input: Object.values(entryFiles),
    plugins: [externalLibrariesPlugin, arrowFunctions],
    output: {
      dir: 'dist/esm',
      preserveModules: true,
      // Compressing here makes a user's minified bundle smaller. Names and line breaks are kept for stack traces.
      minify: {
        compress: { keepNames: KEPT_NAMES },
        mangle: false,
        codegen: { removeWhitespace: false },
      },
      preserveModulesRoot: 'packages',
      // The importers of the engine's libraries are all in dist/esm/formatter/src/text/.
      paths: id => id.replace(LIBRARY_PREFIX, '../../../../'),
    },
  });
  const chunks = output.filter(chunk => chunk.type === 'chunk');
  const findExports = (source: string): string[] =>
    chunks.find(chunk => chunk.facadeModuleId === source)?.exports ?? [];
  return new Map(Object.entries(entryFiles).map(([name, source]) => [name, findExports(source)]));
}

/**
 * Writes each entry point as a short separate file, because Node scans a whole CommonJS file to detect its export
 * names.
 */
function writeEntryPoints(exportNames: ReadonlyMap<string, string[]>): void {
  const formatLoadExpression = (name: string): string => `require('./cjs/load-chunk.cjs').loadChunk('./${name}.cjs')`;
  for (const [name, directory] of Object.entries(ENTRY_POINTS)) {
    const assignments = (exportNames.get(name) ?? []).map(
      exportName => `exports.${exportName} = code.${exportName};\n`,
    );
    fs.writeFileSync(
      `dist/${name}.cjs`,
      `'use strict';\nconst code = ${formatLoadExpression(directory)};\n${assignments.join('')}`,
    );
    // Node imports an adapter's CommonJS file directly, which gives it a default export. Add the same export for
    // bundlers.
    const source = `'./${directory}/src/index.js'`;
    const defaultExport = name === 'index' ? '' : `import * as all from ${source};\nexport default all;\n`;
    fs.writeFileSync(`dist/esm/${name}.js`, `export * from ${source};\n${defaultExport}`);
  }
  fs.writeFileSync('dist/index.js', `export { ${exportNames.get('index')?.join(', ')} } from './index.cjs';\n`);
  fs.writeFileSync('dist/index.d.ts', "export * from './index.cjs';\n");
  fs.writeFileSync('dist/preload.cjs', `${formatLoadExpression('preload')};\n`);
  const cliSource = "import { loadChunk } from './cjs/load-chunk.cjs';\nloadChunk('./cli.cjs');\n";
  fs.writeFileSync('dist/cli.js', `#!/usr/bin/env node\n${cliSource}`, { mode: 0o755 });
}

/**
 * Writes a directory with a package.json for each adapter, for resolvers that ignore `exports`, such as ESLint's import
 * plugin and TypeScript's `node10`.
 */
function writeDirectoriesForOldResolvers(): void {
  for (const name of Object.keys(ENTRY_POINTS).filter(entryName => entryName !== 'index')) {
    const manifest = { main: `../dist/${name}.cjs`, types: `../dist/${name}.d.cts` };
    fs.mkdirSync(name, { recursive: true });
    fs.writeFileSync(`${name}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
  }
}

/**
 * Bundles a library as CommonJS and writes its licences. Users then need not install it, and Jest, which cannot require
 * an ES module, can load it.
 */
async function writeLibrary(fileName: string, source: string): Promise<void> {
  const file = `dist/${fileName}`;
  const library = LAZY_LIBRARIES[fileName];
  // A lazy library gets a separate file, so that it is not read until it is needed and requires no lazy-evaluation
  // wrappers.
  if (library)
    await build({
      input: source,
      external: [library],
      output: { file, format: 'cjs', paths: { [library]: `./${library}.cjs` } },
    });
  const { output } = await build({
    input: library ? createRequire(path.resolve(source)).resolve(library) : source,
    platform: 'neutral',
    plugins: [omitAmbiguousWidthsPlugin],
    resolve: { mainFields: ['module', 'main'] },
    // This target turns a regular expression literal with Unicode properties into a constructor call. For a literal, V8
    // would look up the properties when it parses the file, even if the expression never runs.
    transform: { target: 'es2017' },
    // Minifying also removes the paths of the library's files, which would otherwise end up in every user's bundle.
    output: {
      file: library ? `dist/${library}.cjs` : file,
      format: 'cjs',
      exports: 'named',
      esModule: false,
      generatedCode: { symbols: false },
      minify: true,
      comments: false,
    },
  });
  const directories = output[0].moduleIds.flatMap(id => /.*node_modules[/\\][^/\\]+/.exec(id) ?? []);
  const licences = [...new Set(directories)].map(directory => {
    const licence = fs.readdirSync(directory).find(name => /^licen[cs]e/i.test(name)) as string;
    return `${path.basename(directory)}\n\n${fs.readFileSync(path.join(directory, licence), 'utf8')}`;
  });
  fs.writeFileSync(`${file}.LICENSE.txt`, licences.join('\n'));
}

/** Writes the type declarations as CommonJS, so that one set serves both `import` and `require`. */
async function writeTypes(): Promise<void> {
  await build({
    ...SOURCE_OPTIONS,
    input: entryFiles,
    plugins: [dts({ dtsOnly: true, logger: { ...console, info() {} } })],
    output: {
      dir: 'dist',
      entryFileNames: '[name].cjs',
      chunkFileNames: 'types/[name].cjs',
      minifyInternalExports: false,
    },
  });
  fs.appendFileSync('dist/yargs.d.cts', `\n${fs.readFileSync('packages/yargs-adapter/option-keys.d.ts', 'utf8')}`);
}

checkLazyChunks(LAZY_CHUNKS);
fs.rmSync('dist', { recursive: true, force: true });
await writeCommonJs();
writeEntryPoints(await writeEsModules());
for (const [fileName, source] of Object.entries(LIBRARIES)) await writeLibrary(fileName, source);
markEagerFunctions();
await writeTypes();
writeDirectoriesForOldResolvers();
