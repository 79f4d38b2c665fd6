// Tests how `findRegions` recognises markers, and how `withRegionsFilled` inserts content between them.
import { describe, expect, test } from 'vitest';
import { findRegions, withRegionsFilled } from '../src/update/regions.ts';

const [OPENING_MARKER, CLOSING_MARKER] = ['<!-- colonnade -->', '<!-- /colonnade -->'];
const fillSampleContent = (text, isMdx = false) =>
  withRegionsFilled(text, isMdx, findRegions(text, isMdx), ['A\n\nB']).text;

function getFilledTextOrError(text) {
  try {
    return fillSampleContent(text);
  } catch ({ line, message }) {
    return `${line}: ${message}`;
  }
}

describe('insertion of help between markers', () => {
  test.each([
    [
      'a clean file',
      `a\n${OPENING_MARKER}\nold\n${CLOSING_MARKER}\nb\n`,
      `a\n${OPENING_MARKER}\n\nA\n\nB\n\n${CLOSING_MARKER}\nb\n`,
    ],
    [
      'CRLF',
      `${OPENING_MARKER}\r\n${CLOSING_MARKER}\r\n`,
      `${OPENING_MARKER}\r\n\r\nA\r\n\r\nB\r\n\r\n${CLOSING_MARKER}\r\n`,
    ],
    ['CR', `${OPENING_MARKER}\r${CLOSING_MARKER}\r`, `${OPENING_MARKER}\r\rA\r\rB\r\r${CLOSING_MARKER}\r`],
    [
      'a byte-order mark, and no final newline',
      `\ufeff${OPENING_MARKER}\n${CLOSING_MARKER}`,
      `\ufeff${OPENING_MARKER}\n\nA\n\nB\n\n${CLOSING_MARKER}`,
    ],
    [
      'trailing whitespace',
      `${OPENING_MARKER} \t\n${CLOSING_MARKER}  \n`,
      `${OPENING_MARKER} \t\n\nA\n\nB\n\n${CLOSING_MARKER}  \n`,
    ],
    [
      'a list item',
      `1.  a\n\n    ${OPENING_MARKER}\n    ${CLOSING_MARKER}\n`,
      `1.  a\n\n    ${OPENING_MARKER}\n\n    A\n\n    B\n\n    ${CLOSING_MARKER}\n`,
    ],
    [
      'the first line of a list item',
      `- ${OPENING_MARKER}\n  ${CLOSING_MARKER}\n`,
      `- ${OPENING_MARKER}\n\n  A\n\n  B\n\n  ${CLOSING_MARKER}\n`,
    ],
    [
      'a block quote',
      `> ${OPENING_MARKER}\n> ${CLOSING_MARKER}\n`,
      `> ${OPENING_MARKER}\n>\n> A\n>\n> B\n>\n> ${CLOSING_MARKER}\n`,
    ],
  ])('inserts the help and preserves the line prefixes and endings, given %s', (_, input, expected) => {
    expect(fillSampleContent(input)).toBe(expected);
  });

  test('inserts the help at the indent of the markers in MDX, even at four spaces', () => {
    const [openingLine, closingLine] = ['    {/* colonnade */}\n', '    { /*/COLONNADE*/ }\n'];
    expect(fillSampleContent(`<Tab>\n\n${openingLine}${closingLine}</Tab>`, true)).toBe(
      `<Tab>\n\n${openingLine}\n    A\n\n    B\n\n${closingLine}</Tab>`,
    );
  });
});

test.each([
  ['a fence', `\`\`\`md\n${OPENING_MARKER}\n\`\`\``],
  ['a longer fence around a shorter one', `~~~~\n~~~\n${CLOSING_MARKER}\n~~~~`],
  ['a fence in a list in a block quote', `> - \`\`\`\n>   ${OPENING_MARKER}\n>   \`\`\``],
  ['an indented block', `    ${OPENING_MARKER}`],
  ['a code span', `Write \`${OPENING_MARKER}\` or \`\`a \` ${CLOSING_MARKER}\`\`.`],
  ['<pre>', `<pre>\n${OPENING_MARKER}\n\nMine\n${CLOSING_MARKER}\n</pre>`],
  ['<pre> inside other HTML', `<details><PRE class="a">\n${OPENING_MARKER}\nMine\n${CLOSING_MARKER}\n</PRE></details>`],
  ['an unclosed <pre> in code, and then in a code span', `    <pre>\n\n\`><pre>\` \`${OPENING_MARKER}\``],
  ['front matter', `---\nnote: |\n  \`\`\`\n  ${OPENING_MARKER}\n  ${CLOSING_MARKER}\n---`],
  ['TOML front matter', `+++\nnote = """\n${OPENING_MARKER}\n${CLOSING_MARKER}\n"""\n+++`],
  ['a backslash escape', `\\${OPENING_MARKER}`],
  ['an unrelated comment', '<!-- colonnade-logo -->'],
])('ignores marker text in %s', (_, text) => {
  expect(fillSampleContent(`${text}\n\n${OPENING_MARKER}\n${CLOSING_MARKER}`)).toBe(
    `${text}\n\n${OPENING_MARKER}\n\nA\n\nB\n\n${CLOSING_MARKER}`,
  );
});

