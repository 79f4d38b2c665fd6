// Parses a command signature, such as `copy <from> [to..]`, in the same way as yargs.
import type { Parameter } from '@colonnade/core';

const TOKEN_SEPARATOR = /\s+(?![^[]*]|[^<]*>)/;
const BRACKET_AND_DOTS = /\.*[[\]<>]/g;
const VARIADIC_DOTS = /\.+(?=[\]>])/;

export interface Signature {
  /** The command name, or an empty string for `$0`. */
  readonly name: string;
  /** The positionals in the order in which yargs fills them, with the required ones first. */
  readonly parameters: readonly Parameter[];
}

function splitSignature(signature: string): string[] {
  return signature.replace(/\s+/g, ' ').trim().split(TOKEN_SEPARATOR);
}

export function parseSignature(signature: string): Signature {
  const [firstToken = '', ...parameterTokens] = splitSignature(signature);
  const parameters = parameterTokens.map((token, index): Parameter => {
    // yargs allows only the last parameter to be variadic.
    const variadic = VARIADIC_DOTS.test(token) && index === parameterTokens.length - 1;
    return {
      names: token.replaceAll(' ', '').replace(BRACKET_AND_DOTS, '').split('|'),
      required: !token.startsWith('['),
      variadic,
      form: token.replace(VARIADIC_DOTS, variadic ? '...' : ''),
    };
  });
  const name = firstToken.replace(BRACKET_AND_DOTS, '');
  return {
    name: name === '$0' ? '' : name,
    parameters: parameters.sort((a, b) => Number(b.required) - Number(a.required)),
  };
}

/** Returns `signature` without its bracketed parameters, such as `remote add`. Returns an empty string for `$0`. */
export function readLiteralTokens(signature: string): string {
  const [firstToken = '', ...tokens] = splitSignature(signature);
  return firstToken === '$0' ? '' : [firstToken, ...tokens.filter(token => !/^[<[]/.test(token))].join(' ');
}
