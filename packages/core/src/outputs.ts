// The public functions that render help as text. Each validates its arguments before it does any other work.

import {
  type Check,
  checkString,
  checkWidth,
  createChoiceCheck,
  createFieldsCheck,
  type OutputStream,
  PALETTE_NAMES,
} from '@colonnade/formatter';
import type { CommandHelp } from './command-help.ts';
import { checkHelpSettings, type HelpSettings, hasModelTransforms } from './config/settings.ts';
import { warnAboutEnvDefaults } from './export/env-default-warnings.ts';
import { type ManOptions, renderManPage } from './export/man.ts';
import { type MarkdownOptions, renderMarkdownDocument } from './export/markdown.ts';
import { renderSvg, type SvgOptions } from './export/svg.ts';
import { completeLabels } from './i18n/locales.ts';
import { checkCommandHelp } from './model/check.ts';
import { withSortingAndEdits } from './model/sort-and-edit.ts';
import { copyLiveSettings } from './model/stored-settings.ts';
import { getProcessArguments, getStandardStreamInfo } from './process.ts';
import { parsePageColorFlags } from './render/color-flags.ts';
import { renderForCaller } from './render/preferences.ts';
import { renderPage } from './render/render.ts';

const checkMarkdownOptions: Check = createFieldsCheck({ headingLevel: createChoiceCheck(1, 2, 3, 4, 5, 6) });
const checkManOptions: Check = createFieldsCheck({ version: checkString, summary: checkString });
const checkSvgOptions: Check = createFieldsCheck({
  background: createChoiceCheck('dark', 'light', ...PALETTE_NAMES),
  columns: checkWidth,
});

/**
 * Returns `optionsOrIndex`, or `{}` if it is absent or the caller is `Array.prototype.map`, which passes an index and
 * `mappedArray` instead of options. This lets each output function be used as a `map` callback.
 */
function ignoreMapArguments<Options extends object>(
  optionsOrIndex: Options | number | undefined,
  mappedArray: unknown,
): Options {
  return (optionsOrIndex === undefined || Array.isArray(mappedArray) ? {} : optionsOrIndex) as Options;
}

/**
 * Validates `command` and adds any missing labels. Help passed in by the author may have been stored by an earlier
 * release, and may then lack labels that a page needs.
 */
function validateStoredHelp(command: CommandHelp): CommandHelp {
  checkCommandHelp(command);
  const addMissingLabels = (page: CommandHelp): CommandHelp =>
    copyLiveSettings(page, {
      ...page,
      labels: completeLabels(page.labels),
      commands: page.commands.map(addMissingLabels),
    });
  return completeLabels(command.labels) === command.labels ? command : addMissingLabels(command);
}

/** Renders the `--help` page of `command` as plain text. This overload can be used as a `map` callback. */
export function renderHelp(command: CommandHelp): string;
/**
 * Renders the `--help` page of `command`, without a trailing newline.
 *
 * The result is plain text unless `color` is `true`, or is `'auto'`, which follows the colour support of stdout. If
 * `width` is set and `color` is not `'auto'`, no environment variable is read, so the result is suitable for a snapshot
 * test.
 * @param settings Settings that override those stored in `command`.
 * @throws A `TypeError` that names the invalid field of `command` or the invalid setting, or a `RangeError` if
 * `command` was stored by a later release.
 *
 * @example
 * ```ts
 * import { describeCommand, renderHelp } from 'colonnade/parse-args';
 *
 * console.log(renderHelp(describeCommand({ name: 'app' }), { width: 80 }));
 * ```
 */
export function renderHelp(command: CommandHelp, settings?: HelpSettings): string;
export function renderHelp(
  command: CommandHelp,
  settingsOrIndex?: HelpSettings | number,
  mappedArray?: unknown,
): string {
  const settings = ignoreMapArguments(settingsOrIndex, mappedArray);
  const page = validateStoredHelp(command);
  checkHelpSettings('settings', settings);
  const editedPage = hasModelTransforms(settings) ? withSortingAndEdits(page, settings) : page;
  const getStdout = (): OutputStream =>
    getStandardStreamInfo('stdout', parsePageColorFlags(getProcessArguments(), command));
  return renderForCaller(settings, getStdout, stream => renderPage(editedPage, settings, stream));
}

/**
 * Renders `command` and all its descendants as one Markdown document, which CommonMark, GitHub and MDX parse
 * identically.
 * @throws A `TypeError` that names the invalid field of `command` or the invalid option, or a `RangeError` if `command`
 * was stored by a later release.
 *
 * @example
 * ```ts
 * import { describeCommand, toMarkdown } from 'colonnade/parse-args';
 *
 * console.log(toMarkdown(describeCommand({ name: 'app' }), { headingLevel: 2 }));
 * ```
 */
export function toMarkdown(command: CommandHelp, options?: MarkdownOptions): string;
/** Renders `command` as Markdown with the default options. This overload allows `commands.map(toMarkdown)`. */
export function toMarkdown(command: CommandHelp): string;
export function toMarkdown(
  command: CommandHelp,
  optionsOrIndex?: MarkdownOptions | number,
  mappedArray?: unknown,
): string {
  const options = ignoreMapArguments(optionsOrIndex, mappedArray);
  const tree = validateStoredHelp(command);
  checkMarkdownOptions('options', options);
  return renderMarkdownDocument(warnAboutEnvDefaults(tree), options);
}

/**
 * Renders `command` and all its descendants as one man page in section 1. This overload can be used as a `map`
 * callback.
 */
export function toMan(command: CommandHelp): string;
/**
 * Renders `command` and all its descendants as one man page in section 1. The page contains no date, so builds are
 * reproducible.
 * @throws A `TypeError` that names the invalid field of `command` or the invalid option, or a `RangeError` if `command`
 * was stored by a later release.
 *
 * @example
 * ```ts
 * import { describeCommand, toMan } from 'colonnade/parse-args';
 *
 * console.log(toMan(describeCommand({ name: 'app' }), { version: '1.2.0' }));
 * ```
 */
export function toMan(command: CommandHelp, options?: ManOptions): string;
export function toMan(command: CommandHelp, optionsOrIndex?: ManOptions | number, mappedArray?: unknown): string {
  const options = ignoreMapArguments(optionsOrIndex, mappedArray);
  const tree = validateStoredHelp(command);
  checkManOptions('options', options);
  return renderManPage(warnAboutEnvDefaults(tree), options);
}

/** Renders `ansiText`, including its colours, as an SVG image. This overload can be used as a `map` callback. */
export function toSvg(ansiText: string): string;
/**
 * Renders the terminal output `ansiText`, including its colours, as an SVG image for a README.
 * @throws A `TypeError` if `options` has an unknown key or an unknown `background`.
 *
 * @example
 * ```ts
 * import { describeCommand, renderHelp, toSvg } from 'colonnade/parse-args';
 *
 * const page = renderHelp(describeCommand({ name: 'app' }), { width: 80, color: true, theme: 'nord' });
 * console.log(toSvg(page, { background: 'nord' }));
 * ```
 */
export function toSvg(ansiText: string, options?: SvgOptions): string;
export function toSvg(ansiText: string, optionsOrIndex?: SvgOptions | number, mappedArray?: unknown): string {
  const options = ignoreMapArguments(optionsOrIndex, mappedArray);
  checkString('ansiText', ansiText);
  checkSvgOptions('options', options);
  return renderSvg(ansiText, options);
}
