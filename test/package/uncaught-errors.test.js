// Tests Node's own output when the conversion of a secret value throws an uncaught error.
import { expect, test } from 'vitest';
import { createTempDirectory, runNode } from '../helpers/process.js';
import { listLeakedSubstrings } from '../helpers/random-programs.js';

const { writeTempFile } = createTempDirectory();
const SECRET = 'k3Vq81Lm40Xw55cRt7Ya';

const PROGRAMS = {
  commander: `import { configureCommand } from 'colonnade/commander'; import { Command } from 'commander14';
    configureCommand(new Command('app').option('--data <json>', '', text => JSON.parse(text)), { options: { data: { secret: true } } }).parse();`,
  yargs: `import { withHelp } from 'colonnade/yargs'; import yargs from 'yargs18';
    withHelp(yargs(process.argv.slice(2))).option('data', { secret: true }).check(argv => JSON.parse(argv.data)).fail(false).parse();`,
};

test.each(Object.keys(PROGRAMS).flatMap(parser => [SECRET, `{${SECRET}`].map(value => [parser, value])))(
  'omits the source line of an uncaught SyntaxError on %s when the secret is %s',
  (parser, value) => {
    const { status, stderr } = runNode([writeTempFile(`${parser}.mjs`, PROGRAMS[parser]), '--data', value]);
    expect([status, listLeakedSubstrings(SECRET, stderr)]).toEqual([1, []]);
    expect(stderr).toMatch(/SyntaxError: .*JSON.*\n +at JSON\.parse/);
  },
);
