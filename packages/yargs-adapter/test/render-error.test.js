import { configureCommand, mutuallyExclusive, renderError, withHelp } from 'colonnade/yargs';
import { describe, expect, test, vi } from 'vitest';
import { dedentPage } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, createYargsHarness } from '../../../test/helpers/yargs.js';

const SECRET = 'hunter2-hunter2';

describe.each(ALL_VERSIONS)('renderError on yargs $version', ({ yargs, major }) => {
  const { createParser, runProgram } = createYargsHarness(yargs);
  const declareProgram = y =>
    y
      .strict()
      .demandCommand()
      .command('build <dir>', 'Build', c =>
        configureCommand(
          c.options({ 'dry-run': {}, json: {}, csv: {} }).option('pin', { choices: ['1'], secret: true }),
          {
            constraints: [{ constraint: mutuallyExclusive, options: ['json', 'csv'] }],
          },
        ),
      )
      .command('crash', 'Crash', { token: { type: 'string' } }, async ({ token }) => {
        throw new Error(`No ${token}`);
      });

  /** Parses `commandLine` and returns the result of `renderError` for the first failure. */
  async function renderFirstFailure(commandLine, settings, buildProgram = declareProgram) {
    const renderedErrors = [];
    await runProgram(y => buildProgram(y).fail(() => void renderedErrors.push(renderError(y, settings))), commandLine);
    return renderedErrors[0];
  }

  test('returns the brief error even if the errors setting is not set', async () => {
    expect(await renderFirstFailure('build . --dry-rnu')).toBe(dedentPage`
      Usage: app build <dir> [options]
      Run 'app build --help' for help.

      Error: Unknown option --dry-rnu
      Did you mean --dry-run?
    `);
  });

  test.each(['', 'biuld', 'build', 'build . --json --csv', `build . --pin ${SECRET}`, `build . --pim=${SECRET}`])(
    'returns the text that errors: "brief" prints for %j, in English and German',
    async commandLine => {
      for (const buildProgram of [declareProgram, y => declareProgram(y).locale('de')]) {
        const errorText = await renderFirstFailure(commandLine, undefined, buildProgram);
        expect(errorText).toBe((await runProgram(buildProgram, commandLine, { errors: 'brief' })).stderr);
        expect(errorText).not.toContain(SECRET);
      }
    },
  );

  test("returns the stack trace of a handler's error without a usage line, and masks the credential in it", async () => {
    expect(await renderFirstFailure(`crash --token ${SECRET}`)).toMatch(/^Error: No \*\*\*\n {4}at /);
  });

  test('returns plain text unless the color setting enables color, and applies width and labels', async () => {
    vi.stubEnv('FORCE_COLOR', '1');
    expect(await renderFirstFailure('biuld')).not.toContain('\x1b');
    expect(await renderFirstFailure('biuld', { color: 'auto' })).toContain('\x1b');
    vi.unstubAllEnvs();
    expect(await renderFirstFailure('biuld', { color: true })).toContain('\x1b');
    expect(await renderFirstFailure('zzz', { width: 20, labels: { error: 'Oops:' } })).toMatch(
      /^Usage:.{0,14}\n(.{0,20}\n)+Oops: Unknown command: zzz$/,
    );
  });

  test('accepts the third argument of a .fail() handler that a builder registers under exitProcess(false)', async () => {
    const fail = (_message, _error, usage) => {
      throw new Error(renderError(usage));
    };
    const buildProgram = y => y.exitProcess(false).command('copy <from>', 'Copy', c => c.fail(fail));
    expect((await runProgram(buildProgram, 'copy')).thrown.message).toMatch(/\n\nError: Missing <from>$/);
  });

  describe('showHelpOnFail', () => {
    test.each([
      [[false], 'Error: Unknown command: zzz'],
      [[false, 'See the manual'], 'Error: Unknown command: zzz\n\nSee the manual'],
      [
        ['See the manual'],
        "Usage: app [options] <command>\nRun 'app --help' for help.\n\nError: Unknown command: zzz\n\nSee the manual",
      ],
    ])('applies the showHelpOnFail arguments %j to the returned text', async (args, expected) => {
      expect(await renderFirstFailure('zzz', undefined, y => declareProgram(y).showHelpOnFail(...args))).toBe(expected);
    });

    test.each([
      ['disabled', y => declareProgram(y).showHelpOnFail(false)],
      ['disabled with a message', y => declareProgram(y).showHelpOnFail(false, 'See the manual')],
      ['enabled with a message', y => declareProgram(y).showHelpOnFail(true, 'See the manual')],
      ['enabled again', y => declareProgram(y).showHelpOnFail(false, 'See the manual').showHelpOnFail(true)],
      ['in German', y => declareProgram(y).locale('de').showHelpOnFail(false, 'Siehe Handbuch')],
      ['in a builder', y => declareProgram(y).command('copy <from>', 'Copy', c => c.showHelpOnFail(false, 'See copy'))],
    ])('returns the text that errors: "brief" prints after a showHelpOnFail call: %s', async (_, buildProgram) => {
      for (const commandLine of ['', 'biuld', 'copy', 'build', `build . --pin ${SECRET}`]) {
        expect(await renderFirstFailure(commandLine, undefined, buildProgram)).toBe(
          (await runProgram(buildProgram, commandLine, { errors: 'brief' })).stderr,
        );
      }
    });

    test('applies a showHelpOnFail call that precedes withHelp', () => {
      const y = withHelp(createParser('--zzz').strict().showHelpOnFail(false, 'See the manual'));
      const renderedErrors = [];
      y.fail(() => renderedErrors.push(renderError(y))).parse();
      expect(renderedErrors).toEqual(['Error: Unknown option --zzz\n\nSee the manual']);
    });

    test('prints nothing, does not exit, and calls each .fail() handler once', async () => {
      const calls = [];
      const buildProgram = y =>
        declareProgram(y)
          .showHelpOnFail(false, 'See the manual')
          .fail(() => calls.push('first'))
          .fail(() => calls.push(renderError(y), renderError(y)));
      const expected = 'Error: Unknown option --zzz\n\nSee the manual';
      expect(await runProgram(y => buildProgram(y).demandCommand(0), '--zzz')).toMatchObject({
        stdout: '',
        stderr: '',
        code: undefined,
      });
      expect(calls).toEqual([expected, expected, 'first']);
    });
  });

  describe('when yargs calls .fail() again with the error that its handler threw', () => {
    const throwError = text => {
      throw new Error(text);
    };
    const throwString = text => {
      throw text;
    };

    /** Returns the result of each `renderError` call, and the text of the exception that the parse throws. */
    async function runWithThrowingHandler(buildProgram, commandLine, throwText = throwError) {
      const renderedErrors = [];
      const { thrown } = await runProgram(
        y =>
          buildProgram(y).fail(() => {
            renderedErrors.push(renderError(y));
            throwText(renderedErrors.at(-1));
          }),
        commandLine,
      );
      return { texts: renderedErrors, thrownText: thrown?.message ?? thrown };
    }

    test.each([throwError, throwString])(
      'returns a single brief error for a failed check when the .fail() handler uses %o',
      async throwText => {
        const { thrownText } = await runWithThrowingHandler(y => y.check(() => 'No'), '', throwText);
        expect(thrownText).toBe(dedentPage`
        Usage: app [options]
        Run 'app --help' for help.

        Error: No
      `);
      },
    );

    const withCommand = builder => y => y.command('build', 'Build', builder, () => {});
    const withAsyncMiddleware = y => y.middleware(async () => {}, true);
    test.each([
      ['a check that returns false', withCommand(y => y.check(() => false))],
      ['a check that returns an Error', withCommand(y => y.check(() => new Error('No')))],
      ['a check that throws', withCommand(y => y.check(() => throwError('No')))],
      ['a program with a German locale', y => withCommand(c => c.check(() => 'Nein'))(y.locale('de'))],
      ['a quoted secret', withCommand(y => y.option('pin', { secret: true }).check(({ pin }) => `Bad ${pin}`))],
      ...(major === 16
        ? []
        : [
            [
              'an async check with showHelpOnFail',
              withCommand(y => y.showHelpOnFail(false, 'See build').check(async () => 'No')),
            ],
            ['an async check', withCommand(y => y.check(async () => 'No'))],
            ['a check after async middleware', withCommand(y => withAsyncMiddleware(y).check(() => 'No'))],
            ['validation after async middleware', withCommand(y => withAsyncMiddleware(y).demandOption('out'))],
          ]),
    ])('renders the original failure on every call for %s', async (_, buildProgram) => {
      const commandLine = `build --pin ${SECRET}`;
      const { stderr: expected } = await runProgram(buildProgram, commandLine, { errors: 'brief' });
      const { texts: renderedErrors, thrownText } = await runWithThrowingHandler(buildProgram, commandLine);
      expect([...new Set([...renderedErrors, thrownText])]).toEqual([expected]);
    });

    test('shows the usage line of the current command when a later parse fails with the same error object', () => {
      const error = new Error('No');
      const usageLines = new Set();
      const y = withHelp(createParser())
        .command('one', 'First', c => c.check(() => error))
        .command('two', 'Second', c => c.check(() => error));
      y.fail(() => {
        usageLines.add(renderError(y).split('\n')[0]);
        throw error;
      });
      withHelp(y, { helpCommand: true });
      for (const name of ['one', 'two']) expect(() => y.parse([name])).toThrow(error);
      expect([...usageLines]).toEqual(['Usage: app one [options]', 'Usage: app two [options]']);
    });
  });

  test('throws when it is called outside .fail(), without a yargs instance, or with an unknown setting', () => {
    const failedParser = withHelp(createParser('biuld')).strict();
    failedParser.fail(() => {}).parse();
    for (const y of [createParser(), withHelp(createParser()), failedParser])
      expect(() => renderError(y)).toThrow('renderError found no parse failure to render; call it inside .fail()');
    expect(() => renderError({})).toThrow('renderError requires an instance of yargs');
    expect(() => renderError(failedParser, { widht: 1 })).toThrow('did you mean width?');
  });
});
