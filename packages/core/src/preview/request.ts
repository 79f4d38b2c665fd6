// The request and reply that the `colonnade` command exchanges with its preload script in the program's process.

import fs from 'node:fs';
import type { OutputStream } from '@colonnade/formatter';
import type { CommandHelp, ConstraintHelp, OptionGroupHelp } from '../command-help.ts';
import type { OptionConfig } from '../config/command-config.ts';
import type { HelpSettings } from '../config/settings.ts';
import { callWithFallback } from '../control-flow.ts';
import type { DeclaredOption } from '../declarations/declarations.ts';
import type { ReadFailure } from '../model/read-failures.ts';

export const REQUEST_ENV_NAME = 'COLONNADE_PREVIEW';

/** A request for the uncoloured page of the command at the path `words`, at a fixed `width`. */
export interface PageRequest {
  readonly words: readonly string[];
  readonly width: number;
}

export interface PreviewRequest {
  /** The kind of result: a rendered page, or the whole tree as JSON. */
  readonly wants: 'page' | 'tree';
  /**
   * The pages to send along with a tree. They are rendered in the program's process, because a custom formatter cannot
   * be serialized as JSON.
   */
  readonly pages?: readonly PageRequest[];
  /** For a tree request, the path of each command that is needed together with all its descendants. */
  readonly subtrees?: readonly (readonly string[])[];
  /** The environment variables that were named with `--env`. The user knows that the export depends on them. */
  readonly passedVariables?: readonly string[];
  /** Whether the process runs under Node's permission model. */
  readonly isSandboxed?: boolean;
  /** Whether the page is for an SVG image. Like a tree, it must then not contain this machine's directories. */
  readonly isPicture?: boolean;
  /** Whether the user passed no arguments, so that `--help` was added automatically. */
  readonly wantsFirstPage: boolean;
  /** The name by which the program was invoked, if it differs from the script's name. */
  readonly programName: string | undefined;
  /**
   * For a stand-alone executable, the command line that invokes it, such as `app make`. It replaces the name that the
   * executable sets.
   */
  readonly calledAs?: string | undefined;
  /**
   * For a stand-alone executable, the path of the file that contains its `Inheritance`, which may be too large for an
   * environment variable.
   */
  readonly inheritanceFile?: string | undefined;
  /**
   * If set, the program runs its hooks for the executable at this command path, and replies with `launch` instead of a
   * tree. The path excludes the program name.
   */
  readonly launchPath?: readonly string[];
  /** Settings that take precedence over all others. */
  readonly settings: HelpSettings;
  /** The settings from `--set`. They take precedence over the program's own settings. */
  readonly overrides: CommandHelp['settings'];
  /** The stdout of the `colonnade` command, to which the page is written. */
  readonly stream: OutputStream;
  /**
   * The identity of the program's stdout, and its last argument. They distinguish the program from a tool that it
   * spawns, which also inherits this request.
   */
  readonly signs: { readonly output: string; readonly lastArgument?: string | undefined };
  readonly replyFile: string;
}

/**
 * Returns an ID that is equal for file descriptors that refer to the same terminal, pipe or file, or `''` if
 * `descriptor` cannot be inspected.
 */
export function getStreamIdentity(descriptor: number): string {
  // Without `bigint`, the stats of a pipe stay in a shared buffer that Node later misreads, so that it stops following
  // symbolic links.
  const stats = callWithFallback(undefined, () => fs.fstatSync(descriptor, { bigint: true }));
  return stats ? `${stats.dev}:${stats.ino}` : '';
}

/**
 * Returns whether this process is the previewed program or one that it delegates to, as when a wrapper restarts Node
 * with other flags. Such a process has the program's stdout and has received its arguments.
 */
export function isPreviewTarget({ signs: { output, lastArgument } }: PreviewRequest): boolean {
  return getStreamIdentity(1) === output && (lastArgument === undefined || process.argv.includes(lastArgument));
}

