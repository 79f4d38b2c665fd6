/** The 16 named colours, in the order of the terminal's palette, and `reset` for the terminal's default colour. */
export const Color = Object.freeze({
  black: 'black',
  red: 'red',
  green: 'green',
  yellow: 'yellow',
  blue: 'blue',
  magenta: 'magenta',
  cyan: 'cyan',
  white: 'white',
  brightBlack: 'brightBlack',
  brightRed: 'brightRed',
  brightGreen: 'brightGreen',
  brightYellow: 'brightYellow',
  brightBlue: 'brightBlue',
  brightMagenta: 'brightMagenta',
  brightCyan: 'brightCyan',
  brightWhite: 'brightWhite',
  reset: 'reset',
});
/**
 * The name of one of the terminal's 16 colours, or `'reset'`.
 * @useDeclaredType
 */
export type Color = keyof typeof Color;

/**
 * A `Color` name, a palette index from 0 to 255, `'#rrggbb'`, or `[red, green, blue]` with components from 0 to 255. On
 * a terminal with fewer colours, every form except a name is reduced to a supported colour.
 */
export type ColorValue = Color | number | `#${string}` | readonly [red: number, green: number, blue: number];

/** A `ColorValue` that is a primitive, so that it can be compared with `===`. */
export type PrimitiveColor = Exclude<ColorValue, object>;

export function toPrimitiveColor(color: ColorValue): PrimitiveColor {
  return typeof color === 'object'
    ? `#${color.map(component => component.toString(16).padStart(2, '0')).join('')}`
    : color;
}

export function isColorValue(value: unknown): boolean {
  if (Array.isArray(value))
    return (
      value.length === 3 && [...value].every(component => typeof component === 'number' && isColorValue(component))
    );
  if (typeof value === 'number') return Number.isInteger(value) && value >= 0 && value <= 255;
  return typeof value === 'string' && (Object.hasOwn(Color, value) || /^#[\da-f]{6}$/i.test(value));
}

export function getBasicSgrParameter(paletteIndex: number, sgrBase: 30 | 40): number {
  return paletteIndex < 8 ? sgrBase + paletteIndex : sgrBase + 60 + paletteIndex - 8;
}
