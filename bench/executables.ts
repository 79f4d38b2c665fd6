// Times the export of a commander program with stand-alone executables, compared with running `--help` on each
// executable.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const CLI_PATH = fileURLToPath(new URL('../dist/cli.js', import.meta.url));

function timeInvocations(invocations: readonly string[][]): number {
  const startTime = performance.now();
  for (const args of invocations) {
    const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', env: {} });
    if (status !== 0 || stderr) throw new Error(stderr);
  }
  return performance.now() - startTime;
}

/**
 * Returns the time in milliseconds to export a program with `count` executables, and to run `--help` on each of them.
 * Each is the best of three attempts.
 */
export function timeExecutables(count: number): { exportMilliseconds: number; helpMilliseconds: number } {
  // The directory is inside node_modules, so that the generated scripts can resolve commander.
  using directory = fs.mkdtempDisposableSync(fileURLToPath(new URL('node_modules/executables-', import.meta.url)));
  const writeScript = (name: string, calls: readonly string[]): string => {
    const file = path.join(directory.path, `${name}.cjs`);
    fs.writeFileSync(file, `require('commander').program${calls.join('')}.parse();`);
    return file;
  };
  const names = Array.from({ length: count }, (_, index) => `command${index}`);
  const options = Array.from({ length: 10 }, (_, index) => `.option('--option${index} <text>', 'Sets one thing')`);
  for (const name of names) writeScript(`app-${name}`, options);
  const appPath = writeScript(
    'app',
    names.map(name => `.command('${name}', 'Does one thing')`),
  );
  const measureBestTime = (invocations: readonly string[][]): number =>
    Math.min(...[1, 2, 3].map(() => timeInvocations(invocations)));
  return {
    exportMilliseconds: measureBestTime([[CLI_PATH, '--format', 'markdown', appPath]]),
    helpMilliseconds: measureBestTime(names.map(name => [path.join(directory.path, `app-${name}.cjs`), '--help'])),
  };
}
