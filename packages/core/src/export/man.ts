import { type CommandHelp, listRowEnvNames, type UsageHelp } from '../command-help.ts';
import { selectPrimaryForm } from '../declarations/flags.ts';
import { formatLabel } from '../i18n/labels.ts';
import type { PageSection } from '../render/compose.ts';
import type { Row, RowFragment } from '../render/rows.ts';
import { addToGroup } from '../text/lists.ts';
import { stripTitleFormatting } from '../text/titles.ts';
import { formatLinkAsText } from './links.ts';
import { getManPageName, getManSummary } from './man-name.ts';
import { buildExportedPages, type ExportedPage, toSingleLine } from './pages.ts';
import { createGlyphFallbacks, escapeRoff, escapeRoffWithBreaks, wrapRoffSource } from './roff.ts';
import { type Inline, stripControlCodes, type TextBlock } from './text-blocks.ts';

/** The options of `toMan`. */
export interface ManOptions {
  /** The version in the title line. Default: the `version` of the help, if it has one. */
  readonly version?: string | undefined;
  /**
   * The summary in the NAME line. Default: the first sentence of the command's description, or of the default
   * command's.
   */
  readonly summary?: string | undefined;
}

function toRoffText(text: string): string {
  return escapeRoffWithBreaks(toSingleLine(text));
}

function formatBold(text: string): string {
  return `\\fB${toRoffText(text)}\\fR`;
}

function renderHeading(macro: '.SH' | '.SS', title: string): string {
  return `${macro} "${toRoffText(macro === '.SH' ? title.toUpperCase() : title) || '\\&'}"`;
}

function renderInline(inline: Inline): string {
  const text = escapeRoffWithBreaks(inline.kind === 'link' ? formatLinkAsText(inline) : inline.text);
  return inline.kind === 'code' ? `\\fB${text}\\fR` : text;
}

function renderNoFillBlock(lines: readonly string[]): string[] {
  return ['.RS 4', '.nf', ...lines.map(line => escapeRoff(line.trimEnd()) || '\\&'), '.fi', '.RE'];
}

/**
 * Renders `blocks` as roff lines. `paragraphMacro` starts each paragraph, and `.IP` keeps the indent of a list item.
 * The first block gets no macro, so it continues the preceding output.
 */
function renderBlocks(blocks: readonly TextBlock[], paragraphMacro: '.PP' | '.IP'): string[] {
  return blocks.flatMap((block, index) => {
    if (block.kind === 'paragraph') {
      const lines = block.lines.map(line => wrapRoffSource(line.map(renderInline).join('')));
      return [...(index > 0 ? [paragraphMacro] : []), lines.join('\n.br\n')];
    }
    const body =
      block.kind === 'verbatim'
        ? [...(index > 0 ? ['.PP'] : []), ...renderNoFillBlock(block.lines)]
        : block.items.flatMap((item, itemIndex) => [
            block.start === undefined ? '.IP \\(bu 2' : `.IP ${block.start + itemIndex}. 4`,
            ...renderBlocks(item, '.IP'),
          ]);
    return paragraphMacro === '.IP'
      ? [
          ...(index === 0 ? ['\\&'] : []),
          '.RS',
          ...body.filter((line, lineIndex) => lineIndex > 0 || line !== '.PP'),
          '.RE',
        ]
      : body;
  });
}

function renderParagraphs(blocks: readonly TextBlock[]): string[] {
  return blocks.length > 0 ? [...(blocks[0]?.kind === 'list' ? [] : ['.PP']), ...renderBlocks(blocks, '.PP')] : [];
}

function renderTerm(fragments: readonly RowFragment[]): string {
  const renderFragment = ({ text: fragmentText, role }: RowFragment): string => {
    const font = role === 'placeholder' ? 'I' : role === 'aliasSecondary' ? 'R' : 'B';
    return fragmentText === ' '
      ? fragmentText
      : `\\f${font}${escapeRoffWithBreaks(stripControlCodes(fragmentText).replace(/\s/g, ' '))}\\fR`;
  };
  // An empty line cannot be the tag of a `.TP` item, so the zero-width `\&` replaces an empty term.
  return fragments.map(renderFragment).join('').trim() || '\\&';
}

