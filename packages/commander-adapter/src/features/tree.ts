import {
  type CommandNode,
  type CommandSpec,
  createCommandCounter,
  needsOutlineOnly,
  type PageTexts,
  toPlaceholderTexts,
  type WalkPurpose,
  withSharedSecrets,
} from '@colonnade/core';
import { type InheritedOptionCache, readCommandSpec } from '../declarations/command.ts';
import { getForwardedHelpFlag } from '../declarations/option-scope.ts';
import { getCommandPath, listVisibleCommands, readOutlineSpec } from '../declarations/outline.ts';
import { readPageTexts } from '../declarations/page-texts.ts';
import { findSubcommand } from '../internals/command.ts';
import { isExecutable } from '../internals/private.ts';
import type { Command } from '../internals/types.ts';
import { resolveCommandSettings } from '../state/attached.ts';
import { readTextAfterHelp, readTextBeforeHelp } from './help-texts.ts';

function readFullPageTexts(command: Command): PageTexts {
  return {
    ...readPageTexts(command, undefined),
    preamble: readTextBeforeHelp(command),
    epilogs: [readTextAfterHelp(command)],
  };
}

/**
 * Creates the placeholder page of a stand-alone executable. Only the executable knows its usage and options, so the
 * page has what the author declared in the parent, and the command line that shows the full help.
 */
function createExecutablePlaceholder(
  command: Command,
  spec: CommandSpec,
  purpose: WalkPurpose,
): Omit<CommandNode, 'children'> {
  const { declarations } = spec;
  const localOptions = declarations.options.filter(option => !option.builtIn && !option.inherited);
  const helpFlag = getForwardedHelpFlag(command.parent as Command);
  return {
    spec: { ...spec, declarations: { ...declarations, options: localOptions } },
    pageTexts: toPlaceholderTexts(readPageTexts(command, undefined), declarations, helpFlag, purpose),
    isExecutable: true,
  };
}

/**
 * Returns the subcommands to read, grouped by parent: those that any page lists, and a hidden one if it is on the path
 * `names`. A custom `visibleCommands` may list a command that has another parent.
 */
export function groupSubcommandsByParent(root: Command, names: readonly string[]): Map<Command | null, Command[]> {
  const countCommands = createCommandCounter();
  const reachableCommands = new Set([root]);
  for (const command of reachableCommands) {
    const path = getCommandPath(command);
    const previousSize = reachableCommands.size;
    for (const subcommand of [
      ...listVisibleCommands(command, command.createHelp()),
      findSubcommand(command, names[path.length - 1]),
    ])
      if (subcommand?.parent) reachableCommands.add(subcommand);
    countCommands(path, reachableCommands.size - previousSize);
  }
  reachableCommands.delete(root);
  return Map.groupBy(reachableCommands, command => command.parent);
}

/** Returns the `CommandNode` tree of `root` and its descendants. */
export function walkCommands(root: Command, names: readonly string[], purpose: WalkPurpose): CommandNode {
  const subcommandsByParent = groupSubcommandsByParent(root, names);
  const inheritedOptions: InheritedOptionCache = new Map();
  const readCommandNode = (command: Command): CommandNode => {
    const spec = needsOutlineOnly(purpose, resolveCommandSettings(command))
      ? readOutlineSpec(command)
      : readCommandSpec(command, inheritedOptions);
    const page = isExecutable(command)
      ? createExecutablePlaceholder(command, spec, purpose)
      : { spec, pageTexts: readFullPageTexts(command) };
    return { ...page, children: (subcommandsByParent.get(command) ?? []).map(readCommandNode) };
  };
  return withSharedSecrets(readCommandNode(root));
}
