import { configureCommand, defineCondition, requireAll, when } from 'colonnade/yargs';
import { describe, expect, test } from 'vitest';
import { ALL_VERSIONS, createYargsHarness } from '../../../test/helpers/yargs.js';

const SETTINGS = { helpCommand: true, conciseHelp: true, showConstraints: true, width: Infinity };
const ENGLISH_LABEL_PATTERN = /see more|search it|List every|that mention|one document|start from|No command|not \(/;

test.each(['de', 'es', 'fr', 'it', 'ja', 'ko', 'pt', 'ru', 'zh_CN', 'zh_TW'])(
  'translates the help command, the concise page and a negated condition in the locale %s',
  async locale => {
    const constraint = when(defineCondition({ help: 'ODD', test: () => true }).not(), requireAll);
    const build = y =>
      configureCommand(y.locale(locale).alias('help', 'h').option('to', {}).command('run', 'RUN').epilog('END'), {
        constraints: [{ constraint, options: ['to'] }],
      });
    let combinedOutput = '';
    for (const line of ['-h', 'help help', 'help --find ZEBRA']) {
      const { stdout, stderr } = await createYargsHarness(ALL_VERSIONS.at(-1).yargs).runProgram(build, line, SETTINGS);
      combinedOutput += `${stdout}${stderr}\n`;
    }
    expect(combinedOutput).toMatch(/--find.*ODD.*app --help.*--all.*\n[^\n]*app[^\n]*ZEBRA/s);
    expect(combinedOutput).not.toMatch(ENGLISH_LABEL_PATTERN);
    expect(combinedOutput).not.toMatch(/%[s\d]|undefined/);
  },
);

describe.each(ALL_VERSIONS)('translated labels on yargs $version', ({ yargs }) => {
  const createBuilder = locale => y =>
    y.locale(locale).command('run <file>', 'RUN', subcommand =>
      subcommand
        .positional('file', { describe: 'FILE' })
        .options({ a: { deprecated: true }, b: { deprecated: 'WHY' } })
        .command(['up', '$0'], 'UP')
        .command('down', 'DOWN'),
    );

  test.each(['de_DE', 'es', 'fr', 'it', 'ja', 'ko', 'pt', 'pt_BR', 'ru', 'zh_CN', 'zh_TW'])(
    "translates the labels that yargs' locale file for %s lacks",
    async locale => {
      const output = await createYargsHarness(yargs).getHelp(createBuilder(locale), 'run');
      expect(output).toMatch(/FILE.*WHY/s);
      expect(output).not.toMatch(/Positionals|deprecated|\bcommand\b|\[default\]/);
    },
  );
});
