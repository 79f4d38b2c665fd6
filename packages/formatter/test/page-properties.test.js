import { HelpFormatter, HelpTheme, Hline, multilineRowsAreAtLeast, RowSepIf, stripAnsi, style } from 'colonnade';
import * as fc from 'fast-check';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { getFastCheckParameters, SWEEP } from '../../../test/helpers/text.js';

const WORDS = [
  ...'a of the output --dry-run well-known (optional) supercalifragilisticexpialidocious - 1.'.split(' '),
  ...'输出 文件的名称。 （可选） 「設定」ファイルを、読み込む 출력 파일을 ｆｕｌｌ ﾊﾝｶｸﾞ 𠮷野家'.split(' '),
  ...'ภาษาไทยไม่มีช่องว่าง हिन्दी किताब e\u0301le\u0300ve Z\u0351\u036b\u0343a Привет 10\u00a0MB'.split(' '),
  ...'👍 👩‍👩‍👧‍👦 🇯🇵🇧🇷 1️⃣ 👍🏽 ❤️ x\ud83dy'.split(' '),
];
const SEPARATORS = [' ', ' ', ' ', ' ', '', '  ', '\t', '\n', '\r\n', '\n\n', '\n  ', '\u3000', '\x07', '\x1b[2J'];
const ESCAPE_CODES = [
  ...'1 2 22 4 24 4:3 5 53 31 39 0 1;32 38;5;208 48;2;10;20;30 49'.split(' ').map(code => `\x1b[${code}m`),
  '\x1b]8;;https://example.com\x07',
  '\x1b]8;id=1;https://example.org\x1b\\',
  '\x1b]8;;\x07',
];

const textFragment = fc.tuple(
  fc.option(fc.constantFrom(...ESCAPE_CODES), { freq: 2, nil: '' }),
  fc.constantFrom(...WORDS),
  fc.constantFrom(...SEPARATORS),
);
const createTextArbitrary = maxLength =>
  fc.array(textFragment, { maxLength }).map(fragments => fragments.flat().join(''));
const createRichTextArbitrary = maxLength =>
  fc.oneof(
    createTextArbitrary(maxLength),
    fc
      .tuple(createTextArbitrary(2), createTextArbitrary(2))
      .map(([a, b]) => [a, ' ', { text: b, style: style({ fg: 200 }), keepTogether: true }]),
  );
const sections = fc.array(
  fc.record(
    {
      heading: createTextArbitrary(2),
      help: createTextArbitrary(5),
      constraint: createTextArbitrary(3),
      definitions: fc.array(fc.tuple(createRichTextArbitrary(3), createRichTextArbitrary(12)), { maxLength: 4 }),
    },
    { requiredKeys: ['heading', 'definitions'] },
  ),
  { maxLength: 2 },
);
const settings = fc.record(
  {
    width: fc.oneof(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 13, max: 120 }), fc.constant(Infinity)),
    indentIncrement: fc.nat(6),
    colSpacing: fc.nat(4),
    col1MaxWidth: fc.nat(40),
    col2MinWidth: fc.constantFrom(0, 10, 35, Infinity),
    newlines: fc.constantFrom('reflow', 'preserve'),
    theme: fc.constantFrom('dark', 'light', 'neutral', 'mono', 'nord'),
    rowSep: fc.constantFrom(
      '',
      '~~~~~~ ',
      Hline.solid,
      Hline.of('\x1b[31m〓 '),
      new RowSepIf(multilineRowsAreAtLeast(1), Hline.dotted),
    ),
  },
  { requiredKeys: ['width'] },
);
const pages = fc.record({
  settings,
  prog: createTextArbitrary(2),
  args: createTextArbitrary(5),
  aliases: fc.array(createTextArbitrary(1), { maxLength: 2 }),
  help: createTextArbitrary(12),
  sections,
  epilog: createTextArbitrary(8),
});

