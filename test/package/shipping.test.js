// Tests programs that ship Colonnade by the recipes of docs/install.md, installed as their end users would install
// them.
import fs from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { createExternalTempDirectory, ROOT, runNode, runProcess, runStrictTypeCheck } from '../helpers/process.js';
import { createColonnadeTarball, QUIET_NPM_FLAGS, runNpm, runPackageManager, runPnpm } from '../helpers/tarball.js';
import { dedentPage } from '../helpers/text.js';

const { tempDirectory, writeTempFile } = createExternalTempDirectory();
let colonnadeTarball;
let projectCount = 0;

function createProject(manifest = { private: true }) {
  return path.dirname(writeTempFile(`project${++projectCount}/package.json`, JSON.stringify(manifest)));
}

beforeAll(() => {
  colonnadeTarball = createColonnadeTarball({ tempDirectory, writeTempFile });
});

const PROGRAMS = {
  'yargs@17.7.3': `import { withHelp } from 'colonnade/yargs'; import yargs from 'yargs';
    withHelp(yargs(process.argv.slice(2))).scriptName('shipit').version(false).alias('help', 'h')
      .command('greet', 'Wave 👍🏽', {}, () => console.log('Hello')).parse();`,
  'commander@14.0.3': `import { withHelp } from 'colonnade/commander'; import { Command } from 'commander';
    const app = withHelp(new Command('shipit')).helpOption('-h, --help', 'Show help');
    app.command('greet').description('Wave 👍🏽').action(() => console.log('Hello'));
    app.parse();`,
};

const RECIPES = {
  bundleDependencies: (authorProject, tarball) => {
    runNpm(['install', '--save-bundle', tarball], authorProject);
    runNpm(['pkg', 'set', 'acceptDependencies.colonnade=*'], authorProject);
  },
  'a bundler': (authorProject, tarball) => {
    runNpm(['install', '--save-dev', tarball], authorProject);
    const file = path.join(authorProject, 'cli.mjs');
    const output = { outfile: file, allowOverwrite: true, platform: 'node', format: 'esm' };
    buildSync({ entryPoints: [file], bundle: true, external: ['yargs', 'commander'], ...output });
  },
};

const cases = Object.keys(PROGRAMS).flatMap(parser => Object.keys(RECIPES).map(recipe => ({ parser, recipe })));

describe.each(cases)('a $parser program that ships Colonnade with $recipe', ({ parser, recipe }) => {
  let programTarball;

  beforeAll(() => {
    const authorProject = createProject({ name: 'shipit', version: '1.0.0', bin: 'cli.mjs', files: ['cli.mjs'] });
    fs.writeFileSync(path.join(authorProject, 'cli.mjs'), `#!/usr/bin/env node\n${PROGRAMS[parser]}`);
    const tarballCopy = path.join(authorProject, 'colonnade.tgz');
    fs.copyFileSync(colonnadeTarball, tarballCopy);
    runNpm(['install', parser], authorProject);
    // @types/yargs is an optional peer dependency of Colonnade, and installing it must not break the packed program.
    runNpm(['install', '--save-dev', '@types/yargs@17'], authorProject);
    RECIPES[recipe](authorProject, tarballCopy);
    programTarball = path.join(createProject(), 'shipit-1.0.0.tgz');
    runNpm(['pack', '--pack-destination', path.dirname(programTarball)], authorProject);
    // The program's users have neither the author's project directory nor Colonnade's tarball.
    fs.rmSync(authorProject, { recursive: true });
  });

  function expectWorkingBin(bin) {
    expect(runProcess(bin, ['greet'])).toEqual({ status: 0, stdout: 'Hello\n', stderr: '' });
    expect(runProcess(bin, ['greet', '--help']).stdout.trimEnd()).toBe(dedentPage`
      Usage: shipit greet [options]

        Wave 👍🏽

      Options:
        -h, --help  Show help
    `);
  }

  test('runs the program after a local install, and passes npm ls and npm sbom', () => {
    const userProject = createProject({ name: 'user', version: '1.0.0' });
    runNpm(['install', programTarball], userProject);
    expectWorkingBin(path.join(userProject, 'node_modules/.bin/shipit'));
    expect(runNpm(['ls', '--all'], userProject)).toContain(parser);
    expect(runNpm(['sbom', '--sbom-format', 'cyclonedx'], userProject)).toContain(parser);
  });

  test('runs the program after a global install', () => {
    const prefix = createProject();
    runNpm(['install', '--global', '--prefix', prefix, programTarball], tempDirectory);
    expectWorkingBin(path.join(prefix, 'bin/shipit'));
  });

  test('runs the program through npx', () => {
    const output = runPackageManager(
      'npx',
      ['--yes', ...QUIET_NPM_FLAGS, '--package', programTarball, 'shipit', 'greet'],
      createProject(),
    );
    expect(output).toBe('Hello\n');
  });

  test('runs the program after an install by pnpm', () => {
    const userProject = createProject();
    runPnpm(['add', programTarball], userProject);
    expectWorkingBin(path.join(userProject, 'node_modules/.bin/shipit'));
  });
});

