// Tests the `colonnade` command on TypeScript programs, on shebangs that restrict or replace Node, and on unusual file
// names.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { createExternalTempDirectory, ROOT, runNode } from '../helpers/process.js';

// Node does not strip types from files under node_modules, so the directory is outside the checkout.
const { tempDirectory, writeTempFile } = createExternalTempDirectory();
const { resolve } = createRequire(import.meta.url);
const runColonnade = (args, env) => runNode([path.join(ROOT, 'dist/cli.js'), ...args], { cwd: tempDirectory, env });

const COMMANDER_FILE = resolve('commander14');
const PROGRAM = `const app = require(${JSON.stringify(COMMANDER_FILE)}).program.name('app').option('--fast'); app.parse();`;
const PROGRAM_WITH_ENUM = `enum Mode { Fast }\n${PROGRAM}`;
const PAGE = 'Usage: app [options]\n\nOptions:\n      --fast\n  -h, --help  display help for command\n';
const SUCCESS = { status: 0, stdout: PAGE, stderr: '' };
const LOADER_HINT =
  'Node only strips types from TypeScript. If the program needs more, install tsx and set NODE_OPTIONS=--import=tsx, or pass the compiled JavaScript file.\n';

describe('TypeScript programs', () => {
  test('previews a TypeScript program that has only erasable syntax', () => {
    expect(runColonnade([writeTempFile('erasable.ts', `type Mode = 'fast';\n${PROGRAM}`)])).toEqual(SUCCESS);
  });

  writeTempFile('helper.ts', 'export {};');
  test.each([
    ['an enum', 'enum.ts', PROGRAM_WITH_ENUM, 'TypeScript enum is not supported'],
    ['an enum in an imported file', 'main.mjs', "import './enum.ts';", 'TypeScript enum is not supported'],
    ['a decorator', 'decorator.ts', '@sealed class App {}', 'Invalid or unexpected token'],
    ['an import of the compiled name', 'import.ts', "import './helper.js';", 'Cannot find module'],
    ['JSX', 'app.tsx', 'export default <App />;', 'Unknown file extension'],
    ['a file in node_modules', 'node_modules/app/app.ts', PROGRAM, 'Stripping types'],
    ['a tsx that is not installed', 'no-tsx.ts', `#!/usr/bin/env tsx\n${PROGRAM_WITH_ENUM}`, 'TypeScript enum'],
  ])('reports the cause and suggests tsx when a TypeScript program fails because of %s', (_, name, source, cause) => {
    const { status, stderr } = runColonnade(['--format=json', writeTempFile(name, source)], { PATH: tempDirectory });
    const [summary, hintLine] = stderr.slice(stderr.lastIndexOf('colonnade: ')).split(/(?<=\n)/);
    expect([status, hintLine]).toEqual([1, LOADER_HINT]);
    expect(summary).toContain(`It exited with code 1: ${cause}`);
    expect(stderr).not.toContain('--env');
  });

  test.each([
    ['throws', "throw new Error('no config');"],
    ['lacks a package', "import 'absent-package';"],
    ['reads invalid JSON', "JSON.parse('{');"],
  ])('does not suggest tsx when a TypeScript program %s', (_, source) => {
    const { status, stderr } = runColonnade([writeTempFile('failing.ts', source)]);
    expect([status, stderr.includes('did not reach its parser'), stderr.includes('tsx')]).toEqual([1, true, false]);
  });
});

