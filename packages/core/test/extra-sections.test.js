import { describeCommand } from 'colonnade/parse-args';
import { configureCommand, readHelp, renderHelp, toMan, toMarkdown } from 'colonnade/yargs';
import { describe, expect, test } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';
import { dedentPage } from '../../../test/helpers/text.js';
import { ALL_VERSIONS } from '../../../test/helpers/yargs.js';

const app = {
  commands: { sync: { text: 'Upload notes' } },
  config: {
    extraSections: [
      { title: 'Environment', help: 'Flags beat these.', rows: [['NOTES_HOME', 'Where the <notes> are kept']] },
      {
        title: 'Exit status:',
        rows: [
          ['0', 'All went well'],
          ['2', 'The server refused'],
        ],
      },
    ],
  },
};

describe.each(ADAPTERS)('extraSections on $name', ({ getStdout, readHelpTree }) => {
  test('renders extra sections after the commands, with a shared first column', async () => {
    expect(await getStdout(app, '--help', { footer: 'Bye' })).toBe(dedentPage`
      Usage: app [options] [command]

      Options:
        -h, --help  Show help

      Commands:
        sync  Upload notes

      Environment:
        Flags beat these.
        NOTES_HOME  Where the <notes> are kept

      Exit status:
        0           All went well
        2           The server refused

      Bye
    `);
  });

  test('renders extra sections last with commandsFirst at width 30', async () => {
    expect(await getStdout(app, '--help', { width: 30, commandsFirst: true })).toBe(dedentPage`
      Usage: app [options] [command]

      Commands:
        sync  Upload notes

      Options:
        -h, --help
           Show help

      Environment:
        Flags beat these.
        NOTES_HOME
           Where the <notes> are
           kept

      Exit status:
        0  All went well
        2  The server refused
    `);
  });

  test("omits the parent's extra sections from a subcommand's page", async () => {
    const output = await getStdout(app, 'sync --help');
    expect(output).toBe(dedentPage`
      Usage: app sync [options]

        Upload notes

      Options:
        -h, --help  Show help
    `);
    expect(output).not.toContain('Exit status');
  });

  test('includes extra sections in Markdown and man exports, and validates their stored rows', async () => {
    const storedTree = JSON.parse(JSON.stringify(await readHelpTree(app)));
    expect(toMarkdown(storedTree)).toContain(dedentPage`
      ## Environment

      Flags beat these.

      - \`NOTES_HOME\`: Where the \\<notes\\> are kept

      ## Exit status

      - \`0\`: All went well
      - \`2\`: The server refused
    `);
    expect(toMan(storedTree)).toContain('.SH "EXIT STATUS"\n.TP\n\\fB0\\fR\nAll went well\n.TP\n\\fB2\\fR\n');
    storedTree.extraSections[1].rows[0].pop();
    expect(() => renderHelp(storedTree)).toThrow('command.extraSections[1].rows[0] must be [term, text], got an array');
  });
});

test('merges extra sections by title, keeps one that has only help text, and omits an empty one', async () => {
  const y = ALL_VERSIONS.at(-1).yargs([]).scriptName('app').help(false).version(false);
  for (const section of [
    { title: 'Files', help: 'In this order.', rows: [['a', 'First']] },
    { title: 'Bugs', help: '\n    None known.\n  ', rows: [] },
    { title: 'Empty', rows: [] },
    { title: 'Files:', rows: [['b', 'Second']] },
  ])
    configureCommand(y, { extraSections: [section] });
  expect(renderHelp(await readHelp(y))).toBe(dedentPage`
    Usage: app

    Files:
      In this order.
      a  First
      b  Second

    Bugs:
      None known.
  `);
});

test.each([
  [{ title: 'A' }, 'config.extraSections[0].rows must be an array, got undefined'],
  [{ title: 'A', rows: ['x'] }, 'config.extraSections[0].rows[0] must be [term, text], got "x"'],
  [{ title: 'A', rows: [[0, 'Fine']] }, 'config.extraSections[0].rows[0][0] must be a string, got 0'],
])('rejects the invalid extra section %j', (section, message) => {
  expect(() => describeCommand({ name: 'app' }, { extraSections: [section] })).toThrow(message);
});
