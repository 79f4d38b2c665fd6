// Preformatted text keeps its layout, and tokens that a user may copy, such as URLs and paths, are not split.
import { describeCommand, renderHelp, toMarkdown } from 'colonnade/parse-args';
import * as fc from 'fast-check';
import stringWidth from 'string-width';
import { describe, expect, test } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';
import { dedentPage, extractSection, getFastCheckParameters, SWEEP } from '../../../test/helpers/text.js';

const TABLE = dedentPage`
  ┌───────┬─────────────────────────────┐
  │ class │ Generate a new class in src │
  └───────┴─────────────────────────────┘
`;

describe.each(ADAPTERS)('preformatted text and long words on $name', ({ getStdout }) => {
  const renderOption = async (text, width = 59) =>
    extractSection(await getStdout({ options: { out: { text } } }, '--help', { width }), 'Options').replace(
      /\n+ +-h, .*/s,
      '',
    );
  const renderFooter = async (text, width = 40) =>
    (await getStdout({}, '--help', { footer: text, width })).split(/Show help\n\n/)[1];

  test('never wraps a box-drawn table, and outdents it if that makes it fit', async () => {
    const renderDescription = async width =>
      (
        await getStdout({ config: { description: `Kinds:\n${TABLE.replace(/^/gm, '  ')}` } }, '--help', { width })
      ).split('\n\n')[1];
    expect(await renderDescription(40)).toBe(`  Kinds:\n${TABLE}`);
    expect(await renderDescription(38)).toBe(`  Kinds:\n${TABLE.replace(/^/gm, '    ')}`);
    expect(
      await renderOption(
        'Kinds:\n+-------+---------------------------------------+\n| class | Generate a new class in the folder src |',
      ),
    ).toBe(dedentPage`
      Options:
            --out   Kinds:
        +-------+---------------------------------------+
        | class | Generate a new class in the folder src |
    `);
  });

  test('does not wrap a block-character logo that is wider than the page', async () => {
    const logo = `${'█▀▀ █▀█ █░░ '.repeat(4)}█▀█\n${'█▄▄ █▄█ █▄▄ '.repeat(4)}█▄█`;
    expect(await renderFooter(logo)).toBe(logo);
  });

  test('wraps a row of space-aligned columns with a hanging indent at its last column', async () => {
    const exitCodeTable =
      'Exit codes:\n  0   All of the files were written to their folder\n  64  Bad usage\n  127 A tool that is needed could not be found';
    expect(await renderFooter(exitCodeTable)).toBe(dedentPage`
      Exit codes:
        0   All of the files were written to
            their folder
        64  Bad usage
        127 A tool that is needed could not be
            found
    `);
    expect(await renderFooter('One slip  of two blanks makes no column of this line\nNor of this')).toBe(dedentPage`
      One slip  of two blanks makes no column
      of this line
      Nor of this
    `);
  });

  test('outdents a word that is wider than its column by the minimum amount', async () => {
    expect(
      await renderOption('Set one (example: --pref=browser.theme.follows_system_colors=false). Repeat it'),
    ).toBe(dedentPage`
      Options:
            --out   Set one (example:
               --pref=browser.theme.follows_system_colors=false).
                    Repeat it
    `);
  });

  test.each([
    '(make:Makefile;GNUmakefile;docker:Dockerfile;x:y)',
    'https://example.com/manual/reference/commands/run',
    './manual/reference/commands/synchronise/README.md',
  ])('outdents the overlong first word %s onto the line below its term', async word => {
    expect(await renderOption(`${word} too`)).toBe(`Options:\n      --out\n${word.padStart(59)}\n${' '.repeat(14)}too`);
  });

  test.each([' Where to write', '\tWhere to write', '\x1b[1m  Where to write\x1b[22m'])(
    'strips the leading whitespace of the single-line description %j',
    async text => {
      expect(await renderOption(text)).toBe(await renderOption('Where to write'));
    },
  );

  test('outdents a long word in a linear list by the minimum amount', async () => {
    const url = `https://example.com/${'x'.repeat(36)}`;
    const text = await getStdout({ options: { out: { text: `See ${url}` } } }, '--help', {
      width: 60,
      col2MinWidth: Infinity,
    });
    expect(text).toContain(`\n  --out\n     See\n${url.padStart(60)}\n`);
  });

  test('splits a word that is wider than the page, unless it contains a slash', async () => {
    expect(await renderFooter(`A ${'x'.repeat(50)} b`)).toBe(`A ${'x'.repeat(38)}\n${'x'.repeat(12)} b`);
    expect(await renderFooter(`A ${'x/'.repeat(25)} b`)).toBe(`A\n${'x/'.repeat(25)}\nb`);
  });

  test.each(['(default: "js")', '`npm version`.'])('keeps the phrase %s on one line', async phrase => {
    expect(await renderFooter(`The language of the files is ${phrase}`)).toBe(
      `The language of the files is\n${phrase}`,
    );
  });

  test('dedents a paragraph that starts with the no-wrap marker, as Click does', async () => {
    const text = `\b
            Resolution of the render:
              l = 854x480`;
    expect(await renderOption(text)).toBe(dedentPage`
      Options:
            --out   Resolution of the render:
                      l = 854x480
    `);
  });

  test('adds a blank line after multiline group help', async () => {
    const groups = { Output: { options: ['out'], help: 'These have no effect together with --dry-run or --check' } };
    expect(
      extractSection(await getStdout({ options: { out: {} }, config: { groups } }, '--help', { width: 40 }), 'Output'),
    ).toBe(dedentPage`
      Output:
        These have no effect together with
        --dry-run or --check

        --out
    `);
  });
});

