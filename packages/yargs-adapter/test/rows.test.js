// Tests which options get a row on the page, and when aliases share a row.
import { describe, expect, test } from 'vitest';
import { dedentPage, extractSection } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, createYargsHarness } from '../../../test/helpers/yargs.js';

const BOOLEAN_OPTION = { type: 'boolean' };
const STRING_OPTION = { type: 'string' };

import { configureCommand, mutuallyExclusive } from 'colonnade/yargs';

describe.each(ALL_VERSIONS)('selection of option rows on yargs $version', ({ yargs }) => {
  const { getHelp, getOptionRows, runProgram, getErrorMessage } = createYargsHarness(yargs);

  test('lists all short flags of an option before its long flag', async () => {
    expect(await getOptionRows(y => y.option('output', { alias: ['o', 'O'], type: 'boolean' }))).toEqual([
      '-o, -O, --output',
    ]);
  });

  test.each([
    ['version', y => y.version('1').alias('v', 'version')],
    ['ver', y => y.version('ver', 'Which', '1').alias('v', 'ver')],
  ])('omits the alias of --%s in a command that calls version(false)', async (_, declareVersion) => {
    const buildProgram = y => declareVersion(y).command('run', false, commandYargs => commandYargs.version(false));
    expect(extractSection(await getHelp(buildProgram, 'run'), 'Options')).toBe('Options:\n  --help  Show help');
  });

  test('shows the row and the short flag of a custom --version option', async () => {
    expect(await getOptionRows(y => y.option('version', { alias: 'v', type: 'string' }))).toEqual([
      '-v, --version <string>',
    ]);
  });

  test('lists a flag in a command signature as an option, not as a positional', async () => {
    const buildProgram = y =>
      y.command('disable [--scope] <name>', false, commandYargs =>
        commandYargs
          .option('scope', { type: 'boolean', describe: 'Whole scope' })
          .positional('name', { describe: 'Which' }),
      );
    expect(await getHelp(buildProgram, 'disable')).toBe(dedentPage`
      Usage: app disable [options] <name> [--scope]

      Positionals:
        <name>   Which

      Options:
        --scope  Whole scope
        --help   Show help
    `);
  });

  test('keeps the description of a grouped, non-global option when the program has a default command', async () => {
    const buildProgram = y =>
      y
        .option('local', { type: 'boolean', describe: 'Here', group: 'Scope', global: false })
        .command('$0', false)
        .strict();
    expect(extractSection((await runProgram(buildProgram, '--bad')).stderr, 'Scope')).toBe('Scope:\n  --local  Here');
  });

  const declareSharedShortFlag = y =>
    y
      .option('force', { ...BOOLEAN_OPTION, alias: 'f', describe: 'Never ask' })
      .command('run', false, c => c.option('fast', { ...BOOLEAN_OPTION, alias: 'f', describe: 'Skip checks' }));

  test.each([
    ['a hidden alias', y => y.option('output', { ...BOOLEAN_OPTION, alias: 'dest' }).hide('dest'), ['--output']],
    [
      'an alias declared as hidden',
      y =>
        y
          .option('output', { ...BOOLEAN_OPTION, alias: ['o', 'dest'], describe: 'Where' })
          .option('dest', { hidden: true }),
      ['-o, --output  Where'],
    ],
    [
      'a hidden camel-case alias',
      y => y.option('dryRun', { hidden: true }).option('dry-run', { ...BOOLEAN_OPTION, describe: 'Pretend' }),
      ['--dry-run  Pretend'],
    ],
    [
      'a hidden dashed form of an aliased option',
      y => y.demandOption('maxJobs').alias('j', 'maxJobs').option('max-jobs', { hidden: true }),
      ['-j, --maxJobs <value>  [required]'],
    ],
    [
      'a hidden camel-case alias of an option with only a type',
      y => y.number('dry-run').option('dryRun', { hidden: true }),
      [],
    ],
    [
      'a hidden camel-case alias of an option with only a type and a group',
      y => y.number('dry-run').group('dry-run', 'Options:').option('dryRun', { hidden: true }),
      ['--dry-run <number>'],
    ],
    ['a hidden option with a short flag', y => y.option('debug', { alias: 'D', hidden: true }), []],
    [
      'a hidden option with a short flag from .alias()',
      y => y.option('debug', { hidden: true }).alias('D', 'debug'),
      [],
    ],
    [
      'a short flag that a hidden option shares',
      y =>
        y
          .option('domain', { ...STRING_OPTION, alias: 'd', hidden: true })
          .option('dest', { ...STRING_OPTION, alias: 'd' }),
      ['-d, --dest <string>'],
    ],
    [
      'an alias with a separate description',
      y => y.option('color', { ...BOOLEAN_OPTION, alias: 'colour', describe: 'Paint' }).describe('colour', 'British'),
      ['--color  Paint', '--colour  British'],
    ],
    [
      'a dashed name and its camel-case alias with separate descriptions',
      y => y.option('dry-run', { ...BOOLEAN_OPTION, describe: 'New' }).option('dryRun', { describe: 'Old' }),
      ['--dry-run  New', '--dryRun  Old'],
    ],
    [
      'aliases of aliases',
      y =>
        y
          .option('all', { ...BOOLEAN_OPTION, alias: 'any' })
          .alias('any', 'a')
          .alias('A', 'all'),
      ['-A, -a, --all, --any'],
    ],
  ])('lists each visible option with only its visible aliases, given %s', async (_, buildProgram, expected) => {
    expect(await getOptionRows(buildProgram)).toEqual(expected);
  });

  test('shows a separate row for each of two options that share a short flag', async () => {
    expect(await getHelp(declareSharedShortFlag, 'run')).toBe(dedentPage`
      Usage: app run [options]

      Options:
        -f, --fast   Skip checks

      Global options:
        -f, --force  Never ask
            --help   Show help
    `);
  });

  test('treats two options that share a short flag as one value for secrets and constraints', async () => {
    const buildProgram = y =>
      configureCommand(y.options({ key: { alias: 'k', default: 'hunter2' }, keyring: { alias: 'k' } }), {
        options: { key: { secret: true } },
        constraints: [{ constraint: mutuallyExclusive, options: ['key', 'keyring'] }],
      });
    expect(await getOptionRows(buildProgram)).toEqual(['-k, --key <string>', '-k, --keyring <string>']);
    expect(await getErrorMessage(buildProgram, '--key x')).toBeUndefined();
  });

  test("shows an option that the root declares only by type and group on a subcommand's page", async () => {
    expect(await getHelp(y => y.boolean('fast').group('fast', 'Tuning:').command('run', false), 'run')).toBe(dedentPage`
      Usage: app run [options]

      Options:
        --help  Show help

      Tuning:
        --fast
    `);
  });
});
