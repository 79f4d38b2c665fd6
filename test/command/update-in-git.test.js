// Tests `colonnade --update` in a real git repository, in combination with merges, Prettier and markdownlint.
import fs from 'node:fs';
import path from 'node:path';
import { applyFixes } from 'markdownlint';
import { lint } from 'markdownlint/sync';
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { createTempDirectory, ROOT, runNode, runProcess } from '../helpers/process.js';

const { tempDirectory, writeTempFile } = createTempDirectory();
const MARKDOWN_PAIR = '<!-- colonnade format="markdown" heading-level="2" -->\n<!-- /colonnade -->\n';
const TEXT_PAIR = '<!-- colonnade -->\n<!-- /colonnade -->\n';
const CHECK_PASSED = { status: 0, stdout: '', stderr: '' };
let repositoryCount = 0;

/** Creates a repository whose `docs/README.md` holds `readme`. The program has one option for each `options/` file. */
function createRepository(readme, epilog = '') {
  const name = `repository-${repositoryCount++}`;
  const cwd = path.join(tempDirectory, name);
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  const runGit = (...args) => runProcess('git', [...identity, ...args], { cwd });
  const repository = {
    runGit,
    runColonnade: (flag, env) =>
      runNode([path.join(ROOT, 'dist/cli.js'), flag, 'docs/README.md', 'app.mjs'], { cwd, env }),
    addOption: (option, text = `The ${option} option`) => writeTempFile(`${name}/options/${option}`, text),
    readDocument: (file = 'README.md') => fs.readFileSync(path.join(cwd, 'docs', file), 'utf8'),
    writeReadme: text => writeTempFile(`${name}/docs/README.md`, text),
    listBackups: () => fs.readdirSync(path.join(cwd, 'docs')).filter(file => file.endsWith('.bak')),
    commit: () => [runGit('add', '.'), runGit('commit', '-m', 'Change')],
  };
  writeTempFile(
    `${name}/app.mjs`,
    `import fs from 'node:fs'; import { program } from 'commander14';
    for (const name of fs.readdirSync('options').sort()) program.option('--' + name, fs.readFileSync('options/' + name, 'utf8'));
    program.name('app').addHelpText('after', ${JSON.stringify(epilog)}).parse();`,
  );
  for (const option of ['b', 'c', 'd']) repository.addOption(option.repeat(3));
  repository.writeReadme(readme);
  runGit('init', '-b', 'main');
  return repository;
}

function createFilledRepository(readme, epilog) {
  const repository = createRepository(readme, epilog);
  expect(repository.runColonnade('--update').status).toBe(0);
  repository.commit();
  return repository;
}

/** Adds one option on each of two branches, updates the document on both, and returns the exit code of the merge. */
function mergeOptions({ runGit, addOption, runColonnade, commit }, options) {
  const baseCommit = runGit('rev-parse', 'HEAD').stdout.trim();
  for (const option of options) {
    runGit('switch', '-c', option, baseCommit);
    addOption(option);
    expect(runColonnade('--update').stdout).toMatch(/^Updated docs\/README.md: \d+ lines? added, \d+ removed\n$/);
    commit();
  }
  return runGit('merge', '--no-edit', options[0]).status;
}

test('merges two branches that each add an option without a conflict, and passes --check', () => {
  const repository = createFilledRepository(MARKDOWN_PAIR);
  expect(mergeOptions(repository, ['aaa', 'eee'])).toBe(0);
  expect(repository.runColonnade('--check')).toEqual(CHECK_PASSED);
});

