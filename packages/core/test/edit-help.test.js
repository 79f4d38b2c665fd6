import { HelpTheme } from 'colonnade';
import { describeCommand, Hline, renderHelp, toMan, toMarkdown } from 'colonnade/parse-args';
import { describe, expect, test, vi } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';
import { dedentPage, extractSection } from '../../../test/helpers/text.js';

const app = {
  commands: {
    install: { aliases: ['i', 'isntall'], text: 'Add packages' },
    cache: { commands: { clear: {} } },
  },
};
const omitMisspelledAlias = command => ({ ...command, aliases: command.aliases.filter(alias => alias !== 'isntall') });
const removeMisspelledAliases = command => ({
  ...omitMisspelledAlias(command),
  commandSections: command.commandSections.map(commandSection => ({
    ...commandSection,
    commands: commandSection.commands.map(omitMisspelledAlias),
  })),
});

describe.each(ADAPTERS)('editHelp on $name', ({ runProgram, getStdout, readHelpTree }) => {
  test('removes an alias from the page without affecting parsing', async () => {
    expect(
      extractSection(await getStdout(app, '--help', { editHelp: removeMisspelledAliases }), 'Commands'),
    ).toBe(dedentPage`
      Commands:
        install (i)  Add packages
        cache
    `);
    expect(await getStdout(app, 'isntall --help', { editHelp: removeMisspelledAliases, width: 30 })).toBe(dedentPage`
      Usage: app install [options]
      Aliases: i

        Add packages

      Options:
        -h, --help
           Show help
    `);
    const spy = vi.fn(removeMisspelledAliases);
    expect((await runProgram(app, 'isntall', { editHelp: spy })).handlerCalls).toEqual(['install']);
    expect(spy).not.toHaveBeenCalled();
  });

  test('calls editHelp once per command of a tree, subcommands first', async () => {
    const spy = vi.fn(removeMisspelledAliases);
    const editedTree = await readHelpTree(app, { editHelp: spy });
    expect(
      JSON.stringify(editedTree) + toMarkdown(editedTree) + toMan(editedTree) + renderHelp(editedTree),
    ).not.toContain('isntall');
    expect(spy.mock.calls.map(([{ name, commands }]) => `${name} ${commands.length}`)).toEqual([
      'install 0',
      'clear 0',
      'cache 1',
      'app 2',
    ]);
  });

  test('omits the row of a command that editHelp removes from the tree', async () => {
    const settings = {
      helpCommand: true,
      editHelp: command => ({ ...command, commands: command.commands.filter(({ name }) => name !== 'cache') }),
    };
    const editedTree = await readHelpTree(app, settings);
    expect(JSON.stringify(editedTree) + toMarkdown(editedTree) + toMan(editedTree)).not.toMatch(/cache|clear/);
    expect(await getStdout(app, 'help --all', { ...settings, showSubcommandAliases: true })).toBe(dedentPage`
      Commands:
        app install (i, isntall)  Add packages
        app help [command...]     Show help, or search it with --find
    `);
  });

  test('lets editHelp mutate the command after sorting, and keeps the theme', async () => {
    const settings = {
      sortCommands: true,
      theme: new HelpTheme({ heading: text => `*${text}*` }),
      editHelp: command => Object.assign(command, { epilog: command.commandSections[0].commands[0].name }),
    };
    expect(await getStdout(app, '--help', settings)).toMatch(/^\*Usage:\* .*\n\ncache$/s);
  });

  test('shows the edited usage line in a brief error', async () => {
    const usage = [{ command: 'npx app', arguments: '<task>' }];
    const appWithChoices = { options: { unit: { value: 'u', choices: ['s'] } } };
    const { stderr } = await runProgram(appWithChoices, '--unit x', {
      errors: 'brief',
      editHelp: command => ({ ...command, usage }),
    });
    expect(stderr).toMatch(/^Usage: npx app <task>\n/);
  });

  test.each([
    [() => {}, 'the result of editHelp for "app cache" must be the command or a copy of it, got undefined'],
    [async command => command, 'editHelp for "app cache" must return the command, got a promise'],
    [command => ({ ...command, aliases: 'c' }), 'editHelp for "app cache": result.aliases must be an array, got "c"'],
  ])('throws if editHelp returns an invalid result (%#)', async (invalidEditHelp, message) => {
    await expect(getStdout(app, 'cache --help', { editHelp: invalidEditHelp })).rejects.toThrow(message);
  });
});

test('applies editHelp in describeCommand() and renderHelp() without mutating the input of renderHelp()', () => {
  const createDescriptionAppender = suffix => command =>
    Object.assign(command, { description: command.description + suffix });
  const command = describeCommand({ name: 'app' }, { settings: { editHelp: createDescriptionAppender('One') } });
  expect(renderHelp(command, { editHelp: createDescriptionAppender(' two') })).toBe('Usage: app\n\n  One two');
  expect(renderHelp(command)).toBe('Usage: app\n\n  One');
});

test('keeps non-serializable settings in a spread copy of a command', () => {
  const options = { one: { type: 'boolean' }, two: { type: 'boolean' } };
  const help = describeCommand({ name: 'app', options }, { settings: { rowSep: Hline.dashed, width: 50 } });
  expect(renderHelp({ ...help, epilog: 'More' })).toBe(
    `Usage: app [options]\n\nOptions:\n  --one\n  ${'-'.repeat(48)}\n  --two\n\nMore`,
  );
  expect(JSON.parse(JSON.stringify(help))).toEqual(help);
});
