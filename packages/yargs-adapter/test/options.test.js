import { configureCommand } from 'colonnade/yargs';
import { describe, expect, test, vi } from 'vitest';
import { runProcess } from '../../../test/helpers/process.js';
import { dedentPage, extractSection } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, createYargsHarness } from '../../../test/helpers/yargs.js';

const BOOLEAN_OPTION = { type: 'boolean' };
const cyclicObject = { name: 'loop' };
cyclicObject.self = cyclicObject;

describe.each(ALL_VERSIONS)('option rows on yargs $version', ({ yargs, version }) => {
  const { getHelp, getOptionRows, runProgram } = createYargsHarness(yargs);

  test.each([
    [{}, '--opt'],
    [{ coerce: String }, '--opt'],
    [{ default: false }, '--opt <value>  [default: false]'],
    [{ default: true }, '--[no-]opt  [default: true]'],
    [{ type: 'boolean', requiresArg: true }, '--opt <true|false>'],
    [{ type: 'boolean', array: true }, '--opt'],
    [{ default: ['a', 'b'] }, '--opt <string>  [repeatable] [default: a, b]'],
    [{ array: true, nargs: 1 }, '--opt <value>  [repeatable]'],
    [{ array: true, requiresArg: true }, '--opt <value...>'],
    [{ nargs: 2, default: [1, 2] }, '--opt <number> <number>  [default: 1 2]'],
    [{ array: true, nargs: 2, default: [1, 2, 3, 4] }, '--opt <number> <number>  [repeatable] [default: 1 2, 3 4]'],
    [{ demandOption: true, default: 80 }, '--opt <number>  [default: 80]'],
    [{ demandOption: true, type: 'count' }, '--opt  [count]'],
    [{ default: ',' }, '--opt <string>  [default: ","]'],
    [{ default: ['a,b', '**/*.js'] }, '--opt <string>  [repeatable] [default: "a,b", "**/*.js"]'],
    [{ default: '$HOME' }, "--opt <string>  [default: '$HOME']"],
    [{ default: '-' }, '--opt=<string>  [default: "-"]'],
    [{ default: -1 }, '--opt <number>  [default: -1]'],
    [{ array: true, default: ['-a', '-b'] }, '--opt=<string>  [repeatable] [default: -a, -b]'],
    [{ type: 'boolean', default: false }, '--opt'],
    [{ type: 'number', alias: ['other', 'o'] }, '-o, --opt, --other <number>'],
    [{ type: 'count' }, '--opt  [count]'],
    [{ type: 'array', default: [] }, '--opt <value...>'],
    [{ type: 'number', array: true }, '--opt <number...>'],
    [{ type: 'number', nargs: 2 }, '--opt <number> <number>'],
    [{ nargs: 5 }, '--opt <value>{5}'],
    [{ type: 'string', nargs: 0 }, '--opt'],
    [{ requiresArg: true }, '--opt <value>'],
    [{ normalize: true }, '--opt <path>'],
    [{ config: true, describe: 'Settings' }, '--opt <file>  Settings'],
    [{ choices: [1, 2], array: true }, '--opt <1|2...>'],
    [{ choices: ['a b', ''] }, '--opt [string]  [choices: "a b"]'],
    [{ demandOption: true, deprecated: 'use $& now' }, '--opt <value>  [deprecated: use $& now] [required]'],
    [{ default: 0 }, '--opt <number>  [default: 0]'],
    [{ default: '' }, '--opt <string>  [default: ""]'],
    [{ default: 'a\n"b"\x1b[1m' }, '--opt <string>  [default: "a\\n\\"b\\"\\x1b[1m"]'],
    [{ default: 10n }, '--opt <value>  [default: 10]'],
    [{ default: null }, '--opt <value>'],
    [{ default: cyclicObject }, '--opt.<key> <value>  [default: {"name":"loop","self":(circular)}]'],
    [{ default: new Date(0) }, '--opt <value>  [default: 1970-01-01T00:00:00.000Z]'],
    [{ default: 3, defaultDescription: 'one per core' }, '--opt <value>  [default: one per core]'],
    [
      {
        default: function currentUser() {
          return 'me';
        },
      },
      '--opt <value>  [default: (current-user)]',
    ],
    [{ default: 'x'.repeat(1001) }, `--opt <string>  [default: ${'x'.repeat(1000)}...]`],
    [{ describe: 'Keeps $0, $& and %s' }, '--opt  Keeps $0, $& and %s'],
  ])('renders an option declared with %o as %j', async (option, expectedRow) => {
    expect(await getOptionRows(y => y.option('opt', option))).toEqual([expectedRow]);
  });

  test.each([
    [{ 'greedy-arrays': false }, { array: true, default: ['a', 'b'] }, '--opt <string>  [repeatable] [default: a, b]'],
    [{ 'duplicate-arguments-array': false }, { array: true, nargs: 1 }, '--opt <value>'],
  ])(
    'shows how an array option takes multiple values under the parser configuration %j',
    async (configuration, option, expectedRow) => {
      expect(await getOptionRows(y => y.parserConfiguration(configuration).option('opt', option))).toEqual([
        expectedRow,
      ]);
    },
  );

  test('joins the placeholder with = for a string option whose name starts with no-', async () => {
    const buildProgram = y => y.options({ 'no-color': {}, 'no-proxy': { type: 'string' } });
    expect(await getOptionRows(buildProgram)).toEqual(['--no-color', '--no-proxy=<string>']);
    expect((await runProgram(buildProgram, '--no-proxy=host')).result.noProxy).toBe('host');
  });

  test('shows no placeholder for a string option that shares its short flag with a boolean option', async () => {
    const buildProgram = y =>
      y.options({ force: { alias: 'f', type: 'boolean' }, file: { alias: 'f', type: 'string' } });
    expect(await getOptionRows(buildProgram)).toEqual(['-f, --force', '-f, --file']);
    expect((await runProgram(buildProgram, '--file x')).result).toMatchObject({ _: ['x'] });
  });

  test.each([
    ',',
    'a b',
    '*',
    '$HOME',
    "it's $5",
    'a"b',
    '`id`',
    'C:\\dir',
    '\\\\host\\',
    '#1',
    'a;b',
    '(x)',
    '{a,b}',
    '',
  ])('quotes the default %j so that sh parses it back to the same value', async value => {
    const [, quotedDefault] = /\[default: (.*)\]$/.exec(
      (await getOptionRows(y => y.option('opt', { default: value })))[0],
    );
    expect(runProcess('sh', ['-c', `printf '%s|' ${quotedDefault}`]).stdout).toBe(`${value}|`);
  });

  test('renders rows for unusual option names and for options declared only by a shorthand method', async () => {
    const buildProgram = y =>
      y
        .options({
          1: { type: 'boolean' },
          2: { type: 'string' },
          'db.host': {},
          'no-wait': { default: true },
          toString: {},
        })
        .describe('file', 'By its alias')
        .alias('f', 'file')
        .demandOption('needed')
        .default('preset', 1)
        .option('max-jobs', {})
        .default('maxJobs', 2)
        .alias('a', 'all')
        .boolean('internal');
    expect(await getOptionRows(buildProgram)).toEqual([
      '-1',
      '--2 <string>',
      '--db.host [value]',
      '--no-wait  [default: true]',
      '--toString [value]',
      '-f, --file [value]  By its alias',
      '--max-jobs <number>  [default: 2]',
      '--needed <value>  [required]',
      '--preset <number>  [default: 1]',
      '-a, --all [value]',
    ]);
  });

  test.each([
    ['APP', 'dryRun', 'APP_DRY_RUN'],
    ['APP_', 'db.pool-size', 'APP_DB__POOL_SIZE'],
    ['', 'zz-top', 'ZZ_TOP'],
  ])(
    'shows an environment variable that sets the option, for the prefix %j and the option %s',
    async (prefix, name, envName) => {
      const buildProgram = y => y.env(prefix).option(name, { type: 'string', demandOption: !name.includes('.') });
      vi.stubEnv(envName, 'hush');
      expect(await getOptionRows(buildProgram, { hints: { required: false } })).toEqual([
        `--${name} <string>  [env: ${envName}]`,
      ]);
      const { result } = await runProgram(buildProgram, '');
      expect(result.db?.poolSize ?? result[name]).toBe('hush');
    },
  );

  test('omits the env hint for max_jobs, which no environment variable can set', async () => {
    expect(await getOptionRows(y => y.env('APP').option('max_jobs', {}))).toEqual(['--max_jobs']);
  });

  const declareOptionWithAllHints = y =>
    y.env('A').option('x', { choices: ['p', 'q'], defaultDescription: 'p', demandOption: true, deprecated: true });

  test.each([
    [{}, '-x <p|q>  [deprecated] [required] [default: p] [env: A_X]'],
    [{ choices: false, env: false }, '-x <string>  [deprecated] [required] [default: p]'],
    [{ choices: false, type: false, required: false }, '-x  [deprecated] [default: p] [env: A_X]'],
    [{ default: false, deprecated: false }, '-x <p|q>  [required] [env: A_X]'],
  ])('shows only the enabled hints when settings.hints is %j', async (hints, expectedRow) => {
    expect(await getOptionRows(declareOptionWithAllHints, { hints })).toEqual([expectedRow]);
  });

  test.skipIf(['16', '17.0'].includes(version))("omits all hints when yargs' hide-types is enabled", async () => {
    expect(await getOptionRows(y => declareOptionWithAllHints(y).usageConfiguration({ 'hide-types': true }))).toEqual([
      '-x',
    ]);
  });

  test.each(['preserve', 'reflow'])(
    'renders choices with descriptions as a nested list under newlines: %s',
    async newlines => {
      const buildProgram = y =>
        configureCommand(y.option('f', { describe: 'Format', choices: ['json', 'text', 'raw'], default: 'text' }), {
          options: { f: { choices: { json: 'one object on each line, for scripts to read', text: 'for people' } } },
        });
      expect(extractSection(await getHelp(buildProgram, '', { width: 60, newlines }), 'Options')).toBe(dedentPage`
      Options:
        -f <json|text|raw>  Format [default: text]
                            - json: one object on each line, for
                              scripts to read
                            - text: for people
                            - raw
            --help          Show help
    `);
    },
  );

  test('renders required, variadic, hidden and grouped positionals in the usage line and their sections', async () => {
    const builder = c =>
      c
        .positional('rest', { describe: 'More', type: 'number' })
        .positional('user', { describe: 'Who' })
        .positional('key', { describe: 'Hidden one way', hidden: true })
        .positional('pin', { describe: 'Hidden the other' })
        .hide('pin')
        .positional('mode', { choices: ['a', 'b'], default: 'a' })
        .group('mode', 'Tuning')
        .positional('size', { group: 'Tuning' });
    expect(
      await getHelp(y => y.command('go <user|email> <bare> [mode] [size] [key] [pin] [rest..]', false, builder), 'go'),
    ).toBe(dedentPage`
      Usage: app go [options] <user|email> <bare> [mode] [size] [key] [pin] [rest...]

      Positionals:
        <user|email>  Who
        [rest...]     More [number]

      Tuning:
        [mode]        [choices: a, b] [default: a]
        [size]

      Other options:
        --help        Show help
    `);
  });

  test.each([{}, { 'strip-dashed': true }, { 'camel-case-expansion': false }, { 'unknown-options-as-args': true }])(
    'shows hidden options and groups for --show-hidden at each command level under the parser configuration %j',
    async configuration => {
      const buildProgram = y =>
        y
          .parserConfiguration(configuration)
          .option('outer', { hidden: true })
          .command('run', 'Run', c =>
            configureCommand(c.option('inner', { ...BOOLEAN_OPTION, group: 'Debug' }), {
              groups: { Debug: { hidden: true } },
            }),
          );
      expect(await getHelp(buildProgram, 'run')).not.toMatch(/outer|inner|Debug/);
      expect(await getHelp(buildProgram, '--show-hidden')).toContain('--outer');
      expect(await getHelp(buildProgram, 'run --show-hidden')).toMatch(
        /Debug:\n {2}--inner\n\nGlobal options:\n {2}--outer/,
      );
    },
  );

  test('orders option groups as local, ungrouped, inherited, then global', async () => {
    const builder = c =>
      configureCommand(
        c.options({
          fast: { ...BOOLEAN_OPTION, group: 'Speed:' },
          j: { ...BOOLEAN_OPTION, alias: 'jobs' },
          'a-long-name': BOOLEAN_OPTION,
        }),
        {
          groups: { Speed: { help: 'Both cost memory.', options: ['jobs'] } },
        },
      );
    const buildProgram = y =>
      y
        .options({
          log: { ...BOOLEAN_OPTION, group: 'Logging' },
          quiet: BOOLEAN_OPTION,
          local: { global: false, group: 'Logging' },
        })
        .command('run', false, builder);
    expect(await getHelp(buildProgram, 'run')).toBe(dedentPage`
      Usage: app run [options]

      Speed:
        Both cost memory.
        --fast
        -j, --jobs

      Other options:
        --a-long-name

      Logging:
        --log

      Global options:
        --quiet
        --help         Show help
    `);
    expect(extractSection(await getHelp(buildProgram, 'run', { alignOptionGroups: false }), 'Global')).toBe(
      'Global options:\n  --quiet\n  --help   Show help',
    );
  });

  test('merges inherited options into a custom "Global Options:" group instead of adding a second one', async () => {
    const helpText = await getHelp(
      y => y.option('quiet', { ...BOOLEAN_OPTION, group: 'Global Options:' }).command('run', false),
      'run',
    );
    expect(helpText).toBe('Usage: app run [options]\n\nGlobal Options:\n  --quiet\n  --help   Show help');
  });

  test("lists an option that a subcommand redeclares as local, with the parent's placeholder", async () => {
    const buildProgram = y =>
      configureCommand(y.option('out', { describe: 'Any' }), { options: { out: { placeholder: 'dir' } } }).command(
        'run',
        false,
        c => c.describe('out', 'Mine'),
      );
    expect(extractSection(await getHelp(buildProgram, 'run'), 'Options')).toBe(
      'Options:\n  --out <dir>  Mine\n  --help       Show help',
    );
  });
});

