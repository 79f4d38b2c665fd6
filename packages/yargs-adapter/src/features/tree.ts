import {
  ALL_COMMANDS,
  buildCompleteHelpTree,
  type CommandHelp,
  type CommandNode,
  type CommandSelection,
  callWhenResolved,
  callWithFallback,
  createCommandCounter,
  type DeclaredCommand,
  isPromise,
  listCommandNames,
  needsOutlineOnly,
  selectSubcommands,
  type WalkPurpose,
  withSharedSecrets,
} from '@colonnade/core';
import { getCommandPath } from '../declarations/read-declarations.ts';
import type { Session } from '../session.ts';
import { findCommandHandler, getPageCommandOwners } from '../state/commands.ts';
import type { Level } from '../state/level.ts';
import type { ParseState } from '../state/parse-state.ts';
import { BuilderRunner } from './builder-runner.ts';
import { createPlaceholder } from './placeholder.ts';
import { createOptionInterner } from './shared-options.ts';

type PageSource = Omit<CommandNode, 'children'>;

/**
 * A level and the inputs for its page. `source` is `undefined` until the builder of the level's default command has
 * run.
 */
interface VisitedLevel {
  readonly level: Level;
  readonly source: PageSource | undefined;
}

/** A command, the level that declared it, and the selections that apply to it. */
type Subcommand = readonly [DeclaredCommand, Level, readonly CommandSelection[]];

/** A command whose builder has run, with the subcommands that have not been read yet. */
interface ExpandedCommand {
  readonly source: PageSource;
  readonly subcommands: readonly Subcommand[];
}

type WalkStep = VisitedLevel | Promise<VisitedLevel>;

/**
 * Runs the generator `steps` to completion. It stays synchronous until a builder is async, so that the `colonnade`
 * command can stop a program before it does anything else.
 */
function runSteps<T>(steps: Generator<WalkStep, T, VisitedLevel>, lastVisit?: VisitedLevel): T | Promise<T> {
  for (let step = steps.next(lastVisit as VisitedLevel); ; step = steps.next(step.value as VisitedLevel)) {
    if (step.done) return step.value;
    if (isPromise(step.value)) return step.value.then(visit => runSteps(steps, visit as VisitedLevel));
  }
}

interface WalkOptions {
  /** The parse in progress, if any. */
  readonly parse?: ParseState;
  /** A path of command names. A hidden command is entered only if it is on this path. */
  readonly names: readonly string[];
  readonly purpose: WalkPurpose;
  readonly selections: readonly CommandSelection[];
}

