// Masks secrets in failures and renders brief errors. yargs' failure path still controls `.fail()` handlers, exit codes
// and callbacks, and only its output changes.

import { format } from 'node:util';
import {
  buildCommandHelp,
  type CommandSpec,
  combineResources,
  type HelpSettings,
  hasNamedCommands,
  type Mask,
  mergeSettings,
  overrideMethod,
  type PageTexts,
  renderBriefHeader,
  renderBriefMessage,
  renderForCaller,
  renderPage,
  resolveLabels,
  withSecretsMasked,
} from '@colonnade/core';
import type { OutputStream } from '@colonnade/formatter';
import type { Usage, ValidationStep } from '../internals/types.ts';
import type { Session } from '../session.ts';
import type { Level } from '../state/level.ts';
import type { ParseState } from '../state/parse-state.ts';
import { listUserArguments } from '../state/raw-arguments.ts';
import { diagnoseFailure } from './diagnosis.ts';
import { type FailureSettings, readFailureSettings } from './failure-settings.ts';
import { createParseMask } from './secrets.ts';

/**
 * The arguments that yargs passed to `usage.fail()`. If there is no `message`, `error` was thrown by a command's
 * handler.
 */
export interface Failure {
  readonly message: string | null | undefined;
  readonly error: unknown;
  /** The validation step in progress, if any. */
  readonly step: ValidationStep | undefined;
}

/** A failure with its secrets masked, and the command that it belongs to. */
interface MaskedFailure extends Failure {
  readonly level: Level;
  readonly spec: CommandSpec;
  readonly mask: Mask;
  readSettings(): FailureSettings;
}

/** The failure that each session is handling. An entry exists only while the author's `.fail()` handler runs. */
const currentFailures = new WeakMap<Session, MaskedFailure>();

/** For each parse, the last value that was thrown while a failure was being handled, and that failure. */
const lastThrownByParse = new WeakMap<ParseState, { readonly thrown: unknown; readonly failure: MaskedFailure }>();

/**
 * Returns the original failure if `error` was thrown by the `.fail()` handler during `parseState`. For a `.check()` or
 * an async command, yargs catches what the handler throws and passes it to the handler again.
 */
function findOriginalFailure(parseState: ParseState | undefined, error: unknown): MaskedFailure | undefined {
  const lastThrown = parseState && lastThrownByParse.get(parseState);
  return error !== undefined && lastThrown?.thrown === error ? lastThrown.failure : undefined;
}

/**
 * Whether the command line ends with the name of a command that requires a subcommand. In that case the full page is
 * shown instead of a brief error.
 */
function isBareInvocation(session: Session, { step, level, spec }: MaskedFailure): boolean {
  const isArgumentMissing =
    step?.name === 'nonOptionCount' || (step?.name === 'positionalCount' && !level.isDefaultCommand);
  const parse = session.parseLog.states.at(-1);
  if (!isArgumentMissing || !parse || !hasNamedCommands(spec.declarations.commands)) return false;
  const positionalArgs = parse.initialArgv._.map(String);
  return (
    positionalArgs.length < spec.declarations.path.length && listUserArguments(parse).at(-1) === positionalArgs.at(-1)
  );
}

/**
 * Returns the functions that render the header and the message of a brief error. yargs omits the header after
 * `showHelpOnFail(false)`.
 */
function createBriefErrorRenderer(
  session: Session,
  { level, spec, mask, step }: MaskedFailure,
  stream: OutputStream | undefined,
): { renderHeader(): string; renderMessage(text: string, followsHeader: boolean): string } {
  const getPageTexts = (): PageTexts => session.recorder.readPageTexts(level);
  session.preview?.onBriefError();
  return {
    renderHeader: (): string => renderBriefHeader(spec, getPageTexts(), stream),
    renderMessage(text: string, followsHeader: boolean): string {
      const explanations = diagnoseFailure(session, { level, spec, mask, step }, text);
      return renderBriefMessage(explanations, spec, getPageTexts(), { stream, followsHeader });
    },
  };
}

