import {
  getPaletteRgb,
  isPaletteName,
  NAMED_PALETTES,
  type PaletteName,
  type SgrAttributes,
} from '@colonnade/formatter';

export interface ColorScheme {
  readonly background: string;
  readonly foreground: string;
}

/** The 16 default ANSI colours of xterm.js, which are the Tango palette. They are used on every background. */
const BASIC_COLORS = [
  ...['#2e3436', '#cc0000', '#4e9a06', '#c4a000', '#3465a4', '#75507b', '#06989a', '#d3d7cf'],
  ...['#555753', '#ef2929', '#8ae234', '#fce94f', '#729fcf', '#ad7fa8', '#34e2e2', '#eeeeec'],
];

const COLOR_SCHEMES: Readonly<Record<'dark' | 'light', ColorScheme>> = {
  dark: { background: '#000000', foreground: '#ffffff' },
  light: { background: '#ffffff', foreground: '#000000' },
};

export function getColorScheme(name: 'dark' | 'light' | PaletteName): ColorScheme {
  return isPaletteName(name) ? NAMED_PALETTES[name] : COLOR_SCHEMES[name];
}

function toHexColor(rgb: readonly number[]): string {
  return `#${rgb.map(channel => Math.min(255, channel).toString(16).padStart(2, '0')).join('')}`;
}

function parseSgrColor(parameters: string | undefined): string | undefined {
  if (parameters === undefined) return undefined;
  const [code = 0, mode, ...values] = parameters.split(/[;:]/).map(Number);
  if (mode === undefined) return BASIC_COLORS[(code % 10) + (code >= 90 ? 8 : 0)];
  if (mode === 2) return values.length >= 3 ? toHexColor(values.slice(-3)) : undefined;
  const index = Math.min(255, values[0] ?? 0);
  return BASIC_COLORS[index] ?? toHexColor(getPaletteRgb(index));
}

/**
 * Returns the foreground and background colours for `attributes`. Each is `undefined` if the default of `scheme`
 * applies.
 */
export function resolveTextColors(
  attributes: SgrAttributes,
  scheme: ColorScheme,
): { foreground: string | undefined; background: string | undefined } {
  const [foreground, background] = [parseSgrColor(attributes.fg), parseSgrColor(attributes.bg)];
  return attributes.reverse
    ? { foreground: background ?? scheme.background, background: foreground ?? scheme.foreground }
    : { foreground, background };
}
