// Tests that an export starts the program without the caller's environment variables.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { createTempDirectory, ROOT, runNode } from '../helpers/process.js';

const { tempDirectory, writeTempFile } = createTempDirectory();
const SECRET = 'k3Vq81Lm40Xw55cRt7Ya';
const EMPTY_PAIRS =
  '<!-- colonnade -->\n<!-- /colonnade -->\n\n<!-- colonnade format=markdown -->\n<!-- /colonnade -->\n';

/** Runs the command with `commandLine` and `env`. For `--update`, the returned `stdout` is the text of the README. */
function runColonnade(commandLine, env) {
  const readme = writeTempFile('README.md', EMPTY_PAIRS);
  const result = runNode([path.join(ROOT, 'dist/cli.js'), ...commandLine.split(' ')], { cwd: tempDirectory, env });
  return commandLine.includes('--update') ? { ...result, stdout: fs.readFileSync(readme, 'utf8') } : result;
}

writeTempFile(
  'yargs.mjs',
  `import yargs from 'yargs18'; const { env } = process;
  yargs(process.argv.slice(2)).scriptName('app').epilog('Signed in as ' + (env.MY_TOKEN ?? 'nobody')).options({
    key: { default: env.OPENAI_KEY }, header: { default: 'Basic ' + btoa(env.MY_TOKEN ?? '') }, port: { default: env.PORT ?? 3000 },
  }).parse();`,
);
writeTempFile(
  'commander.mjs',
  `import { program } from 'commander14'; const { env } = process;
  program.name('app').addHelpText('after', 'Signed in as ' + (env.MY_TOKEN ?? 'nobody')).option('--key <k>', '', env.OPENAI_KEY)
    .option('--header <h>', '', 'Basic ' + btoa(env.MY_TOKEN ?? '')).option('--port <n>', '', env.PORT ?? 3000).parse();`,
);
const PRIVATE_ENVIRONMENT = { OPENAI_KEY: SECRET, MY_TOKEN: SECRET, PORT: '8080' };

describe.each(['yargs.mjs', 'commander.mjs'])('environment isolation with %s', program => {
  describe.each(['--update README.md', '--format json', '--format man', '--format svg'])('colonnade %s', flags => {
    test("produces the same document with and without the caller's environment variables", () => {
      const expected = runColonnade(`${flags} ${program}`);
      expect(expected).toEqual({ status: 0, stdout: expect.stringContaining('3000'), stderr: '' });
      expect(runColonnade(`${flags} ${program}`, PRIVATE_ENVIRONMENT)).toEqual(expected);
    });

    test('passes the environment variables that --env names, and masks those that are credentials', () => {
      const commandLine = `${flags} --env PORT --env MY_TOKEN --env OPENAI_KEY --env UNSET ${program}`;
      const { status, stdout, stderr } = runColonnade(commandLine, PRIVATE_ENVIRONMENT);
      expect([status, stderr, stdout.includes(SECRET)]).toEqual([0, '', false]);
      expect(stdout).toMatch(/8080.*Signed .*in .*as .*\*\*\*/s);
    });
  });

  test('passes the whole environment to a text preview, but omits a default that is a credential', () => {
    const { stdout } = runColonnade(program, { OPENAI_KEY: SECRET, PORT: '8080' });
    expect(stdout).toMatch(/--key <\w+>\n.*\n.*\[default: 8080\]/);
  });

  test('masks a credential that the program loads from .env, and warns about another loaded value', () => {
    writeTempFile('.env', `OPENAI_KEY=${SECRET}\nMY_TOKEN=${SECRET}\nPORT=port-of-mine\n`);
    writeTempFile(`dotenv-${program}`, `process.loadEnvFile(); await import('./${program}');`);
    const { status, stdout, stderr } = runColonnade(`--update README.md dotenv-${program}`);
    expect([status, stdout.includes(SECRET), stdout.includes('Signed in as ***')]).toEqual([0, false, true]);
    expect(stderr).toMatch(/^colonnade: warning: .* variable PORT, as the default of --port in "app"; .*\n$/);
  });
});

test('passes only system variables, boolean variables and those named by --env to the program and its executables', () => {
  const describeEnvironment = "program.description(Object.keys(process.env).sort().join(' '))";
  writeTempFile('names-sub.mjs', `import { program } from 'commander14'; ${describeEnvironment}.parse();`);
  writeTempFile(
    'names.mjs',
    `#!/usr/bin/env -S FROM_SHEBANG=\${NODE_AUTH_TOKEN} node
    import { program } from 'commander14'; ${describeEnvironment}.summary(process.env.FROM_SHEBANG).command('sub', 'Sub').parse();`,
  );
  const env = {
    NODE_AUTH_TOKEN: SECRET,
    COLONNADE_TOKEN: SECRET,
    USER: 'ada',
    CI: 'True',
    DO_NOT_TRACK: '1',
    STAGE: 'dev',
    TMPDIR: tempDirectory,
  };
  const { stdout } = runColonnade('--format json --env STAGE names.mjs', env);
  const tree = JSON.parse(stdout);
  const expected =
    'CI COLONNADE_PREVIEW COLORTERM DO_NOT_TRACK FORCE_COLOR FROM_SHEBANG HOME LC_ALL NODE_OPTIONS PATH STAGE TMPDIR';
  expect([tree.description, tree.commands[0].description, stdout.includes(SECRET)]).toEqual([
    expected,
    expected,
    false,
  ]);
});

test.each(['--update README.md', '--format man', '--format svg'])(
  'suggests --env when the program fails under %s because an environment variable is withheld',
  flags => {
    writeTempFile(
      'needs.mjs',
      "if (!process.env.REGION) throw new Error('REGION is not set'); await import('./yargs.mjs');",
    );
    const env = { REGION: 'eu-west-1' };
    const { status, stderr } = runColonnade(`${flags} needs.mjs`, env);
    expect([status, ...stderr.trimEnd().split('\n').slice(-2)]).toEqual([
      1,
      'colonnade: "needs.mjs" did not reach its parser. It exited with code 1: REGION is not set',
      'Environment variables were withheld from the program, so that the export cannot contain them; pass one that it needs with --env NAME.',
    ]);
    expect(runColonnade(`${flags} --env REGION needs.mjs`, env)).toMatchObject({ status: 0, stderr: '' });
  },
);
