import { describe, expect, test } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';

const PREFIX_SETTINGS = { helpCommand: true, prefixMatching: true };
const app = { commands: { halt: {}, build: { text: 'Build it' }, db: { commands: { dump: { text: 'Save' } } } } };

describe.each(ADAPTERS)('prefixMatching with the help command on $name', ({ runProgram, getErrorMessage }) => {
  test('includes help among the candidates for a prefix only if helpCommand is set', async () => {
    expect(await getErrorMessage(app, 'h build', PREFIX_SETTINGS)).toBe(
      "Ambiguous command 'h'. It could be: halt, help",
    );
    expect(await runProgram(app, 'ha', PREFIX_SETTINGS)).toMatchObject({ handlerCalls: ['halt'] });
    expect(await runProgram(app, 'h', { prefixMatching: true })).toMatchObject({ handlerCalls: ['halt'] });
  });

  test.each([
    ['hel build', 'help build'],
    ['he d d', 'help db dump'],
    ['d h d', 'db help dump'],
    ['d h --all', 'db help --all'],
    ['he --find save', 'help --find save'],
    ['he he', 'help help'],
  ])('resolves the abbreviated command line "%s" to "%s"', async (abbreviatedLine, fullLine) => {
    const result = await runProgram(app, abbreviatedLine, PREFIX_SETTINGS);
    expect(result).toEqual(await runProgram(app, fullLine, PREFIX_SETTINGS));
    expect(result).toMatchObject({ stderr: '', code: 0, handlerCalls: [] });
  });

  test.each(['help d', 'help d --all'])('lists every candidate of an ambiguous prefix for %s', async line => {
    const ambiguousApp = { commands: { db: {}, deploy: {} } };
    expect(await getErrorMessage(ambiguousApp, line, PREFIX_SETTINGS)).toBe(
      "Ambiguous command 'd'. It could be: db, deploy",
    );
  });

  test('suggests the command name for a misspelled alias', async () => {
    const appWithAliases = { commands: { install: { aliases: ['isntall', 'add'] } } };
    expect(await getErrorMessage(appWithAliases, 'help isntal', { helpCommand: true })).toBe('Did you mean install?');
    expect(await getErrorMessage(appWithAliases, 'help dad', { helpCommand: true, errors: 'brief' })).toBe(
      'Did you mean install?',
    );
  });
});
