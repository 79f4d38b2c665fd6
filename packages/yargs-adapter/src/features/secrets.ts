// Collects the secret values of the parses in progress, so that errors can mask them.

import {
  type CommandSpec,
  collectArgumentSecrets,
  collectParseInputs,
  collectSecretValues,
  createCredentialFilter,
  createCredentialFinder,
  createSecretMask,
  type Declarations,
  getValueFilter,
  isMistypedFlag,
  isSecret,
  type Mask,
  type PrefixedSecret,
  type SecretFlags,
  withSecretsMasked,
} from '@colonnade/core';
import { isRecord } from '@colonnade/formatter';
import { getCredentialEvidence, type OptionDeclaration } from '../declarations/option-declaration.ts';
import { createArgsOnlyOverrides } from '../internals/parse-only.ts';
import type { Table } from '../internals/types.ts';
import type { Session } from '../session.ts';
import type { Level } from '../state/level.ts';
import { listPositionalEntries, type ParseState } from '../state/parse-state.ts';
import { listRawArguments } from '../state/raw-arguments.ts';
import { isFlag, listUnknownFlags } from './unknown-flags.ts';

function toFlags(name: string): string[] {
  return name.length === 1 ? [`-${name}`, `--${name}`] : [`--${name}`];
}

/** Returns the flags of the secret and credential options in `spec`, in every spelling that the parser accepts. */
function listSecretFlags(spec: CommandSpec): SecretFlags[] {
  return spec.declarations.options.flatMap(option => {
    const isMasked = getValueFilter(option, spec);
    if (option.arity === 0 || !isMasked) return [];
    return { flags: option.value.spellings.flatMap(toFlags), isVariadic: option.arity !== 1, isMasked };
  });
}

/**
 * Returns the secret flags of the commands whose builder is an object, since their options are known before yargs
 * enters the command.
 */
function listSubcommandSecretFlags({ chain }: Level): SecretFlags[] {
  const builders = chain.flatMap(level => Object.values(level.tables.handlers)).map(handler => handler.builder);
  const findCredential = createCredentialFinder([]);
  return builders
    .flatMap(builder => (isRecord(builder) ? Object.entries(builder as Table<OptionDeclaration | undefined>) : []))
    .flatMap(([name, option]) => {
      const evidence = getCredentialEvidence(name, option);
      const credential = option?.secret === undefined ? findCredential(evidence) : undefined;
      if (!option?.secret && !credential) return [];
      return {
        flags: evidence.names.flatMap(toFlags),
        isVariadic: option?.type === 'array' || Boolean(option?.array),
        isMasked: credential ? createCredentialFilter(credential) : () => true,
      };
    });
}

/**
 * Returns the elements of `unknownArgs` that were intended for a secret positional, but that yargs parsed as flags
 * because they start with a dash.
 */
function listMisparsedPositionals(
  { level, initialArgv }: ParseState,
  unknownArgs: readonly string[],
  spec: CommandSpec,
): PrefixedSecret[] {
  const { declarations } = spec;
  const filledCount = listPositionalEntries(level, initialArgv).length;
  const unfilledParameters = declarations.parameters.filter(
    (parameter, index) => index >= filledCount || parameter.variadic,
  );
  const options = declarations.options.filter(({ parameter }) => parameter && unfilledParameters.includes(parameter));
  const isMasked = (arg: string): boolean => options.some(option => getValueFilter(option, spec)?.(arg, true));
  return unknownArgs
    .filter(arg => isMasked(arg) && !isMistypedFlag(arg, declarations))
    .map(value => ({ prefix: '', value }));
}

/**
 * Returns the secrets in the raw arguments of `state`. A flag that an ancestor does not declare may belong to the
 * command that failed, so flags count as unknown only if `hasFailed` is true.
 */
function listArgumentSecrets(state: ParseState, spec: CommandSpec, hasFailed: boolean): PrefixedSecret[] {
  const { declarations } = spec;
  const flags = [...listSecretFlags(spec), ...listSubcommandSecretFlags(state.level)];
  const unknownArgs = hasFailed ? listUnknownFlags(state, declarations).map(({ arg }) => arg) : [];
  const positionalSecrets = listMisparsedPositionals(state, unknownArgs, spec);
  const otherUnknownArgs = unknownArgs.filter(arg => !positionalSecrets.some(({ value }) => value === arg));
  return [
    ...collectArgumentSecrets(listRawArguments(state), otherUnknownArgs, flags, declarations),
    ...positionalSecrets,
  ];
}

