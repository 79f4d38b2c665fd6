// The columns at which flags and descriptions start on an adapter's page, at every width.
import { HelpFormatter, Hline, stripAnsi } from 'colonnade';
import { describeCommand, renderHelp } from 'colonnade/parse-args';
import * as fc from 'fast-check';
import stringWidth from 'string-width';
import { describe, expect, test } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';
import { dedentPage, extractSection, getFastCheckParameters, SWEEP } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, createYargsHarness } from '../../../test/helpers/yargs.js';

describe.each(ADAPTERS)('column layout on $name', ({ getStdout, readHelpTree }) => {
  const renderOptions = async (options, settings) =>
    extractSection(await getStdout({ options }, '--help', settings), 'Options');
  const retryOptions = {
    'retry-delay-seconds': { short: 'r', value: 'number', text: 'How long to wait before the next attempt' },
    force: { text: 'Go on after an error' },
  };

  test('aligns long flags in one column regardless of their length', async () => {
    const thumbnailOptions = {
      quiet: { short: 'q', text: 'Print less' },
      'thumbnail-width': { value: 'number', text: 'Pixels across' },
      'thumbnail-height': { value: 'number', text: 'Pixels down' },
    };
    expect(await renderOptions(thumbnailOptions)).toBe(dedentPage`
      Options:
        -q, --quiet                      Print less
            --thumbnail-width <number>   Pixels across
            --thumbnail-height <number>  Pixels down
        -h, --help                       Show help
    `);
  });

  test('aligns the long flags of a group without short flags, unless alignOptionGroups is false', async () => {
    const app = { options: { json: { text: 'For scripts' } }, config: { groups: { Output: { options: ['json'] } } } };
    expect(await getStdout(app, '--help')).toBe(dedentPage`
      Usage: app [options]

      Output:
            --json  For scripts

      Other options:
        -h, --help  Show help
    `);
    expect(extractSection(await getStdout(app, '--help', { alignOptionGroups: false }), 'Output')).toBe(dedentPage`
      Output:
        --json  For scripts
    `);
  });

  test('keeps a long term and its description on one line at width 120', async () => {
    expect(await renderOptions(retryOptions, { width: 120 })).toBe(dedentPage`
      Options:
        -r, --retry-delay-seconds <number>  How long to wait before the next attempt
            --force                         Go on after an error
        -h, --help                          Show help
    `);
  });

  test('moves the description below a term that is wider than half the page', async () => {
    expect(await renderOptions(retryOptions, { width: 70 })).toBe(dedentPage`
      Options:
        -r, --retry-delay-seconds <number>
                     How long to wait before the next attempt
            --force  Go on after an error
        -h, --help   Show help
    `);
  });

  test('limits the first column to an explicit col1MaxWidth, as cloup does', async () => {
    expect(await renderOptions(retryOptions, { width: 120, col1MaxWidth: 30 })).toBe(
      await renderOptions(retryOptions, { width: 70 }),
    );
  });

  test('keeps the first column narrow if one long term would make every description wrap', async () => {
    const text = 'A text that fits on one line only beside a narrow column';
    const options = {
      'the-longest-of-the-flags': { value: 'n', text: 'Rare' },
      a1: { text },
      a2: { text },
      a3: { text },
    };
    expect(await renderOptions(options, { width: 80 })).toBe(dedentPage`
      Options:
        --the-longest-of-the-flags <n>
                    Rare
        --a1        A text that fits on one line only beside a narrow column
        --a2        A text that fits on one line only beside a narrow column
        --a3        A text that fits on one line only beside a narrow column
        -h, --help  Show help
    `);
  });

  const createBooleanOptions = (count, text) =>
    Object.fromEntries(Array.from({ length: count }, (_, index) => [`s${index + 10}`, { text }]));
  const getDescriptionColumn = async (options, width) =>
    /^ +-h, --help +/m.exec(await renderOptions(options, { width, alignLongFlags: true }))?.[0].length;

  test('widens the first column if that adds few lines relative to the row count', async () => {
    // With the wider first column, each of these descriptions wraps onto a second line.
    const text = 'A text that fits on one line only beside a narrow column';
    const wrappingOptions = {
      a1: { text },
      a2: { text },
      a3: { text },
      'a-longer-flag': { value: 'name', text: 'Rare' },
    };
    expect(await getDescriptionColumn({ ...wrappingOptions, ...createBooleanOptions(12, 'Short') }, 80)).toBe(14);
    expect(await getDescriptionColumn({ ...wrappingOptions, ...createBooleanOptions(13, 'Short') }, 80)).toBe(30);
  });

  test('ignores a few outlier terms when computing the width of the first column', async () => {
    const createWideOption = (width, character = 'x') => ({
      [character.repeat(width - '    --'.length)]: { text: 'Rare' },
    });
    const shortOptions = createBooleanOptions(2, 'Short');
    expect(await getDescriptionColumn({ ...shortOptions, ...createWideOption(45) }, 120)).toBe(49);
    expect(await getDescriptionColumn({ ...shortOptions, ...createWideOption(46) }, 120)).toBe(14);
    expect(await getDescriptionColumn({ ...createBooleanOptions(1, 'Short'), ...createWideOption(46) }, 120)).toBe(50);
    expect(await getDescriptionColumn({ ...shortOptions, ...createWideOption(46), ...createWideOption(40) }, 120)).toBe(
      50,
    );
    expect(await getDescriptionColumn({ ...shortOptions, ...createWideOption(47), ...createWideOption(40) }, 120)).toBe(
      44,
    );
    const twoWideOptions = { ...createWideOption(50), ...createWideOption(50, 'y') };
    expect(await getDescriptionColumn({ ...twoWideOptions, ...createBooleanOptions(16, 'Short') }, 120)).toBe(54);
    expect(await getDescriptionColumn({ ...twoWideOptions, ...createBooleanOptions(17, 'Short') }, 120)).toBe(14);
  });

  test('uses a table below width 70 only if three quarters of the terms fit', async () => {
    expect(await getDescriptionColumn({ ...retryOptions, all: {} }, 69)).toBe(15);
    // If fewer terms fit, the only table layout left is the small table, which needs 20 cells for descriptions.
    expect([await getDescriptionColumn(retryOptions, 58), await getDescriptionColumn(retryOptions, 57)]).toEqual([
      38,
      undefined,
    ]);
    const options = { ...retryOptions, 'retry-limit-in-seconds': { value: 'number', text: 'When to give up' } };
    expect(await renderOptions(options, { width: 60 })).toBe(dedentPage`
      Options:
        -r, --retry-delay-seconds <number>
           How long to wait before the next attempt
        --force
           Go on after an error
        --retry-limit-in-seconds <number>
           When to give up
        -h, --help
           Show help
    `);
    expect(await renderOptions(options, { width: 70 })).toContain('\n      --force  Go on after an error\n');
  });

  test('separates the rows of a linear list with blank lines only if at least half of them wrap', async () => {
    const wrappingOption = { text: 'A text that takes more than one line' };
    expect(await renderOptions({ one: wrappingOption, two: {} }, { width: 30 })).toBe(dedentPage`
      Options:
        --one
           A text that takes more
           than one line
        --two
        -h, --help
           Show help
    `);
    expect(await renderOptions({ one: wrappingOption }, { width: 30 })).toBe(dedentPage`
      Options:
        --one
           A text that takes more
           than one line

        -h, --help
           Show help
    `);
    expect(await renderOptions({ one: wrappingOption }, { width: 30, linearRowSep: false })).not.toContain('\n\n');
  });

  test('applies linearRowSep to a tree, and keeps a string separator through a JSON round trip', async () => {
    const renderOptionLines = command => extractSection(renderHelp(command, { width: 14 }), 'Options').split('\n');
    const app = { options: { one: {} } };
    expect(renderOptionLines(await readHelpTree(app, { linearRowSep: Hline.dashed }))[2]).toBe('  ------------');
    expect(renderOptionLines(JSON.parse(JSON.stringify(await readHelpTree(app, { linearRowSep: '~' }))))[2]).toBe(
      '  ~',
    );
  });
});

