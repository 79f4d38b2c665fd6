// Computes the settings that an adapter passes to the engine, including the environment variables with which a user
// overrides the author's settings.

import {
  ADAPTER_POLICY,
  ADAPTER_POLICY_KEY,
  type FormatterSettings,
  getDefaultPageWidth,
  getEnvVar,
  getTerminalColumns,
  getViewerColumns,
  HelpTheme,
  isThemeName,
  LAYOUT_CHECKS,
  MAX_WIDTH,
  type OutputStream,
  resolveSettings,
  runWithFixedEnvironment,
} from '@colonnade/formatter';
import type { HelpSettings, PageSettings } from '../config/settings.ts';

export function isValidWidthString(text: string): boolean {
  return /^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MAX_WIDTH;
}

/** Returns the page width in cells. The user's `COLONNADE_WIDTH` takes precedence over the author's settings. */
function resolvePageWidth({ width, maxWidth, wrap }: PageSettings, stream: OutputStream | undefined): number {
  const requestedWidth = getEnvVar('COLONNADE_WIDTH');
  if (isValidWidthString(requestedWidth)) return Number(requestedWidth);
  if (requestedWidth === 'full') return getViewerColumns(stream);
  if (width !== undefined) return width;
  // `wrap` is limited to the terminal's width, because the terminal would break longer lines in the middle of words.
  if (wrap !== undefined)
    return Math.min(wrap, maxWidth ?? wrap, (stream?.isTTY && getTerminalColumns(stream, 0)) || Infinity);
  return getDefaultPageWidth(ADAPTER_POLICY, maxWidth, stream);
}

export const LAYOUT_NAMES = ['linear', 'tabular', 'panels'] as const;

function getLayoutOverrides(layoutName: string, settings: FormatterSettings): FormatterSettings {
  if (layoutName === 'panels') return { frame: 'rounded' };
  if (layoutName === 'linear') return { frame: 'none', col2MinWidth: Infinity };
  if (layoutName !== 'tabular') return {};
  const tabularSettings = { frame: 'none', col2MinWidth: 0 } as const;
  // The first column is limited to half the width. On a narrow page, the terms could otherwise leave no width for the
  // descriptions.
  const { col1MaxWidth, width } = resolveSettings({ ...settings, ...tabularSettings });
  return { ...tabularSettings, col1MaxWidth: Math.min(col1MaxWidth, Math.floor(width / 2)) };
}

/** Returns the subset of `settings` that the engine accepts. */
function pickEngineSettings(settings: HelpSettings): FormatterSettings {
  return Object.fromEntries(Object.entries(settings).filter(([name]) => Object.hasOwn(LAYOUT_CHECKS, name)));
}

/**
 * Returns the engine's settings for a page that is written to `stream`. If `stream` is `undefined`, the text is
 * returned to a caller, and has no colour unless `settings.color` is `true`.
 */
export function buildFormatterSettings(settings: HelpSettings, stream: OutputStream | undefined): FormatterSettings {
  const envTheme = getEnvVar('COLONNADE_THEME');
  // These defaults are passed explicitly, so that the constructor of a `HelpFormatter` subclass sees them in its
  // settings.
  const { defaults } = ADAPTER_POLICY;
  const baseSettings = {
    [ADAPTER_POLICY_KEY]: true,
    newlines: defaults.newlines,
    wrapTerms: defaults.wrapTerms,
    ...pickEngineSettings(settings),
    width: resolvePageWidth(settings, stream),
    // A palette that is passed by name may fall back to `neutral`. The user's `COLONNADE_THEME` must not, so it is
    // passed as a `HelpTheme`.
    theme: isThemeName(envTheme) ? HelpTheme.named(envTheme) : (settings.theme ?? defaults.theme),
    color: stream ? settings.color : settings.color === true,
    stream,
  };
  const envLayout = getEnvVar('COLONNADE_LAYOUT');
  const mergedSettings = envLayout ? { ...baseSettings, ...getLayoutOverrides(envLayout, baseSettings) } : baseSettings;
  // Piped output has no frames, because they would interfere with a program that parses it.
  return !mergedSettings.frame || stream?.isTTY || settings.color === true
    ? mergedSettings
    : { ...mergedSettings, frame: 'none' };
}

/**
 * Calls `render` for text that is returned to a caller, using the caller's `color` and `width`. Only `color: 'auto'`
 * uses the stream from `getStream`. Otherwise, if `width` is set, environment variables are ignored, so the text is the
 * same in any environment.
 */
export function renderForCaller(
  { color, width }: HelpSettings,
  getStream: () => OutputStream,
  render: (stream: OutputStream | undefined) => string,
): string {
  if (color === 'auto') return render(getStream());
  return width === undefined ? render(undefined) : runWithFixedEnvironment(() => render(undefined));
}
