// Tests the manual: writes its code samples to files, and runs the commands of the `console` blocks that follow them.
import fs from 'node:fs';
import path from 'node:path';
import { transformSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { SETTING_CHECKS } from '../../packages/core/src/config/settings.ts';
import { parseSampleBlocks } from '../../scripts/samples.ts';
import { createTempDirectory, ROOT, runNode, runProcess, runStrictTypeCheck, TEST_ROOT } from '../helpers/process.js';

const { tempDirectory, writeTempFile } = createTempDirectory();
const MANUAL_PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...fs.readdirSync(path.join(ROOT, 'docs')).map(name => `docs/${name}`),
].filter(name => name.endsWith('.md'));
const REFERENCE_PAGES = fs.readdirSync(path.join(ROOT, 'docs/api')).map(name => `docs/api/${name}`);
const readProjectFile = name => fs.readFileSync(path.join(ROOT, name), 'utf8');

/**
 * The commands that `npx` would resolve in a user's project. Vitest gets its own config file, so that it does not load
 * this project's.
 */
const BINS = {
  colonnade: path.join(ROOT, 'dist/cli.js'),
  mocha: path.join(TEST_ROOT, 'node_modules/mocha/bin/mocha.js'),
  vitest: `${path.join(ROOT, 'node_modules/vitest/vitest.mjs')} --no-color --config ${writeTempFile('empty.config.mjs', "export default { test: { include: ['*.test.mjs'] } };")}`,
};

// A test that a sample starts must find the `colonnade` command on PATH, as it would under npx.
const launcher = writeTempFile('bin/colonnade', `#!/bin/sh\nexec node ${BINS.colonnade} "$@"\n`);
fs.chmodSync(launcher, 0o755);
const env = { PATH: path.dirname(launcher) + path.delimiter + process.env.PATH };

function recordTranscript(commands) {
  const runCommand = command => {
    const shellCommand = command.replace(/npx (\w+)/, (_, bin) => `node ${BINS[bin]}`);
    return runProcess('sh', ['-c', `${shellCommand} 2>&1`], { cwd: tempDirectory, env }).stdout.trimEnd();
  };
  return commands.map(command => `$ ${command}\n${runCommand(command)}\n`).join('\n');
}

