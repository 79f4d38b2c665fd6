// Tests that an export resolves and starts a stand-alone executable in the same way as commander.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { createTempDirectory, ROOT, runNode } from '../helpers/process.js';

const { tempDirectory, writeTempFile } = createTempDirectory();
let projectCount = 0;

/** Creates a project directory for one test. In the `body` passed to `writeScript`, `app` is the commander program. */
function createProject(major = 15) {
  const name = `project-${projectCount++}`;
  const directory = path.join(tempDirectory, name);
  const writeScript = (file, body, mode = 0o755) => {
    const preamble = `const fs = require('node:fs'); const app = new (require('commander${major}').Command)('app');`;
    const script = writeTempFile(`${name}/${file}`, `#!/usr/bin/env node\n${preamble} ${body}; app.parseAsync();`);
    fs.chmodSync(script, mode);
    return script;
  };
  /**
   * Runs a JSON export, and returns its exit code, its stderr, and the flags that the deepest last subcommand declares
   * itself.
   */
  const exportFlags = (args, env) => {
    const command = [path.join(ROOT, 'dist/cli.js'), '--format=json', ...args];
    const { status, stdout, stderr } = runNode(command, { cwd: directory, env });
    const getLastPage = page => (page.commands.length > 0 ? getLastPage(page.commands.at(-1)) : page);
    const rows = getLastPage(JSON.parse(stdout)).optionGroups.flatMap(group => group.options);
    return { status, stderr, flags: rows.filter(row => !row.builtIn && !row.inherited).map(row => row.forms.at(-1)) };
  };
  return { directory, writeScript, exportFlags };
}

const createSuccess = (...flags) => ({ status: 0, stderr: '', flags });
const MAKE_COMMAND = "app.command('make', 'Make it')";
const MODE_OPTION = "app.option('--' + process.env.APP_MODE.toLowerCase())";

test.each([
  ['an absolute directory', "__dirname + '/plugins'"],
  ['a relative directory', "'plugins'"],
])('finds an executable after the program adds %s to PATH', (_, directory) => {
  const { writeScript, exportFlags } = createProject();
  writeScript('plugins/app-make', "app.option('--plugin')");
  const program = writeScript('app.cjs', `process.env.PATH = ${directory} + ':' + process.env.PATH; ${MAKE_COMMAND}`);
  expect(exportFlags([program])).toEqual(createSuccess('--plugin'));
});

test('skips node_modules/.bin and non-executable files when it searches PATH, as commander does', () => {
  const { directory, writeScript, exportFlags } = createProject();
  writeScript('node_modules/.bin/app-make', "app.option('--bin')");
  writeScript('first/app-make', "app.option('--first')", 0o644);
  writeScript('second/app-make', "app.option('--second')");
  const program = writeScript('app.cjs', MAKE_COMMAND);
  const env = { PATH: `${directory}/first:${directory}/second:${process.env.PATH}` };
  expect(runNode([program, 'make', '--help'], { cwd: directory, env }).stdout).toContain('--second');
  expect(exportFlags([program], env)).toEqual(createSuccess('--second'));
  expect(exportFlags([program])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`"app-make" does not exist in the program's directory or on its PATH`),
  });
});

test("starts an executable in the program's working directory, without the environment variables that the program deleted", () => {
  const { writeScript, exportFlags } = createProject();
  writeScript('work/marker', '');
  writeScript('app-make.cjs', "if (!('CI' in process.env)) app.option('--' + fs.readdirSync('.'))");
  const program = writeScript('app.cjs', `process.chdir('work'); delete process.env.CI; ${MAKE_COMMAND}`);
  expect(exportFlags([program], { CI: 'true' })).toEqual(createSuccess('--marker'));
});

