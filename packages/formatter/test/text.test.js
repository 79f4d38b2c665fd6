import { displayWidth, HelpFormatter, shortHelp, stripAnsi, wrapText } from 'colonnade';
import { expect, test, vi } from 'vitest';

test.each([
  ['never at a hyphen', 'use a well-known name', 12, 'use a|well-known|name'],
  ['never at a no-break space', 'up to 10\u00a0MB', 9, 'up to|10\u00a0MB'],
  ['a long word is split', 'a abcdefghij', 5, 'a abc|defgh|ij'],
  ['at a zero-width space', 'a Donau\u200bdampf\u200bschiff', 9, 'a Donau\u200b|dampf\u200b|schiff'],
  ['at a zero-width space in a URL', 'https://a.example/\u200bpath', 9, 'https://a.example/\u200b|path'],
  ['a URL is not split', 'see (https://example.com/a-b) now', 10, 'see|(https://example.com/a-b)|now'],
  [
    'a URL in Chinese text',
    '请访问https://example.com/路径，然后继续',
    8,
    '请访问|https://example.com/路径，|然后继续',
  ],
  ['prose right after a URL', 'https://example.com/a了解更多', 8, 'https://example.com/a|了解更多'],
  ['not before closing punctuation', '输出文件。然后', 8, '输出文|件。然后'],
  ['not after opening punctuation', '出力の「名前」です', 8, '出力の|「名前」|です'],
  ['Latin words in Chinese text are not split', '使用config文件', 8, '使用|config文|件'],
  ['Korean breaks at spaces', '출력 파일을 지정', 8, '출력|파일을|지정'],
  ['Thai breaks between words', 'แสดงรายการไฟล์ทั้งหมดในโฟลเดอร์', 12, 'แสดงรายการ|ไฟล์ทั้งหมดใน|โฟลเดอร์'],
  ['Thai keeps its repetition mark with the word', 'ไฟล์ต่างๆ', 6, 'ไฟล์|ต่างๆ'],
  ['a long Thai word is split between graphemes', 'ทั้งหมด', 2, 'ทั้ง|หม|ด'],
  ['Lao breaks between words', 'ພາສາລາວງ່າຍ', 6, 'ພາສາ|ລາວງ່າຍ'],
  ['Khmer breaks between words', 'ខ្ញុំស្រឡាញ់ភាសាខ្មែរ', 9, 'ខ្ញុំស្រឡាញ់|ភាសាខ្មែរ'],
  ['Devanagari', 'किताब किताब', 6, 'किताब|किताब'],
  ['emoji sequences', '👩‍👩‍👧🇯🇵👍🏽', 3, '👩‍👩‍👧|🇯🇵|👍🏽'],
  ['full-width forms', 'ＡＢＣ', 5, 'ＡＢ|Ｃ'],
  ['a line keeps its indent', 'Modes:\n  one two three', 12, 'Modes:|  one two|  three'],
  ['list items get a hanging indent', '- one two three\n10. one two six', 12, '- one two|  three|10. one two|    six'],
  ['tabs, CRLF and a BOM', '\ufeff语\tb\r\nc', 20, '语      b|c'],
  ['a lone surrogate occupies one cell', 'ab\ud83dc', 3, 'ab\ufffd|c'],
  ['other control codes are dropped', 'a\x07\b\x1b[2J\x1b]0;title\x07\x1bP1$r\x1b\\b\x1b[', 20, 'ab'],
  ['a \\b paragraph stays as written', '\b\none two  three\n\none two', 5, 'one two  three||one|two'],
  [
    'styles close and reopen',
    '\x1b[1m\x1b[38;5;208ma b\x1b[0m',
    1,
    '\x1b[1m\x1b[38;5;208ma\x1b[39m\x1b[22m|\x1b[1m\x1b[38;5;208mb\x1b[39m\x1b[22m',
  ],
  [
    'a style reopens after the indent',
    '  \x1b[48;2;1;2;3mabcde fghij',
    10,
    '  \x1b[48;2;1;2;3mabcde\x1b[49m|  \x1b[48;2;1;2;3mfghij\x1b[49m',
  ],
  [
    'links close and reopen',
    '\x1b]8;;http://x\x07a b\x1b]8;;\x07',
    1,
    '\x1b]8;;http://x\x07a\x1b]8;;\x07|\x1b]8;;http://x\x07b\x1b]8;;\x07',
  ],
])('breaks lines at the expected positions in wrapText: %s', (_, text, width, expectedLines) => {
  expect(wrapText(text, width).replaceAll('\n', '|')).toBe(expectedLines);
});

test('breaks a Thai text of 800 words only at word boundaries', () => {
  const lines = wrapText('แสดงรายการ'.repeat(400), 7).split('\n');
  expect(new Set(lines)).toEqual(new Set(['แสดง', 'รายการ']));
});

test('creates a word segmenter for Thai, but not for Latin, Chinese, Devanagari or emoji', async () => {
  vi.resetModules();
  const engine = await import('../src/index.ts');
  const { Segmenter } = Intl;
  const granularities = [];
  vi.spyOn(Intl, 'Segmenter').mockImplementation(function segmenter(locale, options) {
    granularities.push(options?.granularity);
    return new Segmenter(locale, options);
  });
  engine.wrapText('plain, 输出文件的名称, किताब and 👍🏽', 4);
  expect(granularities).not.toContain('word');
  engine.wrapText('แสดงรายการ', 7);
  expect(granularities).toContain('word');
});

test('joins lines and separates paragraphs with one blank line when reflowing', () => {
  const formatter = new HelpFormatter({ width: 20 });
  formatter.writeText('\none\ntwo\n\n\n  three\nfour five six seven\n\n\b\na\n b\n');
  expect(formatter.toString()).toBe('one two\n\n  three four five\n  six seven\n\na\n b\n');
});

test.each([
  ['First one. Second one.', 40, 'First one.'],
  ['Takes v1.2 files\nand more\n\nNext.', 40, 'Takes v1.2 files and more'],
  ['one two three', 13, 'one two three'],
  ['one two three', 12, 'one two...'],
  ['one two three', 2, '...'],
  ['输出文件。然后继续', 40, '输出文件。'],
  ['输出文件的名称', 9, '输出文...'],
  ['\x1b[1mone two three\x1b[22m', 8, '\x1b[1mone\x1b[22m...'],
])('shortens %j to its first sentence within %i cells in shortHelp', (text, width, expected) => {
  expect(shortHelp(text, width)).toBe(expected);
});

test('skips SGR and hyperlink escape codes in displayWidth and stripAnsi', () => {
  const text = '\x1b[1;31m语\x1b]8;;https://a.b\x1b\\e\u0301\x1b]8;;\x1b\\\x9b0m';
  expect([stripAnsi(text), displayWidth(text)]).toEqual(['语e\u0301', 3]);
});

test('measures combining marks and variation selectors without Intl.Segmenter', async () => {
  vi.resetModules();
  const engine = await import('../src/index.ts');
  const segmenter = vi.spyOn(Intl, 'Segmenter');
  expect(['⚠️', '✔️ ok', 'e\u0301\u0323', 'بَ', '1\ufe0f'].map(engine.displayWidth)).toEqual([2, 5, 1, 1, 2]);
  expect(segmenter).not.toHaveBeenCalled();
});
