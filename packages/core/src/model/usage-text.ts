// Finds the usage lines in an author's `.usage()` text. A usage line is:
//
// 1. Text that follows a `Usage:` label, on the same line or in the block below it.
// 2. Without a label, a first line that starts with `<` or `[`, or a line that invokes the program.
//
// Everything else is prose. Usage lines must be contiguous, so that no text is reordered: once prose follows a usage
// line, all remaining text is prose too.

import { listLineRanges, paintRange, prepareText, type Range } from '@colonnade/formatter';
import type { UsageHelp } from '../command-help.ts';
import { sliceUntil } from '../text/lists.ts';
import { trimBlankLines } from '../text/paragraphs.ts';
import { stripSourceIndent } from '../text/source-indent.ts';
import { stripTitleFormatting } from '../text/titles.ts';

export interface UsageText {
  /** The prose above the first usage line. */
  readonly preamble: string;
  readonly usage: UsageHelp[];
  readonly prose: string;
}

type CommandPath = readonly string[];

interface SourceLine {
  readonly chars: string;
  /** The line's original indent, before the source indent was removed. It is -1 for a blank line. */
  readonly indent: number;
  /** Returns the characters from `start` to `end`, with the author's colour codes. */
  slice(start?: number, end?: number): string;
}

const MAX_INDENT = 80;
/** Matches the indent and the optional shell prompt at the start of a line. */
const INDENT_AND_PROMPT = /^ *(?:\$ +)?/;
const STARTS_WITH_ARGUMENT = /^[<[]/;
/** Matches a text that has a `<`, a `[` or a flag within its first three tokens. */
const EARLY_USAGE_SYNTAX = /^(?:\S+ +){0,2}(?:\S*[<[]|\(?--?\w)/;
/** Matches an empty text, or one that has only uppercase tokens up to its end or up to a `<`, a `[` or a flag. */
const UPPERCASE_ARGUMENTS = /^$|^[A-Z][A-Z\d_.…,|=:/ -]+(?:$|[<[]|(?<= --?)\w)/;

function parseSourceLines(source: string): SourceLine[] {
  const text = prepareText(stripSourceIndent(source));
  const originalLines = prepareText(source).chars.split('\n');
  return listLineRanges(text).map((line, index) => ({
    chars: text.chars.slice(line.start, line.end),
    indent: originalLines[index]?.search(/\S/) ?? -1,
    slice: (start = 0, end = line.end - line.start) => paintRange(text, line.start + start, line.start + end, true),
  }));
}

function isBlankLine(line: SourceLine): boolean {
  return line.chars.trim() === '';
}

/**
 * Returns the longest prefix of `path` that `text` starts with, joined by spaces, or `undefined` if `text` does not
 * start with the program name.
 */
function findCommandPrefix(text: string, path: CommandPath): string | undefined {
  const prefixes = path.map((_, index) => path.slice(0, index + 1).join(' '));
  return prefixes.findLast(prefix => prefix && `${text.replace(INDENT_AND_PROMPT, '')} `.startsWith(`${prefix} `));
}

function isProgramInvocation({ chars }: SourceLine, path: CommandPath): boolean {
  const command = findCommandPrefix(chars, path);
  const argumentText = chars.replace(INDENT_AND_PROMPT, '').slice(command?.length).trim();
  return command !== undefined && (EARLY_USAGE_SYNTAX.test(argumentText) || UPPERCASE_ARGUMENTS.test(argumentText));
}

/** Converts `line`, starting at the character `startIndex`, to a usage line. */
function toUsageLine(line: SourceLine, path: CommandPath, startIndex = 0): UsageHelp {
  const content = line.chars.slice(startIndex).replace(INDENT_AND_PROMPT, '').trimEnd();
  const end = line.chars.trimEnd().length;
  if (STARTS_WITH_ARGUMENT.test(content))
    return { command: path.join(' '), arguments: line.slice(end - content.length, end) };
  const command = findCommandPrefix(content, path) ?? content.replace(/ .*/, '');
  return { command, arguments: line.slice(end - content.slice(command.length).trimStart().length, end) };
}

/**
 * Converts `line` to a line of a usage block, with its indent relative to `margin`. A line that does not start with the
 * program name is plain text, and has an empty `command`.
 */
function toBlockLine(line: SourceLine, path: CommandPath, margin: number): UsageHelp {
  const indent = Math.min(Math.max(0, line.indent - margin), MAX_INDENT);
  if (findCommandPrefix(line.chars, path)) return { ...toUsageLine(line, path), indent };
  const start = Math.max(0, line.chars.search(/\S/));
  return { command: '', arguments: line.slice(start, line.chars.trimEnd().length), indent };
}

/**
 * Returns the usage lines that start on `labelLine`: its text after `labelEnd`, and the indented lines directly below
 * it, which are removed from `remainingLines`.
 */
function extractInlineUsage(
  labelLine: SourceLine,
  labelEnd: number,
  remainingLines: SourceLine[],
  path: CommandPath,
): UsageHelp[] {
  const continuationCount = sliceUntil(remainingLines, line => line.indent <= labelLine.indent).length;
  const convertLine = (line: SourceLine): UsageHelp =>
    findCommandPrefix(line.chars, path) ? toUsageLine(line, path) : toBlockLine(line, path, labelLine.indent);
  return [toUsageLine(labelLine, path, labelEnd), ...remainingLines.splice(0, continuationCount).map(convertLine)];
}

/**
 * Removes from `remainingLines` and returns the usage block below `labelLine`, which contains only the label. The block
 * is the next non-blank line and the indented lines up to the end of the last paragraph that names the program. A block
 * that mixes invocations with other text keeps its layout.
 */
function extractUsageBlock(labelLine: SourceLine, remainingLines: SourceLine[], path: CommandPath): UsageHelp[] {
  remainingLines.splice(0, sliceUntil(remainingLines, line => !isBlankLine(line)).length);
  const indentedLines = sliceUntil(
    remainingLines,
    (line, index) => index > 0 && !isBlankLine(line) && line.indent <= labelLine.indent,
  );
  const lastInvocationIndex = indentedLines.findLastIndex(line => findCommandPrefix(line.chars, path));
  const block = remainingLines.splice(
    0,
    sliceUntil(indentedLines, (line, index) => index > lastInvocationIndex && isBlankLine(line)).length,
  );
  const nonBlankLines = block.filter(line => !isBlankLine(line));
  const margin = nonBlankLines.reduce((minIndent, line) => Math.min(minIndent, line.indent), Infinity);
  const isSimpleList = nonBlankLines.length === 1 || nonBlankLines.every(line => findCommandPrefix(line.chars, path));
  return isSimpleList
    ? nonBlankLines.map(line => toUsageLine(line, path))
    : block.map(line => toBlockLine(line, path, margin));
}

/**
 * Returns the range of the usage label in a line, or `undefined`. A match that has no colon or follows other text may
 * be an ordinary word, so it counts only if the program name comes next.
 */
function findLabel(
  { chars }: SourceLine,
  nextLine: SourceLine | undefined,
  path: CommandPath,
  label: string,
): Range | undefined {
  const labelPattern = `(?:usage|${RegExp.escape(stripTitleFormatting(label))})`;
  const match = new RegExp(`^ *${labelPattern} *$|(?<=^| )${labelPattern} ?([:：])`, 'i').exec(chars);
  if (!match) return undefined;
  const [start, end] = [match.index, match.index + match[0].length];
  const isUnambiguous = match[1] && chars.slice(0, start).trim() === '';
  return isUnambiguous || findCommandPrefix(match[1] ? chars.slice(end) : (nextLine?.chars ?? ''), path)
    ? { start, end }
    : undefined;
}

export function splitUsageText(sources: readonly string[], path: CommandPath, labelText: string): UsageText {
  const remainingLines = sources.flatMap(parseSourceLines);
  const startsWithArgument = STARTS_WITH_ARGUMENT.test(
    remainingLines.find(line => !isBlankLine(line))?.chars.trim() ?? '',
  );
  const preambleLines: string[] = [];
  let usage: UsageHelp[] = [];
  // Below a custom heading such as "Examples:", an invocation of the program is not a usage line.
  let hasHeading = false;
  for (let line = remainingLines.shift(); line; line = remainingLines.shift()) {
    const labelRange = findLabel(line, remainingLines[0], path, labelText);
    const textBeforeLabel = line.chars.slice(0, labelRange?.start ?? 0).trim();
    const isFirstLine = usage.length === 0 && !isBlankLine(line);
    if (labelRange && !(textBeforeLabel && usage.length > 0)) {
      if (textBeforeLabel) preambleLines.push(line.slice(0, labelRange.start));
      if (line.chars.slice(labelRange.end).trim())
        usage = usage.concat(extractInlineUsage(line, labelRange.end, remainingLines, path));
      else usage = usage.concat(extractUsageBlock(line, remainingLines, path));
      hasHeading = false;
    } else if ((isFirstLine && startsWithArgument) || (!hasHeading && isProgramInvocation(line, path))) {
      usage.push(toUsageLine(line, path));
    } else if (usage.length === 0) {
      preambleLines.push(line.slice());
      hasHeading ||= line.chars.trimEnd().endsWith(':');
    } else if (!isBlankLine(line)) {
      const prose = [line, ...remainingLines].map(proseLine => proseLine.slice()).join('\n');
      return { preamble: trimBlankLines(preambleLines.join('\n')), usage, prose: trimBlankLines(prose) };
    }
  }
  const text = trimBlankLines(preambleLines.join('\n'));
  return usage.length > 0 ? { preamble: text, usage, prose: '' } : { preamble: '', usage, prose: text };
}
