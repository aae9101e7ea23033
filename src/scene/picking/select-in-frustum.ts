import { classifyMesh } from '../../geometry/classify-mesh.js';
import { classifyBox, type Frustum } from '../../geometry/frustum.js';
import type { Entity } from '../../interfaces/entity.js';
import { addScaled, vectorAt } from '../../math/vector.js';
import { cull, type Sight } from '../meshes/cull.js';
import type { MeshTable } from '../meshes/mesh-table.js';
import { exactWorldMatrix } from '../world-pose.js';

/** The entities whose meshes touch a frustum, or with `whole` lie within it, oldest first. */
export function selectInFrustum(table: MeshTable, sight: Sight, whole: boolean): Entity[] {
  table.refresh();
  const slots = new Int32Array(table.end);
  const matrix = new Float64Array(12);
  const local = new Float64Array(24);
  const chosen = slots.subarray(0, cull(table, table.layers, sight, slots)).filter((slot) => {
    const centre = vectorAt(table.boxes, slot * 2);
    const half = vectorAt(table.boxes, slot * 2 + 1);
    const box = { min: addScaled(centre, half, -1), max: addScaled(centre, half, 1) };
    if (classifyBox(sight.frustum, box) === 'inside') return true;
    intoSpace(sight.frustum, exactWorldMatrix(table.entityAt(slot), matrix), local);
    const containment = classifyMesh(local, table.shapeAt(slot));
    return whole ? containment === 'inside' : containment !== 'outside';
  });
  return Array.from(chosen, (slot) => table.entityAt(slot)).sort((a, b) => a.id - b.id);
}

function intoSpace(frustum: Frustum, matrix: Float64Array, out: Frustum): void {
  for (let at = 0; at < out.length; at++) {
    const plane = at & ~3;
    const column = (at & 3) * 3;
    out[at] = column === 9 ? frustum[at] : 0;
    for (let axis = 0; axis < 3; axis++) out[at] += frustum[plane + axis] * matrix[column + axis];
  }
}
