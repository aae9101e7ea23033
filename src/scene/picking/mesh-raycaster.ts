import type { MeshData } from '../../geometry/mesh-data.js';
import type { Mesh } from '../../geometry/mesh.js';
import { buildBvh, type Bvh } from '../../geometry/rays/build-bvh.js';
import { createMeshHit, intersectMesh } from '../../geometry/rays/intersect-mesh.js';
import type { Ray } from '../../geometry/rays/ray.js';
import type { PickHit } from '../../interfaces/picker.js';
import { intoAxes } from '../../math/axes.js';
import {
  addScaled,
  cross,
  directionOf,
  dot,
  scale,
  subtract,
  vectorAt,
  type Vector3,
} from '../../math/vector.js';
import { BOX_SIZE } from '../meshes/batches.js';
import type { MeshTable } from '../meshes/mesh-table.js';
import { exactWorldMatrix } from '../world-pose.js';

/** The table's boxes are in single precision, so each grows by this share of its coordinates. */
const BOX_MARGIN = 1e-5;

/** Tests a ray against each object's box, and then in double precision against its triangles. */
export class MeshRaycaster {
  readonly #trees = new WeakMap<MeshData, { version: number; bvh: Bvh }>();
  readonly #matrix = new Float64Array(12);
  readonly #hit = createMeshHit();
  readonly #world = { origin: new Float64Array(3), direction: new Float64Array(3) };
  readonly #local = {
    origin: new Float64Array(3),
    direction: new Float64Array(3),
    minDistance: NaN,
    maxDistance: NaN,
    skipBackFaces: false,
  };

  constructor(private readonly table: MeshTable) {}

  cast(ray: Ray, mask: number, backFaces: boolean): PickHit | undefined {
    const { table } = this;
    table.refresh();
    const local = this.#local;
    this.#world.origin.set(ray.origin);
    this.#world.direction.set(ray.direction);
    local.minDistance = ray.minDistance ?? 0;
    local.maxDistance = ray.maxDistance ?? Infinity;
    let nearest = -1;
    for (let slot = 0; slot < table.end; slot++) {
      if ((table.layers[slot] & mask) === 0 || !this.#meetsBox(slot * BOX_SIZE)) continue;
      if (!this.#meetsMesh(slot, backFaces)) continue;
      local.maxDistance = this.#hit.distance;
      nearest = slot;
    }
    return nearest < 0 ? undefined : this.#describe(nearest);
  }

  #meetsBox(at: number): boolean {
    const { boxes } = this.table;
    const { origin, direction } = this.#world;
    let enter = this.#local.minDistance;
    let leave = this.#local.maxDistance;
    const size = boxes[at + 3] + boxes[at + 4] + boxes[at + 5];
    for (let axis = 0; axis < 3; axis++) {
      const half = boxes[at + axis + 3] + (Math.abs(boxes[at + axis]) + size) * BOX_MARGIN;
      const offset = boxes[at + axis] - origin[axis];
      if (direction[axis] === 0) {
        if (Math.abs(offset) <= half) continue;
        return false;
      }
      const reach = half / Math.abs(direction[axis]);
      enter = Math.max(enter, offset / direction[axis] - reach);
      leave = Math.min(leave, offset / direction[axis] + reach);
    }
    return enter <= leave;
  }

  #meetsMesh(slot: number, backFaces: boolean): boolean {
    const { mesh, material } = this.table.instanceAt(slot);
    if ((mesh.data.topology ?? 'triangles') !== 'triangles') return false;
    const matrix = exactWorldMatrix(this.table.entityAt(slot), this.#matrix);
    thickenFlatAxis(matrix);
    const local = this.#local;
    for (let axis = 0; axis < 3; axis++) {
      local.origin[axis] = this.#world.origin[axis] - matrix[9 + axis];
    }
    local.direction.set(this.#world.direction);
    intoAxes(matrix, local.origin);
    intoAxes(matrix, local.direction);
    local.skipBackFaces =
      !backFaces && (material.passes[0].state.cull ?? 'clockwise') === 'clockwise';
    return (
      !Number.isNaN(local.direction[0]) &&
      !!intersectMesh(local, this.#treeOf(this.table.shapeAt(slot), mesh), this.#hit)
    );
  }

  #treeOf(shape: MeshData, { version }: Mesh): Bvh {
    let tree = this.#trees.get(shape);
    if (tree?.version !== version) {
      this.#trees.set(shape, (tree = { version, bvh: buildBvh(shape) }));
    }
    return tree.bvh;
  }

  #describe(slot: number): PickHit {
    const { distance, face, barycentrics, frontFace } = this.#hit;
    const entity = this.table.entityAt(slot);
    const { attributes, indices } = this.table.shapeAt(slot);
    const matrix = exactWorldMatrix(entity, this.#matrix);
    const corner = (index: number): Vector3 =>
      vectorAt(attributes.position, indices[face * 3 + index]);
    const edge = (index: number): Vector3 =>
      subtract(corner(index), corner(0)).reduce<Vector3>(
        (sum, length, axis) => addScaled(sum, vectorAt(matrix, axis), length),
        [0, 0, 0],
      );
    const direction = vectorAt(this.#world.direction, 0);
    const normal = directionOf(cross(edge(1), edge(2))) ?? direction;
    return {
      entity,
      distance,
      point: addScaled(vectorAt(this.#world.origin, 0), direction, distance),
      normal: scale(normal, dot(normal, direction) > 0 ? -1 : 1),
      face,
      barycentrics: [...barycentrics],
      frontFace,
    };
  }
}

/** A mesh that is scaled to nothing along one axis is still drawn, but its matrix has no inverse. */
function thickenFlatAxis(matrix: Float64Array): void {
  for (let axis = 0; axis < 3; axis++) {
    if (matrix[axis * 3] || matrix[axis * 3 + 1] || matrix[axis * 3 + 2]) continue;
    const across = cross(vectorAt(matrix, (axis + 1) % 3), vectorAt(matrix, (axis + 2) % 3));
    matrix.set(scale(across, 1e-7 / Math.sqrt(Math.hypot(...across) || 1)), axis * 3);
  }
}
