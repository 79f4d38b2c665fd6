// Builds the concise page, which a short help flag such as `-h` requests.

import type { CommandHelp, ListHelp, OptionHelp } from '../command-help.ts';
import type { Declarations } from '../declarations/declarations.ts';
import { listOptionFlags } from '../declarations/flags.ts';
import type { Words } from '../i18n/labels.ts';
import { removeJoinedValue, sliceBeforeDoubleDash, splitShortFlags } from '../text/arguments.ts';
import { getFirstParagraph, trimBlankLines } from '../text/paragraphs.ts';
import { stripSourceIndent } from '../text/source-indent.ts';
import { copyLiveSettings, withHintLine } from './stored-settings.ts';

/**
 * Returns the long help flag, which shows the full page, if `args` request help with a short flag only. Otherwise
 * returns `undefined`.
 */
export function findFullHelpFlag(args: readonly string[], { helpOption, find }: Declarations): string | undefined {
  // A program may declare the `help` option itself and show the page with an explicit call.
  const option = helpOption ?? find('help');
  const flags = option ? listOptionFlags(option) : [];
  const longFlags = flags.filter(flag => flag.startsWith('--'));
  const optionArgs = sliceBeforeDoubleDash(args);
  const shortFlags = optionArgs.flatMap(arg => splitShortFlags(arg, character => find(character)?.arity === 0));
  const hasShortHelpFlag = shortFlags.some(flag => flags.includes(flag));
  return hasShortHelpFlag && !optionArgs.some(arg => longFlags.includes(removeJoinedValue(arg)))
    ? longFlags[0]
    : undefined;
}

/**
 * Returns the concise version of `command`. If any text is omitted, the page ends with a hint line that names
 * `longHelpFlag`. `hasOmittedText` means that the adapter has suppressed text that the parser would print around the
 * page.
 */
export function toConciseHelp(
  command: CommandHelp,
  longHelpFlag: string,
  labels: Words,
  hasOmittedText = false,
): CommandHelp {
  let isShortened = hasOmittedText;
  const shortenText = (text: string): string => {
    const shortText = getFirstParagraph(text);
    isShortened ||= shortText !== trimBlankLines(text);
    return shortText;
  };
  const withShortenedHelp = <List extends ListHelp>(list: List): List =>
    list.help ? { ...list, help: shortenText(list.help) } : list;
  const shortenOptions = (options: readonly OptionHelp[]): OptionHelp[] => {
    isShortened ||= options.some(option => option.longOnly || option.choices.some(choice => choice.description));
    return options
      .filter(option => !option.longOnly)
      .map(option => ({
        ...option,
        description: shortenText(option.description),
        choices: option.choices.map(({ value }) => ({ value })),
      }));
  };

  const { header: _header, ...settings } = command.settings;
  const { footer } = settings;
  const conciseHelp: CommandHelp = {
    ...command,
    preamble: shortenText(command.preamble),
    description: shortenText(command.description),
    positionals: shortenOptions(command.positionals),
    optionGroups: command.optionGroups.map(group => ({
      ...withShortenedHelp(group),
      options: shortenOptions(group.options),
    })),
    commandSections: command.commandSections.map(list => ({
      ...withShortenedHelp(list),
      commands: list.commands.map(subcommand => ({ ...subcommand, summary: shortenText(subcommand.summary) })),
    })),
    extraSections: [],
    examples: [],
    epilog: '',
    settings: { ...settings, footer: typeof footer === 'string' ? shortenText(stripSourceIndent(footer)) : footer },
  };
  const omittedTexts = [
    command.epilog,
    ...command.examples.map(example => example.command + example.description),
    ...(command.extraSections ?? []).flatMap(list => [list.help ?? '', ...list.rows.flat()]),
  ];
  if (!isShortened && omittedTexts.every(text => text.trim() === ''))
    return copyLiveSettings(command, { ...command, settings });
  return withHintLine(command, conciseHelp, { label: labels.moreHelp, words: [...command.path, longHelpFlag] });
}
