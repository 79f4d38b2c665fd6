import type { CommandHelp, OptionHelp } from '../command-help.ts';
import { selectPrimaryForm } from '../declarations/flags.ts';

let collator: Intl.Collator | undefined;

/**
 * Compares names in natural order, so `--port2` precedes `--port10`. The locale is fixed, so the order is the same on
 * every machine.
 */
function compareNames(a: string, b: string): number {
  // Creating a collator takes about 15 ms, so it is created on first use.
  collator ??= new Intl.Collator('en', { numeric: true });
  return collator.compare(a, b);
}

/** Returns the option's main flag without dashes. `--no-x` becomes `x no`, so that it sorts next to `--x`. */
function getOptionSortKey({ forms }: OptionHelp): string {
  return selectPrimaryForm(forms)
    .replace(/^--no-(.+)/, '$1 no')
    .replace(/^-+/, '');
}

export function sortCommandsByName<Command extends { readonly name: string }>(commands: readonly Command[]): Command[] {
  return commands.toSorted((a, b) => compareNames(a.name, b.name));
}

/**
 * Sorts the options in each group of `command`. Positionals are filled in order, so they keep their order and precede
 * the flags.
 */
export function withSortedOptions(command: CommandHelp): CommandHelp {
  const sortOptions = (options: readonly OptionHelp[]): OptionHelp[] => [
    ...options.filter(option => option.positional),
    ...options
      .filter(option => !option.positional)
      .sort((a, b) => compareNames(getOptionSortKey(a), getOptionSortKey(b))),
  ];
  return {
    ...command,
    optionGroups: command.optionGroups.map(group => ({ ...group, options: sortOptions(group.options) })),
  };
}

export function withSortedCommands(command: CommandHelp): CommandHelp {
  return {
    ...command,
    commandSections: command.commandSections.map(section => ({
      ...section,
      commands: sortCommandsByName(section.commands),
    })),
    commands: sortCommandsByName(command.commands),
  };
}
