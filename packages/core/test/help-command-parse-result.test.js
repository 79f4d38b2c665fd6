// A program that continues after parsing gets the same parse result from every form of the help command as from
// `--help`.
import * as onCommander from 'colonnade/commander';
import * as onYargs from 'colonnade/yargs';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { getFastCheckParameters, SWEEP } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, captureYargsOutput } from '../../../test/helpers/yargs.js';
import { ALL_VERSIONS as COMMANDERS, runCommanderProgram } from '../../commander-adapter/test/harness.js';

const SETTINGS = { helpCommand: true };
const topics = { formats: { summary: 'What is written', text: 'Only SQL.' } };

/** Generates `helpCommandArgs`, which use the help command, and the equivalent `helpFlagArgs`, which use `--help`. */
const argumentPairArbitrary = fc
  .record({
    leadingArgs: fc.constantFrom([], ['--verbose']),
    commandPath: fc.constantFrom([], ['db'], ['db', 'dump']),
    helpIndex: fc.nat(1),
    trailingArgs: fc.constantFrom(
      [],
      ['--all'],
      ['--find', 'dump'],
      ['--find', '--force'],
      ...['json', 'markdown', 'man'].map(format => ['--format', format]),
      ['--all', '--help'],
    ),
  })
  .map(({ leadingArgs, commandPath, helpIndex, trailingArgs }) => ({
    helpCommandArgs: [...leadingArgs, ...commandPath.toSpliced(helpIndex, 0, 'help'), ...trailingArgs],
    helpFlagArgs: [...leadingArgs, ...commandPath, '--help'],
  }));
const FIXED_ARGUMENT_PAIRS = ['help formats', 'help help', 'help formats --format man'].map(line => ({
  helpCommandArgs: line.split(' '),
  helpFlagArgs: ['--help'],
}));
const caseArbitrary = fc.oneof(
  { weight: 4, arbitrary: argumentPairArbitrary },
  fc.constantFrom(...FIXED_ARGUMENT_PAIRS),
);

describe.each(ALL_VERSIONS)('the parse result of the help command on yargs $version', ({ yargs, major }) => {
  const PARSE_MODES = {
    'exitProcess(false)': async (y, args) => ({ argv: await y.exitProcess(false).parse(args) }),
    'a parse callback': (y, args) =>
      new Promise(resolve =>
        y.parse(args, (error, argv, output) => resolve({ error, argv, hasOutput: output !== '' })),
      ),
  };

  async function getParseResult(parseMode, args, isAsync) {
    const handlerCalls = [];
    const y = onYargs.withHelp(yargs([]), SETTINGS).scriptName('app').alias('help', 'h').boolean('verbose');
    const buildDbCommand = subcommand =>
      subcommand.command('dump', 'Dump', { force: { type: 'boolean' } }, () => handlerCalls.push('dump'));
    y.option('format', { default: 'sql' }).command(
      'db',
      'Databases',
      isAsync ? async subcommand => buildDbCommand(subcommand) : buildDbCommand,
    );
    const { result, stderr, thrown } = await captureYargsOutput(onYargs.configureCommand(y, { topics }), () =>
      PARSE_MODES[parseMode](y, args),
    );
    // `argv._` is excluded from the comparison, because it differs: it includes the name of a topic.
    return { ...result, argv: { ...result?.argv, _: undefined }, handlerCalls, stderr, thrown };
  }

  test.each(Object.keys(PARSE_MODES))(
    'gives the same parse result for the help command as for --help with %s',
    SWEEP,
    parseMode =>
      fc.assert(
        fc.property(caseArbitrary, fc.boolean(), async ({ helpCommandArgs, helpFlagArgs }, isAsyncRequested) => {
          const isAsync = isAsyncRequested && major > 16;
          const result = await getParseResult(parseMode, helpCommandArgs, isAsync);
          expect(result, helpCommandArgs.join(' ')).toEqual(await getParseResult(parseMode, helpFlagArgs, isAsync));
          expect(result).toMatchObject({ argv: { help: true, h: true, format: 'sql' }, handlerCalls: [] });
        }),
        getFastCheckParameters(60),
      ),
  );

  test.each(['help nope', 'help --find nope'])(
    'passes an error and argv.help to the parse callback for %j',
    async line => {
      const y = onYargs.withHelp(yargs([]), SETTINGS).command('db', 'Databases');
      const { result } = await captureYargsOutput(y, () => PARSE_MODES['a parse callback'](y, line));
      expect(result).toMatchObject({ error: expect.any(Error), argv: { help: true } });
    },
  );
});

describe.each(COMMANDERS)('the parse result of the help command on commander $major', ({ Command }) => {
  function getParseResult(args) {
    const app = onCommander
      .withHelp(new Command('app'), SETTINGS)
      .option('--verbose')
      .option('--format <f>', '', 'sql');
    app.command('db').command('dump').description('Dump').option('--force');
    const { stdout, ...exitState } = runCommanderProgram(onCommander.configureCommand(app, { topics }), args);
    return { ...exitState, hasOutput: stdout !== '', format: app.opts().format };
  }

  test('gives the same parse result for the help command as for --help with exitOverride()', SWEEP, async () => {
    await fc.assert(
      fc.property(caseArbitrary, ({ helpCommandArgs, helpFlagArgs }) => {
        expect(getParseResult(helpCommandArgs), helpCommandArgs.join(' ')).toEqual(getParseResult(helpFlagArgs));
      }),
      getFastCheckParameters(60),
    );
  });
});
