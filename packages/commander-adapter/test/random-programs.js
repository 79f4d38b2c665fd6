// Arbitraries for commander programs as plain data, and `declareProgram`, which declares such a program on a `Command`.
import * as fc from 'fast-check';
import { createRareArbitrary } from '../../../test/helpers/random-programs.js';

const OPTION_SHAPES = [
  { value: '' },
  { value: '', default: true },
  { value: '', default: true, negation: '' },
  { value: '', negation: '' },
  { value: '', negation: 'Turns it off.' },
  { value: ' <text>' },
  { value: ' <text>', default: 'a b' },
  { value: ' <text>', choices: ['Red', 'Green'], default: 'Red' },
  { value: ' <text>', parser: 'collects', default: [] },
  { value: ' <text>', parser: 'splits', default: ['x'] },
  { value: ' [text]', preset: 'Preset' },
  { value: ' <text...>' },
  { value: ' [text...]', default: ['x', 'y'] },
];
const VALUE_PARSERS = { collects: (value, previous) => [...previous, value], splits: value => value.split(',') };
const OPTION_NAMES = ['alpha', 'dry-run', 'max-jobs', 'quiet'];

/** Overrides of `Help` methods. Each returns text that the original method does not. */
const CUSTOM_HELP_METHODS = {
  optionDescription: option => `Own text of ${option.name()}.`,
  argumentDescription: argument => `Own text of ${argument.name()}.`,
  subcommandDescription: command => `Own row of ${command.name()}.`,
  commandDescription: command => `Own page of ${command.name()}.`,
  optionTerm: option => option.flags.replace('text', 'TEXT'),
  argumentTerm: argument => `Own term ${argument.name()}.`,
  subcommandTerm: command => `${command.name()} Own term.`,
  commandUsage: command => `app Own usage of ${command.name()}.`,
};

const optionArbitrary = fc.record({
  name: fc.constantFrom(...OPTION_NAMES),
  shape: fc.constantFrom(...OPTION_SHAPES),
  // `-h` collides with the help option, and `-s` may collide with an option of an ancestor.
  short: fc.constantFrom(undefined, undefined, 'own', 'own', 'h', 's'),
  hasDescription: fc.boolean(),
  mandatory: createRareArbitrary(),
  env: createRareArbitrary(),
  hidden: createRareArbitrary(),
  group: createRareArbitrary(fc.constantFrom('View:', 'Choice:')),
});
const optionReference = fc.record({
  name: fc.constantFrom(...OPTION_NAMES),
  spelling: fc.constantFrom('camel', 'camel', 'dashed', 'above'),
});
const createCommandArbitrary = depth =>
  fc.record({
    name: fc.constantFrom('build', 'serve', 'deploy'),
    options: fc.uniqueArray(optionArbitrary, { selector: option => option.name, maxLength: 3 }),
    // Either `implies` or `conflicts` adds the option `--ci<depth>` to the command.
    implies: createRareArbitrary(fc.tuple(optionReference, fc.constantFrom(true, false, 'Red', 'Preset', 1, ['x']))),
    conflicts: createRareArbitrary(optionReference),
    parameters: fc.constantFrom([], [], ['<file>'], ['[file]'], ['<file>', '[rest...]']),
    aliasCount: fc.nat(2),
    hidden: createRareArbitrary(),
    isDefault: createRareArbitrary(),
    hasAction: fc.boolean(),
    isPositional: createRareArbitrary(),
    helpText: createRareArbitrary(),
    group: createRareArbitrary(fc.constantFrom('Packing:', 'Editing:')),
    commands:
      depth === 0
        ? fc.constant([])
        : fc.uniqueArray(createCommandArbitrary(depth - 1), { selector: command => command.name, maxLength: 3 }),
  });

export const programs = fc.record({
  rootSpec: createCommandArbitrary(2),
  attachOrder: fc.constantFrom('first', 'last'),
  customHelpMethods: fc.oneof(fc.constant([]), fc.subarray(Object.keys(CUSTOM_HELP_METHODS), { maxLength: 3 })),
  showGlobalOptions: fc.constantFrom(undefined, undefined, true, false),
  isSorted: createRareArbitrary(),
});

export const findDefaultCommand = spec =>
  spec.commands.find(command => command.isDefault && command.commands.length === 0);

