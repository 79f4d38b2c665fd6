import path from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { createExternalTempDirectory, createTempDirectory, runNode } from '../helpers/process.js';

const { writeTempFile } = createTempDirectory();
const externalProject = createExternalTempDirectory();

test('prints coloured --help when yargs 18 is minified', () => {
  const entry = writeTempFile(
    'minified.mjs',
    "import yargs from 'yargs18'; import { withHelp } from 'colonnade/yargs'; withHelp(yargs(['--help'])).parse();",
  );
  const outfile = path.join(externalProject.tempDirectory, 'minified.mjs');
  buildSync({ entryPoints: [entry], outfile, bundle: true, minify: true, platform: 'node', format: 'esm' });
  expect(runNode([outfile], { env: { FORCE_COLOR: '1' } }).stdout).toMatch(/^\x1b\[1mUsage:/);
});

test('prints help under --frozen-intrinsics', () => {
  const file = writeTempFile(
    'frozen.mjs',
    "import yargs from 'yargs18'; import { withHelp } from 'colonnade/yargs'; withHelp(yargs(['--help'])).epilog('End').parse();",
  );
  expect(runNode(['--frozen-intrinsics', file]).stdout).toMatch(/^Usage: .*\nEnd\n$/s);
});

test.each([
  ['one word', "'x'", 1_000_000],
  ['spaces', "' '", 0],
  ['combining marks', "'\\u0301'", 1_000_000],
  ['Chinese', "'语'", 1_000_000],
  ['flags', "'🇯🇵'", 1_000_000],
  ['escape codes', "'\\x1b[31m'", 0],
  ['coloured characters', "'\\x1b[1ma\\x1b[0m '", 100_000],
  ['unterminated links', "'\\x1b]8;;'", 600_000],
  ['tabs', "'a\\t'", 500_000],
])('formats a text of the maximum length within a heap of 256 MB: %s', (_, repeatedLiteral, expectedVisibleLength) => {
  const file = writeTempFile(
    'limit.mjs',
    `import { HelpFormatter, HelpTheme, RowSepIf, multilineRowsAreAtLeast, shortHelp, stripAnsi } from 'colonnade';
     const text = ${repeatedLiteral}.repeat(1_000_000 / ${repeatedLiteral}.length);
     const formatter = new HelpFormatter({ width: 80, color: true, theme: HelpTheme.dark(), rowSep: new RowSepIf(multilineRowsAreAtLeast(1)) });
     formatter.writeDl([['', text], ['', '']]);
     shortHelp(text, 40);
     console.log(stripAnsi(formatter.toString()).replace(/[ \\n]/g, '').length);`,
  );
  expect(runNode(['--max-old-space-size=256', file])).toEqual({
    status: 0,
    stdout: `${expectedVisibleLength}\n`,
    stderr: '',
  });
});
