// Core's internal API, for the adapters and the `colonnade` command. Users see only what each adapter's index.ts
// re-exports.

export {
  assertFeatureSupported,
  describeMissingMember,
  findUnreplaceableMethods,
  logFallback,
  type MissingMember,
} from './adapter-kit/missing-member.ts';
export {
  combineResources,
  createDisposable,
  overrideMethod,
  replaceField,
  watchNextAssignment,
} from './adapter-kit/override.ts';
export { SHARING_VERSION } from './adapter-kit/sharing-version.ts';
export { type CommandHelp, type ExampleHelp, listPages } from './command-help.ts';
export { type CommandSpec, type PathScope, resolveCommandSpec } from './command-spec.ts';
export {
  type CommandConfig,
  getEffectiveSettings,
  hasEnvOption,
  hasSecretOption,
  hasTopicNamed,
  hasTopics,
  isEnvVarSet,
  mayHideDefault,
  type OptionConfig,
} from './config/command-config.ts';
export { checkCommandConfig, isValidEnvName } from './config/config-checks.ts';
export { findEnforcedConfigKey, findEnforcedOptionKey, findEnforcedSetting } from './config/enforced-config.ts';
export { checkExamples, type Example, normalizeExample } from './config/examples.ts';
export type { ConfigFor } from './config/name-completion.ts';
export {
  checkHelpSettings,
  createDisabledHints,
  type HelpSettings,
  mergeSettings,
  normalizeWrapWidth,
} from './config/settings.ts';
export { mutuallyExclusive } from './constraints/counts.ts';
export { createViolationFinder } from './constraints/first-violation.ts';
export { type ImpliedValues, resolveImpliedValues, type ValueSources } from './constraints/implied-values.ts';
export { callWhenResolved, callWithFallback, isPromise } from './control-flow.ts';
export {
  createDeclaredOption,
  createDeclaredParameter,
  createDeclaredPositional,
  createOptionFinder,
  createOutlineDeclarations,
  EMPTY_PAGE_TEXTS,
  type Outline,
} from './declarations/base-declarations.ts';
export {
  type CommandNames,
  filterSuggestableCommands,
  formatAmbiguousCommandMessage,
  hasNamedCommands,
  listPrefixCandidates,
  matchCommand,
  supportsHelpCommand,
} from './declarations/command-names.ts';
export {
  type CredentialFinder,
  type CredentialIndicators,
  createCredentialFinder,
  hasCredentialInDefault,
  NULL_CREDENTIAL_FINDER,
  readEnvironmentCredentials,
} from './declarations/credentials.ts';
export {
  type Argv,
  type Credential,
  type CustomRowText,
  type Declarations,
  type DeclaredCommand,
  type DeclaredOption,
  type FlagSyntax,
  type HiddenValues,
  type Implication,
  type Layer,
  listCommandNames,
  type PageTexts,
  type Parameter,
  type StoredValue,
  type ValueShape,
  withJoinedNegations,
} from './declarations/declarations.ts';
export {
  createDefaultClassifier,
  type DefaultKind,
  findSuppliedEnvName,
} from './declarations/environment-variables.ts';
export { findSectionTitle } from './declarations/sections.ts';
export { isTopic } from './declarations/topics.ts';
export { logConfigErrors } from './declarations/unknown-names.ts';
export { assignOptionValues, findParsedValue, isEnabledValue, isPlainObject } from './declarations/values.ts';
export { renderBriefHeader, renderBriefMessage } from './errors/brief.ts';
export {
  createExplanation,
  type ErrorContext,
  type Explanation,
  findArgumentPair,
  type KnownCommand,
} from './errors/explanation.ts';
export { explainInvalidChoice, explainMissingOptions, explainMissingValue } from './errors/option-values.ts';
export { keepParserMessage } from './errors/parser-message.ts';
export {
  explainConflict,
  explainImplication,
  explainMissingCommand,
  explainMissingOperands,
} from './errors/requirements.ts';
export {
  getInputPath,
  hasOwnVisibleFlag,
  suggestExactCommand,
  suggestForCommandName,
  suggestSimilarFlags,
} from './errors/suggestions.ts';
export {
  explainFlagAsOperand,
  explainMistypedCommand,
  explainSingleDash,
  explainUnknownCommand,
  explainUnknownFlags,
} from './errors/unknown-arguments.ts';
export { warnAboutEnvDefaults } from './export/env-default-warnings.ts';
export { type ManOptions, renderManPage } from './export/man.ts';
export { renderDocumentHeading, renderMarkdownDocument } from './export/markdown.ts';
export { formatCodeBlock } from './export/markdown-text.ts';
export { executeHelpRequest, type HelpCommandResult } from './help-command/execute.ts';
export { type HelpRequest, isHelpCommandFlag, parseHelpRequest, splitHelpFlags } from './help-command/request.ts';
export { formatUnknownHelpTargetError } from './help-command/unknown-command.ts';
export { MESSAGE_LABELS, PARSER_LABELS } from './i18n/english.ts';
export { type Labels, resolveLabels, type Words } from './i18n/labels.ts';
export { findTranslation } from './i18n/locales.ts';
export { buildCommandHelp } from './model/command.ts';
export { ALL_COMMANDS, type CommandSelection, selectSubcommands } from './model/command-selection.ts';
export { findFullHelpFlag, toConciseHelp } from './model/concise.ts';
export { deriveEnvNamingRule } from './model/env-naming-rule.ts';
export {
  buildCompleteHelpTree,
  describeReadFailure,
  type ReadFailure,
  toPlaceholderTexts,
} from './model/read-failures.ts';
export { parseStoredSettings, substituteProgramName } from './model/stored-settings.ts';
export {
  buildHelpTree,
  type CommandNode,
  listCommandNodes,
  needsOutlineOnly,
  type WalkPurpose,
  withSharedSecrets,
} from './model/tree.ts';
export { renderHelp, toSvg } from './outputs.ts';
export { findCommandPage, followCommandPath } from './preview/find-command.ts';
export { createInheritance } from './preview/inheritance.ts';
export { reportProcessFailures } from './preview/process-failures.ts';
export {
  addWarnings,
  checkSharingVersion,
  createHelpReply,
  getSelections,
  getSettingOverrides,
  hasReplied,
  reportConfigErrors,
  sendProvisionalReply,
  sendReply,
  sendReplyAndExit,
  sendTreeAndExit,
} from './preview/reply.ts';
export {
  type ExecutableCommand,
  type ExecutableLaunch,
  getStreamIdentity,
  type Inheritance,
  isPreviewTarget,
  type PageRequest,
  type PreviewReply,
  type PreviewRequest,
  type PreviewWarning,
  REQUEST_ENV_NAME,
} from './preview/request.ts';
export { parseTree } from './preview/tree-json.ts';
export {
  getProcessArguments,
  getScriptPath,
  getStandardStreamInfo,
  getSystemHomeDirectory,
  listEnvironmentVariables,
  listLoadedModuleExports,
  makeStreamBlocking,
  setEnvironmentVariable,
} from './process.ts';
export { parseDeclaredColorFlags } from './render/color-flags.ts';
export { isValidWidthString, LAYOUT_NAMES, renderForCaller } from './render/preferences.ts';
export { createTextPainter, type RenderableHelp, renderPage } from './render/render.ts';
export { collectArgumentSecrets, isMistypedFlag, type SecretFlags } from './secrets/argument-secrets.ts';
export { maskEnvironmentCredentials } from './secrets/exported-text.ts';
export { collectParseInputs } from './secrets/input-values.ts';
export { createSecretMask, type Mask, type PrefixedSecret } from './secrets/mask.ts';
export { getHiddenValues, isSecret } from './secrets/secret-options.ts';
export { collectSecretValues, createCredentialFilter, getValueFilter } from './secrets/secret-values.ts';
export { withSecretsMasked } from './secrets/thrown-errors.ts';
export { removeJoinedValue, sliceBeforeDoubleDash, sliceBeforeFirstFlag, splitFlagArgument } from './text/arguments.ts';
export { isCredentialField } from './text/credential-text.ts';
export { maskEmbeddedCredentials } from './text/embedded-credentials.ts';
export { addToGroup, sliceUntil } from './text/lists.ts';
export { stripTitleFormatting } from './text/titles.ts';
export { escapeControlCharacters, formatCommandLineValue } from './text/value-format.ts';
export { createCommandCounter } from './tree-limits.ts';
