// Generates the description of an option that is an alias for other options, if the author wrote none.

import type { CommandSpec } from '../command-spec.ts';
import type { Declarations, DeclaredOption, FlagSyntax } from '../declarations/declarations.ts';
import { getPrimaryForm } from '../declarations/flags.ts';
import { formatLabel } from '../i18n/labels.ts';
import { formatMaskedValue, isConfidential } from '../secrets/secret-options.ts';
import { MASK } from '../text/credential-text.ts';

function getDefaultSpelling(target: DeclaredOption, value: unknown, { negationPrefix }: Declarations): FlagSyntax {
  const flag = getPrimaryForm(target);
  const prefix = target.negation ?? negationPrefix;
  if (value === true) return { flag };
  if (value === false && prefix) return { flag: flag.replace(/^-+/, () => `--${prefix}`) };
  return { flag, joiner: Array.isArray(value) ? ' ' : '=' };
}

/** Returns the command-line arguments that set `target` to `value`, or `undefined` if no arguments can. */
function formatOptionAssignment(target: DeclaredOption, value: unknown, spec: CommandSpec): string | undefined {
  if (isConfidential(value, target, spec)) return `${getPrimaryForm(target)}=${MASK}`;
  if (Array.isArray(value) && target.arity === 1) {
    return value.map(item => formatOptionAssignment(target, item, spec)).join(' ');
  }
  const spelling = target.findFlagSyntax
    ? target.findFlagSyntax(value)
    : getDefaultSpelling(target, value, spec.declarations);
  return spelling?.joiner ? spelling.flag + spelling.joiner + formatMaskedValue(value, target, spec) : spelling?.flag;
}

/**
 * Returns a description such as `Alias for --format=long --no-color`, or `''` if one of the values that `option` sets
 * cannot be expressed as arguments.
 */
export function describeAliasOption(option: DeclaredOption, spec: CommandSpec): string {
  const { aliasOptions, declarations } = spec;
  const impliedValues = Object.entries(option.implies ?? {}).flatMap(([name, value]) => {
    const target = declarations.find(name);
    return target ? [[target, value] as const] : [];
  });
  const assignments = [...(aliasOptions.get(option) ?? []), ...impliedValues].map(([target, value]) =>
    formatOptionAssignment(target, value, spec),
  );
  return assignments.length > 0 && assignments.every(assignment => assignment?.trim())
    ? formatLabel(declarations.labels.aliasFor, assignments.join(' '))
    : '';
}
