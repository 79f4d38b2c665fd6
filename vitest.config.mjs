import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

// Help output depends on these environment variables, so they are removed before the tests start. `test.env` sets an
// English locale.
for (const name of Object.keys(process.env)) {
  if (
    /^(COLONNADE_(THEME|LAYOUT|WIDTH)|TERM|WT_SESSION|COLUMNS|COLORFGBG|COLORTERM|.*_COLORS?|CLICOLOR.*|YARGS_.*|LC_.*)$/.test(
      name,
    )
  ) {
    delete process.env[name];
  }
}

const getSourceEntryPath = packageDirectory =>
  fileURLToPath(new URL(`packages/${packageDirectory}/src/index.ts`, import.meta.url));

export default defineConfig({
  test: {
    env: { LANG: 'en_US.UTF-8' },
    // By default Vitest leaves one core idle, which doubles the duration on a machine with two cores.
    maxWorkers: '100%',
    // The `sweep` tag marks tests with many random or generated cases. Watch mode skips them. Their timeout is long
    // because COLONNADE_RUNS can raise the case count.
    tags: [{ name: 'sweep', timeout: 3_600_000 }],
    testTimeout: 120_000,
    hookTimeout: 300_000,
    unstubEnvs: true,
    restoreMocks: true,
    // The built package and the CommonJS files are loaded by Node, as in production, and not transformed by Vitest.
    server: { deps: { external: [/\/dist\//, /\.cjs$/] } },
    // The `colonnade` command and the preview code run only in child processes, for which no coverage is collected.
    coverage: { include: ['packages/*/src/**/*.ts'], exclude: ['packages/cli/**', '**/preview/**'] },
    projects: [
      {
        extends: true,
        test: { name: 'source', include: ['packages/*/test/**/*.test.js'] },
        // These aliases resolve the package's public entry points to the source files, so the tests need no build.
        resolve: {
          alias: [
            { find: /^colonnade$/, replacement: getSourceEntryPath('formatter') },
            { find: /^colonnade\/(.*)/, replacement: getSourceEntryPath('$1-adapter') },
          ],
        },
      },
      { extends: true, test: { name: 'built', include: ['test/**/*.test.js'] } },
    ],
  },
});
