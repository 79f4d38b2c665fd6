import { mutuallyExclusive } from 'colonnade/yargs';
import { describe, expect, test, vi } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';
import { extractSection } from '../../../test/helpers/text.js';

const createAliasProgram = (firstValue, secondValue) => ({
  options: { target: { value: 'x' }, one: {}, two: {} },
  config: { options: { one: { aliasFor: { target: firstValue } }, two: { aliasFor: { target: secondValue } } } },
});

describe.each(ADAPTERS)('aliasFor values on $name', ({ getErrorMessage, getStdout }) => {
  test('excludes an option from a constraint when an aliasFor flag sets it to false', async () => {
    vi.stubEnv('APP_JSON', 'true');
    const options = { json: { env: 'APP_JSON' }, plain: { aliasFor: { json: false } } };
    const constraints = [{ constraint: mutuallyExclusive, options: ['json', 'csv'] }];
    const app = { options: { json: {}, csv: {}, plain: {} }, config: { options, constraints } };
    expect(await getErrorMessage(app, '--csv')).toBe('--json and --csv are mutually exclusive');
    expect(await getErrorMessage(app, '--csv --plain')).toBe('');
  });

  test.each([
    ['URLs', name => new URL(`https://${name}.example`)],
    ['regular expressions', name => new RegExp(name)],
    ['dates', name => new Date(name.charCodeAt(0))],
    ['sets', name => new Set([name])],
    ['lists', name => [name]],
  ])('accepts two aliasFor flags for one option only if their values are equal: %s', async (_, createValue) => {
    expect(await getErrorMessage(createAliasProgram(createValue('a'), createValue('a')), '--one --two')).toBe('');
    expect(await getErrorMessage(createAliasProgram(createValue('a'), createValue('b')), '--one --two')).toBe(
      '--one and --two set --target to different values',
    );
  });

  test('describes an aliasFor flag with an array value by repeating the target option', async () => {
    expect(extractSection(await getStdout(createAliasProgram(['a', 'b'], 'c'), '--help'), 'Options')).toMatch(
      /--one +Alias for --target=a --target=b\n/,
    );
  });
});
