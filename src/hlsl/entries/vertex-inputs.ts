import type { Body } from '../code/body.js';
import { zeroValue } from '../code/constants.js';
import type { NumericValue } from '../code/value.js';
import { UINT, vectorType, type Scalar } from '../types/types.js';
import type { Slot, Source } from './slots.js';

const ATTRIBUTES: Partial<Record<string, string>> = {
  SV_POSITION: 'position',
  BLENDINDICES: 'joints',
  BLENDWEIGHT: 'weights',
  BLENDWEIGHTS: 'weights',
};

/** The name of the mesh's or stream's attribute for a semantic. */
export function attributeName({ semantic, index }: Pick<Slot, 'semantic' | 'index'>): string {
  if (semantic === 'TEXCOORD') return `uv${index}`;
  return (ATTRIBUTES[semantic] ?? semantic.toLowerCase()) + String(index || '');
}

/** Where a vertex shader's inputs come from: a draw, or a stream stage. */
export interface VertexFeed {
  /** Four values, of whichever kind of number it has them in. */
  attribute(name: string, wanted: Scalar, slot: Slot): NumericValue;
  vertexIndex(): string;
  instanceIndex(): string;
  /** Whether binormals are made from normals and tangents, as a mesh's are. */
  readonly isMesh: boolean;
}

export function vertexSource(body: Body, feed: VertexFeed): Source {
  return (slot) => {
    const { key, type, used } = slot;
    if (!used) return zeroValue(type);
    if (key === 'SV_VERTEXID0') return { type: UINT, code: feed.vertexIndex() };
    if (key === 'SV_INSTANCEID0') return { type: UINT, code: feed.instanceIndex() };
    if (!feed.isMesh || !/^BI(NORMAL|TANGENT)0$/.test(key)) {
      return feed.attribute(attributeName(slot), type.scalar, slot);
    }
    const [normal, tangent] = ['normal', 'tangent'].map(
      (name) => body.share(feed.attribute(name, 'float', slot)).code,
    );
    return {
      type: vectorType('float', 3),
      code: `(cross(${normal}.xyz, ${tangent}.xyz) * ${tangent}.w)`,
    };
  };
}
