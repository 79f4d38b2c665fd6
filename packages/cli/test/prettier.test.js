// After an update and a Prettier run, a document must still be up to date and updatable, unless the update warned about
// the position of its markers.
import { describeCommand } from 'colonnade/parse-args';
import * as fc from 'fast-check';
import * as latestPrettier from 'prettier';
import * as olderPrettier from 'prettier3.6';
import { expect, test } from 'vitest';
import { getFastCheckParameters, SWEEP } from '../../../test/helpers/text.js';
import { findMisindentedRegionIndexes } from '../src/update/equivalence.ts';
import { LineError } from '../src/update/line-error.ts';
import { findRegions } from '../src/update/regions.ts';
import { computeUpdate, refreshText, updateText } from './harness.js';

const createProgram = help =>
  describeCommand(
    {
      name: 'app',
      description: `Does it.\n\n- a\n- b\n\n1. x\n2. y\n\n${'It has `a b` - and 1. more. '.repeat(9)}\n${'语言很长。'.repeat(30)}`,
      epilog: '```js\nrun( "a" )\n```\n\n```json\n{"a":[1,\n2.50]}\n```',
      options: { out: { type: 'string', help, choices: ['a', 'b'] }, x: { type: 'boolean' } },
      examples: ['app -x'],
      commands: [{ name: 'run' }],
    },
    { options: { out: { choices: { a: 'one' } } } },
  );

const CODE_IN_ROW = '\n\n```yaml\na:   "b"\n```';
const PROGRAM = createProgram(`Where\n\nMore${CODE_IN_ROW}`);
const proseWrapArbitrary = fc.constantFrom('preserve', 'always', 'never');

/** Each entry is [text before the marker pair, prefix of its opening marker, text after the pair]. */
const MARKER_CONTEXTS = [
  ['', '', ''],
  ['Text\n', '', '\nMore'],
  ['<details>\n<summary>Help</summary>\n', '', '\n</details>'],
  ['<details>\n\n', '', '\n\n</details>'],
  ['<div>\n', '', '\n</div>'],
  ['- item\n\n', '', ''],
  ['- item\n\n', '  ', '\n- next'],
  ['- item\n\n', '\t', ''],
  ['* item\n', '  ', '\n* next'],
  ['', '- ', '\n- next'],
  ['1. item\n\n', '   ', '\n\n2. next'],
  ['1. item\n', '   ', ''],
  ['1.  item\n\n', '    ', ''],
  ['10. item\n\n', '    ', ''],
  ['- a\n  - b\n\n', '    ', ''],
  ['- item\n\n', '  > ', ''],
  ['', '> ', ''],
  ['> Text\n', '> ', '\n> More'],
  ['> - item\n>\n', '>   ', ''],
];

const markerPairArbitrary = fc.record({
  markerContext: fc.constantFrom(...MARKER_CONTEXTS),
  format: fc.constantFrom('text', 'markdown'),
  indent: fc.nat(6),
  closingIndent: fc.option(fc.nat(4), { freq: 2 }),
});

function buildDocument(pairs, isMdx) {
  const formatComment = text => (isMdx ? `{/* ${text} */}` : `<!-- ${text} -->`);
  const chapters = pairs.map(
    ({ markerContext: [textBefore, linePrefix, textAfter], format, indent, closingIndent }) => {
      const opening = linePrefix + ' '.repeat(indent) + formatComment(`colonnade format=${format}`);
      const closing = linePrefix.replace('-', ' ') + ' '.repeat(closingIndent ?? indent) + formatComment('/colonnade');
      return `# Chapter\n\n${textBefore}${opening}\n${closing}${textAfter}\n`;
    },
  );
  return chapters.join('\n');
}

test.each([olderPrettier, latestPrettier])(
  'keeps an updated document up to date after formatting by Prettier $version, or warns about its markers',
  SWEEP,
  async ({ format }) => {
    const outcomes = new Set();
    await fc.assert(
      fc.property(
        fc.array(markerPairArbitrary, { minLength: 1, maxLength: 2 }),
        fc.boolean(),
        proseWrapArbitrary,
        async (pairs, isMdx, proseWrap) => {
          // In MDX, a marker directly below a line of text belongs to that paragraph, which `proseWrap` reflows.
          fc.pre(
            !isMdx ||
              proseWrap === 'preserve' ||
              pairs.every(({ markerContext: [textBefore] }) => !/[^\n>]\n$/.test(textBefore)),
          );
          let updatedText;
          try {
            updatedText = updateText(buildDocument(pairs, isMdx), PROGRAM, isMdx);
          } catch (error) {
            // A marker that is indented enough to be a code block is not recognised, so the case is discarded.
            fc.pre(!(error instanceof LineError));
            throw error;
          }
          const regions = findRegions(updatedText, isMdx);
          fc.pre(regions.length === pairs.length);
          if (findMisindentedRegionIndexes(updatedText, regions).length > 0) return void outcomes.add('warned');
          outcomes.add('settled');
          const formattedText = await format(updatedText, { parser: isMdx ? 'mdx' : 'markdown', proseWrap });
          expect(updateText(formattedText, PROGRAM, isMdx)).toBe(formattedText);
          const changedProgram = createProgram(`Where\n\nLess${CODE_IN_ROW}`);
          const { needsBackup } = computeUpdate(formattedText, changedProgram, { isMdx, committedText: formattedText });
          expect([refreshText(formattedText, changedProgram, isMdx).isUpToDate, needsBackup], formattedText).toEqual([
            false,
            false,
          ]);
        },
      ),
      getFastCheckParameters(200),
    );
    expect([...outcomes].sort()).toEqual(['settled', 'warned']);
  },
);
