// fast-check arbitraries that generate yargs programs as plain data, and functions that declare them on a yargs
// instance.
import * as fc from 'fast-check';

export const createOptionalArbitrary = arbitrary => fc.option(arbitrary, { freq: 2, nil: undefined });
export const createRareArbitrary = (arbitrary = fc.constant(true)) =>
  fc.oneof({ weight: 5, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });

/** The short flag of each option. `force` and `fast` share one. `file` and `env` are also the names of positionals. */
const SHORT_FLAGS = {
  alpha: 'a',
  'dry-run': 'n',
  maxJobs: 'j',
  'db.host': 'H',
  q: 'Q',
  'no-wait': 'W',
  force: 'f',
  fast: 'f',
  file: 'F',
  env: 'e',
  log_level: 'l',
};
export const OPTION_NAMES = Object.keys(SHORT_FLAGS);
export const COMMAND_NAMES = ['build', 'serve', 'deploy'];
const CAMEL_CASE_ALIASES = { 'dry-run': 'dryRun', maxJobs: 'max-jobs' };

/** Combinations of `type`, `default`, `choices` and arity for an option. yargs supports each of them. */
const OPTION_SHAPES = [
  {},
  { requiresArg: true },
  { default: 'Dflt' },
  { default: 731 },
  { default: true },
  { default: false },
  { default: ['Item1', 'Item 2'] },
  { choices: ['Red', 'Green'] },
  { nargs: 2 },
  { type: 'boolean' },
  { type: 'boolean', default: true },
  { type: 'boolean', default: false },
  { type: 'count' },
  { type: 'string' },
  { type: 'string', default: ',' },
  { type: 'string', default: '-' },
  { type: 'string', default: '**/$x y' },
  { type: 'string', choices: ['Vermilion', 'Ultramarine', 'Chartreuse'], default: 'Chartreuse' },
  { type: 'number' },
  { type: 'number', default: -1 },
  { type: 'number', nargs: 2, default: [3, 4] },
  { type: 'array' },
  { type: 'array', default: ['Item1', 'Item2'] },
  { type: 'array', default: ['-x', '-y'] },
  { type: 'array', nargs: 1 },
  { type: 'array', requiresArg: true, choices: ['Red', 'Green'] },
];

const PARSER_CONFIGURATIONS = [
  { 'camel-case-expansion': false },
  { 'boolean-negation': false },
  { 'negation-prefix': 'un-' },
  { 'greedy-arrays': false },
  { 'duplicate-arguments-array': false },
  { 'dot-notation': false },
  { 'strip-dashed': true },
  { 'strip-aliased': true },
  { 'short-option-groups': false },
  { 'sort-commands': true },
];

const USAGE_TEXTS = [
  location => `Usage: $0 ${location} <Things>`,
  location =>
    `Banner of ${location}.\n\nUsage: $0 <task> <glob>\n\n  <task>  What to run here.\n  <glob>  Which files here.`,
  location => `\n        Prose of ${location}.\n        More of it.\n      `,
];

const shapeArbitrary = fc.constantFrom(...OPTION_SHAPES);

const optionArbitrary = fc.record({
  name: fc.constantFrom(...OPTION_NAMES),
  // Used only if the program has no `shapes`, so that declarations of one name may conflict.
  shape: shapeArbitrary,
  usesShorthand: createRareArbitrary(),
  hasDescription: fc.boolean(),
  hasShortFlag: fc.boolean(),
  alias: createRareArbitrary(fc.constantFrom('shown', 'reversed', 'hidden', 'declared hidden')),
  camelCaseAlias: createRareArbitrary(fc.constantFrom('hidden', 'described')),
  group: createRareArbitrary(fc.constantFrom('Input:', 'Output')),
  isRequired: createRareArbitrary(),
  deprecated: createRareArbitrary(),
  hidden: createRareArbitrary(),
  local: createRareArbitrary(),
});

const createBodyArbitrary = depth =>
  fc.record({
    options: fc.uniqueArray(optionArbitrary, { selector: option => option.name, maxLength: 8 }),
    example: fc.boolean(),
    epilog: fc.boolean(),
    usage: createRareArbitrary(fc.nat(USAGE_TEXTS.length - 1)),
    demandCommandArgs: createRareArbitrary(fc.constantFrom([1], [2], [1, 1])),
    commands:
      depth === 0
        ? fc.constant([])
        : fc.uniqueArray(createCommandArbitrary(depth - 1), { selector: command => command.name, maxLength: 3 }),
  });

const createCommandArbitrary = depth =>
  fc.record({
    name: fc.constantFrom(...COMMAND_NAMES),
    parameters: fc.constantFrom('', '', ' <file>', ' [file]', ' [rest..]', ' <src> [env]', ' add <src>'),
    describesParameters: fc.boolean(),
    hasAlias: fc.boolean(),
    isDefault: createRareArbitrary(fc.constantFrom('named', 'nameless')),
    hidden: createRareArbitrary(),
    body: createBodyArbitrary(depth),
  });