describe.each(ALL_VERSIONS)('an option without a type on yargs $version', ({ yargs }) => {
  const { getHelp, getOptionRows } = createYargsHarness(yargs);
  const buildProgram = y =>
    y.options({ verbose: { describe: 'Say more' }, config: { defaultDescription: 'the nearest' } });

  test('shows a placeholder for an untyped option only if it has a defaultDescription or hints.type is true', async () => {
    expect(await getOptionRows(buildProgram)).toEqual([
      '--verbose  Say more',
      '--config [value]  [default: the nearest]',
    ]);
    expect((await getOptionRows(buildProgram, { hints: { type: true } }))[0]).toBe('--verbose [value]  Say more');
  });

  test('puts [options] after the positionals in the usage line, since an untyped option would consume one', async () => {
    expect(await getHelp(y => buildProgram(y).command('$0 <file>', ''))).toMatch(/^Usage: app <file> \[options\]\n/);
  });
});

describe.each(ALL_VERSIONS)('option placeholders, defaults and order on yargs $version', ({ yargs }) => {
  const { getHelp } = createYargsHarness(yargs);

  test('shows the value syntax that yargs accepts, and omits empty, generated and redundant hints', async () => {
    const buildProgram = y =>
      y
        .option('set', { array: true, placeholder: 'key=value' })
        .option('define', { array: true, placeholder: '<name>=<value>' })
        .option('skip', { default: {} })
        .default('cwd', () => '.')
        .option('home', { default: () => '~' })
        .option('fast', { type: 'boolean', defaultDescription: 'false' })
        .option('spec', { type: 'string', demandOption: true, describe: 'Spec (Required)' });
    expect(extractSection(await getHelp(buildProgram), 'Options')).toBe(dedentPage`
      Options:
        --set <key=value...>
        --define <name>=<value>...
        --skip.<key>
        --home <string>
        --fast
        --spec <string>             Spec (Required)
        --cwd <string>
        --help                      Show help
    `);
    expect(buildProgram(yargs([])).parse('--spec a --skip.tag').skip).toEqual({ tag: true });
  });

  const getOptionsSection = async (...args) => extractSection(await getHelp(...args), 'Options');

  test('shows a custom placeholder if one is configured, and the type otherwise', async () => {
    const buildProgram = y => y.options({ out: { type: 'string' }, dir: { type: 'string' } });
    expect(
      await getOptionsSection(y => configureCommand(buildProgram(y), { options: { dir: { placeholder: 'path' } } })),
    ).toBe(dedentPage`
      Options:
        --out <string>
        --dir <path>
        --help          Show help
    `);
  });

  test.each([
    [{}, '--[no-]cache'],
    [{ 'negation-prefix': 'without-' }, '--[without-]cache'],
    [{ 'boolean-negation': false }, '--cache'],
  ])(
    'shows the negated form of a flag that defaults to true according to the parser configuration %j',
    async (configuration, expectedTerm) => {
      const optionsSection = await getOptionsSection(y =>
        y.parserConfiguration(configuration).option('cache', { type: 'boolean', default: true }),
      );
      expect(optionsSection.split('\n')[1]).toBe(`  ${expectedTerm}  [default: true]`);
    },
  );

  test('shows the default of a greedy array as space-separated values', async () => {
    expect(await getOptionsSection(y => y.option('ext', { type: 'array', default: ['js', 'ts'] }))).toBe(dedentPage`
      Options:
        --ext <ext...>  [default: js ts]
        --help          Show help
    `);
  });

  test("lists a command's local options before the global options", async () => {
    expect(
      await getHelp(
        y => y.option('quiet', { type: 'boolean' }).command('run', 'Run', c => c.option('jobs', { type: 'boolean' })),
        'run',
      ),
    ).toBe(dedentPage`
      Usage: app run [options]

        Run

      Options:
        --jobs

      Global options:
        --quiet
        --help   Show help
    `);
  });

  test('lists an inherited option as local when the subcommand changes its default', async () => {
    const buildProgram = y =>
      y
        .options({ jobs: { default: 1 }, port: { default: 80 } })
        .command('run', 'Run', commandYargs => commandYargs.default('jobs', 4));
    expect(await getHelp(buildProgram, 'run')).toMatch(
      /\nOptions:\n {2}--jobs .*\[default: 4\]\n\nGlobal options:\n {2}--port /,
    );
  });
});

