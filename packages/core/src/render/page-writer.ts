import {
  createProseHighlighters,
  type FormatterSettings,
  HelpFormatter,
  type OutputStream,
  type ProseStyling,
  type ResolvedSettings,
  resolveSettings,
} from '@colonnade/formatter';
import type { LabelledSettings } from '../config/settings.ts';
import type { SectionGroup } from './compose.ts';
import { alignLongFlags } from './long-flags.ts';
import { buildFormatterSettings } from './preferences.ts';
import { withWindowsQuotes } from './rows.ts';
import { type SpanSection, toHelpSection } from './spans.ts';

/** The formatter and settings of a page that is being written. */
export interface PageWriter extends ProseStyling {
  readonly formatter: HelpFormatter;
  readonly layout: ResolvedSettings;
  readonly settings: LabelledSettings;
  /**
   * Whether the page is written to a stream on Windows. Text that is returned to a caller or exported is the same on
   * every system.
   */
  readonly isOnWindows: boolean;
}

export interface PageWriterOptions {
  readonly settings: LabelledSettings;
  readonly stream: OutputStream | undefined;
  /** Returns the flags that are highlighted where prose mentions them. */
  declaredFlags(): readonly string[];
  /** Settings that take precedence even over the user's environment variables. */
  readonly forcedSettings?: FormatterSettings;
  /**
   * Whether the text continues the output of an earlier writer. Any text that a custom formatter writes in its
   * constructor is then omitted, since it has already been shown.
   */
  readonly isContinuation?: boolean;
}

/**
 * Calls `write` with a new `PageWriter` and returns the text without a trailing newline, as the parsers return their
 * pages.
 */
export function renderWithWriter(options: PageWriterOptions, write: (writer: PageWriter) => void): string {
  const { settings, stream, declaredFlags, forcedSettings } = options;
  const formatterSettings = { ...buildFormatterSettings(settings, stream), ...forcedSettings };
  const layout = resolveSettings(formatterSettings);
  const formatter = new (settings.formatter ?? HelpFormatter)(formatterSettings);
  const banner = options.isContinuation ? formatter.toString() : '';
  const proseHighlighters = createProseHighlighters(layout, declaredFlags);
  const isOnWindows = process.platform === 'win32' && stream?.isTTY !== undefined;
  write({ formatter, layout, settings, theme: layout.theme, proseHighlighters, isOnWindows });
  const output = formatter.toString();
  const page = output.slice(output.startsWith(banner) ? banner.length : 0).trimEnd();
  // If the page has no usage line, it starts with the blank line above the first section, which is removed.
  return page.startsWith('\n') ? page.slice(1) : page;
}

export function toSpanSections(writer: PageWriter, sectionGroup: SectionGroup): SpanSection[] {
  return alignLongFlags(sectionGroup, writer.settings.alignLongFlags).map(section =>
    toHelpSection(writer.isOnWindows ? { ...section, rows: section.rows.map(withWindowsQuotes) } : section, writer),
  );
}

export function writeSectionGroup(writer: PageWriter, sectionGroup: SectionGroup): void {
  writer.formatter.writeManySections(toSpanSections(writer, sectionGroup), { aligned: sectionGroup.aligned });
}
