// Tests unusual declarations for which a command line that the page shows fails or parses unexpectedly. These are
// limitations of yargs, so each command line must have the same outcome with and without Colonnade.
import { describe, expect, test } from 'vitest';
import { ALL_VERSIONS, captureYargsOutput, createYargsHarness } from '../../../test/helpers/yargs.js';

const withDefaultCommand = y => y.command('$0', 'Serve', { port: { type: 'string' } }).command('build', 'Build');
const createRequiredOptionBuilder =
  (name, configuration = {}) =>
  y =>
    y.parserConfiguration(configuration).option(name, { alias: 'r', demandOption: true });
const disableDuplicateArrays = y => y.parserConfiguration({ 'duplicate-arguments-array': false });

/**
 * Each case is a builder, a command line, and either the start of the expected error or a subset of the expected
 * `argv`.
 */
const PARSER_LIMITATIONS = {
  'options that share a short flag share a value': [
    y => y.options({ aa: { alias: 'x' }, bb: { alias: 'x' } }),
    '--aa 1',
    { bb: 1 },
  ],
  'the later of two commands with the same first token runs': [
    y => y.command('go <a>', 'A').command('go <b>', 'B'),
    'go 1',
    { b: 1 },
  ],
  'a required positional is reported missing although its flag is passed': [
    y => y.command('go <to>', 'Go', { to: {} }),
    'go --to x',
    'Not enough non-option',
  ],
  'a variadic positional leaves no argument for demandCommand': [
    y => y.command('go [to..]', 'Go', c => c.demandCommand()),
    'go a b',
    'Not enough non-option',
  ],
  'a default command rejects an option that is not global': [
    y => withDefaultCommand(y.strict().option('fast', { type: 'boolean', global: false })),
    '--fast',
    'Unknown argument',
  ],
  "a default command's option may consume a sibling command's name as its value": [
    withDefaultCommand,
    '--port build',
    { port: 'build' },
  ],
  'a required dotted name is never found': [y => y.demandOption('db.host'), '--db.host x', 'Missing required'],
  'a required name that starts with no- is never found': [
    y => y.demandOption('no-cache'),
    '--no-cache',
    'Missing required',
  ],
  'a required name that strip-dashed removes is never found': [
    createRequiredOptionBuilder('dry-run', { 'strip-dashed': true }),
    '--dry-run',
    'Missing required',
  ],
  'a required alias that strip-aliased removes is never found': [
    y => y.parserConfiguration({ 'strip-aliased': true }).alias('user', 'u').demandOption('u'),
    '-u me',
    'Missing required',
  ],
  'strict() rejects an option without a type or description': [
    y => y.strict().group('fast', 'Speed'),
    '--fast',
    'Unknown argument',
  ],
  'strict() rejects the extra argument that demandCommand requires in a command': [
    y => y.strict().command('go <to>', 'Go', c => c.demandCommand()),
    'go a b',
    'Unknown argument',
  ],
  'without duplicate-arguments-array, a dotted name with nargs keeps one value': [
    y => disableDuplicateArrays(y).nargs('box.size', 2),
    '--box.size 1 2',
    { box: { size: 2 } },
  ],
  'strict() rejects a dotted name': [
    y => y.strict().option('db.host', { type: 'string' }),
    '--db.host x',
    'Unknown argument',
  ],
  'strict() rejects a name that starts with no-': [
    y => y.strict().option('no-cache', { type: 'boolean' }),
    '--no-cache',
    'Unknown argument',
  ],
  'a choice that looks like a number needs a type': [y => y.choices('level', ['1']), '--level 1', 'Invalid values'],
  'without duplicate-arguments-array, a variadic positional keeps one value': [
    y => disableDuplicateArrays(y).command('go <to..>', 'Go'),
    'go a b',
    { to: ['b'] },
  ],
  "a default command's positionals are filled in place of its parent's": [
    y => y.command('db [a]', 'Db', c => c.command('$0 [b]', 'Dump')),
    'db x',
    { b: 'x' },
  ],
};

describe.each(ALL_VERSIONS)('parser limitations of yargs $version', ({ yargs }) => {
  const { createParser, runProgram } = createYargsHarness(yargs);
  const getArgvOrError = ({ stderr, result, code }) => (code === undefined ? result : stderr.split('\n\n').at(-1));

  test.each(Object.keys(PARSER_LIMITATIONS))('gives the same outcome as unmodified yargs: %s', async name => {
    const [declareProgram, commandLine, expected] = PARSER_LIMITATIONS[name];
    const actual = getArgvOrError(await runProgram(declareProgram, commandLine));
    expect(actual).toEqual(
      getArgvOrError(await captureYargsOutput(createParser(commandLine), y => declareProgram(y).parse())),
    );
    if (typeof expected === 'string') expect(actual).toContain(expected);
    else expect(actual).toMatchObject(expected);
  });

  test('leaves dry-run unset, as unmodified yargs does, for a short flag of dryRun that is declared after it', async () => {
    const declareProgram = y => y.option('dry-run', { type: 'boolean' }).option('dryRun', { alias: 'n' });
    const { result } = await runProgram(declareProgram, '-n');
    expect(result).toEqual((await captureYargsOutput(createParser('-n'), y => declareProgram(y).parse())).result);
    expect(result).toMatchObject({ n: true });
    expect(result['dry-run']).toBeUndefined();
  });
});
