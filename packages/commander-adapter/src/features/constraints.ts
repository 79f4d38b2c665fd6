import { createViolationFinder, resolveImpliedValues, sliceBeforeFirstFlag } from '@colonnade/core';
import { readSpecForParsing } from '../declarations/command.ts';
import { getForwardedHelpFlag } from '../declarations/option-scope.ts';
import { readArgv, VALUE_SOURCES } from '../declarations/values.ts';
import { createBlankCommand } from '../internals/command.ts';
import type { Command } from '../internals/types.ts';
import { applyAliasArgumentValues, applyAliasOptionValues } from './alias-values.ts';

/**
 * Applies `aliasFor` values to options, and returns a function that checks the constraints. Call that function after
 * the arguments are processed. Violations are reported through `reporter.error()`.
 */
export function startEnforcement(command: Command, reporter = command): () => void {
  const spec = readSpecForParsing(command);
  const implied = resolveImpliedValues(spec, VALUE_SOURCES);
  if (implied.conflictMessage) reporter.error(`error: ${implied.conflictMessage}`, { code: 'colonnade.aliasFor' });
  applyAliasOptionValues(implied);
  const findViolation = createViolationFinder(spec, VALUE_SOURCES, implied);

  return () => {
    applyAliasArgumentValues(command, implied);
    const violation = findViolation(readArgv(spec.declarations));
    if (violation !== undefined) reporter.error(`error: ${violation}`, { code: 'colonnade.constraint' });
  };
}

/**
 * Enforces the constraints that are inherited from `parent` for a subcommand that Colonnade cannot hook: a stand-alone
 * executable, or a command from commander before 9.5. A blank command substitutes for the subcommand. The check is
 * skipped for a help request, but only if the help flag is the first flag in `args`, because after another flag it may
 * be that flag's value.
 */
export function enforceInheritedConstraints(parent: Command, args: readonly string[]): void {
  if (args[sliceBeforeFirstFlag(args).length] === getForwardedHelpFlag(parent)) return;
  startEnforcement(Object.assign(createBlankCommand(parent), { parent }), parent)();
}
