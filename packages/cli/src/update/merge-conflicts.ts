// Handles the conflict markers that git leaves in a file: `<<<<<<<`, `|||||||`, `=======` and `>>>>>>>`.

const MARKER = String.raw`(?:<{7}|\|{7}|={7}|>{7})(?: .*)?\n`;
const SIDE = String.raw`(?:(?!${MARKER}).*\n)*`;
const CONFLICT = new RegExp(String.raw`^<{7}.*\n(${SIDE})(?:\|{7}.*\n${SIDE})?={7}\n(${SIDE})>{7}.*\n`, 'gm');
const LINE_AND_MARKERS = new RegExp(String.raw`^(([ \t>]*)(?![ \t>]).*\n)((?:${MARKER})+)`, 'gm');

/** Returns each side of a merge, or `[text]` if it has no conflict. The line ending of `text` must be `\n`. */
export function splitMergeConflicts(text: string): string[] {
  return [...new Set(['$1', '$2'].map(side => text.replace(CONFLICT, side)))];
}

/**
 * Replaces each conflict marker in `text` with the indentation and quote prefix of the preceding line, so that it does
 * not end a list item or block quote.
 */
export function stripConflictMarkers(text: string): string {
  if (!text.includes('<<<<<<<')) return text;
  const replaceMarkers = (_: string, line: string, prefix: string, markers: string): string =>
    line + markers.replace(/.+/g, prefix);
  return text.replace(/\r\n?/g, '\n').replace(LINE_AND_MARKERS, replaceMarkers);
}
