import { parseArgs } from 'node:util';
import {
  addToGroup,
  callWithFallback,
  checkHelpSettings,
  isValidEnvName,
  isValidWidthString,
  LAYOUT_NAMES,
  parseStoredSettings,
} from '@colonnade/core';
import { findClosestNames, THEME_NAMES, type ThemeName } from '@colonnade/formatter';
import type { CommandDescription } from '@colonnade/parse-args-adapter';
import { CommandError } from './command-error.ts';

export const FORMAT_NAMES = ['text', 'markdown', 'man', 'json', 'svg'] as const;

const OPTIONS = {
  theme: { type: 'string', placeholder: 'name', choices: THEME_NAMES, help: 'The colours of the page.' },
  width: { type: 'string', placeholder: 'cells', help: "The width of the page, or full for the terminal's." },
  layout: {
    type: 'string',
    choices: LAYOUT_NAMES,
    help: 'The layout of its lists. Panels are drawn on a terminal and in svg.',
  },
  format: {
    type: 'string',
    placeholder: 'name',
    choices: FORMAT_NAMES,
    default: 'text',
    help: 'text and svg give the page that the arguments ask for. The others give every command, and run no handler.',
  },
  set: {
    type: 'string',
    multiple: true,
    placeholder: '<name>=<value>',
    help: 'Any setting that JSON can hold, such as sortOptions=true or hints.env=false.',
  },
  update: {
    type: 'string',
    multiple: true,
    placeholder: 'file',
    help: 'Rewrite the help between the <!-- colonnade --> markers of a Markdown file.',
  },
  check: {
    type: 'string',
    multiple: true,
    placeholder: 'file',
    help: 'Write nothing, but fail and show the difference if --update would change the file.',
  },
  env: {
    type: 'string',
    multiple: true,
    placeholder: 'name',
    help: 'Pass this environment variable to the program. An export withholds all others that could be private.',
  },
  'no-sandbox': {
    type: 'boolean',
    help: "Let the program's stand-alone executables write files, start processes and use the network in an export.",
  },
  themes: { type: 'boolean', help: 'Show a sample of each theme.' },
  help: { type: 'boolean', short: 'h', help: 'Show this help.' },
  version: { type: 'boolean', help: 'Show the version number.' },
} as const;

export const COLONNADE_COMMAND: CommandDescription = {
  name: 'colonnade',
  description:
    "Show the help of a yargs or commander program as Colonnade lays it out, or export it. This runs the program's code, so use it only on programs that you trust.",
  options: OPTIONS,
  positionals: [
    { name: 'program', required: true, help: "A script's path, or the name of an installed bin." },
    {
      name: 'args',
      variadic: true,
      help: "The program's own arguments; with none, --help. For an export, its first words choose a command.",
    },
  ],
  examples: [
    'colonnade mocha',
    'colonnade --theme dark ./cli.js build --help',
    'colonnade --format markdown ./cli.js > cli.md',
    'colonnade --update README.md ./cli.js',
  ],
};

export interface Invocation {
  readonly theme: ThemeName | undefined;
  readonly width: string | undefined;
  readonly layout: (typeof LAYOUT_NAMES)[number] | undefined;
  readonly format: (typeof FORMAT_NAMES)[number];
  readonly overrides: Readonly<Record<string, unknown>>;
  /** The Markdown files that were passed to `--update` and `--check`. */
  readonly documents: readonly { readonly name: string; readonly isToUpdate: boolean }[];
  /** The names of the environment variables that were passed to `--env`. */
  readonly passedVariables: readonly string[];
  readonly usesSandbox: boolean;
  readonly request: 'help' | 'version' | 'themes' | undefined;
  readonly program: string | undefined;
  readonly programArgs: readonly string[];
}

export function createUsageError(message: string): CommandError {
  return new CommandError(`${message}\nRun 'colonnade --help' for help.`, 2);
}

function parseChoice<Name extends string>(
  flag: string,
  choices: readonly Name[],
  value: string | undefined,
): Name | undefined {
  const choice = choices.find(candidate => candidate === value);
  if (choice === value) return choice;
  throw createUsageError(`--${flag} must be one of ${choices.join(', ')}; got "${value}"`);
}

function parseWidthOption(value: string | undefined): string | undefined {
  if (value === undefined || value === 'full' || isValidWidthString(value)) return value;
  throw createUsageError(`--width must be a whole number from 1 to 10,000, or full; got "${value}"`);
}

