import { spawnSync } from 'node:child_process';
import path from 'node:path';

const MAX_COMMITTED_BYTES = 16_000_000;

/** Returns the text of the file at git's `HEAD`, or an empty string if git cannot provide it. */
export function readCommittedText(realPath: string): string {
  const args = ['-C', path.dirname(realPath), 'cat-file', 'blob', `HEAD:./${path.basename(realPath)}`];
  const { status, stdout } = spawnSync('git', args, { encoding: 'utf8', maxBuffer: MAX_COMMITTED_BYTES });
  return status === 0 ? stdout : '';
}
