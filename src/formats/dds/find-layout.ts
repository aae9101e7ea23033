import { pictureLength } from '../../imaging/texel-formats.js';
import type { TextureShape } from '../../imaging/texture-data.js';
import { levelSize, mostLevels } from '../../imaging/texture-levels.js';
import { Caps, Flags, type Header } from './header-layout.js';
import { invalidDds } from './read-header.js';
import type { StoredFormat } from './stored-format.js';

/** One level of one face or layer. A volume's slices are just more rows, and blocks are one row. */
export interface LevelLayout {
  readonly rows: number;
  readonly rowBytes: number;
  /** From one row to the next in the file. */
  readonly pitch: number;
}

/** A file holds one whole mip chain after another: one for each face of each layer. */
export interface Layout {
  readonly shape: TextureShape;
  readonly levels: readonly LevelLayout[];
  readonly chains: number;
  readonly chainBytes: number;
}

/**
 * Works out where the texels are. Some writers' headers do not describe what they write, so their
 * known mistakes are tried too, but only one that accounts for every byte is believed.
 *
 * @param length The bytes after the header and the palette.
 */
export function findLayout(
  header: Header,
  shape: TextureShape,
  stored: StoredFormat,
  length: number,
): Layout {
  const count = header.levels || 1;
  const lengthOf = ({ chains, chainBytes }: Layout): number => chains * chainBytes;
  const most = mostLevels(shape.width, shape.height, shape.depth);
  const tight = layOut(shape, stored, Math.min(count, most), 1);
  const padded = layOut(shape, stored, Math.min(count, most), 4);

  const marksMips = header.flags & Flags.LEVELS || header.caps & Caps.MIPS;
  const topOnly = layOut(shape, stored, 1, 1);
  if ((!marksMips || stored.paletteBytes) && lengthOf(topOnly) === length) return topOnly;
  if (count > most) throw invalidDds(`its mip count is ${count}, but its size allows ${most}`);

  const candidates = [tight, padded];
  if (shape.dimension === 'cube' && shape.layers === 6) {
    // An array size that counts faces, not cubes.
    candidates.push(layOut({ ...shape, layers: 1 }, stored, count, 1));
  }
  const exact = candidates.find((layout) => lengthOf(layout) === length);
  if (exact) return exact;

  const [{ pitch, rowBytes }] = padded.levels;
  const layout = pitch > rowBytes && header.pitch === pitch ? padded : tight;
  if (lengthOf(layout) < length) return layout;
  throw invalidDds(
    `it is cut short: its header calls for ${lengthOf(layout)} bytes of texels, and it has ${length}`,
  );
}

function layOut(shape: TextureShape, stored: StoredFormat, count: number, align: number): Layout {
  const levels = Array.from({ length: count }, (_, level): LevelLayout => {
    const { width, height, depth } = levelSize(shape, level);
    const rowBytes = stored.bits
      ? Math.ceil((width * stored.bits) / 8)
      : pictureLength(stored.format, width, height);
    const rows = stored.bits ? height * depth : depth;
    return { rows, rowBytes, pitch: Math.ceil(rowBytes / align) * align };
  });
  const chains = shape.layers * (shape.dimension === 'cube' ? 6 : 1);
  const chainBytes = levels.reduce((sum, { rows, pitch }) => sum + rows * pitch, 0);
  return { shape, levels, chains, chainBytes };
}
