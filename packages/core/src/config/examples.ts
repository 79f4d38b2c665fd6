// Validates and normalizes the formats in which an author can specify a usage example.

import {
  type Check,
  checkString,
  createArrayCheck,
  createRequiredFieldsCheck,
  throwInvalidValue,
} from '@colonnade/formatter';
import type { ExampleHelp } from '../command-help.ts';

/** A usage example: a command line, optionally with a description. */
export type Example =
  | string
  | readonly [command: string, description?: string]
  | { readonly command: string; readonly description?: string | undefined };

const checkExample: Check = (name, value) => {
  if (typeof value === 'string') return;
  if (!Array.isArray(value))
    createRequiredFieldsCheck({ command: checkString }, { description: checkString })(name, value);
  else if (value.length < 1 || value.length > 2) throwInvalidValue(name, '[command] or [command, description]', value);
  else createArrayCheck(checkString)(name, value);
};

export const checkExamples: Check = createArrayCheck(checkExample);

export function normalizeExample(example: Example): ExampleHelp {
  if (typeof example === 'string') return { command: example, description: '' };
  const [command, description = ''] = 'command' in example ? [example.command, example.description] : example;
  return { command, description };
}
