// Each export is verified by parsing it with a real parser of its format.
import { spawnSync } from 'node:child_process';
import { createProcessor } from '@mdx-js/mdx';
import { describeCommand } from 'colonnade/parse-args';
import { configureCommand, mutuallyExclusive, readHelp, toMan, toMarkdown, toSvg } from 'colonnade/yargs';
import { HtmlRenderer, Parser } from 'commonmark';
import * as fc from 'fast-check';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import remarkGfm from 'remark-gfm';
import { SaxesParser } from 'saxes';
import { describe, expect, test, vi } from 'vitest';
import yargs from 'yargs18';
import { ADAPTERS } from '../../../test/helpers/adapters.js';
import { createTempDirectory, isInstalled } from '../../../test/helpers/process.js';
import { dedentPage, getFastCheckParameters, SWEEP } from '../../../test/helpers/text.js';

const [hasGroff, hasMandoc, hasLexgrog] = ['groff', 'mandoc', 'lexgrog'].map(isInstalled);
const { writeTempFile } = createTempDirectory();
const TEXT_FRAGMENTS = [
  ...'<b> </b> | ` ``` * ** _ [a](b) ![ # - + 1. 2) > & &amp; ~~~ === --- \\ \\fB \\n( . .SH \' " $x$ {x} word é 语言 https://a.b/c_d_ https://a.b/(c) www.a.b/c_d_e a@b.co :-: import export ! <!--'.split(
    ' ',
  ),
  ...[' ', ' ', ' ', '\n', '\n\n', '\n    ', 'x'.repeat(90)],
];
const markupTextArbitrary = fc
  .array(fc.constantFrom(...TEXT_FRAGMENTS), { maxLength: 10 })
  .map(fragments => `${fragments.join('')}z`);
const stripWhitespace = text => text.replace(/\s/g, '');

/** Returns the help tree of a program that has `text` in every field that accepts free text. */
function readTreeWithText(text) {
  const builder = c =>
    configureCommand(
      c
        .option('opt', { describe: text, group: text, choices: ['v'] })
        .option('other', { group: 'Other' })
        .example(text, text)
        .epilog(text),
      {
        // The lines after the first of a group title are merged with the group's `help`, so the two are tested in
        // separate groups.
        groups: { Other: { help: text } },
        options: { opt: { choices: { v: text }, placeholder: `<${text}>` } },
      },
    );
  return readHelp(yargs([]).scriptName('app').version(false).help(false).command('run', text, builder));
}
/**
 * The fields that hold the text: description, heading, group help, placeholder, option description, choice description,
 * example description, example command and epilog.
 */
const TEXT_FIELD_COUNT = 9;

/**
 * Counts the occurrences of `text` in `renderedText`. Only backticks and list markers may have been converted to
 * markup.
 */
