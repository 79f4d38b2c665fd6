// Tests the singleton that `require('yargs')` returns in yargs 16 and 17, used in place of an instance.
import { describe, expect, test } from 'vitest';
import { createTempDirectory, runNode } from '../helpers/process.js';
import { dedentPage } from '../helpers/text.js';

const { writeTempFile } = createTempDirectory();

describe.each(['yargs16', 'yargs17.0', 'yargs17'])('the singleton of %s', name => {
  test.each(['yargs', "yargs.scriptName('app')"])(
    'applies declarations made through the singleton after withHelp(%s)',
    targetExpression => {
      const file = writeTempFile(
        'singleton.cjs',
        `const yargs = require('${name}');
       require('colonnade/yargs').withHelp(${targetExpression});
       yargs.scriptName('app').version(false).command('run <file>', false, () => {
         yargs.option('x', { placeholder: 'n', secret: true, default: 7 });
         yargs.group('x', 'Tuning:');
         yargs.positional('file', { describe: 'Input', group: 'Source' });
       }).parse();`,
      );
      expect(runNode([file, 'run', '--help']).stdout.trimEnd()).toBe(dedentPage`
      Usage: app run [options] <file>

      Tuning:
        -x <n>

      Source:
        <file>      Input

      Other options:
            --help  Show help
    `);
    },
  );

  const runScript = body =>
    runNode([
      writeTempFile(
        'guarded.cjs',
        `const yargs = require('${name}'), c = require('colonnade/yargs'); ${body}; console.log('ran');`,
      ),
    ]);
  const CONFIGURE_CONSTRAINT =
    "c.configureCommand(yargs, { constraints: [{ constraint: c.mutuallyExclusive, options: ['a', 'b'] }] })";

  test.each([
    [
      'c.withHelp(yargs, { helpCommand: true })',
      'the "helpCommand" that withHelp(yargs) set on the previous one; call withHelp(yargs(args))',
    ],
    [CONFIGURE_CONSTRAINT, 'the "constraint" that configureCommand(yargs) set on the previous one'],
  ])('throws when a new instance would lose the enforced config of %s', (call, message) => {
    expect(runScript(`${call}; yargs(['-a', '-b']).boolean(['a', 'b']).parse()`)).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });

  test.each([
    ['without enforced config', 'c.withHelp(yargs)'],
    ['after the instance with enforced config has parsed', `${CONFIGURE_CONSTRAINT}.boolean(['a', 'b']).parse([])`],
    ['when the enforced config is on a separate instance', 'c.withHelp(yargs([]), { helpCommand: true })'],
  ])('allows a new instance %s', (_, call) => {
    expect(runScript(`${call}; yargs([]).parse()`)).toEqual({ status: 0, stdout: 'ran\n', stderr: '' });
  });
});
