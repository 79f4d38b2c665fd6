// Declarations for which commander rejects a command line that the page suggests. These are limitations of commander,
// so each command line must have the same result with and without Colonnade.
import { describe, expect, test } from 'vitest';
import { ALL_VERSIONS, createCommanderHarness, runCommanderProgram } from './harness.js';

describe.each(ALL_VERSIONS)('parser limitations on commander $major', ({ Command }) => {
  test.each([
    [
      "under enablePositionalOptions, a parent's options come before its default command's",
      app => app.enablePositionalOptions().option('--quiet').command('serve', { isDefault: true }).option('--open'),
      '--open --quiet',
      "error: unknown option '--quiet'",
    ],
    [
      'a command with subcommands and no action never gets its arguments',
      app => app.argument('[file]').command('serve'),
      'notes.md',
      "error: unknown command 'notes.md'",
    ],
  ])('reports the same error as unmodified commander, because %s', (_, declare, commandLine, expectedMessage) => {
    const unmodifiedProgram = new Command('app');
    declare(unmodifiedProgram);
    expect(runCommanderProgram(unmodifiedProgram, commandLine).stderr).toBe(expectedMessage);
    expect(createCommanderHarness(Command).runProgram(declare, commandLine).stderr).toBe(expectedMessage);
  });
});
