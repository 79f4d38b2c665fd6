// Indents the rows that start with a long flag, so that it aligns with the long flags that follow a short flag.

import { FLAG_PADDING, shouldAlignLongFlags } from '@colonnade/formatter';
import type { PageSection, SectionGroup } from './compose.ts';
import type { Row, RowFragment } from './rows.ts';

/**
 * Pads the long flags of `sections`, which share a first column. If `isForced` is set, one short flag is enough to
 * enable padding; otherwise `shouldAlignLongFlags` decides.
 */
function padLongFlags(sections: readonly PageSection[], isForced: boolean): readonly PageSection[] {
  const firstFlags = sections.flatMap(({ rows }) => rows.map(row => row.firstFlag));
  if (!(isForced ? firstFlags.includes('short') : shouldAlignLongFlags(firstFlags))) return sections;
  const padding: RowFragment = { text: FLAG_PADDING, kind: 'padding' };
  const padRow = (row: Row): Row => (row.firstFlag === 'long' ? { ...row, term: [padding, ...row.term] } : row);
  return sections.map(section => ({ ...section, rows: section.rows.map(padRow) }));
}

export function alignLongFlags(
  { sections, aligned }: SectionGroup,
  setting: boolean | undefined,
): readonly PageSection[] {
  if (setting === false) return sections;
  return (aligned ? [sections] : sections.map(section => [section])).flatMap(alignedSections =>
    padLongFlags(alignedSections, setting === true),
  );
}
