import { describeCommand, renderHelp, toMan, toMarkdown } from 'colonnade/parse-args';
import { describe, expect, test } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';
import { dedentPage } from '../../../test/helpers/text.js';

const header = 'Acme 2.1, by $0';
const app = { commands: { run: {} }, options: { unit: { value: 'name', choices: ['hour'] } } };

describe.each(ADAPTERS)('the header setting on $name', ({ getStdout, runProgram, readHelpTree }) => {
  test('prints the header at the top of every page, also after a JSON round trip', async () => {
    expect(await getStdout({}, '--help', { header })).toBe(dedentPage`
      Acme 2.1, by app

      Usage: app [options]

      Options:
        -h, --help  Show help
    `);
    expect(await getStdout(app, 'run --help', { header })).toMatch(/^Acme 2.1, by app\n\nUsage: app run/);
    expect(renderHelp(JSON.parse(JSON.stringify(await readHelpTree(app, { header }))))).toMatch(/^Acme/);
  });

  test("prints a header from config.settings only on that command's page", async () => {
    const appWithHeader = { ...app, config: { settings: { header } } };
    expect(
      [await getStdout(appWithHeader, '--help'), await getStdout(appWithHeader, 'run --help')].map(text =>
        text.slice(0, 5),
      ),
    ).toEqual(['Acme ', 'Usage']);
  });

  test('omits the header from a concise page, a brief error and the Markdown and man exports', async () => {
    expect(await getStdout({}, '-h', { header, conciseHelp: true })).toBe(await getStdout({}, '--help'));
    expect(await getStdout({ epilog: 'End' }, '-h', { header, conciseHelp: true })).toMatch(/^Usage.*see more\.$/s);
    expect((await runProgram(app, '--unit day', { header, errors: 'brief' })).stderr).toMatch(/^Usage: /);
    const help = await readHelpTree(app, { header });
    expect(toMarkdown(help) + toMan(help)).not.toContain('Acme');
  });
});

test('prints a logo header unwrapped above the frames of a narrow page', () => {
  const logo = `${'█▀█ '.repeat(11)}█\n${'█▄█ '.repeat(11)}█`;
  const command = describeCommand(
    { name: 'app', examples: ['app'] },
    { settings: { header: `\n${logo.replace(/^/gm, '      ')}\n` } },
  );
  const text = renderHelp(command, { width: 40, frame: 'ascii', color: true, theme: 'none' });
  expect(text.split('\n\n').slice(0, 2)).toEqual([logo, 'Usage: app']);
});

test('rejects a non-string header and names the setting', () => {
  expect(() => describeCommand({ name: 'app' }, { settings: { header: 1 } })).toThrow(
    'config.settings.header must be a string',
  );
});
