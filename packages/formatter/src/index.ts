// The `colonnade` entry point. Every export listed here is public API and cannot be removed once it is released.

export { stripAnsi } from './escapes.ts';
export type { HelpSection, HelpSectionInput } from './formatter.ts';
export { HelpFormatter } from './formatter.ts';
export type { DefinitionListOptions } from './layout/definition-list.ts';
export type { Definition } from './layout/rows.ts';
export type { RowSep, RowSepCondition, RowSepPolicy, Separator, TextRows } from './separators.ts';
export { Hline, multilineRowsAreAtLeast, RowSepIf } from './separators.ts';
export type { FormatterSettings, Frame } from './settings.ts';
export type { OutputStream } from './terminal.ts';
export type { Newlines } from './text/blocks.ts';
export type { RichText, Span } from './text/text.ts';
export { displayWidth, shortHelp, wrapText } from './text-functions.ts';
export type { ThemeChoice } from './theme/choice.ts';
export type { ColorValue } from './theme/color.ts';
export { Color } from './theme/color.ts';
export type { PaletteName } from './theme/named-palettes.ts';
export type { Palette } from './theme/palette.ts';
export type { ThemeSlot, ThemeStyles } from './theme/slots.ts';
export type { Style, StyleOptions } from './theme/style.ts';
export { style } from './theme/style.ts';
export type { ThemeName } from './theme/theme.ts';
export { HelpTheme } from './theme/theme.ts';
