// Builds a `PreparedText` from spans, which may contain escape codes, control characters and non-ASCII text.
import { ESCAPE_SEQUENCE, isPrintableAscii } from '../escapes.ts';
import { getTextTransform, type Style, unstyled } from '../theme/style.ts';
import { applySgrParameters, parseSgrParameters, type SgrAttributes } from './attributes.ts';
import { measureCells } from './cells.ts';
import { withHighlights } from './highlights.ts';
import { applyHyperlinkSequence, type Hyperlink } from './hyperlinks.ts';
import { getPlainTextWidth } from './measure.ts';
import {
  appendStyleRange,
  findRanges,
  type PreparedText,
  resolveSpanStyle,
  type Span,
  type SpanKind,
  type StyleRange,
} from './text.ts';

export const TAB_STOP = 8;
const CONTROL_CHARACTER = '[\0-\t\v-\x1f\x7f-\x9f]';
const ESCAPE_OR_CONTROL_GLOBAL = new RegExp(`${ESCAPE_SEQUENCE}|${CONTROL_CHARACTER}`, 'g');
const REST_OF_BLANK_LINE = / *\r?\n/y;

/**
 * Splits spans into visible characters and style ranges, and tracks the state of the escape codes in the author's text.
 */
class TextBuilder {
  chars = '';
  readonly ranges: StyleRange[] = [];
  #attributes: SgrAttributes | undefined;
  #link: Hyperlink | undefined;
  #style: Style = unstyled;
  #keepTogether = false;
  #kind: SpanKind | undefined;
  #textSinceTabStop = '';
  #sinceBackspace = '';

  addSpan({ text, keepTogether = false, kind }: Span, style: Style): void {
    this.#kind = kind;
    this.#style = style;
    this.#keepTogether = keepTogether;
    // A colour or hyperlink that a span leaves open must not carry over into the next span.
    this.#attributes = undefined;
    this.#link = undefined;
    let offset = 0;
    for (const { start, end } of isPrintableAscii(text) ? [] : findRanges(text, ESCAPE_OR_CONTROL_GLOBAL)) {
      const code = text.slice(start, end);
      this.#addPlainText(text.slice(offset, start));
      offset = end;
      if (code === '\t') this.#addTab();
      else if (code === '\b') this.#addBackspace(text, offset);
      else this.#applyEscapeCode(code);
    }
    this.#addPlainText(text.slice(offset));
  }

  #addPlainText(plainText: string): void {
    if (plainText === '') return;
    const transformed = getTextTransform(this.#style)?.(plainText).replace(ESCAPE_OR_CONTROL_GLOBAL, '') ?? plainText;
    // Drop a leading byte-order mark. Replace lone surrogates, because a stream writes them as U+FFFD, which takes one
    // cell.
    this.#appendVisibleText(
      (this.chars === '' && transformed[0] === '\ufeff' ? transformed.slice(1) : transformed).toWellFormed(),
    );
  }

  #addTab(): void {
    const lastLine = this.#textSinceTabStop.slice(this.#textSinceTabStop.lastIndexOf('\n') + 1);
    this.#appendVisibleText(' '.repeat(TAB_STOP - (getPlainTextWidth(lastLine) % TAB_STOP)));
    this.#textSinceTabStop = '';
  }

  /** Keeps a `\b` that is alone on its line, where it marks a verbatim paragraph. Any other `\b` is dropped. */
  #addBackspace(text: string, nextIndex: number): void {
    REST_OF_BLANK_LINE.lastIndex = nextIndex;
    if (!REST_OF_BLANK_LINE.test(text)) return;
    if (/(?:^|\n) *$/.test(this.#sinceBackspace)) this.#appendVisibleText('\b');
    this.#sinceBackspace = '';
  }

  #applyEscapeCode(code: string): void {
    const parameters = parseSgrParameters(code);
    if (parameters === undefined) this.#link = applyHyperlinkSequence(this.#link, code);
    else this.#attributes = applySgrParameters(this.#attributes, parameters);
  }

  #appendVisibleText(visibleText: string): void {
    if (visibleText === '') return;
    this.#textSinceTabStop += visibleText;
    this.#sinceBackspace += visibleText;
    const start = this.chars.length;
    this.chars += visibleText;
    appendStyleRange(this.ranges, {
      start,
      end: this.chars.length,
      style: this.#style,
      attributes: this.#attributes,
      link: this.#link,
      keepTogether: this.#keepTogether,
      kind: this.#kind,
    });
  }
}

/**
 * Builds a `PreparedText` from `spans`. Unlike `prepareText`, it has no length limit, so it also accepts a validated
 * text to which a label has been added.
 */
export function buildText(spans: readonly Span[], baseStyle: Style = unstyled): PreparedText {
  const builder = new TextBuilder();
  const spanEnds = spans.map(span => {
    builder.addSpan(span, resolveSpanStyle(span, baseStyle));
    return builder.chars.length;
  });
  const { chars } = builder;
  const isPrintable = isPrintableAscii(chars);
  const cells = !isPrintable && /[^\0-~]/.test(chars) ? measureCells(chars) : undefined;
  const text = {
    chars,
    cells,
    ranges: builder.ranges,
    style: baseStyle,
    isOneLine: isPrintable || !/[\n\u2028\u2029]/.test(chars),
  };
  return spans.some(span => span.highlighters) ? withHighlights(text, spans, spanEnds) : text;
}
