import { configureCommand, toMarkdown } from 'colonnade/yargs';
import { describe, expect, test } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';
import { dedentPage, extractSection } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, createYargsHarness } from '../../../test/helpers/yargs.js';

const createProgram = hints => ({
  options: {
    cache: { value: 'dir', default: '/var/cache/app', text: 'Where to keep files' },
    jobs: { value: 'n', default: '4', text: 'Tasks at a time' },
  },
  commands: { run: {} },
  config: { options: { cache: { hints } } },
});

describe.each(ADAPTERS)('per-option hints on $name', ({ runProgram, getStdout, readHelpTree }) => {
  test('shows the deprecated hint in pages, search results and exports without affecting parsing', async () => {
    const spec = {
      ...createProgram(),
      config: { options: { cache: { deprecated: 'use --store' }, jobs: { deprecated: true } } },
    };
    expect(
      extractSection(await getStdout(spec, 'run --help', { hints: { default: false } }), 'Global'),
    ).toBe(dedentPage`
      Global options:
            --cache <dir>  Where to keep files [deprecated: use --store]
            --jobs <n>     Tasks at a time [deprecated]
        -h, --help         Show help
    `);
    expect(await getStdout(spec, 'help --find store', { helpCommand: true })).toContain('--cache');
    expect(toMarkdown(await readHelpTree(spec))).toContain('deprecated: use --store');
    expect(await runProgram(spec, 'run --cache x')).toMatchObject({ stdout: '', stderr: '', handlerCalls: ['run'] });
  });

  test('disables the default hint for one option, including in subcommand pages and exports', async () => {
    const appWithoutHint = createProgram({ default: false });
    expect(extractSection(await getStdout(appWithoutHint, 'run --help'), 'Global')).toBe(dedentPage`
      Global options:
            --cache <dir>  Where to keep files
            --jobs <n>     Tasks at a time [default: 4]
        -h, --help         Show help
    `);
    expect(toMarkdown(await readHelpTree(appWithoutHint))).toContain('- `--cache <dir>`: Where to keep files\n');
  });

  test("gives an option's hints precedence over the hints setting", async () => {
    const settings = { hints: { default: false }, width: 32 };
    expect(
      extractSection(await getStdout(createProgram({ default: true }), '--help', settings), 'Options'),
    ).toBe(dedentPage`
      Options:
        --cache <dir>
           Where to keep files
           [default: /var/cache/app]
        --jobs <n>
           Tasks at a time
        -h, --help
           Show help
    `);
  });

  test('rejects an unknown key in the hints of an option', async () => {
    await expect(getStdout(createProgram({ defaults: false }), '')).rejects.toThrow(
      'config.options.cache.hints.defaults is unknown',
    );
  });
});

test("merges hints across configureCommand() calls, and keeps one option's env hint when a sentence replaces the others", async () => {
  const build = y => {
    for (const name of ['aa', 'bb', 'cc', 'dd', 'ee', 'ff']) y.option(name, { type: 'number', default: 1, desc: 'X' });
    for (const hints of [{ env: true }, { default: false, env: undefined }, undefined])
      configureCommand(y.env('APP'), { options: { aa: { hints } } });
  };
  expect((await createYargsHarness(ALL_VERSIONS.at(-1).yargs).getOptionRows(build)).slice(0, 2)).toEqual([
    '--aa <number>  X [env: APP_AA]',
    '--bb <number>  X [default: 1]',
  ]);
});
