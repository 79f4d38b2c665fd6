// Validates the `config` argument of `configureCommand`.

import {
  type Check,
  checkBoolean,
  checkDeprecated,
  checkRecord,
  checkString,
  createArrayCheck,
  createCheck,
  createFieldsCheck,
  createRecordCheck,
  createRequiredFieldsCheck,
  throwInvalidValue,
} from '@colonnade/formatter';
import { type CommandConfig, checkExtraRow, type OptionConfig } from './command-config.ts';
import { checkConstraint } from './constraint.ts';
import { checkExamples } from './examples.ts';
import { checkHelpSettings, checkHints } from './settings.ts';

const checkNames: Check = createArrayCheck(checkString);

export function isValidEnvName(value: unknown): value is string {
  return typeof value === 'string' && /^[^\s=]+$/.test(value);
}

function checkTopics(name: string, value: unknown): void {
  createRecordCheck(createRequiredFieldsCheck({ summary: checkString, text: checkString }))(name, value);
  const invalidName = Object.keys(value as object).find(key => !/^[^\s-]\S*$/.test(key));
  if (invalidName !== undefined)
    throwInvalidValue(`each name in ${name}`, 'one word that does not start with a dash', invalidName);
}

export const OPTION_CHECKS: Record<keyof OptionConfig, Check> = {
  placeholder: checkString,
  secret: checkBoolean,
  env: createCheck('the name of an environment variable', isValidEnvName),
  choices: createRecordCheck(checkString),
  aliasFor: checkRecord,
  deprecated: checkDeprecated,
  longOnly: checkBoolean,
  hints: checkHints,
};

const GROUP_CHECKS = { options: checkNames, help: checkString, constraint: checkConstraint, hidden: checkBoolean };
const SECTION_CHECKS = { commands: checkNames, sorted: checkBoolean, help: checkString };

export const CONFIG_CHECKS: Record<keyof CommandConfig, Check> = {
  settings: checkHelpSettings,
  description: checkString,
  groups: createRecordCheck(createFieldsCheck(GROUP_CHECKS)),
  sections: createArrayCheck(createRequiredFieldsCheck({ title: checkString }, SECTION_CHECKS)),
  section: checkString,
  topics: checkTopics,
  extraSections: createArrayCheck(
    createRequiredFieldsCheck({ title: checkString, rows: createArrayCheck(checkExtraRow) }, { help: checkString }),
  ),
  examples: checkExamples,
  constraints: createArrayCheck(createRequiredFieldsCheck({ constraint: checkConstraint, options: checkNames })),
  options: createRecordCheck(createFieldsCheck(OPTION_CHECKS)),
};

export const checkCommandConfig: Check = createFieldsCheck(CONFIG_CHECKS);