describe('a shebang that names tsx', () => {
  // This fake tsx bin restarts Node with a loader, as the real one does. It also prints its own flags to stderr.
  const loader = writeTempFile(
    'project/loader.cjs',
    `const { transformSync } = require(${JSON.stringify(resolve('esbuild'))});
     require.extensions['.ts'] = (module, file) =>
       module._compile(transformSync(require('node:fs').readFileSync(file, 'utf8'), { loader: 'ts' }).code, file);`,
  );
  writeTempFile(
    'project/node_modules/.bin/tsx',
    `#!/usr/bin/env node
     const args = process.argv.slice(2);
     while (args[0].startsWith('--')) console.error(args.shift());
     const nodeArgs = ['--require', ${JSON.stringify(loader)}, ...args];
     process.exit(require('node:child_process').spawnSync(process.execPath, nodeArgs, { stdio: 'inherit' }).status);`,
  );

  test.each([
    ['#!/usr/bin/env tsx', ''],
    ['#!/usr/bin/env -S npx --yes tsx', ''],
    ['#!/usr/bin/env -S tsx --no-cache', '--no-cache\n'],
  ])("runs the script with its project's tsx for the shebang %s", (shebang, stderr) => {
    const script = writeTempFile('project/src/app.ts', `${shebang}\n${PROGRAM_WITH_ENUM}`);
    expect(runColonnade([script])).toEqual({ ...SUCCESS, stderr });
    expect(runColonnade(['--format=markdown', script]).stdout).toContain('- `--fast`');
  });

  test('runs a file without an extension through tsx, and reports when tsx is not installed', () => {
    const source = `#!/usr/bin/env tsx\n${PROGRAM}`;
    expect(runColonnade([writeTempFile('project/app', source)])).toEqual(SUCCESS);
    const script = writeTempFile('without-tsx/app', source);
    expect(runColonnade([script], { PATH: tempDirectory })).toEqual({
      status: 1,
      stdout: '',
      stderr: `colonnade: the #! line of "${script}" names tsx, which is not in node_modules/.bin or on the PATH; install it with npm install --save-dev tsx\n`,
    });
  });
});

describe('a shebang with --permission', () => {
  const shebang = `#!/usr/bin/env -S node --permission --allow-fs-read=${path.dirname(COMMANDER_FILE)}`;

  test('previews the program with the permissions of its shebang', () => {
    const logPermissions = `console.log(...['fs.read', 'fs.write', 'child'].map(scope => process.permission.has(scope, __dirname)));`;
    const script = writeTempFile('restricted.cjs', `${shebang}\n${logPermissions}${PROGRAM}`);
    expect(runColonnade([script])).toEqual({ ...SUCCESS, stderr: 'false false false\n' });
    expect(runColonnade(['--theme=nord', script], { FORCE_COLOR: '1' }).stdout).toContain('\x1b[');
  });

  test("keeps the shebang's read restrictions during an export", () => {
    const source = PROGRAM.replace(
      "'--fast'",
      "'--fast', 'readable: ' + process.permission.has('fs.read', __dirname + '/data')",
    );
    expect(runColonnade(['--format=markdown', writeTempFile('kept.cjs', `${shebang}\n${source}`)]).stdout).toContain(
      'readable: false',
    );
  });

  test.each(['markdown', 'svg'])('replaces the project directory with "." in a %s export', format => {
    writeTempFile('package.json', '{}');
    const source = PROGRAM.replace("'--fast'", "'--out <dir>', 'Output', __dirname + '/dist'");
    const { status, stdout } = runColonnade([
      `--format=${format}`,
      writeTempFile('paths.cjs', `${shebang}\n${source}`),
    ]);
    expect([status, stdout.includes('./dist'), stdout.includes(tempDirectory)]).toEqual([0, true, false]);
  });
});

describe('a program with an unknown file extension', () => {
  test('previews tool.v2 when its shebang names node', () => {
    expect(runColonnade([writeTempFile('tool.v2', `#!/usr/bin/env node\n${PROGRAM}`)])).toEqual(SUCCESS);
  });

  test('reports that bare.v2 is not a Node program when it has no shebang', () => {
    writeTempFile('bare.v2', PROGRAM);
    expect(runColonnade(['./bare.v2']).stderr).toBe(
      'colonnade: "./bare.v2" is not a Node program, so it has no help to show: it has neither a JavaScript or TypeScript extension nor a #! line that names node or tsx\n',
    );
  });
});

test('loads the preload script when the package path contains a space and a quote', () => {
  const directory = path.join(tempDirectory, 'my "tools"');
  fs.cpSync(path.join(ROOT, 'dist'), path.join(directory, 'dist'), { recursive: true });
  fs.copyFileSync(path.join(ROOT, 'package.json'), path.join(directory, 'package.json'));
  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(directory, 'node_modules'));
  expect(runNode([path.join(directory, 'dist/cli.js'), writeTempFile('plain.cjs', PROGRAM)])).toEqual(SUCCESS);
});
