import fs from 'node:fs';
import path from 'node:path';
import { callWithFallback, type ExecutableLaunch } from '@colonnade/core';
import { listAncestorDirectories } from './ancestor-directories.ts';
import { CommandError, UnsupportedProgramError } from './command-error.ts';
import { findBinName } from './manifest.ts';
import { parseShebang } from './shebang.ts';

export interface Program {
  readonly script: string;
  readonly nodeFlags: readonly string[];
  /** The path of tsx's script and its arguments, if Node must run `script` through tsx. */
  readonly runnerArgs?: readonly string[];
  /** The complete environment of the program's process. */
  readonly environment: NodeJS.ProcessEnv;
  /** Defaults to the working directory of the `colonnade` command. */
  readonly workingDirectory?: string;
  /** The name to use if the program sets none. If this is `undefined`, its parser uses the name of the script. */
  readonly name: string | undefined;
}

/** The directories that `spawn` searches if `PATH` is not set. */
const DEFAULT_SEARCH_PATH = '/usr/bin:/bin';
const SCRIPT_EXTENSION = /\.[cm]?[jt]sx?$/;
/**
 * Matches the target of a shim. pnpm, and npm on Windows, install a bin as a shell script that starts the real script
 * with node. pnpm 12 quotes the relative path separately.
 */
const SHIM_TARGET = /"\$basedir\w*(?:\/|"\/')([^"']+)["'] +"\$@"/;

const CMD_SHIM_TARGET = /"%~?dp0%?\\([^"]+)" +%\*/;

function isFile(file: string): boolean {
  return callWithFallback(false, () => fs.statSync(file).isFile());
}

function readFileHead(file: string): string {
  const buffer = Buffer.alloc(64 * 1024);
  const descriptor = fs.openSync(file, 'r');
  try {
    return buffer.toString('utf8', 0, fs.readSync(descriptor, buffer));
  } finally {
    fs.closeSync(descriptor);
  }
}

function isExecutableFile(file: string): boolean {
  return callWithFallback(false, () => {
    fs.accessSync(file, fs.constants.X_OK);
    return isFile(file);
  });
}

/** Returns the paths at which the operating system looks for the command `name`. */
function listPathCandidates(name: string, environment: NodeJS.ProcessEnv, workingDirectory: string): string[] {
  const searchPath = environment.PATH ?? environment.Path ?? DEFAULT_SEARCH_PATH;
  return searchPath.split(path.delimiter).map(directory => path.resolve(workingDirectory, directory, name));
}

/** Returns the path of the bin `name` in `node_modules/.bin` of `directory` and of each of its ancestors. */
function listBinCandidates(name: string, directory: string): string[] {
  return listAncestorDirectories(directory).map(ancestor => path.join(ancestor, 'node_modules', '.bin', name));
}