describe.each(ALL_VERSIONS)('optional option values on yargs $version', ({ yargs }) => {
  const { getOptionRows, getErrorMessage } = createYargsHarness(yargs);

  test.each([
    ['a boolean option', y => y.option('xx', { type: 'boolean' }), {}, '--out [value]'],
    [
      'a boolean option, with hints.type',
      y => y.option('xx', { type: 'boolean' }),
      { hints: { type: false } },
      '--out',
    ],
    ['no boolean option', y => y.option('xx', { default: true }), {}, '--out'],
    ['no boolean option, with hints.type', y => y, { hints: { type: true } }, '--out [value]'],
    ['only the built-in boolean flags', y => y.option('version', { type: 'boolean' }).showHidden(), {}, '--out'],
  ])(
    'infers whether an untyped option shows [value] when the program has %s',
    async (_, buildProgram, settings, expectedRow) => {
      expect(await getOptionRows(y => buildProgram(y.option('out', {})), settings)).toContain(expectedRow);
    },
  );

  test('shows the value as optional when the choices include an empty string, unless requiresArg is set', async () => {
    const createLogOptionBuilder = extraConfig => y =>
      y.option('log', { type: 'string', choices: ['', 'text', 'json'], ...extraConfig });
    expect(await getOptionRows(createLogOptionBuilder())).toEqual(['--log [text|json]']);
    expect(await getErrorMessage(createLogOptionBuilder(), '--log')).toBeUndefined();
    expect(await getOptionRows(createLogOptionBuilder({ requiresArg: true }))).toEqual(['--log <""|text|json>']);
  });
});
