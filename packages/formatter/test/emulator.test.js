// Writes pages to the xterm.js terminal emulator and checks the resulting cells.
import { Unicode11Addon } from '@xterm/addon-unicode11';
import xterm from '@xterm/headless';
import { HelpFormatter, HelpTheme, Hline } from 'colonnade';
import { describeCommand, renderHelp } from 'colonnade/parse-args';
import { expect, test, vi } from 'vitest';

async function renderSampleScreen(columns, theme) {
  const formatter = new HelpFormatter({
    theme,
    color: true,
    stream: { columns },
    maxWidth: Infinity,
    rowSep: Hline.dotted,
    wrapTerms: true,
  });
  formatter.writeUsage('app', '[OPTIONS]');
  formatter.writeSection({
    heading: 'Options',
    definitions: [
      ['--plain', `§ ${'plain words '.repeat(12)}`],
      ['--名前', `§ ${'出力するファイルの名前を指定します。'.repeat(4)}`],
      ['--cafe\u0301 👍', `§ \x1b[48;5;22m${'painted '.repeat(20)}\x1b[49m end`],
    ],
  });
  return writeToTerminal(formatter, columns);
}

async function writeToTerminal(output, columns) {
  const terminal = new xterm.Terminal({ cols: columns, rows: 100, convertEol: true, allowProposedApi: true });
  terminal.loadAddon(new Unicode11Addon());
  terminal.unicode.activeVersion = '11';
  await new Promise(resolve => terminal.write(`${output}$`, resolve));
  return Array.from({ length: terminal.buffer.active.cursorY + 1 }, (_, row) => {
    const line = terminal.buffer.active.getLine(row);
    const cells = Array.from({ length: columns }, (_, column) => line.getCell(column));
    return { cells, text: line.translateToString(true), isWrapped: line.isWrapped };
  });
}

test.each([
  [24, 5],
  [40, 5],
  [80, 13],
  [120, 13],
])('wraps no terminal line at %i columns and starts descriptions in column %i', async (columns, startColumn) => {
  const lines = await renderSampleScreen(columns, HelpTheme.dark());
  expect(lines.filter(line => line.isWrapped || line.cells.at(-1).getChars() !== '')).toEqual([]);
  expect(
    lines.map(line => line.cells.findIndex(cell => cell.getChars() === '§')).filter(column => column !== -1),
  ).toEqual([startColumn, startColumn, startColumn]);
});

test('colours only the cells of themed spans', async () => {
  const lines = await renderSampleScreen(80, HelpTheme.dark());
  const getColorAndBold = cell => [cell.isFgDefault() ? 'default' : cell.getFgColor(), Boolean(cell.isBold())];
  expect([0, 7, 11].map(column => getColorAndBold(lines[0].cells[column]))).toEqual([
    [15, true],
    [11, false],
    ['default', false],
  ]);
  const row = lines.find(line => line.text.includes('名前'));
  expect([4, 13].map(column => getColorAndBold(row.cells[column]))).toEqual([
    [11, false],
    ['default', false],
  ]);
  expect(lines.at(-1).cells[0].isAttributeDefault()).toBe(true);
});

test('applies the ANSI background of a description to its text but not to the indent', async () => {
  const lines = (await renderSampleScreen(80, HelpTheme.neutral())).filter(line => line.text.includes('painted'));
  expect(lines.map(line => line.cells.findIndex(cell => cell.getBgColor() === 22 && !cell.isBgDefault()))).toEqual([
    15, 13, 13,
  ]);
});

