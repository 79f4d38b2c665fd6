// Validates a `CommandHelp` that the caller passes in, since it may have been stored, edited or corrupted.

import {
  type Check,
  checkArray,
  checkBoolean,
  checkDeprecated,
  checkRecord,
  checkString,
  checkWidth,
  createArrayCheck,
  createCheck,
  createChoiceCheck,
  createUniformFieldChecks,
  type FieldChecks,
  isRecord,
  throwInvalidValue,
} from '@colonnade/formatter';
import {
  type ChoiceHelp,
  type CommandHelp,
  type CommandSectionHelp,
  type CommandSummary,
  type ConstraintHelp,
  type ExampleHelp,
  type ExtraSection,
  FORMAT_VERSION,
  HINT_NAMES,
  type ListHelp,
  type OptionGroupHelp,
  type OptionHelp,
  type TopicHelp,
  type UsageHelp,
  type VariableRuleHelp,
} from '../command-help.ts';
import { checkExtraRow } from '../config/command-config.ts';
import { SETTING_CHECKS } from '../config/settings.ts';
import { PAGE_LABEL_NAMES } from '../i18n/labels.ts';
import { MAX_COMMAND_DEPTH } from '../tree-limits.ts';
import { parseStoredSettings } from './stored-settings.ts';

/**
 * The maximum nesting depth of stored help. It exceeds `MAX_COMMAND_DEPTH` because stored help may be deeper than the
 * limit for a live program, and must still load.
 */
const MAX_STORED_DEPTH = 2 * MAX_COMMAND_DEPTH;

/** Requires a check for every field of `Type`, so the compiler reports a model field that has no check in this file. */
type CompleteFieldChecks<Type> = { readonly [Field in keyof Type]-?: Check };

/**
 * Returns a check for an object with `fields`. Unknown fields are accepted, since a later release may have added them.
 */
function createObjectCheck<Type = Record<string, unknown>>(fields: CompleteFieldChecks<Type>): Check {
  return (name, value) => {
    checkRecord(name, value);
    for (const [key, check] of Object.entries<Check>(fields))
      check(`${name}.${key}`, Reflect.get(value as object, key));
  };
}

function allowUndefined(check: Check): Check {
  return (name, value) => {
    if (value !== undefined) check(name, value);
  };
}

function createPartialObjectCheck(fields: FieldChecks): Check {
  return createObjectCheck(
    Object.fromEntries(Object.entries(fields).map(([key, check]) => [key, allowUndefined(check)])),
  );
}

const checkStringArray = createArrayCheck(checkString);
const checkIndent = createCheck(
  'a whole number from 0 to 999',
  value => Number.isInteger(value) && Number(value) >= 0 && Number(value) < 1000,
);
const checkOptionalString = allowUndefined(checkString);
const checkOptionalBoolean = allowUndefined(checkBoolean);

const checkOptionHelp = createObjectCheck<OptionHelp>({
  name: checkString,
  description: checkString,
  aliases: checkStringArray,
  forms: checkStringArray,
  positional: checkBoolean,
  required: checkBoolean,
  deprecated: checkDeprecated,
  arity: createCheck(
    "a whole number from 0, or 'many'",
    value => value === 'many' || (Number.isInteger(value) && (value as number) >= 0),
  ),
  choices: createArrayCheck(createObjectCheck<ChoiceHelp>({ value: checkString, description: checkOptionalString })),
  type: allowUndefined(createChoiceCheck('string', 'number', 'boolean', 'count')),
  term: checkOptionalString,
  placeholder: checkOptionalString,
  valueName: checkOptionalString,
  negation: checkOptionalString,
  default: checkOptionalString,
  preset: checkOptionalString,
  defaultInWords: checkOptionalBoolean,
  env: checkOptionalString,
  otherEnv: allowUndefined(checkStringArray),
  optionalValue: checkOptionalBoolean,
  expectsValue: checkOptionalBoolean,
  repeatable: checkOptionalBoolean,
  joined: checkOptionalBoolean,
  attached: checkOptionalBoolean,
  longOnly: checkOptionalBoolean,
  inherited: checkOptionalBoolean,
  shownBy: checkOptionalString,
  builtIn: checkOptionalBoolean,
  hints: allowUndefined(createPartialObjectCheck(createUniformFieldChecks(HINT_NAMES, checkBoolean))),
});

