// Converts rows and texts to the spans that the engine accepts.

import {
  type HelpSection,
  type Highlighter,
  LIST_MARKER,
  type ProseStyling,
  type Span,
  stripAnsi,
  toProseSpans,
  trimSingleLineIndent,
  withValuesHighlighted,
} from '@colonnade/formatter';
import { LINE_BREAK } from '../text/paragraphs.ts';
import type { PageSection } from './compose.ts';
import type { Row, RowFragment } from './rows.ts';

export interface SpanSection extends HelpSection {
  readonly help: readonly Span[] | undefined;
  readonly definitions: readonly (readonly [readonly Span[], readonly Span[]])[];
}

export function joinSpans(spanLists: readonly (readonly Span[])[], separator: string): Span[] {
  return spanLists.flatMap((spans, index) => (index === 0 ? spans : [{ text: separator }, ...spans]));
}

function toSpan(
  { text, role, kind, label = '', hasOptionValues }: RowFragment,
  { theme, proseHighlighters }: ProseStyling,
): Span {
  const span = { text, style: role && theme[role], keepTogether: role !== undefined, kind };
  return hasOptionValues && proseHighlighters ? withValuesHighlighted(span, label, theme) : span;
}

/** Returns `spans` with `highlighter` added last, so that its highlights are applied over the existing ones. */
export function withHighlighter(spans: readonly Span[], highlighter: Highlighter): Span[] {
  return spans.map(span => ({ ...span, highlighters: [...(span.highlighters ?? []), highlighter] }));
}

function endsWithListItem(text: string): boolean {
  const lastLine = stripAnsi(text.slice(text.lastIndexOf('\n') + 1));
  return /^\s/.test(lastLine) || lastLine.search(LIST_MARKER) === 0 || text.includes('\b');
}

/**
 * Returns the spans for `text` followed by `hints`. The hints start a new line if they would otherwise appear to belong
 * to the last list item of `text`.
 */
export function createSpansWithHints(text: string, hints: readonly RowFragment[], styling: ProseStyling): Span[] {
  const trimmedText = text.trimEnd();
  if (hints.length === 0) return toProseSpans(trimmedText, styling);
  const separator =
    trimmedText === '' ? '' : trimmedText.includes('\n') && endsWithListItem(trimmedText) ? LINE_BREAK : ' ';
  // If the text has escape codes, `separator` gets its own span, so that it does not inherit a colour that the author
  // did not reset.
  const spans = trimmedText.includes('\x1b')
    ? [...toProseSpans(trimmedText, styling), { text: separator }]
    : toProseSpans(trimmedText + separator, styling);
  hints.forEach((hint, index) => {
    if (index > 0) spans.push({ text: ' ' });
    spans.push(toSpan(hint, styling));
  });
  return spans;
}

function createRowTextSpans({ text, hints, choices }: Row, styling: ProseStyling): Span[] {
  const spans = createSpansWithHints(trimSingleLineIndent(text.trimEnd()), hints, styling);
  for (const { value, description } of choices) {
    spans.push({ text: `${LINE_BREAK}- ` }, { text: value, style: styling.theme.placeholder });
    if (description) spans.push(...toProseSpans(`: ${description}`, styling));
  }
  return spans;
}

export function toHelpSection({ rows, help, ...headingFields }: PageSection, styling: ProseStyling): SpanSection {
  return {
    ...headingFields,
    help: help ? toProseSpans(help, styling) : undefined,
    definitions: rows.map(row => [
      row.term.map(fragment => toSpan(fragment, styling)),
      createRowTextSpans(row, styling),
    ]),
  };
}
