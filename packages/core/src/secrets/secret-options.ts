// Determines which option values are secret. If `db` is secret, so is `db.key`. If only `db.key` is secret, that
// property is masked in the value of `db`.

import { isRecord } from '@colonnade/formatter';
import { isEnvVarSet, type OptionConfig } from '../config/command-config.ts';
import type { Declarations, DeclaredOption, HiddenValues } from '../declarations/declarations.ts';
import type { OptionConfigSpec } from '../declarations/option-configs.ts';
import { MASK } from '../text/credential-text.ts';
import { formatCommandLineValue, toJsonValue } from '../text/value-format.ts';

export interface SecretSpec extends OptionConfigSpec {
  /** Every key under which the value of a secret option is stored. */
  readonly secretNames: ReadonlySet<string>;
  /**
   * Every key of each option whose `env` key names an environment variable that is set. The option's default may be the
   * value of that variable.
   */
  readonly namesWithVariable: ReadonlySet<string>;
}

/**
 * Reads one key of `config`. Returns `undefined` if the key is absent, and otherwise whether it hides the option's
 * default.
 */
type HidingKeyReader = (config: OptionConfig) => boolean | undefined;

/**
 * Returns the names of the options for which `readKey` returns `true` in this command or an ancestor. Single-character
 * names are excluded, because a subcommand may reuse a short flag for another option.
 */
function collectNamesWithKey({ layers }: Declarations, readKey: HidingKeyReader): Set<string> {
  const names = layers.flatMap(layer =>
    layer.configs
      .flatMap(config => Object.entries(config.options ?? {}))
      .filter(([, config]) => readKey(config))
      .flatMap(([name]) => [name, ...(layer.find(name)?.keys ?? [])]),
  );
  return new Set(names.filter(name => name.length > 1));
}

/**
 * Adds `secretNames` and `namesWithVariable` to `spec`. An option stays secret in a subcommand that redeclares it,
 * unless the subcommand sets `secret: false`.
 */
export function resolveSecrets(spec: OptionConfigSpec): SecretSpec {
  const { declarations, optionConfigs } = spec;
  const collectSpellingsWithKey = (readKey: HidingKeyReader): Set<string> => {
    const names = collectNamesWithKey(declarations, readKey);
    if (names.size + optionConfigs.size === 0) return names;
    const matchedOptions = new Set([...names].map(declarations.find));
    const hasKey = (option: DeclaredOption): unknown =>
      readKey(optionConfigs.get(option) ?? {}) ??
      (matchedOptions.has(option) || option.keys.some(key => names.has(key)));
    return new Set(declarations.options.filter(hasKey).flatMap(option => option.value.spellings));
  };
  return {
    ...spec,
    secretNames: collectSpellingsWithKey(config => config.secret),
    namesWithVariable: collectSpellingsWithKey(config => isEnvVarSet(config) || undefined),
  };
}

/** Returns whether `name` is one of `secretNames` or a dotted name nested under one. */
export function isWithinSecret(name: string, secretNames: ReadonlySet<string>): boolean {
  for (let dotIndex = name.indexOf('.'); dotIndex !== -1; dotIndex = name.indexOf('.', dotIndex + 1)) {
    if (secretNames.has(name.slice(0, dotIndex))) return true;
  }
  return secretNames.has(name);
}

export function isSecret(option: DeclaredOption, { secretNames }: SecretSpec): boolean {
  return secretNames.size > 0 && option.value.spellings.some(name => isWithinSecret(name, secretNames));
}

/** Returns whether the author set `secret: false` on `option`, which disables all credential detection for it. */
export function isPublic(option: DeclaredOption, { optionConfigs }: SecretSpec): boolean {
  return optionConfigs.get(option)?.secret === false;
}

/** Returns whether `value` must be masked entirely, because `option` is secret or `value` is a credential. */
export function isConfidential(value: unknown, option: DeclaredOption, spec: SecretSpec): boolean {
  const isCredential = (item: unknown): boolean =>
    typeof item !== 'string' || Boolean(option.credential?.matches(item));
  return isSecret(option, spec) || (option.credential !== undefined && [value].flat().some(isCredential));
}

/** Returns which of the declared values of `option` must be hidden on every page. */
export function getHiddenValues(option: DeclaredOption, spec: SecretSpec): HiddenValues {
  if (option.credential?.hidesDefault || isSecret(option, spec)) return 'all';
  const names = spec.namesWithVariable;
  if (names.size > 0 && option.value.spellings.some(name => names.has(name))) return 'default';
  return isPublic(option, spec) ? 'none' : 'embedded';
}

const MAX_PROPERTY_DEPTH = 32;

function maskPropertyPaths(input: unknown, paths: readonly string[], depth = 0): unknown {
  if (paths.length === 0 || depth > MAX_PROPERTY_DEPTH) return input;
  const value = toJsonValue(input);
  if (Array.isArray(value)) return value.map(item => maskPropertyPaths(item, paths, depth + 1));
  if (!isRecord(value)) return value;
  const entries = Object.entries(value).map(([key, item]) => [
    key,
    paths.includes(key) ? MASK : maskPropertyPaths(item, listRelativePaths([key], paths), depth + 1),
  ]);
  return Object.fromEntries(entries);
}

function listRelativePaths(parentNames: readonly string[], paths: Iterable<string>): string[] {
  return [...paths].flatMap(path =>
    parentNames.filter(name => path.startsWith(`${name}.`)).map(name => path.slice(name.length + 1)),
  );
}

/** Returns `value` with its secret properties masked, for an `option` that is not itself secret. */
export function maskSecretProperties(value: unknown, option: DeclaredOption, { secretNames }: SecretSpec): unknown {
  if (secretNames.size === 0 || typeof value !== 'object') return value;
  return maskPropertyPaths(value, listRelativePaths(option.value.spellings, secretNames));
}

/** Formats `value` of `option` for a page or an error message, with secrets and credentials masked. */
export function formatMaskedValue(value: unknown, option: DeclaredOption, spec: SecretSpec): string {
  if (isConfidential(value, option, spec)) return MASK;
  return formatCommandLineValue(maskSecretProperties(value, option, spec), {
    showsCredentials: isPublic(option, spec),
  });
}
