// Prepares the constraint checks immediately after the parser, before middleware can change any value. It determines
// which options the user provided, and which values their `aliasFor` flags imply.
import {
  type Argv,
  assignOptionValues,
  type CommandSpec,
  createViolationFinder,
  type Declarations,
  findParsedValue,
  type ImpliedValues,
  isEnabledValue,
  listEnvironmentVariables,
  removeJoinedValue,
  resolveCommandSpec,
  resolveImpliedValues,
  type StoredValue,
  type ValueSources,
} from '@colonnade/core';
import { isRecord } from '@colonnade/formatter';
import { toOptionName } from '../declarations/spellings.ts';
import { createArgsOnlyOverrides } from '../internals/parse-only.ts';
import type { ParseResult } from '../internals/types.ts';
import type { Session } from '../session.ts';
import type { Level } from '../state/level.ts';
import { type Enforcement, listPositionalEntries, type ParseState } from '../state/parse-state.ts';
import { listRawArguments } from '../state/raw-arguments.ts';

/**
 * Whether the user provided `value` or any of its fields. Defaults for dotted names such as `db.host` make `db` an
 * object, which does not count as provided.
 */
function isProvided(
  value: unknown,
  names: readonly string[],
  parsed: ParseResult,
  declarations: Declarations,
): boolean {
  const isDefaulted = (name: string): boolean =>
    Boolean(parsed.defaulted[name]) || (name.includes('.') && isDefaulted(name.slice(0, name.lastIndexOf('.'))));
  if (value === undefined || names.some(isDefaulted)) return false;
  // The parser sets a `count` option to 0 when its flag is absent.
  if (value === 0 && names.some(name => declarations.find(name)?.type === 'count')) return false;
  const entries = isRecord(value) && Object.getPrototypeOf(value) === Object.prototype ? Object.entries(value) : [];
  const isFieldProvided = ([key, fieldValue]: [string, unknown]): boolean => {
    const fieldNames = names.flatMap(name => declarations.find(`${name}.${key}`)?.value.spellings ?? `${name}.${key}`);
    return isProvided(fieldValue, fieldNames, parsed, declarations);
  };
  return entries.length === 0 || entries.some(isFieldProvided);
}

/** Returns the parse result with each value that comes only from an empty environment variable marked as defaulted. */
function withEmptyEnvVarsIgnored(
  session: Session,
  args: ParseState['args'],
  parsed: ParseResult,
  declarations: Declarations,
): ParseResult {
  const { envPrefix: prefix, find } = declarations;
  if (prefix === undefined) return parsed;
  const envVars = listEnvironmentVariables(name => name.startsWith(prefix));
  const listOptionNames = (isEmpty: boolean): string[] =>
    envVars.flatMap(([envName, value]) => ((value === '') === isEmpty ? toOptionName(prefix, envName) : []));
  const [emptyNames, nonEmptyNames] = [listOptionNames(true), listOptionNames(false)];
  if (emptyNames.length === 0) return parsed;
  const argsOnlyResult = session.parseOnly(args, createArgsOnlyOverrides());
  const unsetNames = emptyNames.filter(name => {
    const spellings = find(name)?.value.spellings ?? [name];
    const isOnCommandLine = isProvided(
      findParsedValue(argsOnlyResult.argv, spellings),
      spellings,
      argsOnlyResult,
      declarations,
    );
    return !isOnCommandLine && !spellings.some(spelling => nonEmptyNames.includes(spelling));
  });
  return { ...parsed, defaulted: { ...parsed.defaulted, ...Object.fromEntries(unsetNames.map(name => [name, true])) } };
}

/**
 * Creates a predicate that tests whether the raw arguments contain a flag of an option. Only flags that start with
 * `prefix` count.
 */
function createFlagMatcher(state: ParseState, prefix: string): ValueSources['hasFlag'] {
  const flags = new Set(
    listRawArguments(state)
      .filter(arg => arg.startsWith(prefix))
      .map(removeJoinedValue),
  );
  // With `halt-at-non-option`, an argument that looks like a flag may remain unparsed in `argv._`.
  for (const arg of state.parsed.argv._) flags.delete(String(arg));
  return ({ value }) => flags.size > 0 && value.spellings.some(name => flags.has(`--${name}`) || flags.has(`-${name}`));
}

/**
 * Creates a function that returns the value that the user provided for an option in `parsed`. Positionals are read from
 * `argv._`, because yargs assigns them only later. `--no-x` is looked up in the raw arguments, because yargs stores it
 * under `x` even if `no-x` is declared.
 */
