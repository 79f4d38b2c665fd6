import type { CommandHelp } from '../command-help.ts';
import { formatLabelSegments } from '../i18n/labels.ts';
import type { PageSection } from '../render/compose.ts';
import type { Row } from '../render/rows.ts';
import { stripTitleFormatting } from '../text/titles.ts';
import { renderMarkdownHeading } from './markdown-inline.ts';
import { prependInlines, renderMarkdownBlocks } from './markdown-text.ts';
import { buildExportedPages, type ExportedPage, formatPlainUsageLine, toSingleLine } from './pages.ts';
import { createTextInline, type Inline, parseInlines, stripControlCodes, type TextBlock } from './text-blocks.ts';

/** The options of `toMarkdown`. */
export interface MarkdownOptions {
  /** The level of the top heading, from 1 to 6. Subheadings use the next levels, up to 6. Default: 1. */
  readonly headingLevel?: number | undefined;
}

const MAX_HEADING_LEVEL = 6;
const INVALID_ANCHOR_CHARACTERS = '[^\\p{L}\\p{M}\\p{N}_ -]';
const MIN_SUBPAGES_FOR_CONTENTS = 8;

/**
 * A heading and its content. The content is built lazily, because its links need the anchors of all command headings.
 */
interface DocumentSection {
  readonly depth: number;
  readonly title: string;
  readonly command?: CommandHelp;
  blocks(anchors: AnchorMap): TextBlock[];
}

type AnchorMap = ReadonlyMap<CommandHelp, string>;

/**
 * Returns the anchor that GitHub and Docusaurus assign to each command's heading. All headings count towards the
 * numeric suffix of a duplicate slug.
 */
function computeAnchors(documentSections: readonly DocumentSection[]): AnchorMap {
  const duplicateCounts = new Map<string, number>();
  const anchors = new Map<CommandHelp, string>();
  for (const documentSection of documentSections) {
    const slug = documentSection.title
      .toLowerCase()
      .replace(/ +/g, ' ')
      .replace(new RegExp(INVALID_ANCHOR_CHARACTERS, 'gu'), '')
      .replaceAll(' ', '-');
    let anchor = slug;
    while (duplicateCounts.has(anchor)) {
      const count = (duplicateCounts.get(slug) ?? 0) + 1;
      duplicateCounts.set(slug, count);
      anchor = `${slug}-${count}`;
    }
    duplicateCounts.set(anchor, 0);
    if (documentSection.command) anchors.set(documentSection.command, anchor);
  }
  return anchors;
}

function getCommandTitle(command: CommandHelp): string {
  return toSingleLine(command.path.join(' '));
}

/** Returns the level 1 heading that starts the Markdown document of `command`. */
export function renderDocumentHeading(command: CommandHelp): string {
  return renderMarkdownHeading(1, getCommandTitle(command));
}

function createCodeInline(text: string): Inline {
  return { kind: 'code', text: toSingleLine(text) };
}

/** Returns `label` followed by `names`, each formatted as code, as in `Aliases: a, b`. */
function appendCodeList(label: readonly Inline[], names: readonly string[]): Inline[] {
  return [
    ...label,
    ...names.flatMap((name, index) => [createTextInline(index === 0 ? ': ' : ', '), createCodeInline(name)]),
  ];
}

function createCommandLink(command: CommandHelp, anchors: AnchorMap, text = getCommandTitle(command)): Inline {
  return { kind: 'link', text, address: `#${anchors.get(command)}`, isToHeading: true };
}

function createParagraph(line: readonly Inline[]): TextBlock {
  return { kind: 'paragraph', lines: [line] };
}

function createBulletList(items: readonly (readonly TextBlock[])[]): TextBlock[] {
  return items.length > 0 ? [{ kind: 'list', start: undefined, items }] : [];
}

function createCodeBlock(text: string, language: string): TextBlock[] {
  return text ? [{ kind: 'verbatim', lines: text.split('\n'), language }] : [];
}

function createRowItem(page: ExportedPage, row: Row, target: CommandHelp | undefined, anchors: AnchorMap): TextBlock[] {
  const term = createCodeInline(row.term.map(fragment => fragment.text).join(''));
  const choices = row.choices.map(({ value, description = '' }) =>
    prependInlines([createCodeInline(value)], ': ', page.parseText(description)),
  );
  const termInline = target ? createCommandLink(target, anchors, term.text) : term;
  return [...prependInlines([termInline], ': ', page.parseText(row.text, row.hints)), ...createBulletList(choices)];
}