test.each(ALL_VERSIONS)('lists a second short flag before the long flag on yargs $version', async ({ yargs }) => {
  const build = y => y.alias('help', ['h', '?']).option('all', { type: 'boolean', describe: 'Everything' });
  expect(extractSection(await createYargsHarness(yargs).getHelp(build), 'Options')).toBe(dedentPage`
    Options:
          --all       Everything
      -h, -?, --help  Show help
  `);
});

const optionsArbitrary = fc.array(
  fc.record({
    length: fc.integer({ min: 1, max: 45 }),
    isShort: fc.boolean(),
    type: fc.constantFrom('boolean', 'string'),
    group: fc.constantFrom(undefined, 'Input', '输出'),
    descriptionWords: fc.array(fc.constantFrom('a', 'word', 'considerable', '文件', '⚠️'), { maxLength: 25 }),
  }),
  { minLength: 1, maxLength: 10 },
);

/** Each description starts with `TEXT`, so that the test can locate its column. */
function createCommand(options) {
  const entries = options.map(({ length, isShort, type, group, descriptionWords }, index) => [
    `o${index}${'x'.repeat(length)}`,
    { type, group, short: isShort ? 'abcdefghij'[index] : undefined, help: ['TEXT', ...descriptionWords].join(' ') },
  ]);
  return describeCommand({ name: 'app', options: Object.fromEntries(entries) });
}

