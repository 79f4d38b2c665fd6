import fs from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { createExternalTempDirectory } from '../../../test/helpers/process.js';
import { applyFileChanges, readTextFile } from '../src/update/files.ts';

const { writeTempFile } = createExternalTempDirectory();
const replaceFiles = (...names) => applyFileChanges(names.map(name => ({ file: readTextFile(name), text: 'new' })));

test('lists the first file as updated in the error when the second file cannot be replaced', () => {
  const [firstFile, secondFile] = ['two/a.md', 'two/b.md'].map(name => writeTempFile(name, 'old'));
  const { renameSync } = fs;
  vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => renameSync(from, to === secondFile ? `${to}/x` : to));
  expect(() => replaceFiles(firstFile, secondFile)).toThrow(
    `${secondFile}: cannot write the file: not a directory; only these files were updated: ${firstFile}`,
  );
  expect([firstFile, secondFile].map(file => fs.readFileSync(file, 'utf8'))).toEqual(['new', 'old']);
  expect(fs.readdirSync(path.dirname(firstFile))).toEqual(['a.md', 'b.md']);
});

test('rejects an update of 2,000,001 bytes and leaves the file unchanged', () => {
  const name = writeTempFile('large/a.md', 'old');
  expect(() => applyFileChanges([{ file: readTextFile(name), text: 'a'.repeat(2_000_001) }])).toThrow(
    `${name}: the file size after the update must be at most 2 MB, got 2000001 bytes`,
  );
  expect(fs.readFileSync(name, 'utf8')).toBe('old');
});

// This test needs root, to create a file that another user owns and then to switch to an unprivileged member of its
// group.
test.skipIf(process.getuid?.() !== 0)(
  'preserves the group and mode when it replaces a file that another user owns',
  () => {
    const file = writeTempFile('shared/a.md', 'old');
    for (const directory of ['..', '../..']) fs.chmodSync(path.join(file, directory), 0o777);
    fs.chownSync(file, 4001, 4100);
    fs.chmodSync(file, 0o664);
    const originalGroups = process.getgroups();
    process.setgroups([4100]);
    process.setegid(4002);
    process.seteuid(4002);
    try {
      replaceFiles(file);
    } finally {
      process.seteuid(0);
      process.setegid(process.getgid());
      process.setgroups(originalGroups);
    }
    expect(fs.statSync(file)).toMatchObject({ uid: 4002, gid: 4100, mode: 0o100664 });
  },
);
