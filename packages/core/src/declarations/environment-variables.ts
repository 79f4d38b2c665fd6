// Resolves an option's environment variables: the one that the parser reads, and the one in the `env` config key.

import { getEnvVar } from '@colonnade/formatter';
import { type CommandConfig, isEnvVarSet } from '../config/command-config.ts';
import type { DeclaredOption, StoredValue } from './declarations.ts';
import type { OptionConfigSpec } from './option-configs.ts';

/**
 * Returns the environment variable name in the `env` key of `option`. An option that a subcommand redeclares keeps the
 * variable of the ancestor's option with the same name.
 */
function findConfiguredEnvName(
  option: DeclaredOption,
  { optionConfigs, envNamesByOptionName }: OptionConfigSpec,
): string | undefined {
  // The parser counts the command-line arguments, so an environment variable cannot supply a required positional.
  if (option.parameter?.required && !option.hasFlags) return undefined;
  const inheritsByName = option.name.length > 1 && !option.positional;
  return optionConfigs.get(option)?.env ?? (inheritsByName ? envNamesByOptionName.get(option.name) : undefined);
}

/** Returns the names of all environment variables of `option`, starting with the one in its `env` key. */
export function listOptionEnvNames(option: DeclaredOption, spec: OptionConfigSpec): string[] {
  const configuredName = findConfiguredEnvName(option, spec);
  return (configuredName === option.env ? [configuredName] : [configuredName, option.env]).filter(
    name => name !== undefined,
  );
}

/**
 * Returns the environment variable name in the `env` key of `option`, or `undefined` if that variable is unset or
 * empty.
 */
export function findSuppliedEnvName(option: DeclaredOption, spec: OptionConfigSpec): string | undefined {
  const env = findConfiguredEnvName(option, spec);
  return isEnvVarSet({ env }) ? env : undefined;
}

/**
 * The kind of an option's default. A `described` default has a description, and a `variable` default comes from an
 * environment variable. Both can differ between machines, so only a `fixed` default may affect a page, for example
 * whether the option is shown as required.
 */
export type DefaultKind = 'fixed' | 'described' | 'variable';

/**
 * Creates a function that returns the `DefaultKind` of `defaultValue` for the option with `storedValue`.
 * `defaultDescription` is the author's description of that default, if any.
 */
export function createDefaultClassifier(
  configs: readonly CommandConfig[],
): (storedValue: StoredValue, defaultValue: unknown, defaultDescription?: unknown) => DefaultKind {
  const entries = configs.flatMap(config => Object.entries(config.options ?? {}));
  const envEntries = entries.flatMap(([name, { env }]) => (env ? { name, env } : []));
  return (storedValue, defaultValue, defaultDescription) => {
    // An adapter may compute `spellings` lazily and most pages do not need them, so they are read only if an `env` key
    // exists.
    const env = envEntries.find(({ name }) => storedValue.spellings.includes(name))?.env;
    // The program may also read the environment variable itself, as in `default: process.env.TOKEN`.
    const containsEnvValue =
      typeof defaultValue === 'string' && isEnvVarSet({ env }) && defaultValue.includes(getEnvVar(env ?? ''));
    if (env !== undefined && (defaultValue === undefined || containsEnvValue)) return 'variable';
    return defaultDescription ? 'described' : 'fixed';
  };
}
