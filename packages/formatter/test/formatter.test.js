import { HelpFormatter, HelpTheme, Hline, multilineRowsAreAtLeast, RowSepIf, style } from 'colonnade';
import { describe, expect, test, vi } from 'vitest';
import { dedentPage } from '../../../test/helpers/text.js';

function renderWithFormatter(settings, writeContent) {
  const formatter = new HelpFormatter({ width: 40, ...settings });
  writeContent(formatter);
  return formatter.toString().replace(/^\n|\n$/g, '');
}

const renderDefinitionList = (rows, settings) =>
  renderWithFormatter({ col2MinWidth: 0, ...settings }, formatter => formatter.writeDl(rows));
const createTagStyle = name => text => `<${name}>${text}</>`;

describe('definition lists', () => {
  test('switches to the linear layout when column 2 is one cell narrower than col2MinWidth', () => {
    const rows = [['-a', 'First'], ['-b'], ['-c', 'Third']];
    expect(renderDefinitionList(rows, { width: 39, col2MinWidth: 35 })).toBe('-a  First\n-b\n-c  Third');
    expect(renderDefinitionList(rows, { width: 38, col2MinWidth: 35 })).toBe('-a\n   First\n\n-b\n\n-c\n   Third');
    expect(renderDefinitionList(rows, { width: Infinity, col2MinWidth: Infinity })).toBe(
      '-a\n   First\n\n-b\n\n-c\n   Third',
    );
  });

  test('moves the description to the next line when the term exceeds col1MaxWidth by one cell', () => {
    expect(
      renderDefinitionList(
        [
          ['1234', 'a'],
          ['12345', 'b'],
        ],
        { col1MaxWidth: 4 },
      ),
    ).toBe('1234  a\n12345\n      b');
  });

  test('lets a term that is wider than the page overflow, and wraps it with wrapTerms', () => {
    const rows = [['--access <public|private>', 'Who']];
    expect(renderDefinitionList(rows, { width: 20, col2MinWidth: 35 })).toBe('--access <public|private>\n   Who');
    expect(renderDefinitionList(rows, { width: 20, col2MinWidth: 35, wrapTerms: true })).toBe(
      '--access\n<public|private>\n   Who',
    );
  });

  test('passes the column width to a description that is a function', () => {
    expect(renderDefinitionList([['-a', width => `${width}`]])).toBe('-a  36');
    expect(renderDefinitionList([['-a', width => `${width}`]], { col2MinWidth: Infinity })).toBe('-a\n   37');
  });

  test('exposes the layouts through writeTabularDl, writeLinearDl and computeCol1Width', () => {
    expect(renderWithFormatter({}, formatter => formatter.writeTabularDl([['-a', 'one two']], 4, 1, 3))).toBe(
      '-a   one\n     two',
    );
    expect(renderWithFormatter({}, formatter => formatter.writeLinearDl([['-a', 'one']]))).toBe('-a\n   one');
    expect(new HelpFormatter().computeCol1Width([['语言'], ['\x1b[1mabc\x1b[22m'], ['too wide']], 5)).toBe(4);
  });

  test('applies the style of a span, or the style of its column if it has none', () => {
    const theme = new HelpTheme({ col1: createTagStyle('1'), col2: createTagStyle('2') });
    const rows = [
      [
        ['-o ', { text: 'X', style: createTagStyle('p') }],
        ['aaa bb ', { text: '[c d]', style: createTagStyle('h'), keepTogether: true }],
      ],
    ];
    expect(renderDefinitionList(rows, { width: 16, theme })).toBe('<1>-o </><p>X</>  <2>aaa bb</>\n      <h>[c d]</>');
  });
});

