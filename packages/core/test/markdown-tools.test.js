// Checks the Markdown export against Prettier and markdownlint, which a project is likely to run on it.
import { describeCommand, toMarkdown } from 'colonnade/parse-args';
import * as fc from 'fast-check';
import { lint } from 'markdownlint/sync';
import * as latestPrettier from 'prettier';
import * as olderPrettier from 'prettier3.6';
import { expect, test } from 'vitest';
import { getFastCheckParameters, SWEEP } from '../../../test/helpers/text.js';

const TEXT_FRAGMENTS = [
  ...'word word Two OUT_DIR _a_ a__b é_é 语_言 语言 。 * ** *.js `code` `a_` `` ` <b> | # - + 1. 2) > & &amp; ~~~ === --- \\ $x$ {x} ! . : " a@b.co import'.split(
    ' ',
  ),
  ...['https://a.b/c_d_', 'https://a.b/(c)?d&lt;', 'www.a.b/c_d', '[the `a` spec](https://a.b/c_d)', '[a](b)', '` a `'],
  ...[' ', ' ', ' ', ' ', '  ', '\t', '\n', '\n\n', '\n    ', '\n- ', '\n- ', '\n  - ', '\n1. ', '\n2. ', '\n\n\b\n'],
];
const textArbitrary = fc
  .array(fc.constantFrom(...TEXT_FRAGMENTS), { maxLength: 9 })
  .map(fragments => fragments.join(''));
const titleArbitrary = textArbitrary.map(text => `Title ${text}`);
const optionArbitrary = fc.record(
  { help: textArbitrary, default: textArbitrary, group: titleArbitrary },
  { requiredKeys: ['help'] },
);
const createCommandArbitrary = name =>
  fc.record({
    name: fc.constant(name),
    description: textArbitrary,
    epilog: textArbitrary,
    options: fc.record({ out_dir: optionArbitrary, mode: optionArbitrary }).map(({ out_dir, mode }) => ({
      out_dir: { type: 'string', ...out_dir },
      mode: { type: 'string', choices: ['a', 'b'], ...mode },
    })),
    examples: fc.array(
      fc.tuple(
        textArbitrary.map(text => `$ app ${text}`),
        textArbitrary,
      ),
      { maxLength: 1 },
    ),
  });
const programArbitrary = fc
  .tuple(createCommandArbitrary('app'), createCommandArbitrary('db_run'), textArbitrary, textArbitrary)
  .map(([rootCommand, subcommand, choiceDescription, help]) =>
    describeCommand(
      { ...rootCommand, commands: [subcommand] },
      {
        options: { mode: { choices: { a: choiceDescription } } },
        extraSections: [{ title: 'Files', help, rows: [['a', help]] }],
      },
    ),
  );

test.each(
  [olderPrettier, latestPrettier].flatMap(prettier =>
    ['markdown', 'mdx'].map(parser => [prettier.version, parser, prettier]),
  ),
)('exports Markdown that Prettier %s leaves unchanged with the %s parser', SWEEP, async (_, parser, { format }) => {
  await fc.assert(
    fc.property(programArbitrary, async program => {
      const markdown = toMarkdown(program);
      expect(await format(markdown, { parser })).toBe(markdown);
    }),
    getFastCheckParameters(60),
  );
});

test("passes markdownlint's default rules, except line-length and no-duplicate-heading", SWEEP, async () => {
  const config = { 'line-length': false, 'no-duplicate-heading': false };
  await fc.assert(
    fc.property(programArbitrary, program => {
      const markdown = toMarkdown(program);
      const violations = lint({ strings: { markdown }, config }).markdown;
      expect(
        violations.map(({ ruleNames, lineNumber }) => `${ruleNames[1]}: ${markdown.split('\n')[lineNumber - 1]}`),
      ).toEqual([]);
    }),
    getFastCheckParameters(60),
  );
});
