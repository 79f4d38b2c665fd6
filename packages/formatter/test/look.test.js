// The `look` setting and the styles that are available to a page written directly with `HelpFormatter`.
import { Color, HelpFormatter, HelpTheme, style } from 'colonnade';
import { describe, expect, test, vi } from 'vitest';
import { dedentPage } from '../../../test/helpers/text.js';

test('accepts reset and [r, g, b] as colours, and rejects an invalid array', () => {
  vi.stubEnv('COLORTERM', 'truecolor');
  expect(style({ fg: Color.reset, bg: Color.reset })('x')).toBe('\x1b[49m\x1b[39mx\x1b[39m\x1b[49m');
  expect(style({ fg: [255, 8, 0] })('x')).toBe('\x1b[38;2;255;8;0mx\x1b[39m');
  expect(HelpTheme.fromPalette({ accent: [255, 8, 0], value: 'reset' }).col1('x')).toBe(
    style({ fg: '#ff0800', bold: true })('x'),
  );
  for (const fg of [
    [1, 2],
    [1, 2, 256],
    [1, 2, 'red'],
  ])
    expect(() => style({ fg })).toThrow('style.fg must be');
});

const createTagStyle = name => text => `{${name} ${text}}`;
const theme = new HelpTheme(
  Object.fromEntries(['placeholder', 'hint', 'flag', 'code', 'link'].map(slot => [slot, createTagStyle(slot)])),
);

function renderWithFormatter(settings, writeContent) {
  const formatter = new HelpFormatter({ width: 200, theme, color: true, ...settings });
  writeContent(formatter);
  return formatter.toString().trim();
}

function writeBackupPage(formatter) {
  formatter.writeUsage('backup', '[options] <source>');
  formatter.writeManySections([
    {
      heading: 'Options',
      definitions: [['-k, --keep <n>', ['Unless --all or --none is given ', { text: '[default: 10]', style: 'hint' }]]],
    },
    {
      heading: 'More',
      definitions: [
        ['--all', () => 'See `prune`.'],
        ['--[no-]zip', 'Try --no-zip.'],
      ],
    },
    { heading: 'Notes', help: 'With --keep, read https://example.com.' },
  ]);
}

test("highlights plain strings and aligns long flags with look: 'colonnade'", () => {
  expect(renderWithFormatter({ look: 'colonnade' }, writeBackupPage)).toBe(dedentPage`
    Usage: backup {placeholder [options]} {placeholder <source>}

    Options:
      -k, --keep {placeholder <n>}  Unless {flag --all} or --none is given {hint [default: }{placeholder 10}{hint ]}

    More:
          --all       See {code \`prune\`}.
          --[no-]zip  Try {flag --no-zip}.

    Notes:
      With {flag --keep}, read {link https://example.com}.
  `);
});

test('leaves plain strings unstyled but resolves the slot name of a span with the default look', () => {
  expect(renderWithFormatter({}, writeBackupPage)).toBe(dedentPage`
    Usage: backup [options] <source>

    Options:
      -k, --keep <n>  Unless --all or --none is given {hint [default: 10]}

    More:
      --all           See \`prune\`.
      --[no-]zip      Try --no-zip.

    Notes:
      With --keep, read https://example.com.
  `);
});

test('rejects a misspelt slot name or look value', () => {
  expect(() => new HelpFormatter().writeText([{ text: 'x', style: 'hnit' }])).toThrow(
    'span.style must be a function or the name of a slot, got "hnit"; did you mean "hint"?',
  );
  expect(() => new HelpFormatter({ look: 'clop' })).toThrow('settings.look must be one of "cloup", "colonnade"');
});

test.each([
  [{ isTTY: true, columns: 100 }, 100],
  [{ isTTY: true, columns: 200 }, 120],
  [{ columns: 200 }, 80],
])("uses the adapters' page width for the stream %j with look: 'colonnade'", (stream, expectedWidth) => {
  expect(new HelpFormatter({ look: 'colonnade', stream }).width).toBe(expectedWidth);
});

test('passes empty definitions to an overridden writeSection when a section has none', () => {
  class RowCountFormatter extends HelpFormatter {
    writeSection({ definitions }) {
      this.write(String(definitions.length));
    }
  }
  const formatter = new RowCountFormatter();
  formatter.writeManySections([{ heading: 'Notes' }]);
  expect(formatter.toString()).toBe('0');
});