/** Returns `file` if it is a Node script, the target script if it is a shim, and otherwise `undefined`. */
function resolveNodeScript(file: string): string | undefined {
  if (SCRIPT_EXTENSION.test(fs.realpathSync(file))) return file;
  const fileHead = readFileHead(file);
  const isCmdShim = /\.(cmd|bat)$/i.test(file);
  if (!isCmdShim && !fileHead.startsWith('#!')) return fileHead.includes('\0') || path.extname(file) ? undefined : file;
  if (/^#!.*\b(node|tsx\b)/.test(fileHead)) return file;
  const target = (isCmdShim ? CMD_SHIM_TARGET : SHIM_TARGET).exec(fileHead)?.[1]?.replaceAll('\\', '/');
  const script = target && path.resolve(path.dirname(fs.realpathSync(file)), target);
  return script && isFile(script) ? script : undefined;
}

/** Returns the `runnerArgs` for `tsxCommand`, the command in the `#!` line of `script`. */
function resolveTsxArgs(
  script: string,
  [command, ...args]: readonly [string, ...string[]],
  environment: NodeJS.ProcessEnv,
): string[] {
  const candidates = [
    ...(path.isAbsolute(command) ? [command] : []),
    ...listBinCandidates('tsx', path.dirname(fs.realpathSync(script))),
    ...listPathCandidates('tsx', environment, process.cwd()),
  ];
  const [tsxScript] = candidates.filter(isFile).flatMap(file => resolveNodeScript(file) ?? []);
  if (tsxScript) return [tsxScript, ...args];
  // Without tsx, Node itself can run a script whose TypeScript syntax is erasable. If it cannot, the error recommends
  // tsx.
  if (SCRIPT_EXTENSION.test(fs.realpathSync(script))) return [];
  throw new CommandError(
    `the #! line of "${script}" names tsx, which is not in node_modules/.bin or on the PATH; install it with npm install --save-dev tsx`,
  );
}

/**
 * Resolves `launch` to the program of a stand-alone executable, which is located and started as `parent` would do it.
 */
export function resolveExecutable(launch: ExecutableLaunch, parent: Program): Program {
  const { file, nodeFlags, variables, workingDirectory } = launch;
  const environment = Object.fromEntries(
    Object.entries({ ...parent.environment, ...variables }).map(([name, value]) => [name, value ?? undefined]),
  );
  const isPath = /[\\/]/.test(file);
  const resolvedFile = isPath
    ? [path.resolve(workingDirectory, file)].find(isFile)
    : listPathCandidates(file, environment, workingDirectory).find(isExecutableFile);
  if (!resolvedFile) {
    const locations = isPath ? '' : " in the program's directory or on its PATH";
    throw new CommandError(`its executable file "${file}" does not exist${locations}`);
  }
  const program = nodeFlags
    ? { script: resolvedFile, nodeFlags, environment }
    : resolveProgram(resolvedFile, 'preview', environment);
  return { ...program, workingDirectory, name: undefined };
}

/**
 * Resolves `nameOrPath`, which is a script's path or the name of a bin in `node_modules/.bin` or on the `PATH`. For a
 * `'preview'`, the program is named as it was invoked. For an `'export'`, it is named after its bin, because that is
 * how its users invoke it.
 */
export function resolveProgram(
  nameOrPath: string,
  purpose: 'preview' | 'export',
  environment: NodeJS.ProcessEnv,
): Program {
  const isName = !/[\\/]/.test(nameOrPath);
  const directory = process.cwd();
  const binCandidates = isName
    ? [...listBinCandidates(nameOrPath, directory), ...listPathCandidates(nameOrPath, environment, directory)]
    : [];
  const file = [path.resolve(nameOrPath), ...binCandidates].find(isFile);
  if (!file) {
    const problem = isName
      ? 'it is not in the working directory, in node_modules/.bin or on the PATH'
      : 'there is no such file';
    throw new CommandError(`cannot find the program "${nameOrPath}": ${problem}`);
  }
  const script = resolveNodeScript(file);
  if (!script) {
    const explanation = /\.(cmd|bat|ps1)$/i.test(file)
      ? 'is a Windows script; pass the JavaScript file that it starts'
      : 'is not a Node program, so it has no help to show: it has neither a JavaScript or TypeScript extension nor a #! line that names node or tsx';
    throw new UnsupportedProgramError(`"${nameOrPath}" ${explanation}`);
  }
  const { nodeFlags, variables, tsxCommand } = parseShebang(readFileHead(script), environment);
  const runnerArgs = tsxCommand ? resolveTsxArgs(script, tsxCommand, environment) : [];
  const program = { script, nodeFlags, runnerArgs, environment: { ...environment, ...variables } };
  if (script !== file) return { ...program, name: path.basename(nameOrPath).replace(/\.(cmd|bat)$/i, '') };
  // A symbolic link, such as npm creates for a bin, already has the correct name.
  const needsName = purpose === 'export' && !fs.lstatSync(file).isSymbolicLink();
  return { ...program, name: needsName ? findBinName(script) : undefined };
}
