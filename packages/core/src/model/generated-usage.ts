// Generates the usage lines of a command whose author wrote none. Each line describes a valid command line.

import type { UsageHelp } from '../command-help.ts';
import type { CommandSpec } from '../command-spec.ts';
import { createDeclaredParameter } from '../declarations/base-declarations.ts';
import type { Declarations, DeclaredOption, Parameter } from '../declarations/declarations.ts';
import { formatParameter, listOptionFlags, selectPrimaryForm } from '../declarations/flags.ts';
import { sliceBeforeFirstParameter } from '../text/arguments.ts';
import { sliceUntil } from '../text/lists.ts';
import { stripTitleFormatting } from '../text/titles.ts';
import { listDisplayedCommands } from './command-sections.ts';
import { buildOptionHelp, formatPositional } from './option.ts';
import { listOptionRequirements, type OptionRequirement } from './requirements.ts';
import { getValueSyntax } from './value-syntax.ts';

/**
 * Formats `option` with its value, as in `--user <string>`. A flag that starts with the negation prefix (`--no-`) would
 * set a different option name, so it is used only if there is no other flag.
 */
export function formatRequiredFlag(option: DeclaredOption, spec: CommandSpec): string {
  const { labels, negationPrefix } = spec.declarations;
  const flags = listOptionFlags(option);
  const positiveFlags = flags.filter(flag => negationPrefix === undefined || !flag.startsWith(`--${negationPrefix}`));
  const flag = selectPrimaryForm(positiveFlags.length > 0 ? positiveFlags : flags);
  const valueSyntax = getValueSyntax(buildOptionHelp(option, spec, 'flags'), labels, { type: true });
  return valueSyntax ? flag + valueSyntax.gap + valueSyntax.form : flag;
}

/**
 * Returns a usage token for each of `parameters`, of which at least the first `minRequiredCount` are shown as required.
 * Positionals are filled in order, so all that precede a required one are required too.
 */
function formatParameterTokens(
  parameters: readonly Parameter[],
  spec: CommandSpec,
  minRequiredCount: number,
): string[] {
  const options = parameters.map(parameter => spec.declarations.options.find(option => option.parameter === parameter));
  const requiredCount = Math.max(minRequiredCount, options.findLastIndex(option => option?.required) + 1);
  return parameters.map((parameter, index) => {
    const option = options[index];
    const placeholder = option && spec.optionConfigs.get(option)?.placeholder;
    const effectiveParameter = { ...parameter, required: parameter.required || index < requiredCount };
    if (option && placeholder) return formatPositional({ ...option, parameter: effectiveParameter }, placeholder);
    return effectiveParameter.required === parameter.required
      ? parameter.form
      : formatParameter(effectiveParameter, parameter.names);
  });
}

/** Returns the usage tokens for the arguments that the command requires after its named positionals. */
export function formatExtraArgumentTokens({ requiredArguments, commands, labels }: Declarations): string[] {
  if (!requiredArguments) return [];
  if (commands.length > 0 && !commands.some(command => command.isDefault)) return [`<${labels.command}>`];
  return [requiredArguments.max === 1 ? `<${labels.argPlaceholder}>` : `<${labels.argsPlaceholder}...>`];
}

interface FlagTokenOptions {
  readonly requirements: readonly OptionRequirement[];
  readonly optionsPlaceholder: string | undefined;
  readonly precedesCommandName: boolean;
}

function joinTokensInParseOrder(
  { haltsAtPositional }: Declarations,
  hasGreedyOption: boolean,
  flagTokens: readonly string[],
  argumentTokens: readonly string[],
): string[] {
  // A greedy option would consume the arguments after it as its values.
  if (hasGreedyOption && !haltsAtPositional) return [...argumentTokens, ...flagTokens];
  const literalTokens = sliceBeforeFirstParameter(argumentTokens);
  return [
    ...literalTokens,
    ...flagTokens,
    ...(hasGreedyOption && argumentTokens.length > 0 ? ['--'] : []),
    ...argumentTokens.slice(literalTokens.length),
  ];
}

/**
 * Returns the usage tokens for `options`: one for each of `requirements`, then `optionsPlaceholder` for all other
 * options. If `precedesCommandName` is set, an option that takes many values is written as `--tag=<t>`, so that it does
 * not consume the command name.
 */
function formatFlagTokens(
  spec: CommandSpec,
  options: readonly DeclaredOption[],
  { requirements, optionsPlaceholder, precedesCommandName }: FlagTokenOptions,
): string[] {
  const getJoinedForm = (option: DeclaredOption): string | undefined =>
    precedesCommandName ? option.joinedForm : undefined;
  const requiredOptions = new Set(requirements.flat());
  const optionalOptions = options.filter(option => !requiredOptions.has(option));
  const requiredForms = requirements.map(requirement =>
    requirement.map(option => getJoinedForm(option) ?? formatRequiredFlag(option, spec)),
  );
  return [
    ...requiredForms.map(forms => (forms.length > 1 ? `(${forms.join(' | ')})` : forms.join())),
    ...optionalOptions.filter(getJoinedForm).map(option => `[${option.joinedForm}]`),
    ...(optionsPlaceholder && optionalOptions.some(option => !getJoinedForm(option)) ? [optionsPlaceholder] : []),
  ];
}

/**
 * Returns the tokens of the command's path, with the options that must be typed before a command name inserted before
 * that name.
 */
