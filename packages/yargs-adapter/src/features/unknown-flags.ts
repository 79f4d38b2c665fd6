import { type Declarations, findParsedValue, removeJoinedValue } from '@colonnade/core';
import { listSpellings } from '../declarations/spellings.ts';
import type { ParseState } from '../state/parse-state.ts';
import { listRawArguments } from '../state/raw-arguments.ts';

export function isFlag(arg: string): boolean {
  return /^--?[^-]/.test(arg) && !/^-(\d+(\.\d+)?|\.\d+)$/.test(arg);
}

export interface UnknownFlag {
  /** The raw argument, including any joined value. */
  readonly arg: string;
  /** The text that an error shows. In a group such as `-vx` with one unknown short flag, it is that flag alone. */
  readonly displayText: string;
  /** Whether the parser has taken the next argument as its value. */
  readonly consumesNextArg: boolean;
}

/** Returns the flags in the raw arguments of `state` that the command does not declare. */
export function listUnknownFlags(state: ParseState, { find, negationPrefix }: Declarations): UnknownFlag[] {
  const isUnknown = (name: string): boolean => !find(name) && !find(name.replace(/\..*/s, ''));
  const getValue = (name: string): unknown => findParsedValue(state.parsed.argv, listSpellings([name], {}));
  const unknownFlags: UnknownFlag[] = [];
  const rawArgs = listRawArguments(state);
  for (const [index, arg] of rawArgs.entries()) {
    if (!isFlag(arg)) continue;
    const flag = removeJoinedValue(arg);
    const inputName = flag.replace(/^-+/, '');
    const isNegation = negationPrefix !== undefined && arg === flag && flag.startsWith(`--${negationPrefix}`);
    const name = isNegation ? inputName.slice(negationPrefix.length) : inputName;
    const isGroup = !flag.startsWith('--') && getValue(name.charAt(0)) !== undefined;
    const names = (isGroup ? name.split('') : [name]).filter(key => isUnknown(key) && getValue(key) !== undefined);
    if (names.length === 0 || (!isGroup && find(inputName))) continue;
    const values = names.flatMap(getValue).map(String);
    const consumesNextArg = arg === flag && values.includes(rawArgs[index + 1] as string);
    unknownFlags.push({ arg, displayText: isGroup && names.length === 1 ? `-${names[0]}` : arg, consumesNextArg });
  }
  return unknownFlags;
}
