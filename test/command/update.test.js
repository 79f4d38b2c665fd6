// Tests `colonnade --update` and `--check` on real files and programs.
import fs from 'node:fs';
import path from 'node:path';
import * as fc from 'fast-check';
import { format } from 'prettier';
import { beforeEach, describe, expect, test } from 'vitest';
import { createTempDirectory, ROOT, runNode } from '../helpers/process.js';
import { containsAllSegments, documentArbitrary } from '../helpers/random-documents.js';
import { dedentPage, getFastCheckParameters } from '../helpers/text.js';

const { tempDirectory, writeTempFile } = createTempDirectory();
const runColonnade = (commandLine, options) =>
  runNode([path.join(ROOT, 'dist/cli.js'), ...commandLine.split(' ')], { cwd: tempDirectory, ...options });
const readFile = name => fs.readFileSync(path.join(tempDirectory, name), 'utf8');
const createMarkerPair = (attributes = '') => `<!-- colonnade ${attributes} -->\n<!-- /colonnade -->\n`;

writeTempFile(
  'yargs.mjs',
  `import yargs from 'yargs18';
  yargs(process.argv.slice(2)).scriptName('app').version(false).alias('help', 'h')
    .command('run', 'Run it', { out: { type: 'string', default: process.cwd() + '/out' } }, () => console.log('ran')).parse();`,
);
writeTempFile(
  'commander.mjs',
  `import { Command } from 'commander14';
  const app = new Command('app').helpOption('-h, --help', 'Show help').helpCommand(false).action(() => console.log('ran'));
  app.command('run').description('Run it').option('--out <string>', '', process.cwd() + '/out');
  app.parse();`,
);

describe.each(['yargs.mjs', 'commander.mjs'])('--update and --check with %s', program => {
  const UPDATED_README = dedentPage`
    # Mine

    <!-- colonnade command="run" width="60" -->

    ~~~text
    Usage: app run [options]

      Run it

    Options:
          --out <string>  [default: ./out]
      -h, --help          Show help
    ~~~

    <!-- /colonnade -->
    <!-- colonnade command="RUN" format="markdown" heading-level="3" -->

    <!-- Generated help. Edits between these markers are overwritten. -->

    ### app run

    ~~~text
    app run [options]
    ~~~

    Run it

    #### Options

    - \`--out <string>\`: (default: \`./out\`)
    - \`-h, --help\`: Show help

    <!-- /colonnade -->

  `.replaceAll('~~~', '```');

  test('shows a default path relative to the project in an SVG export', () => {
    expect(runColonnade(`--format svg ${program} run --help`).stdout).toContain('>./out<');
  });

  test('fills every marker pair with --update, and runs no handler', () => {
    writeTempFile(
      'README.md',
      `# Mine\n\n${createMarkerPair('command="run" width="60"')}${createMarkerPair('command="RUN" format="markdown" heading-level="3"')}`,
    );
    expect(runColonnade(`--update README.md ${program}`)).toEqual({
      status: 0,
      stdout: 'Updated README.md: 27 lines added, 0 removed\n',
      stderr: '',
    });
    expect(readFile('README.md')).toBe(UPDATED_README);
  });

  test('passes --check with another locale, terminal and working directory', () => {
    writeTempFile('README.md', UPDATED_README);
    const env = { LANG: 'de_DE', COLUMNS: '30', FORCE_COLOR: '1', COLONNADE_LAYOUT: 'linear', YARGS_DISABLE_WRAP: '1' };
    const cwd = path.dirname(writeTempFile('other place/file', ''));
    expect(runColonnade(`--check ../README.md ../${program}`, { env, cwd })).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
  });

  test('prints a diff for a stale file with --check, and does not modify the file', () => {
    const staleText = UPDATED_README.replace('  Run it', '  Run \x1b[2J');
    writeTempFile('README.md', staleText);
    expect(runColonnade(`--check README.md ${program}`)).toEqual({
      status: 1,
      stdout:
        '--- README.md\tas it is\n+++ README.md\tup to date\n@@ -6,5 +6,5 @@\n Usage: app run [options]\n \n-  Run \\x1b[2J\n+  Run it\n \n Options:\n',
      stderr: 'colonnade: README.md is stale; run the same command with --update\n',
    });
    expect(readFile('README.md')).toBe(staleText);
  });
});

test("renders the page with the program's custom formatter and the settings of --set", () => {
  writeTempFile(
    'own.mjs',
    `import { Command } from 'commander14'; import { HelpFormatter, withHelp } from 'colonnade/commander';
    class Shouting extends HelpFormatter { writeHeading(text) { super.writeHeading(text.toUpperCase()); } }
    withHelp(new Command('app'), { formatter: Shouting, color: true, frame: 'rounded' }).parse();`,
  );
  writeTempFile('own.mdx', '{/* colonnade */}\n{/* /colonnade */}');
  runColonnade('--update own.mdx --set footer=Bye own.mjs');
  expect(readFile('own.mdx')).toContain('\nOPTIONS:\n  -h, --help  display help for command\n\nBye\n```');
});

