// The options of `toMarkdown`.
import { describeCommand, renderHelp, toMan, toMarkdown, toSvg } from 'colonnade/parse-args';
import { expect, test } from 'vitest';

const tree = describeCommand({ name: 'app', commands: [{ name: 'run', options: { fast: { type: 'boolean' } } }] });

test.each([
  [undefined, ['# app', '## Commands', '## app run', '### Options']],
  [3, ['### app', '#### Commands', '#### app run', '##### Options']],
  [5, ['##### app', '###### Commands', '###### app run', '###### Options']],
])('sets the depth of Markdown headings for headingLevel: %s', (headingLevel, expectedHeadings) => {
  expect(toMarkdown(tree, { headingLevel }).match(/^#.*/gm)).toEqual(expectedHeadings);
});

test.each([
  [{ levle: 2 }, 'options.levle is unknown (got 2); the known names are headingLevel'],
  [{ heading_level: 2 }, 'did you mean headingLevel?'],
  [{ headingLevel: 7 }, 'options.headingLevel must be one of 1, 2, 3, 4, 5, 6, got 7'],
  [2, 'options must be an object, got 2'],
])('rejects the invalid toMarkdown() options %j', (options, message) => {
  expect(() => toMarkdown(tree, options)).toThrow(message);
});

test.each([
  [toMarkdown, tree],
  [toMan, tree],
  [renderHelp, tree],
  [toSvg, 'text'],
])('ignores the index argument when %o is passed to Array.prototype.map()', (convert, input) => {
  expect([input, input].map(convert)).toEqual([convert(input), convert(input)]);
});
