import { withHelp } from 'colonnade/yargs';
import { describe, expect, test, vi } from 'vitest';
import { extractSection } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, captureYargsOutput, createYargsHarness } from '../../../test/helpers/yargs.js';

describe.each(ALL_VERSIONS)('command matching on yargs $version', ({ yargs, major }) => {
  const { createParser, getHelp, runProgram, getErrorMessage } = createYargsHarness(yargs);
  const declareProgram = (y, handler = () => {}) =>
    y
      .strict()
      .command(['add', 'new'], 'Add', c =>
        c.command('combined [name]', 'Both', {}, handler).command('single', 'One', {}, handler),
      )
      .command('list', 'List', {}, handler)
      .command('listen', 'Listen', {}, handler)
      .command('debug', false, {}, handler);

  describe('prefixMatching', () => {
    const settings = { prefixMatching: true };

    test("runs a command by its full name when the default command's builder throws", async () => {
      const handler = vi.fn();
      const buildProgram = y =>
        y.command('install', 'Install', {}, handler).command('$0', 'Start', () => JSON.parse('{'));
      await runProgram(buildProgram, 'install', settings);
      expect(handler).toHaveBeenCalledOnce();
      // The default builder throws, so the adapter cannot determine whether `inst` is a prefix, and leaves the argument
      // to yargs.
      expect((await runProgram(buildProgram, 'inst', settings)).thrown).toBeInstanceOf(SyntaxError);
      expect(handler).toHaveBeenCalledOnce();
    });

    test("keeps a translated heading on another command's page when the default builder overrides it with updateStrings", async () => {
      const buildProgram = y =>
        y
          .locale('de')
          .command('install', 'Install')
          .command('$0', 'Start', c => c.updateStrings({ 'Options:': 'Schalter:' }));
      expect((await runProgram(buildProgram, 'inst --help', settings)).stdout).toContain('\nOptionen:\n');
    });

    test.each([
      ['a c', ['add', 'combined']],
      ['ne s', ['add', 'single']],
      ['new single', ['add', 'single']],
      ['list', ['list']],
      ['liste', ['listen']],
      ['debug', ['debug']],
    ])('resolves the arguments "%s" to canonical command names', async (commandLine, expectedPath) => {
      const handler = vi.fn();
      const { stderr } = await runProgram(y => declareProgram(y, handler), commandLine, settings);
      expect([stderr, ...handler.mock.calls.map(([argv]) => argv._)]).toEqual(['', expectedPath]);
    });

    test('does not expand a positional value that is also a prefix of a command name', async () => {
      expect((await runProgram(declareProgram, 'a c s', settings)).result.name).toBe('s');
    });

    test('shows canonical command names in the usage line when --help follows prefixes', async () => {
      expect(await getHelp(declareProgram, 'a c', settings)).toMatch(/^Usage: app add combined /);
    });

    test('reports the matches of an ambiguous prefix, and does not run the default command', async () => {
      const handler = vi.fn();
      const buildProgram = y => declareProgram(y, handler).command('$0', false, {}, handler);
      const message = "Ambiguous command 'li'. It could be: list, listen";
      expect(await getErrorMessage(buildProgram, 'li', settings)).toBe(message);
      const fail = vi.fn();
      await runProgram(y => buildProgram(y).fail(fail), 'li', settings);
      expect([fail.mock.calls.map(([text]) => text), handler.mock.calls]).toEqual([[message], []]);
    });

    test('expands a prefix in the arguments before the subcommand parses them again', async () => {
      const buildProgram = y =>
        y.option('v', { type: 'boolean', global: false }).command('delete [file]', 'Delete', {}, () => {});
      for (const commandLine of ['-v del a', ['-v', 'del', 'a']])
        expect(buildProgram(withHelp(createParser(), settings)).parse(commandLine)).toEqual(
          buildProgram(createParser()).parse('-v delete a'),
        );
    });

    test.skipIf(major === 16).each([
      ['an async function', declareCommands => async y => declareCommands(y)],
      ['a function that returns a promise', declareCommands => y => Promise.resolve(y).then(declareCommands)],
    ])('does not expand a prefix if the default builder is %s', async (_, createBuilder) => {
      const executedCommands = [];
      const builder = createBuilder(y => y.command('st', 'Status', {}, () => executedCommands.push('st')));
      await runProgram(
        y => y.command('stop', 'Stop', {}, () => executedCommands.push('stop')).command('$0', 'Go', builder),
        'st',
        settings,
      );
      expect(executedCommands).toEqual(['st']);
    });

    test('expands a prefix if the default command has no positionals, and counts its subcommands as candidates', async () => {
      const executedCommands = [];
      const buildProgram = y =>
        y
          .command('delete', 'Delete', {}, () => executedCommands.push('delete'))
          .command('$0', 'Go', c => c.command('deploy', 'Up'));
      await runProgram(buildProgram, 'del', settings);
      expect(executedCommands).toEqual(['delete']);
      expect(await getErrorMessage(buildProgram, 'd', settings)).toBe(
        "Ambiguous command 'd'. It could be: delete, deploy",
      );
    });

    test('does not expand a prefix for a hidden command, without prefixMatching, or if the default command has positionals', async () => {
      expect(await getErrorMessage(declareProgram, 'deb', settings)).toBe('Unknown argument: deb');
      expect(await getErrorMessage(declareProgram, 'liste')).toBe('Unknown argument: liste');
      expect(
        (await runProgram(y => declareProgram(y).command('$0 <file>', 'Open'), 'liste', settings)).result.file,
      ).toBe('liste');
    });
  });

  describe('helpCommand', () => {
    const settings = { helpCommand: true, prefixMatching: true };

    test.each([
      ['help', ''],
      ['help add', 'add'],
      ['help new combined', 'add combined'],
      ['add help single', 'add single'],
      ['help a c', 'add combined'],
      ['help add combined Ann', 'add combined'],
    ])('prints the same page as --help and runs no handler for "%s"', async (commandLine, commandPath) => {
      const handler = vi.fn();
      const result = await runProgram(y => declareProgram(y, handler).exitProcess(false), commandLine, settings);
      expect(result).toMatchObject({ stdout: await getHelp(declareProgram, commandPath, settings), stderr: '' });
      expect(handler).not.toHaveBeenCalled();
    });

    test('lists the help command, and runs it when the --help option is disabled', async () => {
      const { stdout, code } = await runProgram(y => y.help(false).command('run', 'Run'), 'help', settings);
      expect([extractSection(stdout, 'Commands'), code]).toEqual([
        'Commands:\n  run                Run\n  help [command...]  Show help, or search it with --find',
        0,
      ]);
    });

    test("runs the program's own help command instead of the built-in one", async () => {
      expect(
        (await runProgram(y => declareProgram(y).command('help <topic>', 'Topics'), 'help add', settings)).result.topic,
      ).toBe('add');
    });

    describe('the flags --all, --find and --format', () => {
      const withDelay = builder => async y => {
        await new Promise(resolve => setTimeout(resolve, 1));
        return builder(y);
      };
      const EXPECTED_COMMAND_LIST = 'Commands:\n  app db       Data\n  app db dump  Save';

      test.skipIf(major === 16).each(['help db --all', 'db help --all'])(
        'awaits async builders and runs no middleware or handler for "%s"',
        async commandLine => {
          const handler = vi.fn();
          const declareDumpCommand = y =>
            y.middleware(handler).command(
              'dump',
              'Save',
              withDelay(c => c.option('to', {})),
              handler,
            );
          for (const builder of [declareDumpCommand, withDelay(declareDumpCommand)]) {
            const buildProgram = y => y.middleware(handler).command('db', 'Data', builder, handler);
            expect(await runProgram(buildProgram, commandLine, settings)).toMatchObject({
              stdout: EXPECTED_COMMAND_LIST,
              stderr: '',
              code: 0,
            });
            expect(await runProgram(y => buildProgram(y).exitProcess(false), commandLine, settings)).toMatchObject({
              stdout: EXPECTED_COMMAND_LIST,
              stderr: '',
            });
          }
          expect(handler).not.toHaveBeenCalled();
        },
      );

      test('passes the output of help --all to the parse callback, and leaves the instance usable for the next parse', () => {
        const handler = vi.fn();
        const y = withHelp(createParser(), settings).command('db', 'Data', c => c.command('dump', 'Save', {}, handler));
        const callback = vi.fn();
        y.parse('help db --all', callback);
        y.parse('db help --all', callback);
        expect(callback.mock.calls.map(([error, , output]) => [error ?? null, output])).toEqual([
          [null, EXPECTED_COMMAND_LIST],
          [null, EXPECTED_COMMAND_LIST],
        ]);
        y.parse('db dump');
        expect(handler).toHaveBeenCalledOnce();
      });

      test('localizes help --all and the page of the help command by LC_ALL, but exports Markdown in English', async () => {
        vi.stubEnv('LC_ALL', 'de_DE.UTF-8');
        expect((await runProgram(declareProgram, 'help --all', settings)).stdout).toMatch(/^Kommandos:\n/);
        expect((await runProgram(declareProgram, 'help help', settings)).stdout).toContain(
          'Alle Kommandos mit vollem Pfad',
        );
        expect((await runProgram(declareProgram, 'help --format markdown', settings)).stdout).toContain(
          '## Commands\n',
        );
      });

      test('fails without calling .fail() when help --find has no match', async () => {
        const fail = vi.fn();
        const message = "No command or option of app mentions 'zebra'.";
        const result = await runProgram(
          y => declareProgram(y).fail(fail).exitProcess(false),
          'help --find zebra',
          settings,
        );
        expect([result.stderr, result.thrown.message, fail.mock.calls]).toEqual([message, message, []]);
        const callback = vi.fn();
        declareProgram(withHelp(createParser(), settings)).parse('help --find="zebra"', callback);
        expect(callback.mock.calls).toEqual([[new Error(message), expect.anything(), message]]);
      });

      test('finds an option by its negated flag and by its environment variable with help --find', async () => {
        const buildProgram = y =>
          y.env('APP').option('cache', { type: 'boolean', default: true, describe: 'Keep files' });
        for (const query of ['--no-cache', 'app_cache'])
          expect((await runProgram(buildProgram, `help --find ${query}`, settings)).stdout).toBe(
            'app:\n  --[no-]cache  Keep files [default: true] [env: APP_CACHE]',
          );
      });

      test("includes the program's version in the output of help --format man", async () => {
        expect(
          (await runProgram(y => declareProgram(y).version('1.2.3'), 'help --format man', settings)).stdout,
        ).toMatch(/^\.TH .* "app 1\.2\.3"$/m);
      });

      test('treats "help" as a positional of the default command unless a help flag directly follows it', async () => {
        const buildProgram = y =>
          declareProgram(y).option('all', { type: 'boolean' }).command('$0 <from> [to]', 'Copy');
        expect((await runProgram(buildProgram, 'help notes --all', settings)).result).toMatchObject({
          from: 'help',
          to: 'notes',
        });
        expect((await runProgram(buildProgram, 'help --all', settings)).stdout).toMatch(
          /^ {2}app <from> \[to\] +Copy \[default\]$/m,
        );
      });
    });

    test('runs the handler in the parse after "help db" when only the subcommand enables prefixMatching', () => {
      const handler = vi.fn();
      const y = withHelp(createParser(), { helpCommand: true }).command('db', 'Data', c =>
        withHelp(c, { prefixMatching: true }).command('dump', 'Save', {}, handler),
      );
      for (const commandLine of ['help db', 'db du']) y.parse(commandLine, () => {});
      expect(handler.mock.calls.map(([argv]) => argv._)).toEqual([['db', 'dump']]);
    });

    test("resolves and suggests the default command's subcommands as arguments of help", async () => {
      const buildProgram = y => declareProgram(y).command('$0', 'Serve', c => c.command('status', 'Tell the state'));
      expect((await runProgram(buildProgram, 'help status', settings)).stdout).toMatch(
        /^Usage: app status .*Tell the state/s,
      );
      expect(await getErrorMessage(buildProgram, 'help stauts', settings)).toBe('Did you mean status?');
    });

    test('runs the handler in the parse after "help add single"', async () => {
      const handler = vi.fn();

      await runProgram(
        y => {
          declareProgram(y, handler).parse(['help', 'add', 'single'], () => {});
          y.parse(['add', 'single']);
        },
        '',
        settings,
      );
      expect(handler.mock.calls[0][0]._).toEqual(['add', 'single']);
    });
  });

  test('prints the page of run and exits with 0 for "help run"', async () => {
    const { stdout, code } = await runProgram(y => y.command('run', 'Run'), 'help run', { helpCommand: true });
    expect([stdout, code]).toEqual(['Usage: app run [options]\n\n  Run\n\nOptions:\n  --help  Show help', 0]);
  });

  test.skipIf(major === 16)('passes helpOrVersionSet as true to each builder under the help command', async () => {
    const helpOrVersionValues = [];
    const builder = (c, helpOrVersionSet) =>
      helpOrVersionValues.push(helpOrVersionSet) &&
      c.command('b', 'B', (_, nestedHelpOrVersionSet) => void helpOrVersionValues.push(nestedHelpOrVersionSet));
    await runProgram(y => y.command('a', 'A', builder), 'help a b', { helpCommand: true });
    expect(helpOrVersionValues).toEqual([true, true]);
  });

  test('passes "help me" to the variadic positional of the default command, since "me" is not a command', async () => {
    const buildProgram = y => y.command('$0 [words..]', 'Say').command('list', 'List');
    expect((await runProgram(buildProgram, 'help me', { helpCommand: true })).result.words).toEqual(['help', 'me']);
  });
});