describe('row separators', () => {
  const rows = [
    ['-a', 'short'],
    ['-b', 'rather longer text'],
  ];

  test.each([
    ['', ''],
    ['~'.repeat(50), '~'.repeat(16)],
    [Hline.solid, '─'.repeat(16)],
    [Hline.of('语- '), '语- 语- 语- 语-'],
    [{ separatorFor: (cells, widths, spacing) => `${cells[0]} ${widths}+${spacing}` }, '-a,short 2,12+2'],
  ])('renders the rowSep %o as the line %j', (rowSep, expectedLine) => {
    expect(renderDefinitionList(rows, { width: 16, rowSep })).toBe(
      `-a  short\n${expectedLine}\n-b  rather\n    longer text`,
    );
  });

  test('draws an Hline as wide as the table when width is Infinity', () => {
    expect(renderDefinitionList(rows, { width: Infinity, rowSep: Hline.dashed }).split('\n')[1]).toBe('-'.repeat(22));
  });

  test('compares the multilineRowsAreAtLeast threshold with the count or the fraction of multiline rows', () => {
    const hasSeparator = (threshold, cells) =>
      new RowSepIf(multilineRowsAreAtLeast(threshold), '-').separatorFor(cells, [2, 4], 2) === '-';
    const cells = [
      ['-a', '语言'],
      ['-b', '语言a'],
      ['-c', 'a\nb'],
      ['-d', ''],
    ];
    expect([2, 3, 0.5, 0.51].map(threshold => hasSeparator(threshold, cells))).toEqual([true, false, true, false]);
  });
});

describe('usage lines, headings and text', () => {
  test('keeps usage arguments on the first line while at least 20 cells remain', () => {
    const renderUsage = width =>
      renderWithFormatter({ width }, formatter => formatter.writeUsage('app', '[OPTIONS] SOURCE TARGET'));
    expect(renderUsage(31)).toBe('Usage: app [OPTIONS] SOURCE\n           TARGET');
    expect(renderUsage(30)).toBe('Usage: app\n           [OPTIONS] SOURCE\n           TARGET');
  });

  test('moves a long usage argument to the next line instead of splitting it', () => {
    expect(renderWithFormatter({}, formatter => formatter.writeUsage('jest.js', '[--config=<pathToConfigFile>]'))).toBe(
      'Usage: jest.js\n           [--config=<pathToConfigFile>]',
    );
  });

  test('puts a constraint on the heading line if it fits, and on the next line otherwise', () => {
    const renderSection = width =>
      renderWithFormatter({ width }, formatter =>
        formatter.writeSection({ heading: 'Out:', constraint: 'one of', definitions: [['-a']] }),
      );
    expect(renderSection(13)).toBe('Out: [one of]\n  -a');
    expect(renderSection(12)).toBe('Out:\n  [one of]\n\n  -a');
  });

  test('renders raw text, aliases, a description, indented text and an epilog in call order', () => {
    const text = renderWithFormatter({ width: 30 }, formatter => {
      formatter.writeParagraph();
      formatter.write('raw ', '\x1b[1mtext\x1b[22m\n');
      formatter.writeAliases(['alpha', 'beta', 'gamma', 'delta']);
      formatter.writeCommandHelp('Does it.', { deprecated: true });
      formatter.writeParagraph();
      formatter.indented(() => formatter.writeText(`Room: ${formatter.availableWidth} of ${formatter.width}`));
      formatter.writeEpilog('Bye');
    });
    expect(text).toBe(dedentPage`
      raw text
      Aliases: alpha, beta, gamma,
               delta

        (Deprecated) Does it.

        Room: 28 of 30
      Bye
    `);
  });

  test('restores the indent when the callback of indented() throws', () => {
    const formatter = new HelpFormatter({ width: 10 });
    expect(() => formatter.indented(() => JSON.parse(''))).toThrow(SyntaxError);
    expect(formatter.availableWidth).toBe(10);
  });

  test('strips escape codes but applies text transforms when color is false', () => {
    const theme = new HelpTheme({
      heading: style({ bold: true, textTransform: text => text.toUpperCase() }),
      epilog: text => `\x1b[31m${text}!\x1b[39m`,
    });
    const writeContent = formatter => {
      formatter.writeHeading('\x1b[4mmaß\x1b[24m');
      formatter.writeEpilog('\x1b]8;;https://a.b\x07link\x1b]8;;\x07');
    };
    expect(renderWithFormatter({ theme, color: false }, writeContent)).toBe('MASS:\nlink!');
  });

  test('gives an ANSI colour in the text precedence over the style passed to writeText', () => {
    expect(
      renderWithFormatter({ color: true }, formatter =>
        formatter.writeText('a \x1b[31mb\x1b[0m c', style({ fg: 'blue' })),
      ),
    ).toBe('\x1b[34ma \x1b[39m\x1b[34m\x1b[31mb\x1b[39m\x1b[39m\x1b[34m c\x1b[39m');
  });
});

