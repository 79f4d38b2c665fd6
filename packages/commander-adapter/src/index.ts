// The `colonnade/commander` entry point. Every export of this file is public API and must stay compatible.

import {
  buildHelpTree,
  type CommandHelp,
  type ConfigFor,
  checkCommandConfig,
  checkHelpSettings,
  findEnforcedConfigKey,
  findEnforcedSetting,
  type HelpSettings,
  mergeSettings,
  warnAboutEnvDefaults,
} from '@colonnade/core';
import { assertTreeSupportsFeature, attachWholeProgram } from './attach.ts';
import { walkCommands } from './features/tree.ts';
import { requireCommand } from './internals/command.ts';

export type { ConfigFor } from '@colonnade/core';
export * from '@colonnade/core/public';

/**
 * Enables Colonnade's help for `program` and all its subcommands. Without opt-in `settings`, it only changes the
 * appearance of help and masks credentials in errors. Call it again on a subcommand to override the settings for that
 * subcommand and its descendants.
 * @returns `program`, so that calls can be chained.
 * @throws A `TypeError` if a setting is invalid, or if `program` is not a `Command` of commander 9.5 to 15.
 *
 * @example
 * ```ts
 * import { withHelp } from 'colonnade/commander';
 * import { Command } from 'commander';
 *
 * withHelp(new Command('app'), { frame: 'rounded' }).parse();
 * ```
 */
export function withHelp<C extends object>(program: C, settings: HelpSettings = {}): C {
  checkHelpSettings('settings', settings);
  const command = requireCommand(program, 'withHelp');
  assertTreeSupportsFeature(findEnforcedSetting(settings), command);
  attachWholeProgram(command)?.settings.push(mergeSettings([settings]));
  return program;
}

/**
 * Adds the groups, sections, constraints and other keys of `config` to `command` only. The configs of repeated calls
 * are combined.
 * @returns `command`, so that calls can be chained.
 * @throws A `TypeError` if a key of `config` is invalid, or if `command` is not a `Command` of commander 9.5 to 15.
 *
 * @example
 * ```ts
 * import { configureCommand, mutuallyExclusive } from 'colonnade/commander';
 * import { Command } from 'commander';
 *
 * const cli = new Command('app').option('--json').option('--csv');
 * configureCommand(cli, { groups: { Format: { options: ['json', 'csv'], constraint: mutuallyExclusive } } }).parse();
 * ```
 */
export function configureCommand<C extends object>(
  command: C,
  config: ConfigFor<C extends { opts(): infer Values } ? Values : unknown>,
): C {
  checkCommandConfig('config', config);
  const targetCommand = requireCommand(command, 'configureCommand');
  assertTreeSupportsFeature(findEnforcedConfigKey(config), targetCommand);
  attachWholeProgram(targetCommand)?.configs.push({ ...config });
  return command;
}

/**
 * Returns the help of `program` and all its subcommands as plain data, for `renderHelp`, `toMarkdown` and `toMan`. It
 * runs no action or hook.
 * @throws The promise rejects with a `RangeError` if there are more than 10,000 commands, or if they are nested more
 * than 32 levels deep.
 *
 * @example
 * ```ts
 * import { readHelp, toMarkdown } from 'colonnade/commander';
 * import { Command } from 'commander';
 *
 * console.log(toMarkdown(await readHelp(new Command('app'))));
 * ```
 */
export async function readHelp(program: object): Promise<CommandHelp> {
  const command = requireCommand(program, 'readHelp');
  assertTreeSupportsFeature('readHelp', command);
  return warnAboutEnvDefaults(buildHelpTree(walkCommands(command, [], 'export')));
}
