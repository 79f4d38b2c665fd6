// Implements `help --find`, which searches each command's page. Only the author's texts are searched, so that a search
// for "default" does not match every row that has a default value.

import {
  type CommandHelp,
  type CommandSummary,
  type ExtraSection,
  getOptionIdentityKey,
  type ListHelp,
  listRowEnvNames,
  type OptionHelp,
} from '../command-help.ts';
import type { StoredLabels } from '../i18n/labels.ts';
import { getTopicPath } from '../model/topics.ts';
import { getFirstParagraph, trimBlankLines } from '../text/paragraphs.ts';
import type { QueryMatcher } from './matcher.ts';
import { listSubcommandEntries, moveRowsToParents } from './overview.ts';

/** The search results on one command's page. */
export interface PageSearchResult {
  readonly command: CommandHelp;
  /** The matching paragraphs that no row shows, and the headings through which rows matched. */
  readonly texts: readonly string[];
  readonly options: readonly OptionHelp[];
  readonly commands: readonly CommandSummary[];
  /** The matching topics, rows of extra sections, and examples. */
  readonly extraRows: ExtraSection['rows'];
}

type SearchableTexts = readonly (string | undefined)[];

function findMatchingParagraphs(texts: readonly string[], { matches }: QueryMatcher): string[] {
  return texts
    .flatMap(text => text.split(/\n\s*\n/))
    .filter(paragraph => matches([paragraph]))
    .map(trimBlankLines);
}

function getDeprecationReason(deprecated: boolean | string): string | undefined {
  return typeof deprecated === 'string' ? deprecated : undefined;
}

function listOptionTexts(option: OptionHelp, { aliasFor }: StoredLabels): SearchableTexts {
  const { forms, negation, choices, description, hints = {} } = option;
  const [aliasLabel = ''] = aliasFor.split('%');
  return [
    ...forms,
    ...(negation ? forms.map(form => form.replace(/^--/, () => `--${negation}`)) : []),
    option.term,
    option.placeholder,
    description.startsWith(aliasLabel) ? description.slice(aliasLabel.length) : description,
    ...choices.flatMap(choice => [choice.value, choice.description]),
    hints.default === false ? undefined : option.default,
    ...(hints.env === false ? [] : listRowEnvNames(option)),
    getDeprecationReason(option.deprecated),
  ];
}

function listCommandTexts(row: CommandSummary): SearchableTexts {
  if (row.isHelp) return [row.name];
  return [
    row.name,
    row.term,
    ...row.aliases,
    ...row.arguments,
    getFirstParagraph(row.summary),
    getDeprecationReason(row.deprecated),
  ];
}

/** Returns the searchable texts of a list's heading: its `help`, and its `title` unless that is a built-in label. */
function listHeadingTexts({ title, label, help }: Omit<ListHelp, 'help'> & Pick<ExtraSection, 'help'>): string[] {
  return [label ? '' : title, help ?? ''].filter(Boolean);
}

/** Searches one page. A row matches if every word of the query is in the row's texts or in the heading of its list. */
class PageSearcher {
  /** The headings without which a row would not have matched. They are displayed to show the user why it matched. */
  readonly matchedHeadings = new Set<string>();
  private readonly matcher: QueryMatcher;

  constructor(matcher: QueryMatcher) {
    this.matcher = matcher;
  }

  matchRow(texts: SearchableTexts, headingTexts: readonly string[]): boolean {
    if (this.matcher.matches(texts)) return true;
    const isMatch = headingTexts.length > 0 && this.matcher.matches([...headingTexts, ...texts]);
    if (isMatch) this.matchedHeadings.add(headingTexts.join(': '));
    return isMatch;
  }

  /**
   * Returns the matching positionals and options. `isNew` returns `false` for an option that already matched on an
   * ancestor's page.
   */
  findOptions(
    { positionals, optionGroups, labels }: CommandHelp,
    isNew: (option: OptionHelp) => boolean,
  ): OptionHelp[] {
    const groupedMatches = optionGroups.flatMap(group =>
      group.options.filter(
        option => isNew(option) && this.matchRow(listOptionTexts(option, labels), listHeadingTexts(group)),
      ),
    );
    const allMatches = [
      ...positionals.filter(option => this.matchRow(listOptionTexts(option, labels), [])),
      ...groupedMatches,
    ];
    return [...new Map(allMatches.map(option => [getOptionIdentityKey(option), option])).values()];
  }

