import type { OptionState } from '../config/constraint.ts';
import { type Argv, type DeclaredOption, type StoredValue, withJoinedNegations } from '../declarations/declarations.ts';
import { formatOptionLabel } from '../declarations/flags.ts';
import { findParsedValue, isEnabledValue, isEquivalentToFlag } from '../declarations/values.ts';
import type { SecretSpec } from '../secrets/secret-options.ts';
import { type BoundConstraint, createMessageContext } from './binding.ts';
import type { ImpliedValues, ValueSources } from './implied-values.ts';

type ConstraintSpec = SecretSpec & { readonly constraints: readonly BoundConstraint[] };

/**
 * Returns each option `--x` whose constraint also includes `--no-x`. In such a constraint, each of the two flags counts
 * as set if it is on the command line, although the later flag overrides the earlier one.
 */
function listOptionsPairedWithNegation({ constraints, declarations }: ConstraintSpec): DeclaredOption[] {
  return constraints.flatMap(({ options }) => {
    const names = new Set(options.map(option => option.name));
    return options.filter(option => names.has((declarations.negationPrefix ?? 'no-') + option.name));
  });
}

/**
 * Records which options are set at the time of the call. Returns a function that checks the constraints against that
 * record and the values in `argv`, and returns the error message of the first violation.
 */
export function createViolationFinder(
  spec: ConstraintSpec,
  { getProvidedValue, hasFlag }: Omit<ValueSources, 'getCommandLineValue'>,
  implied?: ImpliedValues,
): (argv: Argv) => string | undefined {
  const isSet = (option: DeclaredOption): boolean => isEnabledValue(getProvidedValue(option));
  const options = withJoinedNegations(spec.declarations.options);
  const setValues = new Set(
    [...options.filter(isSet), ...listOptionsPairedWithNegation(spec).filter(hasFlag)].map(option => option.value),
  );
  for (const [option, value] of implied?.values ?? []) {
    if (isEquivalentToFlag(option, value)) setValues.add(option.value);
    else setValues.delete(option.value);
  }
  return argv => implied?.conflictMessage ?? findFirstViolation(spec, setValues, argv);
}

function findFirstViolation(spec: ConstraintSpec, setValues: ReadonlySet<StoredValue>, argv: Argv): string | undefined {
  const getState = (option: DeclaredOption): OptionState => ({
    name: option.name,
    label: formatOptionLabel(option),
    isSet: setValues.has(option.value),
    value: findParsedValue(argv, option.value.spellings),
  });
  for (const constraint of spec.constraints) {
    const { rule, options, find } = constraint;
    let isApplicable = true;
    const getStateByName = (name: string): OptionState => {
      const option = find(name);
      if (option) return getState(option);
      isApplicable = false;
      return { name, label: name, isSet: false, value: undefined };
    };
    const message = rule.check(options.map(getState), getStateByName, createMessageContext(constraint, spec));
    if (isApplicable && message !== undefined) return message;
  }
  return undefined;
}
