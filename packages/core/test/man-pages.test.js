import { describeCommand, toMan } from 'colonnade/parse-args';
import { expect, test } from 'vitest';

const createCommand = description => describeCommand({ name: 'app', description });

test.each([
  ['--keep-intermediate-files-of-every-single-build-step', ['--keep-intermediate-files-of-every-single-build-step']],
  ['(--keep-intermediate-files|--drop)', ['(--keep-intermediate-files|', '--drop)']],
  ['https://documentation.example.com/troubleshooting', ['https://', 'documentation.example.com/', 'troubleshooting']],
  [
    'https://a.example/questions?category=troubleshooting&page=2',
    ['https://', 'a.example/', 'questions?', 'category=', 'troubleshooting&', 'page=', '2'],
  ],
])('allows line breaks in %s only between the segments %j', (word, expectedSegments) => {
  expect(toMan(createCommand(word)).trimEnd().split('\n').at(-1).replaceAll('\\-', '-').split('\\:')).toEqual(
    expectedSegments,
  );
});

test('orders the sections of a man page as man-pages(7) specifies', () => {
  const options = { in: { type: 'string', env: 'APP_IN', group: 'Files' } };
  const extraSections = ['See also', 'Bugs', 'Tips', 'Exit status'].map(title => ({ title, rows: [['a', 'b']] }));
  const app = { name: 'app', options, examples: ['app'], epilog: 'Bye', commands: [{ name: 'run' }] };
  expect(toMan(describeCommand(app, { extraSections })).match(/(?<=^\.SH "?)[A-Z ]+/gm)).toEqual([
    'NAME',
    'SYNOPSIS',
    'FILES',
    'COMMANDS',
    'TIPS',
    'APP RUN',
    'EXIT STATUS',
    'ENVIRONMENT',
    'NOTES',
    'BUGS',
    'EXAMPLES',
    'SEE ALSO',
  ]);
});

test('uses the first sentence for the NAME line even if its paragraph introduces a code block', () => {
  expect(toMan(createCommand('Builds sites. Write:\n```\na\n```\nSee the manual.'))).toContain(
    '\napp \\- Builds sites\n',
  );
});

test.each([
  ['app make', 'APP-MAKE'],
  ['git lfs', 'GIT-LFS'],
  ['npx -y @scope/tool', 'TOOL'],
  ['$ pnpm dlx tool sync', 'TOOL-SYNC'],
  ['node ./bin/cli.js', 'CLI.JS'],
  ['node', 'NODE'],
])('titles the man page of the program %j as %s', (name, expectedTitle) => {
  expect(toMan(describeCommand({ name })).replaceAll('\\-', '-')).toContain(`.TH "${expectedTitle}" 1`);
});
