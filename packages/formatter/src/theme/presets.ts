// The presets leave `command` and `border` unset. These slots fall back to `col1` and `separator`, so they also change
// when `HelpTheme.with` replaces those.
import type { Color } from './color.ts';
import type { ThemeStyles } from './slots.ts';
import { style } from './style.ts';

/** The colours that differ between the presets. */
type PresetColors = Readonly<Record<'name' | 'value' | 'constraint' | 'match' | 'error', Color>>;

/** Returns the styles that all coloured presets share. A preset may override some of them. */
function createBaseStyles({ name, value, constraint, match, error }: PresetColors): ThemeStyles {
  return {
    invokedCommand: style({ fg: name }),
    col1: style({ fg: name }),
    flag: style({ fg: name }),
    placeholder: style({ fg: value }),
    example: style({ fg: value }),
    code: style({ fg: value }),
    constraint: style({ fg: constraint }),
    match: style({ fg: match, bold: true, underline: true }),
    required: style({ fg: error }),
    error: style({ fg: error, bold: true }),
    deprecated: style({ fg: 'magenta' }),
    hint: style({ dim: true }),
    separator: style({ dim: true }),
  };
}

function createDarkStyles(): ThemeStyles {
  return {
    ...createBaseStyles({
      name: 'brightYellow',
      value: 'cyan',
      constraint: 'magenta',
      match: 'brightGreen',
      error: 'brightRed',
    }),
    heading: style({ fg: 'brightWhite', bold: true }),
    alias: style({ fg: 'yellow' }),
    aliasSecondary: style({ fg: 'white' }),
    link: style({ fg: 'brightBlue', underline: true }),
  };
}

function createLightStyles(): ThemeStyles {
  return {
    ...createBaseStyles({ name: 'yellow', value: 'blue', constraint: 'red', match: 'green', error: 'red' }),
    heading: style({ fg: 'brightBlue' }),
    link: style({ fg: 'blue', underline: true }),
  };
}

/**
 * Returns Colonnade's default styles in three hues. Names are bold, and headings and links keep the terminal's default
 * colour.
 */
function createBoldNameStyles({
  name,
  value,
  accent,
}: Readonly<Record<'name' | 'value' | 'accent', Color>>): ThemeStyles {
  return {
    ...createBaseStyles({ name, value, constraint: accent, match: accent, error: 'red' }),
    invokedCommand: style({ fg: name, bold: true }),
    col1: style({ fg: name, bold: true }),
    example: style({ fg: name }),
    heading: style({ bold: true }),
    aliasSecondary: style({ dim: true }),
    link: style({ underline: true }),
  };
}

function createNeutralStyles(): ThemeStyles {
  return createBoldNameStyles({ name: 'cyan', value: 'green', accent: 'magenta' });
}

/** Returns the styles of `auto` on a light background, where the yellow of cloup's `light` theme is unreadable. */
export function createAutoLightStyles(): ThemeStyles {
  return createBoldNameStyles({ name: 'blue', value: 'magenta', accent: 'red' });
}

function createMonoStyles(): ThemeStyles {
  const bold = style({ bold: true });
  return {
    hint: style({ dim: true }),
    separator: style({ dim: true }),
    invokedCommand: bold,
    col1: bold,
    heading: style({ bold: true, underline: true }),
    constraint: style({ dim: true }),
    aliasSecondary: style({ dim: true }),
    placeholder: style({ underline: true }),
    required: bold,
    deprecated: bold,
    error: bold,
    flag: bold,
    code: bold,
    link: style({ underline: true }),
    match: style({ bold: true, underline: true }),
  };
}

/** The style factories of the themes that use only the terminal's 16 basic colours, by theme name. */
export const PRESETS = {
  dark: createDarkStyles,
  light: createLightStyles,
  neutral: createNeutralStyles,
  mono: createMonoStyles,
};
export type PresetName = keyof typeof PRESETS;
export const PRESET_NAMES = Object.keys(PRESETS) as PresetName[];
