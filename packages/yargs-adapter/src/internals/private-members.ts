// Lists every private member of yargs that the adapter uses. The required members are checked before any method is
// replaced.

import type { MissingMember } from '@colonnade/core';
import type { CommandHandler, Commands, Usage, Validation, Yargs } from './types.ts';

/**
 * The versions on which a member is required: `'needed'` on all, `'modern'` on yargs 17 and later, and `'16'` on yargs
 * 16. If an `'optional'` member is missing, a page only loses a detail.
 */
type Requirement = 'needed' | 'modern' | '16' | 'optional';

/** The private members, grouped by the object that owns them. */
export const PRIVATE_MEMBERS = {
  instance: {
    parsed: 'needed',
    getOptions: 'needed',
    getGroups: 'needed',
    getDetectLocale: 'needed',
    getExitProcess: 'needed',
    getStrict: 'needed',
    getStrictOptions: 'needed',
    getInternalMethods: 'modern',
    _parseArgs: '16',
    customScriptName: 'optional',
    addShowHiddenOpt: 'optional',
    getDemandedOptions: 'optional',
    getStrictCommands: 'optional',
  },
  /** Methods of the instance whose keys are symbols with these descriptions. */
  symbols: { runYargsParserAndExecuteCommands: 'modern', freeze: 'modern', unfreeze: 'modern' },
  /** Members of the result of `getInternalMethods()`. yargs 16 has them on the instance. */
  internalMethods: {
    getUsageInstance: 'needed',
    getCommandInstance: 'needed',
    getValidationInstance: 'needed',
    getContext: 'needed',
    getParserConfiguration: 'needed',
    reset: 'needed',
    getLoggerInstance: 'modern',
    hasParseCallback: 'modern',
    getHasOutput: 'modern',
    setHasOutput: 'modern',
    _getLoggerInstance: '16',
    _hasParseCallback: '16',
    _hasOutput: '16',
    _setHasOutput: '16',
    getUsageConfiguration: 'optional',
  },
  usage: {
    help: 'needed',
    showHelp: 'needed',
    showVersion: 'needed',
    cacheHelpMessage: 'needed',
    clearCachedHelpMessage: 'needed',
    fail: 'needed',
    usage: 'needed',
    example: 'needed',
    epilog: 'needed',
    wrap: 'needed',
    version: 'needed',
    getUsage: 'needed',
    getUsageDisabled: 'needed',
    getCommands: 'needed',
    getDescriptions: 'needed',
    reset: 'needed',
    freeze: 'needed',
    unfreeze: 'needed',
    hasCachedHelpMessage: 'optional',
    getWrap: 'optional',
  } satisfies Record<keyof Usage, Requirement>,
  commands: {
    getCommands: 'needed',
    getCommandHandlers: 'needed',
    hasDefaultCommand: 'needed',
    runCommand: 'needed',
    runDefaultBuilderOn: 'needed',
    reset: 'needed',
    freeze: 'needed',
    unfreeze: 'needed',
    aliasMap: 'modern',
    defaultCommand: 'optional',
    addHandler: 'optional',
  } satisfies Record<keyof Commands, Requirement>,
  validation: {
    positionalCount: 'needed',
    recommendCommands: 'needed',
    nonOptionCount: 'needed',
    requiredArguments: 'needed',
    unknownCommands: 'needed',
    unknownArguments: 'needed',
    limitedChoices: 'needed',
    implications: 'optional',
    conflicting: 'needed',
    getConflicting: 'needed',
    getImplied: 'needed',
  } satisfies Record<keyof Validation, Requirement>,
  logger: { log: 'needed', error: 'needed' },
  context: { commands: 'needed', fullCommands: 'needed' },
  options: {
    key: 'needed',
    alias: 'needed',
    choices: 'needed',
    default: 'needed',
    narg: 'needed',
    config: 'needed',
    array: 'needed',
    boolean: 'needed',
    count: 'needed',
    normalize: 'needed',
    number: 'needed',
    string: 'needed',
    local: 'needed',
    configObjects: 'needed',
    hiddenOptions: 'needed',
    defaultDescription: 'needed',
    demandedOptions: 'needed',
    demandedCommands: 'needed',
    deprecatedOptions: 'needed',
    coerce: '16',
    envPrefix: 'optional',
    showHiddenOpt: 'optional',
    minMsg: 'optional',
    __: 'optional',
  },
  /** Fields of yargs' record of a command. Its other fields have the same names as the keys of a command module. */
  handler: { original: 'needed' },
  /** Fields of the state that `usage.freeze()` saves, in addition to `commands`. */
  frozenUsage: { examples: 'optional', epilogs: 'optional', descriptions: 'optional' },
} as const satisfies Record<string, Record<string, Requirement>>;

type OwnerName = keyof typeof PRIVATE_MEMBERS;
export type InternalMethod = keyof typeof PRIVATE_MEMBERS.internalMethods;
export type InternalMethods = Record<InternalMethod, () => never>;

/** Whether `y` is yargs 17 or later, which added the documented method `getHelp`. */
export function isModernYargs(y: object): boolean {
  return 'getHelp' in y;
}

export function readInternalMethods(y: Yargs): InternalMethods {
  return (isModernYargs(y) ? y.getInternalMethods() : y) as InternalMethods;
}

/** Returns the symbol keys of `owner` and its prototypes, indexed by their descriptions. */
export function getSymbolsByDescription(owner: object | null): Record<string, symbol> {
  if (!owner) return {};
  const ownEntries = Object.getOwnPropertySymbols(owner).map(symbol => [symbol.description, symbol]);
  return { ...getSymbolsByDescription(Object.getPrototypeOf(owner)), ...Object.fromEntries(ownEntries) };
}

/**
 * Returns a sample of yargs' record of a command. The program may have no command yet, so this adds a hidden one and
 * removes it again.
 */
function createSampleHandler(y: Yargs, commands: Commands): CommandHandler | undefined {
  const name = 'colonnade-sample';
  y.command(name, false);
  const handlers = commands.getCommandHandlers();
  const handler = handlers[name];
  delete handlers[name];
  return handler;
}

/** Returns the first required private member that `y` lacks, such as `usage.getDescriptions`. */
export function findMissingMember(y: Yargs): MissingMember | undefined {
  const getMethods = (): InternalMethods => readInternalMethods(y);
  // The order matters: each owner is accessed only through members that an earlier entry has checked.
  const ownerGetters: [OwnerName, () => unknown][] = [
    ['instance', () => y],
    ['symbols', () => getSymbolsByDescription(y)],
    ['internalMethods', getMethods],
    ['usage', () => getMethods().getUsageInstance()],
    ['commands', () => getMethods().getCommandInstance()],
    ['validation', () => getMethods().getValidationInstance()],
    ['logger', () => getMethods()[isModernYargs(y) ? 'getLoggerInstance' : '_getLoggerInstance']()],
    ['context', () => getMethods().getContext()],
    ['options', () => y.getOptions()],
    ['handler', () => createSampleHandler(y, getMethods().getCommandInstance())],
  ];
  const requirements = ['needed', isModernYargs(y) ? 'modern' : '16'];
  for (const [ownerName, getOwner] of ownerGetters) {
    const owner = Object(getOwner());
    const missingEntry = Object.entries(PRIVATE_MEMBERS[ownerName]).find(
      ([name, requirement]) => requirements.includes(requirement) && !(name in owner),
    );
    if (missingEntry) return { parserName: 'yargs', name: `${ownerName}.${missingEntry[0]}` };
  }
  return undefined;
}
