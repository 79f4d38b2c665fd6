// Property test that runs random programs with and without `withHelp`, and compares the results.
import { withHelp } from 'colonnade/yargs';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { getFastCheckParameters, SWEEP } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, captureYargsOutput } from '../../../test/helpers/yargs.js';

const OPTION_NAMES = ['alpha', 'dry-run', 'maxJobs', 'db.host', 'q', 'no-wait'];
const COMMAND_NAMES = ['build', 'serve', 'deploy'];
const createOptionalArbitrary = arbitrary => fc.option(arbitrary, { freq: 2, nil: undefined });
const createRareArbitrary = arbitrary =>
  fc.oneof({ weight: 5, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });

const optionArbitrary = fc.record({
  name: fc.constantFrom(...OPTION_NAMES),

  hasAlias: fc.boolean(),
  type: createOptionalArbitrary(fc.constantFrom('string', 'number', 'boolean', 'array', 'count')),
  default: createRareArbitrary(fc.constantFrom('Dflt', 731, true, ['Item1', 'Item2'])),
  choices: createRareArbitrary(fc.constant(['Red', 'Green', 'Dflt'])),
  group: createRareArbitrary(fc.constantFrom('Input:', 'Output')),
  demandOption: createRareArbitrary(fc.constant(true)),
  deprecated: createRareArbitrary(fc.constant('Outdated')),
  hidden: createRareArbitrary(fc.constant(true)),
});

const createBodyArbitrary = depth =>
  fc.record({
    options: fc.uniqueArray(optionArbitrary, { selector: option => option.name, maxLength: 4 }),
    example: fc.boolean(),
    epilog: fc.boolean(),
    usage: createRareArbitrary(fc.constant(true)),
    strict: createRareArbitrary(fc.constant(true)),
    demandCommand: createRareArbitrary(fc.constant(true)),
    commands:
      depth === 0
        ? fc.constant([])
        : fc.uniqueArray(createCommandArbitrary(depth - 1), { selector: command => command.name, maxLength: 3 }),
  });

const createCommandArbitrary = depth =>
  fc.record({
    name: fc.constantFrom(...COMMAND_NAMES),
    parameter: fc.constantFrom('', '', ' <file>', ' [file]', ' [file..]'),
    hasAlias: fc.boolean(),
    isDefault: createRareArbitrary(fc.constant(true)),
    hidden: createRareArbitrary(fc.constant(true)),
    body: createBodyArbitrary(depth),
  });

const argumentArbitrary = fc.constantFrom(
  ...COMMAND_NAMES,
  'xbuild',
  'value',
  '7',
  '--alpha',
  '--dry-run',
  '--max-jobs=3',
  '-q',
  '--bogus',
  '--db.host=h',
);
const commandLineArbitrary = fc
  .tuple(
    fc.array(fc.constantFrom(...COMMAND_NAMES), { maxLength: 2 }),
    fc.array(argumentArbitrary, { maxLength: 3 }),
    fc.constantFrom([], [], ['--help'], ['help'], ['--version']),
  )
  .map(segments => segments.flat());

function declareProgram(y, spec, path, calls) {
  for (const { name, hasAlias, ...rest } of spec.options) {
    // `describe` and `global` depend on the option name and are not random: if a redeclaration changed them, yargs'
    // built-in help would show stale values.
    const hasDescription = name !== 'alpha';
    if (name === 'maxJobs') Object.assign(rest, { global: false, hidden: undefined });
    const definedEntries = Object.entries(rest).filter(([, value]) => value !== undefined);
    const alias = hasAlias ? { alias: `x${name.replace('.', '')}` } : {};
    y.option(name, {
      ...Object.fromEntries(definedEntries),
      ...alias,
      describe: hasDescription ? `About${name}` : undefined,
    });
  }
  if (spec.example) y.example(`$0 Sample${path}`, `Shows${path}`);
  if (spec.epilog) y.epilog(`Closing${path}`);
  if (spec.usage) y.usage(`Usage: $0 ${path.split(/(?=build|serve|deploy)/).join(' ')} <Things${path}>`);
  if (spec.strict) y.strict();
  if (spec.demandCommand) y.demandCommand();
  const defaultName = spec.commands.find(command => command.isDefault && command.body.commands.length === 0)?.name;
  for (const { name, parameter, hasAlias, hidden, body } of spec.commands) {
    const builder = commandYargs => {
      if (parameter) commandYargs.positional('file', { describe: `File${path}${name}` });
      return declareProgram(commandYargs, body, path + name, calls);
    };
    const names = [name + parameter, ...(hasAlias ? [`x${name}`] : []), ...(name === defaultName ? ['$0'] : [])];
    const description = hidden && name !== defaultName ? false : `Does${path}${name}`;
    y.command(names, description, builder, argv => calls.push([path + name, structuredClone(argv)]));
  }
  return y;
}

async function recordBehaviour(yargs, spec, args, attachOrder) {
  const calls = [];
  const observation = await captureYargsOutput(yargs(args).scriptName('app').version('1.2.3').wrap(null), y => {
    if (attachOrder === 'first') withHelp(y);
    declareProgram(y, spec, '', calls);
    if (attachOrder === 'last') withHelp(y);
    return y.parse();
  });
  return { ...observation, calls };
}

/** Matches the type tags and headings of yargs' built-in help, which Colonnade renders differently. */
const BUILT_IN_NOTATION =
  /^(boolean|string|number|array|choices|default|aliases|command|Options|Positionals|required)$/;
const splitWords = text => text.match(/\w+/g) ?? [];

// yargs 17.0 is excluded: after a default command's builder has run, its built-in help shows the texts of the wrong
// command.
describe.each(ALL_VERSIONS.filter(({ version }) => version !== '17.0'))(
  'equivalence with unmodified yargs $version',
  ({ yargs }) => {
    test(
      'gives the same argv, handler calls, exit code and error with withHelp, and keeps every word of the built-in help',
      SWEEP,
      async () => {
        await fc.assert(
          fc.property(
            createBodyArbitrary(2),
            commandLineArbitrary,
            fc.constantFrom('first', 'last'),
            async (spec, args, attachOrder) => {
              const unmodified = await recordBehaviour(yargs, spec, args);
              const adapted = await recordBehaviour(yargs, spec, args, attachOrder);
              const summarizeBehaviour = ({ result, calls, code, thrown, stdout, stderr }) => ({
                result,
                calls,
                code,
                thrown: thrown?.message,
                streams: [Boolean(stdout), Boolean(stderr)],
                message: stderr.split('\n\n').at(-1),
              });
              expect(summarizeBehaviour(adapted)).toEqual(summarizeBehaviour(unmodified));

              const printedWords = new Set(splitWords(adapted.stdout + adapted.stderr));
              // Names in `args` are exempt: Colonnade's usage line has canonical command names, whereas yargs repeats
              // the alias from the command line.
              const missingWords = splitWords(unmodified.stdout + unmodified.stderr).filter(
                word => !printedWords.has(word) && !BUILT_IN_NOTATION.test(word) && !args.includes(word),
              );
              expect(
                missingWords,
                `${unmodified.stdout}${unmodified.stderr}\n\n${adapted.stdout}${adapted.stderr}`,
              ).toEqual([]);
            },
          ),
          getFastCheckParameters(150),
        );
      },
    );
  },
);
