// Prints the tables of docs/performance.md. The variants run interleaved and the minimum of each is reported, because
// noise can only increase a measurement.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { timeExecutables } from './executables.ts';
import {
  compileModule,
  createUpdateCase,
  INTERFACE_CASES,
  type InterfaceCase,
  MARKDOWN_EXPORT,
  type Measurement,
  measureInterface,
  OVERVIEW,
  SEARCH,
  type TreeProgram,
} from './interfaces.ts';

const VARIANTS = {
  'yargs 18': ['yargs18', 'unmodified'],
  'with Colonnade': ['yargs18', 'colonnade'],
  'yargs 17': ['yargs17', 'unmodified'],
  'with Colonnade ': ['yargs17', 'colonnade'],
  commander: ['commander', 'unmodified'],
  'with Colonnade  ': ['commander', 'colonnade'],
};
const CASES: [name: string, args: string[], runCount: number][] = [
  ['cold `--help`', ['help'], 21],
  ['cold `--help`, Chinese', ['help', 'chinese'], 11],
  ['cold `--help`, symbols', ['help', 'symbols'], 11],
  ['cold `--help`, emoji sequences', ['help', 'sequences'], 11],
  ['cold `--help`, a palette in frames', ['panels'], 11],
  ['cold run of a subcommand', ['run'], 21],
  ['cold run, no subcommands', ['flat'], 21],
  ['warm page', ['warm'], 2],
  ['warm page, Chinese', ['warm', 'chinese'], 2],
];

const TREE_PARSERS = [
  ['yargs 18', 'yargs18'],
  ['commander', 'commander'],
] as const;
const PROSE = `## Heading\n\n${'A sentence with `code` and a [link](#heading). '.repeat(8)}\n\n~~~sh\napp run\n~~~\n\n`;

// Compile the programs first, because Node's type stripping would add to each cold start. The output is inside
// node_modules, so that it can resolve the parsers.
using outputDirectory = fs.mkdtempDisposableSync(path.join(import.meta.dirname, 'node_modules/compiled-'));
for (const name of ['empty', 'program']) compileModule(name, outputDirectory.path);

function measureProgram(program: string, args: readonly string[]): Measurement {
  const file = path.join(outputDirectory.path, `${program}.mjs`);
  // Any other environment variable, such as NODE_OPTIONS or NODE_EXTRA_CA_CERTS, could add to Node's startup time.
  const env = { FORCE_COLOR: '1' };
  const startTime = performance.now();
  const { status, stderr } = spawnSync(process.execPath, [file, ...args], { encoding: 'utf8', env });
  const milliseconds = performance.now() - startTime;
  if (status !== 0) throw new Error(stderr);
  // If the program timed only part of its work, the `milliseconds` in its report overrides the total time.
  return { milliseconds, ...JSON.parse(stderr) };
}

function formatMeasurement({ milliseconds, megabytes }: Measurement): string {
  return `${Number(milliseconds.toPrecision(3)).toLocaleString('en')} ms, ${megabytes.toFixed(0)} MB`;
}

const printRow = (cells: readonly string[]): void => console.log(`| ${cells.map(cell => cell.trim()).join(' | ')} |`);
console.log(
  `Node ${process.versions.node}, ${os.type()}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}\n`,
);
const emptyScriptMilliseconds = Math.min(...Array.from({ length: 21 }, () => measureProgram('empty', []).milliseconds));
console.log(`An empty script takes ${emptyScriptMilliseconds.toFixed(0)} ms.\n`);
printRow(['', ...Object.keys(VARIANTS)]);
printRow(['---', ...Object.keys(VARIANTS).map(() => '---:')]);
for (const [name, args, runCount] of CASES) {
  const rounds = Array.from({ length: runCount }, () =>
    Object.values(VARIANTS).map(variant => measureProgram('program', [...variant, ...args])),
  );
  const getMinimum = (column: number, metric: keyof Measurement): number =>
    Math.min(...rounds.map(round => round[column]?.[metric] ?? Infinity));
  const formatCell = (column: number): string =>
    formatMeasurement({ milliseconds: getMinimum(column, 'milliseconds'), megabytes: getMinimum(column, 'megabytes') });
  printRow([name, ...Object.keys(VARIANTS).map((_, column) => formatCell(column))]);
}

function printInterfaceTable(
  columns: readonly [heading: string, TreeProgram][],
  cases: readonly [name: string, InterfaceCase][],
): void {
  console.log();
  printRow(['', ...columns.map(([heading]) => heading)]);
  printRow(['---', ...columns.map(() => '---:')]);
  for (const [name, interfaceCase] of cases) {
    const measurements = columns.map(([, program]) => measureInterface(interfaceCase, program, outputDirectory.path));
    printRow([name, ...measurements.map(formatMeasurement)]);
  }
}

/** Returns one column for each parser and each of `sizes`. */
function listColumns(sizes: readonly [commandCount: number, globalOptionCount: number][]): [string, TreeProgram][] {
  return TREE_PARSERS.flatMap(([name, parser]) =>
    sizes.map(([commandCount, globalOptionCount]): [string, TreeProgram] => [
      `${name}, ${commandCount.toLocaleString('en')} × ${globalOptionCount}`,
      { parser, commandCount, globalOptionCount },
    ]),
  );
}

printInterfaceTable(
  listColumns([
    [100, 20],
    [1000, 20],
  ]),
  INTERFACE_CASES,
);
printInterfaceTable(
  listColumns([
    [1000, 200],
    [10_000, 0],
  ]),
  [
    ['`help --all`', OVERVIEW],
    ['`help --find`', SEARCH],
    ['`help --format markdown`', MARKDOWN_EXPORT],
  ],
);
printInterfaceTable(
  [['`colonnade --update`', { parser: 'commander', commandCount: 10, globalOptionCount: 5 }]],
  [
    ['200 kB of prose', createUpdateCase(PROSE, 200_000)],
    ['2 MB of prose', createUpdateCase(PROSE, 1_990_000)],
    ['200 kB of one-letter list items', createUpdateCase('- a\n', 200_000)],
    ['2 MB of one-letter list items', createUpdateCase('- a\n', 1_990_000)],
  ],
);

const { exportMilliseconds, helpMilliseconds } = timeExecutables(20);
console.log(
  `\nAn export of 20 stand-alone executables takes ${exportMilliseconds.toFixed(0)} ms. Running each with \`--help\` takes ${helpMilliseconds.toFixed(0)} ms.`,
);
