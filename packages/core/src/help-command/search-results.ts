import type { Highlighter, OutputStream, Span } from '@colonnade/formatter';
import { type CommandHelp, listPageFlags, listRowEnvNames, type OptionHelp } from '../command-help.ts';
import type { HelpSettings } from '../config/settings.ts';
import { resolvePageSettings } from '../model/stored-settings.ts';
import type { PageSection } from '../render/compose.ts';
import { renderWithWriter, toSpanSections } from '../render/page-writer.ts';
import { createCommandRow, createOptionRow, createPlainRow, type Row } from '../render/rows.ts';
import { type SpanSection, withHighlighter } from '../render/spans.ts';
import type { QueryMatcher } from './matcher.ts';
import type { PageSearchResult } from './search.ts';

function toResultSection(
  { command, texts, options, commands, extraRows }: PageSearchResult,
  overrides: HelpSettings,
  { findRanges }: QueryMatcher,
): PageSection {
  const settings = resolvePageSettings(command, overrides);
  const toOptionRow = (option: OptionHelp): Row => {
    // Search results omit the sentence that states the naming rule for environment variables, so a row shows its `env`
    // hint if the query matches it.
    const env =
      settings.hints?.env ?? (!command.variableRule || findRanges(listRowEnvNames(option).join(' ')).length > 0);
    return createOptionRow(option, settings.labels, { ...settings.hints, env });
  };
  return {
    heading: command.path.join(' '),
    help: texts.join('\n\n'),
    rows: [
      ...commands.map(subcommand => createCommandRow(subcommand, settings)),
      ...options.map(toOptionRow),
      ...extraRows.map(createPlainRow),
    ],
  };
}

function highlightSection(section: SpanSection, highlighter: Highlighter): SpanSection {
  const highlight = (spans: readonly Span[]): Span[] => withHighlighter(spans, highlighter);
  return {
    ...section,
    help: section.help && highlight(section.help),
    definitions: section.definitions.map(([term, text]) => [highlight(term), highlight(text)]),
  };
}

export function renderSearchResults(
  root: CommandHelp,
  results: readonly PageSearchResult[],
  matcher: QueryMatcher,
  overrides: HelpSettings,
  stream: OutputStream | undefined,
): string {
  const sectionGroup = { sections: results.map(result => toResultSection(result, overrides, matcher)), aligned: true };
  const declaredFlags = (): string[] => results.flatMap(({ command }) => listPageFlags(command));
  return renderWithWriter({ settings: resolvePageSettings(root, overrides), stream, declaredFlags }, writer => {
    const { color, theme } = writer.layout;
    const highlighter: Highlighter = chars =>
      matcher.findRanges(chars).map(range => ({ ...range, style: theme.match }));
    const sections = toSpanSections(writer, sectionGroup);
    writer.formatter.writeManySections(
      color ? sections.map(section => highlightSection(section, highlighter)) : sections,
    );
  });
}
