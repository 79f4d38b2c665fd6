// Property tests that compare random commander programs with and without `withHelp`.
import { withHelp } from 'colonnade/commander';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  createSampleValues,
  parseCollapsedOptions,
  parseFlags,
  parseOptionRows,
} from '../../../test/helpers/page-parser.js';
import { getFastCheckParameters, SWEEP } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, runCommanderProgram } from './harness.js';
import { canRun, declareProgram, findDefaultCommand, listPages, programs, toCamelCase } from './random-programs.js';

const SETTINGS = { width: Infinity, col1MaxWidth: Infinity, showConstraints: true };
const pickItem = (items, randomIndex) => items[randomIndex % items.length];

const extractUsageLines = text => /^Usage: (.*(?:\n {7}.*)*)/.exec(text)[1].split(/\n +/);
const extractCommandNames = text => text.match(/(?<=^ {2})(build|serve|deploy|help)\b/gm) ?? [];
const extractGroupHeadings = text => text.match(/^(Options|View|Choice|Commands|Packing|Editing):$/gm) ?? [];
const getLongFlag = row => row.flags.at(-1);
const getFlagDepth = flag => Number(flag.at(-1));

/**
 * Converts `usageLine` to the arguments after the program name, with sample values for its required tokens. Each of
 * `optionUses` is `[row, flag, ...values]`. It is inserted at the token that names its option, or else at
 * `[global options]` or `[options]`.
 */
