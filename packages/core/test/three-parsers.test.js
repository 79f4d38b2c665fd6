import * as commanderAdapter from 'colonnade/commander';
import { describeCommand, renderHelp } from 'colonnade/parse-args';
import * as yargsAdapter from 'colonnade/yargs';
import { Command, Option } from 'commander14';
import { expect, test } from 'vitest';
import yargs from 'yargs18';
import { dedentPage } from '../../../test/helpers/text.js';

const readSiteHelpFromYargs = () =>
  yargsAdapter.readHelp(
    yargsAdapter
      .withHelp(yargs([]), { commandsFirst: false })
      .scriptName('site')
      .help(false)
      .version(false)
      .options({
        out: { alias: 'o', default: 'dist', placeholder: 'dir', describe: 'Where to write' },
        user: { demandOption: true, placeholder: 'name', describe: 'Who' },
        level: { choices: ['low', 'high'], placeholder: 'level', describe: 'Effort' },
        tag: { array: true, nargs: 1, placeholder: 'text', describe: 'Label' },
        minify: { type: 'boolean', default: true, describe: 'Shrink' },
      })
      .command('build <src> [more..]', 'Build it')
      .command('clean', 'Remove it')
      .demandCommand(),
  );

function readSiteHelpFromCommander() {
  const site = commanderAdapter
    .withHelp(new Command('site'))
    .helpOption(false)
    .helpCommand(false)
    .option('-o, --out <dir>', 'Where to write', 'dist')
    .requiredOption('--user <name>', 'Who')
    .addOption(new Option('--level <level>', 'Effort').choices(['low', 'high']))
    .option('--tag <text>', 'Label', (tag, tags) => [...tags, tag], [])
    .option('--minify', 'Shrink', true)
    .option('--no-minify');
  site.command('build <src> [more...]').description('Build it');
  site.command('clean').description('Remove it');
  return commanderAdapter.readHelp(site);
}

const describeSiteProgram = () =>
  describeCommand({
    name: 'site',
    allowNegative: true,
    options: {
      out: { type: 'string', short: 'o', default: 'dist', placeholder: 'dir', help: 'Where to write' },
      user: { type: 'string', required: true, placeholder: 'name', help: 'Who' },
      level: { type: 'string', choices: ['low', 'high'], placeholder: 'level', help: 'Effort' },
      tag: { type: 'string', multiple: true, placeholder: 'text', help: 'Label' },
      minify: { type: 'boolean', default: true, help: 'Shrink' },
    },
    commands: [
      {
        name: 'build',
        description: 'Build it',
        positionals: [
          { name: 'src', required: true },
          { name: 'more', variadic: true },
        ],
      },
      { name: 'clean', description: 'Remove it' },
    ],
  });

test.each([readSiteHelpFromYargs, readSiteHelpFromCommander, describeSiteProgram])(
  'renders the same page for equivalent yargs, commander and parseArgs programs (parser %#)',
  async readTree => {
    expect(renderHelp(await readTree())).toBe(dedentPage`
    Usage: site --user <name> [options] <command>

    Options:
      -o, --out <dir>  Where to write [default: dist]
      --user <name>    Who [required]
      --level <level>  Effort [choices: low, high]
      --tag <text>     Label [repeatable]
      --[no-]minify    Shrink [default: true]

    Commands:
      build <src> [more...]  Build it
      clean                  Remove it
  `);
  },
);

const GIT_CONFIG = {
  settings: {
    showCommandArguments: false,
    commandsFirst: false,
    theme: { dark: 'nord', light: 'mono', unknown: 'none' },
  },
  sections: [{ title: 'Remote', help: 'These need a network.' }],
  options: { old: { deprecated: 'use --port' } },
};

function readGitHelpFromYargs() {
  const createCommandModule = (command, describe, extraKeys) => ({ command, describe, handler() {}, ...extraKeys });
  const y = yargsAdapter.withHelp(yargs([])).scriptName('git').help(false).version(false).demandCommand();
  y.option('port', { type: 'number', alias: 'p', default: 22, describe: 'Where' }).option('old', { type: 'boolean' });
  y.command(createCommandModule('add <file>', 'Stage', { section: 'Local', aliases: 'a' }));
  y.command(createCommandModule('push [remote]', 'Send', { section: 'Remote' })).command(
    createCommandModule('gc', false),
  );
  return yargsAdapter.readHelp(yargsAdapter.configureCommand(y, GIT_CONFIG));
}

function readGitHelpFromCommander() {
  const git = commanderAdapter.withHelp(new Command('git')).helpOption(false).helpCommand(false);
  git.option('-p, --port <number>', 'Where', 22).option('--old');
  commanderAdapter.configureCommand(git.command('add <file>').alias('a').description('Stage'), { section: 'Local' });
  commanderAdapter.configureCommand(git.command('push [remote]').description('Send'), { section: 'Remote' });
  git.command('gc', { hidden: true });
  return commanderAdapter.readHelp(commanderAdapter.configureCommand(git, GIT_CONFIG));
}

const describeGitProgram = () =>
  describeCommand({
    name: 'git',
    config: GIT_CONFIG,
    options: { port: { type: 'number', aliases: ['p'], default: 22, description: 'Where' }, old: { type: 'boolean' } },
    commands: [
      { name: 'add', aliases: ['a'], description: 'Stage', section: 'Local', positionals: [{ name: 'file' }] },
      { name: 'push', description: 'Send', config: { section: 'Remote' } },
      { name: 'gc', hidden: true },
    ],
  });

test.each([readGitHelpFromYargs, readGitHelpFromCommander, describeGitProgram])(
  'renders the same page on each parser when commands declare their sections (parser %#)',
  async readTree => {
    const storedTree = JSON.parse(JSON.stringify(await readTree()));
    expect(renderHelp(storedTree, { color: true, width: 80 })).toBe(dedentPage`
    Usage: git [options] <command>

    Options:
      -p, --port <number>  Where [default: 22]
          --old            [deprecated: use --port]

    Remote:
      These need a network.
      push     Send

    Local:
      add (a)  Stage
  `);
  },
);

test('exports identical HelpTheme, requireOne and renderHelp objects from different entry points', () => {
  expect(commanderAdapter.HelpTheme).toBe(yargsAdapter.HelpTheme);
  expect(commanderAdapter.requireOne).toBe(yargsAdapter.requireOne);
  expect(renderHelp).toBe(yargsAdapter.renderHelp);
});
