// Tests colour, width and output flushing in real processes, on a pseudo-terminal and on pipes.
import { stripAnsi } from 'colonnade';
import { describe, expect, test } from 'vitest';
import {
  createTempDirectory,
  hasTerminal,
  runInTerminal,
  runNode,
  runProcess,
  YARGS_IMPORTS,
} from '../helpers/process.js';

const { writeTempFile } = createTempDirectory();

const runShell = (commandLine, env) => runProcess('sh', ['-c', commandLine], { env });

/** Returns [whether `page` has colour, the width at which its ruler of `x` characters is wrapped]. */
const getColorAndWidth = page => [page.includes('\x1b['), stripAnsi(page).match(/x{2,}/)?.[0].length];

describe.each(Object.entries(YARGS_IMPORTS))('terminal and pipe output on yargs %s', (version, yargsImport) => {
  const writeScript = (name, body) =>
    writeTempFile(
      `${name}-${version.replace(' ', '-')}.mjs`,
      `import { configureCommand, mutuallyExclusive, withHelp } from 'colonnade/yargs';
       const y = withHelp((${yargsImport})(process.argv.slice(2))).scriptName('app');
       ${body}.parse();`,
    );
  const rulerScript = writeScript('ruler', "y.strict().epilog('x'.repeat(200))");
  const largePageScript = writeScript(
    'big',
    "for (let i = 0; i < 700; i++) y.option('option-' + i, { describe: 'word '.repeat(250) }); y.epilog('END').strict()",
  );
  const command = `${process.execPath} ${rulerScript}`;

  test.skipIf(!hasTerminal)('takes colour and width from the stream that receives the page', () => {
    expect(getColorAndWidth(runInTerminal(`${command} --help`))).toEqual([true, 50]);
    expect(getColorAndWidth(runInTerminal(`${command} --help 2>/dev/null`))).toEqual([true, 50]);
    expect(getColorAndWidth(runInTerminal(`${command} --help | cat`))).toEqual([false, 50]);
    expect(getColorAndWidth(runInTerminal(`${command} --nope >/dev/null`))).toEqual([true, 50]);
    expect(getColorAndWidth(runInTerminal(`${command} --nope 2>&1 >/dev/tty | cat`))).toEqual([false, 80]);
    expect(getColorAndWidth(runInTerminal(`${command} --help`, { NO_COLOR: '1' }))).toEqual([false, 50]);
  });

  test.skipIf(!hasTerminal).each(['', '0', 'wide'])('ignores the invalid value COLUMNS=%j', columns => {
    expect(getColorAndWidth(runInTerminal(`COLUMNS='${columns}' ${command} --help`))).toEqual([true, 50]);
    expect(getColorAndWidth(runNode([rulerScript, '--help'], { env: { COLUMNS: columns } }).stdout)).toEqual([
      false,
      80,
    ]);
  });

  test('prints colour to a pipe only with FORCE_COLOR', () => {
    expect(getColorAndWidth(runNode([rulerScript, '--help'], { env: { CI: 'true', COLUMNS: '30' } }).stdout)).toEqual([
      false,
      30,
    ]);
    expect(getColorAndWidth(runNode([rulerScript, '--help'], { env: { FORCE_COLOR: '1' } }).stdout)).toEqual([
      true,
      80,
    ]);
  });

  test('writes a 1 MB page completely to a slow pipe, and prints no error when the pipe closes early', () => {
    const { stdout } = runShell(`${process.execPath} ${largePageScript} --help | (sleep 1.5; cat)`);
    expect([stdout.length > 1_000_000, stdout.slice(-5)]).toEqual([true, '\nEND\n']);
    expect(runShell(`${process.execPath} ${largePageScript} --nope 2>&1 | (sleep 1.5; tail -n 3)`).stdout).toBe(
      'END\n\nUnknown argument: nope\n',
    );
    expect(runShell(`${process.execPath} ${largePageScript} --help | head -1`)).toMatchObject({
      stdout: 'Usage: app [options]\n',
      stderr: '',
    });
  });

  test('reports a constraint violation on stderr and exits with 1 without running the handler', () => {
    const file = writeScript(
      'guarded',
      `configureCommand(withHelp(y, { errors: 'brief' }).options({ json: {}, yaml: {} }), { constraints: [{ constraint: mutuallyExclusive, options: ['json', 'yaml'] }] })
         .command('run', 'Run', {}, () => console.log('ran'))`,
    );
    expect(runNode([file, 'run', '--json'])).toEqual({ status: 0, stdout: 'ran\n', stderr: '' });
    expect(runNode([file, 'run', '--json', '--yaml'])).toEqual({
      status: 1,
      stdout: '',
      stderr:
        "Usage: app run [options]\nRun 'app run --help' for help.\n\nError: --json and --yaml are mutually exclusive\n",
    });
  });

  test('prints the page of an async default builder before the process exits', () => {
    const file = writeScript(
      'async',
      "y.version(false).command('$0', 'Serve', async c => c.option('port', { type: 'boolean' }))",
    );
    expect(runNode([file, '--help'])).toEqual({
      status: 0,
      stdout: 'Usage: app [options]\n\n  Serve\n\nOptions:\n  --port\n  --help  Show help\n',
      stderr: '',
    });
  });
});

