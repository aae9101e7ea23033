import { cornersOf } from '../../effects/streams/primitives.js';
import { MortiseError } from '../../errors/mortise-error.js';
import type { Primitives, StreamAttribute, StreamStage } from '../../hlsl/compiled-effect.js';
import type { GpuResource } from '../../interfaces/device.js';

export interface PlacedAttribute extends StreamAttribute {
  readonly offset: number;
}

/** How vertices are interleaved in a buffer. Offsets and the stride are in 32-bit words. */
export interface StreamLayout {
  /** Equal for equal layouts. */
  readonly key: string;
  readonly primitives: Primitives;
  readonly corners: number;
  readonly stride: number;
  readonly attributes: readonly PlacedAttribute[];
  /** If so, the first word says where the indices start, and the vertices follow it. */
  readonly indexed: boolean;
}

/** Primitives on the GPU, for a stage or a draw to read. */
export interface Feed {
  /** As errors call it, such as `mesh "ship"`. */
  readonly title: string;
  readonly layout: StreamLayout;
  readonly data: GpuResource<GPUBuffer>;
  /** Holds the count, if only the GPU knows it. Otherwise the count is `capacity`. */
  readonly state?: GpuResource<GPUBuffer>;
  readonly capacity: number;
}

export type Described = Pick<Feed, 'title' | 'layout'>;

const SYNONYMS = new Map([
  ['uv', 'uv0'],
  ['uv0', 'uv'],
]);

export function streamLayout(
  wanted: readonly StreamAttribute[],
  primitives: Primitives,
  indexed = false,
): StreamLayout {
  let stride = 0;
  const attributes = wanted.map(({ name, type, size }) => {
    stride += size;
    return { name, type, size, offset: stride - size };
  });
  const key = JSON.stringify([primitives, indexed, attributes]);
  return { key, primitives, corners: cornersOf(primitives), stride, attributes, indexed };
}

export function findAttribute<Attribute extends StreamAttribute>(
  attributes: readonly Attribute[],
  wanted: string,
): Attribute | undefined {
  return (
    attributes.find(({ name }) => name === wanted) ??
    attributes.find(({ name }) => name === SYNONYMS.get(wanted))
  );
}

export function needAttribute(effectName: string, from: Described, name: string): PlacedAttribute {
  const { attributes } = from.layout;
  const found = findAttribute(attributes, name);
  if (found) return found;
  const problem = `Effect "${effectName}" needs the attribute "${name}", which ${from.title} lacks`;
  throw new MortiseError('invalid-argument', `${problem}. It has ${namesOf(attributes)}.`);
}

export function namesOf(attributes: readonly StreamAttribute[]): string {
  return attributes.map(({ name }) => name).join(', ') || 'none';
}

export function outputOf({ output }: StreamStage, source: StreamLayout): Primitives {
  return output ?? source.primitives;
}

/** A stage that gives no limit passes its primitive on, or else has Direct3D's. */
export function mostVertices({ maxVertices, output }: StreamStage, source: StreamLayout): number {
  return maxVertices ?? (output ? 1024 : source.corners);
}
