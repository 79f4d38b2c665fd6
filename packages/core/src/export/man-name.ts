// Builds the NAME line of a man page, which `whatis` and `apropos` parse with lexgrog.

import { shortHelp } from '@colonnade/formatter';
import { type CommandHelp, listCommandRows } from '../command-help.ts';
import { type ExportedPage, toSingleLine } from './pages.ts';
import type { TextBlock } from './text-blocks.ts';

const MAX_SUMMARY_WIDTH = 200;
const ALPHABETIC_CHARACTER = '\\p{L}';
const MIN_PROSE_LENGTH = 4;

/** Matches what may precede a program name: a shell prompt, or a launcher such as `npx` with its flags. */
const LAUNCHER_PREFIX = /^(?:[$>%] )?(?:(?:p?npx|bunx?|node|deno|tsx|ts-node|p?npm|yarn) (?:(?:run|exec|dlx|-\S*) )*)?/;

/**
 * Returns the name of the man page, without a launcher, directory or npm scope: `npx @scope/tool` becomes `tool`, and
 * `app make` becomes `app-make`.
 */
export function getManPageName({ path: [program = '', ...commands] }: CommandHelp): string {
  const name = toSingleLine(program).replace(LAUNCHER_PREFIX, '').split(/[/\\]/).findLast(Boolean) ?? 'program';
  return [name, ...commands.map(toSingleLine)].join('-').replace(/[\s,]+/g, '-');
}

/** Removes the program name from the start of `text`, as in `Karma - a test runner` or `SVGO is a tool`. */
function stripLeadingProgramName(text: string, { path }: CommandHelp): string {
  const names = path
    .flatMap(segment => [segment, segment.replace(/\.\w+$|^.*[ /]/g, '')])
    .map(name => toSingleLine(name).toLowerCase());
  const name = names.find(
    candidate =>
      candidate !== '' && text.toLowerCase().startsWith(candidate) && !/^\w/.test(text.slice(candidate.length)),
  );
  const remainder = name === undefined ? text : text.slice(name.length).replace(/^\s*v?\d[\w.-]*/, '');
  const separator = /^\s*(?:[-–—:,]\s+|is\s+|$)/.exec(remainder);
  return name !== undefined && separator ? remainder.slice(separator[0].length) : text;
}

/** Returns whether `text` is prose. An ASCII-art banner is not, because most of its characters are not letters. */
function isProse(text: string): boolean {
  const alphabeticCount = text.match(new RegExp(ALPHABETIC_CHARACTER, 'gu'))?.length ?? 0;
  return alphabeticCount * 2 >= text.length && (alphabeticCount >= MIN_PROSE_LENGTH || /[^\0-\u02ff]/.test(text));
}

/**
 * Returns the prose lines of the paragraph `block`, joined into one string. Returns an empty array for other kinds of
 * block.
 */
function extractProse(block: TextBlock, command: CommandHelp): string[] {
  if (block.kind !== 'paragraph') return [];
  const lines = block.lines.map(line => line.map(inline => inline.text).join(''));
  return [lines.filter(line => isProse(stripLeadingProgramName(line, command))).join(' ')];
}

export function getManSummary(page: ExportedPage, customSummary: string | undefined): string {
  const { command } = page;
  const defaultCommand = listCommandRows(command).find(subcommand => subcommand.isDefault);
  const texts = [command.description, command.preamble, defaultCommand?.summary ?? ''];
  const paragraphs = texts.flatMap(text => page.parseText(text)).flatMap(block => extractProse(block, command));
  const sentences = paragraphs.map(text =>
    shortHelp(stripLeadingProgramName(text, command).slice(0, 4 * MAX_SUMMARY_WIDTH), MAX_SUMMARY_WIDTH),
  );
  const summary =
    stripLeadingProgramName(toSingleLine(customSummary ?? ''), command) ||
    (sentences.find(text => text !== '' && !/:$/.test(text)) ?? '');
  return summary.replace(/(?<!\.)\.$/, '') || toSingleLine(page.labels.program);
}
