import { generateMips } from '../../../imaging/resample/generate-mips.js';
import type { ResampleOptions } from '../../../imaging/resample/resample-options.js';
import { resize } from '../../../imaging/resample/resize.js';
import type { TextureData } from '../../../imaging/texture-data.js';
import { UsageError } from '../../command.js';
import { readImageFile } from '../../image-file.js';
import { eitherOption } from '../../option-values.js';
import { colorOptions, readColor } from '../../texture/color-options.js';
import { filterOptions, readFiltering } from '../../texture/filter-options.js';
import { ditherOption } from '../../texture/output.js';
import { choosePicture } from '../../texture/picture-choice.js';
import { readSides } from '../../texture/size-options.js';
import { textureCommand } from '../../texture/texture-command.js';
import { viewable } from '../../texture/viewable.js';

const resizeOptions = filterOptions('box to shrink, linear to enlarge', 'mirror');

export const convert = textureCommand({
  name: 'convert',
  summary: 'Write an image as PNG or DDS, or at another size',
  details: [
    'IN is a PNG, JPEG, DDS, KTX2, BMP, TGA or Radiance HDR image. A PNG gets the top level of',
    'the first face, layer or slice: 8-bit, with straight alpha, and values as they are stored.',
    'A DDS file gets every level, face and layer, and blocks stay blocks.',
  ].join('\n'),
  verb: 'convert',
  progress: 'Converting…',
  options: {
    size: { value: 'WxH', help: 'Resize it. W alone keeps the proportions; a volume takes WxHxD' },
    ...resizeOptions,
    ...colorOptions,
    ...ditherOption,
  },
  pngDefaults: { choice: {}, format: 'rgba8unorm' },
  chooses: true,

  plan(options, output) {
    const sides = readSides(options);
    const filtering = readFiltering(options, 'mirror');
    const colorOf = readColor(options);
    const srgb = eitherOption(options, 'srgb', 'linear');
    const idle = Object.keys(resizeOptions).find((name) => options[name] !== undefined);
    if (idle && !sides) throw new UsageError(`--${idle} needs --size.`);

    return async ({ bytes }) => {
      const file = await readImageFile(bytes);
      const chosen = choosePicture(file.texture, output.choice);
      const texture = output.container === 'png' ? viewable(chosen) : chosen;
      if (sides) return resized(texture, sides, { ...filtering, ...colorOf(file) });
      return { ...texture, srgb: srgb ?? (texture.srgb && !options.data) };
    };
  },
});

/** A texture that had mips gets new ones. */
function resized(texture: TextureData, sides: number[], options: ResampleOptions): TextureData {
  const scaled = (side: number) => Math.max(Math.round((side * sides[0]) / texture.width), 1);
  const [width, height = scaled(texture.height), depth = texture.depth] = sides;
  const shrinks = width < texture.width || height < texture.height || depth < texture.depth;
  const { filter = shrinks ? 'box' : 'linear' } = options;
  const top = resize(texture, { ...options, filter, width, height, depth });
  return texture.levels.length > 1 ? generateMips(top, { ...options, filter: 'box' }) : top;
}
