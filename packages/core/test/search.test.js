// The matching rules of `help --find`. Its output format and errors are tested in help-command.test.js.
import { describe, expect, test } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';
import { dedentPage } from '../../../test/helpers/text.js';

const app = {
  commands: {
    push: {
      text: 'Upload a well-known file',
      options: { 'dry-run': { text: 'Change nothing' }, force: { short: 'f', text: 'Skip all checks' }, y: {} },
      epilog: 'Mind the quota.',
      config: {
        groups: { Safety: { options: ['dry-run', 'force'] } },
        options: { y: { aliasFor: { force: true } } },
        examples: [['app push staging', 'Try it out']],
      },
    },
    pull: { text: 'Download it' },
  },
  config: { sections: [{ title: 'Receiving', commands: ['pull'] }] },
};

describe.each(ADAPTERS)('help --find on $name', ({ runProgram }) => {
  const searchHelp = async query => (await runProgram(app, ['help', '--find', query], { helpCommand: true })).stdout;

  test.each(['dry run', 'run dry', 'dry-run', 'RUN-dry', 'nothing  dry', '--dry-run'])(
    'finds --dry-run for the query %j',
    async query => {
      expect(await searchHelp(query)).toBe('app push:\n  --dry-run  Change nothing');
    },
  );

  test.each(['well known', 'file upload'])('finds a command by its description for the query %j', async query => {
    expect(await searchHelp(query)).toBe('app:\n  push  Upload a well-known file');
  });

  test.each(['dry checks', '-n', '-run-dry'])('finds nothing for the query %j', async query => {
    expect(await searchHelp(query)).toBe('');
  });

  test('lists the rows of a group or section whose title matches the query', async () => {
    expect(await searchHelp('safety')).toBe(dedentPage`
      app push:
        Safety
            --dry-run  Change nothing
        -f, --force    Skip all checks
    `);
    expect(await searchHelp('safety skip')).toBe('app push:\n  Safety\n  -f, --force  Skip all checks');
    expect(await searchHelp('receiving')).toBe('app:\n  Receiving\n  pull  Download it');
  });

  test.each(['staging', 'try out'])('finds an example for the query %j', async query => {
    expect(await searchHelp(query)).toBe('app push:\n  app push staging  Try it out');
  });

  test('finds text in an epilog', async () => {
    expect(await searchHelp('quota')).toBe('app push:\n  Mind the quota.');
  });

  test.each(['arch', 'alias', 'global', 'other commands', 'command...'])(
    "finds nothing for the query %j, which occurs only in Colonnade's labels",
    async query => {
      expect(await searchHelp(query)).toBe('');
    },
  );
});

describe.each(ADAPTERS)('help --find with a flag as the query on $name', ({ getStdout }) => {
  const options = { print: { short: 'p' }, port: { short: 'P' }, 'port-file': {}, 'no-proxy-check': {} };

  test.each([
    ['-p', ['--print']],
    ['-P', ['--port']],
    ['--port', ['--port']],
    ['--por', ['--port', '--port-file']],
    ['port', ['--port', '--port-file']],
  ])('matches a complete flag exactly, and any other query as a substring: %s', async (query, expectedFlags) => {
    const output = await getStdout({ commands: { run: { options } } }, ['help', '--find', query], {
      helpCommand: true,
    });
    expect(output.match(/--[\w-]+/g)).toEqual(expectedFlags);
  });
});
