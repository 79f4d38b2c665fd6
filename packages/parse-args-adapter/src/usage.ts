// Parsers differ in what a usage text contains: the complete line, the line without the program name, or only the
// arguments.

import { sliceUntil, substituteProgramName } from '@colonnade/core';

/**
 * Returns `usage` as a complete usage line, with the label and any missing names of `path` prepended. A text that has
 * several lines or a `Usage:` label is assumed to be complete.
 */
export function completeUsageText(usage: string, path: readonly string[]): string {
  const text = substituteProgramName(usage, path[0]);
  if (/\n|^\s*usage:/i.test(text)) return text;
  const line = text.trim().replace(/^\$ /, '');
  const startsWithPathSuffix = (_: string, index: number): boolean =>
    `${line} `.startsWith(`${path.slice(index).join(' ')} `);
  const missingNames = line.startsWith(`${path[0]} `) ? [] : sliceUntil(path, startsWithPathSuffix);
  return ['Usage:', ...missingNames, line].join(' ');
}
