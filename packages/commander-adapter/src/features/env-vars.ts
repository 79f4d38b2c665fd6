// Implements the `env` key. While commander reads the environment, the key's environment variable replaces the option's
// `envVar`, so commander's own precedence, conversion and error messages apply.

import { combineResources, findSuppliedEnvName, overrideMethod, replaceField } from '@colonnade/core';
import { getEnvVar } from '@colonnade/formatter';
import { readSpecForParsing } from '../declarations/command.ts';
import { getOrigin } from '../declarations/origins.ts';
import { createBlankCommand, findOriginalPrototype, getCommandChain } from '../internals/command.ts';
import { getDeclaredArguments, type PrivateCommand, toPrivateCommand } from '../internals/private.ts';
import type { Argument, Command, Option } from '../internals/types.ts';
import { getAttachedState } from '../state/attached.ts';
import { suppliedEnvVars } from '../state/supplied-env-vars.ts';

const optionsWithListener = new WeakSet<Option>();
const hookedCommands = new WeakSet<Command>();

/**
 * Adds the listener that stores the value of the environment variable `envName` in `option`. commander creates that
 * listener only in `addOption`, so it is borrowed from a blank command.
 */
function addEnvVarListener(command: Command, option: Option, envName: string): void {
  if (option.envVar || optionsWithListener.has(option)) return;
  optionsWithListener.add(option);
  const blankCommand = createBlankCommand(command);
  using _envVar = replaceField(option, 'envVar', envName);
  blankCommand.addOption(option);
  for (const method of ['getOptionValue', 'setOptionValueWithSource', 'error'] as const)
    Reflect.set(blankCommand, method, (...args: unknown[]) => Reflect.apply(command[method], command, args));
  const event = `optionEnv:${option.name()}`;
  command.prependListener(event, value => blankCommand.emit(event, value));
}

function replaceEnvVars({ options }: Command): Disposable {
  const suppliedOptions = options.filter(option => suppliedEnvVars.has(option));
  return combineResources(suppliedOptions.map(option => replaceField(option, 'envVar', suppliedEnvVars.get(option))));
}

/**
 * Reads `option` of `parent` from the environment. A subcommand's config may name the environment variable of a
 * parent's option, and by then the parent has already read the environment.
 */
function readParentOptionFromEnv(parent: Command, option: Option): void {
  if (getAttachedState(parent)?.optionEvents.has(`optionEnv:${option.name()}`)) return;
  const { _parseOptionsEnv } = findOriginalPrototype(parent, 'outputHelp') as PrivateCommand;
  {
    using _options = replaceField(parent, 'options', [option]);
    using _envVars = replaceEnvVars(parent);
    _parseOptionsEnv.call(parent);
  }
  toPrivateCommand(parent)._parseOptionsImplied();
}

function recordEnvVars(command: Command): void {
  const spec = readSpecForParsing(command);
  const chain = getCommandChain(command);
  for (const declaration of spec.declarations.options) {
    const { command: owner, option, argument } = getOrigin(declaration);
    const envName = findSuppliedEnvName(declaration, spec);
    const target = option ?? (argument as Argument);
    // Skip the options of a default command, which reads the environment during its own parse.
    if (!chain.includes(owner)) continue;
    if (envName === undefined) {
      if (owner === command) suppliedEnvVars.delete(target);
      continue;
    }
    suppliedEnvVars.set(target, envName);
    if (option) addEnvVarListener(owner, option, envName);
    if (option && owner !== command) readParentOptionFromEnv(owner, option);
  }
}

/**
 * Sets the omitted arguments of `command` from their environment variables. commander does not support that, so a blank
 * command converts each value as if the user had typed it.
 */
function readArgumentsFromEnv(command: Command): void {
  for (const [index, argument] of getDeclaredArguments(command).entries()) {
    const envName = suppliedEnvVars.get(argument);
    if (envName === undefined || index < command.args.length) continue;
    const blankCommand = Object.assign(createBlankCommand(command), { args: [getEnvVar(envName)] });
    blankCommand.addArgument(argument);
    blankCommand.error = (message, options) =>
      command.error(
        message.replace("' is invalid for argument", () => `' from env '${envName}' is invalid for argument`),
        options,
      );
    toPrivateCommand(blankCommand)._processArguments();
    command.processedArgs[index] = blankCommand.processedArgs[0];
  }
}

/**
 * Hooks `command` and its ancestors, once each. Returns a function to call after commander has processed the arguments.
 */
export function hookEnvVars(command: Command): () => void {
  for (const chainCommand of getCommandChain(command).filter(chainCommand => !hookedCommands.has(chainCommand))) {
    hookedCommands.add(chainCommand);
    overrideMethod(toPrivateCommand(chainCommand), '_parseOptionsEnv', originalParseEnv => () => {
      recordEnvVars(chainCommand);
      using _envVars = replaceEnvVars(chainCommand);
      originalParseEnv();
    });
    overrideMethod(toPrivateCommand(chainCommand), '_checkForConflictingLocalOptions', originalCheckConflicts => () => {
      using _envVars = replaceEnvVars(chainCommand);
      originalCheckConflicts();
    });
  }
  return () => readArgumentsFromEnv(command);
}
