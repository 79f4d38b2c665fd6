import { omitUndefinedValues } from '@colonnade/formatter';
import type { OptionConfig } from '../config/command-config.ts';
import { findEnforcedOptionKey } from '../config/enforced-config.ts';
import { type Declarations, type DeclaredOption, selectOptionOrNegation } from './declarations.ts';
import { getPrimaryForm } from './flags.ts';
import {
  type ConfigErrorReporter,
  createConfigError,
  createUnknownNameError,
  findConfiguredOption,
  shouldReportUnknownNames,
  throwConfigError,
} from './unknown-names.ts';
import { isEquivalentToFlag } from './values.ts';

/** Maps each `aliasFor` option to its target options and the values that it sets for them. */
export type AliasOptions = ReadonlyMap<DeclaredOption, ReadonlyMap<DeclaredOption, unknown>>;

/** Returns a chain of `aliasFor` options that leads back to its first option, or `undefined` if there is no cycle. */
function findAliasCycle(aliases: AliasOptions): DeclaredOption[] | undefined {
  const visited = new Set<DeclaredOption>();
  const currentPath = new Set<DeclaredOption>();
  const visitFlag = (flag: DeclaredOption): DeclaredOption[] | undefined => {
    if (currentPath.has(flag)) return [...[...currentPath].slice([...currentPath].indexOf(flag)), flag];
    if (visited.has(flag)) return undefined;
    currentPath.add(flag);
    for (const [target, value] of aliases.get(flag) ?? []) {
      const cycle = isEquivalentToFlag(target, value) || target === flag ? visitFlag(target) : undefined;
      if (cycle) return cycle;
    }
    currentPath.delete(flag);
    visited.add(flag);
    return undefined;
  };
  for (const flag of aliases.keys()) {
    const cycle = visitFlag(flag);
    if (cycle) return cycle;
  }
  return undefined;
}

export interface OptionConfigSpec {
  readonly declarations: Declarations;
  readonly optionConfigs: ReadonlyMap<DeclaredOption, OptionConfig>;
  readonly aliasOptions: AliasOptions;
  /**
   * Maps an option's name to the environment variable in its `env` key. If several commands on the path set the key,
   * the one closest to the root takes precedence.
   */
  readonly envNamesByOptionName: ReadonlyMap<string, string | undefined>;
}

export function resolveOptionConfigs(declarations: Declarations, reportError: ConfigErrorReporter): OptionConfigSpec {
  const optionConfigs = new Map<DeclaredOption, OptionConfig>();
  const aliasOptions = new Map<DeclaredOption, Map<DeclaredOption, unknown>>();
  for (const layer of declarations.layers) {
    for (const [name, config] of layer.configs.flatMap(commandConfig => Object.entries(commandConfig.options ?? {}))) {
      const option = findConfiguredOption(
        declarations,
        layer,
        'options',
        name,
        findEnforcedOptionKey(config) ? throwConfigError : reportError,
      );
      if (!option) continue;
      const previousConfig = optionConfigs.get(option);
      const hints = config.hints && { ...previousConfig?.hints, ...omitUndefinedValues(config.hints) };
      optionConfigs.set(option, { ...previousConfig, ...omitUndefinedValues({ ...config, hints }) });

      const allowedValues = option.choices.map(String);
      const unknownChoice = Object.keys(config.choices ?? {}).find(
        value => allowedValues.length > 0 && !allowedValues.includes(value),
      );
      // A suggestion would reveal one of the choices of a secret option.
      const suggestionCandidates = optionConfigs.get(option)?.secret ? [] : allowedValues;
      if (unknownChoice !== undefined && shouldReportUnknownNames(declarations, layer))
        reportError(
          createUnknownNameError(
            declarations,
            `options.${name}.choices`,
            'choice',
            unknownChoice,
            suggestionCandidates,
          ),
        );

      for (const [targetName, value] of Object.entries(omitUndefinedValues(config.aliasFor ?? {}))) {
        const target = findConfiguredOption(declarations, layer, `options.${name}.aliasFor`, targetName);
        if (!target) continue;
        // `{'no-cache': true}` means passing `--no-cache`, which stores `false`.
        const targetsNegation =
          value === true && targetName.startsWith('no-') && selectOptionOrNegation(target, targetName).isNegation;
        aliasOptions.getOrInsert(option, new Map()).set(target, targetsNegation ? false : value);
      }
    }
  }
  const cycle = findAliasCycle(aliasOptions);
  if (cycle) throw createConfigError(declarations, `aliasFor forms a cycle: ${cycle.map(getPrimaryForm).join(' -> ')}`);
  const entriesWithEnv = [...optionConfigs].filter(([option, { env }]) => env && option.hasFlags).reverse();
  const envNamesByOptionName = new Map(entriesWithEnv.map(([{ name }, { env }]) => [name, env]));
  return { declarations, optionConfigs, aliasOptions, envNamesByOptionName };
}
