import { EMPTY_PAGE_TEXTS, normalizeWrapWidth, type PageTexts } from '@colonnade/core';
import { getStandardStream } from '@colonnade/formatter';
import { createHelper, readOutputCapabilities, type StreamName } from '../internals/helper.ts';
import type { Command } from '../internals/types.ts';
import { readCustomUsage } from './custom-text.ts';
import { getCommandPath } from './outline.ts';

/** Returns the width that the author set in `configureOutput`, or `undefined` if it equals the stream's own width. */
function readCustomOutputWidth(command: Command, streamName: StreamName): number | undefined {
  const { width } = readOutputCapabilities(command, streamName);
  return width === getStandardStream(streamName).columns ? undefined : width;
}

/**
 * Returns the usage line and wrap width of `command`. `streamName` is `undefined` for an export, which must not depend
 * on any stream.
 */
export function readPageTexts(command: Command, streamName: StreamName | undefined): PageTexts {
  const helper = createHelper(command, streamName);
  const usage = readCustomUsage(command, helper, getCommandPath(command));
  const width = streamName
    ? (helper.helpWidth ?? readCustomOutputWidth(command, streamName))
    : command.createHelp().helpWidth;
  return {
    ...EMPTY_PAGE_TEXTS,
    usages: usage ? [`Usage: ${usage}`] : [],
    wrap: width === undefined ? undefined : normalizeWrapWidth(width),
  };
}