test('aligns long flags and borders, and keeps the minimum description width, at every width', SWEEP, async () => {
  const coveredLayouts = new Set();
  await fc.assert(
    fc.property(optionsArbitrary, fc.constantFrom('none', 'rounded'), (options, frame) => {
      const command = createCommand(options);
      for (let width = 20; width <= 200; width++) {
        const output = stripAnsi(renderHelp(command, { width, frame, color: true, alignLongFlags: true }));
        const lines = output.split('\n').filter(line => /^[ ╭│╰]/.test(line));
        const listMatchColumns = pattern => [
          ...new Set(lines.map(line => line.search(pattern)).filter(index => index !== -1)),
        ];
        const isFramed = frame === 'rounded' && width >= 40;
        const descriptionColumns = listMatchColumns(/TEXT/);
        const getAvailableWidth = column => width - column - (isFramed ? 2 : 0);
        const tableColumns = descriptionColumns.filter(column => column !== 5);
        coveredLayouts.add(`${isFramed ? 'boxed' : 'plain'} ${tableColumns.length > 0 ? 'table' : 'list'}`);

        expect(output.includes('╭'), output).toBe(isFramed);
        // Description columns differ only if the widest term leaves too little width for a regular table, so that some
        // lists are small tables.
        const maxTermWidth = Math.max(...lines.map(line => /^. .*?--o\S*( <\S+>)?/.exec(line)?.[0].length ?? 0));
        if (descriptionColumns.length > 1) expect(getAvailableWidth(maxTermWidth + 6), output).toBeLessThan(35);
        else if (tableColumns.length > 0)
          expect(listMatchColumns(/--o/), output).toEqual([options.some(option => option.isShort) ? 6 : 2]);
        for (const column of tableColumns) {
          const hasTextBelowTerm = lines.some(line => line.search(/TEXT/) === column && !line.includes('--o'));
          expect(getAvailableWidth(column), output).toBeGreaterThanOrEqual(hasTextBelowTerm ? 35 : 20);
          if (hasTextBelowTerm) expect(column - 4, output).toBeLessThanOrEqual(width / 2);
        }
        const hasExpectedWidth = line =>
          isFramed ? /[╮│╯]$/.test(line) && stringWidth(line) === width : stringWidth(line) <= width;
        expect(
          lines.filter(line => !hasExpectedWidth(line) && (!isFramed || line[0] !== ' ')),
          output,
        ).toEqual([]);
      }
    }),
    getFastCheckParameters(30),
  );
  expect([...coveredLayouts].sort()).toEqual(['boxed list', 'boxed table', 'plain list', 'plain table']);
});

test('lays out lists as the engine does when col1MaxWidth or col2MinWidth is set', SWEEP, async () => {
  const limitsArbitrary = fc
    .record({ col1MaxWidth: fc.nat(60), col2MinWidth: fc.nat(70) }, { requiredKeys: [] })
    .filter(limits => Object.keys(limits).length > 0);
  const coveredLayouts = new Set();
  await fc.assert(
    fc.property(optionsArbitrary, limitsArbitrary, (optionSpecs, settings) => {
      // Each description is one character, so that the test compares the list layout and not the text wrapping.
      const options = optionSpecs.map(({ length, type }, index) => [
        `o${index}${'x'.repeat(length)}`,
        { type, help: '.' },
      ]);
      const command = describeCommand({ name: 'app', options: Object.fromEntries(options) });
      const definitions = options.map(([name, { type }]) => [`--${name}${type === 'string' ? ' <string>' : ''}`, '.']);
      const listRows = text => text.match(/^.*\.$/gm);
      for (let width = 20; width <= 200; width++) {
        const engine = new HelpFormatter({ ...settings, width, wrapTerms: true });
        engine.writeManySections([{ heading: 'Options', definitions }]);
        expect(listRows(renderHelp(command, { ...settings, width }))).toEqual(listRows(engine.toString()));
        coveredLayouts.add(/\S {2,}\.$/m.test(engine.toString()) ? 'table' : 'list');
      }
    }),
    getFastCheckParameters(30),
  );
  expect([...coveredLayouts].sort()).toEqual(['list', 'table']);
});

test.each([
  [1, 4, undefined, true],
  [1, 5, undefined, false],
  [4, 17, undefined, false],
  [5, 40, undefined, true],
  [1, 5, true, true],
  [3, 4, false, false],
])(
  'decides whether to indent long flags for %i short flags in %i rows with alignLongFlags: %s (expected: %s)',
  (shortFlagCount, rowCount, alignLongFlags, isIndented) => {
    const createOptionEntry = (_, index) => [
      `o${index}`,
      { type: 'boolean', short: index < shortFlagCount ? 'abcde'[index] : undefined },
    ];
    const options = Object.fromEntries(Array.from({ length: rowCount }, createOptionEntry));
    const text = renderHelp(describeCommand({ name: 'app', options }), { alignLongFlags });
    expect(text.split('\n').at(-1)).toBe(`${isIndented ? '      ' : '  '}--o${rowCount - 1}`);
  },
);
