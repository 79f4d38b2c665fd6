import { configureCommand, readHelp, toMan, toMarkdown } from 'colonnade/yargs';
import { describe, expect, test } from 'vitest';
import { dedentPage } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, createYargsHarness } from '../../../test/helpers/yargs.js';

const REQUIRED_STRING_OPTION = { type: 'string', demandOption: true };
const ARRAY_OPTION = { type: 'array' };

describe.each(ALL_VERSIONS)('usage lines on yargs $version', ({ yargs }) => {
  const { getHelp, runProgram } = createYargsHarness(yargs);
  const getUsageLines = async (buildProgram, commandLine, settings) =>
    (await getHelp(buildProgram, commandLine, settings))
      .split('\n\n')[0]
      .replace(/^Usage: /, '')
      .split('\n       ');

  test.each([
    ['two required arguments', y => y.demandCommand(2), ['app [options] <args...>']],
    ['one required argument', y => y.demandCommand(1, 1), ['app [options] <arg>']],
    ['hidden commands', y => y.command('run', false).demandCommand(), ['app [options] <command>']],
    ['a default command that satisfies demandCommand', y => y.demandCommand().command('$0', 'Run'), ['app [options]']],
    [
      'demandCommand in the default command',
      y => y.command('$0 [to]', 'Run', c => c.demandCommand()),
      ['app [options] <to> <args...>'],
    ],
    [
      'a required option',
      y => y.option('user', { ...REQUIRED_STRING_OPTION, alias: 'u' }),
      ['app --user <string> [options]'],
    ],
    [
      'required options of each kind',
      y =>
        y
          .options({ y: { boolean: true }, mode: { choices: ['a', 'b'] }, at: { nargs: 2 } })
          .demandOption(['y', 'mode', 'at']),
      ['app -y --mode <a|b> --at <value> <value> [options]'],
    ],
    ['a required option with a default', y => y.option('port', { demandOption: true, default: 80 }), ['app [options]']],
    [
      'a required option and commands',
      y => y.option('user', REQUIRED_STRING_OPTION).command('run', 'Run'),
      ['app --user <string> [options] [command]'],
    ],
    [
      'a required option that is not global',
      y => y.option('user', { ...REQUIRED_STRING_OPTION, global: false }).command('run', 'Run'),
      ['app --user <string> [options]', 'app [options] <command>'],
    ],
    [
      'an option that only the default command requires',
      y => y.command('$0', 'Log in', { user: REQUIRED_STRING_OPTION }).command('run', 'Run'),
      ['app --user <string> [options]', 'app [options] <command>'],
    ],
    ['a greedy array', y => y.option('schema', ARRAY_OPTION).command('$0 <file>', 'Check'), ['app <file> [options]']],
    [
      'a boolean flag without a type',
      y => y.default('color', true).command('$0 <file>', 'Check'),
      ['app <file> [options]'],
    ],
    [
      'a greedy array and commands',
      y => y.option('tag', ARRAY_OPTION).command('run', 'Run'),
      ['app [command] [options]'],
    ],
    [
      'a required greedy array',
      y => y.option('tag', { ...ARRAY_OPTION, demandOption: true }).demandCommand(),
      ['app <args...> --tag <value...> [options]'],
    ],
    [
      'an array that is not greedy',
      y => y.option('tag', { ...ARRAY_OPTION, nargs: 1 }).command('$0 <file>', 'Check'),
      ['app [options] <file>'],
    ],
    [
      'a greedy array where options must come first',
      y => y.parserConfiguration({ 'halt-at-non-option': true }).option('tag', ARRAY_OPTION).demandCommand(),
      ['app [options] -- <args...>'],
    ],
    [
      'an optional positional with demandOption',
      y => y.command('$0 [a] [b] [c]', 'Run', c => c.demandOption('b')),
      ['app [options] <a> <b> [c]'],
    ],
    ['a signature with [options]', y => y.command('$0 <file> [options]', 'Run'), ['app <file> [options]']],
  ])('generates the usage lines for a program with %s', async (_, buildProgram, expectedLines) => {
    expect(await getUsageLines(buildProgram)).toEqual(expectedLines);
  });

  test('puts [options] after the literal tokens of a command signature', async () => {
    expect(await getUsageLines(y => y.command('remote add <url>', 'Add'), 'remote')).toEqual([
      'app remote add [options] <url>',
    ]);
  });

  test('uses the positional name in the signature as the placeholder of a required subcommand', async () => {
    const buildProgram = y => y.command('config <action>', 'Set up', c => c.command('get', 'Get').demandCommand());
    expect(await getUsageLines(buildProgram, 'config')).toEqual(['app config [options] <action>']);
  });

  test('wraps the usage line without separating a flag from its placeholder', async () => {
    const buildProgram = y =>
      configureCommand(y.options({ username: REQUIRED_STRING_OPTION, password: REQUIRED_STRING_OPTION }), {
        options: { password: { placeholder: 'text' } },
      });
    expect(await getUsageLines(buildProgram, '', { width: 44 })).toEqual([
      'app --username <string>',
      '    --password <text> [options]',
    ]);
  });

  const getFirstHelpLine = async (...args) => (await getHelp(...args)).split('\n')[0];

  test.each([
    ['$0 CLI for deploying sites', 'Usage: app [options]'],
    ['$0 SOURCE... TARGET', 'Usage: app SOURCE... TARGET'],
    ['$0 FROM VIA TO [more]', 'Usage: app FROM VIA TO [more]'],
    ['$0 FROM VIA TO --fast', 'Usage: app FROM VIA TO --fast'],
  ])('converts the usage text %j to the usage line %j', async (usageText, expectedLine) => {
    expect(await getFirstHelpLine(y => y.usage(usageText))).toBe(expectedLine);
  });

  test.each([
    ['no strict mode', y => y, 'Usage: app init [options] [dir]'],
    ['strictOptions', y => y.strictOptions(), 'Usage: app init [options] [dir]'],
    ['strict', y => y.strict(), 'Usage: app init [options]'],
    ['strictCommands', y => y.strictCommands(), 'Usage: app init [options]'],
  ])(
    'shows a positional that is missing from the signature only if yargs accepts it under %s',
    async (_, applyStrictness, expectedLine) => {
      const buildProgram = y =>
        applyStrictness(y).command('init', 'Init', commandYargs =>
          commandYargs.positional('dir', { describe: 'Folder' }),
        );
      expect(await getFirstHelpLine(buildProgram, 'init')).toBe(expectedLine);
      expect((await runProgram(buildProgram, 'init here')).stderr === '').toBe(expectedLine.endsWith('[dir]'));
    },
  );

  test('does not substitute the program name into a dollar amount in the footer', async () => {
    const footer = 'Each call of $0 costs $0.05, $0,05 or $05. Ask $0.';
    expect((await getHelp(() => {}, '', { footer })).split('\n').at(-1)).toBe(
      'Each call of app costs $0.05, $0,05 or $05. Ask app.',
    );
  });
});