test('preserves the mode and the symlink of an updated file, and does not rewrite an unchanged file', () => {
  const targetFile = writeTempFile('kept/real.md', createMarkerPair());
  fs.chmodSync(targetFile, 0o640);
  fs.symlinkSync(targetFile, path.join(tempDirectory, 'link.md'));
  expect(runColonnade('--update link.md --update kept/real.md yargs.mjs')).toMatchObject({
    status: 0,
    stdout: 'Updated link.md: 11 lines added, 0 removed\n',
  });
  const { mode, ino } = fs.statSync(targetFile);
  expect([
    mode & 0o777,
    fs.readlinkSync(path.join(tempDirectory, 'link.md')),
    fs.readdirSync(path.dirname(targetFile)),
  ]).toEqual([0o640, targetFile, ['real.md']]);
  expect(runColonnade('--update link.md yargs.mjs').stdout).toBe('');
  expect(fs.statSync(targetFile).ino).toBe(ino);
});

test.each([
  ['no marker', 'Text\n', 'bad.md:1: no marker found outside a code block'],
  [
    'an unknown command',
    `\n${createMarkerPair('command=rnu')}`,
    'bad.md:2: unknown command: "app" has no command "rnu"; did you mean "run"?',
  ],
  ['Latin-1', Buffer.from(`${createMarkerPair()}café`, 'latin1'), 'bad.md:3: the file is not UTF-8; save it as UTF-8'],
  [
    'UTF-16',
    Buffer.from(`\ufeff${createMarkerPair()}`, 'utf16le'),
    'bad.md:1: the file is not UTF-8, but UTF-16; save it as UTF-8',
  ],
  [
    'UTF-16 without a byte-order mark',
    Buffer.from(createMarkerPair(), 'utf16le'),
    'bad.md:1: the file is not UTF-8, but UTF-16',
  ],
  ['a size above 2 MB', Buffer.alloc(2_000_001, 'a'), 'bad.md: the file size must be at most 2 MB, got 2000001 bytes'],
  [
    "a user's heading inside a marker pair",
    createMarkerPair().replace('\n', '\n## Mine\n'),
    'bad.md:2: line 2 contains text that is not recognized as generated help',
  ],
])('changes no file when one of the files has %s', (_, content, message) => {
  writeTempFile('good.md', createMarkerPair());
  const invalidFile = writeTempFile('bad.md', content);
  const { status, stdout, stderr } = runColonnade('--update good.md --update bad.md yargs.mjs');
  expect([status, stdout, stderr]).toEqual([1, '', expect.stringContaining(`colonnade: ${message}`)]);
  expect([readFile('good.md'), fs.readFileSync(invalidFile).equals(Buffer.from(content))]).toEqual([
    createMarkerPair(),
    true,
  ]);
});

test.each(['--check both.md --update both.md', '--update both.md --check ./both.md'])(
  'reports a usage error when one file is given to both flags: %s',
  commandLine => {
    writeTempFile('both.md', createMarkerPair());
    expect(runColonnade(`${commandLine} yargs.mjs`)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('both.md is passed to both --update and --check; pass it to only one'),
    });
    expect(readFile('both.md')).toBe(createMarkerPair());
  },
);