function buildArgsFromUsage(usageLine, rows, optionUses, commandArgs = []) {
  const tokens = usageLine.match(/\[global options\]|--[\w-]+ [<[]text\S+|\S+/g).slice(1);
  const findRowByToken = token => rows.find(row => row.flags.includes(/^\[?(--[\w-]+)/.exec(token)?.[1]));
  const pendingUses = new Set(optionUses.filter(([row]) => !tokens.some(token => findRowByToken(token) === row)));
  const consumeUses = predicate => {
    const matchingUses = [...pendingUses].filter(predicate);
    for (const use of matchingUses) pendingUses.delete(use);
    return matchingUses.flatMap(use => use.slice(1));
  };
  let depth = 0;
  return tokens.flatMap(token => {
    const row = findRowByToken(token);
    if (row) {
      const explicitArgs = optionUses.filter(([usedRow]) => usedRow === row).map(use => use.slice(1));
      const argGroups =
        explicitArgs.length > 0 || token.startsWith('[')
          ? explicitArgs
          : [[getLongFlag(row), ...createSampleValues(row)]];
      const joinValuesToFlag = ([, ...values]) => values.map(value => `${getLongFlag(row)}=${value}`);
      return token.includes('=') ? argGroups.flatMap(joinValuesToFlag) : argGroups.flat();
    }
    if (token === '[global options]') return consumeUses(([usedRow]) => getFlagDepth(getLongFlag(usedRow)) === depth);
    if (token === '[options]') return consumeUses(() => true);
    if (/^\w/.test(token)) depth++;
    return (
      { '[command]': commandArgs, '<command>': commandArgs, '[rest...]': [] }[token] ?? token.replace(/.file./, 'file1')
    );
  });
}

describe.each(ALL_VERSIONS)('random programs on commander $major', ({ Command, Option }) => {
  function runRandomProgram(program, args, attach, envVars = {}) {
    const calls = [];
    const app = new Command('app');
    if (attach === 'first') withHelp(app, SETTINGS);
    declareProgram(Option, app, program, calls);
    if (attach === 'last') withHelp(app, SETTINGS);
    Object.assign(process.env, envVars);
    const result = runCommanderProgram(app, args);
    for (const name of Object.keys(envVars)) delete process.env[name];
    return { ...result, calls, options: app.opts(), args: app.processedArgs };
  }
  const renderPage = (program, commandPath) =>
    runRandomProgram(program, [...commandPath, '--help'], program.attachOrder).stdout;

  test(
    'parses random arguments with the same values, errors and exit code with and without withHelp',
    SWEEP,
    async () => {
      const argument = fc.constantFrom(
        'build',
        'serve',
        'xbuild',
        'help',
        'value',
        '--alpha0',
        '--alpha1',
        '--dry-run0=x',
        '-q',
        '--no-alpha0',
        '--bogus',
        '--',
        '-h',
      );
      await fc.assert(
        fc.property(programs, fc.array(argument, { maxLength: 5 }), (program, args) => {
          const normalizeResult = ({ stdout, stderr, ...rest }) => ({
            ...rest,
            streams: [stdout, stderr].map(text => (text.startsWith('Usage') ? 'a page' : text)),
          });
          expect(normalizeResult(runRandomProgram(program, args, program.attachOrder))).toEqual(
            normalizeResult(runRandomProgram(program, args)),
          );
        }),
        getFastCheckParameters(200),
      );
    },
  );

  test(
    "shows every flag, command and description of commander's built-in page, with the same group order",
    SWEEP,
    async () => {
      await fc.assert(
        fc.property(programs, fc.nat(), (program, randomIndex) => {
          const { commandPath, specs } = pickItem(listPages(program.rootSpec), randomIndex);
          const [builtInPage, colonnadePage] = [
            runRandomProgram(program, [...commandPath, '--help']).stdout,
            renderPage(program, commandPath),
          ];
          const failureMessage = `${builtInPage}\n\n${colonnadePage}`;
          // A short flag that an ancestor also declares never reaches this command, although the built-in page shows
          // it.
          const isShadowedByAncestor = flag =>
            specs.slice(0, -1).some(spec => spec.options.some(option => `-${option.short}` === flag));
          expect(
            parseFlags(builtInPage).filter(
              flag => !parseFlags(colonnadePage).includes(flag) && !isShadowedByAncestor(flag),
            ),
            failureMessage,
          ).toEqual([]);
          expect(extractCommandNames(colonnadePage), failureMessage).toEqual(extractCommandNames(builtInPage));
          const sentences = builtInPage.match(/[A-Z][a-z]+ [\w -]+\.|\bTEXT\b|\bx(build|serve|deploy)/g) ?? [];
          const isReplacedByCustomUsage = text =>
            text.startsWith('x') && program.customHelpMethods.includes('commandUsage');
          expect(
            sentences.filter(sentence => !colonnadePage.includes(sentence) && !isReplacedByCustomUsage(sentence)),
            failureMessage,
          ).toEqual([]);
          expect(colonnadePage).not.toMatch(/\by(build|serve|deploy)/);
          // Options of ancestors and of a default command may add groups, and a subcommand's help option is listed as
          // global.
          const isOnBothPages = title =>
            extractGroupHeadings(builtInPage).includes(title) && extractGroupHeadings(colonnadePage).includes(title);
          if (commandPath.length === 0 && !findDefaultCommand(program.rootSpec)) {
            expect(extractGroupHeadings(colonnadePage).filter(isOnBothPages), failureMessage).toEqual(
              extractGroupHeadings(builtInPage).filter(isOnBothPages),
            );
          }
        }),
        getFastCheckParameters(200),
      );
    },
  );

  /**
   * Pages with a generated usage line and generated hints, excluding the parser limitations in docs/troubleshooting.md.
   */
  const runnablePages = fc
    .tuple(programs, fc.nat())
    .map(([program, randomIndex]) => ({
      program: {
        ...program,
        customHelpMethods: program.customHelpMethods.filter(
          name => !['commandUsage', 'optionDescription'].includes(name),
        ),
      },
      ...pickItem(listPages(program.rootSpec), randomIndex),
    }))
    .filter(({ specs }) => !(specs.some(spec => spec.isPositional) && findDefaultCommand(specs.at(-1))));

  test(
    'parses the usage line, flags, defaults, aliases and conflicts of a page as the page describes them',
    SWEEP,
    async () => {
      await fc.assert(
        fc.property(runnablePages, fc.nat(), fc.nat(), ({ program, commandPath, specs }, rowIndex, flagIndex) => {
          const helpText = renderPage(program, commandPath);
          const pageReference = parseCollapsedOptions(helpText);
          const referencedPage = pageReference
            ? runRandomProgram(program, pageReference.args, program.attachOrder).stdout
            : '';
          expect(parseFlags(referencedPage), helpText).toEqual(expect.arrayContaining(pageReference?.flags ?? []));
          const usageLine = extractUsageLines(helpText).find(candidate => !candidate.includes('<command>'));
          expect(usageLine !== undefined, helpText).toBe(canRun(specs.at(-1)));
          if (!usageLine) return;
          const rows = parseOptionRows(helpText);
          const findRow = flag =>
            [...rows, ...parseOptionRows(referencedPage)].find(candidate =>
              [...candidate.flags, ...candidate.negations].includes(flag),
            );
          const runWithOptions = (optionUses, envVars) => {
            const args = buildArgsFromUsage(usageLine, rows, optionUses);
            return {
              ...runRandomProgram(program, args, undefined, envVars),
              rawArgs: args,
              failureMessage: `${helpText}\n\ntyped: ${args.join(' ')}`,
            };
          };
          const expectAccepted = (optionUses, envVars) => {
            const { stdout, stderr, calls, rawArgs, failureMessage } = runWithOptions(optionUses, envVars);
            expect(stdout + stderr, failureMessage).toBe('');
            if (rawArgs.includes('file1')) expect(calls[0].args[0], failureMessage).toBe('file1');
            return { options: calls[0].options, failureMessage };
          };
          expectAccepted([]);

          const row = pickItem(rows, rowIndex);
          // Skip a flag that may conflict with a required option, since no valid command line contains it.
          if (!row || (helpText.includes(`{${getLongFlag(row)}, `) && /--\w/.test(usageLine))) return;
          const key = toCamelCase(getLongFlag(row).replace(/^--(no-)?/, ''));
          const expectOptionValue = (expected, optionUses, envVars) => {
            const { options, failureMessage } = expectAccepted(
              optionUses.map(use => [row, ...use]),
              envVars,
            );
            expect([options[key]].flat(), failureMessage).toEqual([expected].flat());
          };
          // A custom `optionTerm` is shown unchanged even if an ancestor shadows its short flag, so use the long flag.
          const flag = program.customHelpMethods.includes('optionTerm')
            ? getLongFlag(row)
            : pickItem(row.flags, flagIndex);
          const values = createSampleValues(row);
          expectOptionValue(values.length > 0 ? values : !flag.startsWith('--no-'), [[flag, ...values]]);
          if (row.isRepeatable)
            expectOptionValue(
              ['one', 'two'],
              [
                [flag, 'one'],
                [flag, 'two'],
              ],
            );
          for (const negation of row.negations) expectOptionValue(false, [[negation]]);
          if (row.defaults && values.length > 0) {
            expectOptionValue(row.defaults.flat(), []);
            expectOptionValue(row.defaults.flat(), [[flag, ...row.defaults.flat()]]);
          }
          if (row.envName && !usageLine.includes(getLongFlag(row)))
            expectOptionValue(values[0] ?? true, [], { [row.envName]: values[0] ?? '1' });

          for (const [, aliasFlag, aliasText] of helpText.matchAll(/(--ci\d) +Alias for (.*)/g)) {
            const aliasArgs = aliasText.split(/[ =]/);
            // A required option is always in the arguments, and its explicit value overrides the implied one.
            if (usageLine.includes(`${getLongFlag(findRow(aliasArgs[0])).replace('no-', '')}`)) continue;
            const { options, failureMessage } = expectAccepted([[findRow(aliasFlag), aliasFlag]]);
            expect(options, failureMessage).toEqual({
              ...expectAccepted([[findRow(aliasArgs[0]), ...aliasArgs]]).options,
              [aliasFlag.slice(2)]: true,
            });
          }
          for (const [, pair] of helpText.matchAll(/\{(.*)\} +mutually exclusive/g)) {
            const optionUses = pair
              .split(', ')
              .map(conflictingFlag => [
                findRow(conflictingFlag),
                conflictingFlag,
                ...createSampleValues(findRow(conflictingFlag)),
              ]);
            const { code, failureMessage } = runWithOptions(optionUses);
            expect(code, failureMessage).toBe('commander.conflictingOption');
          }
        }),
        getFastCheckParameters(200),
      );
    },
  );

  test("runs a subcommand from its parent's usage line with options from both pages", SWEEP, async () => {
    await fc.assert(
      fc.property(runnablePages, fc.nat(), fc.nat(), ({ program, commandPath, specs }, randomIndex, rowIndex) => {
        const subcommand = pickItem(
          specs.at(-1).commands.filter(candidate => !candidate.hidden && candidate.commands.length === 0),
          randomIndex,
        );
        if (!subcommand) return;
        const [helpText, subcommandHelpText] = [
          renderPage(program, commandPath),
          renderPage(program, [...commandPath, subcommand.name]),
        ];
        const isSubcommandOption = row => getFlagDepth(getLongFlag(row)) > commandPath.length;
        const pickOptionUse = rows => {
          const row = pickItem(
            rows.filter(candidate => !/--ci/.test(getLongFlag(candidate))),
            rowIndex,
          );
          return row ? [[row, getLongFlag(row), ...createSampleValues(row)]] : [];
        };
        const [rows, subcommandRows] = [parseOptionRows(helpText), parseOptionRows(subcommandHelpText)];
        const subcommandArgs = buildArgsFromUsage(
          extractUsageLines(subcommandHelpText)[0],
          subcommandRows,
          pickOptionUse(subcommandRows.filter(isSubcommandOption)),
        );
        const commandArgs = subcommandArgs.slice(subcommandArgs.lastIndexOf(subcommand.name));
        const usageLine = extractUsageLines(helpText).find(candidate => /command[>\]]/.test(candidate));
        // commander parses no option after `--`.
        if (commandArgs.includes('--') && !/command[>\]]$/.test(usageLine)) return;
        const args = buildArgsFromUsage(
          usageLine,
          rows,
          pickOptionUse(rows.filter(row => !isSubcommandOption(row))),
          commandArgs,
        );
        const { stdout, stderr, calls } = runRandomProgram(program, args);
        const failureMessage = `${helpText}\n\n${subcommandHelpText}\n\ntyped: ${args.join(' ')}`;
        expect([stdout + stderr, calls[0]?.commandId], failureMessage).toEqual([
          '',
          ['top', ...commandPath, subcommand.name].join('-'),
        ]);
      }),
      getFastCheckParameters(200),
    );
  });
});
