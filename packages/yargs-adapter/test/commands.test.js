import { configureCommand, readHelp, renderHelp, withHelp } from 'colonnade/yargs';
import { describe, expect, test } from 'vitest';
import { createTempDirectory } from '../../../test/helpers/process.js';
import { dedentPage, extractSection } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, createYargsHarness } from '../../../test/helpers/yargs.js';

const { writeTempFile, tempDirectory } = createTempDirectory();
writeTempFile(
  'commands/greet.cjs',
  "module.exports = { command: 'greet <who>', aliases: ['g'], desc: 'Say hello', builder: { loud: { type: 'boolean' } } };",
);

describe.each(ALL_VERSIONS)('commands and usage text on yargs $version', ({ yargs, version, major }) => {
  const { createParser, getHelp, runProgram } = createYargsHarness(yargs);
  const declareProgram = y =>
    y
      .command(['install <name>', 'i', 'add'], 'Install')
      .command('zap', 'Zap', {}, () => {}, [], 'use remove')
      .command('secret', false)
      .command('audit', 'Audit')
      .command('build', 'Build');

  test('lists commands in their sections, and the unassigned ones under "Other commands"', async () => {
    const sections = [
      { title: 'Main', commands: ['zap', 'add', 'secret'], sorted: true, help: 'Daily work.' },
      { title: 'Unseen', commands: ['secret'] },
    ];
    const buildProgram = y => configureCommand(declareProgram(y).demandCommand(), { sections, description: 'A tool.' });
    expect(await getHelp(buildProgram, '', { commandsFirst: true, footer: 'See $0.dev' })).toBe(dedentPage`
      Usage: app [options] <command>

        A tool.

      Main:
        Daily work.
        install (i, add) <name>  Install
        zap                      Zap [deprecated: use remove]

      Other commands:
        audit                    Audit
        build                    Build

      Options:
        --help  Show help

      See app.dev
    `);
    expect(extractSection(await getHelp(buildProgram, '', { alignSections: false }), 'Other')).toBe(
      'Other commands:\n  audit  Audit\n  build  Build',
    );
  });

  test.each([
    [{ aliasSeparator: ', ' }, 'install, i, add <name>'],
    [{ aliasSeparator: ' | ' }, 'install | i | add <name>'],
    [{ showSubcommandAliases: false }, 'install <name>'],
  ])('formats the aliases of a command according to the settings %j', async (settings, expectedTerm) => {
    expect(extractSection(await getHelp(declareProgram, '', settings), 'Commands').split('\n')[1]).toBe(
      `  ${expectedTerm}  Install`,
    );
  });

  test('lists commands alphabetically when sort-commands is enabled', async () => {
    const helpText = await getHelp(y => declareProgram(y).parserConfiguration({ 'sort-commands': true }));
    expect(
      extractSection(helpText, 'Commands')
        .match(/^ {2}\w+/gm)
        .map(name => name.trim()),
    ).toEqual(['audit', 'build', 'install', 'zap']);
  });

  test('shows a page for --help on a deprecated command and on a hidden command', async () => {
    expect(extractSection(await getHelp(declareProgram, 'zap'), 'Usage')).toBe(
      'Usage: app zap [options]\n\n  Zap [deprecated: use remove]',
    );
    expect(extractSection(await getHelp(declareProgram, 'secret'), 'Usage')).toBe('Usage: app secret [options]');
  });

  test('shows canonical names in the usage line of a command that is invoked by aliases', async () => {
    const buildProgram = y => y.command(['database', 'db'], false, c => c.command(['dump [to]', 'd'], 'Dump'));
    expect(await getHelp(buildProgram, 'db d')).toMatch(/^Usage: app database dump \[options\] \[to\]\nAliases: d\n/);
  });

  test('prints the same page for --help and for a usage error when the program has a default command', async () => {
    const buildProgram = y =>
      y
        .option('local', { global: false, type: 'string' })
        .epilog('Bye')
        .command('$0 <file>', 'Show a file', c =>
          c.positional('file', { describe: 'Which' }).option('raw', { type: 'boolean' }).example('$0 a', ''),
        )
        .command('edit', 'Edit');
    const expected = dedentPage`
      Usage: app [options] <file>
             app [options] <command>

      Commands:
        (default) <file>  Show a file
        edit              Edit

      Positionals:
        <file>            Which

      Options:
        --local <string>
        --raw
        --help            Show help

      Examples:
        $ app a

      Bye
    `;
    expect(await getHelp(buildProgram)).toBe(expected);
    expect((await runProgram(buildProgram, '')).stderr).toBe(
      `${expected}\n\nNot enough non-option arguments: got 0, need at least 1`,
    );
  });

  test('lists the options of a default command with siblings under "Options of" and its name', async () => {
    const buildProgram = y =>
      y
        .option('quiet', { type: 'boolean' })
        .command(['lint', '$0'], 'Find faults', c => c.option('fix', { type: 'boolean' }))
        .command('init', 'Set up');
    const expected = dedentPage`
      Usage: app [options] [command]

      Commands:
        lint  Find faults [default]
        init  Set up

      Options:
        --quiet
        --help   Show help

      Options of lint:
        --fix
    `;
    expect(await getHelp(buildProgram)).toBe(expected);
    expect((await runProgram(y => buildProgram(y).strict(), '--typo')).stderr).toBe(
      `${expected}\n\nUnknown argument: typo`,
    );
    expect(renderHelp(await readHelp(buildProgram(withHelp(createParser()))))).toBe(expected);
  });

  test.skipIf(version === '17 ESM')('shows the row and the options of a command that commandDir loads', async () => {
    const buildProgram = y =>
      y.commandDir(`${tempDirectory}/commands`, { extensions: [version === '18' ? '.cjs' : 'cjs'] });
    expect(extractSection(await getHelp(buildProgram), 'Commands')).toBe('Commands:\n  greet (g) <who>  Say hello');
    expect(extractSection(await getHelp(buildProgram, 'g'), 'Options')).toBe('Options:\n  --loud\n  --help  Show help');
  });

  test.each([
    [['Usage: $0 <file>'], 'Usage: app <file>'],
    [['$0 <file>', 'usage: $0 --list'], 'Usage: app <file>\n       app --list'],
    [
      ['Tool 1.0\n\nUSAGE\n  $0 <a>\n     [b]\n  $0 c\n\nMore.'],
      'Tool 1.0\n\nUsage:\n  app <a>\n     [b]\n  app c\n\n  More.',
    ],
    [['A tool. Usage: $0 [x]'], 'A tool.\n\nUsage: app [x]'],
    [['\x1b[1mUsage:\x1b[22m other [x]'], 'Usage: other [x]'],
    [['$0 is a tool for <things>'], 'Usage: app [options]\n\n  app is a tool for <things>'],
    [['$0 <a>\n\nFor instance:\n  $0 -x'], 'Usage: app <a>\n\n  For instance:\n    app -x'],
    [['[options] <file>'], 'Usage: app [options] <file>'],
    [['Reads it.\n[input] is stdin'], 'Usage: app [options]\n\n  Reads it.\n  [input] is stdin'],
    [['$0 build [options] .'], 'Usage: app build [options] .'],
    [['$0 <file> <host>:'], 'Usage: app <file> <host>:'],
    [['$0 2fa <code>'], 'Usage: app 2fa <code>'],
    [['$0 FILE...\n\n$0 a b --list\n$0'], 'Usage: app FILE...\n       app a b --list\n       app'],
    [['$0 is a CLI'], 'Usage: app [options]\n\n  app is a CLI'],
    [['Usage\nYou pay for each request.'], 'Usage: app [options]\n\n  Usage\n  You pay for each request.'],
    [['Shows disk usage: one line each'], 'Usage: app [options]\n\n  Shows disk usage: one line each'],
    [['Examples:\n$0 -x\n$0 -y'], 'Usage: app [options]\n\n  Examples:\n  app -x\n  app -y'],
    [['$0 <a>\nOr else\n$0 -x'], 'Usage: app <a>\n\n  Or else\n  app -x'],
    [['Usage: $0 <a>\n           [b]\n       $0 list'], 'Usage: app <a>\n           [b]\n       app list'],
    [['Banner', '$0 <a>', '$0 <b>\nText'], 'Banner\n\nUsage: app <a>\n       app <b>\n\n  Text'],
    [
      ['Usage: $0 <task> <glob>\n\n  <task>  what to run\n  <glob>  which files'],
      'Usage: app <task> <glob>\n\n    <task>  what to run\n    <glob>  which files',
    ],
    [['$0 <task>\n  <task> - what to run'], 'Usage: app <task>\n\n    <task> - what to run'],
    [['$0 [glob]\n\n[glob] which files\n<a> Input'], 'Usage: app [glob]\n\n  [glob] which files\n  <a> Input'],
    [['$0 <a>\n  [b] to <c>'], 'Usage: app <a>\n\n    [b] to <c>'],
    [[null], ''],
  ])('splits the .usage() texts %j into banner, usage lines and description', async (usageTexts, expectedHeader) => {
    const helpText = await getHelp(y => usageTexts.reduce((parser, text) => parser.usage(text), y));
    expect(helpText).toBe(`${expectedHeader}\n\nOptions:\n  --help  Show help`.trimStart());
  });

  test("keeps the generated usage line when the default command's .usage() text names another program", async () => {
    const buildProgram = usage => y => y.command('db', false, c => c.command('$0', false, d => d.usage(usage)));
    expect(extractSection(await getHelp(buildProgram('$0 db <x>'), 'db'), 'Usage')).toBe('Usage: app db <x>');
    expect(extractSection(await getHelp(buildProgram('Usage: psql <x>'), 'db'), 'Usage')).toBe(
      'Usage: psql <x>\n       app db [options]',
    );
  });

  test("shows a command's description between its custom usage line and the prose of .usage()", async () => {
    const helpText = await getHelp(
      y => y.command('run', 'Run it', c => c.usage('$0 run [flags]\n\nNeeds a network.')),
      'run',
    );
    expect(extractSection(helpText, 'Usage')).toBe('Usage: app run [flags]\n\n  Run it\n\n  Needs a network.');
  });

  test('substitutes a script name that contains $& literally for the name placeholder', async () => {
    const helpText = await getHelp(y =>
      y.scriptName('a$&b').usage('$0 <x>').example('$0 1', 'One').example('$0 2\n--more').epilog('$0!'),
    );
    expect(helpText).toBe(dedentPage`
      Usage: a$&b <x>

      Options:
        --help  Show help

      Examples:
        One
          $ a$&b 1

          $ a$&b 2
            --more

      a$&b!
    `);
  });

  test('shows each command signature as declared, even if two start with the same token', async () => {
    const buildProgram = y =>
      y
        .command('remote add <url>', 'Add')
        .command('remote rm <name>', 'Remove')
        .command('cache clear', 'Empty')
        .command('open <file name> [more..]', 'Open');
    expect(extractSection(await getHelp(buildProgram), 'Commands')).toBe(dedentPage`
      Commands:
        remote add <url>            Add
        remote rm <name>            Remove
        cache clear                 Empty
        open <file name> [more...]  Open
    `);
    expect((await readHelp(buildProgram(createParser()))).commands.map(command => command.summary)).toEqual([
      'Remove',
      'Empty',
      'Open',
    ]);
  });

  test('lists an unnamed default command as "(default)"', async () => {
    const buildProgram = y => y.command('db', 'Data', c => c.command('$0', 'Status').command('dump', 'Dump'));
    expect(extractSection(await getHelp(buildProgram, 'db'), 'Commands')).toBe(dedentPage`
      Commands:
        (default)  Status
        dump       Dump
    `);
  });

  test('omits the parent path from the row of a subcommand', async () => {
    const helpText = await getHelp(y => y.command('db', 'Database', c => c.command('dump', 'Dump it')), 'db');
    expect(extractSection(helpText, 'Commands')).toBe('Commands:\n  dump  Dump it');
  });

  test("shows a description's first paragraph in the command list, and all paragraphs on the command's page", async () => {
    const buildProgram = y => y.command('run', 'Run the job.\n\nLonger notes.');
    expect(extractSection(await getHelp(buildProgram), 'Commands')).toBe('Commands:\n  run  Run the job.');
    expect(extractSection(await getHelp(buildProgram, 'run'), 'Usage')).toBe(
      'Usage: app run [options]\n\n  Run the job.\n\n  Longer notes.',
    );
  });

  test("does not use a named default command's description as the description of the program", async () => {
    expect(
      await getHelp(y => y.command(['watch', '$0'], 'Watch files').command('build', 'Build once')),
    ).toBe(dedentPage`
      Usage: app [options] [command]

      Commands:
        watch  Watch files [default]
        build  Build once

      Options:
        --help  Show help
    `);
  });

  test('shows the options that an async default builder declares', async () => {
    const builder = async c => {
      if (major > 16) await new Promise(resolve => setTimeout(resolve, 1));
      c.option('port', { type: 'boolean' });
    };
    const { stdout, code } = await runProgram(y => y.command('$0', 'Serve', builder), '--help');
    expect([stdout, code]).toEqual(['Usage: app [options]\n\n  Serve\n\nOptions:\n  --port\n  --help  Show help', 0]);
  });

  test.skipIf(major === 16)(
    'reads aliasMap at most linearly often in the number of hidden commands when it enters a command',
    () => {
      const countAliasReads = commandCount => {
        const y = withHelp(createParser('a7'), { prefixMatching: true });
        for (let index = 0; index < commandCount; index++) y.command([`c${index}`, `a${index}`], false);
        const commandInstance = y.getInternalMethods().getCommandInstance();
        let readCount = 0;
        commandInstance.aliasMap = new Proxy(commandInstance.aliasMap, {
          get: (target, key) => ++readCount && target[key],
        });
        y.parse();
        return readCount;
      };
      expect(countAliasReads(400)).toBeLessThanOrEqual(10 * countAliasReads(40));
    },
  );
});
