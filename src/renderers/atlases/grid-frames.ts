import { checkWhole } from '../../errors/check-whole.js';
import { invalidArgument } from '../../errors/mortise-error.js';
import type { Area, FrameData } from '../../formats/atlas/atlas-data.js';
import type { GridOptions } from '../../interfaces/atlases.js';
import type { Texture } from '../../interfaces/texture.js';

/** A frame that is neither trimmed nor turned. */
export function plainFrame(name: string, page: number, region: Area): FrameData {
  const { width, height } = region;
  return { name, page, region, rotated: false, width, height, trimX: 0, trimY: 0 };
}

/** The whole cells of a sheet, each named by its index. */
export function gridFrames(sheet: Texture, options: GridOptions): FrameData[] {
  const { frameWidth: width, frameHeight: height, margin = 0, spacing = 0 } = options;
  checkWhole('frameWidth', width, 1);
  checkWhole('frameHeight', height, 1);
  checkWhole('count', options.count ?? 1, 1);
  checkWhole('margin', margin, 0);
  checkWhole('spacing', spacing, 0);
  const fit = (room: number, size: number): number =>
    Math.max(Math.floor((room - margin + spacing) / (size + spacing)), 0);
  const columns = fit(sheet.width, width);
  const cells = columns * fit(sheet.height, height);
  const { count = Math.max(cells, 1) } = options;
  if (count > cells) {
    const what = `"${sheet.label}"`;
    const rule = `large enough for ${count} of ${width}×${height}`;
    throw invalidArgument(what, rule, `${sheet.width}×${sheet.height}, which holds ${cells}`);
  }
  return Array.from({ length: count }, (_, index) => {
    const x = margin + (index % columns) * (width + spacing);
    const y = margin + Math.floor(index / columns) * (height + spacing);
    return plainFrame(String(index), 0, { x, y, width, height });
  });
}
