import type { Plugin } from 'rolldown';

const PLACEHOLDER = '__private_';

/**
 * Keeps the `#private` names of classes for stack traces. The minifier always shortens those, but leaves a property name
 * alone, so each `#` is replaced with a placeholder until it has run.
 */
export const keepPrivateNames: Plugin = {
  name: 'keep-private-names',
  renderChunk: code => code.replace(/(?<=\.|^\t+(?:\w+ )?)#(?=\w)/gm, PLACEHOLDER),
  generateBundle(_, bundle) {
    for (const file of Object.values(bundle))
      if (file.type === 'chunk') file.code = file.code.replaceAll(PLACEHOLDER, '#');
  },
};
