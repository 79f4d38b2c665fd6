import {
  addToGroup,
  type ExampleHelp,
  isValidEnvName,
  normalizeWrapWidth,
  type OptionConfig,
  overrideMethod,
  type PageTexts,
} from '@colonnade/core';
import { getEnvVar, omitUndefinedValues } from '@colonnade/formatter';
import { type FrozenUsage, readFrozenUsages } from '../internals/frozen-usages.ts';
import type { ExtraOptionKeys } from '../internals/types.ts';
import { readEarlierWrapWidth } from '../internals/wrap-width.ts';
import type { Level } from './level.ts';
import { recordModuleSections } from './module-sections.ts';
import type { Tracker } from './tracker.ts';

/** The public methods of yargs whose calls `Recorder` records. */
export const RECORDED_METHODS = ['option', 'options', 'group', 'positional', 'showHidden', 'addShowHiddenOpt'];

function toExample(command: unknown, description: unknown): ExampleHelp {
  return { command: String(command ?? ''), description: String(description ?? '') };
}

/**
 * Returns the valid `placeholder`, `secret` and `env` keys of `options`. yargs ignores unknown keys and programs add
 * custom ones, so an invalid value is not an error.
 */
export function readExtraOptionKeys(options: ExtraOptionKeys | null | undefined): OptionConfig {
  return omitUndefinedValues({
    placeholder: typeof options?.placeholder === 'string' ? options.placeholder : undefined,
    secret: options?.secret === undefined ? undefined : Boolean(options.secret),
    env: isValidEnvName(options?.env) ? options.env : undefined,
  });
}

function recordExtraOptionKeys(
  { inlineConfigs }: Level,
  name: string,
  options: ExtraOptionKeys | null | undefined,
): void {
  const optionConfig = readExtraOptionKeys(options);
  if (Object.keys(optionConfig).length > 0) inlineConfigs.push({ options: { [name]: optionConfig } });
}

/** Records, for each level, the declarations that yargs discards, merges across commands or has no getter for. */
export class Recorder {
  /**
   * The width passed to `.wrap()`. The field is `undefined` until `.wrap()` is called or the width is read from yargs.
   */
  wrap: { readonly width: number | undefined } | undefined;
  private readonly originalHelp: () => string;
  /** The program's level, until the examples and epilogs declared before attaching have been copied to it. */
  private incompleteLevel: Level | undefined;
  private readonly tracker: Tracker;

  constructor(tracker: Tracker) {
    this.tracker = tracker;
    const { usage } = tracker.host;
    const { level } = tracker;
    this.originalHelp = usage.help.bind(usage);
    const usages = usage.getUsage().filter(([, description]) => !description);
    level.usages = usage.getUsageDisabled() ? undefined : usages.map(([text]) => text);
    if (level.parent) copyEarlierPageTexts(level, readFrozenUsages(tracker.host).at(-1));
    else this.incompleteLevel = level;
    this.recordPageTexts();
    this.recordOptions();
    recordModuleSections(tracker.host.commands);
  }

  /**
   * Copies the examples and epilogs declared before attaching to the program's level. Call it before a default
   * command's builder adds to the program's lists.
   */
  recoverEarlierPageTexts(): void {
    if (!this.incompleteLevel) return;
    const savedUsages = readFrozenUsages(this.tracker.host);
    // If yargs has saved no earlier state, the only state is that of the current level, which may not be the program's
    // level.
    if (savedUsages.length > 1 || this.tracker.level === this.incompleteLevel)
      copyEarlierPageTexts(this.incompleteLevel, savedUsages[0]);
    this.incompleteLevel = undefined;
  }

  readPageTexts(level: Level): PageTexts {
    const { pageLevels } = level;
    if (this.incompleteLevel && pageLevels.includes(this.incompleteLevel)) this.recoverEarlierPageTexts();
    this.wrap ??= { width: readEarlierWrapWidth(this.tracker.host, this.originalHelp) };
    const usages = pageLevels.flatMap(pageLevel => pageLevel.usages ?? []);
    return {
      usages: usages.length === 0 && pageLevels.some(pageLevel => !pageLevel.usages) ? undefined : usages,
      usagesAreOfDefaultCommand: pageLevels[0]?.usages?.length === 0,
      examples: pageLevels.flatMap(pageLevel => pageLevel.examples),
      epilogs: pageLevels.flatMap(pageLevel => pageLevel.epilogs),
      expandsProgramName: true,
      wrap: this.wrap.width,
      neverWraps: () => getEnvVar('YARGS_DISABLE_WRAP') !== '',
    };
  }

