import { renderHelp } from 'colonnade/yargs';
import { describe, expect, test } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';
import { dedentPage } from '../../../test/helpers/text.js';
import * as onYargs from '../../../test/helpers/yargs.js';
import * as onCommander from '../../commander-adapter/test/harness.js';

const app = {
  options: { quiet: { short: 'q', text: 'Print less' }, trace: { text: 'For bug reports' } },
  config: { options: { trace: { longOnly: true } } },
  commands: {
    export: {
      text: 'Export notes.\n\nDeleted ones stay out.',
      options: {
        style: { value: 'name', choices: ['flat', 'tree'], text: 'Layout' },
        out: { short: 'o', value: 'dir', text: 'Where to write.\n\nIt is made if need be.' },
      },
      epilog: 'See the manual.',
      config: {
        groups: { Look: { options: ['style'], help: 'For HTML.\n\nAnd for PDF.' } },
        options: { style: { choices: { flat: 'one list', tree: 'by folder' } } },
        extraSections: [{ title: 'Exit status', rows: [['2', 'No notes']] }],
      },
    },
  },
};
const CONCISE = { conciseHelp: true };
const MORE_HELP_LINE = "Run 'app --help' to see more.";

describe.each(ADAPTERS)('conciseHelp on $name', ({ getStdout, readHelpTree }) => {
  test('shows the concise page for -h', async () => {
    expect(await getStdout(app, 'export -h', { ...CONCISE, footer: 'Bye.\n\nFor now.' })).toBe(dedentPage`
      Usage: app export [options]

        Export notes.

      Look:
        For HTML.
            --style <name>  Layout [choices: flat, tree]

      Other options:
        -o, --out <dir>     Where to write.

      Global options:
        -q, --quiet         Print less
        -h, --help          Show help

      Bye.

      Run 'app export --help' to see more.
    `);
  });

  test('wraps the concise page for -qh at width 26', async () => {
    expect(await getStdout(app, '-qh', { ...CONCISE, width: 26 })).toBe(
      dedentPage`
      Usage: app
                 [options]
                 [command]

      Options:
        -q, --quiet
           Print less
        -h, --help
           Show help

      Commands:
        export
           Export notes.

      Run 'app --help' to see
      more.
    `,
    );
  });

  test.each(['export --help', 'export -h --help', 'export --out h --help'])(
    'shows the full page for %s',
    async line => {
      const fullPage = await getStdout(app, 'export -h');
      expect(fullPage).toMatch(/Deleted ones.*And for PDF.*by folder.*if need be.*--trace.*No notes.*the manual/s);
      expect(await getStdout(app, line, CONCISE)).toBe(fullPage);
    },
  );

  test('omits the line that refers to --help if the concise page omits nothing', async () => {
    const minimalApp = { options: { quiet: { text: 'Print less' } } };
    expect(await getStdout(minimalApp, '-h', CONCISE)).toBe(await getStdout(minimalApp, '--help'));
  });

  test.each([
    { epilog: 'Bye' },
    { config: { description: 'One\n\nTwo' } },
    { options: { a: { text: 'One\n \nTwo' } } },
    { options: { aa: {} }, config: { options: { aa: { longOnly: true } } } },
    { options: { aa: { value: 'x' } }, config: { options: { aa: { choices: { b: 'Bee' } } } } },
    { config: { extraSections: [{ title: 'Files', rows: [['a', '']] }] } },
  ])('ends the concise page with a line that refers to --help if the program has only %j', async spec => {
    expect((await getStdout(spec, '-h', CONCISE)).split('\n').at(-1)).toBe(MORE_HELP_LINE);
  });

  test('renders the full page from a tree that was read with conciseHelp', async () => {
    expect(renderHelp(await readHelpTree(app, CONCISE))).toBe(await getStdout(app, '--help'));
  });
});

describe.each(onYargs.ALL_VERSIONS)('conciseHelp on yargs $version', ({ yargs }) => {
  const { runProgram } = onYargs.createYargsHarness(yargs);
  const build = y => y.example('$0 go', 'Go');

  test('omits examples for -? and translates the line that refers to --help', async () => {
    expect((await runProgram(y => build(y.alias('help', '?').locale('de')), '-?', CONCISE)).stdout).toBe(dedentPage`
      Aufruf: app [Optionen]

      Optionen:
        -?, --help  Hilfe anzeigen

      Mehr zeigt 'app --help'.
    `);
  });

  test('does not declare -h, and shows the full page if -h is the only help flag', async () => {
    expect(await runProgram(build, '-h', CONCISE)).toMatchObject({ stdout: '', result: { h: true } });
    expect((await runProgram(y => build(y.help('h')), '-h', CONCISE)).stdout).toContain('$ app go');
  });

  test('shows the concise page for -h when the program declares a custom help option', async () => {
    const buildWithCustomHelp = y => {
      build(y.help(false).option('help', { alias: 'h', type: 'boolean' }));
      y.command('$0', false, {}, () => y.showHelp('log'));
    };
    expect((await runProgram(buildWithCustomHelp, '-h', CONCISE)).stdout.split('\n').at(-1)).toBe(MORE_HELP_LINE);
  });
});

describe.each(onCommander.ALL_VERSIONS)('conciseHelp on commander $major', ({ Command }) => {
  test('omits trailing addHelpText() output and --help listeners for -h, but not for a later --help', () => {
    const listenerCalls = [];
    let program;
    const build = command => {
      program = command.addHelpText('before', 'Banner').addHelpText('afterAll', 'Bye');
      program.on('--help', () => listenerCalls.push('Old'));
    };
    const { stdout } = onCommander.createCommanderHarness(Command).runProgram(build, '-h', CONCISE);
    expect([stdout, listenerCalls]).toEqual([expect.stringMatching(/^Banner\nUsage.* to see more\.$/s), []]);
    expect([onCommander.runCommanderProgram(program, '--help').stdout, listenerCalls]).toEqual([
      expect.stringMatching(/Bye$/),
      ['Old'],
    ]);
  });
});