describe('HelpFormatter settings and argument validation', () => {
  test.each([
    [undefined, {}, 79],
    [undefined, { columns: 60 }, 59],
    [undefined, { columns: 200 }, 80],
    ['50', { columns: 60 }, 49],
    ['1', {}, 1],
  ])('resolves COLUMNS=%s and the stream %j to the width %i', (columns, stream, expectedWidth) => {
    vi.stubEnv('COLUMNS', columns);
    expect(new HelpFormatter({ stream, width: undefined }).width).toBe(expectedWidth);
  });

  test.each([
    [{}, true, true],
    [{}, false, false],
    [{ CI: 'true' }, false, false],
    [{ TERM: 'dumb' }, true, false],
    [{ NO_COLOR: '1', FORCE_COLOR: '1' }, true, false],
    [{ NO_COLOR: '' }, true, true],
    [{ FORCE_COLOR: '0', CLICOLOR_FORCE: '1' }, true, false],
    [{ FORCE_COLOR: 'false' }, true, false],
    [{ FORCE_COLOR: '1', TERM: 'dumb' }, false, true],
    [{ FORCE_COLOR: '' }, false, false],
    [{ CLICOLOR_FORCE: '1' }, false, true],
    [{ CLICOLOR_FORCE: '0' }, false, false],
    [{ NODE_DISABLE_COLORS: '1' }, true, false],
    [{ NODE_DISABLE_COLORS: '1', FORCE_COLOR: '1' }, true, true],
    [{ CLICOLOR: '0' }, true, false],
    [{ CLICOLOR: '0', CLICOLOR_FORCE: '1' }, true, true],
    [{ CLICOLOR: '1' }, false, false],
  ])("resolves color: 'auto' with the environment %j and isTTY %s to %s", (envVars, isTTY, isColored) => {
    for (const [name, value] of Object.entries({ TERM: 'xterm', ...envVars })) vi.stubEnv(name, value);
    const hasEscapeCodes = color =>
      renderWithFormatter({ color, stream: { isTTY }, theme: HelpTheme.dark() }, formatter =>
        formatter.writeHeading('H'),
      ) !== 'H:';
    expect([hasEscapeCodes('auto'), hasEscapeCodes(true), hasEscapeCodes(false)]).toEqual([isColored, true, false]);
  });

  test.each([
    [{ width: 0 }, RangeError, 'settings.width must be a whole number from 1, or Infinity, got 0'],
    [{ width: '80' }, TypeError, 'settings.width must be a whole number from 1, or Infinity, got "80"'],
    [{ width: 10_001 }, RangeError, 'settings.width must be at most 10,000 cells, got 10001'],
    [{ colSpacing: Infinity }, RangeError, 'settings.colSpacing must be a whole number from 0, got Infinity'],
    [{ newlines: 'keep' }, TypeError, 'settings.newlines must be one of "reflow", "preserve", got "keep"'],
    [{ theme: HelpTheme.dark }, TypeError, 'settings.theme must be a HelpTheme, or one of the names dark, light,'],
    [{ rowSep: '\n' }, TypeError, 'settings.rowSep must be a string that does not end in a newline'],
    [{ token: 'hunter2' }, TypeError, 'settings.token is unknown (got a string);'],
    [{ colour: true }, TypeError, 'settings.colour is unknown (got true)'],
  ])('rejects the invalid settings %j', (settings, errorClass, expectedMessage) => {
    expect(() => new HelpFormatter(settings)).toThrow(errorClass);
    expect(() => new HelpFormatter(settings)).toThrow(expectedMessage);
  });

  test.each([
    [formatter => formatter.writeDl(['-a']), 'definition must be [term] or [term, text], got "-a"'],
    [formatter => formatter.writeText(5), 'text must be a string or an array of spans, got 5'],
    [
      formatter => formatter.writeSection({ heading: 'H', definitions: 'none' }),
      'section.definitions must be an array, got "none"',
    ],
    [
      formatter => formatter.writeHeading('x'.repeat(1_000_001)),
      'heading.length must be at most 1,000,000, got 1000001',
    ],
    [
      formatter => formatter.writeDl([['-a', () => 'x'.repeat(1_000_001)]]),
      'text.length must be at most 1,000,000, got 1000001',
    ],
    [formatter => formatter.writeText([5]), 'span must be a string or {text, style}, got 5'],
    [() => Hline.of(''), 'pattern must be one line of at least one cell, got ""'],
    [
      () => multilineRowsAreAtLeast(1.5),
      'threshold must be a whole number from 1, or a fraction between 0 and 1, got 1.5',
    ],
  ])('rejects an invalid argument with the message $1', (writeContent, expectedMessage) => {
    expect(() => renderWithFormatter({}, writeContent)).toThrow(expectedMessage);
  });
});

