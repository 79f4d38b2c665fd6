import { stripAnsi } from 'colonnade';
import { describeCommand, HelpTheme, renderHelp, toMarkdown } from 'colonnade/parse-args';
import { describe, expect, test, vi } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';
import { dedentPage } from '../../../test/helpers/text.js';

const app = {
  options: { unit: { value: 'u', choices: ['hour', 'day'], text: 'The step' } },
  commands: { sync: { text: 'Upload notes' } },
  config: { description: 'Keep notes.' },
};
const PLAIN = { theme: 'none', color: true, width: 60 };
const FRAMED = { ...PLAIN, frame: 'rounded' };

describe.each(ADAPTERS)('frames on $name', ({ runProgram, getStdout, readHelpTree }) => {
  test('draws a frame around each section of a page', async () => {
    expect(await getStdout(app, '--help', { ...FRAMED, footer: 'Bye' })).toBe(dedentPage`
      Usage: app [options] [command]

        Keep notes.

      ╭─ Options ────────────────────────────────────────────────╮
      │     --unit <u>  The step [choices: hour, day]            │
      │ -h, --help      Show help                                │
      ╰──────────────────────────────────────────────────────────╯
      ╭─ Commands ───────────────────────────────────────────────╮
      │ sync  Upload notes                                       │
      ╰──────────────────────────────────────────────────────────╯

      Bye
    `);
  });

  test('draws frames around linear lists at width 40, and no frames at width 39', async () => {
    expect(await getStdout(app, '--help', { ...FRAMED, width: 40, col2MinWidth: 35 })).toBe(dedentPage`
      Usage: app [options] [command]

        Keep notes.

      ╭─ Options ────────────────────────────╮
      │ --unit <u>                           │
      │    The step [choices: hour, day]     │
      │ -h, --help                           │
      │    Show help                         │
      ╰──────────────────────────────────────╯
      ╭─ Commands ───────────────────────────╮
      │ sync                                 │
      │    Upload notes                      │
      ╰──────────────────────────────────────╯
    `);
    expect(await getStdout(app, '--help', { ...FRAMED, width: 39 })).toBe(
      await getStdout(app, '--help', { ...PLAIN, width: 39 }),
    );
  });

  test('draws a frame around the message of a brief error', async () => {
    expect(
      (await runProgram(app, '--unit two-and-a-half-hours', { ...FRAMED, errors: 'brief', width: 40 })).stderr,
    ).toBe(dedentPage`
      Usage: app [options] [command]
      Run 'app --help' for help.

      ╭─ Error ──────────────────────────────╮
      │ Invalid value two-and-a-half-hours   │
      │ for --unit                           │
      │ Choices: hour, day                   │
      ╰──────────────────────────────────────╯
    `);
  });

  test('draws a frame around the results of help --find', async () => {
    expect(
      await getStdout(app, 'help --find upload', { ...FRAMED, helpCommand: true, frame: 'ascii', width: 45 }),
    ).toBe(dedentPage`
      +- app -------------------------------------+
      | sync  Upload notes                        |
      +-------------------------------------------+
    `);
  });

  test('draws no frame in piped output, even with FORCE_COLOR, or in a Markdown export', async () => {
    vi.stubEnv('FORCE_COLOR', '1');
    const settings = { frame: 'rounded', errors: 'brief' };
    const texts = [await getStdout(app, '--help', settings), (await runProgram(app, '--unit x', settings)).stderr];
    const markdown = toMarkdown(await readHelpTree(app, FRAMED));
    expect(stripAnsi(texts[0])).toContain('\nCommands:\n  sync  Upload notes');
    expect(stripAnsi(texts[1])).toContain('\nError: Invalid value x for --unit\nChoices: hour, day');
    expect(markdown).toContain('\n## Commands\n\n- [`sync`](#app-sync): Upload notes\n');
    expect([...texts, markdown].join()).not.toMatch(/[─│]/);
  });
});

