// Replaces the text that commander prints for a failure. The exit code and the error for `exitOverride` stay the same.

import { type Mask, overrideMethod, renderBriefHeader, renderBriefMessage, replaceField } from '@colonnade/core';
import { readCommandSpec } from '../declarations/command.ts';
import { readPageTexts } from '../declarations/page-texts.ts';
import { getLastNamedCommand } from '../declarations/shared-flags.ts';
import { toPrivateCommand } from '../internals/private.ts';
import type { Command, ErrorOptions } from '../internals/types.ts';
import { resolveCommandSettings } from '../state/attached.ts';
import { diagnoseFailure, findFailingCommand } from './diagnosis.ts';
import { getOutputStream } from './page.ts';
import { createCommandMask } from './secrets.ts';

function renderBriefError(command: Command, mask: Mask, message: string, code: string): string {
  const failingCommand = findFailingCommand(command, code);
  // A default command that ran without its name is on its parent's page, and its own page may be hidden.
  const namedCommand = getLastNamedCommand(failingCommand);
  const pageSpec = readCommandSpec(namedCommand);
  const explanations = diagnoseFailure(failingCommand, pageSpec, { mask, message, code });
  const stream = getOutputStream(command, 'stderr');
  const pageTexts = readPageTexts(namedCommand, 'stderr');
  const header = renderBriefHeader(pageSpec, pageTexts, stream);
  return `${header}\n\n${renderBriefMessage(explanations, pageSpec, pageTexts, { stream, followsHeader: true })}\n`;
}

export function handleFailure(
  command: Command,
  originalError: Command['error'],
  message: string,
  options: ErrorOptions | undefined,
): never {
  const mask = createCommandMask(command);
  const code = options?.code ?? '';
  // An error from the author's own `command.error()` call is not a usage error.
  const isBrief =
    resolveCommandSettings(command).errors === 'brief' && /^(commander\.(?!error$)|colonnade\.)/.test(code);
  if (!isBrief) return originalError(mask.applyToValue(message) as string, options);

  const text = renderBriefError(command, mask, message, code);
  const privateCommand = toPrivateCommand(command);
  using _output = overrideMethod(command.configureOutput(), 'outputError', output => (_, write) => output(text, write));
  using _noPage = replaceField(
    privateCommand,
    '_showHelpAfterError',
    privateCommand._showHelpAfterError !== true && privateCommand._showHelpAfterError,
  );
  return originalError(mask.applyToText(message), options);
}
