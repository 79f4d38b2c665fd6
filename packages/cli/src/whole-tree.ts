// Reads the help tree of a whole program, by merging the tree of its main process with that of each stand-alone
// executable.

import fs from 'node:fs';
import os from 'node:os';
import { Readable } from 'node:stream';
import { isDeepStrictEqual } from 'node:util';
import {
  type CommandHelp,
  createCommandCounter,
  describeReadFailure,
  type ExecutableCommand,
  followCommandPath,
  listPages,
  type PageRequest,
  type PreviewWarning,
  type ReadFailure,
} from '@colonnade/core';
import { CommandError, InterruptedError, printWarning, UnsupportedProgramError } from './command-error.ts';
import { WITHHELD_ENV_HINT } from './export-environment.ts';
import { type Program, resolveExecutable } from './find-program.ts';
import { readLaunch, readProcessTree, type TreeRequest, type TreeResult } from './query-program.ts';

/** Each child process adds signal listeners, and Node prints a warning if an event has more than ten. */
const MAX_CONCURRENT_PROCESSES = 8;

interface WholeTreeRequest extends TreeRequest {
  readonly pages: readonly PageRequest[];
  /**
   * The path of each command that is requested with all its subcommands. Only the builders and executables that the
   * request needs are run.
   */
  readonly subtrees: readonly (readonly string[])[];
  readonly usesSandbox: boolean;
}

/** An executable whose help has not been read yet. Its `path` starts with the name of the root program. */
interface PendingExecutable extends ExecutableCommand {
  /** The programs that lead to the executable, starting with its parent. */
  readonly ancestors: readonly [NamedProgram, ...NamedProgram[]];
}

interface NamedProgram extends Program {
  readonly calledAs: string;
  /** The arguments with which the program was run to read its help. */
  readonly args: readonly string[];
  /** The number of command names in `calledAs`. */
  readonly depth: number;
}

export interface CommandReadFailure extends ReadFailure {
  /** Whether the cause may be an environment variable that was withheld from the program. */
  readonly mayLackVariable: boolean;
}

interface ExecutableResult extends TreeResult {
  readonly executable: PendingExecutable;
  readonly program: NamedProgram;
  /** For each entry of `pages`, its index in the `pages` of the whole request. */
  readonly pageIndexes: readonly number[];
}

function hasPathPrefix(path: readonly string[], prefix: readonly string[]): boolean {
  return prefix.every((name, index) => name === path[index]);
}

function listPendingExecutables(
  { executables }: TreeResult,
  parentPath: readonly string[],
  ancestors: PendingExecutable['ancestors'],
): PendingExecutable[] {
  return executables.map(executable => ({ ...executable, path: [...parentPath, ...executable.path], ancestors }));
}

/**
 * Returns the requested pages that the executable must render, each with the command names that follow the executable's
 * name.
 */
function getNeededPages(
  { path }: PendingExecutable,
  tree: CommandHelp,
  { pages }: WholeTreeRequest,
): (PageRequest & { index: number })[] {
  return pages.flatMap(({ words, width }, index) => {
    const { command, rest } = followCommandPath(tree, words);
    return isDeepStrictEqual(command.path, path) ? { words: rest, width, index } : [];
  });
}

/**
 * Returns the requested subtrees that the executable must provide, as paths relative to it. A hidden executable is not
 * in `tree`, so it is never needed.
 */
function getNeededSubtrees(
  { path }: PendingExecutable,
  tree: CommandHelp,
  { subtrees }: WholeTreeRequest,
): (readonly string[])[] {
  return subtrees.flatMap(commandNames => {
    const { command, rest } = followCommandPath(tree, commandNames);
    const isIncluded = (rest.length > 0 ? [command] : listPages(command)).some(page =>
      isDeepStrictEqual(page.path, path),
    );
    return isIncluded ? [rest] : [];
  });
}

/**
 * Throws a `RangeError` if `script` is the file of an ancestor executable. The root program is not compared, because it
 * may start its own file once with other arguments.
 */
function assertNoCycle({ path, ancestors }: PendingExecutable, { script }: Program): void {
  const realPath = fs.realpathSync(script);
  const repeatedAncestor = ancestors.slice(0, -1).find(ancestor => fs.realpathSync(ancestor.script) === realPath);
  if (repeatedAncestor)
    throw new RangeError(
      `the executables form a cycle: "${path.join(' ')}" runs ${script}, as "${repeatedAncestor.calledAs}" above it does`,
    );
}

/**
 * Returns the executable's launch after any `preSubcommand` hook, which may change how it starts. The hook may have
 * side effects, so it runs in the sandbox, in a second process of the parent. If the hook fails, the result has the
 * launch without the hook, and the reason in `hookError`.
 */
async function resolveLaunch(
  { path, launch, hasHook, ancestors: [parent] }: PendingExecutable,
  isSandboxed: boolean,
): Promise<{ launch: ExecutableCommand['launch']; hookError?: string }> {
  if (!hasHook) return { launch };
  const { args, calledAs, depth } = parent;
  try {
    return { launch: await readLaunch(parent, { args, calledAs, isSandboxed, launchPath: path.slice(depth) }) };
  } catch (error) {
    if (error instanceof InterruptedError) throw error;
    return { launch, hookError: `the preSubcommand hook could not run: ${(error as Error).message}` };
  }
}

/**
 * Reads the help of `executable`. Returns an empty array if it is not needed or has no parser, in which case its
 * parent's placeholder page stays.
 */
