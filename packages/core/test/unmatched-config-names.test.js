// A name passed to `configureCommand` may match an option or command that exists only on another platform or with a
// plug-in.
import { mutuallyExclusive } from 'colonnade/yargs';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';

let warnings;
beforeEach(() => {
  warnings = [];
  const { emit } = process;
  vi.spyOn(process, 'emit').mockImplementation((event, ...args) =>
    event === 'warning' ? warnings.push(args[0].message) : emit.call(process, event, ...args),
  );
});

const createProgram = config => ({
  options: { json: {}, csv: {}, level: { value: 'n', choices: ['low'] } },
  commands: { build: { text: 'Build it' } },
  config,
});

describe.each(ADAPTERS)('unmatched config names on $name', ({ runProgram, getStdout, readHelpTree }) => {
  describe.each([
    [
      'the section "Ship" names an unknown command "notarize"',
      { sections: [{ title: 'Ship', commands: ['build', 'notarize'] }] },
      { sections: [{ title: 'Ship', commands: ['build'] }] },
    ],
    [
      'the group "Format" names an unknown option "xml"',
      { groups: { Format: { options: ['json', 'xml'] } } },
      { groups: { Format: { options: ['json'] } } },
    ],
    ['the group "Format" names an unknown option "xml"', { groups: { Format: { options: ['xml'] } } }, {}],
    ['groups names an unknown group "Format"', { groups: { Format: { help: 'Pick one' } } }, {}],
    ['options names an unknown option "xml"', { options: { xml: { placeholder: 'x', secret: false } } }, {}],
    ['options.level.choices names an unknown choice "high"', { options: { level: { choices: { high: 'x' } } } }, {}],
  ])('in display config: %s', (configError, config, validConfig) => {
    const message = `configureCommand for "app": ${configError}`;
    const settings = { helpCommand: true };

    test('runs the command without a warning, with or without a constraint in the same config', async () => {
      const constraints = [{ constraint: mutuallyExclusive, options: ['json', 'csv'] }];
      for (const commandConfig of [config, { ...config, constraints }])
        expect(await runProgram(createProgram(commandConfig), 'build')).toMatchObject({
          handlerCalls: ['build'],
          stderr: '',
        });
      expect(warnings).toEqual([]);
    });

    test.each(['--help', 'help --find build'])('ignores the unmatched name without a warning for %s', async line => {
      expect(await getStdout(createProgram(config), line, settings)).toBe(
        await getStdout(createProgram(validConfig), line, settings),
      );
      expect(warnings).toEqual([]);
    });

    test('throws a configuration error when the help is exported', async () => {
      await expect(readHelpTree(createProgram(config))).rejects.toThrow(message);
      await expect(runProgram(createProgram(config), 'help --format json', settings)).rejects.toThrow(message);
    });
  });

  test.each([
    { groups: { Format: { options: ['json', 'xml'], constraint: mutuallyExclusive } } },
    { groups: { Format: { options: ['json', 'xml'] }, 'Format:': { constraint: mutuallyExclusive } } },
    { groups: { xml: { constraint: mutuallyExclusive } } },
    { constraints: [{ constraint: mutuallyExclusive, options: ['json', 'xml'] }] },
    { options: { xml: { secret: true } } },
    { options: { xml: { aliasFor: { json: true } } } },
    { options: { json: { aliasFor: { xml: true } } } },
  ])('throws for an unmatched name in a constraint, a secret or aliasFor (%#)', async config => {
    for (const line of ['', '--help'])
      await expect(runProgram(createProgram(config), line)).rejects.toThrow(/names an unknown (option|group) "xml"/);
  });
});
