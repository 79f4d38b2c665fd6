// Tests a width that is set on the parser, on a 50-column terminal and in a pipe.
import { expect, test } from 'vitest';
import { createTempDirectory, hasTerminal, runInTerminal, YARGS_IMPORTS } from '../helpers/process.js';

const { writeTempFile } = createTempDirectory();
const SETTINGS = "{ footer: 'x'.repeat(200), ...JSON.parse(process.env.SETTINGS ?? '{}') }";
const buildYargsSource = (version, width) =>
  `(await import('colonnade/yargs')).withHelp((${YARGS_IMPORTS[version]})(['--help']), ${SETTINGS}).wrap(${width}).parse();`;
const buildCommanderSource = width =>
  `(await import('colonnade/commander')).withHelp(new (await import('commander14')).Command(), ${SETTINGS})
     .configureHelp({ helpWidth: ${width} }).help();`;

test.skipIf(!hasTerminal).each([
  ['.wrap(120)', buildYargsSource(18, 120), {}, [50, 120]],
  ['.wrap(null)', buildYargsSource(16, null), {}, [50, 200]],
  ['.wrap(40)', buildYargsSource(18, 40), {}, [40, 40]],
  ['helpWidth', buildCommanderSource(120), {}, [50, 120]],
  ['the width setting', buildCommanderSource(120), { SETTINGS: '{"width": 100}' }, [100, 100]],
  ['COLONNADE_WIDTH', buildYargsSource(18, 120), { COLONNADE_WIDTH: '70' }, [70, 70]],
  ['YARGS_DISABLE_WRAP', buildYargsSource(18, 120), { YARGS_DISABLE_WRAP: '1' }, [200, 200]],
])(
  'wraps at the expected widths on a 50-column terminal and in a pipe, given %s',
  (_, program, env, expectedWidths) => {
    const command = `${process.execPath} ${writeTempFile('app.mjs', program)}`;
    expect(
      [command, `${command} | cat`].map(commandLine => /x{2,}/.exec(runInTerminal(commandLine, env))[0].length),
    ).toEqual(expectedWidths);
  },
);
