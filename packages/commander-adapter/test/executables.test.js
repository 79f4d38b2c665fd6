// Help for a stand-alone executable, built from its parent's declarations alone. The tests of the colonnade command
// cover reading the executable file.
import { configureCommand, readHelp, renderHelp, withHelp } from 'colonnade/commander';
import { describe, expect, test } from 'vitest';
import { ALL_VERSIONS, runCommanderProgram } from './harness.js';

describe.each(ALL_VERSIONS)('stand-alone executables on commander $major', ({ Command }) => {
  const createProgram = () =>
    withHelp(new Command('app'), { helpCommand: true }).option('--debug').command('make', 'Make it');

  test("shows only the description and a --help hint line on an executable's page", async () => {
    const [make] = (await readHelp(createProgram())).commands;
    expect(renderHelp(make)).toBe("  Make it\n\nRun 'app make --help' for help.");
    expect(runCommanderProgram(createProgram(), 'help make --format markdown').stdout).toBe(
      "# app make\n\nMake it\n\nRun 'app make --help' for help.",
    );
  });

  test('notes unread executables in help --all and help --find, and excludes their hint line from the search', () => {
    const note = 'These commands are separate programs, whose options and subcommands were not read: app make';
    const runProgram = commandLine => runCommanderProgram(withHelp(createProgram(), { width: 100 }), commandLine);
    expect(runProgram('help --find make').stdout).toBe(`app:\n  make  Make it\n\n${note}`);
    expect(runProgram('help --all').stdout.split('\n\n').at(-1)).toBe(note);
    expect(runProgram('help --find arch')).toMatchObject({
      exitCode: 1,
      stderr: `No command or option of app mentions 'arch'.\n${note}`,
    });
  });

  test("shows the options declared for an executable, but not its parent's group or secret", async () => {
    const program = new Command('app').option('--token <t>', 'Key', 'hunter2').command('make [dir]', 'Make it');
    configureCommand(program, { groups: { Access: { options: ['token'] } }, options: { token: { secret: true } } });
    program.commands[0].option('--arch <cpu>', 'Target');
    expect(renderHelp((await readHelp(program)).commands[0])).toBe(
      "  Make it\n\nOptions:\n  --arch <cpu>  Target\n\nRun 'app make --help' for help.",
    );
  });
});
