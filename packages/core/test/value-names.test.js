// The placeholder that follows a flag, such as `<dir>` in `--out-dir <dir>`.
import { configureCommand } from 'colonnade/commander';
import { describeCommand, renderHelp, toMan, toMarkdown } from 'colonnade/parse-args';
import { describe, expect, test } from 'vitest';
import * as yargs from '../../../test/helpers/yargs.js';
import * as commander from '../../commander-adapter/test/harness.js';

const renderOptionTerm = (name, optionKeys) =>
  renderHelp(describeCommand({ name: 'app', options: { [name]: { type: 'string', ...optionKeys } } }), { width: 200 })
    .split('\n')
    .at(-1)
    .trim()
    .split('  ')[0];

test.each([
  ...'path file dir url host name id pattern glob regex format level mode ext encoding locale'
    .split(' ')
    .map(noun => `--${noun} <${noun}>`),
  '--out-dir <dir>',
  '--outDir <dir>',
  '--out_dir <dir>',
  '--db.host <host>',
  '--baseURL <url>',
  '--userIDs <ids>',
  '--filepath <path>',
  '--work-directory <dir>',
  '--folder <dir>',
  '--hostname <host>',
  '--extension <ext>',
  '--names <names>',
  '--directories <dirs>',
  '--regexes <regexes>',
  '--since <string>',
  '--profile <string>',
  '--file-size <string>',
  '--pid <string>',
])('infers the placeholder from the flag name: %s', term => {
  expect(renderOptionTerm(/--(\S+)/.exec(term)[1])).toBe(term);
});

test.each([
  ['Path to the settings', '--input <path>'],
  ['The absolute path of the settings', '--input <path>'],
  ['path', '--input <path>'],
  ['Path(s) to read', '--input <path>'],
  ['A directory where files go', '--output <dir>'],
  ['Directory path for the files', '--output <dir>'],
  ['Folder containing the files', '--source <dir>'],
  ['List of directories to search', '--roots <dirs>'],
  ['URL of the server', '--registry <url>'],
  ['\x1b[1mURL\x1b[22m (absolute)', '--registry <url>'],
  ['A glob pattern relative to the root', '--from <glob>'],
  ['Glob patterns to skip', '--ignore <globs>'],
  // The description takes precedence over the flag name, unless its noun is "path".
  ['Directory to write to', '--out-path <dir>'],
  ['URL of the server', '--host <url>'],
  ['Path to the settings', '--config-file <file>'],
  // These descriptions contain a known noun that is not the type of the value.
  ['Path separator', '--joiner <string>'],
  ['Path or URL of the schema', '--schema <string>'],
  ['URL-encoded body', '--data <string>'],
  ['URL path to serve', '--route <string>'],
  ['URL encoding to use', '--escape <string>'],
  ['Globally unique key', '--unique <string>'],
  ['Write to a directory', '--output <string>'],
])('infers from the description %j the term %s', (description, term) => {
  expect(renderOptionTerm(/--(\S+)/.exec(term)[1], { description })).toBe(term);
});

test.each([
  ['', '--timeout-ms <ms>'],
  ['', '--timeoutMS <ms>'],
  ['', '--maxAgeDays <days>'],
  ['How many milliseconds to wait', '--timeout <ms>'],
  ['Delay in ms (default: 500ms)', '--delay <ms>'],
  ['Seconds to wait', '--wait <seconds>'],
  ['Interval (minutes)', '--every <minutes>'],
  ['Lifetime in hours', '--ttl <hours>'],
  ['Largest size, in bytes', '--limit <bytes>'],
  ['Width in px', '--width <pixels>'],
  ['In milliseconds', '--timeout-ms <ms>'],
  // These options have no unit, two conflicting units, or a unit that does not apply to the value.
  ['Number of items', '--count <number>'],
  ['In seconds', '--timeout-ms <number>'],
  ['Bytes per second', '--rate <number>'],
  ['Requests per minute', '--rate <number>'],
  ['Retries, 5 seconds apart', '--retries <number>'],
  ['Size in MB, of a million bytes', '--size <number>'],
  ['Size in kilobytes', '--size <number>'],
  ['Day of the month', '--day <number>'],
  ['Directory depth', '--depth <number>'],
])('renders a number option with the description %j as %s', (description, term) => {
  expect(renderOptionTerm(/--(\S+)/.exec(term)[1], { type: 'number', description })).toBe(term);
});

