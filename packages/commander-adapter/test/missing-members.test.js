// The adapter's behaviour when a private member is missing, since a later commander release may rename any of them.
import { EventEmitter } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { configureCommand, mutuallyExclusive, readHelp, withHelp } from 'colonnade/commander';
import { describe, expect, test } from 'vitest';
import {
  buildPackageBundle,
  collectUsedNames,
  listMemberNames,
  readDocumentedNames,
  renameIdentifier,
} from '../../../test/helpers/altered-parsers.js';
import { ROOT, TEST_ROOT } from '../../../test/helpers/process.js';
import { SWEEP } from '../../../test/helpers/text.js';
import { watchReads } from '../../../test/helpers/watched-parsers.js';
import { PRIVATE_MEMBERS } from '../src/internals/private-members.ts';
import { ALL_VERSIONS, runCommanderProgram } from './harness.js';

const SECRET = 'hunter2-hunter2';
const CONSTRAINT_CONFIG = { constraints: [{ constraint: mutuallyExclusive, options: ['json', 'csv'] }] };
const { source, load } = buildPackageBundle('commander15', 'index.js');

/**
 * Loads a copy of commander in which the member `name` of `owner` is renamed. commander derives help event names from
 * the `position` of `addHelpText`, so an event needs a second replacement.
 */
function loadCommanderWithoutMember(owner, name) {
  const modifiedSource = renameIdentifier(source, name);
  if (owner !== 'events') return load(modifiedSource);
  return load(modifiedSource.replace('this.on(helpEvent,', `this.on(helpEvent.replace(/^${name}$/, '$$&Changed'),`));
}

function runSampleProgram(Command, commandLine, { prepareParser = withHelp, config } = {}) {
  const calls = [];
  const program = new Command('app').version('1.0');
  prepareParser(program);
  const command = program.command('run [file]').description('Run it').option('--json').option('--csv');
  command.option('--token <t>', 'Key', SECRET).addHelpText('after', 'The end');
  command.action(() => void calls.push('run'));
  try {
    if (config) configureCommand(command, config);
    return { ...runCommanderProgram(program, commandLine), calls };
  } catch (thrown) {
    return { stdout: '', stderr: '', thrown, calls };
  }
}

const privateMembers = Object.entries(PRIVATE_MEMBERS).flatMap(([owner, names]) =>
  Object.entries(names).map(([name, versionRequirement]) => ({ owner, name, versionRequirement })),
);

test.each(privateMembers)(
  'prints help and never skips a constraint or leaks a secret when commander lacks $owner $name',
  SWEEP,
  async ({ owner, name, versionRequirement }) => {
    const { Command } = loadCommanderWithoutMember(owner, name);
    expect(runSampleProgram(Command, 'run --json')).toMatchObject({ calls: ['run'], stderr: '' });
    const helpResult = runSampleProgram(Command, 'run --help');
    expect(helpResult.stdout).toMatch(/^Usage: app run \[options\] \[file\].*Run it.*--json.*The end/s);

    const violationResult = runSampleProgram(Command, 'run --json --csv', { config: CONSTRAINT_CONFIG });
    expect(violationResult.calls).toEqual([]);
    const secretResult = runSampleProgram(Command, 'run --help', { config: { options: { token: { secret: true } } } });
    expect(secretResult.stdout + secretResult.stderr).not.toContain(SECRET);

    if (versionRequirement === 'optional')
      return expect(violationResult.stderr).toBe('error: --json and --csv are mutually exclusive');
    expect(helpResult.stdout).toBe(runSampleProgram(Command, 'run --help', { prepareParser() {} }).stdout);
    const expectedMessage = `lacks the private member ${owner}.${name},`;
    for (const { thrown } of [violationResult, secretResult]) expect(thrown.message).toContain(expectedMessage);
    await expect(readHelp(new Command())).rejects.toThrow(expectedMessage);
  },
);

describe('a plug-in command from a copy of commander that lacks a private member', () => {
  const { Command } = ALL_VERSIONS.at(-1);
  const createPlugInCommand = () =>
    new (loadCommanderWithoutMember('command', '_processArguments').Command)('extra').option('--fast');
  const createProgram = () => new Command('app').option('--json').option('--csv');

  test("keeps commander's built-in help for the plug-in command only", () => {
    const program = withHelp(createProgram()).addCommand(createPlugInCommand());
    expect(runCommanderProgram(program, 'extra --help').stdout).toMatch(/^Options:\n {2}--fast\n/m);
    expect(runCommanderProgram(program, '--help').stdout).toMatch(/^Options:\n {6}--json\n.*\n {2}extra\n/ms);
  });

  test('throws when the parent has enforced config, whether that is set before or after addCommand', () => {
    expect(() => configureCommand(createProgram(), CONSTRAINT_CONFIG).addCommand(createPlugInCommand())).toThrow(
      'command._processArguments',
    );
    expect(() => withHelp(createProgram().addCommand(createPlugInCommand()), { prefixMatching: true })).toThrow(
      'command._processArguments',
    );
  });
});

