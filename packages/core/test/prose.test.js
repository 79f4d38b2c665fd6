// Wrapping of descriptions that contain explicit line breaks or links.
import { describe, expect, test } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';
import { dedentPage, extractSection } from '../../../test/helpers/text.js';

describe.each(ADAPTERS)('description wrapping on $name', ({ getStdout }) => {
  /**
   * Returns the description column of an option with the description `text`. It is 45 cells wide at the default
   * `width`.
   */
  const renderDescription = async (text, width = 59) =>
    extractSection(await getStdout({ options: { out: { text } } }, '--help', { width }), 'Options')
      .split('\n')
      .slice(1, -1)
      .map(line => line.slice(14))
      .join('\n');

  const multilineText = [
    'Write the finished pages to a folder of their own and leave all of the ',
    'files that are already there in place unless one has the name of a',
    'page.',
  ].join('\n');

  test('keeps explicit line breaks when a description is wrapped', async () => {
    expect(await renderDescription(multilineText)).toBe(dedentPage`
      Write the finished pages to a folder of their
      own and leave all of the
      files that are already there in place unless
      one has the name of a
      page.
    `);
  });

  test('keeps two shell commands in a footer on separate lines when the first wraps', async () => {
    const footer = 'git clone https://example.com/acme/starter-kit.git app\ncd app';
    expect(await getStdout({}, '--help', { footer, width: 50 })).toMatch(/starter-kit\.git\napp\ncd app$/);
  });

  test('leaves the lines of a description unchanged if they fit the column', async () => {
    expect(await renderDescription(multilineText, 100)).toBe(multilineText.replace(' \n', '\n'));
  });

  test.each([
    'guide](/manual/reference/commands/synchronise#first-steps).',
    'guide](manual/reference/commands/synchronise#first-steps).',
    '--root=/manual/reference/commands/synchronise/first-steps',
  ])('does not split the path in %s', async word => {
    expect(await getStdout({ options: { out: { text: `See [the ${word}` } } }, '--help', { width: 59 })).toContain(
      `See [the\n${word.padStart(59)}\n`,
    );
  });
});
