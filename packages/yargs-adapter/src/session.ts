import {
  type Argv,
  buildCommandHelp,
  type CommandConfig,
  type CommandHelp,
  type CommandSpec,
  createCredentialFinder,
  type Declarations,
  type DeclaredOption,
  findFullHelpFlag,
  getStandardStreamInfo,
  hasCredentialInDefault,
  isEnvVarSet,
  logConfigErrors,
  makeStreamBlocking,
  NULL_CREDENTIAL_FINDER,
  type PathScope,
  parseDeclaredColorFlags,
  type RenderableHelp,
  renderPage,
  resolveCommandSpec,
  toConciseHelp,
} from '@colonnade/core';
import { getStandardStream, type OutputStream } from '@colonnade/formatter';
import { readDeclarations, readOutline } from './declarations/read-declarations.ts';
import { installEnvVars } from './declarations/supplied-env-vars.ts';
import type { Host } from './internals/host.ts';
import { createArgsOnlyOverrides, parseOnly } from './internals/parse-only.ts';
import type { ParseResult, YargsOptions } from './internals/types.ts';
import type { Level } from './state/level.ts';
import { ParseLog } from './state/parse-log.ts';
import { listUserArguments } from './state/raw-arguments.ts';
import { Recorder } from './state/recorder.ts';
import { Tracker } from './state/tracker.ts';

/** The callbacks and settings with which the `colonnade` command customises a session. */
export interface PreviewHooks {
  /** Receives `help` instead of `stream`, and returns the text that the program prints. */
  render(help: RenderableHelp, stream: OutputStream | undefined): string;
  /** Called when a brief error is rendered. The `colonnade` command then adds no explanation of its own. */
  onBriefError(): void;
  readonly pathScope: PathScope;
}

/** The state that all hooks on one yargs instance share. Hooks cannot assign any of its fields. */
export class Session {
  readonly tracker: Tracker;
  readonly recorder: Recorder;
  readonly parseLog: ParseLog;
  /** The locale that yargs detected from the environment, as opposed to one that the author set. */
  private detectedLocale: string | undefined;
  readonly host: Host;
  readonly preview: PreviewHooks | undefined;

  constructor(host: Host, preview?: PreviewHooks) {
    this.host = host;
    this.preview = preview;
    this.tracker = new Tracker(host);
    this.recorder = new Recorder(this.tracker);
    this.parseLog = new ParseLog(this.tracker);
  }

  /** Renders `help` for `stream`, or as plain text if `stream` is `undefined`. */
  render(help: RenderableHelp, stream: OutputStream | undefined): string {
    return this.preview ? this.preview.render(help, stream) : renderPage(help, {}, stream);
  }

  parseOnly(args: unknown, optionOverrides: Partial<YargsOptions>): ParseResult {
    const restoreEnvVars = 'envPrefix' in optionOverrides ? undefined : this.installEnvVars();
    let parsed: ParseResult | undefined;
    try {
      parsed = parseOnly(this.host, args, optionOverrides);
      return parsed;
    } finally {
      restoreEnvVars?.(parsed);
    }
  }

  /**
   * Exposes the environment variables of `env` keys to the parser. Returns the function that undoes this after the
   * parse, or `undefined` if none of them is set.
   */
  installEnvVars(): ((parsed?: ParseResult) => void) | undefined {
    const hasSetEnvVar = ({ options = {} }: CommandConfig): boolean => Object.values(options).some(isEnvVarSet);
    if (!this.tracker.level.effectiveConfigs.some(hasSetEnvVar)) return undefined;
    return installEnvVars(this.host, this.readDeclarations(this.tracker.readCurrentLevel()));
  }

  /** Returns the elements of `args` that are neither flags nor their values. */
  parsePositionalArguments(args: readonly string[]): string[] {
    return this.parseOnly([...args], createArgsOnlyOverrides()).argv._.map(String);
  }

  /**
   * Returns the index in `rawArgs` of `arg`, which is at `positionalIndex` in `argv._`, or -1 if it is absent. A plain
   * search is not enough, because an option's value may equal `arg`.
   */
  findArgumentIndex(arg: string, positionalIndex: number, rawArgs: readonly string[]): number {
    return rawArgs.findIndex(
      (rawArg, rawIndex) =>
        rawArg === arg && this.parsePositionalArguments(rawArgs.slice(0, rawIndex + 1)).length > positionalIndex,
    );
  }

  /** Makes yargs detect its locale now, as it would in every parse, and records the result. */
  recordDetectedLocale(): void {
    if (this.host.y.getDetectLocale()) this.detectedLocale = this.host.y.locale();
  }

  get usesSystemLocale(): boolean {
    return this.host.y.getDetectLocale() || this.host.y.locale() === this.detectedLocale;
  }

  /**
   * Returns the declarations of `level`, for interpreting a command line. Credentials are not detected in them, so they
   * must not be used to render a page or an error.
   */
  readDeclarations(level: Level): Declarations {
    this.recordDetectedLocale();
    return readDeclarations(this.host, level, NULL_CREDENTIAL_FINDER);
  }

  /** Returns the command spec of `level`, with credentials detected, for rendering a page or an error. */
  readCommandSpec(level: Level, argv?: Argv, internOption?: (option: DeclaredOption) => DeclaredOption): CommandSpec {
    this.recordDetectedLocale();
    return resolveCommandSpec(
      readDeclarations(this.host, level, createCredentialFinder(level.effectiveConfigs), argv, internOption),
    );
  }

  /** Returns the command spec of `level` without its options. */
  readOutlineSpec(level: Level): CommandSpec {
    this.recordDetectedLocale();
    return resolveCommandSpec(readOutline(this.host, level));
  }

  /**
   * Returns the stream that `method` of yargs' logger writes to, or `undefined` if a parse callback receives the
   * output.
   */
  getLoggerStream(method: 'log' | 'error'): OutputStream | undefined {
    if (this.host.hasParseCallback()) return undefined;
    return this.prepareOutputStream(method === 'log' ? 'stdout' : 'stderr');
  }

  /**
   * Makes the standard stream `name` blocking, and returns its properties. `forcesColor` comes from the colour flags of
   * the last parse.
   */
  prepareOutputStream(name: 'stdout' | 'stderr'): OutputStream {
    makeStreamBlocking(getStandardStream(name));
    const [parse, level] = [this.parseLog.states.at(-1), this.tracker.getDisplayedLevel()];
    const userArgs = parse && level.isEnabled ? listUserArguments(parse) : [];
    return getStandardStreamInfo(
      name,
      parseDeclaredColorFlags(userArgs, () => this.readDeclarations(level)),
    );
  }

  /**
   * Whether `level` gets Colonnade's page. This is true even without `withHelp` if yargs' built-in page would show a
   * credential.
   */
  shouldReplacePage(level: Level): boolean {
    return level.isEnabled || this.readCommandSpec(level).declarations.options.some(hasCredentialInDefault);
  }

  /** Returns the help model of `level`, without the help of its subcommands. `argv` may request hidden options. */
  readPage(level: Level, argv?: Argv): CommandHelp {
    const spec = this.readCommandSpec(level, argv);
    const { declarations } = spec;
    logConfigErrors(spec.configErrors);
    const page = buildCommandHelp({ ...spec, pathScope: this.preview?.pathScope }, this.recorder.readPageTexts(level));
    const parse = declarations.settings.conciseHelp ? this.parseLog.states.at(-1) : undefined;
    const fullFlag = parse && findFullHelpFlag(listUserArguments(parse), declarations);
    return fullFlag ? toConciseHelp(page, fullFlag, declarations.labels) : page;
  }
}