export const canRun = spec => Boolean(spec.hasAction || findDefaultCommand(spec) || spec.commands.length === 0);

export const listPages = (spec, commandPath = [], ancestors = []) => [
  { commandPath, specs: [...ancestors, spec] },
  ...spec.commands.flatMap(command => listPages(command, [...commandPath, command.name], [...ancestors, spec])),
];

export const toCamelCase = name => name.replace(/-(.)/g, (_, character) => character.toUpperCase());

function getOptionKey({ name, spelling }, depth) {
  return spelling === 'dashed' ? name + depth : toCamelCase(name) + (spelling === 'above' ? depth - 1 : depth);
}

/**
 * Declares `spec.options` on `target`. Each long flag ends in `depth`, since an ancestor would consume a flag of the
 * same name.
 */
function declareOptions(Option, target, spec, commandId, depth) {
  const usedShortFlags = new Set();
  for (const { name, shape, short, hasDescription, mandatory, env, hidden, group } of spec.options) {
    const uniqueShortFlag = String.fromCharCode(name.charCodeAt(0) + depth).toUpperCase();
    const shortFlag = short === 'own' || usedShortFlags.has(short) ? uniqueShortFlag : short;
    if (shortFlag) usedShortFlags.add(shortFlag);
    const option = new Option(
      `${shortFlag ? `-${shortFlag}, ` : ''}--${name}${depth}${shape.value}`,
      hasDescription ? `About ${name} in ${commandId}.` : '',
    );
    if (shape.choices) option.choices(shape.choices);
    if (shape.parser) option.argParser(VALUE_PARSERS[shape.parser]);
    if (shape.preset) option.preset(shape.preset);
    if (shape.default !== undefined) option.default(shape.default);
    if (env) option.env(`APP_${uniqueShortFlag}`);
    if (group) option.helpGroup?.(group);
    target.addOption(option.makeOptionMandatory(Boolean(mandatory && !hidden)).hideHelp(Boolean(hidden)));
    if (shape.negation !== undefined) target.option(`--no-${name}${depth}`, shape.negation);
  }
  if (!spec.implies && !spec.conflicts) return;
  const ciOption = new Option(`--ci${depth}`);
  if (spec.implies) ciOption.implies({ [getOptionKey(spec.implies[0], depth)]: spec.implies[1] });
  else ciOption.conflicts(getOptionKey(spec.conflicts, depth));
  target.addOption(ciOption);
}

function declareCommand(Option, target, spec, path, calls) {
  const commandId = ['top', ...path].join('-');
  target.description(`Does ${commandId}.`).allowExcessArguments(false);
  declareOptions(Option, target, spec, commandId, path.length);
  for (const parameter of spec.parameters) target.argument(parameter, `The ${parameter.match(/\w+/)} of ${commandId}.`);
  if (spec.isPositional) target.enablePositionalOptions();
  if (spec.helpText) target.addHelpText('after', `\nClosing ${commandId}.`);
  if (spec.hasAction || spec.commands.length === 0) {
    target.action(() => calls.push({ commandId, args: target.processedArgs, options: target.optsWithGlobals() }));
  }
  for (const subcommandSpec of spec.commands) {
    const subcommand = target.command(subcommandSpec.name, {
      hidden: subcommandSpec.hidden,
      isDefault: subcommandSpec === findDefaultCommand(spec),
    });
    subcommand.aliases([`x${subcommandSpec.name}`, `y${subcommandSpec.name}`].slice(0, subcommandSpec.aliasCount));
    if (subcommandSpec.group) subcommand.helpGroup?.(subcommandSpec.group);
    declareCommand(Option, subcommand, subcommandSpec, [...path, subcommandSpec.name], calls);
  }
}

/**
 * Declares a generated program on `app`. Each action that runs appends `{commandId, args, options}` to
 * `calls`.
 */
export function declareProgram(Option, app, { rootSpec, customHelpMethods, showGlobalOptions, isSorted }, calls) {
  app.configureHelp({
    helpWidth: 1000,
    sortOptions: isSorted,
    sortSubcommands: isSorted,
    showGlobalOptions,
    ...Object.fromEntries(customHelpMethods.map(name => [name, CUSTOM_HELP_METHODS[name]])),
  });
  declareCommand(Option, app, rootSpec, [], calls);
}