test.each([
  [undefined, '\n'],
  [false, ''],
  ['~', '~\n'],
  [Hline.dashed, `${'-'.repeat(20)}\n`],
  [new RowSepIf(multilineRowsAreAtLeast(1), '~'), '~\n'],
  [new RowSepIf(multilineRowsAreAtLeast(2), '~'), ''],
])('writes linearRowSep between the rows of a linear list (case %#)', (linearRowSep, expectedSeparator) => {
  const formatter = new HelpFormatter({ width: 20, rowSep: '=', linearRowSep });
  formatter.writeDl([
    ['--first-flag', 'Seventeen letters'],
    ['--second', 'One more than that'],
  ]);
  expect(formatter.toString()).toBe(
    `--first-flag\n   Seventeen letters\n${expectedSeparator}--second\n   One more than\n   that\n`,
  );
});

test('rejects linearRowSep: true', () => {
  expect(() => new HelpFormatter({ linearRowSep: true })).toThrow('settings.linearRowSep must be');
});

test.each([
  ['Build it.\n\n    More text\n    here.', 'reflow', '  Build it.\n\n  More text here.\n'],
  ['\n    Build it.\n\n    \b\n    a\n      b\n  ', 'reflow', '  Build it.\n\n  a\n    b\n'],
  ['Modes:\n  fast', 'preserve', '  Modes:\n    fast\n'],
])('formats the command description %j with newlines: %s', (text, newlines, expected) => {
  const formatter = new HelpFormatter({ width: 40, newlines });
  formatter.writeCommandHelp(text);
  expect(formatter.toString()).toBe(expected);
});

test('rejects a RowSepIf separator that ends in a newline', () => {
  expect(() => new RowSepIf(() => true, '-\n')).toThrow(
    `sep must be a string that does not end in a newline ('' is a blank line) or a function of the width, got "-\\n"`,
  );
});

test('measures usage arguments on either side of a newline separately', () => {
  expect(
    renderWithFormatter({ width: 44 }, formatter =>
      formatter.writeUsage('app', '<source-directory>\n<target-directory>'),
    ),
  ).toBe(dedentPage`
    Usage: app <source-directory>
               <target-directory>
  `);
});

test('writes a row that a subclass modifies in place after the column is measured', () => {
  class UpperCaseFormatter extends HelpFormatter {
    writeSection(section, options) {
      for (const row of section.definitions) row[1] = row[1].toUpperCase();
      super.writeSection(section, options);
    }
  }
  const formatter = new UpperCaseFormatter({ width: 60, color: false });
  formatter.writeManySections([{ heading: 'Options', definitions: [['--json', 'Print JSON']] }]);
  expect(formatter.toString()).toBe('\nOptions:\n  --json  PRINT JSON\n');
});
