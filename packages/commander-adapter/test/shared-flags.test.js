// Flags that several commands declare. commander assigns such a flag to the outermost command that declares it.
import { configureCommand, mutuallyExclusive } from 'colonnade/commander';
import { describe, expect, test, vi } from 'vitest';
import { dedentPage, extractSection } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, createCommanderHarness } from './harness.js';

describe.each(ALL_VERSIONS)('flags shared between commands on commander $major', ({ Command, Option }) => {
  const { runProgram, getHelp } = createCommanderHarness(Command);

  test.each(['the program', 'its default command'])(
    'enforces a constraint of %s on a shared flag in any position with enablePositionalOptions',
    owner => {
      const build = app => {
        const list = app.enablePositionalOptions().option('--json').command('list', { isDefault: true });
        list
          .option('--json')
          .option('--all')
          .action(() => {});
        const constrainedCommand = (owner === 'the program' ? app : list).option('--csv');
        configureCommand(constrainedCommand, {
          constraints: [{ constraint: mutuallyExclusive, options: ['json', 'csv'] }],
        });
      };
      for (const commandLine of ['--json --csv', '--csv --json', '--csv --all --json'])
        expect(runProgram(build, commandLine).stderr, commandLine).toBe(
          'error: --json and --csv are mutually exclusive',
        );
      expect(runProgram(build, '--csv --all').stderr).toBe('');
    },
  );

  test("lists the choices of the command that rejected the value, not its parent's, in a brief error", () => {
    const createFormatOption = choices => new Option('--format <name>').choices(choices);
    const build = app => {
      app.enablePositionalOptions().addOption(createFormatOption(['text', 'json']));
      app.command('draw').addOption(createFormatOption(['png', 'svg']));
    };
    const getErrorMessage = commandLine => runProgram(build, commandLine, { errors: 'brief' }).stderr.split('\n\n')[1];
    expect(getErrorMessage('draw --format sgv')).toBe(
      'Error: Invalid value sgv for --format\nDid you mean svg?\nChoices: png, svg',
    );
    expect(getErrorMessage('--format png draw')).toBe('Error: Invalid value png for --format\nChoices: text, json');
  });

  test('counts an option once when a subcommand redeclares it in a group with the same title', () => {
    const groups = { Format: { options: ['json', 'csv'], constraint: mutuallyExclusive } };
    const build = app => {
      for (const command of [app, app.command('ls')])
        configureCommand(command.option('--json').option('--csv'), { groups });
    };
    expect(runProgram(build, 'ls --json').stderr).toBe('');
    expect(runProgram(build, 'ls --json --csv').stderr).toBe('error: --json and --csv are mutually exclusive');
    expect(runProgram(build, 'ls --help').stdout).toContain('Format: [mutually exclusive]\n');
  });

  /** Returns the `format` value that the action of `ls` reads from `opts()` and from `optsWithGlobals()`. */
  function parseFormatValues(parentFlags, localFlags, commandLine) {
    let formatValues;
    runProgram(app => {
      for (const flags of parentFlags) app.option(flags, '', flags.includes('format') ? 'short' : undefined);
      const ls = app.command('ls').option(localFlags).option('--format <kind>', '', 'short');
      ls.action(() => {
        formatValues = [ls.opts().format, ls.optsWithGlobals().format];
      });
      configureCommand(ls, { options: { l: { aliasFor: { format: 'long' } } } });
    }, commandLine);
    return formatValues;
  }

  test.each([
    [['-l'], '-l', 'ls -l', ['long', 'long']],
    [['-l, --long'], '-l, --long', '--long ls', ['long', 'long']],
    [['-l, --loud', '-v'], '-l', 'ls -vl', ['long', 'long']],
    [['-l, --loud', '-o <file>'], '-l', 'ls --loud -ofile', ['short', 'short']],
    [['-l, --loud'], '-l, --long', 'ls -l', ['short', 'short']],
    [['--format <kind>'], '-l', 'ls -l', ['long', 'long']],
    [['--format <kind>'], '-l', 'ls -l --format json', ['short', 'json']],
  ])(
    'resolves aliasFor with %j on the program and %j on ls for the arguments %s',
    (parentFlags, localFlags, commandLine, expected) => {
      expect(parseFormatValues(parentFlags, localFlags, commandLine)).toEqual(expected);
    },
  );

  function getConstraintError(prepare, commandLine) {
    const build = app => {
      const list = prepare(app).command('list').option('-j, --json').option('--csv');
      configureCommand(list, { constraints: [{ constraint: mutuallyExclusive, options: ['json', 'csv'] }] });
    };
    return runProgram(build, commandLine).stderr;
  }

  test("does not count a short flag that the parent consumes toward the subcommand's constraint", () => {
    expect(getConstraintError(app => app.option('-j, --jobs <n>'), 'list -j 4 --csv')).toBe('');
  });

  test("applies the parent's environment variable and negation to the subcommand's constraint", () => {
    const prepare = app => app.addOption(new Option('--json').env('APP_JSON')).option('--no-json');
    vi.stubEnv('APP_JSON', '1');
    expect(getConstraintError(prepare, 'list --csv')).toBe('error: -j and --csv are mutually exclusive');
    expect(getConstraintError(prepare, 'list --csv --no-json')).toBe('');
  });

  test("counts a value from the parent's aliasFor toward the subcommand's constraint", () => {
    const prepare = app =>
      configureCommand(app.option('--json').option('--api'), { options: { api: { aliasFor: { json: true } } } });
    expect(getConstraintError(prepare, 'list --api --csv')).toContain('mutually exclusive');
  });

  test('counts a shared flag only for the command that it follows with enablePositionalOptions', () => {
    const prepare = app => app.enablePositionalOptions().option('--json');
    expect(getConstraintError(prepare, '--json list --csv')).toBe('');
    expect(getConstraintError(prepare, 'list --json --csv')).toBe(
      'error: --json (-j) and --csv are mutually exclusive',
    );
  });

  test('does not show --tag=<name> when the root would consume it, although the parent has a boolean --tag', () => {
    const receivedValues = [];
    const build = app =>
      app
        .option('--tag <t>')
        .command('db')
        .option('--tag')
        .command('pin')
        .option('--tag <name>', 'Own')
        .action(() => receivedValues.push(app.opts().tag));
    expect(getHelp(build, 'db pin')).toMatch(/^ +--tag <name> +Own$/m);
    runProgram(build, 'db pin --tag=x');
    expect(receivedValues).toEqual(['x']);
  });

  test('shows --version=<v> when the parent has a boolean --version', () => {
    const receivedValues = [];
    const build = app =>
      app
        .version('1.0')
        .command('pin')
        .requiredOption('--version <v>')
        .action(({ version }) => receivedValues.push(version));
    expect(getHelp(build, 'pin')).toMatch(
      /^Usage: app pin --version=<v> \[options\]\n.* --version=<v> +\[required\]\n/s,
    );
    runProgram(build, 'pin --version=2');
    expect(receivedValues).toEqual(['2']);
  });

  test("omits a short flag from a subcommand's row when the parent consumes it first", () => {
    const build = app => app.option('-h, --host <name>').option('-v, --verbose').command('run').option('-v, --verify');
    expect(getHelp(build, 'run')).toBe(dedentPage`
      Usage: app run [options]

      Options:
            --verify

      Global options:
        -h, --host <name>
        -v, --verbose
            --help         display help for command
    `);
    expect(
      extractSection(
        getHelp(app => build(app.enablePositionalOptions()), 'run'),
        'Options',
      ),
    ).toContain('-v, --verify');
  });

  test('omits a short flag that a parent with enablePositionalOptions consumes when the root lacks that setting', () => {
    const build = app =>
      app
        .command('remote')
        .enablePositionalOptions()
        .option('-s, --silent')
        .command('add')
        .requiredOption('-s, --shallow');
    expect(runProgram(build, 'remote add -s').code).toBe('commander.missingMandatoryOptionValue');
    expect(extractSection(getHelp(build, 'remote add'), 'Options')).toBe(
      'Options:\n      --shallow  [required]\n  -h, --help     display help for command',
    );
  });
});
