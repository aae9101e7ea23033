import { decodeImage } from '../../formats/decode-image.js';
import { computeBounds } from '../../geometry/compute-bounds.js';
import type { MeshData } from '../../geometry/mesh-data.js';
import {
  createDisplacement,
  type Displacement,
} from '../../geometry/patches/create-displacement.js';
import { CHANNEL_WEIGHTS, type HeightChannel } from '../../imaging/synthesis/normal-options.js';
import { UsageError, type Arguments, type Command } from '../command.js';
import { failure } from '../failure.js';
import { choiceOption, listed, numberOption, textOption } from '../option-values.js';
import { readInput } from '../read-input.js';

const CHANNELS = Object.keys(CHANNEL_WEIGHTS) as HeightChannel[];

// prettier-ignore
export const displacementOptions: Command['options'] = {
  displace: { value: 'IMAGE', help: 'Move vertices along their normals by these heights' },
  scale: { value: 'S', help: "How far a height of 1 moves (default: 2% of the mesh's diagonal)" },
  bias: { value: 'B', help: 'Added to every move (default: 0)' },
  channel: { value: 'CHANNEL', help: `Where the heights are: ${listed(CHANNELS)} (default: red)` },
};

/** Reads the image, if one is asked for, and gives what makes a mesh's displacement. */
export async function readDisplacement(
  options: Arguments['options'],
): Promise<((mesh: MeshData) => Displacement) | undefined> {
  const path = textOption(options, 'displace');
  const scale = numberOption(options, 'scale', 'a number');
  const bias = numberOption(options, 'bias', 'a number');
  const channel = choiceOption(options, 'channel', CHANNELS);
  if (path === undefined) {
    const stray = Object.keys(displacementOptions).find((name) => options[name] !== undefined);
    if (stray) throw new UsageError(`--${stray} needs --displace.`);
    return undefined;
  }
  const heights = await decodeImage(await readInput(path))
    .then((image) => createDisplacement(image, { bias, channel, mipFilter: 'none' }))
    .catch(failure(`Cannot read heights from "${path}"`));
  return (mesh) => ({ ...heights, scale: scale ?? diagonalOf(mesh) / 50 });
}

function diagonalOf(mesh: MeshData): number {
  const { min, max } = computeBounds(mesh);
  return Math.hypot(...max.map((most, axis) => most - min[axis]));
}
