import type { ConstraintHelp } from '../command-help.ts';
import type { CommandSpec } from '../command-spec.ts';
import { formatConstraintHelp } from '../constraints/binding.ts';
import type { Declarations, DeclaredOption } from '../declarations/declarations.ts';
import { getPrimaryForm } from '../declarations/flags.ts';
import { formatLabel } from '../i18n/labels.ts';

/**
 * Formats the option `name` of a conflict or an implication for display. A numeric `name` means at least that many
 * positional arguments.
 */
export function formatRelationOperand(name: string, { find, labels }: Declarations): string {
  const option = find(name);
  if (option) return getPrimaryForm(option);
  return /^\d+$/.test(name) ? formatLabel(labels.orMoreArguments, name) : `--${name}`;
}

/**
 * Returns the rows for the constraints that no group heading shows, followed by the parser's conflicts and
 * implications.
 */
export function readConstraints(spec: CommandSpec, visibleOptions: ReadonlySet<DeclaredOption>): ConstraintHelp[] {
  const { find, conflicts = [], implications = [], labels } = spec.declarations;
  const canMention = (option: DeclaredOption): boolean =>
    visibleOptions.has(option) || (!option.documented && !option.hidden);
  const rows = new Map<string, ConstraintHelp>();
  const addRow = (options: readonly string[], help: string): void => {
    const key = `${options.toSorted().join()} ${help}`;
    if (help && !rows.has(key)) rows.set(key, { options, help });
  };
  for (const constraint of spec.constraints) {
    const isVisible = [...constraint.options, ...constraint.optionsByName.values()].every(canMention);
    if (isVisible && !constraint.group)
      addRow(constraint.options.map(getPrimaryForm), formatConstraintHelp(constraint, spec));
  }

  const formatOperand = (name: string): string | undefined => {
    const option = find(name);
    return option && !canMention(option) ? undefined : formatRelationOperand(name, spec.declarations);
  };
  for (const pair of conflicts) {
    const [firstForm, secondForm] = pair.map(formatOperand);
    if (firstForm && secondForm) addRow([firstForm, secondForm], labels.mutuallyExclusive);
  }
  for (const { name, ifAbsent, other, excludes } of implications) {
    const [firstForm, secondForm] = [name, other].map(formatOperand);
    if (!firstForm || !secondForm) continue;
    const help = formatLabel(excludes ? labels.excludes : labels.requires, secondForm);
    addRow([firstForm], ifAbsent ? formatLabel(labels.ifAbsent, help) : help);
  }
  return [...rows.values()];
}
