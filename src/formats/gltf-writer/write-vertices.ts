import type { MeshAttributes } from '../../geometry/mesh-data.js';
import { isMorphAttribute, morphAttribute, MORPHED } from '../../geometry/morph-targets.js';
import type { AccessorValues, GltfBuilder } from './gltf-builder.js';
import { clamp, finite, legalInfluences, legalTangents, unitLength } from './legal-values.js';

type Semantics = Record<string, number>;

export interface VertexNeeds {
  /** How many sets of UVs the material reads. */
  readonly uvSets: number;
  readonly morphTargets: number;
}

const STANDARD = new Map<string, [string, (values: Float32Array) => Float32Array]>([
  ['position', ['POSITION', (values) => values]],
  ['normal', ['NORMAL', (values) => unitLength(values, 3, [0, 1, 0])]],
  ['tangent', ['TANGENT', legalTangents]],
  ['color', ['COLOR_0', (values) => values.map((value) => clamp(value))]],
]);

/** Writes the vertices of primitives. An array that several share is written once. */
export class VertexWriter {
  readonly #written = new Map<Float32Array, Map<string, number>>();

  constructor(
    private readonly gltf: GltfBuilder,
    private readonly warn: (warning: string) => void,
  ) {}

  write(
    source: MeshAttributes,
    needs: VertexNeeds,
  ): { attributes: Semantics; targets?: Semantics[] } {
    const count = source.position.length / 3;
    const attributes: Semantics = {};
    const put = (
      into: Semantics,
      semantic: string,
      from: Float32Array,
      make: (values: Float32Array) => AccessorValues,
    ): void => {
      const known = this.#written.get(from) ?? new Map<string, number>();
      const options = { use: 'vertices', bounded: semantic === 'POSITION' } as const;
      into[semantic] =
        known.get(semantic) ?? this.gltf.addAccessor(make(from), from.length / count, options);
      this.#written.set(from, known.set(semantic, into[semantic]));
    };

    let { uvSets } = needs;
    for (const [name, values] of Object.entries(source)) {
      if (!values || isMorphAttribute(name) || name === 'joints' || name === 'weights') continue;
      const standard = STANDARD.get(name);
      if (standard) put(attributes, standard[0], values, standard[1]);
      else if (/^uv\d\d?$/.test(name)) uvSets = Math.max(uvSets, Number(name.slice(2)) + 1);
      else if (values.length <= count * 4) {
        put(attributes, name.startsWith('_') ? name : `_${name.toUpperCase()}`, values, finite);
      } else this.warn(`The attribute ${name} has over four components, and is left out.`);
    }
    // The sets must be numbered with no gaps.
    for (let set = 0; set < uvSets; set++) {
      put(attributes, `TEXCOORD_${set}`, source[`uv${set}`] ?? new Float32Array(count * 2), finite);
    }
    const { joints, weights } = source;
    if (joints && weights) {
      put(attributes, 'JOINTS_0', joints, () => legalInfluences(joints, weights).joints);
      put(attributes, 'WEIGHTS_0', weights, () => legalInfluences(joints, weights).weights);
    }

    const still = new Float32Array(needs.morphTargets && count * 3);
    const targets = Array.from({ length: needs.morphTargets }, (_, index) => {
      const target: Semantics = {};
      for (const moved of MORPHED) {
        const offsets = source[moved] && source[morphAttribute(index, moved)];
        if (offsets) put(target, moved.toUpperCase(), offsets, finite);
      }
      // A target may not be empty.
      if (Object.keys(target).length === 0) put(target, 'POSITION', still, finite);
      return target;
    });
    return { attributes, targets: targets.length > 0 ? targets : undefined };
  }
}
