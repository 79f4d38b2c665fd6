// Patches commander inside the previewed program, so that the program replies to the `colonnade` command's request.

import { EventEmitter } from 'node:events';
import {
  checkSharingVersion,
  combineResources,
  createHelpReply,
  describeMissingMember,
  getSettingOverrides,
  hasReplied,
  maskEnvironmentCredentials,
  overrideMethod,
  type PreviewReply,
  type PreviewRequest,
  type PreviewWarning,
  REQUEST_ENV_NAME,
  sendProvisionalReply,
  sendReply,
  sendTreeAndExit,
} from '@colonnade/core';
import { attachCommand } from '../attach.ts';
import { getCommandPath } from '../declarations/outline.ts';
import { renderWithDeferredFooter } from '../features/footer.ts';
import { readColorFlag, readPage, styleHelpTexts } from '../features/page.ts';
import { walkCommands } from '../features/tree.ts';
import {
  callGetter,
  findOriginalPrototype,
  getCommandChain,
  getRootCommand,
  isCommand,
  isOriginalMethod,
  isSupportedVersion,
  listAllCommands,
} from '../internals/command.ts';
import { hasAction, isExecutable, toPrivateCommand } from '../internals/private.ts';
import { findMissingPrivateMember } from '../internals/private-members.ts';
import type { Command } from '../internals/types.ts';
import {
  type AttachedState,
  getAttachedState,
  hasCustomHelpFormatter,
  resolveCommandSettings,
} from '../state/attached.ts';
import { findExecutables, interceptExecutableLaunch } from './executables.ts';
import { watchSubcommandHooks } from './subcommand-hooks.ts';

/**
 * Calls `onPrototype` with the `Command` prototype of each copy of commander. Commands are event emitters, so patching
 * `EventEmitter.init` finds them even in a bundle. Before version 5 they skip that constructor, but call `on` for each
 * option.
 */
function watchPrototypes(onPrototype: (prototype: Command) => void): void {
  const seenPrototypes = new WeakSet<object>();
  for (const [owner, methodName] of [
    [EventEmitter, 'init'],
    [EventEmitter.prototype, 'on'],
  ] as const) {
    const originalMethod = Reflect.get(owner, methodName);
    Reflect.set(owner, methodName, function (this: object, ...args: unknown[]) {
      const prototype = isCommand(this) ? findOriginalPrototype(this, 'outputHelp') : undefined;
      if (prototype && !seenPrototypes.has(prototype)) {
        seenPrototypes.add(prototype);
        onPrototype(prototype as Command);
      }
      return originalMethod.apply(this, args);
    });
  }
}

/** Creates the warning for a `command` that has a custom `helpInformation` or `formatHelp`. */
function createCustomFormatterWarning(command: Command): PreviewWarning {
  const methodName = isOriginalMethod(command.createHelp(), 'formatHelp') ? 'helpInformation' : 'formatHelp';
  const message = `"${getCommandPath(command).join(' ')}" overrides ${methodName}, so this is the program's page and not Colonnade's; remove that method to get Colonnade's layout`;
  return { message, isAboutGuard: false };
}

/**
 * Calls `outputHelp`, captures the page and the texts that commander writes around it, and sends them as the reply
 * instead of printing them.
 */
function capturePage(request: PreviewRequest, command: Command, outputHelp: () => void): void {
  const outputConfig = command.configureOutput();
  let page = '';
  const createCapturingWriter = () => (text: string | Uint8Array) => {
    page += Buffer.from(text).toString();
    return true;
  };
  const usesCustomFormatter = hasCustomHelpFormatter(command);
  let reply: PreviewReply = usesCustomFormatter ? { warnings: [createCustomFormatterWarning(command)] } : {};
  const render = (): string => {
    const help = readPage(command, 'stdout', request.isPicture ? 'document' : 'page');
    return renderWithDeferredFooter(command, overrides => {
      reply = createHelpReply(
        { ...request, settings: { ...request.settings, ...overrides } },
        help,
        readColorFlag(command),
      );
      return reply.result ?? '';
    });
  };
  const stream = { ...request.stream, forcesColor: readColorFlag(command) };
  using _capture = combineResources([
    overrideMethod(outputConfig, 'writeOut', createCapturingWriter),
    overrideMethod(outputConfig, 'writeErr', createCapturingWriter),
    // Older programs write their examples directly to stdout, from a listener for the `--help` event.
    overrideMethod(process.stdout, 'write', createCapturingWriter),
    ...(['getOutHasColors', 'getErrHasColors'] as const).flatMap(name =>
      usesCustomFormatter ? [] : [overrideMethod(outputConfig, name, () => () => true)],
    ),
    ...(usesCustomFormatter
      ? []
      : [overrideMethod(command, 'helpInformation', () => render), styleHelpTexts(command, request.settings, stream)]),
  ]);
  outputHelp();
  sendReply(request, { ...reply, result: (request.isPicture ? maskEnvironmentCredentials(page) : page).trimEnd() });
}

