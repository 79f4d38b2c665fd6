// Renders the text of `errors: 'brief'`.

import {
  type HelpTheme,
  type Highlighter,
  type OutputStream,
  resolveSettings,
  type Span,
  type Style,
  toProseSpans,
  toSpans,
  unstyled,
} from '@colonnade/formatter';
import type { CommandSpec } from '../command-spec.ts';
import { type LabelledSettings, mergeSettings } from '../config/settings.ts';
import { MAX_SUGGESTIONS } from '../declarations/command-names.ts';
import type { PageTexts } from '../declarations/declarations.ts';
import { getPrimaryForm, listOptionForms } from '../declarations/flags.ts';
import { formatLabelSegments } from '../i18n/labels.ts';
import { buildCommandHelp } from '../model/command.ts';
import { getVisibleOptions } from '../model/option-groups.ts';
import { resolvePageSettings } from '../model/stored-settings.ts';
import { type PageWriter, renderWithWriter } from '../render/page-writer.ts';
import { buildFormatterSettings } from '../render/preferences.ts';
import { writeHintLine } from '../render/render.ts';
import { joinSpans, withHighlighter } from '../render/spans.ts';
import { writeUsageLines } from '../render/usage-lines.ts';
import type { Explanation } from './explanation.ts';

const MAX_MESSAGE_LENGTH = 10_000;

/** Renders the usage line, and the hint line that names the help flag or the help command. */
export function renderBriefHeader(spec: CommandSpec, pageTexts: PageTexts, stream: OutputStream | undefined): string {
  const { path, labels, helpOption, settings } = spec.declarations;
  const page = buildCommandHelp(spec, pageTexts);
  const helpCommandArgs = settings.helpCommand ? path.toSpliced(1, 0, 'help') : undefined;
  const helpArgs = helpOption ? [...path, getPrimaryForm(helpOption)] : helpCommandArgs;
  return renderWithWriter({ settings: resolvePageSettings(page), stream, declaredFlags: () => [] }, writer => {
    writeUsageLines(writer, page.usage, labels.usage);
    if (helpArgs) writeHintLine(writer.formatter, { label: labels.tryHelp, words: helpArgs }, writer.theme);
  });
}

/**
 * Creates a highlighter for the last whole-word occurrence of each of `offendingArgs` in the first line. An earlier
 * occurrence may belong to the label.
 */
function createArgumentHighlighter(offendingArgs: readonly string[], style: Style): Highlighter {
  return chars => {
    const [line = ''] = chars.split('\n', 1);
    const highlights = [...new Set(offendingArgs)].filter(Boolean).flatMap(arg => {
      const isWholeWord = (index: number): boolean =>
        !/[\w-]/.test(line.charAt(index - 1) + line.charAt(index + arg.length));
      let start = line.lastIndexOf(arg);
      while (start > 0 && !isWholeWord(start)) start = line.lastIndexOf(arg, start - 1);
      return start === -1 || !isWholeWord(start) ? [] : [{ start, end: start + arg.length, style }];
    });
    return highlights
      .sort((a, b) => a.start - b.start)
      .filter((highlight, index) => highlight.start >= (highlights[index - 1]?.end ?? 0));
  };
}

function createMessageSpans(writer: PageWriter, { message, offendingArgs = [] }: Explanation): Span[] {
  // The string form of an `Error` already starts with the label.
  const text = message.replace(/^Error: /, '');
  const spans = toProseSpans(
    text.length > MAX_MESSAGE_LENGTH ? `${text.slice(0, MAX_MESSAGE_LENGTH)}...` : text,
    writer,
  );
  return writer.layout.color
    ? withHighlighter(spans, createArgumentHighlighter(offendingArgs, writer.theme.error))
    : spans;
}

/** Returns the lines of one error: its message, how to correct it, and its details. */
function renderLines(writer: PageWriter, explanation: Explanation, { declarations }: CommandSpec): Span[][] {
  const { suggestions = [], corrections = [] } = declarations.disablesSuggestions ? {} : explanation;
  const { col1, command } = writer.theme;
  const names = [...new Set(suggestions)]
    .slice(0, MAX_SUGGESTIONS)
    .map(text => [{ text, style: text.startsWith('-') ? col1 : command }]);
  return [
    createMessageSpans(writer, explanation),
    ...(names[0] ? [toSpans(formatLabelSegments(declarations.labels.didYouMean, joinSpans(names, ', ')))] : []),
    ...[...corrections, ...(explanation.details ?? [])].map(line => toProseSpans(line, writer)),
  ];
}

/** Returns the theme for an error's frame: the heading and the border get the `error` style, and the text gets none. */
function createErrorBoxTheme(theme: HelpTheme): HelpTheme {
  return theme.with({ heading: theme.error, border: theme.error, sectionHelp: unstyled });
}

/** Renders `explanations`. Outside a frame the lines are not wrapped, so that a search in a log finds them. */
export function renderBriefMessage(
  explanations: readonly Explanation[],
  spec: CommandSpec,
  { wrap, neverWraps }: PageTexts,
  { stream, followsHeader }: { readonly stream: OutputStream | undefined; readonly followsHeader: boolean },
): string {
  const { labels, settings: commandSettings } = spec.declarations;
  const mergedSettings = mergeSettings([{ wrap, width: neverWraps() ? Infinity : undefined }, commandSettings]);
  const settings: LabelledSettings = { ...mergedSettings, newlines: 'preserve', labels };
  const layout = resolveSettings(buildFormatterSettings(settings, stream));
  const isFramed = layout.frame !== 'none';
  const forcedSettings = isFramed ? { theme: createErrorBoxTheme(layout.theme) } : { width: Infinity };
  const declaredFlags = (): string[] => [...getVisibleOptions(spec)].flatMap(listOptionForms);
  return renderWithWriter(
    { settings, stream, declaredFlags, forcedSettings, isContinuation: followsHeader },
    writer => {
      const { formatter, theme } = writer;
      const texts = explanations.map(explanation => joinSpans(renderLines(writer, explanation, spec), '\n'));
      if (isFramed) formatter.writeSection({ heading: labels.error, help: joinSpans(texts, '\n'), definitions: [] });
      else for (const text of texts) formatter.writeText([{ text: labels.error, style: theme.error }, ' ', ...text]);
    },
  );
}
