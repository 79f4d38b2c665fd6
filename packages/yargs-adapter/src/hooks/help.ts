// Replaces yargs' help page. Every code path on which yargs shows help calls `usage.help()`.

import { type CommandHelp, createDisposable, isPromise, overrideMethod, replaceField } from '@colonnade/core';
import type { OutputStream } from '@colonnade/formatter';
import { findBuiltInOptionName } from '../internals/built-in-names.ts';
import type { Session } from '../session.ts';
import type { Level } from '../state/level.ts';
import type { ActiveParses } from './active-parses.ts';

/**
 * Whether yargs itself is showing help in response to the help flag. Knowing this in advance avoids rendering the page
 * twice.
 */
function isHandlingHelpFlag(session: Session, activeParses: ActiveParses): boolean {
  const argv = activeParses.consumeFreshArgv();
  return argv !== undefined && Boolean(argv[findBuiltInOptionName(session.host, 'help') ?? '']);
}

/** Returns the help model of `level`, or `undefined` if the level keeps yargs' built-in page. */
function readPage(session: Session, level: Level): CommandHelp | undefined {
  using _defaultCommand = createDisposable(() => session.tracker.leaveDefaultCommand());
  return session.shouldReplacePage(level) ? session.readPage(level, level.tables.parsed?.argv) : undefined;
}

function hookPageOutput(session: Session, activeParses: ActiveParses): void {
  const { usage, logger } = session.host;
  let stream: OutputStream | undefined;
  let page: CommandHelp | undefined;

  overrideMethod(usage, 'help', originalHelp => () => {
    const level = session.tracker.getDisplayedLevel();
    page = readPage(session, level);
    return page ? session.render(page, stream) : originalHelp();
  });

  // Wraps a callback that was passed to `showHelp`. If the callback forwards the plain page to yargs' logger, the page
  // is rendered again for the logger's stream. For `--help`, yargs 18 passes a callback just as authors do, but only
  // yargs' callback calls the logger.
  const wrapCallback = (callback: (text: string) => void) => (plainText: string) => {
    const displayedPage = page;
    using _log = overrideMethod(logger, 'log', originalLog => (...args) => {
      if (displayedPage && args[0] === plainText)
        originalLog(session.render(displayedPage, session.getLoggerStream('log')));
      else originalLog(...args);
    });
    callback(plainText);
  };

  overrideMethod(usage, 'showHelp', originalShowHelp => target => {
    const isLoggerCallback = typeof target === 'function' && isHandlingHelpFlag(session, activeParses);
    const isAuthorCallback = typeof target === 'function' && !isLoggerCallback;
    stream = isAuthorCallback
      ? undefined
      : session.getLoggerStream(isLoggerCallback || target === 'log' ? 'log' : 'error');
    using _stream = createDisposable(() => {
      stream = undefined;
    });
    originalShowHelp(isAuthorCallback ? wrapCallback(target) : target);
  });
}

/**
 * yargs renders and caches a page for every command that runs, in case it is needed later. For a level that gets
 * Colonnade's page, these hooks only record which command ran.
 */
function hookHelpCache(session: Session): void {
  const { usage } = session.host;
  overrideMethod(usage, 'cacheHelpMessage', originalCache => () => {
    const level = session.tracker.readCurrentLevel();
    session.tracker.setLastExecutedLevel(level);
    if (!level.isEnabled) originalCache();
  });
  overrideMethod(usage, 'clearCachedHelpMessage', originalClear => () => {
    session.tracker.setLastExecutedLevel(undefined);
    originalClear();
  });
  overrideMethod(
    usage,
    'hasCachedHelpMessage',
    originalHasCached => () => session.tracker.hasExecutedLevel || originalHasCached(),
  );
}

/**
 * Tracks the default command's builder, and makes the parse wait for it if it is async. yargs shows the page after that
 * builder resolves, but neither the parse nor yargs 17's `exit()` waits for it.
 */
function hookDefaultCommandBuilder(session: Session, activeParses: ActiveParses): void {
  const { host, tracker, recorder } = session;

  // `parseSync()` throws if the parse returns a promise, so the builder is not awaited there.
  const caller = { canWait: true };
  overrideMethod(host.y, 'parseSync', originalParseSync => (...args) => {
    using _synchronous = replaceField(caller, 'canWait', false);
    return originalParseSync(...args);
  });

  function deferExit(builderResult: Promise<unknown>): Promise<void> {
    let pendingExit: (() => void) | undefined;
    const exitOverride = overrideMethod(host.y, 'exit', originalExit => (code, error) => {
      pendingExit ??= () => originalExit(code, error);
    });
    // yargs' `then` callback, which shows the page, is registered after the first `then` below, so it runs before
    // `finally`.
    return builderResult
      .then(() => undefined)
      .finally(exitOverride[Symbol.dispose])
      .then(() => pendingExit?.());
  }

  overrideMethod(host.commands, 'runDefaultBuilderOn', runBuilder => y => {
    if (!host.commands.hasDefaultCommand()) return runBuilder(y);
    recorder.recoverEarlierPageTexts();
    tracker.enterDefaultCommandWithoutReset();
    const builderResult = activeParses.runAuthorCode(() => runBuilder(y));
    if (isPromise(builderResult) && caller.canWait && activeParses.depth > 0 && tracker.level.isEnabled)
      activeParses.setPendingPage(deferExit(builderResult));
    return builderResult;
  });
}

export function hookHelp(session: Session, activeParses: ActiveParses): void {
  hookPageOutput(session, activeParses);
  hookHelpCache(session);
  hookDefaultCommandBuilder(session, activeParses);
}
