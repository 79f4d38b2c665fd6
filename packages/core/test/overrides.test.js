// A subclass of HelpFormatter changes a page by overriding one method.
import { HelpFormatter, stripAnsi } from 'colonnade';
import { describeCommand, renderHelp, requireAny } from 'colonnade/parse-args';
import { describe, expect, test } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';
import { dedentPage } from '../../../test/helpers/text.js';

const toPlainText = richText =>
  [richText]
    .flat()
    .map(span => span.text ?? span)
    .join('');
const reverseList = list => list.toReversed();

/**
 * Each row is `[method name, override, expected page pattern, settings?]`. The override receives the `super` method,
 * then its arguments.
 */
const OVERRIDES = [
  [
    'writeUsage',
    (superMethod, programName, args) => superMethod(programName, toPlainText(args).toUpperCase(), 'Call:'),
    /^Call: app run .*\[OPTIONS\]$/m,
  ],
  ['writeAliases', (superMethod, names) => superMethod(names, 'Also'), /^Also: r$/m],
  ['writeCommandHelp', (superMethod, text) => superMethod(`${toPlainText(text)}!`), /^ {2}Run it!$/m],
  [
    'writeManySections',
    (superMethod, sections, options) => superMethod(reverseList(sections), options),
    /Other options.*Speed/s,
  ],
  ['writeAlignedSections', (superMethod, sections) => superMethod(reverseList(sections)), /Other options.*Speed/s],
  [
    'writeSection',
    (superMethod, section, options) => superMethod({ ...section, help: 'Note' }, options),
    /Speed.*\n[│ ] Note/,
  ],
  ['writeHeading', (superMethod, text) => superMethod(text.toUpperCase()), /SPEED:? \[at least 1 required\]/],
  [
    'writeText',
    (superMethod, text, style) => superMethod(`> ${toPlainText(text)}`, style),
    /^ {2}> Run it\n.*[│ ] > Pick one.*\n> The end/ms,
  ],
  ['writeDl', (superMethod, rows, options) => superMethod(reverseList(rows), options), /--slow +Later.*--fast/s],
  ['writeTabularDl', (superMethod, rows, width, _, rest) => superMethod(rows, width, 6, rest), /--help {6}Show help/],
  [
    'writeLinearDl',
    (superMethod, rows) => superMethod(reverseList(rows)),
    /--slow.*\n.*Later.*--fast/s,
    { col2MinWidth: Infinity },
  ],
  ['computeCol1Width', () => 16, /-h, --help {8}Show help/],
  ['writeEpilog', (superMethod, text) => superMethod(`(${toPlainText(text)})`), /^\(The end\)$/m],
  ['writeParagraph', () => {}, /^Aliases: r\n {2}Run it$/m],
  ['indent', () => {}, /^Run it$/m],
  ['dedent', () => {}, /^ +The end$/m],
  ['indented', (_, writeContent) => writeContent(), /^Run it$/m],
  ['toString', superMethod => superMethod().replace('The end', 'Fin'), /^Fin$/m],
];

function createFormatterSubclass(method, override) {
  return class extends HelpFormatter {
    [method](...args) {
      return override(super[method].bind(this), ...args);
    }
  };
}

function renderWithEngine({ formatter: Formatter = HelpFormatter, ...settings }) {
  const formatter = new Formatter(settings);
  formatter.writeUsage('app run', '[options]');
  formatter.writeAliases(['r']);
  formatter.writeCommandHelp('Run it');
  formatter.writeManySections([
    {
      heading: 'Speed',
      constraint: 'at least 1 required',
      help: 'Pick one',
      definitions: [
        ['--fast', 'Now'],
        ['--slow', 'Later'],
      ],
    },
    { heading: 'Other options', definitions: [['-h, --help', 'Show help']] },
  ]);
  formatter.writeParagraph();
  formatter.writeEpilog('The end');
  return formatter.toString();
}

const APP = {
  commands: {
    run: {
      text: 'Run it',
      aliases: ['r'],
      options: { fast: { text: 'Now' }, slow: { text: 'Later' } },
      config: { groups: { Speed: { options: ['fast', 'slow'], help: 'Pick one', constraint: requireAny } } },
    },
  },
};

const RENDERERS = [
  { name: 'the engine', renderPage: renderWithEngine },
  ...ADAPTERS.map(({ name, getStdout }) => ({
    name,
    renderPage: settings => getStdout(APP, 'run --help', { ...settings, footer: 'The end' }),
  })),
];

