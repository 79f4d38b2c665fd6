// Formatting of a default value in an option's row.
import fs from 'node:fs';
import { renderHelp, toMan, toMarkdown } from 'colonnade/parse-args';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { ADAPTERS } from '../../../test/helpers/adapters.js';
import { dedentPage, extractSection } from '../../../test/helpers/text.js';
import { ALL_VERSIONS, createYargsHarness } from '../../../test/helpers/yargs.js';

describe.each(ADAPTERS)('default hints on $name', ({ getStdout }) => {
  const renderOptions = async (options, settings) =>
    extractSection(await getStdout({ options }, '--help', settings), 'Options');

  test('omits a default of null or {}, and shows 0 and a non-empty object', async () => {
    const defaults = { a1: null, a2: {}, a4: 0, a5: { on: 1 } };
    const options = Object.entries(defaults).map(([name, value]) => [name, { value: 'x', default: value }]);
    expect(await renderOptions(Object.fromEntries(options))).toBe(dedentPage`
      Options:
        --a1 <x>
        --a2 <x>
        --a4 <x>    [default: 0]
        --a5 <x>    [default: {"on":1}]
        -h, --help  Show help
    `);
  });

  test('omits a default of false only for a boolean flag', async () => {
    expect(await renderOptions({ schemas: { value: 'x', default: false }, quiet: { default: false } })).toBe(dedentPage`
      Options:
            --schemas <x>  [default: false]
            --quiet
        -h, --help         Show help
    `);
  });

  test('omits the default hint if the description already states the same value', async () => {
    const options = {
      lang: { value: 'x', default: 'js', text: 'Language (default: "js")' },
      port: { value: 'x', default: '81', text: 'Port (default: 80)' },
    };
    expect(await renderOptions(options)).toBe(dedentPage`
      Options:
            --lang <x>  Language (default: "js")
            --port <x>  Port (default: 80) [default: 81]
        -h, --help      Show help
    `);
  });

  test('breaks the line after the default label if the value fits the column only without it', async () => {
    const out = { value: 'dir', text: 'Where to write', default: '/var/lib/application/cache/pictures/large' };
    expect(await renderOptions({ out }, { width: 64 })).toBe(dedentPage`
      Options:
            --out <dir>  Where to write [default:
                         /var/lib/application/cache/pictures/large]
        -h, --help       Show help
    `);
  });

  test('outdents a default hint that is wider than its column by the minimum amount', async () => {
    const out = { value: 'dir', text: 'Where to write', default: '/var/lib/application/cache/pictures/large/square' };
    expect(await renderOptions({ out }, { width: 64 })).toContain(
      `Where to write\n${`[default: ${out.default}]`.padStart(64)}\n`,
    );
  });

  class Version {
    major = 1;
    toString = () => `${this.major}.2.3`;
  }
  class Connection {
    password = 'k3Vq81Lm40Xw55cRt7Ya';
    toString() {
      return `me/${this.password}`;
    }
  }
  class Address {
    toString() {
      return 'postgres://me:k3Vq81Lm40Xw55cRt7Ya@db/x';
    }
  }

  test.each([
    ['a duration', Temporal.Duration.from('PT5M'), '  [default: PT5M]'],
    ['an instance with a custom toString()', new Version(), '  [default: 1.2.3]'],
    [
      'an instance with a custom toString() inside an object',
      { least: new Version() },
      '  [default: {"least":"1.2.3"}]',
    ],
    ['an instance with a credential field', new Connection(), '  [default: {"password":"***"}]'],
    ['an instance whose string form contains a credential', new Address(), '  [default: postgres://me:***@db/x]'],
    ['an object without a prototype', Object.assign(Object.create(null), { a: 1 }), '  [default: {"a":1}]'],
    ['a stream', process.stdout, ''],
    ['a stream inside an object', { log: process.stderr }, '  [default: {"log":(object)}]'],
  ])('shows the text of %s as a default, without credentials or internal state', async (_, value, expected) => {
    const row = (await renderOptions({ option: { value: 'x', default: value } })).split('\n')[1];
    expect(row.trim()).toBe(`--option <x>${expected}`);
  });

  test('keeps the choices label on the same line as the first choice', async () => {
    const choices = ['Antananarivo', 'Bandar-Seri-Begawan', 'Ouagadougou', 'Yamoussoukro'];
    const city = { value: 'name', text: 'The city to show the time of', choices };
    expect(await renderOptions({ city }, { width: 64 })).toBe(dedentPage`
      Options:
            --city <name>  The city to show the time of
                           [choices: Antananarivo,
                           Bandar-Seri-Begawan, Ouagadougou,
                           Yamoussoukro]
        -h, --help         Show help
    `);
  });
});

test.each(ALL_VERSIONS)(
  "shows --[no-]cache for a boolean flag with defaultDescription 'true' on yargs $version",
  async ({ yargs }) => {
    const { getOptionRows, runProgram } = createYargsHarness(yargs);
    const build = y => y.option('cache', { type: 'boolean', defaultDescription: 'true' });
    expect(await getOptionRows(build)).toEqual(['--[no-]cache  [default: true]']);
    expect((await runProgram(build, '--no-cache')).result.cache).toBe(false);
  },
);

