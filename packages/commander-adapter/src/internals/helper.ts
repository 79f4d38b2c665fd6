import { createBlankCommand, isOriginalMethod } from './command.ts';
import type { Command, Help, OutputConfiguration } from './types.ts';

export type StreamName = 'stdout' | 'stderr';

/**
 * Returns the width and colour support that the output configuration of `command` reports for `streamName`. `hasColors`
 * is `undefined` before commander 13.
 */
export function readOutputCapabilities(
  command: Command,
  streamName: StreamName,
): { width: number | undefined; hasColors: boolean | undefined } {
  const outputConfig = command.configureOutput();
  const getHasColors = streamName === 'stdout' ? outputConfig.getOutHasColors : outputConfig.getErrHasColors;
  return {
    width: streamName === 'stdout' ? outputConfig.getOutHelpWidth() : outputConfig.getErrHelpWidth(),
    hasColors: getHasColors && Boolean(getHasColors.call(outputConfig)),
  };
}

/**
 * Creates the `Help` object of `command` and calls any custom `prepareContext` on it, as commander does from version
 * 13.
 */
export function createHelper(command: Command, streamName: StreamName = 'stdout'): Help {
  const helper = command.createHelp();
  if (!isOriginalMethod(helper, 'prepareContext') && command.configureOutput().getOutHasColors) {
    const { width, hasColors } = readOutputCapabilities(command, streamName);
    helper.prepareContext?.({ error: streamName === 'stderr', helpWidth: width, outputHasColors: hasColors });
  }
  return helper;
}

/**
 * Returns whether the output function `name` is commander's default. commander creates these functions for each
 * command, so they are compared by source text instead of identity.
 */
export function isOriginalOutputFunction(command: Command, name: keyof OutputConfiguration): boolean {
  return String(command.configureOutput()[name]) === String(createBlankCommand(command).configureOutput()[name]);
}

/**
 * Returns the result of the author's custom `getOutHasColors` or `getErrHasColors`, or `undefined` if there is none.
 * commander's default function is ignored, because it returns `false` on several terminals that support colour and
 * whenever `CI` is set.
 */
export function readCustomColorSupport(command: Command, streamName: StreamName): boolean | undefined {
  const isOriginal = isOriginalOutputFunction(command, streamName === 'stdout' ? 'getOutHasColors' : 'getErrHasColors');
  return isOriginal ? undefined : readOutputCapabilities(command, streamName).hasColors;
}
