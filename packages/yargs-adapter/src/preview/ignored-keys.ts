// Warns about keys that the preview reads but the program ignores. The preview is attached before the program declares
// anything, so it reads every key. The program reads only the keys declared after its first call to Colonnade, because
// yargs discards the others.
import {
  addWarnings,
  type CommandConfig,
  createCredentialFinder,
  overrideMethod,
  type PreviewRequest,
  type PreviewWarning,
} from '@colonnade/core';
import { isRecord } from '@colonnade/formatter';
import { getCredentialEvidence } from '../declarations/option-declaration.ts';
import type { Commands, ExtraOptionKeys, Table } from '../internals/types.ts';
import type { Session } from '../session.ts';
import type { Level } from '../state/level.ts';
import { readExtraOptionKeys } from '../state/recorder.ts';

/**
 * Returns the keys that Colonnade reads from `declaration` in a call of `method`. yargs discards `hidden` and `group`
 * only for a positional.
 */
function listExtraKeys(method: string, declaration: (ExtraOptionKeys & Table<unknown>) | undefined): string[] {
  const keys = [
    ...Object.keys(readExtraOptionKeys(declaration)),
    ...(method === 'positional' ? ['hidden', 'group'] : []),
  ];
  return keys.filter(key => declaration?.[key]);
}

interface EarlyKey {
  readonly key: string;
  /** The declaration that has the key, as the warning names it, such as `the option "token"`. */
  readonly subject: string;
  /**
   * Whether the option's name identifies it as a credential, so that `withHelp` hides its default even without
   * `secret`.
   */
  readonly isCredential?: boolean;
  /** Whether the program declares the same key again later, where Colonnade does read it. */
  isRedeclared(): boolean;
}

function createIgnoredKeyWarning({ key, subject, isCredential }: EarlyKey, usesColonnade: boolean): PreviewWarning {
  const cause = usesColonnade ? 'it is declared before withHelp is called' : 'it never calls withHelp';
  const showsSecret = key === 'secret' && !(usesColonnade && isCredential);
  const effect = showsSecret ? ', and its help and errors show the value' : '';
  return {
    message: `the program ignores "${key}" on ${subject}${effect}, because ${cause}; call withHelp first`,
    isAboutGuard: showsSecret,
    subject,
  };
}

/**
 * Watches the program's declarations, and adds a warning to the reply on exit for each ignored key. Returns the
 * function to call whenever the program calls `withHelp` or `configureCommand`.
 */
export function reportIgnoredKeys(request: PreviewRequest, { host, tracker }: Session): () => void {
  /** The levels at which the program has called `withHelp` or `configureCommand`. */
  const attachedLevels = new Set<Level>();
  const isBeforeAttachment = (): boolean => !tracker.level.chain.some(level => attachedLevels.has(level));
  const earlyKeys: EarlyKey[] = [];

  for (const method of ['option', 'options', 'positional'] as const) {
    overrideMethod(host.y, method, originalDeclare => (...args: [name: string, keys?: ExtraOptionKeys]) => {
      const { level } = tracker;
      const result = originalDeclare(...args);
      const [name, declaration] = args as [unknown, Table<unknown> | undefined];
      const previousConfigCount = level.inlineConfigs.length;
      for (const key of typeof name === 'string' && isBeforeAttachment() ? listExtraKeys(method, declaration) : []) {
        const evidence = getCredentialEvidence(name as string, declaration);
        const declaresKey = ({ options = {} }: CommandConfig): boolean =>
          evidence.names.some(optionName => Object(options[optionName])[key]);
        const isRedeclared = (): boolean =>
          [...level.configs, ...level.inlineConfigs.slice(previousConfigCount)].some(declaresKey);
        const subject = `the ${method === 'positional' ? method : 'option'} "${name}"`;
        // The program also ignores `placeholder`, so it must not count as evidence of a credential.
        const credential = createCredentialFinder([])({ ...evidence, placeholder: undefined });
        earlyKeys.push({
          key,
          subject,
          isRedeclared,
          isCredential: credential?.hasCredentialName && credential.hidesDefault,
        });
      }
      return result;
    });
  }
  overrideMethod(host.commands as Required<Commands>, 'addHandler', originalAddHandler => (module, ...rest) => {
    if (isBeforeAttachment() && isRecord(module) && typeof module.section === 'string')
      earlyKeys.push({
        key: 'section',
        subject: `the command "${[module.command].flat()[0]}"`,
        isRedeclared: () => false,
      });
    return originalAddHandler(module, ...rest);
  });

  process.on('exit', () => {
    // If the program never calls Colonnade, its whole page differs from the preview, so only an ignored `secret` gets a
    // warning.
    const usesColonnade = attachedLevels.size > 0;
    const ignoredKeys = earlyKeys.filter(
      earlyKey => (usesColonnade || earlyKey.key === 'secret') && !earlyKey.isRedeclared(),
    );
    const warnings = ignoredKeys.map(earlyKey => createIgnoredKeyWarning(earlyKey, usesColonnade));
    addWarnings(request, warnings);
  });
  return () => void attachedLevels.add(tracker.level);
}
