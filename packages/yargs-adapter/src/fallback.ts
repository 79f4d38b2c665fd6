// The fallback for a version of yargs that lacks a required private member. The program keeps yargs' built-in help, and
// any enforced config, such as a constraint or a secret, throws.

import {
  assertFeatureSupported,
  findEnforcedConfigKey,
  findEnforcedOptionKey,
  findEnforcedSetting,
  logFallback,
  type MissingMember,
  overrideMethod,
  replaceField,
} from '@colonnade/core';
import { ATTACHMENT, type Attachment } from './attachment.ts';
import type { ExtraOptionKeys, Yargs } from './internals/types.ts';
import { readExtraOptionKeys } from './state/recorder.ts';

export function attachFallback(y: Yargs, missingMember: MissingMember): Attachment {
  logFallback(missingMember);
  const currentFailure: { message?: string | undefined } = {};
  const attachment: Attachment = {
    addSettings: settings => assertFeatureSupported(missingMember, findEnforcedSetting(settings)),
    addConfig: config => assertFeatureSupported(missingMember, findEnforcedConfigKey(config)),
    hasParsed: () => false,
    renderFailure: () => currentFailure.message ?? (assertFeatureSupported(missingMember, 'renderError') as never),
    readTree: () => assertFeatureSupported(missingMember, 'readHelp') as never,
  };
  if (!Reflect.defineProperty(y, ATTACHMENT, { value: attachment })) return attachment;
  const canReplace = (method: string): boolean => Object.getOwnPropertyDescriptor(y, method)?.configurable !== false;
  // Record the failure message while the `.fail()` handler runs, so that `renderError` returns yargs' built-in message.
  if (canReplace('fail'))
    overrideMethod(y, 'fail', originalFail => handler => {
      if (typeof handler !== 'function') return originalFail(handler);
      return originalFail((message: string | null, error: unknown, ...rest: unknown[]) => {
        if (rest[0]) Reflect.defineProperty(rest[0], ATTACHMENT, { value: attachment });
        using _message = replaceField(currentFailure, 'message', message ?? String(error));
        return handler(message, error, ...rest);
      });
    });
  // The enforced keys `secret` and `env` can also be passed to yargs' declaration methods, so those calls are checked
  // too.
  for (const method of (['option', 'options', 'positional'] as const).filter(canReplace)) {
    overrideMethod(y, method, originalDeclare => (...args: [name: never, options?: ExtraOptionKeys]) => {
      assertFeatureSupported(missingMember, findEnforcedOptionKey(readExtraOptionKeys(args[1])));
      return originalDeclare(...args);
    });
  }
  return attachment;
}