function renderPage(page, color) {
  const formatter = new HelpFormatter({ ...page.settings, wrapTerms: true, color });
  formatter.writeUsage(page.prog, page.args);
  formatter.writeAliases(page.aliases);
  formatter.writeCommandHelp(page.help);
  formatter.writeManySections(page.sections);
  formatter.writeEpilog(page.epilog);
  return formatter.toString();
}

function getVisibleCharacters(richText) {
  const source = [richText]
    .flat()
    .map(span => span.text ?? span)
    .join('');
  return source
    .replace(/\x1b\]8;.*?(\x07|\x1b\\)|\x1b\[[\d;:]*[mJ]/g, '')
    .toWellFormed()
    .replace(/[ \t\r\n\u3000\x07]/g, '');
}

function getExpectedCharacters(page) {
  const aliases = page.aliases.length > 0 ? `Aliases:${page.aliases.map(getVisibleCharacters).join(',')}` : '';
  const getSectionCharacters = ({ heading, constraint, help = '', definitions }) =>
    `${getVisibleCharacters(heading)}:${constraint ? `[${getVisibleCharacters(constraint)}]` : ''}${getVisibleCharacters(help)}${definitions.map(row => row.map(getVisibleCharacters).join('')).join('')}`;
  return `Usage:${getVisibleCharacters(page.prog)}${getVisibleCharacters(page.args)}${aliases}${getVisibleCharacters(page.help)}${page.sections.map(getSectionCharacters).join('')}${getVisibleCharacters(page.epilog)}`;
}

const CODES_CLEARED_BY_RESET = {
  22: /^[12]$/,
  23: /^3$/,
  24: /^4(:3)?$/,
  25: /^5$/,
  55: /^53$/,
  39: /^(3\d|9\d)/,
  49: /^48/,
};

function listUnclosedCodes(line) {
  let openCodes = [];
  for (const [, code] of line.matchAll(/\x1b\[([\d;:]*)m/g))
    openCodes = CODES_CLEARED_BY_RESET[code]
      ? openCodes.filter(openCode => !CODES_CLEARED_BY_RESET[code].test(openCode))
      : [...openCodes, code];
  const linkUrl = [...line.matchAll(/\x1b\]8;[^;]*;([^\x07\x1b]*)/g)].at(-1)?.[1];
  return linkUrl ? [...openCodes, linkUrl] : openCodes;
}

const splitGraphemes = line => [...new Intl.Segmenter().segment(line)].map(({ segment }) => segment);

test(
  'renders random pages within the width, with all their text and no control character or unclosed style',
  SWEEP,
  async () => {
    await fc.assert(
      fc.property(pages, page => {
        const [plain, colored] = [renderPage(page, false), renderPage(page, true)];
        expect(stripAnsi(colored)).toBe(plain);
        expect(plain).not.toMatch(/[\0-\t\v-\x1f\x7f-\x9f]|[ \u3000]$/m);
        expect(colored.split('\n').flatMap(listUnclosedCodes)).toEqual([]);
        expect(plain.replace(/[ \n\u3000~─┄〓]/g, '')).toBe(getExpectedCharacters(page));
        for (const line of plain.split('\n').filter(candidate => stringWidth(candidate) > page.settings.width)) {
          // A line may exceed `width` only by a single grapheme that is wider than its whole column.
          expect(splitGraphemes(line.trim().replace(/.* /, '')), line).toHaveLength(1);
          expect(stringWidth(line.trim().replace(/.* /, '')), line).toBeGreaterThan(Math.min(2, page.settings.width));
        }
      }),
      getFastCheckParameters(400),
    );
  },
);

