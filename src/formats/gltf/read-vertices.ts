import type { MeshAttributes } from '../../geometry/mesh-data.js';
import { morphAttribute, MORPHED } from '../../geometry/morph-targets.js';
import type { Accessors, Floats } from './accessors.js';
import type { DracoMesh } from './decode-draco.js';
import type { JsonValue } from '../json/json-value.js';
import { attributeName, readAttribute } from './read-attribute.js';
import { influenceSets, readSkinWeights } from './read-skin-weights.js';

type Arrays = Record<string, Float32Array>;

export type ReadVertices = (
  primitive: JsonValue,
  compressed: DracoMesh | undefined,
  warn: (problem: string) => void,
) => MeshAttributes;

/** Primitives often differ only in their indices, and then share the arrays that this gives. */
export function createVertexReader(accessors: Accessors): ReadVertices {
  const { budget } = accessors;
  const sharedFloats = new Map<string, Floats>();
  const sharedInfluences = new Map<string, Arrays>();

  function readFloats(name: string, json: JsonValue, semantic: string, from?: DracoMesh): Floats {
    const reference = json.get(semantic);
    const decoded = from?.attributes.get(semantic);
    if (decoded) return readAttribute(name, reference, accessors, decoded);
    const key = `${name} ${reference.count()}`;
    const floats = sharedFloats.get(key) ?? readAttribute(name, reference, accessors);
    sharedFloats.set(key, floats);
    return floats;
  }

  return (primitive, compressed, warn) => {
    const json = primitive.get('attributes');
    if (!compressed) budget.elements(accessors.count(json.get('POSITION')), 'vertices');
    const { values: position, count } = readFloats('position', json, 'POSITION', compressed);

    function read(name: string, semantic: string, target?: JsonValue): Float32Array {
      const floats = readFloats(name, target ?? json, semantic, target ? undefined : compressed);
      if (floats.count === count) return floats.values;
      const fault = `has ${floats.count} vertices, but POSITION has ${count}`;
      throw (target ?? json).get(semantic).fault(fault);
    }

    function readInfluences(): Arrays {
      const semantics = influenceSets(json).flat();
      if (semantics.length === 0) return {};
      const key = [count, ...semantics.map((semantic) => json.get(semantic).count())].join();
      const influences =
        (compressed ? undefined : sharedInfluences.get(key)) ??
        readSkinWeights(json, count, (semantic) => read('influence', semantic), warn);
      if (!compressed) sharedInfluences.set(key, influences);
      return influences;
    }

    const others: Arrays = { ...readInfluences() };
    for (const semantic of json.keys()) {
      const name = attributeName(semantic);
      if (name && name !== 'position') others[name] = read(name, semantic);
    }
    for (const [index, target] of primitive.get('targets').items().entries()) {
      for (const semantic of target.keys()) {
        const moved = MORPHED.find((name) => name === attributeName(semantic));
        if (!moved) warn(`has morph targets for ${semantic}, which are ignored.`);
        else if (json.get(semantic).exists) {
          others[morphAttribute(index, moved)] = read('offset', semantic, target);
        }
      }
    }
    return { position, ...others };
  };
}
