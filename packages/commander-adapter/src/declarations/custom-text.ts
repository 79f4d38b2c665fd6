// Reads the custom text from methods of commander's `Help` that the author has overridden, in `configureHelp` or in a
// subclass.

import {
  type CustomRowText,
  combineResources,
  formatCommandLineValue,
  type HiddenValues,
  hasCredentialInDefault,
  maskEmbeddedCredentials,
  replaceField,
} from '@colonnade/core';
import { callGetter, findOriginalPrototype, isOriginalMethod } from '../internals/command.ts';
import { toPrivateCommand } from '../internals/private.ts';
import type { Argument, Command, Help, Option } from '../internals/types.ts';

type RowMethod = `${'option' | 'argument' | 'subcommand'}${'Term' | 'Description'}`;

/**
 * Converts a string or number to a string, and any other `value` to `''`. commander does not validate its text
 * parameters, and authors pass `null`, or a parser instead of a description.
 */
export function toText(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

const FIELDS_TO_HIDE = {
  none: [],
  embedded: [],
  default: ['defaultValue', 'defaultValueDescription'],
  all: ['defaultValue', 'defaultValueDescription', 'argChoices', 'presetArg'],
} as const;

/**
 * Temporarily removes `hiddenValues` from `target`, or masks any password embedded in its default. Disposing the result
 * restores the fields.
 */
export function hideValues(target: Option | Argument, hiddenValues: HiddenValues): Disposable {
  const value = target.defaultValue;
  if (hiddenValues === 'embedded' && hasCredentialInDefault({ default: value })) {
    const masked = typeof value === 'string' ? maskEmbeddedCredentials(value) : formatCommandLineValue(value);
    return replaceField(target, 'defaultValue', masked);
  }
  return combineResources(FIELDS_TO_HIDE[hiddenValues].map(field => replaceField(target as Option, field, undefined)));
}

function callCustomMethod(helper: Help, methodName: RowMethod, item: object): string | undefined {
  return isOriginalMethod(helper, methodName) ? undefined : toText(helper[methodName](item as never));
}

/**
 * Returns the custom term for `item`. A term equal to commander's default is ignored, so that Colonnade can align it
 * with the other terms.
 */
function readCustomTerm(helper: Help, methodName: RowMethod, item: object): string | undefined {
  const term = callCustomMethod(helper, methodName, item)?.trim();
  if (!term) return undefined;
  const originalPrototype = findOriginalPrototype(helper, methodName) as Help;
  return term === originalPrototype[methodName].call(helper, item as never) ? undefined : term;
}

export function readCustomRowText(
  helper: Help,
  kind: 'option' | 'argument' | 'subcommand',
  item: object,
): CustomRowText {
  return {
    term: readCustomTerm(helper, `${kind}Term`, item),
    text: callCustomMethod(helper, `${kind}Description`, item),
  };
}

/**
 * Returns the custom text for the row of `target`. The author's methods may quote a default or a choice, so
 * `hiddenValues` are removed while they run.
 */
export function readRedactedRowText(
  helper: Help,
  kind: 'option' | 'argument',
  target: Option | Argument,
  hiddenValues: HiddenValues,
): CustomRowText {
  if (isOriginalMethod(helper, `${kind}Term`) && isOriginalMethod(helper, `${kind}Description`)) return {};
  using _hiddenValues = hideValues(target, hiddenValues);
  return readCustomRowText(helper, kind, target);
}

export function hasCustomOptionMethods(helper: Help): boolean {
  return !isOriginalMethod(helper, 'optionTerm') || !isOriginalMethod(helper, 'optionDescription');
}

/** Returns the description for the page of `command`, or its summary if it has no description. */
export function readPageDescription(command: Command, helper: Help): string {
  const description = toText(helper.commandDescription(command));
  return description || (isOriginalMethod(helper, 'commandDescription') ? toText(callGetter(command, 'summary')) : '');
}

/** Returns the author's custom usage line without the `Usage:` label, or `undefined` if there is none. */
export function readCustomUsage(command: Command, helper: Help, path: readonly string[]): string | undefined {
  if (!isOriginalMethod(helper, 'commandUsage')) return toText(helper.commandUsage(command));
  const isCustom = toPrivateCommand(command)._usage || !isOriginalMethod(command, 'usage');
  return isCustom ? `${path.join(' ')} ${toText(command.usage())}` : undefined;
}
