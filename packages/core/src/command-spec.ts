// Resolves the configs passed to `configureCommand` against the options and commands that the program declares.

import type { TopicHelp } from './command-help.ts';
import {
  assertSatisfiable,
  type BoundConstraint,
  resolveConstraints,
  resolveGroupConstraints,
} from './constraints/binding.ts';
import type { Declarations } from './declarations/declarations.ts';
import { type Group, resolveGroups } from './declarations/groups.ts';
import { resolveOptionConfigs } from './declarations/option-configs.ts';
import { resolveSections, type Section } from './declarations/sections.ts';
import { resolveTopics } from './declarations/topics.ts';
import { resolveSecrets, type SecretSpec } from './secrets/secret-options.ts';

/**
 * The kind of output in which the paths in default values are shown. A `tree` may be displayed or stored, so it
 * contains no directory of this machine. A `document` is in addition independent of the project directory in which it
 * is generated.
 */
export type PathScope = 'page' | 'tree' | 'document';

/** A command's declarations, with the groups, sections, topics, constraints and secrets that apply to it. */
export interface CommandSpec extends SecretSpec {
  /** Determines how paths in default values are shown. Default: `'page'`. */
  readonly pathScope?: PathScope;
  readonly groups: readonly Group[];
  readonly sections: readonly Section[];
  readonly topics: readonly TopicHelp[];
  readonly constraints: readonly BoundConstraint[];
  /**
   * Errors that affect only the display config, such as a name that matches no option or command. A page omits the
   * unknown names, whereas an export fails.
   */
  readonly configErrors: readonly Error[];
}

export function resolveCommandSpec(declarations: Declarations): CommandSpec {
  const configErrors: Error[] = [];
  const reportError = (error: Error): void => void configErrors.push(error);
  const groups = resolveGroups(declarations, reportError);
  const constraints = [
    ...groups.flatMap(group => resolveGroupConstraints(declarations, group)),
    ...resolveConstraints(declarations),
  ];
  const spec = {
    ...resolveSecrets(resolveOptionConfigs(declarations, reportError)),
    groups,
    constraints,
    sections: resolveSections(declarations, reportError),
    topics: resolveTopics(declarations, reportError),
    configErrors,
  };
  if (!declarations.isPartial) for (const constraint of constraints) assertSatisfiable(spec, constraint);
  return spec;
}
