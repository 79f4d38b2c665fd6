// Warns about defaults that equal the value of an environment variable. Such a value may be private, and an export is
// meant to be published.

import { type CommandHelp, listPageOptions, listPages } from '../command-help.ts';
import { selectPrimaryForm } from '../declarations/flags.ts';
import { listEnvironmentVariables } from '../process.ts';
import { MIN_CREDENTIAL_LENGTH } from '../text/credential-text.ts';
import { formatCommandLineValue } from '../text/value-format.ts';

/**
 * Returns a warning for each option in `tree` whose displayed default equals the value of an environment variable that
 * is not in `ignoredNames`. The warnings never quote that value.
 */
export function listEnvDefaultWarnings(tree: CommandHelp, ignoredNames: readonly string[] = []): string[] {
  const envVars = listEnvironmentVariables(name => !ignoredNames.includes(name)).filter(
    ([, value]) => value.length >= MIN_CREDENTIAL_LENGTH,
  );
  const nameByValue = new Map<string | undefined, string>();
  for (const [name, value] of envVars) nameByValue.set(value, name).set(formatCommandLineValue(value), name);
  const warnings = new Map<string, string>();
  for (const page of listPages(tree)) {
    for (const { name, forms, default: defaultText } of [...page.positionals, ...listPageOptions(page)]) {
      const envName = nameByValue.get(defaultText);
      // An inherited option is reported once, for the first command that shows it.
      const key = `${name} ${envName}`;
      if (envName === undefined || warnings.has(key)) continue;
      const declaration = `options: {${JSON.stringify(name)}: {env: ${JSON.stringify(envName)}}}`;
      const problem = `the export shows the value of the environment variable ${envName}, as the default of ${selectPrimaryForm(forms)} in "${page.path.join(' ')}"`;
      warnings.set(
        key,
        `${problem}; if it comes from there, replace that default with ${declaration} in the command's config`,
      );
    }
  }
  return [...warnings.values()];
}

/**
 * The warnings that were already emitted. One tree often passes through several functions, such as `readHelp` and
 * `toMarkdown`.
 */
const emittedWarnings = new Set<string>();

/**
 * Emits the warnings of `listEnvDefaultWarnings` as a process warning, each at most once per process. Returns `tree`.
 */
export function warnAboutEnvDefaults(tree: CommandHelp): CommandHelp {
  const newWarnings = listEnvDefaultWarnings(tree).filter(warning => !emittedWarnings.has(warning));
  for (const warning of newWarnings) emittedWarnings.add(warning);
  // `process.emitWarning` defers to the next tick, but a parser exits the process right after printing, so the event is
  // emitted synchronously.
  if (newWarnings.length > 0)
    process.emit('warning', Object.assign(new Error(newWarnings.join('\n')), { name: 'ColonnadeWarning' }));
  return tree;
}
