// Property tests that update random documents with help whose texts contain code fences and markers.
import { describeCommand, renderHelp } from 'colonnade/parse-args';
import { Parser } from 'commonmark';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  CONFLICT_MARKERS,
  containsAllSegments,
  documentArbitrary,
  helpTextArbitrary,
  lineEditArbitrary,
} from '../../../test/helpers/random-documents.js';
import { getFastCheckParameters, SWEEP } from '../../../test/helpers/text.js';
import { LineError } from '../src/update/line-error.ts';
import { findRegions } from '../src/update/regions.ts';
import { computeUpdate } from './harness.js';

function listCodeBlocks(markdown) {
  const blocks = [];
  const walker = new Parser().parse(markdown.replace(/^\ufeff/, '')).walker();
  for (let step = walker.next(); step; step = walker.next())
    if (step.node.type === 'code_block') blocks.push(step.node.literal);
  return blocks;
}

function createProgram(description, epilog) {
  const options = { x: { type: 'string', help: epilog } };
  const command = describeCommand({ name: 'app', description, epilog, options, examples: [description] });
  const page = renderHelp(command, { width: 80 });
  return { page, update: (originalText, committedText) => computeUpdate(originalText, command, { committedText }) };
}

test(
  'preserves the text outside the markers, writes the page as one code block, and is idempotent',
  SWEEP,
  async () => {
    await fc.assert(
      fc.property(
        documentArbitrary,
        helpTextArbitrary,
        helpTextArbitrary,
        ({ text, preservedSegments, lineEnding }, description, epilog) => {
          const { page, update } = createProgram(description, epilog);
          const updatedText = update(text).text;
          expect(containsAllSegments(preservedSegments, updatedText), updatedText).toBe(true);
          expect(new Set(updatedText.match(/\r?\n|\r/g))).toEqual(new Set([lineEnding]));
          expect(
            listCodeBlocks(updatedText).filter(block => block === `${page}\n`),
            updatedText,
          ).toHaveLength(text.match(/format=text/g)?.length ?? 0);
          expect(update(updatedText).text).toBe(updatedText);
        },
      ),
      getFastCheckParameters(500),
    );
  },
);

/** Returns the lines of `text`, with `isUserLine` set on those outside every marker pair. */
function classifyLines(text) {
  const regions = findRegions(text, false);
  const isInPair = line => regions.some(({ opening, closing }) => line >= opening.line && line <= closing.line);
  return text.split(/\r?\n/).map((line, index) => ({ text: line, isUserLine: !isInPair(index + 1) }));
}

/** Returns the line numbers of each region in `text` whose content is a code block with a usage line. */
function findLinesInUsageBlocks(text) {
  const lines = text.split(/\r?\n/);
  return findRegions(text, false).flatMap(({ opening, closing }) => {
    const regionLines = lines.slice(opening.line, closing.line - 1);
    const content = regionLines
      .filter(line => !CONFLICT_MARKERS.includes(line))
      .map(line => line.replace(/^[\s>]*/, ''));
    const { firstChild } = new Parser().parse(content.join('\n'));
    const isUsageBlock = firstChild?.type === 'code_block' && /^Usage:/m.test(firstChild.literal);
    return isUsageBlock ? regionLines.map((_, index) => opening.line + 1 + index) : [];
  });
}

test(
  'keeps every user line in the file, its last commit or its backup after random edits and merge conflicts',
  SWEEP,
  async () => {
    const outcomes = new Set();
    const stateArbitrary = fc.constantFrom('empty', 'filled', 'filled', 'filled with checksums');
    await fc.assert(
      fc.property(
        documentArbitrary,
        helpTextArbitrary,
        stateArbitrary,
        fc.array(lineEditArbitrary, { maxLength: 3 }),
        fc.option(fc.nat(3)),
        ({ text, lineEnding }, description, state, edits, committedEditCount) => {
          const filledText = state === 'empty' ? text : createProgram(description, 'Old').update(text).text;
          const originalText =
            state === 'filled with checksums'
              ? filledText.replace(/(?<=\n[\s>]*\n[\s>]*<!-- \/colonnade)(?= -->)/g, ' sum="1a2b3c4d"')
              : filledText;
          const applyEdits = count =>
            edits.slice(0, count).reduce((editedLines, edit) => edit(editedLines), classifyLines(originalText));
          const toText = documentLines => documentLines.map(line => line.text).join(lineEnding);
          const lines = applyEdits(edits.length);
          const editedText = toText(lines);
          const committedText = committedEditCount === null ? '' : toText(applyEdits(committedEditCount));
          let result;
          try {
            result = createProgram(description, 'New').update(editedText, committedText);
          } catch (error) {
            if (!(error instanceof LineError)) throw error;
            return void outcomes.add('refused');
          }
          outcomes.add(result.needsBackup ? 'saved' : 'updated');
          const normalize = line => line.replace(/ sum="\w+"/, '').trim();
          const preservedLines = [result.text, committedText, result.needsBackup ? editedText : '']
            .join('\n')
            .split('\n')
            .map(normalize);
          const usageBlockLineNumbers = findLinesInUsageBlocks(editedText);
          const lostLines = lines.filter(
            ({ text: line, isUserLine }, index) =>
              isUserLine &&
              /[^\s>]/.test(line) &&
              !usageBlockLineNumbers.includes(index + 1) &&
              !preservedLines.includes(normalize(line)),
          );
          expect(lostLines, editedText).toEqual([]);
        },
      ),
      getFastCheckParameters(1000),
    );
    expect([...outcomes].sort()).toEqual(['refused', 'saved', 'updated']);
  },
);
