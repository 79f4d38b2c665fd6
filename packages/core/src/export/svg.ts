import {
  foldLines,
  getGraphemeEnd,
  getMaxOrZero,
  getRangeWidth,
  type PaletteName,
  prepareText,
  type SgrAttributes,
} from '@colonnade/formatter';
import { type ColorScheme, getColorScheme, resolveTextColors } from './svg-colors.ts';
import { BOX_CHARACTERS, createStrokePath } from './svg-strokes.ts';

/** The options of `toSvg`. */
export interface SvgOptions {
  /**
   * The background: `'dark'` for black, `'light'` for white, or the background of a named palette. Default: `'dark'`.
   */
  readonly background?: 'dark' | 'light' | PaletteName | undefined;
  /**
   * The terminal's width in columns. A longer line is wrapped as a terminal would wrap it. Default: no line is wrapped.
   */
  readonly columns?: number | undefined;
}

/**
 * A word with its trailing spaces, a sequence of `─`, or one other non-ASCII character. Each fragment is positioned at
 * its column explicitly, so alignment does not depend on the font.
 */
interface Fragment {
  readonly row: number;
  readonly column: number;
  readonly attributes: SgrAttributes;
  /** Whether the text is in a right-to-left or cursive script, which the viewer must reorder and shape as a whole. */
  readonly isShaped: boolean;
  text: string;
  width: number;
}

const FONT_FAMILY = "ui-monospace, 'SF Mono', Menlo, 'DejaVu Sans Mono', 'Liberation Mono', Consolas, monospace";
const FONT_SIZE = 15;
/** The width of a cell in pixels. Most monospace fonts have an advance width of 0.6 em. */
const CELL_WIDTH = 9;
const LINE_HEIGHT = 21;
const BASELINE = 15;
const PADDING = 18;
const DIM_OPACITY = '0.65';

/**
 * Matches a character of a script that needs shaping: the Unicode blocks from Hebrew to Khmer, and the Hebrew and
 * Arabic presentation forms.
 */
const SHAPED_SCRIPT = /^[\u0590-\u109f\u1780-\u18af\ufb1d-\ufdff\ufe70-\ufefc]/;
/**
 * Matches the spaces, digits and punctuation that may separate two words of one shaped fragment. Consecutive spaces,
 * which separate columns, do not match.
 */