function countOccurrences(text, renderedText) {
  const toPattern = fragment =>
    stripWhitespace(fragment)
      .replace(/[^\w`]/g, char => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)
      .replaceAll('`', '`?');
  const firstLineIndex = text.split('\n').findIndex(line => line.trim() !== '');
  const linePatterns = text.split('\n').map((line, index) => {
    const [, bullet = '', content] = /^\s*([-*] |\d{1,2}[.)] )?(.*)/.exec(line);
    // The first line of a group title becomes a heading, whose trailing colon is removed.
    const contentPattern =
      index === firstLineIndex ? toPattern(content).replace(/\\u003a$/, '$&?') : toPattern(content);
    return (bullet && `(?:${toPattern(bullet)}|•|\\d+\\.)?`) + contentPattern;
  });
  return stripWhitespace(renderedText)
    .split('apprun[options]')[1]
    .match(new RegExp(linePatterns.join(''), 'g'))?.length;
}

const readTreeWithOption = (describe, option = {}) =>
  readHelp(
    yargs([])
      .scriptName('app')
      .version(false)
      .help(false)
      .option('x', { type: 'string', describe, ...option }),
  );

const readSampleTree = () =>
  readHelp(
    yargs([])
      .scriptName('app')
      .version(false)
      .usage('$0 <command>\n\nDoes things.')
      .command(['run <file>', 'r'], 'Run a file.', c =>
        configureCommand(
          c
            .positional('file', { describe: 'Which.' })
            .option('mode', { choices: ['a', 'b'], default: 'a', group: 'How' })
            .example('$0 run x', 'Run x.'),
          {
            groups: { How: { constraint: mutuallyExclusive } },
            options: { mode: { choices: { a: 'first' } } },
          },
        ),
      )
      .help(false),
  );

describe('toMarkdown', () => {
  test('renders a program and its subcommand as one Markdown document', async () => {
    expect(
      toMarkdown(await readSampleTree())
        .replaceAll('`', "'")
        .trimEnd(),
    ).toBe(dedentPage`
      # app

      '''text
      app <command>
      '''

      Does things.

      ## Commands

      - ['run (r) <file>'](#app-run): Run a file.

      ## app run

      '''text
      app run [options] <file>
      '''

      Aliases: 'r'

      Run a file.

      ### Positionals

      - '<file>': Which.

      ### How

      (mutually exclusive)

      - '--mode <a|b>': (default: 'a')
        - 'a': first
        - 'b'

      ### Examples

      Run x.

      '''sh
      app run x
      '''
    `);
  });

  const entities = { lt: '<', gt: '>', quot: '"', amp: '&' };
  const parseHtml = html => ({
    nodeTypes: [...html.matchAll(/<(\w+)/g)].map(([, tag]) => tag),
    visibleText: html.replace(/<[^>]*>/g, '').replace(/&(\w+);/g, (_, name) => entities[name]),
  });
  const flattenNodes = node => [node, ...(node.children ?? []).flatMap(flattenNodes)];
  const MARKDOWN_PARSERS = {
    CommonMark: markdown => parseHtml(new HtmlRenderer().render(new Parser().parse(markdown))),
    GitHub: markdown =>
      parseHtml(micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] })),
    MDX(markdown) {
      const nodes = flattenNodes(createProcessor({ remarkPlugins: [remarkGfm] }).parse(markdown));
      return { nodeTypes: nodes.map(node => node.type), visibleText: nodes.map(node => node.value ?? '').join('') };
    },
  };
  const ALLOWED_NODE_PATTERN =
    /^(h[1-3]|p|ul|ol|li|pre|code|a|br|root|heading|paragraph|list|listItem|inlineCode|link|break|text)$/;

  test.each(Object.keys(MARKDOWN_PARSERS))(
    'escapes arbitrary text so that %s parses it as literal text',
    SWEEP,
    async parserName => {
      await fc.assert(
        fc.property(markupTextArbitrary, async text => {
          const markdown = toMarkdown(await readTreeWithText(text));
          const { nodeTypes, visibleText } = MARKDOWN_PARSERS[parserName](markdown);
          expect(
            nodeTypes.filter(kind => !ALLOWED_NODE_PATTERN.test(kind)),
            markdown,
          ).toEqual([]);
          expect(
            nodeTypes.filter(kind => /^(h\d|heading)$/.test(kind)),
            markdown,
          ).toHaveLength(6);
          expect(countOccurrences(text, visibleText), markdown).toBe(TEXT_FIELD_COUNT);
        }),
        getFastCheckParameters(200),
      );
    },
  );

  test.each([
    ['See https://example.com/a_(b).', 'See [https://example.com/a\\_(b)](<https://example.com/a_(b)>).'],
    ['(www.example.com/a_b_c)', '([www.example.com/a_b_c](http://www.example.com/a_b_c))'],
    ['Then\n\nimport x from y', 'Then\n\n  &#105;mport x from y'],
    ['Sets OUT_DIR,  not _DIR', 'Sets OUT_DIR, not \\_DIR'],
    ['Sets OUT_DIR from `APP_`', 'Sets OUT\\_&#68;IR from `APP_`'],
    ['In a_-_b or \\_c', 'In a\\_-\\_&#98; or \\\\\\_c'],
    ['Codes:\n0. ok\n1. failed', 'Codes:\n\n  0\\. ok\n\n  1\\. failed'],
    ['a\n:-:', 'a\\\n  \\:-:'],
    [
      'The opposite of `all`. Modes:\n- first\n  and more\n- last',
      'The opposite of `all`. Modes:\n  - first\\\n    and more\n  - last',
    ],
    ['Codes:\n\n\b\n0  ok\n1  failed', 'Codes:\n\n  ```text\n  0  ok\n  1  failed\n  ```'],
    ['Modes:\nfast   skips\nslow   checks', 'Modes:\n\n  ```text\n  fast   skips\n  slow   checks\n  ```'],
  ])('converts the option description %j to escaped Markdown', async (text, expectedMarkdown) => {
    expect(toMarkdown(await readTreeWithOption(text)).split('- `-x <string>`: ')[1]).toBe(`${expectedMarkdown}\n`);
  });

  test('formats defaults as code spans and abbreviates the home directory as ~', async () => {
    vi.stubEnv('HOME', '/home/me');
    const renderDefault = async value =>
      toMarkdown(await readTreeWithOption('', { default: value })).split(': (default: ')[1];
    expect(await renderDefault('**/*.js')).toBe('`"**/*.js"`)\n');
    expect(await renderDefault('/home/me/.cache')).toBe('`~/.cache`)\n');
    expect(await renderDefault('/home/me/My files')).toBe('`~/"My files"`)\n');
    expect(await renderDefault('/home/meg/x')).toBe('`/home/meg/x`)\n');
  });

  test('formats a parenthesized defaultDescription as plain text, and a parenthesized default as code', async () => {
    expect(toMarkdown(await readTreeWithOption('X', { defaultDescription: '(none)' }))).toContain(
      'X (default: none)\n',
    );
    expect(toMarkdown(await readTreeWithOption('X', { default: '(none)' }))).toMatch(
      /X \(default: `["']\(none\)["']`\)/,
    );
  });

  test('lists inherited options and the options of a default command only once', async () => {
    const y = yargs([]).scriptName('app').version(false).boolean('quiet').describe('quiet', 'Less');
    const tree = await readHelp(
      y.command(['watch', '$0'], 'Watch', { poll: { describe: 'Poll' } }).command('build', 'Build'),
    );
    const markdown = toMarkdown(tree);
    for (const text of [markdown, toMan(tree)])
      expect(text.match(/Less|Poll|Show help/g)).toEqual(['Less', 'Show help', 'Poll']);
    expect(markdown.match(/^- Options of.*/gm)).toEqual([
      '- Options of [`app`](#app)',
      '- Options of [`app`](#app): `--quiet`, `--help`',
    ]);
    expect(toMarkdown(tree.commands[1])).toContain('`--quiet`: Less');
  });

  test('adds a table of contents to a large tree, with anchors that account for duplicate headings', async () => {
    const y = yargs([]).scriptName('app').option('x', { group: 'App c0' });
    for (let index = 0; index < 7; index++)
      y.command(`c${index}`, 'C', c => (index === 0 ? c.command('a:b', 'Below') : c));
    expect(toMarkdown(await readHelp(y))).toContain(
      '\n## Contents\n\n- [`app c0`](#app-c0-1)\n  - [`app c0 a:b`](#app-c0-ab)\n- [`app c1`](#app-c1)\n',
    );
  });
});

