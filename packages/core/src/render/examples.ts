// Writes the Examples section. It has two columns if the commands leave enough width; otherwise each command goes below
// its description.

import {
  BOX_SIDES_WIDTH,
  displayWidth,
  getMaxOrZero,
  isUnstyled,
  type Span,
  type Style,
  stripAnsi,
  style,
  toProseSpans,
} from '@colonnade/formatter';
import type { CommandHelp, ExampleHelp } from '../command-help.ts';
import { LINE_BREAK, trimBlankLines } from '../text/paragraphs.ts';
import { createExampleHighlighter, isProgramToken } from './example-highlights.ts';
import type { PageWriter } from './page-writer.ts';
import { joinSpans } from './spans.ts';

const LINE_BREAK_OR_TAB = /[\n\t\u2028\u2029]/;
/** The minimum width in cells at which a description is wrapped beside its command. */
const MIN_DESCRIPTION_WIDTH = 50;

/** An example with the prompt and highlighters that are used to display it. */
interface DisplayedExample extends ExampleHelp {
  readonly prompt: string;
  readonly highlighters: Span['highlighters'];
}

/**
 * Returns `'$ '`, or `''` if `example` already has a prompt or lacks the program name and so cannot be run as written.
 */
function getExamplePrompt(example: string, command: CommandHelp): string {
  const line = stripAnsi(example);
  const isRunnable = line.split(/\s/).some(token => isProgramToken(token, command));
  return isRunnable && !/^[$#>] /.test(line) ? '$ ' : '';
}

/**
 * Returns `spans` with the style `slotStyle`. An unset theme slot becomes an explicit empty style, because examples are
 * written as a section's help text and would otherwise inherit its style.
 */
function applySlotStyle(slotStyle: Style, spans: readonly Span[]): Span[] {
  return spans.map(span => ({ ...span, style: isUnstyled(slotStyle) ? style() : slotStyle }));
}

function createCommandSpans(
  prefix: string,
  line: string,
  highlighters: Span['highlighters'],
  { theme }: PageWriter,
): Span[] {
  return [
    ...applySlotStyle(theme.hint, [{ text: prefix, kind: 'command' }]),
    ...applySlotStyle(theme.example, [{ text: line, kind: 'command', highlighters }]),
  ];
}

function createDescriptionSpans(description: string, writer: PageWriter): Span[] {
  return applySlotStyle(writer.theme.col2, toProseSpans(description, writer));
}

/** Returns the width in cells that is available for a line inside the section. */
function getContentWidth({ formatter, layout }: PageWriter): number {
  return formatter.availableWidth - (layout.frame === 'none' ? layout.indentIncrement : BOX_SIDES_WIDTH);
}

/**
 * Returns the indent of commands relative to their descriptions: one `indentIncrement`, or none if that indent alone
 * would make a command overflow.
 */
function getCommandIndent(examples: readonly DisplayedExample[], writer: PageWriter): string {
  if (!examples.some(example => example.description)) return '';
  const indentWidth = writer.layout.indentIncrement;
  const contentWidth = getContentWidth(writer);
  const widths = examples.flatMap(({ prompt, command }) =>
    command.split('\n').map(line => displayWidth(prompt + line)),
  );
  const indentCausesOverflow = widths.some(width => width <= contentWidth && width + indentWidth > contentWidth);
  return indentCausesOverflow ? '' : ' '.repeat(indentWidth);
}

function layoutStackedExample(
  { prompt, command, description, highlighters }: DisplayedExample,
  indent: string,
  writer: PageWriter,
): Span[] {
  const commandLines = (command ? command.split(/\r?\n/) : []).map((line, index) =>
    createCommandSpans(indent + (index === 0 ? prompt : ' '.repeat(prompt.length)), line, highlighters, writer),
  );
  return joinSpans(
    description ? [createDescriptionSpans(description, writer), ...commandLines] : commandLines,
    LINE_BREAK,
  );
}

function getCommandWidth({ prompt, command }: DisplayedExample): number {
  return displayWidth(prompt + command);
}

/**
 * Lays out `example` with its description at `column`. If the command extends into that column, the description starts
 * on the next line, as it does after a long term.
 */
function layoutTabularExample(example: DisplayedExample, column: number, writer: PageWriter): Span[] {
  const { prompt, command, description, highlighters } = example;
  const gap = column - getCommandWidth(example);
  const separator = gap >= getMinColumnGap(writer) ? ' '.repeat(gap) : LINE_BREAK + ' '.repeat(column);
  const descriptionSpans = description ? [{ text: separator }, ...createDescriptionSpans(description, writer)] : [];
  return [...createCommandSpans(prompt, command, highlighters, writer), ...descriptionSpans];
}

function getMinColumnGap({ layout }: PageWriter): number {
  return Math.max(2, layout.colSpacing);
}

/**
 * Returns the column at which descriptions start: after the widest command that leaves enough width for them. Returns
 * `undefined`, for the stacked layout, unless more than half of the described commands leave that width.
 */
function findDescriptionColumn(examples: readonly DisplayedExample[], writer: PageWriter): number | undefined {
  const isSingleLine = ({ command, description }: DisplayedExample): boolean =>
    command !== '' && !LINE_BREAK_OR_TAB.test(command + description);
  if (writer.layout.col2MinWidth === Infinity || !examples.every(isSingleLine)) return undefined;
  const contentWidth = getContentWidth(writer);
  const describedExamples = examples.filter(example => example.description);
  const requiredWidth = Math.min(
    MIN_DESCRIPTION_WIDTH,
    getMaxOrZero(describedExamples.map(({ description }) => displayWidth(description))),
  );
  const columns = describedExamples
    .map(example => getCommandWidth(example) + getMinColumnGap(writer))
    .filter(column => column + requiredWidth <= contentWidth);
  return columns.length * 2 > describedExamples.length || describedExamples.length === 0
    ? getMaxOrZero(columns)
    : undefined;
}

export function writeExamples(writer: PageWriter, heading: string, page: CommandHelp): void {
  const nonEmptyExamples = page.examples.filter(example => (example.command + example.description).trim() !== '');
  if (nonEmptyExamples.length === 0) return;
  const highlighters = writer.layout.color ? [createExampleHighlighter(page, writer.theme)] : undefined;
  const examples = nonEmptyExamples.map(({ command, description }) => ({
    prompt: getExamplePrompt(command.trim(), page),
    highlighters,
    command: command.trim(),
    description: trimBlankLines(description),
  }));
  const column = findDescriptionColumn(examples, writer);
  const indent = column === undefined ? getCommandIndent(examples, writer) : '';
  const needsBlankLines = column === undefined && examples.some(example => example.description);
  const exampleSpans = examples.map(example =>
    column === undefined
      ? layoutStackedExample(example, indent, writer)
      : layoutTabularExample(example, column, writer),
  );
  writer.formatter.writeSection({
    heading,
    help: joinSpans(exampleSpans, needsBlankLines ? '\n\n' : LINE_BREAK),
    definitions: [],
  });
}
