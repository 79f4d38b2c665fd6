// The `examples` key of a command's config.
import { describeCommand, HelpTheme, renderHelp, toMarkdown } from 'colonnade/parse-args';
import { configureCommand } from 'colonnade/yargs';
import { describe, expect, test } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';
import { dedentPage, extractSection } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, createYargsHarness } from '../../../test/helpers/yargs.js';

const examples = ['app run', ['$0 run -n', 'Only pretend'], { command: 'app run -q', description: 'Print less' }];

describe.each(ADAPTERS)('examples on $name', ({ getStdout, readHelpTree }) => {
  const app = { commands: { run: { config: { examples }, commands: { now: {} } } } };

  test('shows examples on the page of the declaring command and in its export, but not on other pages', async () => {
    expect(extractSection(await getStdout(app, 'run --help'), 'Examples')).toBe(dedentPage`
      Examples:
        $ app run
        $ app run -n  Only pretend
        $ app run -q  Print less
    `);
    expect(await getStdout(app, '--help')).not.toContain('Examples');
    expect(await getStdout(app, 'run now --help')).not.toContain('Examples');
    expect(toMarkdown(await readHelpTree(app))).toContain('Only pretend\n\n```sh\napp run -n\n```');
  });

  test('keeps two columns despite one long example if 50 cells remain for descriptions', async () => {
    const examples = [
      ['$0 run', 'Run every task that the project file lists, in the order given'],
      ['$0 run -n', 'Only pretend'],
      ['$0 run --config ./configs/production.json --jobs 4', 'Run with the settings of production'],
    ];
    const renderExamples = async width =>
      extractSection(await getStdout({ config: { examples } }, '--help', { width }), 'Examples');
    expect(await renderExamples(66)).toBe(dedentPage`
      Examples:
        $ app run     Run every task that the project file lists, in the
                      order given
        $ app run -n  Only pretend
        $ app run --config ./configs/production.json --jobs 4
                      Run with the settings of production
    `);
    expect(await renderExamples(65)).toMatch(/^Examples:\n {2}Run every task/);
    expect(await renderExamples(44)).toBe(dedentPage`
      Examples:
        Run every task that the project file
        lists, in the order given
          $ app run

        Only pretend
          $ app run -n

        Run with the settings of production
          $ app run --config ./configs/production.json --jobs 4
    `);
  });

  test('keeps two columns with fewer than 50 cells if every description fits on one line', async () => {
    const examples = [['$0 run', 'Run every task that is listed in the file']];
    const renderExamples = async width =>
      extractSection(await getStdout({ config: { examples } }, '--help', { width }), 'Examples');
    expect([await renderExamples(54), await renderExamples(53)]).toEqual([
      'Examples:\n  $ app run  Run every task that is listed in the file',
      'Examples:\n  Run every task that is listed in the file\n    $ app run',
    ]);
  });

  test('indents all example commands of one list equally', async () => {
    const measureIndents = async (...commandWidths) => {
      const examples = commandWidths.map((width, index) => [
        `$0 ${'x'.repeat(width - 6)}`,
        index === 0 ? '' : 'Does it',
      ]);
      const text = await getStdout({ config: { examples } }, '--help', { width: 50 });
      return text.match(/^ *(?=\$)/gm).map(indent => indent.length);
    };
    expect(await measureIndents(8, 48, 53)).toEqual([2, 2, 2]);
    expect(await measureIndents(8, 46, 53)).toEqual([4, 4, 4]);
  });

  test('styles an argument of an example as a command only if it continues a command path', async () => {
    const createTagStyle = styleName => text => `{${styleName} ${text}}`;
    const theme = new HelpTheme({ invokedCommand: createTagStyle('C'), placeholder: createTagStyle('V') });
    const spec = {
      options: { env: { value: 'name' } },
      commands: { db: { commands: { migrate: { commands: { up: {} } } } }, 'logs [name]': {}, up: {}, status: {} },
      config: { examples: ['$0 db migrate up', '$0 logs status', '$0 --env up status'] },
    };
    const listExampleLines = text => extractSection(text, 'Examples').split('\n').slice(1);
    expect(listExampleLines(await getStdout(spec, '--help', { theme, color: true }))).toEqual([
      '  $ {C app} {C db} migrate up',
      '  $ {C app} {C logs} {V status}',
      '  $ {C app} --env {V up} {C status}',
    ]);
    // Unlike a single page, a full tree includes the names of nested subcommands.
    expect(listExampleLines(renderHelp(await readHelpTree(spec), { theme, color: true }))[0]).toBe(
      '  $ {C app} {C db} {C migrate} {C up}',
    );
  });

  test('rejects an example with an unknown key and names that key', async () => {
    await expect(getStdout({ config: { examples: [{ text: 'x' }] } }, '--help')).rejects.toThrow(
      'config.examples[0].text is unknown',
    );
  });
});

describe('order of examples', () => {
  const EXPECTED_SECTION = dedentPage`
    Examples:
      $ app first
      $ app second
  `;

  test.each(ALL_VERSIONS)(
    'lists configured examples after those of .example() on yargs $version',
    async ({ yargs }) => {
      const build = y => configureCommand(y, { examples: ['$0 second'] }).example('$0 first');
      expect(extractSection(await createYargsHarness(yargs).getHelp(build), 'Examples')).toBe(EXPECTED_SECTION);
    },
  );

  test('lists configured examples after those of the parseArgs description', () => {
    const command = describeCommand({ name: 'app', examples: ['app first'] }, { examples: ['$0 second'] });
    expect(extractSection(renderHelp(command), 'Examples')).toBe(EXPECTED_SECTION);
  });
});

test.each([
  ['app run -n 3 --out=a.txt "my file"', '{P app} {P run} {F -n} {V 3} {F --out}={V a.txt} {V "my file"}'],
  ['DEBUG=1 npx app run -1', 'DEBUG=1 npx {P app} {P run} {V -1}'],
  ['cat x | app run - > out.txt # quick', 'cat x | {P app} {P run} {V -} > out.txt # quick'],
  ['run --fast now', 'run {F --fast} now'],
])('styles the example %s with the styles of a usage line', (example, expected) => {
  const createTagStyle = styleName => text => `{${styleName} ${text}}`;
  const theme = new HelpTheme({
    invokedCommand: createTagStyle('P'),
    flag: createTagStyle('F'),
    placeholder: createTagStyle('V'),
  });
  const command = describeCommand({ name: 'app', commands: [{ name: 'run' }], examples: [example] });
  expect(
    renderHelp(command, { theme, color: true })
      .split('\n')
      .at(-1)
      .replace(/^ +(\$ )?/, ''),
  ).toBe(expected);
});