describe('preSubcommand hooks during an export', () => {
  test.each([9, 12, 15])(
    'passes an environment variable set by the hook to the executable on commander %i, although a required option is missing',
    major => {
      const { writeScript, exportFlags } = createProject(major);
      writeScript('app-make.cjs', MODE_OPTION);
      const hook = "app.hook('preSubcommand', (_, command) => { process.env.APP_MODE = command.name(); })";
      const program = writeScript('app.cjs', `${hook}.requiredOption('--org <id>'); ${MAKE_COMMAND}`);
      expect(exportFlags([program])).toEqual(createSuccess('--make'));
    },
  );

  test('awaits an async hook that extends PATH from an option given after the program', () => {
    const { writeScript, exportFlags } = createProject();
    writeScript('plugins/app-make', "app.option('--plugin')");
    const program = writeScript(
      'app.cjs',
      `app.enablePositionalOptions().option('--plugins <dir>').hook('preSubcommand', async () => {
         process.env.PATH += ':' + (await fs.promises.realpath(app.opts().plugins));
       }); ${MAKE_COMMAND}`,
    );
    expect(exportFlags([program, '--plugins', 'plugins'])).toEqual(createSuccess('--plugin'));
  });

  test('runs the hook of every ancestor command in order, and runs no action', () => {
    const { writeScript, exportFlags } = createProject();
    const addHook = text =>
      `hook('preSubcommand', () => { process.env.APP_MODE = (process.env.APP_MODE ?? '') + '${text}'; })`;
    const action = "action(() => console.log('ran'))";
    writeScript('zip.cjs', `${MODE_OPTION}.${action}`);
    writeScript('dump.cjs', `app.${addHook('c')}.${action}.command('zip', 'Z', { executableFile: 'zip.cjs' })`);
    const program = writeScript(
      'app.cjs',
      `app.${addHook('a')}.${action}.command('db').${addHook('b')}.${action}
         .command('dump', 'D', { executableFile: __dirname + '/dump.cjs' })`,
    );
    expect(exportFlags([program])).toEqual(createSuccess('--abc'));
  });

  test("withholds the caller's environment variables from the hook", () => {
    const { writeScript, exportFlags } = createProject();
    writeScript('app-make.cjs', MODE_OPTION);
    const hook = "app.hook('preSubcommand', () => { process.env.APP_MODE = process.env.TEAM ?? 'unset'; })";
    expect(exportFlags([writeScript('app.cjs', `${hook}; ${MAKE_COMMAND}`)], { TEAM: 'red' })).toEqual(
      createSuccess('--unset'),
    );
  });

  test('runs the hook in the sandbox, and names the denied operation in the error', () => {
    const { directory, writeScript, exportFlags } = createProject();
    const logFile = path.join(directory, 'log');
    writeScript('app-make.cjs', MODE_OPTION);
    const program = writeScript(
      'app.cjs',
      `app.hook('preSubcommand', () => { fs.writeFileSync(__dirname + '/log', ''); process.env.APP_MODE = 'fast'; }); ${MAKE_COMMAND}`,
    );
    const { status, stderr } = exportFlags([program]);
    expect([status, fs.existsSync(logFile)]).toEqual([1, false]);
    expect(stderr).toContain(
      `; before that, the preSubcommand hook could not run: "app" tried to write to the file system (${logFile}), which the sandbox denies; if that is harmless, --no-sandbox`,
    );
    expect(exportFlags(['--no-sandbox', program])).toEqual(createSuccess('--fast'));
  });

  test.each([
    ['throws', "throw new Error('not logged in')", 'code 1: not logged in'],
    ['exits', 'process.exit(3)', 'code 3'],
  ])('exports the executable with a warning when the hook %s', (_, body, cause) => {
    const { writeScript, exportFlags } = createProject();
    writeScript('app-make.cjs', "app.option('--arch')");
    expect(
      exportFlags([writeScript('app.cjs', `app.hook('preSubcommand', () => { ${body} }); ${MAKE_COMMAND}`)]),
    ).toEqual({
      ...createSuccess('--arch'),
      stderr: expect.stringContaining(
        `colonnade: warning: the help of "app make" may be incomplete, because the preSubcommand hook could not run: "app" exited with ${cause}\n`,
      ),
    });
  });
});
