import { HelpFormatter, HelpTheme } from 'colonnade';
import { withHelp } from 'colonnade/yargs';
import { describe, expect, test, vi } from 'vitest';
import { ALL_VERSIONS, captureYargsOutput, createYargsHarness } from '../../../test/helpers/yargs.js';

const ROOT_PAGE = 'Usage: app [options] [command]\n\nCommands:\n  run  Run\n\nOptions:\n  --help  Show help';
const RUN_PAGE = 'Usage: app run [options]\n\n  Run\n\nOptions:\n  --jobs\n  --help  Show help';
const waitForTimer = () => new Promise(resolve => setTimeout(resolve, 1));

describe.each(ALL_VERSIONS)('help entry points on yargs $version', ({ yargs, major, version }) => {
  const { createParser, getHelp, runProgram } = createYargsHarness(yargs);
  const declareProgram = (y, handler) => y.command('run', 'Run', c => c.option('jobs', { type: 'boolean' }), handler);

  test.each([
    ['--help', ROOT_PAGE],
    ['help', ROOT_PAGE],
    ['run --help', RUN_PAGE],
    ['run help', RUN_PAGE],
  ])('prints the page to stdout and exits with 0 for "%s"', async (commandLine, stdout) => {
    expect(await runProgram(declareProgram, commandLine)).toMatchObject({ stdout, stderr: '', code: 0 });
  });

  test('prints the page for a help option that was renamed before withHelp', async () => {
    const { stdout } = await captureYargsOutput(
      createParser('--usage').help('usage', 'Explain').env('APP').option('z', { type: 'boolean' }),
      y => withHelp(y).parse(),
    );
    expect(stdout).toBe('Usage: app [options]\n\nOptions:\n  -z           [env: APP_Z]\n      --usage  Explain');
  });

  test('sends the page to stderr, stdout or a callback when showHelp is called before any parse', async () => {
    const captureShowHelp = target =>
      captureYargsOutput(declareProgram(withHelp(createParser())), y => y.showHelp(target));
    expect(await captureShowHelp()).toMatchObject({ stdout: '', stderr: ROOT_PAGE });
    expect(await captureShowHelp('log')).toMatchObject({ stdout: ROOT_PAGE, stderr: '' });
    const callback = vi.fn();
    await captureShowHelp(callback);
    expect(callback.mock.calls).toEqual([[ROOT_PAGE]]);
  });

  test.skipIf(major === 16)(
    'passes plain text to a showHelp callback in a builder, while --help prints in color',
    async () => {
      vi.stubEnv('FORCE_COLOR', '1');
      const receivedPages = [];
      const { stdout } = await runProgram(
        y => y.command('run', 'Run', c => c.showHelp(text => receivedPages.push(text))),
        'run --help',
      );
      expect(receivedPages).toEqual([expect.stringMatching(/^Usage: app run/)]);
      expect(stdout).not.toMatch(/^Usage/);
    },
  );

  test("prints the command's page when its handler calls showHelp", async () => {
    expect((await runProgram(y => declareProgram(y, () => y.showHelp()), 'run')).stderr).toBe(RUN_PAGE);
  });

  test("prints the command's page when an async handler calls showHelp after a delay", async () => {
    const y = withHelp(createParser('run'));
    let handlerPromise;
    declareProgram(y, () => {
      handlerPromise = waitForTimer().then(() => y.showHelp());
      return handlerPromise;
    });
    const { stderr } = await captureYargsOutput(y, () => Promise.all([y.parse(), handlerPromise]));
    expect(stderr).toBe(RUN_PAGE);
  });

  test('prints the page and the stack trace, and exits with 1, when an async handler rejects', async () => {
    const error = new Error('disk full');
    expect(await runProgram(y => declareProgram(y, () => Promise.reject(error)), 'run')).toMatchObject({
      stderr: `${RUN_PAGE}\n\n${error.stack}`,
      code: 1,
    });
  });

  test('prints the page and the error to stderr, and exits with 1, for an unknown option', async () => {
    expect(await runProgram(y => declareProgram(y).strict(), 'run --nope')).toMatchObject({
      stdout: '',
      stderr: `${RUN_PAGE}\n\nUnknown argument: nope`,
      code: 1,
    });
  });

  test("returns the command's page from usage.help() in a .fail() handler", async () => {
    const pages = [];
    await runProgram(
      y =>
        declareProgram(y)
          .strict()
          .fail((_message, _error, usage) => pages.push(usage.help())),
      'run --nope',
    );
    expect(pages).toEqual([RUN_PAGE]);
  });

  test('gives plain text to the parse callback, a showHelp callback and getHelp unless color is true', async () => {
    vi.stubEnv('FORCE_COLOR', '1');
    const collectHelpTexts = async settings => {
      const texts = [];
      const createProgram = () => declareProgram(withHelp(createParser(), settings));
      createProgram().parse(['--help'], (_error, _argv, output) => texts.push(output));
      createProgram().showHelp(text => texts.push(text));
      return major > 16 ? [...texts, await createProgram().getHelp()] : texts;
    };
    expect(new Set(await collectHelpTexts({}))).toEqual(new Set([ROOT_PAGE]));
    const coloredPage = await getHelp(declareProgram);
    expect(coloredPage).toContain('\x1b[1mUsage:');
    expect(new Set(await collectHelpTexts({ color: true }))).toEqual(new Set([coloredPage]));
  });

  test.skipIf(major === 16)('returns the page of the last command from getHelp when its builder is async', async () => {
    const y = withHelp(createParser('run')).command(
      'run',
      'Run',
      c => waitForTimer().then(() => c.option('jobs', { type: 'boolean' })),
      () => {},
    );
    await y.parse();
    expect(await y.getHelp()).toBe(RUN_PAGE);
    expect((await captureYargsOutput(y, () => y.parse(['run', '--help']))).stdout).toBe(RUN_PAGE);
  });

  test.skipIf(major === 16)(
    'awaits an async default builder before it passes the page to the parse callback',
    async () => {
      const y = withHelp(createParser()).command('$0', false, c =>
        waitForTimer().then(() => c.option('port', { type: 'boolean' })),
      );
      const output = await new Promise(resolve => y.parse(['--help'], (_error, _argv, text) => resolve(text)));
      expect(output).toBe('Usage: app [options]\n\nOptions:\n  --port\n  --help  Show help');
    },
  );

  test("prints the command's page when its builder calls parse()", async () => {
    const buildProgram = y =>
      y.command('run', 'Run', c => {
        c.parse(['x'], true);
        return c.option('jobs', { type: 'boolean' });
      });
    expect(await getHelp(buildProgram, 'run')).toBe(RUN_PAGE);
  });

  test.each(['', '$0'])(
    'prints the same page whether withHelp is called first, last or twice (default command: %j)',
    async command => {
      const declareHelpTexts = y => {
        if (command) y.command(command, 'Does it', c => c.epilog('Inner'));
        return y
          .wrap(30)
          .usage('$0 <x>')
          .example('$0 a', 'First')
          .epilog('one two three four five six seven')
          .group('help', 'Meta');
      };
      const captureHelp = async setUpProgram =>
        (await captureYargsOutput(createParser('--help'), y => setUpProgram(y).example('$0 b', 'Second').parse()))
          .stdout;
      const expectedPage = await captureHelp(y => declareHelpTexts(withHelp(y)));
      expect(expectedPage).toMatch(/app <x>.*Meta:.*First.*Second.*five six\nseven/s);
      expect(await captureHelp(y => withHelp(declareHelpTexts(y)))).toBe(expectedPage);
      expect(await captureHelp(y => withHelp(declareHelpTexts(withHelp(y))))).toBe(expectedPage);
    },
  );

  test('shows each example of the program and of its default command once when .argv starts the parse', async () => {
    const y = createParser('--help')
      .example('$0 outer')
      .command('$0', false, c => c.example('$0 inner'));
    expect((await captureYargsOutput(y, () => withHelp(y).argv)).stdout).toMatch(
      /\n\nExamples:\n {2}\$ app outer\n {2}\$ app inner$/,
    );
  });

  test('prefers the width setting to .wrap(), and .wrap() to the terminal width', async () => {
    const measurePageWidth = async (buildProgram, settings) => {
      const { stdout } = await captureYargsOutput(buildProgram(createParser('--help')).epilog('x'.repeat(200)), y =>
        withHelp(y, settings).parse(),
      );
      return stdout.match(/x+/)[0].length;
    };
    vi.stubEnv('COLUMNS', '50');
    expect(await measurePageWidth(y => y)).toBe(50);
    expect(await measurePageWidth(y => y.wrap(120))).toBe(120);
    expect(await measurePageWidth(y => y.wrap(120), { width: 60 })).toBe(60);
    expect(await measurePageWidth(y => y.wrap(null))).toBe(200);
    vi.stubEnv('YARGS_DISABLE_WRAP', '1');
    expect(await measurePageWidth(y => y.wrap(120))).toBe(200);
  });

  test('does not render a page in an ordinary run', async () => {
    const [heading, handler] = [vi.fn(String), vi.fn(async () => {})];
    await runProgram(y => declareProgram(y, handler), 'run', { theme: new HelpTheme({ heading }) });
    expect([heading.mock.calls.length, handler.mock.calls.length]).toEqual([0, 1]);
  });

  test.skipIf(version === '17.0')('prints the same completions with and without withHelp', async () => {
    const runCompletion = configureParser =>
      captureYargsOutput(createParser('--get-yargs-completions run --'), y =>
        declareProgram(configureParser(y)).completion().parse(),
      );
    const { stdout } = await runCompletion(y => y);
    expect(stdout).toContain('--jobs');
    expect((await runCompletion(y => withHelp(y, { prefixMatching: true }))).stdout).toBe(stdout);
  });

  test("renders the page once for a program with a default command's builder", async () => {
    let renderCount = 0;
    class CountingFormatter extends HelpFormatter {
      writeUsage(...args) {
        renderCount++;
        super.writeUsage(...args);
      }
    }
    await getHelp(y => y.command('$0', 'Run', commandYargs => commandYargs.option('fast', {})), '', {
      formatter: CountingFormatter,
    });
    expect(renderCount).toBe(1);
  });
});