const LONG_DESCRIPTION = 'Words that go on for more than one line.';
const renderNarrowPage = (sections, settings) =>
  renderWithFormatter({ look: 'colonnade', color: false, width: 32, ...settings }, formatter =>
    formatter.writeManySections(sections),
  );

test('adds blank lines to earlier linear lists when a later list has a multiline row', () => {
  const shortSection = {
    heading: 'Short',
    definitions: [
      ['--first-long-flag', 'One.'],
      ['--second-long-flag', 'Two.'],
    ],
  };
  const longSection = {
    heading: 'Long',
    definitions: [
      ['--third-long-flag', LONG_DESCRIPTION],
      ['--fourth-long-flag', 'Four.'],
    ],
  };
  expect(renderNarrowPage([shortSection, longSection])).toBe(dedentPage`
    Short:
      --first-long-flag
         One.

      --second-long-flag
         Two.

    Long:
      --third-long-flag
         Words that go on for more
         than one line.

      --fourth-long-flag
         Four.
  `);
  // No blank lines are added if the list with the multiline row has only one row, or if `linearRowSep` is set.
  expect(
    renderNarrowPage([shortSection, { ...longSection, definitions: longSection.definitions.slice(0, 1) }]),
  ).toContain('One.\n  --second');
  expect(renderNarrowPage([shortSection, longSection], { linearRowSep: false })).toContain('One.\n  --second');
});

describe('tabular or linear layout on a narrow page', () => {
  const renderCommandList = (description, settings) =>
    renderNarrowPage(
      [
        {
          heading: 'Commands',
          definitions: [
            ['build', description],
            ['clean', 'Remove it.'],
          ],
        },
      ],
      settings,
    );
  const linearLayout = expect.stringMatching(/build\n/);

  test('keeps the tabular layout for short terms at width 32', () => {
    expect(renderCommandList('Build the whole site from its source.')).toBe(dedentPage`
      Commands:
        build  Build the whole site
               from its source.
        clean  Remove it.
    `);
  });

  test('switches to the linear layout when fewer than 20 cells remain for descriptions', () => {
    expect([29, 28].map(width => renderCommandList('Build it.', { width }))).toEqual([
      expect.stringContaining('build  Build'),
      linearLayout,
    ]);
  });

  test('switches to the linear layout when a word would overflow its column or the table would save no lines', () => {
    expect(renderCommandList('Writes dist/assets/images/large.')).toEqual(linearLayout);
    expect(renderCommandList('abcdefghijklm nopqrstuvwxy '.repeat(3))).toEqual(linearLayout);
  });

  test("uses the linear layout with an explicit col2MinWidth of 35 or with look: 'cloup'", () => {
    for (const settings of [{ col2MinWidth: 35 }, { look: 'cloup' }])
      expect(renderCommandList('Build it.', settings)).toEqual(linearLayout);
  });
});

test('keeps every fragment of a split word in the description column', () => {
  expect(
    renderNarrowPage([{ heading: 'Keys', definitions: [['a', 'x'.repeat(57)]] }], { col2MinWidth: 0 }),
  ).toBe(dedentPage`
    Keys:
      a  xxxxxxxxxxxxxxxxxxxxxxxxxxx
         xxxxxxxxxxxxxxxxxxxxxxxxxxx
         xxx
  `);
});

test('wraps a single line with a box-drawing character, since a diagram needs two such lines', () => {
  const text = 'Modes:\nfast │ slow, as the work may need';
  expect(renderWithFormatter({ look: 'colonnade', width: 20 }, formatter => formatter.writeText(text))).toBe(
    'Modes:\nfast │ slow, as the\nwork may need',
  );
});

test('aligns long flags separately for each writeSection call', () => {
  const formatter = new HelpFormatter({ look: 'colonnade', width: 40 });
  formatter.writeSection({
    heading: 'Output',
    definitions: [
      ['-q, --quiet', 'Less'],
      ['--json', 'Data'],
    ],
  });
  formatter.writeSection({ heading: 'Input', definitions: [['--stdin', 'Read it']] });
  expect(formatter.toString().trim()).toBe(dedentPage`
    Output:
      -q, --quiet  Less
          --json   Data

    Input:
      --stdin  Read it
  `);
});
