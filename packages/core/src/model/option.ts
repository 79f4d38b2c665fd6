import { assignDefined, omitUndefinedValues } from '@colonnade/formatter';
import type { ChoiceHelp, OptionHelp } from '../command-help.ts';
import type { CommandSpec } from '../command-spec.ts';
import type { OptionConfig } from '../config/command-config.ts';
import { createDisabledHints } from '../config/settings.ts';
import type { DeclaredOption } from '../declarations/declarations.ts';
import { listOptionEnvNames } from '../declarations/environment-variables.ts';
import { formatParameter, listOptionFlags, listOptionForms } from '../declarations/flags.ts';
import { formatMaskedValue, getHiddenValues, isPublic, isSecret } from '../secrets/secret-options.ts';
import { withVisibleDefault } from '../secrets/visible-default.ts';
import { maskEmbeddedCredentials } from '../text/embedded-credentials.ts';
import { getVisibleDescription } from '../text/paragraphs.ts';
import { stripSourceIndent } from '../text/source-indent.ts';
import { formatCommandLineValue, isEventEmitter, toJsonValue, truncateValueText } from '../text/value-format.ts';
import { describeAliasOption } from './alias-description.ts';
import { formatWithShortPaths } from './short-paths.ts';
import { extractPlaceholderName, withVariadicSuffix } from './value-syntax.ts';

const EMPTY_OPTION_CONFIG: OptionConfig = {};

/**
 * Formats `items` as command-line values: `a b` if one flag takes all of them, and `a, b` if each needs its own flag.
 */
function formatListValue(
  items: readonly unknown[],
  arity: DeclaredOption['arity'],
  format: typeof formatCommandLineValue,
): string {
  if (arity === 'many') return format(items);
  const itemsPerFlag = Math.max(1, arity);
  let text = '';
  for (let index = 0; index < items.length && truncateValueText(text) === text; index += itemsPerFlag) {
    text += (index > 0 ? ', ' : '') + format(items.slice(index, index + itemsPerFlag));
  }
  return truncateValueText(text);
}

/**
 * Returns whether the default `value` tells the user no more than having no default would. A `Map` or `Set` counts as
 * empty, because it serializes to `{}` in JSON.
 */
function isEmptyDefault(value: unknown): boolean {
  return (
    (toJsonValue(value) ?? undefined) === undefined ||
    isEventEmitter(value) ||
    (typeof value === 'object' && formatCommandLineValue(value) === '{}')
  );
}

function formatDefaultValue(declaration: DeclaredOption, positional: boolean, spec: CommandSpec): string | undefined {
  const option = withVisibleDefault(declaration, spec);
  const { defaultDescription } = option;
  // A boolean flag is assumed to be off by default, so a default of `false` is not shown.
  const isOff = defaultDescription ? String(defaultDescription) === 'false' : option.default === false;
  if (defaultDescription === null || (isOff && option.arity === 0)) return undefined;
  const showsCredentials = isPublic(declaration, spec);
  const format = (value: unknown): string => formatCommandLineValue(value, { showsCredentials });
  const defaultValue = Array.isArray(option.default) ? toJsonValue(option.default) : option.default;
  return formatWithShortPaths(defaultValue, spec.pathScope ?? 'page', value => {
    const descriptionText = String(defaultDescription);
    if (defaultDescription)
      return truncateValueText(showsCredentials ? descriptionText : maskEmbeddedCredentials(descriptionText));
    if (isEmptyDefault(value)) return undefined;
    if (!Array.isArray(value)) return format(value);
    return formatListValue(value, positional ? 'many' : option.arity, format) || undefined;
  });
}

function buildChoiceHelp(option: DeclaredOption, descriptions: Readonly<Record<string, string>>): ChoiceHelp[] {
  const values =
    option.choices.length > 0 ? option.choices.filter(value => value !== undefined) : Object.keys(descriptions);
  if (values.length === 0) return [];
  return [...new Set(values)].map(value => {
    const key = typeof value === 'object' ? formatCommandLineValue(value) : String(value);
    return Object.hasOwn(descriptions, key)
      ? { value: formatCommandLineValue(value), description: stripSourceIndent(descriptions[key] ?? '') }
      : { value: formatCommandLineValue(value) };
  });
}

/**
 * Formats the positional `option`, as in `<file>`. `placeholder` replaces its name, and the signature still determines
 * the brackets.
 */