describe('the NAME line of a man page', () => {
  const BANNER = '  __ _ _ __\n / _` | |_ \\\n \\__,_| .__/\n\nUsage: $0';
  const CASES = [
    [y => y, 'app - command-line program'],
    [y => y.usage(BANNER), 'app - command-line program'],
    [y => y.usage(`${BANNER}\n\nDraws charts. Quickly.`), 'app - Draws charts'],
    [
      y => y.usage('Turn notes, e.g. Markdown files, into a site. Fast.'),
      'app - Turn notes, e.g. Markdown files, into a site',
    ],
    [y => y.usage('Diff old vs. New, tags etc. and more. Fast.'), 'app - Diff old vs. New, tags etc. and more'],
    [y => y.usage('Serve with Node.js. Fast.'), 'app - Serve with Node.js'],
    [y => y.usage('App v1.2 - a `chart` tool'), 'app - a chart tool'],
    [y => y.usage('Größe ändern, 调整大小'), 'app - Größe ändern, 调整大小'],
    [y => y.scriptName('npx @scope/tool').command(['serve', '$0'], "Serve what's built"), "tool - Serve what's built"],
  ];
  const renderManPage = async (build, options) => toMan(await readHelp(build(yargs([]).scriptName('app'))), options);

  test.skipIf(!hasLexgrog).each(CASES)(
    'writes a NAME line that lexgrog parses as the expected summary (%#)',
    async (build, expectedLine) => {
      const file = writeTempFile('page.1', await renderManPage(build));
      expect(
        spawnSync('lexgrog', [file], { encoding: 'utf8', env: { ...process.env, LC_ALL: 'C.UTF-8' } }).stdout,
      ).toBe(`${file}: "${expectedLine}"\n`);
    },
  );

  test('uses the summary and version options, and rejects a non-string version', async () => {
    expect(await renderManPage(y => y, { summary: 'Mine.', version: '1.0' })).toMatch(
      /^\.TH "APP" 1 \S+ "app 1\.0"$.*^app \\- Mine$/ms,
    );
    await expect(renderManPage(y => y, { version: 1 })).rejects.toThrow('options.version must be a string, got 1');
  });
});

