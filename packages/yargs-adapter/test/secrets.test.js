import { inspect } from 'node:util';
import { configureCommand, equals, readHelp, requireAll, toMan, toMarkdown, when, withHelp } from 'colonnade/yargs';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dedentPage, getFastCheckParameters, SWEEP } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, captureYargsOutput, createYargsHarness } from '../../../test/helpers/yargs.js';
import { createOptionalArbitrary, declareRandomProgram, listPages, programArbitrary } from './random-programs.js';

const SECRET = 'Zq7hunterZq7hunterZq7hunterZq7';
const SECRET_OPTION = { secret: true };

describe.each(ALL_VERSIONS)('secret options on yargs $version', ({ yargs, major }) => {
  const { createParser, getHelp, getOptionRows, runProgram, getErrorMessage } = createYargsHarness(yargs);

  test("masks a multiline secret in the properties of a handler's error", async () => {
    const multilineSecret = `-----BEGIN KEY-----\n${SECRET}'"\\\n${SECRET}\nend`;
    const handler = async ({ token }) =>
      Promise.reject(Object.assign(new Error('Refused'), { sent: { token }, body: JSON.stringify({ token }) }));
    const { stderr } = await runProgram(
      y => y.option('token', SECRET_OPTION).command('$0', false, {}, handler),
      [`--token=${multilineSecret}`],
      {
        errors: 'brief',
      },
    );
    expect(stderr).toContain("token: '***'");
    expect(stderr).not.toMatch(/Zq7|BEGIN|end'/);
  });

  test('omits the default when a subcommand redeclares a non-global secret option', async () => {
    const buildProgram = y =>
      y
        .option('api-key', { ...SECRET_OPTION, global: false })
        .command('login', 'Log in', { apiKey: { default: SECRET } });
    expect(await getHelp(buildProgram, 'login')).toMatch(/--apiKey <string>\n/);
  });

  test("masks the value in a constraint's condition on a secret option, in help and in the error", async () => {
    const buildProgram = y =>
      configureCommand(y.options({ token: SECRET_OPTION, why: {} }), {
        constraints: [{ constraint: when(equals('token', SECRET), requireAll), options: ['why'] }],
      });
    expect(await getHelp(buildProgram, '', { showConstraints: true })).toMatch(
      /\n {2}--why {2}required if --token is \*\*\*$/,
    );
    expect(await getErrorMessage(buildProgram, `--token ${SECRET}`)).toBe('--why is required when --token is ***');
  });

  test('omits a secret from the default of a dotted option and from that of its parent object', async () => {
    expect(
      await getOptionRows(y =>
        y.options({ db: { default: { host: 'h', password: SECRET } }, 'db.password': SECRET_OPTION }),
      ),
    ).toEqual(['--db.<key> <value>  [default: {"host":"h"}]', '--db.password <string>']);
    expect(await getOptionRows(y => y.options({ db: SECRET_OPTION, 'db.password': { default: SECRET } }))).toEqual([
      '--db <value>',
      '--db.password <string>',
    ]);
  });

  test.each([SECRET, `{"a": ${SECRET}}`, 'Zq7'])(
    'masks the secret %s in the error of a JSON.parse coercion',
    async value => {
      expect(
        await getErrorMessage(y => y.option('token', { ...SECRET_OPTION, coerce: JSON.parse }), ['--token', value]),
      ).toBe('*** is not valid JSON');
    },
  );

  describe.each(['help', 'brief'])('mistyped secret arguments with errors: %s', errors => {
    test.each([`--token= ${SECRET}`, `--token --${SECRET}`, `-t -${SECRET}`, `--token --${SECRET}-x=1`])(
      'masks the secret when "%s" makes it an unknown argument',
      async commandLine => {
        const { stderr } = await runProgram(
          y =>
            y
              .option('token', { ...SECRET_OPTION, alias: 't' })
              .command('run', 'Run')
              .strict(),
          commandLine,
          { errors },
        );
        expect(stderr.split('\n\n').at(-1)).toMatch(
          /^(Error: )?Unknown (argument|option|command)s?:? [-*, t]+(\nDid you mean --token=\*{3}\?)?$/,
        );
      },
    );
  });

  test.each([SECRET, 'x1y2'])('masks the secret %s when it is attached to its short flag', async value => {
    const buildProgram = y => y.option('p', { ...SECRET_OPTION, type: 'string' }).strict();
    expect(await getErrorMessage(buildProgram, `-p${value}`, { errors: 'brief' })).toBe('Error: Unknown option -p***');
    expect(await getErrorMessage(buildProgram, `-p${value}`)).toMatch(/^Unknown arguments?: [*, ]+$/);
  });

  test("masks the value of a secret option that another command's object builder declares", async () => {
    const buildProgram = y => y.command('login', 'Log in', { token: SECRET_OPTION }).strict();
    expect(await getErrorMessage(buildProgram, `--token= ${SECRET}`)).toBe('Unknown arguments: token, ***');
  });

  test('masks the content of a config file in its JSON syntax error', async () => {
    const buildProgram = y =>
      y.option('token', SECRET_OPTION).config('settings', () => JSON.parse(`{"token": ${SECRET}}`));
    expect(await getErrorMessage(buildProgram, '--settings a.json')).toBe('*** is not valid JSON');
  });

  test('omits the choices of a secret option from completions', async () => {
    const buildProgram = y =>
      y.options({ token: { ...SECRET_OPTION, choices: [SECRET] }, mode: { choices: ['fast'] } }).completion();
    const getCompletionOutput = async flag =>
      (await runProgram(buildProgram, ['--get-yargs-completions', 'app', flag, ''])).stdout;
    expect(await getCompletionOutput('--token')).not.toContain(SECRET);
    expect((await runProgram(buildProgram, ['--get-yargs-completions', 'app', '--'])).stdout).toMatch(/^--token\b/m);
    // Older versions of yargs do not complete choices for any option.
    if (!(await getCompletionOutput('--mode')).includes('fast')) return;
    expect(await buildProgram(withHelp(createParser())).getCompletion(['--token', ''])).toEqual([]);
    expect(await buildProgram(withHelp(createParser())).getCompletion(['--mode', ''])).toEqual(['fast']);
  });

  test('masks the secret in a .check() message that is passed to the parse callback', async () => {
    const y = withHelp(createParser())
      .option('token', SECRET_OPTION)
      .check(({ token }) => `Bad token ${token}`);
    expect(await new Promise(resolve => y.parse(['--token', SECRET], resolve))).toBe('Bad token ***');
  });

  test('omits a default from the whole readHelp tree when only a subcommand marks the option as secret', async () => {
    const y = withHelp(createParser())
      .option('token', { default: SECRET })
      .command('list', 'List')
      .command('login', 'Log in', c => configureCommand(c, { options: { token: SECRET_OPTION } }));
    const tree = await readHelp(y);
    expect(JSON.stringify(tree)).not.toContain(SECRET);
    expect(toMarkdown(tree)).toContain('- `--token <string>`\n');
    expect(tree.commands.map(({ name }) => name)).toEqual(['list', 'login']);
  });

  test.skipIf(major === 16)('masks the secret of each of two concurrent parses', async () => {
    const messages = [];
    const y = withHelp(createParser())
      .option('token', { ...SECRET_OPTION, choices: ['right'] })
      .middleware(() => new Promise(resolve => setTimeout(resolve, 1)), true)
      .fail(message => messages.push(message));
    await Promise.all([y.parse('--token first-value'), y.parse('--token second-value')]);
    expect(messages).toEqual(Array(2).fill(expect.stringContaining('Given: "***"')));
  });

  test('omits a secret value from every page, error, completion and export of a random program', SWEEP, async () => {
    const fragmentArbitrary = fc.constantFrom(...'"\'`\\\n\t $*{}.:=é\x1b', '\r\n', '\\n', 'Zq7', 'x'.repeat(80));
    const secretArbitrary = fc
      .array(fragmentArbitrary, { maxLength: 6 })
      .map(fragments => `Zq7${fragments.join('Zq7')}Zq7`);
    const quoteFunctionArbitrary = fc.constantFrom(String, JSON.stringify, inspect, value =>
      inspect({ json: JSON.stringify(value) }),
    );
    const outputKindArbitrary = fc.constantFrom('help', 'choice', 'coerce', 'check', 'handler', 'completion', 'export');
    const caseArbitrary = fc.record({
      program: programArbitrary,
      pageIndex: fc.nat(),
      value: secretArbitrary,
      quoteValue: quoteFunctionArbitrary,
      outputKind: outputKindArbitrary,
      name: fc.constantFrom('token', 'api-key'),
      errors: createOptionalArbitrary(fc.constant('brief')),
    });
    await fc.assert(
      fc.property(
        caseArbitrary,
        async ({ program: programSpec, pageIndex, value, quoteValue, outputKind, name, errors }) => {
          const pages = listPages(programSpec.body);
          const { commandPath } = pages[pageIndex % pages.length];
          const throwWithValue = inputValue => {
            throw Object.assign(new Error(`Refused ${quoteValue(inputValue)}`), { given: inputValue });
          };
          const argsWithSecret = [...commandPath, 'a', 'b', `--${name}=${value}`];
          const args =
            {
              help: [...commandPath, '--help'],
              completion: ['--get-yargs-completions', 'app', ...commandPath, `--${name}`, ''],
            }[outputKind] ?? argsWithSecret;
          const y = withHelp(createParser(args), { errors, showConstraints: true });
          y.option(name, {
            type: 'string',
            default: `${value}!`,
            choices: [`${value}!`, ...(outputKind === 'choice' ? [] : [value])],
          });
          configureCommand(y.option('why', {}), {
            options: { [name]: SECRET_OPTION },
            constraints: [{ constraint: when(equals(name, `${value}!`), requireAll), options: ['why'] }],
          });
          if (outputKind === 'coerce') y.coerce(name, throwWithValue);
          if (outputKind === 'check') y.check(() => `Refused ${quoteValue(value)}`);
          declareRandomProgram(y, programSpec, {
            onHandlerCall: async () => outputKind === 'handler' && throwWithValue(value),
          });

          const printAllExports = tree => console.log(JSON.stringify(tree), toMarkdown(tree), toMan(tree));
          const { stdout, stderr } = await captureYargsOutput(y, () =>
            outputKind === 'export' ? readHelp(y).then(printAllExports) : y.parse(),
          );
          expect(stdout + stderr).not.toContain('Zq7');
          if (outputKind === 'help' || outputKind === 'export') expect(stdout).toContain(`--${name} <`);
          const stripsOptionName = programSpec.configuration?.['strip-dashed'] && name.includes('-');
          const expectsUsageError =
            outputKind === 'check' || (['choice', 'coerce'].includes(outputKind) && !stripsOptionName);
          if (expectsUsageError) expect(stderr).toContain('Usage: app');
        },
      ),
      getFastCheckParameters(120),
    );
  });

  test('omits a secret default from the page of a usage error and from JSON, Markdown and man exports', async () => {
    const buildProgram = y =>
      configureCommand(y.option('token', { default: 'DUMMY' }).demandCommand(), {
        options: { token: { secret: true } },
      });
    expect((await runProgram(buildProgram, '')).stderr).toBe(dedentPage`
      Usage: app [options] <args...>

      Options:
        --token <string>
        --help            Show help

      Not enough non-option arguments: got 0, need at least 1
    `);
    const tree = await readHelp(buildProgram(createParser()));
    expect(JSON.stringify(tree) + toMarkdown(tree) + toMan(tree)).not.toContain('DUMMY');
  });
});
