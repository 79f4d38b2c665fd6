import {
  type CommandHelp,
  type ConfigFor,
  checkCommandConfig,
  checkHelpSettings,
  findEnforcedConfigKey,
  findEnforcedSetting,
  type HelpSettings,
  mergeSettings,
  SHARING_VERSION,
  warnAboutEnvDefaults,
} from '@colonnade/core';
import { findAttachment, getOrCreateAttachment, watchForLostConfig } from './attach.ts';
import type { Attachment } from './attachment.ts';

// The `colonnade/yargs` entry point. Every export of this file is public API and cannot be removed after a release.
export type { ConfigFor } from '@colonnade/core';
export * from '@colonnade/core/public';

const lastReadByAttachment = new WeakMap<Attachment, Promise<unknown>>();

/**
 * Enables Colonnade's help for the current command of `y` and all its subcommands. Without opt-in settings, it only
 * changes the appearance of help and masks credentials in errors. Call it again in a builder to change the settings for
 * that command and its subcommands.
 * @returns `y`, so that calls can be chained.
 * @throws A `TypeError` if a setting is invalid, or if `y` is not an instance of yargs 16 to 18.
 *
 * @example
 * ```ts
 * import { withHelp } from 'colonnade/yargs';
 * import yargs from 'yargs';
 *
 * withHelp(yargs(process.argv.slice(2)), { frame: 'rounded' }).parse();
 * ```
 */
export function withHelp<Y extends object>(y: Y, settings: HelpSettings = {}): Y {
  checkHelpSettings('settings', settings);
  getOrCreateAttachment(y, 'withHelp').addSettings(mergeSettings([settings]), SHARING_VERSION);
  watchForLostConfig(y, 'withHelp', findEnforcedSetting(settings));
  return y;
}

/**
 * Adds the groups, sections, constraints and other keys of `config` to the current command of `y` only. Repeated calls
 * are cumulative.
 * @returns `y`, so that calls can be chained.
 * @throws A `TypeError` if a key of `config` is invalid, or if `y` is not an instance of yargs 16 to 18.
 *
 * @example
 * ```ts
 * import { configureCommand, mutuallyExclusive } from 'colonnade/yargs';
 * import yargs from 'yargs';
 *
 * const cli = yargs(process.argv.slice(2)).boolean(['json', 'csv']);
 * configureCommand(cli, { groups: { Format: { options: ['json', 'csv'], constraint: mutuallyExclusive } } }).parse();
 * ```
 */
export function configureCommand<Y extends object>(
  y: Y,
  config: ConfigFor<Y extends { argv: infer Values } ? Awaited<Values> : unknown>,
): Y {
  checkCommandConfig('config', config);
  getOrCreateAttachment(y, 'configureCommand').addConfig({ ...config }, SHARING_VERSION);
  watchForLostConfig(y, 'configureCommand', findEnforcedConfigKey(config));
  return y;
}

/**
 * Reads the help of the whole program as plain data, for `renderHelp`, `toMarkdown` and `toMan`.
 * It runs every builder, but no handler or middleware. Do not start a parse on `y` until the promise has settled.
 * @throws The promise rejects with a `RangeError` if the program has more than 10,000 commands, or more than 32 levels
 * of commands.
 *
 * @example
 * ```ts
 * import { readHelp, toMarkdown } from 'colonnade/yargs';
 * import yargs from 'yargs';
 *
 * console.log(toMarkdown(await readHelp(yargs(process.argv.slice(2)))));
 * ```
 */
export async function readHelp(y: object): Promise<CommandHelp> {
  const attachment = getOrCreateAttachment(y, 'readHelp');
  // `readTree` temporarily modifies the instance, so it waits for the previous read and for any synchronous parse to
  // end.
  const treePromise = (lastReadByAttachment.get(attachment) ?? Promise.resolve()).then(() => attachment.readTree());
  lastReadByAttachment.set(attachment, Promise.allSettled([treePromise]));
  return treePromise.then(warnAboutEnvDefaults);
}

/**
 * Returns the brief error for the failure that your `.fail()` handler is handling, with secrets masked, regardless of
 * the `errors` setting.
 *
 * The result is plain text unless `color` is `true`, or is `'auto'` and stderr supports colour. If `width` is set, no
 * environment variable is read unless `color` is `'auto'`.
 * @param y The instance that was passed to `withHelp`, or the third argument of your `.fail()` handler.
 * @param settings Settings that override those of the command.
 * @throws An `Error` if it is called outside a `.fail()` handler, and a `TypeError` if a setting is invalid.
 *
 * @example
 * ```ts
 * import { renderError, withHelp } from 'colonnade/yargs';
 * import yargs from 'yargs';
 *
 * const cli = withHelp(yargs(process.argv.slice(2))).strict();
 * cli.fail(() => {
 *   console.error(renderError(cli, { color: 'auto' }));
 *   process.exit(2);
 * });
 * ```
 */
export function renderError(y: object, settings: HelpSettings = {}): string {
  checkHelpSettings('settings', settings);
  const errorText = findAttachment(y, 'renderError')?.renderFailure(settings);
  if (errorText !== undefined) return errorText;
  throw new Error(
    'renderError found no parse failure to render; call it inside .fail(), before any await, with an instance that was passed to withHelp',
  );
}
