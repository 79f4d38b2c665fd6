// Damages a valid command line of a generated program in one way, and checks the brief error on both parsers.
import * as commanderAdapter from 'colonnade/commander';
import * as yargsAdapter from 'colonnade/yargs';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { getFastCheckParameters, SWEEP } from '../../../test/helpers/text.js';
import * as yargsHelpers from '../../../test/helpers/yargs.js';
import * as commanderHelpers from '../../commander-adapter/test/harness.js';

const SECRET = 'k3Vq81Lm40Xw55cRt7Ya';
const BRIEF = { errors: 'brief' };
// No name contains `h`, since a parser shows its help for a group of short flags with `-h`.
const COMMAND_NAMES = ['build', 'deploy', 'prune', 'store', 'remote', 'export', 'sync', 'plan', 'login'];
const OPTION_NAMES = [
  'force',
  'output',
  'format',
  'region',
  'dry-run',
  'tenant',
  'level',
  'all',
  'tag',
  'quiet',
  'input',
];
const CHOICES = ['day', 'week'];

const arbitraryOption = fc.record({
  kind: fc.constantFrom('switch', 'value', 'choice', 'secret'),
  hasShortFlag: fc.boolean(),
  isRequired: fc.constantFrom(false, false, true),
  isUsed: fc.boolean(),
  isJoined: fc.boolean(),
});
const arbitraryCommand = fc.record({ options: fc.array(arbitraryOption, { maxLength: 3 }), hasOperand: fc.boolean() });

/** A program is a path of commands. Each has a visible sibling and a hidden one, and all option names differ. */
const programArbitrary = fc
  .record({
    commands: fc.array(arbitraryCommand, { minLength: 2, maxLength: 3 }),
    commandNames: fc.shuffledSubarray(COMMAND_NAMES, { minLength: COMMAND_NAMES.length }),
    optionNames: fc.shuffledSubarray(OPTION_NAMES, { minLength: OPTION_NAMES.length }),
    hasPositionalOptions: fc.boolean(),
  })
  .map(({ commands, commandNames, optionNames, hasPositionalOptions }) => {
    const [unusedNames, shortFlags] = [[...optionNames], new Set()];
    const createOption = option => {
      const name = unusedNames.pop();
      const short = option.hasShortFlag && !shortFlags.has(name[0]) ? name[0] : undefined;
      shortFlags.add(short);
      const isRequired = option.isRequired && option.kind !== 'switch';
      return { ...option, name, short, isRequired, isUsed: option.isUsed || isRequired };
    };
    return {
      hasPositionalOptions,
      commands: commands.map(({ options, hasOperand }, index) => ({
        name: commandNames[index],
        siblingName: commandNames[index + commands.length],
        hasOperand: hasOperand && index === commands.length - 1,
        options: options.map(createOption),
      })),
    };
  });

/** A hidden name is one edit from a visible one, so that a search that did not skip it would find it. */
const toHiddenName = name => `${name}z`;

function declareOnYargs(y, [command, ...descendants]) {
  for (const { name, short, kind, isRequired } of command.options) {
    y.option(name, {
      alias: short,
      describe: 'An option',
      type: kind === 'switch' ? 'boolean' : 'string',
      requiresArg: kind === 'value',
      choices: kind === 'choice' ? CHOICES : undefined,
      demandOption: isRequired,
    }).option(toHiddenName(name), { type: 'boolean', hidden: true });
    if (kind === 'secret') yargsAdapter.configureCommand(y, { options: { [name]: { secret: true } } });
  }
  const [child] = descendants;
  if (!child) return;
  y.demandCommand()
    .command(child.name + (child.hasOperand ? ' <file>' : ''), 'A command', sub => declareOnYargs(sub, descendants))
    .command(child.siblingName, 'A sibling')
    .command(toHiddenName(child.name), false);
}

