// Line breaks in terms, value lists and quoted values with `look: 'colonnade'`.
import { HelpFormatter } from 'colonnade';
import { describe, expect, test } from 'vitest';
import { dedentPage } from '../../../test/helpers/text.js';

function renderOptionsSection(rows, settings) {
  const formatter = new HelpFormatter({ look: 'colonnade', color: false, ...settings });
  formatter.writeSection({ heading: 'Options', definitions: rows });
  return formatter.toString().trim();
}
const createHintSpans = text => [' ', { text, style: 'hint' }];

describe('a token that is wider than its column', () => {
  test('breaks a list of choices in a term after a |', () => {
    expect(
      renderOptionsSection([['--sort <alphabetical|chronological|natural|reversed>', 'Order']], { width: 44 }),
    ).toBe(dedentPage`
      Options:
        --sort <alphabetical|chronological|
              natural|reversed>
           Order
    `);
  });

  test('breaks a list in a hint after a comma, even if it would fit the page width', () => {
    const text = ['Checks', ...createHintSpans('[default: "spelling,grammar,punctuation,capitals,links"]')];
    expect(renderOptionsSection([['--run <checks>', text]], { width: 60 })).toBe(dedentPage`
      Options:
        --run <checks>  Checks [default: "spelling,grammar,
                        punctuation,capitals,links"]
    `);
  });

  test('does not break a URL, or a comma-separated token that fits its column', () => {
    expect(
      renderOptionsSection([['-a', 'See https://example.com/a,b|c,d,e,f,g,h,i or 1,000,000']], {
        width: 40,
        col2MinWidth: 0,
      }),
    ).toBe(dedentPage`
      Options:
        -a  See
         https://example.com/a,b|c,d,e,f,g,h,i
            or 1,000,000
    `);
  });

  test("splits the token at the column edge with look: 'cloup'", () => {
    expect(
      renderOptionsSection([['-a', 'aaaaaaaa,bbbbbbbb,cccccccc']], { look: 'cloup', width: 26, col2MinWidth: 0 }),
    ).toBe('Options:\n  -a  aaaaaaaa,bbbbbbbb,cc\n      cccccc');
  });
});

test.each([
  ['a hint', ['Where', ...createHintSpans('[choices: "left top", "right top", "left bottom", "right bottom"]')]],
  ['a hint that the author wrote', 'Where (choices: "left top", "right top", "left bottom", "right bottom")'],
])('keeps a quoted value on one line in %s', (_, text) => {
  for (let width = 24; width < 80; width++) {
    const lines = renderOptionsSection([['--at <corner>', text]], { width }).split('\n');
    expect(lines.filter(line => line.split('"').length % 2 === 0)).toEqual([]);
    expect(lines.join('\n').match(/".*?"/g)).toEqual(['"left top"', '"right top"', '"left bottom"', '"right bottom"']);
  }
});

describe('a term that is wider than the page', () => {
  test('breaks a list of flags after a comma and keeps the placeholder with its flag', () => {
    expect(
      renderOptionsSection([['-o, --output, --destination-file, --out <string>', 'Where']], { width: 44 }),
    ).toBe(dedentPage`
      Options:
        -o, --output, --destination-file,
              --out <string>
           Where
    `);
  });

  const EXPORT_ROW = ['export <source-archive> <target-directory> [pattern...]', 'Unpack it'];

  test('indents the continuation line of a term deeper than the description in a linear list', () => {
    expect(renderOptionsSection([EXPORT_ROW], { width: 44 })).toBe(dedentPage`
      Options:
        export <source-archive> <target-directory>
              [pattern...]
           Unpack it
    `);
  });

  test('does not align the continuation line of a term with the description column of a table', () => {
    expect(
      renderOptionsSection([EXPORT_ROW, ['list-them', 'Show it']], { width: 44, col2MinWidth: 0 }),
    ).toBe(dedentPage`
      Options:
        export <source-archive> <target-directory>
            [pattern...]
                   Unpack it
        list-them  Show it
    `);
  });

  test('reduces the hanging indent of a term when a token would not fit', () => {
    expect(renderOptionsSection([EXPORT_ROW], { width: 23 })).toBe(dedentPage`
      Options:
        export
          <source-archive>
          <target-directory>
          [pattern...]
           Unpack it
    `);
  });
});

test('separates linear rows with blank lines when rowSep is set, unless linearRowSep is false', () => {
  const rows = [
    ['--first-long-flag', 'One.'],
    ['--second-long-flag', 'Two.'],
  ];
  expect(renderOptionsSection(rows, { width: 32, rowSep: '' })).toContain('One.\n\n  --second');
  expect(renderOptionsSection(rows, { width: 32, rowSep: '', linearRowSep: false })).toContain('One.\n  --second');
});

test("starts each list item on a new line with newlines: 'reflow'", () => {
  const text = 'One\nof:\n- fast: skips\nall of the slower checks\n2. full: all';
  expect(renderOptionsSection([['--mode', text]], { width: 40, newlines: 'reflow' })).toBe(dedentPage`
    Options:
      --mode  One of:
              - fast: skips all of the
                slower checks
              2. full: all
  `);
});
