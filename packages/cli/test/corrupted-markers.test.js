// Property test that corrupts or swaps two markers at once. Each document is built line by line, so the user's lines
// are known.
import { describeCommand, renderHelp, toMarkdown } from 'colonnade/parse-args';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { getFastCheckParameters, SWEEP } from '../../../test/helpers/text.js';
import { formatCodeBlock } from '../../core/src/export/markdown-text.ts';
import { LineError } from '../src/update/line-error.ts';
import { computeUpdate } from './harness.js';

const createProgram = help => {
  const options = { out: { type: 'string', help } };
  return describeCommand({ name: 'app', options, commands: ['add', 'run'].map(name => ({ name, options })) });
};

function renderRegionContent(program, { commandPath, format, headingLevel }) {
  const command = program.commands.find(candidate => candidate.name === commandPath[0]) ?? program;
  return format === 'text'
    ? formatCodeBlock(renderHelp(command, { width: 80 }), 'text')
    : toMarkdown(command, { headingLevel });
}

const markerPairArbitrary = fc.record({
  commandPath: fc.constantFrom([], ['add'], ['run']),
  format: fc.constantFrom('text', 'markdown'),
  headingLevel: fc.integer({ min: 1, max: 4 }),
  isFilled: fc.boolean(),
  hasChecksum: fc.boolean(),
  linePrefix: fc.constantFrom('', '', '> '),
  userLines: fc.constantFrom(['## Mine', '', 'Mine'], ['Mine'], ['#### Mine'], ['```sh', 'Mine', '```']),
});

function buildDocumentLines(pairs, isMdx) {
  const formatComment = text => (isMdx ? `{/* ${text} */}` : `<!-- ${text} -->`);
  return pairs.flatMap((pair, index) => {
    const { commandPath, format, headingLevel, isFilled, hasChecksum, linePrefix, userLines } = pair;
    const helpLines = isFilled
      ? ['', ...renderRegionContent(createProgram('Old'), pair).trimEnd().split('\n'), '']
      : [];
    const attributes = `command="${commandPath}" format="${format}" heading-level="${headingLevel}"`;
    return [
      { text: linePrefix + formatComment(`colonnade ${attributes}`), pair },
      ...helpLines.map(line => ({ text: (linePrefix + line).trimEnd() })),
      { text: linePrefix + formatComment(hasChecksum ? '/colonnade sum="1a2b3c4d"' : '/colonnade'), pair },
      ...['', ...userLines, ''].map(line => ({
        text: line.replace('Mine', `Mine ${index}`),
        isUserLine: line.includes('Mine'),
      })),
    ];
  });
}

const CORRUPTIONS = {
  'misspelt name': text => text.replace('colonnade', 'colonade'),
  'misspelt start': text => text.replace(/<!--|\{\/\*/, start => start.slice(1)),
  'misspelt end': text => text.slice(0, -1),
  'no slash, or one too many': text =>
    text.replace(/\/?colonnade/, name => (name[0] === '/' ? name.slice(1) : `/${name}`)),
  deleted: () => undefined,
};
const corruptionArbitrary = fc.constantFrom(...Object.keys(CORRUPTIONS), 'deleted');

test('keeps every user line in the file or its backup when two markers are corrupted or swapped', SWEEP, async () => {
  const outcomes = new Set();
  const arbitraries = [fc.array(markerPairArbitrary, { minLength: 2, maxLength: 3 }), fc.boolean(), fc.nat(), fc.nat()];
  await fc.assert(
    fc.property(
      ...arbitraries,
      fc.option(fc.tuple(corruptionArbitrary, corruptionArbitrary)),
      (pairs, isMdx, firstIndex, step, kinds) => {
        const lines = buildDocumentLines(pairs, isMdx);
        const markers = lines.filter(line => line.pair);
        const targetMarkers = [
          markers[firstIndex % markers.length],
          markers[(firstIndex + 1 + (step % 3) * (step % 2)) % markers.length],
        ];
        const replacements = kinds
          ? targetMarkers.map(({ text }, index) => CORRUPTIONS[kinds[index]](text))
          : [targetMarkers[1].text, targetMarkers[0].text];
        const corruptedText = lines
          .flatMap(line =>
            targetMarkers.includes(line) ? (replacements[targetMarkers.indexOf(line)] ?? []) : line.text,
          )
          .join('\n');

        let result;
        try {
          result = computeUpdate(corruptedText, createProgram('New'), { isMdx });
        } catch (error) {
          if (!(error instanceof LineError)) throw error;
          return void outcomes.add('refused');
        }
        outcomes.add(result.needsBackup ? 'saved' : 'updated');
        const userLines = lines.filter(line => line.isUserLine);
        const preservedLines = (result.needsBackup ? corruptedText : result.text).split('\n');
        expect(
          userLines.filter(line => !preservedLines.includes(line.text)),
          corruptedText,
        ).toEqual([]);
      },
    ),
    getFastCheckParameters(1000),
  );
  expect([...outcomes].sort()).toEqual(['refused', 'saved', 'updated']);
});
