import { describe, expect, test } from 'vitest';
import { dedentPage } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, createYargsHarness } from '../../../test/helpers/yargs.js';

const STRING_OPTION = { type: 'string' };

describe.each(ALL_VERSIONS)('positionals on yargs $version', ({ yargs }) => {
  const { getHelp } = createYargsHarness(yargs);

  test('keeps the flags of an option that has the same name as a positional', async () => {
    const buildProgram = option => y =>
      y.option('env', { ...STRING_OPTION, alias: 'e', ...option }).command('deploy [env]', false);
    expect(await getHelp(buildProgram({}), 'deploy')).toBe(dedentPage`
      Usage: app deploy [options] [env]

      Global options:
        -e, --env <string>
            --help          Show help
    `);
    expect(await getHelp(buildProgram({ describe: 'Target' }), 'deploy')).toBe(dedentPage`
      Usage: app deploy [options] [env]

      Positionals:
        [env]               Target

      Global options:
        -e, --env <string>  Target
            --help          Show help
    `);
  });

  test('keeps the row of an option when the command describes a positional with the same name', async () => {
    const buildProgram = y =>
      y.option('env', STRING_OPTION).command('deploy <env>', false, c => c.positional('env', { describe: 'Target' }));
    expect(await getHelp(buildProgram, 'deploy')).toBe(dedentPage`
      Usage: app deploy [options] <env>

      Positionals:
        <env>           Target

      Options:
        --env <string>  Target
        --help          Show help
    `);
  });

  test("lists a parent command's positional as a global option on a subcommand's page", async () => {
    const buildProgram = y =>
      y.command('db [url]', false, c =>
        c.positional('url', { ...STRING_OPTION, describe: 'Where' }).command('dump', false),
      );
    expect(await getHelp(buildProgram, 'db dump')).toBe(dedentPage`
      Usage: app db dump [options]

      Global options:
        --url <url>  Where
        --help       Show help
    `);
  });

  test('omits the row of a signature token that .positional() does not declare', async () => {
    const buildProgram = y =>
      y.command('* <pattern> [options]', 'Find', commandYargs =>
        commandYargs.positional('pattern', { describe: 'What' }),
      );
    expect(await getHelp(buildProgram)).toContain('Positionals:\n  <pattern>  What\n\n');
  });
});
