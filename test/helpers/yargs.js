import { createRequire } from 'node:module';
import path from 'node:path';
import { format } from 'node:util';
import { withHelp } from 'colonnade/yargs';
import { vi } from 'vitest';
import yargs17 from 'yargs17';
import yargs18 from 'yargs18';
import { extractSection, selectTestedVersions } from './text.js';

const require = createRequire(import.meta.url);

// The entry point `yargs17.0/yargs` is a file without an extension, which Node 26 cannot require. It exports the
// `Yargs` function of build/index.cjs, which is loaded directly below.
const YARGS_17_0_DIRECTORY = path.dirname(require.resolve('yargs17.0/package.json'));

export const ALL_VERSIONS = selectTestedVersions([
  { version: '16', major: 16, yargs: require('yargs16/yargs') },
  { version: '17.0', major: 17, yargs: require(path.join(YARGS_17_0_DIRECTORY, 'build/index.cjs')).Yargs },
  { version: '17 CommonJS', major: 17, yargs: require('yargs17/yargs') },
  { version: '17 ESM', major: 17, yargs: yargs17 },
  { version: '18', major: 18, yargs: yargs18 },
]);

class ExitSignal extends Error {}

/**
 * Calls `callback` with the yargs instance `y`, and returns the captured stdout, stderr and exit code, with the
 * callback's result or exception.
 */
export async function captureYargsOutput(y, callback) {
  const captured = { stdout: '', stderr: '', code: undefined };
  const spies = Object.entries({ log: 'stdout', error: 'stderr' }).map(([method, stream]) =>
    vi.spyOn(console, method).mockImplementation((...args) => {
      if (captured.code === undefined) captured[stream] += `${format(...args)}\n`;
    }),
  );
  // `y.exit` is stubbed, because a real exit would terminate the test process.
  const { exit } = y;
  y.exit = (code, error) => {
    if (y.getExitProcess?.() === false) return exit.call(y, code, error);
    captured.code ??= code;
    throw new ExitSignal();
  };
  try {
    captured.result = await callback(y);
  } catch (error) {
    if (captured.code === undefined) captured.thrown = error;
  }
  await new Promise(resolve => setImmediate(resolve));
  y.exit = exit;
  for (const spy of spies) spy.mockRestore();
  return { ...captured, stdout: captured.stdout.trimEnd(), stderr: captured.stderr.trimEnd() };
}

export function toArgs(commandLine) {
  return Array.isArray(commandLine) ? commandLine : commandLine.split(' ').filter(Boolean);
}

/** Returns test helpers for one version of `yargs`. Their programs are named `app` and have no `--version` option. */
export function createYargsHarness(yargs) {
  const createParser = (commandLine = '') => yargs(toArgs(commandLine)).scriptName('app').version(false);
  const runProgram = (build, commandLine, settings) =>
    captureYargsOutput(createParser(commandLine), y => {
      build(withHelp(y, settings));
      return y.parse();
    });
  const rethrowIfFailed = result => {
    if (result.thrown) throw result.thrown;
    return result;
  };
  const getHelp = async (build, commandLine = '', settings) =>
    rethrowIfFailed(await runProgram(build, `${commandLine} --help`, settings)).stdout;
  return {
    createParser,
    runProgram,
    getHelp,
    /**
     * Returns the rows of the Options section except the last (`--help`), with the column gap reduced to two spaces.
     */
    getOptionRows: async (build, settings) =>
      extractSection(await getHelp(build, '', { width: Infinity, col1MaxWidth: Infinity, ...settings }), 'Options')
        .split('\n')
        .slice(1, -1)
        .map(row => row.trim().replace(/ {2,}/, '  ')),
    /** Returns the last line of stderr, or `undefined` if the program accepts the arguments. */
    getErrorMessage: async (build, commandLine, settings) =>
      rethrowIfFailed(await runProgram(build, commandLine, settings))
        .stderr.split('\n')
        .at(-1) || undefined,
  };
}
