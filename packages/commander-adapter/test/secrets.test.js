import { configureCommand, requireAll } from 'colonnade/commander';
import { describe, expect, test } from 'vitest';
import { ALL_VERSIONS, createCommanderHarness } from './harness.js';

const SECRET = 'Zq7hunterZq7';
const SECRET_CONFIG = { options: { token: { secret: true } } };

describe.each(ALL_VERSIONS)('secrets on commander $major', ({ Command, Option }) => {
  const { runProgram } = createCommanderHarness(Command);

  test("hides the default of a secret's --no- flag from a custom formatHelp", () => {
    const build = app => {
      app.option('--cache').addOption(new Option('--no-cache').default(SECRET));
      app.configureHelp({
        formatHelp: ({ options }) => options.map(option => `${option.long} ${option.defaultValue}`).join(),
      });
      configureCommand(app, { options: { cache: { secret: true } } });
    };
    expect(runProgram(build, '--help').stdout).toBe('--cache undefined,--no-cache undefined');
  });

  test('masks an error message when toString and toJSON of the secret default throw', () => {
    const unprintableDefault = Object.assign(new (class Key {})(), {
      toString: () => JSON.parse('{'),
      toJSON: () => JSON.parse('{'),
      S: SECRET,
    });
    const build = app =>
      configureCommand(app.option('--token <key>', '', unprintableDefault), SECRET_CONFIG).action(() =>
        app.error(`Refused ${SECRET}`),
      );
    expect(runProgram(build, '').stderr).toBe('Refused ***');
  });

  function buildProgram(app) {
    const login = app.command('login').option('-t, --token <key>');
    configureCommand(login, SECRET_CONFIG).action(({ token }) => app.error(`Refused ${token}`));
    app.command('list').action(() => {});
  }

  test.each([
    [`login --token ${SECRET}`, 'Refused ***'],
    [`--token=${SECRET} login`, "error: unknown option '--token=***'"],
    [`-t${SECRET} login`, "error: unknown option '-t***'"],
    ['list -t123', "error: unknown option '-t***'"],
    [`help --find --token=${SECRET}`, "No command or option of app mentions '--token=***'."],
  ])("masks one command's secret in the error of any command: %s", (commandLine, message) => {
    expect(runProgram(buildProgram, commandLine, { helpCommand: true })).toMatchObject({ stderr: message, message });
  });

  test('masks the values of every occurrence of a variadic secret flag', () => {
    const build = app => configureCommand(app.addOption(new Option('--token <t...>').choices(['a'])), SECRET_CONFIG);
    expect(runProgram(build, `--token a --token a ${SECRET}`).stderr).toBe(
      "error: option '--token <t...>' argument '***' is invalid. Allowed choices are ***.",
    );
  });

  test('reports the masked parse error when another command has an invalid config', () => {
    const build = app => {
      buildProgram(app);
      configureCommand(app.command('broken'), SECRET_CONFIG);
    };
    expect(runProgram(build, `list -t${SECRET}`).stderr).toBe("error: unknown option '-t***'");
  });
});

describe.each(ALL_VERSIONS)('an inherited secret on commander $major', ({ Command }) => {
  const { runProgram } = createCommanderHarness(Command);

  test('is masked when only a sibling of the failing command marks it', () => {
    const buildProgram = app => {
      app.allowExcessArguments(false).option('--pin <pin>').enablePositionalOptions();
      configureCommand(app.command('login'), { options: { pin: { secret: true } } });
      app.command('list');
    };
    expect(runProgram(buildProgram, 'list --pin=4711').stderr).toMatch(/^error: unknown option '--pin=\*\*\*'/);
  });

  test("is masked when a default command's invalid constraint makes the parent unreadable", () => {
    const buildProgram = app => {
      configureCommand(app.option('--pin <pin>').enablePositionalOptions(), { options: { pin: { secret: true } } });
      configureCommand(app.command('serve', { isDefault: true }), {
        constraints: [{ constraint: requireAll, options: ['absent'] }],
      });
      app.command('list');
    };
    expect(runProgram(buildProgram, 'list --pin=4711').stderr).toMatch(/^error: unknown option '--pin=\*\*\*'/);
  });
});
