// Builds the pages of a stand-alone executable, including the options that it inherits. Their rows are built by the
// process that declares them, so no secret default leaves that process.

import { isDeepStrictEqual } from 'node:util';
import type { CommandHelp, OptionGroupHelp, UsageHelp } from '../command-help.ts';
import type { CommandSpec } from '../command-spec.ts';
import { selectPrimaryForm } from '../declarations/flags.ts';
import { generateUsageLines } from '../model/generated-usage.ts';
import { getVisibleOptions } from '../model/option-groups.ts';
import { buildHelpTree, type CommandNode } from '../model/tree.ts';
import { extendSpecWithInheritance } from './inherited-spec.ts';
import type { Inheritance } from './request.ts';

function generateUsage(spec: CommandSpec): UsageHelp[] {
  return generateUsageLines(spec, getVisibleOptions(spec));
}

/**
 * Merges `inheritedGroups` into `localGroups`. Groups with the same title are combined, and the parser's help option
 * stays last.
 */
function mergeGroups(
  localGroups: readonly OptionGroupHelp[],
  inheritedGroups: readonly OptionGroupHelp[],
): OptionGroupHelp[] {
  const groups = [...localGroups];
  for (const group of inheritedGroups) {
    const isGlobal = ({ label }: OptionGroupHelp): boolean => label === 'globalOptions';
    const index = groups.findIndex(
      candidate => candidate.title === group.title || (isGlobal(candidate) && isGlobal(group)),
    );
    const localGroup = groups[index];
    if (localGroup) {
      const rows = isGlobal(group)
        ? [...localGroup.options, ...group.options]
        : [...group.options, ...localGroup.options];
      const options = rows.toSorted((a, b) => Number(a.builtIn ?? false) - Number(b.builtIn ?? false));
      groups[index] = { ...group, ...localGroup, options };
    } else groups.splice(groups.some(isGlobal) ? groups.findIndex(isGlobal) : groups.length, 0, group);
  }
  return groups;
}

interface InheritingNode extends CommandNode {
  readonly children: readonly InheritingNode[];
  /** The generated usage lines, including the inherited options. Absent for a placeholder page. */
  readonly fullUsage?: readonly UsageHelp[];
}

/**
 * Applies `inheritance` to `node` and its descendants. Each resulting `spec` omits the inherited options and keeps its
 * original path, so that `$0` still expands to the executable.
 */
function applyInheritance(node: CommandNode, inheritance: Inheritance): InheritingNode {
  const children = node.children.map(child => applyInheritance(child, inheritance));
  if (node.isExecutable || node.builderError) return { ...node, children };
  const { spec, inheritedOptions } = extendSpecWithInheritance(node.spec, inheritance);
  const options = spec.declarations.options.filter(option => !inheritedOptions.has(option));
  const declarations = { ...spec.declarations, options, path: node.spec.declarations.path };
  return { ...node, children, spec: { ...spec, declarations }, fullUsage: generateUsage(spec) };
}

function addInheritedContent(page: CommandHelp, node: InheritingNode, inheritance: Inheritance): CommandHelp {
  const nodesByPath = Map.groupBy(node.children, ({ spec }) => JSON.stringify(spec.declarations.path));
  const commands = page.commands.map(command => {
    const child = nodesByPath.get(JSON.stringify(command.path))?.[0];
    return child ? addInheritedContent(command, child, inheritance) : command;
  });
  const { fullUsage } = node;
  if (!fullUsage) return { ...page, commands };
  // Only generated usage lines are replaced. A line that the author wrote is kept unchanged.
  const generatedLines = generateUsage(node.spec);
  const customLines = page.usage.filter(
    line => !generatedLines.some(generatedLine => isDeepStrictEqual(generatedLine, line)),
  );
  const { variableRule } = page;
  const inheritedFlags = inheritance.optionGroups.flatMap(group =>
    group.options.map(row => selectPrimaryForm(row.forms)),
  );
  return {
    ...page,
    usage: customLines.length < page.usage.length ? [...customLines, ...fullUsage] : customLines,
    optionGroups: mergeGroups(page.optionGroups, inheritance.optionGroups),
    ...(variableRule && {
      variableRule: { ...variableRule, exceptions: [...variableRule.exceptions, ...inheritedFlags] },
    }),
    constraints: [...inheritance.constraints, ...page.constraints],
    commands,
  };
}

/** Like `buildHelpTree`, but adds the options of `inheritance`, which is `undefined` in the root program. */
export function buildTreeWithInheritance(root: CommandNode, inheritance: Inheritance | undefined): CommandHelp {
  if (!inheritance) return buildHelpTree(root, 'export', new Map());
  const node = applyInheritance(root, inheritance);
  return addInheritedContent(buildHelpTree(node, 'export', new Map()), node, inheritance);
}
