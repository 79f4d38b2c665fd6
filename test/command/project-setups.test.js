// Tests the `colonnade` command on realistic project setups: a bin name in package.json, a shebang, and child
// processes.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { createTempDirectory, ROOT, runNode, runProcess } from '../helpers/process.js';

const { tempDirectory, writeTempFile } = createTempDirectory();
const runColonnade = (...args) => runNode([path.join(ROOT, 'dist/cli.js'), ...args], { cwd: tempDirectory });
const EMPTY_MARKER_PAIR = '<!-- colonnade -->\n<!-- /colonnade -->\n';

/**
 * Runs `--update` for `program` on a README with an empty marker pair, and returns the process result with the README's
 * new text.
 */
function updateReadme(program) {
  const file = writeTempFile('README.md', EMPTY_MARKER_PAIR);
  return { ...runColonnade('--update', file, program), readme: fs.readFileSync(file, 'utf8') };
}

describe.each([
  {
    parser: 'yargs',
    importSource: "import yargs from 'yargs18'; const args = process.argv.slice(2);",
    mainParserSource: "yargs(args).option('real', { describe: 'Mine' }).parse();",
    namedParserSource: "yargs(args).scriptName('own').option('x', {}).parse();",
    preliminaryParserSource: "yargs(args).help(false).option('config', { describe: 'A file' }).parse();",
    noHelpParserSource: "yargs(args).help(false).option('real', { describe: 'Mine' }).parse();",
  },
  {
    parser: 'commander',
    importSource: "import { Command } from 'commander14';",
    mainParserSource: "new Command().option('--real', 'Mine').parse();",
    namedParserSource: "new Command('own').parse();",
    preliminaryParserSource:
      "new Command().helpOption(false).allowUnknownOption().allowExcessArguments().option('--config <f>', 'A file').parse();",
    noHelpParserSource: "new Command().helpOption(false).option('--real', 'Mine').parse();",
  },
])(
  'project setups on $parser',
  ({ parser, importSource, mainParserSource, namedParserSource, preliminaryParserSource, noHelpParserSource }) => {
    const writeProgram = (name, body, shebang = '') =>
      writeTempFile(`${parser}/${name}`, `${shebang}${importSource} ${body}`);
    const toolScript = writeProgram(
      'tool.mjs',
      `console.log('tool ran'); ${mainParserSource.replace('real', 'of-tool')}`,
    );

    test.each([
      [{ name: 'ship', bin: { other: 'x.mjs', shipit: './bin/cli.mjs' } }, mainParserSource, 'shipit'],
      [{ name: '@acme/ship', bin: { s: 'bin/cli.mjs', ship: 'bin/cli.mjs' } }, mainParserSource, 'ship'],
      [{ name: '@acme/ship', bin: 'bin/cli.mjs' }, mainParserSource, 'ship'],
      [{ name: 'ship', bin: 'bin/cli.mjs' }, namedParserSource, 'own'],
    ])(
      'names the program after its bin in package.json in updates and exports, unless it sets a name (%#)',
      (manifest, body, expectedName) => {
        writeTempFile(`${parser}/named/package.json`, JSON.stringify(manifest));
        const script = writeProgram('named/bin/cli.mjs', body);
        expect(updateReadme(script).readme).toContain(`\nUsage: ${expectedName} [options]\n`);
        expect(runColonnade('--format', 'man', script).stdout).toContain(`.TH "${expectedName.toUpperCase()}"`);
      },
    );

    test("shows the main parser's help when a preliminary parser runs first", () => {
      const script = writeProgram('two.mjs', `${preliminaryParserSource} ${mainParserSource}`);
      for (const output of [updateReadme(script).readme, runColonnade(script).stdout])
        expect(output).toMatch(/--real +Mine/);
    });

    test('changes no file when the program exits with an error after a preliminary parse', () => {
      expect(updateReadme(writeProgram('crashes.mjs', `${preliminaryParserSource} process.exit(3);`))).toMatchObject({
        status: 3,
        readme: EMPTY_MARKER_PAIR,
      });
    });

    test('stops a program without a help option at its parse call', () => {
      expect(updateReadme(writeProgram('no-help.mjs', `${noHelpParserSource} console.log('went on');`))).toMatchObject({
        stderr: '',
        readme: expect.stringContaining('--real'),
      });
    });

    test.each([
      ["console.log(String(run(tool, '--help')))", /^tool ran\n.*--of-tool/s],
      ["run(tool, '--of-tool', 'inherit')", /^tool ran\n$/],
    ])('does not intercept the parser of a child process that the program starts: %s', (toolCall, expectedOutput) => {
      const preamble = `import { execFileSync } from 'node:child_process'; const tool = ${JSON.stringify(toolScript)};
      const run = (file, flag, stdio) => execFileSync(process.execPath, [file, flag], { stdio }); ${toolCall};`;
      expect(updateReadme(writeProgram('starts.mjs', preamble + mainParserSource))).toMatchObject({
        stderr: expect.stringMatching(expectedOutput),
        readme: expect.stringContaining('--real'),
      });
      expect(updateReadme(writeProgram('starts.mjs', `${preamble} process.exit(2);`))).toMatchObject({
        status: 2,
        readme: EMPTY_MARKER_PAIR,
      });
    });

    test.each([
      '#!/usr/bin/env -S MODE="a b" node --expose-gc\n',
      "#!/usr/bin/env -S MODE='a b' /usr/bin/node --no-warnings --expose-gc\r\n",
    ])('passes on the Node flags and environment variables of the shebang %j', shebang => {
      const script = writeProgram(
        'flags.mjs',
        `console.log(typeof gc, process.env.MODE); ${mainParserSource}`,
        shebang,
      );
      expect(runColonnade(script)).toMatchObject({ status: 0, stderr: 'function a b\n' });
    });
  },
);

