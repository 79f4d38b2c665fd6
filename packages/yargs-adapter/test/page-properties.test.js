// Property tests on random programs: the page keeps all content of yargs' built-in help, and yargs accepts the syntax
// that the page shows.
import { withHelp } from 'colonnade/yargs';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  buildFlagArgs,
  createSampleValues,
  parseCommandTerms,
  parseFlags,
  parseOptionRows,
  parseUsageLines,
} from '../../../test/helpers/page-parser.js';
import { getFastCheckParameters, SWEEP } from '../../../test/helpers/text.js';
import { ALL_VERSIONS } from '../../../test/helpers/yargs.js';
import {
  declareRandomProgram,
  findDefaultCommand,
  listHiddenNames,
  listPages,
  parsableProgramArbitrary,
  programArbitrary,
} from './random-programs.js';

const UNWRAPPED_SETTINGS = { width: Infinity, col1MaxWidth: Infinity };
const pickItem = (list, index) => list[index % list.length];

function parseWithProgram(yargs, programSpec, args, { attachOrder, envVars = {} } = {}) {
  const result = { builtPaths: [] };
  const y = yargs([]).scriptName('app').version(false).wrap(null);
  if (attachOrder === 'first') withHelp(y, UNWRAPPED_SETTINGS);
  const onBuilt = (commandYargs, _, path) => {
    const { key, alias, default: defaults, demandedOptions } = commandYargs.getOptions();
    const descriptions = (commandYargs.getInternalMethods?.() ?? commandYargs).getUsageInstance().getDescriptions();
    result.builtPaths.push(path.join(' '));
    result.activeOptionNames = [
      ...Object.keys({ ...key, ...alias, ...defaults, ...demandedOptions, ...descriptions }),
      ...Object.values(alias).flat(),
    ];
  };
  declareRandomProgram(y, programSpec, { onBuilt });
  if (attachOrder === 'last') withHelp(y, UNWRAPPED_SETTINGS);
  Object.assign(process.env, envVars);
  y.parse(args, (error, argv, output) => Object.assign(result, { error: error?.message, argv, output }));
  for (const name of Object.keys(envVars)) delete process.env[name];
  return result;
}

/** Returns the command bodies whose options appear on a page: those on its path, and that of its default command. */
function listPageBodies({ bodies }) {
  return [...bodies, findDefaultCommand(bodies.at(-1))?.body].filter(Boolean);
}

function findOptionValue(argv, flags) {
  const toCamelCase = name => name.replace(/-(.)/g, (_, character) => character.toUpperCase());
  const names = flags.map(flag => flag.replace(/^-+/, '')).flatMap(name => [name, toCamelCase(name)]);
  const values = names.flatMap(name => [argv[name], name.split('.').reduce((parent, key) => parent?.[key], argv)]);
  return values.find(value => value !== undefined);
}

const toStringArray = value => [value].flat(2).map(String);

/**
 * Builds the arguments for the tokens of `usageLine`, with sample values for required options and positionals, and
 * `optionArgs` in place of `[options]`. Also returns the expected value of each positional.
 */
function buildUsageArguments(usageLine, rows, { row, optionArgs = [], command, hasCamelCaseAliases }) {
  const args = [];
  const positionals = {};
  for (let index = 0; index < usageLine.length; index++) {
    const token = usageLine[index];
    const requiredRow = rows.find(candidate => candidate.flags.includes(token.split('=')[0]));
    const name = token.replace(/[<>[\].]/g, '');
    if (requiredRow) {
      index += requiredRow.placeholders.length - Number(requiredRow.isJoined);
      const isUnderTest = row && requiredRow.flags.some(flag => isSameValue(rows, flag, row, hasCamelCaseAliases));
      if (!isUnderTest) args.push(...buildFlagArgs(requiredRow, token.split('=')[0], createSampleValues(requiredRow)));
    } else if (token === '[options]') {
      args.push(...optionArgs);
    } else if (name === 'command') {
      if (command || token.startsWith('<')) args.push(command ?? 'unlisted');
    } else if (token.startsWith('<') || !row) {
      const values = token.includes('...') ? [`${name}1`, `${name}2`] : [name === token ? token : `${name}1`];
      if (!name.startsWith('arg')) positionals[name] = values;
      args.push(...values);
    } else if (name === token) {
      args.push(token);
    }
  }
  return { args, positionals };
}

