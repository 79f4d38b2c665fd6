// Formats the command-line syntax of options and positionals.
import type { DeclaredOption, Parameter } from './declarations.ts';

/** Formats a parameter with the given `names`, such as `<file|path>` or `[files...]`. */
export function formatParameter(
  { required, variadic }: Pick<Parameter, 'required' | 'variadic'>,
  names: readonly string[],
): string {
  const content = names.join('|') + (variadic ? '...' : '');
  return required ? `<${content}>` : `[${content}]`;
}

export function formatOptionFlag(option: DeclaredOption, name: string): string {
  // The parser reads `-1` as a negative number, unless `1` is the name of a boolean option.
  const isShort = name.length === 1 && (option.type === 'boolean' || !/\d/.test(name));
  return (isShort ? '-' : '--') + name;
}

/** Returns `flags` with the short ones before the long ones. */
export function sortFlags(flags: readonly string[]): string[] {
  if (flags.length === 1) return [...flags];
  return flags.toSorted((a, b) => Number(a.startsWith('--')) - Number(b.startsWith('--')));
}

/** Returns the flags of `option`, with short flags before long flags. */
export function listOptionFlags(option: DeclaredOption): string[] {
  return sortFlags(option.flags ?? option.names.map(name => formatOptionFlag(option, name)));
}

/** Returns the flags of `option` or, for a positional, its usage syntax, such as `<file>`. */
export function listOptionForms(option: DeclaredOption): string[] {
  const { names, parameter, hasFlags } = option;
  if (parameter)
    return [hasFlags || names.length <= parameter.names.length ? parameter.form : formatParameter(parameter, names)];
  if (option.positional) return [option.required ? `<${names.join('|')}>` : names.join('|')];
  return listOptionFlags(option);
}

/** Returns the form that best identifies an option: the first long flag in `forms`, or otherwise the first form. */
export function selectPrimaryForm(forms: readonly string[]): string {
  return forms.find(form => form.startsWith('--')) ?? forms[0] ?? '';
}

export function getPrimaryForm(option: DeclaredOption): string {
  return selectPrimaryForm(listOptionForms(option));
}

/** Formats `option` for an error message, with its alternative forms in parentheses: `--out (-o)`. */
export function formatOptionLabel(option: DeclaredOption): string {
  const primaryForm = getPrimaryForm(option);
  const otherForms = listOptionForms(option).filter(form => form !== primaryForm);
  return otherForms.length > 0 ? `${primaryForm} (${otherForms.join(', ')})` : primaryForm;
}
