import path from 'node:path';

/** Returns `directory` and each of its ancestors, ending with the file system root. */
export function listAncestorDirectories(directory: string): string[] {
  const parent = path.dirname(directory);
  return parent === directory ? [directory] : [directory, ...listAncestorDirectories(parent)];
}