describe.each(ALL_VERSIONS)('helpCommand after a parse that throws, on yargs $version', ({ yargs }) => {
  test.each(['db', 'db dump --nope', 'crash'])(
    'shows the root page for "help" and runs later commands after "%s" throws',
    async commandLine => {
      const copiedFiles = [];
      const y = withHelp(yargs([]), { helpCommand: true })
        .scriptName('app')
        .exitProcess(false)
        .strict()
        .command('db', '', db => db.command('dump', '').demandCommand())
        .command('crash', '', {}, () => JSON.parse('{'))
        .command('copy <file>', '', {}, ({ file }) => copiedFiles.push(file));
      const captureUsageLine = async action => {
        const { stdout, stderr } = await captureYargsOutput(y, action);
        return /^Usage: [a-z ]*[a-z]/m.exec(stdout + stderr)?.[0];
      };
      expect((await captureYargsOutput(y, () => y.parse(commandLine))).thrown).toBeInstanceOf(Error);
      expect(await captureUsageLine(() => y.getHelp?.().then(console.log) ?? y.showHelp(console.log))).toBe(
        `Usage: app ${commandLine.replace(' --nope', '')}`,
      );
      expect(await captureUsageLine(() => y.parse('help'))).toBe('Usage: app');
      y.parse('copy a.txt');
      expect(copiedFiles).toEqual(['a.txt']);
    },
  );
});
