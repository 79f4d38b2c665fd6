// Limits on the depth and size of a program's command tree. They stop a builder that adds itself recursively, and a
// tree that would take minutes to read.

export const MAX_COMMAND_DEPTH = 32;
const MAX_COMMAND_COUNT = 10_000;

export function createDepthLimitError(path: readonly string[]): RangeError {
  const pathPrefix = path.slice(0, 5).join(' ');
  return new RangeError(
    `commands nest deeper than the limit of ${MAX_COMMAND_DEPTH} at "${pathPrefix} ..."; check for a command that adds itself`,
  );
}

/**
 * Creates a function to call with the `path` and `subcommandCount` of each command. It throws a `RangeError` as soon as
 * `MAX_COMMAND_DEPTH` or `MAX_COMMAND_COUNT` is exceeded.
 */
export function createCommandCounter(): (path: readonly string[], subcommandCount: number) => void {
  let commandCount = 0;
  return (path, subcommandCount) => {
    if (subcommandCount > 0 && path.length > MAX_COMMAND_DEPTH) throw createDepthLimitError(path);
    commandCount += subcommandCount;
    if (commandCount > MAX_COMMAND_COUNT)
      throw new RangeError(`the command count must be at most 10,000, got ${commandCount} at "${path.join(' ')}"`);
  };
}