test.each([
  '<!-- colonnade command="registry publish" format="markdown" heading-level="3" width="60" -->',
  "<!--COLONNADE   Command = 'registry  publish'\tFORMAT=Markdown heading-level=3 width=60-->",
  '<!-- colonnade command=“registry publish” format=‘markdown’ heading-level=`3` width=" 60 " -->',
  '<!--\n  colonnade\n  command="registry publish"\n  format="markdown" heading-level="3" width="60"\n-->',
  '{/* colonnade command="registry publish" format="markdown" heading-level="3" width="60"*/}',
])('parses command, format, heading-level and width from the marker %j', marker => {
  expect(findRegions(`${marker}\n${CLOSING_MARKER}`, false)[0].attributes).toEqual({
    words: ['registry', 'publish'],
    format: 'markdown',
    headingLevel: 3,
    width: 60,
  });
});

test.each([
  ['an export', 'export const sample = `\n{/* colonnade */}\n\nMine \\`\n{/* /colonnade */}\n`;'],
  ['an expression', '<Code>{`\n<!-- colonnade -->\n\nMine\n<!-- /colonnade -->\n`}</Code>'],
  ['no literal, only a brace in a code span', 'Type `{` first.'],
])('ignores marker text in an MDX template literal, and fills the next region: %s', (_, text) => {
  const [openingLine, closingLine] = ['{/* colonnade */}\n', '{/* /colonnade */}\n\nThen `}`.'];
  expect(fillSampleContent(`${text}\n\n${openingLine}${closingLine}`, true)).toBe(
    `${text}\n\n${openingLine}\nA\n\nB\n\n${closingLine}`,
  );
});

test('recognises markers after an inline mention of <pre>', () => {
  expect(fillSampleContent(`Use <pre> and\n\n${OPENING_MARKER}\n${CLOSING_MARKER}\n\n</pre>`)).toContain('\nA\n');
});

test('rejects HTML comment markers in MDX, and shows the MDX syntax in the error', () => {
  expect(() => fillSampleContent(`${OPENING_MARKER}\n${CLOSING_MARKER}`, true)).toThrow(
    'MDX has no HTML comments; write the markers as {/* colonnade */} and {/* /colonnade */}',
  );
});

const createMarkerPair = attributes => `a\n<!-- colonnade ${attributes} -->\n${CLOSING_MARKER}`;

test.each([
  ['a\n', `1: no marker found outside a code block; add the lines ${OPENING_MARKER} and ${CLOSING_MARKER}`],
  [`a\n${OPENING_MARKER}\nb`, `2: this marker is not closed: no ${CLOSING_MARKER} follows it outside a code block`],
  [`${OPENING_MARKER}\n\`\`\`\n${CLOSING_MARKER}`, '1: this marker is not closed'],
  [
    `${OPENING_MARKER}\r\n\r\n${OPENING_MARKER}\r\n${CLOSING_MARKER}`,
    '3: this marker is nested in the marker at line 1, which is not closed yet',
  ],
  [`a\n${CLOSING_MARKER}`, '2: this closing marker has no opening marker before it'],
  [
    `${OPENING_MARKER}\n<!-- /colonnade width=1 -->`,
    '2: unknown attribute "width"; a closing marker takes no attributes',
  ],
  [`${OPENING_MARKER}${CLOSING_MARKER}`, '1: a marker must be the only text on its line'],
  [`${OPENING_MARKER}\nmine ${CLOSING_MARKER}`, '2: a marker must be the only text on its line'],
  [`<!-- colonnade ->\n${CLOSING_MARKER}`, '1: the marker does not end with -->'],
  [`a\n    ${OPENING_MARKER}\n    ${CLOSING_MARKER}`, '2: Markdown would misread the help between these markers'],
  [createMarkerPair('comand="x"'), '2: unknown attribute "comand"; did you mean "command"?'],
  [
    createMarkerPair('zebra="x"'),
    '2: unknown attribute "zebra"; expected one of command, format, width, heading-level',
  ],
  [createMarkerPair('command="x'), '2: the attribute "command" has no value, or its quote is not closed'],
  [createMarkerPair('width=1 width=2'), '2: the attribute "width" is specified twice'],
  [createMarkerPair('="x"'), '2: invalid attribute "="x""; expected name="value"'],
  [createMarkerPair('format="man"'), '2: format must be text or markdown; got "man"'],
  [createMarkerPair('width="0"'), '2: width must be a whole number from 1 to 10,000; got "0"'],
  [createMarkerPair('heading-level="7"'), '2: heading-level must be a whole number from 1 to 6; got "7"'],
])('rejects the document %j with a line number and a reason', (text, expectedMessage) => {
  expect(getFilledTextOrError(text).slice(0, expectedMessage.length)).toBe(expectedMessage);
});

test.each([
  [false, '<!--\n<pre>\n-->\n\n<!-- colonnade -->\n<!-- /colonnade -->\n'],
  [false, '<!-- <b><script> -->\n\n<!-- colonnade -->\n<!-- /colonnade -->\n'],
  [true, '{/*\n<pre>\n*/}\n\n{/* colonnade */}\n{/* /colonnade */}\n'],
])('recognises markers after a comment that contains an HTML tag: $1', (isMdx, text) => {
  expect(findRegions(text, isMdx)).toHaveLength(1);
});
