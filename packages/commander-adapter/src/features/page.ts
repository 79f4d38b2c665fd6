import {
  buildCommandHelp,
  type CommandHelp,
  combineResources,
  createTextPainter,
  EMPTY_PAGE_TEXTS,
  type HelpSettings,
  logConfigErrors,
  makeStreamBlocking,
  overrideMethod,
  type PathScope,
  parseDeclaredColorFlags,
  renderPage,
} from '@colonnade/core';
import { getStandardStream, type OutputStream } from '@colonnade/formatter';
import { readCommandSpec, readSpecForParsing } from '../declarations/command.ts';
import { readPageTexts } from '../declarations/page-texts.ts';
import { getCommandChain, getRawArgs } from '../internals/command.ts';
import { isOriginalOutputFunction, readCustomColorSupport, type StreamName } from '../internals/helper.ts';
import type { Command } from '../internals/types.ts';
import { renderWithDeferredFooter } from './footer.ts';

/**
 * Returns whether a colour flag on the command line enables or disables colour, or `undefined` if there is no such
 * flag.
 */
export function readColorFlag(command: Command): boolean | undefined {
  return parseDeclaredColorFlags(getRawArgs(command), () => readSpecForParsing(command).declarations);
}

/** Returns the properties of the stream `streamName` according to the output configuration of `command`. */
export function getOutputStream(command: Command, streamName: StreamName): OutputStream {
  const stream = getStandardStream(streamName);
  makeStreamBlocking(stream);
  const columns = stream.columns ?? 0;
  const hasColors = readCustomColorSupport(command, streamName);
  if (isOriginalOutputFunction(command, streamName === 'stdout' ? 'writeOut' : 'writeErr')) {
    return { isTTY: Boolean(stream.isTTY), allowsColor: hasColors, forcesColor: readColorFlag(command), columns };
  }
  // A custom writer may write anywhere, so it counts as a terminal only if the author has declared colour support.
  return hasColors ? { isTTY: true, forcesColor: readColorFlag(command), columns } : { forcesColor: false, columns };
}

/** Maps each command whose concise page is being written to the function that shortens its page. */
export const concisePageConverters = new WeakMap<Command, (page: CommandHelp) => CommandHelp>();

/** The page that was last read for each command, from which the texts after it take their flags and settings. */
const lastPages = new WeakMap<Command, CommandHelp>();

export function readPage(
  command: Command,
  streamName: StreamName | undefined,
  pathScope: PathScope = 'page',
): CommandHelp {
  const spec = readCommandSpec(command);
  logConfigErrors(spec.configErrors);
  const page = buildCommandHelp({ ...spec, pathScope }, readPageTexts(command, streamName));
  lastPages.set(command, page);
  return concisePageConverters.get(command)?.(page) ?? page;
}

/** Styles the texts of `addHelpText` for `stream` until the result is disposed. */
export function styleHelpTexts(command: Command, overrides: HelpSettings, stream: OutputStream): Disposable {
  lastPages.delete(command);
  let applyStyles: ((text: string) => string) | undefined;
  const wrapEmit =
    (emit: Command['emit']): Command['emit'] =>
    (event, ...args) => {
      const context = args[0] as { write(text: string): void };
      const write = (text: string): void => {
        applyStyles ??= createTextPainter(
          lastPages.get(command) ?? buildCommandHelp(readCommandSpec(command), EMPTY_PAGE_TEXTS),
          overrides,
          stream,
        );
        context.write(applyStyles(String(text)));
      };
      return /^(before|after)(All)?Help$/.test(String(event))
        ? emit(event, { ...context, write })
        : emit(event, ...args);
    };
  return combineResources(getCommandChain(command).map(chainCommand => overrideMethod(chainCommand, 'emit', wrapEmit)));
}

/**
 * Renders the help page of `command` for `streamName`. If `isReturnedToCaller` is true, the text has that stream's
 * width but no styles.
 */
export function renderCommandPage(command: Command, streamName: StreamName, isReturnedToCaller: boolean): string {
  const page = readPage(command, streamName);
  const stream = isReturnedToCaller ? undefined : getOutputStream(command, streamName);
  return renderWithDeferredFooter(command, overrides => renderPage(page, overrides, stream));
}
