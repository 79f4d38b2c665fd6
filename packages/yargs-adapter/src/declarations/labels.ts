import { findTranslation, type HelpSettings, PARSER_LABELS, resolveLabels, type Words } from '@colonnade/core';
import { translateString, usesBuiltInStrings } from '../internals/built-in-strings.ts';
import type { Host } from '../internals/host.ts';

/**
 * Returns the labels for yargs' current locale, with `labelOverrides` applied. The English text of each entry in
 * `PARSER_LABELS` is its key in yargs' locale files.
 */
export function readLabels(host: Host, labelOverrides: HelpSettings['labels']): Words {
  const translation = findTranslation(host.y.locale());
  // yargs returns the key itself if its locale file lacks the entry. Colonnade's label is used in that case.
  const yargsLabels = Object.fromEntries(
    Object.entries(PARSER_LABELS).flatMap(([name, key]) => {
      const label = translateString(host, key);
      return label === key ? [] : [[name, label]];
    }),
  );
  // Keep yargs' heading if the author has customised it, or if Colonnade has no translation for the locale.
  const findPreservedHeading = (key: string): string | undefined => {
    const heading = translateString(host, key);
    return heading === key || (translation && usesBuiltInStrings(host, [key], host.y.locale())) ? undefined : heading;
  };
  const optionsHeading = findPreservedHeading(PARSER_LABELS.options);
  const preservedHeadings = {
    otherOptions: optionsHeading,
    globalOptions: optionsHeading,
    otherCommands: findPreservedHeading(PARSER_LABELS.commands),
  };
  return resolveLabels(translation, yargsLabels, preservedHeadings, labelOverrides);
}
