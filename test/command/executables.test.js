// Tests the `colonnade` command on commander's stand-alone executables, where `.command('make', 'Make it')` is
// implemented in another file.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { createTempDirectory, ROOT, runNode } from '../helpers/process.js';

const { tempDirectory, writeTempFile } = createTempDirectory();
const CLI_PATH = path.join(ROOT, 'dist/cli.js');
const runColonnade = (args, options) => runNode([CLI_PATH, ...args], options);
const buildSource = (body, major = 14) =>
  `#!/usr/bin/env node\nimport { Command } from 'commander${major}'; const app = new Command(); ${body}; app.parse();`;
const writeCommanderScript = (name, body, major) => writeTempFile(name, buildSource(body, major));

const MAKE_BODY = "app.argument('[dir]').option('--arch <cpu>', 'Target').action(() => console.log('ran'))";
const listPages = page => [page, ...page.commands.flatMap(listPages)];

/**
 * Runs a JSON export. Returns its exit code, its stderr, and one line for each command with its path and non-inherited
 * options.
 */
function exportCommandLines(args, options) {
  const { status, stdout, stderr } = runColonnade(['--format=json', ...[args].flat()], options);
  const listLocalOptions = page =>
    page.optionGroups.flatMap(group => group.options.filter(option => !option.builtIn && !option.inherited));
  const formatCommandLine = page =>
    [...page.path, ...listLocalOptions(page).map(option => option.forms.at(-1))].join(' ');
  return { status, stderr, lines: stdout ? listPages(JSON.parse(stdout)).map(formatCommandLine) : [] };
}
const createSuccess = (...lines) => ({ status: 0, stderr: '', lines });

describe.each([9, 12, 14, 15])('executable file resolution on commander %i', major => {
  const getVersionedPath = name => `v${major}/${name}`;

  test('finds an executable by its default name, by executableFile and in executableDir', () => {
    for (const name of ['app-make.mjs', 'other/file.mjs', 'bin/app-pack.mjs'])
      writeCommanderScript(getVersionedPath(name), MAKE_BODY, major);
    const siblingFilesBody =
      "app.name('app').command('make', 'M').command('zip', 'Z', { executableFile: 'other/file.mjs' })";
    expect(exportCommandLines(writeCommanderScript(getVersionedPath('main.mjs'), siblingFilesBody, major))).toEqual(
      createSuccess('app', 'app make --arch', 'app zip --arch'),
    );
    const executableDirBody = "app.name('app').requiredOption('--key <k>').executableDir('bin').command('pack', 'P')";
    expect(exportCommandLines(writeCommanderScript(getVersionedPath('folder.mjs'), executableDirBody, major))).toEqual(
      createSuccess('app --key', 'app pack --arch'),
    );
  });

  test('finds an executable beside the target of a symlinked bin', () => {
    writeCommanderScript(getVersionedPath('lib/tool-make.mjs'), MAKE_BODY, major);
    const link = path.join(tempDirectory, getVersionedPath('tool'));
    fs.symlinkSync(writeCommanderScript(getVersionedPath('lib/cli.mjs'), "app.command('make', 'M')", major), link);
    expect(exportCommandLines(link)).toEqual(createSuccess('tool', 'tool make --arch'));
  });
});

test('finds an executable on PATH, but not in the working directory', () => {
  const bin = writeTempFile(
    'path/plug-make',
    `#!/usr/bin/env node\nconst app = new (require('commander14').Command)(); ${MAKE_BODY}.parse();`,
  );
  fs.chmodSync(bin, 0o755);
  const program = writeCommanderScript('plug.mjs', "app.command('make', 'M')");
  const PATH = `${path.dirname(bin)}${path.delimiter}${process.env.PATH}`;
  expect(exportCommandLines(program, { env: { PATH } })).toEqual(createSuccess('plug', 'plug make --arch'));
  expect(exportCommandLines(program, { cwd: path.dirname(bin) }).stderr).toContain(
    `its executable file "plug-make" does not exist in the program's directory or on its PATH`,
  );
});

