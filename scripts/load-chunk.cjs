// Loads the chunks in dist/cjs/. The build copies this file there, and wraps each chunk in a function that receives its
// `exports` and a lazy `require`.

/**
 * The exports of each chunk and library, by specifier. Jest's `resetModules` clears the module cache, so without this
 * map a lazily loaded chunk would get second copies of the other chunks.
 */
const exportsBySpecifier = new Map();
const loadedSpecifiers = new Set();

/**
 * The build adds a function with a literal `require` call for each chunk and library. File tracers, and bundlers that
 * ignore the `module` condition, such as Bun's, can follow only literal calls.
 */
const staticRequires = {};

function loadChunk(specifier) {
  const chunkExports = requireLazily(specifier);
  if (loadedSpecifiers.has(specifier)) return chunkExports;
  const loadedModule = staticRequires[specifier]?.() ?? require(specifier);
  loadedSpecifiers.add(specifier);
  Object.setPrototypeOf(chunkExports, Object.prototype);
  if (specifier.startsWith('./')) loadedModule(chunkExports, requireLazily);
  else Object.assign(chunkExports, loadedModule);
  return chunkExports;
}

/**
 * Returns an empty exports object whose prototype loads the chunk `specifier` on the first property read. After that,
 * it is a plain object.
 */
function requireLazily(specifier) {
  // Built-in modules are returned directly: Node already has them in memory, and some chunks replace their members.
  if (specifier.startsWith('node:')) return require(specifier);
  if (!exportsBySpecifier.has(specifier)) {
    const loader = new Proxy({}, { get: (_, key) => loadChunk(specifier)[key] });
    exportsBySpecifier.set(specifier, Object.create(loader));
  }
  return exportsBySpecifier.get(specifier);
}

exports.loadChunk = loadChunk;
