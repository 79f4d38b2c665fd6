// Tests the end user's colour flags and locale, in real processes on a pseudo-terminal.
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { createTempDirectory, hasTerminal, ROOT, runInTerminal, runNode, YARGS_IMPORTS } from '../helpers/process.js';

const { writeTempFile } = createTempDirectory();

/**
 * Each program reads its settings from the environment variable SETTINGS, and the declaration of its colour option from
 * KIND and NAME.
 */
const PREAMBLE = `const settings = { errors: 'brief', helpCommand: true, ...JSON.parse(process.env.SETTINGS ?? '{}') };
  const { KIND, NAME = 'color' } = process.env;
  const choices = { when: ['always', 'never', 'auto'], paint: ['red', 'green'] }[KIND];`;

const buildYargsSource = yargsImport => `import { withHelp } from 'colonnade/yargs'; ${PREAMBLE}
  const y = withHelp((${yargsImport})(process.argv.slice(2)), settings).command('run', 'Run').strict();
  if (KIND) y.option(NAME, { alias: 'c', type: choices ? 'string' : 'boolean', choices });
  y.parse();`;

const buildCommanderSource =
  major => `import { withHelp } from 'colonnade/commander'; import { Command, Option } from 'commander${major}'; ${PREAMBLE}
  const app = withHelp(new Command(), settings);
  if (KIND) app.addOption(choices ? new Option('-c, --' + NAME + ' <value>').choices(choices) : new Option('-c, --' + NAME));
  app.command('run').parent.parse();`;

const PARSE_ARGS_SOURCE = `import { describeCommand, renderHelp } from 'colonnade/parse-args'; ${PREAMBLE}
  const options = { help: { type: 'boolean' }, ...(KIND && { [NAME]: { short: 'c', type: choices ? 'string' : 'boolean', choices } }) };
  console.log(renderHelp(describeCommand({ name: 'app', options }, { settings }), { color: settings.color ?? 'auto' }));`;

const PROGRAMS = [
  ...[16, '17 CommonJS', 18].map(version => [`yargs ${version}`, buildYargsSource(YARGS_IMPORTS[version])]),
  ...[9, 14, 15].map(major => [`commander ${major}`, buildCommanderSource(major)]),
  ['parseArgs', PARSE_ARGS_SOURCE],
];

describe.skipIf(!hasTerminal).each(PROGRAMS)('colour flags and frames on %s', (name, source) => {
  const command = `${process.execPath} ${writeTempFile(`${name.replaceAll(' ', '-')}.mjs`, source)}`;

  test.each([
    ['--help', {}, true],
    ['--help', { TERM: 'alacritty' }, true],
    ['--nope', { TERM: 'foot', CI: '1' }, true],
    ['--no-color --help', {}, false],
    ['run --help --no-colours', { FORCE_COLOR: '1' }, false],
    ['--no-color --nope', {}, false],
    ['--no-color help --all', { KIND: 'switch', NAME: 'no-color' }, false],
    ['-c --help', { KIND: 'switch', NAME: 'no-color' }, false],
    ['--no-color --help', { SETTINGS: '{"color": true}' }, true],
    ['--help -- --no-color', {}, true],
    ['--color --help | cat', {}, false],
    ['--color run --help | cat', { KIND: 'switch', NO_COLOR: '1' }, true],
    ['-c --nope 2>&1 | cat', { KIND: 'switch', NAME: 'colour' }, true],
    ['--color --help', { KIND: 'switch', SETTINGS: '{"color": false}' }, false],
    ['--color=always --help | cat', { KIND: 'when' }, true],
    ['--colors never --help', { KIND: 'when', NAME: 'colors' }, false],
    ['--color=never --color=auto --help', { KIND: 'when' }, true],
    ['--color=auto --help | cat', { KIND: 'when' }, false],
    ['--color=red --help | cat', { KIND: 'paint' }, false],
  ])('prints colour for %s with the environment %j: %s', (args, env, hasColor) => {
    const output = runInTerminal(`${command} ${args}`, env);
    expect(output).toMatch(/Usage|Commands/);
    expect(output.includes('\x1b[')).toBe(hasColor);
  });

  test.each([
    ['--help', {}, '╭'],
    ['--no-color --help', {}, '╭'],
    ['--help', { TERM: 'dumb' }, '+'],
    ['--nope', { LANG: 'C' }, '+'],
    ['--color --help | cat', { KIND: 'switch' }, undefined],
  ])('selects the frame corner for %s with the environment %j: %s', (args, env, expectedCorner) => {
    const output = runInTerminal(`${command} ${args}`, { SETTINGS: '{"frame": "rounded"}', ...env });
    expect(output.match(/╭|\+(?=-)/)?.[0]).toBe(expectedCorner);
  });
});

test.each([
  ['yargs', "import yargs from 'yargs18'; yargs(process.argv.slice(2)).parse();"],
  ['commander', "import { program } from 'commander14'; program.parse();"],
])('disables colour in a preview when a %s program is given --no-color', (parser, source) => {
  const runPreview = (...args) =>
    runNode([path.join(ROOT, 'dist/cli.js'), writeTempFile(`plain-${parser}.mjs`, source), ...args], {
      env: { FORCE_COLOR: '1' },
    }).stdout;
  expect([runPreview('--help'), runPreview('--no-color', '--help')].map(output => output.includes('\x1b['))).toEqual([
    true,
    false,
  ]);
});
