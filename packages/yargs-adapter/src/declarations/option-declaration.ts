// An option declaration as the author passes it to yargs, for code that needs it before yargs has stored it in its
// tables.

import type { CredentialIndicators } from '@colonnade/core';
import type { ExtraOptionKeys } from '../internals/types.ts';
import { listSpellings } from './spellings.ts';

export interface OptionDeclaration extends ExtraOptionKeys {
  readonly alias?: string | readonly string[];
  readonly type?: string;
  readonly array?: boolean;
  readonly choices?: unknown;
  readonly default?: unknown;
}

export function getCredentialEvidence(name: string, option: OptionDeclaration | undefined): CredentialIndicators {
  const names = listSpellings([name, option?.alias ?? []].flat().map(String), {});
  const takesText = ['string', 'array', undefined].includes(option?.type) && !option?.choices;
  const placeholder = typeof option?.placeholder === 'string' ? option.placeholder : undefined;
  return { names, value: { spellings: names }, takesText, placeholder, default: option?.default };
}