/**
 * Returns `name` if it is a valid environment variable name, and otherwise throws. The error message omits anything
 * after `=` or white space, because that may be a secret.
 */
function validateEnvName(name: string): string {
  const displayedName = name.replace(/([\s=]).*/s, '$1...');
  if (isValidEnvName(name)) return name;
  throw createUsageError(
    `--env must be the name of an environment variable that is set for this command; got "${displayedName}"`,
  );
}

function parseOverrides(assignments: readonly string[]): Invocation['overrides'] {
  const overrides = new Map<string, unknown>();
  for (const assignment of assignments) {
    const [, name, key, text = ''] = /^(\w+)(?:\.(\w+))?=(.*)$/s.exec(assignment) ?? [];
    if (name === undefined) throw createUsageError(`--set must have the form name=value; got "${assignment}"`);
    const isStringSetting = ['header', 'footer', 'aliasSeparator'].includes(name) || (name === 'labels' && key);
    // Any other setting is parsed as JSON, and falls back to the raw string if that fails.
    const value: unknown = isStringSetting ? text : callWithFallback(text, () => JSON.parse(text));
    overrides.set(name, key === undefined ? value : { ...(overrides.get(name) as object), [key]: value });
  }
  const settings = Object.fromEntries(overrides);
  try {
    checkHelpSettings('--set', parseStoredSettings(settings));
  } catch (error) {
    throw createUsageError((error as Error).message.replace('--set.', '--set '));
  }
  return settings;
}

/**
 * Throws a usage error for an option or command name that only markers may specify. A file's content must depend only
 * on its markers, or the result of `--check` would depend on its arguments.
 */
function rejectMarkerOnlyOptions(values: ReadonlyMap<string, unknown>, firstArgument: string | undefined): void {
  const option = ['format', 'width', 'layout', 'theme'].find(name => values.has(name));
  if (option)
    throw createUsageError(
      `--${option} cannot be combined with --update or --check; the marker attributes in the file determine the output`,
    );
  if (firstArgument !== undefined && !firstArgument.startsWith('-')) {
    throw createUsageError(
      `unexpected argument "${firstArgument}" after the program; repeat --update or --check for each file, and select a command with the command attribute of its marker`,
    );
  }
}

/**
 * Parses the arguments of the `colonnade` command. The first positional in `args` names the program, and all later
 * arguments are passed to the program.
 */
export function parseInvocation(args: readonly string[]): Invocation {
  const { tokens } = parseArgs({ args: [...args], options: OPTIONS, strict: false, tokens: true });
  const programIndex = tokens.find(token => token.kind === 'positional')?.index ?? args.length;
  const values = new Map<string, string[]>();
  for (const token of tokens) {
    if (token.kind !== 'option' || token.index >= programIndex) continue;
    if (!Object.hasOwn(OPTIONS, token.name)) {
      const [suggestion] = findClosestNames(token.name, Object.keys(OPTIONS));
      throw createUsageError(`unknown option ${token.rawName}${suggestion ? `; did you mean --${suggestion}?` : ''}`);
    }
    const takesValue = OPTIONS[token.name as keyof typeof OPTIONS].type === 'string';
    if (takesValue !== (token.value !== undefined))
      throw createUsageError(`${token.rawName} ${takesValue ? 'requires a' : 'takes no'} value`);
    addToGroup(values, token.name, [token.value ?? '']);
  }
  const getValues = (name: string): string[] => values.get(name) ?? [];
  const documents = [
    ...getValues('update').map(name => ({ name, isToUpdate: true })),
    ...getValues('check').map(name => ({ name, isToUpdate: false })),
  ];
  if (documents.length > 0) rejectMarkerOnlyOptions(values, args[programIndex + 1]);
  return {
    theme: parseChoice('theme', THEME_NAMES, getValues('theme').at(-1)),
    width: parseWidthOption(getValues('width').at(-1)),
    layout: parseChoice('layout', LAYOUT_NAMES, getValues('layout').at(-1)),
    format: parseChoice('format', FORMAT_NAMES, getValues('format').at(-1)) ?? OPTIONS.format.default,
    overrides: parseOverrides(getValues('set')),
    documents,
    passedVariables: getValues('env').map(validateEnvName),
    usesSandbox: !values.has('no-sandbox'),
    request: (['help', 'version', 'themes'] as const).find(name => values.has(name)),
    program: args[programIndex],
    programArgs: args.slice(programIndex + 1),
  };
}
