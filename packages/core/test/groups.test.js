// Assignment of options to groups, and the order of the groups.

import * as onCommander from 'colonnade/commander';
import { describeCommand, renderHelp } from 'colonnade/parse-args';
import * as onYargs from 'colonnade/yargs';
import { describe, expect, test } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';
import { dedentPage } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, createYargsHarness } from '../../../test/helpers/yargs.js';
import { ALL_VERSIONS as COMMANDERS } from '../../commander-adapter/test/harness.js';

describe('a group titled Options', () => {
  const options = {
    fast: { type: 'boolean', group: 'Options' },
    unsafe: { type: 'boolean', group: 'Expert' },
    loose: { type: 'boolean' },
  };
  const EXPECTED_PAGE = dedentPage`
    Usage: app [options]

    Options:
      --fast
      --loose

    Expert:
      --unsafe
  `;

  test.each(ALL_VERSIONS)(
    'keeps the title and position of a group titled Options on yargs $version',
    async ({ yargs }) => {
      const { getHelp } = createYargsHarness(yargs);
      expect(await getHelp(y => y.options(options).hide('help'))).toBe(EXPECTED_PAGE);
      expect(
        await getHelp(y => y.options(options).command('run', 'Run', { wait: options.fast }), 'run'),
      ).toBe(dedentPage`
      Usage: app run [options]

        Run

      Options:
        --wait

      Expert:
        --unsafe

      Global options:
        --fast
        --loose
        --help    Show help
    `);
    },
  );

  test('keeps the title and position of a group titled Options on parseArgs', () => {
    expect(renderHelp(describeCommand({ name: 'app', options }))).toBe(EXPECTED_PAGE);
  });

  test.each(ADAPTERS)(
    'keeps the title and position of an Options group from config.groups on $name',
    async ({ getStdout }) => {
      const groups = { Options: { options: ['fast'] }, Expert: { options: ['unsafe'] } };
      expect(await getStdout({ options: { fast: {}, unsafe: {} }, config: { groups } }, '--help')).toBe(dedentPage`
      Usage: app [options]

      Options:
            --fast
        -h, --help    Show help

      Expert:
            --unsafe
    `);
    },
  );
});

describe.each(ALL_VERSIONS)('grouped positionals on yargs $version', ({ yargs }) => {
  test.each([
    ['declared with positional()', y => y.positional('id', { describe: 'Which one' }), '<id>    Which one'],
    ['named by the signature alone', y => y, '<id>'],
  ])('shows one row for a grouped positional that is %s', async (_, declare, expectedRow) => {
    const build = y => y.command('get <id>', 'Get', subcommand => declare(subcommand).group('id', 'Main:'));
    expect(await createYargsHarness(yargs).getHelp(build, 'get')).toBe(dedentPage`
      Usage: app get [options] <id>

        Get

      Main:
        ${expectedRow}

      Other options:
        --help  Show help
    `);
  });
});

describe.each(ADAPTERS)('showGlobalOptions: false on $name', ({ getStdout, readHelpTree }) => {
  const app = {
    options: { quiet: { text: 'Print less' }, trace: {} },
    commands: { run: { options: { fast: {} } } },
    config: { groups: { Debugging: { options: ['trace'] } } },
  };
  const settings = { showGlobalOptions: false };
  const RUN_PAGE = dedentPage`
    Usage: app run [options]

    Options:
          --fast
      -h, --help  Show help
  `;

  test("omits inherited options other than --help from a subcommand's page", async () => {
    expect(await getStdout(app, 'run --help', settings)).toBe(RUN_PAGE);
    expect(await getStdout(app, '--help', settings)).toBe(await getStdout(app, '--help'));
  });

  test('applies the setting whether it is stored in the tree or passed to renderHelp()', async () => {
    const readStoredSubcommand = async treeSettings =>
      JSON.parse(JSON.stringify(await readHelpTree(app, treeSettings))).commands[0];
    expect(renderHelp(await readStoredSubcommand(settings))).toBe(RUN_PAGE);
    expect(renderHelp(await readStoredSubcommand(), settings)).toBe(RUN_PAGE);
  });
});

