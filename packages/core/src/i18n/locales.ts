// The only module that imports the translations. A program that does not use it is bundled without them.

import { type Labels, PAGE_LABEL_NAMES, pickStoredLabels, resolveLabels, type StoredLabels } from './labels.ts';
import { TRANSLATIONS } from './translations/index.ts';

/** Returns Colonnade's labels for a `locale` such as `de_AT`, or `undefined` if the English labels apply. */
export function findTranslation(locale: string): Partial<Labels> | undefined {
  const [language = ''] = locale.split('_');
  if (['en', 'C', 'POSIX'].includes(language)) return undefined;
  return TRANSLATIONS[Object.hasOwn(TRANSLATIONS, locale) ? locale : language];
}

/** Returns the `stored` labels of a page, with any missing labels added in the page's language. */
export function completeLabels(stored: StoredLabels): StoredLabels {
  if (PAGE_LABEL_NAMES.every(name => name in stored)) return stored;
  const translation = Object.values(TRANSLATIONS).find(candidate => candidate.unknownCommand === stored.unknownCommand);
  return { ...pickStoredLabels(resolveLabels(translation)), ...stored };
}
