import { configureCommand } from 'colonnade/commander';
import { describe, expect, test } from 'vitest';
import { dedentPage, extractSection } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, createCommanderHarness } from './harness.js';

describe.each(ALL_VERSIONS)('option rows on commander $major', ({ Command, Option }) => {
  const { getHelp, runProgram } = createCommanderHarness(Command);
  const renderTagRow = option => /--tag .*/.exec(getHelp(app => app.addOption(option)))[0];

  test.each([
    ['replaces the value', value => value.split(','), [[]], '--tag <t>'],
    ['accumulates values', (value, previous) => [...previous, value], [[]], '--tag <t>  [repeatable]'],
    [
      'has an array as a default parameter',
      (value, previous = []) => [...previous, value],
      [[]],
      '--tag <t>  [repeatable]',
    ],
    [
      'accumulates values and has a default description',
      (value, previous) => [...previous, value],
      [[], 'none'],
      '--tag <t>  [repeatable] [default: none]',
    ],
    ['has a numeric initial value', Number.parseInt, [1], '--tag <t>  [default: 1]'],
  ])('shows the matching hints for an option whose parser %s', (_, parser, defaultArgs, expectedRow) => {
    expect(renderTagRow(new Option('--tag <t>').argParser(parser).default(...defaultArgs))).toBe(expectedRow);
  });

  test('shows [repeatable] only for an option whose default is an empty array', () => {
    const build = app =>
      app
        .option('--only <list>', '', text => text.split(','), ['a', 'b'])
        .option('--tag <t>', '', (tag, tags) => [...tags, tag], []);
    expect(extractSection(getHelp(build), 'Options')).toBe(dedentPage`
      Options:
            --only <list>  [default: a, b]
            --tag <t>      [repeatable]
        -h, --help         display help for command
    `);
  });

  test.each([
    ['after', app => app.option('--fan', 'Cool it').option('--no-fan')],
    ['before', app => app.option('--no-fan').option('--fan', 'Cool it')],
  ])('merges a negation without a description into --[no-]fan when it is declared %s --fan', (_, build) => {
    const buildWithGroup = app => configureCommand(build(app), { groups: { Air: { options: ['fan', 'no-fan'] } } });
    expect(getHelp(build)).toMatch(/\nOptions:\n {6}--\[no-\]fan {2}Cool it\n {2}-h/);
    expect(extractSection(getHelp(buildWithGroup), 'Air')).toBe('Air:\n      --[no-]fan  Cool it');
  });

  describe('an option with implies()', () => {
    const findCiDescription = page => /--ci +(.*)/.exec(page)?.[1];

    test.each([
      [['--color', '--no-color'], { color: true }, '--color'],
      [['--no-color'], { color: false }, '--no-color'],
      [['--level <n>', '--dry-run'], { level: 'off', dryRun: true }, '--level=off --dry-run'],
      [['-l <n>'], { l: 'off' }, '-l off'],
      [['--tag <t...>'], { tag: ['a', 'b'] }, '--tag a b'],
    ])(
      'describes, with the options %j, the implication %j as the equivalent arguments %s',
      (flags, impliedValues, equivalentArgs) => {
        const build = app => {
          for (const flag of flags) app.option(flag, 'Text');
          return app.addOption(new Option('--ci').implies(impliedValues));
        };
        const parseOptionValues = commandLine =>
          build(new Command()).parse(commandLine.split(' '), { from: 'user' }).opts();
        expect(findCiDescription(getHelp(build))).toBe(`Alias for ${equivalentArgs}`);
        expect(parseOptionValues('--ci')).toEqual({ ...parseOptionValues(equivalentArgs), ci: true });
      },
    );

    test.each([
      ['true, with only a negation', new Option('--no-color'), { color: true }],
      ['false, with no negation', new Option('--cache'), { cache: false }],
      ['a string for a boolean flag', new Option('--cache'), { cache: 'yes' }],
      ['a number, which the flag would yield as a string', new Option('--jobs <n>'), { jobs: 1 }],
      ['a string that a custom parser would convert', new Option('--jobs <n>').argParser(Number), { jobs: '1' }],
      ['a value that is not among the choices', new Option('--mode <m>').choices(['a']), { mode: 'b' }],
      ['a dashed name', new Option('--dry-run'), { 'dry-run': true }],
      ['an unknown name among known ones', new Option('--cache'), { cache: true, other: true }],
      ['a hidden option', new Option('--cache').hideHelp(), { cache: true }],
      ['an option that has further implications', new Option('--cache').implies({ x: 1 }), { cache: true }],
    ])('generates no "Alias for" description when the implication involves %s', (_, option, impliedValues) => {
      expect(
        findCiDescription(getHelp(app => app.addOption(option).addOption(new Option('--ci').implies(impliedValues)))),
      ).toBeUndefined();
      expect(getHelp(app => app.addOption(option).addOption(new Option('--ci').implies(impliedValues)))).toMatch(
        /^ +--ci$/m,
      );
    });

    test('generates an "Alias for" description from aliasFor only when equivalent arguments exist', () => {
      const renderAliasDescription = aliasFor =>
        findCiDescription(
          getHelp(app =>
            configureCommand(app.option('--no-color').option('-l <n>').option('--ci'), {
              options: { ci: { aliasFor } },
            }),
          ),
        );
      expect(renderAliasDescription({ color: false, l: 3 })).toBe('Alias for --no-color -l 3');
      expect(renderAliasDescription({ color: true })).toBeUndefined();
    });
  });

  test.each([
    ['dryRun', '--dry-run', true],
    ['color', '--no-color', true],
    ['dry-run', '--dry-run', false],
    ['d', '--dry-run', false],
    ['quiet', '--quiet', false],
    ['nothing', '--dry-run', false],
  ])('shows a conflict with %s only if commander enforces it', (name, flag, isEnforced) => {
    const build = app =>
      app
        .option('--quiet')
        .command('run')
        .option('-d, --dry-run')
        .option('--no-color')
        .addOption(new Option('--ci').conflicts(name));
    expect(runProgram(build, `run --ci ${flag}`).code === 'commander.conflictingOption').toBe(isEnforced);
    expect(getHelp(build, 'run', { showConstraints: true }).match(/\{.*\}/g)).toEqual(
      isEnforced ? [`{--ci, ${flag}}`] : null,
    );
  });

  test('lists the options of a default command in a separate section when it has siblings', () => {
    const build = app => {
      app.option('--quiet').command('serve', { isDefault: true }).option('--open', 'In a browser');
      app.command('build');
    };
    expect(getHelp(build)).toBe(dedentPage`
      Usage: app [options] [command]

      Options:
            --quiet
        -h, --help   display help for command

      Commands:
        serve           [default]
        build
        help [command]  display help for command

      Options of serve:
        --open  In a browser
    `);
  });
});
