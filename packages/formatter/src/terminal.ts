// Detects the terminal's width, colour support and background. This is the only engine module that reads `process`.
import { MAX_WIDTH } from './checks.ts';

/** The properties of an output stream that affect a page. `process.stdout` and `process.stderr` satisfy this type. */
export interface OutputStream {
  /** Whether the stream is connected to a terminal. */
  readonly isTTY?: boolean;
  /** The terminal's width in cells. */
  readonly columns?: number;
  /**
   * Whether the parser reports that the stream supports colour. If set, colour detection uses it instead of `isTTY`.
   * @internal
   */
  readonly allowsColor?: boolean | undefined;
  /**
   * Forces colour on or off, overriding all environment variables.
   * @internal
   */
  readonly forcesColor?: boolean | undefined;
}

export type ColorDepth = 'basic' | 'indexed' | 'rgb';

export const DEFAULT_COLUMNS = 80;

/** Returns `process`, or `{}` in a browser, where no environment variable is set and no stream is a terminal. */
function getNodeProcess(): Partial<NodeJS.Process> {
  return typeof process === 'undefined' ? {} : process;
}

/** Replaces `process.env` while a page is rendered that must be identical on every machine. */
let envOverride: Readonly<Record<string, string>> | undefined;

export function getEnvVar(name: string): string {
  return (envOverride ?? getNodeProcess().env)?.[name] ?? '';
}

/**
 * Calls `callback` with the environment variables replaced by `COLORTERM=truecolor` alone, so that its output does not
 * depend on them and uses 24-bit colour.
 */
export function runWithFixedEnvironment<T>(callback: () => T): T {
  const previousOverride = envOverride;
  envOverride = { COLORTERM: 'truecolor' };
  try {
    return callback();
  } finally {
    envOverride = previousOverride;
  }
}

export function getStandardStream(name: 'stdout' | 'stderr'): OutputStream {
  return getNodeProcess()[name] ?? {};
}

/** Returns the environment variable `COLUMNS`, or else `stream.columns`, or else `fallback`, capped at `MAX_WIDTH`. */
export function getTerminalColumns(
  stream: OutputStream = getStandardStream('stdout'),
  fallback = DEFAULT_COLUMNS,
): number {
  const envValue = getEnvVar('COLUMNS').trim();
  const columns = (envValue && /^\d+$/.test(envValue) && Number(envValue)) || stream.columns || fallback;
  return Math.min(columns, MAX_WIDTH);
}

/**
 * Like `getTerminalColumns`, but if `stream` is not a TTY, falls back to the width of stderr, capped at
 * `maxPipedColumns`. With `--help | less`, the page is read on the terminal that stderr is still connected to.
 */
export function getViewerColumns(stream: OutputStream | undefined, maxPipedColumns = Infinity): number {
  const fallbackColumns = stream?.isTTY ? DEFAULT_COLUMNS : getStandardStream('stderr').columns || DEFAULT_COLUMNS;
  return getTerminalColumns(stream, Math.min(fallbackColumns, maxPipedColumns));
}

export function shouldUseColor(stream?: OutputStream): boolean {
  if (stream?.forcesColor !== undefined) return stream.forcesColor;
  const forceColor = getEnvVar('FORCE_COLOR');
  if (getEnvVar('NO_COLOR') || forceColor === '0' || forceColor === 'false') return false;
  if (forceColor || !['', '0'].includes(getEnvVar('CLICOLOR_FORCE'))) return true;
  if (getEnvVar('NODE_DISABLE_COLORS') || getEnvVar('CLICOLOR') === '0') return false;
  return Boolean(stream?.allowsColor ?? (stream ?? getStandardStream('stdout')).isTTY) && getEnvVar('TERM') !== 'dumb';
}

/** Caches the OS release, because `getColorDepth` is called for every piece of styled text. */
let windowsRelease: string | undefined;

/**
 * Returns whether the OS is Windows 10 build 14931 or later, whose console supports 24-bit colour. No environment
 * variable indicates this support.
 */
function isTrueColorWindows(): boolean {
  const currentProcess = getNodeProcess();
  if (currentProcess.platform !== 'win32') return false;
  windowsRelease ??= currentProcess.getBuiltinModule?.('node:os').release() ?? '';
  const [major = 0, , build = 0] = windowsRelease.split('.').map(Number);
  return major > 10 || (major === 10 && build >= 14931);
}

/**
 * Detects the terminal's colour depth from the environment. Node's `stream.getColorDepth()` is not used, because it
 * exists only on a TTY and reports 16 colours for `screen-256color`.
 */
export function getColorDepth(): ColorDepth {
  const forceColor = getEnvVar('FORCE_COLOR');
  if (forceColor === '2') return 'indexed';
  if (forceColor === '3' || /^(truecolor|24bit)$/.test(getEnvVar('COLORTERM'))) return 'rgb';
  const term = getEnvVar('TERM');
  if (/-direct$|^xterm-(kitty|ghostty)$/.test(term) || getEnvVar('WT_SESSION') || isTrueColorWindows()) return 'rgb';
  return term.includes('256') ? 'indexed' : 'basic';
}

/**
 * Detects the terminal's background from `COLORFGBG`, whose last field is the palette index of the background colour.
 * Indexes 7 and 9 to 15 are light. Returns `undefined` if there is no valid index.
 */
export function detectTerminalBackground(): 'dark' | 'light' | undefined {
  const paletteIndex = Number.parseInt(getEnvVar('COLORFGBG').split(';').slice(1).at(-1) ?? '', 10);
  if (!(paletteIndex >= 0 && paletteIndex <= 15)) return undefined;
  return paletteIndex === 7 || paletteIndex > 8 ? 'light' : 'dark';
}

/**
 * Returns whether the terminal can display box-drawing characters. If no locale is set, as on Windows, the terminal is
 * assumed to support Unicode.
 */
export function supportsBoxCharacters(): boolean {
  const locale = getEnvVar('LC_ALL') || getEnvVar('LC_CTYPE') || getEnvVar('LANG');
  return getEnvVar('TERM') !== 'dumb' && (locale === '' || /utf-?8/i.test(locale));
}
