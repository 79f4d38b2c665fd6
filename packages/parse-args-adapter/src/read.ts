import {
  addToGroup,
  buildHelpTree,
  type CommandConfig,
  type CommandHelp,
  type CommandNode,
  type CommandSpec,
  createCredentialFinder,
  createDeclaredOption,
  createDeclaredParameter,
  createDeclaredPositional,
  createDefaultClassifier,
  createOptionFinder,
  type DeclaredCommand,
  type DeclaredOption,
  EMPTY_PAGE_TEXTS,
  isSecret,
  mergeSettings,
  normalizeExample,
  resolveCommandSpec,
  resolveLabels,
} from '@colonnade/core';
import type { CommandDescription, OptionDescription } from './description.ts';
import { completeUsageText } from './usage.ts';

function readOption(name: string, option: OptionDescription, allowNegative: boolean): DeclaredOption {
  const { type, short, aliases = [], multiple, choices = [] } = option;
  const shortNames = [short ?? [], aliases.filter(alias => alias.length === 1)].flat();
  // If `name` is also one of the option's short names, it is not shown as a long flag.
  const longNames = [...(shortNames.includes(name) ? [] : [name]), ...aliases.filter(alias => alias.length > 1)];
  const values = [option.default ?? [], choices].flat();
  const required = Boolean(option.required) && option.default === undefined;
  // parseArgs rejects a value that looks like a flag unless the value is joined to its flag. After a short flag, an `=`
  // would become part of the value.
  const joined = values.some(value => /^-./s.test(String(value)));
  return createDeclaredOption(name, {
    names: [...new Set([...longNames, ...shortNames])],
    flags: [...shortNames.map(shortName => `-${shortName}`), ...longNames.map(longName => `--${longName}`)],
    description: option.help ?? option.description ?? '',
    deprecated: option.deprecated ?? false,
    type,
    arity: type === 'boolean' ? 0 : 1,
    repeatable: multiple ?? false,
    joined,
    // parseArgs has no number type, and the parsers that have one accept `-n=-1`.
    attached: joined && shortNames.length > 0 && type === 'string',
    placeholder: option.placeholder,
    negation: allowNegative && option.default === true ? 'no-' : undefined,
    required,
    reachesSubcommands: true,
    choices,
    default: option.default,
    hidden: option.hidden ?? false,
  });
}

function toDeclaredCommand(command: CommandDescription): DeclaredCommand {
  const { name, aliases = [], description = '', positionals = [], hidden = false, deprecated = false } = command;
  const parameters = positionals.map(({ name, required = false, variadic = false }) =>
    createDeclaredParameter(name, required, variadic),
  );
  const section = command.config?.section ?? command.section;
  return { name, aliases, parameters, description, hidden, isDefault: false, deprecated, section };
}

/** Converts the `secret` and `env` fields of a description's options to the equivalent `configureCommand` config. */
function createSecretConfig({ options = {} }: CommandDescription): CommandConfig {
  const entries = Object.entries(options).filter(([, { secret, env }]) => secret !== undefined || env !== undefined);
  return { options: Object.fromEntries(entries.map(([name, { secret, env }]) => [name, { secret, env }])) };
}

/**
 * Returns the `secret` and `env` config that subcommands inherit. A subcommand inherits no options, but an option with
 * the same name as in its parent keeps its values hidden.
 */
function createInheritedSecretConfig(spec: CommandSpec): CommandConfig {
  const entries = spec.declarations.options.flatMap(option => {
    const [secret, env] = [isSecret(option, spec), spec.optionConfigs.get(option)?.env];
    return secret || env ? [[option.name, { secret: secret || undefined, env }]] : [];
  });
  return { options: Object.fromEntries(entries) };
}

function readCommandNode(
  description: CommandDescription,
  parentPath: readonly string[],
  config: CommandConfig,
  inheritedConfigs: readonly CommandConfig[],
): CommandNode {
  const { positionals = [], commands = [], allowNegative = false } = description;
  const self = toDeclaredCommand(description);
  const path = [...parentPath, self.name];
  const entries = Object.entries(description.options ?? {});
  const configs = [createSecretConfig(description), config, description.config ?? {}];
  const classifyDefault = createDefaultClassifier([...inheritedConfigs, ...configs]);
  const findCredential = createCredentialFinder(configs);
  const options = [
    ...entries.map(([name, option]) => {
      const spellings = [name, option.short ?? '', ...(option.aliases ?? [])];
      const takesText = option.type === 'string' && !option.choices?.length;
      const indicators = {
        names: spellings,
        value: { spellings },
        takesText,
        placeholder: option.placeholder,
        default: option.default,
      };
      const credential = findCredential(indicators);
      const hasFixedDefault = classifyDefault({ spellings }, option.default) === 'fixed' && !credential?.hidesDefault;
      return {
        ...readOption(name, hasFixedDefault ? option : { ...option, default: undefined }, allowNegative),
        credential,
      };
    }),
    ...self.parameters.map((parameter, index) => {
      const help = positionals[index]?.help ?? '';
      return createDeclaredPositional(parameter, {
        description: help,
        documented: positionals.some(positional => positional.help),
      });
    }),
  ];
  const groups = new Map<string, string[]>();
  for (const [name, { group }] of entries) if (group) addToGroup(groups, group, [name]);
  const find = createOptionFinder(options);
  // `helpCommand` is disabled because it changes how arguments are parsed, and with this adapter the program does its
  // own parsing.
  const settings = mergeSettings([...configs.map(commandConfig => commandConfig.settings), { helpCommand: false }]);
  const spec = resolveCommandSpec({
    parserName: 'the description',
    configuredBy: 'describeCommand',
    path,
    self: parentPath.length > 0 ? self : undefined,
    commands: commands.map(toDeclaredCommand),
    parameters: self.parameters,
    requiredArguments: commands.length > 0 && positionals.length === 0 ? { max: Infinity } : undefined,
    options,
    layers: [
      {
        inherited: true,
        groups: new Map(),
        configs: inheritedConfigs,
        find: () => undefined,
        wasPositional: () => false,
      },
      { inherited: false, groups, configs, find, wasPositional: () => false },
    ],
    settings,
    labels: resolveLabels(settings.labels),
    description: description.config?.description ?? config.description ?? description.description,
    version: description.version,
    programPrintsTopics: true,
    negationPrefix: allowNegative ? 'no-' : undefined,
    find,
  });
  const configsForSubcommands = [...inheritedConfigs, createInheritedSecretConfig(spec)];
  return {
    spec,
    pageTexts: {
      ...EMPTY_PAGE_TEXTS,
      usages: description.usage?.trim() ? [completeUsageText(description.usage, path)] : [],
      examples: (description.examples ?? []).map(normalizeExample),
      epilogs: [description.epilog ?? ''],
    },
    children: commands
      .filter(command => !command.hidden)
      .map(command => readCommandNode(command, path, { settings: config.settings }, configsForSubcommands)),
  };
}

export function readDescription(description: CommandDescription, config: CommandConfig): CommandHelp {
  // The path scope is `'tree'` because this tree also provides the program's own pages, on which `.` must mean the
  // working directory.
  return buildHelpTree(readCommandNode(description, [], config, []), 'export', undefined, 'tree');
}
