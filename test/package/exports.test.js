// A released export can never be removed, so this file pins every exported name.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript5';
import { expect, test } from 'vitest';
import { ROOT } from '../helpers/process.js';

const ENGINE_EXPORTS = {
  values:
    'Color HelpFormatter HelpTheme Hline RowSepIf displayWidth multilineRowsAreAtLeast shortHelp stripAnsi style wrapText',
  types:
    'ColorValue Definition DefinitionListOptions FormatterSettings Frame HelpSection HelpSectionInput Newlines OutputStream Palette PaletteName RichText RowSep RowSepCondition RowSepPolicy Separator Span Style StyleOptions TextRows ThemeChoice ThemeName ThemeSlot ThemeStyles',
};
const ADAPTER_EXPORTS = {
  values: `${ENGINE_EXPORTS.values} acceptAtMost acceptBetween acceptNone allOrNone allSet anySet defineCondition defineConstraint equals isSet mutuallyExclusive renderHelp requireAll requireAny requireAtLeast requireExactly requireOne toMan toMarkdown toSvg when`,
  types: `${ENGINE_EXPORTS.types} ChoiceHelp CommandConfig CommandHelp CommandSectionHelp CommandSummary Condition ConditionLike Constraint ConstraintConfig ConstraintHelp Example ExampleHelp ExtraSection GroupConfig HelpSettings Hints Labels ListHelp ManOptions MarkdownOptions OptionConfig OptionGroupHelp OptionHelp OptionState Phrasing SectionConfig SvgOptions TopicHelp UsageHelp VariableRuleHelp Words`,
};
const ENTRY_POINTS = [
  { entry: 'colonnade', file: 'index', ...ENGINE_EXPORTS },
  {
    entry: 'colonnade/yargs',
    file: 'yargs',
    values: `${ADAPTER_EXPORTS.values} configureCommand readHelp renderError withHelp`,
    types: `${ADAPTER_EXPORTS.types} ConfigFor`,
  },
  {
    entry: 'colonnade/commander',
    file: 'commander',
    values: `${ADAPTER_EXPORTS.values} configureCommand readHelp withHelp`,
    types: `${ADAPTER_EXPORTS.types} ConfigFor`,
  },
  {
    entry: 'colonnade/parse-args',
    file: 'parse-args',
    values: `${ADAPTER_EXPORTS.values} describeCommand`,
    types: `${ADAPTER_EXPORTS.types} CommandDescription OptionDescription PositionalDescription`,
  },
];
const toSortedNames = names => names.split(' ').sort();

function listDeclaredExports(name) {
  const file = path.join(ROOT, 'dist', name);
  const program = ts.createProgram([file], { module: ts.ModuleKind.Node16, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .map(symbol => symbol.name);
}

test.each(ENTRY_POINTS)(
  'exports exactly the pinned values and types from $entry',
  async ({ entry, file, values, types }) => {
    const isCommonJsOnly = !fs.existsSync(path.join(ROOT, `dist/${file}.js`));
    const importedNames = Object.keys(await import(entry)).filter(
      name => !isCommonJsOnly || !['default', 'module.exports'].includes(name),
    );
    expect(importedNames.sort()).toEqual(toSortedNames(values));
    for (const extension of isCommonJsOnly ? ['cts'] : ['ts', 'cts'])
      expect(listDeclaredExports(`${file}.d.${extension}`).sort()).toEqual(toSortedNames(`${values} ${types}`));
  },
);

test.each(ENTRY_POINTS.slice(1))("re-exports the engine's objects by identity from $entry", async ({ entry }) => {
  const [engine, adapter] = [await import('colonnade'), await import(entry)];
  expect(Object.keys(engine).filter(name => adapter[name] !== engine[name])).toEqual([]);
});
