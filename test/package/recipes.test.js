// Runs the recipes of docs/other-parsers.md on programs other than their examples, and compares the output with each
// parser's built-in help.
import fs from 'node:fs';
import path from 'node:path';
import { transformSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { parseSampleBlocks } from '../../scripts/samples.ts';
import { createTempDirectory, ROOT, runNode } from '../helpers/process.js';
import { extractSection } from '../helpers/text.js';

const { writeTempFile } = createTempDirectory();
const manual = fs.readFileSync(path.join(ROOT, 'docs/other-parsers.md'), 'utf8');
const [CAC_RECIPE, CITTY_RECIPE] = [...parseSampleBlocks(manual)]
  .filter(({ kind }) => kind === 'ts')
  .map(({ content }) => content);

function runProgram(source, commandLine) {
  const file = writeTempFile('site.mjs', transformSync(source, { loader: 'ts' }).code);
  const { status, stdout, stderr } = runNode([file, ...commandLine.split(' ')], { env: { NO_COLOR: '1' } });
  expect([status, stderr]).toEqual([0, '']);
  return stdout;
}

/**
 * Asserts that `colonnadePage` contains every long flag, default and description of `builtInPage`. In these programs,
 * each description starts with `The`.
 */
function expectSameContent(builtInPage, colonnadePage) {
  const fragments = builtInPage.match(/--[\w.*-]+|The \w+|(?<=efault: )\w+/g);
  expect(fragments.length).toBeGreaterThan(1);
  expect(
    fragments.filter(fragment => !colonnadePage.includes(fragment)),
    `${builtInPage}\n${colonnadePage}`,
  ).toEqual([]);
}

describe('the cac recipe', () => {
  const program = `const cli = cac('site').option('-v, --verbose', 'The noise').help().version('1.0');
    cli.command('[...files]', 'The default').option('-c', 'The colour').option('--env.* <value>', 'The variables');
    cli.command('serve <root> [port]', 'The server').option('-h, --host <host>', 'The host', { default: 'local' })
      .option('-n <count>', 'The workers').example(name => name + ' serve The example');
    cli.command('build', 'The builder').option('--minify', 'The shrinking').option('--no-map', 'The map');`;
  const recipeSource = CAC_RECIPE.replace(/^const cli = .*?(?=^function)/ms, () => `${program}\n`);
  const unmodifiedSource = `import { cac } from 'cac'; ${program} cli.parse();`;

  test.each(['--help', 'serve --help', 'build --help'])(
    "shows every flag, default and description of cac's built-in help for %s",
    commandLine => {
      expectSameContent(
        runProgram(unmodifiedSource, commandLine)
          .replace('The default', '')
          .replace(/For more info.*?\n\n/s, '')
          .replace('(default: true)', ''),
        runProgram(recipeSource, commandLine),
      );
    },
  );

  test('shows a shared short flag on the option that receives it, and a short-only option with one dash', () => {
    const listFlags = commandLine =>
      extractSection(runProgram(recipeSource, commandLine), 'Options').match(/(?<=^ +)-\S+(?: -\S+)?/gm);
    expect(listFlags('--help')).toEqual(['-c', '--env.*', '--verbose', '-h, --help', '-v, --version']);
    expect(listFlags('serve --help')).toEqual(['-h, --host', '-n', '--verbose', '--help']);
    expect(runProgram(recipeSource, '-v')).toMatch(/^site\/1\.0/);
  });
});

describe('the citty recipe', () => {
  const program = `const push = defineCommand({
      meta: { name: 'push', description: 'The upload' },
      args: {
        target: { type: 'positional', description: 'The target' },
        branch: { type: 'positional', default: 'main', description: 'The branch' },
        tag: { type: 'positional', default: '' },
        hooks: { type: 'boolean', description: 'The hooks', negativeDescription: 'The skipping' },
        color: { type: 'boolean', default: true },
        user: { required: true, alias: ['u'], valueHint: 'name', description: 'The user' },
      },
    });
    const remote = () => ({ meta: { name: 'remote', description: 'The remotes' }, subCommands: { push } });
    const main = defineCommand({ meta: async () => ({ name: 'site', description: 'The site' }), subCommands: { remote } });`;
  const recipeSource = CITTY_RECIPE.replace(/^const build = .*?(?=^async function)/ms, () => `${program}\n`);
  const unmodifiedSource = `import { defineCommand, runMain } from 'citty'; ${program} runMain(main);`;

  test.each(['--help', 'remote --help', 'remote push --help'])(
    "shows every flag, default and description of citty's built-in help for %s",
    commandLine => {
      expectSameContent(
        runProgram(unmodifiedSource, commandLine).replace(/^Use .*/m, ''),
        runProgram(recipeSource, commandLine),
      );
    },
  );

  test('shows a positional with a default as optional in the usage line', () => {
    expect(runProgram(recipeSource, 'remote push --help')).toMatch(
      /^Usage: site remote push --user <name> \[options\] <target> \[branch\] \[tag\]\n/,
    );
  });
});