const COMMAND_SUMMARY_CHECKS: CompleteFieldChecks<CommandSummary> = {
  name: checkString,
  summary: checkString,
  term: checkOptionalString,
  hasNoHints: checkOptionalBoolean,
  isHelp: checkOptionalBoolean,
  parentPath: allowUndefined(checkStringArray),
  aliases: checkStringArray,
  arguments: checkStringArray,
  isDefault: checkBoolean,
  deprecated: checkDeprecated,
};

const LIST_HELP_CHECKS: CompleteFieldChecks<ListHelp> = {
  title: checkString,
  help: checkOptionalString,
  label: allowUndefined(createChoiceCheck(...PAGE_LABEL_NAMES)),
};

const checkKnownSettings = createPartialObjectCheck({ wrap: checkWidth, ...SETTING_CHECKS });

function checkSettings(name: string, value: unknown): void {
  checkRecord(name, value);
  checkKnownSettings(name, parseStoredSettings(value as CommandHelp['settings']));
}

const checkPage = createObjectCheck<CommandHelp>({
  ...COMMAND_SUMMARY_CHECKS,
  formatVersion: createChoiceCheck(FORMAT_VERSION),
  path: checkStringArray,
  programPath: allowUndefined(checkStringArray),
  preamble: checkString,
  description: checkString,
  epilog: checkString,
  usage: createArrayCheck(
    createObjectCheck<UsageHelp>({ command: checkString, arguments: checkString, indent: allowUndefined(checkIndent) }),
  ),
  positionals: createArrayCheck(checkOptionHelp),
  optionGroups: createArrayCheck(
    createObjectCheck<OptionGroupHelp>({
      ...LIST_HELP_CHECKS,
      options: createArrayCheck(checkOptionHelp),
      constraint: checkOptionalString,
      onlyFor: checkOptionalString,
    }),
  ),
  constraints: createArrayCheck(createObjectCheck<ConstraintHelp>({ options: checkStringArray, help: checkString })),
  commandSections: createArrayCheck(
    createObjectCheck<CommandSectionHelp>({
      ...LIST_HELP_CHECKS,
      commands: createArrayCheck(createObjectCheck<CommandSummary>(COMMAND_SUMMARY_CHECKS)),
    }),
  ),
  examples: createArrayCheck(createObjectCheck<ExampleHelp>({ command: checkString, description: checkString })),
  labels: createPartialObjectCheck(createUniformFieldChecks(PAGE_LABEL_NAMES, checkString)),
  settings: checkSettings,
  commands: checkArray,
  version: checkOptionalString,
  topics: allowUndefined(
    createArrayCheck(createObjectCheck<TopicHelp>({ name: checkString, summary: checkString, text: checkString })),
  ),
  extraSections: allowUndefined(
    createArrayCheck(
      createObjectCheck<ExtraSection>({
        title: checkString,
        rows: createArrayCheck(checkExtraRow),
        help: checkOptionalString,
      }),
    ),
  ),
  variableRule: allowUndefined(
    createObjectCheck<VariableRuleHelp>({
      prefix: checkString,
      variables: checkStringArray,
      exceptions: checkStringArray,
      example: createObjectCheck({ variable: checkString, flag: checkString }),
    }),
  ),
});

export function checkCommandTree(name: string, command: CommandHelp, depth = 0): void {
  if (depth > MAX_STORED_DEPTH)
    throw new RangeError(
      `command.commands must nest at most ${MAX_STORED_DEPTH} levels, got ${depth} at "${command?.name}"; check for a command that contains itself`,
    );
  checkPage(name, command);
  for (const [index, subcommand] of command.commands.entries())
    checkCommandTree(`${name}.commands[${index}]`, subcommand, depth + 1);
}

export function checkCommandHelp(command: CommandHelp): void {
  // Each entry point exports only one of these two functions, but all entry points share this check, so the message
  // names both.
  const sourceFunctions = '`describeCommand()` or `await readHelp(parser)`';
  const version: unknown = isRecord(command) ? command.formatVersion : undefined;
  if (typeof version !== 'number')
    throwInvalidValue('command', `the result of ${sourceFunctions}, or one of its subcommands`, command);
  if (version !== FORMAT_VERSION) {
    throw new RangeError(`command.formatVersion must be ${FORMAT_VERSION} in this release, got ${version}`);
  }
  checkCommandTree('command', command);
}
