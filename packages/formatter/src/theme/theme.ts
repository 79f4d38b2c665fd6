import {
  type Check,
  checkFunction,
  createFieldsCheck,
  createUniformFieldChecks,
  omitUndefinedValues,
  throwInvalidValue,
} from '../checks.ts';
import { detectTerminalBackground } from '../terminal.ts';
import { isPaletteName, NAMED_PALETTES, PALETTE_NAMES, type PaletteName } from './named-palettes.ts';
import { createPaletteStyles, createRoleStyles, type Palette } from './palette.ts';
import { createAutoLightStyles, PRESET_NAMES, PRESETS, type PresetName } from './presets.ts';
import { SLOTS, type ThemeSlot, type ThemeStyles } from './slots.ts';
import { type Style, unstyled } from './style.ts';

/** A preset (`'dark'`, `'light'`, `'neutral'` or `'mono'`), the name of a palette, `'auto'` or `'none'`. */
export type ThemeName = PresetName | PaletteName | 'auto' | 'none';
export const THEME_NAMES: readonly ThemeName[] = [...PRESET_NAMES, ...PALETTE_NAMES, 'auto', 'none'];

export function isThemeName(value: unknown): value is ThemeName {
  return THEME_NAMES.includes(value as ThemeName);
}

const checkStyles: Check = createFieldsCheck(createUniformFieldChecks(SLOTS, checkFunction));

const SLOT_FALLBACKS: Readonly<Partial<Record<ThemeSlot, ThemeSlot>>> = {
  aliasSecondary: 'alias',
  required: 'hint',
  deprecated: 'hint',
  command: 'col1',
  border: 'separator',
};

const namedThemeCache: Partial<Record<ThemeName, HelpTheme>> = {};

/**
 * An immutable set of styles, with one slot for each kind of element on a page. A slot that is not set has no style,
 * unless its description names a fallback slot.
 *
 * @example
 * ```ts
 * import { HelpFormatter, HelpTheme, style } from 'colonnade';
 *
 * new HelpFormatter({ theme: HelpTheme.named('nord').with({ hint: style({ italic: true }) }) });
 * ```
 */
export class HelpTheme implements Readonly<Record<ThemeSlot, Style>> {
  /** The style of the program name and command names in the usage line and in examples. */
  declare readonly invokedCommand: Style;
  /** The style of a command's description. */
  declare readonly commandHelp: Style;
  /** The style of section headings, headings in an epilog, and labels such as `Usage:`. */
  declare readonly heading: Style;
  /** The style of the `[constraint]` after a section's heading. */
  declare readonly constraint: Style;
  /** The style of the text between a section's heading and its rows. */
  declare readonly sectionHelp: Style;
  /** The style of a list's first column, which contains terms such as `--out`. */
  declare readonly col1: Style;
  /** The style of a list's second column, which contains the descriptions. */
  declare readonly col2: Style;
  /** The style of a command's aliases in a list. */
  declare readonly alias: Style;
  /** The style of the punctuation around aliases. Falls back to `alias`. */
  declare readonly aliasSecondary: Style;
  /** The style of the epilog and the footer. */
  declare readonly epilog: Style;
  /** The style of placeholders such as `<path>`, default values, choices, and values in examples. */
  declare readonly placeholder: Style;
  /** The style of hints such as `[default: 1]`, except for their values. */
  declare readonly hint: Style;
  /** The style of the `[required]` hint. Falls back to `hint`. */
  declare readonly required: Style;
  /** The style of the `[deprecated]` hint. Falls back to `hint`. */
  declare readonly deprecated: Style;
  /** The style of an example's command line. The styles of its program name, flags and values are applied on top. */
  declare readonly example: Style;
  /** The style of the separator line between rows. */
  declare readonly separator: Style;
  /** The style of an error's label, its box, and the offending argument. */
  declare readonly error: Style;
  /** The style of command names in lists. Falls back to `col1`. */
  declare readonly command: Style;
  /** The style of a flag in the usage line, in an example, or in a description. */
  declare readonly flag: Style;
  /** The style of text between backticks. */
  declare readonly code: Style;
  /** The style of URLs. */
  declare readonly link: Style;
  /** The style of a frame's border. Falls back to `separator`. */
  declare readonly border: Style;
  /** The style of the matches of `help --find`. */
  declare readonly match: Style;

  declare private readonly given: ThemeStyles;

  /**
   * Creates a theme that has only the slots in `styles` set.
   * @throws A `TypeError` for an unknown slot, or a style that is not a function.
   */
  constructor(styles: ThemeStyles = {}) {
    checkStyles('theme', styles);
    Object.defineProperty(this, 'given', { value: Object.freeze(omitUndefinedValues(styles)) });
    for (const slot of SLOTS)
      (this as Record<ThemeSlot, Style>)[slot] = styles[slot] ?? styles[SLOT_FALLBACKS[slot] ?? slot] ?? unstyled;
    Object.freeze(this);
  }

  /** Returns a copy of this theme in which the slots in `styles` are replaced. */
  with(styles: ThemeStyles): HelpTheme {
    checkStyles('theme', styles);
    return new HelpTheme({ ...this.given, ...omitUndefinedValues(styles) });
  }

  /** Returns cloup's theme for a dark background. */
  static dark(): HelpTheme {
    return new HelpTheme(PRESETS.dark());
  }

  /**
   * Returns cloup's theme for a light background. Its yellow has low contrast on many terminals, which `auto()` avoids.
   */
  static light(): HelpTheme {
    return new HelpTheme(PRESETS.light());
  }

  /** Returns a theme for both dark and light backgrounds. It uses no white, black, yellow or blue. */
  static neutral(): HelpTheme {
    return new HelpTheme(PRESETS.neutral());
  }

  /** Returns a theme without colours, which uses only bold, dim and underline. */
  static mono(): HelpTheme {
    return new HelpTheme(PRESETS.mono());
  }

  /**
   * Creates a complete theme from the colours in `palette`.
   * @throws A `TypeError` if `accent` or `value` is missing, or a colour is unknown.
   */
  static fromPalette(palette: Palette): HelpTheme {
    return new HelpTheme(createPaletteStyles(palette));
  }

  /**
   * Returns a blue and magenta theme if the environment variable `COLORFGBG` indicates a light background, and
   * otherwise `neutral`. It never uses white or yellow, because `COLORFGBG` is not updated when the user switches the
   * terminal to a light theme.
   */
  static auto(): HelpTheme {
    return detectTerminalBackground() === 'light' ? new HelpTheme(createAutoLightStyles()) : HelpTheme.named('neutral');
  }

  /**
   * Returns the theme called `name`, even if it does not suit the terminal's background. `'none'` has no styles.
   * @throws A `TypeError` for an unknown name.
   */
  static named(name: ThemeName): HelpTheme {
    if (!isThemeName(name)) throwInvalidValue('theme name', `one of ${THEME_NAMES.join(', ')}`, name);
    if (name === 'auto') return HelpTheme.auto();
    namedThemeCache[name] ??= new HelpTheme(
      name === 'none' ? {} : isPaletteName(name) ? createRoleStyles(NAMED_PALETTES[name].roles) : PRESETS[name](),
    );
    return namedThemeCache[name];
  }
}
