import { HelpTheme, stripAnsi, style } from 'colonnade';
import { describeCommand, renderHelp } from 'colonnade/parse-args';
import { describe, expect, test, vi } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';
import { dedentPage } from '../../../test/helpers/text.js';

const createTaggingTheme = (...slots) =>
  new HelpTheme(Object.fromEntries(slots.map(slot => [slot, text => `{${slot} ${text}}`])));
const SETTINGS = { color: true, theme: createTaggingTheme('command', 'flag', 'code', 'link', 'placeholder') };
const app = {
  options: {
    force: { short: 'f', text: 'Like `rm --force`, but not --forced.' },
    unit: { value: 'u', choices: ['s', 'ms'], text: 'Needs -f.' },
    trace: { hidden: true },
  },
  commands: { sync: { text: 'See https://example.com/a_(b)/--force.' } },
  config: { description: 'Tidy up, with --force or --trace.' },
};

describe.each(ADAPTERS)('highlights in prose on $name', ({ runProgram, getStdout }) => {
  test('styles declared flags, code spans, URLs and usage arguments', async () => {
    expect(await getStdout(app, '--help', { ...SETTINGS, footer: 'At www.example.com: --help' })).toBe(dedentPage`
      Usage: app {placeholder [options]} {placeholder [command]}

        Tidy up, with {flag --force} or --trace.

      Options:
        -f, --force     Like {code \`rm --force\`}, but not --forced.
            --unit {placeholder <u>}  Needs {flag -f}. [choices: {placeholder s}, {placeholder ms}]
        -h, --help      Show help

      Commands:
        {command sync}  See {link https://example.com/a_(b)/--force}.

      At {link www.example.com}: {flag --help}
    `);
  });

  test('closes the style of a wrapped code span at the end of each line', async () => {
    expect(await getStdout(app, '--help', { ...SETTINGS, width: 17 })).toContain(
      '     Like {code `rm}\n     {code --force`},\n     but not\n     --forced.\n',
    );
  });

  test('styles the flag in a brief error', async () => {
    const { stderr } = await runProgram(app, '--unit h', { ...SETTINGS, errors: 'brief' });
    expect(stderr).toContain('Error: Invalid value h for {flag --unit}\n');
  });
});

const OPTIONS = { cache: { type: 'boolean' }, 'db.host': { type: 'string' }, größe: { type: 'string' } };
const renderDescription = (description, settings = SETTINGS) =>
  renderHelp(describeCommand({ name: 'app', description, options: OPTIONS }), settings)
    .split('\n')[2]
    .trim();

test.each([
  ['(--cache), --no-cache; "--db.host=a".', '({flag --cache}), {flag --no-cache}; "{flag --db.host}=a".'],
  ['--größe. --cache-dir x--cache ---cache --no-db.host', '{flag --größe}. --cache-dir x--cache ---cache --no-db.host'],
  ['使用--cache来缓存', '使用{flag --cache}来缓存'],
  ['``a ` b`` and one `', '{code ``a ` b``} and one `'],
])('styles only declared flags and closed code spans in the description %s', (description, expected) => {
  expect(renderDescription(description)).toBe(expected);
});

test('styles the flags and the placeholders of a usage line separately', () => {
  const usage = [{ command: 'app', arguments: 'add --user <name> [-v [n]] FILE...' }];
  expect(renderHelp({ ...describeCommand({ name: 'app' }), usage }, SETTINGS)).toBe(
    'Usage: app add {flag --user} {placeholder <name>} {placeholder [}{placeholder {flag -v}}{placeholder  [n]]} {placeholder FILE...}',
  );
});

test('styles a positional as a placeholder in both the usage line and its row', () => {
  const command = describeCommand({ name: 'app', positionals: [{ name: 'file', help: 'Input' }] });
  expect(renderHelp(command, SETTINGS)).toBe(
    'Usage: app {placeholder [file]}\n\nPositionals:\n  {placeholder [file]}  Input',
  );
});

test('gives an ANSI colour in the description precedence over the flag colour of the theme', () => {
  const theme = new HelpTheme({ flag: style({ fg: 'cyan', bold: true }) });
  expect(renderDescription('\x1b[31mNo --cache\x1b[39m', { color: true, theme })).toBe(
    '\x1b[31mNo \x1b[39m\x1b[1m\x1b[36m\x1b[31m--cache\x1b[39m\x1b[22m\x1b[39m',
  );
});

test('ignores the textTransform of the code style, so highlighting changes no character', () => {
  const toUpperCase = text => text.toUpperCase();
  const theme = new HelpTheme({
    commandHelp: style({ textTransform: text => `${text}!` }),
    code: style({ bold: true, textTransform: toUpperCase }),
  });
  expect(stripAnsi(renderDescription('Run `ls` now', { color: true, theme }))).toBe('Run `ls` now!');
});

test('does not call the flag, code and link styles when colour is off', () => {
  const spy = vi.fn(String);
  expect(renderDescription('`a` --cache http://b', { theme: new HelpTheme({ flag: spy, code: spy, link: spy }) })).toBe(
    '`a` --cache http://b',
  );
  expect(spy).not.toHaveBeenCalled();
});

test('falls back from the command slot to col1, and from the border slot to separator', () => {
  const help = describeCommand({ name: 'app', commands: [{ name: 'run', description: 'As `ls`' }] });
  expect(renderHelp(help, { color: true, theme: createTaggingTheme('col1') })).toMatch(
    /\n {2}\{col1 run\} {2}As `ls`$/,
  );
  expect(createTaggingTheme('separator').border('|')).toBe('{separator |}');
});

test.each(['dark', 'light', 'neutral', 'mono'])(
  'defines the command, flag, code, link, match and border styles in the preset %s',
  presetName => {
    for (const slot of ['command', 'flag', 'code', 'link', 'match', 'border']) {
      expect(HelpTheme[presetName]()[slot]('x')).not.toBe('x');
      expect(HelpTheme[presetName]()[slot]('x')).toMatch(/^(\x1b\[[\d;]+m)+x(\x1b\[\d+m)+$/);
    }
  },
);
