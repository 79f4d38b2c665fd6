// Converts indexed and RGB colours, and reduces them for terminals with a lower colour depth.
import type { ColorDepth } from '../terminal.ts';
import { getBasicSgrParameter } from './color.ts';

export type Rgb = readonly [number, number, number];

const CUBE_LEVELS = [0, 95, 135, 175, 215, 255];
const GREY_INDEXES = [0, 7, 8, 15];
/** The palette indexes of red, yellow, green, cyan, blue and magenta, in the order of their hues. */
export const HUE_CIRCLE = [1, 3, 2, 6, 4, 5];
const MIN_CHROMA = 36;
const MIN_BRIGHT_LIGHTNESS = 153;

/**
 * Returns the RGB value at `index` of the standard 256-colour palette: 16 basic colours, a 6×6×6 cube, then 24 greys.
 */
export function getPaletteRgb(index: number): Rgb {
  if (index >= 232) {
    const grey = 8 + (index - 232) * 10;
    return [grey, grey, grey];
  }
  if (index >= 16) {
    const getCubeLevel = (stride: number): number => CUBE_LEVELS[Math.floor((index - 16) / stride) % 6] ?? 0;
    return [getCubeLevel(36), getCubeLevel(6), getCubeLevel(1)];
  }
  if (index === 8) return [127, 127, 127];
  const intensity = index > 8 ? 255 : 205;
  return [index & 1 ? intensity : 0, index & 2 ? intensity : 0, index & 4 ? intensity : 0];
}

export function findNearestPaletteIndex([red, green, blue]: Rgb, indexes: readonly number[]): number {
  let bestIndex = 0;
  let minDistance = Infinity;
  for (const index of indexes) {
    const [r, g, b] = getPaletteRgb(index);
    const distance = (r - red) ** 2 + (g - green) ** 2 + (b - blue) ** 2;
    if (distance < minDistance) [bestIndex, minDistance] = [index, distance];
  }
  return bestIndex;
}

/** Returns the hue of a colour as a fractional index into `HUE_CIRCLE`, from -1 to 5. */
export function getHuePosition([red, green, blue]: Rgb): number {
  const maxComponent = Math.max(red, green, blue);
  const chroma = maxComponent - Math.min(red, green, blue);
  if (maxComponent === red) return (green - blue) / chroma;
  return maxComponent === green ? 2 + (blue - red) / chroma : 4 + (red - green) / chroma;
}

/**
 * Returns the index of the basic colour for `rgb`. It is chosen by hue, because by RGB distance every muted colour is
 * nearest to a grey.
 */
function getBasicColorIndex(rgb: Rgb): number {
  const [maxComponent, minComponent] = [Math.max(...rgb), Math.min(...rgb)];
  const chroma = maxComponent - minComponent;
  if (chroma < MIN_CHROMA) return findNearestPaletteIndex(rgb, GREY_INDEXES);
  const hue = HUE_CIRCLE.at(Math.round(getHuePosition(rgb))) ?? 0;
  return (maxComponent + minComponent) / 2 >= MIN_BRIGHT_LIGHTNESS
    ? hue + 8
    : findNearestPaletteIndex(rgb, [hue, hue + 8]);
}

export function toRgb(color: number | string): Rgb {
  if (typeof color === 'number') return getPaletteRgb(color);
  const packedRgb = Number.parseInt(color.slice(1), 16);
  return [packedRgb >> 16, (packedRgb >> 8) & 255, packedRgb & 255];
}

/**
 * Returns the palette indexes 16 to 255. A hex colour is reduced to one of these, because users can redefine the first
 * 16.
 */
export function listFixedPaletteIndexes(): number[] {
  return Array.from({ length: 240 }, (_, index) => 16 + index);
}

/**
 * Returns the SGR parameters for `color`, a palette index or hex colour, reduced to `depth`. `sgrBase` is 30 for the
 * foreground and 40 for the background.
 */
export function formatColorParameters(color: number | string, sgrBase: 30 | 40, depth: ColorDepth): string {
  const rgb = toRgb(color);
  if (depth === 'basic') return String(getBasicSgrParameter(getBasicColorIndex(rgb), sgrBase));
  if (typeof color === 'number') return `${sgrBase + 8};5;${color}`;
  if (depth === 'rgb') return `${sgrBase + 8};2;${rgb.join(';')}`;
  return `${sgrBase + 8};5;${findNearestPaletteIndex(rgb, listFixedPaletteIndexes())}`;
}
