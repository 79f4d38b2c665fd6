export function wrapAnsi(
  text: string,
  columns: number,
  options: { readonly hard: boolean; readonly wordWrap: boolean; readonly trim: boolean },
): string;
