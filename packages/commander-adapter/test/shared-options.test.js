import { readHelp } from 'colonnade/commander';
import { describe, expect, test } from 'vitest';
import { ALL_VERSIONS } from './harness.js';

describe.each(ALL_VERSIONS)('commander $major', ({ Command }) => {
  test.each([
    ['optionDescription', { optionDescription: () => 'Reworded' }],
    ['showGlobalOptions', { showGlobalOptions: true }],
    ['visibleGlobalOptions', { visibleGlobalOptions: () => [] }],
  ])('configureHelp with %s changes the inherited options of that command alone', async (_, configuration) => {
    const readOptionGroups = async configurations => {
      const program = new Command('app').version('1.0.0').option('--level <name>', 'Log level');
      for (const [index, helpConfiguration] of configurations.entries())
        program.command(`command${index}`).configureHelp(helpConfiguration);
      return (await readHelp(program)).commands.map(page => page.optionGroups);
    };
    const [[unchanged], [changed]] = [await readOptionGroups([{}]), await readOptionGroups([configuration])];
    expect(changed).not.toEqual(unchanged);
    expect(await readOptionGroups([{}, configuration, {}])).toEqual([unchanged, changed, unchanged]);
  });
});
