// A credential that is not marked as secret is omitted from every page and export.
import * as onCommander from 'colonnade/commander';
import { describeCommand, renderHelp, toMan, toMarkdown } from 'colonnade/parse-args';
import * as onYargs from 'colonnade/yargs';
import { describe, expect, test, vi } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';
import * as yargs from '../../../test/helpers/yargs.js';
import * as commander from '../../commander-adapter/test/harness.js';
import { DEFAULT_VALUE_CASES, SECRET } from './credential-cases.js';

const renderAllExports = tree => JSON.stringify(tree) + toMarkdown(tree) + toMan(tree);
const getFirstOption = tree => tree.optionGroups[0].options[0];

class Redacted {
  constructor(value) {
    this.value = value;
  }
  toJSON() {
    return '[redacted]';
  }
}

/** Each `readTree` returns the help tree of a program with one option, `flag`, that takes a value. */
const READERS = [
  ...ADAPTERS.map(({ name, readHelpTree }) => ({
    name,
    readTree: (flag, optionFields, config) =>
      readHelpTree({ options: { [flag]: { value: 'x', ...optionFields } }, config }),
  })),
  {
    name: 'parseArgs',
    readTree: (flag, optionFields, config) =>
      describeCommand({ name: 'app', options: { [flag]: { type: 'string', ...optionFields } } }, config),
  },
];

describe.each(READERS)('credential detection on $name', ({ readTree }) => {
  test.each(DEFAULT_VALUE_CASES)(
    'exports --%s with the default %j and the environment %j as having the default %s',
    async (name, value, env, expected) => {
      for (const entry of Object.entries(env)) vi.stubEnv(...entry);
      const tree = await readTree(name, { default: value });
      expect(getFirstOption(tree)).toMatchObject({ name });
      expect(getFirstOption(tree).default).toBe(expected);
      expect(renderAllExports(tree)).not.toContain(SECRET);
    },
  );

  test.each(['file', '<path>', '<keyFile>'])(
    'shows any default of --credentials with the placeholder %s',
    async placeholder => {
      const config = { options: { credentials: { placeholder } } };
      expect(getFirstOption(await readTree('credentials', { default: 'ServiceAccount' }, config)).default).toBe(
        'ServiceAccount',
      );
    },
  );

  test('omits the default of --credentials with the placeholder <json-or-file>', async () => {
    const config = { options: { credentials: { placeholder: 'json-or-file' } } };
    const tree = await readTree('credentials', { default: SECRET }, config);
    expect(renderHelp(tree)).toMatch(/^ +--credentials <json-or-file>$/m);
    expect(getFirstOption(tree)).not.toHaveProperty('default');
  });

  test('shows the password of a URL with secret: false', async () => {
    const config = { options: { db: { secret: false } } };
    expect(getFirstOption(await readTree('db', { default: 'pg://me:pw@host' }, config)).default).toBe(
      'pg://me:pw@host',
    );
  });

  test('masks the value of a credential environment variable in descriptions, examples, choices and sections', async () => {
    vi.stubEnv('MY_TOKEN', SECRET);
    const config = {
      description: `Signed in as ${SECRET}.`,
      examples: [`app --with ${SECRET}`],
      settings: { footer: `Key: ${SECRET}` },
      extraSections: [{ title: 'Keys', rows: [[SECRET, 'The current one']] }],
    };
    const tree = await readTree('with', { choices: [SECRET, 'none'], default: SECRET }, config);
    expect(tree).toMatchObject({ description: 'Signed in as ***.', examples: [{ command: 'app --with ***' }] });
    expect(getFirstOption(tree).choices).toEqual([{ value: '***' }, { value: 'none' }]);
    expect(renderAllExports(tree) + renderHelp(tree)).not.toContain(SECRET);
  });

  test('shows the default of --token when it has choices', async () => {
    expect(getFirstOption(await readTree('token', { choices: ['jwt', 'opaque'], default: 'jwt' }))).toMatchObject({
      default: 'jwt',
      choices: [{ value: 'jwt' }, { value: 'opaque' }],
    });
  });

  test('shows a default with secret: false even if the option name or an environment variable indicates a credential', async () => {
    vi.stubEnv('GITHUB_TOKEN', SECRET);
    for (const name of ['stop-token', 'header'])
      expect(
        getFirstOption(await readTree(name, { default: SECRET }, { options: { [name]: { secret: false } } })).default,
      ).toBe(SECRET);
  });

  test.each([
    ['token', () => process.env.API_TOKEN],
    ['token', () => process.env.API_TOKEN ?? ''],
    ['auth', () => process.env.API_TOKEN],
    ['header', () => `Bearer ${process.env.API_TOKEN}`],
    ['db', () => `postgres://me:${process.env.API_TOKEN}@host/db`],
  ])(
    'produces the same export for --%s with the default %s whether or not API_TOKEN is set',
    async (name, getDefault) => {
      const exportWithoutEnvVar = renderAllExports(await readTree(name, { default: getDefault() }));
      for (const value of [SECRET, `-${SECRET}`]) {
        vi.stubEnv('API_TOKEN', value);
        expect(renderAllExports(await readTree(name, { default: getDefault() }))).toBe(exportWithoutEnvVar);
      }
    },
  );
});

