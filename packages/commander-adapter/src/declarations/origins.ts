import type { DeclaredOption } from '@colonnade/core';
import type { Argument, Command, Option } from '../internals/types.ts';

/** The commander objects from which a declared option was read. `command` stores its value. */
export interface Origin {
  readonly command: Command;
  readonly option?: Option;
  readonly argument?: Argument;
}

/** An option together with the command that stores its value. */
export type OwnedOption = Required<Omit<Origin, 'argument'>>;

export function getOrigin({ origin }: DeclaredOption): Origin {
  return origin as Origin;
}