describe.skipIf(!hasGroff)('toMan', () => {
  const runGroff = (input, ...flags) =>
    spawnSync('groff', ['-k', '-man', '-ww', ...flags], { input, encoding: 'utf8' });
  const renderRoff = roff => runGroff(roff, '-Tutf8', '-P-cbou', '-rcR=1').stdout;

  test('renders a program and its subcommand as one man page', async () => {
    const lines = renderRoff(toMan(await readSampleTree()))
      .split('\n')
      .map(line => line.trim().replace(/ +/g, ' ').replace(/[‐−]/g, '-'))
      .filter(Boolean);
    expect(lines.slice(1, -1).join('\n')).toBe(dedentPage`
      NAME
      app - Does things
      SYNOPSIS
      app <command>
      DESCRIPTION
      Does things.
      COMMANDS
      run (r) <file>
      Run a file.
      APP RUN
      app run [options] <file>
      Aliases: r
      Run a file.
      Positionals
      <file> Which.
      How
      (mutually exclusive)
      --mode <a|b>
      (default: a)
      a first
      b
      Examples
      Run x.
      app run x
    `);
  });

  test.skipIf(!hasMandoc)('passes mandoc -T lint without any message, including style messages', async () => {
    const input = toMan(await readTreeWithOption(`${'Some words. '.repeat(20)}\n- one\n  - two\n\n\b\na  b\n\n1. end`));
    expect(spawnSync('mandoc', ['-T', 'lint'], { input, encoding: 'utf8' })).toMatchObject({ status: 0, stdout: '' });
  });

  test(
    'escapes arbitrary text so that groff renders it literally and neither groff nor mandoc warns',
    SWEEP,
    async () => {
      await fc.assert(
        fc.property(markupTextArbitrary, async text => {
          const roff = toMan(await readTreeWithText(text));
          expect(runGroff(roff, '-z').stderr + runGroff(roff, '-Tutf8', '-z').stderr).toBe('');
          expect(countOccurrences(text, renderRoff(roff).replace(/[‐−]/g, '-').normalize()), roff).toBe(
            TEXT_FIELD_COUNT,
          );
          if (hasMandoc)
            expect(
              spawnSync('mandoc', ['-T', 'lint', '-W', 'warning'], { input: roff, encoding: 'utf8' }).stdout,
              roff,
            ).toBe('');
        }),
        getFastCheckParameters(40),
      );
    },
  );
});

