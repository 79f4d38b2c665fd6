// Tests the layout rules that keep a page at least as readable as yargs' built-in help.
import { configureCommand } from 'colonnade/yargs';
import { describe, expect, test } from 'vitest';
import { dedentPage, extractSection } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, createYargsHarness } from '../../../test/helpers/yargs.js';

const BOOLEAN_OPTION = { type: 'boolean' };

describe.each(ALL_VERSIONS)('page layout on yargs $version', ({ yargs }) => {
  const { getHelp } = createYargsHarness(yargs);

  describe('alignment of long flags', () => {
    const declareMixedFlags = y =>
      y.options({
        quiet: { ...BOOLEAN_OPTION, alias: 'q', describe: 'Less' },
        'dry-run': { ...BOOLEAN_OPTION, describe: 'Pretend' },
      });
    const getOptionsSection = async (buildProgram, settings) =>
      extractSection(await getHelp(buildProgram, '', settings), 'Options');
    const UNALIGNED_OPTIONS = dedentPage`
      Options:
        -q, --quiet  Less
        --dry-run    Pretend
        --help       Show help
    `;

    test('aligns long flags when only some options have a short flag', async () => {
      expect(await getOptionsSection(declareMixedFlags)).toBe(dedentPage`
        Options:
          -q, --quiet    Less
              --dry-run  Pretend
              --help     Show help
      `);
    });

    test('does not align long flags when alignLongFlags is false', async () => {
      expect(await getOptionsSection(declareMixedFlags, { alignLongFlags: false })).toBe(UNALIGNED_OPTIONS);
    });

    test('does not align long flags in the linear layout', async () => {
      expect(await getOptionsSection(declareMixedFlags, { width: 30 })).toContain('\n  --dry-run\n     Pretend');
      expect(await getOptionsSection(declareMixedFlags, { width: Infinity, col2MinWidth: Infinity })).toContain(
        '\n  --dry-run\n',
      );
    });

    test('aligns long flags even if the padding makes a term exceed col1MaxWidth', async () => {
      expect(
        await getOptionsSection(
          y => declareMixedFlags(y).option('already-too-wide', { ...BOOLEAN_OPTION, describe: 'Below' }),
          { col1MaxWidth: 12 },
        ),
      ).toBe(dedentPage`
        Options:
          -q, --quiet  Less
              --dry-run
                       Pretend
              --already-too-wide
                       Below
              --help   Show help
      `);
    });
  });

  describe('wrapping of file paths', () => {
    const longPath = 'projects/colonnade-examples/packages/site/build/output.json';
    const getDescriptionLines = async option =>
      (await getHelp(y => y.option('out', option), '', { width: 60 }))
        .split('\n')
        .slice(3, -1)
        .map(line => line.replace('--out <string>', '').trim())
        .filter(Boolean);

    test.each([
      [{ default: `/my/${longPath}` }, [`[default: /my/${longPath}]`]],
      [{ default: longPath, describe: 'Where' }, ['Where', '[default:', `${longPath}]`]],
      [{ describe: `Reads ./${longPath} first` }, ['Reads', `./${longPath}`, 'first']],
      [{ describe: `Reads (~/${longPath})` }, ['Reads', `(~/${longPath})`]],
      [{ describe: `Reads C:\\${longPath}` }, ['Reads', `C:\\${longPath}`]],
      [{ describe: `Runs \`cat ${longPath}\`` }, ['Runs `cat', `${longPath}\``]],
      [{ describe: `读取/${longPath}文件` }, ['读取', `/${longPath}`, '文件']],
      [{ describe: `In \x1b[1m/my/\x1b[22m${longPath}` }, ['In', `/my/${longPath}`]],
    ])('keeps the file path in %j on one line', async (option, expected) => {
      expect(await getDescriptionLines({ type: 'string', ...option })).toEqual(expected);
    });

    test('wraps Chinese text that contains a slash instead of treating it as a path', async () => {
      expect(
        await getDescriptionLines({ type: 'string', describe: `输入/${'输出文件的名称'.repeat(4)}` }),
      ).toHaveLength(2);
    });
  });

  describe('layout of examples', () => {
    const buildProgram = y =>
      y.example('$0 build', 'Build once').example('$0 build --watch 名', 'Keep building').example('$0 clean');
    const getExamplesSection = async settings => extractSection(await getHelp(buildProgram, '', settings), 'Examples');
    const STACKED_EXAMPLES = dedentPage`
      Examples:
        Build once
          $ app build

        Keep building
          $ app build --watch 名

          $ app clean
    `;

    test('renders examples in two columns when each fits on one line', async () => {
      expect(await getExamplesSection({ width: 39 })).toBe(dedentPage`
        Examples:
          $ app build             Build once
          $ app build --watch 名  Keep building
          $ app clean
      `);
    });

    test('adds a $ prompt only to examples that contain the program name', async () => {
      const exampleCommands = ['pack --fast', 'DEBUG=1 app pack', 'ls | ./bin/app.js pack', '$ app pack', 'apple'];
      expect(
        extractSection(await getHelp(y => exampleCommands.map(command => y.example(command))), 'Examples'),
      ).toBe(dedentPage`
        Examples:
          pack --fast
          $ DEBUG=1 app pack
          $ ls | ./bin/app.js pack
          $ app pack
          apple
      `);
    });

    test('stacks examples when the width is too small for two columns, and in the linear layout', async () => {
      expect(await getExamplesSection({ width: 38 })).toBe(STACKED_EXAMPLES);
      expect(await getExamplesSection({ col2MinWidth: Infinity })).toBe(STACKED_EXAMPLES);
    });
  });

  describe('removal of source indentation', () => {
    test.each([
      ['deeply indented continuation lines', 'One\n        two\n          three', 'One\ntwo\n  three'],
      ['a continuation line indented by four spaces', 'One\n    two', 'One\n    two'],
      ['a blank first line', '\n  one\n    two\n  ', 'one\n  two'],
      ['a single deeply indented line', '        One', 'One'],
      ['tabs', 'One\n\t\ttwo', 'One\ntwo'],
      ['CRLF and colours', 'One\r\n\x1b[1m      two\x1b[22m', 'One\ntwo'],
      ['ASCII art', '       /\\\n      /__\\', ' /\\\n/__\\'],
      ['a \\b paragraph', '\b\n      a  b\n      c  d', 'a  b\nc  d'],
      ['one tab', 'Exit codes:\n\t0\tfine', 'Exit codes:\n        0       fine'],
      ['a \\b paragraph among indented lines', '\n      One\n\n      \b\n        a  b', 'One\n\n  a  b'],
    ])('removes only source indentation from an epilog: %s', async (_, epilog, expected) => {
      expect((await getHelp(y => y.epilog(epilog))).split('Show help\n\n')[1]).toBe(expected);
    });

    test('removes source indentation from usage text, descriptions, group help, examples and the footer', async () => {
      const createIndentedText = name => `${name}
        goes on`;
      const builder = c =>
        configureCommand(
          c
            .usage('Usage: $0 run <a>\n        [b]\n        $0 run --all\n\n        Usage text\n        goes on')
            .option('fast', { ...BOOLEAN_OPTION, describe: createIndentedText('Option'), group: 'Speed' })
            .command('now', createIndentedText('Command'))
            .example('$0 run', createIndentedText('Example')),
          { groups: { Speed: { help: createIndentedText('Group') } } },
        );
      expect(
        await getHelp(y => y.command('run', createIndentedText('Own'), builder), 'run', {
          footer: createIndentedText('Footer'),
        }),
      ).toBe(dedentPage`
        Usage: app run <a>
                [b]
               app run --all

          Own
          goes on

          Usage text
          goes on

        Commands:
          now  Command
               goes on

        Speed:
          Group
          goes on

          --fast  Option
                  goes on

        Other options:
          --help  Show help

        Examples:
          Example
          goes on
            $ app run

        Footer
        goes on
      `);
    });
  });
});
