import {
  type Argv,
  addToGroup,
  type CredentialFinder,
  createDisabledHints,
  createOutlineDeclarations,
  type Declarations,
  type DeclaredOption,
  deriveEnvNamingRule,
  findParsedValue,
  type Implication,
  type Layer,
  type Outline,
  type Parameter,
  type Words,
} from '@colonnade/core';
import { findBuiltInOptionName } from '../internals/built-in-names.ts';
import { translateString } from '../internals/built-in-strings.ts';
import type { Host } from '../internals/host.ts';
import type { Table } from '../internals/types.ts';
import { getPageCommandOwners } from '../state/commands.ts';
import { findOriginalDemands } from '../state/default-command.ts';
import { type Level, listEffectiveNames } from '../state/level.ts';
import type { Tables } from '../state/tables.ts';
import { hasOptionNamed } from './known-names.ts';
import { readLabels } from './labels.ts';
import { readOptions } from './read-options.ts';
import { listSpellings, resolveEnvPrefix } from './spellings.ts';
import { getNegationPrefix } from './value-shape.ts';

/** Returns the program name, followed by the names of the commands down to the level. */
export function getCommandPath({ y }: Host, { chain }: Level): string[] {
  const programName = y.customScriptName ? y.$0 : y.$0.replace(/^.*[\\/]/s, '');
  return [
    programName,
    ...chain.flatMap(({ isDefaultCommand, command }) => (isDefaultCommand || !command ? [] : [command.name])),
  ];
}

function isInSignature({ command }: Level, name: string): boolean {
  return command?.parameters.some(parameter => parameter.names.includes(name)) ?? false;
}

/**
 * Returns the names of the positionals that apply to `level`. yargs fills a signature's positionals only for the
 * command that declares it. In a subcommand, only a flag can set the value.
 */
function listEffectivePositionals(level: Level, positionalsTitle: string, parameters: readonly Parameter[]): string[] {
  const { chain, pageLevels } = level;
  const isFilled = (name: string): boolean =>
    parameters.some(({ names }) => names.includes(name)) || !chain.some(chainLevel => isInSignature(chainLevel, name));
  // A positional that was declared before `withHelp` can be recognised only by its group.
  return [
    ...listEffectiveNames(level, 'positionals'),
    ...pageLevels.flatMap(pageLevel => pageLevel.groups.get(positionalsTitle) ?? []),
  ].filter(isFilled);
}

function buildLayers(level: Level, find: Declarations['find'], positionalsTitle: string): Layer[] {
  const { chain, pageLevels } = level;
  return chain.map((owner, index) => {
    const inherited = !pageLevels.includes(owner);
    const descendants = chain.slice(index + 1).filter(descendant => !descendant.isDefaultCommand);
    const isSameInheritedOption = (option: DeclaredOption): boolean =>
      hasOptionNamed(owner, option.keys) &&
      !descendants.some(({ droppedNames }) => option.keys.some(name => Object.hasOwn(droppedNames, name)));
    const groups = new Map<string, string[]>();
    for (const [title, names] of [...owner.groups, ...owner.positionalGroups]) {
      if (title !== positionalsTitle) addToGroup(groups, title, names);
    }
    return {
      inherited,
      groups,
      wasPositional: ({ keys }) => keys.some(name => owner.positionals.has(name) || isInSignature(owner, name)),
      configs: [...owner.inlineConfigs, ...owner.configs],
      find(name) {
        const option = find(name);
        return option && (!inherited || isSameInheritedOption(option)) ? option : undefined;
      },
    };
  });
}

/** Maps each name to the option that declares it, or else to an option that shares its stored value. */
function indexOptionsByName(
  options: readonly DeclaredOption[],
  configuration: Table<unknown>,
): Map<string, DeclaredOption> {
  const optionsByName = new Map<string, DeclaredOption>();
  const addNames = (option: DeclaredOption, names: readonly string[]): void => {
    for (const name of names) if (!optionsByName.has(name)) optionsByName.set(name, option);
  };
  for (const option of options) addNames(option, option.keys);
  for (const option of options) addNames(option, listSpellings(option.keys, configuration));
  for (const option of options) addNames(option, option.value.spellings);
  return optionsByName;
}