test("lists every private member that the adapter's source references", () => {
  const publicNames = readDocumentedNames(path.join(TEST_ROOT, 'node_modules/commander15/typings/index.d.ts'));
  for (const name of listMemberNames(EventEmitter.prototype)) publicNames.add(name);
  const members = ALL_VERSIONS.flatMap(({ Command }) => {
    const command = new Command().version('1').usage('x').helpOption('-h');
    return listMemberNames(command, command.options[0], command.createArgument('<a>'), command.createHelp());
  });
  const referencedNames = collectUsedNames(path.join(ROOT, 'packages/commander-adapter/src'));
  const privateNames = [...new Set(members)].filter(name => referencedNames.has(name) && !publicNames.has(name));
  const listedNames = Object.values(PRIVATE_MEMBERS).flatMap(Object.keys);
  expect(privateNames).toContain('_parseCommand');
  expect(privateNames.filter(name => !listedNames.includes(name))).toEqual([]);
});

test('reads only listed or documented members at run time, and reads every required one', SWEEP, async () => {
  const ownerByMember = {
    ...Object.fromEntries(
      ['parent', 'commands', 'createCommand', 'visibleCommands', '_helpCommand'].map(name => [name, 'command']),
    ),
    ...Object.fromEntries(['options', 'visibleOptions', 'visibleGlobalOptions'].map(name => [name, 'option'])),
    ...Object.fromEntries(['registeredArguments', '_args', 'visibleArguments'].map(name => [name, 'argument'])),
    createHelp: 'helper',
    configureOutput: 'output',
  };
  const commandLines = [
    'run -h',
    'ru',
    'run --json --csv',
    'run --typo',
    'run --demo',
    'help --all',
    'help --find nothing',
    'db --help',
    'db',
  ];
  const accessedMembers = new Set();
  for (const { Command, Option } of ALL_VERSIONS) {
    for (const commandLine of commandLines) {
      const program = new Command('app')
        .version('1.0')
        .option('--token <t>')
        .option('--demo')
        .configureHelp({ sortOptions: true });
      const { proxy, reads } = watchReads(program, 'command', ownerByMember);
      program
        .command('run [file]')
        .option('--json')
        .option('--csv')
        .addOption(new Option('--ci').implies({ json: true }));
      program.command('db').command('dump', { isDefault: true });
      withHelp(proxy, { helpCommand: true, prefixMatching: true, conciseHelp: true, errors: 'brief', footer: 'End' });
      configureCommand(proxy, {
        options: { token: { secret: true, env: 'APP_TOKEN' }, demo: { aliasFor: { token: 'x' } } },
      });
      configureCommand(proxy.commands[0], CONSTRAINT_CONFIG);
      runCommanderProgram(program, commandLine);
      await readHelp(proxy);
      for (const name of reads) accessedMembers.add(name);
    }
  }

  const typeDeclarations = fs.readFileSync(path.join(TEST_ROOT, 'node_modules/commander15/typings/index.d.ts'), 'utf8');
  const classNameByOwner = {
    command: 'Command',
    option: 'Option',
    argument: 'Argument',
    helper: 'Help',
    output: 'OutputConfiguration',
  };
  const documentedMembers = Object.entries(classNameByOwner).flatMap(([owner, className]) => {
    const [body] = new RegExp(`^export (class|interface) ${className} .*?^}`, 'ms').exec(typeDeclarations);
    const declaredMembers = Array.from(body.matchAll(/^ {2}(?:readonly )?(\w+)/gm), ([, member]) => member);
    return [...declaredMembers, ...listMemberNames(EventEmitter.prototype)].map(member => `${owner}.${member}`);
  });
  const listedMembers = privateMembers.map(({ owner, name }) => `${owner}.${name}`);
  expect(
    [...accessedMembers].filter(name => !listedMembers.includes(name) && !documentedMembers.includes(name)),
  ).toEqual([]);
  expect(
    privateMembers.filter(
      ({ owner, name, versionRequirement }) =>
        versionRequirement === 'needed' && !accessedMembers.has(`${owner}.${name}`),
    ),
  ).toEqual([]);
});
