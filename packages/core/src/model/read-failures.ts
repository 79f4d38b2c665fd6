// Handles the commands of a tree whose help cannot be read: those whose builder has thrown, and stand-alone
// executables.

import type { CommandHelp } from '../command-help.ts';
import type { Declarations, PageTexts } from '../declarations/declarations.ts';
import { formatLabel } from '../i18n/labels.ts';
import { buildHelpTree, type CommandNode, listCommandNodes, type WalkPurpose } from './tree.ts';

/** A command that could not be read. Its page in the tree is a placeholder. */
export interface ReadFailure {
  /** The command's path, starting with the program name. */
  readonly path: readonly string[];
  /** The error message, with secrets masked. */
  readonly cause: string;
}

/**
 * Returns the page texts of a placeholder page. It has no usage line, and in an export its epilog tells the user to run
 * the command with `helpFlag`.
 */
export function toPlaceholderTexts(
  pageTexts: PageTexts,
  { labels, path }: Declarations,
  helpFlag: string | undefined,
  purpose: WalkPurpose,
): PageTexts {
  // The hint line is added only to exports, because a search must match only text that the author wrote.
  const epilogs = helpFlag && purpose === 'export' ? [formatLabel(labels.tryHelp, [...path, helpFlag].join(' '))] : [];
  return { ...pageTexts, usages: undefined, epilogs };
}

export function findReadFailures(root: CommandNode): ReadFailure[] {
  return listCommandNodes(root).flatMap(({ spec, builderError }) =>
    builderError ? { path: spec.declarations.path, cause: builderError.message } : [],
  );
}

export function describeReadFailure({ path, cause }: ReadFailure): string {
  return `cannot read the help of "${path.join(' ')}": ${cause}`;
}

/**
 * Like `buildHelpTree`, but throws if any command could not be read. The error names all such commands. Its `cause` is
 * the first original error, and it has the same class if that is a `TypeError`, `SyntaxError` or `ReferenceError`.
 */
export function buildCompleteHelpTree(root: CommandNode): CommandHelp {
  const cause = listCommandNodes(root).find(node => node.builderError)?.builderError?.cause;
  const failures = findReadFailures(root);
  if (failures.length === 0) return buildHelpTree(root);
  const ErrorClass = [TypeError, SyntaxError, ReferenceError].find(candidate => cause instanceof candidate) ?? Error;
  throw new ErrorClass(failures.map(describeReadFailure).join('\n'), { cause });
}
