// A minifier has to keep `function name() { return x; }` as it is, because a caller might use `new` or `this`. With arrow
// functions, the ES modules add 6 kB less to a user's bundle, and stack traces still have their names.
import type { Plugin } from 'rolldown';
import { type ESTree, Visitor } from 'rolldown/utils';

/** V8 parses an arrow function in full when it loads a bundle, so converting a long one costs more time than it saves. */
const MAX_FUNCTION_LENGTH = 450;

type Statement = ESTree.Program['body'][number];

/** Whether `statement` declares a function that an arrow function can replace. */
function isConvertible(statement: Statement, program: ESTree.Program): statement is ESTree.Function {
  if (statement.type !== 'FunctionDeclaration' || statement.generator) return false;
  if (statement.end - statement.start > MAX_FUNCTION_LENGTH) return false;
  let usesOwnBindings = false;
  new Visitor({
    ThisExpression() {
      usesOwnBindings = true;
    },
    Identifier({ name }) {
      usesOwnBindings ||= name === 'arguments';
    },
  }).visit({ ...program, body: [statement] });
  return !usesOwnBindings;
}

function toArrowFunction({ id, async, body }: ESTree.Function, code: string): string {
  if (!id || !body) throw new Error('a top-level function declaration must have a name and a body');
  return `const ${id.name} = ${async ? 'async ' : ''}${code.slice(id.end, body.start)}=> ${code.slice(body.start, body.end)};`;
}

/** Rewrites the top-level functions of each chunk as constants. They come right after the imports, as if hoisted. */
export const arrowFunctions: Plugin = {
  name: 'arrow-functions',
  renderChunk(code) {
    const program = this.parse(code);
    const [imports, functions, otherStatements]: [string[], string[], string[]] = [[], [], []];
    let previousEnd = 0;
    for (const statement of program.body) {
      const { start, end, type } = statement;
      const comments = code.slice(previousEnd, start);
      if (isConvertible(statement, program)) functions.push(comments, toArrowFunction(statement, code));
      else (type === 'ImportDeclaration' ? imports : otherStatements).push(comments, code.slice(start, end));
      previousEnd = end;
    }
    return [...imports, ...functions, ...otherStatements].join('');
  },
};
