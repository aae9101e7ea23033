import type { ModelTrack } from '../model/model.js';
import type { XmlElement } from '../xml/xml-element.js';
import { bakeKeys } from './bake-keys.js';
import type { ColladaFile } from './collada-file.js';
import type { Span } from './key-times.js';
import { stepsAt, transformMotion, weightsMotion } from './motions.js';
import type { NodeTransform } from './node-transform.js';
import type { Channel } from './read-channels.js';
import { checkFinite } from './read-numbers.js';
import type { Movables } from './read-scene.js';
import { hasShear } from './split-shear.js';

type BakedTrack = Omit<ModelTrack, 'node'>;

/** The elements that set each property outright. */
const SET_BY = {
  translation: ['matrix', 'lookat', 'translate'],
  rotation: ['matrix', 'lookat', 'rotate'],
  scale: ['matrix', 'scale'],
};

/** The tracks for all the channels of one owner, on each node that was made from it. */
export function bakeTracks(
  file: ColladaFile,
  movables: Movables,
  channels: readonly Channel[],
  span: Span,
): ModelTrack[] {
  const { owner } = channels[0];
  const [moved, morphed] = [movables.transforms.get(owner), movables.morphs.get(owner)];
  const tracks = moved
    ? transformTracks(file, owner, moved.transform, channels, span)
    : [weightsTrack(file, morphed?.weights ?? [], channels, span)];
  const nodes = (moved ?? morphed)?.nodes ?? [];
  file.spend(nodes.length * tracks.length);
  file.budget.objects(nodes.length * tracks.length, 'tracks');
  for (const { times, values } of tracks) {
    checkFinite(file, channels[0].element, times);
    checkFinite(file, channels[0].element, values);
  }
  return nodes.flatMap((node) => tracks.map((track) => ({ ...track, node })));
}

function transformTracks(
  file: ColladaFile,
  node: XmlElement,
  transform: NodeTransform,
  channels: readonly Channel[],
  span: Span,
): BakedTrack[] {
  const motion = transformMotion(transform, channels);
  const { keys, interpolation } = bakeKeys(file, channels, span, motion);
  const samples = [keys[0], keys[keys.length >> 1], keys[keys.length - 1]];
  if (samples.some((key) => hasShear(transform.matrix(stepsAt(transform, channels, key))))) {
    file.warn(node, 'is both animated and sheared. The shear is lost.');
  }
  const times = Float32Array.from(keys, ({ time }) => time - span.start);
  return (['translation', 'rotation', 'scale'] as const).flatMap((property) => {
    const rest = transform.rest[property];
    const values = keys.flatMap(({ value }) => value[property]);
    const isMoved =
      channels.some(({ target }) => SET_BY[property].includes(target.name)) ||
      values.some((value, at) => Math.abs(value - rest[at % rest.length]) > 1e-9);
    return isMoved ? { property, interpolation, times, values: Float32Array.from(values) } : [];
  });
}

function weightsTrack(
  file: ColladaFile,
  rest: readonly number[],
  channels: readonly Channel[],
  span: Span,
): BakedTrack {
  const { keys, interpolation } = bakeKeys(file, channels, span, weightsMotion(rest, channels));
  return {
    property: 'weights',
    interpolation,
    times: Float32Array.from(keys, ({ time }) => time - span.start),
    values: Float32Array.from(keys.flatMap(({ value }) => value)),
  };
}
