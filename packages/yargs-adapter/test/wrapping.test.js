import { describe, expect, test } from 'vitest';
import { dedentPage, extractSection } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, createYargsHarness } from '../../../test/helpers/yargs.js';

describe.each(ALL_VERSIONS)('line wrapping on yargs $version', ({ yargs }) => {
  const { getHelp } = createYargsHarness(yargs);
  const getOptionsSection = async (...args) => extractSection(await getHelp(...args), 'Options');

  test('wraps a description at spaces without splitting a word', async () => {
    const description = 'Chooses between incremental and exhaustive synchronisation';
    expect(
      await getOptionsSection(y => y.wrap(40).option('mode', { type: 'boolean', describe: description })),
    ).toBe(dedentPage`
      Options:
        --mode  Chooses between incremental
                and exhaustive synchronisation
        --help  Show help
    `);
  });

  test('moves descriptions to the next line instead of splitting a long flag', async () => {
    expect(
      await getOptionsSection(y =>
        y.wrap(36).option('certificate-authority-file', { type: 'boolean', describe: 'Trust this bundle' }),
      ),
    ).toBe(dedentPage`
      Options:
        --certificate-authority-file
           Trust this bundle
        --help
           Show help
    `);
  });

  test('preserves the relative indentation of a usage text', async () => {
    expect(await getHelp(y => y.usage('Modes:\n  fast\n    skips checks'))).toBe(dedentPage`
      Usage: app [options]

        Modes:
          fast
            skips checks

      Options:
        --help  Show help
    `);
  });

  test('aligns and wraps full-width characters by their display width', async () => {
    const buildProgram = y =>
      y.wrap(40).option('名前', { type: 'boolean', describe: '出力するファイルの名前をここで指定します' });
    expect(await getOptionsSection(buildProgram, '', { col2MinWidth: 20 })).toBe(dedentPage`
      Options:
        --名前  出力するファイルの名前をここで
                指定します
        --help  Show help
    `);
  });

  test('keeps an example command on one line when it exceeds the width', async () => {
    const buildProgram = y =>
      y.wrap(40).example('$0 push --remote backup --branch main --force', 'Overwrite the backup');
    expect(extractSection(await getHelp(buildProgram), 'Examples')).toBe(dedentPage`
      Examples:
        Overwrite the backup
          $ app push --remote backup --branch main --force
    `);
  });

  test('wraps long hints within the description column', async () => {
    const choices = ['brotli', 'deflate', 'gzip', 'lz4', 'snappy', 'zstandard', 'none'];
    expect(
      await getOptionsSection(y => y.option('codec', { describe: 'Codec', choices, default: 'gzip' })),
    ).toBe(dedentPage`
      Options:
        --codec <string>  Codec [choices: brotli, deflate, gzip, lz4, snappy,
                          zstandard, none] [default: gzip]
        --help            Show help
    `);
  });
});
