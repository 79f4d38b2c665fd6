// Builds the Node flags that load the preload script into a program.

import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { listAncestorDirectories } from './ancestor-directories.ts';
import type { Program } from './find-program.ts';

function getPreloadFile(): string {
  return fileURLToPath(new URL('../preload.cjs', import.meta.url));
}

/**
 * Returns the `--require` flag for `NODE_OPTIONS`. With `--import`, Node would load the program with its ES module
 * loader, which rejects a file name such as `tool.v2`.
 */
export function createPreloadOption(): string {
  return `--require="${getPreloadFile().replace(/["\\]/g, '\\$&')}"`;
}

function listPreloadPaths(): string[] {
  const { resolve } = createRequire(import.meta.url);
  // Node checks the read permission for each path at which it looks for a dependency, and then for the real path.
  const searchedPaths = (resolve.paths('picocolors') ?? []).map(directory => path.join(directory, 'picocolors'));
  return [path.dirname(getPreloadFile()), ...searchedPaths, path.dirname(resolve('picocolors'))];
}

/** Returns the paths whose existence shows that `startDirectory` or one of its ancestors is a project root. */
function listRootMarkers(startDirectory: string): string[] {
  return listAncestorDirectories(startDirectory).flatMap(ancestor =>
    ['package.json', '.git'].map(name => path.join(ancestor, name)),
  );
}

/**
 * If the program enables Node's permission model, adds the permissions that it needs to load the preload and write the
 * reply. If `isExport` is true, it may also search for the project root, because an export makes paths relative to
 * that.
 */
export function addPreloadPermissions(
  { nodeFlags, script, workingDirectory = process.cwd() }: Program,
  nodeOptions: string,
  replyDirectory: string,
  isExport: boolean,
): { nodeFlags: readonly string[]; nodeOptions: string } {
  if (![...nodeFlags, ...nodeOptions.split(' ')].includes('--permission')) return { nodeFlags, nodeOptions };
  const rootMarkers = isExport ? [path.dirname(path.resolve(script)), workingDirectory].flatMap(listRootMarkers) : [];
  const readablePaths = [...new Set([...listPreloadPaths(), replyDirectory, ...rootMarkers])];
  const permissions = [
    ...readablePaths.map(readablePath => `--allow-fs-read=${readablePath}`),
    `--allow-fs-write=${replyDirectory}`,
  ];
  return { nodeFlags: [...nodeFlags, ...permissions], nodeOptions };
}
