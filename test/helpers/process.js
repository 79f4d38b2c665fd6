import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const TEST_ROOT = fileURLToPath(new URL('..', import.meta.url));
export const ROOT = path.dirname(path.resolve(TEST_ROOT));

/** Maps each build of yargs to the source of an expression that imports it in an ES module. */
export const YARGS_IMPORTS = {
  16: "(await import('node:module')).createRequire(import.meta.url)('yargs16/yargs')",
  '17 CommonJS': "(await import('node:module')).createRequire(import.meta.url)('yargs17/yargs')",
  '17 ESM': "(await import('yargs17')).default",
  18: "(await import('yargs18')).default",
};

/**
 * Runs `command` synchronously with only PATH, LANG and `env`, so that the host's terminal settings cannot affect its
 * output.
 */
export function runProcess(command, args, { env, cwd = TEST_ROOT } = {}) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    input: '',
    maxBuffer: 2 ** 28,
    env: { PATH: process.env.PATH, LANG: 'en_US.UTF-8', ...env },
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

export function runNode(args, options) {
  return runProcess(process.execPath, args, options);
}

export function isInstalled(command) {
  const isFound = spawnSync('sh', ['-c', `command -v ${command}`]).status === 0;
  if (!isFound) console.warn(`${command} is not installed, so the tests that need it are skipped`);
  return isFound;
}

/**
 * Creates a temporary directory in `parentDirectory`, and removes it after the last test of the file. The default is
 * inside `node_modules`, so that scripts there can resolve the test dependencies.
 */
export function createTempDirectory(parentDirectory = path.join(TEST_ROOT, 'node_modules')) {
  const tempDirectory = fs.realpathSync(fs.mkdtempSync(path.join(parentDirectory, 'scratch-')));
  afterAll(() => fs.rmSync(tempDirectory, { recursive: true, force: true }));
  const writeTempFile = (name, content) => {
    const file = path.join(tempDirectory, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
    return file;
  };
  return { tempDirectory, writeTempFile };
}

export function createExternalTempDirectory() {
  return createTempDirectory(os.tmpdir());
}

export const hasTerminal = process.platform === 'linux' && isInstalled('script');

/** Runs the shell `commandLine` on a pseudo-terminal that is `columns` wide, and returns its output. */
export function runInTerminal(commandLine, env, columns = 50) {
  const args = ['-qec', `stty cols ${columns}; ${commandLine}`, '/dev/null'];
  return runProcess('script', args, { env: { TERM: 'xterm', ...env } }).stdout;
}

/** Paths of the project's TypeScript compiler and of the oldest version that must compile the published types. */
export const COMPILERS = {
  'TypeScript 7': path.join(ROOT, 'node_modules/typescript/bin/tsc'),
  'TypeScript 5.9': path.join(TEST_ROOT, 'node_modules/typescript5/bin/tsc'),
};

/** Type-checks `files` with `--strict`, and returns the compiler's output, which is empty on success. */
export function runStrictTypeCheck(files, cwd) {
  const flags = [
    '--ignoreConfig',
    '--strict',
    '--noEmit',
    '--module',
    'nodenext',
    '--typeRoots',
    path.join(ROOT, 'node_modules/@types'),
    '--types',
    'node',
    '--skipLibCheck',
  ];
  const { stdout, stderr } = runNode([COMPILERS['TypeScript 7'], ...flags, ...files], { cwd });
  return stdout + stderr;
}
