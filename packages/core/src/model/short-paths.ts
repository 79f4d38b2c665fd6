// Shortens the paths in default values, so that a page neither depends on nor reveals the machine that generated it.

import { getEnvVar } from '@colonnade/formatter';
import type { PathScope } from '../command-spec.ts';
import { findAncestorDirectory, getScriptPath, getSystemHomeDirectory, getWorkingDirectory } from '../process.ts';

/**
 * Returns the home directories, longest first, since one may be inside the other. On Windows, `HOME` and `USERPROFILE`
 * may differ, and a default may come from either.
 */
function listHomeDirectories(): string[] {
  const directories = ['HOME', 'USERPROFILE'].map(getEnvVar).filter(Boolean);
  if (directories.length === 0) directories.push(getSystemHomeDirectory());
  return directories.map(directory => directory.replace(/[/\\]$/, '')).sort((a, b) => b.length - a.length);
}

/**
 * Matches a host prefix at the end of a text. In `deploy@host:/home/me` the directory is on another machine, but in a
 * path list such as `/bin:/home/me/bin` it is local.
 */
const REMOTE_HOST_PREFIX = /(?:^|[\s"'=,@])(?:[\w.-]*\w|\[[\da-f:]+\]):$/i;

/**
 * Substitutes `abbreviation` for `directory` at the start of each path in `text`, and applies `transformSuffix` to the
 * text that follows. The root directory is never replaced.
 */
function replaceDirectoryPrefix(
  abbreviation: string,
  directory: string,
  text: string,
  transformSuffix = (suffix: string) => suffix,
): string {
  if (!/[/\\]./.test(directory)) return text;
  const [firstSegment = '', ...otherSegments] = text.split(directory);
  const isInsideOtherPath = (before: string, after: string): boolean =>
    /[\w./\\-]/.test(before.slice(-1)) || REMOTE_HOST_PREFIX.test(before.slice(-300)) || /^[^/\\"' ,)]/.test(after);
  return otherSegments.reduce(
    (before, after) =>
      before + (isInsideOtherPath(before, after) ? directory + after : abbreviation + transformSuffix(after)),
    firstSegment,
  );
}

/**
 * Matches a relative Windows path such as `dist\out`, as `path.join` returns it. An uppercase first segment is
 * excluded, because it is more likely a domain or a registry key.
 */
const WINDOWS_RELATIVE_PATH = /^(?![A-Z_]{2,}\\)[\w.@-]+(?:\\[\w.@-]+)+\\?$/;

const ABSOLUTE_PATH = /(?<![\w./\\-])[/\\]/;

/**
 * Returns the directories that are displayed as `.`, in order of precedence. A document must not depend on the working
 * directory, so the scope `'document'` also includes the roots of the current package, the script's package and the
 * repository.
 */
function getDotDirectories(scope: PathScope): string[] {
  const [workingDirectory, script = ''] = [getWorkingDirectory(), getScriptPath()];
  const currentPackage = findAncestorDirectory('package.json', workingDirectory);
  // Outside a package, a path inside the working directory is a coincidence, so it is not shortened.
  const workingDirectories = currentPackage === undefined ? [] : [workingDirectory];
  if (scope !== 'document') return workingDirectories;
  const scriptPackage = script.includes('node_modules') ? undefined : findAncestorDirectory('package.json', script);
  const roots = [currentPackage, scriptPackage, currentPackage && findAncestorDirectory('.git', workingDirectory)];
  return [...workingDirectories, ...roots.filter(root => root !== undefined)];
}

/**
 * Replaces the project directory with `.` and the home directory with `~` in `text`, and converts those paths to
 * forward slashes.
 */
function toPortablePaths(text: string, scope: PathScope): string {
  if (process.platform === 'win32' && WINDOWS_RELATIVE_PATH.test(text)) return text.replaceAll('\\', '/');
  const homeDirectories = listHomeDirectories();
  // The home directory and its ancestors are never displayed as `.`, because `~` is clearer.
  const containsHome = (directory: string): boolean =>
    homeDirectories.some(home => replaceDirectoryPrefix('.', directory, home) !== home);
  const dotDirectories = ABSOLUTE_PATH.test(text)
    ? getDotDirectories(scope).filter(directory => !containsHome(directory))
    : [];
  const replacements = [
    ...dotDirectories.map(directory => ['.', directory] as const),
    ...homeDirectories.map(home => ['~', home] as const),
  ];
  const toForwardSlashes = (suffix: string): string => suffix.replace(/^[^"]*/, path => path.replaceAll('\\', '/'));
  return replacements.reduce(
    (result, [abbreviation, directory]) =>
      replaceDirectoryPrefix(abbreviation, directory, result, directory.includes('\\') ? toForwardSlashes : undefined),
    text,
  );
}

function replaceHomeWithTilde(text: string): string {
  return listHomeDirectories().reduce((result, home) => replaceDirectoryPrefix('~', home, result), text);
}

/**
 * Formats the default `value` with `format`, and shortens the directories in it. Unless `scope` is `'page'`, the result
 * is the same on every system, as an export requires.
 */
export function formatWithShortPaths(
  value: unknown,
  scope: PathScope,
  format: (value: unknown) => string | undefined,
): string | undefined {
  let hasChanged = false;
  const shorten = <Item>(item: Item): Item | string => {
    if (typeof item !== 'string' || !/[/\\]/.test(item)) return item;
    const shortened = scope === 'page' ? replaceHomeWithTilde(item) : toPortablePaths(item, scope);
    hasChanged ||= shortened !== item;
    return shortened;
  };
  // A string is shortened before `format` quotes it, because a space in the original directory would otherwise cause
  // quoting. The second pass shortens the paths inside an object or a description.
  const text = shorten(format(Array.isArray(value) ? value.map(shorten) : shorten(value)));
  // A shell expands `~` only outside quotes.
  return hasChanged ? text?.replace(/(^| )(["'])~\2/g, '$1~').replace(/(^| )(["'])~\//g, '$1~/$2') : text;
}
