import { HelpFormatter, HelpTheme, Hline, style } from 'colonnade';
import { expect, test } from 'vitest';
import { dedentPage } from '../../../test/helpers/text.js';

const OUTPUT_SECTION = {
  heading: 'Output:',
  constraint: 'one at most',
  help: 'Where it goes.',
  definitions: [
    ['--json', 'Print one JSON object for each file that was built.'],
    ['--名前', '出力'],
  ],
};
const COMMANDS_SECTION = { heading: 'Commands', definitions: [['run', 'Run it']] };
const WIDE_SECTION = { heading: 'Wide', definitions: [['--a-flag-with-a-long-name', 'Text']] };

function renderWithFormatter(settings, writeContent) {
  const formatter = new HelpFormatter({ frame: 'rounded', width: 48, color: false, ...settings });
  writeContent(formatter);
  return formatter.toString().trimEnd();
}
const renderFramedSection = (section, settings) =>
  renderWithFormatter(settings, formatter => formatter.writeSection(section));

test('draws a frame of the page width around each section', () => {
  const writeContent = formatter => {
    formatter.writeUsage('app', '[OPTIONS]');
    formatter.writeManySections([OUTPUT_SECTION, COMMANDS_SECTION]);
    formatter.writeParagraph();
    formatter.writeEpilog('Bye');
  };
  expect(renderWithFormatter({ rowSep: Hline.dotted }, writeContent)).toBe(dedentPage`
    Usage: app [OPTIONS]

    ╭─ Output [one at most] ───────────────────────╮
    │ Where it goes.                               │
    │ --json  Print one JSON object for each file  │
    │         that was built.                      │
    │ ┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄ │
    │ --名前  出力                                 │
    ╰──────────────────────────────────────────────╯
    ╭─ Commands ───────────────────────────────────╮
    │ run     Run it                               │
    ╰──────────────────────────────────────────────╯

    Bye
  `);
});

test.each([
  [
    'square',
    '┌─ Commands ───────────────────────────┐\n│ run  Run it                          │\n└──────────────────────────────────────┘',
  ],
  [
    'ascii',
    '+- Commands ---------------------------+\n| run  Run it                          |\n+--------------------------------------+',
  ],
])('draws the border characters of the %s frame', (frame, expected) => {
  expect(renderFramedSection(COMMANDS_SECTION, { frame, width: 40, col2MinWidth: 0 })).toBe(expected);
});

test.each([
  ['Files and folders to be read', 'one', ['╭─ Files and folders to be read [one] ─╮']],
  [
    'Files and folders to be read',
    'some',
    ['╭─ Files and folders to be read ───────╮', '│ [some]                               │'],
  ],
  ['Files and folders that may be read :', '', ['╭─ Files and folders that may be read ─╮']],
  [
    'Files and folders that must be read',
    'one',
    [
      '╭──────────────────────────────────────╮',
      '│ Files and folders that must be read: │',
      '│ [one]                                │',
    ],
  ],
  ['', '', ['╭──────────────────────────────────────╮']],
])(
  'puts the heading %j and the constraint [%s] in the top border if they fit, and inside the frame otherwise',
  (heading, constraint, expectedTopLines) => {
    expect(
      renderFramedSection({ heading, constraint, definitions: [['-a']] }, { width: 40 })
        .split('\n')
        .slice(0, -2),
    ).toEqual(expectedTopLines);
  },
);

test('lets a URL that is wider than the frame overflow the right border', () => {
  const definitions = [['-a', 'See https://example.com/a/path/that/is/too/long now']];
  expect(
    renderFramedSection({ heading: 'H', definitions }, { width: 40, col2MinWidth: 0, rowSep: '' }),
  ).toBe(dedentPage`
    ╭─ H ──────────────────────────────────╮
    │ -a  See                              │
    │     https://example.com/a/path/that/is/too/long
    │     now                              │
    ╰──────────────────────────────────────╯
  `);
});

test('frames both a tabular and a linear list on the same page', () => {
  const writeContent = formatter => {
    formatter.writeUsage('app');
    formatter.indented(() => formatter.writeSection(COMMANDS_SECTION));
    formatter.writeText('Between');
    formatter.writeSection(WIDE_SECTION);
  };
  expect(renderWithFormatter({}, writeContent)).toBe(dedentPage`
    Usage: app

      ╭─ Commands ─────────────────────────────────╮
      │ run  Run it                                │
      ╰────────────────────────────────────────────╯
    Between

    ╭─ Wide ───────────────────────────────────────╮
    │ --a-flag-with-a-long-name                    │
    │    Text                                      │
    ╰──────────────────────────────────────────────╯
  `);
});

test.each([39, Infinity])('draws no frame at the width %d', width => {
  expect(renderFramedSection(COMMANDS_SECTION, { width, col2MinWidth: 0 })).toBe('\nCommands:\n  run  Run it');
});

test('draws no frame around an empty section', () => {
  expect(renderFramedSection({ heading: 'Nothing', definitions: [] })).toBe('\nNothing:');
});

test('styles borders with the border slot and positions them by the unstyled text width', () => {
  const theme = new HelpTheme({ border: text => `<${text}>`, heading: text => `*${text}*`, col1: text => `_${text}_` });
  expect(renderFramedSection(COMMANDS_SECTION, { theme, width: 40, col2MinWidth: 0 })).toBe(dedentPage`
    <╭─> *Commands* <───────────────────────────╮>
    <│> _run_  Run it                          <│>
    <╰──────────────────────────────────────╯>
  `);
});

test('keeps the last character of a heading whose textTransform removes the colon', () => {
  const theme = new HelpTheme({ heading: style({ textTransform: text => text.replace(':', '').toUpperCase() }) });
  expect(renderFramedSection(COMMANDS_SECTION, { theme })).toMatch(/^╭─ COMMANDS ─+╮\n/);
});

test('closes a hyperlink before the right border on each line', () => {
  const [open, close] = ['\x1b]8;;https://example.com\x07', '\x1b]8;;\x07'];
  const section = {
    heading: 'H',
    help: `${open}the manual of the program and of its plug-ins${close}`,
    definitions: [],
  };
  expect(renderFramedSection(section, { width: 40, color: true }).split('\n').slice(1, 3)).toEqual([
    `│ ${open}the manual of the program and of its${close} │`,
    `│ ${open}plug-ins${close}                             │`,
  ]);
});

test('rejects an unknown frame name', () => {
  expect(() => new HelpFormatter({ frame: 'double' })).toThrow(
    'settings.frame must be one of "none", "rounded", "square", "ascii", got "double"',
  );
});

test('counts a Thai or Devanagari spacing vowel as one cell, so the right border stays aligned', () => {
  expect(
    renderFramedSection(
      {
        heading: 'Words',
        definitions: [
          ['th', 'น้ำตาล'],
          ['hi', 'नमस्ते'],
        ],
      },
      { width: 46 },
    )
      .split('\n')
      .slice(1, 3),
  ).toEqual([`│ th  น้ำตาล${' '.repeat(33)} │`, `│ hi  नमस्ते${' '.repeat(34)} │`]);
});
