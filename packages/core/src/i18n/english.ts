/** The English labels for which a parser may provide translations. */
export const PARSER_LABELS = {
  positionals: 'Positionals:',
  options: 'Options:',
  commands: 'Commands:',
  examples: 'Examples:',
  command: 'command',
  string: 'string',
  number: 'number',
  boolean: 'boolean',
  count: 'count',
  required: 'required',
  choices: 'choices:',
  defaultValue: 'default:',
  defaultCommand: 'default',
  deprecated: 'deprecated',
  deprecatedBecause: 'deprecated: %s',
  showHelp: 'Show help',
  didYouMean: 'Did you mean %s?',
};

/** The English page labels for which Colonnade provides the translations. */
export const COLONNADE_LABELS = {
  usage: 'Usage:',
  aliases: 'Aliases:',
  otherOptions: 'Other options:',
  globalOptions: 'Global options:',
  otherCommands: 'Other commands:',
  helpTopics: 'Help topics:',
  constraints: 'Constraints:',
  optionsPlaceholder: 'options',
  value: 'value',
  env: 'env:',
  preset: 'preset:',
  aliasFor: 'Alias for %s',
  error: 'Error:',
  tryHelp: "Run '%s' for help.",
  seeGlobalOptions: "Run '%s' to see what they do.",
  contents: 'Contents',
  inheritedOptions: 'Inherited options:',
  optionsOf: 'Options of %s',
  program: 'command-line program',
  unknownCommand: 'Unknown command: %s',
  repeatable: 'repeatable',
  argPlaceholder: 'arg',
  argsPlaceholder: 'args',
  // The variant after `|` is used if the program's environment variables have no prefix.
  envRule:
    'Options can also be set by environment variables named %s, such as %s for %s.|' +
    'Options can also be set by a variable of the same name in capitals, such as %2 for %3.',
  envRuleExcept:
    'Options other than %s can also be set by environment variables named %s, such as %s for %s.|' +
    'Options other than %1 can also be set by a variable of the same name in capitals, such as %3 for %4.',
  ambiguousCommand: "Ambiguous command '%s'. It could be: %s",
};

/** The names of the labels that may be missing from help stored by an earlier release. */
export type LaterLabel =
  | 'helpTopics'
  | 'seeGlobalOptions'
  | 'contents'
  | 'inheritedOptions'
  | 'optionsOf'
  | 'program'
  | 'preset'
  | 'envRuleExcept'
  | 'envRule'
  | 'argsPlaceholder'
  | 'argPlaceholder'
  | 'repeatable';

/**
 * The English labels for constraints, errors and the help command. In a label with a `|`, the singular form precedes it
 * and the plural form follows it.
 */
export const MESSAGE_LABELS = {
  allRequired: 'all required',
  atLeastRequired: 'at least %s required',
  exactlyRequired: 'exactly %s required',
  atMostAccepted: 'at most %s accepted',
  forbidden: 'forbidden',
  allForbidden: 'all forbidden',
  allOrNone: 'provide all or none',
  mutuallyExclusive: 'mutually exclusive',
  requires: 'requires %s',
  excludes: 'excludes %s',
  ifAbsent: 'if absent, %s',
  orMoreArguments: '%s or more arguments',
  ifCondition: '%s if %s',
  otherwise: '%s, otherwise %s',
  and: '%s and %s',
  or: '%s or %s',
  isSet: '%s is set',
  isNotSet: '%s is not set',
  bothSet: '%s are both set',
  notBothSet: '%s are not both set',
  allSet: '%s are all set',
  notAllSet: '%s are not all set',
  noneSet: 'none of %s is set',
  equals: '%s is %s',
  notEquals: '%s is not %s',
  tooFew: 'At least %s of %s is required|At least %s of %s are required',
  tooMany: 'At most %s of %s is accepted|At most %s of %s are accepted',
  notExactly: 'Exactly %s of %s is required|Exactly %s of %s are required',
  got: '%s (got %s)',
  areRequired: '%s is required|%s are required',
  areForbidden: '%s is forbidden|%s are forbidden',
  notAllOrNone: 'Provide all or none of %s (missing %s)',
  areExclusive: '%s are mutually exclusive',
  whenCondition: '%s when %s',
  orElse: '%s; or else %s',
  needs: '%s requires %s',
  disagree: '%s and %s set %s to different values',
  missing: 'Missing %s',
  missingCommand: 'Missing command',
  unknownOption: 'Unknown option %s|Unknown options %s',
  invalidValue: 'Invalid value %s for %s',
  takesNoValue: '%s takes no value',
  needsValue: '%s needs a value|%s needs %s values',
  environmentVariable: 'Environment variable: %s',
  unexpectedArgument: 'Unexpected argument %s',
  mustPrecede: "%s must come before '%s'",
  optionOfCommand: '%s is an option of %s',
  passAsOperand: 'To pass it as %s, put -- before it',
  validChoices: 'Choices: %s',
  andMore: '%s and %s more',
  notCondition: 'not (%s)',
  moreHelp: "Run '%s' to see more.",
  textPlaceholder: 'text',
  helpPath: 'The command to show, or to start from',
  helpAll: 'List every command, by its full path',
  helpFind: 'Show the commands and options that mention the text',
  helpFormat: 'Print the help of every command as one document',
  noMatch: "No command or option of %s mentions '%s'.",
  unreadCommand: 'Could not read %s: %s',
  separatePrograms: 'These commands are separate programs, whose options and subcommands were not read: %s',
  helpSummary: '%s, or search it with --find',
};

export type MessageLabels = Readonly<typeof MESSAGE_LABELS>;

/**
 * The labels of one language. `env:` and `preset:` are omitted, because they are the same in every language. A
 * translation also includes each of `PARSER_LABELS` that some parser version lacks in that language.
 */
export type Translation = Readonly<Omit<typeof COLONNADE_LABELS, 'env' | 'preset'> & Partial<typeof PARSER_LABELS>> &
  MessageLabels;
