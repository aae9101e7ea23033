import type { MeshAttributes } from '../mesh-data.js';
import { blendNormal } from './n-patch-normal.js';
import type { PatchMesh } from './patch-mesh.js';
import { PatchPoint } from './patch-point.js';
import { SkinBlender } from './skin-blender.js';
import { squareTangent } from './square-tangent.js';

interface Channel {
  readonly from: Float32Array;
  readonly to: Float32Array;
  readonly size: number;
}

const SIZES = new Map(Object.entries({ position: 3, normal: 3, uv0: 2 }));

/** Writes every attribute of a point on a patch. */
export class VertexWriter {
  readonly attributes: MeshAttributes & { readonly normal: Float32Array };
  readonly remap: Uint32Array;
  readonly point: PatchPoint;
  /** What each of the patch's control points counts for. */
  readonly #shares: Float64Array;
  readonly #halfway: Float64Array;
  readonly #blended: Channel[] = [];
  /** Joints with no weights cannot be blended, and come from the nearest control point. */
  readonly #copied: Channel[] = [];
  readonly #skin: SkinBlender | undefined;
  readonly #madeUvs: Float32Array | undefined;

  constructor(
    private readonly patches: PatchMesh,
    capacity: number,
  ) {
    const { controls, nets, nPatch } = patches;
    const source = controls.attributes;
    const count = source.position.length / 3;
    const skinned = source.joints && source.weights;
    const made = new Map<string, Float32Array>();
    const make = (name: string, size = SIZES.get(name) ?? 0) => {
      const values = new Float32Array(capacity * size);
      made.set(name, values);
      return values;
    };
    const position = make('position');
    const normal = make('normal');
    if (!source.uv0 && !nPatch) this.#madeUvs = make('uv0');
    for (const [name, from] of Object.entries(source)) {
      if (!from || made.has(name)) continue;
      const size = count > 0 ? from.length / count : 0;
      const channel = { from, to: make(name, size), size };
      if (skinned && (name === 'joints' || name === 'weights')) continue;
      (name === 'joints' ? this.#copied : this.#blended).push(channel);
    }
    this.attributes = { ...Object.fromEntries(made), position, normal };
    this.remap = new Uint32Array(capacity);
    this.point = new PatchPoint(nets);
    this.#shares = new Float64Array(nPatch ? 3 : this.point.weights.length);
    this.#halfway = new Float64Array(this.#shares.length);
    this.#skin = skinned && new SkinBlender(controls, this.#shares, this.attributes);
  }

  /** Writes the vertex at where `point` now is. */
  write(vertex: number): void {
    const { point, attributes } = this;
    const { controls, nPatch } = this.patches;
    if (nPatch) blendNormal(point, controls, nPatch.quadraticNormals);
    else point.findNormal();
    for (let axis = 0; axis < 3; axis++) {
      attributes.position[vertex * 3 + axis] = point.position[axis];
      attributes.normal[vertex * 3 + axis] = point.normal[axis];
    }
    this.#share();
    this.#blend(vertex);
    this.#copyNearest(vertex);
    this.#skin?.blend(point.patch, vertex);
    if (this.#madeUvs) this.#makeUv(this.#madeUvs, vertex);
    if (attributes.tangent) squareTangent(attributes.tangent, attributes.normal, vertex);
  }

  #share(): void {
    const { toBezier, nPatch, nets } = this.patches;
    const shares = this.#shares;
    const weights = nPatch ? this.point.at : this.point.weights;
    if (toBezier) {
      mixAndTranspose(weights, toBezier, nets.degree + 1, this.#halfway);
      mixAndTranspose(this.#halfway, toBezier, nets.degree + 1, shares);
    } else for (let at = 0; at < shares.length; at++) shares[at] = weights[at];
  }

  #blend(vertex: number): void {
    const shares = this.#shares;
    const { indices } = this.patches.controls;
    const first = this.point.patch * shares.length;
    for (let channel = 0; channel < this.#blended.length; channel++) {
      const { from, to, size } = this.#blended[channel];
      for (let part = 0; part < size; part++) {
        let sum = 0;
        for (let control = 0; control < shares.length; control++) {
          sum += shares[control] * from[indices[first + control] * size + part];
        }
        to[vertex * size + part] = sum;
      }
    }
  }

  #copyNearest(vertex: number): void {
    const shares = this.#shares;
    const { controls, nPatch } = this.patches;
    let best = 0;
    for (let at = 1; at < shares.length; at++) if (shares[at] > shares[best]) best = at;
    const control = this.point.patch * shares.length + best;
    const nearest = controls.indices[control];
    this.remap[vertex] = nPatch ? nPatch.sourceIndices[control] : nearest;
    for (let channel = 0; channel < this.#copied.length; channel++) {
      const { from, to, size } = this.#copied[channel];
      for (let part = 0; part < size; part++) {
        to[vertex * size + part] = from[nearest * size + part];
      }
    }
  }

  #makeUv(uvs: Float32Array, vertex: number): void {
    const { at, patch } = this.point;
    const { tiles, nets } = this.patches;
    if (nets.sides === 3) {
      uvs[vertex * 2] = at[0] / 2 + at[2];
      uvs[vertex * 2 + 1] = at[1] + at[2];
      return;
    }
    const across = tiles ? tiles[0] : 1;
    const down = tiles ? tiles[1] : 1;
    uvs[vertex * 2] = ((patch % across) + at[1]) / across;
    uvs[vertex * 2 + 1] = ((Math.floor(patch / across) % down) + at[3]) / down;
  }
}

/** Multiplies square matrices. Twice over, that changes the basis of both rows and columns. */
function mixAndTranspose(a: Float64Array, b: Float64Array, order: number, out: Float64Array): void {
  for (let row = 0; row < order; row++) {
    for (let column = 0; column < order; column++) {
      let sum = 0;
      for (let at = 0; at < order; at++) sum += a[row * order + at] * b[at * order + column];
      out[column * order + row] = sum;
    }
  }
}
