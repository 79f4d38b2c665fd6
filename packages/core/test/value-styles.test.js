// Styles of default values, and of the headings and flags in an epilog.
import { HelpFormatter, HelpTheme } from 'colonnade';
import { describe, expect, test } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';
import * as yargs from '../../../test/helpers/yargs.js';
import * as commander from '../../commander-adapter/test/harness.js';

const createTag = slot => text => `{${slot} ${text}}`;
const createTheme = (...slots) => new HelpTheme(Object.fromEntries(slots.map(slot => [slot, createTag(slot)])));

describe.each(ADAPTERS)('style of default values on $name', ({ getStdout }) => {
  const settings = { color: true, width: 200, theme: createTheme('hint', 'placeholder') };

  test.each([
    [8080, '{hint [default: }{placeholder 8080}{hint ]}'],
    ['a b', '{hint [default: }{placeholder "a b"}{hint ]}'],
    [{ a: 1, b: 2 }, '{hint [default: }{placeholder {"a":1,"b":2}}{hint ]}'],
  ])('styles the default %j as a placeholder inside its hint', async (value, expected) => {
    expect(await getStdout({ options: { port: { value: 'n', default: value } } }, '--help', settings)).toContain(
      expected,
    );
  });
});

test.each(['nord', 'catppuccin'])('renders flags in bold in the palette %s', paletteName => {
  expect(HelpTheme.named(paletteName).col1('--all')).toContain('\x1b[1m');
});

const EPILOG = [
  ['Examples:', '{heading Examples:}'],
  ['  $ app --force --unknown', '  $ app {flag --force} --unknown'],
  ['# Then check:'],
  ['Settings file:', '{heading Settings file:}'],
  ['  plugins:'],
  [''],
  ['This sentence is far too long to be a heading, and it ends in a colon:'],
  ['This one goes on with the'],
  ['following words:'],
  [''],
  ['環境変数：', '{heading 環境変数：}'],
  ['Docs: see --force', 'Docs: see {flag --force}'],
];
const plainText = EPILOG.map(([line]) => line).join('\n');
const styledText = EPILOG.map(line => line.at(-1)).join('\n');
const precoloredText = '\x1b[32mNote\x1b[39m\n\nExamples:\n  app --force';
const settings = { color: true, width: 200, theme: createTheme('heading', 'flag') };

test("highlights an epilog in HelpFormatter with look: 'colonnade' but not with look: 'cloup'", () => {
  const renderPage = (look, text) => {
    const formatter = new HelpFormatter({ ...settings, newlines: 'preserve', look });
    formatter.writeSection({ heading: 'Options', definitions: [['--force', ' Overwrite']] });
    formatter.writeEpilog(text);
    return formatter.toString();
  };
  expect(renderPage('colonnade', plainText)).toContain(`\n  --force  Overwrite\n${styledText}\n`);
  expect(renderPage('colonnade', precoloredText)).toContain(precoloredText);
  expect(renderPage('cloup', plainText)).toContain(plainText);
});

describe.each(yargs.ALL_VERSIONS)('epilog and hint styles on yargs $version', ({ yargs: createYargs }) => {
  const { getHelp } = yargs.createYargsHarness(createYargs);
  const renderWithEpilog = text => getHelp(y => y.option('force', { type: 'boolean' }).epilog(text), '', settings);

  test('styles headings and flags in an epilog unless it already contains ANSI colours', async () => {
    expect(await renderWithEpilog(plainText)).toContain(styledText);
    expect(await renderWithEpilog(precoloredText)).toContain(precoloredText);
  });

  test('styles a defaultDescription and a function default as hint text', async () => {
    const build = y =>
      y.options({ a1: { default: 1, defaultDescription: 'one' }, a2: { default: function today() {} } });
    const text = await getHelp(build, '', { ...settings, theme: createTheme('hint', 'placeholder') });
    expect(text).toContain('{hint [default: one]}');
    expect(text).toContain('{hint [default: (today)]}');
  });
});

describe.each(commander.ALL_VERSIONS)('addHelpText styles on commander $major', ({ Command }) => {
  const { getHelp } = commander.createCommanderHarness(Command);

  test.each(['beforeAll', 'before', 'after', 'afterAll'])(
    'styles the addHelpText text at the position %s without rewrapping it',
    position => {
      const longLine = `\n\t${'word '.repeat(60)}`;
      const build = text => app => app.option('--force').addHelpText(position, text + longLine);
      expect(getHelp(build(plainText), '', settings)).toContain(styledText + longLine.trimEnd());
      expect(getHelp(build(precoloredText), '', settings)).toContain(precoloredText);
      expect(getHelp(build(plainText), '', { ...settings, color: false })).toContain(plainText);
    },
  );

  test("highlights a subcommand's flags in its parent's afterAll text, and prints that text before the footer", () => {
    const build = app => app.addHelpText('afterAll', 'Try --fast').command('run').option('--fast');
    expect(getHelp(build, 'run', { ...settings, footer: 'Bugs:' })).toMatch(
      /Try \{flag --fast\}\n\n\{heading Bugs:\}$/,
    );
  });
});
