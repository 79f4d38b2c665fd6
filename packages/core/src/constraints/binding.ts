import type { Constraint, ConstraintRule, MessageContext } from '../config/constraint.ts';
import {
  type Declarations,
  type DeclaredOption,
  type Layer,
  type StoredValue,
  selectOptionOrNegation,
} from '../declarations/declarations.ts';
import { getPrimaryForm } from '../declarations/flags.ts';
import type { Group } from '../declarations/groups.ts';
import { createConfigError, findConfiguredOption } from '../declarations/unknown-names.ts';
import { formatMaskedValue, type SecretSpec } from '../secrets/secret-options.ts';

/** A constraint whose option names have been resolved to the options of one command. */
export interface BoundConstraint {
  readonly rule: ConstraintRule;
  readonly options: readonly DeclaredOption[];
  /** The options that the constraint's config and its conditions refer to, keyed by the name used there. */
  readonly optionsByName: ReadonlyMap<string, DeclaredOption>;
  readonly group?: Group;
  /**
   * Looks up an option for a `defineCondition` test, whose option names are known only when it runs. Returns
   * `undefined` if the command has no option `name`.
   */
  find(name: string): DeclaredOption | undefined;
}

export function createMessageContext({ optionsByName, options }: BoundConstraint, spec: SecretSpec): MessageContext {
  return {
    // This is a getter, so that the translations are not loaded unless a constraint fails.
    get labels() {
      return spec.declarations.labels;
    },
    optionCount: options.length,
    show: (name, value) => formatMaskedValue(value, optionsByName.get(name) as DeclaredOption, spec),
  };
}

export function formatConstraintHelp(constraint: BoundConstraint, spec: SecretSpec): string {
  const formatFlag = (name: string): string => getPrimaryForm(constraint.optionsByName.get(name) as DeclaredOption);
  return constraint.rule.help(formatFlag, createMessageContext(constraint, spec));
}

/**
 * Returns the first of `options` for each stored value. Options that share a stored value are always set together, so
 * they count as one.
 */
export function deduplicateByStoredValue(options: Iterable<DeclaredOption>): DeclaredOption[] {
  const optionsByValue = new Map<StoredValue, DeclaredOption>();
  for (const option of options) if (!optionsByValue.has(option.value)) optionsByValue.set(option.value, option);
  return [...optionsByValue.values()];
}

/**
 * Binds `constraint` to the options called `names`. Returns `undefined` if this command lacks one of them.
 * `configLocation` identifies the config entry in error messages.
 */
function bindConstraint(
  declarations: Declarations,
  layer: Layer,
  configLocation: string,
  constraint: Constraint,
  names: readonly string[],
): BoundConstraint | undefined {
  const { rule } = constraint;
  const optionsByName = new Map<string, DeclaredOption>();
  const find = (name: string): DeclaredOption | undefined => {
    const option = findConfiguredOption(declarations, layer, configLocation, name);
    // The parser fills a command's positionals only when that command itself runs, so a parent's positional does not
    // count.
    return !option || (layer.inherited && layer.wasPositional(option))
      ? undefined
      : selectOptionOrNegation(option, name);
  };
  for (const name of [...names, ...rule.names]) {
    const option = find(name);
    if (!option) return undefined;
    optionsByName.set(name, option);
  }
  return {
    rule,
    optionsByName,
    find,
    options: deduplicateByStoredValue(names.map(name => optionsByName.get(name) as DeclaredOption)),
  };
}

export function assertSatisfiable(spec: SecretSpec, constraint: BoundConstraint): void {
  const { declarations } = spec;
  const { options } = constraint;
  // A default value, or `--no-x` for a boolean, satisfies the parser's `required` check without setting the option.
  const isAlwaysSet = (option: DeclaredOption): boolean =>
    option.required && option.default === undefined && option.type !== 'boolean';
  const alwaysSetOptions = options.filter(option => option.parameter?.required || isAlwaysSet(option));
  const rule = findUnsatisfiableRule(constraint.rule, options.length, alwaysSetOptions.length);
  if (!rule) return;
  const formatOptionList = (listedOptions: readonly DeclaredOption[]): string =>
    listedOptions.map(getPrimaryForm).join(', ');
  const help = formatConstraintHelp({ ...constraint, rule }, spec);
  const reason =
    alwaysSetOptions.length > 0
      ? `, because ${declarations.parserName} requires ${formatOptionList(alwaysSetOptions)}`
      : '';
  throw createConfigError(
    declarations,
    `${help ? `"${help}"` : 'a hidden constraint'} cannot be satisfied by {${formatOptionList(options)}}${reason}`,
  );
}

/** Returns the bound constraints from the `constraints` key of every config. Group constraints are not included. */
export function resolveConstraints(declarations: Declarations): BoundConstraint[] {
  return declarations.layers.flatMap(layer =>
    layer.configs
      .flatMap(config => config.constraints ?? [])
      .flatMap(({ constraint, options }) => {
        if (options.length === 0)
          throw createConfigError(declarations, 'constraints: options must contain at least one option name, got []');
        return bindConstraint(declarations, layer, 'constraints', constraint, options) ?? [];
      }),
  );
}

/**
 * Binds the constraints of `group`. They apply to the members that the group has in this command, because the group's
 * heading shows them for those members.
 */
export function resolveGroupConstraints(declarations: Declarations, group: Group): BoundConstraint[] {
  return group.constraints.flatMap(({ layer, constraint }) => {
    const boundConstraint = bindConstraint(declarations, layer, `the constraint of "${group.title}"`, constraint, []);
    const isApplicable = group.members.size > 0 && !(layer.inherited && group.hasMissingMember);
    // A subcommand may redeclare a member in a group with the same title. Each command's constraint then counts the
    // option that was declared in that command.
    const options = [...group.constrainedOptions].map(member => {
      const layerOption = layer.find(member.name);
      return layerOption?.name === member.name && group.constrainedOptions.has(layerOption) ? layerOption : member;
    });
    return boundConstraint && isApplicable
      ? [{ ...boundConstraint, options: deduplicateByStoredValue(options), group }]
      : [];
  });
}

/**
 * Returns `rule` or the first of its branches that can never be satisfied by `totalCount` options, of which
 * `alwaysSetCount` are always set.
 */
function findUnsatisfiableRule(
  rule: ConstraintRule,
  totalCount: number,
  alwaysSetCount: number,
): ConstraintRule | undefined {
  const possibleCounts = Array.from(
    { length: totalCount - alwaysSetCount + 1 },
    (_, extraCount) => alwaysSetCount + extraCount,
  );
  if (!possibleCounts.some(count => rule.admits(count, totalCount))) return rule;
  return rule.branches.map(branch => findUnsatisfiableRule(branch, totalCount, alwaysSetCount)).find(Boolean);
}