  private recordPageTexts(): void {
    const { tracker } = this;
    const { usage } = tracker.host;
    overrideMethod(usage, 'usage', originalUsage => (text, ...description) => {
      const { level } = tracker;
      // yargs passes a description only with the usage lines that it generates itself.
      if (text === null) level.usages = undefined;
      else if (description.length === 0) level.usages = [...(level.usages ?? []), String(text ?? '')];
      // If `withHelp` was called inside a builder on yargs 16, this is the only source of a nested command's
      // description.
      else if (level.command && description[0])
        level.command = { ...level.command, description: String(description[0]) };
      return originalUsage(text, ...description);
    });
    overrideMethod(usage, 'example', originalExample => (command, description) => {
      tracker.level.examples.push(toExample(command, description));
      originalExample(command, description);
    });
    overrideMethod(usage, 'epilog', originalEpilog => text => {
      tracker.level.epilogs.push(String(text ?? ''));
      originalEpilog(text);
    });
    overrideMethod(usage, 'wrap', originalWrap => columns => {
      this.wrap = { width: normalizeWrapWidth(columns) };
      originalWrap(columns);
    });
  }

  // Each wrapper forwards `args` unchanged, because yargs checks the number of arguments.
  private recordOptions(): void {
    const { tracker } = this;
    const { y, usage } = tracker.host;
    let isDeclaringPositional = false;
    for (const method of ['option', 'options'] as const) {
      overrideMethod(y, method, originalDeclare => (...args) => {
        const [name, options] = args;
        if (typeof name === 'string') {
          tracker.level.declaredNames.add(name);
          if (!isDeclaringPositional) tracker.level.flagNames.add(name);
          recordExtraOptionKeys(tracker.level, name, options);
        }
        return originalDeclare(...args);
      });
    }
    // yargs 16 and 17 ignore `showHidden(false)`, so the setting is recorded here.
    for (const method of ['showHidden', 'addShowHiddenOpt'] as const) {
      overrideMethod(y, method, originalMethod => (...args) => {
        tracker.level.allowsShowHidden = args[0] !== false || args[1] !== undefined;
        return originalMethod(...args);
      });
    }
    overrideMethod(y, 'group', originalGroup => (...args) => {
      if (!isDeclaringPositional) addToGroup(tracker.level.groups, args[1], [args[0]].flat());
      return originalGroup(...args);
    });
    overrideMethod(y, 'positional', originalDeclare => (...args) => {
      // yargs drops `hidden` and `group` from a positional's options, and then adds the positional to its built-in
      // group.
      const [name, options] = args;
      const { level } = tracker;
      const wasOption =
        Object.hasOwn(usage.getDescriptions(), name) &&
        !level.chain.some(chainLevel => chainLevel.positionals.has(name));
      if (wasOption) level.flagNames.add(name);
      level.positionals.add(name);
      recordExtraOptionKeys(level, name, options);
      if (options?.hidden) level.hidden.add(name);
      if (options?.group) addToGroup(level.positionalGroups, options.group, [name]);
      isDeclaringPositional = true;
      try {
        return originalDeclare(...args);
      } finally {
        isDeclaringPositional = false;
      }
    });
  }
}

/**
 * Replaces the examples and epilogs of `level` with those of `frozenUsage`, if that has more because some were declared
 * before Colonnade was attached.
 */
function copyEarlierPageTexts(level: Level, frozenUsage: FrozenUsage | undefined): void {
  if (!frozenUsage) return;
  const examples = frozenUsage.examples.map(([command, description]) => toExample(command, description));
  if (examples.length > level.examples.length) level.examples.splice(0, Infinity, ...examples);
  if (frozenUsage.epilogs.length > level.epilogs.length)
    level.epilogs.splice(0, Infinity, ...frozenUsage.epilogs.map(String));
}
