// Generates the SVG images of the manual. With `--check`, it fails if an image is out of date.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import {
  type Frame,
  HelpTheme,
  type PaletteName,
  renderHelp,
  type SvgOptions,
  type ThemeChoice,
  toSvg,
} from 'colonnade/yargs';
import { parseSampleBlocks } from './samples.ts';

type Background = SvgOptions['background'];
type ImageSpec = readonly [name: string, theme: ThemeChoice, background: Background, frame?: Frame];

const resolveProjectPath = (file: string): string => fileURLToPath(new URL(`../${file}`, import.meta.url));
const runNode = (args: string[], env: NodeJS.ProcessEnv): string =>
  execFileSync(process.execPath, args, { cwd: resolveProjectPath(''), env, encoding: 'utf8' });

function writeOrCheckImage(name: string, page: string, background: Background): void {
  const [file, svg] = [resolveProjectPath(`docs/images/${name}.svg`), toSvg(page, { background })];
  if (!process.argv.includes('--check')) fs.writeFileSync(file, svg);
  else if (fs.readFileSync(file, 'utf8') !== svg)
    throw new Error(`docs/images/${name}.svg is out of date: run npm run docs`);
}

process.env.COLORFGBG = '0;15';
const PALETTES: PaletteName[] = ['catppuccin', 'nord', 'dracula', 'gruvbox', 'solarized-dark', 'solarized-light'];
const GALLERY: ImageSpec[] = [
  ...PALETTES.map((name): ImageSpec => [name, name, name, 'rounded']),
  ['dark', 'dark', 'dark'],
  ['light', 'light', 'light'],
  ['neutral-on-dark', 'neutral', 'dark'],
  ['neutral-on-light', 'neutral', 'light'],
  ['auto-on-light', HelpTheme.auto(), 'light'],
  ['mono', 'mono', 'dark'],
];

const command = JSON.parse(runNode(['dist/cli.js', '--format', 'json', 'examples/pkg.mjs', 'registry', 'publish'], {}));
for (const [name, theme, background, frame] of GALLERY) {
  writeOrCheckImage(name, renderHelp(command, { theme, frame, width: 80, color: true }), background);
}

// Run the guide's sample program in the state that it has where the guide shows the image.
const guide = fs.readFileSync(resolveProjectPath('docs/guide.md'), 'utf8');
const sample = [...parseSampleBlocks(guide)].findLast(({ index }) => index < guide.indexOf('images/guide.svg'));
const program = `${sample?.files.get('cli.mjs')}cli.parse(['--help']);`;
writeOrCheckImage(
  'guide',
  runNode(['--input-type=module', '--eval', program], { FORCE_COLOR: '3', COLORFGBG: '15;0' }).trimEnd(),
  'nord',
);
