// Builds the environment in which a program runs for an export. No denylist can match every credential, so the program
// receives only the environment variables that are known to be safe. This also makes the export identical on every
// machine.

import { getSystemHomeDirectory } from '@colonnade/core';

/**
 * The allowed environment variables. They are matched by exact name, because a prefix such as `NODE_` would also match
 * `NODE_AUTH_TOKEN`.
 */
const SYSTEM_ENV_VARS = new Set([
  ...['PATH', 'HOME', 'TMPDIR', 'TMP', 'TEMP', 'LD_LIBRARY_PATH', 'DYLD_LIBRARY_PATH', 'DYLD_FALLBACK_LIBRARY_PATH'],
  ...['NODE_OPTIONS', 'NODE_PATH', 'NODE_DEBUG', 'NODE_ICU_DATA', 'NODE_EXTRA_CA_CERTS', 'OPENSSL_CONF'],
  ...['SYSTEMROOT', 'SYSTEMDRIVE', 'WINDIR', 'COMSPEC', 'PATHEXT', 'PROGRAMDATA', 'PROGRAMFILES'],
  ...['USERPROFILE', 'HOMEDRIVE', 'HOMEPATH', 'APPDATA', 'LOCALAPPDATA'],
]);

/**
 * Matches a boolean value. Such a value cannot be a secret, and passing it on preserves settings such as `CI=true` and
 * `DO_NOT_TRACK=1`.
 */
const BOOLEAN_VALUE = /^(?:0|1|true|false|on|off|yes|no)$/i;

/**
 * Fixed values for the environment variables that affect the language, colours or layout of a page. They also override
 * inherited boolean values.
 */
const DISPLAY_ENV_VARS: NodeJS.ProcessEnv = {
  LC_ALL: 'en_US.UTF-8',
  FORCE_COLOR: '0',
  COLORTERM: 'truecolor',
  TERM: undefined,
  COLORFGBG: undefined,
  COLUMNS: undefined,
  COLONNADE_THEME: undefined,
  COLONNADE_LAYOUT: undefined,
  COLONNADE_WIDTH: undefined,
  YARGS_DISABLE_WRAP: undefined,
};

export const WITHHELD_ENV_HINT =
  'Environment variables were withheld from the program, so that the export cannot contain them; pass one that it needs with --env NAME.';

/** Creates the environment for an export. `passedNames` are the environment variables that were passed to `--env`. */
export function createExportEnvironment(passedNames: readonly string[]): NodeJS.ProcessEnv {
  const isWindows = process.platform === 'win32';
  const safeEntries = Object.entries(process.env).filter(
    ([name, value = '']) => SYSTEM_ENV_VARS.has(isWindows ? name.toUpperCase() : name) || BOOLEAN_VALUE.test(value),
  );
  const passedEntries = passedNames.flatMap(name =>
    process.env[name] === undefined ? [] : [[name, process.env[name]]],
  );
  return {
    ...Object.fromEntries(safeEntries),
    // A program may derive a default value from `HOME`.
    HOME: process.env.HOME || (isWindows ? undefined : getSystemHomeDirectory()),
    ...DISPLAY_ENV_VARS,
    ...Object.fromEntries(passedEntries),
  };
}
