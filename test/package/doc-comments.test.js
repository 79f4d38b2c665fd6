// Tests that every public name has a doc comment, and that the examples in those comments compile and run.
import path from 'node:path';
import { transformSync } from 'esbuild';
import ts from 'typescript5';
import { expect, test } from 'vitest';
import { createTempDirectory, ROOT, runNode, runStrictTypeCheck } from '../helpers/process.js';

const { tempDirectory, writeTempFile } = createTempDirectory();
const entryFiles = ['index', 'yargs', 'commander', 'parse-args'].map(name => path.join(ROOT, `dist/${name}.d.cts`));
const program = ts.createProgram(entryFiles, { module: ts.ModuleKind.Node16, noLib: true, types: [] });
const checker = program.getTypeChecker();
const publishedFiles = program
  .getSourceFiles()
  .filter(file => path.resolve(file.fileName).startsWith(path.join(ROOT, 'dist')));

const exportedDeclarations = new Set(
  entryFiles
    .flatMap(file => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))))
    .flatMap(symbol => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).declarations),
);
const getDocComment = declaration =>
  ts
    .getJSDocCommentsAndTags(declaration)
    .map(comment => comment.getText())
    .join('');

test('has a doc comment on every export', () => {
  expect(exportedDeclarations.size).toBeGreaterThan(70);
  expect(
    [...exportedDeclarations]
      .filter(declaration => !getDocComment(declaration))
      .map(declaration => declaration.name.getText()),
  ).toEqual([]);
});

test('has a doc comment on every setting, theme slot, field and method', () => {
  const isPublic = member => !/^(private|#)/.test(member.getText());
  const members = publishedFiles
    .flatMap(file => file.statements)
    .flatMap(statement => statement.members?.filter(isPublic) ?? []);
  expect(members.length).toBeGreaterThan(200);
  expect(
    members.filter(member => !getDocComment(member)).map(member => `${member.parent.name.text}: ${member.getText()}`),
  ).toEqual([]);
});

const extractExamples = declaration =>
  [
    ...getDocComment(declaration)
      .replace(/^ *\* ?/gm, '')
      .matchAll(/@example\n```ts\n(.*?)```/gs),
  ].map(([, code]) => code);

test.each([
  'HelpFormatter',
  'HelpTheme',
  'withHelp',
  'configureCommand',
  'readHelp',
  'describeCommand',
  'renderHelp',
  'toMarkdown',
  'toMan',
  'toSvg',
  'when',
  'style',
])('has one @example in each entry point that declares %s', name => {
  const declarations = [...exportedDeclarations].filter(candidate => candidate.name.getText() === name);
  const files = new Set(declarations.map(declaration => declaration.getSourceFile()));
  expect(files.size).toBeGreaterThan(0);
  expect(declarations.flatMap(extractExamples)).toHaveLength(files.size);
});

test('compiles every @example as strict TypeScript, and runs it without an error', () => {
  const examples = [...exportedDeclarations].flatMap(extractExamples);
  expect(
    runStrictTypeCheck(
      examples.map((code, index) => writeTempFile(`example-${index}.mts`, code)),
      tempDirectory,
    ),
  ).toBe('');
  for (const code of examples) {
    expect(runNode([writeTempFile('example.mjs', transformSync(code, { loader: 'ts' }).code)]), code).toMatchObject({
      status: 0,
      stderr: '',
    });
  }
});
