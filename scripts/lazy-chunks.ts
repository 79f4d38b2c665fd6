// Assigns each source file to a chunk of the CommonJS build.
import fs from 'node:fs';

const listCorePaths = (directory: string, names: string): string[] =>
  names.split(' ').map(name => `core/src/${directory}${name}`);
const listEnginePaths = (directory: string, names: string): string[] =>
  names.split(' ').map(name => `formatter/src/${directory}${name}`);

/**
 * Maps each lazily loaded chunk to its sources, which an ordinary run does not need. Each source is a directory, or a
 * file without its extension. The first match wins, and an unmatched file goes into the chunk of its package. A plain
 * page needs only the adapter's `-page` chunk and the last three chunks.
 */
export const LAZY_CHUNKS: Readonly<Record<string, readonly string[]>> = {
  unicode: listEnginePaths('text/', 'cells characters fold script-breaks width-table word-starts'),
  'rich-text': listEnginePaths('text/', 'attributes drawings-and-columns hyperlinks urls'),
  palettes: listEnginePaths('theme/', 'palette rgb fallback-colors'),
  'page-extras': [
    ...listCorePaths('model/', 'alias-description usage-text env-naming-rule'),
    ...listCorePaths('render/', 'example-highlights examples'),
  ],
  translations: ['core/src/i18n/translations'],
  trees: [
    ...listCorePaths('model/', 'check command-selection concise read-failures sort sort-and-edit topics tree'),
    'core/src/tree-limits',
  ],
  enforcement: [
    ...listCorePaths('constraints/', 'first-violation implied-values'),
    ...listCorePaths('secrets/', 'input-values mask exported-text secret-values thrown-errors argument-secrets'),
  ],
  errors: ['core/src/errors', 'formatter/src/suggestions'],
  'help-command': ['core/src/help-command'],
  export: ['core/src/export'],
  preload: ['core/src/preview', 'yargs-adapter/src/preview', 'commander-adapter/src/preview', 'cli/src/preload'],
  'yargs-features': ['yargs-adapter/src/features'],
  'commander-values': ['commander-adapter/src/declarations/values'],
  'commander-page': ['declarations', 'features/page', 'features/footer'].map(name => `commander-adapter/src/${name}`),
  'commander-features': ['commander-adapter/src/features'],
  'yargs-page': ['yargs-adapter/src/declarations'],
  'command-spec': [
    ...listCorePaths('', 'declarations secrets command-spec constraints/binding'),
    ...listCorePaths('text/', 'credential-text embedded-credentials paragraphs source-indent titles value-format'),
  ],
  page: listCorePaths('', 'model render'),
  layout: listEnginePaths('', 'layout text'),
};

/** Returns the name of the chunk that contains `source`, a path relative to packages/ with forward slashes. */
export function getSourceChunkName(source: string): string {
  const containsSource = (name: string): boolean => source === `${name}.ts` || source.startsWith(`${name}/`);
  return (
    Object.keys(LAZY_CHUNKS).find(chunkName => LAZY_CHUNKS[chunkName]?.some(containsSource)) ??
    source.slice(0, source.indexOf('/'))
  );
}

/**
 * Throws if a source in `lazyChunks` does not exist. Otherwise a moved or renamed file would silently load on every
 * invocation.
 */
export function checkLazyChunks(lazyChunks: typeof LAZY_CHUNKS): void {
  const exists = (name: string): boolean => fs.existsSync(new URL(`../packages/${name}`, import.meta.url));
  const missingSources = Object.values(lazyChunks)
    .flat()
    .filter(name => !exists(name) && !exists(`${name}.ts`));
  if (missingSources.length > 0)
    throw new Error(`LAZY_CHUNKS lists paths that do not exist: ${missingSources.join(', ')}`);
}
