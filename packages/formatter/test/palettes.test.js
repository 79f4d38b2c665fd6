import { HelpFormatter, HelpTheme } from 'colonnade';
import { describeCommand, renderHelp, toSvg } from 'colonnade/parse-args';
import * as fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { getFastCheckParameters } from '../../../test/helpers/text.js';

const FORCE_COLOR_BY_DEPTH = { 16: '1', 256: '2', rgb: '3' };
const SLOT_BY_ROLE = {
  accent: 'col1',
  value: 'placeholder',
  heading: 'heading',
  muted: 'hint',
  warning: 'deprecated',
  error: 'error',
};
const PROSE_SLOTS = ['commandHelp', 'col2', 'epilog'];

/** Returns the SGR parameters of the foreground colour that `applyStyle` sets, or `2` for dim. */
const findColorCode = applyStyle => /\x1b\[(38;[\d;]+|[39][0-7]|2)m/.exec(applyStyle('x'))?.[1];
function listRoleColors(depth, theme) {
  vi.stubEnv('FORCE_COLOR', FORCE_COLOR_BY_DEPTH[depth]);
  return Object.values(SLOT_BY_ROLE).map(slot => findColorCode(theme[slot]));
}
const listHues = colors => colors.map(color => (color === '2' ? 'dim' : Number(color) % 10));

test('styles every slot except the prose slots from only accent and value', () => {
  const theme = HelpTheme.fromPalette({ accent: '#0088ff', value: 'green' });
  expect(Object.keys(theme).filter(slot => theme[slot]('x') === 'x')).toEqual(PROSE_SLOTS);
  expect(listRoleColors('rgb', theme)).toEqual(['38;2;0;136;255', '32', '38;2;0;136;255', '2', '35', '31']);
  expect(listRoleColors(256, theme)).toEqual(['38;5;33', '32', '38;5;33', '2', '35', '31']);
  expect(listRoleColors(16, theme)).toEqual(['36', '32', '36', '2', '35', '31']);
});

test('keeps similar colours distinct when they are reduced to 256 and 16 colours', () => {
  const theme = HelpTheme.fromPalette({
    accent: '#5f87ff',
    value: '#6088fe',
    heading: 75,
    muted: '#5f86fd',
    warning: 'yellow',
  });
  expect(listRoleColors(256, theme)).toEqual(['38;5;69', '38;5;68', '38;5;75', '38;5;63', '33', '31']);
  expect(listRoleColors(16, theme)).toEqual(['94', '95', '96', '2', '33', '31']);
});

test('changes the default warning colour when accent reduces to the same hue', () => {
  expect(listRoleColors(16, HelpTheme.fromPalette({ accent: '#ff66ee', value: 'green' }))).toEqual([
    '95',
    '32',
    '95',
    '2',
    '33',
    '31',
  ]);
});

test('keeps any six non-grey colours distinct at 256 and 16 colours', async () => {
  const isColorful = rgb => Math.max(...rgb) - Math.min(...rgb) > 16;
  const hexColors = fc
    .uint8Array({ minLength: 3, maxLength: 3 })
    .filter(isColorful)
    .map(rgb => `#${Buffer.from(rgb).toString('hex')}`);
  await fc.assert(
    fc.property(fc.uniqueArray(hexColors, { minLength: 6, maxLength: 6 }), colors => {
      const theme = HelpTheme.fromPalette(
        Object.fromEntries(Object.keys(SLOT_BY_ROLE).map((role, index) => [role, colors[index]])),
      );
      expect([new Set(listRoleColors(256, theme)).size, new Set(listHues(listRoleColors(16, theme))).size]).toEqual([
        6, 6,
      ]);
    }),
    getFastCheckParameters(100),
  );
});

test('writes no escape code for a palette theme when color is false', () => {
  const formatter = new HelpFormatter({ theme: HelpTheme.fromPalette({ accent: 33, value: 34 }), color: false });
  formatter.writeUsage('app');
  expect(formatter.toString()).toBe('Usage: app\n');
});

test.each([
  [{ accent: 'cyan' }, 'palette.value must be a Color name'],
  [
    { accent: 'cyan', value: 'green', muted: '#888' },
    `palette.muted must be a Color name, a number from 0 to 255, '#rrggbb' or [r, g, b], got "#888"`,
  ],
  [{ accent: 'cyan', value: 'green', headings: 'red' }, 'palette.headings is unknown'],
  ['nord', 'palette must be an object, got "nord"'],
])('rejects the invalid palette %j', (palette, expectedMessage) => {
  expect(() => HelpTheme.fromPalette(palette)).toThrow(expectedMessage);
});

/** Returns the WCAG 2 contrast ratio of two `#rrggbb` colours. */
function computeContrastRatio(...colors) {
  const toLinear = channel => (channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4);
  const computeLuminance = hex =>
    [0.2126, 0.7152, 0.0722].reduce(
      (sum, weight, index) => sum + weight * toLinear(Buffer.from(hex.slice(1), 'hex')[index] / 255),
      0,
    );
  const [dark, light] = colors.map(computeLuminance).sort((a, b) => a - b);
  return (light + 0.05) / (dark + 0.05);
}

describe.each([
  ['nord', '#2e3440'],
  ['dracula', '#282a36'],
  ['gruvbox', '#282828'],
  ['catppuccin', '#1e1e2e'],
  ['solarized-dark', '#002b36'],
  ['solarized-light', '#fdf6e3'],
])('the built-in palette %s', (name, background) => {
  const theme = HelpTheme.named(name);
  const MUTED_SLOTS = ['hint', 'separator', 'border', 'aliasSecondary'];

  test.each(['rgb', 256])('meets the minimum contrast ratio in every slot at the colour depth %s', depth => {
    vi.stubEnv('FORCE_COLOR', FORCE_COLOR_BY_DEPTH[depth]);
    for (const [slot, applyStyle] of Object.entries(theme)) {
      const fills = toSvg(applyStyle('x'), { background: name }).match(/(?<=fill=")#\w+/g);
      expect(fills[0]).toBe(background);
      expect(computeContrastRatio(fills.at(-1), background), slot).toBeGreaterThanOrEqual(
        MUTED_SLOTS.includes(slot) ? 3 : 4.5,
      );
    }
  });

  test('gives the six roles distinct colours at each colour depth', () => {
    const distinctColorCounts = [
      listRoleColors('rgb', theme),
      listRoleColors(256, theme),
      listHues(listRoleColors(16, theme)),
    ].map(colors => new Set(colors).size);
    expect(distinctColorCounts).toEqual([6, 6, 6]);
  });
});

test.each(['dark', 'mono', 'auto', 'none', 'nord'])(
  'resolves the theme name %s in formatter settings, stored JSON and COLONNADE_THEME',
  name => {
    const heading = `${HelpTheme.named(name).heading('Usage:')} `;
    const formatter = new HelpFormatter({ theme: name, color: true });
    formatter.writeUsage('app');
    const storedJson = JSON.stringify(describeCommand({ name: 'app' }, { settings: { theme: name } }));
    const pages = [formatter.toString(), renderHelp(JSON.parse(storedJson), { color: true })];
    vi.stubEnv('COLONNADE_THEME', name);
    pages.push(renderHelp(describeCommand({ name: 'app' }), { theme: 'light', color: true }));
    expect(pages.map(page => page.slice(0, heading.length))).toEqual([heading, heading, heading]);
  },
);

test('lists the known theme names in the error for an unknown one', () => {
  const names =
    'dark, light, neutral, mono, nord, dracula, gruvbox, catppuccin, solarized-dark, solarized-light, auto, none';
  expect(() => HelpTheme.named('toString')).toThrow(`theme name must be one of ${names}, got "toString"`);
  expect(() => new HelpFormatter({ theme: 'Nord' })).toThrow(
    `theme must be a HelpTheme, or one of the names ${names}, got "Nord"`,
  );
});