test.each([
  "y.parse(); console.log('went on');",
  "y.argv; console.log('went on');",
  "await y.parse(); console.log('went on');",
  "try { await y.parseAsync(); } finally { fs.writeFileSync('README.md', 'went on'); }",
  "(async () => y.parse())().then(() => fs.writeFileSync('README.md', 'went on'), error => { console.error(error); process.exit(1); });",
  'const write = process.stderr.write.bind(process.stderr); (async () => { try { y.parse(); } catch { process.exit(1); } })().catch(error => write(error.stack));',
])('runs no code after the parse of a yargs program with async builders: %s', parseStatement => {
  const script = writeTempFile(
    'async.mjs',
    `import fs from 'node:fs'; import yargs from 'yargs18';
    const slow = y => new Promise(resolve => setTimeout(resolve, 20, y));
    const y = yargs(process.argv.slice(2)).command('one', 'First', slow).command('two', 'Second', slow); ${parseStatement}`,
  );
  expect(updateReadme(script)).toMatchObject({ status: 0, stderr: '', readme: expect.stringContaining('two  Second') });
});

test("prints the output of a commander '--help' listener after the page, on stdout", () => {
  const script = writeTempFile(
    'logs.mjs',
    "import { program } from 'commander14'; program.on('--help', () => console.log('\\nTry: logs -h')).parse();",
  );
  expect(runColonnade(script)).toEqual({
    status: 0,
    stdout: 'Usage: logs [options]\n\nOptions:\n  -h, --help  display help for command\n\nTry: logs -h\n',
    stderr: '',
  });
});

test.each([2, 4])('reports that commander %i is unsupported, and stops the program', major => {
  const script = writeTempFile(
    'old.cjs',
    `require('commander${major}').option('-x').parse(process.argv); console.log('went on');`,
  );
  for (const format of ['text', 'json']) {
    const { status, stderr } = runColonnade('--format', format, script);
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/it uses a version of commander before 9\.5; expected 9\.5 to 15\n$/),
    ]);
    expect(stderr).not.toContain('went on');
  }
});

test.each([
  '--expose-gc # keep',
  '--expose-gc --title=a#b \\c --gone',
  `\${FLAG} \${UNSET} --title="\${FLAG} \\"x\\""`,
  `--title='\${FLAG}'\\_--expose-gc`,
])('splits the Node flags of a shebang as env -S does: %s', flags => {
  const source = `console.error(process.execArgv); (await import('commander14')).program.parse();`;
  const script = writeTempFile('by-env.mjs', `#!/usr/bin/env -S node ${flags}\n${source}`);
  fs.chmodSync(script, 0o755);
  const env = { FLAG: '--expose-gc' };
  const { stderr } = runProcess(script, [], { env });
  expect(stderr).toContain('--expose-gc');
  expect(runNode([path.join(ROOT, 'dist/cli.js'), script], { env })).toMatchObject({ status: 0, stderr });
});
