// Property tests of complete adapter pages whose descriptions contain highlighted syntax, escape codes and wide
// characters.
import { stripAnsi } from 'colonnade';
import { describeCommand, renderHelp } from 'colonnade/parse-args';
import * as fc from 'fast-check';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { getFastCheckParameters, SWEEP } from '../../../test/helpers/text.js';

const WORDS = [
  ...'the output --force --force. (-f) --no-force --名前 --other -- ` `` `a` `--force` www.example.com'.split(' '),
  ...'输出文件。 e\u0301 \u0301 👩‍👩‍👧‍👦 \x1b[31m \x1b[0m \x1b[4m \x1b]8;;https://example.org\x07 \x1b]8;;\x07'.split(
    ' ',
  ),
  'https://example.com/a_(b)',
];
const textArbitrary = fc
  .array(fc.tuple(fc.constantFrom(...WORDS), fc.constantFrom(' ', ' ', ' ', '', '\n', '\n\n', '\t')), { maxLength: 10 })
  .map(fragments => fragments.flat().join(''));
const pageArbitrary = fc.record({
  texts: fc.array(textArbitrary, { minLength: 7, maxLength: 7 }),
  settings: fc.record({
    width: fc.integer({ min: 8, max: 120 }),
    col2MinWidth: fc.constantFrom(0, 35),
    newlines: fc.constantFrom('preserve', 'reflow'),
    theme: fc.constantFrom('dark', 'mono', 'dracula'),
  }),
});

function createCommand([description, forceHelp, nameHelp, subcommandHelp, exampleHelp, sectionHelp, epilog]) {
  return describeCommand(
    {
      name: 'app',
      description,
      options: {
        force: { type: 'boolean', short: 'f', help: forceHelp },
        名前: { type: 'string', required: true, choices: ['a', 'b'], help: nameHelp },
      },
      commands: [{ name: 'run', description: subcommandHelp }],
      examples: [['app -f', exampleHelp]],
      epilog,
    },
    { extraSections: [{ title: 'Files', rows: [['a', sectionHelp]] }] },
  );
}

/**
 * An example's command and description swap order depending on the available width, so characters are compared in
 * sorted order.
 */
const sortContentCharacters = page => [...page.replace(/[\s╭╮╰╯─│:]/g, '')].sort().join('');

test(
  'keeps the layout when styles are applied, and keeps all text and aligns the borders when framed',
  SWEEP,
  async () => {
    let framedPageCount = 0;
    await fc.assert(
      fc.property(pageArbitrary, ({ texts, settings }) => {
        const renderStyledText = extraSettings =>
          stripAnsi(renderHelp(createCommand(texts), { ...settings, color: true, ...extraSettings }));
        const plainPage = renderHelp(createCommand(texts), settings);
        const framedPage = renderStyledText({ frame: 'rounded' });
        expect(renderStyledText({})).toBe(plainPage);
        expect(framedPage).toBe(renderStyledText({ frame: 'rounded', theme: 'none' }));
        expect(sortContentCharacters(framedPage)).toBe(sortContentCharacters(plainPage));
        const frameLines = framedPage.match(/^[╭│╰].*/gm);
        if (frameLines) framedPageCount++;
        else expect(framedPage).toBe(plainPage);
        for (const line of frameLines ?? []) {
          if (/[╮│╯]$/.test(line)) expect(stringWidth(line), line).toBe(settings.width);
          else expect([/\//.test(line), stringWidth(line) > settings.width - 2], line).toEqual([true, true]);
        }
      }),
      getFastCheckParameters(300),
    );
    expect(framedPageCount).toBeGreaterThan(getFastCheckParameters(300).numRuns / 4);
  },
);

const WIDTHS = Array.from({ length: 101 }, (_, index) => 20 + index);

/** Each item repeats a unique character, so that a fragment of an item can be distinguished from the complete item. */
const ITEM_CHARACTERS = [...'BFGHJKLMNPQRSTVWXYZ'];
const itemListArbitrary = fc
  .array(
    fc.tuple(fc.oneof(fc.integer({ min: 1, max: 14 }), fc.integer({ min: 15, max: 70 })), fc.constantFrom(...'|,')),
    {
      minLength: 4,
      maxLength: ITEM_CHARACTERS.length,
    },
  )
  .map(items => items.map(([length, separator], index) => ITEM_CHARACTERS[index].repeat(length) + separator));

test(
  'splits a word only if it has no | or , to break at and is wider than the page, at every width',
  SWEEP,
  async () => {
    await fc.assert(
      fc.property(itemListArbitrary, fc.boolean(), (items, isRequired) => {
        const joinItems = fieldIndex =>
          items
            .filter((_, index) => index % 4 === fieldIndex)
            .join('')
            .slice(0, -1);
        const [placeholder, value, help, description] = [0, 1, 2, 3].map(joinItems);
        const options = {
          sort: { type: 'string', short: 's', placeholder, required: isRequired, help: `one of ${help} or none` },
          run: { type: 'string', default: value },
        };
        const app = describeCommand({ name: 'app', description, options });
        for (const width of WIDTHS) {
          const output = renderHelp(app, { width });
          const fragments = output.match(/([A-Z])\1*/g).filter(fragment => ITEM_CHARACTERS.includes(fragment[0]));
          const getItemLength = character => items[ITEM_CHARACTERS.indexOf(character)].length - 1;
          // The 3 extra cells allow for the quotes and brackets that may surround an item.
          const splitFragments = fragments.filter(
            fragment => fragment.length < getItemLength(fragment[0]) && getItemLength(fragment[0]) + 3 <= width,
          );
          expect(splitFragments, output).toEqual([]);
          expect(
            output.split('\n').filter(line => line.length > width),
            output,
          ).toEqual([]);
        }
      }),
      getFastCheckParameters(25),
    );
  },
);

const createStringArbitrary = (...fragments) =>
  fc
    .array(fc.constantFrom(...fragments), { minLength: 1, maxLength: 5 })
    .map(selectedFragments => selectedFragments.join(''));
const placeholderArbitrary = createStringArbitrary(
  'file',
  'a',
  '<b>',
  '[c]',
  '...',
  '…',
  ', ',
  '=',
  '|',
  ' ',
  '名',
).filter(text => text.trim() === text);
const headingArbitrary = createStringArbitrary('Build', 'é', '2', '?', '!', '──', ')', ':', ' ', '🚀', '输出').filter(
  text => /[^\s:]/.test(text),
);

test('renders a placeholder and a heading verbatim at every width', SWEEP, async () => {
  await fc.assert(
    fc.property(placeholderArbitrary, headingArbitrary, (placeholder, group) => {
      const app = describeCommand({ name: 'app', options: { x1: { type: 'string', placeholder, group, help: '§' } } });
      const stripWhitespace = text => text.replace(/\s/g, '');
      const expectedHeading = /[\p{L}\d)]\s*$/u.test(group) ? `${group}:` : group;
      const expectedPlaceholder = /[<[ =]/.test(placeholder) ? placeholder : `<${placeholder}>`;
      for (const width of WIDTHS) {
        const [, optionSection] = renderHelp(app, { width }).split('\n\n');
        expect(stripWhitespace(optionSection)).toBe(stripWhitespace(`${expectedHeading}--x1${expectedPlaceholder}§`));
      }
      expect(renderHelp(app, { width: Infinity })).toContain(`${group.trim().replace(/ ?:$/, '')}`);
      expect(renderHelp(app, { width: Infinity })).toContain(`${expectedPlaceholder}  §`);
    }),
    getFastCheckParameters(40),
  );
});
