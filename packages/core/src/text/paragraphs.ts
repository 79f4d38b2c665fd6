import { sliceUntil } from './lists.ts';
import { stripSourceIndent } from './source-indent.ts';

/** The Unicode line separator, which forces a line break regardless of the `newlines` setting. */
export const LINE_BREAK = '\u2028';

/** Removes leading blank lines and trailing whitespace from `text`. The first remaining line keeps its indentation. */
export function trimBlankLines(text: string): string {
  const firstNonBlankIndex = text.length - text.trimStart().length;
  return text.slice(text.lastIndexOf('\n', firstNonBlankIndex) + 1).trimEnd();
}

/** Removes the source-code indentation and the leading and trailing blank lines from `text`. */
export function dedentAndTrim(text: string): string {
  return trimBlankLines(stripSourceIndent(text));
}

export function getFirstParagraph(text: string): string {
  if (!text.includes('\n')) return text.trimEnd();
  const lines = sliceUntil(trimBlankLines(text).split('\n'), line => line.trim() === '');
  return lines.join('\n').trimEnd();
}

/**
 * Returns the part of the description `text` that is displayed, without source-code indentation. As in Click, a form
 * feed ends the description.
 */
export function getVisibleDescription(text: string): string {
  const formFeedIndex = text.indexOf('\f');
  return stripSourceIndent(formFeedIndex === -1 ? text : text.slice(0, formFeedIndex).trimEnd());
}
