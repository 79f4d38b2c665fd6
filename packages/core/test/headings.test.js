// Formatting of a group title as a heading, on a page and in the exports.
import { HelpFormatter } from 'colonnade';
import { describeCommand, renderHelp, toMan, toMarkdown } from 'colonnade/parse-args';
import { format } from 'prettier';
import { describe, expect, test } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';
import { dedentPage } from '../../../test/helpers/text.js';

const createBooleanOption = (group, help) => ({ type: 'boolean', group, help });
const createGroupedCommand = (title, config) =>
  describeCommand({ name: 'app', options: { a1: createBooleanOption(title, 'One') } }, config);
const stripUsage = text => text.slice(text.indexOf('\n\n') + 2);

function renderWithEngine(section, settings) {
  const formatter = new HelpFormatter({ look: 'colonnade', color: false, width: 80, ...settings });
  formatter.writeSection({ definitions: [['--a1', 'One']], ...section });
  return formatter.toString().replace(/^\n|\n$/g, '');
}

test.each([
  ['Build', 'Build:'],
  ['HTTP/2', 'HTTP/2:'],
  ['Output (beta)', 'Output (beta):'],
  ['Größe', 'Größe:'],
  ['विकल्पों', 'विकल्पों:'],
  ['输出（测试）', '输出（测试）:'],
  ['What to build?', 'What to build?'],
  ['What to build?:', 'What to build?:'],
  ['── Debug ──', '── Debug ──'],
  ['Ready 🚀', 'Ready 🚀'],
  ['\x1b[1mBuild!\x1b[0m', 'Build!'],
])('renders the group title %j as the heading %j', (title, expectedHeading) => {
  expect(stripUsage(renderHelp(createGroupedCommand(title)))).toBe(`${expectedHeading}\n  --a1  One`);
  expect(renderWithEngine({ heading: title })).toBe(`${expectedHeading}\n  --a1  One`);
});

test("appends a colon to a heading that ends in ? with look: 'cloup'", () => {
  expect(renderWithEngine({ heading: 'What?' }, { look: 'cloup' })).toBe('What?:\n  --a1  One');
});

describe('a blank group title', () => {
  const app = describeCommand({
    name: 'app',
    options: { a1: createBooleanOption('Main', 'One'), b2: createBooleanOption(' ', 'Two') },
  });

  test('renders no heading for a blank title on a page', () => {
    expect(stripUsage(renderHelp(app))).toBe('Main:\n  --a1  One\n\n  --b2  Two');
    expect(renderWithEngine({ heading: ' ', constraint: 'all required' })).toBe('[all required]\n  --a1  One');
    expect(renderWithEngine({ heading: '' }, { frame: 'ascii', width: 40 })).toBe(dedentPage`
      +--------------------------------------+
      | --a1  One                            |
      +--------------------------------------+
    `);
  });

  test('renders no heading for a blank title in Markdown and man exports', async () => {
    const markdown = toMarkdown(app);
    expect(markdown.slice(markdown.indexOf('## '))).toBe('## Main\n\n- `--a1`: One\n- `--b2`: Two\n');
    expect(await format(markdown, { parser: 'markdown' })).toBe(markdown);
    expect(toMan(app).match(/^\.SH.*/gm)).toEqual(['.SH NAME', '.SH "SYNOPSIS"', '.SH "MAIN"']);
  });
});

describe.each(['Tuning:\n  Change these only if told to.', '\nTuning\r\nChange these only if told to.\n'])(
  'the multiline group title %j',
  title => {
    const EXPECTED_SECTION = 'Tuning:\n  Change these only if told to.\n  --a1  One';

    test('renders the first line of the title as the heading and the other lines as text', () => {
      expect([stripUsage(renderHelp(createGroupedCommand(title))), renderWithEngine({ heading: title })]).toEqual([
        EXPECTED_SECTION,
        EXPECTED_SECTION,
      ]);
      expect(toMarkdown(createGroupedCommand(title))).toContain(
        '## Tuning\n\nChange these only if told to.\n\n- `--a1`',
      );
    });

    test("renders the other lines of the title above the group's help text", () => {
      const output = stripUsage(renderHelp(createGroupedCommand(title, { groups: { [title]: { help: 'Really.' } } })));
      expect(output).toBe('Tuning:\n  Change these only if told to.\n  Really.\n\n  --a1  One');
      expect(renderWithEngine({ heading: title, help: 'Really.' })).toBe(output);
    });
  },
);

test.each(ADAPTERS)(
  'uses the heading Options, not Other options, if a concise page omits the only group on $name',
  async ({ getStdout }) => {
    const config = { groups: { Tuning: { options: ['jobs'] } }, options: { jobs: { longOnly: true } } };
    const text = await getStdout({ options: { jobs: {}, quiet: {} }, config }, '-h', { conciseHelp: true });
    expect(text.match(/^\w.*:$/gm)).toEqual(['Options:']);
  },
);
