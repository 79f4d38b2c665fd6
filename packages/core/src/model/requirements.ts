// Determines which options a usage line must list to describe a valid command line.

import type { CommandSpec } from '../command-spec.ts';
import { deduplicateByStoredValue, formatConstraintHelp } from '../constraints/binding.ts';
import type { DeclaredOption } from '../declarations/declarations.ts';

/** Alternative options, one of which must be provided. A required option is a requirement with a single alternative. */
export type OptionRequirement = readonly DeclaredOption[];

/**
 * The maximum number of alternatives in a usage line. More would obscure the rest of the line, and the group's heading
 * still states the constraint.
 */
const MAX_ALTERNATIVES = 3;

/**
 * Returns a requirement for each required option in `options`, then one for each set of alternatives that a constraint
 * such as `requireOne` defines among the rest.
 */
export function listOptionRequirements(options: readonly DeclaredOption[], spec: CommandSpec): OptionRequirement[] {
  const flagOptions = options.filter(option => !option.positional);
  const requirements: OptionRequirement[] = deduplicateByStoredValue(flagOptions.filter(option => option.required)).map(
    option => [option],
  );
  const remainingOptions = new Set(flagOptions);
  for (const option of requirements.flat()) remainingOptions.delete(option);
  for (const constraint of spec.constraints) {
    const { rule, options: alternatives } = constraint;
    const { length } = alternatives;
    const requiresOne = rule.branches.length === 0 && !rule.admits(0, length) && rule.admits(1, length);
    const areAllRemaining = alternatives.every(option => remainingOptions.has(option));
    if (!requiresOne || length > MAX_ALTERNATIVES || !areAllRemaining || !formatConstraintHelp(constraint, spec))
      continue;
    requirements.push(alternatives);
    for (const option of alternatives) remainingOptions.delete(option);
  }
  return requirements;
}
