// Parses a script's shebang line, such as `#!/usr/bin/env -S DEBUG=1 node --expose-gc`, to determine how to start Node.

import { sliceUntil } from '@colonnade/core';

export interface ShebangLaunch {
  readonly nodeFlags: readonly string[];
  readonly variables: Readonly<Record<string, string>>;
  /** The name or path of tsx, and its arguments. Present only if the line starts tsx instead of Node. */
  readonly tsxCommand?: readonly [string, ...string[]];
}

/** Matches one token, as `env -S` splits the line. Outside quotes, `\_` also separates tokens. */
const TOKEN = /(?!(?<=\\)_)(?:"(?:\\.|[^"\\])*"|'[^']*'|\\[^_]|[^\s\\])+/g;
const QUOTED_OR_UNQUOTED = /'([^']*)'|"((?:\\.|[^"\\])*)"|((?:\\.|[^'"\\])+)/g;
const ESCAPE_OR_ENV_VAR = /\\(.)|\$\{(\w+)\}/g;
const ESCAPES: Readonly<Record<string, string>> = { _: ' ', t: '\t', n: '\n' };
const ASSIGNMENT = /^(\w+)=(.*)/;

/** Removes the quotes from `token`, and expands escapes and `${COMMAND_NAME}` everywhere except in single quotes. */
function expandToken(token: string, environment: NodeJS.ProcessEnv): string {
  const expandMatch = (_: string, escaped: string | undefined, name: string): string =>
    escaped === undefined ? (environment[name] ?? '') : (ESCAPES[escaped] ?? escaped);
  return token.replace(
    QUOTED_OR_UNQUOTED,
    (_, literal?: string, quoted?: string, unquoted = '') =>
      literal ?? (quoted ?? unquoted).replace(ESCAPE_OR_ENV_VAR, expandMatch),
  );
}

/** Returns the expanded tokens of `line`, up to any comment. An unset environment variable produces no token. */
function tokenizeLine(line: string, environment: NodeJS.ProcessEnv): string[] {
  const tokens = sliceUntil(line.match(TOKEN) ?? [], token => /^(#|\\c)/.test(token));
  return tokens.map(token => expandToken(token, environment)).filter(Boolean);
}

/** Returns the Node flags and environment variables with which the `#!` line of `source` would start the program. */
export function parseShebang(source: string, environment: NodeJS.ProcessEnv): ShebangLaunch {
  const tokens = tokenizeLine(/^#!(.*)/.exec(source)?.[1] ?? '', environment).map(token =>
    token.replace(/^-S(?=.)/, ''),
  );
  const interpreterIndex = tokens.findIndex(token => /(^|\/)(node|nodejs|tsx)$/.test(token) && !ASSIGNMENT.test(token));
  if (interpreterIndex === -1) return { nodeFlags: [], variables: {} };
  const assignments = tokens
    .slice(0, interpreterIndex)
    .flatMap(token => (ASSIGNMENT.test(token) ? [token.split(ASSIGNMENT).slice(1, 3)] : []));
  const variables = Object.fromEntries(assignments);
  const [command = '', ...args] = tokens.slice(interpreterIndex);
  return command.endsWith('tsx')
    ? { nodeFlags: [], variables, tsxCommand: [command, ...args] }
    : { nodeFlags: args, variables };
}
