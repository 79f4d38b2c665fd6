import { withHelp } from 'colonnade/yargs';
import * as fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { getFastCheckParameters, SWEEP } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, captureYargsOutput, createYargsHarness } from '../../../test/helpers/yargs.js';
import { COMMAND_NAMES, declareRandomProgram, programArbitrary } from './random-programs.js';

describe.each(ALL_VERSIONS)('command prefixes on yargs $version', ({ yargs }) => {
  const { createParser, runProgram } = createYargsHarness(yargs);

  describe('prefixMatching with arguments that unmodified yargs accepts', () => {
    const listExecutedHandlers = async (buildProgram, commandLine, settings = { prefixMatching: true }) => {
      const handlerNames = [];
      await runProgram(y => buildProgram(y, name => () => handlerNames.push(name)), commandLine, settings);
      return handlerNames;
    };

    test('treats an argument as a positional value even if it is a prefix of a subcommand', async () => {
      const buildProgram = (y, createHandler) =>
        y.command(
          'branch [name]',
          'B',
          c => c.command('delete-all', 'D', {}, createHandler('delete-all')),
          createHandler('branch'),
        );
      expect(await listExecutedHandlers(buildProgram, 'branch del')).toEqual(['branch']);
      expect(await listExecutedHandlers(buildProgram, 'br delete-all')).toEqual(['delete-all']);
    });

    test('expands a prefix when the positional is only a placeholder for a required subcommand', async () => {
      const buildProgram = (y, createHandler) =>
        y.command('config <action>', 'C', c => c.command('get', 'G', {}, createHandler('get')).demandCommand());
      expect(await listExecutedHandlers(buildProgram, 'config g')).toEqual(['get']);
    });

    test("does not expand the parent's name as a prefix of its default command's subcommand", async () => {
      const buildProgram = (y, createHandler) =>
        y.command('run', 'R', c =>
          c.command('$0', 'D', d => d.command('run-all', 'A', {}, createHandler('run-all')), createHandler('default')),
        );
      expect(await listExecutedHandlers(buildProgram, 'run')).toEqual(['default']);
    });

    test("does not expand the name of a default command's subcommand or a value of its array option", async () => {
      const createDefaultBuilder = createHandler => d => d.array('tags').command('b', 'B', {}, createHandler('b'));
      const buildProgram = (y, createHandler) =>
        y
          .command('build', 'Build', {}, createHandler('build'))
          .command('$0', 'D', createDefaultBuilder(createHandler), createHandler('default'));
      expect(await listExecutedHandlers(buildProgram, 'b')).toEqual(['b']);
      expect(await listExecutedHandlers(buildProgram, '--tags x bu')).toEqual(['default']);
      expect(await listExecutedHandlers(buildProgram, 'bu')).toEqual(['build']);
      const callback = vi.fn();
      buildProgram(withHelp(createParser(), { prefixMatching: true }), () => () => {}).parse(['bu'], callback);
      expect(callback).toHaveBeenCalledTimes(1);
    });

    test(
      'runs the same handlers as unmodified yargs for every command line that a random program accepts',
      SWEEP,
      async () => {
        const argumentArbitrary = fc.constantFrom(
          ...COMMAND_NAMES,
          'b',
          'se',
          'dep',
          'x',
          'xb',
          'add',
          '--alpha',
          '--force',
          '-q',
        );
        const argumentListsArbitrary = fc.array(fc.array(argumentArbitrary, { maxLength: 4 }), {
          minLength: 6,
          maxLength: 6,
        });
        const removeRequiredOptions = ({ options, commands, ...body }) => ({
          ...body,
          options: options.map(option => ({ ...option, isRequired: undefined })),
          commands: commands.map(command => ({ ...command, body: removeRequiredOptions(command.body) })),
        });
        await fc.assert(
          fc.property(programArbitrary, argumentListsArbitrary, async (generatedSpec, argumentLists) => {
            const programSpec = { ...generatedSpec, body: removeRequiredOptions(generatedSpec.body), strict: true };
            const runWithSettings = async (args, settings) => {
              const handlers = [];
              const y = settings ? withHelp(createParser(args), settings) : createParser(args);
              const { code } = await captureYargsOutput(y, () =>
                declareRandomProgram(y, programSpec, { onHandlerCall: path => handlers.push(path) }).parse(),
              );
              return { code, handlers };
            };
            for (const args of argumentLists) {
              const unmodifiedOutcome = await runWithSettings(args);
              if (unmodifiedOutcome.code === undefined)
                expect(await runWithSettings(args, { prefixMatching: true }), args.join(' ')).toEqual(
                  unmodifiedOutcome,
                );
            }
          }),
          getFastCheckParameters(40),
        );
      },
    );
  });
});
