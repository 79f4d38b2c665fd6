// Finds word boundaries in Thai, Lao, Khmer and Burmese. These scripts have no spaces between words, so this requires
// the dictionary of `Intl.Segmenter`.
import type { PreparedText } from './text.ts';

/**
 * Each step of `Intl.Segmenter` takes time proportional to the whole string, so text is segmented in windows of this
 * size.
 */
const WINDOW_SIZE = 512;
/** The end of a window may contain a partial word, so this many code units are segmented again in the next window. */
const WINDOW_OVERLAP = 64;
const UNSPACED_SCRIPT_TEXT = /[\u0e01-\u0eff\u1000-\u109f\u1780-\u17ff]+/g;
/** Matches repetition marks, abbreviation marks and full stops, which stay with the previous word. */
const TRAILING_MARK = /[\u0e2f\u0e46\u0e5a\u0e5b\u0eaf\u0ec6\u104a\u104b\u17d4-\u17da]/;

const wordStartCache = new WeakMap<PreparedText, Set<number>>();
let segmenter: Intl.Segmenter | undefined;

function findWordStarts(chars: string): Set<number> {
  segmenter ??= new Intl.Segmenter('th', { granularity: 'word' });
  const wordStarts = new Set<number>();
  for (const { 0: unspacedText, index: offset } of chars.matchAll(UNSPACED_SCRIPT_TEXT)) {
    for (let windowStart = 0; windowStart < unspacedText.length;) {
      const isLastWindow = windowStart + WINDOW_SIZE >= unspacedText.length;
      let lastWordStart = 0;
      for (const { index } of segmenter.segment(unspacedText.slice(windowStart, windowStart + WINDOW_SIZE))) {
        if (!isLastWindow && index > WINDOW_SIZE - WINDOW_OVERLAP) break;
        if (index > 0 && !TRAILING_MARK.test(unspacedText.charAt(windowStart + index)))
          wordStarts.add(offset + windowStart + index);
        lastWordStart = index;
      }
      windowStart += isLastWindow || lastWordStart === 0 ? WINDOW_SIZE : lastWordStart;
    }
  }
  return wordStarts;
}

export function isWordStart(text: PreparedText, index: number): boolean {
  const wordStarts = wordStartCache.get(text) ?? findWordStarts(text.chars);
  wordStartCache.set(text, wordStarts);
  return wordStarts.has(index);
}
