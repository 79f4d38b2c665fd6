import {
  callWithFallback,
  collectArgumentSecrets,
  collectParseInputs,
  collectSecretValues,
  combineResources,
  createCredentialFinder,
  createSecretMask,
  type Declarations,
  type DeclaredOption,
  getHiddenValues,
  getValueFilter,
  isMistypedFlag,
  type Mask,
  type SecretFlags,
} from '@colonnade/core';
import { type InheritedOptionCache, readCommandSpec, readSpecForParsing } from '../declarations/command.ts';
import { hideValues } from '../declarations/custom-text.ts';
import { getArgumentCredentialEvidence, getOptionCredentialEvidence } from '../declarations/options.ts';
import { getOrigin } from '../declarations/origins.ts';
import { readArgv, readPositionalInput } from '../declarations/values.ts';
import {
  getOptionsByKey,
  getRawArgs,
  getRootCommand,
  listAllCommands,
  listDeclaredFlags,
} from '../internals/command.ts';
import { getDeclaredArguments } from '../internals/private.ts';
import type { Argument, Command } from '../internals/types.ts';
import { getCommandConfigs, hasSecrets } from '../state/attached.ts';

/**
 * Returns the raw arguments of the positional `option`, without mistyped flags, which commander counts as arguments.
 */
function listPositionalInputs(option: DeclaredOption, declarations: Declarations): string[] {
  const args = [readPositionalInput(getOrigin(option)) ?? []].flat() as string[];
  return args.filter(arg => !isMistypedFlag(arg, declarations));
}

/**
 * Returns the flags and current values of the secrets and credentials of `command`. A positional has an empty list of
 * flags.
 */
function readCommandSecrets(
  command: Command,
  isFailing: boolean,
  cache: InheritedOptionCache,
): { flags: SecretFlags[]; values: unknown[] } {
  const fullSpec = readCommandSpec(command, cache);
  // An ancestor reports the secrets of its own options. They are read again only if this command may mark more of them,
  // or if it is the failing command, whose ancestor may be unreadable.
  const readsInherited = isFailing || getCommandConfigs(command).some(config => config.options);
  const options = fullSpec.declarations.options.filter(option => readsInherited || !option.inherited);
  const declarations = { ...fullSpec.declarations, options };
  const spec = { ...fullSpec, declarations };
  const flags: SecretFlags[] = [];
  const values = collectSecretValues(spec, [readArgv(declarations)]);
  for (const declaration of declarations.options) {
    const isMasked = getValueFilter(declaration, spec);
    if (declaration.arity === 0 || !isMasked) continue;
    const { option } = getOrigin(declaration);
    flags.push({ flags: option ? listDeclaredFlags(option) : [], isVariadic: declaration.arity === 'many', isMasked });
    values.push(...listPositionalInputs(declaration, declarations).filter(arg => isMasked(arg)));
  }
  return { flags, values };
}

/**
 * Returns the commands that have a secret or a credential. The others are skipped, because reading the spec of every
 * command would make each error of a large program slow.
 */
function listCommandsWithSecrets(program: Command): Command[] {
  const findCredential = createCredentialFinder([]);
  const declaresCredential = (command: Command): boolean =>
    [
      ...command.options.map(getOptionCredentialEvidence),
      ...getDeclaredArguments(command).map(getArgumentCredentialEvidence),
    ].some(findCredential);
  return listAllCommands(program).filter(command => hasSecrets(command) || declaresCredential(command));
}

/**
 * Creates the mask for an error in `command`. It covers the secrets of the whole program, because the error may quote
 * an argument that was intended for another command.
 */
export function createCommandMask(command: Command): Mask {
  const cache: InheritedOptionCache = new Map();
  // A configuration error in another command is ignored here. It is reported when that command is used.
  const secrets = listCommandsWithSecrets(getRootCommand(command)).flatMap(candidate =>
    callWithFallback([], () => [readCommandSecrets(candidate, candidate === command, cache)]),
  );
  const flags = secrets.flatMap(commandSecrets => commandSecrets.flags);
  const values = secrets.flatMap(commandSecrets => commandSecrets.values);
  const spec = readSpecForParsing(command);
  const { declarations } = spec;
  // `command.args` holds the arguments that the command did not consume as options.
  const unrecognizedArgs = command.args.filter(arg => !values.includes(arg));
  const inputSecrets = collectArgumentSecrets(getRawArgs(command), unrecognizedArgs, flags, declarations);
  const { texts, embeddedSecrets } = collectParseInputs(spec, [readArgv(declarations)], getRawArgs(command));
  return createSecretMask(values, [...inputSecrets, ...embeddedSecrets], texts);
}

/**
 * Removes the hidden values from the options and arguments of `command` until the result is disposed, so that no other
 * formatter can print them.
 */
export function hideCommandValues(command: Command): Disposable {
  const spec = readCommandSpec(command);
  const replacements = spec.declarations.options.flatMap(declaration => {
    const { command: owner, option, argument } = getOrigin(declaration);
    // A `--no-x` option may share the row of `--x` but have its own default value.
    const targets = option ? getOptionsByKey(owner, option.attributeName()) : [argument as Argument];
    return targets.map(target => hideValues(target, getHiddenValues(declaration, spec)));
  });
  return combineResources(replacements);
}
