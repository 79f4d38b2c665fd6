// The benchmarked program, which has one command with 50 options.
// usage: node program.ts <commander|yargs17|yargs18> <unmodified|colonnade> <help|panels|run|flat|warm>
// [english|chinese|symbols|sequences]
import type { HelpSettings } from 'colonnade/commander';
import type { Argv } from 'yargs18';

type RenderPage = () => string | Promise<string>;

const [parser, formatter, mode = 'run', language = 'english'] = process.argv.slice(2);

const SENTENCES: Record<string, string> = {
  english:
    'Render every scene with the given quality and write each frame into the output folder unless caching is off',
  chinese: '使用给定的质量渲染每个场景，并将每一帧写入输出文件夹，除非配置禁用了缓存。'.repeat(2),
  symbols:
    '€ ™ ✓ ≥ Render every scene with the given quality and write each frame into the output folder unless caching is off',
  sequences:
    '👩‍💻 Render every scene with the given quality and write each frame into the output folder unless caching is off',
};
const options = Array.from({ length: 50 }, (_, index): [string, string] => [
  `option-${index}`,
  (SENTENCES[language] ?? '').slice(0, 30 + ((index * 7) % 80)),
]);
const args = { help: ['run', '--help'], panels: ['run', '--help'], flat: [] }[mode] ?? ['run'];
const settings: HelpSettings = mode === 'panels' ? { theme: 'nord', frame: 'rounded', color: true } : {};

/** Runs the program on commander, and returns a function that renders its help page again. */
async function runCommander(): Promise<RenderPage> {
  const { Command } = await import('commander');
  const program = new Command('app');
  if (formatter === 'colonnade') (await import('colonnade/commander')).withHelp(program, settings);
  const command = (mode === 'flat' ? program : program.command('run')).description('Run').action(() => {});
  for (const [name, description] of options) command.option(`--${name} <string>`, description, 'x');
  program.parse(args, { from: 'user' });
  return () => command.helpInformation();
}

async function runYargs(): Promise<RenderPage> {
  // yargs 17 is loaded as CommonJS. Its ES module build is faster only because it splits words at the right margin.
  const yargs = (await import(parser === 'yargs17' ? 'yargs17/yargs' : 'yargs18')).default;
  const declareOptions = (y: Argv): Argv =>
    options.reduce((cli, [name, describe]) => cli.option(name, { type: 'string', default: 'x', describe }), y);
  // yargs caches the page of a command that has run, so the warm case renders the page of the root program.
  const y: Argv = yargs(args).scriptName('app');
  if (formatter === 'colonnade') (await import('colonnade/yargs')).withHelp(y, settings);
  (mode === 'warm' || mode === 'flat' ? declareOptions(y) : y.command('run', 'Run', declareOptions, () => {})).parse();
  return () => y.getHelp();
}

async function measureTimePerPage(renderPage: RenderPage): Promise<number> {
  let bestMilliseconds = Infinity;
  for (let round = 0; round < 8; round++) {
    const startTime = performance.now();
    let pageCount = 0;
    for (; pageCount === 0 || performance.now() - startTime < 100; pageCount++) Buffer.byteLength(await renderPage());
    bestMilliseconds = Math.min(bestMilliseconds, (performance.now() - startTime) / pageCount);
  }
  return bestMilliseconds;
}

const getPeakMegabytes = (): number => process.resourceUsage().maxRSS / 1024;
let warmMeasurement: { megabytes: number; milliseconds: number } | undefined;
process.on('exit', () => {
  console.error(JSON.stringify(warmMeasurement ?? { megabytes: getPeakMegabytes() }));
});
const renderPage = await (parser === 'commander' ? runCommander() : runYargs());
if (mode === 'warm') {
  // Read the memory usage after a fixed number of pages, because a faster variant renders more pages while it is timed.
  for (let page = 0; page < 100; page++) await renderPage();
  warmMeasurement = { megabytes: getPeakMegabytes(), milliseconds: await measureTimePerPage(renderPage) };
}
