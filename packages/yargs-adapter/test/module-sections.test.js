// Tests the `section` key, with which a command module selects its section on the parent's page.
import path from 'node:path';
import { configureCommand, readHelp, withHelp } from 'colonnade/yargs';
import { describe, expect, test } from 'vitest';
import { createTempDirectory } from '../../../test/helpers/process.js';
import { dedentPage } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, createYargsHarness } from '../../../test/helpers/yargs.js';

const { writeTempFile } = createTempDirectory();
const writeCommandModule = (name, propertiesSource) =>
  path.dirname(writeTempFile(`${name}.cjs`, `Object.assign(exports, { handler() {}, ${propertiesSource} });`));

const commandDirectory = writeCommandModule(
  'commands/add',
  `command: 'add <file>', aliases: 'a', describe: 'Add', section: 'Local'`,
);
writeCommandModule('commands/about', `command: 'about', describe: 'About', section: 7`);
writeCommandModule('commands/push', `command: 'push', describe: 'Push', section: 'Remote:'`);
writeCommandModule('commands/secret', `command: 'secret', describe: false, section: 'Debug'`);
const subcommandDirectoryLiteral = JSON.stringify(
  writeCommandModule('remote/prune', `command: 'prune', describe: 'Prune', section: 'Care'`),
);
writeCommandModule(
  'commands/remote',
  `command: 'remote', describe: 'Remotes', section: 'Remote', builder: y => y.commandDir(${subcommandDirectoryLiteral}, { extensions: ['cjs'] })`,
);

describe.each(ALL_VERSIONS)('the section key of command modules on yargs $version', ({ yargs, version }) => {
  // The ES module build of yargs 17 does not support `commandDir`.
  const testWithCommandDir = test.skipIf(version === '17 ESM');
  const { getHelp } = createYargsHarness(yargs);
  const getCommandSections = async (...args) =>
    (await getHelp(...args)).split('\n\n').filter(paragraph => !/^Usage|^Options|^ /.test(paragraph));
  const loadCommandDirectory = y => y.commandDir(commandDirectory, { extensions: ['cjs'] });

  testWithCommandDir('lists the modules that commandDir loads in their sections at every command level', async () => {
    expect((await getCommandSections(loadCommandDirectory)).join('\n\n')).toBe(dedentPage`
      Local:
        add (a) <file>  Add

      Remote:
        push            Push
        remote          Remotes

      Other commands:
        about           About
    `);
    expect(await getCommandSections(loadCommandDirectory, 'remote')).toEqual(['Care:\n  prune  Prune']);
  });

  testWithCommandDir(
    "takes section order and help from the parent, and prefers the parent's assignment to the module's",
    async () => {
      const sections = [
        { title: 'Remote', help: 'These need a network.' },
        { title: 'Basics', commands: ['push'] },
      ];
      expect(
        (await getCommandSections(y => configureCommand(loadCommandDirectory(y), { sections }))).join('\n\n'),
      ).toBe(dedentPage`
      Remote:
        These need a network.
        remote          Remotes

      Basics:
        push            Push

      Local:
        add (a) <file>  Add

      Other commands:
        about           About
    `);
    },
  );

  test('applies the section of a module that is passed to command(), and orders its rows by sort-commands', async () => {
    const createModule = command => ({ command, describe: 'Text', section: 'Own', handler() {} });
    const buildProgram = y =>
      y.parserConfiguration({ 'sort-commands': true }).command([createModule('b'), createModule(['a', '$0'])]);
    expect(await getCommandSections(buildProgram)).toEqual(['Own:\n  a  Text [default]\n  b  Text']);
  });

  test('rejects readHelp with a configuration error when section is set in a builder, which the parent page does not run', async () => {
    const y = withHelp(yargs([])).command('run', 'Run', commandYargs =>
      configureCommand(commandYargs, { section: 'Own' }),
    );
    await expect(readHelp(y)).rejects.toThrow('the section "Own" must be a key of the command\'s module');
  });
});
