// Colonnade must render a page for every declaration that commander's built-in help accepts.
import { readHelp, toMan, toMarkdown, withHelp } from 'colonnade/commander';
import { describe, expect, test } from 'vitest';
import { ALL_VERSIONS, createCommanderHarness, runCommanderProgram } from './harness.js';

describe.each(ALL_VERSIONS)('unusual declarations on commander $major', ({ Command, Option, Argument, major }) => {
  const { getHelp } = createCommanderHarness(Command);
  const createStoredOptionBuilder = flags => app => app.storeOptionsAsProperties().option(flags, 'Text', 'x');

  test.each([
    ['a null description of a command', app => app.command('run').description(null).parent, '\n  run\n'],
    ['a null summary', app => app.command('run').summary(null).parent, '\n  run\n'],
    ['a number as a description', app => app.command('run').description(7).parent, /run +7\n/],
    [
      'a null description of an option',
      app => app.addOption(Object.assign(new Option('--x'), { description: null })),
      ' --x\n',
    ],
    [
      'a parser function as a description',
      app => app.addOption(new Option('--size <n>', Number.parseInt)),
      ' --size <n>\n',
    ],
    [
      'a parser function as the description of an argument',
      app => app.argument('<a>', 'Text').addArgument(new Argument('[n]', Number)),
      '\n  [n]\n',
    ],
    ['a number as the version', app => app.version(2), '--version'],
    ['a null usage', app => app.usage(null), 'Usage: app [options]\n'],
    ['a stored --version', createStoredOptionBuilder('--version <v>'), /--version <v> +Text \[default: x\]/],
    ['a stored --name', createStoredOptionBuilder('--name <v>'), 'Usage: app [options]\n'],
    ['a stored --aliases', createStoredOptionBuilder('--aliases <v>'), '--aliases <v>'],
    ['a stored --summary', createStoredOptionBuilder('--summary <v>'), '--summary <v>'],
    ['a stored --help-group', createStoredOptionBuilder('--help-group <v>'), '--help-group <v>'],
  ])('renders the page and the exports of a program with %s', async (_, build, expected) => {
    // commander versions after 12 throw for some of these declarations.
    if (major <= 12) expect(runCommanderProgram(build(new Command('app')), '--help').stdout).toMatch(/^Usage: app/);
    expect(getHelp(build)).toMatch(expected);
    const tree = await readHelp(build(withHelp(new Command('app'))));
    expect(toMarkdown(tree) + toMan(tree)).not.toMatch(/null|undefined|native code/);
  });

  test.skipIf(major > 12)('omits the description when option() receives a parser function in its position', () => {
    expect(getHelp(app => app.option('--size <n>', Number.parseInt))).toContain(' --size <n>\n');
  });

  test('forwards all arguments to an overridden createCommand and addCommand', () => {
    const calls = [];
    class CustomCommand extends Command {
      createCommand(name, ...extraArgs) {
        calls.push(extraArgs);
        return new CustomCommand(name);
      }

      addCommand(command, options, ...extraArgs) {
        calls.push(extraArgs);
        return super.addCommand(command, options);
      }
    }
    const app = withHelp(new CustomCommand('app'));
    app.addCommand(app.createCommand('run', 'second'), {}, 'third');
    expect(calls).toEqual([['second'], ['third']]);
  });
});

test.each(ALL_VERSIONS)(
  'prints one usage line when an argument is named command on commander $major',
  ({ Command }) => {
    const renderUsage = (...argumentNames) => {
      const build = app => {
        app.action(() => {}).command('run');
        for (const name of argumentNames) app.argument(name);
      };
      return createCommanderHarness(Command).getHelp(build).split('\n\n')[0];
    };
    expect(renderUsage('[command]')).toBe('Usage: app [options] [command]');
    expect(renderUsage('[command]', '[args...]')).toBe('Usage: app [options] [command] [args...]');
    expect(renderUsage('[file]')).toBe('Usage: app [options] [file]\n       app [options] <command>');
  },
);
