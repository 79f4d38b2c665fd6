// Finds secret values in the raw arguments, because a parser keeps no record of a value that it rejected or did not
// expect.

import { findClosestNames } from '@colonnade/formatter';
import { type Declarations, listCommandNames } from '../declarations/declarations.ts';
import { removeJoinedValue, sliceBeforeFirstFlag, splitFlagArgument } from '../text/arguments.ts';
import { isCredentialName, isCredentialValue } from '../text/credential-text.ts';
import { MIN_DISTINCTIVE_LENGTH, type PrefixedSecret, type ValueFilter } from './mask.ts';
import { createCredentialFilter } from './secret-values.ts';

/** The flags of an option that takes a secret value. */
export interface SecretFlags {
  /** The flags, including dashes: `-t`, `--token`. */
  readonly flags: readonly string[];
  readonly isVariadic: boolean;
  readonly isMasked: ValueFilter;
}

/** Returns the prefix of `arg` that precedes the value of `flag`, or `undefined` if `arg` does not contain `flag`. */
function findValuePrefix(arg: string, flag: string): string | undefined {
  // A long flag counts with any dashes or none, since an error may quote the value after `-token` or `token`.
  const { dashes, name, value } = splitFlagArgument(arg);
  if ((flag.length > 2 ? `--${name}` : dashes + name) === flag) return dashes + name + (value === undefined ? '' : '=');
  // In a group of short flags such as `-vtSECRET`, the rest of the argument is the value.
  const flagIndex = flag.length === 2 && /^-[^-]/.test(arg) ? arg.indexOf(flag.charAt(1)) : -1;
  return flagIndex === -1 ? undefined : arg.slice(0, arg[flagIndex + 1] === '=' ? flagIndex + 2 : flagIndex + 1);
}

/**
 * Returns the values that `args` pass to the flags of `options`, for every occurrence of a flag. After a typo such as
 * `--token= S`, the next argument is treated as the value.
 */
export function collectFlagValues(
  args: readonly string[],
  options: readonly SecretFlags[],
  declarations: Declarations,
): PrefixedSecret[] {
  const commandNames = [...declarations.path, ...declarations.commands.flatMap(listCommandNames)];
  return args.flatMap((arg, index) =>
    options.flatMap(({ flags, isVariadic, isMasked }) => {
      // `-token` also contains the short flag `-t`, so the long flags come first.
      const prefix = flags
        .toSorted((a, b) => b.length - a.length)
        .map(flag => findValuePrefix(arg, flag))
        .find(candidate => candidate !== undefined);
      if (prefix === undefined || commandNames.includes(arg)) return [];
      const isJoined = arg.length > prefix.length;
      if (!isJoined && isMistypedFlag(removeJoinedValue(args[index + 1] ?? ''), declarations)) return [];
      const firstValue = isJoined
        ? { prefix, value: arg.slice(prefix.length) }
        : { prefix: '', value: args[index + 1] ?? '' };
      const additionalValues = isVariadic ? sliceBeforeFirstFlag(args.slice(index + (isJoined ? 1 : 2))) : [];
      return [firstValue, ...additionalValues.map(value => ({ prefix: '', value }))].filter(({ value }) =>
        isMasked(value),
      );
    }),
  );
}

/**
 * Returns the flags in `args` that have a credential name but are not declared by this command. Another command may
 * declare them.
 */
function listUndeclaredCredentialFlags(args: readonly string[], { find }: Declarations): SecretFlags[] {
  const names = new Set(args.flatMap(arg => /^--([^=]+)/.exec(arg)?.[1] ?? []));
  return [...names]
    .filter(name => isCredentialName(name) && !find(name))
    .map(name => {
      const filter = createCredentialFilter({ matches: value => isCredentialValue([name], value) });
      // Without `=`, the next argument may be unrelated, because the flag may be a boolean such as `--no-auth`.
      const isJoined = (value: string): boolean => args.includes(`--${name}=${value}`);
      return { flags: [`--${name}`], isVariadic: false, isMasked: value => filter(value, !isJoined(value)) };
    });
}

/**
 * Returns whether `arg` is a typo for one of the command's flags, such as `-verbose` or `--verbos`, and therefore not a
 * secret.
 */
export function isMistypedFlag(arg: string, { options }: Declarations): boolean {
  const names = options.flatMap(option => option.names);
  return arg.startsWith('-') && findClosestNames(arg.replace(/^-+/, ''), names).length > 0;
}

/**
 * Returns the values in the `args` that the parser treated as unknown options, as in `--tokn=S` and `-xS`. Each value
 * may have been intended for one of `options`.
 */
function collectUnknownFlagValues(
  args: readonly string[],
  options: readonly SecretFlags[],
  declarations: Declarations,
): PrefixedSecret[] {
  return args.flatMap(arg => {
    const { dashes, name, value: joinedValue } = splitFlagArgument(arg);
    const isLongFlag = dashes === '--' || isMistypedFlag(dashes + name, declarations);
    const isAssignment = joinedValue !== undefined && (isLongFlag || (dashes === '-' && name.length === 1));
    const prefix = isAssignment ? `${dashes}${name}=` : /^-[^-]/.exec(arg)?.[0];
    if (prefix === undefined) return [];
    const value = arg.slice(prefix.length);
    // After a short flag, the rest of the argument may also be more short flags, or a long flag that lacks a dash.
    const isValue = isAssignment || (value.length >= MIN_DISTINCTIVE_LENGTH && !isLongFlag);
    const isIntendedOption = ({ flags, isMasked }: SecretFlags): boolean =>
      isMasked(value, true) || (isMasked(value) && isLongFlag && findClosestNames(`--${name}`, flags).length > 0);
    return isValue && value !== '' && options.some(isIntendedOption) ? { prefix, value, isUncertain: true } : [];
  });
}

/**
 * Returns the secrets in `args`. `unknownArgs` is the subset of `args` that the parser may have treated as unknown
 * options.
 */
export function collectArgumentSecrets(
  args: readonly string[],
  unknownArgs: readonly string[],
  flags: readonly SecretFlags[],
  declarations: Declarations,
): PrefixedSecret[] {
  return [
    ...collectFlagValues(args, [...flags, ...listUndeclaredCredentialFlags(args, declarations)], declarations),
    ...collectUnknownFlagValues(unknownArgs, flags, declarations),
  ];
}