async function readExecutable(
  executable: PendingExecutable,
  tree: CommandHelp,
  request: WholeTreeRequest,
): Promise<(ExecutableResult | CommandReadFailure)[]> {
  const { path, inheritance, ancestors } = executable;
  const calledAs = path.join(' ');
  const [pages, subtrees] = [getNeededPages(executable, tree, request), getNeededSubtrees(executable, tree, request)];
  if (pages.length === 0 && subtrees.length === 0) return [];
  const { launch, hookError } = await resolveLaunch(executable, request.usesSandbox);
  try {
    if (typeof launch === 'string') throw new CommandError(launch);
    const program = { ...resolveExecutable(launch, ancestors[0]), calledAs, args: [], depth: path.length };
    assertNoCycle(executable, program);
    const { overrides, passedVariables, usesSandbox: isSandboxed } = request;
    const executableRequest = {
      args: [],
      overrides,
      passedVariables,
      pages,
      subtrees,
      calledAs,
      inheritance,
      isSandboxed,
    };
    const result = await readProcessTree(launch.file, program, executableRequest);
    if (hookError) printWarning(`the help of "${calledAs}" may be incomplete, because ${hookError}`);
    return [{ ...result, executable, program, pageIndexes: pages.map(page => page.index) }];
  } catch (error) {
    if (error instanceof InterruptedError || error instanceof RangeError) throw error;
    const cause = (error as Error).message + (hookError ? `; before that, ${hookError}` : '');
    const mayLackVariable = hookError !== undefined || (error instanceof CommandError && error.mayLackVariable);
    // If the hook failed, the executable may have exited early or be a different file, so that counts as a failure too.
    if (hookError || !(error instanceof UnsupportedProgramError)) return [{ path, cause, mayLackVariable }];
    printWarning(`the page of "${calledAs}" lacks its usage and options: ${cause}`);
    return [];
  }
}

function prefixCommandPaths(page: CommandHelp, programPath: readonly string[]): CommandHelp {
  const commands = page.commands.map(subcommand => prefixCommandPaths(subcommand, programPath));
  const toFullPath = (path: readonly string[]): string[] => [...programPath, ...path.slice(1)];
  const commandSections = page.commandSections.map(section => ({
    ...section,
    commands: section.commands.map(row => (row.parentPath ? { ...row, parentPath: toFullPath(row.parentPath) } : row)),
  }));
  return { ...page, path: toFullPath(page.path), programPath, commandSections, commands };
}

/**
 * Returns `page` with the executable's placeholder page replaced by the tree in `result`. The executable's row in its
 * parent's command list is unchanged.
 */
function mergeExecutableTree(page: CommandHelp, result: ExecutableResult): CommandHelp {
  const { tree, executable } = result;
  if (!hasPathPrefix(executable.path, page.path)) return page;
  if (page.path.length < executable.path.length)
    return { ...page, commands: page.commands.map(subcommand => mergeExecutableTree(subcommand, result)) };
  const { name, aliases, arguments: args, summary, isDefault } = page;
  const description = tree.description || tree.preamble ? tree.description : page.description;
  return { ...prefixCommandPaths(tree, page.path), name, aliases, arguments: args, summary, isDefault, description };
}

function checkTreeLimits(tree: CommandHelp): void {
  const countCommands = createCommandCounter();
  for (const { path, commands } of listPages(tree)) countCommands(path, commands.length);
}

export interface WholeTree {
  readonly tree: CommandHelp;
  readonly pages: readonly string[];
  readonly warnings: readonly PreviewWarning[];
  readonly failures: readonly CommandReadFailure[];
}

/**
 * Creates an error that names each command in `failures`. `consequence` is the sentence that says how they affected the
 * output.
 */
export function createFailureError(failures: readonly CommandReadFailure[], consequence: string): CommandError {
  const hintLines = failures.some(failure => failure.mayLackVariable) ? [WITHHELD_ENV_HINT] : [];
  return new CommandError([...failures.map(describeReadFailure), consequence, ...hintLines].join('\n'));
}

/**
 * Returns the help of `program` and its executables, without running any handler. Executables are read breadth-first,
 * several at a time. `name` identifies the program in error messages.
 */
export async function readWholeTree(name: string, program: Program, request: WholeTreeRequest): Promise<WholeTree> {
  const rootResult = await readProcessTree(name, program, request);
  const toFailures = ({ failures }: TreeResult): CommandReadFailure[] =>
    failures.map(failure => ({ ...failure, mayLackVariable: true }));
  const [pages, warnings, failures] = [[...rootResult.pages], [...rootResult.warnings], toFailures(rootResult)];
  const concurrency = Math.min(os.availableParallelism(), MAX_CONCURRENT_PROCESSES);
  let { tree } = rootResult;
  let pendingExecutables = listPendingExecutables(rootResult, tree.path, [
    { ...program, calledAs: tree.name, args: request.args, depth: 1 },
  ]);
  while (pendingExecutables.length > 0) {
    const results: (ExecutableResult | CommandReadFailure)[] = await Readable.from(pendingExecutables)
      .flatMap(executable => readExecutable(executable, tree, request), { concurrency })
      .toArray();
    pendingExecutables = [];
    for (const result of results) {
      if ('cause' in result) {
        failures.push(result);
        continue;
      }
      const { executable } = result;
      tree = mergeExecutableTree(tree, result);
      warnings.push(...result.warnings);
      failures.push(...toFailures(result));
      for (const [resultIndex, requestIndex] of result.pageIndexes.entries())
        pages[requestIndex] = result.pages[resultIndex] ?? '';
      pendingExecutables.push(
        ...listPendingExecutables(result, executable.path, [result.program, ...executable.ancestors]),
      );
    }
    checkTreeLimits(tree);
  }
  return { tree, pages, warnings, failures };
}