function formatPathTokens(spec: CommandSpec, flagOptions: readonly DeclaredOption[]): string[] {
  const { path, labels } = spec.declarations;
  const optionsPlaceholder = `[${stripTitleFormatting(labels.globalOptions).toLowerCase()}]`;
  return path.flatMap((commandName, index) => {
    const precedingOptions = flagOptions.filter(option => option.typedBefore === index);
    return [
      ...formatFlagTokens(spec, precedingOptions, {
        requirements: listOptionRequirements(precedingOptions, spec),
        optionsPlaceholder,
        precedesCommandName: true,
      }),
      commandName,
    ];
  });
}

/** Creates a usage line that lists `requirements` and has `argumentTokens` as its positional arguments. */
type UsageLineFactory = (requirements: readonly OptionRequirement[], argumentTokens: readonly string[]) => UsageHelp;

/** Returns the usage tokens for the positionals that have a row but are not in the command's signature. */
function formatUnlistedPositionalTokens(
  { declarations, optionConfigs }: CommandSpec,
  visibleOptions: ReadonlySet<DeclaredOption>,
): string[] {
  const options = declarations.acceptsExtraArguments ? [...visibleOptions] : [];
  return options
    .filter(option => option.positional && !option.parameter && !option.inherited)
    .map(option => {
      const parameter = createDeclaredParameter(option.name, false, option.arity === 'many');
      return formatPositional({ ...option, parameter }, optionConfigs.get(option)?.placeholder);
    });
}

/**
 * Returns the usage lines of a command that has subcommands. `directLine` is the line that runs the command itself,
 * without a subcommand.
 */
function generateLinesWithSubcommands(
  spec: CommandSpec,
  directLine: UsageHelp,
  requirements: readonly OptionRequirement[],
  createLine: UsageLineFactory,
  hasArgumentTokens: boolean,
): UsageHelp[] {
  const { parameters, commands, labels, requiredArguments } = spec.declarations;
  const subcommandRequirements = requirements.filter(requirement =>
    requirement.every(option => option.reachesSubcommands),
  );
  const commandToken = `<${labels.command}>`;
  // In a signature such as `config <action>`, the author's positional is the placeholder for the subcommand.
  if (requiredArguments && !commands.some(command => command.isDefault)) {
    return [
      createLine(
        subcommandRequirements,
        parameters.length > 0 ? formatParameterTokens(parameters, spec, 1) : [commandToken],
      ),
    ];
  }
  if (!hasArgumentTokens && !requiredArguments && subcommandRequirements.length === requirements.length) {
    return [createLine(requirements, [`[${labels.command}]`])];
  }
  const subcommandLine = createLine(subcommandRequirements, [commandToken]);
  // If the author has named a positional `command`, `directLine` already shows the position of the subcommand.
  const coversSubcommandLine = `${directLine.arguments.replace(`[${labels.command}]`, commandToken)} `.startsWith(
    `${subcommandLine.arguments} `,
  );
  return coversSubcommandLine ? [directLine] : [directLine, subcommandLine];
}

export function generateUsageLines(spec: CommandSpec, visibleOptions: ReadonlySet<DeclaredOption>): UsageHelp[] {
  const { declarations } = spec;
  const { path, parameters, labels, requiredArguments, haltsAtPositional = false } = declarations;
  const isOmitted = (option: DeclaredOption): boolean =>
    declarations.settings.showGlobalOptions === false && option.inherited && !option.required && !option.builtIn;
  const flagOptions = [...visibleOptions].filter(option => option.hasFlags && !isOmitted(option));
  const optionsAfterPath = flagOptions.filter(option => option.typedBefore === undefined);
  const commandRequirements = listOptionRequirements(optionsAfterPath, spec);
  const pathTokens = formatPathTokens(spec, flagOptions);
  const leadingNames = sliceUntil(pathTokens, (token, index) => token !== path[index]);

  const createLine: UsageLineFactory = (requirements, argumentTokens) => {
    const optionsToken = `[${labels.optionsPlaceholder}]`;
    // After `--`, the subcommand's flags would be parsed as positionals, so a greedy option uses its joined form
    // instead.
    const precedesCommandName =
      haltsAtPositional && argumentTokens.length === 1 && argumentTokens[0]?.slice(1, -1) === labels.command;
    const flagTokens = formatFlagTokens(spec, optionsAfterPath, {
      requirements,
      optionsPlaceholder: argumentTokens.includes(optionsToken) ? undefined : optionsToken,
      precedesCommandName,
    });
    const hasGreedyOption = declarations.options.some(
      option => option.isGreedy && option.hasFlags && !(precedesCommandName && option.joinedForm),
    );
    return {
      command: leadingNames.join(' '),
      arguments: [
        ...pathTokens.slice(leadingNames.length),
        ...joinTokensInParseOrder(declarations, hasGreedyOption, flagTokens, argumentTokens),
      ].join(' '),
    };
  };
  const positionalTokens = formatParameterTokens(parameters, spec, requiredArguments ? parameters.length : 0);
  if (!parameters.at(-1)?.variadic)
    positionalTokens.push(
      ...(requiredArguments
        ? formatExtraArgumentTokens(declarations)
        : formatUnlistedPositionalTokens(spec, visibleOptions)),
    );
  const directLine = createLine(commandRequirements, positionalTokens);
  return listDisplayedCommands(declarations).some(command => command.name)
    ? generateLinesWithSubcommands(spec, directLine, commandRequirements, createLine, positionalTokens.length > 0)
    : [directLine];
}
