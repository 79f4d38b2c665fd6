// An inherited option is stored once, so the memory of an export does not grow with commands times global options.
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { createTempDirectory, ROOT, runNode } from '../helpers/process.js';

const { writeTempFile } = createTempDirectory();
const COMMAND_COUNT = 300;
const NAMES = `const listNames = (prefix, length) => Array.from({ length }, (_, index) => prefix + index);
  const [commands, options] = [listNames('command', ${COMMAND_COUNT}), listNames('option', 200)];`;
const PROGRAMS = {
  yargs: `import yargs from 'yargs18'; import { withHelp } from 'colonnade/yargs'; ${NAMES}
    const y = withHelp(yargs(process.argv.slice(2)).scriptName('app'), { helpCommand: true });
    for (const name of options) y.option(name, { type: 'string', default: 'x', describe: 'Sets one thing' });
    for (const name of commands) y.command(name, 'Does one thing', { force: { type: 'boolean' } });
    y.parse();`,
  commander: `import { Command } from 'commander14'; import { withHelp } from 'colonnade/commander'; ${NAMES}
    const program = withHelp(new Command('app'), { helpCommand: true });
    for (const name of options) program.option('--' + name + ' <text>', 'Sets one thing', 'x');
    for (const name of commands) program.command(name).description('Does one thing').option('--force');
    program.parse();`,
};

describe.each(Object.entries(PROGRAMS))('300 commands with 200 global options on %s', (parser, source) => {
  const file = writeTempFile(`${parser}.mjs`, source);

  test.each([
    ['help --format markdown', [file, 'help', '--format', 'markdown']],
    ['colonnade --format markdown', [path.join(ROOT, 'dist/cli.js'), '--format', 'markdown', file]],
  ])('completes %s within a heap of 48 MB', (_, args) => {
    // A credential in the environment makes `help` mask every text of the tree.
    const env = { NODE_OPTIONS: '--max-old-space-size=48', API_TOKEN: 'x7Kq92LmPz41Rt' };
    const { status, stdout, stderr } = runNode(args, { env });
    expect([status, stderr]).toEqual([0, '']);
    expect(stdout.match(/^## app command/gm)).toHaveLength(COMMAND_COUNT);
  });
});
