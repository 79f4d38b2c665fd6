// Draws box-drawing characters as SVG paths. Their font glyphs are shorter than the line height, so a frame would have
// gaps.

export interface Rectangle {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export const BOX_CHARACTERS = /^[─│╭╮╰╯┌┐└┘]+$/;

/**
 * Returns the SVG path data that fills a rectangle with `text`, which is one box-drawing character or a sequence of
 * `─`.
 */
export function createStrokePath(text: string, { left, top, width, height }: Rectangle): string {
  const [centerX, centerY] = [left + width / 2, top + height / 2];
  if (text.startsWith('─')) return `M${left} ${centerY}h${width}`;
  if (text === '│') return `M${centerX} ${top}v${height}`;
  const edgeX = '╭╰┌└'.includes(text) ? left + width : left;
  const edgeY = '╭╮┌┐'.includes(text) ? top + height : top;
  const radius = Math.sign(edgeY - centerY) * (width / 2);
  return '╭╮╰╯'.includes(text)
    ? `M${edgeX} ${centerY}Q${centerX} ${centerY} ${centerX} ${centerY + radius}V${edgeY}`
    : `M${edgeX} ${centerY}H${centerX}V${edgeY}`;
}
