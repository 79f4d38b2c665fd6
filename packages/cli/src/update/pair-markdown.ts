// Adapts a Markdown export for insertion between a marker pair. Neither adaptation alters the rendered text, so
// `--check` does not require them.

import { findBlocks } from './libraries.ts';
import { formatComment } from './markers.ts';

export const GENERATED_NOTICE = 'Generated help. Edits between these markers are overwritten.';
const NOTICE_LINE = new RegExp(String.raw`^[ \t>]*(?:<!--|\{/\*) ${GENERATED_NOTICE} (?:-->|\*/\})\r?\n?`, 'gm');

/** The languages of the code blocks that the export generates. Prettier does not format them. */
const UNFORMATTED_LANGUAGES = ['text', 'sh'];

/**
 * Prepends `GENERATED_NOTICE` to `markdown`, and converts the language of the author's code blocks to upper case.
 * Prettier would reformat a `js` block but does not recognise `JS`, which GitHub highlights identically.
 * `prettier-ignore` is not an option, because it has no effect when indented.
 */
export function toPairMarkdown(markdown: string, isMdx: boolean): string {
  const lines = markdown.split('\n');
  for (const { info, map } of findBlocks(markdown, false, ['fence']))
    if (map && !UNFORMATTED_LANGUAGES.includes(info)) lines[map[0]] = (lines[map[0]] as string).toUpperCase();
  return [formatComment(GENERATED_NOTICE, isMdx), '', ...lines].join('\n');
}

export function removeGeneratedNotice(text: string): string {
  return text.replace(NOTICE_LINE, '');
}
