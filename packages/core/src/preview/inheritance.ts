// Runs in the process of a program that has stand-alone executables. Describes the options that each executable
// inherits from its ancestor commands.

import fs from 'node:fs';
import type { CommandSpec } from '../command-spec.ts';
import { EMPTY_PAGE_TEXTS } from '../declarations/base-declarations.ts';
import type { DeclaredOption } from '../declarations/declarations.ts';
import { listOptionFlags } from '../declarations/flags.ts';
import { getVisibleOptions } from '../model/option-groups.ts';
import { listOptionRequirements } from '../model/requirements.ts';
import { isSecret } from '../secrets/secret-options.ts';
import { buildTreeWithInheritance } from './inherited-pages.ts';
import { extendSpecWithInheritance } from './inherited-spec.ts';
import type { Inheritance, InheritedOption, PreviewRequest } from './request.ts';

/** Returns the `Inheritance` of this process, or `undefined` in the root program. */
export function readInheritance({ inheritanceFile }: PreviewRequest): Inheritance | undefined {
  return inheritanceFile === undefined ? undefined : JSON.parse(fs.readFileSync(inheritanceFile, 'utf8'));
}

function toInheritedOption(option: DeclaredOption, spec: CommandSpec, isVisible: boolean): InheritedOption {
  const { keys, arity, required, typedBefore, joinedForm, optionalValue = false, repeatable = false } = option;
  const { joined = false, isGreedy = false } = option;
  const { placeholder = option.placeholder, env } = spec.optionConfigs.get(option) ?? {};
  const valueSyntax = { arity, optionalValue, repeatable, joined, isGreedy, placeholder, joinedForm };
  return {
    declaration: { ...valueSyntax, keys, flags: listOptionFlags(option), required, typedBefore, hidden: !isVisible },
    config: { secret: isSecret(option, spec) || undefined, env },
  };
}

/**
 * Creates the `Inheritance` of one executable. `localSpec` is the spec that it would have as a subcommand in this
 * process. `consumedFlags` maps each flag that this process removes from the executable's arguments to whether it takes
 * a value.
 */
export function createInheritance(
  request: PreviewRequest,
  localSpec: CommandSpec,
  consumedFlags: ReadonlyMap<string, boolean>,
): Inheritance {
  const parentInheritance = readInheritance(request);
  const page = buildTreeWithInheritance(
    { spec: localSpec, pageTexts: EMPTY_PAGE_TEXTS, children: [] },
    parentInheritance,
  );
  const spec = parentInheritance ? extendSpecWithInheritance(localSpec, parentInheritance).spec : localSpec;
  const { path, helpOption, settings } = spec.declarations;
  const options = spec.declarations.options.filter(option => option.inherited && option !== helpOption);
  const visibleOptions = getVisibleOptions(spec);
  const requirements = listOptionRequirements(
    options.filter(option => visibleOptions.has(option)),
    spec,
  );
  return {
    path,
    options: options.map(option => toInheritedOption(option, spec, visibleOptions.has(option))),
    alternatives: requirements
      .filter(requirement => requirement.length > 1)
      .map(requirement => requirement.map(option => options.indexOf(option))),
    consumedFlags: [
      ...consumedFlags,
      ...(parentInheritance?.consumedFlags ?? []).filter(([flag]) => !consumedFlags.get(flag)),
    ],
    optionGroups: page.optionGroups
      .map(group => ({ ...group, options: group.options.filter(row => row.inherited) }))
      .filter(group => group.options.length > 0),
    constraints: page.constraints,
    showGlobalOptions: settings.showGlobalOptions,
  };
}
