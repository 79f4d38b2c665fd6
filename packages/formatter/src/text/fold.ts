import { wrapAnsi } from '../wrap-library.cjs';
import { getRangeWidth } from './measure.ts';
import { paintRange } from './paint.ts';
import { prepareText } from './prepare.ts';
import { listLineRanges } from './text.ts';

/** Hard-wraps each line of `source` that is wider than `columns` at the last column, as a terminal does. */
export function foldLines(source: string, columns: number): string {
  const text = prepareText(source);
  return listLineRanges(text)
    .map(({ start, end }) => {
      const line = paintRange(text, start, end, true);
      const fitsWidth = getRangeWidth(text.cells, start, end) <= columns;
      return fitsWidth ? line : wrapAnsi(line, columns, { hard: true, wordWrap: false, trim: false });
    })
    .join('\n');
}
