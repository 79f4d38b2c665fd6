import { describe, expect, test } from 'vitest';
import { extractSection } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, createYargsHarness } from '../../../test/helpers/yargs.js';

const BOOLEAN_OPTION = { type: 'boolean' };

describe.each(ALL_VERSIONS)('hidden options on yargs $version', ({ yargs }) => {
  const { getHelp } = createYargsHarness(yargs);

  test('shows a hidden alias when --show-hidden is passed', async () => {
    const buildProgram = y => y.option('output', { ...BOOLEAN_OPTION, alias: 'dest' }).hide('dest');
    expect(extractSection(await getHelp(buildProgram, '--show-hidden'), 'Options')).toContain('--output, --dest');
  });

  test.each(['', 'run'])(
    'ignores --show-hidden after showHidden(false) on the page of the command %j',
    async commandName => {
      const buildProgram = y => y.showHidden(false).option('debug', { hidden: true }).command('run', false);
      expect(await getHelp(buildProgram, `${commandName} --show-hidden`)).toBe(
        await getHelp(buildProgram, commandName),
      );
      expect(await getHelp(y => buildProgram(y).showHidden('all'), `${commandName} --all`)).toContain('--debug');
    },
  );
});
