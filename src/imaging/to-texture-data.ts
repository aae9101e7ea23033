import { invalidArgument, unknownName } from '../errors/mortise-error.js';
import { BLOCK_BYTES, formatOf, isBlockFormat, PLAIN_FORMATS } from './texel-formats.js';
import type { TextureData, TextureShape, TextureSource } from './texture-data.js';
import { levelLength, mostLevels } from './texture-levels.js';

const DIMENSIONS = ['2d', 'cube', '3d'];

/** Checks a texture, or makes one of a picture. It shares the arrays. */
export function toTextureData(source: TextureSource): TextureData {
  const given = Object(source) as object;
  if ('palette' in given) throw invalidArgument('An image', 'RGBA', 'indexed. Use expandPalette');
  if ('resource' in given) throw invalidArgument('An image', 'in memory', 'a Texture on the GPU');
  if (!('levels' in given || 'data' in given)) {
    throw invalidArgument('An image', '{ width, height, data }, or what decodeImage gives', source);
  }
  if ('levels' in source) return check(source);
  const { width, height, data } = source;
  const shape = { dimension: '2d', width, height, depth: 1, layers: 1 } as const;
  return check({
    ...shape,
    format: formatOf(data),
    levels: [data],
    srgb: false,
    premultiplied: false,
  });
}

export function checkShape({ dimension, width, height, depth, layers }: TextureShape): void {
  const size = `${width}×${height}×${depth}, with ${layers} layers`;
  if (!DIMENSIONS.includes(dimension)) throw unknownName('dimension', dimension, DIMENSIONS);
  if (![width, height, depth, layers].every((side) => Number.isInteger(side) && side > 0)) {
    throw invalidArgument("A texture's size", 'whole numbers above 0', size);
  }
  if (dimension === 'cube' && width !== height) throw invalidArgument('A cube', 'square', size);
  if (dimension === '3d' ? layers > 1 : depth > 1) {
    throw invalidArgument('A texture', 'a volume if it has depth, and not if it has layers', size);
  }
}

function check(texture: TextureData): TextureData {
  const { format, levels, width, height, depth } = texture;
  checkShape(texture);
  const formats = Object.keys({ ...PLAIN_FORMATS, ...BLOCK_BYTES });
  if (!formats.includes(format)) throw unknownName('texel format', format, formats);
  const most = mostLevels(width, height, depth);
  if (!(levels.length >= 1 && levels.length <= most)) {
    throw invalidArgument("The number of a texture's levels", `from 1 to ${most}`, levels.length);
  }
  levels.forEach((data, level) => {
    const what = `Level ${level} of a ${width}×${height} ${format} texture`;
    const length = levelLength(texture, format, level);
    const held = isBlockFormat(format) ? 'rgba8unorm' : format;
    if (formatOf(data) === held && data.length === length) return;
    const rule = `a ${PLAIN_FORMATS[held].array.name} of ${length}`;
    throw invalidArgument(what, rule, `a ${data.constructor.name} of ${data.length}`);
  });
  return texture;
}