describe.each(MANUAL_PAGES)('manual page %s', name => {
  const text = readProjectFile(name);

  test('prints the output in each console block when the code samples are run', () => {
    const blocks = [...parseSampleBlocks(text)];
    expect(blocks.at(-1)?.kind ?? 'console').toBe('console');
    let executedSamples = [];
    for (const { content, files } of blocks.filter(({ kind }) => kind === 'console')) {
      for (const [file, code] of files) writeTempFile(file, transformSync(code, { loader: 'ts' }).code);
      executedSamples = [...executedSamples, ...files.values()];
      expect.soft(recordTranscript(content.match(/(?<=^\$ ).*/gm))).toBe(content);
    }
    // Every sample must run before a later one overwrites its file. The guide's samples, which start with a `//` file
    // name, are excluded because `diff` blocks edit them before they run.
    const samples = blocks.filter(({ kind, content }) => /js|ts/.test(kind) && !content.startsWith('//'));
    expect(samples.map(({ content }) => content).filter(code => !executedSamples.includes(code))).toEqual([]);
  });

  test('has no alignment padding in its Markdown tables', () => {
    expect(text.replace(/^```.*?^```$|`[^`\n]*`/gms, 'x').match(/^\|.*( {2}|-{4}).*/gm)).toBeNull();
  });
});

/**
 * Returns the heading anchors of the page `name` as GitHub generates them: a duplicate heading gets a numeric suffix.
 */
function listAnchors(name) {
  const slugs = readProjectFile(name)
    .match(/(?<=^#+ ).*/gm)
    .map(heading =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  return slugs.map((slug, index) => {
    const duplicateCount = slugs.slice(0, index).filter(other => other === slug).length;
    return duplicateCount > 0 ? `${slug}-${duplicateCount}` : slug;
  });
}

test.each([...MANUAL_PAGES, ...REFERENCE_PAGES])('has no broken file links or anchors in %s', name => {
  const links = [
    ...readProjectFile(name)
      .replace(/^```.*?^```$/gms, '')
      .matchAll(/\]\(([^)#]*)#?([^)]*)\)/g),
  ];
  const isBroken = ([, file, anchor]) => {
    const target = file ? path.join(path.dirname(name), file) : name;
    return !fs.existsSync(path.join(ROOT, target)) || (anchor && !listAnchors(target).includes(anchor));
  };
  expect(links.filter(isBroken).map(([link]) => link)).toEqual([]);
});

test('lists every exported name and every label in the API reference', async () => {
  const exportStatements = ['index', 'yargs', 'commander', 'parse-args'].flatMap(name => [
    ...readProjectFile(`dist/${name}.d.cts`).matchAll(/^export (?:type )?\{(.*?)\}/gm),
  ]);
  const names = exportStatements.flatMap(([, list]) =>
    list.split(',').map(specifier => specifier.trim().split(' ').at(-1)),
  );
  expect(names.length).toBeGreaterThan(200);
  expect(names.filter(name => !readProjectFile('docs/api/README.md').includes(`[\`${name}\`]`))).toEqual([]);
  const { labels } = (await import('colonnade/parse-args')).describeCommand({ name: 'app' });
  expect(
    Object.keys(labels).filter(name => !readProjectFile('docs/api/labels.md').includes(`| \`${name}\` |`)),
  ).toEqual([]);
});

test('lists each setting of withHelp in one row of the table in docs/settings.md', () => {
  const [, table] = readProjectFile('docs/settings.md').split('## All settings');
  expect(table.match(/(?<=^\| `)\w+(?=` \|)/gm).toSorted()).toEqual(Object.keys(SETTING_CHECKS).toSorted());
});

test('compiles every code sample of the manual as strict TypeScript', () => {
  const files = MANUAL_PAGES.flatMap(name =>
    [...parseSampleBlocks(readProjectFile(name))]
      .filter(({ kind }) => kind === 'console')
      .flatMap(({ files, index }) =>
        [...files].map(([file, code]) =>
          writeTempFile(`typed/${path.basename(name)}-${index}/${file.replace(/mjs$/, 'mts')}`, code),
        ),
      ),
  );
  expect(files.length).toBeGreaterThan(10);
  expect(runStrictTypeCheck(files, tempDirectory)).toBe('');
});

test('passes --check on the generated help in docs/readme-help.md', () => {
  const args = ['dist/cli.js', '--check', 'docs/readme-help.md', 'examples/pkg.mjs'];
  expect(runNode(args, { cwd: ROOT })).toEqual({ status: 0, stdout: '', stderr: '' });
});

test('includes examples/engine.mjs verbatim in docs/engine.md', () => {
  expect(readProjectFile('docs/engine.md')).toContain(readProjectFile('examples/engine.mjs'));
});

test.each(['images', 'reference'])('has up-to-date generated files according to scripts/%s.ts --check', name => {
  expect(runNode([path.join(ROOT, `scripts/${name}.ts`), '--check'])).toEqual({ status: 0, stdout: '', stderr: '' });
});

test.each([
  ['tour.mjs', /--token <key> +Access token\..*--access <public\|private>\n {5}Who.*Usage: backup/s],
  ['engine.mjs', /^Usage: backup /],
  ['commander.mjs', /^Usage: backup create .*\nExtent: \[mutually exclusive\]/s, ['cr', '--help']],
  ['parse-args.mjs', /^Usage: site \[options\] \[pages...\]/, ['-h']],
])('prints the expected help and exits with 0 for the example %s', (name, expectedOutput, args = []) => {
  expect(runNode([path.join(ROOT, 'examples', name), ...args])).toEqual({
    status: 0,
    stdout: expect.stringMatching(expectedOutput),
    stderr: '',
  });
});
