// Determines the user's colour preference from command-line flags such as `--color` and `--no-color`.

import { type CommandHelp, listPageOptions, type OptionHelp } from '../command-help.ts';
import type { Declarations } from '../declarations/declarations.ts';
import { listOptionFlags } from '../declarations/flags.ts';
import { sliceBeforeDoubleDash, splitShortFlags } from '../text/arguments.ts';

/** The fields of an option that are needed to interpret a colour flag. They come from declarations or from a page. */
interface FlagDefinition {
  readonly forms: readonly string[];
  readonly arity: OptionHelp['arity'];
  readonly choices: readonly unknown[];
  readonly preset?: unknown;
}

const COLOR_FLAG = /^--colou?rs?$/;
const NO_COLOR_FLAG = /^--no-colou?rs?$/;
const COLOR_MODES: Readonly<Record<string, boolean | 'auto'>> = { always: true, never: false, auto: 'auto' };

/**
 * Matches any flag except `-h` and `--help`. Most help requests have no other flag, so this test avoids reading the
 * options a second time.
 */
const NON_HELP_FLAG = /^-(?!h$|-help$)/;

/**
 * Returns the colour mode that one occurrence of an option selects, or `undefined` if it selects none. `value` is the
 * text after `=`, or else the next argument.
 */
function getColorMode(
  { forms, arity, choices, preset }: FlagDefinition,
  value: string | undefined,
): boolean | 'auto' | undefined {
  if (forms.some(form => NO_COLOR_FLAG.test(form))) return false;
  if (!forms.some(form => COLOR_FLAG.test(form))) return undefined;
  if (arity === 0) return value !== 'false';
  const knownChoices = choices.map(String).filter(choice => Object.hasOwn(COLOR_MODES, choice));
  const choice = value === undefined || value.startsWith('-') ? String(preset ?? 'always') : value;
  return knownChoices.includes(choice) ? COLOR_MODES[choice] : undefined;
}

/** Returns whether the last colour flag in `args` enables colour, or `undefined` if the environment should decide. */
function parseColorFlags(args: readonly string[], readOptions: () => readonly FlagDefinition[]): boolean | undefined {
  const optionArgs = sliceBeforeDoubleDash(args);
  if (!optionArgs.some(arg => NON_HELP_FLAG.test(arg))) return undefined;
  const options = readOptions();
  const findOption = (flag: string): FlagDefinition | undefined => options.find(({ forms }) => forms.includes(flag));
  const modes = optionArgs.flatMap((arg, index) => {
    if (NO_COLOR_FLAG.test(arg)) return [false];
    const [flag = '', value = optionArgs[index + 1]] = arg.split('=');
    const shortFlags = splitShortFlags(arg, character => findOption(`-${character}`)?.arity === 0);
    return (shortFlags.length > 0 ? shortFlags : [flag])
      .flatMap(candidate => findOption(candidate) ?? [])
      .map(option => getColorMode(option, value));
  });
  const lastMode = modes.findLast(mode => mode !== undefined);
  return lastMode === 'auto' ? undefined : lastMode;
}

export function parseDeclaredColorFlags(
  args: readonly string[],
  getDeclarations: () => Declarations,
): boolean | undefined {
  return parseColorFlags(args, () =>
    getDeclarations().options.map(option => ({ ...option, forms: listOptionFlags(option) })),
  );
}

export function parsePageColorFlags(args: readonly string[], command: CommandHelp): boolean | undefined {
  const toFlagDefinition = (option: OptionHelp): FlagDefinition => ({
    ...option,
    choices: option.choices.map(({ value }) => value),
  });
  return parseColorFlags(args, () => listPageOptions(command).map(toFlagDefinition));
}
