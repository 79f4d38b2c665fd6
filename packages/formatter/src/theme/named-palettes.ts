// The colours come from the projects that docs/themes.md credits. A colour marked as adjusted has been lightened or
// darkened, keeping its hue, to reach a contrast ratio of at least 4.5 against the background, or 3 for `muted`.

import type { Color } from './color.ts';
import type { ColorVariants } from './fallback-colors.ts';
import type { RoleColors } from './palette.ts';

interface NamedPalette {
  readonly background: string;
  readonly foreground: string;
  readonly isLight?: boolean;
  readonly roles: RoleColors;
}

/**
 * Creates a colour with explicit fallbacks, because the nearest of the 256 colours often has a different hue or too
 * little contrast.
 */
function createColorVariants(rgb: `#${string}`, indexed: number, basic: Color): ColorVariants {
  return { rgb, indexed, basic };
}

const PALETTES = {
  nord: {
    background: '#2e3440',
    foreground: '#d8dee9',
    roles: {
      accent: createColorVariants('#88c0d0', 116, 'cyan'),
      value: createColorVariants('#a3be8c', 150, 'green'),
      heading: createColorVariants('#81a1c1', 110, 'brightBlue'),
      muted: { rgb: '#808ca5', indexed: 103 }, // Adjusted from #4c566a.
      warning: createColorVariants('#ebcb8b', 222, 'yellow'),
      error: createColorVariants('#cf8a90', 174, 'brightRed'), // Adjusted from #bf616a.
    },
  },
  dracula: {
    background: '#282a36',
    foreground: '#f8f8f2',
    roles: {
      accent: createColorVariants('#8be9fd', 117, 'brightCyan'),
      value: createColorVariants('#50fa7b', 84, 'brightGreen'),
      heading: createColorVariants('#bd93f9', 141, 'brightMagenta'),
      muted: { rgb: '#7785b1', indexed: 103 }, // Adjusted from #6272a4.
      warning: createColorVariants('#ffb86c', 215, 'yellow'),
      error: createColorVariants('#ff5555', 203, 'brightRed'),
    },
  },
  gruvbox: {
    background: '#282828',
    foreground: '#ebdbb2',
    roles: {
      accent: createColorVariants('#b8bb26', 142, 'brightGreen'),
      value: createColorVariants('#83a598', 109, 'cyan'),
      heading: createColorVariants('#fabd2f', 214, 'brightYellow'),
      muted: { rgb: '#928374', indexed: 245 },
      warning: createColorVariants('#d3869b', 175, 'brightMagenta'),
      error: createColorVariants('#fb5440', 203, 'brightRed'), // Adjusted from #fb4934.
    },
  },
  catppuccin: {
    background: '#1e1e2e',
    foreground: '#cdd6f4',
    roles: {
      accent: createColorVariants('#89b4fa', 111, 'brightBlue'),
      value: createColorVariants('#a6e3a1', 151, 'brightGreen'),
      heading: createColorVariants('#cba6f7', 183, 'brightMagenta'),
      muted: { rgb: '#7f849c', indexed: 103 },
      warning: createColorVariants('#fab387', 216, 'brightYellow'),
      error: createColorVariants('#f38ba8', 211, 'brightRed'),
    },
  },
  'solarized-dark': {
    background: '#002b36',
    foreground: '#93a1a1',
    roles: {
      accent: createColorVariants('#2aa198', 37, 'cyan'),
      value: createColorVariants('#859900', 106, 'green'),
      heading: createColorVariants('#3496da', 75, 'blue'), // Adjusted from #268bd2.
      muted: { rgb: '#657b83', indexed: 66 },
      warning: createColorVariants('#b58900', 178, 'yellow'),
      error: createColorVariants('#e56866', 203, 'red'), // Adjusted from #dc322f.
    },
  },
  'solarized-light': {
    background: '#fdf6e3',
    foreground: '#586e75',
    isLight: true,
    roles: {
      accent: createColorVariants('#1f73ae', 25, 'blue'), // Adjusted from #268bd2.
      value: createColorVariants('#667500', 58, 'green'), // Adjusted from #859900.
      heading: createColorVariants('#6267c0', 61, 'magenta'), // Adjusted from #6c71c4.
      muted: { rgb: '#798b8d', indexed: 244 }, // Adjusted from #839496.
      warning: createColorVariants('#8e6c00', 94, 'yellow'), // Adjusted from #b58900.
      error: createColorVariants('#d82824', 160, 'red'), // Adjusted from #dc322f.
    },
  },
} satisfies Record<string, NamedPalette>;

/**
 * The name of a built-in theme that is defined with 24-bit colours.
 * @useDeclaredType
 */
export type PaletteName = keyof typeof PALETTES;
export const NAMED_PALETTES: Readonly<Record<PaletteName, NamedPalette>> = PALETTES;
export const PALETTE_NAMES = Object.keys(PALETTES) as PaletteName[];

export function isPaletteName(value: unknown): value is PaletteName {
  return PALETTE_NAMES.includes(value as PaletteName);
}