describe.each([
  [
    'document-without-checksum.md',
    `import yargs from 'yargs18';
    yargs(process.argv.slice(2)).scriptName('app').version(false).alias('help', 'h')
      .command('run', 'Run it, as it was described then', { fast: { type: 'boolean', describe: 'Skip the checks' } }).parse();`,
  ],
  [
    'document-with-checksum.md',
    `import { Command } from 'commander14';
    const app = new Command('app').helpOption('-h, --help', 'Show help').helpCommand(false);
    app.command('run').description('Run it, as it was described then').option('--fast', 'Skip the checks');
    app.parse();`,
  ],
])('compatibility with the stored fixture %s', (fixture, originalProgram) => {
  const STORED_TEXT = fs.readFileSync(path.join(ROOT, 'test/fixtures/stored', fixture), 'utf8');
  const listFiles = name => fs.readdirSync(path.join(tempDirectory, name));

  beforeEach(() => {
    for (const name of ['earlier', 'taken', 'refused'])
      fs.rmSync(path.join(tempDirectory, name), { recursive: true, force: true });
  });

  test('passes --check and leaves the file unmodified by --update while the help is unchanged', () => {
    writeTempFile('earlier/doc.md', STORED_TEXT);
    writeTempFile('earlier.mjs', originalProgram);
    const results = ['--check', '--update'].map(flag => runColonnade(`${flag} earlier/doc.md earlier.mjs`));
    expect(results).toEqual(Array(2).fill({ status: 0, stdout: '', stderr: '' }));
    expect(readFile('earlier/doc.md')).toBe(STORED_TEXT);
  });

  test('backs up an uncommitted file, and writes the same text as for empty marker pairs', () => {
    writeTempFile(
      'earlier/empty.md',
      STORED_TEXT.replace(/(?<=<!-- colonnade .*\n)(?:.|\n)*?<!-- \/.*/g, '<!-- /colonnade -->'),
    );
    fs.chmodSync(writeTempFile('earlier/doc.md', STORED_TEXT), 0o640);
    expect(runColonnade('--update earlier/doc.md --update earlier/empty.md yargs.mjs')).toEqual({
      status: 0,
      stdout: expect.stringMatching(/^Saved earlier\/doc.md as earlier\/doc.md.bak, .*\nUpdated earlier\/doc.md: /),
      stderr: '',
    });
    expect([readFile('earlier/doc.md'), readFile('earlier/doc.md.bak')]).toEqual([
      readFile('earlier/empty.md'),
      STORED_TEXT,
    ]);
    expect(fs.statSync(path.join(tempDirectory, 'earlier/doc.md.bak')).mode & 0o777).toBe(0o640);
    expect(listFiles('earlier')).toEqual(['doc.md', 'doc.md.bak', 'empty.md']);
  });

  test('writes the backup to doc.md.2.bak when doc.md.bak exists', () => {
    writeTempFile('taken/doc.md', STORED_TEXT);
    writeTempFile('taken/doc.md.bak', 'Mine');
    expect(runColonnade('--update taken/doc.md yargs.mjs').stdout).toContain(' as taken/doc.md.2.bak,');
    expect([readFile('taken/doc.md.bak'), readFile('taken/doc.md.2.bak')]).toEqual(['Mine', STORED_TEXT]);
  });

  test('writes no backup when another file of the update is rejected', () => {
    writeTempFile('refused/doc.md', STORED_TEXT);
    writeTempFile('refused/mine.md', createMarkerPair().replace('\n', '\nMine\n'));
    expect(runColonnade('--update refused/doc.md --update refused/mine.md yargs.mjs').status).toBe(1);
    expect([readFile('refused/doc.md'), listFiles('refused')]).toEqual([STORED_TEXT, ['doc.md', 'mine.md']]);
  });
});

test('updates a file at the 2 MB size limit within a heap of 512 MB', () => {
  writeTempFile('large.md', `${createMarkerPair()}\n${'- a\n'.repeat(499_000)}`);
  const { status, stderr } = runColonnade('--update large.md yargs.mjs', {
    env: { NODE_OPTIONS: '--max-old-space-size=512' },
  });
  expect([status, stderr]).toEqual([0, '']);
});

test('fails and keeps the edit when the file changes while the program runs', () => {
  writeTempFile('busy/edited.md', createMarkerPair());
  writeTempFile(
    'edits.mjs',
    "(await import('node:fs')).appendFileSync('busy/edited.md', 'Mine'); await import('./yargs.mjs');",
  );
  expect(runColonnade('--update busy/edited.md edits.mjs')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('the file was modified while the program ran'),
  });
  expect([readFile('busy/edited.md'), fs.readdirSync(path.join(tempDirectory, 'busy'))]).toEqual([
    `${createMarkerPair()}Mine`,
    ['edited.md'],
  ]);
});

test.each([
  ['--update missing.md yargs.mjs', 1, 'missing.md: cannot read the file: no such file or directory'],
  ['--check . yargs.mjs', 1, '.: the path is not a regular file'],
  ['--update a.md --format man yargs.mjs', 2, '--format cannot be combined with --update or --check'],
  [
    '--update a.md b.md yargs.mjs',
    2,
    'unexpected argument "yargs.mjs" after the program; repeat --update or --check for each file',
  ],
  ['--update a.md', 2, 'missing argument <program>'],
])('prints an error message and exits with a non-zero code for colonnade %s', (commandLine, status, message) => {
  expect(runColonnade(commandLine)).toEqual({
    status,
    stdout: '',
    stderr: expect.stringContaining(`colonnade: ${message}`),
  });
});

