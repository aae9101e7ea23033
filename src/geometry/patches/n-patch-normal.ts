import type { PatchControls } from './patch-mesh.js';
import type { PatchPoint } from './patch-point.js';

/** Sets a point's normal from its patch's corners, or from the surface where those cancel out. */
export function blendNormal(point: PatchPoint, controls: PatchControls, quadratic: boolean): void {
  const { at, patch } = point;
  const { indices } = controls;
  const { position } = controls.attributes;
  const normal = controls.attributes.normal as Float32Array;
  let x = 0;
  let y = 0;
  let z = 0;
  for (let corner = 0; corner < 3; corner++) {
    const next = (corner + 1) % 3;
    const a = indices[patch * 3 + corner] * 3;
    const b = indices[patch * 3 + next] * 3;
    const own = quadratic ? at[corner] * at[corner] : at[corner];
    x += own * normal[a];
    y += own * normal[a + 1];
    z += own * normal[a + 2];
    if (!quadratic) continue;

    // The ends' sum, mirrored in the plane that is square to the edge.
    const edgeX = position[b] - position[a];
    const edgeY = position[b + 1] - position[a + 1];
    const edgeZ = position[b + 2] - position[a + 2];
    let midX = normal[a] + normal[b];
    let midY = normal[a + 1] + normal[b + 1];
    let midZ = normal[a + 2] + normal[b + 2];
    const squared = edgeX * edgeX + edgeY * edgeY + edgeZ * edgeZ;
    const along = squared > 0 ? (2 * (edgeX * midX + edgeY * midY + edgeZ * midZ)) / squared : 0;
    midX -= along * edgeX;
    midY -= along * edgeY;
    midZ -= along * edgeZ;
    const length = Math.sqrt(midX * midX + midY * midY + midZ * midZ);
    const share = length > 1e-6 ? (at[corner] * at[next]) / length : 0;
    x += share * midX;
    y += share * midY;
    z += share * midZ;
  }
  const length = Math.sqrt(x * x + y * y + z * z);
  if (length > 1e-6) {
    point.normal[0] = x / length;
    point.normal[1] = y / length;
    point.normal[2] = z / length;
  } else point.findNormal();
}
