// Implements the `env` key. yargs' parser reads only environment variables that start with its prefix, and derives an
// option name from each. So while the parser runs, each environment variable of an `env` key is copied to a prefixed
// name that matches a temporary alias of its option. The parser then applies its usual precedence, conversion and
// config file handling.

import type { Declarations } from '@colonnade/core';
import {
  combineResources,
  type DeclaredOption,
  findSuppliedEnvName,
  resolveCommandSpec,
  setEnvironmentVariable,
} from '@colonnade/core';
import { getEnvVar } from '@colonnade/formatter';
import type { Host } from '../internals/host.ts';
import { overrideOptions } from '../internals/parse-only.ts';
import type { ParseResult } from '../internals/types.ts';

const ALIAS_PREFIX = 'colonnadevariable';

function removeTemporaryAliases({ argv, aliases }: ParseResult, temporaryAliases: readonly string[]): void {
  for (const alias of temporaryAliases) {
    delete argv[alias];
    delete aliases[alias];
  }
  for (const [name, linkedAliases] of Object.entries(aliases))
    aliases[name] = linkedAliases.filter(alias => !temporaryAliases.includes(alias));
}

/**
 * Stores the value of a variadic positional as its default. yargs parses the positionals again without the temporary
 * aliases, and would reset a variadic positional that has no arguments to its default.
 */
function saveVariadicValue({ y }: Host, { name, parameter }: DeclaredOption, { argv }: ParseResult): void {
  if (parameter?.variadic) y.getOptions().default[name] = argv[name];
}

/**
 * Exposes the environment variables of `env` keys to the parser. Returns the function that undoes this and removes the
 * temporary aliases from the parse result.
 */
export function installEnvVars(host: Host, declarations: Declarations): (parsed?: ParseResult) => void {
  const spec = resolveCommandSpec(declarations);
  const suppliedOptions = declarations.options.flatMap((option, index) => {
    const envName = findSuppliedEnvName(option, spec);
    return envName === undefined ? [] : { option, envName, alias: `${ALIAS_PREFIX}${index}` };
  });
  const { envPrefix: originalPrefix, alias: originalAliases } = host.y.getOptions();
  const envPrefix = originalPrefix ?? 'COLONNADE_SUPPLIED_';
  const aliases = { ...originalAliases };
  const envVarCopies = suppliedOptions.map(({ option: { name, keys }, envName, alias }) => {
    const key = keys.find(candidate => Object.hasOwn(originalAliases, candidate)) ?? name;
    aliases[key] = [...(Object.hasOwn(aliases, key) ? (aliases[key] as string[]) : []), alias];
    return setEnvironmentVariable(
      (typeof envPrefix === 'string' ? envPrefix : '') + alias.toUpperCase(),
      getEnvVar(envName),
    );
  });
  const stack = combineResources([...envVarCopies, overrideOptions(host, { envPrefix, alias: aliases })]);
  return parsed => {
    stack.dispose();
    if (!parsed) return;
    removeTemporaryAliases(
      parsed,
      suppliedOptions.map(({ alias }) => alias),
    );
    for (const { option } of suppliedOptions) saveVariadicValue(host, option, parsed);
  };
}