// Each invocation of the command processes all the files, which keeps the test fast.
test('reports with --check exactly the random documents that --update changes, and passes afterwards', async () => {
  writeTempFile(
    'hostile.mjs',
    `import { program } from 'commander14';
    program.name('app').description('\\b\\n\`\`\`\\n<!-- /colonnade -->').addHelpText('after', '<!-- colonnade -->\\n~~~').parse();`,
  );
  const samples = await fc.sample(documentArbitrary, getFastCheckParameters(60));
  const names = samples.map(({ text }, index) => path.basename(writeTempFile(`random-${index}.md`, text)));
  const runOnFiles = (flag, fileNames = names) =>
    runColonnade(`${fileNames.map(name => `${flag} ${name}`).join(' ')} hostile.mjs`);
  runOnFiles(
    '--update',
    names.filter((_, index) => index % 3 === 0),
  );

  const originalTexts = names.map(readFile);
  const checkResult = runOnFiles('--check');
  expect(names.map(readFile)).toEqual(originalTexts);
  expect(runOnFiles('--update').status).toBe(0);
  const changedNames = names.filter((name, index) => readFile(name) !== originalTexts[index]);
  expect([checkResult.status, checkResult.stderr.match(/random-\d+\.md/g)]).toEqual([1, changedNames]);
  expect(changedNames).toEqual(names.filter((_, index) => index % 3 !== 0));
  expect(names.filter((name, index) => !containsAllSegments(samples[index].preservedSegments, readFile(name)))).toEqual(
    [],
  );
  expect(runOnFiles('--check')).toEqual({ status: 0, stdout: '', stderr: '' });
});

test('leaves no temporary file when SIGINT arrives while a file is written', () => {
  writeTempFile('stopped/README.md', createMarkerPair());
  const interruptPreload = writeTempFile(
    'interrupt.cjs',
    `const fs = require('node:fs'), { chmodSync } = fs;
    fs.chmodSync = (...args) => { process.kill(process.pid, 'SIGINT'); return chmodSync(...args); };`,
  );
  runNode(
    ['--require', interruptPreload, path.join(ROOT, 'dist/cli.js'), '--update', 'stopped/README.md', 'yargs.mjs'],
    {
      cwd: tempDirectory,
    },
  );
  expect(fs.readdirSync(path.join(tempDirectory, 'stopped'))).toEqual(['README.md']);
  expect(readFile('stopped/README.md')).toMatch(/Usage: app.*\/colonnade -->\n$/s);
});

test.each([
  ['README.md', '<!-- colonnade format="markdown" heading-level="2" -->\n<!-- /colonnade -->\n'],
  ['README.md', '- Help:\n\n  <!-- colonnade -->\n  <!-- /colonnade -->\n'],
  ['page.mdx', '{/* colonnade format="markdown" */}\n{/* /colonnade */}\n'],
])('passes --check on %s after Prettier formats it (%#)', async (name, markers) => {
  writeTempFile(
    'texts.mjs',
    `import { program } from 'commander14';
    program.name('app').description('Builds.  Quickly:\\n- one\\n- two')
      .option('--out <dir>', 'Sets OUT_DIR.\\n\\nIt is made.').option('--all', 'Modes:\\n- a\\n- b').parse();`,
  );
  writeTempFile(name, `# Mine\n\n${markers}`);
  expect(runColonnade(`--update ${name} texts.mjs`).status).toBe(0);
  writeTempFile(name, await format(readFile(name), { filepath: name }));
  expect(runColonnade(`--check ${name} texts.mjs`)).toEqual({ status: 0, stdout: '', stderr: '' });
});

test.each([
  ['in <details>', `<details>\n${createMarkerPair().replace(/^(?=.)/gm, '  ')}</details>\n`],
  ['in an ordered list item', `1. Run it\n\n${createMarkerPair().replace(/^(?=.)/gm, '    ')}`],
  ['in a list item', `- Options\n\n${createMarkerPair('format="markdown"').replace(/^(?=.)/gm, '  ')}`],
])('passes --check and keeps the formatting of Prettier for markers %s', async (_, text) => {
  writeTempFile('placed.md', text);
  expect(runColonnade('--update placed.md yargs.mjs')).toMatchObject({ status: 0, stderr: '' });
  const formattedText = await format(readFile('placed.md'), { parser: 'markdown' });
  writeTempFile('placed.md', formattedText);
  for (const flag of ['--check', '--update'])
    expect(runColonnade(`${flag} placed.md yargs.mjs`)).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(readFile('placed.md')).toBe(formattedText);
});

test('fills the region and warns when an indented marker directly follows a paragraph', () => {
  writeTempFile('far.md', 'Text\n    <!-- colonnade -->\n<!-- /colonnade -->\n');
  expect(runColonnade('--update far.md yargs.mjs')).toEqual({
    status: 0,
    stdout: 'Updated far.md: 11 lines added, 0 removed\n',
    stderr: expect.stringMatching(/^colonnade: warning: far\.md:2: .*put a blank line above the marker/),
  });
  expect(readFile('far.md')).toContain('\n    Usage: app');
});
