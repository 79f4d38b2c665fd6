import { type CommandHelp, listPageFlags, listPages } from '../command-help.ts';
import { resolveCommandSpec } from '../command-spec.ts';
import { callWhenResolved } from '../control-flow.ts';
import {
  filterSuggestableCommands,
  formatAmbiguousCommandMessage,
  matchCommand,
} from '../declarations/command-names.ts';
import { type Declarations, listCommandNames, type PageTexts } from '../declarations/declarations.ts';
import { isTopic } from '../declarations/topics.ts';
import { getInputPath } from '../errors/suggestions.ts';
import { warnAboutEnvDefaults } from '../export/env-default-warnings.ts';
import { renderManPage } from '../export/man.ts';
import { renderMarkdownDocument } from '../export/markdown.ts';
import { formatLabel } from '../i18n/labels.ts';
import { findReadFailures } from '../model/read-failures.ts';
import { resolvePageSettings } from '../model/stored-settings.ts';
import { createTopicPage } from '../model/topics.ts';
import { buildHelpTree, type CommandNode, listCommandNodes, type WalkPurpose } from '../model/tree.ts';
import { renderWithWriter } from '../render/page-writer.ts';
import type { ListingRenderer, RenderableHelp } from '../render/render.ts';
import { escapeControlCharacters } from '../text/value-format.ts';
import { buildHelpCommandPage } from './help-command-page.ts';
import { createQueryMatcher } from './matcher.ts';
import { renderOverview } from './overview.ts';
import type { HelpRequest } from './request.ts';
import { searchHelpTree } from './search.ts';
import { renderSearchResults } from './search-results.ts';
import { formatUnknownHelpTargetError } from './unknown-command.ts';

/**
 * The result of the `help` command. A `usageError` is reported like the parser's own usage errors. A `failure` is not a
 * usage error, but is written to stderr with exit code 1. It means that a search found nothing, or that `output` has a
 * placeholder for a command that could not be read.
 */
export type HelpCommandResult =
  { readonly output?: RenderableHelp; readonly failure?: string } | { readonly usageError: string };

/** The adapter's view of the program, starting at the command whose name precedes `help` on the command line. */
export interface HelpSource {
  readonly declarations: Declarations;
  getPageTexts(): PageTexts;
  /**
   * Reads the commands on the path `names`, and all descendants of the last one. A hidden command is included only if
   * it is on that path.
   */
  walk(names: readonly string[], purpose: WalkPurpose): CommandNode | Promise<CommandNode>;
  version?(): string | undefined;
}

/** The requested command, with the name of one of its topics if a topic was requested. */
type HelpTarget = CommandNode & { readonly topic?: string };

/**
 * Returns the command or topic that the names select, starting at `node`, or the message of a usage error.
 * `firstArgIndex` is the index of the first name that followed `help` on the command line.
 */
function resolveTarget(
  node: CommandNode,
  [name, ...remainingNames]: readonly string[],
  firstArgIndex: number,
): HelpTarget | string {
  if (name === undefined || (node.builderError && node.children.length === 0)) return node;
  if (node.spec.topics.some(topic => topic.name === name)) return { ...node, children: [], topic: name };
  const { declarations } = node.spec;
  const { commands, settings } = declarations;
  const isExactMatch = commands.some(command => listCommandNames(command).includes(name));
  const matchingNames = isExactMatch || settings.prefixMatching ? matchCommand(commands, name) : [];
  if (matchingNames.length > 1) return formatAmbiguousCommandMessage(name, matchingNames, declarations);
  const child = node.children.find(candidate => candidate.spec.declarations.self?.name === matchingNames[0]);
  if (child) return resolveTarget(child, remainingNames, firstArgIndex - 1);
  const knownCommands = listCommandNodes(node).flatMap(({ spec: { declarations: parent } }) =>
    filterSuggestableCommands(parent.commands).map(command => ({
      ...command,
      path: getInputPath(parent.path, command),
    })),
  );
  return (
    formatUnknownHelpTargetError(name, declarations, firstArgIndex === 0 ? 'first' : 'later', knownCommands) ?? node
  );
}

function renderExport(tree: CommandHelp, format: HelpRequest['format'], source: HelpSource): string {
  if (format === 'json') return JSON.stringify(tree, null, 2);
  return (
    format === 'man' ? renderManPage(tree, { version: source.version?.() }) : renderMarkdownDocument(tree)
  ).trimEnd();
}