/** Reads the program and the commands that `options.selections` select. Returns a promise if a builder is async. */
export function walkCommands(session: Session, options: WalkOptions): CommandNode | Promise<CommandNode> {
  const { parse, names, purpose } = options;
  const builderRunner = new BuilderRunner(session, parse, 'help');
  const countCommands = createCommandCounter();
  const internOption = createOptionInterner(session.host);

  function visitLevel(level: Level): VisitedLevel {
    if (level.tables.defaultCommandHandler && !level.isDefaultCommand) return { level, source: undefined };
    const baseSpec = needsOutlineOnly(purpose, level.effectiveSettings)
      ? session.readOutlineSpec(level)
      : session.readCommandSpec(level, undefined, internOption);
    // Read the lazy `labels` getter now, while the locale of this level is active.
    const spec = { ...baseSpec, declarations: { ...baseSpec.declarations, labels: baseSpec.declarations.labels } };
    return { level, source: { spec, pageTexts: session.recorder.readPageTexts(level) } };
  }

  /**
   * Returns a placeholder for `failedLevel`. A default command shares its parent's page, so its failure replaces that
   * page.
   */
  function visitFailedLevel(failedLevel: Level, error: unknown): VisitedLevel {
    const level = failedLevel.isDefaultCommand ? (failedLevel.parent as Level) : failedLevel;
    return { level, source: createPlaceholder(session, failedLevel, error, purpose) };
  }

  /**
   * Completes a command's page with the declarations of its default command, and counts and selects its subcommands.
   */
  function* expandCommand(
    firstStep: WalkStep,
    selections: readonly CommandSelection[],
  ): Generator<WalkStep, ExpandedCommand, VisitedLevel> {
    let { level, source } = yield firstStep;
    for (const [command, owner] of source ? [] : getPageCommandOwners(level)) {
      if (command.isDefault)
        ({ level, source } = yield builderRunner.runBuilder(owner, command, true, visitLevel, visitFailedLevel));
    }
    const path = getCommandPath(session.host, level);
    const name = names[path.length - 1];
    const owners = getPageCommandOwners(level);
    // A builder that threw may have declared only some of its commands, so its placeholder lists none.
    const listedCommands =
      source?.builderError && source.spec.declarations.commands.length === 0 ? [] : [...owners.keys()];
    const commands = listedCommands.filter(
      command =>
        !command.isReplaced &&
        command.name !== '' &&
        (!command.hidden || listCommandNames(command).includes(name ?? '')),
    );
    countCommands(path, commands.length);
    const subcommands = [...selectSubcommands(commands, selections)].map(
      ([command, childSelections]): Subcommand => [command, owners.get(command) as Level, childSelections],
    );
    // Only a builder function can add commands. Entering any other command would make yargs copy every option for
    // nothing.
    const skipsLeaves = name === undefined && needsOutlineOnly(purpose, level.effectiveSettings);
    const mayHaveCommands = ([command, owner]: Subcommand): boolean =>
      typeof findCommandHandler(owner.tables, command)?.builder === 'function';
    return {
      source: source as PageSource,
      subcommands: skipsLeaves ? subcommands.filter(mayHaveCommands) : subcommands,
    };
  }

  /**
   * Reads a command's subtree. All siblings are expanded before any of their subcommands, so that a tree that exceeds
   * the limits is rejected early.
   */
  function* readCommandNode({ source, subcommands }: ExpandedCommand): Generator<WalkStep, CommandNode, VisitedLevel> {
    const expandedCommands: ExpandedCommand[] = [];
    for (const [command, owner, selections] of subcommands)
      expandedCommands.push(
        yield* expandCommand(builderRunner.runBuilder(owner, command, false, visitLevel, visitFailedLevel), selections),
      );
    const childNodes: CommandNode[] = [];
    for (const expandedCommand of expandedCommands) childNodes.push(yield* readCommandNode(expandedCommand));
    return { ...source, children: childNodes };
  }

  function* readRootNode(root: Level): Generator<WalkStep, CommandNode, VisitedLevel> {
    return yield* readCommandNode(
      yield* expandCommand(builderRunner.readRoot(root, purpose, visitLevel), options.selections),
    );
  }

  session.tracker.leaveDefaultCommand();
  const [root] = session.tracker.readCurrentLevel().chain;
  session.recorder.recoverEarlierPageTexts();
  return callWhenResolved(runSteps(readRootNode(root as Level)), withSharedSecrets);
}

export function readHelpTree(session: Session): CommandHelp | Promise<CommandHelp> {
  const rootNode = walkCommands(session, { names: [], purpose: 'export', selections: ALL_COMMANDS });
  return callWhenResolved(rootNode, buildCompleteHelpTree);
}

/**
 * Runs the builder of the default command `command`, and returns the result of calling `inspect` with its level.
 * Returns `undefined` if the builder throws, or if it is async, because a parse cannot await it.
 */
export function inspectDefaultCommand<T>(
  session: Session,
  parse: ParseState,
  command: DeclaredCommand,
  inspect: (level: Level) => T,
): T | undefined {
  const builder = findCommandHandler(parse.level.tables, command)?.builder;
  if (builder?.constructor?.name === 'AsyncFunction') return undefined;
  const builderRunner = new BuilderRunner(session, parse, 'parse');
  const inspectIfComplete = (level: Level, isComplete: boolean): T | undefined =>
    isComplete ? inspect(level) : undefined;
  // The arguments may select another command, so an error in this builder must not abort the parse.
  return callWithFallback(
    undefined,
    () => builderRunner.runBuilder(parse.level, command, true, inspectIfComplete, () => undefined) as T | undefined,
  );
}