test('prefers an explicit placeholder, short choices and the option type to the flag name', () => {
  expect([
    renderOptionTerm('out-dir', { placeholder: 'where' }),
    renderOptionTerm('format', { choices: ['a', 'b'] }),
    renderOptionTerm('level', { type: 'number' }),
    renderOptionTerm('name', { type: 'boolean' }),
  ]).toEqual(['--out-dir <where>', '--format <a|b>', '--level <number>', '--name']);
});

test('uses the inferred placeholder in the usage line and in the Markdown and man exports', () => {
  const app = describeCommand({ name: 'app', options: { 'out-dir': { type: 'string', required: true } } });
  expect(renderHelp(app)).toBe('Usage: app --out-dir <dir>\n\nOptions:\n  --out-dir <dir>  [required]');
  expect(toMarkdown(app)).toContain('- `--out-dir <dir>`: (required)');
  expect(toMan(app)).toContain('\\fB\\-\\-out\\-dir \\fR\\fI<dir>\\fR');
});

describe.each(yargs.ALL_VERSIONS)('value placeholders on yargs $version', ({ yargs: createYargs }) => {
  const { getOptionRows, getErrorMessage, getHelp, runProgram } = yargs.createYargsHarness(createYargs);

  test.each([
    [{ out: { normalize: true } }, '--out <path>'],
    [{ 'out-dir': { normalize: true } }, '--out-dir <dir>'],
    [{ settings: { config: true, describe: '' } }, expect.stringMatching(/^--settings <file>/)],
    [{ files: { type: 'array' } }, '--files <file...>'],
    [{ files: { type: 'string', nargs: 2 } }, '--files <file> <file>'],
    [{ 'log-file': { requiresArg: true } }, '--log-file <file>'],
    [{ file: {} }, '--file'],
    [{ f: { type: 'string' } }, '-f <string>'],
    [{ tags: { type: 'array', placeholder: 'tag…' } }, '--tags <tag…>'],
    [{ tags: { type: 'string', placeholder: 'a,b,...' } }, '--tags <a,b,...>'],
  ])('renders the value syntax of the yargs options %j', async (options, expectedRow) => {
    expect(await getOptionRows(y => y.options(options))).toEqual([expectedRow]);
  });

  test('does not infer a placeholder from the flag name of an untyped option, which may be boolean', async () => {
    const options = { caseFile: {}, cert: { describe: 'Path to it' }, all: { type: 'boolean' } };
    expect(await getOptionRows(y => y.options(options))).toEqual([
      '--caseFile [value]',
      expect.stringMatching(/^--cert \[path\]/),
      '--all',
    ]);
  });

  test('uses the placeholder inferred from the description in a brief error and the usage line', async () => {
    const build = y => y.option('registry', { type: 'string', describe: 'URL of the server', demandOption: true });
    const { stderr } = await runProgram(build, '', { errors: 'brief' });
    expect(stderr.split('\n\n').at(-1)).toBe('Error: Missing --registry <url>\n  URL of the server');
    expect(await getHelp(build)).toContain('Usage: app --registry <url>');
  });

  test('uses the placeholder inferred from the flag name in a brief error', async () => {
    const build = y => y.option('host', { type: 'string', demandOption: true });
    expect(await getErrorMessage(build, '', { errors: 'brief' })).toBe('Error: Missing --host <host>');
  });
});

describe.each(commander.ALL_VERSIONS)('value placeholders on commander $major', ({ Command }) => {
  const { getHelp } = commander.createCommanderHarness(Command);

  test.each(['--ignore <pattern, pattern ...>', '--out-dir <string>', '--tag <a...>', '--tag [a ...]', '--set <>'])(
    'shows the declared flags %s unchanged',
    flags => {
      expect(getHelp(app => app.option(flags))).toContain(` ${flags}\n`);
    },
  );

  test.each([
    ['<files>', 'a,b,...', '<a,b,...>'],
    ['<files...>', 'path...', '<path...>'],
    ['[files...]', 'path', '[path...]'],
  ])('renders the argument %s with the placeholder %s as %s', (argument, placeholder, expected) => {
    const build = app => configureCommand(app.argument(argument), { options: { files: { placeholder } } });
    expect(getHelp(build).split('\n')[0]).toBe(`Usage: app [options] ${expected}`);
  });
});
