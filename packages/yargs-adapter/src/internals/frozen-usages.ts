// Reads examples and epilogs from the states that `usage.freeze()` saves, because yargs has no getter for them.

import type { Host } from './host.ts';
import { interceptPush } from './intercept-push.ts';
import type { CommandRow, Table } from './types.ts';

export interface FrozenUsage {
  readonly examples: readonly (readonly [command: string, description: string])[];
  readonly epilogs: readonly string[];
  readonly commands: readonly CommandRow[];
  readonly descriptions: Table<unknown>;
}

const FROZEN_USAGE_FIELDS: readonly (keyof FrozenUsage)[] = ['examples', 'epilogs', 'commands', 'descriptions'];

/** Returns the usage states that yargs has saved, from the program's state to the current one. */
export function readFrozenUsages({ usage }: Host): FrozenUsage[] {
  let stack: FrozenUsage[] = [];
  // `usage.freeze()` pushes the current state onto yargs' private array of saved states.
  using _push = interceptPush((array, item) => {
    if (FROZEN_USAGE_FIELDS.every(field => field in Object(item))) stack = [...array] as FrozenUsage[];
  });
  usage.freeze();
  usage.unfreeze();
  return stack;
}
