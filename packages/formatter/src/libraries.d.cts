/** Returns the width of `text` in terminal cells, as measured by string-width. */
export function stringWidth(text: string): number;
