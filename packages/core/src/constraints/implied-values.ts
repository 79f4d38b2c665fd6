import { isDeepStrictEqual } from 'node:util';
import type { DeclaredOption } from '../declarations/declarations.ts';
import { formatOptionLabel } from '../declarations/flags.ts';
import type { AliasOptions, OptionConfigSpec } from '../declarations/option-configs.ts';
import { isEnabledValue, isEquivalentToFlag } from '../declarations/values.ts';
import { formatLabel } from '../i18n/labels.ts';

/**
 * Looks up the values that the user provided. A value is `undefined` if the option was not provided, and `false` if it
 * was negated.
 */
export interface ValueSources {
  /** Returns the value of `option` from the command line. */
  getCommandLineValue(option: DeclaredOption): unknown;
  /** Returns the value of `option` from the command line, the environment or a config file. */
  getProvidedValue(option: DeclaredOption): unknown;
  /** Returns whether a flag of `option` itself is on the command line, even if a later `--no-x` overrides it. */
  hasFlag(option: DeclaredOption): boolean;
}

/**
 * Returns the values that the `aliasFor` option `flag` sets, directly or through other `aliasFor` options. A directly
 * set value takes precedence. Targets for which `hasValue` returns `true` are skipped.
 */
function expandAliasOption(
  aliases: AliasOptions,
  flag: DeclaredOption,
  hasValue: (option: DeclaredOption) => boolean,
): Map<DeclaredOption, unknown> {
  const values = new Map<DeclaredOption, unknown>();
  const queue = [flag];
  for (const currentFlag of queue) {
    for (const [target, value] of aliases.get(currentFlag) ?? []) {
      if (values.has(target) || hasValue(target)) continue;
      values.set(target, value);
      if (isEquivalentToFlag(target, value)) queue.push(target);
    }
  }
  return values;
}

export interface ImpliedValues {
  readonly values: ReadonlyMap<DeclaredOption, unknown>;
  /** The error message if two `aliasFor` flags set the same option to different values. */
  readonly conflictMessage: string | undefined;
}

/**
 * Returns the values that `aliasFor` flags set. They override the environment, and values on the command line override
 * them.
 */
export function resolveImpliedValues(
  { aliasOptions: aliases, declarations }: OptionConfigSpec,
  sources: Omit<ValueSources, 'hasFlag'>,
): ImpliedValues {
  const values = new Map<DeclaredOption, unknown>();
  let conflictMessage: string | undefined;
  for (const getValue of [sources.getCommandLineValue, sources.getProvidedValue]) {
    const resolvedOptions = new Set(values.keys());
    const flagsByTarget = new Map<DeclaredOption, DeclaredOption>();
    const hasValue = (option: DeclaredOption): boolean => resolvedOptions.has(option) || getValue(option) !== undefined;
    for (const flag of aliases.keys()) {
      if (resolvedOptions.has(flag) || !isEnabledValue(getValue(flag))) continue;
      for (const [target, value] of expandAliasOption(aliases, flag, hasValue)) {
        const previousFlag = flagsByTarget.get(target);
        if (previousFlag && !isDeepStrictEqual(values.get(target), value)) {
          conflictMessage ??= formatLabel(
            declarations.labels.disagree,
            ...[previousFlag, flag, target].map(formatOptionLabel),
          );
        } else {
          values.set(target, value);
          flagsByTarget.set(target, flag);
        }
      }
    }
  }
  return { values, conflictMessage };
}
