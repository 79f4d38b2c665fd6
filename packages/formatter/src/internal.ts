// The internal API for the other packages of this workspace. Only the subset that index.ts exports is public.

export {
  assignDefined,
  type Check,
  checkArray,
  checkBoolean,
  checkDeprecated,
  checkFunction,
  checkRecord,
  checkString,
  checkWidth,
  createArrayCheck,
  createCheck,
  createChoiceCheck,
  createFieldsCheck,
  createRecordCheck,
  createRequiredFieldsCheck,
  createUniformFieldChecks,
  describeValue,
  type FieldChecks,
  formatInvalidValueMessage,
  isRecord,
  MAX_WIDTH,
  omitUndefinedValues,
  throwInvalidValue,
} from './checks.ts';
export { stripAnsi } from './escapes.ts';
export { HelpFormatter, type HelpSection } from './formatter.ts';
export { BOX_SIDES_WIDTH } from './layout/page.ts';
export { ADAPTER_POLICY, ADAPTER_POLICY_KEY } from './layout-policy.ts';
export { memoize } from './memoize.ts';
export {
  type FormatterSettings,
  getDefaultPageWidth,
  LAYOUT_CHECKS,
  type ResolvedSettings,
  resolveSettings,
} from './settings.ts';
export { findClosestNames, formatSuggestionSuffix } from './suggestions.ts';
export {
  DEFAULT_COLUMNS,
  getEnvVar,
  getStandardStream,
  getTerminalColumns,
  getViewerColumns,
  type OutputStream,
  runWithFixedEnvironment,
  shouldUseColor,
} from './terminal.ts';
export type { SgrAttributes } from './text/attributes.ts';
export { LIST_MARKER, splitIntoBlocks } from './text/blocks.ts';
export { findCodeAndUrls } from './text/code-and-urls.ts';
export { COLUMN_GAP, DRAWING_LINE } from './text/drawings-and-columns.ts';
export { paintEpilog, toEpilogSpans } from './text/epilog.ts';
export { foldLines } from './text/fold.ts';
export { shouldAppendColon, splitHeading, withColon } from './text/headings.ts';
export { getGraphemeEnd, getMaxOrZero, getRangeWidth } from './text/measure.ts';
export { paintRange } from './text/paint.ts';
export { prepareText, toSpans } from './text/prepare.ts';
export { createProseHighlighters, type ProseStyling, toProseSpans, trimSingleLineIndent } from './text/prose.ts';
export {
  FLAG_PADDING,
  getLeadingFlagKind,
  shouldAlignLongFlags,
  splitAtPlaceholders,
  toUsageSpans,
  withValuesHighlighted,
} from './text/syntax.ts';
export {
  findEnclosingRange,
  findFirstRangeEndingAfter,
  findRanges,
  type Highlight,
  type Highlighter,
  listLineRanges,
  type PreparedText,
  type Range,
  type Span,
  type SpanKind,
} from './text/text.ts';
export { TAB_STOP } from './text/text-builder.ts';
export { displayWidth, shortHelp } from './text-functions.ts';
export { hasOnlyThemeNames } from './theme/choice.ts';
export { isPaletteName, NAMED_PALETTES, PALETTE_NAMES, type PaletteName } from './theme/named-palettes.ts';
export { PRESET_NAMES, type PresetName } from './theme/presets.ts';
export { getPaletteRgb } from './theme/rgb.ts';
export type { ThemeSlot } from './theme/slots.ts';
export { isUnstyled, type Style, style, unstyled } from './theme/style.ts';
export { HelpTheme, isThemeName, THEME_NAMES, type ThemeName } from './theme/theme.ts';
