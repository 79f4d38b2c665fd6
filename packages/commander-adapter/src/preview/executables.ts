// Finds the files of a program's stand-alone executables. commander's lookup algorithm differs between versions, so
// this module lets commander start each executable and intercepts the call to `spawn`.

import childProcess from 'node:child_process';
import path from 'node:path';
import {
  type CommandNode,
  createInheritance,
  type ExecutableCommand,
  type ExecutableLaunch,
  listCommandNodes,
  listEnvironmentVariables,
  overrideMethod,
  type PreviewRequest,
  REQUEST_ENV_NAME,
  sendReplyAndExit,
} from '@colonnade/core';
import { readCommandSpec } from '../declarations/command.ts';
import { getCommandPath } from '../declarations/outline.ts';
import { getConsumedFlags } from '../declarations/shared-flags.ts';
import { findOriginalPrototype, getCommandChain, getRootCommand, listAllCommands } from '../internals/command.ts';
import { isExecutable, type PrivateCommand, toPrivateCommand } from '../internals/private.ts';
import type { Command } from '../internals/types.ts';
import { hasSubcommandHook } from './subcommand-hooks.ts';

/** The argument for the intercepted launch. If the executable were started by accident, it would only show its help. */
const PROBE_ARGUMENT = '--help';

const initialEnvVars = new Map(listEnvironmentVariables());

function getChangedEnvVars(): ExecutableLaunch['variables'] {
  const currentEnvVars = new Map(listEnvironmentVariables());
  const changedNames = [...initialEnvVars.keys(), ...currentEnvVars.keys()].filter(
    name => name !== REQUEST_ENV_NAME && initialEnvVars.get(name) !== currentEnvVars.get(name),
  );
  return Object.fromEntries(changedNames.map(name => [name, currentEnvVars.get(name) ?? null]));
}

/** Thrown by the `spawn` replacement instead of starting a process. It records the arguments of the call. */
class InterceptedSpawn {
  readonly file: string;
  readonly args: readonly string[];

  constructor(file: string, args: readonly string[]) {
    this.file = file;
    this.args = args;
  }

  get launch(): ExecutableLaunch {
    const state = { variables: getChangedEnvVars(), workingDirectory: process.cwd() };
    const script = this.args.at(-2);
    return script === undefined
      ? { ...state, file: this.file }
      : { ...state, file: path.resolve(script), nodeFlags: this.args.slice(0, -2) };
  }
}

/**
 * Returns how `parent` would start `executable`, or the reason why that is unknown. `parseArgs` are the arguments of
 * `parse`, if it was called on `parent`. commander derives the program's location from them.
 */
function findLaunch(
  executable: Command,
  parent: Command,
  parseArgs: unknown[] | undefined,
): ExecutableCommand['launch'] {
  const originalPrototype = findOriginalPrototype(parent, 'outputHelp') as PrivateCommand;
  // commander writes its state to `parentStub`, so `parent` is not modified. The validation steps are disabled, because
  // the user did not enter this command line.
  const parentStub = Object.assign(Object.create(parent), {
    _checkForMissingMandatoryOptions() {},
    _checkForConflictingOptions() {},
  });
  using _spawn = overrideMethod(childProcess, 'spawn', () => (file: string, args?: unknown) => {
    throw new InterceptedSpawn(file, args as string[]);
  });
  try {
    if (parseArgs) originalPrototype._prepareUserArgs.apply(parentStub, parseArgs);
    originalPrototype._executeSubCommand.call(parentStub, executable, [PROBE_ARGUMENT]);
    return 'commander did not resolve its executable file';
  } catch (thrown) {
    return thrown instanceof InterceptedSpawn ? thrown.launch : String(thrown).replace(/^\w*Error: |\n.*/gs, '');
  }
}

/**
 * Redirects the parse of `entryCommand` to the executable at `launchPath`, so that commander runs the `preSubcommand`
 * hooks along that path. Instead of starting the executable, the process replies with its launch details and exits.
 */
export function interceptExecutableLaunch(
  request: PreviewRequest,
  launchPath: readonly string[],
  entryCommand: Command,
): void {
  const commandNames = launchPath.slice(getCommandChain(entryCommand).length - 1);
  overrideMethod(
    toPrivateCommand(entryCommand),
    '_parseCommand',
    originalParseCommand => (_, unknown) => originalParseCommand(commandNames, unknown),
  );
  for (const parent of listAllCommands(entryCommand)) {
    overrideMethod(toPrivateCommand(parent), '_executeSubCommand', () => executable => {
      sendReplyAndExit(request, { launch: findLaunch(executable, parent, undefined) });
    });
  }
}

/**
 * Finds the file of each executable in the program that contains `entryCommand`. The returned function describes the
 * executables that are in the tree `root`, with paths that omit the program's name.
 */
export function findExecutables(
  request: PreviewRequest,
  entryCommand: Command,
  parseArgs: unknown[],
): (root: CommandNode) => ExecutableCommand[] {
  const launches = listAllCommands(getRootCommand(entryCommand)).flatMap(parent =>
    parent.commands.filter(isExecutable).map(command => ({
      command,
      launch: findLaunch(command, parent, parent === entryCommand ? parseArgs : undefined),
    })),
  );
  return root => {
    const nodes = listCommandNodes(root).filter(node => node.isExecutable);
    const nodesByPath = Map.groupBy(nodes, ({ spec }) => JSON.stringify(spec.declarations.path));
    return launches.flatMap(({ command, launch }) => {
      const path = getCommandPath(command);
      const node = nodesByPath.get(JSON.stringify(path))?.[0];
      if (!node) return [];
      // The node's spec has the secrets of the whole tree but lacks the inherited options, so the spec is read again.
      const { secretNames, namesWithVariable } = node.spec;
      const spec = { ...readCommandSpec(command), secretNames, namesWithVariable };
      const inheritance = createInheritance(request, spec, getConsumedFlags(command));
      return { path: path.slice(1), launch, hasHook: hasSubcommandHook(command, entryCommand), inheritance };
    });
  };
}
