import { type CommandHelp, mapOptionRows, type OptionHelp } from '../command-help.ts';
import type { CommandSpec, PathScope } from '../command-spec.ts';
import type { HelpSettings } from '../config/settings.ts';
import type { DeclaredOption, PageTexts } from '../declarations/declarations.ts';
import { logConfigErrors } from '../declarations/unknown-names.ts';
import { createEnvironmentMask, maskTexts } from '../secrets/exported-text.ts';
import { buildCommandHelp } from './command.ts';
import { copyLiveSettings } from './stored-settings.ts';

/** A node of the command tree: the inputs for one command's page, with a child node for each visible subcommand. */
export interface CommandNode {
  readonly spec: CommandSpec;
  readonly pageTexts: PageTexts;
  readonly children: readonly CommandNode[];
  /** Whether the command is a stand-alone executable. Its page is then a placeholder. */
  readonly isExecutable?: boolean;
  /** The error that prevented reading the command, with secrets masked. Its page is then a placeholder. */
  readonly builderError?: Error;
}

export function listCommandNodes(root: CommandNode): CommandNode[] {
  return [root, ...root.children.flatMap(listCommandNodes)];
}

/**
 * The purpose of a walk through the command tree. An `overview` lists only commands, and an `export` must not depend on
 * the machine.
 */
export type WalkPurpose = 'page' | 'overview' | 'export';

type NameSetKey = 'secretNames' | 'namesWithVariable';

/**
 * Returns the names in the set `setKey` (secret options, or options with an environment variable) that a command of
 * this subtree shares with an ancestor or a subcommand.
 */
function collectSharedNames(
  { spec, children }: CommandNode,
  setKey: NameSetKey,
  ancestorOptions: readonly DeclaredOption[],
): string[] {
  const optionsInheritedByChildren = children.flatMap(child =>
    child.spec.declarations.options.filter(option => option.inherited),
  );
  const isShared = (name: string): boolean =>
    [...ancestorOptions, ...optionsInheritedByChildren].some(({ value }) =>
      value.spellings.some(spelling => `${name}.`.startsWith(`${spelling}.`)),
    );
  const accumulatedOptions = [...ancestorOptions, ...spec.declarations.options];
  return [
    ...[...spec[setKey]].filter(isShared),
    ...children.flatMap(child => collectSharedNames(child, setKey, accumulatedOptions)),
  ];
}

function withSharedNames(root: CommandNode, kind: NameSetKey): CommandNode {
  const names = new Set(collectSharedNames(root, kind, []));
  const withSharedNames = ({ spec, children, ...rest }: CommandNode): CommandNode => ({
    ...rest,
    spec: { ...spec, [kind]: spec[kind].union(names) },
    children: children.map(withSharedNames),
  });
  return withSharedNames(root);
}

/**
 * Returns the tree in which every command hides the values of a shared option that any one command hides, because all
 * pages of a tree go into one document.
 */
export function withSharedSecrets(root: CommandNode): CommandNode {
  return withSharedNames(withSharedNames(root, 'secretNames'), 'namesWithVariable');
}

/**
 * With `sharedRows`, an empty map, equal option rows become one object. That is only for a tree that is not returned
 * to a caller, who may mutate it.
 */
export function buildHelpTree(
  root: CommandNode,
  purpose: WalkPurpose = 'export',
  sharedRows?: Map<string, OptionHelp>,
  pathScope: PathScope = purpose === 'export' ? 'document' : 'tree',
): CommandHelp {
  const configErrors = listCommandNodes(root).flatMap(({ spec }) => spec.configErrors);
  if (purpose === 'export' && configErrors[0]) throw configErrors[0];
  logConfigErrors(configErrors);
  return maskTreeCredentials(buildSubtree(root, pathScope, sharedRows), sharedRows && new Map());
}

/**
 * Masks the values of credential environment variables in every text of `tree`. With the cache `copies`, an object that
 * several pages share is copied once.
 */
export function maskTreeCredentials(
  tree: CommandHelp,
  copies?: Map<object, unknown>,
  mask = createEnvironmentMask(),
): CommandHelp {
  if (!mask) return tree;
  const commands = tree.commands.map(command => maskTreeCredentials(command, copies, mask));
  return copyLiveSettings(tree, { ...maskTexts({ ...tree, commands: [] }, mask, copies), commands });
}

function buildSubtree(
  { spec, pageTexts, children }: CommandNode,
  pathScope: PathScope,
  sharedRows?: Map<string, OptionHelp>,
): CommandHelp {
  // An `editHelp` may mutate the pages below its own.
  const rows = spec.declarations.settings.editHelp ? undefined : sharedRows;
  const commands = children.map(child => buildSubtree(child, pathScope, rows));
  const page = buildCommandHelp({ ...spec, pathScope }, pageTexts, commands);
  return rows ? mapOptionRows(page, row => rows.getOrInsert(JSON.stringify(row), row)) : page;
}

/**
 * Returns whether a walk for `purpose` can skip reading a command's options. It cannot if `editHelp` is set, because
 * that always receives the whole page.
 */
export function needsOutlineOnly(purpose: WalkPurpose, { editHelp }: HelpSettings): boolean {
  return purpose === 'overview' && !editHelp;
}