  /**
   * Returns the matching subcommand rows. If only a command's full description matches, the matching paragraphs are
   * appended to its summary.
   */
  findCommands(command: CommandHelp): CommandSummary[] {
    const rowSectionPairs = command.commandSections.flatMap(list => list.commands.map(row => [row, list] as const));
    const sectionsByRow = new Map(rowSectionPairs);
    return listSubcommandEntries(command).flatMap(([row, page]) => {
      const summary = getFirstParagraph(row.summary);
      if (this.matchRow(listCommandTexts(row), listHeadingTexts(sectionsByRow.get(row) as ListHelp)))
        return [{ ...row, summary }];
      const fullTexts = row.isHelp ? [] : [row.summary, page?.preamble ?? '', page?.description ?? ''];
      const paragraphs = new Set(findMatchingParagraphs(fullTexts, this.matcher));
      return paragraphs.size > 0 ? [{ ...row, summary: [summary, ...paragraphs].filter(Boolean).join('\n') }] : [];
    });
  }

  /**
   * Returns the matching topic rows. If only a topic's full text matches, the matching paragraphs are appended to its
   * summary.
   */
  findTopics(command: CommandHelp): ExtraSection['rows'] {
    return (command.topics ?? []).flatMap(topic => {
      const matchesNameOrSummary = this.matcher.matches([topic.name, topic.summary]);
      const paragraphs = matchesNameOrSummary ? [] : findMatchingParagraphs([topic.text], this.matcher);
      const row = [
        getTopicPath(command, topic).join(' '),
        [topic.summary, ...paragraphs].filter(Boolean).join('\n'),
      ] as const;
      return matchesNameOrSummary || paragraphs.length > 0 ? [row] : [];
    });
  }

  findExtraRows({ extraSections = [], examples }: CommandHelp): ExtraSection['rows'] {
    return [
      ...extraSections.flatMap(list => list.rows.filter(row => this.matchRow(row, listHeadingTexts(list)))),
      ...examples.map(({ command, description }) => [command, description] as const).filter(this.matcher.matches),
    ];
  }
}

/**
 * Returns the matching texts of `command`, the root of the search. They are searched separately, because the root has
 * no row.
 */
function findRootTexts(command: CommandHelp, matcher: QueryMatcher): string[] {
  const paragraphs = findMatchingParagraphs([command.preamble, command.description], matcher);
  const matchesName = command.path.length > 1 && matcher.matches([command.name, ...command.aliases]);
  return paragraphs.length === 0 && matchesName ? [command.summary] : paragraphs;
}

/**
 * Searches `command` and its descendants. `ancestorMatches` contains the option keys and epilog paragraphs that matched
 * on an ancestor's page, which are not repeated.
 */
function searchSubtree(
  command: CommandHelp,
  matcher: QueryMatcher,
  ancestorMatches: ReadonlySet<string>,
  rootTexts: readonly string[],
): PageSearchResult[] {
  const searcher = new PageSearcher(matcher);
  const commands = searcher.findCommands(command);
  const options = searcher.findOptions(
    command,
    option => option.positional || ancestorMatches.size === 0 || !ancestorMatches.has(getOptionIdentityKey(option)),
  );
  const extraRows = [...searcher.findTopics(command), ...searcher.findExtraRows(command)];
  const epilogMatches = findMatchingParagraphs([command.epilog], matcher).filter(text => !ancestorMatches.has(text));
  const texts = [...rootTexts, ...epilogMatches, ...searcher.matchedHeadings];

  const hasMatches = [texts, options, commands, extraRows].some(list => list.length > 0);
  const accumulatedMatches = hasMatches
    ? new Set([...ancestorMatches, ...options.map(getOptionIdentityKey), ...epilogMatches])
    : ancestorMatches;
  return [
    ...(hasMatches ? [{ command, texts, options, commands, extraRows }] : []),
    ...listSubcommandEntries(command).flatMap(([, subpage]) =>
      subpage ? searchSubtree(subpage, matcher, accumulatedMatches, []) : [],
    ),
  ];
}

export function searchHelpTree(root: CommandHelp, matcher: QueryMatcher): PageSearchResult[] {
  return searchSubtree(moveRowsToParents(root), matcher, new Set(), findRootTexts(root, matcher));
}
