// The order of help groups, and commands that a custom `visibleCommands` lists under another command.
import { readHelp, renderHelp, toMan, toMarkdown, withHelp } from 'colonnade/commander';
import { describe, expect, test } from 'vitest';
import { ALL_VERSIONS, createCommanderHarness, runCommanderProgram } from './harness.js';

describe.each(ALL_VERSIONS)('group order and listed commands on commander $major', ({ major, Command, Option }) => {
  const { getHelp } = createCommanderHarness(Command);
  const listHeadings = text => text.match(/^\w[\w ]*:$/gm);

  test.runIf(major >= 14)('lists the group of the help option after the other options', () => {
    const build = app => app.option('--all').addHelpOption(new Option('--help').helpGroup('Support:'));
    expect(listHeadings(getHelp(build))).toEqual(listHeadings(build(new Command('app')).helpInformation()));
    expect(listHeadings(getHelp(build))).toEqual(['Options:', 'Support:']);
  });

  test.runIf(major >= 14)('lists the group of the help command after the other commands', () => {
    const build = app => app.addCommand(new Command('run')).addHelpCommand(new Command('help').helpGroup('Support:'));
    expect(listHeadings(getHelp(build))).toEqual(['Options:', 'Commands:', 'Support:']);
  });

  test.runIf(major < 12)('lists a duplicate name or alias only for the declaration that commander runs', async () => {
    const app = withHelp(new Command('app'), { showSubcommandAliases: true }).addHelpCommand(false);
    app.command('add').description('First').aliases(['a', 'a']);
    app.command('add').description('Second');
    app.command('all').description('Third').aliases(['a', 'every']);
    expect(runCommanderProgram(app, '--help').stdout).toMatch(
      /Commands:\n {2}add \(a\) +First\n {2}all \(every\) +Third$/,
    );
    expect((await readHelp(app)).commands.map(page => page.summary)).toEqual(['First', 'Third']);
  });

  describe.each([false, true])(
    'visibleCommands lists env:set under its sibling env (also under the root: %s)',
    isListedAtRoot => {
      function createProgram() {
        const app = withHelp(new Command('app'), { helpCommand: true });
        const visibleCommands = command =>
          app.commands.filter(candidate =>
            command === app
              ? (isListedAtRoot && candidate.name() === 'env:set') || !candidate.name().includes(':')
              : candidate.name().startsWith(`${command.name()}:`),
          );
        app.configureHelp({ visibleCommands });
        app.command('env').description('Manage variables');
        app.command('env:set').description('Store one').option('--scope <name>', 'Limit the variable');
        app.command('old:unlisted');
        return app;
      }
      const getStdout = commandLine => runCommanderProgram(createProgram(), commandLine).stdout;

      test('exports the page of env:set once, under the path that invokes it', async () => {
        const tree = await readHelp(createProgram());
        expect(tree.commands.map(page => page.path.join(' '))).toEqual(['app env', 'app env:set']);
        expect(toMarkdown(tree).match(/--scope/g)).toHaveLength(1);
        expect(toMan(tree)).toContain('app env:set');
        expect(renderHelp(JSON.parse(JSON.stringify(tree.commands[0])))).toContain('env:set');
      });

      test.each(['help --all', 'help env --all'])('lists env:set once in %s', commandLine => {
        expect(getStdout(commandLine).match(/app .*env:set/g)).toEqual(['app env:set']);
      });

      test('finds the row and the options of env:set once with help --find', () => {
        expect(getStdout('help --find Limit')).toMatch(/^app env:set:?\n +--scope/);
        expect(getStdout('help --find Store')).toMatch(/^app:?\n +env:set +Store one$/);
      });
    },
  );
});