test("starts an executable with its parent's Node flags and environment variables", () => {
  writeCommanderScript('flags-make.mjs', "if (globalThis.gc) app.option('--' + process.env.APP_MODE)");
  const parentSource = buildSource("process.env.APP_MODE = 'fast'; app.command('make', 'M')").replace(
    'node',
    '-S node --expose-gc',
  );
  expect(exportCommandLines(writeTempFile('flags.mjs', parentSource))).toEqual(
    createSuccess('flags', 'flags make --fast'),
  );
});

describe('nested executables on commander and yargs', () => {
  const program = writeCommanderScript(
    'deep/app.mjs',
    `app.command('make [dir]', 'Make it').alias('m').command('db', 'Databases').command('old', 'Old', { hidden: true })`,
  );
  writeCommanderScript('deep/app-make.mjs', `console.error('make is read'); ${MAKE_BODY}`);
  writeCommanderScript('deep/app-old.mjs', "console.error('old is read')");
  writeCommanderScript('deep/app-db.mjs', "app.name('database').command('dump', 'Dump it')");
  writeTempFile(
    'deep/database-dump.mjs',
    `import { configureCommand, withHelp } from 'colonnade/yargs'; import yargs from 'yargs18';
     const y = withHelp(yargs(process.argv.slice(2)), { helpCommand: true, footer: 'See $0 help' }).scriptName('dumper');
     configureCommand(y, { topics: { formats: { summary: 'Formats', text: 'SQL only.' } } });
     y.version(false).option('token', { default: process.env.DB_TOKEN, type: 'string' }).example('$0 all', 'Everything')
       .command('all', 'All tables', { gzip: { type: 'boolean' } }, () => console.log('ran')).parse();`,
  );

  test("mounts each executable's tree under its parent's path, and runs no handler or hidden executable", () => {
    expect(exportCommandLines(program)).toEqual({
      ...createSuccess('app', 'app make --arch', 'app db', 'app db dump --token', 'app db dump all --gzip'),
      stderr: 'make is read\n',
    });
  });

  test("uses the invocation path instead of the executable's own name in an export, and omits a credential", () => {
    const env = { DB_TOKEN: 'hunter2-hunter2' };
    const { stdout, stderr } = runColonnade(['--format=markdown', program, 'db', 'dump'], { env });
    expect(stderr).toBe('');
    expect(stdout).toMatch(/^# app db dump\n\n```text\napp db dump \[options\] \[command\]\n```\n\nDump it\n/);
    for (const text of ['app db dump all\n', 'See app db dump help', '# app db dump help formats\n'])
      expect(stdout).toContain(text);
    expect(stdout).not.toMatch(/dumper|hunter2/);
    expect(runColonnade(['--format=man', program, 'm']).stdout).toMatch(/^\.TH "APP\\?-MAKE" 1/m);
  });

  test("writes the executables' pages with --update, and fails --check after one of them changes", () => {
    const createMarkerPair = attributes => `<!-- colonnade ${attributes} -->\n<!-- /colonnade -->\n`;
    const file = writeTempFile(
      'deep/README.md',
      `${createMarkerPair('command="m"')}\n${createMarkerPair('command="db dump all"')}`,
    );
    expect(runColonnade(['--update', file, program]).status).toBe(0);
    expect(fs.readFileSync(file, 'utf8')).toMatch(
      /Usage: app make \[options\] \[dir\]\n.*--arch <cpu> +Target\n.*Usage: app db dump all \[options\]\n.*--gzip/s,
    );
    expect(runColonnade(['--check', file, program]).status).toBe(0);
    writeCommanderScript('deep/app-make.mjs', MAKE_BODY.replace('Target', 'Processor'));
    expect(runColonnade(['--check', file, program]).status).toBe(1);
  });

  test("starts no executable when --update needs only the parent's page", () => {
    writeCommanderScript('deep/app-make.mjs', "console.error('make is read')");
    const file = writeTempFile('deep/TOP.md', '<!-- colonnade -->\n<!-- /colonnade -->\n');
    expect(runColonnade(['--update', file, program])).toMatchObject({ status: 0, stderr: '' });
  });
});

test('exports the full parentPath of a command that an executable lists under a sibling command', () => {
  writeCommanderScript(
    'siblings-site.mjs',
    "const set = app.command('env:set'); app.command('env').configureHelp({ visibleCommands: () => [set] })",
  );
  const program = writeCommanderScript('siblings.mjs', "app.command('site', 'S')");
  const page = JSON.parse(runColonnade(['--format=json', program, 'site', 'env']).stdout);
  expect(page.commandSections[0].commands).toMatchObject([{ name: 'env:set', parentPath: ['siblings', 'site'] }]);
});

const PLACEHOLDER_PAGE = "# app make\n\nMake it\n\nRun 'app make --help' for help.\n";
const FILLED_README = '<!-- colonnade command="make" -->\n```\nUsage: app make --arch\n```\n<!-- /colonnade -->\n';

/**
 * Writes a program whose `make` command runs the executable file `name`. That file is created only if `content` is
 * given.
 */
function writeProgram(name, content) {
  if (content) fs.chmodSync(writeTempFile(`bad/${name}`, content), 0o755);
  writeCommanderScript('bad/app-pack.mjs', MAKE_BODY);
  return writeCommanderScript(
    'bad/app.mjs',
    `app.option('--debug').command('make', 'Make it', { executableFile: '${name}' }).command('pack', 'P')`,
  );
}

test.each([
  ['is not a Node program', 'shell', '#!/bin/sh\necho ran', /shell" is not a Node program/],
  ['exits without calling a parser', 'plain.mjs', "process.argv.includes('--help')", /created no yargs instance/],
  [
    'uses an unsupported commander version',
    'old.cjs',
    "require('commander8').program.action(() => console.log('ran')).parse()",
    /before 9\.5/,
  ],
])('exports a placeholder page and warns with the cause when an executable %s', (_, name, content, cause) => {
  const { status, stdout, stderr } = runColonnade(['--format=markdown', writeProgram(name, content), 'make']);
  expect([status, stdout]).toEqual([0, PLACEHOLDER_PAGE]);
  expect(stderr).toMatch(/^colonnade: warning: the page of "app make" lacks its usage and options: .*\n$/);
  expect(stderr).toMatch(cause);
});

test.each([
  ['is missing', 'gone.mjs', undefined, /its executable file ".*gone\.mjs" does not exist/],
  ['exits with an error', 'exit.mjs', 'process.exit(7)', /It exited with code 7\n.*\n.*--env NAME/],
  ['is not built', 'unbuilt.mjs', "import './dist/make.js'", /exited with code 1: Cannot find module '.*make\.js'/],
])(
  'fails the export and the update when an executable %s, but still exports the other commands',
  (_, name, content, cause) => {
    const program = writeProgram(name, content);
    const { status, stderr, lines } = exportCommandLines(program);
    expect([status, lines]).toEqual([1, ['app --debug', 'app make', 'app pack --arch']]);
    expect(stderr).toMatch(/^colonnade: cannot read the help of "app make": /m);
    expect(stderr).toMatch(cause);
    expect(exportCommandLines([program, 'pack'])).toEqual(createSuccess('app pack --arch'));
    const readme = writeTempFile('bad/README.md', FILLED_README);
    for (const flag of ['--update', '--check'])
      expect(runColonnade([flag, readme, program])).toEqual({
        status: 1,
        stdout: '',
        stderr: expect.stringContaining('No file was changed.'),
      });
    expect(fs.readFileSync(readme, 'utf8')).toBe(FILLED_README);
  },
);

describe('sandbox for executables', () => {
  const artifact = path.join(tempDirectory, 'bad/dist/index.js');
  const REMOVE_ARTIFACT = `fs.rmSync(${JSON.stringify(artifact)})`;
  const IMPORTS =
    "import fs from 'node:fs'; import cp from 'node:child_process'; import net from 'node:net'; import { Worker } from 'node:worker_threads';";

  test.each([
    ['deletes a file', REMOVE_ARTIFACT, `write to the file system (${artifact})`],
    ['catches the permission error', `try { ${REMOVE_ARTIFACT} } catch {}`, `write to the file system (${artifact})`],
    ['starts a process', `cp.execFileSync('rm', [${JSON.stringify(artifact)}])`, 'start a process (rm)'],
    [
      'starts a worker',
      `new Worker('require("fs").' + ${JSON.stringify(REMOVE_ARTIFACT.slice(3))}, { eval: true, execArgv: [] })`,
      'start a worker thread',
    ],
    ['listens on a port', "net.createServer().listen(0, '127.0.0.1')", 'use the network'],
  ])('stops an executable that %s, and names the command and the operation in the error', (_, body, operation) => {
    writeTempFile('bad/dist/index.js', 'built');
    const { status, stdout, stderr } = runColonnade([
      '--format=markdown',
      writeProgram('clean.mjs', IMPORTS + body),
      'make',
    ]);
    expect([status, stdout, fs.readFileSync(artifact, 'utf8')]).toEqual([1, PLACEHOLDER_PAGE, 'built']);
    expect(stderr).toContain('colonnade: cannot read the help of "app make": ');
    expect(stderr).toContain(
      `tried to ${operation}, which the sandbox denies; if that is harmless, --no-sandbox lifts`,
    );
  });

  test('denies a file write even if the shebang and NODE_OPTIONS allow it', () => {
    writeTempFile('bad/dist/index.js', 'built');
    const flags = '--permission --allow-fs-read=* --allow-fs-write=* --allow-child-process';
    const program = writeProgram(
      'wide',
      `#!/usr/bin/env -S node ${flags}\nrequire('node:fs').${REMOVE_ARTIFACT.slice(3)}`,
    );
    expect(exportCommandLines(program, { env: { NODE_OPTIONS: flags } }).stderr).toContain(
      'tried to write to the file system',
    );
    expect(fs.existsSync(artifact)).toBe(true);
  });

  test('accepts an executable that catches a denied cache write, but not one that catches a denied child process', () => {
    const exportAfterAttempt = body =>
      exportCommandLines([
        writeProgram('cache.mjs', buildSource(`${IMPORTS} try { ${body} } catch {} ${MAKE_BODY}`)),
        'make',
      ]);
    expect(exportAfterAttempt(`fs.writeFileSync(${JSON.stringify(artifact)}, '')`)).toEqual(
      createSuccess('app make --arch'),
    );
    expect(exportAfterAttempt("cp.execFileSync('true')")).toMatchObject({ status: 1, lines: ['app make'] });
  });

  test('allows an executable to start a process with --no-sandbox', () => {
    const program = writeProgram('git.mjs', buildSource(`${IMPORTS} cp.execFileSync('true'); ${MAKE_BODY}`));
    expect(exportCommandLines(['--no-sandbox', program, 'make'])).toEqual(createSuccess('app make --arch'));
  });
});

test.each([
  ['', ''],
  [', and changes a variable at each level', "process.env.DEPTH += 'x';"],
])('reports the cycle when an executable starts itself twice%s', (_, envMutation) => {
  const program = writeCommanderScript(
    'loop.mjs',
    `${envMutation} for (const name of ['a', 'b']) app.command(name, 'Again', { executableFile: 'loop.mjs' })`,
  );
  expect(exportCommandLines(program)).toEqual({
    status: 1,
    stderr: `colonnade: the executables form a cycle: "loop a a" runs ${program}, as "loop a" above it does\n`,
    lines: [],
  });
});

test('exits with 130 and prints no export on SIGINT while an executable is running', async () => {
  writeTempFile('slow-serve.mjs', "console.error('serving'); setInterval(() => {}, 1000);");
  const child = spawn(process.execPath, [
    CLI_PATH,
    '--format=json',
    writeCommanderScript('slow.mjs', "app.command('serve', 'S')"),
  ]);
  const stdoutChunks = child.stdout.toArray();
  await once(child.stderr, 'data');
  child.kill('SIGINT');
  expect([(await once(child, 'exit'))[0], await stdoutChunks]).toEqual([130, []]);
});
