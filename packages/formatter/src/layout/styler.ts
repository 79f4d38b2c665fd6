// Styles the texts that are passed to a formatter, according to the settings `theme` and `look`.

import type { ResolvedSettings } from '../settings.ts';
import { toEpilogSpans } from '../text/epilog.ts';
import { toSpans } from '../text/prepare.ts';
import {
  createProseHighlighters,
  FLAG_IN_PROSE,
  type ProseStyling,
  toProseSpans,
  trimSingleLineIndent,
} from '../text/prose.ts';
import {
  FLAG_PADDING,
  getLeadingFlagKind,
  shouldAlignLongFlags,
  splitAtPlaceholders,
  toUsageSpans,
  withValuesHighlighted,
} from '../text/syntax.ts';
import type { RichText, Span } from '../text/text.ts';
import type { Definition } from './rows.ts';

const VALUE_HINT = /^\[(choices:|default:|preset:) .*\]$/;

/** Returns the term of `row` as a string. A malformed row gives `''` here, and is rejected later by `measureRows`. */
function getTermText(row: Definition): string {
  const spans = Array.isArray(row) ? toSpans(row[0]) : [];
  return spans.map(span => span.text).join('');
}

/** Returns the flags in `term`. `--[no-]cache` expands to two flags. */
function listTermFlags(term: string): string[] {
  const expandedTerm = term.replace(/--\[([\w-]+)\]([\w-]+)/g, '--$2 --$1$2');
  return getLeadingFlagKind(term.trimStart()) ? (expandedTerm.match(FLAG_IN_PROSE) ?? []) : [];
}

/** Styles rich text. A `Styler` is immutable: each method that writes rows derives a new one with `withRows`. */
export class Styler {
  readonly #settings: ResolvedSettings;
  /** The theme and prose highlighters. It is `undefined` until the rows whose flags are highlighted are known. */
  readonly #styling: ProseStyling | undefined;
  /**
   * Whether long flags are padded for alignment. It is `undefined` until the rows that share a first column are known.
   */
  readonly #padsLongFlags: boolean | undefined;

  constructor(settings: ResolvedSettings, styling?: ProseStyling, padsLongFlags?: boolean) {
    this.#settings = settings;
    this.#styling = styling;
    this.#padsLongFlags = padsLongFlags;
  }

  /** Returns the styler for a call that writes `rows`. Values that an enclosing call has already set are kept. */
  withRows(rows: readonly Definition[], { shareColumn } = { shareColumn: true }): Styler {
    if (!this.#settings.stylesPlainStrings) return this;
    const listTerms = (): string[] => rows.map(getTermText);
    return new Styler(
      this.#settings,
      this.#styling ?? this.#createStyling(() => listTerms().flatMap(listTermFlags)),
      this.#padsLongFlags ?? (shareColumn ? shouldAlignLongFlags(listTerms().map(getLeadingFlagKind)) : undefined),
    );
  }

  styleProse(source: RichText): RichText {
    return this.resolveStyles(source, text => toProseSpans(text, this.#styling ?? this.#createStyling(() => [])));
  }

  /** Styles the description of a row. */
  styleDescription(source: RichText): RichText {
    if (!this.#settings.stylesPlainStrings) return this.styleProse(source);
    const [firstSpan, ...otherSpans] = Array.isArray(source) ? source : [source];
    return this.styleProse(typeof firstSpan === 'string' ? [trimSingleLineIndent(firstSpan), ...otherSpans] : source);
  }

  /** Styles the epilog `source`. The flags of `rows`, which are the page's rows, are highlighted in it. */
  styleEpilog(source: RichText, rows: Iterable<Definition>): RichText {
    const styling = this.#createStyling(() => [...rows].map(getTermText).flatMap(listTermFlags));
    return this.resolveStyles(source, text => toEpilogSpans(text, styling));
  }

  styleUsage(source: RichText): RichText {
    return this.resolveStyles(source, text => toUsageSpans(text, this.#settings));
  }

  styleTerm(source: RichText): RichText {
    if (!this.#settings.stylesPlainStrings) return this.resolveStyles(source);
    const toPlaceholderSpan = (text: string): Span => this.#withSlotResolved({ text, style: 'placeholder' });
    const spans = this.resolveStyles(source, text =>
      splitAtPlaceholders(text).map((segment, index) =>
        index % 2 === 1 ? toPlaceholderSpan(segment) : { text: segment },
      ),
    );
    const isPadded = this.#padsLongFlags && getLeadingFlagKind(getTermText([source])) === 'long';
    return isPadded ? [{ text: FLAG_PADDING, kind: 'padding' }, ...toSpans(spans)] : spans;
  }

  /**
   * Returns `source` with each slot name replaced by the theme's style. With `look: 'colonnade'`, plain strings are
   * also converted to spans by `styleString`.
   */
  resolveStyles(source: RichText, styleString: (text: string) => Span[] = text => [{ text }]): RichText {
    const { stylesPlainStrings } = this.#settings;
    if (typeof source === 'string') return stylesPlainStrings ? styleString(source) : source;
    // Fast path: an adapter's spans have no slot names to resolve, and a page has many of them.
    if (!stylesPlainStrings && Array.isArray(source) && !source.some(item => typeof item?.style === 'string'))
      return source;
    return toSpans(source).flatMap((span, index) =>
      stylesPlainStrings && typeof source[index] === 'string' ? styleString(span.text) : this.#withSlotResolved(span),
    );
  }

  #withSlotResolved(span: Span): Span {
    const { theme, stylesPlainStrings } = this.#settings;
    if (typeof span.style !== 'string') return span;
    const resolvedSpan = { ...span, style: theme[span.style], keepTogether: span.keepTogether ?? stylesPlainStrings };
    const label = stylesPlainStrings && span.style === 'hint' && VALUE_HINT.exec(span.text)?.[1];
    return label ? withValuesHighlighted(resolvedSpan, label, theme) : resolvedSpan;
  }

  #createStyling(listFlags: () => string[]): ProseStyling {
    return { theme: this.#settings.theme, proseHighlighters: createProseHighlighters(this.#settings, listFlags) };
  }
}
