import { generateMips } from '../../../imaging/resample/generate-mips.js';
import { normalMap, type NormalMapOptions } from '../../../imaging/synthesis/normal-map.js';
import { CHANNEL_WEIGHTS, type HeightChannel } from '../../../imaging/synthesis/normal-options.js';
import { readImageFile } from '../../image-file.js';
import { choiceOption, listed, numberOption } from '../../option-values.js';
import { textureCommand } from '../../texture/texture-command.js';

const CHANNELS = Object.keys(CHANNEL_WEIGHTS) as HeightChannel[];

export const normals = textureCommand({
  name: 'normal-map',
  summary: 'Make a normal map from a height map',
  verb: 'make a normal map of',
  progress: 'Finding slopes…',
  // prettier-ignore
  options: {
    channel: { value: 'CHANNEL', help: `The heights: ${listed(CHANNELS)} (default: red)` },
    amplitude: { value: 'TEXELS', help: 'How tall a height of 1 is; below 0, bumps are dents (default: 1)' },
    mirror: { help: 'Mirror at the edges, which otherwise wrap' },
    'mirror-u': { help: 'Mirror at the left and right' },
    'mirror-v': { help: 'Mirror at the top and bottom' },
    green: { value: 'up|down', help: 'Where green points: up for glTF, down for DirectX (default: up)' },
    'invert-sign': { help: 'Negate all three components' },
    occlusion: { help: 'Put occlusion in alpha' },
    mips: { help: 'Make a mip chain too' },
  },

  plan(options, { format }) {
    const settings: NormalMapOptions = {
      channel: choiceOption(options, 'channel', CHANNELS),
      amplitude: numberOption(options, 'amplitude', 'a number'),
      mirrorU: !!(options.mirror ?? options['mirror-u']),
      mirrorV: !!(options.mirror ?? options['mirror-v']),
      green: choiceOption(options, 'green', ['up', 'down']),
      invertSign: !!options['invert-sign'],
      occlusion: !!options.occlusion,
      format,
    };
    return async ({ bytes }) => {
      const map = normalMap((await readImageFile(bytes)).texture, settings);
      return options.mips ? generateMips(map, { data: true }) : map;
    };
  },
});
