import { overrideMethod, sliceBeforeDoubleDash, withSecretsMasked } from '@colonnade/core';
import { getLeadingOperands, withExpandedPrefix } from '../features/command-matching.ts';
import { enforceInheritedConstraints, startEnforcement } from '../features/constraints.ts';
import { hookEnvVars } from '../features/env-vars.ts';
import { handleHelpCommandFlags, runHelpCommand } from '../features/help-command.ts';
import { createCommandMask } from '../features/secrets.ts';
import { findSubcommand } from '../internals/command.ts';
import { toPrivateCommand } from '../internals/private.ts';
import type { Command } from '../internals/types.ts';
import {
  type AttachedState,
  hasConfigToEnforce,
  hasEnvVars,
  mayInvokeHelpCommand,
  resolveCommandSettings,
} from '../state/attached.ts';

/** Matches the events with which commander stores an option value from the command line or the environment. */
const OPTION_EVENT = /^option(Env)?:/;

/**
 * Intercepts the next `parseOptions` call to run the help command. The page is shown after `command` has parsed its
 * options, as with commander's built-in help command.
 */
function interceptHelpCommand(command: Command, operands: string[]): Disposable {
  const interceptor = overrideMethod(command, 'parseOptions', originalParseOptions => args => {
    interceptor[Symbol.dispose]();
    const parsed = originalParseOptions(args);
    const replacementArgs = runHelpCommand(command, [...operands, ...getLeadingOperands(parsed)]);
    // commander concatenates `operands` with the result. `replacementArgs` replaces both, so `operands` is emptied.
    if (replacementArgs) operands.length = 0;
    return replacementArgs ?? parsed;
  });
  return interceptor;
}

/**
 * Calls `parse`, which runs the author's value parsers, and masks secrets in any error that it throws. commander does
 * not catch such errors, so Node may print one that contains the value.
 */
function callWithMaskedErrors<T>(command: Command, parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    throw withSecretsMasked(error, createCommandMask(command));
  }
}

export function hookParsing(command: Command, { optionEvents }: AttachedState): void {
  const privateCommand = toPrivateCommand(command);
  let checkConstraints: (() => void) | undefined;
  let applyArgumentEnvVars: (() => void) | undefined;

  overrideMethod(privateCommand, '_parseCommand', originalParseCommand => (inputOperands, inputUnknown) => {
    optionEvents.clear();
    applyArgumentEnvVars = hasEnvVars(command) ? hookEnvVars(command) : undefined;
    const inputArgs = { operands: inputOperands, unknown: inputUnknown };
    const { helpCommand, prefixMatching } = resolveCommandSettings(command);
    const shouldExpandPrefix = prefixMatching && command.commands.length > 0;
    const { operands, unknown } = shouldExpandPrefix ? withExpandedPrefix(command, inputArgs) : inputArgs;
    const rawArgs = [...operands, ...sliceBeforeDoubleDash(unknown)];
    if (!helpCommand || !rawArgs.some(arg => mayInvokeHelpCommand(command, arg)))
      return originalParseCommand(operands, unknown);
    handleHelpCommandFlags(command, rawArgs);
    using _interceptor = interceptHelpCommand(command, operands);
    return originalParseCommand(operands, unknown);
  });
  overrideMethod(privateCommand, '_checkForMissingMandatoryOptions', originalCheckMandatory => () => {
    checkConstraints = hasConfigToEnforce(command) ? startEnforcement(command) : undefined;
    originalCheckMandatory();
  });
  overrideMethod(privateCommand, '_processArguments', originalProcessArguments => () => {
    callWithMaskedErrors(command, () => {
      originalProcessArguments();
      applyArgumentEnvVars?.();
    });
    checkConstraints?.();
  });
  overrideMethod(command, 'emit', originalEmit => (event, ...args) => {
    // A `command:*` listener runs instead of an action, and commander does not call `_processArguments` for it.
    if (event === 'command:*' && !findSubcommand(command, '*')) checkConstraints?.();
    if (!OPTION_EVENT.test(String(event))) return originalEmit(event, ...args);
    optionEvents.delete(event);
    optionEvents.add(event);
    return callWithMaskedErrors(command, () => originalEmit(event, ...args));
  });
  overrideMethod(privateCommand, '_executeSubCommand', originalExecute => (executable, args) => {
    if (hasConfigToEnforce(command)) enforceInheritedConstraints(command, args);
    originalExecute(executable, args);
  });
}

/**
 * Hooks a subcommand from a version of commander before 9.5. It keeps its built-in help page, but the constraints of
 * `parent` and its ancestors are still enforced.
 */
export function hookLegacyCommand(legacyCommand: Command, parent: Command): void {
  overrideMethod(toPrivateCommand(legacyCommand), '_parseCommand', originalParseCommand => (operands, unknown) => {
    if (hasConfigToEnforce(parent)) enforceInheritedConstraints(parent, unknown);
    return originalParseCommand(operands, unknown);
  });
}
