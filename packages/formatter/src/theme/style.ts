import { createColors } from 'picocolors';
import { type Check, checkBoolean, checkFunction, createFieldsCheck, throwInvalidValue } from '../checks.ts';
import { stripAnsi } from '../escapes.ts';
import { type ColorDepth, getColorDepth } from '../terminal.ts';
import { Color, type ColorValue, getBasicSgrParameter, isColorValue, toPrimitiveColor } from './color.ts';
import { formatColorParameters } from './rgb.ts';

/**
 * A function that styles a piece of one line. Any function from string to string is accepted, such as one from
 * picocolors or chalk. It is called after wrapping, so it must not change the width of the text.
 */
export type Style = (text: string) => string;

/** Marks the `unstyled` style. The symbol is global, because a theme may come from another copy of the package. */
const IS_UNSTYLED = Symbol.for('colonnade.unstyled');

export const unstyled: Style = Object.defineProperty((text: string) => text, IS_UNSTYLED, { value: true });

export function isUnstyled(styleFunction: Style): boolean {
  return IS_UNSTYLED in styleFunction;
}

/** The options of `style()`. Every option is off by default. */
export interface StyleOptions {
  /** The foreground colour. */
  readonly fg?: ColorValue | undefined;
  /** The background colour. */
  readonly bg?: ColorValue | undefined;
  /** Makes the text bold. Some terminals also display it brighter. */
  readonly bold?: boolean | undefined;
  /** Makes the text dim. */
  readonly dim?: boolean | undefined;
  /** Makes the text italic. */
  readonly italic?: boolean | undefined;
  /** Underlines the text. */
  readonly underline?: boolean | undefined;
  /** Draws a line above the text. Few terminals support it. */
  readonly overline?: boolean | undefined;
  /** Makes the text blink. Many terminals ignore it. */
  readonly blink?: boolean | undefined;
  /** Swaps the foreground and background colours. */
  readonly reverse?: boolean | undefined;
  /** Draws a line through the text. */
  readonly strikethrough?: boolean | undefined;
  /** Transforms the text before it is measured. It also applies on a page without colour. */
  readonly textTransform?: ((text: string) => string) | undefined;
}

export function checkColor(name: string, value: unknown): void {
  if (!isColorValue(value))
    throwInvalidValue(name, "a Color name, a number from 0 to 255, '#rrggbb' or [r, g, b]", value);
}

const checkStyleOptions: Check = createFieldsCheck({
  fg: checkColor,
  bg: checkColor,
  bold: checkBoolean,
  dim: checkBoolean,
  italic: checkBoolean,
  underline: checkBoolean,
  overline: checkBoolean,
  blink: checkBoolean,
  reverse: checkBoolean,
  strikethrough: checkBoolean,
  textTransform: checkFunction,
} satisfies Record<keyof StyleOptions, Check>);

/**
 * The key under which a style from `style()` stores its two stages, so that a page can apply `transform` before
 * measuring and `colorize` after. The symbol is global, because a style may come from another copy of the package.
 */
const STYLE_STAGES = Symbol.for('colonnade.style');

interface StagedStyle extends Style {
  readonly [STYLE_STAGES]?: { readonly transform: Style | undefined; readonly colorize: Style };
}

/**
 * Creates a style that wraps text in the SGR codes `open` and `close`. If the text contains the closing code, the
 * attribute is reopened there. Code 22 closes both bold and dim, so it is kept before the reopening code.
 */
function createSgrStyle(open: string | number, close: number): Style {
  const [openSequence, closeSequence] = [`\x1b[${open}m`, `\x1b[${close}m`];
  const reopenSequence = close === 22 ? closeSequence + openSequence : openSequence;
  return text => openSequence + text.replaceAll(closeSequence, reopenSequence) + closeSequence;
}

type Picocolors = ReturnType<typeof createColors>;
type PicocolorsName = Exclude<keyof Picocolors, 'isColorSupported'>;

/** Created on first use, so that a process that prints no colour does not load picocolors. */
let picocolors: Picocolors | undefined;

function getPicocolorsStyle(name: PicocolorsName, open: number, close: number): Style {
  return text => {
    // Colour support is detected separately for each stream, so picocolors' own detection is overridden.
    picocolors ??= createColors(true);
    // The browser build of picocolors never emits escape codes, so `createSgrStyle` is used there instead.
    return (picocolors.isColorSupported ? picocolors[name] : createSgrStyle(open, close))(text);
  };
}

