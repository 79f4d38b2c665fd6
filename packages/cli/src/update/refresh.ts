// Computes the updated text of one document, without reading or writing any file.

import {
  type CommandHelp,
  findCommandPage,
  formatCodeBlock,
  renderDocumentHeading,
  renderMarkdownDocument,
} from '@colonnade/core';
import { isEquivalent } from './equivalence.ts';
import { LineError } from './line-error.ts';
import { checkOverwrite, type Replacement } from './overwrite-checks.ts';
import { toPairMarkdown } from './pair-markdown.ts';
import { type Region, removeClosingAttributes, withRegionsFilled } from './regions.ts';

export interface MarkedText {
  readonly text: string;
  readonly isMdx: boolean;
  readonly regions: readonly Region[];
}

/** The help of a program, from which the regions are filled. */
export interface ProgramHelp {
  readonly tree: CommandHelp;
  /** Returns the rendered page for a `region` whose format is `text`. */
  getPage(region: Region): string;
}

export interface RefreshResult {
  /** The document with the new help in its regions. */
  readonly filled: MarkedText;
  /** Whether the original document is already equivalent to `filled`. */
  readonly isUpToDate: boolean;
  /**
   * Returns the text that `--update` writes, and the removed lines that the author may have written. Throws a
   * `LineError` if a marker pair contains anything other than help.
   */
  createUpdate(): { text: string; unverifiedLines: string[] };
}

function resolveRegionCommand({ attributes, opening }: Region, tree: CommandHelp): CommandHelp {
  const command = findCommandPage(tree, attributes.words);
  if (typeof command === 'string') throw new LineError(opening.line, `unknown command: ${command}`);
  return command;
}

/** Returns the entries of `lines` that do not occur in `text`, ignoring leading and trailing white space. */
export function findMissingLines(lines: readonly string[], text: string): string[] {
  const existingLines = new Set(text.split(/[\r\n]/).map(line => line.trim()));
  return lines.filter(line => !existingLines.has(line.trim()));
}

function createReplacement(region: Region, { tree, getPage }: ProgramHelp, isMdx: boolean): Replacement {
  const command = resolveRegionCommand(region, tree);
  const { format, headingLevel } = region.attributes;
  const help =
    format === 'text'
      ? formatCodeBlock(getPage(region), 'text')
      : toPairMarkdown(renderMarkdownDocument(command, { headingLevel }), isMdx);
  return { help, exportHeading: renderDocumentHeading(command), usageLabel: command.labels.usage };
}

export function refreshDocument({ text, isMdx, regions }: MarkedText, program: ProgramHelp): RefreshResult {
  const replacements = regions.map(region => createReplacement(region, program, isMdx));
  const helpTexts = replacements.map(({ help }) => help);
  const filled = { ...withRegionsFilled(text, isMdx, regions, helpTexts), isMdx };
  const isUpToDate = isEquivalent(text, filled.text, isMdx);
  const checkRegion = (region: Region, index: number): string[] =>
    checkOverwrite(text, region, replacements[index] as Replacement, isMdx);
  return {
    filled,
    isUpToDate,
    createUpdate: () => ({
      text: removeClosingAttributes(filled.text, filled.regions),
      unverifiedLines: findMissingLines(regions.flatMap(checkRegion), filled.text),
    }),
  };
}
