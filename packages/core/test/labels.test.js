import { describe, expect, test } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';
import { dedentPage } from '../../../test/helpers/text.js';

const app = { options: { unit: { value: 'name', choices: ['hour'], text: 'Of time.\n\nMore.' } } };

describe.each(ADAPTERS)('the labels setting on $name', ({ runProgram, getStdout }) => {
  test('substitutes a styled value for every %1 in a custom label', async () => {
    const labels = { tryHelp: 'Run %1 for help.', didYouMean: '%1? Try %1.', moreHelp: 'See %1.' };
    expect((await runProgram(app, '--unit huor', { errors: 'brief', labels })).stderr).toBe(dedentPage`
      Usage: app [options]
      Run app --help for help.

      Error: Invalid value huor for --unit
      hour? Try hour.
      Choices: hour
    `);
    expect(await getStdout(app, '-h', { conciseHelp: true, labels })).toMatch(/\nSee app --help\.$/);
  });

  test('omits the value if a custom label has no placeholder', async () => {
    const { stderr } = await runProgram(app, '--unit x', { errors: 'brief', labels: { tryHelp: 'Ask us.' } });
    expect(stderr).toMatch(/^Usage: app \[options\]\nAsk us\.\n/);
  });
});