/** Whether `flag` sets the same value as `row`, through a shared short flag or a camel-case alias. */
function isSameValue(rows, flag, row, hasCamelCaseAliases) {
  const normalizeFlag = name => name.replaceAll('-', '').toLowerCase();
  const flags = rows.filter(candidate => candidate.flags.includes(flag)).flatMap(candidate => candidate.flags);
  return row.flags.some(rowFlag =>
    flags.some(otherFlag =>
      hasCamelCaseAliases && rowFlag.length > 2
        ? normalizeFlag(rowFlag) === normalizeFlag(otherFlag)
        : rowFlag === otherFlag,
    ),
  );
}

// yargs 17.0 is excluded: after a default command's builder has run, its built-in help shows the texts of the wrong
// command.
describe.each(ALL_VERSIONS.filter(({ version }) => version !== '17.0'))(
  'pages of random programs on yargs $version',
  ({ yargs }) => {
    test("shows every visible flag, command and sentence of yargs' built-in help", SWEEP, async () => {
      await fc.assert(
        fc.property(programArbitrary, fc.nat(), (programSpec, pageIndex) => {
          const commandPage = pickItem(listPages(programSpec.body), pageIndex);
          const args = [...commandPage.commandPath, '--help'];
          const { output: builtInHelp, activeOptionNames } = parseWithProgram(yargs, programSpec, args);
          const helpText = parseWithProgram(yargs, programSpec, args, { attachOrder: programSpec.attachOrder }).output;
          const failureMessage = `${builtInHelp}\n\n${helpText}`;
          const hiddenNames = listPageBodies(commandPage).flatMap(body => body.options.flatMap(listHiddenNames));
          const isHidden = name => hiddenNames.includes(name);

          const flags = parseFlags(helpText);
          // The built-in help shows a positional as a flag if it is in a group.
          const groups = helpText.match(/^(Input|Output):\n( .*\n?)*/gm)?.join('') ?? '';
          const positionals = groups.match(/(?<=^ {2}[<[])[^>\].]+/gm)?.flatMap(names => names.split('|')) ?? [];
          // The built-in help may also list, in a group, a parent's option that the command does not inherit.
          const isExempt = name => isHidden(name) || !activeOptionNames.includes(name) || positionals.includes(name);
          expect(
            parseFlags(builtInHelp).filter(flag => !flags.includes(flag) && !isExempt(flag.replace(/^-+/, ''))),
            failureMessage,
          ).toEqual([]);

          const commandPrefix = ['app', ...commandPage.commandPath].join(' ');
          const signatures = parseCommandTerms(builtInHelp).map(row =>
            row.slice(commandPrefix.length).trim().replace('..', '...'),
          );
          // An unnamed default command without siblings has no row, since the page itself describes it.
          if (parseCommandTerms(helpText).length === 0 && !/^\w/.test(signatures[0]?.replace(/^add /, '') ?? ''))
            signatures.shift();
          const rows = parseCommandTerms(helpText).map(row => row.replace(/ \(x\w+\)|^\(default\) ?/, ''));
          expect(
            signatures.filter(signature => !rows.includes(signature)),
            failureMessage,
          ).toEqual([]);

          const sentences = builtInHelp.match(/\b[A-Z][a-z]+(?: [\w.-]+?)*?\.(?=[ \]]|$)/gm) ?? [];
          const describesHiddenOption = sentence => isHidden(/^(?:About|The) (\S+)/.exec(sentence)?.[1] ?? '');
          const describesHiddenCamelCaseAlias = sentence =>
            sentence.startsWith('Twin') && ['dryRun', 'max-jobs'].some(isHidden);
          expect(
            sentences.filter(
              sentence =>
                !helpText.includes(sentence) &&
                !describesHiddenOption(sentence) &&
                !describesHiddenCamelCaseAlias(sentence),
            ),
            failureMessage,
          ).toEqual([]);
        }),
        getFastCheckParameters(200),
      );
    });

    test(
      'shows usage lines, flags, defaults and environment variables that yargs parses to the expected values',
      SWEEP,
      async () => {
        const indexArbitraries = [fc.nat(), fc.nat(), fc.nat()];
        await fc.assert(
          fc.property(parsableProgramArbitrary, ...indexArbitraries, (programSpec, pageIndex, rowIndex, flagIndex) => {
            const commandPage = pickItem(listPages(programSpec.body), pageIndex);
            const helpText = parseWithProgram(yargs, programSpec, [...commandPage.commandPath, '--help'], {
              attachOrder: programSpec.attachOrder,
            }).output;
            const rows = parseOptionRows(helpText);
            const hasCamelCaseAliases = programSpec.configuration?.['camel-case-expansion'] !== false;
            const expectAccepted = (usageLine, input, envVars) => {
              const { args, positionals } = buildUsageArguments(usageLine, rows, {
                ...input,
                hasCamelCaseAliases,
              });
              const { error, argv } = parseWithProgram(yargs, programSpec, [...commandPage.commandPath, ...args], {
                envVars,
              });
              const failureMessage = `${helpText}\n\ntyped: ${JSON.stringify([args, envVars])}\ngot: ${JSON.stringify(argv)}`;
              expect(error, failureMessage).toBeUndefined();
              for (const [name, values] of Object.entries(positionals))
                expect(toStringArray(argv[name]), failureMessage).toEqual(values);
              return { value: input.row && findOptionValue(argv, input.row.flags), failureMessage };
            };

            const usageLines = parseUsageLines(helpText, commandPage.commandPath);
            const command = pickItem(
              parseCommandTerms(helpText).filter(term => /^\w/.test(term)),
              rowIndex,
            )?.split(' ')[0];
            for (const usageLine of usageLines.filter(
              tokens => command && tokens.some(token => /^.command.$/.test(token)),
            )) {
              const { builtPaths } = parseWithProgram(yargs, programSpec, [
                ...commandPage.commandPath,
                ...buildUsageArguments(usageLine, rows, { command }).args,
              ]);
              expect(builtPaths, helpText).toContain([...commandPage.commandPath, command].join(' '));
            }
            const usageLine = usageLines.find(tokens => !tokens.includes('<command>'));
            if (!usageLine) return;
            expectAccepted(usageLine, {});

            const row = pickItem(rows, rowIndex);
            // A required positional overrides the flag of the same name.
            if (!row || row.flags.some(flag => usageLine.some(token => token.startsWith(`<${flag.slice(2)}`)))) return;
            const flag = pickItem(row.flags, flagIndex);
            const parseWithValues = (...valueLists) =>
              expectAccepted(usageLine, {
                row,
                optionArgs: valueLists.flatMap(values => buildFlagArgs(row, flag, values)),
              });
            const expectValue = ({ value, failureMessage }, expected) =>
              expect(toStringArray(value), failureMessage).toEqual(toStringArray(expected));

            const values = createSampleValues(row);
            const isNegation =
              values.length === 0 && /^--no-/.test(flag) && !/negation/.test(JSON.stringify(programSpec.configuration));
            if (isNegation) parseWithValues([]);
            else expectValue(parseWithValues(values), values.length > 0 ? values : row.isCount ? 1 : true);
            if (row.placeholders[0] === '[value]' && usageLine.at(-1) === '[options]')
              expectValue(parseWithValues([]), true);
            if (row.isRepeatable)
              expectValue(parseWithValues(values, createSampleValues(row, 1)), [values, createSampleValues(row, 1)]);
            for (const negation of row.negations)
              expectValue(expectAccepted(usageLine, { row, optionArgs: [negation] }), false);

            if (row.defaults) {
              expectValue(expectAccepted(usageLine, { row }), row.defaults);
              if (values.length > 0 && (row.defaults.length === 1 || row.isRepeatable))
                expectValue(parseWithValues(...row.defaults), row.defaults);
            }
            if (row.envName) {
              const value = values[0] ?? 'true';
              expectValue(expectAccepted(usageLine, { row }, { [row.envName]: value }), row.isCount ? 1 : value);
            }
          }),
          getFastCheckParameters(200),
        );
      },
    );
  },
);
