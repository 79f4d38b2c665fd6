// Stores a page's settings in its model. Serializable settings go into `CommandHelp.settings`. The live settings, such
// as functions, go into a non-enumerable property of that object.

import { hasOnlyThemeNames } from '@colonnade/formatter';
import type { CommandHelp } from '../command-help.ts';
import { type HelpSettings, type LabelledSettings, mergeSettings, type PageSettings } from '../config/settings.ts';
import type { PageTexts } from '../declarations/declarations.ts';
import { resolveLabels } from '../i18n/labels.ts';

const WIDTH_SETTING_NAMES = ['width', 'maxWidth', 'col1MaxWidth', 'col2MinWidth', 'wrap'];
/** These settings are not stored: the model already shows their effect, or they only affect parsing. */
const UNSTORED_SETTING_NAMES = [
  'labels',
  'sortOptions',
  'sortCommands',
  'editHelp',
  'helpCommand',
  'conciseHelp',
  'prefixMatching',
  'errors',
];

/** A hint line: a `label` such as "Run '%s' for help.", and in `words` the command line that replaces its `%s`. */
export interface HintLine {
  readonly label: string;
  readonly words: readonly string[];
}

interface LiveState {
  /** The hint line at the end of a concise page. */
  readonly advice?: HintLine;
  neverWraps(): boolean;
  readonly settings: HelpSettings;
}

/**
 * The property key of the `LiveState`. It is a global symbol, because another copy of the package may render the tree.
 */
const LIVE_STATE_KEY = Symbol.for('colonnade.live');

function getLiveState(command: CommandHelp): LiveState | undefined {
  return Reflect.get(command.settings, LIVE_STATE_KEY);
}

/**
 * Returns a copy of `command` with `liveState` attached. The property is non-enumerable, so that the command still
 * equals its parsed JSON. It is defined on `settings`, because a shallow copy such as `{...command}` keeps that object.
 */
function withLiveState(command: CommandHelp, liveState: LiveState | undefined): CommandHelp {
  return { ...command, settings: Object.defineProperty({ ...command.settings }, LIVE_STATE_KEY, { value: liveState }) };
}

/** Replaces each `$0` in `text` with `programName`. */
export function substituteProgramName(text: string, programName = ''): string {
  // A `$0` that starts a price, such as `$0.05`, is not replaced.
  return text.replace(/\$0(?![.,]?\d)/g, () => programName);
}

export function storeSettings(
  settings: HelpSettings,
  { wrap, neverWraps }: PageTexts,
  buildModel: (storedSettings: CommandHelp['settings']) => CommandHelp,
): CommandHelp {
  const { theme, rowSep, linearRowSep, formatter, ...otherSettings } = settings;
  const keepIfSerializable = (value: unknown): unknown =>
    ['string', 'boolean'].includes(typeof value) ? value : undefined;
  const serializableSettings = {
    theme: hasOnlyThemeNames(theme) ? theme : undefined,
    rowSep: keepIfSerializable(rowSep),
    linearRowSep: keepIfSerializable(linearRowSep),
  };
  const entries = Object.entries({ ...otherSettings, wrap, ...serializableSettings })
    .filter(([name, value]) => value !== undefined && !UNSTORED_SETTING_NAMES.includes(name))
    .map(([name, value]) => [name, value === Infinity ? 'Infinity' : value]);
  const command = buildModel(Object.fromEntries(entries));
  return withLiveState(command, { neverWraps, settings: { theme, rowSep, linearRowSep, formatter } });
}

export function copyLiveSettings(original: CommandHelp, copy: CommandHelp): CommandHelp {
  return withLiveState(copy, getLiveState(original));
}

export function withHintLine(original: CommandHelp, copy: CommandHelp, hintLine: HintLine): CommandHelp {
  return withLiveState(copy, { ...(getLiveState(original) as LiveState), advice: hintLine });
}

export function getHintLine(command: CommandHelp): HintLine | undefined {
  return getLiveState(command)?.advice;
}

export function parseStoredSettings(settings: CommandHelp['settings']): PageSettings {
  const infiniteWidthNames = WIDTH_SETTING_NAMES.filter(name => settings[name] === 'Infinity');
  return { ...settings, ...Object.fromEntries(infiniteWidthNames.map(name => [name, Infinity])) };
}

export function resolvePageSettings(command: CommandHelp, overrides: HelpSettings = {}): LabelledSettings {
  const liveState = getLiveState(command);
  const width = liveState?.neverWraps() ? Infinity : undefined;
  const settings = mergeSettings([{ width }, parseStoredSettings(command.settings), liveState?.settings, overrides]);
  return { ...settings, labels: resolveLabels(command.labels, settings.labels) };
}
