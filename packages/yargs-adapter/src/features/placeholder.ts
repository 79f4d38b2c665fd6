// Creates the placeholder page for a command whose builder threw while its help was being read.

import {
  type CommandNode,
  callWithFallback,
  createOutlineDeclarations,
  EMPTY_PAGE_TEXTS,
  readEnvironmentCredentials,
  resolveCommandSpec,
  toPlaceholderTexts,
  type WalkPurpose,
  withSecretsMasked,
} from '@colonnade/core';
import { readOutline } from '../declarations/read-declarations.ts';
import { findBuiltInOptionName } from '../internals/built-in-names.ts';
import type { Session } from '../session.ts';
import type { Level } from '../state/level.ts';
import { BuilderExitError } from './builder-exit.ts';
import { createParseMask } from './secrets.ts';

function createBuilderError(session: Session, failedLevel: Level, thrown: unknown): Error {
  // Fall back to the parent's spec, because the config of `failedLevel` may name options that its builder had not
  // declared yet.
  const spec =
    callWithFallback(undefined, () => session.readCommandSpec(failedLevel)) ??
    session.readCommandSpec(failedLevel.parent as Level);
  const mask = createParseMask(session, failedLevel, spec, readEnvironmentCredentials());
  const cause = withSecretsMasked(thrown, mask);
  const message = cause instanceof Error ? cause.message : String(cause);
  if (thrown instanceof BuilderExitError) return new Error(message, { cause });
  const subject = failedLevel.isDefaultCommand ? 'the builder of its default command' : 'its builder';
  return new Error(`${subject} failed: ${message.trim().replace(/\s*\n\s*/g, ' ')}`, { cause });
}

/**
 * Creates the placeholder for `failedLevel`, whose builder threw `thrown`. If that is a default command, its siblings
 * are still listed.
 */
export function createPlaceholder(
  session: Session,
  failedLevel: Level,
  thrown: unknown,
  purpose: WalkPurpose,
): Omit<CommandNode, 'children'> {
  const { isDefaultCommand, parent } = failedLevel;
  const outline = readOutline(session.host, isDefaultCommand ? (parent as Level) : failedLevel);
  const declarations = createOutlineDeclarations(
    { ...outline, commands: isDefaultCommand ? outline.commands : [] },
    [],
  );
  const helpName = findBuiltInOptionName(session.host, 'help');
  return {
    spec: resolveCommandSpec(declarations),
    pageTexts: toPlaceholderTexts(EMPTY_PAGE_TEXTS, declarations, helpName && `--${helpName}`, purpose),
    builderError: createBuilderError(session, failedLevel, thrown),
  };
}
