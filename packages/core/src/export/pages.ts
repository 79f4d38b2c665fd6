// Prepares the pages of a command tree for one document. An inherited option is described only once, on the page of the
// command that declares it.

import {
  type CommandHelp,
  getOptionIdentityKey,
  listPageOptions,
  type OptionHelp,
  type UsageHelp,
} from '../command-help.ts';
import { selectPrimaryForm } from '../declarations/flags.ts';
import { resolvePageSettings } from '../model/stored-settings.ts';
import { withTopicPages } from '../model/topics.ts';
import { type ComposedPage, composePage } from '../render/compose.ts';
import type { RowFragment } from '../render/rows.ts';
import { addToGroup } from '../text/lists.ts';
import {
  createTextInline,
  type Inline,
  parseInlines,
  parseTextBlocks,
  stripControlCodes,
  type TextBlock,
} from './text-blocks.ts';

/** A cross-reference to options that are described on the page of an ancestor command. */
export interface OptionsReference {
  readonly command: CommandHelp;
  /** The flags of the referenced options, or `undefined` if the reference covers all options of `command`. */
  readonly flags: readonly string[] | undefined;
}

export interface ExportedPage extends ComposedPage {
  readonly command: CommandHelp;
  readonly optionReferences: readonly OptionsReference[];
  /** The options and positionals of this page that show an environment variable. */
  readonly optionsWithEnv: readonly OptionHelp[];
  /** Parses `text` into blocks and appends `hints`. */
  parseText(text: string, hints?: readonly RowFragment[]): TextBlock[];
}

interface AncestorPage {
  readonly command: CommandHelp;
  /** The `getOptionIdentityKey` of each option that the page describes. */
  readonly rows: ReadonlySet<string>;
  /**
   * The number of options on the page. The help and version options are not counted, since not every parser lets
   * subcommands inherit them.
   */
  readonly optionCount: number;
}

export function toSingleLine(text: string): string {
  return stripControlCodes(text)
    .replace(/[\n\u2028\u2029]/g, ' ')
    .trim();
}

export function formatPlainUsageLine(usage: UsageHelp): string {
  return ' '.repeat(usage.indent ?? 0) + toSingleLine(`${usage.command} ${usage.arguments}`);
}

/**
 * Matches an author's description in parentheses, such as `(none)`. A literal value with parentheses would be quoted.
 */
const PARENTHESIZED_DESCRIPTION = /^\(([^()]+)\)$/;

function toValueInlines(value: string, isDescription: boolean | undefined): Inline[] {
  const description = PARENTHESIZED_DESCRIPTION.exec(value)?.[1];
  return isDescription || description !== undefined
    ? parseInlines(description ?? value)
    : [{ kind: 'code', text: value }];
}

/** Converts a hint to inlines in parentheses, with its values as code, as in (default: `dist`). */
function toHintInlines({ text, label = '', values, isDescription }: RowFragment): Inline[] {
  if (!values) return [createTextInline(' ('), ...parseInlines(toSingleLine(text.slice(1, -1))), createTextInline(')')];
  const valueInlines = values.flatMap((value, index) => [
    createTextInline(index > 0 ? ', ' : ''),
    ...toValueInlines(toSingleLine(value), isDescription),
  ]);
  return [createTextInline(' ('), createTextInline(`${toSingleLine(label)} `), ...valueInlines, createTextInline(')')];
}

function appendHints(blocks: readonly TextBlock[], hints: readonly RowFragment[]): TextBlock[] {
  const inlines = hints.flatMap(toHintInlines);
  const last = blocks.at(-1);
  if (inlines.length === 0) return [...blocks];
  if (last?.kind !== 'paragraph')
    return [...blocks, { kind: 'paragraph', lines: [inlines.with(0, createTextInline('('))] }];
  return blocks.with(-1, { kind: 'paragraph', lines: last.lines.with(-1, [...(last.lines.at(-1) ?? []), ...inlines]) });
}

function countCustomOptions(options: readonly OptionHelp[]): number {
  return options.filter(option => !option.builtIn).length;
}

function buildSubtreePages(command: CommandHelp, ancestors: readonly AncestorPage[]): ExportedPage[] {
  const findDescribingAncestor = (option: OptionHelp): AncestorPage | undefined => {
    const key = getOptionIdentityKey(option);
    return ancestors.find(({ rows }) => rows.has(key));
  };
  // As on a terminal page, the help and version options alone do not justify a section of inherited options, so they
  // keep their rows.
  const hasInheritedOptions = listPageOptions(command).some(
    option => !option.builtIn && findDescribingAncestor(option),
  );
  const findReferenceTarget = (option: OptionHelp): AncestorPage | undefined =>
    hasInheritedOptions ? findDescribingAncestor(option) : undefined;
  const referencedOptions = new Map<AncestorPage, OptionHelp[]>();
  const keepOrReference = (option: OptionHelp): boolean => {
    const ancestor = findReferenceTarget(option);
    if (ancestor && !option.positional) addToGroup(referencedOptions, ancestor, [option]);
    return !ancestor;
  };
  // A constraint applies to its whole group, so a constrained group keeps its inherited options if this command adds
  // options to it.
  const optionGroups = command.optionGroups.map(group =>
    group.constraint && !group.options.every(findReferenceTarget)
      ? group
      : { ...group, options: group.options.filter(keepOrReference) },
  );
  const options = optionGroups.flatMap(group => group.options);
  const { variableRule, ...otherFields } = command;
  const localHelp = {
    ...otherFields,
    optionGroups,
    ...(variableRule && options.some(option => option.env) && { variableRule }),
  };

  const settings = resolvePageSettings(command);
  const page: ExportedPage = {
    // The reader of a document may be unable to run the program, so `showGlobalOptions: 'names'`, which refers to
    // another command's help, is treated as `true`.
    ...composePage(localHelp, { ...settings, showGlobalOptions: settings.showGlobalOptions !== false }),
    command,
    optionReferences: [...referencedOptions].map(([ancestor, inheritedOptions]) => ({
      command: ancestor.command,
      flags:
        countCustomOptions(inheritedOptions) < ancestor.optionCount
          ? inheritedOptions.map(option => selectPrimaryForm(option.forms))
          : undefined,
    })),
    optionsWithEnv: [...command.positionals, ...options].filter(
      ({ env, hints }) => env && (hints?.env ?? settings.hints?.env) !== false,
    ),
    parseText: (text, hints = []) => appendHints(parseTextBlocks(text, settings.newlines), hints),
  };
  const childAncestors = [
    ...ancestors,
    { command, rows: new Set(options.map(getOptionIdentityKey)), optionCount: countCustomOptions(options) },
  ];
  return [page, ...command.commands.flatMap(subcommand => buildSubtreePages(subcommand, childAncestors))];
}

export function buildExportedPages(command: CommandHelp): ExportedPage[] {
  const pages = buildSubtreePages(withTopicPages(command), []);
  // A closing text of the root page, such as a shared footer, is not repeated on the other pages.
  const rootClosingTexts = new Set(pages[0]?.closingTexts);
  return pages.map((page, index) =>
    index === 0 ? page : { ...page, closingTexts: page.closingTexts.filter(text => !rootClosingTexts.has(text)) },
  );
}
