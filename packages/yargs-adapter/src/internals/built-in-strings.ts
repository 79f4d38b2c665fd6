// Reads yargs' built-in strings in its current locale.
import { createDisposable } from '@colonnade/core';
import type { Host } from './host.ts';
import { createArgsOnlyOverrides, parseOnly } from './parse-only.ts';

const translatorByHost = new WeakMap<Host, ((key: string) => string) | undefined>();

export function translateString(host: Host, key: string): string {
  const translator = translatorByHost.getOrInsertComputed(host, () => {
    // yargs exposes its translation function `__` only after a parse, and removes it when it enters a command.
    if (!host.y.getOptions().__) parseOnly(host, [], createArgsOnlyOverrides());
    return host.y.getOptions().__;
  });
  return translator?.(key) ?? key;
}

/**
 * Whether yargs' current string for each of `keys` equals either the entry in its locale file for `locale` or the
 * English key. yargs has no getter for this. It stores the author's replacements under the locale's name, so this
 * function reloads the same file under a different name.
 */
export function usesBuiltInStrings(host: Host, keys: readonly string[], locale: string): boolean {
  const currentLocale = host.y.locale();
  const currentStrings = keys.map(key => translateString(host, key));
  host.y.locale(`./${locale}`);
  using _locale = createDisposable(() => host.y.locale(currentLocale));
  return keys.every((key, index) => [key, translateString(host, key)].includes(currentStrings[index] as string));
}
