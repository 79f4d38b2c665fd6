import { shouldAppendColon, stripAnsi } from '@colonnade/formatter';

/** Returns `title` without ANSI codes, surrounding whitespace or a trailing colon. */
export function stripTitleFormatting(title: string): string {
  return stripAnsi(title)
    .trim()
    .replace(/ ?[:：]$/, '');
}

/** Returns `title` as the model stores it: without a trailing ASCII colon, if the engine would add that colon again. */
export function toModelTitle(title: string): string {
  const titleWithoutColon = title.slice(0, -1);
  return /^.*\S:$/.test(title) && shouldAppendColon(titleWithoutColon) ? titleWithoutColon : title;
}