/**
 * Returns the fragments into which yargs splits a secret. yargs parses `-pSECRET` and `--token --SECRET` as additional
 * flags, and would name those in its error message.
 */
function listMisparsedFragments(
  session: Session,
  { prefix, value }: PrefixedSecret,
  { find }: Declarations,
): unknown[] {
  const arg = prefix + value;
  if (!isFlag(arg) || prefix.endsWith('=')) return [];
  const { argv } = session.parseOnly([arg], createArgsOnlyOverrides());
  const entries = Object.entries(argv).filter(([name]) => !['_', '--', '$0'].includes(name));
  const unexpectedNames = entries.filter(([name]) => !find(name) && !prefix.includes(name)).map(([name]) => name);
  const values = entries
    .map(([, parsedValue]) => parsedValue)
    .filter(parsedValue => value.includes(String(parsedValue)));
  return [value.replace(/^-+/, ''), ...unexpectedNames, ...values];
}

function listParsedSecretValues(
  session: Session,
  { level, args, parsed, initialArgv }: ParseState,
  spec: CommandSpec,
): unknown[] {
  if (spec.declarations.options.every(option => !getValueFilter(option, spec))) return [];
  const uncoercedArgvs = session.host.coercesInParser ? [session.parseOnly(args, { coerce: {} }).argv] : [];
  const positionalArgv = { ...Object.fromEntries(listPositionalEntries(level, initialArgv)), _: [] };
  return collectSecretValues(spec, [parsed.argv, initialArgv, ...uncoercedArgvs, positionalArgv]);
}

/**
 * Creates a mask for the secrets of all recorded parses, because a failure does not identify its parse. `level` and
 * `spec` are those of the command that failed.
 */
export function createParseMask(
  session: Session,
  level: Level,
  spec: CommandSpec,
  otherSecrets: readonly string[] = [],
): Mask {
  const secretsByParse = session.parseLog.states.map(state => {
    const levelSpec = state.level === level ? spec : session.readCommandSpec(state.level);
    const argumentSecrets = listArgumentSecrets(state, levelSpec, state.level === level);
    const fragments = argumentSecrets.flatMap(secret =>
      listMisparsedFragments(session, secret, levelSpec.declarations),
    );
    return { argumentSecrets, values: [...listParsedSecretValues(session, state, levelSpec), ...fragments] };
  });
  const values = [
    ...otherSecrets,
    ...collectSecretValues(spec, []),
    ...secretsByParse.flatMap(parseSecrets => parseSecrets.values),
  ];
  const allArgumentSecrets = secretsByParse.flatMap(parseSecrets => parseSecrets.argumentSecrets);
  const states = session.parseLog.states;
  const argvs = states.flatMap(({ parsed, initialArgv }) => [parsed.argv, initialArgv]);
  const { texts, embeddedSecrets } = collectParseInputs(
    spec,
    argvs,
    [...new Set(states.map(state => state.args))].flatMap(args => listRawArguments({ args })),
  );
  return createSecretMask(values, [...allArgumentSecrets, ...embeddedSecrets], texts);
}

/** Returns the value to throw instead of `error`, with the secrets of the recorded parses masked. */
export function maskParseError(session: Session, error: unknown): unknown {
  const level = session.tracker.getDisplayedLevel();
  return withSecretsMasked(error, createParseMask(session, level, session.readCommandSpec(level)));
}

/**
 * Returns `completions` without the choices of secret options. yargs escapes colons for shells, so the escaped form is
 * removed too.
 */
export function removeSecretChoices(session: Session, completions: readonly unknown[]): unknown[] {
  const spec = session.readCommandSpec(session.tracker.readCurrentLevel());
  const secretOptions = spec.declarations.options.filter(option => isSecret(option, spec));
  const secretChoices = new Set(
    secretOptions
      .flatMap(option => option.choices.map(String))
      .flatMap(choice => [choice, choice.replaceAll(':', '\\:')]),
  );
  return completions.filter(completion => !secretChoices.has(String(completion)));
}
