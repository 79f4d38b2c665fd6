// Runs a typical program on the build in dist/, first without and then with `--help`, and writes the functions that were
// called as JSON to file descriptor 3. eager-functions.ts starts it, with the name of a parser as its argument.
import fs from 'node:fs';
import { Session } from 'node:inspector/promises';
import { createRequire } from 'node:module';
import path from 'node:path';

const require = createRequire(import.meta.url);
const CHUNK_DIRECTORY_URL = new URL('../dist/cjs/', import.meta.url).href;
const OUTPUT_DESCRIPTION =
  'Write the generated files to this directory, which is created if it is missing and emptied before each build';

function runCommander(args: string[]): void {
  const { Command } = require('commander');
  const program = require('../dist/commander.cjs').withHelp(new Command('app').exitOverride());
  program.description('Builds a site').version('1.0.0').option('-v, --verbose', 'Print more');
  program
    .command('build [source]')
    .description('Build the site')
    .option('-o, --output <dir>', OUTPUT_DESCRIPTION, 'dist')
    .option('--watch', 'Build again on each change')
    .action(() => {});
  try {
    program.parse(args, { from: 'user' });
  } catch (error) {
    if ((error as { exitCode?: number }).exitCode !== 0) throw error;
  }
}

function runYargs(args: string[]): void {
  const options = {
    output: { alias: 'o', type: 'string', default: 'dist', describe: OUTPUT_DESCRIPTION },
    watch: { type: 'boolean', describe: 'Build again on each change' },
  };
  require('../dist/yargs.cjs')
    .withHelp(require('yargs')(args))
    .scriptName('app')
    .exitProcess(false)
    .option('verbose', { alias: 'v', type: 'boolean', describe: 'Print more' })
    .command('build [source]', 'Build the site', options, () => {})
    .parse();
}

const session = new Session();
session.connect();
await session.post('Profiler.enable');
await session.post('Profiler.startPreciseCoverage', { callCount: true });

const endOffsetsByChunk: Record<string, number[]> = {};
for (const commandLines of [[['build']], [['--help'], ['build', '--help']]]) {
  for (const args of commandLines) (process.argv[2] === 'yargs' ? runYargs : runCommander)(args);
  for (const { url, functions } of (await session.post('Profiler.takePreciseCoverage')).result) {
    if (!url.startsWith(CHUNK_DIRECTORY_URL)) continue;
    const calledRanges = functions.flatMap(({ ranges }) => ranges.filter(range => range.count > 0));
    // Only the first result for a chunk counts, so that an ordinary run compiles nothing that only a page calls.
    endOffsetsByChunk[path.basename(url)] ??= calledRanges.map(range => range.endOffset);
  }
}
fs.writeFileSync(3, JSON.stringify(endOffsetsByChunk));