function declareOnCommander(Option, parent, [command, ...descendants]) {
  for (const { name, short, kind, isRequired } of command.options) {
    const option = new Option(
      `${short ? `-${short}, ` : ''}--${name}${kind === 'switch' ? '' : ' <value>'}`,
      'An option',
    );
    parent.addOption((kind === 'choice' ? option.choices(CHOICES) : option).makeOptionMandatory(isRequired));
    parent.addOption(new Option(`--${toHiddenName(name)}`).hideHelp());
    if (kind === 'secret') commanderAdapter.configureCommand(parent, { options: { [name]: { secret: true } } });
  }
  const [child] = descendants;
  if (!child) return void parent.action(() => {});
  parent.command(child.siblingName);
  parent.command(toHiddenName(child.name), { hidden: true });
  declareOnCommander(Option, parent.command(child.name + (child.hasOperand ? ' <file>' : '')), descendants);
}

const PARSERS = [
  ...yargsHelpers.ALL_VERSIONS.map(({ version, yargs }) => ({
    name: `yargs ${version}`,
    isYargs: true,
    runProgram: ({ commands }, args) =>
      yargsHelpers.createYargsHarness(yargs).runProgram(y => declareOnYargs(y.strict(), commands), args, BRIEF),
  })),
  ...commanderHelpers.ALL_VERSIONS.map(({ major, Command, Option }) => ({
    name: `commander ${major}`,
    runProgram: ({ commands, hasPositionalOptions }, args) =>
      commanderHelpers
        .createCommanderHarness(Command)
        .runProgram(
          app =>
            declareOnCommander(
              Option,
              app.allowExcessArguments(false).enablePositionalOptions(hasPositionalOptions),
              commands,
            ),
          args,
          BRIEF,
        ),
  })),
];

/** Returns a valid command line as items, each of which is a command name, an operand or an option with its value. */
function createValidLine({ commands }) {
  return commands.flatMap(({ name, options, hasOperand }, depth) => [
    ...(depth > 0 ? [{ args: [name], isCommand: true }] : []),
    ...options
      .filter(option => option.isUsed)
      .map(option => {
        const flag = `--${option.name}`;
        const value = { value: 'text', choice: CHOICES[0], secret: SECRET }[option.kind];
        return { option, args: value === undefined ? [flag] : option.isJoined ? [`${flag}=${value}`] : [flag, value] };
      }),
    ...(hasOperand ? [{ args: ['a.txt'] }] : []),
  ]);
}

const toArgs = items => items.flatMap(item => item.args);
const getFlag = arg => arg.replace(/=.*/, '');
const withDashes = dashes => (items, item) => {
  const [flag, ...values] = item.args;
  const args = [flag.replace('--', dashes), ...values];
  return { items: items.with(items.indexOf(item), { args }), offendingArg: args[0] };
};

/** Each `apply` returns the mutated `items`, and the `offendingArg` that the error must name. */
const MUTATIONS = {
  'moves a flag to the start': {
    appliesTo: item => item.option,
    apply: (items, item) => ({ items: [item, ...items.filter(other => other !== item)], offendingArg: item.args[0] }),
  },
  'moves a flag to the end': {
    appliesTo: item => item.option,
    apply: (items, item) => ({ items: [...items.filter(other => other !== item), item], offendingArg: item.args[0] }),
  },
  'omits a parent command': {
    appliesTo: (item, items) => item.isCommand && item !== items.findLast(other => other.isCommand),
    apply(items, item) {
      // The options of the removed command are removed too.
      const start = items.indexOf(item);
      const end = items.findIndex((other, index) => index > start && other.isCommand);
      return { items: items.toSpliced(start, end - start), offendingArg: items[end].args[0], parentName: item.args[0] };
    },
  },
  'omits a value': {
    appliesTo: item => item.option && item.option.kind !== 'switch',
    apply(items, item) {
      // Before an operand or a command name, the flag would take that as its value, which no parser can detect.
      const end = items.findIndex((other, index) => index > items.indexOf(item) && !other.option);
      const flag = getFlag(item.args[0]);
      const mutatedItems = items.with(items.indexOf(item), { args: [flag] });
      return end === items.indexOf(item) + 1 ? undefined : { items: mutatedItems, offendingArg: flag };
    },
  },
  'omits the dashes of a flag': { appliesTo: item => item.option, apply: withDashes('') },
  'writes a long flag with one dash': { appliesTo: item => item.option, apply: withDashes('-') },
};

