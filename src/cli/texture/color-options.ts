import type { Arguments, Command } from '../command.js';
import type { ImageFile } from '../image-file.js';
import { eitherOption } from '../option-values.js';

export const colorOptions: Command['options'] = {
  srgb: { help: 'It is sRGB colour (default for an 8-bit PNG, JPEG, BMP or TGA)' },
  linear: { help: 'It is not sRGB (default for 16 bits and HDR; DDS and KTX2 say which)' },
  data: { help: 'It is not colour, as a normal map is not: linear, and alpha weighs nothing' },
};

/** The containers that say whether they are sRGB. */
const MARKED = ['dds', 'ktx2'];

export interface ColorSettings {
  readonly srgb: boolean;
  readonly data: boolean;
}

/** Gives what decides how a file's texels are mixed. */
export function readColor(options: Arguments['options']): (file: ImageFile) => ColorSettings {
  const srgb = eitherOption(options, 'srgb', 'linear');
  const data = !!options.data;
  return ({ container, texture }) => {
    const usual = MARKED.includes(container) ? texture.srgb : texture.format === 'rgba8unorm';
    return { srgb: srgb ?? (usual && !data), data };
  };
}