function renderRow(page: ExportedPage, row: Row): string[] {
  const choiceLines = row.choices.flatMap(({ value, description = '' }) => [
    '.TP',
    `\\fI${toRoffText(value)}\\fR`,
    ...renderBlocks(page.parseText(description), '.IP'),
  ]);
  const subList = choiceLines.length > 0 ? ['.RS', ...choiceLines, '.RE'] : [];
  return ['.TP', renderTerm(row.term), ...renderBlocks(page.parseText(row.text, row.hints), '.IP'), ...subList];
}

function renderSynopsis({ usage }: CommandHelp): string[] {
  const isBlank = (line: UsageHelp | undefined): boolean => !line || toSingleLine(line.command + line.arguments) === '';
  return usage.flatMap((line, index) => {
    const text = line.command
      ? `${formatBold(line.command)} ${toRoffText(line.arguments)}`
      : `\\&${toRoffText(line.arguments)}`;
    return isBlank(line) ? [] : [isBlank(usage[index - 1]) ? '.PP' : '.br', wrapRoffSource(text)];
  });
}

function renderDescription({ command, labels, descriptionHints, parseText }: ExportedPage): string[] {
  const aliases =
    command.aliases.length > 0 ? `${stripTitleFormatting(labels.aliases)}: ${command.aliases.join(', ')}` : '';
  return [parseText(aliases), parseText(command.preamble), parseText(command.description, descriptionHints)].flatMap(
    renderParagraphs,
  );
}

function renderTitledSection(macro: '.SH' | '.SS', title: string, body: readonly string[]): string[] {
  return body.length > 0 && stripTitleFormatting(title)
    ? [renderHeading(macro, stripTitleFormatting(title)), ...body]
    : [...body];
}

function renderSectionBody(page: ExportedPage, { constraint, help = '', rows }: PageSection): string[] {
  const introLines = [constraint ? `(${constraint})` : '', help].flatMap(text =>
    renderParagraphs(page.parseText(text)),
  );
  return [...introLines, ...rows.flatMap(row => renderRow(page, row))];
}

/**
 * The titles of the sections that man-pages(7) places after the description and the options, in the order that it
 * specifies.
 */
const CLOSING_TITLES = [
  'EXIT STATUS',
  'RETURN VALUE',
  'ERRORS',
  'ENVIRONMENT',
  'FILES',
  'ATTRIBUTES',
  'VERSIONS',
  'STANDARDS',
  'HISTORY',
  'NOTES',
  'CAVEATS',
  'BUGS',
  'EXAMPLES',
  'AUTHORS',
  'REPORTING BUGS',
  'COPYRIGHT',
  'SEE ALSO',
];

/**
 * Returns the entry of `CLOSING_TITLES` that matches the heading of one of the author's extra sections, or `undefined`.
 * An option group with such a title stays with the options.
 */
function findClosingTitle({ heading: title }: PageSection, { extraSections = [] }: CommandHelp): string | undefined {
  const normalizeTitle = (text: string): string => stripTitleFormatting(text).toUpperCase();
  const isExtraSection = extraSections.some(section => normalizeTitle(section.title) === normalizeTitle(title));
  return CLOSING_TITLES.find(candidate => isExtraSection && candidate === normalizeTitle(title));
}

/**
 * Renders the body of the ENVIRONMENT section: each environment variable of the whole program, with the options that it
 * sets.
 */
function renderEnvVars(rootPage: ExportedPage, subpages: readonly ExportedPage[]): string[] {
  const flagsByEnvName = new Map<string, string[]>();
  for (const page of [rootPage, ...subpages]) {
    const path = page === rootPage ? [] : page.command.path;
    for (const option of page.optionsWithEnv)
      for (const name of listRowEnvNames(option))
        addToGroup(flagsByEnvName, name, [[...path, selectPrimaryForm(option.forms)].join(' ')]);
  }
  return [...flagsByEnvName].flatMap(([name, flags]) => {
    const text = [...new Set(flags)].map(formatBold).join(', ');
    return ['.TP', renderTerm([{ text: name }]), wrapRoffSource(text)];
  });
}

function renderExamples({ command, parseText }: ExportedPage): string[] {
  return command.examples.flatMap(example => {
    const commandLine = stripControlCodes(example.command).trim();
    // No-fill mode keeps each command on one line.
    return [
      ...renderParagraphs(parseText(example.description)),
      ...(commandLine ? ['.PP', ...renderNoFillBlock(commandLine.split(/[\n\u2028\u2029]/))] : []),
    ];
  });
}

function renderNotes({ closingTexts, parseText }: ExportedPage): string[] {
  return closingTexts.flatMap(source => renderParagraphs(parseText(source)));
}