/** Returns picocolors' name for `color`. For example, `brightRed` as a background is `bgRedBright`. */
function toPicocolorsName(color: Color, sgrBase: 30 | 40): PicocolorsName {
  const name = color.replace(/^bright(.+)/, (_, hue: string) => `${hue.toLowerCase()}Bright`);
  return (sgrBase === 30 ? name : `bg${name.charAt(0).toUpperCase()}${name.slice(1)}`) as PicocolorsName;
}

/**
 * Returns a style that depends on the terminal's colour depth. `createStyle` is called once for each depth, on first
 * use.
 */
function cacheStyleByDepth(createStyle: (depth: ColorDepth) => Style): Style {
  const styleCache: Partial<Record<ColorDepth, Style>> = {};
  return text => {
    const depth = getColorDepth();
    styleCache[depth] ??= createStyle(depth);
    return styleCache[depth](text);
  };
}

function createColorStyle(inputColor: ColorValue, sgrBase: 30 | 40): Style {
  const color = toPrimitiveColor(inputColor);
  if (color === 'reset') return createSgrStyle(sgrBase + 9, sgrBase + 9);
  const paletteIndex = Object.keys(Color).indexOf(String(color));
  if (paletteIndex !== -1)
    return getPicocolorsStyle(
      toPicocolorsName(color as Color, sgrBase),
      getBasicSgrParameter(paletteIndex, sgrBase),
      sgrBase + 9,
    );
  return cacheStyleByDepth(depth => createSgrStyle(formatColorParameters(color, sgrBase, depth), sgrBase + 9));
}

function createStyleLayers(options: StyleOptions): Style[] {
  return [
    options.fg !== undefined && createColorStyle(options.fg, 30),
    options.bg !== undefined && createColorStyle(options.bg, 40),
    options.bold && getPicocolorsStyle('bold', 1, 22),
    options.dim && getPicocolorsStyle('dim', 2, 22),
    options.italic && getPicocolorsStyle('italic', 3, 23),
    options.underline && getPicocolorsStyle('underline', 4, 24),
    options.overline && createSgrStyle(53, 55),
    options.blink && createSgrStyle(5, 25),
    options.reverse && getPicocolorsStyle('inverse', 7, 27),
    options.strikethrough && getPicocolorsStyle('strikethrough', 9, 29),
  ].filter(layer => typeof layer === 'function');
}

/**
 * Creates a `Style` for a theme. Called directly, the style always emits its escape codes. A page without colour omits
 * them.
 * @throws A `TypeError` for an unknown option or colour.
 *
 * @example
 * ```ts
 * import { HelpTheme, style } from 'colonnade';
 *
 * HelpTheme.neutral().with({ heading: style({ fg: '#ff8700', bold: true }) });
 * ```
 */
export function style(options: StyleOptions = {}): Style {
  checkStyleOptions('style', options);
  const transform = options.textTransform;
  const layers = createStyleLayers(options);
  const colorize: Style = text => text && layers.reduce((styledText, layer) => layer(styledText), text);
  const combinedStyle: Style = text => colorize(transform ? transform(text) : text);
  return Object.defineProperty(combinedStyle, STYLE_STAGES, { value: { transform, colorize } });
}

/** Creates a style whose options are returned by `getOptions` for the terminal's current colour depth. */
export function createDepthDependentStyle(getOptions: (depth: ColorDepth) => StyleOptions): Style {
  const colorize = cacheStyleByDepth(depth => style(getOptions(depth)));
  return Object.defineProperty(colorize, STYLE_STAGES, { value: { transform: undefined, colorize } });
}

export function getTextTransform(styleFunction: StagedStyle): Style | undefined {
  return styleFunction[STYLE_STAGES]?.transform;
}

/** Applies `styleFunction` to `text` without its `textTransform`, which already ran before the text was measured. */
export function applyWithoutTransform(styleFunction: StagedStyle, text: string, useColor: boolean): string {
  if (isUnstyled(styleFunction)) return text;
  const stages = styleFunction[STYLE_STAGES];
  if (stages) return useColor ? stages.colorize(text) : text;
  return useColor ? styleFunction(text) : stripAnsi(styleFunction(text));
}
