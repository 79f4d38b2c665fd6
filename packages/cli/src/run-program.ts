import { spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {
  getStreamIdentity,
  type Inheritance,
  type PreviewReply,
  type PreviewRequest,
  REQUEST_ENV_NAME,
} from '@colonnade/core';
import { printWarning } from './command-error.ts';
import type { Program } from './find-program.ts';
import { addPreloadPermissions, createPreloadOption } from './preload-flags.ts';
import { createSandbox } from './sandbox.ts';

export interface ProcessResult {
  readonly reply: PreviewReply | undefined;
  readonly exitCode: number;
  readonly signal: NodeJS.Signals | null;
  /** Whether the `colonnade` command received a termination signal and forwarded it to the program. */
  readonly isInterrupted: boolean;
  readonly hasTimedOut: boolean;
}

export const TERMINATION_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * The timeout for a stand-alone executable. One that ignores `--help`, such as a server, must not block its parent's
 * export indefinitely.
 */
export const EXECUTABLE_TIMEOUT_SECONDS = 60;

export interface RunRequest
  extends Omit<PreviewRequest, 'replyFile' | 'inheritanceFile' | 'programName' | 'wantsFirstPage' | 'signs'> {
  readonly inheritance?: Inheritance;
}

/**
 * Runs `program` with the preload, passing `--help` if `args` is empty. The program's output is redirected to stderr,
 * so that stdout holds only the result.
 */
export async function runProgram(
  program: Program,
  args: readonly string[],
  { inheritance, ...request }: RunRequest,
): Promise<ProcessResult> {
  // The sandbox compares real paths, so resolve symbolic links in the temporary directory's path.
  using replyDirectory = fs.mkdtempDisposableSync(path.join(fs.realpathSync(os.tmpdir()), 'colonnade-'));
  const replyFile = path.join(replyDirectory.path, 'reply.json');
  const inheritanceFile = inheritance && path.join(replyDirectory.path, 'inheritance.json');
  if (inheritanceFile) fs.writeFileSync(inheritanceFile, JSON.stringify(inheritance));
  const wantsFirstPage = args.length === 0;
  const programArgs = wantsFirstPage ? ['--help'] : args;
  const signs = { output: getStreamIdentity(2), lastArgument: programArgs.at(-1) };
  const isExport = request.wants === 'tree' || Boolean(request.isPicture);
  const programNodeOptions = program.environment.NODE_OPTIONS ?? '';
  const { nodeFlags, nodeOptions } = request.isSandboxed
    ? createSandbox(program.nodeFlags, programNodeOptions, replyDirectory.path)
    : addPreloadPermissions(program, programNodeOptions, replyDirectory.path, isExport);
  const env = {
    ...program.environment,
    // `NODE_OPTIONS` is inherited, so the preload also runs in a program that restarts itself with other Node flags.
    NODE_OPTIONS: `${nodeOptions} ${createPreloadOption()}`,
    [REQUEST_ENV_NAME]: JSON.stringify({
      ...request,
      wantsFirstPage,
      programName: program.name,
      signs,
      replyFile,
      inheritanceFile,
    }),
  };
  const child = spawn(process.execPath, [...nodeFlags, ...(program.runnerArgs ?? []), program.script, ...programArgs], {
    env,
    cwd: program.workingDirectory,
    stdio: [request.calledAs ? 'ignore' : 'inherit', 2, 2],
    ...(request.calledAs && { timeout: 1000 * EXECUTABLE_TIMEOUT_SECONDS, killSignal: 'SIGKILL' }),
  });
  let isInterrupted = false;
  const forwardSignal = (signal: NodeJS.Signals): void => {
    isInterrupted = true;
    child.kill(signal);
  };
  for (const signal of TERMINATION_SIGNALS) process.on(signal, forwardSignal);
  try {
    const exitCode = await new Promise<number>((resolve, reject) => {
      child.on('error', reject);
      child.on('exit', (code, signal) => resolve(code ?? 128 + (signal ? os.constants.signals[signal] : 0)));
    });
    const reply: PreviewReply | undefined = fs.existsSync(replyFile)
      ? JSON.parse(fs.readFileSync(replyFile, 'utf8'))
      : undefined;
    // A builder may have run more than once, so duplicate warnings are removed.
    for (const message of new Set(reply?.warnings?.map(warning => warning.message))) printWarning(message);
    return { exitCode, signal: child.signalCode, reply, isInterrupted, hasTimedOut: child.killed && !isInterrupted };
  } finally {
    for (const signal of TERMINATION_SIGNALS) process.off(signal, forwardSignal);
  }
}
