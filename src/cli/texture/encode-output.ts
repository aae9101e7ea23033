import { encodeDds } from '../../formats/dds/encode-dds.js';
import { ddsFormatName } from '../../formats/dds/read-dds.js';
import { encodePng } from '../../formats/png/encode-png.js';
import { decodeBlocks } from '../../imaging/blocks/decode-blocks.js';
import { convertTexels } from '../../imaging/convert-texels.js';
import { pictureOf } from '../../imaging/picture-of.js';
import type { PlainFormat, TextureData } from '../../imaging/texture-data.js';
import { levelSize } from '../../imaging/texture-levels.js';
import { toTextureData } from '../../imaging/to-texture-data.js';
import type { ImageFile } from '../image-file.js';
import { levelSheet } from './level-sheet.js';
import type { Output } from './output.js';
import { choosePicture } from './picture-choice.js';
import { viewable } from './viewable.js';

type Warn = (warning: string) => void;
type Written = ImageFile & { readonly bytes: Uint8Array };

/** Makes the file, and warns of whatever it cannot hold. */
export function encodeOutput(texture: TextureData, output: Output, warn: Warn): Written {
  return (output.container === 'png' ? toPng : toDds)(texture, output, warn);
}

function toDds(source: TextureData, { format, dither, halfFloats }: Output, warn: Warn): Written {
  // BC1 to BC7 are the only blocks that DDS holds.
  const held = source.format.startsWith('bc') ? source : decodeBlocks(source);
  const texture = format ? store(decodeBlocks(held), format, dither, warn) : held;
  const bytes = encodeDds(texture, { halfFloats });
  const storedFormat = ddsFormatName(bytes);
  const srgb = storedFormat.endsWith('-srgb');
  if (texture.srgb && !srgb) warn(`The values are sRGB, but DDS cannot mark ${storedFormat} so.`);
  return { bytes, container: 'dds', storedFormat, texture: { ...texture, srgb } };
}

function toPng(source: TextureData, output: Output, warn: Warn): Written {
  const { pictures } = levelSize(source, 0);
  if (pictures > 1) {
    const part = { '2d': 'layer', cube: 'face', '3d': 'slice' }[source.dimension];
    warn(
      `A PNG holds one picture, so this is the first of ${pictures}. Choose another with --${part}, or write a .dds file.`,
    );
  }
  const levels = source.levels.map((_, level) => viewable(choosePicture(source, { level })));
  if (levels.length > 1) {
    warn(
      `A PNG holds one level, so the ${levels.length} are laid side by side. Choose one with --level, or write a .dds file.`,
    );
  }
  const [top] = levels;
  const { format = top.format === 'rgba16unorm' ? top.format : 'rgba8unorm', dither } = output;
  const sheet = toTextureData(levelSheet(levels.map((level) => pictureOf(level))));
  const texture = store(sheet, format, dither, warn);
  return { bytes: encodePng(pictureOf(texture)), container: 'png', storedFormat: format, texture };
}

function store(plain: TextureData, format: PlainFormat, dither: boolean, warn: Warn): TextureData {
  const least = format === 'rgba8snorm' ? -1 : 0;
  const most = plain.format === 'rgba32float' ? 1 : Infinity;
  const mayClamp =
    format !== 'rgba32float' && format !== plain.format && !/unorm/.test(plain.format);
  if (mayClamp && plain.levels[0].some((value) => value < least || value > most)) {
    warn(`Values outside ${least} to 1 are clamped. A .dds file of rgba32float would keep them.`);
  }
  return convertTexels(plain, { format, dither });
}
