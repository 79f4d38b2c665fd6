import type { VariableRuleHelp } from '../command-help.ts';
import type { DeclaredOption } from '../declarations/declarations.ts';
import { listOptionFlags, selectPrimaryForm } from '../declarations/flags.ts';

const MAX_ENV_HINTS = 5;

function getMainFlag(option: DeclaredOption): string {
  return selectPrimaryForm(listOptionFlags(option));
}

/**
 * Returns the environment variable name, without the prefix, that a user would derive from `flag`: `MAX_JOBS` for
 * `--max-jobs` or `--maxJobs`.
 */
function toConventionalEnvName(flag: string): string {
  return flag
    .replace(/^-+/, '')
    .replace(/-|(?<=[a-z\d])(?=[A-Z])/g, '_')
    .toUpperCase();
}

/**
 * Scores `option` as the example for the naming rule; higher is better. Being global matters most, because an
 * environment variable is set for every command, and a strict parser rejects it where the option is unknown. Next come
 * a multi-word name and the boolean type.
 */
function computeExampleScore(option: DeclaredOption): number {
  const hasMultipleWords = toConventionalEnvName(getMainFlag(option)).includes('_');
  const criteria = [
    option.topHelpFlag,
    option.inherited,
    option.reachesSubcommands,
    hasMultipleWords,
    option.type === 'boolean',
  ];
  return criteria.reduce((score: number, criterion) => 2 * score + Number(Boolean(criterion)), 0);
}

export function deriveEnvNamingRule(
  prefix: string,
  visibleOptions: ReadonlySet<DeclaredOption>,
): VariableRuleHelp | undefined {
  const options = [...visibleOptions].filter(option => option.hasFlags && !option.builtIn);
  const exceptions = options.filter(option => !option.env).map(getMainFlag);
  const conformingOptions = options.filter(
    option => option.env === prefix + toConventionalEnvName(getMainFlag(option)),
  );
  if (options.length - exceptions.length <= MAX_ENV_HINTS || conformingOptions.length <= exceptions.length)
    return undefined;

  const exampleOption = conformingOptions.reduce((best, option) =>
    computeExampleScore(option) > computeExampleScore(best) ? option : best,
  );
  return {
    prefix,
    variables: conformingOptions.map(option => option.env as string),
    example: {
      variable: exampleOption.type === 'boolean' ? `${exampleOption.env}=true` : (exampleOption.env as string),
      flag: getMainFlag(exampleOption),
    },
    exceptions,
  };
}
