import { describe, expect, test } from 'vitest';
import { ALL_VERSIONS, createCommanderHarness } from './harness.js';

const BRIEF_SETTINGS = { errors: 'brief', prefixMatching: true, helpCommand: true };

describe.each(ALL_VERSIONS)('brief errors on commander $major', ({ Command }) => {
  const { runProgram } = createCommanderHarness(Command);
  const build = app => {
    const db = app.option('-v').command('database').alias('db');
    db.command('dump').option('-f, --force').option('--no-cache').option('--out <file>');
  };
  const getErrorMessage = (commandLine, declare = build) =>
    runProgram(declare, commandLine, BRIEF_SETTINGS).stderr.split('\n\n').at(-1);

  test.each(['', 'database', 'db', 'data', '-v db'])(
    'prints the full page instead of a brief error when %j lacks a required subcommand',
    commandLine => {
      const result = runProgram(build, commandLine, BRIEF_SETTINGS);
      expect(result).toEqual(runProgram(build, commandLine, { ...BRIEF_SETTINGS, errors: 'help' }));
      expect(result).toMatchObject({
        exitCode: 1,
        stdout: '',
        stderr: expect.stringMatching(/^Usage: app.*\nCommands:\n/s),
      });
    },
  );

  test.each([
    ['-v', 'Error: Missing command\nCommands: database, help'],
    ['db -v', 'Error: Missing command\nCommands: dump, help'],
  ])('reports a missing command briefly when %j also contains an option', (commandLine, expected) => {
    expect(getErrorMessage(commandLine)).toBe(expected);
  });

  test.each([
    ['--force=true', '--force takes no value'],
    ['--no-cache=', '--no-cache takes no value'],
    ['--help=1', '--help takes no value'],
    ['-f=true', '-f takes no value'],
    ['-v=2', '-v takes no value'],
    ['--forse=true', 'Unknown option --forse\nDid you mean --force?'],
  ])('reports that a boolean flag takes no value, or that the flag is unknown: %s', (arg, expected) => {
    expect(getErrorMessage(`db dump ${arg}`)).toBe(`Error: ${expected}`);
  });

  test.each(['db dump --forse', 'databsae', 'db dupm', 'help databsae', 'help db dupm --all', 'help --fidn'])(
    'omits the suggestion for %j after showSuggestionAfterError(false)',
    commandLine => {
      const [errorLine, suggestion] = getErrorMessage(commandLine).split('\n');
      expect(suggestion).toMatch(/^Did you mean/);
      expect(getErrorMessage(commandLine, app => build(app.showSuggestionAfterError(false)))).toBe(errorLine);
    },
  );
});