describe.each(RENDERERS)('HelpFormatter overrides on $name', ({ renderPage }) => {
  describe.each(['none', 'rounded'])('with the frame %s', frame => {
    test.each(OVERRIDES)(
      'changes the page when a subclass overrides %s',
      async (method, override, expectedPattern, settings = {}) => {
        const renderWithFormatter = async formatter =>
          stripAnsi(await renderPage({ ...settings, formatter, frame, color: true, width: 60 }));
        expect(await renderWithFormatter(createFormatterSubclass(method, override))).toMatch(expectedPattern);
        expect(await renderWithFormatter(undefined)).not.toMatch(expectedPattern);
      },
    );
  });
});

const UppercaseHeadingFormatter = createFormatterSubclass('writeHeading', (superMethod, text) =>
  superMethod(text.toUpperCase()),
);

describe.each(ADAPTERS)('the formatter setting on $name', ({ getStdout, runProgram, readHelpTree }) => {
  const settings = { formatter: UppercaseHeadingFormatter, helpCommand: true, errors: 'brief' };
  const framedSettings = { ...settings, frame: 'ascii', color: true, theme: 'none', width: 44 };

  test('draws an overridden heading in the top border of a frame', async () => {
    expect(await getStdout(APP, 'run --help', framedSettings)).toBe(dedentPage`
      Usage: app run (--fast | --slow) [options]
      Aliases: r

        Run it

      +- SPEED [at least 1 required] ------------+
      | Pick one                                 |
      |     --fast  Now                          |
      |     --slow  Later                        |
      +------------------------------------------+
      +- OTHER OPTIONS --------------------------+
      | -h, --help  Show help                    |
      +------------------------------------------+
    `);
  });

  test('uses the subclass for help --find, help --all and brief errors', async () => {
    expect(await getStdout(APP, 'help --find later', settings)).toBe('APP RUN:\n  --slow  Later');
    expect(await getStdout(APP, 'help --all', settings)).toMatch(/^COMMANDS:\n/);
    expect((await runProgram(APP, 'run', framedSettings)).stderr).toContain('\n+- ERROR --');
    const formatter = createFormatterSubclass('writeText', (superMethod, text) =>
      superMethod(`> ${toPlainText(text)}`),
    );
    expect((await runProgram(APP, 'run', { ...settings, formatter })).stderr).toMatch(
      /\n> Run 'app run --help'.*\n\n> Error: At least/,
    );
  });

  test('keeps the subclass with a tree, but not after a JSON round trip', async () => {
    const originalTree = await readHelpTree(APP, settings);
    const storedTree = JSON.parse(JSON.stringify(originalTree));
    expect(renderHelp(originalTree)).toContain('\nOPTIONS:\n');
    expect(renderHelp(storedTree)).toContain('\nOptions:\n');
    expect(renderHelp(storedTree, { formatter: UppercaseHeadingFormatter })).toBe(renderHelp(originalTree));
  });
});

test.each([
  [new HelpFormatter(), 'an object'],
  [() => {}, 'a function'],
  [Map, 'a function'],
])('rejects a formatter that is not HelpFormatter or a subclass of it', (formatter, receivedType) => {
  expect(() => renderHelp(describeCommand({ name: 'app' }), { formatter })).toThrow(
    `settings.formatter must be HelpFormatter or a subclass of it, not an instance, got ${receivedType}`,
  );
});

test.each(ADAPTERS)(
  "prints the banner from the formatter's constructor once in a brief error on $name",
  async ({ runProgram }) => {
    class BannerFormatter extends HelpFormatter {
      constructor(settings) {
        super(settings);
        this.writeText('ACME');
      }
    }
    const app = { options: { level: { value: 'n', choices: ['low'] } } };
    expect(
      (await runProgram(app, '--level x', { formatter: BannerFormatter, errors: 'brief' })).stderr,
    ).toBe(dedentPage`
    ACME
    Usage: app [options]
    Run 'app --help' for help.

    Error: Invalid value x for --level
    Choices: low
  `);
  },
);

test.each(ADAPTERS)('passes titles to writeHeading() without a trailing colon on $name', async ({ getStdout }) => {
  const renderHeadings = async writeHeading => {
    class CustomFormatter extends HelpFormatter {}
    CustomFormatter.prototype.writeHeading = writeHeading;
    const app = { options: { a1: {} }, config: { groups: { 'Files:': { options: ['a1'] } }, examples: ['app'] } };
    const text = await getStdout(app, '--help', { formatter: CustomFormatter, labels: { examples: 'Exemples :' } });
    return text.match(/^[A-Z :]+$/gm);
  };
  expect(
    await renderHeadings(function (text) {
      this.writeText(text.toUpperCase());
    }),
  ).toEqual(['FILES', 'OTHER OPTIONS', 'EXEMPLES']);
  expect(
    await renderHeadings(function (text) {
      HelpFormatter.prototype.writeHeading.call(this, text.toUpperCase());
    }),
  ).toEqual(['FILES:', 'OTHER OPTIONS:', 'EXEMPLES :']);
});
