// Hooks commander's help output. Every code path on which commander shows help calls `helpInformation()`.

import { overrideMethod } from '@colonnade/core';
import { shouldUseColor } from '@colonnade/formatter';
import { beginConciseHelp } from '../features/concise.ts';
import { deferFooter } from '../features/footer.ts';
import { getOutputStream, renderCommandPage, styleHelpTexts } from '../features/page.ts';
import { hideCommandValues } from '../features/secrets.ts';
import { isOriginalMethod } from '../internals/command.ts';
import type { StreamName } from '../internals/helper.ts';
import type { Command, HelpContext } from '../internals/types.ts';
import {
  hasCustomHelpFormatter,
  isColonnadeEnabled,
  REPLACES_BUILT_IN_PAGE,
  resolveCommandSettings,
} from '../state/attached.ts';

function getStreamName(context: HelpContext): StreamName {
  return typeof context === 'object' && context?.error ? 'stderr' : 'stdout';
}

/**
 * Returns whether to force colour on `streamName`. The user's colour flag applies to any page. The environment is
 * consulted only for a page that Colonnade renders, and only if the author has not configured colour.
 */
function shouldForceColor(command: Command, streamName: StreamName, isColorAllowed: boolean): boolean {
  const stream = getOutputStream(command, streamName);
  const shouldDetectColor = isColorAllowed && stream.allowsColor === undefined && !hasCustomHelpFormatter(command);
  return shouldDetectColor ? shouldUseColor(stream) : stream.forcesColor === true;
}

export function hookHelp(command: Command): void {
  /** The stream that `outputHelp` is currently writing to, or `undefined` outside that call. */
  let activeStreamName: StreamName | undefined;

  const hadCustomHelpInformation = !isOriginalMethod(command, 'helpInformation');
  overrideMethod(command, 'helpInformation', originalHelpInformation => context => {
    if (
      isColonnadeEnabled(command) &&
      !hadCustomHelpInformation &&
      isOriginalMethod(command.createHelp(), 'formatHelp')
    )
      return renderCommandPage(command, activeStreamName ?? getStreamName(context), activeStreamName === undefined);
    using _hiddenValues = hideCommandValues(command);
    return originalHelpInformation(context);
  });
  if (!hadCustomHelpInformation)
    Object.defineProperty(command.helpInformation, REPLACES_BUILT_IN_PAGE, { value: true });

  overrideMethod(command, 'outputHelp', originalOutputHelp => context => {
    const streamName = getStreamName(context);
    const outputConfig = command.configureOutput();
    const colorGetterName = streamName === 'stderr' ? 'getErrHasColors' : 'getOutHasColors';
    const { color, conciseHelp, footer } = resolveCommandSettings(command);
    using stack = new DisposableStack();
    const concisePage = stack.use(
      conciseHelp && !hasCustomHelpFormatter(command) ? beginConciseHelp(command) : undefined,
    );
    // From version 13, commander strips colours from the page unless `getOutHasColors` or `getErrHasColors` returns
    // true.
    const isColorForced =
      color === true || (isColonnadeEnabled(command) && shouldForceColor(command, streamName, color !== false));
    if (isColorForced) stack.use(overrideMethod(outputConfig, colorGetterName, () => () => true));
    if (
      (isColorForced || outputConfig[colorGetterName]?.()) &&
      isColonnadeEnabled(command) &&
      !hasCustomHelpFormatter(command)
    )
      stack.use(styleHelpTexts(command, {}, getOutputStream(command, streamName)));
    // A concise page omits the `addHelpText` texts that follow the page, so its footer need not be deferred.
    if (footer && !concisePage) stack.use(deferFooter(command));
    stack.defer(() => {
      activeStreamName = undefined;
    });
    activeStreamName = streamName;
    originalOutputHelp(context);
  });
}
