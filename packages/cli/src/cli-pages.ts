// Renders the output of `colonnade --help` and `colonnade --themes`.

import { mutuallyExclusive, renderHelp } from '@colonnade/core';
import {
  HelpTheme,
  isPaletteName,
  NAMED_PALETTES,
  PALETTE_NAMES,
  type PaletteName,
  PRESET_NAMES,
  type PresetName,
} from '@colonnade/formatter';
import { describeCommand } from '@colonnade/parse-args-adapter';
import { COLONNADE_COMMAND } from './arguments.ts';

const PRESET_DESCRIPTIONS: Readonly<Record<PresetName, string>> = {
  dark: 'For a dark background.',
  light: 'For a light background.',
  neutral: 'For either background. The default, unless `COLORFGBG` tells of a light one.',
  mono: 'Bold, dim and underline alone.',
};

export function renderCliHelp(): string {
  return `${renderHelp(describeCommand(COLONNADE_COMMAND), { color: 'auto' })}\n`;
}

function describeTheme(name: PresetName | PaletteName): string {
  if (!isPaletteName(name)) return PRESET_DESCRIPTIONS[name];
  const { isLight, background } = NAMED_PALETTES[name];
  return `For a ${isLight ? 'light' : 'dark'} background, best \`${background}\`.`;
}

function renderThemeSample(name: PresetName | PaletteName): string {
  const command = describeCommand(
    {
      name: `colonnade --theme ${name}`,
      description: describeTheme(name),
      options: {
        out: { type: 'string', short: 'o', placeholder: 'path', default: 'out.txt', help: 'Write to a file.' },
        post: { type: 'string', short: 'p', placeholder: 'url', help: 'Like --out, to https://example.com' },
      },
    },
    { groups: { Output: { options: ['out', 'post'], constraint: mutuallyExclusive } } },
  );
  const usage = [{ command: command.name, arguments: '<program>' }];
  return renderHelp({ ...command, usage }, { theme: HelpTheme.named(name), color: 'auto' });
}

export function renderThemeSamples(): string {
  // The user's `COLONNADE_THEME` would override the theme of every sample.
  delete process.env.COLONNADE_THEME;
  return `${[...PRESET_NAMES, ...PALETTE_NAMES].map(renderThemeSample).join('\n\n\n')}\n`;
}
