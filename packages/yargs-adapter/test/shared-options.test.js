import { readHelp } from 'colonnade/yargs';
import { describe, expect, test } from 'vitest';
import { ALL_VERSIONS } from '../../../test/helpers/yargs.js';

describe.each(ALL_VERSIONS)('yargs $version', ({ yargs }) => {
  test.each([
    ['choices', y => y.choices('level', ['warn'])],
    ['alias', y => y.alias('level', 'l')],
    ['nargs', y => y.nargs('level', 2)],
    ['array', y => y.array('level')],
    ['env', y => y.env('APP')],
    ['deprecateOption', y => y.deprecateOption('level')],
  ])('a builder that calls %s changes an inherited option on its own page alone', async (_, builder) => {
    const readRows = async builders => {
      const y = yargs([]).option('level', { type: 'string', describe: 'Log level' });
      for (const [index, build] of builders.entries()) y.command(`command${index}`, 'Runs', build);
      const { commands } = await readHelp(y);
      return commands.map(page => page.optionGroups.flatMap(group => group.options).find(row => row.name === 'level'));
    };
    const keep = y => y;
    const [[unchanged], [changed]] = [await readRows([keep]), await readRows([builder])];
    expect(changed).not.toEqual(unchanged);
    expect(await readRows([keep, builder, keep])).toEqual([unchanged, changed, unchanged]);
  });
});
