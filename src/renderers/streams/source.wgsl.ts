import { narrowed, widened } from '../../effects/streams/primitives.js';
import { attributeOf } from '../../effects/streams/signature.js';
import type { StreamAttribute } from '../../hlsl/compiled-effect.js';
import { attributesWgsl, standardInputs } from '../meshes/attributes.wgsl.js';
import { meshWgsl } from '../meshes/mesh.wgsl.js';
import { MORPH_ATTRIBUTE, NO_VERTICES } from '../meshes/vertex-layout.js';
import { findAttribute, type PlacedAttribute, type StreamLayout } from './stream-layout.js';

export const TOPOLOGIES = {
  points: 'point-list',
  lines: 'line-list',
  triangles: 'triangle-list',
} as const;

const DEFORMING = ['joints', 'weights', MORPH_ATTRIBUTE];

/** A stored attribute as a `vec4`, for an entry in the list of the primitives' corners. */
export function loaded(attribute: PlacedAttribute, corner: string): string {
  const { type, size, offset } = attribute;
  const words = Array.from(
    { length: size },
    (_, at) => `bitcast<${type}>(streamWord(${corner}, ${offset + at}))`,
  );
  return widened(words.join(', '), attribute);
}

/**
 * The mesh library for one object whose vertices are read from storage. Where a library declares a
 * name twice, the later one counts.
 */
export function sourceWgsl({ attributes, stride, indexed, primitives }: StreamLayout): string {
  const usable = attributes
    .filter(({ name }) => !DEFORMING.includes(name))
    .map((one) => (one.name === 'uv' ? { ...one, name: 'uv0' } : one));
  const asMesh = { ...NO_VERTICES, attributes: usable, topology: TOPOLOGIES[primitives] };
  const members = standardInputs(asMesh).map((input) => {
    const stored = findAttribute(attributes, input.name) as PlacedAttribute;
    return narrowed(loaded(stored, 'corner'), attributeOf(input) as StreamAttribute);
  });
  return /* wgsl */ `${attributesWgsl(asMesh)}${meshWgsl}
const meshInstances = array(0u);
@group(0) @binding(2) var<storage> streamSource: array<u32>;

fn streamVertexAt(corner: u32) -> u32 {
  return ${indexed ? 'streamSource[streamSource[0] + corner]' : 'corner'};
}

fn streamWord(corner: u32, offset: u32) -> u32 {
  return streamSource[${Number(indexed)} + streamVertexAt(corner) * ${stride} + offset];
}

fn streamAttributes(corner: u32) -> Attributes { return Attributes(${[...members, '0'].join(', ')}); }
`;
}
