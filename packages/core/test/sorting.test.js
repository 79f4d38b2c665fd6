import { describeCommand, renderHelp, toMarkdown } from 'colonnade/parse-args';
import { describe, expect, test } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';
import { dedentPage, extractSection } from '../../../test/helpers/text.js';

const app = {
  options: { zip: { short: 'a' }, port10: {}, port2: {}, Bail: {}, yaml: {}, json: {} },
  commands: { sync: {}, add: {}, push: {}, login: {} },
  config: {
    groups: { Output: { options: ['yaml', 'json'] } },
    sections: [{ title: 'Remote', commands: ['push', 'login'] }],
  },
};
const SORT_SETTINGS = { sortOptions: true, sortCommands: true };
const extractTerms = text => text.match(/(?<=^ +)\S.*?(?= {2}|$)/gm).join(' ');

describe.each(ADAPTERS)('sortOptions and sortCommands on $name', ({ getStdout, readHelpTree }) => {
  test('sorts the options of each group by long flag and the commands of each section by name', async () => {
    expect(await getStdout(app, '--help', SORT_SETTINGS)).toBe(dedentPage`
      Usage: app [options] [command]

      Output:
            --json
            --yaml

      Other options:
            --Bail
        -h, --help    Show help
            --port2
            --port10
        -a, --zip

      Remote:
        login
        push

      Other commands:
        add
        sync
    `);
  });

  test.each([
    [{ sortOptions: true }, '--json --yaml --Bail -h, --help Show help --port2 --port10 -a, --zip push login sync add'],
    [
      { sortCommands: true },
      '--yaml --json -a, --zip --port10 --port2 --Bail -h, --help Show help login push add sync',
    ],
  ])('sorts only the selected kind of row with %j at width 30', async (settings, expectedOrder) => {
    expect(extractTerms(await getStdout(app, '--help', { ...settings, width: 30 }))).toBe(expectedOrder);
  });

  test('sorts the command pages of a Markdown export', async () => {
    expect(toMarkdown(await readHelpTree(app, SORT_SETTINGS)).match(/(?<=^## app ).*/gm)).toEqual([
      'add',
      'login',
      'push',
      'sync',
    ]);
  });
});

test('sorts in renderHelp with --no-cache next to --cache and positionals in declaration order', () => {
  const options = Object.fromEntries(
    ['no-cache', 'dry', 'cache-dir', 'cache'].map(name => [name, { type: 'boolean' }]),
  );
  const command = describeCommand(
    { name: 'app', options, positionals: [{ name: 'to' }, { name: 'from' }] },
    { groups: { All: { options: [...Object.keys(options), 'to', 'from'] } } },
  );
  expect(extractTerms(renderHelp(command, SORT_SETTINGS))).toBe('[to] [from] --cache --no-cache --cache-dir --dry');
  expect(extractTerms(renderHelp(command))).toBe('--no-cache --dry --cache-dir --cache [to] [from]');
});

test.each(ADAPTERS)('orders a section with sorted: true as sortCommands does on $name', async ({ getStdout }) => {
  const sections = [{ title: 'Versions', commands: ['v10', 'v2', 'v1'], sorted: true }];
  const app = { commands: { v10: {}, v2: {}, v1: {} }, config: { sections } };
  expect(extractSection(await getStdout(app, '--help'), 'Versions')).toBe(dedentPage`
    Versions:
      v1
      v2
      v10
  `);
});
