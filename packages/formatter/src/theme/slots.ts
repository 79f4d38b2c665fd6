import { formatInvalidValueMessage } from '../checks.ts';
import { formatSuggestionSuffix } from '../suggestions.ts';
import type { Style } from './style.ts';

export const SLOTS = [
  'invokedCommand',
  'commandHelp',
  'heading',
  'constraint',
  'sectionHelp',
  'col1',
  'col2',
  'alias',
  'aliasSecondary',
  'epilog',
  'placeholder',
  'hint',
  'required',
  'deprecated',
  'example',
  'separator',
  'error',
  'command',
  'flag',
  'code',
  'link',
  'match',
  'border',
] as const;

/**
 * The name of a page element that a theme can style. `HelpTheme` documents each slot.
 * @useDeclaredType
 */
export type ThemeSlot = (typeof SLOTS)[number];
/** The styles for any subset of the slots of a `HelpTheme`. */
export type ThemeStyles = { readonly [Slot in ThemeSlot]?: Style | undefined };

export function checkSlot(name: string, value: string): void {
  if (SLOTS.includes(value as ThemeSlot)) return;
  throw new TypeError(
    formatInvalidValueMessage(name, 'a function or the name of a slot', value) + formatSuggestionSuffix(value, SLOTS),
  );
}
