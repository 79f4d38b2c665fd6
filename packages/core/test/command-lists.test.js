import { renderHelp, toMan, toMarkdown } from 'colonnade/parse-args';
import { describe, expect, test } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';
import { dedentPage, extractSection } from '../../../test/helpers/text.js';

const app = {
  commands: {
    'copy <source> <target> [more...]': { text: 'Copy files', aliases: ['cp'] },
    list: { text: 'List files' },
  },
};
const NAMES_ONLY = { showCommandArguments: false };

describe.each(ADAPTERS)('showCommandArguments: false on $name', ({ getStdout, readHelpTree }) => {
  test("lists only command names and aliases, and keeps the arguments in the command's usage line", async () => {
    const expectedSection = dedentPage`
      Commands:
        copy (cp)  Copy files
        list       List files
    `;
    expect(extractSection(await getStdout(app, '--help', NAMES_ONLY), 'Commands')).toBe(expectedSection);
    expect(
      extractSection(renderHelp(JSON.parse(JSON.stringify(await readHelpTree(app, NAMES_ONLY)))), 'Commands'),
    ).toBe(expectedSection);
    expect(await getStdout(app, 'copy --help', NAMES_ONLY)).toMatch(/^Usage: app copy \[options\] <source> <target>/);
  });

  test.each(['help --all', 'help --find copy'])('omits command arguments from the output of %s', async line => {
    expect(await getStdout(app, line, { ...NAMES_ONLY, helpCommand: true })).toMatch(/copy \(cp\) +Copy files/);
  });

  test('shows command arguments only in the usage line of a Markdown or man export', async () => {
    const help = await readHelpTree(app, NAMES_ONLY);
    expect(toMarkdown(help).match(/<target>/g)).toHaveLength(1);
    expect(toMan(help).match(/<target>/g)).toHaveLength(1);
  });
});

test.each(ADAPTERS)(
  'lists the help command in a section that names it on $name',
  async ({ getStdout, readHelpTree }) => {
    const sections = [{ title: 'Core', commands: ['help', 'deploy'] }];
    const app = { commands: { deploy: { text: 'Ship it' }, login: {} }, config: { sections } };
    expect((await getStdout(app, '--help', { helpCommand: true })).replace(/.*(?=Core)/s, '')).toBe(dedentPage`
    Core:
      help [command...]  Show help, or search it with --find
      deploy             Ship it

    Other commands:
      login
  `);
    expect((await readHelpTree(app, { helpCommand: true })).commandSections).toHaveLength(2);
    await expect(readHelpTree(app)).rejects.toThrow('the section "Core" names an unknown command "help"');
  },
);