function createProvidedValueGetter(
  parsed: ParseResult,
  state: ParseState,
  declarations: Declarations,
): ValueSources['getProvidedValue'] {
  const { level } = state;
  const hasNegatedFlag = createFlagMatcher(state, `--${declarations.negationPrefix ?? 'no-'}`);
  const positionalValueByKey = new Map<StoredValue | undefined, unknown>();
  for (const [name, value] of listPositionalEntries(level, parsed.argv))
    positionalValueByKey.set(declarations.find(name)?.value, value);
  return option => {
    const storedValue = option.value;
    if (positionalValueByKey.has(storedValue)) return positionalValueByKey.get(storedValue);
    if (hasNegatedFlag(option)) return true;
    const value = findParsedValue(parsed.argv, storedValue.spellings);
    return isProvided(value, storedValue.spellings, parsed, declarations) ? value : undefined;
  };
}

function prependFlags(flags: readonly string[], args: ParseState['args']): ParseState['args'] {
  if (typeof args !== 'string') return [...flags, ...args];
  return [...flags.map(flag => flag.replace(/=(.*)/s, flag.includes('"') ? "='$1'" : '="$1"')), args].join(' ');
}

/**
 * Parses again if an `aliasFor` flag implies a config file option, with that option's flag prepended, because the
 * parser reads config files only while it parses. Returns the new arguments, or `undefined` if no config file is
 * implied.
 */
function parseWithConfigFiles(
  session: Session,
  state: ParseState,
  { values }: ImpliedValues,
): ParseState['args'] | undefined {
  const { parsed, level } = state;
  const flags = [...values].flatMap(([{ value: storedValue }, file]) => {
    const name = storedValue.spellings.find(spelling => Object.hasOwn(level.tables.options.config, spelling));
    return name !== undefined && typeof file === 'string' ? [`--${name}=${file}`] : [];
  });
  if (flags.length === 0) return undefined;
  const args = prependFlags(flags, state.args);
  const { argv, defaulted, error } = session.parseOnly(args, {});
  for (const key of Object.keys(parsed.argv)) delete parsed.argv[key];
  Object.assign(parsed.argv, argv);
  Object.assign(parsed, { defaulted, error });
  return args;
}

/**
 * Parses the implied `values` as a config object, so that they get every spelling, type and coercion that the parser
 * applies.
 */
function parseImpliedValues(session: Session, { tables }: Level, { values }: ImpliedValues): Argv {
  const { coerce } = tables.options;
  const configObjects = [Object.fromEntries([...values].map(([option, value]) => [option.name, value]))];
  return session.parseOnly([], { ...createArgsOnlyOverrides(), configObjects, count: [], ...(coerce && { coerce }) })
    .argv;
}

function createEnforcement(session: Session, state: ParseState, spec: CommandSpec): Enforcement {
  const { level, parsed, args } = state;
  const { declarations, aliasOptions } = spec;
  const hasCoercion = Object.keys(level.tables.options.coerce ?? {}).length > 0;
  const uncoercedResult = hasCoercion ? session.parseOnly(args, { coerce: {} }) : parsed;
  const getProvidedValue = createProvidedValueGetter(
    withEmptyEnvVarsIgnored(session, args, uncoercedResult, declarations),
    state,
    declarations,
  );
  const hasFlag = createFlagMatcher(state, '-');
  if (![...aliasOptions.keys()].some(option => isEnabledValue(getProvidedValue(option))))
    return { findViolation: createViolationFinder(spec, { getProvidedValue, hasFlag }) };

  const getCommandLineValue = createProvidedValueGetter(
    session.parseOnly(args, createArgsOnlyOverrides()),
    state,
    declarations,
  );
  const implied = resolveImpliedValues(spec, { getCommandLineValue, getProvidedValue });
  const argsWithFiles = implied.conflictMessage ? undefined : parseWithConfigFiles(session, state, implied);
  if (argsWithFiles) return createEnforcement(session, { ...state, args: argsWithFiles }, spec);

  const findViolation = createViolationFinder(spec, { getProvidedValue, hasFlag }, implied);
  const impliedArgv = parseImpliedValues(session, level, implied);
  assignOptionValues(parsed.argv, impliedArgv);
  return { addImpliedValues: argv => assignOptionValues(argv, impliedArgv), findViolation };
}

export function startEnforcement(session: Session, state: ParseState): Enforcement | undefined {
  const spec = resolveCommandSpec(session.readDeclarations(state.level));
  return spec.constraints.length > 0 || spec.aliasOptions.size > 0
    ? createEnforcement(session, state, spec)
    : undefined;
}
