// Handles a parser that cannot be hooked: it lacks a private member that its adapter requires, as a later version may,
// or its object cannot be modified.

import { debuglog } from 'node:util';

export interface MissingMember {
  readonly parserName: string;
  /**
   * The name of the missing private member. Absent if no member is missing, but the parser's methods cannot be
   * replaced.
   */
  readonly name?: string;
}

/**
 * Returns a `MissingMember` without a `name` if `parser` is not extensible (sealed or frozen) or has a non-configurable
 * method.
 */
export function findUnreplaceableMethods(parserName: string, parser: object): MissingMember | undefined {
  const isNonConfigurableMethod = ({ value, configurable }: PropertyDescriptor): boolean =>
    typeof value === 'function' && !configurable;
  const isModifiable =
    Object.isExtensible(parser) &&
    !Object.values(Object.getOwnPropertyDescriptors(parser)).some(isNonConfigurableMethod);
  return isModifiable ? undefined : { parserName };
}

export function describeMissingMember({ parserName, name }: MissingMember): string {
  if (!name)
    return `the methods of this ${parserName} object cannot be replaced; call withHelp on it before it is sealed`;
  return `this version of ${parserName} lacks the private member ${name}, and may need a later release of Colonnade`;
}

/**
 * Throws if a member is missing and `requiredFeature`, such as a constraint or a secret, depends on it. If
 * `requiredFeature` is `undefined`, the program can continue without the member.
 */
export function assertFeatureSupported(
  missingMember: MissingMember | undefined,
  requiredFeature: string | undefined,
): void {
  if (missingMember && requiredFeature)
    throw new Error(`Colonnade cannot provide "${requiredFeature}": ${describeMissingMember(missingMember)}`);
}

/** Logs why the parser keeps its built-in help. The message is printed only with `NODE_DEBUG=colonnade`. */
export function logFallback(missingMember: MissingMember): void {
  debuglog('colonnade')(`using the parser's built-in help: ${describeMissingMember(missingMember)}`);
}
