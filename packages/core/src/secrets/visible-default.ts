// Hides secret defaults. An author's description of a default is often built from the value itself, and must then be
// hidden too.

import { getEnvVar } from '@colonnade/formatter';
import { findEnvCredentials } from '../declarations/credentials.ts';
import type { DeclaredOption } from '../declarations/declarations.ts';
import { listOptionEnvNames } from '../declarations/environment-variables.ts';
import { isPlainObject } from '../declarations/values.ts';
import { collectValueTexts, createSecretMask, MAX_MASK_DEPTH, MIN_DISTINCTIVE_LENGTH } from './mask.ts';
import { getHiddenValues, maskSecretProperties, type SecretSpec } from './secret-options.ts';

/**
 * Returns whether `value` consists only of primitives, arrays and plain objects. The string form of any other value is
 * unknown.
 */
function isPlainData(value: unknown, depth = 0): boolean {
  if (!Array.isArray(value) && !isPlainObject(value)) return Object(value) !== value;
  return depth < MAX_MASK_DEPTH && Object.values(value).every(item => isPlainData(item, depth + 1));
}

/** Returns whether `description` may reveal any part of `secrets`. Returns `true` if that cannot be determined. */
function mayRevealSecret(description: string, secrets: readonly unknown[]): boolean {
  if (!secrets.every(secret => isPlainData(secret))) return true;
  const overlaps = (text: string): boolean => description.includes(text) || text.includes(description);
  return (
    collectValueTexts(secrets).filter(Boolean).some(overlaps) ||
    createSecretMask(secrets, []).applyToText(description) !== description
  );
}

/** Returns `option` with its `default` and `defaultDescription` reduced to what a page may show. */
export function withVisibleDefault(option: DeclaredOption, spec: SecretSpec): DeclaredOption {
  const hiddenValues = getHiddenValues(option, spec);
  const maskedDefault = maskSecretProperties(option.default, option, spec);
  const containsSecret = hiddenValues === 'all' || maskedDefault !== option.default;
  const showsDefault = hiddenValues === 'none' || hiddenValues === 'embedded';
  if (showsDefault && !containsSecret) return option;

  const description = String(option.defaultDescription ?? '');
  // A short value such as `1` would match many harmless descriptions, so it is ignored unless the option contains a
  // secret.
  const envValues = listOptionEnvNames(option, spec)
    .map(name => getEnvVar(name))
    .filter(value => containsSecret || value.length >= MIN_DISTINCTIVE_LENGTH);
  const sensitiveValues = containsSecret
    ? [option.default, option.choices, ...envValues, ...findEnvCredentials([description])]
    : envValues;
  return {
    ...option,
    default: showsDefault ? maskedDefault : undefined,
    defaultDescription:
      description !== '' && mayRevealSecret(description, sensitiveValues) ? null : option.defaultDescription,
  };
}
