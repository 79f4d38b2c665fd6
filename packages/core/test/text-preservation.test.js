// Layout never reorders or drops the words of an author's text, and never joins its lines.
import { readHelp, renderHelp, withHelp } from 'colonnade/yargs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { getFastCheckParameters, SWEEP } from '../../../test/helpers/text.js';
import { ALL_VERSIONS } from '../../../test/helpers/yargs.js';

const { yargs } = ALL_VERSIONS.at(-1);

/** Each `@` is replaced by a unique word. The templates resemble syntax that a layout heuristic could misinterpret. */
const WORD_TEMPLATES = [
  '@',
  '@',
  '@',
  '@,',
  '@.',
  '@:',
  '<@>',
  '[@]',
  '--@',
  '`@`',
  '(@)',
  'https://example.com/@',
  'FILE @',
  '█@',
];
const LINE_PREFIXES = [
  '',
  '',
  '',
  '',
  '$0 ',
  '$ $0 ',
  'Usage: ',
  'Usage: $0 ',
  'Usage:\n',
  'Usage\n',
  '- ',
  '1. ',
  '@ Usage: $0 ',
];

const lineArbitrary = fc
  .tuple(
    fc.constantFrom('', '', '', '', '  ', '    ', '        ', '\n'),
    fc.constantFrom(...LINE_PREFIXES),
    fc.array(fc.constantFrom(...WORD_TEMPLATES), { minLength: 1, maxLength: 9 }),
    fc.constantFrom(' ', ' ', ' ', '  '),
  )
  .map(([indent, prefix, words, separator]) => indent + prefix + words.join(separator));
const textArbitrary = fc.array(lineArbitrary, { minLength: 1, maxLength: 6 }).map(lines => lines.join('\n'));

const TEXT_SETTERS = {
  usage: (y, text) => y.usage(text),
  description: (y, text) => y.command('$0', text),
  option: (y, text) => y.option('out', { type: 'string', default: 'dist', describe: text }),
  example: (y, text) => y.example('$0 run', text),
  epilog: (y, text) => y.epilog(text),
};

const listWordsByLine = page => page.split('\n').map(line => line.match(/w\d+x/g) ?? []);

test.each(Object.keys(TEXT_SETTERS))('preserves the word order and line breaks of any %s text', SWEEP, async field => {
  await fc.assert(
    fc.property(textArbitrary, fc.integer({ min: 30, max: 120 }), async (template, width) => {
      let wordCount = 0;
      const inputText = template.replaceAll('@', () => `w${wordCount++}x`);
      const y = TEXT_SETTERS[field](withHelp(yargs([])).scriptName('app'), inputText);
      const output = renderHelp(await readHelp(y), { width });
      const inputLines = listWordsByLine(inputText);
      expect(listWordsByLine(output).flat(), output).toEqual(inputLines.flat());
      const findLineIndex = word => inputLines.findIndex(words => words.includes(word));
      expect(
        listWordsByLine(output).filter(words => new Set(words.map(findLineIndex)).size > 1),
        output,
      ).toEqual([]);
    }),
    getFastCheckParameters(field === 'usage' ? 500 : 100),
  );
});
