// Derives a style for each theme slot from a palette, which has one colour for each role.

import { type Check, createRequiredFieldsCheck, omitUndefinedValues } from '../checks.ts';
import { type ColorValue, type PrimitiveColor, toPrimitiveColor } from './color.ts';
import { type ColorVariants, chooseUnusedHue, createColorVariantLookup, isNamedColor } from './fallback-colors.ts';
import type { ThemeStyles } from './slots.ts';
import { checkColor, createDepthDependentStyle, type Style, type StyleOptions, style } from './style.ts';

/** The colours from which `HelpTheme.fromPalette` creates a theme. */
export interface Palette {
  /** The colour of flags, commands and examples. */
  readonly accent: ColorValue;
  /** The colour of placeholders and code. */
  readonly value: ColorValue;
  /** The colour of headings and links. Default: `accent`. */
  readonly heading?: ColorValue | undefined;
  /** The colour of hints, separators and frames. Default: dim. */
  readonly muted?: ColorValue | undefined;
  /**
   * The colour of constraints, deprecation notices and search matches. Default: magenta, or an unused hue if magenta is
   * in use.
   */
  readonly warning?: ColorValue | undefined;
  /** The colour of errors and of the `[required]` hint. Default: `'red'`. */
  readonly error?: ColorValue | undefined;
}

export type RoleColors = Readonly<Record<Exclude<keyof Palette, 'muted'>, ColorVariants>> & {
  /** At a colour depth for which this has no variant, muted text is dim instead. */
  readonly muted: Partial<ColorVariants>;
};

const checkPalette: Check = createRequiredFieldsCheck(
  { accent: checkColor, value: checkColor },
  { heading: checkColor, muted: checkColor, warning: checkColor, error: checkColor },
);

/**
 * Creates the slot styles from the colour of each role. Prose keeps the terminal's default colour, which is readable on
 * any background.
 */
export function createRoleStyles({ accent, value, heading, muted, warning, error }: RoleColors): ThemeStyles {
  const createVariantStyle = (variants: Partial<ColorVariants>, options: StyleOptions = {}): Style =>
    createDepthDependentStyle(depth => ({ ...options, fg: variants[depth], dim: variants[depth] === undefined }));
  const [accentStyle, mutedStyle, valueStyle] = [
    createVariantStyle(accent),
    createVariantStyle(muted),
    createVariantStyle(value),
  ];
  const boldAccentStyle = createVariantStyle(accent, { bold: true });
  return {
    invokedCommand: boldAccentStyle,
    heading: createVariantStyle(heading, { bold: true }),
    constraint: createVariantStyle(warning),
    sectionHelp: style({ italic: true }),
    col1: boldAccentStyle,
    command: boldAccentStyle,
    alias: accentStyle,
    aliasSecondary: mutedStyle,
    placeholder: valueStyle,
    hint: mutedStyle,
    required: createVariantStyle(error),
    deprecated: createVariantStyle(warning),
    example: accentStyle,
    separator: mutedStyle,
    error: createVariantStyle(error, { bold: true }),
    flag: accentStyle,
    code: valueStyle,
    link: createVariantStyle(heading, { underline: true }),
    match: createVariantStyle(warning, { bold: true, underline: true }),
  };
}

export function createPaletteStyles(palette: Palette): ThemeStyles {
  checkPalette('palette', palette);
  const colorEntries = Object.entries(omitUndefinedValues(palette)).map(([role, color]) => [
    role,
    toPrimitiveColor(color as ColorValue),
  ]);
  const primitiveColors: { [Role in keyof Palette]: PrimitiveColor } = Object.fromEntries(colorEntries);
  const { accent, value, heading = accent, muted, error = 'red' } = primitiveColors;
  const baseColors = [accent, value, heading, error];
  const warning =
    primitiveColors.warning ?? chooseUnusedHue(baseColors, ['magenta', 'yellow', 'cyan', 'blue', 'green']);
  const getVariants = createColorVariantLookup([...baseColors, warning]);
  const indexed =
    muted === undefined ? undefined : createColorVariantLookup([...baseColors, warning, muted])(muted).indexed;
  // With 16 colours, muted text is dim unless `muted` is a named colour, because the only grey is the background colour
  // of some terminals.
  const basic = muted !== undefined && isNamedColor(muted) ? muted : undefined;
  return createRoleStyles({
    accent: getVariants(accent),
    value: getVariants(value),
    heading: getVariants(heading),
    warning: getVariants(warning),
    error: getVariants(error),
    muted: { rgb: muted, indexed, basic },
  });
}