const SHAPED_WORD_SEPARATOR = /(?:[!-@[-`{-~\u200c-\u200f]| (?! )){1,12}(?=[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc])/y;

const NO_ATTRIBUTES: SgrAttributes = {};

function splitIntoFragments(source: string): Fragment[] {
  const { chars, cells, ranges = [] } = prepareText([source]);
  const fragments: Fragment[] = [];
  let [row, column, rangeIndex] = [0, 0, 0];
  let currentFragment: Fragment | undefined;
  let shapedTextEnd = 0;
  for (let start = 0, end = 0; start < chars.length; start = end) {
    end = getGraphemeEnd(cells, start);
    while ((ranges[rangeIndex]?.end ?? Infinity) <= start) rangeIndex++;
    const text = chars.slice(start, end);
    if (text === '\n') [row, column, currentFragment] = [row + 1, 0, undefined];
    if (text === '\n' || text === '\b') continue;

    const attributes = ranges[rangeIndex]?.attributes ?? NO_ATTRIBUTES;
    const width = getRangeWidth(cells, start, end);
    const isAscii = text.length === 1 && text <= '~';
    const isShaped = start < shapedTextEnd || SHAPED_SCRIPT.test(text);
    const isHorizontalLine = text === '─';
    const followsHorizontalLine = chars[start - 1] === '─';
    const continuesWord =
      isAscii && !followsHorizontalLine && !currentFragment?.isShaped && (text === ' ' || chars[start - 1] !== ' ');
    const continuesFragment = isShaped
      ? currentFragment?.isShaped
      : continuesWord || (isHorizontalLine && followsHorizontalLine);
    if (currentFragment?.attributes === attributes && continuesFragment) {
      currentFragment.text += text;
      currentFragment.width += width;
    } else {
      fragments.push({ row, column, attributes, isShaped, text, width });
      currentFragment = isAscii || isShaped || isHorizontalLine ? fragments.at(-1) : undefined;
    }
    SHAPED_WORD_SEPARATOR.lastIndex = end;
    if (isShaped && start >= shapedTextEnd && SHAPED_WORD_SEPARATOR.test(chars))
      shapedTextEnd = SHAPED_WORD_SEPARATOR.lastIndex;
    column += width;
  }
  return fragments;
}

function escapeXml(text: string): string {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replace(/[\ufffe\uffff]/g, '\ufffd');
}

function drawText({ column, attributes, text }: Fragment, scheme: ColorScheme): string {
  const decorations = [
    attributes.underline && 'underline',
    attributes.overline && 'overline',
    attributes.strikethrough && 'line-through',
  ];
  const properties = Object.entries({
    x: PADDING + column * CELL_WIDTH,
    // Box-drawing characters are drawn as paths, but stay as invisible text so that they can be selected and read by a
    // screen reader.
    fill: attributes.conceal || BOX_CHARACTERS.test(text) ? 'none' : resolveTextColors(attributes, scheme).foreground,
    'fill-opacity': attributes.dim && DIM_OPACITY,
    'font-weight': attributes.bold && 'bold',
    'font-style': attributes.italic && 'italic',
    'text-decoration': decorations.filter(Boolean).join(' '),
  }).flatMap(([name, value]) => (value ? [` ${name}="${value}"`] : []));
  return `<tspan${properties.join('')}>${escapeXml(text)}</tspan>`;
}

function drawBackground({ row, column, width, attributes }: Fragment, scheme: ColorScheme): string[] {
  const { background } = resolveTextColors(attributes, scheme);
  const position = `x="${PADDING + column * CELL_WIDTH}" y="${PADDING + row * LINE_HEIGHT}"`;
  return background
    ? [`<rect ${position} width="${width * CELL_WIDTH}" height="${LINE_HEIGHT}" fill="${background}"/>`]
    : [];
}

/** Draws the box-drawing characters in `fragments`, with one `<path>` for each combination of colour and opacity. */
function drawStrokes(fragments: readonly Fragment[], scheme: ColorScheme): string[] {
  const pathsByStyle = new Map<string, string>();
  for (const { row, column, width, attributes, text } of fragments) {
    if (!BOX_CHARACTERS.test(text) || attributes.conceal) continue;
    const color = resolveTextColors(attributes, scheme).foreground ?? scheme.foreground;
    const strokeStyle = `stroke="${color}"${attributes.dim ? ` opacity="${DIM_OPACITY}"` : ''}`;
    const [left, top] = [PADDING + column * CELL_WIDTH, PADDING + row * LINE_HEIGHT];
    pathsByStyle.set(
      strokeStyle,
      (pathsByStyle.get(strokeStyle) ?? '') +
        createStrokePath(text, { left, top, width: width * CELL_WIDTH, height: LINE_HEIGHT }),
    );
  }
  return [...pathsByStyle].map(([strokeStyle, path]) => `<path fill="none" ${strokeStyle} d="${path}"/>`);
}

export function renderSvg(ansiText: string, options: SvgOptions): string {
  const scheme = getColorScheme(options.background ?? 'dark');
  const fragments = splitIntoFragments(options.columns ? foldLines(ansiText, options.columns) : ansiText);
  // A viewer applies bidirectional reordering to a whole `<text>` element, so each shaped fragment gets its own
  // element.
  const textElements: { row: number; isShaped: boolean; spans: string[] }[] = [];
  for (const fragment of fragments) {
    const { row, isShaped } = fragment;
    const last = textElements.at(-1);
    if (last?.row === row && !last.isShaped && !isShaped) last.spans.push(drawText(fragment, scheme));
    else textElements.push({ row, isShaped, spans: [drawText(fragment, scheme)] });
  }

  const columnCount = getMaxOrZero(fragments.map(({ column, width }) => column + width));
  const width = 2 * PADDING + columnCount * CELL_WIDTH;
  const height = 2 * PADDING + ((fragments.at(-1)?.row ?? 0) + 1) * LINE_HEIGHT;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    `<rect width="${width}" height="${height}" rx="8" fill="${scheme.background}"/>`,
    ...fragments.flatMap(fragment => drawBackground(fragment, scheme)),
    ...drawStrokes(fragments, scheme),
    // Ligatures are disabled, because they would join the dashes of a flag.
    `<g font-family="${FONT_FAMILY}" font-size="${FONT_SIZE}" fill="${scheme.foreground}" style="font-variant-ligatures:none">`,
    ...textElements.map(
      ({ row, spans }) =>
        `<text y="${PADDING + row * LINE_HEIGHT + BASELINE}" xml:space="preserve">${spans.join('')}</text>`,
    ),
    '</g>',
    '</svg>\n',
  ].join('\n');
}
