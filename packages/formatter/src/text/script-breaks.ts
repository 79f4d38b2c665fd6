// Finds where a line may break without a space. It implements a small subset of the Unicode line breaking algorithm
// (UAX #14).
import { type CellWidths, INSIDE_GRAPHEME, type PreparedText } from './text.ts';
import { isWordStart } from './word-starts.ts';

export const ZERO_WIDTH_SPACE = 0x200b;
export const NO_LINE_START_CHARS =
  '、。，．：；！？）］｝〕〉》」』】〗〙〛｠｡｣､・･ー〜～…‥％々ゝゞヽヾぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶ’”';
const NO_LINE_END_CHARS = '（［｛〔〈《「『【〖〘〚｟｢‘“＄￥';

/** Returns whether `codePoint` is Thai, Lao, Burmese or Khmer. These scripts have no spaces between words. */
function isUnspacedScript(codePoint: number): boolean {
  return (
    (codePoint >= 0xe01 && codePoint <= 0xeff) ||
    (codePoint >= 0x1000 && codePoint <= 0x109f) ||
    (codePoint >= 0x1780 && codePoint <= 0x17ff)
  );
}

export function isHan(codePoint: number): boolean {
  return codePoint >= 0x3400 && codePoint <= 0x9fff;
}

/**
 * Returns whether `codePoint` is a Chinese or Japanese character or punctuation mark. Korean is excluded, because it
 * has spaces and breaks at them.
 */
export function isIdeographic(codePoint: number): boolean {
  if (codePoint < 0x2e80) return false;
  if (codePoint <= 0x9fff) return codePoint < 0x3130 || codePoint > 0x318f;
  return (
    (codePoint >= 0xf900 && codePoint <= 0xfaff) ||
    (codePoint >= 0xff01 && codePoint <= 0xff9f) ||
    (codePoint >= 0x20000 && codePoint < 0x40000)
  );
}

export function isWidePunctuation(char: string): boolean {
  return /[\u3001-\u3004\u3008-\u301f\uff01\uff08\uff09\uff0c\uff1a\uff1b\uff1f]/.test(char);
}

export function canBreakWithoutSpace(text: PreparedText, cells: CellWidths, index: number): boolean {
  const { chars } = text;
  if (cells[index] === INSIDE_GRAPHEME) return false;
  let previousIndex = index - 1;
  while (cells[previousIndex] === INSIDE_GRAPHEME) previousIndex--;
  const [previousCodePoint, nextCodePoint] = [chars.codePointAt(previousIndex) ?? 0, chars.codePointAt(index) ?? 0];
  if (previousCodePoint === ZERO_WIDTH_SPACE || (isHan(previousCodePoint) && isHan(nextCodePoint))) return true;
  if (isUnspacedScript(previousCodePoint) && isUnspacedScript(nextCodePoint)) return isWordStart(text, index);

  const [previousChar, nextChar] = [chars.charAt(previousIndex), chars.charAt(index)];
  if (NO_LINE_START_CHARS.includes(nextChar) || NO_LINE_END_CHARS.includes(previousChar)) return false;
  // Allow a break before a Latin word or a path, which may follow Chinese prose without a space.
  if (isIdeographic(previousCodePoint))
    return (
      isIdeographic(nextCodePoint) ||
      /^(?:[\da-z([“‘]|\/[a-z])/i.test(chars.slice(index, index + 2)) ||
      (nextChar === '-' && isWidePunctuation(previousChar))
    );
  return isIdeographic(nextCodePoint) && /[\da-z)\],.;!?”’]/i.test(previousChar);
}
