// Compares the width, wrapping and style functions with the libraries that they replace: string-width, wrap-ansi and
// picocolors.

import { Color, displayWidth, stripAnsi, style, wrapText } from 'colonnade';
import * as fc from 'fast-check';
import picocolors from 'picocolors';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import wrapAnsi from 'wrap-ansi';
import { getFastCheckParameters, SWEEP } from '../../../test/helpers/text.js';

test('measures every code point as string-width does: alone, doubled and with combining marks', SWEEP, () => {
  const mismatches = [];
  for (let codePoint = 0; codePoint <= 0x323ff; codePoint++) {
    const char = String.fromCodePoint(codePoint);
    if (stripAnsi(char) !== char) continue;
    if (
      [char, `${char}${char}语`, `${char}\ufe0f`, `${char}\ufe0e`, `${char}\u0301`, `क${char}क`].some(
        text => displayWidth(text) !== stringWidth(text),
      )
    )
      mismatches.push(codePoint.toString(16));
  }
  expect(mismatches).toEqual([]);
});

test('measures random text as string-width does', SWEEP, async () => {
  const clusterCharacters = fc.constantFrom(
    ...'a1#©↔⚠语한\u064e\ufe0e \n\u0301\u200d\ufe0f\u20e3\u0600\u1100\u1161\u11a8\u093f\u094d\u0915\u3099\uff9e🇯🇵👩🏽🚀✨',
    '\ud83d',
  );
  const unit = fc.oneof(clusterCharacters, fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 }));
  await fc.assert(
    fc.property(fc.array(unit, { maxLength: 20 }), fc.constantFrom(1, 1, 1, 60), (units, repeatCount) => {
      const text = units.join('').repeat(repeatCount);
      expect(displayWidth(text)).toBe(stringWidth(text));
    }),
    getFastCheckParameters(500),
  );
});

/** Returns each visible character of `text`, prefixed with its active weight and colour codes. */
function listStyledCharacters(text) {
  const state = { weight: '22', color: '39' };
  return [...text.matchAll(/\x1b\[(\d+)m|[^ ]/gu)].flatMap(([char, code]) => {
    if (!code) return char === '\n' ? char : `${state.weight},${state.color},${char}`;
    state[code === '1' || code === '22' ? 'weight' : 'color'] = code;
    return [];
  });
}

test('wraps coloured words that fit the width as wrap-ansi does', SWEEP, async () => {
  const word = fc.tuple(
    fc.constantFrom('', '', '', '\x1b[1m', '\x1b[22m', '\x1b[31m', '\x1b[39m'),
    fc.constantFrom('a', 'of', 'the', 'dry-run', 'élève', 'Привет', '출력', '👍', 'eighteen'),
  );
  await fc.assert(
    fc.property(fc.array(word, { maxLength: 40, size: 'max' }), fc.integer({ min: 8, max: 60 }), (words, width) => {
      const text = words.map(segments => segments.join('')).join(' ');
      const [actual, expected] = [wrapText(text, width), wrapAnsi(text, width, { hard: true })];
      expect(stripAnsi(actual)).toBe(stripAnsi(expected));
      expect(listStyledCharacters(actual)).toEqual(listStyledCharacters(expected));
    }),
    getFastCheckParameters(300),
  );
});

test('writes the same codes as picocolors for attributes and named colours, and numbers colours by index', () => {
  const colors = picocolors.createColors(true);
  expect(style({ fg: 'brightYellow', bold: true })('x')).toBe(colors.bold(colors.yellowBright('x')));
  const nested = `a${colors.dim('b')}${colors.red('c')}${colors.underline('d')}e`;
  for (const [styleOptions, picocolorsName] of [
    ...['bold', 'dim', 'italic', 'underline', 'strikethrough'].map(name => [{ [name]: true }, name]),
    [{ reverse: true }, 'inverse'],
    [{ fg: 'blue' }, 'blue'],
  ]) {
    expect(style(styleOptions)(nested)).toBe(colors[picocolorsName](nested));
  }
  for (const [index, name] of Object.keys(Color).slice(0, 16).entries()) {
    const offset = index < 8 ? index : index + 52;
    expect(style({ fg: name, bg: name })('x')).toBe(`\x1b[${40 + offset}m\x1b[${30 + offset}mx\x1b[39m\x1b[49m`);
  }
});
