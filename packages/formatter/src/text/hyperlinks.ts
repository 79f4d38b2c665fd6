// The length of a hyperlink is limited because it is reopened on every line. VTE and iTerm2 also limit the URL to 2,083
// characters.
const HYPERLINK = /^(?:\x1b\]|\x9d)8;([^;\0-\x1f\x7f]{0,250});([^\0-\x1f\x7f\x9c]{0,2083})(\x07|\x1b\\|\x9c)$/;

export interface Hyperlink {
  readonly address: string;
  readonly open: string;
  readonly close: string;
}

/**
 * Returns the OSC 8 hyperlink that is open after `sequence`. If `sequence` is not a hyperlink sequence, returns
 * `currentLink`.
 */
export function applyHyperlinkSequence(currentLink: Hyperlink | undefined, sequence: string): Hyperlink | undefined {
  const [, parameters, address, terminator] = HYPERLINK.exec(sequence) ?? [];
  if (address === undefined) return currentLink;
  if (address === '') return undefined;
  const normalizedTerminator = terminator === '\x07' ? terminator : '\x1b\\';
  return {
    address,
    open: `\x1b]8;${parameters};${address}${normalizedTerminator}`,
    close: `\x1b]8;;${normalizedTerminator}`,
  };
}
