import type { Model, ModelTrack } from '../model/model.js';
import { keysOf } from '../model/track-keys.js';
import type { GltfBuilder, GltfObject } from './gltf-builder.js';
import { finite, unitLength } from './legal-values.js';

const INTERPOLATIONS = { step: 'STEP', linear: 'LINEAR', cubic: 'CUBICSPLINE' };

export function writeClips(
  gltf: GltfBuilder,
  { clips, nodes }: Model,
  warn: (warning: string) => void,
): void {
  const inputs = new Map<Float32Array, number>();

  function samplerJson(track: ModelTrack): GltfObject {
    const { times, property } = track;
    const { size } = keysOf(track);
    // No key may come before 0, so of those only the last stays.
    let first = 0;
    while (times[first] < 0 && times[first + 1] <= 0) first++;
    let { interpolation } = track;
    let values = finite(track.values.subarray((first * track.values.length) / times.length));
    if (interpolation === 'cubic' && times.length - first === 1) {
      interpolation = 'step';
      values = values.subarray(size, size * 2);
    }
    if (property === 'rotation') {
      // A cubic key's value follows its in-tangent.
      const [skip, stride] = interpolation === 'cubic' ? [4, 12] : [0, 4];
      values.set(unitLength(values.subarray(skip), stride, [0, 0, 0, 1]), skip);
    }
    const input =
      inputs.get(times) ?? gltf.addAccessor(rising(times.subarray(first)), 1, { bounded: true });
    inputs.set(times, input);
    const output = gltf.addAccessor(values, property === 'weights' ? 1 : size);
    return { input, output, interpolation: INTERPOLATIONS[interpolation] };
  }

  for (const clip of clips) {
    const tracks = clip.tracks.filter(
      ({ node, property }) => property !== 'weights' || nodes[node].weights?.length,
    );
    if (tracks.length === 0) {
      warn(`The clip "${clip.name}" moves nothing, and is left out.`);
      continue;
    }
    gltf.add('animations', {
      name: clip.name || undefined,
      samplers: tracks.map(samplerJson),
      channels: tracks.map(({ node, property }, sampler) => ({
        sampler,
        target: { node, path: property },
      })),
    });
  }
}

/** Parts equal times, which glTF forbids, by the least that a float can. */
function rising(times: Float32Array): Float32Array {
  const parted = times.map((time) => Math.max(time, 0));
  const bits = new Uint32Array(parted.buffer);
  for (let key = 1; key < parted.length; key++) {
    if (parted[key] <= parted[key - 1]) bits[key] = bits[key - 1] + 1;
  }
  return parted;
}
