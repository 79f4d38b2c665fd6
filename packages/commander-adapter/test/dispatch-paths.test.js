// Dispatch paths on which commander runs program code without calling the action of a hooked command.
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { configureCommand, mutuallyExclusive, requireOne, withHelp } from 'colonnade/commander';
import * as commander8 from 'commander8';
import { describe, expect, test, vi } from 'vitest';
import { createTempDirectory } from '../../../test/helpers/process.js';
import { ALL_VERSIONS, runCommanderProgram } from './harness.js';

const { tempDirectory, writeTempFile } = createTempDirectory();
const VIOLATION = { stderr: 'error: --json and --csv are mutually exclusive', code: 'colonnade.constraint' };

describe.each(ALL_VERSIONS)(
  'listeners, wildcard commands and executables on commander $major',
  ({ Command, Option, major }) => {
    const createConstrainedProgram = (constraint = mutuallyExclusive) =>
      configureCommand(withHelp(new Command('app')).option('--json').option('--csv'), {
        constraints: [{ constraint, options: ['json', 'csv'] }],
      });

    test.each([
      ['a listener for unknown commands', (app, handler) => app.on('command:*', handler)],
      ['a listener for one command', (app, handler) => app.on('command:go', handler).command('go')],
      ['a command named *', (app, handler) => app.command('* [words...]').action(handler)],
      // commander 12 and later cannot add a `Command` of commander 8.
      ...(major < 12
        ? [['a command of commander 8', (app, handler) => app.addCommand(new commander8.Command('go').action(handler))]]
        : []),
    ])('checks a constraint before running %s', (_, declare) => {
      const handler = vi.fn();
      const runProgram = commandLine => {
        const app = createConstrainedProgram();
        declare(app, handler);
        return runCommanderProgram(app, commandLine);
      };
      expect(runProgram('go --json --csv')).toMatchObject(VIOLATION);
      expect(handler).not.toHaveBeenCalled();
      expect(runProgram('go --json').stderr).toBe('');
      expect(handler).toHaveBeenCalledOnce();
    });

    test('checks a constraint before spawning a stand-alone executable, except for a help request', async () => {
      // Stub `process.on`, since commander would leave its signal listeners on the test process.
      vi.spyOn(process, 'on').mockReturnThis();
      const logFile = path.join(tempDirectory, `${major}.log`);
      const script = `require('node:fs').appendFileSync(${JSON.stringify(logFile)}, process.argv.slice(2) + ';');`;
      const executableFile = writeTempFile(`go${major}.cjs`, script);
      const getErrorMessage = async commandLine => {
        const app = createConstrainedProgram(requireOne).command('go', 'Go', { executableFile });
        const result = runCommanderProgram(app, commandLine);
        if (app.runningCommand) await once(app.runningCommand, 'close');
        return result.stderr;
      };
      expect(await getErrorMessage('go far')).toBe('error: Exactly 1 of --json and --csv is required');
      for (const commandLine of ['go -m --help', 'go --message --help'])
        expect(await getErrorMessage(commandLine)).toBe('error: Exactly 1 of --json and --csv is required');
      for (const commandLine of ['go near --json', 'go --help', 'help go'])
        expect(await getErrorMessage(commandLine)).toBe('');
      expect(fs.readFileSync(logFile, 'utf8')).toBe('near;--help;--help;');
    });

    test.each([
      ['help go', 'no help option', app => app.helpOption(false), '--help'],
      ...(major < 12
        ? []
        : [['help go', 'a hidden one', app => app.addHelpOption(new Option('--ayuda').hideHelp()), '--ayuda']]),
      ['help go', 'an action', app => withHelp(app, { helpCommand: true }).action(() => app.error('ran')), '--help'],
      ['help db go', 'helpCommand', app => withHelp(app, { helpCommand: true }), '--help'],
      ['db help go', 'helpCommand', app => withHelp(app, { helpCommand: true }), '--help'],
    ])(
      'forwards "%s" to the executable as its help flag in a program with %s',
      async (commandLine, _, prepare, expectedFlag) => {
        vi.spyOn(process, 'on').mockReturnThis();
        const logFile = writeTempFile('asked.log', '');
        const executableFile = writeTempFile(
          'asked.cjs',
          `require('node:fs').writeFileSync(${JSON.stringify(logFile)}, String(process.argv.slice(2)));`,
        );
        const app = prepare(createConstrainedProgram(requireOne));
        const owner = commandLine.includes('db') ? app.command('db') : app;
        owner.command('go', 'Go', { executableFile });
        expect(runCommanderProgram(app, commandLine).stderr).toBe('');
        await once(owner.runningCommand, 'close');
        expect(fs.readFileSync(logFile, 'utf8')).toBe(expectedFlag);
      },
    );
  },
);