describe.each(ADAPTERS)('defaults under the working directory on $name', ({ readHelpTree }) => {
  test.each([
    ['/srv/site', '/srv/site/out', './out'],
    ['/home/ada/my site', '/home/ada/my site/out', './out'],
    ['/srv/site', '/srv/site', '"."'],
    ['/srv/site', { to: '/srv/site/out' }, '{"to":"./out"}'],
    ['/srv/site', '/srv/site2/out', '/srv/site2/out'],
    ['/home/ada', '/home/ada/.cache', '~/.cache'],
    ['/', '/etc/app', '/etc/app'],
    ['/', '/bin:/home/ada/bin', '/bin:~/bin'],
  ])(
    'exports a path default independently of the machine: working directory %s, default %j, expected %s',
    async (workingDirectory, value, expected) => {
      vi.stubEnv('HOME', '/home/ada');
      vi.spyOn(process, 'cwd').mockReturnValue(workingDirectory);
      vi.spyOn(fs, 'existsSync').mockReturnValue(true);
      const help = await readHelpTree({ options: { out: { value: 'dir', default: value } } });
      expect(help.optionGroups[0].options[0].default).toBe(expected);
      expect(toMarkdown(help) + toMan(help)).not.toMatch(/ada|site\b/);
    },
  );
});

describe.each(ADAPTERS)('Windows defaults on $name', ({ readHelpTree }) => {
  beforeEach(() => {
    vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
    vi.spyOn(process, 'cwd').mockReturnValue('C:\\src\\my site');
    vi.spyOn(fs, 'existsSync').mockReturnValue(true);
    vi.stubEnv('USERPROFILE', 'C:\\Users\\Ada L');
    vi.stubEnv('HOME', 'H:\\');
  });
  const extractDefault = page => /\[default: (.*)\]/.exec(page)[1];
  const readTreeWithDefault = value => readHelpTree({ options: { out: { value: 'dir', default: value } } });

  test.each([
    ['C:\\Users\\Ada L\\.cache', '~/.cache'],
    ['C:\\Users\\Ada L\\My files\\a', '~/"My files/a"'],
    ['C:\\src\\my site\\dist\\js', './dist/js'],
    [{ to: 'C:\\src\\my site\\dist', match: 'a\\d' }, '{"to":"./dist","match":"a\\d"}'],
    ['build\\out', 'build/out'],
    ['ACME\\ada', '"ACME\\ada"'],
    ['\\d+', '"\\d+"'],
  ])('exports the default %j as %s', async (value, expected) => {
    expect((await readTreeWithDefault(value)).optionGroups[0].options[0].default).toBe(expected);
  });

  test.each([
    ['\\\\host\\share', '"\\\\host\\share"'],
    ['D:\\out\\', '"D:\\out\\\\"'],
    ['say "hi"!', '"say \\"hi\\"!"'],
    ["it is 'so' now", `"it is 'so' now"`],
  ])(
    'double-quotes the default %j for terminal output, and keeps the exported form in a document',
    async (value, expected) => {
      const help = await readTreeWithDefault(value);
      expect(extractDefault(renderHelp(help, { color: 'auto' }))).toBe(expected);
      expect(extractDefault(renderHelp(help, { width: 80 }))).toBe(help.optionGroups[0].options[0].default);
    },
  );
});

test.each(ADAPTERS)('shows the home directory as ~ and quotes a literal ~ on $name', async ({ getStdout }) => {
  vi.stubEnv('HOME', '/home/me');
  const options = { home: { value: 'dir', default: '/home/me' }, mark: { value: 'text', default: '~' } };
  expect((await getStdout({ options }, '--help')).match(/\[default.*/g)).toEqual(['[default: ~]', '[default: "~"]']);
});

test.each(ADAPTERS)(
  'omits the default hint only if the description has the value in the same letter case on $name',
  async ({ getStdout }) => {
    const createOption = value => ({ value: 'x', text: '(Default: json)', default: value });
    const text = await getStdout({ options: { same: createOption('json'), other: createOption('JSON') } }, '--help');
    expect(text.match(/\(Default.*/g)).toEqual(['(Default: json)', '(Default: json) [default: JSON]']);
  },
);

test.each(ADAPTERS)(
  'shows the deprecated hint despite "(deprecated)" in the middle of the description on $name',
  async ({ getStdout }) => {
    const spec = {
      options: { old: { text: 'Read (deprecated) files' } },
      config: { options: { old: { deprecated: true } } },
    };
    expect(await getStdout(spec, '--help')).toContain('Read (deprecated) files [deprecated]\n');
  },
);

test.each(ADAPTERS)('does not abbreviate the home directory in a remote path on $name', async ({ getStdout }) => {
  vi.stubEnv('HOME', '/home/me');
  for (const value of ['deploy@host:/home/me/site', 'host.example:/home/me', 'ssh://host/home/me/site'])
    expect(await getStdout({ options: { to: { value: 'place', default: value } } }, '--help')).toContain(
      `[default: ${value}]`,
    );
});
