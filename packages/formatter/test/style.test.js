import { Color, HelpTheme, style } from 'colonnade';
import { expect, test, vi } from 'vitest';

const getOpeningCodes = applyStyle =>
  [
    ...applyStyle('x')
      .split('x')[0]
      .matchAll(/\[([\d;]+)m/g),
  ]
    .map(([, code]) => code)
    .sort()
    .join(' ');

test('writes the SGR code of each enabled attribute, and applies textTransform', () => {
  const names = ['bold', 'dim', 'italic', 'underline', 'overline', 'blink', 'reverse', 'strikethrough'];
  expect(names.map(name => getOpeningCodes(style({ [name]: true })))).toEqual([
    '1',
    '2',
    '3',
    '4',
    '53',
    '5',
    '7',
    '9',
  ]);
  expect(style({ bold: false, textTransform: text => `(${text})` })('x')).toBe('(x)');
});

test.each([
  [{ COLORTERM: 'truecolor' }, '38;2;255;135;0 48;5;21'],
  [{ TERM: 'xterm-256color' }, '38;5;208 48;5;21'],
  [{ TERM: 'xterm' }, '104 33'],
  [{ FORCE_COLOR: '3' }, '38;2;255;135;0 48;5;21'],
])('reduces colours to the depth that the environment %j supports', (envVars, expectedCodes) => {
  for (const [name, value] of Object.entries({ TERM: '', WT_SESSION: '', ...envVars })) vi.stubEnv(name, value);
  expect(getOpeningCodes(style({ fg: '#ff8700', bg: 21 }))).toBe(expectedCodes);
});

test.each([
  ['#6a9955', '32'],
  ['#5f87af', '34'],
  ['#ce9178', '91'],
  ['#b48ead', '95'],
  ['#2aa198', '36'],
  ['#b58900', '33'],
  ['#4c566a', '90'],
  ['#d8dee9', '37'],
  ['#101010', '30'],
  [108, '92'],
])('preserves the hue of %s when reducing it to 16 colours', (fg, expectedCode) => {
  for (const name of ['TERM', 'WT_SESSION']) vi.stubEnv(name, '');
  expect(getOpeningCodes(style({ fg }))).toBe(expectedCode);
});

test.each([
  ['10.0.19045', '38;2;255;135;0'],
  ['10.0.14931', '38;2;255;135;0'],
  ['10.0.14393', '33'],
  ['6.3.9600', '33'],
])('writes #ff8700 on the console of Windows %s as %s', async (release, expectedCodes) => {
  // The engine caches `os.release()`, so each case imports a new module instance.
  vi.resetModules();
  const engine = await import('../src/index.ts');
  for (const name of ['TERM', 'WT_SESSION']) vi.stubEnv(name, '');
  const spies = [
    vi.spyOn(process, 'platform', 'get').mockReturnValue('win32'),
    vi.spyOn(process.getBuiltinModule('node:os'), 'release').mockReturnValue(release),
  ];
  const actualCodes = getOpeningCodes(engine.style({ fg: '#ff8700' }));
  for (const spy of spies) spy.mockRestore();
  expect(actualCodes).toBe(expectedCodes);
});

test('maps the colour indexes 0 to 15 to the named colours on a 16-colour terminal', () => {
  for (const name of ['TERM', 'WT_SESSION']) vi.stubEnv(name, '');
  for (const [index, name] of Object.keys(Color).slice(0, 16).entries())
    expect(style({ fg: index })('x')).toBe(style({ fg: name })('x'));
});

test("uses cloup's colours in the dark and light themes", () => {
  const slots = ['invokedCommand', 'col1', 'heading', 'constraint', 'alias', 'aliasSecondary'];
  expect(slots.map(slot => getOpeningCodes(HelpTheme.dark()[slot]))).toEqual(['93', '93', '1 97', '35', '33', '37']);
  expect(slots.map(slot => getOpeningCodes(HelpTheme.light()[slot]))).toEqual(['33', '33', '94', '31', '', '']);
});

test('uses only bold, dim and underline in the mono theme', () => {
  expect(
    new Set(Object.values(HelpTheme.mono()).flatMap(applyStyle => getOpeningCodes(applyStyle).split(' '))),
  ).toEqual(new Set(['', '1', '2', '4']));
});

test.each([
  ['15;0', 'neutral'],
  ['7;default', 'neutral'],
  [undefined, 'neutral'],
])('resolves HelpTheme.auto() with COLORFGBG=%s to the theme %s', (value, presetName) => {
  vi.stubEnv('COLORFGBG', value);
  expect(Object.values(HelpTheme.auto()).map(getOpeningCodes)).toEqual(
    Object.values(HelpTheme[presetName]()).map(getOpeningCodes),
  );
});

test('rejects mutation of a theme, and resolves fallback slots again in with()', () => {
  const [red, blue] = [style({ fg: 'red' }), style({ fg: 'blue' })];
  const baseTheme = new HelpTheme({ alias: red, heading: red });
  const derivedTheme = baseTheme.with({ alias: blue, heading: undefined });
  expect([baseTheme.aliasSecondary, derivedTheme.aliasSecondary, derivedTheme.heading, derivedTheme.col1('x')]).toEqual(
    [red, blue, red, 'x'],
  );
  expect(() => Object.assign(baseTheme, { heading: blue })).toThrow(TypeError);
});

test.each([
  [
    () => style({ fg: 'pink' }),
    `style.fg must be a Color name, a number from 0 to 255, '#rrggbb' or [r, g, b], got "pink"`,
  ],
  [() => style({ bg: 256 }), `style.bg must be a Color name, a number from 0 to 255, '#rrggbb' or [r, g, b], got 256`],
  [() => new HelpTheme({ col1: 'red' }), 'theme.col1 must be a function, got "red"'],
  [() => HelpTheme.dark().with({ headings: String }), 'theme.headings is unknown'],
])('rejects an invalid style or theme with the message $1', (call, expectedMessage) => {
  expect(call).toThrow(expectedMessage);
});
