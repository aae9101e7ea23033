import type { CommandGroup } from '../command.js';
import { convert } from './texture/convert.js';
import { fill } from './texture/fill.js';
import { mips } from './texture/mips.js';
import { normals } from './texture/normal-map.js';
import { pad } from './texture/pad.js';

export const texture: CommandGroup = {
  name: 'texture',
  summary: 'Convert, filter and make textures, as PNG or DDS',
  commands: [convert, mips, normals, fill, pad],
};
