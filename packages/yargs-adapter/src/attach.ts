import { findUnreplaceableMethods } from '@colonnade/core';
import { ATTACHMENT, type Attachment } from './attachment.ts';
import { attachFallback } from './fallback.ts';
import { renderFailure } from './features/errors.ts';
import { readHelpTree } from './features/tree.ts';
import { ActiveParses } from './hooks/active-parses.ts';
import { hookCompletion } from './hooks/completion.ts';
import { hookFailures } from './hooks/failure.ts';
import { hookHelp } from './hooks/help.ts';
import { hookParsing } from './hooks/parse.ts';
import { hookValidation } from './hooks/validation.ts';
import { createHost, resolveYargsInstance } from './internals/host.ts';
import { findMissingMember } from './internals/private-members.ts';
import { refreshSingletonMethods, watchSingleton } from './internals/singleton.ts';
import { Session } from './session.ts';
import { RECORDED_METHODS } from './state/recorder.ts';

export function attachSession(session: Session): Attachment {
  const activeParses = new ActiveParses();
  hookParsing(session, activeParses);
  hookHelp(session, activeParses);
  hookFailures(session, hookValidation(session));
  hookCompletion(session);
  const attachment: Attachment = {
    addSettings: settings => void session.tracker.level.settings.push(settings),
    addConfig: config => void session.tracker.level.configs.push(config),
    hasParsed: () => session.parseLog.states.length > 0,
    renderFailure: settings => renderFailure(session, settings),
    readTree: () => readHelpTree(session),
  };
  // yargs passes the usage object to a `.fail()` handler, although its types declare that argument as the instance. So
  // both objects get the attachment.
  for (const owner of [session.host.y, session.host.usage])
    Object.defineProperty(owner, ATTACHMENT, { value: attachment });
  return attachment;
}

export function findAttachment(target: unknown, callerName: string): Attachment | undefined {
  return Reflect.get(Object(target), ATTACHMENT) ?? Reflect.get(resolveYargsInstance(target, callerName), ATTACHMENT);
}

export function getOrCreateAttachment(target: unknown, callerName: string): Attachment {
  const y = resolveYargsInstance(target, callerName);
  const existingAttachment: Attachment | undefined = Reflect.get(y, ATTACHMENT);
  if (existingAttachment) return existingAttachment;
  const missingMember = findUnreplaceableMethods('yargs', y) ?? findMissingMember(y);
  const attachment = missingMember ? attachFallback(y, missingMember) : attachSession(new Session(createHost(y)));
  refreshSingletonMethods(y, target, [...RECORDED_METHODS, 'getCompletion', 'parse', 'parseSync']);
  return attachment;
}

/**
 * If `target` is the yargs singleton and `enforcedKey` is set, makes `yargs(args)` throw when it replaces the instance
 * before any parse. The enforced config would otherwise be lost silently.
 */
export function watchForLostConfig(target: unknown, callerName: string, enforcedKey: string | undefined): void {
  if (!enforcedKey) return;
  const y = resolveYargsInstance(target, callerName);
  watchSingleton(y, target, () => {
    if (getOrCreateAttachment(y, callerName).hasParsed()) return;
    throw new Error(
      `yargs(args) creates a new instance, which lacks the "${enforcedKey}" that ${callerName}(yargs) set on the previous one; call ${callerName}(yargs(args)) and use its return value`,
    );
  });
}
