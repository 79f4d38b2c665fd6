// Runs in the previewed program's process. Adapters use these functions to reply to the `colonnade` command.

import fs from 'node:fs';
import { runWithFixedEnvironment } from '@colonnade/formatter';
import { SHARING_VERSION } from '../adapter-kit/sharing-version.ts';
import type { CommandHelp } from '../command-help.ts';
import { type HelpSettings, mergeSettings } from '../config/settings.ts';
import { isPromise } from '../control-flow.ts';
import { CONFIG_ERROR_EVENT } from '../declarations/unknown-names.ts';
import { listEnvDefaultWarnings } from '../export/env-default-warnings.ts';
import type { CommandSelection } from '../model/command-selection.ts';
import { buildCompleteHelpTree, findReadFailures } from '../model/read-failures.ts';
import { parseStoredSettings } from '../model/stored-settings.ts';
import { type CommandNode, maskTreeCredentials } from '../model/tree.ts';
import { getPageWidth, type RenderableHelp, renderPage } from '../render/render.ts';
import { maskEnvironmentCredentials } from '../secrets/exported-text.ts';
import { findCommandPage } from './find-command.ts';
import { readInheritance } from './inheritance.ts';
import { buildTreeWithInheritance } from './inherited-pages.ts';
import type { ExecutableCommand, PreviewReply, PreviewRequest, PreviewWarning } from './request.ts';
import { serializeTree } from './tree-json.ts';

/**
 * The original `process.exit`, saved before the program runs, because `sendTreeAndExit` and some programs replace it.
 */
const exitProcess = process.exit.bind(process);

export function sendReply(request: PreviewRequest, reply: PreviewReply): void {
  fs.writeFileSync(request.replyFile, JSON.stringify(reply));
}

export function sendReplyAndExit(request: PreviewRequest, reply: PreviewReply): never {
  sendReply(request, reply);
  return exitProcess(reply.error === undefined ? 0 : 1);
}

export function hasReplied(request: PreviewRequest): boolean {
  return fs.existsSync(request.replyFile);
}

/**
 * Replaces the reply with the result of `update`. Call it only when the process is exiting, since a later reply would
 * overwrite the update.
 */
export function updateReply(request: PreviewRequest, update: (reply: PreviewReply | undefined) => PreviewReply): void {
  sendReply(request, update(hasReplied(request) ? JSON.parse(fs.readFileSync(request.replyFile, 'utf8')) : undefined));
}

export function addWarnings(request: PreviewRequest, warnings: readonly PreviewWarning[]): void {
  if (warnings.length === 0 || !hasReplied(request)) return;
  updateReply(request, reply => ({ ...reply, warnings: [...(reply?.warnings ?? []), ...warnings] }));
}

/** Forwards configuration errors, which a page silently ignores, to the `colonnade` command as warnings. */
export function reportConfigErrors(request: PreviewRequest): void {
  const warnings: PreviewWarning[] = [];
  process.on(CONFIG_ERROR_EVENT, (message: string) => warnings.push({ message, isAboutGuard: false }));
  process.on('exit', () => addWarnings(request, warnings));
}

/**
 * Replies with an error and exits if `version`, the `SHARING_VERSION` of the program's copy of the package, differs
 * from that of the `colonnade` command.
 */
export function checkSharingVersion(request: PreviewRequest, version: number | undefined): void {
  if (version === SHARING_VERSION) return;
  const error = `it uses an incompatible release of Colonnade (sharing version ${version}, expected ${SHARING_VERSION}); run npx colonnade in the program's project`;
  sendReplyAndExit(request, { error });
}

export function getSettingOverrides(request: PreviewRequest): HelpSettings {
  return parseStoredSettings(request.overrides);
}

/**
 * Returns the commands that `request` needs. A page request that is served from the tree needs only the root command.
 */
export function getSelections({ pages = [], subtrees = [] }: PreviewRequest): CommandSelection[] {
  return [
    ...pages.map(({ words }) => ({ names: words, includesSubcommands: false })),
    ...subtrees.map(names => ({ names, includesSubcommands: true })),
  ];
}