describe.each(Object.entries({ npm: runNpm, pnpm: runPnpm }))('Colonnade installed by %s', (_, runInstaller) => {
  function createProjectWithPackages(packages, name, source) {
    const projectDirectory = createProject();
    runInstaller(['add', colonnadeTarball, ...packages], projectDirectory);
    fs.writeFileSync(path.join(projectDirectory, name), source);
    return projectDirectory;
  }

  test.each([
    ['without', [], "import { withHelp } from 'colonnade/yargs'; withHelp({});"],
    [
      'with',
      ['@types/yargs@17'],
      `import 'colonnade/yargs'; import type { Options } from 'yargs';
       export const token: Options = { secret: true };
       // @ts-expect-error: not a string
       export const wrong: Options = { placeholder: 1 };`,
    ],
  ])('compiles the types of colonnade/yargs %s @types/yargs', (_, typePackages, source) => {
    const cwd = createProjectWithPackages(['yargs@17.7.3', ...typePackages], 'app.mts', source);
    const tsc = [path.join(ROOT, 'node_modules/typescript/bin/tsc'), '--strict', '--noEmit', '--module', 'node16'];
    expect(runNode([...tsc, 'app.mts'], { cwd })).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test('names the supported versions in the error when withHelp receives yargs 15', () => {
    const source = "require('colonnade/yargs').withHelp(require('yargs/yargs')([]));";
    expect(
      runNode(['app.cjs'], { cwd: createProjectWithPackages(['yargs@15.4.1'], 'app.cjs', source) }).stderr,
    ).toContain(
      'withHelp requires an instance of yargs 16, 17 or 18, such as yargs(args); got an instance of a version before 16',
    );
  });
});

test.each([
  ['another package has other types for yargs', ''],
  ['nothing is hoisted', 'hoist: false\n'],
])("compiles Colonnade's additional yargs keys in a pnpm workspace where %s", (_, setting) => {
  const root = createProject();
  const writeWorkspaceFile = (name, content) => writeTempFile(path.join(path.basename(root), name), content);
  writeWorkspaceFile('pnpm-workspace.yaml', `packages: [a, app]\n${setting}`);
  writeWorkspaceFile('a/package.json', JSON.stringify({ dependencies: { '@types/yargs': '16' } }));
  writeWorkspaceFile(
    'app/package.json',
    JSON.stringify({ dependencies: { '@types/yargs': '17', colonnade: `file:${colonnadeTarball}` } }),
  );
  writeWorkspaceFile(
    'app/app.mts',
    `import 'colonnade/yargs'; import type { CommandModule } from 'yargs';
    export const add: CommandModule = { command: 'add', section: 'Local', handler() {} };`,
  );
  runPnpm(['install'], root);
  expect(runStrictTypeCheck(['app.mts'], path.join(root, 'app'))).toBe('');
});

test.each([
  ['npm@10', "the README's commands"],
  ['npm@11', 'a git URL'],
])(
  'installs Colonnade with %s by %s, without a warning about install scripts',
  (version, installMethod) => {
    const clone = path.join(createProject(), 'colonnade');
    // Copies the tracked and unignored files instead of cloning, so that uncommitted changes are tested too.
    for (const file of runPackageManager('git', ['ls-files', '-co', '--exclude-standard'], ROOT).trim().split('\n')) {
      if (fs.existsSync(path.join(ROOT, file))) fs.cpSync(path.join(ROOT, file), path.join(clone, file));
    }
    runPackageManager(
      'sh',
      ['-c', 'git init -q && git add -A && git -c user.name=a -c user.email=a@example.com commit -qm all'],
      clone,
    );
    const [commands] = /^npm pack .*\nnpm install .*/m.exec(fs.readFileSync(path.join(ROOT, 'README.md'), 'utf8'));
    const installScript =
      installMethod === 'a git URL'
        ? `npm install git+file://${clone}`
        : `export npm_config_ignore_scripts=true\n${commands.replace('/path/to/colonnade', clone)}`;
    const userProject = createProject();
    const output = runPackageManager(
      'npx',
      [
        '--yes',
        '--prefer-offline',
        '--package',
        version,
        'sh',
        '-ec',
        `exec 2>&1; unset npm_config_package\n${installScript}`,
      ],
      userProject,
    );
    expect(output).not.toMatch(/warn.*script/i);
    expect(runNode(['-p', "typeof require('colonnade/yargs').withHelp"], { cwd: userProject }).stdout).toBe(
      'function\n',
    );
  },
  300_000,
);
