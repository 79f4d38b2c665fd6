// Tests that a program's exports do not depend on the working directory or the environment.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { createExternalTempDirectory, createTempDirectory, ROOT, runNode, TEST_ROOT } from '../helpers/process.js';

const project = createTempDirectory();
const externalDirectory = createExternalTempDirectory().tempDirectory;
const externalProject = createExternalTempDirectory();
const CACHE_PATH_LITERAL = JSON.stringify(path.join(externalDirectory, 'app-cache'));
const PREAMBLE = "import os from 'node:os'; const { env } = process;";

const PROGRAMS = {
  yargs: `${PREAMBLE} import yargs from 'yargs18';
    yargs(process.argv.slice(2)).scriptName('app').options({
      cache: { default: ${CACHE_PATH_LITERAL} },
      store: { default: os.homedir() + '/.store' },
      state: { default: env.HOME + '/.state' },
      token: { demandOption: true, default: env.TOKEN, defaultDescription: '$TOKEN' },
      color: { type: 'boolean', default: !env.PLAIN, defaultDescription: 'unless $PLAIN' },
    }).parse();`,
  commander: `${PREAMBLE} import { Command, Option } from 'commander14';
    new Command('app')
      .option('--cache <dir>', '', ${CACHE_PATH_LITERAL})
      .option('--store <dir>', '', os.homedir() + '/.store')
      .option('--state <dir>', '', env.HOME + '/.state')
      .addOption(new Option('--token <value>').default(env.TOKEN, '$TOKEN').makeOptionMandatory())
      .addOption(new Option('--color').default(!env.PLAIN, 'unless $PLAIN'))
      .parse();`,
};

const ENVIRONMENTS = [
  { cwd: externalDirectory, env: {} },
  { cwd: os.userInfo().homedir, env: { HOME: os.userInfo().homedir } },
  {
    cwd: path.dirname(project.writeTempFile('docs/page.md', '')),
    env: { HOME: '/home/other', TOKEN: '-abc', PLAIN: '1' },
  },
];

describe.each(Object.entries(PROGRAMS))('reproducible exports on %s', (name, source) => {
  const script = project.writeTempFile(`${name}.mjs`, source);
  const runColonnade = (args, environment) => runNode([path.join(ROOT, 'dist/cli.js'), ...args, script], environment);

  test.each(['json', 'markdown', 'man', 'svg'])(
    'produces the same %s export for every working directory and environment',
    format => {
      const [firstResult, ...otherResults] = ENVIRONMENTS.map(environment =>
        runColonnade(['--format', format], environment),
      );
      expect(firstResult).toMatchObject({ status: 0, stderr: '' });
      for (const result of otherResults) expect(result).toEqual(firstResult);
    },
  );

  test('passes --check in every environment after --update in one of them', () => {
    const readme = project.writeTempFile('README.md', '<!-- colonnade width="200" -->\n<!-- /colonnade -->\n');
    runColonnade(['--update', readme], ENVIRONMENTS[0]);
    expect(fs.readFileSync(readme, 'utf8').match(/\[(default|required).*/g)).toEqual([
      `[default: ${JSON.parse(CACHE_PATH_LITERAL)}]`,
      '[default: ~/.store]',
      '[default: ~/.state]',
      '[required] [default: $TOKEN]',
      '[default: unless $PLAIN]',
    ]);
    for (const environment of ENVIRONMENTS)
      expect(runColonnade(['--check', readme], environment)).toMatchObject({ status: 0 });
  });
});

test.each(['docs', 'site', '..'])(
  'shows a default path relative to the project root when run from the directory %s',
  directory => {
    const { tempDirectory, writeTempFile } = externalProject;
    writeTempFile('app/package.json', '{}');
    writeTempFile('app/site/package.json', '{}');
    writeTempFile('app/docs/page.md', '');
    const commanderUrl = pathToFileURL(path.join(TEST_ROOT, 'node_modules/commander14/esm.mjs'));
    const script = writeTempFile(
      'app/app.mjs',
      `import { program } from '${commanderUrl}'; program.option('--in <dir>', '', import.meta.dirname + '/templates').parse();`,
    );
    const { stdout } = runNode([path.join(ROOT, 'dist/cli.js'), '--format=markdown', script], {
      cwd: path.join(tempDirectory, 'app', directory),
    });
    expect(stdout).toContain('(default: `./templates`)');
  },
);

test("abbreviates the home directory to ~ on a program's own page when HOME is unset", () => {
  const source = `import os from 'node:os'; import { withHelp } from 'colonnade/commander'; import { program } from 'commander14';
    withHelp(program).option('--store <dir>', '', os.homedir() + '/.store').help();`;
  expect(runNode([project.writeTempFile('own.mjs', source)]).stdout).toContain('[default: ~/.store]');
});