function renderRequestedPages(request: PreviewRequest, tree: CommandHelp): string[] {
  return (request.pages ?? []).map(({ words, width }) => {
    const command = findCommandPage(tree, words);
    const settings = mergeSettings([getSettingOverrides(request), { width, color: false }]);
    return typeof command === 'string' ? '' : runWithFixedEnvironment(() => renderPage(command, settings, undefined));
  });
}

/**
 * Creates the reply to `request` from `inputHelp`. `forcesColor` is the preference that the program's own colour flags
 * express.
 */
export function createHelpReply(
  request: PreviewRequest,
  inputHelp: RenderableHelp,
  forcesColor?: boolean,
): PreviewReply {
  const help = request.isPicture && typeof inputHelp !== 'function' ? maskTreeCredentials(inputHelp) : inputHelp;
  const { wants, settings } = request;
  const stream = { ...request.stream, forcesColor };
  const isExport = typeof help !== 'function' && (wants === 'tree' || request.isPicture);
  const warnings = (isExport ? listEnvDefaultWarnings(help, request.passedVariables) : []).map(message => ({
    message,
    isAboutGuard: false,
  }));
  if (wants === 'tree') {
    const result = typeof help === 'function' ? undefined : serializeTree(help);
    return { result, pages: renderRequestedPages(request, help as CommandHelp), warnings };
  }
  const overrides = mergeSettings([getSettingOverrides(request), settings]);
  const width = getPageWidth(help, overrides, stream);
  return { result: renderPage(help, overrides, stream), width: width === Infinity ? undefined : width, warnings };
}

function createErrorReply(error: unknown): PreviewReply {
  return { error: maskEnvironmentCredentials(error instanceof Error ? error.message : String(error)) };
}

/**
 * Creates the reply to `request` from the tree at `root`. A page request cannot be served by a placeholder, so it
 * throws if its command could not be read.
 */
function createTreeReply(request: PreviewRequest, root: CommandNode): PreviewReply {
  if (request.wants === 'page') return createHelpReply(request, buildCompleteHelpTree(root));
  const tree = buildTreeWithInheritance(root, readInheritance(request));
  return { ...createHelpReply(request, tree), failures: findReadFailures(root) };
}

/** Sends a reply built from the tree, and lets the program continue. A later reply replaces this one. */
export function sendProvisionalReply(request: PreviewRequest, readRootNode: () => CommandNode): void {
  try {
    sendReply(request, createTreeReply(request, readRootNode()));
  } catch (error) {
    sendReply(request, createErrorReply(error));
  }
}

/**
 * Stops the program while async builders finish. JavaScript cannot wait for them synchronously, so the parse throws.
 * The program's handling of that error must neither print anything nor exit the process.
 */
function stopProgram(): never {
  // The program may have saved a reference to a stream's `write`, so the underlying `_write` and `_writev` are
  // replaced.
  const discard = (...args: unknown[]): void => (args.at(-1) as () => void)();
  for (const stream of [process.stdout, process.stderr]) Object.assign(stream, { _write: discard, _writev: discard });
  for (const event of ['uncaughtException', 'unhandledRejection'])
    process.removeAllListeners(event).on(event, () => {});
  throw new Error('colonnade has stopped the program, to read its help');
}

interface TreeReplyOptions {
  /** Whether the caller awaits the result. A promise that never settles is then enough to stop the program. */
  readonly isAwaited?: boolean;
  listExecutables?(root: CommandNode): ExecutableCommand[];
}

/** Sends a reply built from the tree and exits the process, so that no code after the parse runs. */
export function sendTreeAndExit(
  request: PreviewRequest,
  readRootNode: () => CommandNode | Promise<CommandNode>,
  { isAwaited = false, listExecutables = () => [] }: TreeReplyOptions,
): Promise<never> {
  const exitWithTree = (root: CommandNode): never =>
    sendReplyAndExit(request, { ...createTreeReply(request, root), executables: listExecutables(root) });
  const exitWithError = (error: unknown): never => sendReplyAndExit(request, createErrorReply(error));
  process.exit = code => {
    throw new Error(`the program called process.exit(${code ?? ''}) while its help was being read`);
  };
  let pendingReply: Promise<never>;
  try {
    const tree = readRootNode();
    pendingReply = isPromise(tree) ? tree.then(exitWithTree).catch(exitWithError) : exitWithTree(tree);
  } catch (error) {
    return exitWithError(error);
  }
  return isAwaited ? pendingReply : stopProgram();
}
