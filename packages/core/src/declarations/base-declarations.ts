// Factories for declarations with default field values, which the adapters extend.

import type { CommandConfig } from '../config/command-config.ts';
import type { Declarations, DeclaredOption, PageTexts, Parameter } from './declarations.ts';
import { formatParameter } from './flags.ts';

/** Creates a documented option that takes one value. Fields in `overrides` replace these defaults. */
export function createDeclaredOption(name: string, overrides: Partial<DeclaredOption>): DeclaredOption {
  const names = overrides.names ?? [name];
  return {
    name,
    names,
    keys: names,
    value: { spellings: [name] },
    description: '',
    arity: 1,
    choices: [],
    hasFlags: true,
    documented: true,
    required: false,
    deprecated: false,
    positional: false,
    hidden: false,
    inherited: false,
    reachesSubcommands: false,
    builtIn: false,
    ...overrides,
  };
}

export function createDeclaredParameter(name: string, required: boolean, variadic: boolean): Parameter {
  return { names: [name], required, variadic, form: formatParameter({ required, variadic }, [name]) };
}

export function createDeclaredPositional(parameter: Parameter, overrides: Partial<DeclaredOption>): DeclaredOption {
  return createDeclaredOption(parameter.names[0] ?? '', { parameter, positional: true, hasFlags: false, ...overrides });
}

/**
 * Creates a function that looks up one of `options` by any of its `keys`. If two options share a key, the earlier
 * option is returned.
 */
export function createOptionFinder(options: readonly DeclaredOption[]): (name: string) => DeclaredOption | undefined {
  let optionsByKey: Map<string, DeclaredOption> | undefined;
  return name => {
    optionsByKey ??= new Map(options.toReversed().flatMap(option => option.keys.map(key => [key, option])));
    return optionsByKey.get(name);
  };
}

export const EMPTY_PAGE_TEXTS: PageTexts = {
  usages: [],
  usagesAreOfDefaultCommand: false,
  examples: [],
  epilogs: [],
  expandsProgramName: false,
  wrap: undefined,
  neverWraps: () => false,
};

/** The subset of a command's declarations that a command list needs. It excludes the options, so it is fast to read. */
export type Outline = Pick<
  Declarations,
  | 'parserName'
  | 'path'
  | 'self'
  | 'commands'
  | 'parameters'
  | 'sortsCommands'
  | 'disablesSuggestions'
  | 'settings'
  | 'labels'
>;

/** Creates `Declarations` with no options from `outline`. Only the `sections` and `topics` of `configs` are used. */
export function createOutlineDeclarations(outline: Outline, configs: readonly CommandConfig[]): Declarations {
  const find = createOptionFinder([]);
  const outlineConfigs = configs.map(({ sections, topics }) => ({ sections, topics }));
  const layer = { inherited: false, groups: new Map(), configs: outlineConfigs, find, wasPositional: () => false };
  return { ...outline, options: [], layers: [layer], find };
}
