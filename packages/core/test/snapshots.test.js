// With an explicit `width`, the output of `renderHelp` does not depend on the environment.
import { describeCommand, renderHelp, stripAnsi } from 'colonnade/parse-args';
import { describe, expect, test, vi } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';

const ENV_VARS = {
  COLONNADE_WIDTH: '30',
  COLONNADE_LAYOUT: 'linear',
  COLONNADE_THEME: 'mono',
  COLORFGBG: '0;15',
  COLUMNS: '20',
  FORCE_COLOR: '2',
  LANG: 'C',
  TERM: 'dumb',
  YARGS_DISABLE_WRAP: '1',
};
const LONG_DESCRIPTION = 'A text that is long enough to be wrapped at any of the widths that are tried here';

function setEnvVars() {
  for (const [name, value] of Object.entries(ENV_VARS)) vi.stubEnv(name, value);
}

describe.each([
  ...ADAPTERS.map(({ name, readHelpTree }) => ({
    name,
    readTree: () => readHelpTree({ options: { out: { text: LONG_DESCRIPTION } } }),
  })),
  {
    name: 'parseArgs',
    readTree: () => describeCommand({ name: 'app', options: { out: { type: 'string', help: LONG_DESCRIPTION } } }),
  },
])('renderHelp and the environment on $name', ({ readTree }) => {
  test.each([{}, { color: true }, { color: true, theme: 'nord', frame: 'rounded' }])(
    'ignores environment variables when width is set together with %j',
    async settings => {
      const command = await readTree();
      const expected = renderHelp(command, { ...settings, width: 60 });
      setEnvVars();
      expect(renderHelp(command, { ...settings, width: 60 })).toBe(expected);
    },
  );

  test("applies environment variables when width is unset or color is 'auto'", async () => {
    const command = await readTree();
    setEnvVars();
    const getMaxLineLength = settings =>
      Math.max(
        ...stripAnsi(renderHelp(command, settings))
          .split('\n')
          .map(line => line.length),
      );
    expect(Math.max(getMaxLineLength({}), getMaxLineLength({ width: 60, color: 'auto' }))).toBeLessThanOrEqual(30);
  });
});

test('writes the colours of the nord palette as 24-bit codes when width is set', () => {
  expect(renderHelp(describeCommand({ name: 'app' }), { width: 60, color: true, theme: 'nord' })).toContain(
    '\x1b[38;2;136;192;208m',
  );
});