test('draws a frame around examples without wrapping a long command', () => {
  const examples = [
    ['app sync', 'Upload'],
    ['app sync --to a-server-with-a-long-name', 'Upload elsewhere'],
  ];
  expect(renderHelp(describeCommand({ name: 'app', examples }), { ...FRAMED, width: 40 })).toBe(dedentPage`
    Usage: app

    ╭─ Examples ───────────────────────────╮
    │ Upload                               │
    │   $ app sync                         │
    │                                      │
    │ Upload elsewhere                     │
    │   $ app sync --to a-server-with-a-long-name
    ╰──────────────────────────────────────╯
  `);
});

test.each([
  ['panels', 'none', '╭'],
  ['panels', 'ascii', '╭'],
  ['tabular', 'square', 'O'],
  ['linear', 'square', 'O'],
  ['boxes', 'square', '┌'],
])('selects the frame for COLONNADE_LAYOUT=%s and the setting frame: %s', (layout, frame, expectedFirstCharacter) => {
  vi.stubEnv('COLONNADE_LAYOUT', layout);
  const command = describeCommand({ name: 'app', options: { all: { type: 'boolean' } } });
  expect(renderHelp(command, { ...PLAIN, width: undefined, frame }).split('\n')[2][0]).toBe(expectedFirstCharacter);
  expect(renderHelp(command, { frame }).split('\n')[2][0]).toBe('O');
});

describe.each([
  ...ADAPTERS.map(({ name, getStdout }) => ({ name, renderPage: () => getStdout(app, '--help', FRAMED) })),
  {
    name: 'parseArgs',
    renderPage: () => renderHelp(describeCommand({ name: 'app', examples: ['app'] }), { ...FRAMED, width: undefined }),
  },
])('frame characters on $name', ({ renderPage }) => {
  test.each([
    [{ TERM: 'dumb' }, '+'],
    [{ LANG: 'C' }, '+'],
    [{ LANG: 'en_US.ISO-8859-1' }, '+'],
    [{ LC_ALL: 'POSIX' }, '+'],
    [{ LC_CTYPE: 'C' }, '+'],
    [{ LANG: 'C', LC_CTYPE: 'UTF-8' }, '╭'],
    [{ LC_CTYPE: 'C', LC_ALL: 'en_US.utf8' }, '╭'],
    [{ LANG: '' }, '╭'],
  ])('selects the corner character for the environment %j: %s', async (envVars, expectedCorner) => {
    for (const [name, value] of Object.entries(envVars)) vi.stubEnv(name, value);
    expect((await renderPage()).match(/^[+╭]/m)[0]).toBe(expectedCorner);
  });
});

describe.each(ADAPTERS)('the frame of a brief error on $name', ({ runProgram }) => {
  const theme = new HelpTheme({ error: text => `\x1b[31m${text}\x1b[39m` });
  const renderErrorFrame = async line => {
    const program = { ...app, commands: { 'sync <to>': {} } };
    const { stderr } = await runProgram(program, line, { ...FRAMED, width: 40, theme, errors: 'brief' });
    return stderr
      .slice(stderr.indexOf('\n\n') + 2)
      .replaceAll('\x1b[31m', '{')
      .replaceAll('\x1b[39m', '}');
  };

  test('applies the error style to the frame and to the offending value', async () => {
    expect(await renderErrorFrame('sync x --unit value')).toBe(dedentPage`
      {╭─} {Error} {──────────────────────────────╮}
      {│} Invalid value {value} for --unit       {│}
      {│} Choices: hour, day                   {│}
      {╰──────────────────────────────────────╯}
    `);
  });

  test.each([
    ['sync', 'Missing {<to>}'],
    ['sync --nope x', 'Unknown option {--nope}'],
  ])('applies the error style to the missing or unknown argument for %s', async (line, message) => {
    expect(await renderErrorFrame(line)).toContain(message);
  });
});
