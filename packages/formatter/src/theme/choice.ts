// Validates the setting `theme`, and resolves it to the `HelpTheme` that suits the terminal's background.

import { type Check, createCheck, createRequiredFieldsCheck, isRecord } from '../checks.ts';
import { detectTerminalBackground } from '../terminal.ts';
import { isPaletteName, NAMED_PALETTES } from './named-palettes.ts';
import { SLOTS, type ThemeStyles } from './slots.ts';
import { HelpTheme, isThemeName, THEME_NAMES, type ThemeName } from './theme.ts';

type OneTheme = HelpTheme | ThemeName;

/**
 * A theme or theme name, or an object with one for each terminal background. `OneTheme` stands for a `HelpTheme` or a
 * `ThemeName`. `unknown` is used if the terminal does not report its background, and defaults to the value of `dark`.
 */
export type ThemeChoice =
  OneTheme | { readonly dark: OneTheme; readonly light: OneTheme; readonly unknown?: OneTheme | undefined };

// `instanceof` is not used, because the `colonnade` command receives themes that were created by the previewed
// program's copy of the package.
const checkSingleTheme: Check = createCheck(
  `a HelpTheme, or one of the names ${THEME_NAMES.join(', ')}`,
  value => isThemeName(value) || (isRecord(value) && SLOTS.every(slot => typeof value[slot] === 'function')),
);

function isThemePair(value: unknown): value is Exclude<ThemeChoice, OneTheme> {
  return isRecord(value) && ('dark' in value || 'light' in value || 'unknown' in value);
}

const checkThemePair: Check = createRequiredFieldsCheck(
  { dark: checkSingleTheme, light: checkSingleTheme },
  { unknown: checkSingleTheme },
);

export function checkTheme(name: string, value: unknown): void {
  (isThemePair(value) ? checkThemePair : checkSingleTheme)(name, value);
}

/** Returns whether `choice` consists only of theme names, so that it can be serialised as JSON. */
export function hasOnlyThemeNames(choice: ThemeChoice | undefined): boolean {
  return isThemePair(choice)
    ? [choice.dark, choice.light, choice.unknown ?? choice.dark].every(isThemeName)
    : isThemeName(choice);
}

/**
 * Returns `'neutral'` if `name` is a palette for the opposite background, on which it would be unreadable. Otherwise
 * returns `name`.
 */
function resolveReadableThemeName(name: ThemeName): ThemeName {
  if (!isPaletteName(name)) return name;
  const terminalBackground = detectTerminalBackground();
  return terminalBackground && (terminalBackground === 'light') !== Boolean(NAMED_PALETTES[name].isLight)
    ? 'neutral'
    : name;
}

export function resolveTheme(choice: ThemeChoice): HelpTheme {
  const theme = isThemePair(choice) ? (choice[detectTerminalBackground() ?? 'unknown'] ?? choice.dark) : choice;
  if (theme instanceof HelpTheme) return theme;
  if (typeof theme === 'string') return HelpTheme.named(resolveReadableThemeName(theme));
  // `theme` has every slot, but may be a plain object without the methods of `HelpTheme`.
  const styles: ThemeStyles = theme;
  return new HelpTheme(Object.fromEntries(SLOTS.map(slot => [slot, styles[slot]])));
}
