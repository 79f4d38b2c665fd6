// Generates, from string-width, the table of the characters that can be measured without loading string-width.
import fs from 'node:fs';
import stringWidth from 'string-width';

const MAX_CODE_POINT = 0x3ffff;
const [KIND_MAY_JOIN, KIND_COMBINING_MARK, KIND_WIDE_AS_EMOJI] = [3, 4, 5];
/**
 * The code point ranges that are left to string-width, because they would make up over half of the table and of its
 * bundle size. They contain historic scripts and the Brahmic scripts, whose words need a segmenter anyway.
 */
const EXCLUDED_RANGES = [
  [0x900, 0xdff],
  [0xf00, 0x109f],
  [0x1700, 0x1cff],
  [0xa800, 0xabff],
  [0x10000, 0x1efff],
] as const;
const segmenter = new Intl.Segmenter();

/**
 * Returns whether `char` never joins an adjacent character. Testing it next to a Latin letter, a Hangul syllable and
 * itself, on both sides, covers every way of joining.
 */
function isStandaloneCharacter(char: string): boolean {
  const testCharacters = ['a', char, 'a', char, char, '가', char, '가'];
  const isWidthAdditive = stringWidth(char + char) === 2 * stringWidth(char);
  return isWidthAdditive && [...segmenter.segment(testCharacters.join(''))].length === testCharacters.length;
}

/**
 * Returns whether `char` is a combining mark that adds no width and, unlike the viramas of Indic scripts, does not join
 * the next character.
 */
function isSimpleCombiningMark(char: string): boolean {
  const keepsBaseWidth = (base: string): boolean => stringWidth(base + char) === stringWidth(base);
  const endsGrapheme = (base: string): boolean => [...segmenter.segment(base + char + base)].length === 2;
  const bases = [...'a1語⚠🚀कবગକకകကក'];
  return /\p{Mn}/u.test(char) && bases.every(base => keepsBaseWidth(base) && endsGrapheme(base));
}

/**
 * Returns the character kind of `codePoint`. An unassigned code point gets `KIND_MAY_JOIN`, because a later Unicode
 * version may make it a combining mark.
 */
function getCharacterKind(codePoint: number): number {
  if (EXCLUDED_RANGES.some(([first, last]) => codePoint >= first && codePoint <= last)) return KIND_MAY_JOIN;
  const char = String.fromCodePoint(codePoint);
  if (/[\p{Unassigned}\p{Surrogate}]/u.test(char)) return KIND_MAY_JOIN;
  if (!isStandaloneCharacter(char)) return isSimpleCombiningMark(char) ? KIND_COMBINING_MARK : KIND_MAY_JOIN;
  const width = stringWidth(char);
  return width === 1 && stringWidth(`${char}\ufe0f`) === 2 ? KIND_WIDE_AS_EMOJI : width;
}

const encodedRanges: string[] = [];
for (let codePoint = 0, start = 0; codePoint <= MAX_CODE_POINT; codePoint++) {
  const kind = getCharacterKind(codePoint);
  if (codePoint < MAX_CODE_POINT && getCharacterKind(codePoint + 1) === kind) continue;
  encodedRanges.push(((codePoint + 1 - start) * 6 + kind).toString(36));
  start = codePoint + 1;
}

const lines = encodedRanges.join(' ').match(/.{1,110}( |$)/g) ?? [];
fs.writeFileSync(
  new URL('../packages/formatter/src/text/width-table.ts', import.meta.url),
  `// Made by \`npm run widths\`. Runs of code points from 0 on, each as 6 × length + kind, in base 36.
// characters.ts says what the kinds mean.
export const WIDTH_RUNS: string =
${lines.map(line => `  '${line}'`).join(' +\n')};
`,
);
