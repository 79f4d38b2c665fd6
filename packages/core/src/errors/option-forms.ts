// How an error names an option.

import type { CommandSpec } from '../command-spec.ts';
import type { DeclaredOption } from '../declarations/declarations.ts';
import { getPrimaryForm } from '../declarations/flags.ts';
import { formatPositional } from '../model/option.ts';
import { removeJoinedValue, sliceBeforeDoubleDash } from '../text/arguments.ts';
import type { ErrorContext } from './explanation.ts';

/** Returns the main flag of `option`, or a positional as its page shows it. */
export function formatOption(option: DeclaredOption, spec: CommandSpec): string {
  return option.positional
    ? formatPositional(option, spec.optionConfigs.get(option)?.placeholder)
    : getPrimaryForm(option);
}

/** Whether `flag`, such as `-c` or `--no-color`, sets `option`. */
export function isFlagOfOption(
  flag: string,
  option: DeclaredOption | undefined,
  { declarations }: CommandSpec,
): boolean {
  const { find, negationPrefix = 'no-' } = declarations;
  const names = /^(-.$|--)/.test(flag) ? [flag.replace(/^--?/, ''), flag.replace(`--${negationPrefix}`, '')] : [];
  return names.some(name => option && find(name)?.value === option.value);
}

/** Returns the last flag on the command line that sets `option`. */
export function findInputFlag(option: DeclaredOption | undefined, { spec, rawArgs }: ErrorContext): string | undefined {
  return sliceBeforeDoubleDash(rawArgs)
    .map(removeJoinedValue)
    .findLast(flag => isFlagOfOption(flag, option, spec));
}