function hasVisibleHelpFlag(program: Command): boolean {
  return program
    .createHelp()
    .visibleOptions(program)
    .some(option => option.long === '--help');
}

/**
 * Returns whether `program` may be a preliminary parser. Some programs parse a few options, such as `--config`, before
 * they create their main parser. A preliminary parser allows unknown options and has no action, subcommands or help
 * text.
 */
function mayBePreliminaryParser(program: Command): boolean {
  const hasHelpContent =
    hasVisibleHelpFlag(program) || callGetter(program, 'description') || toPrivateCommand(program)._usage;
  return (
    Boolean(toPrivateCommand(program)._allowUnknownOption) &&
    !(hasHelpContent || hasAction(program) || program.commands[0])
  );
}

/**
 * Removes `request` from the environment so that child processes are not previewed, unless `program` has stand-alone
 * executables, which must inherit it.
 */
function updateInheritedRequest(request: PreviewRequest, program: Command): void {
  if (!listAllCommands(program).some(isExecutable)) delete process.env[REQUEST_ENV_NAME];
  else {
    // An executable has its own name and receives different arguments, so `programName` and `lastArgument` are omitted.
    const signs = { output: request.signs.output };
    process.env[REQUEST_ENV_NAME] = JSON.stringify({ ...request, programName: undefined, signs });
  }
}

function findUnsupportedReason(program: Command): string | undefined {
  if (!isSupportedVersion(program)) return 'it uses a version of commander before 9.5; expected 9.5 to 15';
  const missingMember = findMissingPrivateMember(program);
  return missingMember && describeMissingMember(missingMember);
}

function patchCommandPrototype(request: PreviewRequest, prototype: Command): void {
  watchSubcommandHooks(prototype);
  const preparedPrograms = new WeakSet<Command>();
  /** Attaches to the program that contains `command`, once. Returns whether that program can be previewed. */
  const prepareProgram = (command: Command): boolean => {
    const [program = command] = isSupportedVersion(command) ? getCommandChain(command) : [];
    if (preparedPrograms.has(program)) return true;
    const error = findUnsupportedReason(program);
    if (!hasReplied(request)) sendReply(request, error ? { error, isUnsupported: true } : {});
    if (error) return false;
    preparedPrograms.add(program);
    if (!callGetter(program, 'name') && request.programName) program.name(request.programName);
    const state = attachCommand(program) as AttachedState;
    for (const commandState of listAllCommands(program).flatMap(command => getAttachedState(command) ?? []))
      checkSharingVersion(request, commandState.sharingVersion);
    state.settings.push(getSettingOverrides(request));
    state.divertHelp = help => sendReply(request, createHelpReply(request, help, readColorFlag(program)));
    updateInheritedRequest(request, program);
    return true;
  };
  const replyFromTree = (command: Command, parseArgs: unknown[]): never => {
    const program = getRootCommand(command);
    // commander derives an executable's file name from the program's name, so find the executables before renaming it.
    const listExecutables = request.wants === 'tree' ? findExecutables(request, command, parseArgs) : () => [];
    if (request.calledAs) program.name(request.calledAs);
    return sendTreeAndExit(request, () => walkCommands(program, [], 'export'), { listExecutables }) as never;
  };

  for (const method of ['parse', 'parseAsync'] as const) {
    const originalParse = prototype[method];
    if (!originalParse) continue;
    prototype[method] = function (this: Command, ...args: unknown[]) {
      const isReady = prepareProgram(this);
      // An export must not run any action, so exit if the program is unsupported.
      if (!isReady && request.wants === 'tree') process.exit(1);
      if (isReady && (request.wants === 'tree' || (request.wantsFirstPage && !hasVisibleHelpFlag(this)))) {
        if (mayBePreliminaryParser(this)) sendProvisionalReply(request, () => walkCommands(this, [], 'export'));
        else if (request.launchPath) interceptExecutableLaunch(request, request.launchPath, this);
        else replyFromTree(this, args);
      }
      return originalParse.apply(this, args);
    };
  }
  const { error, outputHelp } = prototype;
  // The oldest versions have no `error` method, and a program may have defined its own under that name.
  if ('error' in prototype)
    prototype.error = function (this: Command, ...args) {
      if (isSupportedVersion(this) && resolveCommandSettings(this).errors === 'brief')
        sendReply(request, { hasExplained: true });
      return error.apply(this, args);
    };

  prototype.outputHelp = function (this: Command, context) {
    if (!prepareProgram(this)) outputHelp.call(this, context);
    else if (request.wants === 'tree') replyFromTree(this, []);
    else capturePage(request, this, () => outputHelp.call(this, context));
  };
}

export function installCommanderPreview(request: PreviewRequest): void {
  watchPrototypes(prototype => patchCommandPrototype(request, prototype));
}