/** Returns `args` with the correction of `message` applied to `offendingArg`, or `undefined` if there is none. */
function applyCorrection(message, items, offendingArg) {
  const args = toArgs(items);
  const suggestion = /^Did you mean ([^,?]+)/m.exec(message)?.[1].replace('***', offendingArg.split('=')[1]);
  // A suggestion without a value replaces only the flag of `-name=value`.
  const joinedValue = suggestion?.includes('=') ? '' : (/^-.*?(=.*)/.exec(offendingArg)?.[1] ?? '');
  if (suggestion) return args.toSpliced(args.indexOf(offendingArg), 1, ...(suggestion + joinedValue).split(' '));
  const item = items.find(candidate => candidate.args[0] === offendingArg);
  const otherItems = items.filter(other => other !== item);
  const findIndex = name => otherItems.findIndex(other => other.args[0] === name);
  const [, laterName] = /must come before '(.*)'/.exec(message) ?? [];
  if (laterName) return toArgs(otherItems.toSpliced(findIndex(laterName), 0, item));
  const [, ownerName] = /is an option of '.*?(\S+)'/.exec(message) ?? [];
  return ownerName && toArgs(otherItems.toSpliced(findIndex(ownerName) + 1, 0, item));
}

describe.each(PARSERS)('mutated command lines on $name', ({ runProgram, isYargs }) => {
  test.each(Object.keys(MUTATIONS))(
    'names the offending argument, suggests a valid correction and leaks no secret or hidden name when the user %s',
    SWEEP,
    async mutationName => {
      const { appliesTo, apply } = MUTATIONS[mutationName];
      let errorCount = 0;
      const property = fc.asyncProperty(programArbitrary, fc.nat(), async (program, candidateIndex) => {
        const validItems = createValidLine(program);
        const candidates = validItems.filter(item => appliesTo(item, validItems));
        const mutation = candidates.length > 0 && apply(validItems, candidates[candidateIndex % candidates.length]);
        if (!mutation) return;
        expect((await runProgram(program, toArgs(validItems))).stderr).toBe('');
        const { items, offendingArg, parentName } = mutation;
        const { stderr } = await runProgram(program, toArgs(items));
        if (stderr === '') return;
        errorCount++;

        const message = stderr.split('\n\n').at(-1);
        const context = `app ${toArgs(items).join(' ')}\n${message}`;
        expect(message.split(/[\s=,]/), context).toContain(getFlag(offendingArg));
        expect(stderr, context).not.toContain(SECRET);
        for (const name of [...COMMAND_NAMES, ...OPTION_NAMES])
          expect(stderr, context).not.toContain(toHiddenName(name));

        const correctedArgs = applyCorrection(message, items, offendingArg);
        // On yargs, what a builder function declares is unknown until that command is entered.
        if (!isYargs && mutationName !== 'omits a value') expect(correctedArgs, context).toBeDefined();
        if (!correctedArgs) return;
        const correctedError = (await runProgram(program, correctedArgs)).stderr.split('\n\n').at(-1);
        // The options of a dropped parent were dropped too, so a required one may now be missing.
        expect(correctedError, context).toMatch(parentName ? /^(Error: Missing --.*)?$/s : /^$/);
      });
      await fc.assert(property, getFastCheckParameters(80));
      // yargs accepts a global option at the end, and commander does unless it has positional options.
      if (!isYargs || mutationName !== 'moves a flag to the end') expect(errorCount).toBeGreaterThan(0);
    },
  );
});