test('aligns the frame borders of random pages and preserves all their text', SWEEP, async () => {
  const framedPages = fc.tuple(
    pages,
    fc.constantFrom('rounded', 'square'),
    fc.integer({ min: 18, max: 120 }),
    fc.constantFrom(0, 0, 10, 35),
  );
  let framedPageCount = 0;
  await fc.assert(
    fc.property(framedPages, ([unframedPage, frame, width, col2MinWidth]) => {
      const page = { ...unframedPage, settings: { ...unframedPage.settings, frame, width, col2MinWidth } };
      const [plain, colored] = [renderPage(page, false), renderPage(page, true)];
      expect(stripAnsi(colored)).toBe(plain);
      expect(colored.split('\n').flatMap(listUnclosedCodes)).toEqual([]);
      const frames = plain.match(/^[╭┌].*\n(│.*\n)*[╰└].*$/gm) ?? [];
      if (frames.length === 0) {
        expect(plain).toBe(renderPage({ ...page, settings: { ...page.settings, frame: 'none' } }, false));
        return;
      }
      framedPageCount++;
      expect(frames).toHaveLength(
        page.sections.filter(section => section.help || section.definitions.length > 0).length,
      );
      for (const line of frames.join('\n').split('\n'))
        expect([stringWidth(line), /^(╭.*─╮|┌.*─┐|│ .* │|╰─+╯|└─+┘)$/.test(line)], line).toEqual([width, true]);
      expect(plain.replace(/[ \n\u3000~─┄〓╭╮╰╯┌┐└┘│:]/g, '')).toBe(getExpectedCharacters(page).replaceAll(':', ''));
    }),
    getFastCheckParameters(400),
  );
  expect(framedPageCount).toBeGreaterThan(getFastCheckParameters(400).numRuns / 4);
});

test('never splits a grapheme when wrapping random text', SWEEP, async () => {
  await fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...WORDS), { maxLength: 12 }),
      fc.integer({ min: 1, max: 12 }),
      (words, width) => {
        const formatter = new HelpFormatter({ width });
        formatter.writeText(words.join(''));
        expect(formatter.toString().split('\n').flatMap(splitGraphemes)).toEqual(
          splitGraphemes(words.join('').toWellFormed()),
        );
      },
    ),
    getFastCheckParameters(300),
  );
});

test('aligns the description column across random sections', SWEEP, async () => {
  const lists = fc.array(fc.array(createTextArbitrary(3), { minLength: 1, maxLength: 4 }), {
    minLength: 1,
    maxLength: 3,
  });
  await fc.assert(
    fc.property(lists, fc.integer({ min: 70, max: 120 }), (terms, width) => {
      const formatter = new HelpFormatter({ width, wrapTerms: true, color: true, theme: HelpTheme.dark() });
      formatter.writeManySections(
        terms.map(list => ({ heading: 'H', definitions: list.map(term => [`x${term}`, '§ '.repeat(60)]) })),
      );
      const lines = stripAnsi(formatter.toString())
        .split('\n')
        .filter(line => line.includes('§'));
      expect(new Set(lines.map(line => stringWidth(line.slice(0, line.indexOf('§'))))).size).toBe(1);
    }),
    getFastCheckParameters(200),
  );
});

test('renders no control character or trailing space for truncated and malformed escape sequences', SWEEP, async () => {
  const escapeFragments = fc.constantFrom(
    ...'\x1b [ ] 8 ; ; : m 38 5 2 \x07 \\ \x9b \x9d \x9c P ? a 语 \n \b \r \0 \ud800 http://x'.split(' '),
    ' ',
  );
  await fc.assert(
    fc.property(
      fc.array(escapeFragments, { maxLength: 30, size: 'max' }),
      fc.integer({ min: 1, max: 30 }),
      (fragments, width) => {
        const [plain, colored] = [false, true].map(color => {
          const formatter = new HelpFormatter({ width, color });
          formatter.writeSection({
            heading: fragments.join(''),
            definitions: [[fragments.join(''), fragments.join('')]],
          });
          formatter.writeText('#');
          return formatter.toString();
        });
        expect(plain).toMatch(/^#$/m);
        expect(plain).not.toMatch(/[\0-\t\v-\x1f\x7f-\x9f]| $/m);
        expect(colored.replace(/\x1b\[[\d;:]+m|\x1b\]8;[^\x07\x1b\n]*(\x07|\x1b\\)/g, '')).toBe(plain);
      },
    ),
    getFastCheckParameters(1000),
  );
});