function buildSectionBlocks(
  page: ExportedPage,
  { constraint, help = '', rows }: PageSection,
  anchors: AnchorMap,
): TextBlock[] {
  const pagesByName = new Map<string | undefined, CommandHelp>(
    page.command.commands.map(subcommand => [subcommand.name, subcommand]),
  );
  return [
    ...(constraint ? [createParagraph(parseInlines(`(${toSingleLine(constraint)})`))] : []),
    ...page.parseText(help),
    ...createBulletList(rows.map(row => createRowItem(page, row, pagesByName.get(row.command), anchors))),
  ];
}

function createReferenceItems({ optionReferences, labels }: ExportedPage, anchors: AnchorMap): TextBlock[][] {
  return optionReferences.map(({ command, flags = [] }) => {
    const segments = formatLabelSegments(toSingleLine(labels.optionsOf), [createCommandLink(command, anchors)]);
    const label = segments.map(segment => (typeof segment === 'string' ? createTextInline(segment) : segment));
    return [createParagraph(appendCodeList(label, flags))];
  });
}

/**
 * Returns the blocks for the page's examples. A `$` prompt is removed, because it would be copied along with the
 * command.
 */
function buildExampleBlocks({ command, parseText }: ExportedPage): TextBlock[] {
  return command.examples.flatMap(example => [
    ...parseText(example.description),
    ...createCodeBlock(stripControlCodes(example.command).trim().replace(/^\$ +/gm, ''), 'sh'),
  ]);
}

/**
 * Appends `documentSection` to `documentSections`. If its title is empty, it gets no heading and is merged into the
 * previous section.
 */
function appendDocumentSection(documentSections: DocumentSection[], documentSection: DocumentSection): void {
  const last = documentSections.at(-1) as DocumentSection;
  if (documentSection.title !== '') documentSections.push(documentSection);
  else
    documentSections[documentSections.length - 1] = {
      ...last,
      blocks: anchors => [...last.blocks(anchors), ...documentSection.blocks(anchors)],
    };
}

function buildPageSections(page: ExportedPage, depth: number): DocumentSection[] {
  const { command, labels, parseText } = page;
  const aliases = appendCodeList(
    [createTextInline(toSingleLine(stripTitleFormatting(labels.aliases)))],
    command.aliases,
  );
  const introBlocks = [
    ...parseText(command.preamble),
    ...createCodeBlock(command.usage.map(formatPlainUsageLine).join('\n'), 'text'),
    ...(command.aliases.length > 0 ? [createParagraph(aliases)] : []),
    ...parseText(command.description, page.descriptionHints),
  ];
  const documentSections: DocumentSection[] = [
    { depth, title: getCommandTitle(command), command, blocks: () => introBlocks },
  ];
  const addSection = (title: string, buildBlocks: DocumentSection['blocks']): void =>
    appendDocumentSection(documentSections, {
      depth: depth + 1,
      title: toSingleLine(stripTitleFormatting(title)),
      blocks: buildBlocks,
    });
  for (const { sections, note } of page.sectionGroups) {
    for (const section of sections) addSection(section.heading, anchors => buildSectionBlocks(page, section, anchors));
    if (note) addSection('', () => parseText(note));
  }
  if (page.optionReferences.length > 0)
    addSection(labels.inheritedOptions, anchors => createBulletList(createReferenceItems(page, anchors)));
  if (command.examples.length > 0) addSection(labels.examples, () => buildExampleBlocks(page));
  addSection('', () => page.closingTexts.flatMap(source => parseText(source)));
  return documentSections;
}

function buildTableOfContents({ commands }: CommandHelp, anchors: AnchorMap): TextBlock[] {
  return createBulletList(
    commands.map(subcommand => [
      createParagraph([createCommandLink(subcommand, anchors)]),
      ...buildTableOfContents(subcommand, anchors),
    ]),
  );
}

export function renderMarkdownDocument(command: CommandHelp, { headingLevel = 1 }: MarkdownOptions = {}): string {
  const [rootPage, ...subpages] = buildExportedPages(command) as [ExportedPage, ...ExportedPage[]];
  const documentSections = [...buildPageSections(rootPage, 1), ...subpages.flatMap(page => buildPageSections(page, 2))];
  const tableOfContents: DocumentSection = {
    depth: 2,
    title: toSingleLine(rootPage.labels.contents),
    blocks: allAnchors => buildTableOfContents(rootPage.command, allAnchors),
  };
  if (subpages.length >= MIN_SUBPAGES_FOR_CONTENTS) documentSections.splice(1, 0, tableOfContents);
  const anchors = computeAnchors(documentSections);
  const texts = documentSections.flatMap(({ depth, title, blocks }) => [
    renderMarkdownHeading(Math.min(headingLevel - 1 + depth, MAX_HEADING_LEVEL), title),
    renderMarkdownBlocks(blocks(anchors)),
  ]);
  return `${texts.filter(Boolean).join('\n\n')}\n`;
}
