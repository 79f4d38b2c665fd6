// Theme selection for a dark, a light and an unknown terminal background.
import { describeCommand, HelpFormatter, HelpTheme, renderHelp } from 'colonnade/parse-args';
import { describe, expect, test, vi } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';

const COLORFGBG_BY_BACKGROUND = { dark: '15;0', light: '0;15', unknown: '' };
const YELLOW_OR_WHITE = /\x1b\[[39][37]m/;

function renderWithEngine(settings) {
  const formatter = new HelpFormatter({ theme: 'auto', ...settings });
  formatter.writeUsage('app');
  formatter.writeSection({ heading: 'Options', definitions: [['--out', 'Where']] });
  return formatter.toString();
}

const APP = {
  options: { out: { value: 'dir', default: 'x', text: 'See `ls`' } },
  commands: { run: { aliases: ['r'] } },
};
const ADAPTER_RENDERERS = [
  ...ADAPTERS.map(({ name, getStdout }) => ({ name, renderPage: settings => getStdout(APP, '--help', settings) })),
  {
    name: 'parseArgs',
    renderPage: settings =>
      renderHelp(describeCommand({ name: 'app', options: { out: { type: 'string' } } }), settings),
  },
];

async function renderOnBackground(background, renderPage, theme) {
  vi.stubEnv('COLORFGBG', COLORFGBG_BY_BACKGROUND[background]);
  return renderPage({ color: true, ...(theme && { theme }) });
}

describe.each([{ name: 'the engine', renderPage: renderWithEngine }, ...ADAPTER_RENDERERS])(
  'theme selection by background on $name',
  ({ renderPage }) => {
    test('uses no yellow or white in the auto theme on a light background', async () => {
      const output = await renderOnBackground('light', renderPage);
      expect(output).toContain('\x1b[34m');
      expect(output).not.toMatch(YELLOW_OR_WHITE);
      expect(await renderOnBackground('light', renderPage, 'light')).toMatch(YELLOW_OR_WHITE);
    });

    test('uses no yellow or white in the auto theme on a dark background, since COLORFGBG may be stale', async () => {
      const output = await renderOnBackground('dark', renderPage);
      expect(output).toBe(await renderOnBackground('dark', renderPage, 'neutral'));
      expect(output).toContain('\x1b[1m\x1b[36mapp');
      expect(output).not.toMatch(YELLOW_OR_WHITE);
    });

    const themePair = { dark: 'nord', light: HelpTheme.mono() };
    test.each([
      ['nord', 'light', 'neutral'],
      ['nord', 'dark', 'nord'],
      ['nord', 'unknown', 'nord'],
      [{ ...themePair, unknown: 'neutral' }, 'unknown', 'neutral'],
      [{ ...themePair, unknown: 'neutral' }, 'dark', 'nord'],
      ['solarized-light', 'dark', 'neutral'],
      ['solarized-light', 'light', 'solarized-light'],
      ['solarized-light', 'unknown', 'solarized-light'],
      [themePair, 'dark', 'nord'],
      [themePair, 'light', 'mono'],
      [themePair, 'unknown', 'nord'],
    ])('resolves the theme %j on a %s background to %s', async (theme, background, expectedTheme) => {
      expect(await renderOnBackground(background, renderPage, theme)).toBe(
        await renderOnBackground('unknown', renderPage, HelpTheme.named(expectedTheme)),
      );
    });
  },
);

test.each(ADAPTER_RENDERERS)(
  'uses the theme in COLONNADE_THEME regardless of the background on $name',
  async ({ renderPage }) => {
    const nord = await renderOnBackground('dark', renderPage, 'nord');
    vi.stubEnv('COLONNADE_THEME', 'nord');
    expect(await renderOnBackground('light', renderPage, 'mono')).toBe(nord);
  },
);

test('keeps a pair of theme names through a JSON round trip', async () => {
  const command = describeCommand({ name: 'app' }, { settings: { theme: { dark: 'nord', light: 'mono' } } });
  const renderPage = settings => renderHelp(JSON.parse(JSON.stringify(command)), settings);
  expect(await renderOnBackground('light', renderPage)).toBe(await renderOnBackground('light', renderPage, 'mono'));
});

test.each([
  [{ dark: 'nord' }, 'settings.theme.light must be a HelpTheme, or one of the names'],
  [{ dark: 'nrod', light: 'mono' }, 'settings.theme.dark must be a HelpTheme, or one of the names'],
])('rejects the invalid theme pair %j', (theme, message) => {
  expect(() => new HelpFormatter({ theme })).toThrow(message);
});
