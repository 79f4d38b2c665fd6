// Tests `parseSync()` with an async default builder. It needs a real process, because the page is printed after the
// call has returned.
import { expect, test } from 'vitest';
import { createTempDirectory, runNode, YARGS_IMPORTS } from '../helpers/process.js';

const { writeTempFile } = createTempDirectory();

test.each(['17 CommonJS', '17 ESM', '18'])(
  'ends --help with the same exit code and stderr as unmodified yargs %s for parseSync with an async default builder',
  version => {
    const runProgram = wrapperName => {
      const program = `import { withHelp } from 'colonnade/yargs';
      ${wrapperName}((${YARGS_IMPORTS[version]})(['--help'])).command('$0', 'Serve', async y => y.option('port', {})).parseSync();
      console.error('went on');`;
      const { status, stdout, stderr } = runNode([writeTempFile('app.mjs', program)]);
      return { status, stderr, showsPage: stdout.includes('--port') };
    };
    expect(runProgram('withHelp')).toEqual({ ...runProgram(''), status: 0 });
  },
);
