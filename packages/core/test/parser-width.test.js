// Interaction of the parser's width (`.wrap()`, `helpWidth`) with Colonnade's width settings.
import { describe, expect, test } from 'vitest';
import * as yargs from '../../../test/helpers/yargs.js';
import * as commander from '../../commander-adapter/test/harness.js';

const description = 'a '.repeat(200);
const measureWidth = text => Math.max(...text.split('\n').map(line => line.length));
const expectWidth = (text, width) => expect([width - 1, width]).toContain(measureWidth(text));

describe.each(yargs.ALL_VERSIONS)('page width on yargs $version', ({ yargs: createYargs }) => {
  const { getHelp } = yargs.createYargsHarness(createYargs);

  test.each([
    [216, 100, 100],
    [null, 100, 100],
    [60, 100, 60],
    [216, undefined, 216],
  ])('combines .wrap(%s) and maxWidth: %s into a width of %s columns', async (wrapWidth, maxWidth, expectedWidth) => {
    expectWidth(await getHelp(y => y.wrap(wrapWidth).option('all', { description }), '', { maxWidth }), expectedWidth);
  });

  test.each(['-c [file] -o [dir]', '-c <file> -o <dir>', '-c FILE -o DIR', '-c (a|b) -o (c|d)'])(
    'never breaks the line between a flag and its value in the usage %s',
    async args => {
      for (let width = 30; width < 50; width++) {
        const text = await getHelp(y => y.usage(`Usage: $0 ${args} ${args} ${args}`).wrap(width));
        expect(text.split('\n\n')[0].replace(/\s+/g, ' ')).toBe(`Usage: app ${args} ${args} ${args}`);
        expect(text).not.toMatch(/ -[co]\n/);
      }
    },
  );
});

describe.each(commander.ALL_VERSIONS)('page width on commander $major', ({ Command }) => {
  test('limits helpWidth: 216 to maxWidth: 100', () => {
    const build = app => app.configureHelp({ helpWidth: 216 }).option('--all', description);
    expectWidth(commander.createCommanderHarness(Command).getHelp(build, '', { maxWidth: 100 }), 100);
  });
});
