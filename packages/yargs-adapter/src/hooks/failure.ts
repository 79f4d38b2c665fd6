import { overrideMethod } from '@colonnade/core';
import { handleFailure } from '../features/errors.ts';
import type { ValidationStep } from '../internals/types.ts';
import type { Session } from '../session.ts';

export function hookFailures(session: Session, recordFailure: () => ValidationStep | undefined): void {
  overrideMethod(session.host.usage, 'fail', originalFail => (message, error) => {
    handleFailure(session, originalFail, { message, error, step: recordFailure() });
  });
}
