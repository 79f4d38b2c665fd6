// Times the help command, the exports, `--update` and brief errors, on the program in tree.ts.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { transformSync } from 'rolldown/utils';

export interface Measurement {
  readonly milliseconds: number;
  readonly megabytes: number;
}

export interface TreeProgram {
  readonly parser: 'commander' | 'yargs18';
  readonly commandCount: number;
  readonly globalOptionCount: number;
}

export interface InterfaceCase {
  readonly args: readonly string[];
  /** `args` are for the colonnade command, and precede the program's file. */
  readonly usesCommand?: boolean;
  /** The content of `README.md` before each run. */
  readonly document?: string;
  /** Default: 0. */
  readonly exitCode?: number;
  /** What stdout or stderr must match, so that a crash is not timed as a result. */
  readonly expectedOutput: RegExp;
}

const COLONNADE = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const MAX_RUN_COUNT = 3;
/** A case is not repeated once its runs have taken this long. */
const REPEAT_LIMIT_MILLISECONDS = 1000;

/** Writes the module `name` of this directory to `directory` as JavaScript with `constants` declared, and returns its path. */
export function compileModule(
  name: string,
  directory: string,
  constants: Record<string, string | number> = {},
): string {
  const source = fs.readFileSync(path.join(import.meta.dirname, `${name}.ts`), 'utf8');
  const file = path.join(directory, `${name}.mjs`);
  const declarations = Object.entries(constants).map(([key, value]) => `const ${key} = ${JSON.stringify(value)};\n`);
  fs.writeFileSync(file, declarations.join('') + transformSync(`${name}.ts`, source).code);
  return file;
}

/** Returns the best time and memory of a few runs. Of the colonnade command's two processes, the larger one counts. */
export function measureInterface(
  { args, usesCommand, document, exitCode = 0, expectedOutput }: InterfaceCase,
  { parser, commandCount, globalOptionCount }: TreeProgram,
  directory: string,
): Measurement {
  const program = compileModule('tree', directory, {
    PARSER: parser,
    COMMAND_COUNT: commandCount,
    GLOBAL_OPTION_COUNT: globalOptionCount,
  });
  const env = { NODE_OPTIONS: `--import=${pathToFileURL(compileModule('peak-memory', directory))}` };
  const memoryFile = path.join(directory, 'peak-memory.txt');
  const nodeArgs = usesCommand ? [COLONNADE, ...args, program] : [program, ...args];
  const [times, peaks]: [number[], number[]] = [[], []];
  const deadline = performance.now() + REPEAT_LIMIT_MILLISECONDS;
  while (times.length < MAX_RUN_COUNT && performance.now() < deadline) {
    fs.writeFileSync(memoryFile, '');
    if (document !== undefined) fs.writeFileSync(path.join(directory, 'README.md'), document);
    const started = performance.now();
    const { status, stdout, stderr } = spawnSync(process.execPath, nodeArgs, {
      cwd: directory,
      env,
      maxBuffer: Infinity,
    });
    times.push(performance.now() - started);
    if (status !== exitCode || !expectedOutput.test(`${stderr}${stdout}`))
      throw new Error(
        `"${args.join(' ')}" on ${parser} exited with ${status}, or did not print ${expectedOutput}: ${stderr}`,
      );
    peaks.push(Math.max(...fs.readFileSync(memoryFile, 'utf8').split('\n').map(Number)));
  }
  return { milliseconds: Math.min(...times), megabytes: Math.min(...peaks) };
}

const EXPORT_PATTERNS = { markdown: /^## app command-1$/m, man: /^\.SH "APP COMMAND/m, json: /"name": "command-1"/ };
const MARKER_PAIR = '<!-- colonnade format="markdown" -->\n<!-- /colonnade -->\n';
const UPDATE = { args: ['--update', 'README.md'], usesCommand: true, expectedOutput: /^Updated README/ };

export const OVERVIEW: InterfaceCase = { args: ['help', '--all'], expectedOutput: /app command-1 / };
export const SEARCH: InterfaceCase = { args: ['help', '--find', 'ask'], expectedOutput: /--force/ };
export const MARKDOWN_EXPORT: InterfaceCase = {
  args: ['help', '--format', 'markdown'],
  expectedOutput: EXPORT_PATTERNS.markdown,
};

export const INTERFACE_CASES: [name: string, InterfaceCase][] = [
  ['`help --all`', OVERVIEW],
  ['brief error, mistyped command', { args: ['comand-1'], exitCode: 1, expectedOutput: /unknown .*comand-1/i }],
  ['brief error, unknown flag', { args: ['command-1', '--froce'], exitCode: 1, expectedOutput: /unknown .*froce/i }],
  ['`help --find`', SEARCH],
  ...Object.entries(EXPORT_PATTERNS).map(([format, expectedOutput]): [string, InterfaceCase] => [
    `\`help --format ${format}\``,
    { args: ['help', '--format', format], expectedOutput },
  ]),
  ...Object.entries({ ...EXPORT_PATTERNS, svg: /<svg/ }).map(([format, expectedOutput]): [string, InterfaceCase] => [
    `\`colonnade --format ${format}\``,
    { args: ['--format', format], usesCommand: true, expectedOutput },
  ]),
  ['`colonnade --update`', { ...UPDATE, document: MARKER_PAIR }],
  [
    '`colonnade --check`',
    {
      args: ['--check', 'README.md'],
      usesCommand: true,
      document: MARKER_PAIR,
      exitCode: 1,
      expectedOutput: /is stale/,
    },
  ],
];

/** The case of `--update` on a file in which `filler` is repeated for `byteCount` bytes after the markers. */
export function createUpdateCase(filler: string, byteCount: number): InterfaceCase {
  return { ...UPDATE, document: `${MARKER_PAIR}\n${filler.repeat(byteCount / filler.length)}` };
}
