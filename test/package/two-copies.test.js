import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import * as engine from 'colonnade';
import * as adapter from 'colonnade/yargs';
import { expect, test } from 'vitest';
import yargs from 'yargs18';
import { createTempDirectory, ROOT } from '../helpers/process.js';

const require = createRequire(import.meta.url);
const { tempDirectory } = createTempDirectory();
fs.cpSync(path.join(ROOT, 'dist'), tempDirectory, { recursive: true });
const secondCopy = { ...require(`${tempDirectory}/index.cjs`), ...require(`${tempDirectory}/yargs.cjs`) };
const mainCopy = { ...engine, ...adapter };

test('shares one module instance between import, require and the entry points', () => {
  for (const [name, value] of Object.entries(engine)) expect(require('colonnade')[name]).toBe(value);
  expect(adapter.default).toBe(require('colonnade/yargs'));
  for (const [name, value] of Object.entries(require('colonnade/yargs'))) expect(mainCopy[name]).toBe(value);
  expect(adapter.HelpTheme).toBe(engine.HelpTheme);
  expect(secondCopy.HelpTheme).not.toBe(engine.HelpTheme);
});

function createProgram({ HelpTheme, style, when, isSet, requireAll, mutuallyExclusive, Hline }) {
  const theme = new HelpTheme({
    col1: style({ fg: 'red', textTransform: text => `*${text}*` }),
    col2: style({ bold: true }),
  });
  const y = adapter.withHelp(yargs([]), { theme, color: true, rowSep: Hline.dashed, showConstraints: true });
  return adapter.configureCommand(y.scriptName('app').options({ a: { default: 1 }, b: {}, c: {} }), {
    constraints: [
      { constraint: when(isSet('a'), requireAll).and(adapter.requireAny.or(mutuallyExclusive)), options: ['b', 'c'] },
    ],
  });
}

test('accepts a theme and constraints created by a second copy of the package', async () => {
  const getOutput = (copy, args) =>
    new Promise(resolve => createProgram(copy).parse(args, (_error, _argv, text) => resolve(text)));
  expect(await getOutput(secondCopy, '--help')).toBe(await getOutput(mainCopy, '--help'));
  expect(await getOutput(secondCopy, '-a 2')).toMatch(/\n-b and -c are required when -a is set$/);
});

test('keeps the theme of a help tree when a second copy of the package renders it', async () => {
  const tree = await adapter.readHelp(createProgram(mainCopy));
  expect(secondCopy.renderHelp(tree)).toBe(adapter.renderHelp(tree));
});
