// Reads and writes the user's documents in a way that never loses their content.
import { isUtf8 } from 'node:buffer';
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { CommandError } from '../command-error.ts';
import { TERMINATION_SIGNALS } from '../run-program.ts';

/**
 * The maximum size of a document. Processing time and memory grow with its line count, and at this size it fits in a
 * 512 MB heap.
 */
const MAX_DOCUMENT_BYTES = 2_000_000;

export interface TextFile {
  /** The path as the user passed it. */
  readonly name: string;
  /** The path with symbolic links resolved. */
  readonly realPath: string;
  /** The file's content, including any byte-order mark. */
  readonly text: string;
}

/**
 * Calls `callback`, and converts a file system error to a `CommandError` that names the file `name` and the
 * `operation`.
 */
function wrapFileErrors<T>(name: string, operation: 'read' | 'write', callback: () => T): T {
  try {
    return callback();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    // Extract the reason from Node's message, which has the form "ENOENT: no such file or directory, open 'x'".
    throw new CommandError(`${name}: cannot ${operation} the file: ${/^\w+: ([^,]+)/.exec(message)?.[1] ?? message}`);
  }
}

function checkEncoding(name: string, bytes: Buffer): void {
  // Without a byte-order mark, ASCII text in UTF-16 is valid UTF-8 in which every other byte is 0.
  const isUtf16 = /^(\xff\xfe|\xfe\xff|(.\0){2}|(\0.){2})/s.test(bytes.toString('latin1', 0, 4));
  if (!isUtf16 && isUtf8(bytes)) return;
  const lines = isUtf16 ? [] : bytes.toString('latin1').split(/\r\n|\r|\n/);
  const invalidLineIndex = lines.findIndex(lineText => !isUtf8(Buffer.from(lineText, 'latin1')));
  const lineNumber = Math.max(0, invalidLineIndex) + 1;
  throw new CommandError(
    `${name}:${lineNumber}: the file is not UTF-8${isUtf16 ? ', but UTF-16' : ''}; save it as UTF-8`,
  );
}

export function readTextFile(name: string): TextFile {
  return wrapFileErrors(name, 'read', () => {
    const realPath = fs.realpathSync(name);
    const stats = fs.statSync(realPath);
    if (!stats.isFile()) throw new CommandError(`${name}: the path is not a regular file`);
    if (stats.size > MAX_DOCUMENT_BYTES)
      throw new CommandError(`${name}: the file size must be at most 2 MB, got ${stats.size} bytes`);
    const bytes = fs.readFileSync(realPath);
    checkEncoding(name, bytes);
    return { name, realPath, text: bytes.toString('utf8') };
  });
}

/** Sets the owner and group of `file`, and ignores any failure. A `uid` or `gid` of -1 leaves that ID unchanged. */
function trySetOwner(file: string, uid: number, gid: number): void {
  try {
    fs.chownSync(file, uid, gid);
  } catch {
    // The file keeps the default owner and group of a new file, which is not an error.
  }
}

/**
 * Writes `text` to the new file `outputPath`, with the mode of the original file and, where permitted, its owner and
 * group.
 */
function writeWithMetadata({ name, realPath }: TextFile, outputPath: string, text: string): void {
  if (Buffer.byteLength(text) > MAX_DOCUMENT_BYTES)
    throw new CommandError(
      `${name}: the file size after the update must be at most 2 MB, got ${Buffer.byteLength(text)} bytes`,
    );
  fs.accessSync(realPath, fs.constants.W_OK);
  const { mode, uid, gid } = fs.statSync(realPath);
  fs.writeFileSync(outputPath, text, { flag: 'wx', mode: 0o600, flush: true });
  // Only the superuser may set the owner, but any member of the group may set the group, so they are set separately.
  trySetOwner(outputPath, -1, gid);
  trySetOwner(outputPath, uid, -1);
  fs.chmodSync(outputPath, mode);
}

/**
 * Copies `file` to the first unused path among `COMMAND_NAME.bak`, `COMMAND_NAME.2.bak` and so on, and returns that
 * path.
 */
function saveBackup(file: TextFile, attempt = 1): string {
  const backupPath = `${file.name}${attempt === 1 ? '' : `.${attempt}`}.bak`;
  if (fs.lstatSync(backupPath, { throwIfNoEntry: false })) return saveBackup(file, attempt + 1);
  wrapFileErrors(backupPath, 'write', () => writeWithMetadata(file, backupPath, file.text));
  return backupPath;
}

/**
 * Defers termination signals, which would otherwise end the process during a write and leave a temporary file behind.
 * The listener runs only after the synchronous writes have finished, and then raises the same signal again.
 */
export function deferTerminationSignals(): void {
  for (const signal of TERMINATION_SIGNALS) process.once(signal, () => process.kill(process.pid, signal));
}

export interface FileChange {
  readonly file: TextFile;
  readonly text: string;
  readonly needsBackup?: boolean;
}

/**
 * Applies `changes`. Each new text is first written to a temporary file in the same directory, and the originals are
 * replaced only after all writes have succeeded. Returns the backup path of each file that was backed up.
 */
export function applyFileChanges(changes: readonly FileChange[]): Map<TextFile, string> {
  const stagedChanges = changes.map(change => ({
    ...change,
    tempPath: path.join(path.dirname(change.file.realPath), `.colonnade-${randomUUID()}`),
  }));
  const replacedFiles: TextFile[] = [];
  const backups = new Map<TextFile, string>();
  try {
    for (const { file, text, tempPath } of stagedChanges)
      wrapFileErrors(file.name, 'write', () => writeWithMetadata(file, tempPath, text));
    for (const { file } of stagedChanges) {
      if (readTextFile(file.name).text !== file.text)
        throw new CommandError(`${file.name}: the file was modified while the program ran; run the command again`);
    }
    for (const { file, needsBackup } of stagedChanges) if (needsBackup) backups.set(file, saveBackup(file));
    for (const { file, tempPath } of stagedChanges) {
      wrapFileErrors(file.name, 'write', () => fs.renameSync(tempPath, file.realPath));
      replacedFiles.push(file);
    }
    return backups;
  } catch (error) {
    for (const [file, backup] of backups) if (!replacedFiles.includes(file)) fs.rmSync(backup);
    if (replacedFiles.length === 0) throw error;
    const names = replacedFiles.map(file => file.name + (backups.has(file) ? ` (saved as ${backups.get(file)})` : ''));
    throw new CommandError(`${(error as Error).message}; only these files were updated: ${names.join(', ')}`);
  } finally {
    for (const { tempPath } of stagedChanges) fs.rmSync(tempPath, { force: true });
  }
}
