import { withHelp } from 'colonnade/commander';
import * as commander9 from 'commander9';
import * as commander12 from 'commander12';
import * as commander14 from 'commander14';
import * as commander15 from 'commander15';

import { selectTestedVersions } from '../../../test/helpers/text.js';

const COMMANDER_BY_MAJOR = { 9: commander9, 12: commander12, 14: commander14, 15: commander15 };
export const ALL_VERSIONS = selectTestedVersions(
  Object.entries(COMMANDER_BY_MAJOR).map(([major, commander]) => ({ major: Number(major), ...commander })),
);

const flattenCommands = command => [command, ...command.commands.flatMap(flattenCommands)];

/**
 * Calls `action(program)` with output and exit intercepted. Returns `stdout` and `stderr`, plus `exitCode`, `code` and
 * `message` if the program exits.
 */
export function captureCommanderOutput(program, action) {
  const result = { stdout: '', stderr: '' };
  const createWriter = streamName => text => {
    result[streamName] += text;
  };
  for (const command of flattenCommands(program))
    command.exitOverride().configureOutput({ writeOut: createWriter('stdout'), writeErr: createWriter('stderr') });
  try {
    action(program);
  } catch (error) {
    if (error.exitCode === undefined) throw error;
    Object.assign(result, { exitCode: error.exitCode, code: error.code, message: error.message });
  }
  return { ...result, stdout: result.stdout.trimEnd(), stderr: result.stderr.trimEnd() };
}

export function runCommanderProgram(program, commandLine) {
  const args = Array.isArray(commandLine) ? commandLine : commandLine.split(' ').filter(Boolean);
  return captureCommanderOutput(program, () => program.parse(args, { from: 'user' }));
}

/** Returns test helpers that build and run a program named `app` with the given `Command` class. */
export function createCommanderHarness(Command) {
  const runProgram = (build, commandLine, settings) => {
    const program = withHelp(new Command('app'), settings);
    build(program);
    return runCommanderProgram(program, commandLine);
  };
  return {
    runProgram,
    getHelp: (build, commandLine = '', settings) => runProgram(build, `${commandLine} --help`, settings).stdout,
  };
}
