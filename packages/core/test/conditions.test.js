import { acceptNone, configureCommand, defineCondition, isSet, requireAll, when } from 'colonnade/yargs';
import { describe, expect, test } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';
import { dedentPage, extractSection } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, createYargsHarness } from '../../../test/helpers/yargs.js';

const createServerProgram = constraint => ({
  options: { tls: {}, public: {}, cert: { value: 'file' }, port: { short: 'p', value: 'n', default: '8080' } },
  commands: { start: {} },
  config: { settings: { showConstraints: true }, constraints: [{ constraint, options: ['cert'] }] },
});

const privilegedPortCondition = defineCondition({
  help: 'the port is below 1024',
  test: state => Number(state('port').value) < 1024,
});

describe.each(ADAPTERS)('conditional constraints on $name', ({ getStdout, getErrorMessage }) => {
  const renderConstraints = async (app, width) =>
    extractSection(await getStdout(app, '--help', { width }), 'Constraints');

  test('treats an array of option names as the condition that all of them are set', async () => {
    const app = createServerProgram(when(['tls', 'public'], requireAll));
    expect(await renderConstraints(app, 79)).toBe(dedentPage`
      Constraints:
        --cert  required if --tls and --public are both set
    `);
    expect(await renderConstraints(app, 36)).toBe(dedentPage`
      Constraints:
        --cert  required if --tls and
                --public are both set
    `);
    expect(await getErrorMessage(app, '--tls')).toBe('');
    expect(await getErrorMessage(app, '--tls --public')).toBe(
      '--cert is required when --tls and --public are both set',
    );
  });

  test('accepts an array of option names as the operand of or()', async () => {
    const app = createServerProgram(when(isSet('port').or(['tls', 'public']), requireAll));
    expect(await getErrorMessage(app, '--public')).toBe('');
    expect(await getErrorMessage(app, '--public --tls')).toMatch(
      /^--cert is required when --port \(-p\) is set or --tls and/,
    );
  });

  test('describes and enforces a custom condition from defineCondition()', async () => {
    const app = createServerProgram(when(privilegedPortCondition, requireAll, acceptNone));
    expect(await renderConstraints(app, 99)).toBe(dedentPage`
      Constraints:
        --cert  required if the port is below 1024, otherwise forbidden
    `);
    expect(await renderConstraints(app, 36)).toBe(dedentPage`
      Constraints:
        --cert
           required if the port is below
           1024, otherwise forbidden
    `);
    expect(await getErrorMessage(app, '-p 443 --cert a')).toBe('');
    expect(await getErrorMessage(app, 'start -p 443')).toBe('--cert is required when the port is below 1024');
    expect(await getErrorMessage(app, '--cert a')).toBe('--cert is forbidden when not (the port is below 1024)');
  });

  test.each([
    [state => state('prot').isSet, 'constraints names an unknown option "prot"; did you mean "port"?'],
    [async () => false, 'condition.test of "odd" must return true or false, got a promise'],
  ])(
    'throws if the test function of a condition reads an unknown option or is async (%#)',
    async (invalidTest, message) => {
      const app = createServerProgram(when(defineCondition({ help: 'odd', test: invalidTest }), requireAll));
      await expect(getErrorMessage(app, '')).rejects.toThrow(message);
    },
  );
});

test.each(ALL_VERSIONS)(
  'skips a constraint in a subcommand if its condition reads a non-global option on yargs $version',
  async ({ yargs }) => {
    const build = y =>
      configureCommand(y.options({ port: { default: 8080, global: false }, cert: {} }).command('start', 'Start'), {
        constraints: [{ constraint: when(privilegedPortCondition.not(), requireAll), options: ['cert'] }],
      });
    expect(await createYargsHarness(yargs).getErrorMessage(build, '')).toBe(
      '--cert is required when not (the port is below 1024)',
    );
    expect(await createYargsHarness(yargs).getErrorMessage(build, 'start')).toBeUndefined();
  },
);

test('rejects a condition definition without a test function', () => {
  expect(() => defineCondition({ help: 'odd' })).toThrow('condition.test must be a function, got undefined');
});

test.each([
  [[], 'condition: names must contain at least one option name, got []'],
  [['a', 1], 'condition: names[1] must be a string, got 1'],
  [[1], 'condition: name must be a string, got 1'],
])('rejects the invalid array of option names %j', (optionNames, message) => {
  expect(() => when(optionNames, requireAll)).toThrow(message);
});

describe.each(ADAPTERS)('a violated constraint on $name', ({ getErrorMessage }) => {
  test.each([() => {}, () => '', () => null, async () => 'Later', ''])(
    'reports the default message if the custom error is %s',
    async error => {
      const constraints = [{ constraint: acceptNone.rephrased({ error }), options: ['json'] }];
      expect(await getErrorMessage({ options: { json: {} }, config: { constraints } }, '--json')).toBe(
        '--json is forbidden',
      );
    },
  );
});
