// A stand-alone executable does not know the options of its ancestor commands, although they parse the command line
// first. This module adds those options to its command spec, as if it were a subcommand in their process.

import { type CommandSpec, resolveCommandSpec } from '../command-spec.ts';
import { requireOne } from '../constraints/counts.ts';
import { createDeclaredOption } from '../declarations/base-declarations.ts';
import type { DeclaredOption, Layer } from '../declarations/declarations.ts';
import { listOptionFlags } from '../declarations/flags.ts';
import type { Inheritance } from './request.ts';

/** Removes the flags of `option` that are in `consumedFlags`, using the same logic as for an in-process subcommand. */
function withReachableFlags(option: DeclaredOption, consumedFlags: ReadonlyMap<string, boolean>): DeclaredOption {
  const flags = option.hasFlags ? listOptionFlags(option) : [];
  const reachableFlags = flags.filter(flag => !consumedFlags.has(flag));
  if (reachableFlags.length === flags.length) return option;
  if (reachableFlags.length > 0) return { ...option, flags: reachableFlags };
  // A boolean flag such as `--version` does not consume `--version=1.0`.
  const joinedFlags = flags.filter(flag => flag.startsWith('--') && option.arity !== 0 && !consumedFlags.get(flag));
  return joinedFlags.length > 0 ? { ...option, flags: joinedFlags, joined: true } : option;
}

/**
 * Returns the options of `inheritance`, and a layer with their configs. Their generated names cannot collide with the
 * executable's option names.
 */
function declareInheritedOptions(inheritance: Inheritance): { options: DeclaredOption[]; layer: Layer } {
  const getName = (index: number): string => `inherited/${index}`;
  const options = inheritance.options.map(({ declaration }, index) =>
    createDeclaredOption(getName(index), { ...declaration, inherited: true, reachesSubcommands: true }),
  );
  const config = {
    options: Object.fromEntries(inheritance.options.map(({ config }, index) => [getName(index), config])),
    constraints: inheritance.alternatives.map(indexes => ({ constraint: requireOne, options: indexes.map(getName) })),
  };
  const optionsByName = new Map(options.map(option => [option.name, option]));
  const find: Layer['find'] = name => optionsByName.get(name);
  return {
    options,
    layer: { inherited: true, groups: new Map(), configs: [config], find, wasPositional: () => false },
  };
}

/**
 * Returns `spec` with the options of `inheritance` added, and with a path that starts at the root program.
 * `inheritedOptions` are the added options.
 */
export function extendSpecWithInheritance(
  spec: CommandSpec,
  inheritance: Inheritance,
): { spec: CommandSpec; inheritedOptions: ReadonlySet<DeclaredOption> } {
  const { declarations } = spec;
  const { helpOption, settings } = declarations;
  const consumedFlags = new Map(inheritance.consumedFlags);
  // A page can refer to only one other page for its global options.
  const refersToRootPage = inheritance.optionGroups.some(group => group.options.some(row => row.shownBy));
  const adaptOption = (option: DeclaredOption): DeclaredOption => ({
    ...withReachableFlags(option, consumedFlags),
    inherited: option.inherited || option === helpOption,
    topHelpFlag: refersToRootPage ? undefined : option.topHelpFlag,
    typedBefore: option.typedBefore && option.typedBefore + inheritance.path.length - 1,
  });
  const adaptedOptions = new Map(declarations.options.map(option => [option, adaptOption(option)]));
  const getAdapted = (option: DeclaredOption | undefined): DeclaredOption | undefined =>
    option && (adaptedOptions.get(option) ?? option);
  const inherited = declareInheritedOptions(inheritance);
  const localLayers = declarations.layers.map(layer => ({
    ...layer,
    find: (name: string) => getAdapted(layer.find(name)),
  }));
  const localSetting =
    refersToRootPage && settings.showGlobalOptions === 'names' ? undefined : settings.showGlobalOptions;
  const resolvedSpec = resolveCommandSpec({
    ...declarations,
    path: [...inheritance.path, ...declarations.path.slice(1)],
    options: [...adaptedOptions.values(), ...inherited.options],
    layers: [inherited.layer, ...localLayers],
    settings: { ...settings, showGlobalOptions: localSetting ?? inheritance.showGlobalOptions },
    ...(helpOption && { helpOption: getAdapted(helpOption) as DeclaredOption }),
    find: name => getAdapted(declarations.find(name)),
  });
  const secretNames = resolvedSpec.secretNames.union(spec.secretNames);
  const namesWithVariable = resolvedSpec.namesWithVariable.union(spec.namesWithVariable);
  return {
    spec: { ...resolvedSpec, secretNames, namesWithVariable, configErrors: spec.configErrors },
    inheritedOptions: new Set(inherited.options),
  };
}
