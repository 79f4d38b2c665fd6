// Reduces the colours of a palette together, so that distinct colours stay distinct on a terminal with fewer colours.
import type { ColorDepth } from '../terminal.ts';
import { Color, type PrimitiveColor } from './color.ts';
import { findNearestPaletteIndex, getHuePosition, HUE_CIRCLE, listFixedPaletteIndexes, toRgb } from './rgb.ts';

/** The variants of one colour for terminals with 24-bit colour, 256 colours and 16 colours. */
export type ColorVariants = Readonly<Record<ColorDepth, PrimitiveColor>>;

const COLOR_NAMES = Object.values(Color);
const MAX_GREY_CHROMA = 16;
const MIN_BRIGHT_LIGHTNESS = 140;

export function isNamedColor(color: PrimitiveColor): color is Color {
  return Object.hasOwn(Color, color);
}

function mapToIndexedColors(colors: readonly PrimitiveColor[]): Map<PrimitiveColor, PrimitiveColor> {
  const replacements = new Map<PrimitiveColor, PrimitiveColor>();
  let unusedIndexes = listFixedPaletteIndexes().filter(index => !colors.includes(index));
  for (const color of colors) {
    if (typeof color === 'number' || isNamedColor(color)) continue;
    const nearestPaletteIndex = findNearestPaletteIndex(toRgb(color), unusedIndexes);
    replacements.set(color, nearestPaletteIndex);
    unusedIndexes = unusedIndexes.filter(index => index !== nearestPaletteIndex);
  }
  return replacements;
}

/**
 * Maps `colors` to the 16 basic colours. Many terminals display a hue and its bright variant alike, so each colour gets
 * a different hue. The closest pair of colour and hue is assigned first.
 */
function mapToBasicColors(colors: readonly PrimitiveColor[]): Map<PrimitiveColor, PrimitiveColor> {
  const usedHues = new Set(colors.filter(isNamedColor).map(name => COLOR_NAMES.indexOf(name) % 8));
  const candidates = colors.flatMap(color => {
    if (isNamedColor(color)) return [];
    const rgb = toRgb(color);
    const [maxComponent, minComponent] = [Math.max(...rgb), Math.min(...rgb)];
    if (maxComponent - minComponent <= MAX_GREY_CHROMA) return [];
    const brightOffset = (maxComponent + minComponent) / 2 >= MIN_BRIGHT_LIGHTNESS ? 8 : 0;
    return HUE_CIRCLE.map((hue, huePosition) => {
      const hueDifference = Math.abs(getHuePosition(rgb) - huePosition) % 6;
      return {
        color,
        hue,
        name: COLOR_NAMES[hue + brightOffset] as Color,
        distance: Math.min(hueDifference, 6 - hueDifference),
      };
    });
  });
  const replacements = new Map<PrimitiveColor, PrimitiveColor>();
  for (const { color, hue, name } of candidates.sort((a, b) => a.distance - b.distance)) {
    if (replacements.has(color) || usedHues.has(hue)) continue;
    replacements.set(color, name);
    usedHues.add(hue);
  }
  return replacements;
}

/**
 * Chooses the 256-colour and 16-colour fallbacks for `colors`, and returns a function that looks up the variants of one
 * colour. A named colour is left unchanged, and so is a grey for 16 colours.
 */
export function createColorVariantLookup(colors: readonly PrimitiveColor[]): (color: PrimitiveColor) => ColorVariants {
  const distinctColors = [...new Set(colors)];
  const [indexedColors, basicColors] = [mapToIndexedColors(distinctColors), mapToBasicColors(distinctColors)];
  return color => ({ rgb: color, indexed: indexedColors.get(color) ?? color, basic: basicColors.get(color) ?? color });
}

/**
 * Returns the first of `candidates` whose hue is unused after `colors` are reduced to 16 colours, or the first
 * candidate if all are used.
 */
export function chooseUnusedHue(colors: readonly PrimitiveColor[], candidates: readonly [Color, ...Color[]]): Color {
  const getHueIndex = (color: PrimitiveColor): number => COLOR_NAMES.indexOf(color as Color) % 8;
  const usedHues = colors.map(createColorVariantLookup(colors)).map(({ basic }) => getHueIndex(basic));
  return candidates.find(name => !usedHues.includes(getHueIndex(name))) ?? candidates[0];
}
