// Types that let an editor autocomplete option names. Any other string still compiles, because a name may be an alias
// or may be declared later.
import type { CommandConfig, OptionConfig } from './command-config.ts';

/** The option names in `Values`, a parser's result type: its keys except for the index signature, `_` and `$0`. */
type OptionNames<Values> = string &
  keyof { [Key in keyof Values as string extends Key ? never : Key extends '_' | '$0' ? never : Key]: unknown };

type PartialRecord<Name extends string, Value> = { readonly [Key in Name]?: Value };

/** The keys of a `CommandConfig` in which an editor can suggest option names. */
type OptionNameCompletions<Name extends string> = {
  /** Option groups keyed by title. */
  readonly groups?: Readonly<Record<string, { readonly options?: readonly Name[] }>>;
  /** Constraints on any of the command's options and positionals. */
  readonly constraints?: readonly { readonly options: readonly Name[] }[];
  /** Additional config for individual options and positionals, keyed by name. */
  readonly options?: PartialRecord<Name, OptionConfig & { readonly aliasFor?: PartialRecord<Name, unknown> }>;
};

/** A `CommandConfig` in which an editor suggests the keys of `Values` as option names. */
export type ConfigFor<Values> = CommandConfig | (CommandConfig & OptionNameCompletions<OptionNames<Values>>);
