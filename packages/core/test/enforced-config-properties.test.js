// Property tests of prefix matching, help requests, secrets and constraints, on random programs that combine every
// config key and enforced setting.
import * as fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { PARSERS } from '../../../test/helpers/random-program-runners.js';
import {
  buildCommandConfig,
  CONSTRAINT_CASES,
  findConstraintSpec,
  findDefaultCommand,
  getUnambiguousPrefix,
  listLeakedSubstrings,
  optInSettingsArbitrary,
  programArbitrary,
  secretArbitrary,
  secretSyntaxArbitrary,
  selectCommandPath,
  TOPIC,
  usesEnvVar,
} from '../../../test/helpers/random-programs.js';
import { getFastCheckParameters, SWEEP } from '../../../test/helpers/text.js';
import { CONFIG_CHECKS, OPTION_CHECKS } from '../src/config/config-checks.ts';
import { findEnforcedSetting } from '../src/config/enforced-config.ts';
import { SETTING_CHECKS } from '../src/config/settings.ts';

const commandPaths = fc.array(fc.nat(), { maxLength: 2 });
const extraArgs = fc.array(
  fc.constantFrom(['-v'], ['--dry-run'], ['--name', 'de'], ['--level=1'], ['--tags=r'], ['--bogus']),
  { maxLength: 2 },
);
const listCommandNames = commands => commands.map(command => command.name);

test('generates programs that cover every configureCommand key and every enforced setting', async () => {
  const samples = await fc.sample(fc.tuple(programArbitrary, optInSettingsArbitrary, secretArbitrary), {
    seed: 1,
    numRuns: 200,
  });
  const configs = samples.map(([rootSpec, settings, { secretConfig }]) =>
    buildCommandConfig(rootSpec, { settings, hasEnforcedConfig: true }, secretConfig),
  );
  const listUnusedKeys = (records, keys) => keys.filter(key => !records.some(record => record[key]));
  const enforcedSettings = Object.keys(SETTING_CHECKS).filter(name => findEnforcedSetting({ [name]: true }));
  expect(enforcedSettings).toContain('helpCommand');
  expect([
    ...listUnusedKeys(configs, Object.keys(CONFIG_CHECKS)),
    ...listUnusedKeys(
      configs.flatMap(config => Object.values(config.options)),
      Object.keys(OPTION_CHECKS),
    ),
    ...listUnusedKeys(
      samples.map(([, settings]) => settings),
      enforcedSettings,
    ),
  ]).toEqual([]);
});

