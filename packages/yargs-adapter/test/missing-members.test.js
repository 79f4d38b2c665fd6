// Tests the adapter on copies of yargs in which a private member is renamed, as a later release of yargs may do.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { configureCommand, mutuallyExclusive, readHelp, renderError, withHelp } from 'colonnade/yargs';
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
import { ALL_VERSIONS, captureYargsOutput } from '../../../test/helpers/yargs.js';
import { PRIVATE_MEMBERS } from '../src/internals/private-members.ts';

const SECRET = 'hunter2-hunter2';

/**
 * For each owner of private members: a pattern for its definition in yargs' source, and a pattern for references to it.
 */
const OWNER_PATTERNS = {
  usage: [/^ *function usage\d?\(yargs.*?^}$/ms, /usage[\d$]*(?:, "f"\))?|getUsageInstance\(\)/],
  validation: [/^ *function validation\d?\(yargs.*?^}$/ms, /validation[\d$]*(?:, "f"\))?/],
  commands: [
    /^var CommandInstance = class.*?^};$|^ *function command\d?\(yargs.*?^}$/ms,
    /command[\d$]*(?:, "f"\))?|getCommandInstance\(\)/,
  ],
  logger: [/(?<=kCreateLogger\]\(\) \{|const _logger = \{).*?\};/s, /[lL]ogger\d?(?:, "f"\))?|getLoggerInstance\(\)/],
  context: [/commands: \[\],/, /[cC]ontext\d?(?:, "f"\))?|getContext\(\)/],
};

/**
 * Returns `source` patched so that `getOptions()` returns the table `name` under another key. yargs itself still uses
 * the original key.
 */
function withTableRenamed(source, name) {
  const renameFunctionSource = `(({ ${name}: table, ...rest }) => ({ ...rest, ${name}Changed: table }))`;
  return source
    .replace(/\.getOptions\b/g, '.getOwnOptions')
    .replace(
      /^ *getOptions\(\) \{/m,
      `getOptions() { return ${renameFunctionSource}(this.getOwnOptions()); }\ngetOwnOptions() {`,
    )
    .replace(
      /self\d?\.getOwnOptions = /,
      match => `${match.replace('Own', '')}() => ${renameFunctionSource}(options);\n${match}`,
    );
}

/**
 * Returns `source` with the member `name` of `owner` renamed. A documented method or another owner's member with the
 * same name, such as `help`, is not renamed.
 */
function renameMember(source, owner, name) {
  if (owner === 'symbols') return source.replace(`Symbol("${name}")`, `Symbol("${name}Changed")`);
  if (owner === 'options' && name === '__') return source.replace(/(?<=options(, "f"\))?)\.__\b/g, '.__Changed');
  if (owner === 'options' && /^[a-z]+$/.test(name)) return withTableRenamed(source, name);
  if (!OWNER_PATTERNS[owner] || (/^[a-z]+[A-Z]/.test(name) && !/^(getCommands|show|recommend)/.test(name)))
    return renameIdentifier(source, name);
  const [definitionPattern, referencePattern] = OWNER_PATTERNS[owner];
  const memberPattern = new RegExp(`(?<=(?:self|this)\\.|^ *(?=\\w+(?:\\(.*\\) \\{|: )))${name}\\b`, 'gm');
  return source
    .replace('logger[level]', '(logger[level] ?? logger[level + "Changed"])')
    .replace(definitionPattern, body => body.replace(memberPattern, `${name}Changed`))
    .replace(new RegExp(`(?<=(?:${referencePattern.source})\\.)${name}\\b`, 'g'), `${name}Changed`);
}

const YARGS_BUNDLES = [
  {
    version: 16,
    versionRequirement: '16',
    ...buildPackageBundle('yargs16', 'build/index.cjs'),
    getFactory: exports => exports.Yargs,
  },
  {
    version: 18,
    versionRequirement: 'modern',
    ...buildPackageBundle('yargs18', 'index.mjs', 'lib/platform-shims/esm.mjs'),
    getFactory: exports => exports.default,
  },
];

/**
 * Parses `commandLine` with a sample program. `prepareParser` receives the instance before its command is declared,
 * and `configureBuilder` receives it in the builder of the command `run`.
 */
async function runSampleProgram(yargs, commandLine, { prepareParser = withHelp, configureBuilder = () => {} } = {}) {
  const calls = [];
  const builder = y => void configureBuilder(y.options({ json: { type: 'boolean' }, csv: { type: 'boolean' } }));
  const observation = await captureYargsOutput(yargs(commandLine.split(' ')), y => {
    prepareParser(y.example('$0 run', 'Early'));
    y.scriptName('app').command('run [file]', 'Run it', builder, () => void calls.push('run'));
    return y.parse();
  });
  return { ...observation, calls };
}

