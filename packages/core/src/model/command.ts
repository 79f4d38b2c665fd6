// Builds the `CommandHelp` model of one page from a command's spec and page texts.

import { trimSingleLineIndent } from '@colonnade/formatter';
import { type CommandHelp, type ExampleHelp, FORMAT_VERSION } from '../command-help.ts';
import type { CommandSpec } from '../command-spec.ts';
import type { CommandConfig } from '../config/command-config.ts';
import { normalizeExample } from '../config/examples.ts';
import { hasModelTransforms } from '../config/settings.ts';
import { listLocalConfigs, type PageTexts } from '../declarations/declarations.ts';
import { pickStoredLabels } from '../i18n/labels.ts';
import { getFirstParagraph, getVisibleDescription, trimBlankLines } from '../text/paragraphs.ts';
import { stripSourceIndent } from '../text/source-indent.ts';
import { listDisplayedCommands, readCommandSections, toCommandSummary } from './command-sections.ts';
import { readConstraints } from './constraint-rows.ts';
import { readExtraSections } from './extra-sections.ts';
import { generateUsageLines } from './generated-usage.ts';
import { getVisibleOptions, readOptionLists } from './option-groups.ts';
import { withSortingAndEdits } from './sort-and-edit.ts';
import { storeSettings, substituteProgramName } from './stored-settings.ts';
import { normalizeTopic } from './topics.ts';
import { splitUsageText, type UsageText } from './usage-text.ts';

const EMPTY_USAGE_TEXT: UsageText = { preamble: '', usage: [], prose: '' };

function joinParagraphs(texts: readonly (string | undefined)[]): string {
  return [...new Set(texts.map(text => trimBlankLines(text ?? '')))].filter(Boolean).join('\n\n');
}

/** Returns whether `line` equals `text`, or is a title followed by `text`, as in `START - Start the server`. */
function isRepeatOfText(line: string, text: string): boolean {
  return line.trim() === text || line.endsWith(` - ${text}`) || line.endsWith(`: ${text}`);
}

/** Returns the examples declared through the parser, followed by those passed to `configureCommand`. */
function readExamples(pageTexts: PageTexts, configs: readonly CommandConfig[], path: readonly string[]): ExampleHelp[] {
  const expandProgramName = (example: ExampleHelp): ExampleHelp => ({
    ...example,
    command: substituteProgramName(example.command, path[0]),
  });
  const configuredExamples = configs.flatMap(config => config.examples ?? []).map(normalizeExample);
  const parserExamples = pageTexts.expandsProgramName ? pageTexts.examples.map(expandProgramName) : pageTexts.examples;
  return [...parserExamples, ...configuredExamples.map(expandProgramName)].map(({ command, description }) => ({
    command: stripSourceIndent(command),
    description: stripSourceIndent(description),
  }));
}

export function buildCommandHelp(
  spec: CommandSpec,
  pageTexts: PageTexts,
  subcommandPages: readonly CommandHelp[] = [],
): CommandHelp {
  const { declarations } = spec;
  const { path, self, labels } = declarations;
  const expandProgramName = (text: string): string =>
    pageTexts.expandsProgramName ? substituteProgramName(text, path[0]) : text;
  const visibleOptions = getVisibleOptions(spec);
  const usageTexts = pageTexts.usages?.map(expandProgramName) ?? [];
  const customUsage = usageTexts.length > 0 ? splitUsageText(usageTexts, path, labels.usage) : EMPTY_USAGE_TEXT;
  const hasCustomUsageLine = customUsage.usage.some(
    line => !pageTexts.usagesAreOfDefaultCommand || line.command === path.join(' '),
  );
  const usage =
    hasCustomUsageLine || !pageTexts.usages
      ? [...customUsage.usage]
      : [...customUsage.usage, ...generateUsageLines(spec, visibleOptions)];

  const variableRule = declarations.readVariableRule?.(visibleOptions);
  const configs = listLocalConfigs(declarations);
  const extraSections = configs.flatMap(config => config.extraSections ?? []);
  const hasCommands = listDisplayedCommands(declarations).length > 0;
  const soleDefaultCommand = hasCommands
    ? undefined
    : declarations.commands.find(candidate => !candidate.name && !candidate.hidden);
  const declaredDescriptions =
    declarations.description === undefined
      ? [self?.description, soleDefaultCommand?.description]
      : [declarations.description];
  const declaredDescription = joinParagraphs(
    declaredDescriptions.map(text => trimSingleLineIndent(getVisibleDescription(text ?? ''))),
  );
  const isRepeatedInUsage = `${customUsage.preamble}\n${customUsage.prose}`
    .split('\n')
    .some(line => isRepeatOfText(line, declaredDescription));
  const description = joinParagraphs([isRepeatedInUsage ? '' : declaredDescription, customUsage.prose]);
  const summary = getFirstParagraph(description || customUsage.preamble);
  const summaryFields = self
    ? toCommandSummary(self)
    : { name: path[0] ?? '', aliases: [], arguments: [], isDefault: false, summary };

  const command = storeSettings(declarations.settings, pageTexts, settings => ({
    formatVersion: FORMAT_VERSION,
    ...summaryFields,
    deprecated: self?.deprecated || soleDefaultCommand?.deprecated || false,
    path,
    ...(declarations.version !== undefined && { version: declarations.version }),
    preamble: pageTexts.preamble ? joinParagraphs([pageTexts.preamble, customUsage.preamble]) : customUsage.preamble,
    usage,
    description,
    ...readOptionLists(spec, visibleOptions),
    ...(variableRule && { variableRule }),
    constraints: readConstraints(spec, visibleOptions),
    commandSections: readCommandSections(spec),
    ...(spec.topics.length > 0 && { topics: spec.topics.map(normalizeTopic) }),
    ...(extraSections.length > 0 && { extraSections: readExtraSections(extraSections) }),
    examples: readExamples(pageTexts, configs, path),
    epilog: joinParagraphs([pageTexts.epilogs.map(stripSourceIndent).map(expandProgramName).join('\n')]),
    labels: pickStoredLabels(labels),
    settings,
    commands: subcommandPages,
  }));
  return hasModelTransforms(declarations.settings) ? withSortingAndEdits(command, declarations.settings) : command;
}