test.each([
  ['a markdown pair', MARKDOWN_PAIR, 'merge'],
  ['a text pair', TEXT_PAIR, 'diff3'],
  ['a text pair in a list item', `- Help\n\n${TEXT_PAIR.replace(/^(?=.)/gm, '  ')}`, 'zdiff3'],
])('resolves a merge conflict in %s with --update, without a backup', (_, readme, conflictStyle) => {
  const repository = createFilledRepository(readme);
  repository.runGit('config', 'merge.conflictStyle', conflictStyle);
  expect(mergeOptions(repository, ['eee', 'fff'])).toBe(1);
  expect([repository.runColonnade('--check').status, repository.runColonnade('--update').status]).toEqual([1, 0]);
  expect(repository.readDocument()).toMatch(/--ddd.*\n.*--eee.*\n.*--fff.*\n.*--help/);
  expect([repository.listBackups(), repository.runColonnade('--check')]).toEqual([[], CHECK_PASSED]);
});

test('passes --check after markdownlint changes the bullets, and updates the help when an option changes', () => {
  const repository = createFilledRepository(`# App\n\n* Mine\n\n${MARKDOWN_PAIR}`);
  const text = repository.readDocument();
  repository.writeReadme(applyFixes(text, lint({ strings: { text } }).text));
  expect([repository.readDocument().includes('\n* `--bbb`'), repository.runColonnade('--check')]).toEqual([
    true,
    CHECK_PASSED,
  ]);
  repository.commit();
  repository.addOption('bbb', 'Changed');
  expect(repository.runColonnade('--update').stdout).toBe('Updated docs/README.md: 4 lines added, 4 removed\n');
  expect([repository.readDocument(), repository.listBackups()]).toEqual([
    text.replace('The bbb option', 'Changed'),
    [],
  ]);
});

test.each(['preserve', 'always'])(
  'passes --check after Prettier formats the code blocks of an epilog with proseWrap %s',
  async proseWrap => {
    const epilog = `${'A long sentence. '.repeat(12)}\n\n\`\`\`js\nrun( 'a' )\n\`\`\`\n\n\`\`\`json\n{"a":1}\n\`\`\``;
    const repository = createFilledRepository(MARKDOWN_PAIR, epilog);
    repository.writeReadme(await format(repository.readDocument(), { parser: 'markdown', proseWrap }));
    expect(repository.runColonnade('--check')).toEqual(CHECK_PASSED);
    repository.writeReadme(repository.readDocument().replace("'a'", '"a"'));
    expect(repository.runColonnade('--check').status).toBe(1);
  },
);

const PAIR_WITH_USER_BLOCK = TEXT_PAIR.replace('\n', '\n```sh\nmake mine\n```\n');

test.each([
  ['is committed', ({ commit }) => commit(), []],
  [
    'is committed with CRLF',
    ({ commit, writeReadme }) => [
      writeReadme(PAIR_WITH_USER_BLOCK.replaceAll('\n', '\r\n')),
      commit(),
      writeReadme(PAIR_WITH_USER_BLOCK),
    ],
    [],
  ],
  ['is only staged', ({ runGit }) => runGit('add', '.'), ['README.md.bak']],
  [
    'was added after the last commit',
    ({ commit, writeReadme }) => [writeReadme(TEXT_PAIR), commit(), writeReadme(PAIR_WITH_USER_BLOCK)],
    ['README.md.bak'],
  ],
])("backs up a user's code block only if it is uncommitted: the block %s", (_, prepareRepository, expectedBackups) => {
  const repository = createRepository(PAIR_WITH_USER_BLOCK);
  prepareRepository(repository);
  const { status, stdout } = repository.runColonnade('--update');
  expect([status, stdout.startsWith('Saved docs/README.md as docs/README.md.bak')]).toEqual([
    0,
    expectedBackups.length > 0,
  ]);
  expect(repository.listBackups().map(repository.readDocument)).toEqual(
    expectedBackups.map(() => PAIR_WITH_USER_BLOCK),
  );
});

test('backs up a committed code block when git is not on PATH', () => {
  const repository = createRepository(PAIR_WITH_USER_BLOCK);
  repository.commit();
  expect(repository.runColonnade('--update', { PATH: tempDirectory }).status).toBe(0);
  expect(repository.listBackups().map(repository.readDocument)).toEqual([PAIR_WITH_USER_BLOCK]);
});
