import type { RadianceEffect } from '../../effects/radiance/radiance-effect.js';
import { MortiseError } from '../../errors/mortise-error.js';
import type { Mesh } from '../../geometry/mesh.js';
import { ClusterFaces } from './cluster-faces.js';
import { ROW_ALIGNMENT, UNIFORM_ROWS } from './job.js';

export interface PlannedDraw {
  /** Of the plan's `indices`, or else of the mesh's own. */
  readonly firstIndex: number;
  readonly indexCount: number;
  /** Whose constants it reads, and where they start among an instance's. */
  readonly clusters: readonly number[];
  readonly firstRow: number;
}

/** The draws of one instance, and how its constants are laid out for them. */
export interface DrawPlan {
  readonly draws: readonly PlannedDraw[];
  readonly rows: number;
  /** The faces in the order of the draws, if it is by supercluster. */
  readonly indices?: Uint32Array;
  /** Each cluster's supercluster, if that is needed. */
  readonly groupOf?: Uint16Array;
}

export function needsGroups({ drawing, view }: RadianceEffect): boolean {
  return drawing === 'bySupercluster' || view === 'superclusters';
}

export function planDraws(mesh: Mesh, material: RadianceEffect): DrawPlan {
  const { transfer, drawing, clustersPerSupercluster } = material;
  const faces = needsGroups(material)
    ? new ClusterFaces(mesh.data, transfer, clustersPerSupercluster)
    : undefined;
  const rowsEach = 1 + transfer.components;
  if (faces && drawing === 'bySupercluster') return planBySupercluster(mesh, faces, rowsEach);
  const clusters = Array.from({ length: transfer.clusters }, (_, cluster) => cluster);
  const draw = { firstIndex: 0, indexCount: mesh.data.indices.length, clusters, firstRow: 0 };
  return { draws: [draw], rows: clusters.length * rowsEach, groupOf: faces?.groupOf };
}

/**
 * Tone mapping and sRGB do not add up over passes. So a face on a border is drawn once, by one
 * supercluster, which borrows the constants of its other clusters.
 */
function planBySupercluster(mesh: Mesh, faces: ClusterFaces, rowsEach: number): DrawPlan {
  const source = mesh.data.indices;
  const byGroup = Array.from({ length: faces.groups }, (): number[] => []);
  for (let face = 0; face < source.length / 3; face++) byGroup[faces.ownerOf(face)].push(face);

  const most = Math.floor(UNIFORM_ROWS / rowsEach);
  const indices = new Uint32Array(source.length);
  const draws: PlannedDraw[] = [];
  const held = new Set<number>();
  let [firstIndex, end, rows] = [0, 0, 0];
  const finishDraw = (): void => {
    if (end === firstIndex) return;
    draws.push({ firstIndex, indexCount: end - firstIndex, clusters: [...held], firstRow: rows });
    rows += Math.ceil((held.size * rowsEach) / ROW_ALIGNMENT) * ROW_ALIGNMENT;
    firstIndex = end;
    held.clear();
  };
  for (const group of byGroup) {
    for (const face of group) {
      const needed = [...faces.clustersOf(face)];
      if (needed.length > most) throw tooWide(mesh, needed.length, most);
      if (held.size + needed.filter((one) => !held.has(one)).length > most) finishDraw();
      for (const cluster of needed) held.add(cluster);
      for (let corner = 0; corner < 3; corner++) indices[end++] = source[face * 3 + corner];
    }
    finishDraw();
  }
  return { draws, rows, indices, groupOf: faces.groupOf };
}

function tooWide({ label }: Mesh, clusters: number, most: number): MortiseError {
  const problem = `A face of mesh "${label}" spans ${clusters} clusters, and a uniform block holds ${most}`;
  return new MortiseError(
    'limit-exceeded',
    `${problem}. Draw it in one call, or use fewer clusters.`,
  );
}

/**
 * What the shaders look up. First each cluster's supercluster; then, for each draw, the row at which
 * each cluster starts; and last the vector of the transfer that each row is made from.
 */
export function packTable(plan: DrawPlan, clusters: number, rowsEach: number): Uint32Array {
  const sources = placesOf(plan.draws.length, clusters);
  const table = new Uint32Array(sources + plan.rows);
  table.set(plan.groupOf ?? []);
  plan.draws.forEach((draw, index) => {
    draw.clusters.forEach((cluster, place) => {
      table[placesOf(index, clusters) + cluster] = place * rowsEach;
      const first = sources + draw.firstRow + place * rowsEach;
      for (let row = 0; row < rowsEach; row++) table[first + row] = cluster * rowsEach + row;
    });
  });
  return table;
}

/** Where a draw's part of the table starts. The sources start where one more draw's would. */
export function placesOf(draw: number, clusters: number): number {
  return (1 + draw) * clusters;
}
