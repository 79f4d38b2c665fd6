// Removes the indentation that a multi-line template literal inherits from the surrounding source code.

import { TAB_STOP } from '@colonnade/formatter';

/** An indentation of up to four spaces, or of one tab, is assumed to be intentional. */
const INTENTIONAL_INDENT = /^(?: {0,4}|\t)$/;

/** Captures the ANSI colour codes that may precede the indentation, and then the indentation. */
const LINE_START = /^((?:\x1b\[[\d;:]*m)*)([ \t]*)/;
const BLANK_LINE = /^(?:\s|\x1b\[[\d;:]*m)*$/;

/** Most texts are one line with no indent, and need not be split. */
const MAY_HAVE_INDENT = /^[ \t\x1b]|\n/;

interface SourceLine {
  readonly source: string;
  readonly ansiCodes: string;
  readonly indentText: string;
  readonly indentWidth: number;
  readonly content: string;
  readonly isBlank: boolean;
}

function parseSourceLine(source: string): SourceLine {
  const [prefix = '', ansiCodes = '', indentText = ''] = LINE_START.exec(source) ?? [];
  const content = source.slice(prefix.length);
  let indentWidth = 0;
  for (const character of indentText) indentWidth += character === '\t' ? TAB_STOP - (indentWidth % TAB_STOP) : 1;
  return { source, ansiCodes, indentText, indentWidth, content, isBlank: BLANK_LINE.test(content) };
}

/**
 * Removes the common indentation from the lines of `text` after the first, and preserves their relative indentation. An
 * indentation that matches `INTENTIONAL_INDENT` is kept, unless `text` starts with a blank line, which only a template
 * literal does.
 */
export function stripSourceIndent(text: string): string {
  if (!MAY_HAVE_INDENT.test(text)) return text;
  const lines = text.split('\n').map(parseSourceLine);
  const [firstLine, ...remainingLines] = lines as [SourceLine, ...SourceLine[]];
  // A first line that is also deeply indented, as in ASCII art, is dedented with the others, so that it keeps its
  // relative indentation.
  const linesToDedent = firstLine.isBlank || INTENTIONAL_INDENT.test(firstLine.indentText) ? remainingLines : lines;
  const [minIndentLine] = linesToDedent.filter(line => !line.isBlank).sort((a, b) => a.indentWidth - b.indentWidth);
  if (!minIndentLine || (!firstLine.isBlank && INTENTIONAL_INDENT.test(minIndentLine.indentText))) return text;
  const dedentedLines = linesToDedent.map(({ source, ansiCodes, indentWidth, content, isBlank }) =>
    isBlank ? source : ansiCodes + ' '.repeat(indentWidth - minIndentLine.indentWidth) + content,
  );
  return [...(linesToDedent === remainingLines ? [firstLine.source] : []), ...dedentedLines].join('\n');
}
