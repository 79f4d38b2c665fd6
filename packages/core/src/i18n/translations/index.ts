import type { Translation } from '../english.ts';
import { GERMAN } from './de.ts';
import { SPANISH } from './es.ts';
import { FRENCH } from './fr.ts';
import { ITALIAN } from './it.ts';
import { JAPANESE } from './ja.ts';
import { KOREAN } from './ko.ts';
import { PORTUGUESE } from './pt.ts';
import { RUSSIAN } from './ru.ts';
import { SIMPLIFIED_CHINESE } from './zh_CN.ts';
import { TRADITIONAL_CHINESE } from './zh_TW.ts';

/** The translations, keyed by language code or locale name. */
export const TRANSLATIONS: Readonly<Record<string, Translation>> = {
  de: GERMAN,
  es: SPANISH,
  fr: FRENCH,
  it: ITALIAN,
  ja: JAPANESE,
  ko: KOREAN,
  pt: PORTUGUESE,
  ru: RUSSIAN,
  zh_CN: SIMPLIFIED_CHINESE,
  zh_TW: TRADITIONAL_CHINESE,
};
