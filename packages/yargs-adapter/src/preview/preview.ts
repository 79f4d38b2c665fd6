// Hooks a program's yargs instances so that they reply to a request from the `colonnade` command.

import {
  type CommandNode,
  checkSharingVersion,
  createHelpReply,
  describeMissingMember,
  getSelections,
  getSettingOverrides,
  hasReplied,
  overrideMethod,
  type PreviewRequest,
  REQUEST_ENV_NAME,
  SHARING_VERSION,
  sendProvisionalReply,
  sendReply,
  sendTreeAndExit,
} from '@colonnade/core';
import { attachSession } from '../attach.ts';
import { walkCommands } from '../features/tree.ts';
import { findBuiltInOptionName } from '../internals/built-in-names.ts';
import { createHost, type Host, isUnsupportedVersion } from '../internals/host.ts';
import { findMissingMember } from '../internals/private-members.ts';
import type { Yargs } from '../internals/types.ts';
import { Session } from '../session.ts';
import { reportIgnoredKeys } from './ignored-keys.ts';
import { watchInstances } from './watch-instances.ts';

const UNIDENTIFIED_PARSER_MESSAGE =
  'cannot identify the main parser: the yargs instance declares no options or commands';

function hasHelpFlag(host: Host): boolean {
  const { key, alias } = host.y.getOptions();
  return Object.hasOwn(key, 'help') || Object.entries(alias).flat(2).includes('help');
}

/** The state that all yargs instances of a program share. */
interface InstanceRegistry {
  /** The instances that have not parsed yet. */
  readonly pendingHosts: Set<Host>;
  isReadingTree: boolean;
}

function hasCommands({ commands }: Host): boolean {
  return commands.getCommands().length > 0;
}

/** Returns the names of the options that the author declared, without the built-in help and version options. */
function listCustomOptionNames(host: Host): string[] {
  const builtInNames = [findBuiltInOptionName(host, 'help'), findBuiltInOptionName(host, 'version')];
  return Object.keys(host.y.getOptions().key).filter(name => !builtInNames.includes(name));
}

function hasNoDeclarations(host: Host): boolean {
  return listCustomOptionNames(host).length === 0 && !hasCommands(host) && host.usage.getUsage().length === 0;
}

/**
 * Whether `host` may be a preliminary parser. Some programs parse a few options, such as `--config`, before they create
 * their main parser. A preliminary parser accepts unknown options, and has no commands or help text.
 */
function mayBePreliminaryParser(host: Host): boolean {
  const { y, usage } = host;
  const isStrict = y.getStrict() || y.getStrictOptions();
  const describesOptions = listCustomOptionNames(host).some(name => name !== 'config' && usage.getDescriptions()[name]);
  const hasPage =
    findBuiltInOptionName(host, 'help') !== undefined || usage.getUsage().length > 0 || y.customScriptName;
  return !(isStrict || describesOptions || hasPage || hasCommands(host));
}

function attachPreview(request: PreviewRequest, host: Host, registry: InstanceRegistry): void {
  const { y, logger } = host;
  if (request.programName) y.$0 = request.programName;
  let isPageNext = false;
  const session = new Session(host, {
    render(page, stream) {
      sendReply(request, createHelpReply(request, page, stream?.forcesColor));
      isPageNext = true;
      return '';
    },
    onBriefError: () => sendReply(request, { hasExplained: true }),
    pathScope: request.isPicture ? 'document' : 'page',
  });
  const attachment = attachSession(session);
  // Keep a reference to the original `addSettings`, so that the preview's settings do not count as a call by the
  // program.
  const { addSettings } = attachment;
  addSettings({}, SHARING_VERSION);
  const recordProgramCall = reportIgnoredKeys(request, session);
  for (const method of ['addSettings', 'addConfig'] as const) {
    overrideMethod(attachment, method, originalMethod => (settingsOrConfig: object, sharingVersion: number) => {
      checkSharingVersion(request, sharingVersion);
      recordProgramCall();
      originalMethod(settingsOrConfig, sharingVersion);
    });
  }

  // `render` returns an empty page to the program. Suppress it, because the logger would print a blank line.
  for (const method of ['log', 'error'] as const) {
    overrideMethod(logger, method, originalPrint => (...args) => {
      const isPage = isPageNext && args[0] === '';
      isPageNext = false;
      if (!isPage) originalPrint(...args);
    });
  }

  let isAwaited = false;
  overrideMethod(y, 'parseAsync', originalParseAsync => (...args) => {
    isAwaited = true;
    return originalParseAsync(...args);
  });

  registry.pendingHosts.add(host);
  overrideMethod(host.parseMethodOwner, host.parseMethodKey, originalParse => (...callArgs) => {
    const [args, parseOnly, fromCommand] = callArgs;
    if (parseOnly || fromCommand) return originalParse(...callArgs);
    // A builder may parse with a separate instance while the tree is being read. That parse must not print anything or
    // run a command.
    if (registry.isReadingTree) return originalParse(args, true);
    registry.pendingHosts.delete(host);
    addSettings(getSettingOverrides(request), SHARING_VERSION);
    if (request.calledAs) y.$0 = request.calledAs;
    // Child processes that the program starts from now on must not inherit the preview request.
    delete process.env[REQUEST_ENV_NAME];
    const needsTree = request.wants === 'tree' || (request.wantsFirstPage && !hasHelpFlag(host));
    if (!needsTree) return originalParse(...callArgs);
    // If a pending instance has commands and this one has none, the pending instance is the main parser.
    if (!hasCommands(host) && [...registry.pendingHosts].some(hasCommands)) return originalParse(args, true);

    const readInstanceTree = (): CommandNode | Promise<CommandNode> => {
      if (hasNoDeclarations(host)) throw new Error(UNIDENTIFIED_PARSER_MESSAGE);
      return walkCommands(session, { names: [], purpose: 'export', selections: getSelections(request) });
    };
    registry.isReadingTree = true;
    if (!mayBePreliminaryParser(host)) return sendTreeAndExit(request, readInstanceTree, { isAwaited });
    // A preliminary parser has no commands and therefore no async builder, so the tree is read synchronously.
    sendProvisionalReply(request, () => readInstanceTree() as CommandNode);
    registry.isReadingTree = false;
    return originalParse(...callArgs);
  });
}

function findUnsupportedReason(instance: object): string | undefined {
  if (isUnsupportedVersion(instance)) return 'it uses a version of yargs before 16; expected 16, 17 or 18';
  const missingMember = findMissingMember(instance as Yargs);
  return missingMember && describeMissingMember(missingMember);
}

export function installYargsPreview(request: PreviewRequest): void {
  const registry: InstanceRegistry = { pendingHosts: new Set(), isReadingTree: false };
  watchInstances(instance => {
    const isFirstReply = !hasReplied(request);
    const error = findUnsupportedReason(instance);
    if (!error) attachPreview(request, createHost(instance as Yargs), registry);
    if (isFirstReply) sendReply(request, error ? { error, isUnsupported: true } : {});
  });
}