/** Replaces the page and the message that yargs is about to print with a brief error, until the result is disposed. */
function hookBriefErrorOutput(session: Session, failure: MaskedFailure): Disposable {
  const { y, logger } = session.host;
  const { message } = failure;
  const handlerError = message === null ? failure.error : undefined;
  const briefRenderer = createBriefErrorRenderer(session, failure, session.getLoggerStream('error'));
  const originalPrint = logger.error;
  let followsHeader = false;
  const printHeader = (): void => {
    followsHeader = true;
    originalPrint(briefRenderer.renderHeader());
  };
  return combineResources([
    overrideMethod(y, 'showHelp', () => () => handlerError || printHeader()),
    overrideMethod(logger, 'error', () => (...args) => {
      const [text] = args;
      if (handlerError) {
        if (text === handlerError) originalPrint(text);
      } else if (message && text === message) {
        originalPrint(briefRenderer.renderMessage(message, followsHeader));
      } else if (message || args.length > 0) {
        originalPrint(...args);
      }
    }),
  ]);
}

/**
 * Returns the text that `errors: 'brief'` would print for the current failure, or `undefined` if no failure is being
 * handled.
 */
export function renderFailure(session: Session, settingsOverrides: HelpSettings): string | undefined {
  const failure = currentFailures.get(session);
  if (!failure) return undefined;
  const { message, error, mask, level, spec } = failure;
  // Without `message`, `error` came from a command's handler and is not a usage error.
  if (!message) return mask.applyToText(format(error));
  const { settings, labels } = spec.declarations;
  const declarationOverrides = {
    settings: mergeSettings([settings, settingsOverrides]),
    labels: resolveLabels(labels, settingsOverrides.labels),
  };
  const restyledFailure = {
    ...failure,
    spec: { ...spec, declarations: { ...spec.declarations, ...declarationOverrides } },
  };
  const { showsHelp, trailingMessage } = failure.readSettings();
  const render = (stream: OutputStream | undefined): string => {
    const briefRenderer = createBriefErrorRenderer(session, restyledFailure, stream);
    const renderFullPage = (): string =>
      renderPage(buildCommandHelp(restyledFailure.spec, session.recorder.readPageTexts(level)), {}, stream);
    const paragraphs = isBareInvocation(session, failure)
      ? [showsHelp && renderFullPage(), message]
      : [showsHelp && briefRenderer.renderHeader(), briefRenderer.renderMessage(message, showsHelp)];
    return [...paragraphs, trailingMessage].filter(Boolean).join('\n\n');
  };
  return renderForCaller(settingsOverrides, () => session.prepareOutputStream('stderr'), render);
}

export function handleFailure(session: Session, originalFail: Usage['fail'], rawFailure: Failure): void {
  const { y, logger } = session.host;
  const level = session.tracker.getDisplayedLevel();
  const spec = session.readCommandSpec(level);
  const mask = createParseMask(session, level, spec);
  const message = typeof rawFailure.message === 'string' ? mask.applyToText(rawFailure.message) : rawFailure.message;
  const error = typeof rawFailure.error === 'string' ? mask.applyToText(rawFailure.error) : rawFailure.error;
  // yargs also passes its `YError` to a parse callback, where no hook can mask it, so it is masked in place here.
  if (error instanceof Error && error.name === 'YError') withSecretsMasked(error, mask);

  const originalPrint = logger.error.bind(logger);
  const maskIfError = (value: unknown): unknown => (value === error ? mask.applyToValue(error) : value);
  const printMasked = (...args: unknown[]): void => originalPrint(...args.map(maskIfError));
  const readSettings = (): FailureSettings => readFailureSettings(session.host, originalFail);
  const parseState = session.parseLog.states.at(-1);
  const failure = findOriginalFailure(parseState, rawFailure.error) ?? {
    ...rawFailure,
    message,
    error,
    level,
    spec,
    mask,
    readSettings,
  };
  currentFailures.set(session, failure);
  using stack = new DisposableStack();
  stack.use(overrideMethod(logger, 'error', () => printMasked));
  stack.defer(() => currentFailures.delete(session));
  // yargs calls `getExitProcess` at the start of its default failure path, which it takes only if the author has no
  // `.fail()` handler.
  using exitProcessOverride = overrideMethod(y, 'getExitProcess', originalGetExitProcess => () => {
    exitProcessOverride[Symbol.dispose]();
    if (level.effectiveSettings.errors === 'brief' && !isBareInvocation(session, failure))
      stack.use(hookBriefErrorOutput(session, failure));
    return originalGetExitProcess();
  });
  try {
    originalFail(message, error);
  } catch (caught) {
    // If `message` is `null`, the error came from a command's handler, and reaches the caller of `parse()` unchanged.
    const thrown = message === null ? caught : withSecretsMasked(caught, mask);
    if (parseState) lastThrownByParse.set(parseState, { thrown, failure });
    throw thrown;
  }
}
