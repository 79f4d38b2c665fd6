import { checkString } from './checks.ts';

// Matches the escape sequences of ECMA-48. A payload cannot contain an introducer, so matching never rescans the text.
// For an unterminated control string, only the introducer matches, because the rest may be the author's text.
export const ESCAPE_SEQUENCE: string = [
  /(?:\x1b\[|\x9b)[0-?]*(?:[ -/]*[@-~])?/,
  /(?:\x1b\]|\x9d)[^\x07\n\x1b\x80-\x9f]*(?:\x07|\x1b\\|\x9c)/,
  /(?:\x1b[PX^_]|[\x90\x98\x9e\x9f])[^\n\x1b\x80-\x9f]*(?:\x1b\\|\x9c)/,
  /\x1b(?:[!-/]*[0-~])?|[\x90\x98\x9c-\x9f]/,
]
  .map(pattern => pattern.source)
  .join('|');

const PRINTABLE_ASCII = /^[ -~]*$/;
const ESCAPE_SEQUENCE_GLOBAL = new RegExp(ESCAPE_SEQUENCE, 'g');

/**
 * Returns whether `text` is all printable ASCII, so that it has no escape codes and each character is one cell wide.
 */
export function isPrintableAscii(text: string): boolean {
  return PRINTABLE_ASCII.test(text);
}

// Node's `stripVTControlCharacters` is not used: it keeps the payload of a DCS sequence, and browsers do not have it.
/** Returns `text` without its escape sequences. */
export function stripAnsi(text: string): string {
  checkString('text', text);
  return isPrintableAscii(text) ? text : text.replace(ESCAPE_SEQUENCE_GLOBAL, '');
}
