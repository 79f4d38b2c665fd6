// The `colonnade/parse-args` entry point. Everything exported here is public API and cannot be removed once released.

import { type CommandConfig, type CommandHelp, checkCommandConfig } from '@colonnade/core';
import { checkDescription } from './check.ts';
import type { CommandDescription } from './description.ts';
import { readDescription } from './read.ts';

export * from '@colonnade/core/public';
export type { CommandDescription, OptionDescription, PositionalDescription } from './description.ts';

/**
 * Builds the help of a command and all its descendants from `description`. It does not parse arguments, so it works
 * with any parser.
 * @param config The config that `configureCommand` accepts in the other adapters. Its `settings` apply to every
 * command.
 * @throws A `TypeError` that names the invalid field, or an `Error` if `config` refers to an unknown option or command.
 *
 * @example
 * ```ts
 * import { describeCommand, renderHelp } from 'colonnade/parse-args';
 *
 * const options = { out: { type: 'string', short: 'o', help: 'Where to write' } } as const;
 * console.log(renderHelp(describeCommand({ name: 'site', options }), { color: 'auto' }));
 * ```
 */
export function describeCommand(description: CommandDescription, config: CommandConfig = {}): CommandHelp {
  checkDescription(description);
  checkCommandConfig('config', config);
  return readDescription(description, config);
}
