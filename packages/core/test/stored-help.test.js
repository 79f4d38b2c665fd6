import fs from 'node:fs';
import { renderHelp, toMan, toMarkdown } from 'colonnade/yargs';
import { expect, test } from 'vitest';

const flattenCommands = command => [command, ...command.commands.flatMap(flattenCommands)];
const readStoredFixture = fileName =>
  fs.readFileSync(new URL(`../../../test/fixtures/stored/${fileName}`, import.meta.url), 'utf8');

test.each([
  'help-v1',
  'help-v1-commander',
  'help-v1-sections',
  'help-v1-variables',
  'help-v1-own-words',
  'help-v1-large',
  'help-v1-topics',
])('renders every page of the stored fixture %s as recorded', name => {
  const tree = JSON.parse(readStoredFixture(`${name}.json`));
  expect(
    `${flattenCommands(tree)
      .map(node => renderHelp(node))
      .join('\n\n')}\n`,
  ).toBe(readStoredFixture(`${name}.txt`));
});

test.each([renderHelp, toMarkdown, toMan])(
  'rejects a promise and an unsupported formatVersion as the command (renderer %#)',
  render => {
    expect(() => render(Promise.resolve())).toThrow(
      'command must be the result of `describeCommand()` or `await readHelp(parser)`, or one of its subcommands, got an object',
    );
    expect(() => render({ formatVersion: 2 })).toThrow('command.formatVersion must be 1 in this release, got 2');
  },
);

test('translates a label that a stored page lacks into the language of its other labels', () => {
  const [install] = JSON.parse(readStoredFixture('help-v1.json')).commands;
  install.labels.unknownCommand = 'Unbekanntes Kommando: %s';
  install.optionGroups[0].options[0].repeatable = true;
  expect(renderHelp(install)).toContain('A development dependency. [wiederholbar]');
});

test.each([
  [tree => delete tree.examples, 'command.examples must be an array, got undefined'],
  [
    tree => delete tree.commands[0].optionGroups[1].options[0].forms,
    'command.commands[0].optionGroups[1].options[0].forms must be an array',
  ],
  [
    tree => Object.assign(tree.commands[1].usage[0], { command: null }),
    'command.commands[1].usage[0].command must be a string, got null',
  ],
  [tree => Object.assign(tree.optionGroups[0], { label: 'nope' }), 'command.optionGroups[0].label must be one of'],
  [
    tree => Object.assign(tree.usage[0], { indent: 1000 }),
    'command.usage[0].indent must be a whole number from 0 to 999, got 1000',
  ],
  [tree => Object.assign(tree.settings, { width: 'wide' }), 'command.settings.width must be a whole number'],
  [
    tree => tree.commands.unshift(tree),
    'command.commands must nest at most 64 levels, got 65 at "pkg"; check for a command that contains itself',
  ],
])('reports the path of the invalid field in a corrupted tree (case %#)', (corruptTree, expectedMessage) => {
  const tree = JSON.parse(readStoredFixture('help-v1.json'));
  corruptTree(tree);
  for (const render of [renderHelp, toMarkdown, toMan]) expect(() => render(tree)).toThrow(expectedMessage);
});

test('reports the field path or renders valid output when any one field is missing or invalid', () => {
  const [command] = JSON.parse(readStoredFixture('help-v1.json')).commands;
  const listFields = owner =>
    Object.entries(owner).flatMap(([key, value]) => [
      [owner, key],
      ...(typeof value === 'object' ? listFields(value) : []),
    ]);
  const tryRenderAllFormats = () => {
    try {
      return renderHelp(command) + toMarkdown(command) + toMan(command);
    } catch (error) {
      return /^(command\b|this help)/.test(error.message) ? '' : `undefined: ${error.message}`;
    }
  };
  expect(tryRenderAllFormats()).toContain('Usage: pkg install [options] [packages...]\n');
  for (const [owner, key] of listFields(command)) {
    const originalValue = owner[key];
    for (const value of [undefined, null, {}]) {
      owner[key] = value;
      if (value === undefined && !Array.isArray(owner)) delete owner[key];
      expect(tryRenderAllFormats(), key).not.toMatch(/undefined|\bnull\b|\[object/);
    }
    owner[key] = originalValue;
  }
});
