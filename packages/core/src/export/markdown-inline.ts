// Renders inline text as Markdown that CommonMark, GitHub and MDX parse identically, and that Prettier does not change.

import { mergeAdjacentItems } from '../text/lists.ts';
import { formatLinkAsText, type Link } from './links.ts';
import { type Inline, parseLinkText } from './text-blocks.ts';

/**
 * Matches the characters that are markup in CommonMark, in GitHub's tables, maths and autolinks, or in MDX (braces).
 */
const MARKUP = /[\\`*[\]<>&|~#${}@]|!$|:(?=\/\/)|(?<=www)\./gi;

/**
 * Matches the characters to escape in a URL that is the text of a link. Links cannot be nested, so autolink syntax
 * needs no escape.
 */
const MARKUP_IN_URL = /[*[\]&~$]/g;

/**
 * Matches the URL schemes that may become links. Any other scheme, such as `javascript:`, could run code in the
 * reader's browser.
 */
const SAFE_URL_SCHEME = /^(?:https?|mailto|ftp):/i;

/**
 * A placeholder for an underscore that may need no escape. `resolveBareUnderscores` replaces it once the whole
 * paragraph is known.
 */
const BARE_UNDERSCORE = '\0';

function toHtmlEntity(char: string): string {
  return `&#${char.codePointAt(0)};`;
}

/**
 * Replaces each `BARE_UNDERSCORE` with an escaped underscore. Prettier keeps the backslash only at a word boundary, so
 * the next character is written as an entity to create one.
 */
function escapeBareUnderscores(text: string): string {
  return text.replace(/\0([^\0])/gu, (_, next: string) => `\\_${toHtmlEntity(next)}`);
}

/**
 * Escapes the underscores in `text`. One inside a word such as `OUT_DIR` is not markup, so it becomes
 * `BARE_UNDERSCORE`.
 */
function escapeUnderscores(text: string): string {
  // In `a_-_b`, Prettier does not treat the second underscore as being at a word boundary.
  const partlyEscaped = escapeBareUnderscores(text.replace(/(?<=_\\?[^\w\s])_(?=[\da-z])/gi, BARE_UNDERSCORE));
  return partlyEscaped
    .replace(/(?<=[\da-z\xa1-\uffff])_(?=[\da-z\xa1-\uffff])/gi, BARE_UNDERSCORE)
    .replace(/(?<!\\)((?:\\\\)*)_/g, '$1\\_');
}

/**
 * Replaces each `BARE_UNDERSCORE` in `paragraph` with a plain or an escaped underscore. Prettier's older parser treats
 * an unescaped underscore as emphasis if a later one, even in code, is not followed by an ASCII letter or digit. In
 * such a paragraph, all of them are escaped.
 */
function resolveBareUnderscores(paragraph: string): string {
  const mayFormEmphasis = /[_\0](?![\da-z])|[^\da-z]\0/i.test(paragraph.replace(/\\./g, '  '));
  return mayFormEmphasis ? escapeBareUnderscores(paragraph) : paragraph.replaceAll(BARE_UNDERSCORE, '_');
}

function escapeText(text: string, markup = MARKUP): string {
  return escapeUnderscores(text.replace(/ {2,}/g, ' ').replace(markup, '\\$&'));
}

/** Formats `code` as a code span, delimited by the shortest backtick sequence that does not occur in it. */
function formatCodeSpan(code: string): string {
  const text = code.trim() || ' ';
  const backtickSequences = new Set(text.match(/`+/g));
  let delimiter = '`';
  while (backtickSequences.has(delimiter)) delimiter += '`';
  const padding = /^`|`$/.test(text) ? ' ' : '';
  return delimiter + padding + text + padding + delimiter;
}

/**
 * Formats `address` as a link destination. Prettier removes backslash escapes there, so characters that would need one
 * are percent-encoded.
 */
function formatLinkDestination(address: string): string {
  const encoded = address.replace(/[\s<>\\`|{}"]|(?<=&#?\w+);/g, encodeURIComponent);
  return encoded.includes(')') ? `<${encoded}>` : encoded.replaceAll('(', '%28');
}

function renderLink(link: Link): string {
  const isToHeading = link.isToHeading === true;
  if (!isToHeading && !SAFE_URL_SCHEME.test(link.address)) return escapeText(formatLinkAsText(link));
  const text = isToHeading ? formatCodeSpan(link.text) : parseLinkText(link.text.trim()).map(renderInline).join('');
  return `[${text}](${formatLinkDestination(link.address)})`;
}

function renderInline(inline: Inline): string {
  if (inline.kind === 'link') return renderLink(inline);
  const { kind, text } = inline;
  if (kind === 'code') return formatCodeSpan(text);
  if (kind === 'text') return escapeText(text);
  // A URL is written as an explicit link, because MDX has no `<url>` syntax and a bare URL may be truncated or escaped.
  return `[${escapeText(text, MARKUP_IN_URL)}](${formatLinkDestination(`${text.startsWith('www.') ? 'http://' : ''}${text}`)})`;
}

/** Escapes the start of `line` if it would otherwise begin a list, a heading underline, a table or an MDX statement. */
function escapeLineStart(line: string): string {
  return line
    .replace(/^[-+=:]/, '\\$&')
    .replace(/^(\d{1,9})([.)])/, '$1\\$2')
    .replace(/^(?=import|export)./, toHtmlEntity);
}

/**
 * Merges adjacent text inlines so that they are escaped together, since an escape may depend on the neighbouring
 * characters.
 */
function mergeAdjacentTexts(inlines: readonly Inline[]): Inline[] {
  return mergeAdjacentItems(
    inlines,
    (last, next) => last.kind === 'text' && next.kind === 'text' && { ...last, text: last.text + next.text },
  );
}

export function renderMarkdownParagraph(lines: readonly (readonly Inline[])[]): string {
  const renderedLines = lines.map(line => escapeLineStart(mergeAdjacentTexts(line).map(renderInline).join('').trim()));
  return resolveBareUnderscores(renderedLines.filter(Boolean).join('\\\n'));
}

/**
 * Renders `title` as a heading of `level`. Trailing punctuation is written as an entity, because Markdown linters
 * reject it otherwise.
 */
export function renderMarkdownHeading(level: number, title: string): string {
  const text = resolveBareUnderscores(escapeText(title.replace(/[.,;:!。，；：！]$/, '\x01$&')));
  return `${'#'.repeat(level)} ${text.replace(/\x01\\?(.)/, (_, punctuation: string) => toHtmlEntity(punctuation))}`.trimEnd();
}