export const programArbitrary = fc.record({
  body: createBodyArbitrary(2),
  /** If defined, maps each option name to the shape that all its declarations use. */
  shapes: createOptionalArbitrary(fc.record(Object.fromEntries(OPTION_NAMES.map(name => [name, shapeArbitrary])))),
  configuration: createOptionalArbitrary(fc.constantFrom(...PARSER_CONFIGURATIONS)),
  env: createOptionalArbitrary(fc.constantFrom('APP', 'APP_')),
  strict: createRareArbitrary(),
  attachOrder: fc.constantFrom('first', 'last'),
});

/** Names of the options that may be required. Only the other options may be hidden. */
const REQUIRABLE_OPTION_NAMES = ['alpha', 'q', 'force', 'file', 'env', 'log_level'];
const hasDefaultCommand = body => body.commands.some(command => command.isDefault || hasDefaultCommand(command.body));

/**
 * Generates programs without the declarations for which yargs rejects the syntax on the page. docs/troubleshooting.md
 * lists those declarations.
 */
export const parsableProgramArbitrary = programArbitrary
  .filter(programSpec => programSpec.shapes)
  .map(programSpec => {
    const { strict, configuration = {} } = programSpec;
    const keepsLastValue = configuration['duplicate-arguments-array'] === false;
    const stripsAliases = configuration['strip-aliased'];
    const isRecognizedOption = ({ name }) => !(strict && /^no-|\./.test(name)) && !(stripsAliases && name === 'fast');
    const sanitizeOption = option => ({
      ...option,
      ...(REQUIRABLE_OPTION_NAMES.includes(option.name) ? { hidden: undefined } : { isRequired: undefined }),
      ...((strict || option.camelCaseAlias) && { usesShorthand: undefined }),
      ...(stripsAliases && option.alias === 'reversed' && { alias: undefined }),
      ...(hasDefaultCommand(programSpec.body) && { local: undefined }),
    });
    const sanitizeCommand = ({ parameters, body, ...command }) => {
      const hasUnusablePositionals = findDefaultCommand(body) || (keepsLastValue && parameters.includes('..'));
      return { ...command, parameters: hasUnusablePositionals ? '' : parameters, body: sanitizeBody(body, parameters) };
    };
    const sanitizeBody = ({ options, commands, demandCommandArgs, ...body }, parameters = '') => ({
      ...body,
      usage: undefined,
      options: options.filter(isRecognizedOption).map(sanitizeOption),
      commands: commands.map(sanitizeCommand),
      demandCommandArgs:
        strict || parameters.includes('..') || (parameters && commands.length > 0) ? undefined : demandCommandArgs,
    });
    const needsDuplicateArrays = (name, shape) => shape.default?.[1] === '-y' || (shape.nargs && name.includes('.'));
    const unsupportedShapes = Object.entries(programSpec.shapes).filter(
      ([name, shape]) => keepsLastValue && needsDuplicateArrays(name, shape),
    );
    const untypedShapes = Object.fromEntries(
      ['file', 'env', ...unsupportedShapes.map(([name]) => name)].map(name => [name, {}]),
    );
    return {
      ...programSpec,
      shapes: { ...programSpec.shapes, ...untypedShapes },
      body: sanitizeBody(programSpec.body),
    };
  });

export function getOptionShape({ shapes }, { name, shape }) {
  return shapes ? shapes[name === 'fast' ? 'force' : name] : shape;
}

export const getAliasName = name => `x${name.replace('.', '')}`;

/**
 * Returns the names that an option declaration hides, including its short flag and aliases. The array may contain falsy
 * entries.
 */
export function listHiddenNames({
  name,
  hidden,
  alias,
  camelCaseAlias,
  usesShorthand,
  hasDescription,
  isRequired,
  group,
}) {
  if (hidden) return [name, SHORT_FLAGS[name], getAliasName(name), CAMEL_CASE_ALIASES[name]];
  const hiddenCamelCaseAlias = camelCaseAlias === 'hidden' && CAMEL_CASE_ALIASES[name];
  // A type shorthand such as `.string(name)` creates no row, so the hidden camel-case alias is then the option's only
  // declaration.
  const hasOnlyShorthand = usesShorthand && !hasDescription && !isRequired && !group;
  return [
    alias?.endsWith('hidden') && getAliasName(name),
    hiddenCamelCaseAlias,
    hiddenCamelCaseAlias && hasOnlyShorthand && name,
  ];
}

