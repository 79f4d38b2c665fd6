// The cost per option must not grow with the option count. The test counts calls of `Option.name()`, since timings
// vary.
import { readHelp } from 'colonnade/commander';
import { expect, test, vi } from 'vitest';
import { ALL_VERSIONS } from './harness.js';

const { Command, Option } = ALL_VERSIONS.at(-1);

test.each([
  ['conflicts', (app, index) => app.addOption(new Option(`--o${index}`).conflicts(`o${index + 1}`))],
  ['implications', (app, index) => app.addOption(new Option(`--o${index}`).implies({ [`o${index + 1}`]: true }))],
  ['negations', (app, index) => app.option(`--o${index}`).option(`--no-o${index}`)],
])('calls Option.name() less than 11 times as often for 10 times as many %s', async (_, declareOption) => {
  const nameSpy = vi.spyOn(Option.prototype, 'name');
  const countNameCalls = async optionCount => {
    const app = new Command('app');
    for (let index = 0; index < optionCount; index++) declareOption(app, index);
    nameSpy.mockClear();
    await readHelp(app);
    return nameSpy.mock.calls.length;
  };
  expect((await countNameCalls(300)) / (await countNameCalls(30))).toBeLessThan(11);
});
