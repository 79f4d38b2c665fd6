// Reads a program's version, description and bin name from its package.json.

import fs from 'node:fs';
import path from 'node:path';
import { callWithFallback, type ManOptions } from '@colonnade/core';
import { isRecord } from '@colonnade/formatter';

interface Manifest {
  readonly directory: string;
  readonly fields: Record<string, unknown>;
}

/**
 * Returns the nearest package.json above `file` that has a `name` or a `bin`. Others are skipped, because one in
 * `dist/` may only set the module type.
 */
function findManifest(file: string): Manifest | undefined {
  const directory = path.dirname(file);
  if (directory === file) return undefined;
  const readManifestText = (): string =>
    fs.readFileSync(path.join(directory, 'package.json'), 'utf8').replace(/^\ufeff/, '');
  const fields: Manifest['fields'] | undefined = callWithFallback(undefined, () => JSON.parse(readManifestText()));
  return fields?.name || fields?.bin ? { directory, fields } : findManifest(directory);
}

function toNonBlankString(value: unknown): string | undefined {
  return typeof value === 'string' && value.trim() ? value : undefined;
}

export function readManOptions(script: string): ManOptions {
  const { version, description } = findManifest(fs.realpathSync(script))?.fields ?? {};
  return { version: toNonBlankString(version), summary: toNonBlankString(description) };
}

/**
 * Returns the bin name under which `script` is installed. If there are several, the package's own name is preferred.
 */
export function findBinName(script: string): string | undefined {
  const realPath = fs.realpathSync(script);
  const { directory = '', fields = {} } = findManifest(realPath) ?? {};
  const packageName = toNonBlankString(fields.name)?.replace(/^@.*\//, '') ?? '';
  const bins = isRecord(fields.bin) ? fields.bin : { [packageName]: fields.bin };
  const names = Object.keys(bins).filter(name => name && path.resolve(directory, String(bins[name])) === realPath);
  return names.includes(packageName) ? packageName : names[0];
}
