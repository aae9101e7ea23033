import { MortiseError } from '../../errors/mortise-error.js';
import type { TextureShape } from '../../imaging/texture-data.js';
import { Caps2, Dimension, Flags, MISC_CUBE, type Header } from './header-layout.js';
import { invalidDds, isDx10 } from './read-header.js';

/** Writers leave a count at 0 where they mean 1. A 1D texture is a 2D one of one row. */
export function readShape(header: Header): TextureShape {
  const dimension = isDx10(header) ? dx10Dimension(header) : legacyDimension(header);
  const { width } = header;
  const height = header.dimension === Dimension.LINE ? header.height || 1 : header.height;
  const depth = dimension === '3d' ? header.depth || 1 : 1;
  const layers = header.arraySize || 1;
  if (width * height === 0) throw invalidDds(`its size is ${width}×${height}`);
  if (header.dimension === Dimension.LINE && height > 1) {
    throw invalidDds(`it is a 1D texture with a height of ${height}`);
  }
  if (dimension === 'cube' && width !== height) {
    throw invalidDds(`it is a cube whose faces are ${width}×${height}, not square`);
  }
  if (dimension === '3d' && layers > 1) {
    throw invalidDds(`it is a volume with an array size of ${layers}`);
  }
  return { dimension, width, height, depth, layers };
}

function dx10Dimension({ dimension, miscFlags, caps2 }: Header): TextureShape['dimension'] {
  if (dimension === Dimension.VOLUME) return '3d';
  if (dimension === Dimension.LINE) return '2d';
  if (dimension !== Dimension.PLANE) {
    throw invalidDds(`its resource dimension is ${dimension}, not 2, 3 or 4`);
  }
  return miscFlags & MISC_CUBE || caps2 & Caps2.CUBE ? 'cube' : '2d';
}

function legacyDimension({ flags, caps2, depth }: Header): TextureShape['dimension'] {
  const deep = depth > 1 && (flags & Flags.DEPTH || caps2 & Caps2.VOLUME);
  if (!(caps2 & Caps2.CUBE)) return deep || caps2 & Caps2.VOLUME ? '3d' : '2d';
  if (deep) throw invalidDds('it is marked as both a cube and a volume');
  if ((caps2 & Caps2.ALL_FACES) === Caps2.ALL_FACES) return 'cube';
  throw new MortiseError(
    'format-unsupported',
    'This DDS file is a cube that lacks some of its faces. Save it with all six.',
  );
}
