import type { ExtraSection } from '../command-help.ts';
import { dedentAndTrim } from '../text/paragraphs.ts';
import { stripSourceIndent } from '../text/source-indent.ts';
import { stripTitleFormatting, toModelTitle } from '../text/titles.ts';

/** Normalizes the author's extra sections, and merges those that have the same title. */
export function readExtraSections(inputSections: readonly ExtraSection[]): ExtraSection[] {
  const sectionsByTitle = new Map<string, ExtraSection>();
  for (const { title, rows, help } of inputSections) {
    const existingSection = sectionsByTitle.get(stripTitleFormatting(title));
    const helpText = help === undefined ? existingSection?.help : dedentAndTrim(help);
    sectionsByTitle.set(stripTitleFormatting(title), {
      title: toModelTitle(title),
      rows: [...(existingSection?.rows ?? []), ...rows.map(([term, text]) => [term, stripSourceIndent(text)] as const)],
      ...(helpText && { help: helpText }),
    });
  }
  return [...sectionsByTitle.values()];
}
