// Reads a commander `Command` into the command spec from which core builds its page and enforces its constraints.
import {
  type CommandConfig,
  type CommandSpec,
  type CredentialFinder,
  createCredentialFinder,
  createOptionFinder,
  type DeclaredOption,
  type HelpSettings,
  type Layer,
  NULL_CREDENTIAL_FINDER,
  resolveCommandSpec,
} from '@colonnade/core';
import {
  callGetter,
  getCommandChain,
  getOptionsByKey,
  getRootCommand,
  isOriginalMethod,
} from '../internals/command.ts';
import { createHelper } from '../internals/helper.ts';
import {
  findDefaultCommand,
  hasAction,
  isExecutable,
  toPrivateOption,
  usesPositionalOptions,
} from '../internals/private.ts';
import type { Command, Help, Option } from '../internals/types.ts';
import { getCommandConfigs } from '../state/attached.ts';
import { hasCustomOptionMethods, readPageDescription, toText } from './custom-text.ts';
import { readCommandSections, readOptionGroups } from './help-groups.ts';
import { createDefaultCommandScope, createInheritedScope, createLocalScope, type OptionScope } from './option-scope.ts';
import { getOptionCredentialEvidence, readArguments, readCommandOptions } from './options.ts';
import { getOrigin } from './origins.ts';
import { createOutline, readSubcommands } from './outline.ts';

/**
 * Returns the pairs of conflicting option names. commander enforces a conflict only between options of one command, and
 * identifies them by their camel-case names.
 */
function listConflicts(options: readonly DeclaredOption[]): [string, string][] {
  return options.flatMap(declaration => {
    const { command, option } = getOrigin(declaration);
    const names = option ? toPrivateOption(option).conflictsWith : [];
    const conflictingOptions = names.flatMap(name => getOptionsByKey(command, name)).filter(other => other !== option);
    return conflictingOptions.map((other): [string, string] => [declaration.name, other.name()]);
  });
}

/**
 * Returns the options and arguments of the default command `command`. Those of a stand-alone executable are not visible
 * to its parent.
 */
function readDefaultCommandOptions(
  command: Command,
  scope: OptionScope,
  findCredential: CredentialFinder,
): DeclaredOption[] {
  if (isExecutable(command)) return [];
  const options = readCommandOptions(command, scope, findCredential).filter(option => !option.builtIn);
  return [...options, ...readArguments(command, scope.helper, findCredential)];
}

/**
 * Returns the keys of a default command's config that also apply to its parent's page. Its settings, description and
 * sections apply only to its own page.
 */
function pickParentPageConfig({ groups, extraSections, examples, constraints, options }: CommandConfig): CommandConfig {
  return { groups, extraSections, examples, constraints, options };
}

/**
 * Sorts the global options of all ancestors as one list, as commander does. Version 9 lists no global options and has
 * no `compareOptions`.
 */
function sortGlobalOptions(options: readonly DeclaredOption[], helper: Help): DeclaredOption[] {
  const toCommanderOption = (declaration: DeclaredOption): Option => getOrigin(declaration).option as Option;
  return options.toSorted((a, b) => helper.compareOptions?.(toCommanderOption(a), toCommanderOption(b)) ?? 0);
}

const MAX_ROOT_OPTION_ROWS = 3;

/**
 * Returns `showGlobalOptions: 'names'` if the root command has more than `MAX_ROOT_OPTION_ROWS` visible optional
 * options. commander's built-in page omits global options, and their rows could obscure the command's own. The rows
 * stay if the author has enabled global options in commander.
 */
function getAdaptiveSettings(options: readonly DeclaredOption[], helper: Help): HelpSettings {
  const isEnabledByAuthor = helper.showGlobalOptions || !isOriginalMethod(helper, 'visibleGlobalOptions');
  const rootOptions = options.filter(option => option.topHelpFlag && !option.hidden && !option.required);
  return rootOptions.length > MAX_ROOT_OPTION_ROWS && !isEnabledByAuthor ? { showGlobalOptions: 'names' } : {};
}

/** Caches the inherited options of one tree, by their owner and by the JSON of the other inputs that they depend on. */
export type InheritedOptionCache = Map<Command, Map<string, DeclaredOption[]>>;