describe('toSvg', () => {
  function parseSvgElements(svg) {
    const elements = [];
    const parser = new SaxesParser({ xmlns: false });
    let openElement;
    parser.on('opentag', ({ name, attributes }) => {
      openElement = { name, ...attributes, text: '' };
      elements.push(openElement);
    });
    parser.on('closetag', () => {
      openElement = undefined;
    });
    parser.on('text', text => {
      if (openElement?.name === 'tspan') openElement.text += text;
    });
    parser.write(svg).close();
    return elements;
  }

  test('positions each word at its column with its colour and style', () => {
    const elements = parseSvgElements(toSvg('a \x1b[1;93m语<\x1b[0m&\n\x1b[38;5;208;48;2;1;2;3;4mb'));
    expect(elements.filter(({ name }) => name === 'tspan')).toEqual([
      { name: 'tspan', x: '18', text: 'a ' },
      { name: 'tspan', x: '36', text: '语', fill: '#fce94f', 'font-weight': 'bold' },
      { name: 'tspan', x: '54', text: '<', fill: '#fce94f', 'font-weight': 'bold' },
      { name: 'tspan', x: '63', text: '&' },
      { name: 'tspan', x: '18', text: 'b', fill: '#ff8700', 'text-decoration': 'underline' },
    ]);
    expect(elements.filter(({ name }) => name === 'rect').map(({ fill, width }) => [fill, width])).toEqual([
      ['#000000', '90'],
      ['#010203', '9'],
    ]);
  });

  test('draws box-drawing characters as connected paths over unfilled text', () => {
    const elements = parseSvgElements(toSvg('\x1b[2m╭──a┐\n│   │\x1b[22m\n└'));
    expect(elements.filter(({ name }) => name === 'path').map(({ d, opacity }) => [d, opacity])).toEqual([
      ['M27 28.5Q22.5 28.5 22.5 33V39M27 28.5h18M54 28.5H58.5V39M22.5 39v21M58.5 39v21', '0.65'],
      ['M27 70.5H22.5V60', undefined],
    ]);
    expect(elements.filter(({ fill, text }) => fill === 'none' && text).map(({ text }) => text)).toEqual([
      '╭',
      '──',
      '┐',
      '│',
      '│',
      '└',
    ]);
  });

  test('keeps a right-to-left phrase in one tspan, so that the viewer orders and joins it', () => {
    const spans = parseSvgElements(toSvg('--out  اسم الملف، 2 مرة  [x] שלום')).filter(({ name }) => name === 'tspan');
    expect(spans.map(({ text }) => text)).toEqual(['--out  ', 'اسم الملف، 2 مرة', '  ', '[x] ', 'שלום']);
  });

  test('produces well-formed XML that contains the input for arbitrary text', SWEEP, async () => {
    await fc.assert(
      fc.property(
        markupTextArbitrary,
        fc.constantFrom('', '\0', '\x07', '\x1b[7m', '\x1b]8;;"><x\x07', '\b\n'),
        fc.constantFrom('dark', 'light'),
        (text, controlSequence, background) => {
          const elements = parseSvgElements(toSvg(`${controlSequence}${text}]]>\ud800\uffff`, { background }));
          expect(stripWhitespace(elements.map(element => element.text).join(''))).toBe(
            `${stripWhitespace(text)}]]>\ufffd\ufffd`,
          );
        },
      ),
      getFastCheckParameters(200),
    );
  });
});

describe('toSvg with columns', () => {
  test('wraps a line longer than columns as a terminal does, and keeps its colour', () => {
    const [startCode, resetCode] = ['\x1b[1m\x1b[38;2;1;2;3m', '\x1b[0m'];
    expect(toSvg(`  see ${startCode}https://example.com/语言${resetCode}\nend`, { columns: 13 })).toBe(
      toSvg(`  see ${startCode}https:/\n/example.com/\n语言${resetCode}\nend`),
    );
  });

  test('leaves text that fits in columns unchanged', () => {
    const text = '\x1b[31mone\ntwo\x1b[39m  e\u0301';
    expect(toSvg(text, { columns: 6 })).toBe(toSvg(text));
  });

  test('rejects columns: 0', () => {
    expect(() => toSvg('', { columns: 0 })).toThrow(
      'options.columns must be a whole number from 1, or Infinity, got 0',
    );
  });
});

test('renders ANSI yellow as #c4a000 in toSvg() on both dark and light backgrounds', () => {
  for (const background of ['dark', 'light']) expect(toSvg('\x1b[33mx', { background })).toContain('fill="#c4a000"');
});

test("exports a list as a Markdown list with newlines: 'reflow'", () => {
  const app = describeCommand(
    { name: 'app', description: 'One\nof:\n- fast\n- full' },
    { settings: { newlines: 'reflow' } },
  );
  expect(toMarkdown(app)).toContain('One of:\n\n- fast\n- full\n');
});

const createCommand = description => describeCommand({ name: 'app', description });

test('exports a fenced block that contains a blank line as a single code block', () => {
  const help = createCommand('Write:\n```json\n{\n\n  "a": 1\n}\n```\nThen run it.');
  expect(toMarkdown(help)).toContain('Write:\n\n```json\n{\n\n  "a": 1\n}\n```\n\nThen run it.');
  expect(toMan(help)).toContain(dedentPage`
    .nf
    {
    \\&
      \\(dqa\\(dq: 1
    }
    .fi
  `);
});

test.each(ADAPTERS)(
  'exports a defaultDescription as plain text and a default as code on $name',
  async ({ readHelpTree }) => {
    const options = {
      in: { value: 'dir', default: '.', defaultDescription: 'the current folder' },
      out: { value: 'dir', default: 'dist' },
    };
    expect(toMarkdown(await readHelpTree({ options }))).toContain(
      '(default: the current folder)\n- `--out <dir>`: (default: `dist`)',
    );
  },
);
