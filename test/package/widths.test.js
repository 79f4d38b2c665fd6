// Tests the width of each adapter's page, in real processes on a pseudo-terminal.
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { createTempDirectory, hasTerminal, ROOT, runInTerminal } from '../helpers/process.js';

const { writeTempFile } = createTempDirectory();

/** Returns the width of `page`. Its description is one long word, which is broken at the last column. */
const measurePageWidth = page => page.match(/^ *x{2,}/m)[0].length;

const PROGRAMS = {
  yargs: `import yargs from 'yargs18'; import { withHelp } from 'colonnade/yargs';
    withHelp(yargs(process.argv.slice(2)), settings).epilog(ruler).parse();`,
  commander: `import { Command } from 'commander14'; import { withHelp } from 'colonnade/commander';
    withHelp(new Command(), settings).description(ruler).parse();`,
  parseArgs: `import { describeCommand, renderHelp } from 'colonnade/parse-args';
    console.log(renderHelp(describeCommand({ name: 'app', epilog: ruler }), { ...settings, color: 'auto' }));`,
};
const writeScript = (name, body) =>
  writeTempFile(
    `${name}.mjs`,
    `const [settings, ruler] = [JSON.parse(process.env.SETTINGS ?? '{}'), 'x'.repeat(300)]; ${body}`,
  );

describe.skipIf(!hasTerminal).each(Object.entries(PROGRAMS))('page width on %s', (name, body) => {
  const command = `${process.execPath} ${writeScript(name, body)} --help`;

  test.each([
    [50, '', {}, 50],
    [100, '', {}, 100],
    [200, '', {}, 120],
    [200, '', { SETTINGS: '{"maxWidth": 90}' }, 90],
    [200, '', { SETTINGS: '{"maxWidth": 150}' }, 150],
    [200, '', { COLUMNS: '110' }, 110],
    [200, '', { COLONNADE_WIDTH: 'full' }, 200],
    [50, '| cat', {}, 50],
    [50, '2>&1 | cat', {}, 80],
    [200, '| cat', {}, 80],
    [200, '| cat', { COLUMNS: '110' }, 80],
    [200, '| cat', { SETTINGS: '{"maxWidth": 150}' }, 80],
    [200, '| cat', { SETTINGS: '{"maxWidth": 60}' }, 60],
    [200, '| cat', { COLONNADE_WIDTH: 'full' }, 200],
  ])(
    'wraps a page for a terminal of %i columns %s with the environment %j at %i cells',
    (columns, pipe, env, expectedWidth) => {
      expect(measurePageWidth(runInTerminal(`${command} ${pipe}`, { NO_COLOR: '1', ...env }, columns))).toBe(
        expectedWidth,
      );
    },
  );
});

describe.skipIf(!hasTerminal)('page width in the colonnade command', () => {
  const colonnadeCommand = `${process.execPath} ${path.join(ROOT, 'dist/cli.js')}`;
  const program = writeScript('previewed', PROGRAMS.commander);
  const runPreview = (args, columns) => runInTerminal(`${colonnadeCommand} ${args}`, { NO_COLOR: '1' }, columns);

  test("previews at the program's own width, on a terminal and in a pipe", () => {
    expect(measurePageWidth(runPreview(program, 100))).toBe(100);
    expect(measurePageWidth(runPreview(`${program} | cat`, 100))).toBe(80);
    expect(measurePageWidth(runPreview(`${program} | cat`, 50))).toBe(50);
  });

  test('exports the same SVG for any terminal width', () => {
    expect(runPreview(`--format svg ${program} | cat`, 50)).toBe(runPreview(`--format svg ${program}`, 200));
  });
});