describe.each(ADAPTERS)('credential defaults on $name', ({ getStdout, readHelpTree }) => {
  const readDisplayedDefault = async (name, optionFields) =>
    getFirstOption(await readHelpTree({ options: { [name]: { value: 'x', ...optionFields } } })).default;

  test('omits the default of --token from the root page, subcommand pages and search results', async () => {
    const app = { options: { token: { value: 'key', text: 'Who you are', default: SECRET } }, commands: { run: {} } };
    for (const line of ['--help', 'run --help', 'help --find token'])
      expect(await getStdout(app, line, { helpCommand: true })).toMatch(/--token <key> +Who you are$/m);
    expect(await getStdout(app, `help --find ${SECRET.slice(0, 6)}`, { helpCommand: true })).toBe('');
  });

  test('shows a numeric or boolean default of an option with a credential name', async () => {
    expect(await readDisplayedDefault('eos-token', { default: 2 })).toBe('2');
    expect(await readDisplayedDefault('ask-password', { value: undefined, default: true })).toBe('true');
  });

  test('shows a defaultDescription, but omits or masks one that contains a credential', async () => {
    vi.stubEnv('API_TOKEN', SECRET);
    expect(await readDisplayedDefault('token', { default: SECRET, defaultDescription: 'from the keychain' })).toBe(
      'from the keychain',
    );
    expect(
      await readDisplayedDefault('header', { default: 'x', defaultDescription: `Bearer ${SECRET}` }),
    ).toBeUndefined();
    expect(await readDisplayedDefault('db', { default: 'x', defaultDescription: 'like pg://me:pw@host' })).toBe(
      'like pg://me:***@host',
    );
  });

  test.each([
    [new URL('pg://me:pw@host/db'), 'pg://me:***@host/db'],
    [{ host: 'h', password: 'pw', at: ['pg://me:pw@host'] }, '{"host":"h","password":"***","at":["pg://me:***@host"]}'],
    [{ host: 'h', password: undefined }, '{"host":"h","password":"***"}'],
    [{ auth: { user: 'me', pass: 'pw' } }, '{"auth":{"user":"me","pass":"***"}}'],
    [{ credentials: './key.json', token: 'ETH' }, '{"credentials":"./key.json","token":"ETH"}'],
    [new Redacted(SECRET), '[redacted]'],
    [[new Redacted(SECRET)], '[redacted]'],
    [{ header: new Redacted(SECRET) }, '{"header":"[redacted]"}'],
    [Object.assign([SECRET], { toJSON: () => ['hidden'] }), 'hidden'],
    [{ value: SECRET, toJSON: () => undefined }, undefined],
    [new Map([['header', SECRET]]), undefined],
    [{ headers: new Set([SECRET]) }, '{"headers":{}}'],
  ])('shows only the JSON form of the default %j, with credentials masked', async (value, expected) => {
    expect(await readDisplayedDefault('db', { default: value })).toBe(expected);
  });

  test.each([SECRET, `-----BEGIN KEY-----\n"${SECRET.repeat(100)}\n`])(
    'omits a string, array or object default that contains the value of a credential environment variable',
    async key => {
      vi.stubEnv('DEPLOY_SECRET', key);
      for (const value of [key, ['a', key], { header: key }])
        expect(await readDisplayedDefault('with', { default: value })).toBeUndefined();
    },
  );

  test('masks a credential in the description of an aliasFor flag', async () => {
    const options = { demo: {}, token: { value: 'key' } };
    const app = { options, config: { options: { demo: { aliasFor: { token: SECRET } } } } };
    expect(getFirstOption(await readHelpTree(app)).description).toBe('Alias for --token=***');
  });
});

