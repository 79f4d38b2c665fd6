// A name in a `configureCommand` call that matches nothing is a configuration error. In enforced config, such as a
// constraint or a secret, the error is thrown immediately. Elsewhere it is only recorded, because the name may exist on
// another platform or with another plug-in.

import { debuglog } from 'node:util';
import { formatSuggestionSuffix } from '@colonnade/formatter';
import type { Declarations, DeclaredOption, Layer } from './declarations.ts';

/** A callback that handles a configuration error, by recording or throwing it. */
export type ConfigErrorReporter = (error: Error) => void;

export const throwConfigError: ConfigErrorReporter = error => {
  throw error;
};

/**
 * The `process` event through which any copy of the package reports a configuration error to the `colonnade` command.
 */
export const CONFIG_ERROR_EVENT = Symbol.for('colonnade.mistake');

/**
 * Reports a page's `configErrors` to the author through the debug log and `CONFIG_ERROR_EVENT`. Nothing is shown to the
 * program's user, who cannot fix them.
 */
export function logConfigErrors(configErrors: readonly Error[]): void {
  for (const { message } of configErrors) {
    debuglog('colonnade')('%s', message);
    (process as NodeJS.EventEmitter).emit(CONFIG_ERROR_EVENT, message);
  }
}

export function createConfigError({ path, configuredBy = 'configureCommand' }: Declarations, message: string): Error {
  return new Error(`${configuredBy} for "${path.join(' ')}": ${message}`);
}

export function createUnknownNameError(
  declarations: Declarations,
  configLocation: string,
  kind: string,
  name: string,
  knownNames: readonly string[],
): Error {
  return createConfigError(
    declarations,
    `${configLocation} names an unknown ${kind} "${name}"${formatSuggestionSuffix(name, knownNames)}`,
  );
}

/**
 * Returns whether an unknown name in `layer` is a configuration error. It is not in a parent's config, where the name
 * may belong to a non-global option, nor while a default command's builder may still declare the option.
 */
export function shouldReportUnknownNames(declarations: Declarations, layer: Layer): boolean {
  return !layer.inherited && !declarations.isPartial;
}

export function findConfiguredOption(
  declarations: Declarations,
  layer: Layer,
  configLocation: string,
  name: string,
  reportError: ConfigErrorReporter = throwConfigError,
): DeclaredOption | undefined {
  const option = layer.find(name);
  if (option || !shouldReportUnknownNames(declarations, layer)) return option;
  const knownNames = declarations.options.flatMap(candidate => candidate.names);
  reportError(createUnknownNameError(declarations, configLocation, 'option', name, knownNames));
  return undefined;
}
