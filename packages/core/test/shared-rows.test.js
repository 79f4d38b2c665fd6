// The commands of a tree share their inherited options. No caller and no page may see a difference.
import { describe, expect, test, vi } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';

const SETTINGS = { helpCommand: true };
const options = {
  level: { value: 'name', text: 'Log level', default: 'info' },
  token: { value: 'text', text: 'Access token', default: 'public-sample' },
};
const findRow = (page, name) => page.optionGroups.flatMap(group => group.options).find(row => row.name === name);
const listRowFields = (tree, name, field) => tree.commands.map(page => findRow(page, name)[field]);

describe.each(ADAPTERS)('shared option rows on $name', ({ getStdout, readHelpTree }) => {
  const exportJson = async (app, settings) =>
    JSON.parse(await getStdout(app, 'help --format json', { ...SETTINGS, ...settings }));

  test("applies one command's config to an inherited row only on the page of that command", async () => {
    const config = { options: { token: { secret: false }, level: { placeholder: '<severity>' } } };
    const exported = await exportJson({ options, commands: { first: {}, second: { config }, third: {} } });
    expect(listRowFields(exported, 'token', 'default')).toEqual([undefined, 'public-sample', undefined]);
    expect(listRowFields(exported, 'level', 'placeholder').map(text => text === '<severity>')).toEqual([
      false,
      true,
      false,
    ]);
  });

  test('leaves other pages unchanged when a row of a readHelp result is mutated', async () => {
    const help = await readHelpTree({ options, commands: { first: {}, second: {} } });
    const row = findRow(help.commands[0], 'level');
    row.description = 'Changed';
    row.forms.push('-l');
    row.aliases.push('l');
    expect(findRow(help.commands[1], 'level')).toMatchObject({
      description: 'Log level',
      forms: ['--level'],
      aliases: [],
    });
  });

  test('leaves other pages unchanged when editHelp mutates the row of one subcommand', async () => {
    const editHelp = command => {
      if (command.commands.length > 0) findRow(command.commands[0], 'level').description = 'Changed';
      return command;
    };
    const exported = await exportJson({ options, commands: { first: {}, second: {} } }, { editHelp });
    expect(listRowFields(exported, 'level', 'description')).toEqual(['Changed', 'Log level']);
  });

  test('masks a credential in a shared row on every page', async () => {
    vi.stubEnv('API_TOKEN', 'x7Kq92LmPz41Rt');
    const level = { value: 'name', text: 'Sends x7Kq92LmPz41Rt' };
    const exported = await exportJson({ options: { level }, commands: { first: {}, second: {} } });
    expect(listRowFields(exported, 'level', 'description')).toEqual(['Sends ***', 'Sends ***']);
  });
});