function readInheritedOptions(
  owner: Command,
  scope: OptionScope,
  findCredential: CredentialFinder,
  cache: InheritedOptionCache | undefined,
): DeclaredOption[] {
  const readOptions = (): DeclaredOption[] => readCommandOptions(owner, scope, findCredential);
  // The author's `Help` methods may return a different result for each subcommand.
  if (!cache || scope.customVisibleOptions || hasCustomOptionMethods(scope.helper)) return readOptions();
  // A subcommand's config may change which of the options count as credentials.
  const inputs = [
    scope.showsAllGlobalOptions,
    scope.helper.showGlobalOptions,
    owner.options.map(getOptionCredentialEvidence).map(findCredential),
  ];
  return cache.getOrInsert(owner, new Map()).getOrInsertComputed(JSON.stringify(inputs), readOptions);
}

/**
 * Builds the spec of `command`. It inherits only the options of its ancestors, because their positionals receive no
 * values when a subcommand runs.
 */
function buildCommandSpec(
  command: Command,
  findCredential: CredentialFinder,
  cache?: InheritedOptionCache,
): CommandSpec {
  const helper = createHelper(command);
  const subcommands = readSubcommands(command, helper);
  const layers: Layer[] = [];
  let options: DeclaredOption[] = [];
  const outline = createOutline(command, subcommands);
  const addLayer = (
    owner: Command,
    ownerOptions: readonly DeclaredOption[],
    configs: readonly CommandConfig[],
  ): void => {
    options = ownerOptions.concat(options);
    layers.push({
      inherited: owner !== command && owner.parent !== command,
      groups: readOptionGroups(owner, ownerOptions, outline.labels),
      configs,
      find: createOptionFinder(options),
      wasPositional: option => option.positional,
    });
  };

  for (const parent of getCommandChain(command).slice(0, -1)) {
    const scope = createInheritedScope(parent, command, helper);
    addLayer(parent, readInheritedOptions(parent, scope, findCredential, cache), getCommandConfigs(parent));
  }
  const inheritedOptions = helper.sortOptions ? sortGlobalOptions(options, helper) : options;
  const localOptions = [
    ...readCommandOptions(command, createLocalScope(command, helper), findCredential),
    ...readArguments(command, helper, findCredential),
  ];
  addLayer(command, localOptions, [
    ...readCommandSections(command, subcommands.keys(), outline.labels),
    ...getCommandConfigs(command),
  ]);
  const chainOptions = options;

  // As on yargs, the options and arguments of a default command appear on its parent's page.
  const defaultCommand = findDefaultCommand(command);
  const defaultCommandOptions = defaultCommand
    ? readDefaultCommandOptions(defaultCommand, createDefaultCommandScope(defaultCommand, command), findCredential)
    : [];
  if (defaultCommand)
    addLayer(defaultCommand, defaultCommandOptions, getCommandConfigs(defaultCommand).map(pickParentPageConfig));
  const effectiveOptions = chainOptions.concat(defaultCommandOptions);

  const requiresSubcommand = command.commands.length > 0 && !defaultCommand && !hasAction(command);
  return resolveCommandSpec({
    ...outline,
    settings: { ...getAdaptiveSettings(effectiveOptions, helper), ...outline.settings },
    // commander assigns no values to the arguments of a command that cannot run.
    parameters: (defaultCommand || requiresSubcommand ? defaultCommandOptions : localOptions)
      .map(option => option.parameter)
      .filter(parameter => parameter !== undefined),
    requiredArguments: requiresSubcommand ? { max: Infinity } : undefined,
    haltsAtPositional: usesPositionalOptions(command),
    options: [...localOptions, ...inheritedOptions, ...defaultCommandOptions],
    layers,
    conflicts: listConflicts(effectiveOptions),
    description:
      getCommandConfigs(command).findLast(config => config.description !== undefined)?.description ??
      readPageDescription(command, helper),
    version: toText(callGetter(getRootCommand(command), 'version')) || undefined,
    helpOption: localOptions.find(
      option => option.builtIn && !command.options.includes(getOrigin(option).option as Option),
    ),
    find: createOptionFinder(effectiveOptions),
  });
}

/** Returns the spec of `command` for a help page or an error message. */
export function readCommandSpec(command: Command, cache?: InheritedOptionCache): CommandSpec {
  const configs = getCommandChain(findDefaultCommand(command) ?? command).flatMap(getCommandConfigs);
  return buildCommandSpec(command, createCredentialFinder(configs), cache);
}

/**
 * Returns the spec of `command` for parsing only. It does not detect credentials, so it must not be used for a help
 * page or an error message.
 */
export function readSpecForParsing(command: Command): CommandSpec {
  return buildCommandSpec(command, NULL_CREDENTIAL_FINDER);
}
