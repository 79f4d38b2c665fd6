// Display of inherited options on a subcommand's page.
import { mutuallyExclusive, renderHelp, toMarkdown } from 'colonnade/yargs';
import { describe, expect, test } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';
import { dedentPage, extractSection } from '../../../test/helpers/text.js';
import * as yargs from '../../../test/helpers/yargs.js';
import * as commander from '../../commander-adapter/test/harness.js';

describe.each(ADAPTERS)('--help as the only inherited option on $name', ({ getStdout, readHelpTree }) => {
  const runCommand = { options: { fast: { text: 'Skip the checks' } } };

  test("appends --help to the subcommand's Options section", async () => {
    expect(await getStdout({ commands: { run: runCommand } }, 'run --help')).toBe(dedentPage`
      Usage: app run [options]

      Options:
            --fast  Skip the checks
        -h, --help  Show help
    `);
  });

  test("lists --help between the subcommand's groups and the inherited groups", async () => {
    const app = {
      options: { trace: {} },
      commands: { run: { ...runCommand, config: { groups: { Speed: { options: ['fast'] } } } } },
      config: { groups: { Debugging: { options: ['trace'] } } },
    };
    expect(await getStdout(app, 'run --help')).toBe(dedentPage`
      Usage: app run [options]

      Speed:
            --fast   Skip the checks

      Other options:
        -h, --help   Show help

      Debugging:
            --trace
    `);
  });

  test('creates no separate section for --help in a Markdown export', async () => {
    expect(
      toMarkdown(await readHelpTree({ commands: { run: runCommand } }))
        .split('### ')
        .slice(1),
    ).toEqual(['Options\n\n- `--fast`: Skip the checks\n- `-h, --help`: Show help\n']);
  });
});

describe.each(ADAPTERS)("showGlobalOptions: 'names' on $name", ({ getStdout, readHelpTree }) => {
  const settings = { showGlobalOptions: 'names' };
  const app = {
    options: { debug: { short: 'd', text: 'Log more' }, config: { value: 'file' }, trace: {}, old: { hidden: true } },
    commands: {
      migrate: { options: { 'dry-run': { text: 'Change nothing' } } },
      db: { options: { url: { value: 'url', text: 'Where it is' } }, commands: { dump: {} } },
    },
    config: { groups: { Debugging: { options: ['trace'], help: 'For bug reports' } } },
  };
  const MIGRATE_PAGE = dedentPage`
    Usage: app migrate [options]

    Options:
          --dry-run  Change nothing
      -h, --help     Show help

    Global options:
      --trace, --debug, --config
      Run 'app --help' to see what they do.
  `;

  test("lists the root command's options by name only on a subcommand's page", async () => {
    expect(await getStdout(app, 'migrate --help', settings)).toBe(MIGRATE_PAGE);
    expect(await getStdout(app, '--help', settings)).toBe(await getStdout(app, '--help'));
  });

  test('keeps full rows for the options of an intermediate command', async () => {
    expect(extractSection(await getStdout(app, 'db dump --help', settings), 'Global options')).toBe(dedentPage`
      Global options:
        --trace, --debug, --config
        Run 'app --help' to see what they do.

            --url <url>  Where it is
        -h, --help       Show help
    `);
  });

  test('keeps full rows for inherited options that have a constraint', async () => {
    const config = { groups: { Debugging: { options: ['debug', 'trace'], constraint: mutuallyExclusive } } };
    expect(
      extractSection(await getStdout({ ...app, config }, 'migrate --help', settings), 'Debugging'),
    ).toBe(dedentPage`
      Debugging: [mutually exclusive]
        -d, --debug    Log more
            --trace
    `);
  });

  test('applies the setting to a stored page, and ignores it in a Markdown export', async () => {
    const [migrate] = JSON.parse(JSON.stringify(await readHelpTree(app))).commands;
    expect(renderHelp(migrate, settings)).toBe(MIGRATE_PAGE);
    expect(toMarkdown((await readHelpTree(app, settings)).commands[0])).toBe(toMarkdown(migrate));
  });
});

test.each(yargs.ALL_VERSIONS)(
  "keeps the full row of a redeclared option with showGlobalOptions: 'names' on yargs $version",
  async ({ yargs: createYargs }) => {
    const build = y =>
      y
        .options({ cache: { type: 'boolean', default: true }, url: { type: 'string' } })
        .command('db', '', db => db.option('url', { describe: 'Of the database' }).command('dump', ''));
    const output = await yargs
      .createYargsHarness(createYargs)
      .getHelp(build, 'db dump', { showGlobalOptions: 'names' });
    expect(extractSection(output, 'Global options')).toBe(dedentPage`
    Global options:
      --cache, --no-cache
      Run 'app --help' to see what they do.

      --url <url>  Of the database
      --help       Show help
  `);
  },
);

test.each(yargs.ALL_VERSIONS)(
  "lists --version with --help in a subcommand's Options section on yargs $version",
  async ({ yargs: createYargs }) => {
    expect(
      await yargs.createYargsHarness(createYargs).getHelp(y => y.version('1.0').command('run', ''), 'run'),
    ).toBe(dedentPage`
    Usage: app run [options]

    Options:
      --help     Show help
      --version  Show version number
  `);
  },
);

describe.each(commander.ALL_VERSIONS)('inherited options on commander $major', ({ Command }) => {
  const { getHelp, runProgram } = commander.createCommanderHarness(Command);

  const createBuilder = (optionCount, prepare) => program => {
    for (const character of 'abcd'.slice(0, optionCount)) program.option(`--${character}1`, 'Text');
    program.command('run');
    prepare?.(program, program.commands[0]);
  };

  test('lists more than three root options by name only, but keeps the row of a required option', () => {
    const build = createBuilder(4, program => program.requiredOption('--user <name>', 'Who').helpOption('--usage'));
    expect(extractSection(getHelp(build, 'run'), 'Global options')).toBe(dedentPage`
      Global options:
        --a1, --b1, --c1, --d1
        Run 'app --usage' to see what they do.

            --user <name>  Who [required]
        -h, --help         display help for command
    `);
  });

  test.each([
    ['three', createBuilder(3)],
    [
      "commander's showGlobalOptions setting",
      createBuilder(4, (_, subcommand) => subcommand.configureHelp({ showGlobalOptions: true })),
    ],
    ["Colonnade's showGlobalOptions setting", createBuilder(4), { showGlobalOptions: true }],
    ['a root command without a help flag', createBuilder(4, program => program.helpOption(false))],
  ])('keeps full rows for the root options: %s', (_, build, settings) => {
    expect(getHelp(build, 'run', settings)).toMatch(/^ +--a1 +Text$/m);
  });

  test("shows --version on a subcommand's page only if commander's built-in help would", () => {
    const build = program => program.version('1.0').command('run');
    expect(extractSection(getHelp(build, 'run'), 'Options')).toBe('Options:\n  -h, --help  display help for command');
    expect(getHelp(build, 'run')).not.toContain('--version');
    expect(runProgram(build, 'run --version').stdout).toBe('1.0');
    expect(getHelp(program => build(program.configureHelp({ showGlobalOptions: true })), 'run')).toContain('--version');
  });
});
