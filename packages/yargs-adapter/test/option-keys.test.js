// Tests the keys `placeholder` and `secret` in the config of yargs' `.option()` and `.positional()`.
import { configureCommand, readHelp, withHelp } from 'colonnade/yargs';
import { describe, expect, test } from 'vitest';
import { dedentPage } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, createYargsHarness } from '../../../test/helpers/yargs.js';

const TOKEN_OPTION = { placeholder: 'key', secret: true, default: 'hunter2' };

describe.each(ALL_VERSIONS)('the option keys placeholder and secret on yargs $version', ({ yargs }) => {
  const { createParser, getHelp, getOptionRows, runProgram } = createYargsHarness(yargs);

  test.each([
    ['option', y => y.option('token', TOKEN_OPTION)],
    ['options', y => y.options({ token: TOKEN_OPTION })],
    ['an object builder', y => y.command('$0', false, { token: TOKEN_OPTION })],
  ])('shows the placeholder and omits the secret default of an option declared through %s', async (_, buildProgram) => {
    expect(await getOptionRows(buildProgram)).toEqual(['--token <key>']);
    expect(JSON.stringify(await readHelp(buildProgram(withHelp(createParser()))))).not.toContain('hunter2');
  });

  test('applies placeholder and secret to a positional and to an inherited option', async () => {
    const buildProgram = y =>
      y
        .option('token', TOKEN_OPTION)
        .command('login <who> [pins..]', false, c =>
          c
            .positional('who', { placeholder: 'email' })
            .positional('pins', { placeholder: '<pin>', secret: true, default: ['1234'] }),
        );
    expect(await getHelp(buildProgram, 'login')).toBe(dedentPage`
      Usage: app login [options] <email> [pin...]

      Positionals:
        <email>
        [pin...]

      Global options:
        --token <key>
        --help         Show help
    `);
  });

  test('masks the value and the choices of a secret positional in a validation error', async () => {
    const buildProgram = y =>
      y.command('login <pin>', false, c => c.positional('pin', { secret: true, choices: ['right-pin'] }));
    expect((await runProgram(buildProgram, 'login wrong-pin')).stderr).toMatch(/Given: "\*\*\*", Choices: "\*\*\*"$/);
  });

  test('prefers the placeholder of configureCommand to that of .option()', async () => {
    const buildProgram = y =>
      configureCommand(y, { options: { token: { placeholder: 'text' } } }).option('token', TOKEN_OPTION);
    expect(await getOptionRows(buildProgram)).toEqual(['--token <text>']);
  });

  test('accepts a non-string placeholder and a non-boolean secret without an error', async () => {
    expect(
      await getOptionRows(y => y.option('token', { placeholder: 7, secret: 'vault/token', default: 'x' })),
    ).toEqual(['--token <string>']);
  });
});
