import type { CommandConfig, CommandHelp, HelpSettings } from '@colonnade/core';

/**
 * The object that `withHelp` attaches to one yargs instance. Another copy of the package may find it and call these
 * methods, as happens under the `colonnade` command. That copy passes its own `SHARING_VERSION` as `sharingVersion`.
 */
export interface Attachment {
  addSettings(settings: HelpSettings, sharingVersion: number): void;
  addConfig(config: CommandConfig, sharingVersion: number): void;
  hasParsed(): boolean;
  /**
   * Renders the failure that the author's `.fail()` handler is handling. Returns `undefined` if no handler is running.
   */
  renderFailure(settings: HelpSettings): string | undefined;
  readTree(): CommandHelp | Promise<CommandHelp>;
}

export const ATTACHMENT = Symbol.for('colonnade.attachment');
