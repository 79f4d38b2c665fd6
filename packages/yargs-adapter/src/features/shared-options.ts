// yargs copies every global option into the tables of each command. A tree keeps one record for all equal copies.

import type { DeclaredOption } from '@colonnade/core';
import type { LinkedNames } from '../declarations/option-names.ts';
import type { Host } from '../internals/host.ts';

function isSameList(a: unknown, b: unknown): boolean {
  return (
    Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((item, index) => Object.is(item, b[index]))
  );
}

interface InternedOption {
  readonly option: DeclaredOption;
  readonly fieldCount: number;
}

function isSameOption({ option: earlier, fieldCount }: InternedOption, option: DeclaredOption): boolean {
  const fields = Object.keys(option) as (keyof DeclaredOption)[];
  return (
    fields.length === fieldCount &&
    fields.every(field =>
      field === 'value'
        ? isSameList((earlier.value as LinkedNames).names, (option.value as LinkedNames).names)
        : field in earlier && (Object.is(earlier[field], option[field]) || isSameList(earlier[field], option[field])),
    )
  );
}

/** Creates the function that replaces an inherited option with an equal one from an earlier command, if there is one. */
export function createOptionInterner(host: Host): (option: DeclaredOption) => DeclaredOption {
  // The spellings of a name depend on the parser configuration, which a builder may replace.
  const optionsByConfiguration = new Map<object, Map<string, InternedOption>>();
  return option => {
    // Options that store one value are recognised by the identity of `value`, so none of them can be replaced alone.
    if (!option.inherited || (option.value as LinkedNames).options.length > 1) return option;
    const optionsByName = optionsByConfiguration.getOrInsertComputed(host.getParserConfiguration(), () => new Map());
    const earlier = optionsByName.get(option.name);
    if (earlier && isSameOption(earlier, option)) return earlier.option;
    optionsByName.set(option.name, { option, fieldCount: Object.keys(option).length });
    return option;
  };
}