function toNamePairs(table: Table<(string | number | undefined)[]>): [string, string][] {
  return Object.entries(table).flatMap(([name, otherNames]) =>
    otherNames
      .filter(otherName => otherName !== undefined)
      .map((otherName): [string, string] => [name, String(otherName)]),
  );
}

function toImplication([name, other]: [string, string]): Implication {
  // In an implication, yargs interprets `--no-x` as "x is absent".
  const ABSENT_PREFIX = /^--no-/;
  return {
    name: name.replace(ABSENT_PREFIX, ''),
    ifAbsent: ABSENT_PREFIX.test(name),
    other: other.replace(ABSENT_PREFIX, ''),
    excludes: ABSENT_PREFIX.test(other),
  };
}

/**
 * Returns the `demandCommand()` limits that apply to `level`. A default command runs before its parent's demand is
 * checked, so only a demand from its own builder applies.
 */
function findCommandDemand(level: Level, hasDefaultCommand: boolean): Declarations['requiredArguments'] {
  const demand = level.tables.options.demandedCommands._;
  const isParentDemand =
    hasDefaultCommand && (!level.isDefaultCommand || demand === findOriginalDemands(level.parent)?.commands);
  return demand && demand.min > 0 && !isParentDemand ? demand : undefined;
}

function canTakeExtraArguments({ y }: Host, { parent, tables }: Level): boolean {
  const hasCommands = parent !== undefined || Object.keys(tables.handlers).length > 0;
  const isStrict = y.getStrict() || (hasCommands && y.getStrictCommands?.());
  return !isStrict && (tables.options.demandedCommands._?.max ?? Infinity) === Infinity;
}

function isShowHiddenRequested(level: Level, argv: Argv, configuration: Table<unknown>): boolean {
  // yargs clears `showHiddenOpt` when it enters a command, so the ancestors are searched too.
  const name = level.chain.findLast(chainLevel => chainLevel.tables.options.showHiddenOpt !== undefined)?.tables.options
    .showHiddenOpt;
  const isAllowed =
    level.chain.findLast(chainLevel => chainLevel.allowsShowHidden !== undefined)?.allowsShowHidden ?? true;
  if (!name || !isAllowed) return false;
  const names = [name, ...(level.tables.parsed?.aliases[name] ?? [])];
  return Boolean(findParsedValue(argv, listSpellings(names, configuration))) || argv._.includes(`--${name}`);
}

/**
 * Returns the last `description` in the configs of `pageLevels`. A named default command has a separate page, so its
 * description does not apply to its parent.
 */
function findLongDescription(pageLevels: readonly Level[]): string | undefined {
  const eligibleLevels = pageLevels.filter(level => !level.isDefaultCommand || !level.command?.name);
  return eligibleLevels.flatMap(level => level.configs).findLast(config => config.description !== undefined)
    ?.description;
}

/**
 * Returns the flag for `helpName` if the root command declares it. A builder may have renamed the help option to a name
 * that the root command does not know.
 */
function findRootHelpFlag({ chain: [rootLevel], parent }: Level, helpName: string | undefined): string | undefined {
  if (!parent || !rootLevel || !helpName || !hasOptionNamed(rootLevel, [helpName])) return undefined;
  return (helpName.length === 1 ? '-' : '--') + helpName;
}

/**
 * Whether `option` is a visible, custom option that the author declared as a boolean. `isGreedy` excludes the flags
 * whose boolean type is only inferred.
 */
function isCustomBooleanOption(option: DeclaredOption, { options }: Tables): boolean {
  const { type, isGreedy, documented, hidden, builtIn, keys } = option;
  const isStandard = (name: string): boolean => ['help', 'version', options.showHiddenOpt].includes(name);
  return type === 'boolean' && !isGreedy && documented && !hidden && !builtIn && !keys.some(isStandard);
}