/**
 * Renders the sections of `CLOSING_TITLES`, which follow the subcommands. Under each title, the author's extra section
 * precedes the generated content.
 */
function renderClosingSections(rootPage: ExportedPage, subpages: readonly ExportedPage[]): string[] {
  const generatedBodies: Record<string, string[]> = {
    ENVIRONMENT: renderEnvVars(rootPage, subpages),
    NOTES: renderNotes(rootPage),
    EXAMPLES: renderExamples(rootPage),
  };
  const sections = rootPage.sectionGroups.flatMap(sectionGroup => sectionGroup.sections);
  return CLOSING_TITLES.flatMap(title => {
    const customSections = sections.filter(section => findClosingTitle(section, rootPage.command) === title);
    const body = [
      ...customSections.flatMap(section => renderSectionBody(rootPage, section)),
      ...(generatedBodies[title] ?? []),
    ];
    return renderTitledSection('.SH', title === 'EXAMPLES' ? rootPage.labels.examples : title, body);
  });
}

function renderListSections(page: ExportedPage, macro: '.SH' | '.SS'): string[] {
  const { command, labels, parseText } = page;
  const renderSection = (section: PageSection): string[] =>
    macro === '.SH' && findClosingTitle(section, command)
      ? []
      : renderTitledSection(macro, section.heading, renderSectionBody(page, section));
  const referenceLines = page.optionReferences.flatMap(({ command, flags }) => {
    const label = formatLabel(toRoffText(labels.optionsOf), formatBold(command.path.join(' ')));
    return ['.PP', wrapRoffSource(flags ? `${label}: ${flags.map(formatBold).join(', ')}` : label)];
  });
  return [
    ...page.sectionGroups.flatMap(sectionGroup => [
      ...sectionGroup.sections.flatMap(renderSection),
      ...renderParagraphs(parseText(sectionGroup.note ?? '')),
    ]),
    ...renderTitledSection(macro, labels.inheritedOptions, referenceLines),
  ];
}

export function renderManPage(command: CommandHelp, options: ManOptions): string {
  const [rootPage, ...subpages] = buildExportedPages(command) as [ExportedPage, ...ExportedPage[]];
  const name = getManPageName(command);
  // lexgrog reads UTF-8 but not roff's character escapes, so the NAME line is escaped only minimally.
  const nameLine = `${name} - ${getManSummary(rootPage, options.summary)}`
    .replaceAll('\\', '\\e')
    .replace(' - ', ' \\- ')
    .replace(/^[.']/, '\\&$&');
  const body = [
    ...renderTitledSection('.SH', 'Synopsis', renderSynopsis(command)),
    ...renderTitledSection('.SH', 'Description', renderDescription(rootPage)),
    ...renderListSections(rootPage, '.SH'),
    ...subpages.flatMap(page => [
      renderHeading('.SH', page.command.path.join(' ')),
      ...renderSynopsis(page.command),
      ...renderDescription(page),
      ...renderListSections(page, '.SS'),
      ...renderTitledSection('.SS', page.labels.examples, renderExamples(page)),
      ...renderTitledSection('.SS', 'Notes', renderNotes(page)),
    ]),
    ...renderClosingSections(rootPage, subpages),
  ]
    .join('\n')
    .replace(/^(\.S[HS] .*)\n\.PP$/gm, '$1');
  const version = options.version ?? command.version;
  const sourceField = version
    ? ` "${escapeRoff(toSingleLine(`${getManPageName({ ...command, path: command.path.slice(0, 1) })} ${version}`))}"`
    : '';
  const titleLine = `.TH "${escapeRoff(name.toUpperCase())}" 1 "\\*(Dt"${sourceField}`;
  return `${[
    '.\\" -*- coding: UTF-8 -*-',
    ...createGlyphFallbacks(titleLine + escapeRoff(nameLine) + body),
    // mandoc requires a date and expands `$Mdocdate$` itself. groff, which is detected by its register `.x`, gets an
    // empty date.
    '.ds Dt $Mdocdate$',
    '.if \\n(.x .ds Dt \\&',
    titleLine,
    // Disables hyphenation and justification, since either would alter how a flag reads. groff 1.23 uses the first two
    // requests.
    ...['.nr HY 0', '.ds AD l', '.nh', '.ad l'],
    '.SH NAME',
    nameLine,
    body,
  ]
    .filter(Boolean)
    .join('\n')}\n`;
}