const withExclusiveConstraint = y =>
  configureCommand(y, { constraints: [{ constraint: mutuallyExclusive, options: ['json', 'csv'] }] });

describe.each(YARGS_BUNDLES)('a patched copy of yargs $version', ({ versionRequirement, source, load, getFactory }) => {
  const privateMembers = Object.entries(PRIVATE_MEMBERS).flatMap(([owner, names]) =>
    Object.entries(names).map(([name, requirement]) => ({
      owner,
      name,
      isRequired: ['needed', versionRequirement].includes(requirement),
    })),
  );

  test.each(privateMembers)(
    'prints help, leaks no secret and never skips a constraint when $owner $name is renamed',
    SWEEP,
    async ({ owner, name, isRequired }) => {
      const yargs = getFactory(load(renameMember(source, owner, name)));
      expect(await runSampleProgram(yargs, 'run --json')).toMatchObject({ calls: ['run'], stderr: '' });
      const helpResult = await runSampleProgram(yargs, 'run --help');
      expect(helpResult).toMatchObject({ stdout: expect.stringMatching(/app run .*Run it.*--json/s), code: 0 });

      const violationResult = await runSampleProgram(yargs, 'run --json --csv', {
        configureBuilder: withExclusiveConstraint,
      });
      expect(violationResult.calls).toEqual([]);
      const secretResult = await runSampleProgram(yargs, 'run --help', {
        configureBuilder: y => y.option('token', { default: SECRET, secret: true }),
      });
      expect(secretResult.stdout + secretResult.stderr).not.toContain(SECRET);

      if (!isRequired) return expect(violationResult.stderr).toContain('--json and --csv are mutually exclusive');
      expect(helpResult.stdout).toBe((await runSampleProgram(yargs, 'run --help', { prepareParser() {} })).stdout);
      const missingMemberPattern = new RegExp(`lacks the private member \\w+\\.${name},`);
      for (const { thrown } of [violationResult, secretResult]) expect(thrown.message).toMatch(missingMemberPattern);
      await expect(readHelp(yargs([]))).rejects.toThrow(missingMemberPattern);
    },
  );

  describe('when a required private member is missing', () => {
    const yargs = getFactory(load(renameIdentifier(source, 'getImplied')));

    test("returns yargs' original message from renderError", async () => {
      const renderedErrors = [];
      const fail = (_message, _error, usage) => renderedErrors.push(renderError(usage));
      await runSampleProgram(yargs, 'run --jsno', { prepareParser: y => withHelp(y).strict().fail(fail) });
      expect(renderedErrors).toEqual(['Unknown argument: jsno']);
    });

    test.each([
      ['prefixMatching', y => withHelp(y, { prefixMatching: true })],
      ['helpCommand', y => configureCommand(y, { settings: { helpCommand: true } })],
      ['constraint', y => configureCommand(y, { groups: { G: { constraint: mutuallyExclusive } } })],
      ['aliasFor', y => configureCommand(y, { options: { l: { aliasFor: { long: true } } } })],
      ['secret', y => configureCommand(y, { options: { token: { secret: true } } })],
      ['secret', y => withHelp(y).options({ token: { secret: true } })],
      [
        'secret',
        y =>
          withHelp(y)
            .command('$0', '', { token: { secret: true } })
            .parse([]),
      ],
      [
        'secret',
        y =>
          withHelp(y)
            .command('$0 [key]', '', () => y.positional('key', { secret: true }))
            .parse([]),
      ],
    ])('throws an error that names the missing member when %s is used (%#)', (feature, useFeature) => {
      expect(() => useFeature(yargs([]))).toThrow(
        `Colonnade cannot provide "${feature}": this version of yargs lacks the private member validation.getImplied`,
      );
    });

    test('ignores display config and runs the handler', async () => {
      const prepareParser = y =>
        configureCommand(withHelp(y, { errors: 'brief', conciseHelp: true, helpCommand: false }), {
          groups: { G: { options: ['help'], hidden: true } },
          options: { help: { placeholder: 'x', secret: false } },
        });
      expect((await runSampleProgram(yargs, 'run', { prepareParser })).calls).toEqual(['run']);
    });
  });
});