/** Returns the outline of `level` without its labels, which are slow to read. */
function readBaseOutline(host: Host, level: Level): Omit<Outline, 'labels'> {
  const self = level.pageLevels[0]?.command;
  const commands = [...getPageCommandOwners(level).keys()];
  const defaultCommand = commands.find(command => command.isDefault);
  // yargs' own page lists the commands first.
  const settings = { commandsFirst: true, ...level.effectiveSettings };
  return {
    parserName: 'yargs',
    path: getCommandPath(host, level),
    self,
    commands,
    parameters: (defaultCommand?.parameters.length ? defaultCommand : self)?.parameters ?? [],
    sortsCommands: host.getParserConfiguration()['sort-commands'] === true,
    settings:
      host.getUsageConfiguration()['hide-types'] === true ? { ...settings, hints: createDisabledHints() } : settings,
  };
}

export function readOutline(host: Host, level: Level): Declarations {
  const baseOutline = readBaseOutline(host, level);
  const configs = level.pageLevels.flatMap(pageLevel => pageLevel.configs);
  return createOutlineDeclarations({ ...baseOutline, labels: readLabels(host, baseOutline.settings.labels) }, configs);
}

export function readDeclarations(
  host: Host,
  level: Level,
  findCredential: CredentialFinder,
  argv?: Argv,
  internOption = (option: DeclaredOption): DeclaredOption => option,
): Declarations {
  const { pageLevels, tables } = level;
  const configuration = host.getParserConfiguration();
  const baseOutline = readBaseOutline(host, level);
  const { commands, parameters, settings } = baseOutline;
  const hasDefaultCommand = commands.some(command => command.isDefault);
  const positionalsTitle = translateString(host, 'Positionals:');
  const helpName = findBuiltInOptionName(host, 'help');
  const showsHidden = argv !== undefined && isShowHiddenRequested(level, argv, configuration);
  const options = readOptions(level, {
    host,
    configuration,
    builtInNames: [helpName, findBuiltInOptionName(host, 'version')],
    parameters,
    positionalNames: listEffectivePositionals(level, positionalsTitle, parameters),
    groupedNames: level.listGroupedNames(title => title !== positionalsTitle),
    showsHidden,
    findCredential,
    topHelpFlag: findRootHelpFlag(level, helpName),
  }).map(internOption);
  let optionsByName: Map<string, DeclaredOption> | undefined;
  const find = (name: string): DeclaredOption | undefined => {
    optionsByName ??= indexOptionsByName(options, configuration);
    return optionsByName.get(name);
  };

  let labels: Words | undefined;
  const envPrefix = resolveEnvPrefix(tables.options.envPrefix);
  return {
    ...baseOutline,
    requiredArguments: findCommandDemand(level, hasDefaultCommand),
    acceptsExtraArguments: canTakeExtraArguments(host, level),
    haltsAtPositional: configuration['halt-at-non-option'] === true,
    isPartial: hasDefaultCommand && !level.isDefaultCommand,
    options,
    layers: buildLayers(level, find, positionalsTitle),
    conflicts: toNamePairs(tables.conflicts),
    implications: toNamePairs(tables.implications).map(toImplication),
    // `labels` is a getter, so that an invocation that only checks constraints does not load the translations.
    get labels() {
      labels ??= readLabels(host, settings.labels);
      return labels;
    },
    description: findLongDescription(pageLevels),
    negationPrefix: getNegationPrefix(configuration),
    declaresBooleanFlags: options.some(option => isCustomBooleanOption(option, tables)),
    envPrefix,
    readVariableRule: visibleOptions =>
      envPrefix === undefined ? undefined : deriveEnvNamingRule(envPrefix, visibleOptions),
    helpOption: options.find(option => helpName !== undefined && option.keys.includes(helpName)),
    showsHidden,
    find,
  };
}