test.each([56, 57, 81])('aligns the frame borders of a Chinese page at %i columns', async columns => {
  const formatter = new HelpFormatter({
    theme: 'neutral',
    frame: 'rounded',
    color: true,
    stream: { columns },
    rowSep: Hline.dotted,
  });
  formatter.writeSection({
    heading: '输出选项：',
    constraint: '至多一个',
    definitions: [
      ['--名称', `\x1b[44m${'指定输出文件的名称，默认与输入文件相同。'.repeat(3)}`],
      ['--👍', '\x1b]8;;https://example.com\x07使用手册\x1b]8;;\x07（可选）'],
    ],
  });
  const lines = (await writeToTerminal(formatter, columns)).slice(0, -1);
  const readColumn = index => lines.map(({ cells }) => cells[index].getChars()).join('');
  const sideBorder = '│'.repeat(lines.length - 2);
  expect([readColumn(0), readColumn(columns - 2), readColumn(columns - 1)]).toEqual([
    `╭${sideBorder}╰`,
    `╮${sideBorder}╯`,
    '',
  ]);
  expect(lines[0].cells.slice(0, 14).map(cell => cell.getChars())).toEqual([
    '╭',
    '─',
    ' ',
    '输',
    '',
    '出',
    '',
    '选',
    '',
    '项',
    '',
    ' ',
    '[',
    '至',
  ]);
  expect([lines[1].cells[10].getChars(), lines[1].cells[10].getBgColor()]).toEqual(['指', 4]);
  for (const { cells } of lines) {
    const borders = [cells[0], cells[columns - 2]];
    expect(borders.map(cell => [Boolean(cell.isDim()), cell.isBgDefault(), cell.isFgDefault()])).toEqual(
      Array(2).fill([true, true, true]),
    );
  }
});

test.each([50, 80])(
  'extends the frames of renderHelp to the last of %i columns without wrapping a line',
  async columns => {
    vi.stubEnv('COLUMNS', String(columns));
    const options = { 名前: { type: 'string', help: `${'出力するファイル '.repeat(9)}${'x'.repeat(200)}` } };
    const page = renderHelp(describeCommand({ name: 'app', options }), { frame: 'rounded', color: true });
    const lines = await writeToTerminal(`${page}\n`, columns);
    const frameLines = lines.slice(2, -1);
    expect(lines).toHaveLength(page.split('\n').length + 1);
    expect(lines.filter(line => line.isWrapped)).toEqual([]);
    expect(frameLines.map(line => line.cells[0].getChars()).join('')).toBe(`╭${'│'.repeat(frameLines.length - 2)}╰`);
    expect(frameLines.map(line => line.cells.at(-1).getChars()).join('')).toBe(
      `╮${'│'.repeat(frameLines.length - 2)}╯`,
    );
  },
);

test('never applies bold and dim to the same cell where their spans are adjacent', async () => {
  const options = {
    mode: { type: 'string', placeholder: 'm', choices: ['a', 'b c'], default: 'a', help: 'See --mode' },
  };
  const help = describeCommand({
    name: 'app',
    options,
    commands: [{ name: 'add', aliases: ['i'], description: 'Add' }],
  });
  const lines = await writeToTerminal(`${renderHelp(help, { theme: 'neutral', color: true, width: 80 })}\n`, 80);
  /**
   * Returns the line that contains `searchText` and its attribute map: `B` for a bold cell, `d` for a dim one, `c` for
   * any other coloured one.
   */
  const getLineWithAttributes = searchText => {
    const { text, cells } = lines.find(line => line.text.includes(searchText));
    const getAttributeMarker = cell =>
      (cell.isBold() ? 'B' : '') + (cell.isDim() ? 'd' : '') || (cell.isFgDefault() ? ' ' : 'c');
    return [text, cells.map(getAttributeMarker).join('').trimEnd()];
  };
  expect([...getLineWithAttributes('See'), ...getLineWithAttributes('Add')]).toEqual([
    '  --mode <m>  See --mode [choices: a, "b c"] [default: a]',
    '  BBBBBBBccc      cccccc ddddddddddcddcccccd ddddddddddcd',
    '  add (i)  Add',
    '  BBBddBd',
  ]);
  expect(lines.at(-1).cells[0].isAttributeDefault()).toBe(true);
});
