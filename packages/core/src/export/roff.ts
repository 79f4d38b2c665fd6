// Escapes text as roff input, following groff_char(7). The output is ASCII only, so that no formatter has to detect an
// encoding.
const ROFF_ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '"': '\\(dq',
  '`': '\\(ga',
  '^': '\\(ha',
  '~': '\\(ti',
  '\u00a0': '\\~',
};

/** Matches a long word. roff breaks lines only at spaces, and warns about a word that does not fit. */
const LONG_WORD = /[^ ]{25,}/gu;
/** A word segment of this length or more would not fit on a narrow page, so it is split further. */
const SEGMENT_LENGTH_LIMIT = 40;
const FLAG_START = /(?<![\w-])--?[\w[]/;
const BREAK_MARKER = '\0';

function escapeCharacter(char: string): string {
  if (char === BREAK_MARKER) return '\\:';
  return ROFF_ESCAPES[char] ?? `\\[u${(char.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}]`;
}

/** Escapes one line of `text` for roff, including a leading `.`, which would start a request. */
export function escapeRoff(text: string): string {
  return text.replace(/[-\\'"`^~]|[^ -~]/gu, escapeCharacter).replace(/^\./, '\\&.');
}

/**
 * Splits a long `word` into the segments between which a line may break. A flag is never split, and a URL is split only
 * after punctuation.
 */
function splitLongWord(word: string): string[] {
  const isUrl = /:\/\/|\bwww\./.test(word);
  return word.split(/(?<=[/|,])(?!\/)|\0/).flatMap(segment => {
    if (segment.length < SEGMENT_LENGTH_LIMIT) return segment;
    if (isUrl && !segment.includes('://')) return segment.split(/(?<=[-._?&=#])/);
    return FLAG_START.test(segment) ? segment : (segment.match(/.{1,12}/gu) ?? []);
  });
}

/** Like `escapeRoff`, but also inserts invisible break points into long words and into Chinese or Japanese text. */
export function escapeRoffWithBreaks(text: string): string {
  const breakable = text
    .replace(/[\u3040-\u9fff、。，](?=[\u3040-\u9fff])/g, `$&${BREAK_MARKER}`)
    .replace(LONG_WORD, word => splitLongWord(word).join(BREAK_MARKER));
  return escapeRoff(breakable);
}

/**
 * Returns a request that defines `?` as the fallback for each Unicode character in `roff`. A device that lacks the
 * character then prints the fallback instead of a warning.
 */
export function createGlyphFallbacks(roff: string): string[] {
  return [...new Set(roff.match(/\\\[u[\dA-F]+\]/g))].sort().map(name => `.if !c${name} .char ${name} ?`);
}

const MAX_INPUT_BYTES = 80;

/** Wraps the filled text `roff` into input lines of at most `MAX_INPUT_BYTES`, as mandoc recommends. */
export function wrapRoffSource(roff: string): string {
  const lines: string[] = [];
  for (const word of roff.split(' ').filter(Boolean)) {
    const lastLine = lines.at(-1);
    if (lastLine !== undefined && lastLine.length + 1 + word.length <= MAX_INPUT_BYTES)
      lines[lines.length - 1] = `${lastLine} ${word}`;
    else lines.push(word.replace(/^\./, '\\&.'));
  }
  // roff adds two spaces after a sentence that ends an input line. A trailing `\&` prevents that.
  const endsSentence = (line: string, index: number): boolean =>
    index < lines.length - 1 && /[.?!][)\]]?$/.test(line) && line.length < MAX_INPUT_BYTES - 1;
  return lines.map((line, index) => (endsSentence(line, index) ? `${line}\\&` : line)).join('\n') || '\\&';
}