describe.each(ALL_VERSIONS)('custom usage text on yargs $version', ({ yargs }) => {
  const { getHelp } = createYargsHarness(yargs);
  const getPageHeader = async buildProgram => (await getHelp(buildProgram)).split(/\n\nOptions/)[0];
  const USAGE_BLOCK = 'Usage:\n\n  # one\n  $0 a\n\n  # two\n  $0 b <file>\n      reads the file\n\nThe rest.';

  test('treats a usage text without the program name or a "Usage:" label as a description', async () => {
    expect(
      await getPageHeader(y => y.usage('convert [most] images to webp').option('user', REQUIRED_STRING_OPTION)),
    ).toBe(dedentPage`
      Usage: app --user <string> [options]

        convert [most] images to webp
    `);
  });

  test('keeps a usage block with comments intact under its label on the page and in exports', async () => {
    expect(await getPageHeader(y => y.usage(USAGE_BLOCK))).toBe(dedentPage`
      Usage:
        # one
        app a

        # two
        app b <file>
            reads the file

        The rest.
    `);
    const tree = await readHelp(yargs([]).scriptName('app').usage(USAGE_BLOCK));
    expect(toMarkdown(tree)).toContain('```text\n# one\napp a\n\n# two\napp b <file>\n    reads the file\n```');
    expect(toMan(tree)).toContain('\n\\&# one\n.br\n\\fBapp\\fR a\n.PP\n\\&# two\n.br\n');
  });
});
