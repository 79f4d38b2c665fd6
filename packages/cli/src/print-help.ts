// Prints a program's page or one of its exports. Each function returns the exit code.

import { findCommandPage, renderManPage, renderMarkdownDocument, sliceBeforeFirstFlag, toSvg } from '@colonnade/core';
import { DEFAULT_COLUMNS, isPaletteName } from '@colonnade/formatter';
import type { Invocation } from './arguments.ts';
import { CommandError } from './command-error.ts';
import { createExportEnvironment } from './export-environment.ts';
import { resolveProgram } from './find-program.ts';
import { readManOptions } from './manifest.ts';
import { explainMissingPage } from './query-program.ts';
import { runProgram } from './run-program.ts';
import { createFailureError, readWholeTree } from './whole-tree.ts';

/**
 * Prints one help page of the program `name`, as text or SVG. `displayEnvVars` are the environment variables that
 * `--theme`, `--layout` and `--width` set.
 */
export async function printPage(
  name: string,
  { format, theme, overrides, programArgs, passedVariables }: Invocation,
  displayEnvVars: NodeJS.ProcessEnv,
): Promise<number> {
  const { isTTY = false, columns } = process.stdout;
  // An SVG must be identical on every machine, so it ignores the terminal's width and colour support.
  const request =
    format === 'text'
      ? { settings: {}, stream: { isTTY, columns } }
      : { settings: { color: true }, stream: { columns: DEFAULT_COLUMNS }, isPicture: true, passedVariables };
  const environment = format === 'text' ? process.env : createExportEnvironment(passedVariables);
  const program = resolveProgram(name, format === 'text' ? 'preview' : 'export', { ...environment, ...displayEnvVars });
  const outcome = await runProgram(program, programArgs, { ...request, wants: 'page', overrides });
  const { result, width } = outcome.reply ?? {};
  const effectiveTheme = theme ?? overrides.theme;
  const background = effectiveTheme === 'light' || isPaletteName(effectiveTheme) ? effectiveTheme : 'dark';
  if (result === undefined) explainMissingPage(name, outcome, programArgs);
  else process.stdout.write(format === 'text' ? `${result}\n` : toSvg(result, { background, columns: width }));
  return outcome.exitCode;
}

/**
 * Prints the Markdown, man or JSON export of the program `name`. The program's arguments before its first flag select
 * the command to export.
 */
export async function printExport(name: string, invocation: Invocation): Promise<number> {
  const { format, overrides, programArgs, passedVariables, usesSandbox } = invocation;
  const commandNames = sliceBeforeFirstFlag(programArgs);
  const program = resolveProgram(name, 'export', createExportEnvironment(passedVariables));
  const args = programArgs.slice(commandNames.length);
  const treeRequest = { args, overrides, passedVariables, usesSandbox, pages: [], subtrees: [commandNames] };
  const { tree, failures } = await readWholeTree(name, program, treeRequest);
  const command = findCommandPage(tree, commandNames);
  if (typeof command === 'string')
    throw failures.length > 0 ? createFailureError(failures, 'Nothing was exported.') : new CommandError(command, 2);
  if (format === 'man') {
    const { version, summary } = readManOptions(program.script);
    process.stdout.write(renderManPage(command, { version, summary: commandNames.length > 0 ? undefined : summary }));
  } else {
    process.stdout.write(format === 'json' ? `${JSON.stringify(command, null, 2)}\n` : renderMarkdownDocument(command));
  }
  if (failures.length > 0)
    throw createFailureError(failures, 'The export has a placeholder page for each such command.');
  return 0;
}
