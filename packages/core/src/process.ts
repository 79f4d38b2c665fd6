// Access to the current process: its streams, arguments, environment variables and directories.
import { getStandardStream, type OutputStream } from '@colonnade/formatter';
import { createDisposable } from './adapter-kit/override.ts';
import { callWithFallback } from './control-flow.ts';

/**
 * Makes writes to `stream` blocking. Node queues the output that a full pipe does not accept, and `process.exit`
 * discards that queue, whereas blocking writes lose nothing.
 */
export function makeStreamBlocking(stream: OutputStream): void {
  (stream as { _handle?: { setBlocking?(blocking: boolean): void } })._handle?.setBlocking?.(true);
}

/**
 * Returns `isTTY`, `columns` and `forcesColor` for the standard stream `name`. `forcesColor` is the value set by the
 * program's colour flags.
 */
export function getStandardStreamInfo(name: 'stdout' | 'stderr', forcesColor: boolean | undefined): OutputStream {
  const { isTTY = false, columns = 0 } = getStandardStream(name);
  return { isTTY, columns, forcesColor };
}

/** Returns the `exports` of every CommonJS module in Node's module cache. */
export function listLoadedModuleExports(): unknown[] {
  const cache: NodeJS.Dict<NodeJS.Module> = Reflect.get(process.getBuiltinModule('node:module'), '_cache') ?? {};
  return Object.values(cache).map(module => module?.exports);
}

/** Returns a `[name, value]` pair for each environment variable whose name passes `nameFilter` (by default, all). */
export function listEnvironmentVariables(nameFilter: (name: string) => boolean = () => true): [string, string][] {
  return Object.keys(process.env)
    .filter(nameFilter)
    .map(name => [name, process.env[name] ?? '']);
}

/** Sets the environment variable `name`, which must be unset, to `value`. Disposing the result unsets it again. */
export function setEnvironmentVariable(name: string, value: string): Disposable {
  process.env[name] = value;
  return createDisposable(() => Reflect.deleteProperty(process.env, name));
}

export function getScriptPath(): string | undefined {
  return process.argv[1];
}

export function getProcessArguments(): string[] {
  return process.argv.slice(2);
}

/** Returns the home directory from the operating system's user database, or `''` if the lookup fails. */
export function getSystemHomeDirectory(): string {
  return callWithFallback('', () => process.getBuiltinModule('node:os').userInfo().homedir);
}

/** Returns the nearest directory at or above `startDirectory` that contains an entry called `entryName`. */
export function findAncestorDirectory(entryName: string, startDirectory: string): string | undefined {
  const { dirname, join } = process.getBuiltinModule('node:path');
  // Node's permission model throws for a path that the program may not read.
  if (callWithFallback(false, () => process.getBuiltinModule('node:fs').existsSync(join(startDirectory, entryName))))
    return startDirectory;
  return dirname(startDirectory) === startDirectory
    ? undefined
    : findAncestorDirectory(entryName, dirname(startDirectory));
}

/** Returns `process.cwd()`, or `''` if the working directory has been removed. */
export function getWorkingDirectory(): string {
  return callWithFallback('', () => process.cwd());
}
