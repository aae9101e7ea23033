import { cross, vectorAt } from '../../math/vector.js';
import type { MeshAttributes } from '../mesh-data.js';
import type { AttributeWeights, Weights } from './simplify-options.js';

/** One number of each vertex, such as the y of its normal, whose error counts. */
export interface Channel {
  readonly values: Float32Array;
  readonly stride: number;
  readonly offset: number;
  /** Whether it jumps from facet to facet of a flat-shaded mesh. */
  readonly facing: boolean;
  readonly weightIn: (set: AttributeWeights) => number;
}

export function weightedChannels(attributes: MeshAttributes, { sets }: Weights): Channel[] {
  const channels: Channel[] = [];
  const add = (name: string, facing: boolean, weightIn: Channel['weightIn']) => {
    if (!sets.some(weightIn)) return;
    const values = attributes[name] ?? (name === 'binormal' ? binormalsOf(attributes) : undefined);
    if (!values) return;
    const stride = values.length / (attributes.position.length / 3);
    for (let offset = 0; offset < (facing ? Math.min(stride, 3) : stride); offset++) {
      channels.push({ values, stride, offset, facing, weightIn });
    }
  };
  add('normal', true, ({ normal = 1 }) => normal);
  add('tangent', true, ({ tangent = 0 }) => tangent);
  add('binormal', true, ({ binormal = 0 }) => binormal);
  add('color', false, ({ diffuse = 0 }) => diffuse);
  add('specular', false, ({ specular = 0 }) => specular);
  for (const name of Object.keys(attributes).filter((key) => /^uv\d+$/.test(key))) {
    const set = Number(name.slice(2));
    add(name, false, ({ uv = 0 }) => (typeof uv === 'number' ? uv : (uv.at(set) ?? 0)));
  }
  return channels;
}

function binormalsOf({ normal, tangent }: MeshAttributes): Float32Array | undefined {
  if (!normal || !tangent) return undefined;
  const binormals = new Float32Array(normal.length);
  for (let vertex = 0; vertex < normal.length / 3; vertex++) {
    const [x, y, z, sign] = tangent.subarray(vertex * 4, vertex * 4 + 4);
    binormals.set(cross(vectorAt(normal, vertex), [x * sign, y * sign, z * sign]), vertex * 3);
  }
  return binormals;
}