test('exports a box-drawn table verbatim in a Markdown code block', () => {
  expect(toMarkdown(describeCommand({ name: 'app', description: `Kinds:\n${TABLE}` }))).toContain(
    `Kinds:\n\n\`\`\`text\n${TABLE}\n\`\`\``,
  );
});

test(
  'splits no word that fits the page, and overflows only with a wider word that contains a slash',
  SWEEP,
  async () => {
    const wordArbitrary = fc
      .tuple(
        fc.constantFrom('', '', '(', '`', '--a=', '/', 'https://', '(a: ', 'é', '한'),
        fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 10, max: 210 })),
        fc.constantFrom('', '', '.', ',', '`', ')', '/b'),
        fc.constantFrom(' ', ' ', ' ', '   ', '\n', '\n  ', '\n- '),
      )
      .map(([prefix, length, suffix, separator]) => prefix + 'x'.repeat(length) + suffix + separator);
    const textArbitrary = fc.array(wordArbitrary, { minLength: 1, maxLength: 6 }).map(words => words.join('').trim());
    await fc.assert(
      fc.property(
        fc.array(textArbitrary, { minLength: 4, maxLength: 4 }),
        fc.integer({ min: 20, max: 200 }),
        (texts, width) => {
          const [description, help, epilog, groupHelp] = texts;
          const value = help.split(/\s/)[0].replace(/[^\w/]/g, '');
          const options = {
            'output-folder': { type: 'string', help, default: value, group: 'G' },
            x: { type: 'boolean', help },
          };
          const command = describeCommand(
            { name: 'app', description, epilog, options },
            { groups: { G: { help: groupHelp } } },
          );
          const output = renderHelp(command, { width });
          const renderedWords = new Set(output.split(/\s+/));
          const fittingWords = [...texts.join(' ').split(/\s+/), ...(value ? [`${value}]`] : [])].filter(
            word => stringWidth(word) <= width,
          );
          expect(
            fittingWords.filter(word => !renderedWords.has(word)),
            output,
          ).toEqual([]);
          for (const line of output.split('\n').filter(outputLine => stringWidth(outputLine) > width)) {
            const lastWord = line.split(' ').at(-1);
            expect([stringWidth(lastWord) > width, lastWord.includes('/')], output).toEqual([true, true]);
          }
        },
      ),
      getFastCheckParameters(500),
    );
  },
);
