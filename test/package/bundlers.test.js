// Tests programs that bundle the package and run without a node_modules directory.
import path from 'node:path';
import vm from 'node:vm';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { buildSync } from 'esbuild';
import { rollup } from 'rollup';
import { expect, test } from 'vitest';
import { createExternalTempDirectory, createTempDirectory, runNode, TEST_ROOT } from '../helpers/process.js';

const { writeTempFile } = createTempDirectory();
const externalProject = createExternalTempDirectory();

function buildWithEsbuild(source, options) {
  const stdin = { contents: source, resolveDir: TEST_ROOT };
  const { outputFiles, warnings } = buildSync({ stdin, bundle: true, write: false, platform: 'node', ...options });
  expect(warnings).toEqual([]);
  return outputFiles[0].text;
}

async function buildWithRollup(source) {
  const plugins = [nodeResolve({ exportConditions: ['node'] }), commonjs()];
  const bundle = await rollup({ input: writeTempFile('rollup.mjs', source), plugins, onwarn() {} });
  return (await bundle.generate({ format: 'es' })).output[0].code;
}

// In an ES module bundle, the parsers themselves need `require` and `__dirname` to be defined.
const banner = {
  js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url), __dirname = '.';",
};

const COMMANDER_PROGRAM = `import colonnade from 'colonnade/commander';
  import { Command } from 'commander14';
  const app = colonnade.withHelp(new Command('app'), { theme: 'catppuccin', errors: 'brief', helpCommand: true, sortOptions: true });
  app.command('run').description('see engine.md').option('--dev', 'For 👩‍💻 people, ที่นี่ and 日本語').action(() => console.log('ran'));
  app.parse();`;

test.each([
  ['Rollup', 'mjs', buildWithRollup],
  ['esbuild, minified', 'cjs', source => buildWithEsbuild(source, { format: 'cjs', minify: true })],
  // Without the `module` condition, esbuild resolves the CommonJS files, as `bun build` does.
  [
    'esbuild, without the module condition',
    'cjs',
    source => buildWithEsbuild(source, { format: 'cjs', conditions: [] }),
  ],
  ['esbuild, as an ES module', 'mjs', source => buildWithEsbuild(source, { format: 'esm', banner })],
])('prints the same output as the unbundled program when bundled by %s', async (_, extension, bundle) => {
  const files = [
    externalProject.writeTempFile(`app.${extension}`, await bundle(COMMANDER_PROGRAM)),
    writeTempFile('app.mjs', COMMANDER_PROGRAM),
  ];
  for (const commandLine of ['run', 'run --help', 'run --dve', 'help --format man', 'help --find people']) {
    const [bundled, unbundled] = files.map(file =>
      runNode([file, ...commandLine.split(' ')], { env: { FORCE_COLOR: '3' } }),
    );
    expect(unbundled.stdout + unbundled.stderr).toMatch(/ran|dev|dve/);
    expect(bundled).toEqual(unbundled);
  }
});

test.each([
  ['esm', 'mjs'],
  ['cjs', 'cjs'],
])('wraps Chinese help text in a yargs program that is bundled as %s', (format, extension) => {
  const source = `import yargs from 'yargs17/yargs';
    import { readHelp, toMan, withHelp } from 'colonnade/yargs';
    const y = withHelp(yargs([]), { width: 30, col2MinWidth: 0, alignLongFlags: false }).scriptName('app').version(false);
    readHelp(y.option('名', { type: 'boolean', describe: '👍🏽输出文件的名称和位置。' })).then(toMan).then(() => y.parse(['--help']));`;
  const file = externalProject.writeTempFile(
    `yargs.${extension}`,
    buildWithEsbuild(source, { format, banner: format === 'esm' ? banner : {} }),
  );
  const { stdout, stderr } = runNode([file], { cwd: path.dirname(file), env: { FORCE_COLOR: '1' } });
  expect(stderr).toBe('');
  expect(stdout).toContain('  \x1b[1m\x1b[36m-名\x1b[39m\x1b[22m     👍🏽输出文件的名称和位\n          置。\n');
});

test('tree-shakes the exports that the program does not import', () => {
  const bundleExport = name => buildWithEsbuild(`import { ${name} } from 'colonnade'; globalThis.kept = ${name};`);
  expect(bundleExport('stripAnsi')).toContain('var stripAnsi = (');
  expect(bundleExport('stripAnsi')).not.toMatch(/HelpFormatter|Segmenter/);
  expect(bundleExport('HelpFormatter')).toContain('writeTabularDl');
  expect(bundleExport('HelpFormatter')).not.toMatch(/mutually exclusive|Global options/);
});

test('bundles a single copy of the package for import and require', () => {
  const source = `import { HelpTheme } from 'colonnade';
    console.log(HelpTheme === require('colonnade').HelpTheme, HelpTheme === require('colonnade/yargs').HelpTheme);`;
  expect(runNode([externalProject.writeTempFile('both.cjs', buildWithEsbuild(source, { format: 'cjs' }))]).stdout).toBe(
    'true true\n',
  );
});

test('shows the original function names in a stack trace', () => {
  const file = writeTempFile(
    'stack.mjs',
    "import { HelpFormatter } from 'colonnade'; new HelpFormatter({ width: 'wide' });",
  );
  expect(runNode([file]).stderr).toMatch(/at \S*checkWidth .*at new HelpFormatter /s);
});

test('shows the names of private methods, and a short source line, in a stack trace', () => {
  const file = writeTempFile(
    'private.mjs',
    "import { HelpFormatter } from 'colonnade'; new HelpFormatter().writeDl([[1]]);",
  );
  const { stderr } = runNode([file]);
  expect(stderr).toMatch(/at \S*measureRow .*at #measureRows .*at HelpFormatter.computeCol1Width /s);
  expect(stderr.split('\n')[1].length).toBeLessThan(200);
});

test('renders the same page in a browser bundle, without a process global, as in Node', () => {
  const source = `import { HelpFormatter } from 'colonnade';
    for (const theme of ['nord', 'dark', 'mono', 'auto']) {
      for (const color of [true, 'auto']) {
        const formatter = new HelpFormatter({ theme, color, frame: 'rounded' });
        formatter.writeSection({ heading: 'Options', definitions: [['--dev', 'For 👩‍💻 people']] });
        console.log(formatter.toString());
      }
    }`;
  let output = '';
  const log = text => {
    output += `${text}\n`;
  };
  vm.runInNewContext(buildWithEsbuild(source, { platform: 'browser', format: 'iife' }), { console: { log } });
  expect(output).toContain('\x1b[93m--dev\x1b[39m');
  expect(output).toBe(runNode([writeTempFile('engine.mjs', source)]).stdout);
});

test.each([
  ['commander', false],
  ['yargs', true],
])('includes the translations in a bundle of withHelp for %s: %s', (parser, hasTranslations) => {
  const bundle = buildWithEsbuild(`export { withHelp } from 'colonnade/${parser}';`, { format: 'esm' });
  expect(bundle.includes('Globale Optionen')).toBe(hasTranslations);
});
