// Tests that every public type can be imported by name, and accepts and rejects the values that the manual describes.
import path from 'node:path';
import ts from 'typescript5';
import { expect, test } from 'vitest';
import { createTempDirectory, ROOT, runNode } from '../helpers/process.js';

const { tempDirectory, writeTempFile } = createTempDirectory();
const DIST = path.join(ROOT, 'dist');

test.each(['index', 'yargs', 'commander', 'parse-args'])('exports from %s every type that its API references', name => {
  const file = path.join(DIST, `${name}.d.cts`);
  const program = ts.createProgram([file], { module: ts.ModuleKind.Node16, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const getDeclarations = symbol =>
    (symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)?.declarations ?? [];
  const exportedDeclarations = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .flatMap(getDeclarations);

  const missingNames = new Set();
  // An exported type alias may reference unexported aliases, because the compiler can inline them. It cannot inline an
  // interface.
  const visit = (typeNode, isInAlias) => {
    const reference = ts.isTypeReferenceNode(typeNode)
      ? typeNode.typeName
      : ts.isExpressionWithTypeArguments(typeNode) && typeNode.expression;
    for (const target of reference ? getDeclarations(checker.getSymbolAtLocation(reference)) : []) {
      if (exportedDeclarations.includes(target) || ts.isTypeParameterDeclaration(target)) continue;
      if (isInAlias && ts.isTypeAliasDeclaration(target)) visit(target, true);
      else missingNames.add(target.name.text);
    }
    ts.forEachChild(typeNode, child => visit(child, isInAlias));
  };
  for (const declaration of exportedDeclarations) visit(declaration, ts.isTypeAliasDeclaration(declaration));
  expect(exportedDeclarations.length).toBeGreaterThan(20);
  expect([...missingNames]).toEqual([]);
});

test('emits declarations for a library whose inferred types use the public types', () => {
  const file = writeTempFile(
    'library.mts',
    `import { type CommandHelp, describeCommand, type HelpSettings, type ThemeName, when } from 'colonnade/parse-args';
     import type { ConfigFor } from 'colonnade/yargs';

     export const groups = (help: CommandHelp) => help.optionGroups;
     export const parts = ({ usage, commandSections, constraints, examples, extraSections, variableRule, labels }: CommandHelp) =>
       ({ usage, commandSections, constraints, examples, extraSections, variableRule, labels });
     export const choices = (help: CommandHelp) => help.positionals.flatMap(option => option.choices);
     export const look = ({ theme, frame, rowSep, newlines, hints, labels }: HelpSettings) =>
       ({ theme, frame, rowSep, newlines, hints, labels });
     export const onlyIf = (...args: Parameters<typeof when>) => args;
     export const optionsOf = (config: ConfigFor<{ jobs: number }>) => config.options;

     export const theme: ThemeName = 'nord';
     // @ts-expect-error: no such theme
     export const wrongTheme: ThemeName = 'north';
     export const pair: HelpSettings = { theme: { dark: 'nord', light: 'mono', unknown: 'neutral' } };
     // @ts-expect-error: light is missing
     export const half: HelpSettings = { theme: { dark: 'nord' } };

     export const help = describeCommand({
       name: 'site',
       options: { port: { type: 'number', default: 80, aliases: ['p'], env: 'PORT', deprecated: true } },
       commands: [{ name: 'build', section: 'Main', config: { groups: {} } }],
       config: { sections: [{ title: 'Main' }] },
     });
     // @ts-expect-error: a page is read-only
     help.name = 'other';
     // @ts-expect-error: no such type of option
     describeCommand({ name: 'site', options: { at: { type: 'date' } } });`,
  );
  const flags = [
    '--ignoreConfig',
    '--strict',
    '--declaration',
    '--emitDeclarationOnly',
    '--module',
    'nodenext',
    '--skipLibCheck',
  ];
  expect(runNode([path.join(ROOT, 'node_modules/typescript/bin/tsc'), ...flags, file], { cwd: tempDirectory })).toEqual(
    {
      status: 0,
      stdout: '',
      stderr: '',
    },
  );
});
