import { MortiseError } from '../../errors/mortise-error.js';
import type { FrameData } from '../../formats/atlas/atlas-data.js';
import { RectanglePacker } from '../../imaging/rectangle-packer.js';
import type { PackOptions } from '../../interfaces/atlases.js';
import { plainFrame } from './grid-frames.js';

interface Size {
  readonly width: number;
  readonly height: number;
}

export type Spacing = Required<Pick<PackOptions, 'extrude' | 'padding' | 'pageSize'>>;

/** Gives each picture a place on the first page with room. The frames keep the pictures' order. */
export function layOutPages(
  pictures: readonly (readonly [name: string, size: Size])[],
  { extrude, padding, pageSize }: Spacing,
): { frames: FrameData[]; pages: Size[] } {
  const extra = extrude * 2 + padding;
  const tallestFirst = pictures
    .map(([name, { width, height }], index) => ({ name, width, height, index }))
    .sort((a, b) => b.height - a.height || b.width - a.width);
  // A set that fills only part of a page comes out roughly square, and not as one long strip.
  const area = tallestFirst.reduce(
    (sum, one) => sum + (one.width + extra) * (one.height + extra),
    0,
  );
  const widest = tallestFirst.reduce((most, { width }) => Math.max(most, width + extra), 0);
  // The padding after the last row and column hangs over the page's edge.
  const side = pageSize + padding;
  const pageWidth = Math.min(Math.max(Math.ceil(Math.sqrt(area) * 1.25), widest), side);

  const packers: RectanglePacker[] = [];
  const frames = new Array<FrameData>(pictures.length);
  for (const { name, width, height, index } of tallestFirst) {
    const needed = Math.max(width, height) + extrude * 2;
    if (needed > pageSize) {
      const fault = `"${name}" is ${width}×${height}, too large for a page of ${pageSize}`;
      throw new MortiseError('limit-exceeded', `${fault}. Give a pageSize of ${needed} or more.`);
    }
    for (let page = 0; !(index in frames); page++) {
      packers[page] ??= new RectanglePacker(pageWidth, side);
      const place = packers[page].add(width + extra, height + extra);
      if (!place) continue;
      const region = { x: place.x + extrude, y: place.y + extrude, width, height };
      frames[index] = plainFrame(name, page, region);
    }
  }
  const pages = packers.map(({ usedWidth, usedHeight }) => ({
    width: usedWidth - padding,
    height: usedHeight - padding,
  }));
  return { frames, pages };
}