export function formatPositional(option: DeclaredOption, placeholder: string | undefined): string {
  if (!placeholder) return listOptionForms(option).join();
  const name = extractPlaceholderName(placeholder.replace(/^\[([^[\]]*)\]$/, '<$1>'));
  if (name === undefined && /[<[]/.test(placeholder)) return placeholder;
  const { required, variadic } = option.parameter ?? { required: option.required, variadic: false };
  const displayName = name ?? placeholder;
  return formatParameter({ required, variadic: false }, [variadic ? withVariadicSuffix(displayName) : displayName]);
}

/**
 * Returns `option`, which is both an option and a positional, as its flag row shows it. A required positional does not
 * make the flag required.
 */
function toFlagOption(option: DeclaredOption): DeclaredOption {
  const required = option.required && !option.parameter?.required;
  return { ...option, positional: false, parameter: undefined, required };
}

/**
 * The optional fields of an `OptionHelp`. Those that are `undefined` are removed later, because stored help has no
 * `undefined` values.
 */
type OptionalRowFields = { readonly [Field in keyof OptionHelp]?: OptionHelp[Field] | undefined };

/** Returns the fields that describe the option's default value and environment variables. */
function getValueSourceFields(declaration: DeclaredOption, positional: boolean, spec: CommandSpec): OptionalRowFields {
  const defaultText = formatDefaultValue(declaration, positional, spec);
  // The environment variable that the parser reads sets the flag, not the positional, so a positional's row omits it.
  const [env, ...otherEnv] = listOptionEnvNames(declaration, spec).filter(
    name => !positional || name !== declaration.env,
  );
  return {
    default: defaultText,
    defaultInWords: defaultText !== undefined && declaration.defaultDescription ? true : undefined,
    env: env || undefined,
    otherEnv: otherEnv.length > 0 ? otherEnv : undefined,
  };
}

/** Returns the fields that describe the flag's syntax and the command that it is inherited from. */
function getFlagFields(option: DeclaredOption, optionalValue: boolean, spec: CommandSpec): OptionalRowFields {
  const { declaresBooleanFlags, helpOption, path } = spec.declarations;
  const hidesAllValues = getHiddenValues(option, spec) === 'all';
  return {
    valueName: option.valueName,
    optionalValue: optionalValue || undefined,
    expectsValue: (optionalValue && !option.type && declaresBooleanFlags) || undefined,
    inherited: (option.inherited && option !== helpOption) || undefined,
    builtIn: option.builtIn || undefined,
    shownBy: option.topHelpFlag && !option.builtIn ? `${path[0]} ${option.topHelpFlag}` : undefined,
    repeatable: option.repeatable || undefined,
    joined: option.joined || undefined,
    attached: option.attached || undefined,
    negation: hidesAllValues ? undefined : option.negation,
    preset: hidesAllValues || option.preset === undefined ? undefined : formatMaskedValue(option.preset, option, spec),
  };
}

function getOptionDescription(option: DeclaredOption, spec: CommandSpec): string {
  const isAlias = option.implies || spec.aliasOptions.has(option);
  return getVisibleDescription(option.description) || (isAlias ? describeAliasOption(option, spec) : '');
}

function buildDefaultRow(declaration: DeclaredOption, spec: CommandSpec, kind: 'flags' | 'positional'): OptionHelp {
  const config = spec.optionConfigs.get(declaration) ?? EMPTY_OPTION_CONFIG;
  const { placeholder = declaration.placeholder, deprecated = declaration.deprecated, hints } = config;
  const isSecretOption = isSecret(declaration, spec);
  const option = kind === 'flags' && declaration.positional ? toFlagOption(declaration) : declaration;
  const { positional } = option;
  // An option with a placeholder, described choices or a secret value must take a value.
  const optionalValue =
    Boolean(option.optionalValue) && !(positional || placeholder || config.choices || isSecretOption);
  const choices = isSecretOption ? [] : buildChoiceHelp(option, config.choices ?? {});
  const row: OptionHelp = {
    name: option.name,
    aliases: option.names.slice(1),
    forms: positional ? [formatPositional(option, placeholder)] : listOptionFlags(option),
    positional,
    description: getOptionDescription(declaration, spec),
    arity: positional ? (option.parameter?.variadic ? 'many' : 1) : option.arity,
    required: option.required || Boolean(option.parameter?.required),
    deprecated,
    // The brackets around an optional value already show that it may be empty, so the empty choice is omitted.
    choices: optionalValue ? choices.filter(choice => choice.value !== formatCommandLineValue('')) : choices,
  };
  assignDefined(row, { type: option.type, longOnly: config.longOnly || undefined, hints, placeholder });
  assignDefined(row, getValueSourceFields(declaration, positional, spec));
  return positional ? row : assignDefined(row, getFlagFields(declaration, optionalValue, spec));
}

/**
 * Returns `row` with the author's custom `text` as its description. Such a row has no hints unless `row.hints` enables
 * them. Unless the `default` hint is enabled, its default and preset are removed, so that exports omit them too.
 */
function withCustomText(row: OptionHelp, text: string): OptionHelp {
  const hints = { ...createDisabledHints(), ...omitUndefinedValues(row.hints ?? {}) };
  const { default: _default, defaultInWords: _inWords, preset: _preset, ...rowWithoutValues } = row;
  return { ...(hints.default ? row : rowWithoutValues), description: getVisibleDescription(text), hints };
}

/** Builds the `OptionHelp` row for `declaration`. An option that is also a positional has one row of each `kind`. */
export function buildOptionHelp(
  declaration: DeclaredOption,
  spec: CommandSpec,
  kind: 'flags' | 'positional',
): OptionHelp {
  const row = buildDefaultRow(declaration, spec, kind);
  const { term, text } = declaration.getCustomRowText?.(getHiddenValues(declaration, spec)) ?? {};
  const customizedRow = text === undefined ? row : withCustomText(row, text);
  return term === undefined ? customizedRow : { ...customizedRow, term };
}
