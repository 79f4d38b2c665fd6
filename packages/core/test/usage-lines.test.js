// Generated usage lines for constraints, on each adapter.
import { mutuallyExclusive, requireAny, requireAtLeast, requireOne, when } from 'colonnade/parse-args';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';
import { parseUsageLines } from '../../../test/helpers/page-parser.js';
import { dedentPage, getFastCheckParameters, SWEEP } from '../../../test/helpers/text.js';

const OPTIONS = { file: { value: 'string' }, url: { value: 'string' }, stdin: {}, git: {}, tag: { value: 'string' } };

describe.each(ADAPTERS)('constraint alternatives in the usage line on $name', ({ runProgram, getStdout }) => {
  const renderUsage = async (spec, width = 80) => (await getStdout(spec, '--help', { width })).split('\n\n')[0];
  const createConstrainedProgram = (constraint, ...options) => ({
    options: OPTIONS,
    config: { constraints: [{ constraint, options }] },
  });

  test('shows the alternatives of requireOne and requireAny for up to three options', async () => {
    expect(await renderUsage(createConstrainedProgram(requireOne, 'file', 'url'))).toBe(
      'Usage: app (--file <string> | --url <string>) [options]',
    );
    expect(await renderUsage(createConstrainedProgram(requireAny, 'file', 'stdin', 'git'), 40)).toBe(dedentPage`
      Usage: app
           (--file <string> | --stdin | --git)
           [options]
    `);
  });

  test.each([
    ['four options', createConstrainedProgram(requireOne, 'file', 'url', 'stdin', 'git')],
    ['a constraint that requires no option', createConstrainedProgram(mutuallyExclusive, 'file', 'url')],
    ['a constraint that requires two options', createConstrainedProgram(requireAtLeast(2), 'file', 'url', 'git')],
    ['a conditional constraint', createConstrainedProgram(when('tag', requireOne), 'file', 'url')],
    ['a hidden constraint', createConstrainedProgram(requireOne.hidden(), 'file', 'url')],
  ])('omits the alternatives from the usage line for %s', async (_, spec) => {
    expect(await renderUsage(spec)).toBe('Usage: app [options]');
  });

  test('accepts each alternative in the usage line as arguments', SWEEP, async () => {
    const programs = fc.record({
      names: fc.shuffledSubarray(Object.keys(OPTIONS), { minLength: 5 }),
      groupSizes: fc.constantFrom([1], [2], [3], [2, 2], [3, 2]),
      constraint: fc.constantFrom(requireOne, requireAny),
      commandPath: fc.constantFrom([], ['run']),
    });
    const checkAlternatives = async ({ names, groupSizes, constraint, commandPath }) => {
      const createGroupEntry = (size, index) => [
        `G${index}`,
        { constraint, options: names.slice(index * 3, index * 3 + size) },
      ];
      const spec = {
        options: OPTIONS,
        commands: { run: {} },
        config: { groups: Object.fromEntries(groupSizes.map(createGroupEntry)) },
      };
      const text = await getStdout(spec, [...commandPath, '--help'].join(' '), { width: Infinity });
      const lines = parseUsageLines(text, commandPath);
      expect(lines, text).toHaveLength(groupSizes.reduce((product, size) => product * size));
      for (const line of lines) {
        const args = line.map(token => ({ '[options]': [], '[command]': 'run', '<string>': 'x' })[token] ?? token);
        expect(await runProgram(spec, [...commandPath, ...args.flat()].join(' ')), text).toMatchObject({
          stderr: '',
          handlerCalls: ['run'],
        });
      }
    };
    await fc.assert(fc.property(programs, checkAlternatives), getFastCheckParameters(20));
  });
});
