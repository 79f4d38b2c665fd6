// An unknown command name in the config is reported to the program's author, and never to its users.
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { createTempDirectory, ROOT, runNode } from '../helpers/process.js';

const { writeTempFile } = createTempDirectory();
const CONFIG_ERROR = 'configureCommand for "app": the section "S" names an unknown command "notarize"';

describe.each([
  ['yargs', "import yargs from 'yargs18'; const app = yargs(process.argv.slice(2)).scriptName('app');"],
  ['commander', "import { Command } from 'commander14'; const app = new Command('app');"],
])('an unknown command in a section on %s', (parser, preamble) => {
  const file = writeTempFile(
    `${parser}.mjs`,
    `${preamble} import { configureCommand } from 'colonnade/${parser}'; app.command('build');
     configureCommand(app, { settings: { helpCommand: true }, sections: [{ title: 'S', commands: ['notarize'] }] }).parse();`,
  );

  test.each([['--help'], ['help', '--all']])(
    'reports the configuration error for %s only under NODE_DEBUG or the colonnade command',
    (...args) => {
      expect(runNode([file, ...args])).toMatchObject({ status: 0, stderr: '' });
      expect(runNode([file, ...args], { env: { NODE_DEBUG: 'colonnade' } }).stderr).toContain(CONFIG_ERROR);
      expect(runNode([path.join(ROOT, 'dist/cli.js'), file, ...args])).toMatchObject({
        status: 0,
        stderr: `colonnade: warning: ${CONFIG_ERROR}\n`,
      });
    },
  );
});
