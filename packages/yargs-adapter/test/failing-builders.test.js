// Tests the help command and `readHelp` on programs in which a command's builder throws.
import { readHelp, withHelp } from 'colonnade/yargs';
import { describe, expect, test, vi } from 'vitest';
import { dedentPage } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, createYargsHarness } from '../../../test/helpers/yargs.js';

const SETTINGS = { helpCommand: true };
const FAILURE_NOTE = 'Could not read app build, app test: its builder failed: no workspace';

function throwError(y) {
  y.option('partial', {}).command('partial', 'Declared before the error');
  throw new Error('no workspace');
}

describe.each(ALL_VERSIONS)('failing builders on yargs $version', ({ yargs, major }) => {
  const { createParser, runProgram } = createYargsHarness(yargs);
  const buildProgram = y =>
    y
      .command('build', 'Build it', throwError)
      .command('new', 'Create it', c => c.option('name', { type: 'string' }).command('app', 'An app'))
      .command('test', 'Test it', throwError);

  test('lists all commands for help --all, and names those whose builder throws', async () => {
    expect(await runProgram(buildProgram, 'help --all', SETTINGS)).toMatchObject({
      code: 0,
      stderr: '',
      stdout: dedentPage`
        Commands:
          app build              Build it
          app new                Create it
          app new app            An app
          app test               Test it
          app help [command...]  Show help, or search it with --find

        ${FAILURE_NOTE}
      `,
    });
  });

  test('names the commands whose builder throws for help --find, with and without a match', async () => {
    expect((await runProgram(buildProgram, 'help --find name', SETTINGS)).stdout).toBe(
      `app new:\n  --name <name>\n\n${FAILURE_NOTE}`,
    );
    expect(await runProgram(buildProgram, 'help --find partial', SETTINGS)).toMatchObject({
      code: 1,
      stderr: `No command or option of app mentions 'partial'.\n${FAILURE_NOTE}`,
    });
  });

  test('prints placeholders for unreadable commands and exits with 1 for help --format markdown', async () => {
    const { code, stdout, stderr } = await runProgram(buildProgram, 'help --format markdown', SETTINGS);
    expect([code, stderr]).toEqual([1, FAILURE_NOTE]);
    expect(stdout).toContain("## app build\n\nBuild it\n\nRun 'app build --help' for help.\n\n## app new\n");
  });

  test('runs no builder of another command for "help new --all"', async () => {
    const builder = vi.fn();
    const { code, stdout } = await runProgram(
      y => buildProgram(y).command('other', 'Other', builder),
      'help new --all',
      SETTINGS,
    );
    expect([code, stdout, builder.mock.calls]).toEqual([
      0,
      'Commands:\n  app new      Create it\n  app new app  An app',
      [],
    ]);
  });

  test("searches the sibling commands when the default command's builder throws", async () => {
    const { code, stdout } = await runProgram(
      y => buildProgram(y).command('$0', false, throwError),
      'help --find name',
      SETTINGS,
    );
    expect([code, stdout.split('\n\n').slice(0, 2)]).toEqual([
      0,
      ['app new:\n  --name <name>', 'Could not read app: the builder of its default command failed: no workspace'],
    ]);
  });

  test('translates the note about a failed builder into the locale of the program', async () => {
    expect((await runProgram(y => buildProgram(y).locale('de'), 'help --all', SETTINGS)).stdout).toContain(
      'app build, app test konnte nicht gelesen werden',
    );
  });

  test('rejects readHelp with an error that names each unreadable command and has the original error as its cause', async () => {
    await expect(readHelp(buildProgram(createParser()))).rejects.toMatchObject({
      message: ['build', 'test']
        .map(name => `cannot read the help of "app ${name}": its builder failed: no workspace`)
        .join('\n'),
      cause: { message: 'no workspace' },
    });
  });

  test.skipIf(major === 16)('rejects readHelp with the name of a command whose async builder rejects', async () => {
    const y = createParser().command('load', 'Load it', () => Promise.reject(new Error('offline')));
    await expect(readHelp(y)).rejects.toThrow('cannot read the help of "app load": its builder failed: offline');
  });

  test("masks a secret default and the value of a credential environment variable in a builder's error", async () => {
    vi.stubEnv('OPENAI_KEY', 'k3Vq81Lm40Xw55cRt7Ya');
    const y = withHelp(createParser()).option('pin', { secret: true, default: '4711' });
    y.command('login', 'Log in', () => {
      throw new Error(`4711 and ${process.env.OPENAI_KEY} were refused`);
    });
    await expect(readHelp(y)).rejects.toMatchObject({
      message: 'cannot read the help of "app login": its builder failed: *** and *** were refused',
      cause: { message: '*** and *** were refused' },
    });
  });
});
