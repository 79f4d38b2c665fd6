// Saves and restores the state of a yargs instance that a builder can change, and that yargs itself does not
// restore after a parse.

import { combineResources, normalizeWrapWidth, overrideMethod } from '@colonnade/core';
import { findBuiltInOptionName } from '../internals/built-in-names.ts';
import { translateString } from '../internals/built-in-strings.ts';
import type { Table, Yargs } from '../internals/types.ts';
import type { Session } from '../session.ts';

/** The methods that would change the instance permanently, and that do not affect a page. */
const STUBBED_METHODS = [
  'fail',
  'showHelpOnFail',
  'recommendCommands',
  'middleware',
  'onFinishCommand',
  'showHelp',
  'showVersion',
  'exit',
];

export class UnrestoredState {
  private readonly originalStrings: Table<string> = {};
  private updatedStrings: Table<string> = {};
  private readonly session: Session;

  constructor(session: Session) {
    this.session = session;
  }

  /** Saves the current state, and returns the function that restores it. That function must run on temporary tables. */
  saveSnapshot(): () => void {
    const { host, recorder } = this.session;
    const { y } = host;
    const { $0, customScriptName } = y;
    const { wrap } = recorder;
    const detectsLocale = y.getDetectLocale();
    // Disable detection first, because `y.locale()` would otherwise detect the locale as a side effect.
    y.detectLocale(false);
    const locale = y.locale();
    y.detectLocale(detectsLocale);
    const savedStrings = { ...this.updatedStrings };
    const [parserConfig, usageConfig] = [host.getParserConfiguration(), host.getUsageConfiguration()];
    const [helpName, versionName] = [findBuiltInOptionName(host, 'help'), findBuiltInOptionName(host, 'version')];
    return () => {
      Object.assign(y, { $0, customScriptName });
      recorder.wrap = wrap;
      y.updateStrings({ ...this.originalStrings, ...savedStrings });
      y.locale(locale);
      y.detectLocale(detectsLocale);
      y.parserConfiguration(parserConfig);
      y.usageConfiguration?.(usageConfig);
      y.help(helpName ?? false);
      if (versionName === undefined) y.version(false);
      else y.version(versionName, '');
    };
  }

  /** Stubs the methods whose effects cannot be undone, until the result is disposed. */
  stubMethods(): Disposable {
    const { host, recorder } = this.session;
    const { y, usage } = host;
    const parseEmptyArgs = (): unknown => this.session.parseOnly([], { config: {}, coerce: {} }).argv;
    const wrapUpdateStrings = (originalUpdate: Yargs['updateStrings']) => (inputStrings: Table<unknown>) => {
      const validStrings = Object.fromEntries(
        Object.entries(inputStrings).filter(([, text]) => typeof text === 'string'),
      );
      for (const key of Object.keys(validStrings)) this.originalStrings[key] ??= translateString(host, key);
      this.updatedStrings = { ...this.updatedStrings, ...(validStrings as Table<string>) };
      return originalUpdate(validStrings);
    };
    return combineResources([
      ...STUBBED_METHODS.map(name => overrideMethod(y as unknown as Table<() => unknown>, name, () => () => y)),
      overrideMethod(y, 'parse', () => parseEmptyArgs),
      overrideMethod(host.parseMethodOwner, host.parseMethodKey, () => parseEmptyArgs),
      overrideMethod(y, 'completion', originalCompletion => (...args) => {
        return originalCompletion(...args.filter(arg => typeof arg !== 'function'));
      }),
      overrideMethod(y, 'updateStrings', wrapUpdateStrings),
      overrideMethod(y, 'updateLocale', wrapUpdateStrings),
      overrideMethod(usage, 'version', () => () => {}),
      overrideMethod(usage, 'wrap', () => columns => {
        recorder.wrap = { width: normalizeWrapWidth(columns) };
      }),
    ]);
  }
}