test("lists every undocumented yargs member that the adapter's source names in the table of private members", () => {
  const typesPath = fs.realpathSync(path.join(TEST_ROOT, 'node_modules/@types/yargs/index.d.ts'));
  const documentedMembers = readDocumentedNames(
    typesPath,
    createRequire(typesPath).resolve('@types/yargs-parser/index.d.ts'),
  );
  const members = ALL_VERSIONS.flatMap(({ yargs }) => {
    const y = yargs([]).command('run', 'Run');
    const methods = y.getInternalMethods?.() ?? y;
    const commands = methods.getCommandInstance();
    const otherOwners = [methods.getUsageInstance(), methods.getValidationInstance(), methods.getContext()];
    return listMemberNames(y, y.getOptions(), methods, commands, commands.getCommandHandlers().run, ...otherOwners);
  });
  const usedNames = collectUsedNames(path.join(ROOT, 'packages/yargs-adapter/src'));
  const undocumentedMembers = [...new Set(members)].filter(name => usedNames.has(name) && !documentedMembers.has(name));
  const listedMembers = Object.values(PRIVATE_MEMBERS).flatMap(Object.keys);
  expect(undocumentedMembers).toContain('getImplied');
  // Expected exceptions: the adapter's own objects have members with these names, and `usageConfiguration` is
  // documented but missing from @types/yargs.
  const expectedUnlistedNames = ['constructor', 'handlers', 'optional', 'usageConfiguration', 'validation'];
  expect(undocumentedMembers.filter(name => !listedMembers.includes(name)).sort()).toEqual(expectedUnlistedNames);
});

test('reads only listed private members at run time, and reads every required one', SWEEP, async () => {
  const ownersByAccessor = {
    getInternalMethods: 'internalMethods',
    getUsageInstance: 'usage',
    getCommandInstance: 'commands',
    getValidationInstance: 'validation',
    getLoggerInstance: 'logger',
    _getLoggerInstance: 'logger',
    getContext: 'context',
    getOptions: 'options',
    getCommandHandlers: 'handlersByName',
    handlersByName: 'handler',
    defaultCommand: 'handler',
  };
  const commandLines = [
    '--help',
    'run --help',
    'ru',
    'run --json --csv',
    'run --typo',
    'help --all',
    'help --format man',
    'nested -l',
  ];
  const accessedMembers = new Set();
  for (const { yargs } of ALL_VERSIONS) {
    for (const commandLine of commandLines) {
      const y = yargs(commandLine.split(' '))
        .example('$0 run', 'Early')
        .env('APP')
        .showHidden()
        .strictOptions()
        .exitProcess(false);
      const { proxy, reads } = watchReads(y, 'instance', ownersByAccessor);
      withHelp(proxy, { helpCommand: true, prefixMatching: true, conciseHelp: true, errors: 'brief' });
      y.option('token', { secret: true, choices: ['a'] }).command('$0', 'Wait', async () => {});
      y.command('run [file]', 'Run', commandYargs =>
        withExclusiveConstraint(commandYargs.boolean(['json', 'csv']).implies('json', 'token')),
      );
      y.command('nested', 'More', commandYargs =>
        configureCommand(commandYargs.boolean('l'), { options: { l: { aliasFor: { token: 'a' } } } }),
      );
      await captureYargsOutput(y, () => y.parse());
      for (const name of reads) accessedMembers.add(name.replace(/^internalMethods\./, 'instance.'));
    }
  }

  const privateMembers = Object.entries(PRIVATE_MEMBERS).flatMap(([owner, names]) =>
    Object.entries(names).map(([name, requirement]) => [
      `${owner === 'internalMethods' ? 'instance' : owner}.${name}`,
      requirement,
    ]),
  );
  const listedMembers = privateMembers.map(([name]) => name);
  const typesSource = fs.readFileSync(path.join(TEST_ROOT, 'node_modules/@types/yargs/index.d.ts'), 'utf8');
  const documentedMembers = [
    ...Array.from(typesSource.matchAll(/^ {8}([\w$]+)[(<:]/gm), ([, name]) => `instance.${name}`),
    'instance.usageConfiguration',
    // `then` is read to detect whether a builder returned a promise.
    'instance.then',
    // These fields of a command's handler record are the documented keys of a command module.
    ...['description', 'deprecated', 'builder', 'handler'].map(name => `handler.${name}`),
  ];
  const isCommandName = name => name.startsWith('handlersByName.');
  expect(
    [...accessedMembers].filter(
      name => !listedMembers.includes(name) && !documentedMembers.includes(name) && !isCommandName(name),
    ),
  ).toEqual([]);
  expect(
    privateMembers.filter(([name, requirement]) => requirement !== 'optional' && !accessedMembers.has(name)),
  ).toEqual([]);
});
