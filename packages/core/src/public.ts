// The exports that every adapter's entry point shares, in addition to its own functions. Everything listed here is
// public API and cannot be removed once released.
export * from '@colonnade/formatter/public';
export type {
  ChoiceHelp,
  CommandHelp,
  CommandSectionHelp,
  CommandSummary,
  ConstraintHelp,
  ExampleHelp,
  ExtraSection,
  Hints,
  ListHelp,
  OptionGroupHelp,
  OptionHelp,
  TopicHelp,
  UsageHelp,
  VariableRuleHelp,
} from './command-help.ts';
export type {
  CommandConfig,
  ConstraintConfig,
  GroupConfig,
  OptionConfig,
  SectionConfig,
} from './config/command-config.ts';
export type { Constraint, OptionState, Phrasing } from './config/constraint.ts';
export type { Example } from './config/examples.ts';
export type { HelpSettings } from './config/settings.ts';
export type { Condition, ConditionLike } from './constraints/conditions.ts';
export { allSet, anySet, defineCondition, equals, isSet, when } from './constraints/conditions.ts';
export { defineConstraint } from './constraints/constraint.ts';
export {
  acceptAtMost,
  acceptBetween,
  acceptNone,
  allOrNone,
  mutuallyExclusive,
  requireAll,
  requireAny,
  requireAtLeast,
  requireExactly,
  requireOne,
} from './constraints/counts.ts';
export type { ManOptions } from './export/man.ts';
export type { MarkdownOptions } from './export/markdown.ts';
export type { SvgOptions } from './export/svg.ts';
export type { StoredLabels as Labels, Words } from './i18n/labels.ts';
export { renderHelp, toMan, toMarkdown, toSvg } from './outputs.ts';
