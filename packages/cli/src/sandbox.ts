// Runs a stand-alone executable under Node's permission model. An executable without a parser ignores `--help` and
// performs its normal side effects, which must not happen during an export.

const PERMISSION_FLAG = /--(?:allow-[\w-]+|permission[\w-]*)(?:=(?:"[^"]*"|\S)*)?/;

/**
 * Returns the Node flags and `NODE_OPTIONS` under which a process may write only to `replyDirectory`. The program's own
 * permission flags are removed. Worker threads stay denied, because one can be started without the restrictions.
 */
export function createSandbox(
  nodeFlags: readonly string[],
  nodeOptions: string,
  replyDirectory: string,
): { nodeFlags: string[]; nodeOptions: string } {
  const takesSeparateValue = (flag = ''): boolean => /^--allow-fs-(read|write)$/.test(flag);
  const remainingFlags = nodeFlags.filter(
    (flag, index) => flag.search(PERMISSION_FLAG) !== 0 && !takesSeparateValue(nodeFlags[index - 1]),
  );
  const permissions = ['--permission', '--allow-fs-read=*', `--allow-fs-write=${replyDirectory}`, '--allow-addons'];
  return {
    nodeFlags: [...remainingFlags, ...permissions, '--disable-warning=SecurityWarning'],
    nodeOptions: nodeOptions.replace(new RegExp(String.raw`(?<!\S)${PERMISSION_FLAG.source}`, 'g'), ''),
  };
}
