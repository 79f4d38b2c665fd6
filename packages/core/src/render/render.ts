// Renders a composed page with the engine.

import {
  createProseHighlighters,
  type HelpFormatter,
  type HelpTheme,
  type OutputStream,
  paintEpilog,
  resolveSettings,
  toEpilogSpans,
  toProseSpans,
} from '@colonnade/formatter';
import { type CommandHelp, listPageFlags } from '../command-help.ts';
import type { HelpSettings } from '../config/settings.ts';
import { formatLabelSegments } from '../i18n/labels.ts';
import { getHintLine, type HintLine, resolvePageSettings } from '../model/stored-settings.ts';
import { composePage } from './compose.ts';
import { writeExamples } from './examples.ts';
import { type PageWriter, renderWithWriter, writeSectionGroup } from './page-writer.ts';
import { buildFormatterSettings } from './preferences.ts';
import { createSpansWithHints } from './spans.ts';
import { writeUsageLines } from './usage-lines.ts';

/**
 * Writes a hint line such as "Run 'app --help' for help.". The command line in it is not wrapped if it fits on one
 * line.
 */
export function writeHintLine(formatter: HelpFormatter, { label, words }: HintLine, theme: HelpTheme): void {
  formatter.writeText(
    formatLabelSegments(label, [{ text: words.join(' ').trim(), style: theme.example, keepTogether: true }]),
  );
}

function writeClosingText(writer: PageWriter, text: string): void {
  writer.formatter.writeParagraph();
  writer.formatter.writeEpilog(toEpilogSpans(text, writer));
}

function writePage(writer: PageWriter, command: CommandHelp): void {
  const { formatter, theme, settings } = writer;
  const { labels, header, descriptionHints, sectionGroups, closingTexts } = composePage(command, settings);
  for (const text of [header, command.preamble].filter(Boolean)) {
    formatter.writeText(toProseSpans(text, writer), theme.commandHelp);
    formatter.writeParagraph();
  }
  writeUsageLines(writer, command.usage, labels.usage);
  if (command.aliases.length > 0) formatter.writeAliases(command.aliases, labels.aliases);
  // The description of stored help may still contain a form feed. Only that character is removed, so that the stored
  // text after it is not lost.
  formatter.writeCommandHelp(createSpansWithHints(command.description.replaceAll('\f', ''), descriptionHints, writer));
  for (const sectionGroup of sectionGroups) {
    if (sectionGroup.sections.length > 0) writeSectionGroup(writer, sectionGroup);
    if (sectionGroup.note) writeClosingText(writer, sectionGroup.note);
  }
  if (command.examples.length > 0) writeExamples(writer, labels.examples, command);
  for (const text of closingTexts) writeClosingText(writer, text.trimEnd());
  const hintLine = getHintLine(command);
  if (hintLine) {
    formatter.writeParagraph();
    writeHintLine(formatter, hintLine, theme);
  }
}

/** Renders help that is not a single command's page, such as search results. */
export interface ListingRenderer {
  (overrides: HelpSettings, stream: OutputStream | undefined): string;
  /** The command whose settings the listing uses. */
  readonly top?: CommandHelp;
}

export type RenderableHelp = CommandHelp | ListingRenderer;

/** Returns the width in cells at which `renderPage` lays out `help`. */
export function getPageWidth(help: RenderableHelp, overrides: HelpSettings, stream: OutputStream | undefined): number {
  const command = typeof help === 'function' ? help.top : help;
  return command
    ? resolveSettings(buildFormatterSettings(resolvePageSettings(command, overrides), stream)).width
    : Infinity;
}

/** Returns a function that styles, like an epilog, the texts that a parser writes around the page of `command`. */
export function createTextPainter(
  command: CommandHelp,
  overrides: HelpSettings,
  stream: OutputStream,
): (text: string) => string {
  const layout = resolveSettings(buildFormatterSettings(resolvePageSettings(command, overrides), stream));
  const proseHighlighters = createProseHighlighters(layout, () => listPageFlags(command));
  return text => paintEpilog(text, { theme: layout.theme, proseHighlighters });
}

export function renderPage(help: RenderableHelp, overrides: HelpSettings, stream: OutputStream | undefined): string {
  if (typeof help === 'function') return help(overrides, stream);
  const writerOptions = {
    settings: resolvePageSettings(help, overrides),
    stream,
    declaredFlags: () => listPageFlags(help),
  };
  return renderWithWriter(writerOptions, writer => writePage(writer, help));
}
