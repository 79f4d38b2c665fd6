// Tests every way to import a parser, both as an ES module and as the CommonJS output of each compiler.
import { transformSync as swc } from '@swc/core';
import { transformSync as esbuild } from 'esbuild';
import ts from 'typescript5';
import { describe, expect, test } from 'vitest';
import { createTempDirectory, runNode } from '../helpers/process.js';

const { writeTempFile } = createTempDirectory();

const COMPILERS = {
  'no compiler': source => source,
  tsc: source =>
    ts.transpile(source, { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022, esModuleInterop: true }),
  esbuild: source => esbuild(source, { loader: 'ts', format: 'cjs' }).code,
  SWC: source =>
    swc(source, { jsc: { parser: { syntax: 'typescript' }, target: 'es2022' }, module: { type: 'commonjs' } }).code,
};

const ARGS = '(process.argv.slice(2))';
const SINGLETON_VERSIONS = ['yargs16', 'yargs17.0', 'yargs17'];
const YARGS_VERSIONS = [...SINGLETON_VERSIONS, 'yargs18'];
// The entry point `yargs/yargs` of 17.0 is a file without an extension, which recent versions of Node cannot require.
const FACTORY_VERSIONS = ['yargs16', 'yargs17', 'yargs18'];
const COMMANDER_VERSIONS = ['commander9', 'commander12', 'commander14', 'commander15'];

/**
 * Each entry is [import statement, parser expression, versions that support it in CommonJS, versions that support it in
 * an ES module].
 */
const IMPORT_FORMS = [
  ["import yargs from '%'", `yargs${ARGS}`, YARGS_VERSIONS, YARGS_VERSIONS],
  ["import yargs from '%'", 'yargs', SINGLETON_VERSIONS, []],
  ["import yargs from '%/yargs'", `yargs${ARGS}`, FACTORY_VERSIONS, ['yargs17', 'yargs18']],
  ["import * as yargs from '%'", 'yargs', SINGLETON_VERSIONS, []],
  ["import * as yargs from '%'", `yargs.default${ARGS}`, YARGS_VERSIONS, YARGS_VERSIONS],
  ["import { usage } from '%'", "usage('$0')", SINGLETON_VERSIONS, []],
  ["import yargs = require('%')", 'yargs', SINGLETON_VERSIONS, []],
  ["import yargs = require('%/yargs')", `yargs${ARGS}`, FACTORY_VERSIONS, []],
  ["const yargs = require('%')", 'yargs', SINGLETON_VERSIONS, []],
  ["const yargs = require('%')", `yargs${ARGS}`, YARGS_VERSIONS, []],
  ["import { program } from '%'", 'program', COMMANDER_VERSIONS, COMMANDER_VERSIONS],
  ["import { Command } from '%'", 'new Command()', COMMANDER_VERSIONS, COMMANDER_VERSIONS],
  ["import * as commander from '%'", 'commander.program', COMMANDER_VERSIONS, COMMANDER_VERSIONS],
  ["import program from '%'", 'program', ['commander9'], []],
  ["import commander = require('%')", 'commander.program', COMMANDER_VERSIONS, []],
  ["const program = require('%')", 'program', ['commander9'], []],
  ["const { program } = require('%')", 'program', COMMANDER_VERSIONS, []],
];

/** These programs call methods on the imported parser `cli`, and not on the return value of `withHelp`. */
const PROGRAMS = {
  yargs: `withHelp(cli, { footer: 'The end' });
    cli.option('token', { secret: true, default: 'hunter2' });
    cli.command('go', 'Go', {}, () => console.log('RAN'));
    cli.parse();`,
  commander: `withHelp(cli, { footer: 'The end' });
    configureCommand(cli.option('--token <key>', 'Key', 'hunter2'), { options: { token: { secret: true } } });
    cli.command('go').action(() => console.log('RAN'));
    cli.parse();`,
};

describe.each(Object.entries(COMPILERS))('parser imports compiled with %s', (compiler, compile) => {
  const isModule = compiler === 'no compiler';
  const cases = IMPORT_FORMS.flatMap(([importStatement, parserExpression, commonJsVersions, esmVersions]) =>
    (isModule ? esmVersions : commonJsVersions).map(version => [
      importStatement.replace('%', version),
      parserExpression,
    ]),
  );

  test.each(cases)(
    'runs the handler, prints the footer and hides the secret after %s; withHelp(%s)',
    (importStatement, parserExpression) => {
      const [name] = /yargs|commander/.exec(/'.*'/.exec(importStatement));
      const source = `import { configureCommand, withHelp } from 'colonnade/${name}';\n${importStatement};\nconst cli = ${parserExpression};\n${PROGRAMS[name]}`;
      const file = writeTempFile(isModule ? 'app.mjs' : 'app.cjs', compile(source));
      expect(runNode([file, 'go'])).toMatchObject({ status: 0, stdout: 'RAN\n' });
      const { stdout } = runNode([file, '--help']);
      expect(stdout).toMatch(/--token.*The end\n$/s);
      expect(stdout).not.toContain('hunter2');
    },
  );
});

describe.each([
  ['yargs', "require('yargs17/yargs')(process.argv.slice(2))"],
  ['commander', "new (require('commander14').Command)()"],
])('withHelp on a sealed %s instance', (name, parserExpression) => {
  const runWithSettings = settings =>
    runNode([
      writeTempFile(
        'sealed.cjs',
        `require('colonnade/${name}').withHelp(Object.seal(${parserExpression}), ${settings}).parse();`,
      ),
      '--help',
    ]);

  test("falls back to the parser's built-in help when only display settings are given", () => {
    expect(runWithSettings("{ footer: 'The end' }")).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringMatching(/--help(?!.*The end)/s),
    });
  });

  test('throws for prefixMatching, and says to call withHelp before sealing', () => {
    expect(runWithSettings('{ prefixMatching: true }').stderr).toContain('call withHelp on it before it is sealed');
  });
});
