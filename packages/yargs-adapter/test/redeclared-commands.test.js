import { configureCommand, readHelp, toMan, toMarkdown, withHelp } from 'colonnade/yargs';
import { describe, expect, test } from 'vitest';
import { dedentPage, extractSection } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, createYargsHarness } from '../../../test/helpers/yargs.js';

describe.each(ALL_VERSIONS)('redeclared commands on yargs $version', ({ yargs, major }) => {
  const { createParser, getHelp, runProgram } = createYargsHarness(yargs);
  const getCommandRows = async (buildProgram, commandLine) =>
    extractSection(await getHelp(buildProgram, commandLine), 'Commands')
      .split('\n')
      .slice(1)
      .map(row => row.trim().replace(/ {2,}/, '  '));
  const declareProgram = y =>
    y
      .command({ command: 'list', aliases: ['ls', 'list', 'ls'], describe: 'List notes' })
      .command(['add <file>', 'a'], 'Old add', { old: { type: 'boolean' } })
      .command(['remove', 'rm', 'd'], 'Remove a note')
      .command('add <text>', 'Add a note', { pin: { type: 'string', default: '4821', secret: true } })
      .command(['diff', 'd'], 'Compare notes');

  test('lists each command and alias once, for the declaration that runs', async () => {
    expect(await getHelp(declareProgram)).toBe(dedentPage`
      Usage: app [options] [command]

      Commands:
        list (ls)       List notes
        remove (rm)     Remove a note
        add (a) <text>  Add a note
        diff (d)        Compare notes

      Options:
        --help  Show help
    `);
  });

  test.each([
    ['ls', 'Usage: app list [options]\nAliases: ls\n'],
    ['remove', 'Usage: app remove [options]\nAliases: rm\n'],
    ['d', 'Usage: app diff [options]\nAliases: d\n'],
    ['a', 'Usage: app add [options] <text>\nAliases: a\n'],
  ])('shows only the effective aliases and options on the page of %s', async (name, expected) => {
    const helpText = await getHelp(declareProgram, name);
    expect(helpText.slice(0, expected.length)).toBe(expected);
    expect(helpText).not.toMatch(/--old|4821/);
    expect((await runProgram(declareProgram, `help ${name}`, { helpCommand: true })).stdout).toBe(helpText);
  });

  test('lists only the effective declaration of each command in help --all and in exports', async () => {
    const { stdout } = await runProgram(declareProgram, 'help --all', { helpCommand: true });
    const tree = await readHelp(declareProgram(withHelp(createParser())));
    const expected = [
      ['list', ['ls']],
      ['remove', ['rm']],
      ['add', ['a']],
      ['diff', ['d']],
    ];
    for (const commands of [tree.commands, tree.commandSections[0].commands])
      expect(commands.map(({ name, aliases }) => [name, aliases])).toEqual(expected);
    for (const output of [stdout, toMarkdown(tree), toMan(tree)]) {
      expect(output).toContain('Add a note');
      expect(output).not.toMatch(/Old add|4821|ls, list/);
    }
  });

  test('lists only the effective declarations in a custom section of a German subcommand page', async () => {
    const sections = [{ title: 'Schreiben', commands: ['add', 'd'] }];
    const buildProgram = y =>
      y.locale('de').command('notes', 'Notes', c => configureCommand(declareProgram(c), { sections }));
    expect(extractSection(await getHelp(buildProgram, 'notes'), 'Schreiben')).toBe(dedentPage`
      Schreiben:
        add (a) <text>  Add a note
        diff (d)        Compare notes
    `);
  });

  test.each([
    [
      'an alias that is the name of a later command',
      y => y.command(['list', 'ls'], 'List').command('ls', 'Short'),
      ['list  List', 'ls  Short'],
    ],
    [
      'an alias that is the name of an earlier command',
      y => y.command('ls', 'Short').command(['list', 'ls'], 'List'),
      ['ls  Short', 'list  List'],
    ],
    [
      'an alias that is the name of a hidden command',
      y => y.command(['list', 'ls'], 'List').command('ls', false),
      ['list  List'],
    ],
    [
      'a command that is declared again as hidden',
      y => y.command('add', 'Add').command('list', 'List').command('add', false),
      ['list  List'],
    ],
    [
      'a hidden command that is declared again as visible',
      y => y.command(['add', 'internal'], false).command('add', 'Add'),
      ['add  Add'],
    ],
    [
      'two default commands without a name',
      y => y.command('$0 [a]', 'Old').command('list', 'List').command('* [b]', 'New'),
      ['list  List', '(default) [b]  New'],
    ],
    [
      'a default command that a named one replaces',
      y => y.command('$0 [a]', 'Old').command(['serve', '$0'], 'New'),
      ['serve  New [default]'],
    ],
    [
      'two declarations with different literal tokens after a parameter',
      y => y.command('user <id> show', 'Show').command('user <id> delete', 'Delete'),
      ['user <id> show  Show', 'user <id> delete  Delete'],
    ],
    [
      'two declarations with the same literal tokens',
      y => y.command('remote add <a>', 'Old').command('remote add <b>', 'Add').command('remote rm', 'Remove'),
      ['remote add <b>  Add', 'remote rm  Remove'],
    ],
    [
      "a default command's subcommand with a name or alias of its parent's",
      y =>
        y
          .command(['add', 'a'], 'Parent')
          .command('$0', false, c => c.command('add', 'Child').command(['apply', 'a'], 'Apply')),
      ['add (a)  Parent', 'apply  Apply'],
    ],
  ])('lists the commands and aliases that yargs resolves, given %s', async (_, buildProgram, expected) => {
    expect(await getCommandRows(buildProgram)).toEqual(expected);
  });

  // yargs 16 exposes neither the aliases of hidden commands nor a default command that has no entry in its handler
  // table.
  test.skipIf(major === 16)('omits an alias that a later hidden command overrides', async () => {
    const buildProgram = y => y.command(['list', 'l'], 'List').command(['log', 'l', 'log'], false);
    expect(await getCommandRows(buildProgram)).toEqual(['list  List']);
    expect(await getHelp(buildProgram, 'l')).toMatch(/^Usage: app log \[options\]\nAliases: l\n/);
  });

  test.skipIf(major === 16)(
    'lists a default command as "(default)" when a later command overrides its name',
    async () => {
      const buildProgram = y => y.command(['serve', '$0'], 'Old', { old: {} }).command('serve', 'New');
      expect(await getCommandRows(buildProgram)).toEqual(['serve  New', '(default)  Old']);
      const tree = await readHelp(buildProgram(withHelp(createParser())));
      expect(tree.commands.map(({ summary }) => summary)).toEqual(['New']);
      expect(toMarkdown(tree)).toContain('--old');
    },
  );

  test('expands a prefix of a shared alias to the command that declared it last', async () => {
    const calls = [];
    const buildProgram = y =>
      y
        .command(['remove', 'zap'], 'Remove', {}, () => calls.push('remove'))
        .command(['purge', 'zap'], 'Purge', {}, () => calls.push('purge'));
    for (const commandLine of ['zap', 'za']) await runProgram(buildProgram, commandLine, { prefixMatching: true });
    expect(calls).toEqual(['purge', 'purge']);
  });
});
