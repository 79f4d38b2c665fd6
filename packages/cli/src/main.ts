import fs from 'node:fs';
import { escapeControlCharacters } from '@colonnade/core';
import { omitUndefinedValues } from '@colonnade/formatter';
import { createUsageError, parseInvocation } from './arguments.ts';
import { renderCliHelp, renderThemeSamples } from './cli-pages.ts';
import { CommandError } from './command-error.ts';
import { WITHHELD_ENV_HINT } from './export-environment.ts';
import { printExport, printPage } from './print-help.ts';
import { updateDocuments } from './update/update.ts';

function rethrowWithEnvHint(error: unknown): never {
  throw error instanceof CommandError && error.mayLackVariable
    ? new CommandError(`${error.message}\n${WITHHELD_ENV_HINT}`, error.exitCode)
    : error;
}

async function main(args: readonly string[]): Promise<number> {
  const invocation = parseInvocation(args);
  const { request, program, theme, layout, width } = invocation;
  const displayEnvVars = omitUndefinedValues({
    COLONNADE_THEME: theme,
    COLONNADE_LAYOUT: layout,
    COLONNADE_WIDTH: width,
  });
  if (!request) {
    if (program === undefined)
      throw createUsageError(
        'missing argument <program>; expected a script path or a bin name, such as ./cli.js or mocha',
      );
    const { documents, format } = invocation;
    if (documents.length > 0) return updateDocuments(program, invocation).catch(rethrowWithEnvHint);
    if (format === 'text') return printPage(program, invocation, displayEnvVars);
    return (format === 'svg' ? printPage(program, invocation, displayEnvVars) : printExport(program, invocation)).catch(
      rethrowWithEnvHint,
    );
  }
  Object.assign(process.env, displayEnvVars);
  const readVersion = (): string =>
    JSON.parse(fs.readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).version;
  process.stdout.write(
    request === 'version' ? `${readVersion()}\n` : request === 'help' ? renderCliHelp() : renderThemeSamples(),
  );
  return 0;
}

// Ignore `EPIPE`, because a consumer such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

main(process.argv.slice(2)).then(
  exitCode => {
    process.exitCode = exitCode;
  },
  (error: unknown) => {
    const message = error instanceof Error ? error.message : String(error);
    console.error(`colonnade: ${message.split('\n').map(escapeControlCharacters).join('\n')}`);
    process.exitCode = error instanceof CommandError ? error.exitCode : 1;
  },
);
