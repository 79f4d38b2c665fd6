import { describe, expect, test } from 'vitest';
import { ALL_VERSIONS, createCommanderHarness } from './harness.js';

describe.each(ALL_VERSIONS)('usage line on commander $major', ({ Command }) => {
  const { getHelp, runProgram } = createCommanderHarness(Command);
  const renderUsage = (...args) => getHelp(...args).split('\n\n')[0];

  test.each([
    ['-t, --tag <t...>', 'option', 'app [--tag=<t>] [options] <command>', '--tag=a --tag=b'],
    ['-t [t...]', 'option', 'app [-t<t>] [options] <command>', '-ta -tb'],
    ['--tag <t...>', 'requiredOption', 'app --tag=<t> [options] <command>', '--tag=a --tag=b'],
  ])(
    'joins the variadic option %s to its value before a command with enablePositionalOptions',
    (flags, method, expectedUsage, optionArgs) => {
      let optionValues;
      const build = app => {
        const recordValues = (_, command) => {
          optionValues = Object.values(command.optsWithGlobals());
        };
        app.enablePositionalOptions()[method](flags).command('build').option('--fast').action(recordValues);
      };
      expect(renderUsage(build)).toBe(`Usage: ${expectedUsage}`);
      runProgram(build, `${optionArgs} build --fast`);
      expect(optionValues).toEqual([true, ['a', 'b']]);
    },
  );

  test('shows <command> and omits the declared arguments when a command has subcommands and no action', () => {
    const build = app => app.argument('[file]').command('run');
    expect(renderUsage(build)).toBe('Usage: app [options] <command>');
    expect(runProgram(build, 'notes.txt').code).toBe('commander.unknownCommand');
  });
});