function declareByShorthand(
  y,
  name,
  { type, alias, describe, demandOption, deprecated, hidden, requiresArg, ...rest },
) {
  if (type) y[type](name);
  if (alias.length > 0) y.alias(name, alias);
  if (describe) y.describe(name, describe);
  if (demandOption) y.demandOption(name);
  if (deprecated) y.deprecateOption(name, deprecated);
  if (hidden) y.hide(name);
  if (requiresArg) y.requiresArg(name);
  for (const [method, value] of Object.entries(rest)) y[method](name, value);
}

function declareOption(y, programSpec, spec, location) {
  const { name, alias, camelCaseAlias } = spec;
  const optionConfig = {
    ...structuredClone(getOptionShape(programSpec, spec)),
    alias: [spec.hasShortFlag && SHORT_FLAGS[name], alias && alias !== 'reversed' && getAliasName(name)].filter(
      Boolean,
    ),
    describe: spec.hasDescription ? `About ${name} in ${location}.` : undefined,
    group: spec.group,
    demandOption: spec.isRequired,
    deprecated: spec.deprecated && 'Outdated.',
    hidden: spec.hidden,
    global: spec.local && false,
  };
  const definedConfig = Object.fromEntries(Object.entries(optionConfig).filter(([, value]) => value !== undefined));
  if (spec.usesShorthand) declareByShorthand(y, name, definedConfig);
  else y.option(name, { ...definedConfig, alias: definedConfig.alias.length > 0 ? definedConfig.alias : undefined });
  if (alias === 'reversed') y.alias(getAliasName(name), name);
  if (alias === 'hidden') y.hide(getAliasName(name));
  if (alias === 'declared hidden') y.option(getAliasName(name), { hidden: true });
  if (camelCaseAlias && CAMEL_CASE_ALIASES[name])
    y.option(
      CAMEL_CASE_ALIASES[name],
      camelCaseAlias === 'hidden' ? { hidden: true } : { describe: `Twin in ${location}.` },
    );
}

/** Returns the first of `commands` that has `isDefault` set and no subcommands. */
export function findDefaultCommand({ commands }) {
  return commands.find(command => command.isDefault && command.body.commands.length === 0);
}

/**
 * Declares `programSpec` on `y`. Calls `listener.onBuilt(y, body, path)` at the end of each builder, and
 * `listener.onHandlerCall(path, argv)` from each handler.
 */
export function declareRandomProgram(y, programSpec, listener = {}, spec = programSpec.body, path = []) {
  const location = ['top', ...path].join('-');
  if (path.length === 0) {
    if (programSpec.configuration) y.parserConfiguration(programSpec.configuration);
    if (programSpec.env) y.env(programSpec.env);
    if (programSpec.strict) y.strict();
  }
  for (const option of spec.options) declareOption(y, programSpec, option, location);
  if (spec.example) y.example(`$0 Sample ${location}`, `Shows ${location}.`);
  if (spec.epilog) y.epilog(`Closing ${location}.`);
  if (spec.usage !== undefined) y.usage(USAGE_TEXTS[spec.usage](location));
  if (spec.demandCommandArgs) y.demandCommand(...spec.demandCommandArgs);
  for (const command of spec.commands) {
    const { name, parameters, describesParameters, hasAlias, hidden, body } = command;
    const commandPath = [...path, name];
    const builder = commandYargs => {
      for (const parameter of (describesParameters && parameters.match(/(?<=[<[])\w+/g)) || []) {
        commandYargs.positional(parameter, { describe: `The ${parameter} of ${commandPath.join('-')}.` });
      }
      return declareRandomProgram(commandYargs, programSpec, listener, body, commandPath);
    };
    const isDefault = command === findDefaultCommand(spec) && command.isDefault;
    const commandNames = [name + parameters, ...(hasAlias ? [`x${name}`] : []), ...(isDefault ? ['$0'] : [])];
    const description = hidden && !isDefault ? false : `Does ${commandPath.join('-')}.`;
    y.command(isDefault === 'nameless' ? `$0${parameters}` : commandNames, description, builder, argv =>
      listener.onHandlerCall?.(commandPath, argv),
    );
  }
  listener.onBuilt?.(y, spec, path);
  return y;
}

/**
 * Returns one entry per help page: the `commandPath`, the `command`, and the `bodies` from the root to that command.
 */
export function listPages(spec, commandPath = [], command = undefined, ancestorBodies = []) {
  const bodies = [...ancestorBodies, spec];
  const namedCommands = spec.commands.filter(
    subcommand => subcommand !== findDefaultCommand(spec) || subcommand.isDefault === 'named',
  );
  return [
    { commandPath, command, bodies },
    ...namedCommands.flatMap(subcommand =>
      listPages(subcommand.body, [...commandPath, subcommand.name], subcommand, bodies),
    ),
  ];
}