test("omits the default of a parseArgs subcommand's --token if the parent declares its environment variable", () => {
  const commands = [{ name: 'run', options: { token: { type: 'string', default: SECRET } } }];
  const app = describeCommand({ name: 'app', options: { token: { type: 'string', env: 'APP_TOKEN' } }, commands });
  expect(renderHelp(app.commands[0])).toBe('Usage: app run [options]\n\nOptions:\n  --token <string>');
  expect(renderHelp(app.commands[0])).not.toContain(SECRET);
});

describe.each(yargs.ALL_VERSIONS)('credential defaults on yargs $version', ({ yargs: createYargs }) => {
  const { createParser, getOptionRows, runProgram } = yargs.createYargsHarness(createYargs);
  const captureHelp = async y => (await yargs.captureYargsOutput(y, () => y.parse())).stdout;

  test('omits the default of a secret option that is declared before withHelp()', async () => {
    const y = onYargs.withHelp(createParser('--help').option('token', { secret: true, default: SECRET }));
    expect(await captureHelp(y)).toBe(
      'Usage: app [options]\n\nOptions:\n  --token <string>\n  --help            Show help',
    );
  });

  test('renders the same row for a required --token with or without a default', async () => {
    for (const value of [undefined, SECRET, `-${SECRET}`])
      expect(await getOptionRows(y => y.option('token', { demandOption: true, default: value }))).toEqual([
        '--token <string>  [required]',
      ]);
  });

  test('shows no placeholder for --show-password when it has no type and no default', async () => {
    expect(await getOptionRows(y => y.option('show-password', { describe: 'Echo it' }))).toEqual([
      '--show-password  Echo it',
    ]);
  });

  test('omits the credential default of a positional, an aliased option and an option with a shared short flag', async () => {
    const build = y =>
      y
        .command('login [token]', 'Log in', c =>
          c.positional('token', { default: SECRET }).option('auth', { alias: 'password', default: SECRET }),
        )
        .options({ secret: { alias: 's', default: SECRET }, size: { alias: 's' } });
    expect((await runProgram(build, 'login --help')).stdout).toMatch(/^(?!.*Zq7).*--size/s);
  });

  test('omits the default of --token from a subcommand page when only the parent calls configureCommand()', async () => {
    const y = onYargs.configureCommand(
      createParser('run --help').option('token', { default: SECRET }).command('run', 'Run'),
      {},
    );
    expect(await captureHelp(y)).toMatch(/^(?!.*Zq7).*--token/s);
  });

  test('omits the default of --token from shell completions', async () => {
    const build = y => y.option('token', { default: SECRET }).completion();
    const getCompletions = async (...args) =>
      (await runProgram(build, ['--get-yargs-completions', 'app', ...args])).stdout;
    expect((await getCompletions('--')) + (await getCompletions('--token', ''))).toMatch(/^(?!.*Zq7).*--token/s);
  });
});

describe.each(commander.ALL_VERSIONS)('credential defaults on commander $major', ({ Command, Option, Help }) => {
  const { getHelp } = commander.createCommanderHarness(Command);

  test('omits a credential that is the default of a required option or an argument, or a preset', () => {
    const build = app =>
      app
        .requiredOption('--token <key>', 'Who', SECRET)
        .addOption(new Option('--password [text]').preset(SECRET))
        .argument('[secret]', 'Which', SECRET);
    expect(getHelp(build)).toMatch(/^(?!.*Zq7).*--token <key> +Who \[required\]/s);
  });

  test.each([
    ['formatHelp', (...args) => new Help().formatHelp(...args)],
    ['optionDescription', option => new Help().optionDescription(option)],
  ])('passes no credential to a custom %s', (method, customMethod) => {
    const build = app =>
      app
        .option('--token <key>', 'Who', SECRET)
        .option('--db <url>', 'Where', `pg://me:${SECRET}@host`)
        .configureHelp({ [method]: customMethod });
    expect(getHelp(build)).toMatch(/--token <key> +Who\n.*Where \(default: "pg:\/\/me:\*\*\*@host"\)/);
  });

  test('omits the default of --token from a subcommand page when only the parent calls configureCommand()', () => {
    const app = onCommander.configureCommand(new Command('app'), {});
    app.command('run').option('--token <key>', 'Who', SECRET);
    expect(commander.runCommanderProgram(app, 'run --help').stdout).toMatch(/--token <key> +Who\n/);
  });
});
