// Runs in the previewed program's process. Records uncaught errors and denied permissions, so that the `colonnade`
// command can report why the program failed.

import { subscribe } from 'node:diagnostics_channel';
import { maskEnvironmentCredentials } from '../secrets/exported-text.ts';
import { updateReply } from './reply.ts';
import type { PreviewRequest } from './request.ts';

/**
 * Describes the operation that each permission of Node's permission model allows. The resource may be appended to the
 * phrase.
 */
const OPERATIONS_BY_PERMISSION: Readonly<Record<string, string>> = {
  FileSystemWrite: 'write to the file system',
  ChildProcess: 'start a process',
  Net: 'use the network',
  WorkerThreads: 'start a worker thread',
};
const PERMISSION_SCOPES = ['fs', 'child', 'net', 'worker', 'inspector', 'wasi', 'ffi'];

interface DenialEvent {
  readonly permission: string;
  readonly resource?: string;
}

const TYPE_STRIPPING_CODES = ['ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX', 'ERR_UNSUPPORTED_NODE_MODULES_TYPE_STRIPPING'];
/**
 * Matches the errors that, in a TypeScript program, can also be caused by a decorator, by JSX, or by an import that
 * only a compiler resolves.
 */
const LOAD_ERROR =
  /^SyntaxError\b(?!.*JSON)|ERR_UNKNOWN_FILE_EXTENSION|ERR_UNSUPPORTED_DIR_IMPORT|Cannot find module '[./A-Z]/;

function isLoaderError(error: NodeJS.ErrnoException | undefined): boolean {
  if (TYPE_STRIPPING_CODES.includes(error?.code ?? '')) return true;
  const hasTsx = [...process.execArgv, process.env.NODE_OPTIONS ?? ''].some(flag => /[=\s/\\]tsx\b|^tsx\b/.test(flag));
  return (
    !hasTsx &&
    /\.([cm]?ts|[jt]sx)$/.test(process.argv[1] ?? '') &&
    error instanceof Error &&
    LOAD_ERROR.test(String(error))
  );
}

/**
 * Adds any uncaught error or denied permission to the reply when the process exits. Node publishes every denial on a
 * diagnostics channel, so one that the program catches is recorded too.
 */
export function reportProcessFailures(request: PreviewRequest): void {
  const denials: DenialEvent[] = [];
  let uncaughtError: string | undefined;
  let needsLoader = false;
  for (const scope of request.isSandboxed ? PERMISSION_SCOPES : [])
    subscribe(`node:permission-model:${scope}`, event => void denials.push(event as DenialEvent));
  process.on('uncaughtExceptionMonitor', error => {
    uncaughtError = maskEnvironmentCredentials(String(error?.message ?? error)).split('\n')[0];
    needsLoader = isLoaderError(error);
  });
  process.on('exit', () => {
    // A denied write has the lowest priority: a program can work without a cache file, but its help may depend on the
    // result of any other operation.
    const denial = denials.find(({ permission }) => permission !== 'FileSystemWrite') ?? denials.at(-1);
    if (!denial && uncaughtError === undefined) return;
    const operation =
      denial && (OPERATIONS_BY_PERMISSION[denial.permission] ?? `use the permission ${denial.permission}`);
    const resourceSuffix = denial?.resource ? ` (${maskEnvironmentCredentials(denial.resource)})` : '';
    updateReply(request, reply => ({
      ...(reply ?? { hasNoParser: true }),
      uncaughtError,
      needsLoader,
      denial: denial && { operation: operation + resourceSuffix, isWrite: denial.permission === 'FileSystemWrite' },
    }));
  });
}