test.each(ALL_VERSIONS)(
  'keeps a required inherited option with showGlobalOptions: false on yargs $version',
  async ({ yargs }) => {
    const build = y => y.options({ user: { type: 'string', demandOption: true }, quiet: {} }).command('run', 'Run');
    expect(await createYargsHarness(yargs).getHelp(build, 'run', { showGlobalOptions: false })).toBe(dedentPage`
    Usage: app run --user <string> [options]

      Run

    Global options:
      --user <string>  [required]
      --help           Show help
  `);
  },
);

describe('group order, with the key Options for ungrouped options', () => {
  const groupByOption = { one: 'One', two: 'Two', three: 'Three', loose: undefined };
  const options = Object.fromEntries(
    Object.entries(groupByOption).map(([name, group]) => [name, { type: 'boolean', group }]),
  );
  const config = { groups: { Two: {}, Options: {}, One: {} } };
  const listHeadings = text => text.match(/^\S.*:$/gm);
  const EXPECTED_HEADINGS = ['Two:', 'Options:', 'One:', 'Three:'];

  test.each(ALL_VERSIONS)('orders groups by the keys of config.groups on yargs $version', async ({ yargs }) => {
    const { getHelp, createParser } = createYargsHarness(yargs);
    const build = y => onYargs.configureCommand(y.options(options).command('run', false), config);
    expect(listHeadings(await getHelp(build))).toEqual(EXPECTED_HEADINGS);
    expect(listHeadings(await getHelp(build, 'run'))).toEqual(['Two:', 'One:', 'Three:', 'Global options:']);
    expect(listHeadings(await getHelp(y => build(y.locale('de'))))).toEqual(EXPECTED_HEADINGS.with(1, 'Optionen:'));
    expect(listHeadings(renderHelp(await onYargs.readHelp(build(createParser()))))).toEqual(EXPECTED_HEADINGS);
  });

  test.each(COMMANDERS.filter(({ major }) => major >= 14))(
    'orders groups by the keys of config.groups on commander $major',
    ({ Command, Option }) => {
      const app = new Command('app');
      for (const [name, group] of Object.entries(groupByOption))
        app.addOption(new Option(`--${name}`).helpGroup(group && `${group}:`));
      expect(listHeadings(onCommander.configureCommand(app, config).helpInformation())).toEqual(EXPECTED_HEADINGS);
    },
  );

  test('orders groups by the keys of config.groups in describeCommand()', () => {
    expect(listHeadings(renderHelp(describeCommand({ name: 'app', options }, config)))).toEqual(EXPECTED_HEADINGS);
  });
});

describe.each(ADAPTERS)('groups of negated flags on $name', ({ getStdout }) => {
  const options = { 'type-check': { text: 'Check' }, lint: { text: 'Lint' }, 'no-type-check': { text: 'Skip' } };
  const listHeadingsAndFlags = async groups =>
    (await getStdout({ options, config: { groups } }, '--help')).match(/^\w[\w ]*:$|--[\w-]+/gm);

  test('puts --no-type-check in the group that names typeCheck', async () => {
    expect(await listHeadingsAndFlags({ Checks: { options: ['typeCheck', 'lint'] } })).toEqual(
      'Checks:,--type-check,--no-type-check,--lint,Other options:,--help'.split(','),
    );
  });

  test('keeps --no-type-check in a group that names it explicitly', async () => {
    expect(
      await listHeadingsAndFlags({ On: { options: ['typeCheck', 'lint'] }, Off: { options: ['no-type-check'] } }),
    ).toEqual('On:,--type-check,--lint,Off:,--no-type-check,Other options:,--help'.split(','));
  });
});