describe.each(PARSERS)(
  'enforced config in random programs on $name',
  ({ runProgram, acceptsPositionals, isTruthyEnvValue, hasParsingModes, defaultRunCount }) => {
    const assertProperty = (arbitraries, predicate) =>
      fc.assert(fc.property(fc.record(arbitraries), predicate), getFastCheckParameters(defaultRunCount));

    test('parses command prefixes as the unmodified parser parses the full names', SWEEP, () => {
      // `own` stands for a boolean flag of the last command, `default` for one of its default command, and `value` for
      // an option with a value.
      const trailingArgs = fc.oneof(
        fc.subarray(['word', '-v', '--dry-run']),
        fc.shuffledSubarray(['own', 'default', 'value']),
      );
      const expandToken = (token, spec) => {
        const findBooleanFlag = (owner, other) =>
          owner?.flags.find(flag => !flag.includes(' ') && !other?.flags.includes(flag));
        if (token === 'own') return findBooleanFlag(spec) ?? [];
        if (token === 'default') return findBooleanFlag(findDefaultCommand(spec), spec) ?? [];
        // The value of `--name` is a prefix of a command name.
        if (token === 'value') return ['--name', spec.commands[0]?.name.slice(0, 3) ?? 'de'];
        return token;
      };
      const programsWithDefaultCommand = programArbitrary.map(rootSpec => ({
        ...rootSpec,
        flags: ['--name <text>'],
        commands: rootSpec.commands.map((command, index) => ({ ...command, isDefault: index === 0 })),
      }));
      const pathSteps = fc.array(fc.record({ precedingArgs: extraArgs, length: fc.nat() }), {
        minLength: 2,
        maxLength: 2,
      });
      const cases = {
        rootSpec: fc.oneof(programArbitrary, programsWithDefaultCommand),
        settings: optInSettingsArbitrary,
        commandIndexes: commandPaths,
        pathSteps,
        trailingArgs,
      };
      return assertProperty(cases, async ({ rootSpec, settings, commandIndexes, pathSteps, trailingArgs }) => {
        const commands = selectCommandPath(rootSpec, commandIndexes);
        const parents = [rootSpec, ...commands];
        // Keep only flags that the parent declares: after an undeclared flag, the parser no longer finds the command
        // name.
        const filterDeclaredFlags = (argGroups, index) =>
          argGroups.filter(([arg]) => parents[index].flags.some(flags => flags.startsWith(arg.split('=')[0])));
        const buildArgs = getName => [
          ...commands.flatMap((command, index) => [
            ...filterDeclaredFlags(pathSteps[index].precedingArgs, index).flat(),
            getName(command, index),
          ]),
          ...trailingArgs.flatMap(token => expandToken(token, parents.at(-1))),
        ];
        const abbreviatedArgs = buildArgs((command, index) =>
          getUnambiguousPrefix(
            command,
            parents[index],
            pathSteps[index].length,
            !acceptsPositionals(parents[index], index === 0),
          ),
        );
        const actual = await runProgram(rootSpec, abbreviatedArgs, { settings: { ...settings, prefixMatching: true } });
        const expected = await runProgram(
          rootSpec,
          buildArgs(command => command.name),
        );
        expect([actual.handlerCalls, actual.exitStatus], abbreviatedArgs.join(' ')).toEqual([
          expected.handlerCalls,
          expected.exitStatus,
        ]);
      });
    });

    test('does not expand a command prefix after --', SWEEP, () => {
      const cases = {
        rootSpec: programArbitrary,
        settings: optInSettingsArbitrary,
        commandIndexes: commandPaths,
        length: fc.nat(),
      };
      return assertProperty(cases, async ({ rootSpec, settings, commandIndexes, length }) => {
        const commands = selectCommandPath(rootSpec, commandIndexes);
        const prefix = commands.at(-1)?.name.slice(0, 1 + (length % 2)) ?? 'de';
        const args = [...listCommandNames(commands.slice(0, -1)), '--', prefix];
        const actual = await runProgram(rootSpec, args, { settings: { ...settings, prefixMatching: true } });
        const expected = await runProgram(rootSpec, args);
        expect([actual.handlerCalls, actual.exitStatus], args.join(' ')).toEqual([
          expected.handlerCalls,
          expected.exitStatus,
        ]);
      });
    });

    test('runs no handler when the arguments request help or a listed topic', SWEEP, () => {
      const trailingArgs = fc.constantFrom(
        [],
        ['--all'],
        ['--find', 'de'],
        ['--format', 'json'],
        [TOPIC.name],
        [TOPIC.name],
      );
      const cases = {
        rootSpec: programArbitrary,
        settings: optInSettingsArbitrary,
        commandIndexes: commandPaths,
        randomIndex: fc.nat(),
        trailingArgs,
        isVerbose: fc.boolean(),
      };
      return assertProperty(
        cases,
        async ({ rootSpec, settings, commandIndexes, randomIndex, trailingArgs, isVerbose }) => {
          const commands = selectCommandPath(rootSpec, commandIndexes);
          const names = listCommandNames(commands);
          const requestHelp = async args => {
            const leadingArgs = isVerbose && rootSpec.flags.includes('-v') ? ['-v'] : [];
            const { handlerCalls, stdout, stderr } = await runProgram(rootSpec, [...leadingArgs, ...args], {
              settings,
              hasEnforcedConfig: true,
            });
            expect(
              [handlerCalls, stdout !== '' || stderr.startsWith('No command')],
              `${args.join(' ')}\n${stderr}`,
            ).toEqual([[], true]);
            return stdout;
          };
          const page = await requestHelp([...names, randomIndex % 2 ? '-h' : '--help']);
          const isTopic = trailingArgs[0] === TOPIC.name;
          if (!settings.helpCommand || (isTopic && !page.includes(TOPIC.name))) return;
          // `help` is valid after the program name, or after a command that has subcommands or topics.
          const helpIndexes = [rootSpec, ...commands].flatMap((spec, index) =>
            index === 0 || spec.commands.length > 0 || spec.hasTopic ? index : [],
          );
          const output = await requestHelp([
            ...names.toSpliced(helpIndexes[randomIndex % helpIndexes.length], 0, 'help'),
            ...trailingArgs,
          ]);
          if (isTopic) expect(output).toBe(TOPIC.text);
        },
      );
    });

    test('prints no secret, credential or environment variable value in help, exports or errors', SWEEP, () => {
      const trailingArgs = fc.constantFrom(
        [],
        [],
        ['--help'],
        ['--help'],
        ['-h'],
        ['help'],
        ['stray'],
        ['help', '--find', 'token'],
        ...['json', 'markdown', 'man'].map(format => ['help', '--format', format]),
      );
      const formatSecretArgs = fc.option(secretSyntaxArbitrary, { freq: 2 });
      const cases = {
        rootSpec: programArbitrary,
        settings: optInSettingsArbitrary,
        commandIndexes: commandPaths,
        extraArgGroups: extraArgs,
        trailingArgs,
        secret: secretArbitrary,
        formatSecretArgs,
        randomIndex: fc.nat(),
      };
      let pageCount = 0;
      const property = assertProperty(
        cases,
        async ({
          rootSpec,
          settings,
          commandIndexes,
          extraArgGroups,
          trailingArgs,
          secret,
          formatSecretArgs,
          randomIndex,
        }) => {
          vi.stubEnv('TOKEN', secret.secretConfig.env && secret.text);
          // The program's validation callback runs only if the arguments have no other error, so most `isRejected`
          // cases omit the extra arguments.
          const argGroups = [
            ...listCommandNames(selectCommandPath(rootSpec, commandIndexes)),
            ...(secret.isRejected && randomIndex % 3 ? [] : [...extraArgGroups, trailingArgs]),
          ];
          const secretArgs = secret.isMasked ? (formatSecretArgs?.(secret.text) ?? []) : [];
          const args = argGroups.toSpliced(randomIndex % (argGroups.length + 1), 0, secretArgs).flat();
          const { stdout, stderr, message } = await runProgram(rootSpec, args, {
            settings,
            secret,
            hasEnforcedConfig: randomIndex % 4 === 0,
          });
          const output = secret.isMasked ? stdout + stderr + message : stdout;
          // yargs reports a misparsed `-tVALUE` as a comma-separated list of short flags, so also search the output
          // without the separators.
          expect(
            listLeakedSubstrings(secret.text, output + output.replaceAll(', ', '')),
            `${args.join(' ')}\n${output}`,
          ).toEqual([]);
          if (output.includes('Usage:') && output.includes('--token')) pageCount++;
        },
      );
      return property.then(() => expect(pageCount).toBeGreaterThan(0));
    });

    test(
      'accepts or rejects an invocation as its constraints require, given the arguments and the environment',
      SWEEP,
      async () => {
        const withMode = (spec, mode) => ({
          ...spec,
          mode,
          commands: spec.commands.map(command => withMode(command, mode)),
        });
        // `programs` seldom generates a program that shares only some of its flags with its default command.
        const programsWithSharedFlag = programArbitrary.map(rootSpec => ({
          ...rootSpec,
          formatFlags: ['--json'],
          parameters: [],
          commands: rootSpec.commands
            .slice(0, 1)
            .map(command => ({ ...command, isDefault: true, formatFlags: ['--json', '--csv'], parameters: [] })),
        }));
        const cases = {
          programAndPath: fc.oneof(
            fc.tuple(programArbitrary, commandPaths),
            fc.tuple(programArbitrary, commandPaths),
            fc.tuple(programsWithSharedFlag, fc.constant([])),
          ),
          isPositional: fc.boolean(),
          settings: optInSettingsArbitrary,
          inputFlags: fc.shuffledSubarray(['--json', '--csv', '-j'], { maxLength: 2 }),
          envValue: fc.constantFrom(undefined, '', '0', 'false', '1', 'true'),
        };
        const observedResults = new Set();
        await assertProperty(
          cases,
          async ({ programAndPath: [program, commandIndexes], isPositional, settings, inputFlags, envValue }) => {
            vi.stubEnv('AS_JSON', envValue);
            const rootSpec = withMode(program, isPositional ? 'positional' : 'plain');
            const namedCommands = selectCommandPath(rootSpec, commandIndexes);
            const args = [
              ...listCommandNames(namedCommands),
              ...((namedCommands.at(-1) ?? rootSpec).parameters[0] === '<file>' ? ['word'] : []),
              ...inputFlags,
            ];
            // The unmodified parser determines whether `args` parses, and which command runs.
            const [[path] = []] = (await runProgram(rootSpec, args)).handlerCalls;
            if (!path) return;
            const chain = [rootSpec];
            for (const name of path) chain.push(chain.at(-1).commands.find(command => command.name === name));
            // With positional options, the commands before the last command name in `args` receive none of the flags
            // after it.
            const receivingCommands = hasParsingModes && isPositional ? chain.slice(namedCommands.length) : chain;
            const isJsonInArgs =
              inputFlags.includes('--json') ||
              (inputFlags.includes('-j') && receivingCommands.some(spec => spec.formatFlags.includes('-j')));
            const isJsonInEnv = isTruthyEnvValue(envValue) && chain.some(usesEnvVar);
            const isAccepted = chain.filter(findConstraintSpec).every(spec => {
              const receivesFlags = receivingCommands.includes(spec);
              const optionStates = [
                isJsonInEnv || (receivesFlags && isJsonInArgs),
                receivesFlags && inputFlags.includes('--csv'),
              ];
              return CONSTRAINT_CASES[spec.constraintSpec.name].validCounts.includes(
                optionStates.filter(Boolean).length,
              );
            });
            const { handlerCalls, stderr } = await runProgram(rootSpec, args, { settings, hasEnforcedConfig: true });
            expect(handlerCalls.length > 0, `${args.join(' ')}\n${stderr}`).toBe(isAccepted);
            // The value of an environment variable that satisfies a constraint must also reach the handler.
            if (isAccepted && isJsonInEnv)
              expect(JSON.stringify(handlerCalls), args.join(' ')).toContain('"json":true');
            observedResults.add(isAccepted);
          },
        );
        expect(observedResults).toEqual(new Set([true, false]));
      },
    );
  },
);