/** Returns a result whose output is the listing from `render`, followed by `notes`. */
function createListingResult(top: CommandHelp, notes: readonly string[], render: ListingRenderer): HelpCommandResult {
  const renderWithNotes: ListingRenderer = (overrides, stream) => {
    const writerOptions = {
      settings: resolvePageSettings(top, overrides),
      stream,
      declaredFlags: () => [],
      isContinuation: true,
    };
    const renderNote = (note: string): string =>
      renderWithWriter(writerOptions, ({ formatter }) => formatter.writeEpilog(note));
    return [render(overrides, stream), ...notes.map(renderNote)].join('\n\n');
  };
  return { output: Object.assign(renderWithNotes, { top }) };
}

function hasListableCommands({ commands }: Declarations): boolean {
  return filterSuggestableCommands(commands).some(command => !command.isHelp);
}

function describeFailures(target: CommandNode, { labels }: Declarations): string[] {
  return [...Map.groupBy(findReadFailures(target), failure => failure.cause)].map(([cause, failures]) => {
    const paths = failures.map(({ path }) => path.join(' '));
    return formatLabel(labels.unreadCommand, paths.join(', '), escapeControlCharacters(cause));
  });
}

/** Returns the sentences that tell the user which commands a listing or a search does not cover. */
function describeUnreadCommands(target: CommandNode, declarations: Declarations): string[] {
  const executables = listCommandNodes(target).filter(node => node.isExecutable);
  const executablePaths = executables.map(({ spec }) => spec.declarations.path.join(' ')).join(', ');
  return [
    ...describeFailures(target, declarations),
    ...(executablePaths ? [formatLabel(declarations.labels.separatePrograms, executablePaths)] : []),
  ];
}

function buildResult(
  target: CommandNode,
  tree: CommandHelp,
  request: HelpRequest,
  source: HelpSource,
): HelpCommandResult {
  const { all, format, find } = request;
  const { declarations } = source;
  const failure = describeFailures(target, declarations).join('\n') || undefined;
  if (format) {
    const text = renderExport(warnAboutEnvDefaults(tree), format, source);
    return { output: () => text, failure };
  }
  const unreadNotes = describeUnreadCommands(target, declarations);
  if (find !== undefined) {
    const matcher = createQueryMatcher(find, new Set(listPages(tree).flatMap(listPageFlags)));
    const results = searchHelpTree(tree, matcher);
    const noMatchMessage = formatLabel(declarations.labels.noMatch, tree.path.join(' '), escapeControlCharacters(find));
    if (results.length === 0) return { failure: [noMatchMessage, ...unreadNotes].join('\n') };
    return createListingResult(tree, unreadNotes, (overrides, stream) =>
      renderSearchResults(tree, results, matcher, overrides, stream),
    );
  }
  // A program without commands has nothing to list, so `--all` shows its page.
  if (!all || (tree.path.length === 1 && !hasListableCommands(declarations) && tree.commands.length === 0))
    return { output: tree, failure };
  return createListingResult(tree, unreadNotes, (overrides, stream) => renderOverview(tree, overrides, stream));
}

function getWalkPurpose({ all, find, format }: HelpRequest, declarations: Declarations): WalkPurpose {
  if (format) return 'export';
  return all && find === undefined && hasListableCommands(declarations) ? 'overview' : 'page';
}

/** Computes the output of the `help` command for `request`. Returns a promise only if a builder is async. */
export function executeHelpRequest(
  request: HelpRequest,
  source: HelpSource,
): HelpCommandResult | Promise<HelpCommandResult> {
  const { declarations } = source;
  if (request.isHelpCommandPage) return { output: buildHelpCommandPage(declarations, source.getPageTexts()) };
  if (request.errorMessage !== undefined) return { usageError: request.errorMessage };
  const names = [...declarations.path.slice(1), ...request.commandNames];
  const purpose = getWalkPurpose(request, declarations);
  const buildTargetResult = (target: HelpTarget): HelpCommandResult => {
    const tree = buildHelpTree(target, purpose, new Map());
    const topic = tree.topics?.find(({ name }) => name === target.topic);
    return topic
      ? buildResult(target, createTopicPage(tree, topic), { ...request, all: false }, source)
      : buildResult(target, tree, request, source);
  };
  // A topic of the current command needs no other command, so no builder is run.
  const [firstName = ''] = request.commandNames;
  if (isTopic(firstName, declarations))
    return buildTargetResult({
      spec: resolveCommandSpec(declarations),
      pageTexts: source.getPageTexts(),
      children: [],
      topic: firstName,
    });
  const buildResultFromRoot = (root: CommandNode): HelpCommandResult => {
    const target = resolveTarget(root, names, names.length - request.commandNames.length);
    return typeof target === 'string' ? { usageError: target } : buildTargetResult(target);
  };
  return callWhenResolved(source.walk(names, purpose), buildResultFromRoot);
}