describe.each([
  [
    'yargs',
    `import yargs from 'yargs18'; withHelp(yargs(process.argv.slice(2)), settings).wrap(30).strict().epilog(ruler).parse();`,
  ],
  [
    'commander',
    `import { Command } from 'commander14'; withHelp(new Command(), settings).configureHelp({ helpWidth: 30 }).description(ruler).parse();`,
  ],
])('COLONNADE_WIDTH and COLONNADE_LAYOUT on %s', (parser, body) => {
  const file = writeTempFile(
    `reader-${parser}.mjs`,
    `import { withHelp } from 'colonnade/${parser}';
     const [settings, ruler] = [{ maxWidth: 40, col2MinWidth: 0, errors: 'brief' }, 'x'.repeat(200)]; ${body}`,
  );
  const command = `${process.execPath} ${file}`;
  const getMaxLineWidth = page =>
    Math.max(
      ...stripAnsi(page)
        .split(/\r?\n/)
        .map(line => line.length),
    );

  test.each([
    ['120', 120],
    ['full', 100],
    ['0', 30],
    ['99999', 30],
    ['wide', 30],
  ])("overrides the program's width of 30 only with a valid value: COLONNADE_WIDTH=%s", (width, expectedWidth) => {
    expect(getMaxLineWidth(runNode([file, '--help'], { env: { COLONNADE_WIDTH: width, COLUMNS: '100' } }).stdout)).toBe(
      expectedWidth,
    );
  });

  test('does not wrap an error message to COLONNADE_WIDTH', () => {
    const { stderr } = runNode([file, '--not-an-option-at-all'], { env: { COLONNADE_WIDTH: '20' } });
    expect(stderr).toContain('Error: Unknown option --not-an-option-at-all\n');
  });

  test.skipIf(!hasTerminal)(
    'draws panels at the configured width on a terminal, with or without colour, but not in a pipe',
    () => {
      const measurePanelWidth = (commandLine, env) =>
        stripAnsi(runInTerminal(commandLine, { COLONNADE_LAYOUT: 'panels', COLONNADE_WIDTH: 'full', ...env })).match(
          /╭.*╮/,
        )?.[0].length;
      expect(measurePanelWidth(`${command} --help`)).toBe(50);
      expect(measurePanelWidth(`${command} --help`, { NO_COLOR: '1' })).toBe(50);
      expect(measurePanelWidth(`${command} --nope >/dev/null`, { COLONNADE_WIDTH: '44' })).toBe(44);
      expect(measurePanelWidth(`${command} --help | cat`, { FORCE_COLOR: '1' })).toBeUndefined();
    },
  );
});
