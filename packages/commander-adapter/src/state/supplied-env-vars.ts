import type { Argument, Option } from '../internals/types.ts';

/**
 * Maps an option or argument to the name of the environment variable from its `env` key that is set in the current
 * parse.
 */
export const suppliedEnvVars = new WeakMap<Option | Argument, string>();
