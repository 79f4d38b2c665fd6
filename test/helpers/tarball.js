// Helpers that pack the built package into a tarball and run npm and pnpm.
import fs from 'node:fs';
import path from 'node:path';
import { ROOT, runProcess } from './process.js';

export const manifest = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
const PNPM_SPECIFIER = /pnpm@[\d.]+/.exec(manifest.scripts.setup)[0];

/**
 * Runs `command` without the `npm_*` environment variables of the enclosing npm script, and returns its stdout.
 * Throws if the exit code is not 0.
 */
export function runPackageManager(command, args, cwd) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name)),
  );
  const { status, stdout, stderr } = runProcess(command, args, { cwd, env });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')}\n${stdout}${stderr}`);
  return stdout;
}

export const QUIET_NPM_FLAGS = ['--ignore-scripts', '--loglevel=error', '--no-audit', '--no-fund', '--prefer-offline'];

export const runNpm = (args, cwd) => runPackageManager('npm', [...args, ...QUIET_NPM_FLAGS], cwd);

export const runPnpm = (args, cwd) =>
  runPackageManager(
    'npx',
    ['--yes', '--prefer-offline', PNPM_SPECIFIER, ...args, '--ignore-scripts', '--prefer-offline'],
    cwd,
  );

/** Packs the built package into the given temporary directory, and returns the path of the tarball. */
export function createColonnadeTarball({ tempDirectory, writeTempFile }) {
  // The copied manifest omits `scripts`, because a rebuild would delete dist/ while other tests use it.
  const sourceDirectory = path.dirname(
    writeTempFile('source/package.json', JSON.stringify({ ...manifest, scripts: undefined })),
  );
  for (const name of [...manifest.files, 'LICENSE', 'README.md'])
    fs.cpSync(path.join(ROOT, name), path.join(sourceDirectory, name), { recursive: true });
  runNpm(['pack', '--pack-destination', tempDirectory], sourceDirectory);
  return path.join(tempDirectory, `colonnade-${manifest.version}.tgz`);
}
