import { describeCommand } from 'colonnade/parse-args';
import { describe, expect, test, vi } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';

const DEPTH_LIMIT_MESSAGE =
  'commands nest deeper than the limit of 32 at "app sub sub sub sub ..."; check for a command that adds itself';
const COUNT_LIMIT_MESSAGE = 'the command count must be at most 10,000, got';
const createCommandNames = count => Array.from({ length: count }, (_, index) => `c${index}`);

describe.each(ADAPTERS)('command tree limits on $name', ({ readHelpTree, runProgram }) => {
  const createNestedCommands = depth => (depth === 0 ? {} : { commands: { sub: createNestedCommands(depth - 1) } });

  test('accepts commands nested 32 levels deep and rejects 33 levels', async () => {
    expect(JSON.stringify(await readHelpTree(createNestedCommands(32)))).toContain(`"app"${',"sub"'.repeat(32)}]`);
    await expect(readHelpTree(createNestedCommands(33))).rejects.toThrow(DEPTH_LIMIT_MESSAGE);
    await expect(runProgram(createNestedCommands(33), 'help --all', { helpCommand: true })).rejects.toThrow(
      DEPTH_LIMIT_MESSAGE,
    );
  });

  test('reads option defaults for help --find but not for help --all', async () => {
    const getterSpy = vi.fn();
    const app = {
      options: {
        big: {
          value: 'x',
          default: {
            get part() {
              return getterSpy();
            },
          },
        },
      },
      commands: { run: {} },
    };
    await runProgram(app, 'help --all', { helpCommand: true });
    const overviewCallCount = getterSpy.mock.calls.length;
    await runProgram(app, 'help --find run', { helpCommand: true });
    expect([overviewCallCount, getterSpy.mock.calls.length > 0]).toEqual([0, true]);
  });

  test('rejects a program with more than 10,000 commands', async () => {
    const createHundredCommands = subcommandSpec => ({
      commands: Object.fromEntries(createCommandNames(100).map(name => [name, subcommandSpec])),
    });
    await expect(readHelpTree(createHundredCommands(createHundredCommands({})))).rejects.toThrow(
      new RegExp(`${COUNT_LIMIT_MESSAGE} 10\\d{3} at "app c\\d+"`),
    );
  });
});

test('enforces the depth and command count limits in describeCommand', () => {
  const createNestedCommands = (name, depth) => ({
    name,
    commands: depth === 0 ? [] : [createNestedCommands('sub', depth - 1)],
  });
  expect(describeCommand(createNestedCommands('app', 32)).commands).toHaveLength(1);
  expect(() => describeCommand(createNestedCommands('app', 33))).toThrow(DEPTH_LIMIT_MESSAGE);
  expect(() => describeCommand({ name: 'app', commands: createCommandNames(10_001).map(name => ({ name })) })).toThrow(
    `${COUNT_LIMIT_MESSAGE} 10001 at "app"`,
  );
});
