import { checkCommandConfig, checkExamples, createCommandCounter } from '@colonnade/core';
import {
  type Check,
  checkArray,
  checkBoolean,
  checkDeprecated,
  checkString,
  createArrayCheck,
  createCheck,
  createChoiceCheck,
  createRecordCheck,
  createRequiredFieldsCheck,
  describeValue,
} from '@colonnade/formatter';
import type { CommandDescription, OptionDescription, PositionalDescription } from './description.ts';

const checkName: Check = createCheck('a non-blank string', value => typeof value === 'string' && value.trim() !== '');

const checkAlias: Check = createCheck(
  'a name without leading dashes',
  value => typeof value === 'string' && /^[^\s-]/.test(value),
);

const VALUE_CHECKS: Readonly<Record<OptionDescription['type'], Check>> = {
  string: checkString,
  boolean: checkBoolean,
  number: createCheck('a number', value => typeof value === 'number' && !Number.isNaN(value)),
};

const checkOptionFields: Check = createRequiredFieldsCheck(
  { type: createChoiceCheck(...Object.keys(VALUE_CHECKS)) },
  {
    aliases: createArrayCheck(checkAlias),
    description: checkString,
    env: checkName,
    deprecated: checkDeprecated,
    short: createCheck('one character', value => typeof value === 'string' && value.length === 1),
    multiple: checkBoolean,
    default: () => {},
    help: checkString,
    placeholder: checkString,
    group: checkString,
    choices: checkArray,
    required: checkBoolean,
    hidden: checkBoolean,
    secret: checkBoolean,
  },
);

/** A default may be a secret, so the error for a string in `value` names only its type. */
function checkDefault(name: string, value: unknown, type: OptionDescription['type'], isMultiple = false): void {
  if (typeof value === 'string' && (isMultiple || type !== 'string'))
    throw new TypeError(`${name} must be ${isMultiple ? 'an array' : `a ${type}`}, got a string`);
  if (isMultiple) createArrayCheck((itemName, item) => checkDefault(itemName, item, type))(name, value);
  else VALUE_CHECKS[type](name, value);
}

const checkOption: Check = (name, value) => {
  checkOptionFields(name, value);
  const option = value as OptionDescription;
  const checkValue = VALUE_CHECKS[option.type];
  if (option.help !== undefined && option.description !== undefined)
    throw new TypeError(`${name} must have either help or description, got both`);
  if (option.default !== undefined) checkDefault(`${name}.default`, option.default, option.type, option.multiple);
  for (const field of option.type === 'boolean' ? (['choices', 'placeholder'] as const) : []) {
    if (option[field] !== undefined)
      throw new TypeError(`${name}.${field} requires type "string" or "number", got "boolean"`);
  }
  if (option.choices) createArrayCheck(checkValue)(`${name}.choices`, option.choices);
};

const checkCommandFields: Check = createRequiredFieldsCheck(
  { name: checkName },
  {
    aliases: createArrayCheck(checkName),
    hidden: checkBoolean,
    deprecated: checkDeprecated,
    section: checkString,
    usage: checkString,
    config: checkCommandConfig,
    description: checkString,
    version: checkString,
    options: createRecordCheck(checkOption),
    allowNegative: checkBoolean,
    positionals: createArrayCheck(
      createRequiredFieldsCheck(
        { name: checkName },
        { help: checkString, required: checkBoolean, variadic: checkBoolean },
      ),
    ),
    examples: checkExamples,
    epilog: checkString,
    commands: checkArray,
  },
);

type FieldEntry = readonly [fieldPath: string, value: string | undefined];

function listAliasFields(ownerPath: string, aliases: readonly string[] = []): FieldEntry[] {
  return aliases.map((alias, index) => [`${ownerPath}.aliases[${index}]`, alias]);
}

/**
 * Returns the fields that define an option's flags. A single-character `key` is omitted, because it is a long flag such
 * as `--x` and does not conflict with the short flag `-x`.
 */
function listFlagFields(ownerPath: string, key: string, { short, aliases }: OptionDescription): FieldEntry[] {
  return [
    [ownerPath, key.length > 1 ? key : undefined],
    [`${ownerPath}.short`, short],
    ...listAliasFields(ownerPath, aliases),
  ];
}

function listCommandNameFields(ownerPath: string, { name, aliases }: CommandDescription): FieldEntry[] {
  return [[`${ownerPath}.name`, name], ...listAliasFields(ownerPath, aliases)];
}

function checkUniqueValues(fields: readonly FieldEntry[]): void {
  const pathsByValue = new Map<string | undefined, string>();
  for (const [fieldPath, value] of fields) {
    if (value !== undefined && pathsByValue.has(value))
      throw new TypeError(
        `${fieldPath} must differ from ${pathsByValue.get(value)}, got ${describeValue(value)} for both`,
      );
    pathsByValue.set(value, fieldPath);
  }
}

/**
 * Throws a `TypeError` if a variadic positional is not the last, or if a required positional follows an optional one,
 * because `positionals` are filled in order.
 */
function checkPositionalOrder(name: string, positionals: readonly PositionalDescription[]): void {
  for (const [index, { required }] of positionals.entries()) {
    const previous = positionals[index - 1];
    if (previous?.variadic)
      throw new TypeError(`${name}[${index - 1}].variadic must be false except on the last positional, got true`);
    if (previous && required && !previous.required)
      throw new TypeError(`${name}[${index}].required must be false after an optional positional, got true`);
  }
}

export function checkDescription(rootDescription: CommandDescription): void {
  const countCommands = createCommandCounter();
  const checkCommand = (name: string, description: CommandDescription, parentPath: readonly string[]): void => {
    checkCommandFields(name, description);
    const { options = {}, positionals = [], commands = [] } = description;
    const path = [...parentPath, description.name];
    countCommands(path, commands.length);
    checkPositionalOrder(`${name}.positionals`, positionals);
    for (const [index, command] of commands.entries()) checkCommand(`${name}.commands[${index}]`, command, path);
    const flags = Object.entries(options).flatMap(([key, option]) =>
      listFlagFields(`${name}.options.${key}`, key, option),
    );
    checkUniqueValues(flags);
    checkUniqueValues(
      commands.flatMap((command, index) => listCommandNameFields(`${name}.commands[${index}]`, command)),
    );
  };
  checkCommand('description', rootDescription, []);
}
