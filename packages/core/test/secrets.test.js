import { inspect } from 'node:util';
import { configureCommand } from 'colonnade/commander';
import { describeCommand, toMan, toMarkdown } from 'colonnade/parse-args';
import { describe, expect, test } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';
import { ALL_VERSIONS as COMMANDERS, runCommanderProgram } from '../../commander-adapter/test/harness.js';

const SECRET = 'Zq7hunterZq7';
const SECRET_TOKEN_CONFIG = { options: { token: { secret: true } } };
const renderAllExports = tree => JSON.stringify(tree) + toMarkdown(tree) + toMan(tree);

describe.each(ADAPTERS)('secret options on $name', ({ getStdout, readHelpTree }) => {
  const createRedeclaringProgram = config => ({
    options: { token: { short: 't', value: 'key' } },
    commands: { auth: { commands: { login: { options: { token: { value: 'key', default: SECRET } }, config } } } },
    config: SECRET_TOKEN_CONFIG,
  });

  test('hides the default of a secret option that a nested subcommand redeclares', async () => {
    for (const line of ['auth login --help', 'help --find token']) {
      const page = await getStdout(createRedeclaringProgram(), line, { helpCommand: true });
      expect(page).toContain('--token');
      expect(page).not.toContain(SECRET);
    }
    expect(renderAllExports(await readHelpTree(createRedeclaringProgram()))).not.toContain(SECRET);
  });

  test('shows the default of a redeclared secret option if the subcommand sets secret: false', async () => {
    expect(
      await getStdout(createRedeclaringProgram({ options: { token: { secret: false } } }), 'auth login --help'),
    ).toContain(SECRET);
  });
});

describe('secret options on parseArgs', () => {
  const token = { type: 'string', default: SECRET };

  test("omits the default of a subcommand's option with secret: true from every export", () => {
    const commands = [{ name: 'login', options: { token: { ...token, secret: true } } }];
    const exported = renderAllExports(describeCommand({ name: 'app', commands }));
    expect(exported).toContain('\n- `--token <string>`\n');
    expect(exported).not.toContain(SECRET);
  });

  test("hides a secret option's default in subcommands, but not that of another option with the same short flag", () => {
    const login = { name: 'login', options: { token, tag: { type: 'string', short: 't', default: 'latest' } } };
    const app = { name: 'app', options: { token: { type: 'string', short: 't' } } };
    const text = renderAllExports(
      describeCommand({ ...app, commands: [{ name: 'auth', commands: [login] }] }, SECRET_TOKEN_CONFIG),
    );
    expect(text).not.toContain(SECRET);
    expect(text).toContain('latest');
  });
});

describe.each(ADAPTERS)('the defaultDescription of a secret option on $name', ({ getStdout }) => {
  test.each([
    ['from the keychain', '--token <key>  Who you are [default: from the keychain]'],
    ['hunter2hunter2, for now', '--token <key>  Who you are'],
  ])(
    'shows a defaultDescription only if it does not contain the secret: %s',
    async (defaultDescription, expectedRow) => {
      const token = { value: 'key', text: 'Who you are', default: 'hunter2hunter2', defaultDescription };
      const text = await getStdout({ options: { token }, config: { options: { token: { secret: true } } } }, '--help');
      expect(/--token.*/.exec(text)[0]).toBe(expectedRow);
    },
  );
});

describe.each(ADAPTERS)(
  'a defaultDescription that reveals a secret default on $name',
  ({ getStdout, readHelpTree }) => {
    class Login {
      #key = SECRET;
      toString() {
        return this.#key;
      }
    }

    test.each([
      ['a URL', new URL(`postgres://me:${SECRET}@host/db`), `postgres://me:${SECRET}@host/db`],
      ['a Buffer', Buffer.from(SECRET), SECRET],
      ['a class instance', new Login(), SECRET],
      ['a Map', new Map([['key', SECRET]]), SECRET],
      ['an object that contains a URL', { at: new URL(`https://${SECRET}@host`) }, SECRET],
      ['a string that contains the description', `Bearer ${SECRET}`, SECRET],
      ['a short number that is a substring of the description', 7391, 'pin7391'],
    ])(
      'omits the defaultDescription from the page and the exports when the default is %s',
      async (_, value, defaultDescription) => {
        const app = {
          options: { token: { value: 'key', text: 'Who', default: value, defaultDescription } },
          config: SECRET_TOKEN_CONFIG,
        };
        expect(/--token.*/.exec(await getStdout(app, '--help'))[0]).toBe('--token <key>  Who');
        expect(renderAllExports(await readHelpTree(app))).not.toContain(defaultDescription);
      },
    );
  },
);

class Credentials {
  #key = 'Zq7hunter2Kx';
  toString() {
    return this.#key;
  }
}

test.each([
  ['a URL', new URL('postgres://me:Zq7hunter2Kx@db/main')],
  ['a Buffer', Buffer.from('Zq7hunter2Kx')],
  ['a class instance', new Credentials()],
  ['a Map', new Map([['key', 'Zq7hunter2Kx']])],
])('masks a secret default that is %s in its string, JSON and inspect() forms', (_, value) => {
  const { Command } = COMMANDERS.at(-1);
  const app = new Command('app').option('--token <key>', '', value);
  app.action(({ token }) => app.error(`bad ${token} ${JSON.stringify({ token })} ${inspect({ token })}`));
  const { stderr } = runCommanderProgram(configureCommand(app, { options: { token: { secret: true } } }), '');
  expect(stderr).toMatch(/^bad .*\*\*\*/s);
  expect(stderr).not.toMatch(/hunter2|5a 71 37|90,113,55/);
});

test.each(ADAPTERS)(
  'omits a defaultDescription that contains a choice of a secret option on $name',
  async ({ getStdout }) => {
    const options = {
      token: {
        value: 'key',
        choices: [SECRET, 'other-key'],
        default: 'other-key',
        defaultDescription: `not ${SECRET}`,
      },
    };
    expect(await getStdout({ options, config: SECRET_TOKEN_CONFIG }, '--help')).toMatch(/--token <key>\n/);
  },
);
