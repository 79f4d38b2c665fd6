import { describe, expect, test } from 'vitest';
import { ALL_VERSIONS, createCommanderHarness } from './harness.js';

const PREFIX_SETTINGS = { prefixMatching: true, helpCommand: true };

describe.each(ALL_VERSIONS)('prefix matching on commander $major', ({ Command }) => {
  const { runProgram, getHelp } = createCommanderHarness(Command);

  function recordActionCalls(commandLine) {
    const calls = [];
    const recordCall = (...args) => calls.push([args.at(-1).name(), ...args.slice(0, -1)]);
    runProgram(
      app => {
        app.enablePositionalOptions().option('-v').option('--dry-run').option('--name <text>');
        app.command('delete').option('--dry-run').action(recordCall);
        app.command('run <cmd...>').passThroughOptions().action(recordCall);
      },
      commandLine,
      PREFIX_SETTINGS,
    );
    return calls;
  }

  test.each([
    ['-v del --dry-run', ['delete', { dryRun: true }]],
    ['--name ru del --dry-run', ['delete', { dryRun: true }]],
    ['-v ru node -v', ['run', ['node', '-v'], {}]],
    ['ru del', ['run', ['del'], {}]],
  ])('expands only the command prefix in %s with enablePositionalOptions', (commandLine, expectedCall) => {
    expect(recordActionCalls(commandLine)).toEqual([expectedCall]);
  });

  test.each([
    ['-- del', ['app']],
    ['db -- du', ['db']],
    ['-- db du', ['db']],
    ['db du -- x', ['dump']],
    ['del -- x', ['delete']],
  ])('expands no argument after -- as a command prefix in %s', (commandLine, expected) => {
    const executedCommands = [];
    const addRecordingAction = command =>
      command.allowExcessArguments().action(() => executedCommands.push(command.name()));
    const build = app => {
      addRecordingAction(addRecordingAction(app).command('delete'));
      addRecordingAction(addRecordingAction(app.command('db')).command('dump'));
    };
    runProgram(build, commandLine, PREFIX_SETTINGS);
    expect(executedCommands).toEqual(expected);
  });

  test.each(['--watch --env dev', 'other --env dev'])(
    'does not expand an option value that is a command prefix in %s',
    commandLine => {
      const receivedOptions = [];
      const build = app => {
        const recordOptions = () => receivedOptions.push(app.opts());
        app.option('--env <name>').command('devices').action(recordOptions);
        app.command('serve', { isDefault: true }).allowExcessArguments().option('--watch').action(recordOptions);
      };
      runProgram(build, commandLine, PREFIX_SETTINGS);
      expect(receivedOptions).toEqual([{ env: 'dev' }]);
    },
  );

  test.each(['help build', 'hel bu'])(
    'prints the page of build for %s and does not run the default command',
    commandLine => {
      const executedCommands = [];
      const build = app => {
        app.enablePositionalOptions().action(() => executedCommands.push('app'));
        app.command('serve', { isDefault: true }).action(() => executedCommands.push('serve'));
        app.command('build').action(() => executedCommands.push('build'));
      };
      expect([runProgram(build, commandLine, PREFIX_SETTINGS).stdout, executedCommands]).toEqual([
        getHelp(build, 'build', PREFIX_SETTINGS),
        [],
      ]);
    },
  );
});