/** Describes a difference between the running program and its preview. */
export interface PreviewWarning {
  readonly message: string;
  /**
   * Whether the warning is about enforced config, such as a secret, that the preview applies but the program does not.
   */
  readonly isAboutGuard: boolean;
  /** The declaration that the warning is about, such as `the option "pin"`. */
  readonly subject?: string;
}

/** Describes how a program spawns a stand-alone executable. */
export interface ExecutableLaunch {
  /** A file path, or a name to look up on the `PATH`. */
  readonly file: string;
  /** The flags for Node. Present if the program runs `file` with Node, regardless of its shebang line. */
  readonly nodeFlags?: readonly string[];
  /** The environment variables that the program has set. Those that it has deleted are `null`. */
  readonly variables: Readonly<Record<string, string | null>>;
  readonly workingDirectory: string;
}

/**
 * The fields of an inherited option that usage lines and secret handling need. It contains none of the option's values.
 */
export interface InheritedOption {
  readonly declaration: Partial<DeclaredOption>;
  readonly config: Pick<OptionConfig, 'secret' | 'env'>;
}

/** The content that the ancestor commands of a stand-alone executable add to each of its pages. */
export interface Inheritance {
  /** The executable's command path, starting with the root program's name. */
  readonly path: readonly string[];
  readonly options: readonly InheritedOption[];
  /** Each item lists indexes into `options`, and one of the options at those indexes is required. */
  readonly alternatives: readonly (readonly number[])[];
  /** The flags that are removed from the executable's arguments. */
  readonly consumedFlags: readonly (readonly [flag: string, takesValue: boolean])[];
  /** The rows of `options`. */
  readonly optionGroups: readonly OptionGroupHelp[];
  readonly constraints: readonly ConstraintHelp[];
  readonly showGlobalOptions: HelpSettings['showGlobalOptions'];
}

/** A subcommand that is implemented as a stand-alone executable. */
export interface ExecutableCommand {
  /** The executable's command path, without the program name. */
  readonly path: readonly string[];
  /** How the executable is spawned, or a message that explains why the parser cannot determine that. */
  readonly launch: ExecutableLaunch | string;
  /**
   * Whether a `preSubcommand` hook runs before the executable starts. `launch` does not include the effects of that
   * hook.
   */
  readonly hasHook: boolean;
  readonly inheritance: Inheritance;
}

/** The reply to a `PreviewRequest`. If there is no reply at all, the program created no parser. */
export interface PreviewReply {
  /** Whether the program created no parser. The reply then only reports why the process exited. */
  readonly hasNoParser?: boolean;
  /** The first line of the message of the uncaught error that terminated the process. */
  readonly uncaughtError?: string | undefined;
  /** Whether `uncaughtError` means that Node cannot load a TypeScript or JSX source without a loader. */
  readonly needsLoader?: boolean;
  /** An operation that the sandbox has denied, such as `start a process (git)`. */
  readonly denial?: { readonly operation: string; readonly isWrite: boolean } | undefined;
  /** The commands of the tree whose builder has thrown. */
  readonly failures?: readonly ReadFailure[];
  readonly result?: string;
  /** The width of the page in `result`, or `undefined` if the page is not wrapped. */
  readonly width?: number | undefined;
  /** The rendered text for each of the request's `pages`. It is `''` for an unknown command. */
  readonly pages?: readonly string[];
  /** The stand-alone executables in the tree, whose help has yet to be read. */
  readonly executables?: readonly ExecutableCommand[];
  /** The result for the request's `launchPath`. */
  readonly launch?: ExecutableCommand['launch'];
  readonly error?: string;
  /** Whether `error` reports an unsupported parser version, which is not a fault of the program. */
  readonly isUnsupported?: boolean;
  readonly warnings?: readonly PreviewWarning[];
  /** Whether the program has already printed a brief error, so that no further message is needed. */
  readonly hasExplained?: boolean;
}
