// Hooks the steps of yargs' validation, and checks Colonnade's constraints after the last step.

import { type Argv, overrideMethod, replaceField } from '@colonnade/core';
import { VALIDATION_STEPS, type ValidationStep } from '../internals/types.ts';
import type { Session } from '../session.ts';
import type { ParseState } from '../state/parse-state.ts';

/** The state of a validation pass that is in progress. */
interface ValidationPass {
  readonly state: ParseState;
  /** Whether one of yargs' built-in validation steps has failed. */
  hasFailed?: boolean;
  /**
   * Whether constraints are skipped because yargs printed output, such as a completion script, instead of running the
   * command.
   */
  readonly isSkipped: boolean;
}

function startValidationPass(session: Session, argv: Argv): ValidationPass | undefined {
  const { host } = session;
  const state = session.parseLog.findState(argv);
  if (!state) return undefined;
  if (host.validatesCopy && argv !== state.parsed.argv) state.enforcement?.addImpliedValues?.(argv);
  return { state, isSkipped: state.hasPrintedOutput ?? (host.hasOutput() && !state.hadOutput) };
}

function checkConstraints(session: Session, { state, hasFailed, isSkipped }: ValidationPass, argv: Argv): void {
  const violation = isSkipped ? undefined : state.enforcement?.findViolation(argv);
  if (violation === undefined) return;
  if (!hasFailed) session.host.usage.fail(violation);
  // Set the output flag, or yargs would run the command's handler after the author's `.fail()` handler returns.
  session.host.setHasOutput();
}

/**
 * Returns the function to call on each failure. That function returns the current validation step, if any. The step
 * identifies the cause of the failure, which a translated message does not.
 */
export function hookValidation(session: Session): () => ValidationStep | undefined {
  let pass: ValidationPass | undefined;
  const current: { step?: ValidationStep | undefined } = {};
  const runStep = (step: ValidationStep, validate: () => unknown): unknown => {
    using _step = replaceField(current, 'step', step);
    return validate();
  };
  for (const name of VALIDATION_STEPS) {
    overrideMethod(session.host.validation, name, originalStep => (...args) => {
      if (name === 'nonOptionCount') pass = startValidationPass(session, args[0] as Argv);
      const result = runStep({ name, args }, () => originalStep(...args));
      if (name === 'conflicting' && pass) checkConstraints(session, pass, args[0] as Argv);
      return result;
    });
  }
  return () => {
    if (pass) pass.hasFailed = true;
    return current.step;
  };
}
